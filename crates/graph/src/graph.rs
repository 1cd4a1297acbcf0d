//! The graph's storage.

use std::ops::Range;

use num_traits::{PrimInt, Signed};
use tileable_geometry::chart::Heading;
use tileable_geometry::{Lattice, Point};
use tileable_subdivision::{Coordinate, Quadtree};

use crate::Twist;
use crate::gates::Gates;
use crate::lines::Lines;

/// The width of heights.
pub trait Height: PrimInt + Signed + Default + From<i32> + Into<i128> + Send + Sync + 'static {
    /// A value that is known to fit.
    fn narrow(value: i128) -> Self;

    /// What stands for the boundary height of a node in the interior: half the greatest value.
    fn unknown() -> Self {
        Self::max_value() >> 1
    }
}

macro_rules! heights {
    ($($width:ty),*) => {$(
        impl Height for $width {
            #[inline]
            fn narrow(value: i128) -> Self {
                debug_assert!(Self::try_from(value).is_ok(), "{value} needs a wider height");
                value as Self
            }
        }
    )*};
}
heights!(i32, i64, i128);

/// The flag of a node on the boundary. The lower bits are the headings that lead into the interior.
pub(crate) const BOUNDARY: u8 = 0x80;

/// The flag of a node of a walked graph that shares its point with another.
pub(crate) const PINCH: u8 = 0x40;

/// The flags of a node in the interior.
pub(crate) const INTERIOR: u8 = 0x3f;

/// The side of the squares whose nodes a [`Cone`](crate::Cone) sorts together.
pub(crate) const SQUARE: usize = 256;

/// The nodes, in an order in which each comes after those below it and on its left.
pub(crate) struct Nodes<C> {
    pub(crate) points: Vec<[C; 2]>,
    pub(crate) flags: Vec<u8>,
    /// The loop of each node on the boundary. Empty if the region has only one.
    pub(crate) loops: Vec<u32>,
    /// In a walked graph, the first node of each aligned square of side [`SQUARE`] that has any.
    pub(crate) squares: Vec<u32>,
}

/// The graph of a region.
///
/// Nodes are numbered from 0 by 8 × 8 blocks in Morton's order. Their points are chart points less
/// the graph's [`origin`](Self::origin), so that they are not negative.
///
/// The constructors also give each node's boundary height, relative to the first vertex of its loop
/// and with the jumps of the [`Twist`]. A node in the interior has [`Height::unknown`].
pub struct Graph<L, C: Coordinate> {
    pub(crate) origin: Point,
    pub(crate) tree: Quadtree<C>,
    pub(crate) nodes: Nodes<C>,
    pub(crate) lines: Vec<Lines>,
    pub(crate) twist: Twist<L>,
    pub(crate) gates: Option<Gates>,
}

impl<L: Lattice, C: Coordinate> Graph<L, C> {
    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.nodes.points.len()
    }

    /// The chart point from which the nodes' points are measured.
    pub fn origin(&self) -> Point {
        self.origin
    }

    /// The subdivision whose corners the nodes are, measured from the origin too.
    pub fn quadtree(&self) -> &Quadtree<C> {
        &self.tree
    }

    /// The jumps that the boundary heights include.
    pub fn twist(&self) -> &Twist<L> {
        &self.twist
    }

    /// A node's point.
    #[inline]
    pub fn point(&self, node: u32) -> Point {
        let [x, y] = self.nodes.points[node as usize];
        Point::new(x.into(), y.into())
    }

    /// A node's vertex in the lattice.
    pub fn vertex(&self, node: u32) -> Point {
        L::from_chart(self.origin + self.point(node))
    }

    /// The index of the loop on which a node lies, if it lies on the boundary.
    #[inline]
    pub fn loop_of(&self, node: u32) -> Option<usize> {
        (self.nodes.flags[node as usize] & BOUNDARY != 0)
            .then(|| self.nodes.loops.get(node as usize).map_or(0, |&index| index as usize))
    }

    /// Whether a step from a node leads into the region's interior, and so to another node.
    #[inline]
    pub fn is_open(&self, node: u32, heading: Heading) -> bool {
        self.nodes.flags[node as usize] & heading.bit() != 0
    }

    /// The points of a range of nodes, each with whether a step from it leads into the interior.
    #[inline]
    #[doc(hidden)]
    pub fn looking(
        &self,
        nodes: Range<usize>,
        heading: Heading,
    ) -> impl DoubleEndedIterator<Item = (Point<C>, bool)> + ExactSizeIterator {
        let each = self.nodes.points[nodes.clone()].iter().zip(&self.nodes.flags[nodes]);
        each.map(move |(&[x, y], flags)| (Point::new(x, y), flags & heading.bit() != 0))
    }
}
