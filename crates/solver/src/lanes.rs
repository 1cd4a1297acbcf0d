//! One pass over an acyclic graph whose edges lie along two families of lanes.
//!
//! The edges are never stored. Each lane remembers the height that the last node sent along it.
//! Several sets of pins on the same nodes can share a pass.

use std::hint::select_unpredictable;

use crate::{Forbidden, Node};

/// Heights differ by less than this, and each lies further below [`unreached`](crate::unreached).
const SPREAD: i32 = 1 << 29;

/// On a lane, the absence of an edge.
const NOTHING: i32 = i32::MAX;

/// A node where two lanes cross. An edge runs from a stop that `leaves` along a lane to the lane's
/// next crossing, where one stop `arrives`.
#[derive(Clone, Copy, Debug)]
pub struct Stop<const SETS: usize> {
    /// The node.
    pub node: Node,
    /// For each set, the node's pin or else [`unreached`](crate::unreached), less its *potential*. An
    /// edge weighs as much as the potential gains along it.
    pub given: [i32; SETS],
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
pub trait Course<const SETS: usize> {
    /// The number of lanes in each family.
    fn lanes(&self) -> [usize; 2];

    /// The number of stages.
    fn stages(&self) -> usize;

    /// The stops of one stage.
    fn stops(&mut self, stage: usize) -> impl DoubleEndedIterator<Item = Stop<SETS>>;
}

/// Finds the greatest heights along a [`Course`], in O(stops + lanes) time in all.
pub struct Pass<C, const SETS: usize> {
    course: C,
    passed: usize,
    lanes: [Vec<[i32; SETS]>; 2],
    shared: Shared<SETS>,
}

impl<C: Course<SETS>, const SETS: usize> Pass<C, SETS> {
    /// A pass that is at the start of its course.
    pub fn new(course: C) -> Self {
        let shared = Shared { lanes: [u32::MAX; 2], offers: [[NOTHING; SETS]; 2] };
        Self { lanes: course.lanes().map(|count| vec![[NOTHING; SETS]; count]), course, passed: 0, shared }
    }

    /// Goes on for one of `parts` equal parts of the course, and tells whether any of it is left.
    /// `found` is shown how far the greatest height of each node lies below what the first set [gave](Stop::given).
    ///
    /// # Errors
    /// A set, and a path that is too cheap for it, to the first pin that has one.
    pub fn advance(&mut self, parts: usize, mut found: impl FnMut(Node, i32)) -> Result<bool, (usize, Forbidden)> {
        let (stages, [first, second]) = (self.course.stages(), &mut self.lanes);
        for stage in (self.passed..stages).take(stages.div_ceil(parts)) {
            let broken = until_broken(self.course.stops(stage), first, second, &mut self.shared, &mut found);
            if let Some((end, set)) = broken {
                return Err((set, trace(&mut self.course, stage, end, set)));
            }
            self.passed += 1;
        }
        Ok(self.passed < stages)
    }
}

/// The last crossing with several stops, and what its lanes brought.
struct Shared<const SETS: usize> {
    lanes: [u32; 2],
    offers: [[i32; SETS]; 2],
}

impl<const SETS: usize> Shared<SETS> {
    /// Passes a stop, and gives the least that arrives there.
    #[inline(always)]
    fn pass(&mut self, stop: Stop<SETS>, slots: [&mut [i32; SETS]; 2]) -> [i32; SETS] {
        if self.lanes != stop.lanes {
            *self = Self { lanes: stop.lanes, offers: [*slots[0], *slots[1]] };
            (*slots[0], *slots[1]) = ([NOTHING; SETS], [NOTHING; SETS]);
        }
        (0..2).fold(stop.given, |own, family| {
            *slots[family] = if stop.leaves[family] { stop.given } else { *slots[family] };
            if stop.arrives[family] { least(own, self.offers[family]) } else { own }
        })
    }
}

#[inline(always)]
fn least<const SETS: usize>(one: [i32; SETS], other: [i32; SETS]) -> [i32; SETS] {
    std::array::from_fn(|set| one[set].min(other[set]))
}

/// Gives the first pin that is reached too low, and its set.
#[inline(never)]
fn until_broken<const SETS: usize>(
    stops: impl Iterator<Item = Stop<SETS>>,
    first: &mut [[i32; SETS]],
    second: &mut [[i32; SETS]],
    shared: &mut Shared<SETS>,
    found: &mut impl FnMut(Node, i32),
) -> Option<(Node, usize)> {
    for stop in stops {
        let slots = [&mut first[stop.lanes[0] as usize], &mut second[stop.lanes[1] as usize]];
        let own = if stop.shared {
            shared.pass(stop, slots)
        } else {
            let own = least(least(stop.given, *slots[0]), *slots[1]);
            for (slot, leaves) in slots.into_iter().zip(stop.leaves) {
                *slot = own.map(|height| select_unpredictable(leaves, height, NOTHING));
            }
            own
        };
        // Pins come at random, so this does not branch on them. Any other node falls much further.
        if let Some(set) = (0..SETS).find(|&set| (1..SPREAD).contains(&(stop.given[set] - own[set]))) {
            return Some((stop.node, set));
        }
        found(stop.node, stop.given[0] - own[0]);
    }
    None
}

/// The path that is too cheap, found by going back from the stage with its last pin.
#[cold]
fn trace<const SETS: usize>(course: &mut impl Course<SETS>, last_stage: usize, end: Node, set: usize) -> Forbidden {
    let end = course.stops(last_stage).rfind(|stop| stop.node == end).expect("a stage keeps its stops");
    // The nodes that lead to the end, each with the place of its successor, counted from 1.
    let mut leading = vec![(end.node, 0)];
    // For each lane, the place of the node that waits for the tail of its edge.
    let mut waiting = course.lanes().map(|count| vec![0_u32; count]);
    let wait = |waiting: &mut [Vec<u32>; 2], stop: Stop<SETS>, place: usize| {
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
            } else if successor > 0 && stop.given[set] < end.given[set] {
                let next = |&(_, place): &(Node, u32)| Some(leading[place.checked_sub(1)? as usize]);
                let nodes = std::iter::successors(Some((stop.node, successor)), next).map(|each| each.0).collect();
                return Forbidden { nodes, closed: false };
            }
        }
    }
    unreachable!("every height comes from a pin")
}
