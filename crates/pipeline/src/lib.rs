//! Domino and lozenge tileability and tilings, in time that follows the boundary and not the area.
//!
//! This crate joins the stages of Pak, Sheffer and Tassy's *Fast domino tileability*, for any
//! [`Lattice`]. The `domino` and `lozenge` crates offer the same with concrete types.
//!
//! - [`check`] decides a [`Region`], and gives an [`Obstruction`] with every "no".
//! - An [`Oracle`] gives the tile at any cell, the height at any vertex, and any window of a tiling.
//! - [`uniqueness`] tells whether that tiling is the only one, and [`Forced`] which tiles all tilings share.
//! - [`pack`](pack()) gives the most tiles that fit, with a proof.
//! - With the feature `count`, `count` gives the number of tilings.
//! - With the feature `sample`, a `Sampler` draws one uniformly at random.
//!
//! Every set of tiles is a [`Matching`], and every whole one a [`Tiling`]. The features `serde` and `geo-types`
//! are those of the geometry crate.
//!
//! ```
//! use tileable::{Cell, Extreme, Method, Oracle, Region, Square, check};
//!
//! let mutilated: Region<Square> = "@1,0 R7 U7 L U L7 D7 R D".parse()?;
//! let verdict = check(&mutilated, Method::Auto)?;
//! assert_eq!(verdict.obstruction().map(|reason| reason.part().black()), Some(32));
//!
//! let giant: Region<Square> = "R1000000000000 U1000000000000 L1000000000000 D1000000000000".parse()?;
//! let oracle = Oracle::new(&giant, Extreme::Max, Method::Auto)?.into_result().unwrap();
//! assert_eq!(oracle.partner(Cell::new(0, 0)), Some(Cell::new(1, 0)));
//! # Ok::<(), tileable::Error>(())
//! ```

// The questions.
#[cfg(feature = "count")]
mod count;
mod decide;
mod forced;
mod inspect;
mod oracle;
mod pack;
#[cfg(feature = "sample")]
mod random;

// Which method runs, and on which parts of the region.
mod cost;
mod demand;
mod method;
mod names;
mod parts;
mod plan;

// The three ways to solve a graph, and from a forbidden walk to an obstruction.
mod cones;
mod cut;
mod holes;
mod pinned;
mod solve;

// The verdict that needs no graph.
mod sweep;

// What all of those share.
mod block_sizes;
mod heights;
mod kernels;
mod matching;
mod moves;
mod pieces;
mod scheduler;
mod threads;
mod verdict;
mod weights;

#[doc(hidden)]
pub use cost::{Stage, cost_terms};
#[cfg(feature = "count")]
pub use count::{count, count_with};
pub use decide::check;
pub use demand::Demand;
pub use forced::{Cover, Forced, ForcedTiles, Uniqueness, uniqueness};
pub use heights::ManyValued;
pub use inspect::{graph, subdivision};
pub use matching::{Matching, Tiling};
pub use method::Method;
pub use names::UnknownName;
pub use oracle::{Extreme, Oracle, Tiles};
pub use pack::{PackedTiles, Packing, pack, pack_with};
#[cfg(feature = "sample")]
pub use random::{RandomTiling, Sampler};
pub use threads::THREADS;
#[cfg(feature = "count")]
pub use tileable_count::BigUint;
pub use tileable_geometry::{
    AnyRegion, Bitmap, Cell, Colour, Direction, Error, Flaw, Lattice, LatticeKind, Loop, Obstruction, PackingFlaw,
    Path, Point, Progress, Region, Rows, Run, Span, Square, Threads, Tile, Triangular, Window, WordFault, chart,
    geodesic, limits, verify_packing,
};
pub use tileable_subdivision::Patch;
pub use verdict::Verdict;
