//! Repeated vertices of paths with short runs, found by walking them through 8 × 8 blocks of bits.

use std::ops::Range;

use super::passages::{Marked, walk};
use super::{Visit, check_apart, edge_set};
use crate::packed::Packed;
use crate::path::Place;
use crate::{Error, Lattice, Loop, Milestone, Region, Threads, Window, counting, memory};

/// Whether the blocks within these bounds can be numbered in 64 bits.
pub(super) fn fits(bounds: Window) -> bool {
    (bounds.max.x - bounds.min.x).max(bounds.max.y - bounds.min.y) < 1 << 31
}

/// The runs that one task walks.
const TASK: usize = 32 * Milestone::RUNS;

/// Sorts by block: by counting into bands of rows, and then within each band.
fn sorted<'a>(
    passages: impl Iterator<Item = &'a Marked> + Clone,
    blocks: Range<u64>,
    about: usize,
) -> Result<Vec<Marked>, Error> {
    let shift = ((blocks.end - blocks.start) / (about as u64 + 1)).max(Packed::BLOCK_ROW).ilog2();
    let band = |(Packed(block), _): &Marked| ((block - blocks.start) >> shift) as usize;
    let passages = passages.filter(|(Packed(block), _)| blocks.contains(block));
    let mut cursors = vec![0; ((blocks.end - blocks.start) >> shift) as usize + 1];
    let mut sorted = memory::filled(Marked::default(), counting::tally(passages.clone().map(band), &mut cursors))?;
    counting::scatter(passages.copied(), band, &mut cursors, &mut sorted);
    sorted.chunk_by_mut(|a, b| band(a) == band(b)).for_each(|band| band.sort_unstable_by_key(|passage| passage.0));
    Ok(sorted)
}

/// The blocks that hold a repeated vertex, in order, each with the set of those vertices.
fn repeated<L: Lattice>(region: &Region<L>, threads: Threads) -> Result<Vec<Marked>, Error> {
    let bounds = region.bounds();
    // The lists of passages grow in small steps that cannot fail, to one for every few runs.
    memory::check(region.run_count() as u128 / 4 * size_of::<Marked>() as u128)?;
    // A walk is a loop and a part of it, by their indices.
    let mut walks = memory::with_capacity(region.loops().len() + region.run_count() / TASK)?;
    for (index, each) in (0_u32..).zip(region.loops()) {
        walks.extend((0..each.path().runs().len().div_ceil(TASK) as u32).map(|part| (index, part)));
    }
    let start_and_runs = |&(index, part): &(u32, u32)| {
        let each = &region.loops()[index as usize];
        let first = part as usize * TASK;
        let start = each.milestone(first / Milestone::RUNS).expect("each group of runs has a milestone");
        let runs = &each.path().runs()[first..];
        (Packed::new(start.vertex - bounds.min), &runs[..runs.len().min(TASK)])
    };
    let tasks: Vec<_> = walks.chunks((walks.len() * TASK / region.run_count()).max(1)).collect();
    let walked = threads.map(tasks.len(), |task| walk::<L>(tasks[task].iter().map(start_and_runs)));

    // Each task now takes a range of rows.
    let ranges = tasks.len().div_ceil(4).min(4);
    drop(walks);
    let width = (Packed::new(bounds.max - bounds.min).0 / ranges as u64 + 1).next_multiple_of(Packed::BLOCK_ROW);
    let between = threads.map(ranges, |range| {
        let blocks = range as u64 * width..(range as u64 + 1) * width;
        let near = walked.iter().filter(|each| *each.blocks.start() < blocks.end && *each.blocks.end() >= blocks.start);
        let near: Vec<_> = near.map(|each| &each.passages[..]).collect();
        let about = near.iter().map(|passages| passages.len()).sum();
        let sorted = sorted(near.iter().copied().flatten(), blocks, about)?;
        let twice =
            |same: &[Marked]| same.iter().fold((0, 0), |(once, twice), &(_, set)| (once | set, twice | (once & set))).1;
        let blocks = sorted.chunk_by(|a, b| a.0 == b.0).map(|same| (same[0].0, twice(same)));
        Ok(blocks.filter(|block| block.1 != 0).collect())
    });
    let between = between.into_iter().collect::<Result<Vec<Vec<_>>, Error>>()?;
    let mut repeated: Vec<_> = walked.into_iter().map(|each| each.repeated).chain(between).flatten().collect();
    repeated.sort_unstable();
    Ok(repeated
        .chunk_by(|a, b| a.0 == b.0)
        .map(|same| (same[0].0, same.iter().fold(0, |set, each| set | each.1)))
        .collect())
}

/// Every visit to a repeated vertex, in the order of the paths, or the first fault along them.
pub(super) fn repeated_visits<L: Lattice>(region: &Region<L>, threads: Threads) -> Result<Vec<Visit>, Error> {
    let (blocks, bounds) = (repeated(region, threads)?, region.bounds());
    if blocks.is_empty() {
        return Ok(Vec::new());
    }
    let mut firsts: Vec<u32> = blocks.iter().map(|&(_, set)| set.count_ones()).collect();
    let count = counting::starts(&mut firsts);
    // The edges of the earlier visits to each repeated vertex. A fourth visit must share an edge.
    let mut earlier = vec![[0_u8; 3]; count];
    // Most pinches have two visits.
    let mut visits = memory::with_capacity(2 * count)?;
    let mut current = (Packed::NO_BLOCK, None);
    for (index, path) in region.loops().iter().map(Loop::path).enumerate() {
        for (run_index, (from, run)) in path.sides().enumerate() {
            for offset in 0..run.steps() {
                let vertex = from + run.offset::<L>(offset);
                let at = Packed::new(vertex - bounds.min);
                let (block, bit) = (at.block(), 1 << at.bit());
                if block != current.0 {
                    current = (block, blocks.binary_search_by_key(&block, |each| each.0).ok());
                }
                let Some(found) = current.1.filter(|&found| blocks[found].1 & bit != 0) else { continue };
                let place = Place { run: run_index, offset };
                let edges = edge_set::<L>(path.turn_at(place));
                let earlier = &mut earlier[(firsts[found] + (blocks[found].1 & (bit - 1)).count_ones()) as usize];
                earlier.iter().try_for_each(|&other| check_apart::<L>(vertex, edges, other))?;
                *earlier = [edges, earlier[0], earlier[1]];
                memory::grow(&mut visits, 1)?;
                visits.push(Visit { path: index, place, vertex });
            }
        }
    }
    Ok(visits)
}
