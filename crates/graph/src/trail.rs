//! Walks the boundary, and notes each *passage* of it through an 8 × 8 block of the chart.

use std::ops::Range;

use rayon::prelude::*;
use tileable_geometry::chart::{self, Heading};
use tileable_geometry::{Lattice, Point, Region, Run};
use tileable_subdivision::Coordinate;

use crate::graph::BOUNDARY;
use crate::memory::zeroed;
use crate::stretch::{STRETCH, Stretch, stretches};
use crate::{Height, Twist};

/// In a visit's mark: a line of family 0 enters or leaves the interior here.
pub(crate) const TOGGLES: u8 = 0x40;

/// In a visit's mark: the square of side 2 that holds the point must be split.
pub(crate) const FINE: u8 = 0x80;

/// Consecutive visits within one block.
#[derive(Clone, Copy, Default)]
pub(crate) struct Passage {
    /// The block's key times 256, plus the number of visits. No point has more than three.
    packed: u64,
    first: u32,
    pub(crate) loop_index: u32,
}

impl Passage {
    /// The block's key.
    #[inline]
    pub(crate) fn key(&self) -> u64 {
        self.packed >> 8
    }

    #[inline]
    pub(crate) fn visits(&self) -> Range<usize> {
        self.first as usize..self.first as usize + (self.packed & 255) as usize
    }
}

/// The visits of the boundary to chart points, in order along the loops.
pub(crate) struct Trail<H> {
    /// The point's bit in its block with [`TOGGLES`] and [`FINE`], and the node's flags.
    pub(crate) marks: Vec<[u8; 2]>,
    pub(crate) heights: Vec<H>,
}

/// Walks the whole boundary, and gives its passages in parts. Points are measured from `origin`.
pub(crate) fn walk<L: Lattice, H: Height>(
    region: &Region<L>,
    origin: Point,
    twist: &Twist<L>,
) -> (Trail<H>, Vec<Vec<Passage>>) {
    let count = region.perimeter() as usize / L::MOVE_COST as usize;
    let mut trail = Trail { marks: zeroed([0; 2], count), heights: zeroed(H::zero(), count) };
    let (mut marks, mut heights) = (&mut trail.marks[..], &mut trail.heights[..]);
    let tasks = stretches(region, twist).into_iter().map(|stretch| {
        let (first, own) = (count - marks.len(), ..stretch.steps as usize / L::MOVE_COST as usize);
        (stretch, first, marks.split_off_mut(own).unwrap_or_default(), heights.split_off_mut(own).unwrap_or_default())
    });
    let tasks: Vec<_> = tasks.collect();

    let walker = Walker { origin, twist, turns: turns::<L>(), hops: hops::<L>() };
    let together = (STRETCH as usize * region.loops().len()).div_ceil(region.perimeter() as usize);
    let found = tasks.into_par_iter().with_min_len(together).fold(
        Scratch::default,
        |mut scratch, (stretch, first, marks, heights)| {
            walker.walk(&stretch, first, marks, heights, &mut scratch);
            scratch
        },
    );
    let passages = found.map(|scratch| scratch.passages).collect();
    (trail, passages)
}

/// What follows from the directions in which the boundary arrives at a chart point and leaves it.
#[derive(Clone, Copy, Default)]
struct Turn {
    flags: u8,
    /// The high bits of the mark, by the low four bits of the point's bit in its block.
    marks: [u8; 16],
}

/// A point of S needs a neighbour in S in each cone of two moves, or of their reverses, that leads
/// into the interior. The boundary itself is one in the other cones. So a square of side 2 is split only
/// for an anchor with such a cone in which neither neighbour is a corner of that square.
fn turns<L: Lattice>() -> [[Turn; 8]; 8] {
    let mut turns = [[Turn::default(); 8]; 8];
    for (arriving, leaving) in L::directions().flat_map(|one| L::directions().map(move |other| (one, other))) {
        let inward = chart::inward::<L>(arriving, leaving);
        let parity = |heading: Heading| 1 << (heading.vector().x & 1 | (heading.vector().y & 1) << 1);
        let mut fine = 0;
        for (&one, &other) in L::MOVES.iter().zip(L::MOVES.iter().cycle().skip(1)) {
            let is_open = |one: Heading, other: Heading| inward & one.bit() != 0 && inward & other.bit() != 0;
            if is_open(one, other) || is_open(one.reverse(), other.reverse()) {
                fine |= 0b1110 & !(parity(one) | parity(other));
            }
        }
        let toggles = (inward & Heading::forward(0).bit() == 0) != (inward & Heading::backward(0).bit() == 0);
        let marks =
            std::array::from_fn(|bit| u8::from(toggles) * TOGGLES + (fine >> (bit & 1 | bit >> 2 & 2) & 1) * FINE);
        turns[arriving.index()][leaving.index()] = Turn { flags: BOUNDARY | inward, marks };
    }
    turns
}

