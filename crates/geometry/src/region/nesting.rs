//! Decides which loops are holes, and of which piece.
//!
//! From the leftmost edge in the lowest row of each loop, a ray goes left to the nearest other loop.
//! That loop begins earlier in reading order, so it is already settled, and its side facing the ray
//! tells whether the ray ran through the region.

use crate::ranks::{RankSet, SortedKeys};
use crate::walls::{Hit, Wall};
use crate::{Lattice, Loop};

/// Gives each loop its piece, and tells for each whether it has the region on its right.
pub(super) fn nest<L: Lattice>(loops: &mut [Loop<L>]) -> Vec<bool> {
    if let [only] = loops {
        return vec![only.is_hole()];
    }
    let mut rows: Vec<i64> = loops.iter().map(|each| each.bounds().min.y).collect();
    rows.sort_unstable();
    rows.dedup();
    let rows = SortedKeys::new(rows);

    let (mut walls, mut owners, mut probes) = (Vec::new(), Vec::new(), Vec::new());
    for (index, each) in loops.iter().enumerate() {
        let (bottom, mut leftmost) = (each.bounds().min.y, i64::MAX);
        for (wall, up) in each.path().walls() {
            let next_ray = rows.as_slice().get(rows.count_below(*wall.lines().start()));
            if next_ray.is_some_and(|row| wall.lines().contains(row)) {
                walls.push(wall);
                owners.push((index, up));
            }
            if *wall.lines().start() == bottom {
                leftmost = leftmost.min(wall.position(bottom));
            }
        }
        probes.push((bottom, leftmost, index));
    }
    probes.sort_unstable();
    let hits = nearest_on_left(&walls, &probes);

    let mut backwards = vec![false; loops.len()];
    for ((_, _, index), hit) in probes.into_iter().zip(hits) {
        // With the region on its left, a loop that goes down has the region towards greater x.
        let met = hit.map(|hit| owners[hit.wall]);
        let around = met.filter(|&(other, up)| up == backwards[other]).map(|(other, _)| loops[other].piece());
        backwards[index] = loops[index].is_hole() != around.is_some();
        loops[index].set_piece(around.unwrap_or(index));
    }
    backwards
}

/// For each probe, which has a row and a column, the nearest wall strictly left of it. The probes
/// come in the order of their rows.
///
/// Parallel walls keep their order from row to row, so there is one sweep for each of the few slopes.
fn nearest_on_left(walls: &[Wall], probes: &[(i64, i64, usize)]) -> Vec<Option<Hit>> {
    // The key grows from right to left.
    let mut order = Vec::from_iter((0..).zip(walls).map(|(index, wall)| (wall.slope(), -wall.position(0), index)));
    order.sort_unstable();
    let mut hits = vec![None; probes.len()];
    for parallel in order.chunk_by(|one, other| one.0 == other.0) {
        let slope = parallel[0].0;
        let keys = SortedKeys::new(parallel.iter().map(|&(_, key, _)| key).collect());
        let wall_at = |rank: usize| -> usize { parallel[rank].2 };
        let mut waiting = Vec::from_iter((0..parallel.len()).map(|rank| (*walls[wall_at(rank)].lines().start(), rank)));
        waiting.sort_unstable_by_key(|&(row, _)| row);
        let mut waiting = waiting.into_iter().peekable();

        let mut met = RankSet::new(parallel.len());
        for (&(row, column, _), nearest) in probes.iter().zip(&mut hits) {
            while let Some((_, rank)) = waiting.next_if(|&(first_row, _)| first_row <= row) {
                met.insert(rank);
            }
            let not_on_left = keys.count_below(slope * row - column + 1);
            while let Some(rank) = met.first_from(not_on_left) {
                let wall = wall_at(rank);
                if walls[wall].lines().contains(&row) {
                    *nearest = Some(Hit { position: walls[wall].position(row), wall }).max(*nearest);
                    break;
                }
                // A wall that the sweep has left behind stays in the set until a probe finds it.
                met.remove(rank);
            }
        }
    }
    hits
}
