//! Tiles and heights anywhere in a region (Theorem 1.3). Each file uses only those below it:
//!
//! | file | its job |
//! |---|---|
//! | [`interface`] | the oracle as any other tiling |
//! | [`stream`] | windows and whole tilings |
//! | [`block`] | the tiles of one block of a window |
//! | [`frame`] | rectangles of cells |
//! | [`queries`] | the [`Oracle`], and its answers for one cell or vertex |
//! | [`tiling`] | either [`extreme`] tiling of one region, by any method |
//! | [`tables`] | the greatest height anywhere, by the perimeter method |
//! | [`field`] | the same by the corner method, from the next three files |
//! | [`valleys`] | the same in its large clearings |
//! | [`clearing`] | the same in any square that is clear of the boundary, by halving its sides |
//! | [`search`] | the same anywhere, from the lines round the point |
//! | [`entry`] | where lines enter a square |
//! | [`greatest`] | what every method must answer |

mod block;
mod clearing;
mod entry;
mod extreme;
mod field;
mod frame;
mod greatest;
mod interface;
mod queries;
mod search;
mod stream;
mod tables;
mod tiling;
mod valleys;

pub use extreme::Extreme;
pub(crate) use field::Field;
pub use queries::Oracle;
pub use stream::Tiles;
