//! Charts: coordinates in which the cells of a subdivision are ordinary dyadic squares.
//!
//! Each [`Lattice`] maps some of its vertices to chart points. Chart *lines* come in families:
//!
//! | family | forward vector | line | position on the line | lattices |
//! |---|---|---|---|---|
//! | 0 | (1, 0) | y | x | both |
//! | 1 | (0, 1) | x | y | both |
//! | 2 | (1, 1) | x − y | x | triangular |

use std::ops::Sub;

use crate::{Direction, Lattice, Point, Region, Run, Window};

/// A way along a chart line: a family of lines, and forward or backward.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Heading(u8);

impl Heading {
    /// The heading of a family along which positions grow.
    #[inline]
    pub const fn forward(family: usize) -> Self {
        assert!(family < 3, "there are at most three families");
        Self(2 * family as u8)
    }

    /// The heading of a family along which positions shrink.
    #[inline]
    pub const fn backward(family: usize) -> Self {
        Self::forward(family).reverse()
    }

    /// Every heading of a lattice.
    #[inline]
    pub fn all<L: Lattice>() -> impl Iterator<Item = Self> {
        (0..2 * L::FAMILIES as u8).map(Self)
    }

    /// The opposite heading.
    #[inline]
    #[must_use]
    pub const fn reverse(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The family of lines.
    #[inline]
    pub const fn family(self) -> usize {
        self.0 as usize / 2
    }

    /// Whether positions grow along this heading.
    #[inline]
    pub const fn is_forward(self) -> bool {
        self.0 & 1 == 0
    }

    /// 1 forward, −1 backward.
    #[inline]
    pub const fn sign(self) -> i64 {
        1 - 2 * (self.0 as i64 & 1)
    }

    /// A number below twice the number of families.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The heading's bit in a set of headings.
    #[inline]
    pub const fn bit(self) -> u8 {
        1 << self.0
    }

    /// The chart vector of a unit step.
    #[inline]
    pub fn vector(self) -> Point {
        Point::new(i64::from(self.family() != 1), i64::from(self.family() != 0)) * self.sign()
    }

    /// The lattice edges that stand for `length` unit steps.
    pub fn run<L: Lattice>(self, length: u64) -> Run {
        let [first, second] = L::edges_along(self);
        Run::new(first, second, length * L::MOVE_COST as u64)
    }
}

/// The line of a family on which a point lies.
#[inline]
pub fn line<C: Sub<Output = C>>(family: usize, point: Point<C>) -> C {
    match family {
        0 => point.y,
        1 => point.x,
        _ => point.x - point.y,
    }
}

/// A point's position on its line of a family.
#[inline]
pub fn position<C>(family: usize, point: Point<C>) -> C {
    if family == 1 { point.y } else { point.x }
}

/// The point at a position on a line.
#[inline]
pub fn point(family: usize, line: i64, position: i64) -> Point {
    match family {
        0 => Point::new(position, line),
        1 => Point::new(line, position),
        _ => Point::new(position, position - line),
    }
}

/// The set of headings that lead into the region's interior from a chart point on its boundary,
/// where the boundary arrives and leaves in these directions with the region on its left.
#[doc(hidden)]
pub fn inward<L: Lattice>(arriving: Direction, leaving: Direction) -> u8 {
    let sector = 2 * L::angle(leaving, L::reverse(arriving));
    let inside = |heading: &Heading| {
        // A heading lies midway between its edges; angles are in half turns of one place.
        let [first, second] = L::edges_along(*heading);
        let earlier = if L::angle(first, second) <= 1 { first } else { second };
        (1..sector).contains(&(2 * L::angle(leaving, earlier) + u8::from(first != second)))
    };
    Heading::all::<L>().filter(inside).fold(0, |set, heading| set | heading.bit())
}

/// The chart point at a vertex, or else at the vertex on its left.
#[inline]
#[doc(hidden)]
pub fn at_or_left_of<L: Lattice>(vertex: Point) -> Point {
    L::to_chart(vertex).or(L::to_chart(vertex - Point::new(1, 0))).expect("every other vertex is a chart point")
}

/// A box of the chart that holds every chart point of the region.
pub fn bounds<L: Lattice>(region: &Region<L>) -> Window {
    let Window { min, max } = region.bounds();
    let corners = [min, max, Point::new(min.x, max.y), Point::new(max.x, min.y)].map(at_or_left_of::<L>);
    let tight = corners.into_iter().fold(Window { min: corners[0], max: corners[0] }, Window::including);
    Window { min: tight.min, max: tight.max + Point::new(2, 2) }
}
