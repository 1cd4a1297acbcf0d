//! The nodes of the perimeter method, from the [trail](crate::trail) of the boundary.
//!
//! Only the boundary's passages through blocks are sorted, and the corners outside the region are
//! dropped a block at a time, before they become nodes.

use std::hint::select_unpredictable;

use rayon::prelude::*;
use tileable_geometry::{Lattice, Point, Region, chart, limits};
use tileable_subdivision::{Block, Coordinate, Quadtree};

use crate::graph::SQUARE;
use crate::lines::Lines;
use crate::list::{Batch, list};
use crate::memory::zeroed;
use crate::trail::{FINE, Passage, TOGGLES, walk};
use crate::{Graph, Height, Twist};

/// The greatest extent in the chart for which weights and heights fit in 32 bits.
const EXTENT: i64 = 1 << 27;

/// What all passages through one block add up to.
struct Crossed {
    key: u64,
    anchors: u64,
    toggles: u64,
    fine: u64,
    visits: u32,
    passages: u32,
}

impl Crossed {
    const NONE: Self = Self { key: u64::MAX, anchors: 0, toggles: 0, fine: 0, visits: 0, passages: 0 };
}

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
        let (batches, squares) = keep_inside(corners, &crossed, size.y);
        drop(crossed);
        let (nodes, heights) = list(&batches, squares, &passages, &trail, region.loops().len() > 1);
        drop((batches, passages, trail));

        let lines = [(0, size.y), (0, size.x), (-size.y, size.x + size.y)];
        let lines = lines.map(|(first, count)| Lines::All { first, count: count as usize })[..L::FAMILIES].to_vec();
        (Self { origin, tree, nodes, lines, twist, gates: None }, heights)
    }
}

/// The passages in the order of their blocks, by a radix sort.
fn sorted(mut passages: Vec<Passage>, size: Point) -> Vec<Passage> {
    // Digits grow with the number of passages, so the number of passes is bounded.
    let key_bits = 2 * ((size.x.max(size.y) >> 3) + 1).ilog2() + 2;
    let passes = key_bits.div_ceil((passages.len() + 16).ilog2().min(13));
    let width = key_bits.div_ceil(passes);
    let mut moved = vec![Passage::default(); passages.len()];
    for pass in 0..passes {
        let digit = |passage: &Passage| (passage.key() >> (pass * width)) as usize & ((1 << width) - 1);
        let mut next = vec![0_u32; 1 << width];
        passages.iter().for_each(|passage| next[digit(passage)] += 1);
        next.iter_mut().fold(0, |total, slot| total + std::mem::replace(slot, total));
        for passage in &passages {
            let slot = &mut next[digit(passage)];
            moved[*slot as usize] = *passage;
            *slot += 1;
        }
        std::mem::swap(&mut passages, &mut moved);
    }
    passages
}

/// The blocks that the boundary passes through, in order.
fn crossed(passages: &[Passage], marks: &[[u8; 2]]) -> Vec<Crossed> {
    let sum = |own: &[Passage]| {
        let mut block = Crossed { key: own[0].key(), passages: own.len() as u32, ..Crossed::NONE };
        for passage in own {
            for &[mark, _] in &marks[passage.visits()] {
                block.anchors |= 1 << (mark & 63);
                block.toggles ^= u64::from(mark & TOGGLES != 0) << (mark & 63);
                block.fine |= u64::from(mark & FINE != 0) << (mark & 63);
            }
            block.visits += passage.visits().len() as u32;
        }
        block
    };
    let ends_here = |end: usize| passages.get(end).is_none_or(|next| next.key() != passages[end - 1].key());
    let (mut ends, mut count) = (zeroed(0, passages.len() + 1), 1);
    for end in 1..=passages.len() {
        (ends[count], count) = (end as u32, count + usize::from(ends_here(end)));
    }
    let blocks = ends[..count].par_windows(2).with_min_len(512);
    blocks.map(|ends| sum(&passages[ends[0] as usize..ends[1] as usize])).collect()
}

/// Drops the corners outside the region. Also gives the first node of each [`SQUARE`].
fn keep_inside(corners: Vec<Vec<Block<i32>>>, crossed: &[Crossed], height: i64) -> (Vec<Batch>, Vec<u32>) {
    const FIRST_COLUMN: u64 = 0x0101_0101_0101_0101;
    const BLOCKS: u64 = (SQUARE * SQUARE / 64) as u64;
    // For each row of blocks, the lines that are in the interior after the last block so far.
    let mut open = zeroed(0_u64, height as usize / 8 + 2);
    let (mut next, mut passages, mut nodes, mut squares, mut square) = (0, 0, 0, Vec::new(), u64::MAX);
    let batches = corners.into_iter().map(|mut blocks| {
        let (first_passage, first_node, mut kept) = (passages, nodes, 0);
        for index in 0..blocks.len() {
            let Block { key, mut set } = blocks[index];
            let own = crossed.get(next).unwrap_or(&Crossed::NONE);
            next += usize::from(own.key == key);
            let own = select_unpredictable(own.key == key, own, &Crossed::NONE);
            let row = (i32::point(key).y as usize).min(open.len() - 1);
            let mut inside = own.toggles ^ open[row];
            inside ^= inside << 1 & !FIRST_COLUMN;
            inside ^= inside << 2 & !(3 * FIRST_COLUMN);
            inside ^= inside << 4 & !(15 * FIRST_COLUMN);
            open[row] = inside >> 7 & FIRST_COLUMN;
            set &= inside | own.anchors;
            if (key / BLOCKS != square) & (set != 0) {
                square = key / BLOCKS;
                squares.push(nodes);
            }
            (blocks[kept], kept) = (Block { key, set }, kept + usize::from(set != 0));
            (passages, nodes) = (passages + own.passages, nodes + (set & !own.anchors).count_ones() + own.visits);
        }
        blocks.truncate(kept);
        Batch { blocks, first_passage: first_passage as usize, nodes: (nodes - first_node) as usize }
    });
    (batches.collect(), squares)
}
