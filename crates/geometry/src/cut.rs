//! From a closed walk that no height function can follow to the obstruction beside it.
//!
//! The walk consists of *legs* of rising edges through the region, joined along the boundary. All
//! cells on the left of a leg have one colour and all on its right the other. If the legs rise less
//! than the boundary falls, each side has an excess of the colour that it does not show to the cut.

use crate::path::Place;
use crate::{Error, Lattice, Loop, Obstruction, Path, Point, Region, Rows, Run, Threads};

/// A path of rising edges from the boundary to the boundary, or a closed one that avoids it.
#[derive(Clone, Debug)]
pub struct Leg<L> {
    /// The edges.
    pub path: Path<L>,
    /// The index of the loop on which the leg ends and the next one begins, unless it is closed.
    pub lands_on: Option<usize>,
}

impl<L: Lattice> Obstruction<L> {
    /// The smaller side of a cut through a piece with equal colours.
    ///
    /// The legs come in cyclic order and land on each loop at most once. They may cross one
    /// another. Only a leg's first and last edge may lie on the boundary. The result is `None` if
    /// the legs rise enough for a tiling.
    ///
    /// `piece` is the index of the piece's outer loop.
    #[doc(hidden)]
    pub fn from_cut(region: &Region<L>, piece: usize, legs: Vec<Leg<L>>, threads: Threads) -> Option<Self> {
        let mut cuts = vec![legs];
        while let Some(legs) = cuts.pop() {
            match smaller_side(region, piece, &legs, threads) {
                Ok(Some(found)) => return Some(found),
                Ok(None) => {}
                // The rises of the two halves add up to that of the whole, so one of them will do.
                Err(Error::Crossing { at }) => cuts.extend(split(&legs, at)?),
                Err(Error::EdgeTwice { from, to }) => cuts.extend(split(&legs, from).or_else(|| split(&legs, to))?),
                Err(_) => {}
            }
        }
        None
    }
}

/// Splits a closed walk in two at an inner vertex that it passes twice.
fn split<L: Lattice>(legs: &[Leg<L>], vertex: Point) -> Option<[Vec<Leg<L>>; 2]> {
    L::to_chart(vertex)?;
    let inner = |index: usize| {
        let leg: &Leg<L> = &legs[index];
        let places = leg.path.places_of(vertex).filter(|&place| place != Place::default() || leg.lands_on.is_none());
        places.map(move |place| (index, place))
    };
    let mut passages = (0..legs.len()).flat_map(inner);
    let ((i, p), (j, q)) = (passages.next()?, passages.next()?);
    let (one, other) = (&legs[i].path, &legs[j].path);
    let spliced = |head: &Path<L>, until: Place, tail: usize, from: Place| {
        let mut path = Path::new(head.start());
        let Leg { path: rest, lands_on } = &legs[tail];
        path.extend(head.between(Place::default(), until).chain(rest.between(from, rest.finish())));
        Leg { path, lands_on: *lands_on }
    };
    let outer = [&legs[..i], &[spliced(one, p, j, q)], &legs[j + 1..]].concat();
    if i == j {
        let mut path = Path::new(vertex);
        path.extend(one.between(p, q));
        return Some([outer, vec![Leg { path, lands_on: None }]]);
    }
    Some([outer, [&legs[i + 1..j], &[spliced(other, q, i, p)]].concat()])
}

fn smaller_side<L: Lattice>(
    region: &Region<L>,
    piece: usize,
    legs: &[Leg<L>],
    threads: Threads,
) -> Result<Option<Obstruction<L>>, Error> {
    let left = outline(region, legs, true).ok_or(Error::Empty)?;
    let mut untouched: Vec<bool> = region.loops().iter().map(|each| each.piece() == piece).collect();
    legs.iter().filter_map(|leg| leg.lands_on).for_each(|index| untouched[index] = false);
    let mut others: [Vec<&Loop<L>>; 2] = Default::default();
    let left = Loop::measure(0, left, threads)?;
    if untouched.contains(&true) {
        // The index needs an outline that does not cross itself.
        let enclosed = Region::from_loops(vec![left.path().clone()])?;
        let enclosed = Rows::left_of(enclosed.loops().iter().map(Loop::path));
        for (each, _) in region.loops().iter().zip(untouched).filter(|(_, untouched)| *untouched) {
            let beside = L::left_cell(each.path().start(), each.path().runs()[0].direction(0));
            others[usize::from(enclosed.contains(beside) == left.is_hole())].push(each);
        }
    }
    let sum = |loops: &[&Loop<L>]| loops.iter().map(|each| each.signed_area()).fold(0, i128::wrapping_add);
    let whole: Vec<_> = region.loops().iter().filter(|each| each.piece() == piece).collect();
    let on_left = 2 * (left.signed_area() + sum(&others[0])) <= sum(&whole);

    let outline =
        if on_left { left } else { Loop::measure(0, outline(region, legs, false).ok_or(Error::Empty)?, threads)? };
    let paths = others[usize::from(!on_left)].iter().map(|&each| each.clone());
    let found = Obstruction::new(Region::validated(std::iter::once(outline).chain(paths).collect(), threads)?);
    let unequal = found.part().white() != found.part().black();
    Ok((unequal && (found.excess() == L::RISING) != on_left).then_some(found))
}

