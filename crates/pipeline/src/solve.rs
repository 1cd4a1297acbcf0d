//! Hands a region's graph to the solver, and turns a forbidden walk into an obstruction.

use tileable_geometry::{Lattice, Leg, Obstruction, Path, Region};
use tileable_graph::{Edges, Graph, Height};
use tileable_solver::{Node, SWEPT_REACH, greatest};
use tileable_subdivision::Coordinate;

use crate::holes::Holed;
use crate::pieces::Pieces;
use crate::{THREADS, cones};

/// A graph with its greatest heights.
pub(crate) struct Solved<L, C: Coordinate, H> {
    pub(crate) graph: Graph<L, C>,
    pub(crate) heights: Vec<H>,
    /// What each loop adds to its boundary heights. Only holes add anything.
    pub(crate) levels: Vec<i128>,
}

/// The cost of a move of `length` unit steps.
#[inline]
pub(crate) fn cost<L: Lattice, H: Height>(length: impl Into<i64>) -> H {
    H::narrow((length.into() * L::MOVE_COST).into())
}

/// The index of a move. The first two go forward, and so to later nodes.
#[inline(always)]
pub(crate) fn swept_move(later: bool, slot: usize) -> usize {
    if later { slot } else { 2 + slot }
}

/// A graph whose whole boundary is pinned.
struct Pinned<'a, L, C, H>(Edges<'a, L, C>, std::marker::PhantomData<H>);

impl<L: Lattice, C: Coordinate, H: Height> tileable_solver::Graph for Pinned<'_, L, C, H> {
    type Height = H;
    const SWEPT: [usize; 2] = [L::MOVES.len() - 2, 2];

    #[inline(always)]
    fn is_pinned(&self, node: Node) -> bool {
        self.0.on_boundary(node.0)
    }

    #[inline(always)]
    fn edges(&self, from: Node, mut visit: impl FnMut(Node, H)) {
        for index in 0..L::MOVES.len() {
            let (to, length) = self.0.follow(from.0, index);
            visit(Node(to), cost::<L, H>(length));
        }
    }

    #[inline(always)]
    fn swept_edge(&self, from: Node, later: bool, slot: usize) -> (Node, H) {
        let (to, length) = self.0.follow_near(from.0, swept_move(later, slot), SWEPT_REACH);
        (Node(to), cost::<L, H>(length))
    }

    #[inline]
    fn all_positive(&self) -> bool {
        true
    }
}

/// Whether the perimeter method finds no obstruction in a region without holes, whose pieces each
/// have equal colours. It keeps no heights.
pub(crate) fn check_narrow<L: Lattice>(region: &Region<L>) -> Result<(), Obstruction<L>> {
    let (graph, pins) = Graph::walked(region);
    cones::check(&graph, &pins).map_err(|walk| obstruction(region, &graph, steps(&walk.nodes)))
}

/// Solves such a region by the perimeter method.
pub(crate) fn solve_narrow<L: Lattice>(region: &Region<L>) -> Result<Solved<L, i32, i32>, Obstruction<L>> {
    let (graph, pins) = Graph::walked(region);
    let heights = cones::greatest(&graph, pins).map_err(|walk| obstruction(region, &graph, steps(&walk.nodes)))?;
    Ok(Solved { graph, heights, levels: vec![0; region.loops().len()] })
}

/// Solves any graph of a region whose pieces each have equal colours.
pub(crate) fn solve<L: Lattice, C: Coordinate, H: Height>(
    region: &Region<L>,
    (graph, mut heights): (Graph<L, C>, Vec<H>),
) -> Result<Solved<L, C, H>, Obstruction<L>> {
    if region.holes() == 0 {
        let heights = greatest(&Pinned(graph.edges(), std::marker::PhantomData), heights)
            .map_err(|walk| obstruction(region, &graph, steps(&walk.nodes)))?;
        return Ok(Solved { graph, heights, levels: vec![0; region.loops().len()] });
    }
    let holed = Holed::new(region, &graph, &mut heights);
    let heights = greatest(&holed, heights).map_err(|walk| obstruction(region, &graph, holed.steps(&graph, walk)))?;
    Ok(Solved { levels: holed.levels(&heights), graph, heights })
}

fn steps(nodes: &[Node]) -> Vec<[u32; 2]> {
    nodes.windows(2).map(|pair| [pair[0].0, pair[1].0]).collect()
}

/// `steps` has the two nodes of each edge that a forbidden walk takes through the region.
fn obstruction<L: Lattice, C: Coordinate>(
    region: &Region<L>,
    graph: &Graph<L, C>,
    steps: Vec<[u32; 2]>,
) -> Obstruction<L> {
    let (mut legs, mut open) = (Vec::new(), None);
    for [from, to] in steps {
        let vector = graph.point(to) - graph.point(from);
        let length = vector.x.abs().max(vector.y.abs());
        let heading = L::MOVES.iter().find(|heading| heading.vector() * length == vector).expect("an edge is a move");
        let mut path = open.take().unwrap_or_else(|| Path::new(graph.vertex(from)));
        path.push(heading.run::<L>(length as u64));
        match graph.loop_of(to) {
            None => open = Some(path),
            lands_on => legs.push(Leg { path, lands_on }),
        }
    }
    legs.extend(open.map(|path| Leg { path, lands_on: None }));
    let piece = match legs[0].lands_on {
        Some(index) => Some(region.loops()[index].piece()),
        None => Pieces::new(region).of(L::left_cell(legs[0].path.start(), legs[0].path.runs()[0].direction(0))),
    };
    piece
        .and_then(|piece| Obstruction::from_cut(region, piece, legs, THREADS))
        .expect("a forbidden walk bounds an obstruction")
}
