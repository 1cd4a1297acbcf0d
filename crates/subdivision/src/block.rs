//! Sets of points as 8 × 8 blocks of bits.

use tileable_geometry::Point;

use crate::Coordinate;

/// The points of a block with x = 0.
pub const FIRST_COLUMN: u64 = 0x0101_0101_0101_0101;

/// Some of the 64 points of an aligned 8 × 8 square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<C: Coordinate> {
    /// The [key](Coordinate::key) of the square's least point, divided by 8.
    pub key: C::Key,
    /// Bit `8y + x` stands for the point `x, y` of the square.
    pub set: u64,
}

impl<C: Coordinate> Block<C> {
    /// The block with just this point.
    #[inline]
    pub fn of(point: Point<C>) -> Self {
        let (x, y) = (point.x.into(), point.y.into());
        Self { key: C::key(Point::new(point.x >> 3, point.y >> 3)), set: 1 << (8 * (y & 7) + (x & 7)) }
    }

    /// The square's least point.
    #[inline]
    pub fn origin(self) -> Point<C> {
        C::point(self.key << 6)
    }

    /// The points, row by row.
    #[inline]
    pub fn points(self) -> impl Iterator<Item = Point<C>> {
        let origin = self.origin();
        bits(self.set)
            .map(move |bit| origin + Point::new(C::narrow(i64::from(bit & 7)), C::narrow(i64::from(bit >> 3))))
    }
}

/// The indices of the bits that are set, from the lowest.
#[inline]
pub fn bits(mut set: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let bit = (set != 0).then(|| set.trailing_zeros() as u8)?;
        set &= set - 1;
        Some(bit)
    })
}

/// The same points with their bits in Morton's order.
#[inline]
pub(crate) fn in_morton_order(set: u64) -> u64 {
    let swap = |set: u64, mask: u64, shift: u32| {
        let moved = (set ^ set >> shift) & mask;
        set ^ moved ^ moved << shift
    };
    // Each swap exchanges two neighbouring bits of the index: yyyxxx, yyxyxx, yxyyxx, yxyxyx.
    let set = swap(set, 0x00f0_00f0_00f0_00f0, 4);
    let set = swap(set, 0x0000_ff00_0000_ff00, 8);
    swap(set, 0x0c0c_0c0c_0c0c_0c0c, 2)
}

/// The anchors, and the corners made by splitting the squares of side 4 and 8 that hold one and the
/// squares of side 2 that hold one of `fine`: those in the block itself, in the block on its right,
/// and in the block above it. The far corner is omitted.
#[inline]
pub(crate) fn corners_round(anchors: u64, fine: u64) -> [u64; 3] {
    let (mut anchored, mut own, mut right, mut above) = (anchors, anchors, 0, 0);
    for (half, origins) in [(1, 0x0055_0055_0055_0055), (2, 0x0000_0011_0000_0011), (4, 1)] {
        let squares = |set: u64| (set | set >> half | (set | set >> half) >> (8 * half)) & origins;
        anchored = squares(anchored);
        let held = if half == 1 { squares(fine) } else { anchored };
        let three_rows = |set: u64| set | set << (8 * half) | set << (8 * half) << (8 * half);
        let row = held | held << half | (held << (2 * half) & !FIRST_COLUMN);
        own |= three_rows(row);
        right |= three_rows(held >> (8 - 2 * half) & FIRST_COLUMN);
        above |= row >> (64 - 16 * half);
    }
    [own, right, above]
}
