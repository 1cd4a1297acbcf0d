//! One segment in which the sweep line meets the piece, and the paths within it that may be violations.

use super::outline::{AnchorId, Outline, Pin, SideId, Way};
use super::sources::Sources;

/// A path between two boundary points that goes straight up and then straight to the right. Either
/// leg may be empty. It runs through the interior, or else along the boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Candidate {
    pub(super) from: Pin,
    pub(super) to: Pin,
}

impl Candidate {
    #[inline]
    pub(super) fn is_violation(&self, outline: &Outline, way: Way) -> bool {
        outline.reduced(self.from, way) < outline.reduced(self.to, way)
    }
}

/// A segment, as it was at the last anchor that it met. Its sides wait until the next.
pub(super) struct Segment<const WAYS: usize> {
    pub(super) left: SideId,
    pub(super) right: SideId,
    last: AnchorId,
    /// For each [`Way`].
    sources: [Sources; WAYS],
}

impl<const WAYS: usize> Segment<WAYS> {
    /// The segment that starts at an anchor.
    pub(super) fn new(anchor: AnchorId, left: SideId, right: SideId) -> Self {
        let mut sources = [(); WAYS].map(|()| Sources::default());
        sources.iter_mut().for_each(|sources| sources.push_right(anchor));
        Self { left, right, last: anchor, sources }
    }

    /// Moves up to the next anchor that the segment meets, across a trapezoid.
    ///
    /// ```text
    ///       left side  o----->*  anchor
    ///                 /          |
    ///                /           |
    ///               /  last *--->o  right side
    /// ```
    ///
    /// The two arrows are the chords that have a side at one end. A chord between two anchors is
    /// left to the sources.
    #[inline]
    pub(super) fn advance(&mut self, outline: &Outline, anchor: AnchorId, found: &mut impl FnMut(Candidate)) {
        let bottom = outline.pin(self.last);
        let top = outline.pin(anchor);
        self.last = anchor;
        if bottom.at.y == top.at.y {
            return;
        }
        let left = outline.side(self.left).expect("the side spans two rows");
        let right = outline.side(self.right).expect("the side spans two rows");
        found(Candidate { from: bottom, to: right.in_row(bottom.at.y) });
        found(Candidate { from: left.in_row(top.at.y), to: top });
        for sources in &mut self.sources {
            sources.keep_right_of(outline, left.in_row(top.at.y).at.x);
            sources.keep_left_of(outline, right.in_row(top.at.y).at.x);
        }
    }

    /// Makes the anchor just met the segment's left end, from which `side` goes on.
    pub(super) fn turn_left_end(&mut self, outline: &Outline, side: SideId) {
        self.left = side;
        for (sources, way) in self.sources.iter_mut().zip(Way::BOTH) {
            sources.keep_right_of(outline, outline.point(self.last).x);
            sources.push_left(outline, self.last, way);
        }
    }

    /// Makes the anchor just met the segment's right end, from which `side` goes on, and finds the
    /// path to it from the best source.
    pub(super) fn turn_right_end(&mut self, outline: &Outline, side: SideId, found: &mut impl FnMut(Candidate)) {
        let end = outline.pin(self.last);
        self.right = side;
        for sources in &mut self.sources {
            sources.keep_left_of(outline, end.at.x);
            if let Some(best) = sources.rightmost() {
                found(Candidate { from: outline.pin(best), to: end });
            }
            sources.push_right(self.last);
        }
    }

    /// Cuts the segment at the anchor just met, and returns the right part. Both new ends are still
    /// to be turned.
    pub(super) fn split_off(&mut self, outline: &Outline) -> Self {
        let sources = self.sources.each_mut().map(|sources| sources.split_off(outline, outline.point(self.last).x));
        Self { sources, ..*self }
    }

    /// Joins on the segment that met the same anchor from the right, and takes its sources.
    pub(super) fn merge(&mut self, outline: &Outline, right: &mut Self, found: &mut impl FnMut(Candidate)) {
        self.turn_right_end(outline, right.right, found);
        right.turn_left_end(outline, self.left);
        for (sources, on_right) in self.sources.iter_mut().zip(&mut right.sources) {
            sources.append(std::mem::take(on_right));
        }
    }
}
