//! The anchors from which a violation may still start.

use std::collections::VecDeque;

use super::outline::{AnchorId, Outline, Way};

/// The *sources* of a segment: anchors from which the way straight up to the segment is clear.
///
/// From left to right their reduced heights never rise. So the best source for a point of the
/// segment is the nearest on its left.
///
/// A split or a merge moves only the smaller part. The segments of a piece without holes form a
/// tree, and so k sources are moved O(k log k) times in all.
#[derive(Default)]
pub(super) struct Sources(VecDeque<AnchorId>);

impl Sources {
    #[inline]
    pub(super) fn rightmost(&self) -> Option<AnchorId> {
        self.0.back().copied()
    }

    /// Drops the sources at `x` and left of it.
    #[inline]
    pub(super) fn keep_right_of(&mut self, outline: &Outline, x: i64) {
        while self.0.front().is_some_and(|&source| outline.point(source).x <= x) {
            self.0.pop_front();
        }
    }

    /// Drops the sources at `x` and right of it.
    #[inline]
    pub(super) fn keep_left_of(&mut self, outline: &Outline, x: i64) {
        while self.0.back().is_some_and(|&source| outline.point(source).x >= x) {
            self.0.pop_back();
        }
    }

    /// Adds an anchor on the left of all others, and drops those that are no lower: it reaches
    /// whatever they still can.
    #[inline]
    pub(super) fn push_left(&mut self, outline: &Outline, anchor: AnchorId, way: Way) {
        let reduced = |anchor| outline.reduced(outline.pin(anchor), way);
        while self.0.front().is_some_and(|&source| reduced(source) >= reduced(anchor)) {
            self.0.pop_front();
        }
        self.0.push_front(anchor);
    }

    /// Adds an anchor on the right of all others. None of them may be lower.
    #[inline]
    pub(super) fn push_right(&mut self, anchor: AnchorId) {
        self.0.push_back(anchor);
    }

    /// Keeps the sources left of `x`, and returns the others.
    pub(super) fn split_off(&mut self, outline: &Outline, x: i64) -> Self {
        let on_left = self.0.partition_point(|&source| outline.point(source).x < x);
        if 2 * on_left >= self.0.len() {
            return Self(self.0.split_off(on_left));
        }
        let left = self.0.drain(..on_left).collect();
        Self(std::mem::replace(&mut self.0, left))
    }

    /// Takes over sources that lie on the right of these, and are no higher.
    pub(super) fn append(&mut self, mut right: Self) {
        if self.0.len() >= right.0.len() {
            self.0.append(&mut right.0);
        } else {
            self.0.iter().rev().for_each(|&source| right.0.push_front(source));
            *self = right;
        }
    }
}
