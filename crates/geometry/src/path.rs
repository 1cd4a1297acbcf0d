//! Walks along the edges of a lattice.

use std::hint::select_unpredictable;
use std::marker::PhantomData;

use crate::run::has_staircases;
use crate::walls::Wall;
use crate::{Direction, Error, Lattice, Point, Run, limits, memory};

/// A walk along edges, kept as [`Run`]s. It displays as a boundary word.
///
/// ```
/// use tileable_geometry::{Path, Point, Region, Run, Square};
///
/// let mut path = Path::<Square>::new(Point::new(0, 0));
/// for (direction, steps) in [(Square::RIGHT, 2), (Square::UP, 1), (Square::LEFT, 2), (Square::DOWN, 1)] {
///     path.push(Run::straight(direction, steps));
/// }
/// assert_eq!(path.to_string(), "@0,0 R2 U L2 D");
/// assert_eq!(Region::from_loops(vec![path])?.area(), 2);
/// # Ok::<(), tileable_geometry::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Path<L> {
    start: Point,
    runs: Vec<Run>,
    lattice: PhantomData<L>,
}

/// A vertex of a path: `offset` steps into a run, and before that run's end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub(crate) run: usize,
    pub(crate) offset: u64,
}

impl<L: Lattice> Path<L> {
    /// A path with no steps yet.
    pub fn new(start: Point) -> Self {
        Self { start, runs: Vec::new(), lattice: PhantomData }
    }

    /// Appends a run, as part of the last one if it continues it.
    ///
    /// # Panics
    /// If the run's directions are not those of this lattice.
    #[inline(always)]
    pub fn push(&mut self, run: Run) {
        assert!(
            run.direction(0).0 < L::DEGREE && (run.is_straight() || has_staircases::<L>()),
            "a run of another lattice"
        );
        if run.steps() == 0 {
            return;
        }
        if let Some(last) =
            self.runs.last_mut().filter(|last| has_staircases::<L>() || last.direction(0) == run.direction(0))
        {
            let (first, steps) = (last.direction(0), last.steps());
            let square_turn = has_staircases::<L>() && (first.0 ^ run.direction(0).0) & 1 == 1;
            let second = if steps == 1 && square_turn { run.direction(0) } else { last.direction(1) };
            let joined = Run::new(first, second, steps + run.steps());
            if joined.slice(steps, steps + run.steps()) == run {
                *last = joined;
                return;
            }
        }
        self.runs.push(run);
    }

    /// The same as [`push`](Self::push)ing straight sides of 1 to 99 steps. On a rough boundary they join the last
    /// run at random, so this does not branch on that.
    #[inline(always)]
    pub(crate) fn push_sides(&mut self, mut sides: impl Iterator<Item = (Direction, u64)>) {
        let mut last = Run::straight(Direction(0), 0);
        // The first side is pushed plainly, and so is any after a run that might overflow.
        while !(1..=limits::RUN).contains(&last.steps()) {
            let Some((direction, steps)) = sides.next() else { return };
            self.push(Run::straight(direction, steps));
            last = self.runs[self.runs.len() - 1];
        }
        let mut is_one_step = last.steps() == 1;
        // The directions of the last run's last step, and of the step that would continue it.
        let mut previous = last.last();
        let mut following = last.direction(last.steps());
        for (direction, steps) in sides {
            let is_straight_on = direction == previous;
            let is_square_turn = (direction.0 ^ previous.0) & 1 == 1;
            let is_stair = has_staircases::<L>() & (steps == 1) & is_square_turn;
            let is_expected = !has_staircases::<L>() | (direction == following);
            let starts_staircase = is_stair & is_one_step;
            let joins = starts_staircase | (is_expected & (is_straight_on | is_stair));

            let longer = select_unpredictable(starts_staircase, last.with_second(direction), last).lengthened(steps);
            last = select_unpredictable(joins, longer, Run::straight(direction, steps));
            self.runs.truncate(self.runs.len() - usize::from(joins));
            self.runs.push(last);
            is_one_step = !joins & (steps == 1);
            following = select_unpredictable(joins, previous, direction);
            previous = direction;
        }
    }

