//! The graph of a region with holes, as the solver sees it.
//!
//! A hole's loop is rigid but floats, so one extra node, its *hub*, stands for its lowest height.
//! An edge to a node of the loop goes to the hub instead, less that node's height above the hub,
//! and the hub has an edge to each such node. A simple walk therefore meets each hole once.

use rayon::prelude::*;
use tileable_geometry::{Lattice, Region};
use tileable_graph::{Graph, Height};
use tileable_solver::{Forbidden, Node, unreached};
use tileable_subdivision::Coordinate;

use crate::solve::{cost, swept_move};

/// The nodes of the graph, and after them a hub for each loop. Those of outer loops stay unused.
pub(crate) struct Holed<L, H> {
    /// The edge of each move from each node of the graph.
    moves: Vec<(Node, H)>,
    pinned: Vec<bool>,
    /// For each loop, the boundary height that its hub stands for, and the hub's edges.
    hubs: Vec<(H, Vec<(Node, H)>)>,
    lattice: std::marker::PhantomData<L>,
}

impl<L: Lattice, H: Height> Holed<L, H> {
    /// Takes the boundary heights of the graph, and leaves the pins for the solver in their place.
    pub(crate) fn new<C: Coordinate>(region: &Region<L>, graph: &Graph<L, C>, heights: &mut Vec<H>) -> Self {
        let (count, loops) = (graph.node_count(), region.loops());
        let is_hole: Vec<bool> = loops.iter().map(|each| each.is_hole()).collect();
        let hole_of = |node: u32| graph.loop_of(node).filter(|&index| is_hole[index]);

        let mut hubs = vec![(unreached::<H>(), Vec::new()); loops.len()];
        let mut pinned = vec![false; count + loops.len()];
        for (node, &height) in (0..).zip(&*heights) {
            match hole_of(node) {
                Some(hole) => {
                    hubs[hole].0 = hubs[hole].0.min(height);
                    hubs[hole].1.push((Node(node), height));
                }
                None => pinned[node as usize] = graph.loop_of(node).is_some(),
            }
        }

        let joined = graph.edges();
        let mut moves = vec![(Node(0), H::zero()); count * L::MOVES.len()];
        moves.par_chunks_mut(L::MOVES.len()).enumerate().with_min_len(1 << 12).for_each(|(from, edges)| {
            for (edge, (heading, to, length)) in edges.iter_mut().zip(joined.from(from as u32)) {
                let jump = graph.twist().along(graph.origin() + graph.point(from as u32), heading, length.into());
                let weight = cost::<L, H>(length) + H::narrow(jump);
                *edge = match hole_of(to).filter(|_| to as usize != from) {
                    Some(hole) => (Node((count + hole) as u32), weight + hubs[hole].0 - heights[to as usize]),
                    None => (Node(to), weight),
                };
            }
        });
        for (lowest, edges) in &mut hubs {
            for (node, weight) in edges {
                (*weight, heights[node.index()]) = (*weight - *lowest, unreached());
            }
        }
        heights.resize(pinned.len(), unreached());
        Self { moves, pinned, hubs, lattice: std::marker::PhantomData }
    }

    fn first_hub(&self) -> usize {
        self.moves.len() / L::MOVES.len()
    }

    fn moves_from(&self, node: Node) -> &[(Node, H)] {
        &self.moves[node.index() * L::MOVES.len()..][..L::MOVES.len()]
    }

    /// What each loop adds to its boundary heights, given the solver's heights.
    pub(crate) fn levels(&self, heights: &[H]) -> Vec<i128> {
        let hubs = self.hubs.iter().zip(&heights[self.first_hub()..]);
        hubs.map(|((lowest, edges), &height)| if edges.is_empty() { 0 } else { (height - *lowest).into() }).collect()
    }

    /// The two nodes of each edge of the graph that a walk takes, from a hole if it meets one.
    pub(crate) fn steps<C: Coordinate>(&self, graph: &Graph<L, C>, walk: Forbidden) -> Vec<[u32; 2]> {
        let (Forbidden { mut nodes, closed }, edges) = (walk, graph.edges());
        let is_hub = |node: &Node| node.index() >= self.first_hub();
        if closed {
            let first = nodes.iter().position(is_hub).unwrap_or(0);
            nodes.rotate_left(first);
            nodes.push(nodes[0]);
        }
        let cheapest = |pair: &[Node]| {
            let joining = self.moves_from(pair[0]).iter().enumerate().filter(|(_, edge)| edge.0 == pair[1]);
            let (index, _) = joining.min_by_key(|(_, edge)| edge.1).expect("a walk follows edges");
            [pair[0].0, edges.follow(pair[0].0, index).0]
        };
        nodes.windows(2).filter(|pair| !is_hub(&pair[0])).map(cheapest).collect()
    }
}

impl<L: Lattice, H: Height> tileable_solver::Graph for Holed<L, H> {
    type Height = H;
    const SWEPT: [usize; 2] = [L::MOVES.len() - 2, 2];

    #[inline(always)]
    fn swept_edge(&self, from: Node, later: bool, slot: usize) -> (Node, H) {
        self.moves.get(from.index() * L::MOVES.len() + swept_move(later, slot)).copied().unwrap_or((from, H::zero()))
    }

    #[inline]
    fn is_pinned(&self, node: Node) -> bool {
        self.pinned[node.index()]
    }

    #[inline]
    fn edges(&self, from: Node, mut visit: impl FnMut(Node, H)) {
        let edges =
            from.index().checked_sub(self.first_hub()).map_or_else(|| self.moves_from(from), |hub| &self.hubs[hub].1);
        edges.iter().for_each(|&(to, weight)| visit(to, weight));
    }

    #[inline]
    fn all_positive(&self) -> bool {
        false
    }
}
