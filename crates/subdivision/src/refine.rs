//! The corners of one layer of the quadtree, from those of the layer above it and its own anchors.
//!
//! Each corner above is the origin of a block here, and every block with a corner is one of these.

use num_traits::{AsPrimitive, Zero};
use rayon::prelude::*;

use crate::block::{corners_round, in_morton_order};
use crate::{Block, Coordinate, bits};

/// The blocks above whose children make a batch.
const PARENTS: usize = 128;

/// Below this many blocks with anchors, handing work to another thread costs more than it saves.
const PARALLEL: usize = 512;

/// The blocks in batches. `fine` gives the anchors that split a square of side 2, by their block's index.
pub(crate) fn refine<C: Coordinate>(
    above: &[Block<C>],
    anchors: &[Block<C>],
    fine: &(impl Fn(usize) -> u64 + Sync),
) -> Vec<Vec<Block<C>>> {
    let together = if anchors.len() < PARALLEL { usize::MAX } else { 1 };
    let each = above.par_chunks(PARENTS).with_min_len(together).map(|parents| batch(parents, anchors, fine));
    let (mut batches, beyond): (Vec<_>, Vec<_>) = each.unzip();
    for stray in beyond.into_iter().flatten() {
        let index = batches.partition_point(|batch| batch[0].key <= stray.key) - 1;
        add(&mut batches[index], 0, stray);
    }
    batches
}

/// The children of some blocks, and the corners that belong to later batches.
fn batch<C: Coordinate>(
    parents: &[Block<C>],
    anchors: &[Block<C>],
    fine: impl Fn(usize) -> u64,
) -> (Vec<Block<C>>, Vec<Block<C>>) {
    let mut blocks = Vec::with_capacity(parents.iter().map(|block| block.set.count_ones() as usize).sum());
    let mut index = anchors.partition_point(|anchor| anchor.key >> 6 < parents[0].key);
    let (x_bits, mut strays) = (!C::Key::zero() / C::Key::from(3), Vec::new());
    // The index of each child of the current parent.
    let mut children = [0; 64];
    for parent in parents {
        for child in bits(in_morton_order(parent.set)) {
            children[usize::from(child & 63)] = blocks.len();
            blocks.push(Block { key: parent.key << 6 | C::Key::from(child), set: 1 });
        }
        while let Some(anchor) = anchors.get(index).filter(|anchor| anchor.key >> 6 == parent.key) {
            // Filling the other coordinate's bits lets the carry pass over them.
            let next = |axis: C::Key| ((anchor.key | !axis) + C::Key::from(1)) & axis | anchor.key & !axis;
            let [own, right, above] = corners_round(anchor.set, anchor.set & fine(index));
            for (key, set) in [(anchor.key, own), (next(x_bits), right), (next(!x_bits), above)] {
                match key >> 6 == parent.key {
                    true => blocks[children[key.as_() & 63]].set |= set,
                    false => strays.push((Block { key, set }, blocks.len())),
                }
            }
            index += 1;
        }
    }
    let (last, mut beyond) = (blocks[blocks.len() - 1].key, Vec::new());
    for (stray, from) in strays {
        if stray.key <= last { add(&mut blocks, from, stray) } else { beyond.push(stray) }
    }
    (blocks, beyond)
}

/// Adds points to the block with their key, in time logarithmic in its distance after `from`.
#[inline]
fn add<C: Coordinate>(blocks: &mut [Block<C>], mut from: usize, stray: Block<C>) {
    let mut reach = 32;
    while blocks.get(from + reach).is_some_and(|block| block.key <= stray.key) {
        (from, reach) = (from + reach, 2 * reach);
    }
    from += blocks[from..blocks.len().min(from + reach)].partition_point(|block| block.key < stray.key);
    blocks[from].set |= stray.set;
}
