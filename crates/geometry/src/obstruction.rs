//! The reason for a "no", and its verification.

use std::fmt;

use crate::contacts::{Visit, sweep};
use crate::{Cell, Colour, Lattice, Loop, Point, Region, Run, Threads};

/// A part of a region that shows that the region has no tiling.
///
/// The part has more cells of one colour, and each of its cells that shares an edge with the rest
/// of the region has the other colour. So the cells in excess have too few neighbours to pair with
/// (Hall's condition). It displays as a sentence that says so.
///
/// ```
/// use tileable_geometry::{Obstruction, Region, Square};
///
/// let region: Region<Square> = "@2,0 R U R U L2 U L D L D R2 D".parse()?;
/// let obstruction = Obstruction::new("@0,1 R2 U2 L D L D".parse()?);
/// assert_eq!(obstruction.verify(&region), Ok(()));
/// assert!(obstruction.verify(&"R8 U8 L8 D8".parse()?).is_err());
/// # Ok::<(), tileable_geometry::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Obstruction<L> {
    part: Region<L>,
}

/// Why a part is no obstruction for a region.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw<L: Lattice> {
    /// The part has as many white cells as black.
    #[error("the part has as many white cells as black")]
    Balanced,
    /// This cell of the part is not in the region.
    #[error("cell {0} of the part is not in the region")]
    Outside(Cell<L>),
    /// This cell has the colour in excess, yet shares an edge with the rest of the region.
    #[error("cell {0} has the colour in excess, yet shares an edge with the rest of the region")]
    Escapes(Cell<L>),
}

impl<L: Lattice> Obstruction<L> {
    /// Claims that `part` is an obstruction. [`verify`](Self::verify) checks the claim.
    pub fn new(part: Region<L>) -> Self {
        Self { part }
    }

    /// A piece of the region with unequal colours, the smallest one, if there is any.
    pub fn unbalanced_piece(region: &Region<L>) -> Option<Self> {
        if region.loops().iter().all(|each| each.mismatch() == 0) {
            return None;
        }
        let mut loops = Vec::from_iter(region.loops());
        loops.sort_unstable_by_key(|each| each.piece());
        let pieces = loops.chunk_by(|one, other| one.piece() == other.piece());
        let unbalanced = pieces.filter(|loops| loops.iter().map(|each| each.white_excess()).sum::<i128>() != 0);
        let area = |loops: &&[&Loop<L>]| loops.iter().map(|each| each.signed_area()).fold(0, i128::wrapping_add);
        let smallest = unbalanced.min_by_key(area)?[0].piece();
        region.select(|piece| piece == smallest).map(Self::new)
    }

    /// The part.
    pub fn part(&self) -> &Region<L> {
        &self.part
    }

    /// The colour of which the part has more.
    pub fn excess(&self) -> Colour {
        if self.part.white() > self.part.black() { Colour::White } else { Colour::Black }
    }

    /// Checks that this is an obstruction for `region`, from the two boundaries alone, in
    /// O(k log² k) time for k runs.
    ///
    /// # Errors
    /// The first flaw found.
    pub fn verify(&self, region: &Region<L>) -> Result<(), Flaw<L>> {
        if self.part.white() == self.part.black() {
            return Err(Flaw::Balanced);
        }
        let (in_part, in_region, excess) = (self.part.rows(), region.rows(), self.excess());
        let paths: Vec<_> = self.part.loops().iter().chain(region.loops()).map(|each| each.path()).collect();

        // The cells beside a run repeat every two steps until the run meets the other boundary. So
        // it is enough to look at the edges near its start and near each such meeting.
        let check_near = |path: usize, from: Point, run: Run, offset: u64| {
            (offset.saturating_sub(2)..run.steps().min(offset + 3)).try_for_each(|index| {
                let (at, direction) = (from + run.offset::<L>(index), run.direction(index));
                let (left, right) = (L::left_cell(at, direction), L::right_cell(at, direction));
                if path >= self.part.loops().len() {
                    if in_part.contains(right) { Err(Flaw::Outside(right)) } else { Ok(()) }
                } else if !in_region.contains(left) {
                    Err(Flaw::Outside(left))
                } else if left.colour() == excess && in_region.contains(right) {
                    Err(Flaw::Escapes(left))
                } else {
                    Ok(())
                }
            })
        };
        for (index, path) in paths.iter().enumerate() {
            path.sides().try_for_each(|(from, run)| check_near(index, from, run, 0))?;
        }
        sweep(&paths, Threads::ONE, |(), one, other, _| {
            [one, other].into_iter().try_for_each(|Visit { path, place, vertex }| {
                let run = paths[path].runs()[place.run];
                // A short run has been checked whole.
                if run.steps() <= 3 {
                    Ok(())
                } else {
                    check_near(path, vertex - run.offset::<L>(place.offset), run, place.offset)
                }
            })
        })
        .map(drop)
    }
}

impl<L: Lattice> fmt::Display for Obstruction<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (white, black) = (self.part.white(), self.part.black());
        let (more, fewer) = if white > black { ("white", "black") } else { ("black", "white") };
        write!(
            f,
            "The part {} has {white} white and {black} black cells. None of its {more} cells shares an edge with the \
             rest of the region, so each needs a {fewer} partner inside the part, and there are too few.",
            self.part
        )
    }
}

impl<L: Lattice> std::error::Error for Obstruction<L> {}
