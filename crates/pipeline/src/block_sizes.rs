//! The sizes of the blocks in which a tiling is listed. The listing follows them, and so do the estimates of its time.

/// The rows of a block, and its columns.
pub(crate) const SIDE: i64 = 1024;

/// A part of a block keeps its holes if it has at most this many cells for each. Cutting it further would cost
/// more than matching it.
pub(crate) const CELLS_A_HOLE: u128 = 512;