/// The closed path round one side of the cut, with that side on its left.
fn outline<L: Lattice>(region: &Region<L>, legs: &[Leg<L>], left: bool) -> Option<Path<L>> {
    let start = legs.first()?.path.start();
    // Either is built along the legs; the right one is reversed at the end.
    let mut runs = Vec::new();
    for (leg, next) in legs.iter().zip(legs.iter().cycle().skip(1)) {
        append::<L>(&mut runs, leg.path.runs().iter().copied());
        let Some(index) = leg.lands_on else { continue };
        let path = region.loops()[index].path();
        // The visit whose fan holds an edge of the cut, and the edge's angle in the fan.
        let locate = |vertex, direction| {
            region.loops()[index].places_of(vertex).find_map(|place| {
                let (arriving, leaving) = path.turn_at(place);
                let angle = L::angle(leaving, direction);
                (angle <= L::angle(leaving, L::reverse(arriving))).then_some((place, angle))
            })
        };
        let entry = locate(leg.path.end(), L::reverse(leg.path.runs().last()?.last()))?;
        let exit = locate(next.path.start(), next.path.runs().first()?.direction(0))?;
        // Walking the loop passes a fan's edges from the greatest angle to the least.
        let entry_first = entry.0 < exit.0 || (entry.0 == exit.0 && entry.1 > exit.1);
        let arc = |from: Place, to: Place, direct: bool| {
            let (until, resume) = if direct { (to, to) } else { (path.finish(), Place::default()) };
            path.between(from, until).chain(path.between(resume, to))
        };
        if left {
            append::<L>(&mut runs, arc(entry.0, exit.0, entry_first));
        } else {
            append::<L>(&mut runs, arc(exit.0, entry.0, !entry_first).rev().map(Run::reversed::<L>));
        }
    }
    let path = closed(start, runs);
    Some(if left { path } else { path.reversed() })
}

/// Appends a walk that never turns straight back, so that only its first steps can retrace any.
fn append<L: Lattice>(runs: &mut Vec<Run>, walk: impl Iterator<Item = Run>) {
    runs.reserve(walk.size_hint().0);
    let mut walk = walk.filter(|run| run.steps() > 0);
    for run in walk.by_ref() {
        let retraces = runs.last().is_some_and(|last| last.last() == L::reverse(run.direction(0)));
        push_cancelling::<L>(runs, run);
        if !retraces {
            break;
        }
    }
    walk.for_each(|run| runs.push(run));
}

/// Appends a run. Steps that retrace the last ones remove them.
fn push_cancelling<L: Lattice>(runs: &mut Vec<Run>, mut run: Run) {
    while let Some(&last) = runs.last().filter(|last| run.steps() > 0 && last.last() == L::reverse(run.direction(0))) {
        runs.pop();
        runs.extend((last.steps() > 1).then(|| last.slice(0, last.steps() - 1)));
        run = run.slice(1, run.steps());
    }
    runs.extend((run.steps() > 0).then_some(run));
}

/// The closed path along the runs, less any steps at its end that retrace its first.
fn closed<L: Lattice>(mut start: Point, mut runs: Vec<Run>) -> Path<L> {
    while let [first, .., last] = runs[..]
        && last.last() == L::reverse(first.direction(0))
    {
        start = start + first.offset::<L>(1);
        push_cancelling::<L>(&mut runs, first.slice(0, 1));
        match first.steps() {
            1 => _ = runs.remove(0),
            steps => runs[0] = first.slice(1, steps),
        }
    }
    Path::from_runs(start, runs)
}
