//! The *entries* of a square: the places where the lines of a move enter it.
//!
//! If no boundary lies in the square, a cheapest path to a point of it can be rearranged to run along its sides and
//! then straight to the point. So the height there is the least, over the moves, of the height at the entry of the
//! point's line plus the cost from there.

use tileable_geometry::chart::{self, Heading};
use tileable_geometry::{Lattice, Point};

use crate::moves::step_cost;

/// The corners of a square of side 1.
pub(super) const CORNERS: [Point; 4] = [Point::new(0, 0), Point::new(1, 0), Point::new(0, 1), Point::new(1, 1)];

/// For each [heading](Heading::index), the corners of the sides by which it enters a square, in the order of its lines.
pub(super) const ENTRY_CORNERS: [&[usize]; 6] = [&[0, 2], &[1, 3], &[0, 1], &[2, 3], &[2, 0, 1], &[2, 3, 1]];

/// The most that an entry's value can gain from one line of a family to the next, and to the one before.
#[inline(always)]
pub(super) fn gains<L: Lattice>(family: usize) -> [i64; 2] {
    [step_cost::<L>(chart::point(family, 1, 0)), step_cost::<L>(chart::point(family, -1, 0))]
}

/// The cost of a move from position 0 of its line to a point.
#[inline(always)]
pub(super) fn advance<L: Lattice>(heading: Heading, point: Point) -> i64 {
    L::MOVE_COST * heading.sign() * chart::position(heading.family(), point)
}

/// The place where a move's line enters a square.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) line: i64,
    /// The height there, less the move's [`advance`].
    pub(super) value: i64,
}

impl Entry {
    /// The value that paths through this entry give to another line of its family.
    #[inline(always)]
    pub(super) fn offer<L: Lattice>(self, family: usize, line: i64) -> i64 {
        let [up, down] = gains::<L>(family);
        self.value + (up * (line - self.line)).max(down * (self.line - line))
    }

    /// Whether a cheapest path to another entry of its move passes through this one.
    #[inline(always)]
    pub(super) fn explains<L: Lattice>(self, family: usize, other: Self) -> bool {
        self.offer::<L>(family, other.line) == other.value
    }
}
