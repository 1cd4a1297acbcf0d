//! Rejoins loops at pinches, so that each visit turns round one fan of the region's cells.

use crate::contacts::Pinches;
use crate::path::Place;
use crate::{Direction, Lattice, Loop, Path, Point, Threads};

/// A stretch of a given loop between two pinches, or between a pinch and the loop's start.
struct Arc {
    path: usize,
    from: Place,
    to: Place,
    /// The vertex at `from`.
    vertex: Point,
}

/// One visit to a pinch, with the region on the left of its arcs.
struct Turn {
    vertex: Point,
    arriving: (Direction, usize),
    leaving: (Direction, usize),
}

/// The rejoined loops with the region on their left, and the number of pieces that share a loop
/// with another. It is `None` if every visit is as it should be.
pub(super) fn relink<L: Lattice>(
    loops: &[Loop<L>],
    backwards: &[bool],
    pinches: &Pinches,
) -> Option<(Vec<Loop<L>>, u128)> {
    if pinches.visits.is_empty() {
        return None;
    }
    let (arcs, mut next, mut turns) = cut(loops, backwards, pinches);
    turns.sort_unstable_by_key(|turn| turn.vertex);
    let mut changed = Vec::new();
    for turns in turns.chunk_by(|a, b| a.vertex == b.vertex) {
        for turn in turns {
            let sharpest = turns.iter().min_by_key(|other| L::angle(other.leaving.0, L::reverse(turn.arriving.0)));
            let arc = sharpest.unwrap_or(turn).leaving.1;
            if std::mem::replace(&mut next[turn.arriving.1], arc) != arc {
                changed.push(turn.vertex);
            }
        }
    }
    if changed.is_empty() {
        return None;
    }
    let chained = pinches.seams.iter().filter(|(vertex, _)| changed.binary_search(vertex).is_ok());

    let mut joined = Vec::new();
    let mut done = vec![false; arcs.len()];
    for (index, earliest) in arcs.iter().enumerate() {
        // A loop starts where its earliest arc did, which is that arc's end if it is walked backwards.
        let mut at = if backwards[earliest.path] { next[index] } else { index };
        let mut path = Path::new(earliest.vertex);
        while !std::mem::replace(&mut done[at], true) {
            let arc = &arcs[at];
            let runs = loops[arc.path].path().between(arc.from, arc.to);
            match backwards[arc.path] {
                true => path.extend(runs.rev().map(|run| run.reversed::<L>())),
                false => path.extend(runs),
            }
            at = next[at];
        }
        if !path.runs().is_empty() {
            joined.push(Loop::measure(0, path, Threads::ONE).expect("arcs of valid loops join into valid loops"));
        }
    }
    Some((joined, chained.map(|&(_, omitted)| u128::from(omitted)).sum()))
}

/// The arcs in the order given, the arc that follows each, and the turns between them.
fn cut<L: Lattice>(loops: &[Loop<L>], backwards: &[bool], pinches: &Pinches) -> (Vec<Arc>, Vec<usize>, Vec<Turn>) {
    let (mut arcs, mut next, mut turns) = (Vec::new(), Vec::new(), Vec::new());
    let mut rest = &pinches.visits[..];
    for (index, each) in loops.iter().enumerate() {
        let (path, first) = (each.path(), arcs.len());
        let visits;
        (visits, rest) = rest.split_at(rest.partition_point(|visit| visit.path == index));
        let plain_start = visits.first().is_none_or(|visit| visit.place != Place::default());
        let mut starts = Vec::from_iter(plain_start.then_some((Place::default(), path.start())));
        starts.extend(visits.iter().map(|visit| (visit.place, visit.vertex)));

        for (count, &(from, vertex)) in starts.iter().enumerate() {
            let to = starts.get(count + 1).map_or(path.finish(), |start| start.0);
            let this = first + count;
            let (before, after) =
                (first + (count + starts.len() - 1) % starts.len(), first + (count + 1) % starts.len());
            arcs.push(Arc { path: index, from, to, vertex });
            next.push(if backwards[index] { before } else { after });
            if count > 0 || !plain_start {
                let (arriving, leaving) = path.turn_at(from);
                turns.push(match backwards[index] {
                    true => {
                        Turn { vertex, arriving: (L::reverse(leaving), this), leaving: (L::reverse(arriving), before) }
                    }
                    false => Turn { vertex, arriving: (arriving, before), leaving: (leaving, this) },
                });
            }
        }
    }
    (arcs, next, turns)
}