    /// Makes room for `runs` more.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    #[doc(hidden)]
    #[inline]
    pub fn reserve(&mut self, runs: usize) -> Result<(), Error> {
        memory::grow(&mut self.runs, runs)
    }

    /// The first vertex.
    pub fn start(&self) -> Point {
        self.start
    }

    /// The last vertex.
    pub fn end(&self) -> Point {
        self.runs.iter().fold(self.start, |at, run| at + run.vector::<L>())
    }

    /// The runs, none of them empty.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// Each run with the vertex at which it starts.
    pub fn sides(&self) -> impl Iterator<Item = (Point, Run)> + '_ {
        self.runs.iter().scan(self.start, |at, &run| {
            let from = *at;
            *at = from + run.vector::<L>();
            Some((from, run))
        })
    }

    /// The [wall](Run::wall) of each run that crosses rows, and whether it goes up.
    #[doc(hidden)]
    pub fn walls(&self) -> impl Iterator<Item = (Wall, bool)> + '_ {
        self.sides().filter_map(|(from, run)| run.wall::<L>(from))
    }

    /// Each single step, as its first vertex and its direction.
    pub fn steps(&self) -> impl Iterator<Item = (Point, Direction)> + '_ {
        self.sides()
            .flat_map(|(from, run)| (0..run.steps()).map(move |i| (from + run.offset::<L>(i), run.direction(i))))
    }

    /// The vertex at the start of each step, with its height if no tile crosses the path and the
    /// first vertex has height 0.
    pub fn heights(&self) -> impl Iterator<Item = (Point, i128)> + '_ {
        self.steps().scan(0, |height, (from, direction)| {
            let here = *height;
            *height += i128::from(L::rise(from, direction));
            Some((from, here))
        })
    }

    /// The same edges, walked the other way.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let runs = self.runs.iter().rev().map(|run| run.reversed::<L>()).collect();
        Self { start: self.end(), runs, lattice: PhantomData }
    }

    /// The path's image under [`Lattice::mirror`].
    pub(crate) fn mirrored(&self) -> Self {
        let flip = |direction: Direction| L::turn(Direction(L::DEGREE - direction.0), L::DEGREE / 2);
        let runs = self.runs.iter().map(|run| Run::new(flip(run.direction(0)), flip(run.direction(1)), run.steps()));
        Self { start: L::mirror(self.start), runs: runs.collect(), lattice: PhantomData }
    }

    /// The place just after the last step.
    pub(crate) fn finish(&self) -> Place {
        Place { run: self.runs.len(), offset: 0 }
    }

    /// The directions in which a closed path arrives at a place and leaves it.
    pub(crate) fn turn_at(&self, place: Place) -> (Direction, Direction) {
        let run = self.runs[place.run];
        let arriving = match place.offset {
            0 => self.runs[place.run.checked_sub(1).unwrap_or(self.runs.len() - 1)].last(),
            offset => run.direction(offset - 1),
        };
        (arriving, run.direction(place.offset))
    }

    /// The places at which the path is at `vertex`, but for its end.
    pub(crate) fn places_of(&self, vertex: Point) -> impl Iterator<Item = Place> + '_ {
        self.places_among(0, self.runs.len(), self.start, vertex)
    }

    /// The same, within `count` runs from number `first` on, which starts at `at`.
    pub(crate) fn places_among(
        &self,
        first: usize,
        count: usize,
        mut at: Point,
        vertex: Point,
    ) -> impl Iterator<Item = Place> + '_ {
        self.runs.iter().enumerate().skip(first).take(count).filter_map(move |(index, run)| {
            let from = at;
            at = from + run.vector::<L>();
            let Point { x, y } = vertex - from;
            let offset = if run.is_straight() { x.abs().max(y.abs()) } else { x.abs() + y.abs() } as u64;
            (offset < run.steps() && from + run.offset::<L>(offset) == vertex).then_some(Place { run: index, offset })
        })
    }

    /// The runs from one place to a later one. The first and the last may be empty.
    pub(crate) fn between(&self, from: Place, to: Place) -> impl DoubleEndedIterator<Item = Run> + '_ {
        let part = |index: usize, start, end: Option<u64>| {
            self.runs.get(index).map(|run| run.slice(start, end.unwrap_or(run.steps())))
        };
        let (first, inner, last) = match from.run == to.run {
            true => (part(from.run, from.offset, Some(to.offset)), &[][..], None),
            false => {
                (part(from.run, from.offset, None), &self.runs[from.run + 1..to.run], part(to.run, 0, Some(to.offset)))
            }
        };
        first.into_iter().chain(inner.iter().copied()).chain(last)
    }

    /// The same closed path, started at the leftmost of its lowest vertices.
    pub(crate) fn started_lowest(&self) -> Self {
        let near_ends = self.sides().enumerate().flat_map(|(index, (from, run))| {
            [0, 1, run.steps() - 1].map(|offset| {
                let offset = offset.min(run.steps() - 1);
                let at = from + run.offset::<L>(offset);
                // At a pinch, the visit that arrives from furthest left.
                let place = Place { run: index, offset };
                (at.y, at.x, std::cmp::Reverse(self.turn_at(place).1), place)
            })
        });
        let (y, x, _, place) = near_ends.min().expect("a loop has steps");
        let mut path = Self::new(Point::new(x, y));
        path.extend(self.between(place, self.finish()).chain(self.between(Place::default(), place)));
        path
    }

    /// The path along runs that are not empty. They are not joined.
    pub(crate) fn from_runs(start: Point, runs: Vec<Run>) -> Self {
        Self { start, runs, lattice: PhantomData }
    }

    /// Appends the runs of another path, which may continue only with its first.
    pub(crate) fn append(&mut self, other: &Self) {
        if let [first, rest @ ..] = &other.runs[..] {
            self.push(*first);
            self.runs.extend_from_slice(rest);
        }
    }

    pub(crate) fn into_runs(self) -> Vec<Run> {
        self.runs
    }

    pub(crate) fn moved_to(self, start: Point) -> Self {
        Self { start, ..self }
    }

    /// Gives the runs as a path from `start` with no spare room, and leaves this one empty for reuse.
    pub(crate) fn take(&mut self, start: Point) -> Self {
        /// A block shrunk by a few runs is not given back, so short paths are copied instead.
        const COPIED: usize = 1 << 10;
        let mut runs = if self.runs.len() <= COPIED { self.runs.clone() } else { std::mem::take(&mut self.runs) };
        self.runs.clear();
        runs.shrink_to_fit();
        Self::from_runs(start, runs)
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.runs.shrink_to_fit();
    }
}

impl<L: Lattice> Extend<Run> for Path<L> {
    fn extend<I: IntoIterator<Item = Run>>(&mut self, runs: I) {
        runs.into_iter().for_each(|run| self.push(run));
    }
}

#[cfg(test)]
mod tests {
    use super::{Direction, Lattice, Path, Point, Run};
    use crate::{Square, Triangular};

    #[test]
    fn sides_join_as_they_do_when_pushed_one_by_one() {
        fn on<L: Lattice>() {
            let choices = 2 * u32::from(L::DEGREE);
            for code in 0..choices.pow(5) {
                let digits = (0..5).map(|place| code / choices.pow(place) % choices);
                let sides = digits.map(|digit| (Direction(digit as u8 / 2), u64::from(1 + digit % 2)));
                let mut plain = Path::<L>::new(Point::default());
                let mut tuned = plain.clone();
                plain.extend(sides.clone().map(|(direction, steps)| Run::straight(direction, steps)));
                let cut = code as usize % 5;
                tuned.push_sides(sides.clone().take(cut));
                tuned.push_sides(sides.skip(cut));
                assert_eq!(tuned.runs(), plain.runs());
            }
        }
        on::<Square>();
        on::<Triangular>();
    }
}
