//! Sorts the boundary's passages through blocks, and adds them up for each block.

use rayon::prelude::*;
use tileable_geometry::Point;

use crate::memory::zeroed;
use crate::trail::{FINE, Passage, TOGGLES};

/// The passages of one task.
const TASK: usize = 1 << 10;

/// What all passages through one block add up to.
pub(crate) struct Crossed {
    pub(crate) key: u64,
    pub(crate) anchors: u64,
    pub(crate) toggles: u64,
    pub(crate) fine: u64,
    pub(crate) visits: u32,
    /// The place of the block's first passage among all.
    pub(crate) first: u32,
}

/// The passages in the order of their blocks, by a radix sort. `size` bounds their points.
///
/// The highest digit goes first. Along the boundary it seldom changes, and the rest is then sorted in the cache.
pub(crate) fn sorted(parts: Vec<Vec<Passage>>, size: Point) -> Vec<Passage> {
    let count: usize = parts.iter().map(Vec::len).sum();
    let key_bits = 2 * ((size.x.max(size.y) >> 3) + 1).ilog2() + 2;
    let top_bits = (2 * (count / (4 * TASK) + 1).ilog2()).min(16).min(key_bits);
    let mut all = zeroed(Passage::default(), count);
    let ends = scatter(parts.iter().flatten(), &mut all, key_bits - top_bits, top_bits);
    drop(parts);

    let mut rest = &mut all[..];
    let buckets = ends.iter().filter_map(|&end| rest.split_off_mut(..end as usize - (count - rest.len())));
    let buckets: Vec<_> = buckets.filter(|bucket| bucket.len() > 1).collect();
    buckets.into_par_iter().for_each_init(Vec::new, |spare, bucket| {
        // Digits grow with the number of passages, so the number of passes is bounded.
        let passes = (key_bits - top_bits).div_ceil((bucket.len() + 16).ilog2().min(12));
        let width = (key_bits - top_bits).div_ceil(passes.max(1));
        for pass in 0..passes {
            spare.clear();
            spare.extend_from_slice(bucket);
            scatter(spare.iter(), bucket, pass * width, width);
        }
    });
    all
}

/// Sorts by one digit of the keys, by counting. Gives the end of each digit's passages.
fn scatter<'a>(
    from: impl Iterator<Item = &'a Passage> + Clone,
    to: &mut [Passage],
    shift: u32,
    width: u32,
) -> Vec<u32> {
    let digit = |passage: &Passage| (passage.key() >> shift) as usize & ((1 << width) - 1);
    let mut next = vec![0_u32; 1 << width];
    from.clone().for_each(|passage| next[digit(passage)] += 1);
    next.iter_mut().fold(0, |total, slot| total + std::mem::replace(slot, total));
    from.for_each(|passage| {
        let slot = &mut next[digit(passage)];
        to[*slot as usize] = *passage;
        *slot += 1;
    });
    next
}

/// The blocks that the boundary passes through, in order.
pub(crate) fn crossed(passages: &[Passage], marks: &[[u8; 2]]) -> Vec<Crossed> {
    let sum = |ends: &[u32]| {
        let (first, own) = (ends[0], &passages[ends[0] as usize..ends[1] as usize]);
        let mut block = Crossed { key: own[0].key(), anchors: 0, toggles: 0, fine: 0, visits: 0, first };
        for passage in own {
            for &[mark, _] in &marks[passage.visits()] {
                let [anchor, toggle, fine] = BITS[usize::from(mark)];
                (block.anchors, block.toggles) = (block.anchors | anchor, block.toggles ^ toggle);
                block.fine |= fine;
            }
            block.visits += passage.visits().len() as u32;
        }
        block
    };
    let (mut ends, mut count) = (zeroed(0, passages.len() + 1), 1);
    for (pair, end) in passages.windows(2).zip(1..) {
        (ends[count], count) = (end, count + usize::from(pair[0].key() != pair[1].key()));
    }
    ends[count] = passages.len() as u32;
    ends[..=count].par_windows(2).with_min_len(TASK).map(sum).collect()
}

/// For each mark, its bit among a block's anchors, toggles and fine anchors.
static BITS: [[u64; 3]; 256] = {
    let (mut bits, mut mark) = ([[0; 3]; 256], 0);
    while mark < 256 {
        let (toggles, fine) = (mark as u8 & TOGGLES != 0, mark as u8 & FINE != 0);
        bits[mark] = [1 << (mark & 63), (toggles as u64) << (mark & 63), (fine as u64) << (mark & 63)];
        mark += 1;
    }
    bits
};
