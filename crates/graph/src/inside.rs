//! Drops the corners outside the region, a block at a time, before they become nodes.
//!
//! A point is inside if its line of family 0 has entered the interior more often than it has left.
//! That parity is passed on between *groups* of 8 × 8 blocks in order, and within them in parallel.

use rayon::prelude::*;
use tileable_subdivision::{Block, Coordinate, FIRST_COLUMN};

use crate::graph::SQUARE;
use crate::list::Batch;
use crate::passages::Crossed;

/// The lines of a group. Bit `8y + r` stands for line `y` of the blocks in row `r`.
type Lines = u64;

/// A block's row in its group.
#[inline]
fn row(key: u64) -> u64 {
    key >> 1 & 1 | key >> 2 & 2 | key >> 3 & 4
}

/// For each point of a block, whether its line has an odd number of these points up to it.
#[inline]
fn odd_so_far(mut set: u64) -> u64 {
    set ^= set << 1 & !FIRST_COLUMN;
    set ^= set << 2 & !(3 * FIRST_COLUMN);
    set ^ set << 4 & !(15 * FIRST_COLUMN)
}

/// The corners in the region. Batches hold whole groups, and `height` bounds the region's points.
pub(crate) fn keep_inside(corners: Vec<Vec<Block<i32>>>, crossed: &[Crossed], height: i64) -> Vec<Batch> {
    let own = |blocks: &[Block<i32>]| &crossed[crossed.partition_point(|block| block.key < blocks[0].key)..];
    let mut groups: Vec<_> = corners.par_iter().map(|blocks| toggled(blocks, own(blocks))).collect();
    let mut open = vec![0; height as usize / 64 + 2];
    for (row, lines) in groups.iter_mut().flatten() {
        let open = &mut open[(*row).min(height as usize / 64 + 1)];
        (*lines, *open) = (*open, *open ^ *lines);
    }
    (corners, groups).into_par_iter().map(|(blocks, groups)| kept(own(&blocks), blocks, &groups)).collect()
}

/// The row of each group, and the lines that it takes into or out of the interior.
fn toggled(blocks: &[Block<i32>], mut crossed: &[Crossed]) -> Vec<(usize, Lines)> {
    // A group's first block is at its least corner.
    let groups = blocks.iter().filter(|block| block.key & 63 == 0).map(|first| {
        let mut lines = 0;
        while let [block, rest @ ..] = crossed
            && block.key >> 6 == first.key >> 6
        {
            (lines, crossed) = (lines ^ (odd_so_far(block.toggles) >> 7 & FIRST_COLUMN) << row(block.key), rest);
        }
        (i32::point(first.key >> 6).y as usize, lines)
    });
    groups.collect()
}

/// `groups` has the lines that are in the interior when they reach each group.
fn kept(mut crossed: &[Crossed], mut blocks: Vec<Block<i32>>, groups: &[(usize, Lines)]) -> Batch {
    const BLOCKS: u64 = (SQUARE * SQUARE / 64) as u64;
    let first_passage = crossed.first().map_or(0, |block| block.first as usize);
    let (mut groups, mut open, mut nodes, mut squares) = (groups.iter(), 0, 0, Vec::new());
    blocks.retain_mut(|Block { key, set }| {
        if *key & 63 == 0 {
            open = groups.next().expect("an entry for each group").1;
        }
        let (entering, before) = (open >> row(*key) & FIRST_COLUMN, nodes);
        if let [own, rest @ ..] = crossed
            && own.key == *key
        {
            let inside = odd_so_far(own.toggles ^ entering);
            open ^= (entering ^ inside >> 7 & FIRST_COLUMN) << row(*key);
            (*set, crossed) = (*set & (inside | own.anchors), rest);
            nodes += (*set & !own.anchors).count_ones() + own.visits;
        } else if entering != 0 {
            nodes += set.count_ones();
        }
        if nodes > before && squares.last().is_none_or(|&(last, _)| last != *key / BLOCKS) {
            squares.push((*key / BLOCKS, before));
        }
        nodes > before
    });
    Batch { blocks, first_passage, nodes: nodes as usize, squares }
}
