//! Solves the perimeter method's graph of a region without holes, in one pass for each cone.
//!
//! A cheapest path that avoids the boundary keeps to two neighbouring moves: a *cone*. The edges of
//! those two moves form no cycle. So the nodes can be taken in an order that both moves follow, and
//! the greatest heights are the least that any cone gives.

use std::collections::VecDeque;
use std::hint::select_unpredictable;
use std::sync::Mutex;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;
use tileable_geometry::Lattice;
use tileable_graph::{Cone, Graph, zeroed};
use tileable_solver::{Course, Forbidden, Node, Pass, Stop};

/// Below this many nodes, handing work to another thread costs more than it saves.
const PARALLEL: usize = 1 << 12;

/// A thread goes on with a pass for about this many nodes, and then takes the pass that has waited
/// longest. So two threads finish three passes together.
const TURN: usize = 1 << 16;

/// Checks that the pins extend to all nodes.
pub(crate) fn check<L: Lattice>(graph: &Graph<L, i32>, pins: &[i32]) -> Result<(), Forbidden> {
    let sinks = &mut [|_, _| {}; 3];
    if L::MOVES.iter().all(|heading| L::MOVES.contains(&heading.reverse())) {
        // A path of the opposite cone is one of this cone walked backwards, at the same cost. So it
        // is enough to check the negated pins too.
        run(vec![turns::<L, _, 0, 2>(graph, pins), turns::<L, _, 1, 2>(graph, pins)], pins.len(), &mut sinks[..2])
    } else {
        run(each_cone(graph, pins), pins.len(), sinks)
    }
}

/// The greatest heights that keep the pins.
pub(crate) fn greatest<L: Lattice>(graph: &Graph<L, i32>, mut pins: Vec<i32>) -> Result<Vec<i32>, Forbidden> {
    // How far each height lies below its entry in `pins`, as far as one thread knows.
    let [mut one, mut other] = [(); 2].map(|()| zeroed(0, pins.len()));
    let mut deepen = [&mut one[..], &mut other[..]]
        .map(|depths| move |node: Node, depth: i32| depths[node.index()] = depths[node.index()].max(depth));
    run(each_cone(graph, &pins), pins.len(), &mut deepen)?;
    let entries = (&mut pins, &one, &other).into_par_iter().with_min_len(TURN);
    entries.for_each(|(height, one, other)| *height -= one.max(other));
    Ok(pins)
}

/// Takes a pass one turn further, and tells whether it needs more.
type Turn<'a, F> = Box<dyn FnMut(&mut F) -> Result<bool, Forbidden> + Send + 'a>;

fn each_cone<'a, L: Lattice, F: FnMut(Node, i32)>(graph: &'a Graph<L, i32>, pins: &'a [i32]) -> Vec<Turn<'a, F>> {
    let cones = [turns::<L, F, 0, 1>, turns::<L, F, 1, 1>, turns::<L, F, 2, 1>, turns::<L, F, 3, 1>];
    cones[..L::MOVES.len()].iter().map(|turns| turns(graph, pins)).collect()
}

/// Runs passes over so many nodes, on up to one thread for each of `sinks`. Gives the first pass's
/// walk that is forbidden, whichever thread is faster.
fn run<F: Send>(passes: Vec<Turn<'_, F>>, nodes: usize, sinks: &mut [F]) -> Result<(), Forbidden> {
    let passes = passes.into_iter().enumerate();
    let (waiting, failed) = (Mutex::new(VecDeque::from_iter(passes)), AtomicUsize::new(usize::MAX));
    let waiting = || waiting.lock().expect("the lock is held only to push or pop");
    let work = |sink: &mut F| {
        let mut forbidden = None;
        let next = || waiting().pop_front();
        for (cone, mut turn) in std::iter::from_fn(next).filter(|(cone, _)| *cone < failed.load(Relaxed)) {
            match turn(sink) {
                Ok(true) => waiting().push_back((cone, turn)),
                Ok(false) => {}
                Err(walk) => {
                    failed.fetch_min(cone, Relaxed);
                    forbidden = Some((cone, walk));
                }
            }
        }
        forbidden
    };
    let first = match nodes < PARALLEL {
        true => work(&mut sinks[0]),
        false => sinks.par_iter_mut().filter_map(work).min_by_key(|(cone, _)| *cone),
    };
    first.map_or(Ok(()), |(_, walk)| Err(walk))
}

/// The cone of move `FIRST` and the next. A second of `SETS` is the negated pins.
fn turns<'a, L: Lattice, F: FnMut(Node, i32), const FIRST: usize, const SETS: usize>(
    graph: &'a Graph<L, i32>,
    pins: &'a [i32],
) -> Turn<'a, F> {
    // The pass is made in its first turn, and so in parallel with the others.
    let mut pass = None;
    Box::new(move |sink| {
        let pass = pass.get_or_insert_with(|| Pass::<_, SETS>::new(Stops(Cone::<L, FIRST>::new(graph, pins))));
        pass.advance(pins.len().div_ceil(TURN), sink).map_err(|(set, mut walk)| {
            if set == 1 {
                walk.nodes.reverse();
            }
            walk
        })
    })
}

struct Stops<'a, L, const FIRST: usize>(Cone<'a, L, FIRST>);

impl<L: Lattice, const FIRST: usize, const SETS: usize> Course<SETS> for Stops<'_, L, FIRST> {
    fn lanes(&self) -> [usize; 2] {
        self.0.lines()
    }

    fn stages(&self) -> usize {
        self.0.stages()
    }

    #[inline]
    fn stops(&mut self, stage: usize) -> impl DoubleEndedIterator<Item = Stop<SETS>> {
        self.0.stage(stage).iter().map(|crossing| {
            let [one, other] = Cone::<L, FIRST>::MOVES;
            let negated = select_unpredictable(crossing.on_boundary(), -crossing.height, crossing.height);
            Stop {
                node: Node(crossing.node),
                given: std::array::from_fn(|set| {
                    [crossing.height, negated][set] - Cone::<L, FIRST>::potential(crossing)
                }),
                lanes: crossing.lines,
                arrives: [crossing.is_open(one.reverse()), crossing.is_open(other.reverse())],
                leaves: [crossing.is_open(one), crossing.is_open(other)],
                pinned: crossing.on_boundary(),
                shared: crossing.at_pinch(),
            }
        })
    }
}
