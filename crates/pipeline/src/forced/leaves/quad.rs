//! A square of the chart, the lines through it, and what heights can do along them.

use std::ops::RangeInclusive;

use tileable_geometry::chart::{self, Heading};
use tileable_geometry::{Lattice, Point};

use crate::moves::step_cost;

/// The family of the lines x − y = constant.
pub(super) const DIAGONAL: usize = 2;

/// The most that a height can gain in a unit step along a line: forward, and backward.
#[derive(Clone, Copy)]
pub(super) struct Gains {
    pub(super) forward: i64,
    pub(super) backward: i64,
}

impl Gains {
    #[inline(always)]
    pub(super) fn of<L: Lattice>(family: usize) -> Self {
        let step = Heading::forward(family).vector();
        Self { forward: step_cost::<L>(step), backward: step_cost::<L>(step * -1) }
    }
}

/// The greatest and the least that a point's height can be, as far as is known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Bounds {
    pub(super) upper: i64,
    pub(super) lower: i64,
}

impl Bounds {
    /// Far beyond every height, with room to add any cost.
    pub(super) const UNKNOWN: Self = Self { upper: i64::MAX / 2, lower: i64::MIN / 2 };

    #[inline]
    pub(super) fn exactly(height: i64) -> Self {
        Self { upper: height, lower: height }
    }

    #[inline]
    pub(super) fn is_fixed(self) -> bool {
        self.upper == self.lower
    }

    /// What both bounds say together.
    #[inline]
    pub(super) fn and(self, other: Self) -> Self {
        Self { upper: self.upper.min(other.upper), lower: self.lower.max(other.lower) }
    }

    /// What follows for the point so many steps forward on the line.
    #[inline]
    pub(super) fn ahead(self, steps: i64, gains: Gains) -> Self {
        Self { upper: self.upper + steps * gains.forward, lower: self.lower - steps * gains.backward }
    }

    /// What follows for the point so many steps back.
    #[inline]
    pub(super) fn behind(self, steps: i64, gains: Gains) -> Self {
        Self { upper: self.upper + steps * gains.backward, lower: self.lower - steps * gains.forward }
    }
}

/// A square with all four of its sides, measured from the graph's origin.
#[derive(Clone, Copy)]
pub(super) struct Quad {
    pub(super) origin: Point,
    pub(super) side: i64,
}

impl Quad {
    /// The lines of a family that meet the square.
    #[inline]
    pub(super) fn lines(self, family: usize) -> RangeInclusive<i64> {
        let through_origin = chart::line(family, self.origin);
        let first = if family == DIAGONAL { through_origin - self.side } else { through_origin };
        first..=through_origin + self.side
    }

    /// The first and the last position of a line in the square.
    #[inline]
    pub(super) fn stretch(self, family: usize, line: i64) -> [i64; 2] {
        let first = chart::position(family, self.origin);
        let shift = if family == DIAGONAL { line - chart::line(family, self.origin) } else { 0 };
        [first + shift.max(0), first + self.side + shift.min(0)]
    }

    /// The corners, row by row from the bottom.
    #[inline]
    pub(super) fn corners(self) -> [Point; 4] {
        [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| self.origin + Point::new(x, y) * self.side)
    }

    pub(super) fn quarters(self) -> [Self; 4] {
        let side = self.side / 2;
        Self { side, ..self }.corners().map(|origin| Self { origin, side })
    }
}
