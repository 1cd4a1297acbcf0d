//! The sweep of one cone: a line along the first move, which advances by the second.

use super::left_sides::LeftSides;
use super::outline::{AnchorId, Event, Outline, SideId};
use super::segment::{Candidate, Segment};

/// Room for so many spares a small outline the growing of its lists.
const FEW_SEGMENTS: usize = 12;

/// Shows `judge` the O(k) paths that can be the violation, until it gives a value: chords along the cone's first move,
/// and paths from anchor to anchor within the cone. If none is one, nor any of another cone, there is a tiling.
///
/// With two `WAYS`, they include those of the opposite cone, walked backwards.
pub(super) fn find_candidate<const WAYS: usize, T>(
    outline: &Outline,
    left_sides: LeftSides,
    mut judge: impl FnMut(Candidate) -> Option<T>,
) -> Option<T> {
    let order = outline.in_sweep_order();
    let mut line = Line::<WAYS> {
        outline,
        segments: Vec::with_capacity(FEW_SEGMENTS),
        vacant: Vec::with_capacity(FEW_SEGMENTS),
        slot_of: vec![0; outline.side_count()],
        left_sides,
    };
    order.into_iter().find_map(|anchor| {
        let mut first = None;
        line.pass(anchor, &mut |candidate| {
            if let Some(value) = judge(candidate) {
                first.get_or_insert(value);
            }
        });
        first
    })
}

/// The segments in which the sweep line meets the piece.
struct Line<'a, const WAYS: usize> {
    outline: &'a Outline<'a>,
    segments: Vec<Segment<WAYS>>,
    /// The slots in `segments` of those that have ended.
    vacant: Vec<usize>,
    /// For each side that the line meets, the slot of the segment that ends on it.
    slot_of: Vec<u32>,
    left_sides: LeftSides,
}

impl<const WAYS: usize> Line<'_, WAYS> {
    /// Moves the line past an anchor. The outline runs anticlockwise, so it goes down the left
    /// side of each segment and up the right.
    fn pass(&mut self, anchor: AnchorId, found: &mut impl FnMut(Candidate)) {
        let outline = self.outline;
        let (arriving, leaving) = outline.sides_at(anchor);
        match outline.event(anchor) {
            Event::Start => self.add(Segment::new(anchor, arriving, leaving)),
            Event::Left => {
                let slot = self.advance(leaving, anchor, found);
                self.segments[slot].turn_left_end(outline, arriving);
                self.slot_of[arriving.index()] = slot as u32;
                self.left_sides.remove(leaving);
                self.left_sides.insert(arriving);
            }
            Event::Right => {
                let slot = self.advance(arriving, anchor, found);
                self.segments[slot].turn_right_end(outline, leaving, found);
                self.slot_of[leaving.index()] = slot as u32;
            }
            Event::Split => {
                let side =
                    self.left_sides.nearest(outline, outline.point(anchor)).expect("a split lies within a segment");
                let slot = self.advance(side, anchor, found);
                let mut right = self.segments[slot].split_off(outline);
                self.segments[slot].turn_right_end(outline, leaving, found);
                self.slot_of[leaving.index()] = slot as u32;
                right.turn_left_end(outline, arriving);
                self.add(right);
            }
            Event::Merge => {
                let slots = [self.advance(arriving, anchor, found), self.advance(leaving, anchor, found)];
                let [left, right] = self.segments.get_disjoint_mut(slots).expect("two segments merge");
                left.merge(outline, right, found);
                self.slot_of[left.right.index()] = slots[0] as u32;
                self.remove(slots[1], leaving);
            }
            Event::End => {
                let slot = self.advance(leaving, anchor, found);
                self.remove(slot, leaving);
            }
        }
    }

    /// Moves the segment that ends on a side up to an anchor, and gives its slot.
    fn advance(&mut self, side: SideId, anchor: AnchorId, found: &mut impl FnMut(Candidate)) -> usize {
        let slot = self.slot_of[side.index()] as usize;
        self.segments[slot].advance(self.outline, anchor, found);
        slot
    }

    fn add(&mut self, segment: Segment<WAYS>) {
        let slot = self.vacant.pop().unwrap_or(self.segments.len());
        self.slot_of[segment.left.index()] = slot as u32;
        self.slot_of[segment.right.index()] = slot as u32;
        self.left_sides.insert(segment.left);
        match self.segments.get_mut(slot) {
            Some(ended) => *ended = segment,
            None => self.segments.push(segment),
        }
    }

    fn remove(&mut self, slot: usize, left: SideId) {
        self.left_sides.remove(left);
        self.vacant.push(slot);
    }
}
