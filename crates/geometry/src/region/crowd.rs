//! [Nesting](super::nesting) for a crowd of small loops, with no list of their walls.
//!
//! The rays are the same, but it is they that are sorted. Each wall is shown to the first ray on its
//! right in every row that it crosses. No later ray can reach it, for that ray starts at a wall.

use crate::{Error, Lattice, Loop, memory};

/// The least number of loops at which memory matters.
const CROWD: usize = 1 << 10;

/// The most rows that a run may cross, on average. It keeps the time within O(k log k) for k runs.
const ROWS_A_RUN: u128 = 8;

/// Whether the loops are many, and their runs short.
pub(super) fn is_crowd<L: Lattice>(loops: &[Loop<L>]) -> bool {
    let runs = || loops.iter().flat_map(|each| each.path().runs());
    let rows = || runs().map(|run| u128::from(run.vector::<L>().y.unsigned_abs())).sum::<u128>();
    loops.len() >= CROWD && rows() <= ROWS_A_RUN * runs().count() as u128
}

/// A ray that goes left from a loop's first edge in reading order.
struct Ray {
    row: i64,
    column: i64,
    /// The position of the nearest wall so far, or [`NO_WALL`].
    hit: i64,
    /// That wall's loop, doubled, plus 1 if the wall goes up.
    hit_side: u32,
    from: u32,
}

const NO_WALL: i64 = i64::MIN;

/// The row and the column at which a loop's ray starts. They compare in reading order.
fn foot<L: Lattice>(each: &Loop<L>) -> (i64, i64) {
    let feet = each.path().walls().map(|(wall, _)| (*wall.lines().start(), wall.position(*wall.lines().start())));
    feet.min().expect("a loop crosses a row")
}

/// Gives each loop its piece, and tells for each whether it has the region on its right.
///
/// The rays would be a fifth of all memory, so they are shot in two halves.
pub(super) fn nest<L: Lattice>(loops: &mut [Loop<L>]) -> Result<Vec<bool>, Error> {
    /// One loop in so many helps to find the middle. It is prime, so as not to fall in with a pattern.
    const SAMPLED: usize = 61;
    let mut feet = Vec::from_iter(loops.iter().step_by(SAMPLED).map(foot));
    feet.sort_unstable();
    let middle = feet[feet.len() / 2];

    let mut backwards = vec![false; loops.len()];
    let early = loops.iter().filter(|each| foot(each) < middle).count();
    let mut rays = memory::with_capacity(early.max(loops.len() - early))?;
    for is_early in [true, false] {
        let all = loops.iter().map(foot).enumerate();
        let half = all.filter(|&(_, foot)| (foot < middle) == is_early);
        rays.extend(half.map(|(index, (row, column))| Ray {
            row,
            column,
            hit: NO_WALL,
            hit_side: 0,
            from: narrow(index),
        }));
        rays.sort_unstable_by_key(|ray| (ray.row, ray.column));
        shoot(loops, &mut rays);
        for ray in rays.drain(..) {
            let (other, up) = (ray.hit_side as usize / 2, ray.hit_side % 2 == 1);
            // With the region on its left, a loop that goes down has the region towards greater x.
            let is_hole = ray.hit != NO_WALL && up == backwards[other];
            let index = ray.from as usize;
            backwards[index] = loops[index].is_hole() != is_hole;
            loops[index].set_piece(if is_hole { loops[other].piece() } else { index });
        }
    }
    Ok(backwards)
}

fn narrow(index: usize) -> u32 {
    u32::try_from(index).expect("fewer than 2^31 loops")
}

/// Finds the wall that each ray hits. They are in reading order.
fn shoot<L: Lattice>(loops: &[Loop<L>], rays: &mut [Ray]) {
    for (index, each) in loops.iter().enumerate() {
        for (wall, up) in each.path().walls() {
            let (mut row, last) = wall.lines().into_inner();
            while row <= last {
                let position = wall.position(row);
                let next = rays.partition_point(|ray| (ray.row, ray.column) <= (row, position));
                let Some(ray) = rays.get_mut(next) else { break };
                if ray.row == row && ray.hit < position {
                    ray.hit = position;
                    ray.hit_side = narrow(2 * index + usize::from(up));
                }
                row = ray.row.max(row + 1);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use tileable_testkit::Rng;

    use crate::region::nesting;
    use crate::{Cell, Lattice, Loop, Region, Square, Triangular};

    #[test]
    fn it_agrees_with_the_general_method_and_with_tracing() {
        fn on<L: Lattice>() {
            let rng = &mut Rng::new(1);
            for round in 0..200 {
                let cells = (0..900).filter(|_| !rng.one_in(2 + round % 5)).map(|at| Cell::<L>::at(at % 30, at / 30));
                let traced = Region::from_cells(cells).unwrap();
                let mut loops = traced.loops().to_vec();
                let reversed = Vec::from_iter(loops.iter().map(|_| rng.one_in(2)));
                for (each, &is_reversed) in loops.iter_mut().zip(&reversed) {
                    each.set_piece(0);
                    if is_reversed {
                        each.reverse();
                    }
                }
                let mut general = loops.clone();
                assert_eq!(super::nest(&mut loops).unwrap(), reversed);
                assert_eq!(nesting::nest(&mut general), reversed);
                for found in [loops, general] {
                    assert!(found.iter().map(Loop::piece).eq(traced.loops().iter().map(Loop::piece)), "{traced}");
                }
            }
        }
        on::<Square>();
        on::<Triangular>();
    }
}
