//! Turns blocks of corners, and the boundary's visits to them, into nodes.

use rayon::prelude::*;
use tileable_subdivision::{Block, bits};

use crate::Height;
use crate::graph::{INTERIOR, Nodes, PINCH};
use crate::memory::zeroed;
use crate::trail::{Passage, Trail};

/// The point of each bit of a block.
const PLACES: [[i32; 2]; 64] = {
    let (mut places, mut bit) = ([[0; 2]; 64], 0);
    while bit < 64 {
        (places[bit], bit) = ([bit as i32 & 7, bit as i32 >> 3], bit + 1);
    }
    places
};

/// Some blocks of corners in the region.
pub(crate) struct Batch {
    pub(crate) blocks: Vec<Block<i32>>,
    pub(crate) first_passage: usize,
    pub(crate) nodes: usize,
    /// Each [square](crate::graph::SQUARE) with nodes, and the first of them in this batch.
    pub(crate) squares: Vec<(u64, u32)>,
}

/// Lists the nodes of the blocks, and their boundary heights.
pub(crate) fn list<H: Height>(
    batches: &[Batch],
    passages: &[Passage],
    trail: &Trail<H>,
    several_loops: bool,
) -> (Nodes<i32>, Vec<H>) {
    let (mut total, mut squares, mut last) = (0, Vec::new(), u64::MAX);
    for batch in batches {
        let new = batch.squares.iter().filter(|&&(square, _)| std::mem::replace(&mut last, square) != square);
        squares.extend(new.map(|&(_, first)| total as u32 + first));
        total += batch.nodes;
    }
    let loops = zeroed(0, if several_loops { total } else { 0 });
    let mut nodes = Nodes { points: zeroed([0; 2], total), flags: zeroed(0, total), loops, squares };
    let mut heights = zeroed(H::zero(), total);

    fn shares<'a, T>(mut all: &'a mut [T], batches: &[Batch]) -> Vec<&'a mut [T]> {
        batches.iter().map(|batch| all.split_off_mut(..batch.nodes).unwrap_or_default()).collect()
    }
    let (points, flags) = (shares(&mut nodes.points, batches), shares(&mut nodes.flags, batches));
    let tasks = (batches, points, flags, shares(&mut nodes.loops, batches), shares(&mut heights, batches));
    tasks.into_par_iter().for_each(|(batch, points, flags, loops, heights)| {
        list_batch(&batch.blocks, &passages[batch.first_passage..], trail, Share { points, flags, loops, heights });
    });
    (nodes, heights)
}

/// The nodes of one batch. `loops` may be empty.
struct Share<'a, H> {
    points: &'a mut [[i32; 2]],
    flags: &'a mut [u8],
    loops: &'a mut [u32],
    heights: &'a mut [H],
}

fn list_batch<H: Height>(blocks: &[Block<i32>], mut passages: &[Passage], trail: &Trail<H>, share: Share<'_, H>) {
    let Share { points, flags, loops, heights } = share;
    let (flags, heights) = (&mut flags[..points.len()], &mut heights[..points.len()]);
    let inner = (H::unknown(), INTERIOR, 0);
    let visits = |passage: &Passage| {
        let (visits, loop_index) =
            (trail.marks[passage.visits()].iter().zip(&trail.heights[passage.visits()]), passage.loop_index);
        visits.map(move |(&[mark, flags], &height)| (mark & 63, (height, flags, loop_index)))
    };
    // The height, flags and loop of each point of the block.
    let mut visited = [inner; 64];
    let mut count = 0;
    for block in blocks {
        let origin = block.origin();
        let mut add = |bit: u8, (height, own_flags, loop_index): (H, u8, u32)| {
            let [x, y] = PLACES[usize::from(bit & 63)];
            points[count] = [origin.x + x, origin.y + y];
            (flags[count], heights[count]) = (own_flags, height);
            if let Some(slot) = loops.get_mut(count) {
                *slot = loop_index;
            }
            count += 1;
        };
        let (own, mut anchors, mut visit_count) = (passages, 0_u64, 0);
        while let [passage, rest @ ..] = passages
            && passage.key() == block.key
        {
            visits(passage).for_each(|(bit, visit)| (visited[usize::from(bit)], anchors) = (visit, anchors | 1 << bit));
            (passages, visit_count) = (rest, visit_count + passage.visits().len());
        }
        if visit_count == 0 || visit_count == anchors.count_ones() as usize {
            bits(block.set).for_each(|bit| add(bit, std::mem::replace(&mut visited[usize::from(bit & 63)], inner)));
            continue;
        }
        // A pinch has several visits.
        let own = own[..own.len() - passages.len()].iter().flat_map(visits);
        let mut all: Vec<_> = own.chain(bits(block.set & !anchors).map(|bit| (bit, inner))).collect();
        all.sort_unstable_by_key(|node| node.0);
        for together in all.chunk_by(|a, b| a.0 == b.0) {
            let pinch = if together.len() > 1 { PINCH } else { 0 };
            together.iter().for_each(|&(bit, (height, flags, index))| add(bit, (height, flags | pinch, index)));
        }
        visited = [inner; 64];
    }
}
