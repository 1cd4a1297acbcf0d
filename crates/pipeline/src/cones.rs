//! Solves the perimeter method's graph of a region without holes, in one pass for each cone.
//!
//! A cheapest path that avoids the boundary keeps to two neighbouring moves: a *cone*. The edges of
//! those two moves form no cycle. So the nodes can be taken in an order that both moves follow, and
//! the greatest heights are the least that any cone gives.

use rayon::prelude::*;
use tileable_geometry::Lattice;
use tileable_graph::{Cone, Graph};
use tileable_solver::{Course, Forbidden, Node, Stop, pass};

/// Below this many nodes, handing work to another thread costs more than it saves.
const PARALLEL: usize = 1 << 12;

/// Checks that the pins extend to all nodes.
pub(crate) fn check<L: Lattice>(graph: &Graph<L, i32>, pins: &[i32]) -> Result<(), Forbidden> {
    all(graph, pins, [|_, _| {}; 2])
}

/// The greatest heights that keep the pins.
pub(crate) fn greatest<L: Lattice>(graph: &Graph<L, i32>, mut pins: Vec<i32>) -> Result<Vec<i32>, Forbidden> {
    // How far each height lies below its entry in `pins`.
    let [mut one, mut other] = [(); 2].map(|()| graph.per_node::<i32>());
    let deepest = [&mut one[..], &mut other[..]]
        .map(|depths| move |node: Node, depth: i32| depths[node.index()] = depths[node.index()].max(depth));
    all(graph, &pins, deepest)?;
    let entries = (&mut pins, &one, &other).into_par_iter().with_min_len(8 * PARALLEL);
    entries.for_each(|(height, one, other)| *height -= one.max(other));
    Ok(pins)
}

/// Runs the cones in two halves, each of which shows its depths to one of `found`.
fn all<L: Lattice>(
    graph: &Graph<L, i32>,
    pins: &[i32],
    found: [impl FnMut(Node, i32) + Send; 2],
) -> Result<(), Forbidden> {
    let [mut one, mut other] = found;
    let mut early = || cone::<L, 0>(graph, pins, &mut one).and_then(|()| cone::<L, 1>(graph, pins, &mut one));
    let mut late = || {
        cone::<L, 2>(graph, pins, &mut other)?;
        if L::MOVES.len() > 3 { cone::<L, 3>(graph, pins, &mut other) } else { Ok(()) }
    };
    let (early, late) = if pins.len() < PARALLEL { (early(), late()) } else { rayon::join(early, late) };
    early.and(late)
}

struct Stops<'a, L, const FIRST: usize>(Cone<'a, L, FIRST>);

impl<L: Lattice, const FIRST: usize> Course for Stops<'_, L, FIRST> {
    fn lanes(&self) -> [usize; 2] {
        self.0.lines()
    }

    fn stages(&self) -> usize {
        self.0.stages()
    }

    #[inline]
    fn stops(&mut self, stage: usize) -> impl DoubleEndedIterator<Item = Stop> {
        self.0.stage(stage).iter().map(|crossing| {
            let [one, other] = Cone::<L, FIRST>::MOVES;
            Stop {
                node: Node(crossing.node),
                given: crossing.height,
                lanes: crossing.lines,
                arrives: [crossing.is_open(one.reverse()), crossing.is_open(other.reverse())],
                leaves: [crossing.is_open(one), crossing.is_open(other)],
                pinned: crossing.on_boundary(),
                shared: crossing.at_pinch(),
            }
        })
    }
}

fn cone<L: Lattice, const FIRST: usize>(
    graph: &Graph<L, i32>,
    pins: &[i32],
    found: impl FnMut(Node, i32),
) -> Result<(), Forbidden> {
    pass(Stops(Cone::<L, FIRST>::new(graph, pins)), found)
}