/// A point or a vector of the chart, as y · 2^32 + x.
fn pack(point: Point) -> u64 {
    ((point.y << 32) + point.x) as u64
}

/// The vector and the rise from a chart point of the boundary to the next, by the first and last edge.
fn hops<L: Lattice>() -> [[(u64, i32); 8]; 8] {
    let mut hops = [[(0, 0); 8]; 8];
    for (first, last) in L::directions().flat_map(|one| L::directions().map(move |other| (one, other))) {
        let edges = [first, last].into_iter().take(L::MOVE_COST as usize);
        let (end, rise) =
            edges.fold((Point::default(), 0), |(at, rise), edge| (at + L::step(edge), rise + L::rise(at, edge)));
        hops[first.index()][last.index()] = (pack(chart::at_or_left_of::<L>(end)), rise as i32);
    }
    hops
}

#[derive(Default)]
struct Scratch {
    directions: Vec<u8>,
    passages: Vec<Passage>,
}

struct Walker<'a, L> {
    origin: Point,
    twist: &'a Twist<L>,
    turns: [[Turn; 8]; 8],
    hops: [[(u64, i32); 8]; 8],
}

impl<L: Lattice> Walker<'_, L> {
    /// `first_visit` is the index of the stretch's first visit.
    #[inline(never)]
    fn walk<H: Height>(
        &self,
        stretch: &Stretch<'_>,
        first_visit: usize,
        marks: &mut [[u8; 2]],
        heights: &mut [H],
        scratch: &mut Scratch,
    ) {
        let Scratch { directions, passages } = scratch;
        let (steps, stride) = (stretch.steps as usize, L::MOVE_COST as usize);
        stretch.spell(directions);
        let (mut at, mut height, mut arriving) = (
            pack(chart::at_or_left_of::<L>(stretch.start) - self.origin),
            H::narrow(stretch.height),
            stretch.arriving.index(),
        );
        let (mut block, begun) = (u64::MAX, passages.len());
        let visits = marks.iter_mut().zip(&mut *heights).zip(directions.chunks_exact(stride));
        for (index, ((mark, visit_height), edges)) in (first_visit as u32..).zip(visits) {
            if block != at & !(7 << 32 | 7) {
                block = at & !(7 << 32 | 7);
                passages.push(Passage { packed: block, first: index, loop_index: stretch.loop_index });
            }
            let (leaving, last) = (usize::from(edges[0] & 7), usize::from(edges[stride - 1] & 7));
            let (turn, bit) = (&self.turns[arriving & 7][leaving], (at >> 29 & 56 | at & 7) as u8);
            (*mark, *visit_height) = ([bit | turn.marks[usize::from(bit & 15)], turn.flags], height);
            let (vector, rise) = self.hops[leaving][last];
            (at, height, arriving) = (at.wrapping_add(vector), height + <H as From<i32>>::from(rise), last);
        }
        if !self.twist.is_trivial() {
            let (mut at, mut jumps) = (stretch.start, H::zero());
            for (height, edges) in heights.iter_mut().zip(directions.chunks_exact(stride)) {
                *height = *height + jumps;
                for leaving in edges.iter().map(|&index| L::nth_direction(index)) {
                    jumps = jumps + H::narrow(self.twist.jump(at, Run::straight(leaving, 1)));
                    at = at + L::step(leaving);
                }
            }
        }
        let mut end = (first_visit + steps / stride) as u32;
        for passage in passages[begun..].iter_mut().rev() {
            let key = i32::key(Point::new(passage.packed as i32 >> 3, (passage.packed >> 35) as i32));
            passage.packed = key << 8 | u64::from(std::mem::replace(&mut end, passage.first) - passage.first);
        }
    }
}
