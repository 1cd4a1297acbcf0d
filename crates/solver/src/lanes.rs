//! One pass over an acyclic graph whose edges lie along two families of lanes.
//!
//! The edges are never stored. Each lane remembers the height that the last node sent along it.

use std::hint::select_unpredictable;

use crate::{Forbidden, Node};

/// Heights differ by less than this, and each lies further below [`unreached`](crate::unreached).
const SPREAD: i32 = 1 << 29;

/// On a lane, the absence of an edge.
const NOTHING: i32 = i32::MAX;

/// A node where two lanes cross. An edge runs from a stop that `leaves` along a lane to the lane's
/// next crossing, where one stop `arrives`.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    /// The node.
    pub node: Node,
    /// The node's pin or else [`unreached`](crate::unreached), less its *potential*. An edge weighs as
    /// much as the potential gains along it.
    pub given: i32,
    /// The node's lane in each family.
    pub lanes: [u32; 2],
    /// Whether an edge arrives along each lane. One does unless the node is pinned.
    pub arrives: [bool; 2],
    /// Whether an edge leaves along each lane.
    pub leaves: [bool; 2],
    /// Whether the node is pinned. Its pin is then within ±2^28, as are all greatest heights.
    pub pinned: bool,
    /// Whether other stops share the crossing. All are then pinned, and come one after another.
    pub shared: bool,
}

/// Stops in an order that every edge follows. They come in stages, so that they need not all be held.
pub trait Course {
    /// The number of lanes in each family.
    fn lanes(&self) -> [usize; 2];

    /// The number of stages.
    fn stages(&self) -> usize;

    /// The stops of one stage.
    fn stops(&mut self, stage: usize) -> impl DoubleEndedIterator<Item = Stop>;
}

/// Finds the greatest heights along a [`Course`], in O(stops + lanes) time in all.
pub struct Pass<C> {
    course: C,
    passed: usize,
    lanes: [Vec<i32>; 2],
    shared: Shared,
}

impl<C: Course> Pass<C> {
    /// A pass that is at the start of its course.
    pub fn new(course: C) -> Self {
        let shared = Shared { lanes: [u32::MAX; 2], offers: [NOTHING; 2] };
        Self { lanes: course.lanes().map(|count| vec![NOTHING; count]), course, passed: 0, shared }
    }

    /// Goes on for one of `parts` equal parts of the course, and tells whether any of it is left.
    /// `found` is shown how far the greatest height of each node lies below what was [given](Stop::given).
    ///
    /// # Errors
    /// A path that is too cheap, to the first pin that has one.
    pub fn advance(&mut self, parts: usize, mut found: impl FnMut(Node, i32)) -> Result<bool, Forbidden> {
        let (stages, [first, second]) = (self.course.stages(), &mut self.lanes);
        for stage in (self.passed..stages).take(stages.div_ceil(parts)) {
            let broken = until_broken(self.course.stops(stage), first, second, &mut self.shared, &mut found);
            if let Some(end) = broken {
                return Err(trace(&mut self.course, stage, end));
            }
            self.passed += 1;
        }
        Ok(self.passed < stages)
    }
}

/// The last crossing with several stops, and what its lanes brought.
struct Shared {
    lanes: [u32; 2],
    offers: [i32; 2],
}

impl Shared {
    /// Passes a stop, and tells whether its pin holds.
    #[inline(always)]
    fn holds(&mut self, stop: Stop, slots: [&mut i32; 2]) -> bool {
        if self.lanes != stop.lanes {
            *self = Self { lanes: stop.lanes, offers: [*slots[0], *slots[1]] };
            (*slots[0], *slots[1]) = (NOTHING, NOTHING);
        }
        (0..2).all(|family| {
            *slots[family] = if stop.leaves[family] { stop.given } else { *slots[family] };
            !stop.arrives[family] || self.offers[family] >= stop.given
        })
    }
}

/// Gives the first pin that is reached too low.
#[inline(never)]
fn until_broken(
    stops: impl Iterator<Item = Stop>,
    first: &mut [i32],
    second: &mut [i32],
    shared: &mut Shared,
    found: &mut impl FnMut(Node, i32),
) -> Option<Node> {
    for stop in stops {
        let slots = [&mut first[stop.lanes[0] as usize], &mut second[stop.lanes[1] as usize]];
        if stop.shared {
            if !shared.holds(stop, slots) {
                return Some(stop.node);
            }
            found(stop.node, 0);
            continue;
        }
        let own = stop.given.min(*slots[0]).min(*slots[1]);
        // Pins come at random, so this does not branch on them. Any other node falls much further.
        if (1..SPREAD).contains(&(stop.given - own)) {
            return Some(stop.node);
        }
        for (slot, leaves) in slots.into_iter().zip(stop.leaves) {
            *slot = select_unpredictable(leaves, own, NOTHING);
        }
        found(stop.node, stop.given - own);
    }
    None
}

/// The path that is too cheap, found by going back from the stage with its last pin.
#[cold]
fn trace(course: &mut impl Course, last_stage: usize, end: Node) -> Forbidden {
    let end = course.stops(last_stage).rfind(|stop| stop.node == end).expect("a stage keeps its stops");
    // The nodes that lead to the end, each with the place of its successor, counted from 1.
    let mut leading = vec![(end.node, 0)];
    // For each lane, the place of the node that waits for the tail of its edge.
    let mut waiting = course.lanes().map(|count| vec![0_u32; count]);
    let wait = |waiting: &mut [Vec<u32>; 2], stop: Stop, place: usize| {
        for family in (0..2).filter(|&family| stop.arrives[family]) {
            waiting[family][stop.lanes[family] as usize] = place as u32;
        }
    };
    wait(&mut waiting, end, 1);
    for stage in (0..=last_stage).rev() {
        let back = course.stops(stage).rev().skip_while(|stop| stage == last_stage && stop.node != end.node);
        for stop in back.filter(|stop| stop.lanes != end.lanes) {
            let mut successor = 0;
            for family in (0..2).filter(|&family| stop.leaves[family]) {
                successor = successor.max(std::mem::take(&mut waiting[family][stop.lanes[family] as usize]));
            }
            if successor > 0 && !stop.pinned {
                leading.push((stop.node, successor));
                wait(&mut waiting, stop, leading.len());
            } else if successor > 0 && stop.given < end.given {
                let next = |&(_, place): &(Node, u32)| Some(leading[place.checked_sub(1)? as usize]);
                let nodes = std::iter::successors(Some((stop.node, successor)), next).map(|each| each.0).collect();
                return Forbidden { nodes, closed: false };
            }
        }
    }
    unreachable!("every height comes from a pin")
}
