//! The geodesic-visibility graph of a subdivided region.
//!
//! The nodes are the points of the subdivision that lie in the region, with a node of its own for
//! each visit of the boundary to a point. Along every [chart](tileable_geometry::chart) line, each
//! node is joined to the next if the segment between them lies in the region's interior. A region
//! is tileable exactly when its boundary heights extend to these nodes (Pak, Sheffer and Tassy,
//! *Fast domino tileability*, Theorems 2.3 and 4.1).
//!
//! There are two ways to find the nodes, and one way to join them:
//!
//! | constructor | anchors | nodes on the boundary | size |
//! |---|---|---|---|
//! | [`Graph::walked`] | every chart point of the boundary | the anchors | O(p) |
//! | [`Graph::shot`] | the ends of runs | the anchors, and where rays from nodes land | O(k log L) |
//!
//! ```
//! use tileable_geometry::{Region, Square};
//! use tileable_graph::Graph;
//!
//! let board: Region<Square> = "R1000 U1000 L1000 D1000".parse()?;
//! let (every_step, _) = Graph::walked::<i32>(&board);
//! let (corners_only, _) = Graph::shot(&board)?;
//! assert!(every_step.node_count() < 2 * 4000 && corners_only.node_count() < 400);
//! # Ok::<(), tileable_geometry::Error>(())
//! ```

mod cones;
mod edges;
mod gates;
mod graph;
mod inside;
mod lines;
mod list;
mod memory;
mod passages;
mod shoot;
mod sight;
mod stretch;
mod trail;
mod twist;
mod walk;

#[doc(hidden)]
pub use cones::{Cone, Crossing};
pub use edges::Edges;
pub use graph::{Graph, Height};
#[doc(hidden)]
pub use memory::zeroed;
#[doc(hidden)]
pub use sight::{Sight, Source};
pub use twist::Twist;
