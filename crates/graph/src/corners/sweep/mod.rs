//! The corner sweep: decides a piece without holes in O(k log k) for k runs, whatever its extent.
//!
//! A *violation* is a path of moves between two boundary points that costs less than the second is
//! higher than the first. A piece is tileable exactly when it has none. If it has one, it has a
//! straight one with an anchor at one end, or one of two straight legs from anchor to anchor. One
//! sweep for each cone, or for two opposite cones, looks for both. `docs/corner-sweep.md` has the proof.
//!
//! | file | job |
//! |---|---|
//! | `outline` | the polygon through the boundary's chart points, and its form in a cone's coordinates |
//! | `line` | the sweep line, and what happens to its segments at each anchor |
//! | `segment` | the candidates for a violation within one segment |
//! | `sources` | the anchors from which a violation may still start |
//! | `left_sides` | finds the segment that holds a point |

mod left_sides;
mod line;
mod outline;
mod segment;
mod sources;
#[cfg(test)]
mod tests;

use rayon::prelude::*;
use tileable_geometry::chart::Heading;
use tileable_geometry::{Lattice, Loop, Path, Point};

use left_sides::LeftSides;
use outline::{Outline, Pin, Way, anchors};
use segment::Candidate;

/// Below this many anchors, handing a sweep to another thread costs more than it saves.
const PARALLEL: usize = 1 << 9;

/// The two moves of a cone, by the index of the first.
fn cone<L: Lattice>(first: usize) -> [Heading; 2] {
    [L::MOVES[first], L::MOVES[(first + 1) % L::MOVES.len()]]
}

/// The ways in which the paths of a cone can be walked: two if each move's reverse is a move.
const fn ways<L: Lattice>() -> usize {
    L::MOVES.len() / L::FAMILIES
}

/// A violation in the piece that a loop bounds, as a path of rising edges, or `None` if the piece
/// is tileable. The path's chart points lie in the interior, but for its ends. It does not depend
/// on the number of threads.
///
/// The piece must have no holes.
///
/// ```
/// use tileable_geometry::{Region, Square};
/// use tileable_graph::find_violation;
///
/// let aztec: Region<Square> = "(RU)^1000000 (UL)^1000000 (LD)^1000000 (DR)^1000000".parse()?;
/// assert!(find_violation(&aztec.loops()[0]).is_none());
///
/// let knot: Region<Square> = "@2,0 R U R U L2 U L D L D R2 D".parse()?;
/// assert!(find_violation(&knot.loops()[0]).is_some());
/// # Ok::<(), tileable_geometry::Error>(())
/// ```
///
/// # Panics
/// If the loop is a hole, or encloses unequal colours.
pub fn find_violation<L: Lattice>(boundary: &Loop<L>) -> Option<Path<L>> {
    assert!(!boundary.is_hole() && boundary.mismatch() == 0, "an outer loop whose heights close");
    let anchors = anchors(boundary);
    let sweep = if const { ways::<L>() == 2 } { sweep::<L, 2> } else { sweep::<L, 1> };
    let cones = 0..L::MOVES.len() / ways::<L>();
    match anchors.len() < PARALLEL {
        true => cones.into_iter().find_map(|first| sweep(&anchors, first)),
        false => cones.into_par_iter().find_map_first(|first| sweep(&anchors, first)),
    }
}

/// The first violation in a cone or, with two `WAYS`, in its opposite.
fn sweep<L: Lattice, const WAYS: usize>(anchors: &[Pin], first: usize) -> Option<Path<L>> {
    let [right, up] = cone::<L>(first);
    let outline = Outline::new::<L>(anchors, [right, up]);
    let (Candidate { from, to }, way) =
        line::find_candidate::<WAYS, _>(&outline, LeftSides::new(&outline), |candidate| {
            let way = Way::BOTH.into_iter().take(WAYS).find(|&way| candidate.is_violation(&outline, way))?;
            Some((candidate, way))
        })?;
    let Point { x: width, y: height } = to.at - from.at;
    let (start, legs) = match way {
        Way::Forwards => (from, [(up, height), (right, width)]),
        Way::Backwards => (to, [(right.reverse(), width), (up.reverse(), height)]),
    };
    let mut path = Path::new(L::from_chart(outline.in_chart(start.at)));
    path.extend(legs.map(|(heading, length)| heading.run::<L>(length as u64)));
    Some(path)
}
