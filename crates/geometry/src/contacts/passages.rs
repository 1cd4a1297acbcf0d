//! Walks runs through 8 × 8 blocks of bits. Consecutive vertices within one block make a *passage*.

use std::hint::select_unpredictable;
use std::ops::RangeInclusive;

use crate::packed::Packed;
use crate::{Lattice, Run};

/// A block, and a set of its vertices.
pub(super) type Marked = (Packed, u64);

/// The steps that are spelled out before they are walked. With the excess of a run, a byte still counts them.
const SPELLED: usize = 240;

/// The vector of each direction. It is padded to a power of two, which spares a bounds check.
type Vectors = [Packed; 8];

/// What one task has found.
pub(super) struct Walked {
    pub(super) passages: Vec<Marked>,
    /// The least and the greatest of their blocks.
    pub(super) blocks: RangeInclusive<u64>,
    /// Each vertex that a passage repeats.
    pub(super) repeated: Vec<Marked>,
}

/// Walks runs from packed vertices. Runs end at random, so they are first spelled out as steps.
pub(super) fn walk<'a, L: Lattice>(walks: impl Iterator<Item = (Packed, &'a [Run])>) -> Walked {
    let mut walks = walks.peekable();
    let mut walker = Walker::new::<L>(walks.peek().expect("a task has a walk").0);
    let mut directions = [0; SPELLED + 8];
    for (start, runs) in walks {
        walker.at = start;
        let mut count = 0;
        for run in runs {
            let mut left = run.steps() as usize;
            loop {
                // The next run writes over the excess.
                directions[count..count + 8].copy_from_slice(&run.eight_directions());
                count += left.min(8);
                if count >= SPELLED {
                    walker.advance(&directions[..count]);
                    count = 0;
                }
                if left <= 8 {
                    break;
                }
                left -= 8;
            }
        }
        walker.advance(&directions[..count]);
    }
    let Walker { mut passages, current, repeated, .. } = walker;
    passages.push(current);
    passages.shrink_to_fit();
    let widen = |(least, greatest): (u64, u64), &(Packed(block), _): &Marked| (least.min(block), greatest.max(block));
    let (least, greatest) = passages.iter().fold((u64::MAX, 0), widen);
    Walked { passages, blocks: least..=greatest, repeated }
}

#[derive(Debug, PartialEq, Eq)]
struct Walker {
    vectors: Vectors,
    at: Packed,
    /// The passage so far, and those before it.
    current: Marked,
    passages: Vec<Marked>,
    repeated: Vec<Marked>,
}

impl Walker {
    fn new<L: Lattice>(at: Packed) -> Self {
        let vectors = std::array::from_fn(|index| Packed::new(L::step(L::nth_direction(index as u8))));
        Self { vectors, at, current: (at.block(), 0), passages: Vec::new(), repeated: Vec::new() }
    }

    /// Takes steps with these indices of directions.
    fn advance_plainly(&mut self, directions: &[u8]) {
        for &direction in directions {
            let bit = 1 << self.at.bit();
            if self.at.block() != self.current.0 {
                self.passages.push(std::mem::replace(&mut self.current, (self.at.block(), 0)));
            }
            if self.current.1 & bit != 0 {
                self.repeated.push((self.current.0, bit));
            }
            self.current.1 |= bit;
            self.at = self.at + self.vectors[usize::from(direction)];
        }
    }

    /// The same for fewer than 256 steps. It is faster if they are many and repeat no vertex.
    #[inline(never)]
    fn advance(&mut self, directions: &[u8]) {
        if directions.len() < SPELLED || !advance_without_repeats(self, directions) {
            self.advance_plainly(directions);
        }
    }
}

/// Takes the steps, unless a passage repeats a vertex. Blocks change at random, so instead of branching on that,
/// each step writes its passage anew.
fn advance_without_repeats(walker: &mut Walker, directions: &[u8]) -> bool {
    let mut at = walker.at;
    let (mut block, mut seen) = walker.current;
    let mut blocks = [block; 256];
    let mut sets = [seen; 256];
    let mut last = 0_u8;
    let mut repeated = 0;
    for &direction in directions {
        let bit = 1 << at.bit();
        let stays = at.block() == block;
        block = at.block();
        last += u8::from(!stays);
        seen = select_unpredictable(stays, seen, 0);
        repeated |= seen & bit;
        seen |= bit;
        blocks[usize::from(last)] = block;
        sets[usize::from(last)] = seen;
        at = at + walker.vectors[usize::from(direction) % walker.vectors.len()];
    }
    if repeated == 0 {
        walker.at = at;
        walker.current = (block, seen);
        walker.passages.extend(blocks[..usize::from(last)].iter().zip(&sets).map(|(&block, &set)| (block, set)));
    }
    repeated == 0
}

#[cfg(test)]
mod tests {
    use tileable_testkit::Rng;

    use super::{Packed, SPELLED, Walker};
    use crate::{Point, Square};

    #[test]
    fn the_tuned_walk_is_the_plain_one() {
        let mut rng = Rng::new(1);
        let start = Packed::new(Point::new(5000, 5000));
        let mut tuned = Walker::new::<Square>(start);
        let mut plain = Walker::new::<Square>(start);
        for _ in 0..200 {
            // A step left is rare, and mostly leads to a repeat.
            let step = |_| if rng.one_in(300) { 2 } else { rng.below(2) as u8 };
            let directions: Vec<_> = (0..SPELLED + 7).map(step).collect();
            tuned.advance(&directions);
            plain.advance_plainly(&directions);
        }
        assert_eq!(tuned, plain);
        assert!((20..150).contains(&plain.repeated.len()), "{}", plain.repeated.len());
    }
}
