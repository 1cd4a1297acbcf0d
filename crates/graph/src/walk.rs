//! The nodes of the perimeter method, from the [trail](crate::trail) of the boundary.
//!
//! Only the boundary's passages through blocks are sorted, and the corners outside the region are
//! dropped a block at a time, before they become nodes.

use tileable_geometry::{Lattice, Region, chart, limits};
use tileable_subdivision::{Block, Quadtree};

use crate::inside::keep_inside;
use crate::lines::Lines;
use crate::list::list;
use crate::passages::{crossed, sorted};
use crate::trail::walk;
use crate::{Graph, Height, Twist};

/// The greatest extent in the chart for which weights and heights fit in 32 bits.
const EXTENT: i64 = 1 << 27;

impl<L: Lattice> Graph<L, i32> {
    /// The graph with every chart point of the boundary as an anchor, and its boundary heights, in
    /// O(p) time. `H` may be `i32` if the region has no holes.
    ///
    /// # Panics
    /// If the perimeter is past the step limit, or if the region's extent in the chart is over 2^27
    /// or over 4p + 1024. No single piece within the step limit is that wide.
    pub fn walked<H: Height>(region: &Region<L>) -> (Self, Vec<H>) {
        let (bounds, twist) = (chart::bounds(region), Twist::new(region));
        let (origin, size) = (bounds.min, bounds.max - bounds.min);
        assert!(region.perimeter() <= limits::STEPS, "the region is too large to walk");
        assert!(
            size.x.max(size.y) <= EXTENT.min(4 * region.perimeter() as i64 + 1024),
            "the region is too scattered to walk"
        );

        let (trail, passages) = walk::<L, H>(region, origin, &twist);
        let passages = sorted(passages, size);
        let crossed = crossed(&passages, &trail.marks);
        let tree = Quadtree::from_blocks(crossed.iter().map(|block| Block { key: block.key, set: block.anchors }));
        let corners = tree.corners_splitting(|index| crossed[index].fine);
        let batches = keep_inside(corners, &crossed, size.y);
        drop(crossed);
        let (nodes, heights) = list(&batches, &passages, &trail, region.loops().len() > 1);
        drop((batches, passages, trail));

        let lines = [(0, size.y), (0, size.x), (-size.y, size.x + size.y)];
        let lines = lines.map(|(first, count)| Lines::All { first, count: count as usize })[..L::FAMILIES].to_vec();
        (Self { origin, tree, nodes, lines, twist, gates: None }, heights)
    }
}
