//! A region as rows of cells.

use std::marker::PhantomData;
use std::ops::Range;

use crate::walls::{Wall, Walls};
use crate::{Cell, Error, Lattice, Path, Region, counting, limits, memory};

/// The cells of one row from column `start` up to `end`. See [`Cell::column`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The row.
    pub row: i64,
    /// The first column.
    pub start: i64,
    /// The column after the last.
    pub end: i64,
}

impl Span {
    /// The cells, from left to right.
    pub fn cells<L: Lattice>(self) -> impl Iterator<Item = Cell<L>> {
        (self.start..self.end).map(move |column| Cell::at(column, self.row))
    }
}

impl<L: Lattice> Region<L> {
    /// The region's maximal spans, from the bottom row up and from left to right.
    ///
    /// # Errors
    /// [`Error::TooManySteps`] if the boundary crosses rows more often than the step limit, and
    /// [`Error::OutOfMemory`].
    pub fn spans(&self) -> Result<Vec<Span>, Error> {
        let walls = || self.walls();
        let crossings = || walls().map(|wall| (wall.lines().end() - wall.lines().start()) as u128 + 1).sum::<u128>();
        if self.perimeter() > limits::STEPS {
            limits::check_steps(crossings())?;
        }
        let (bottom, rows) = (self.bounds().min.y, (self.bounds().max.y - self.bounds().min.y) as usize);
        if rows as u128 > self.perimeter().min(limits::STEPS) {
            let mut spans = memory::with_capacity(crossings() as usize / 2)?;
            spans.extend(self.spans_iter());
            return Ok(spans);
        }

        // A counting sort by row. The counts come from differences, so a wall costs O(1) here.
        let mut next = memory::filled(0_u32, rows + 1)?;
        self.loops().iter().flat_map(|each| each.path().sides()).for_each(|(from, run)| {
            let (one, other) = ((from.y - bottom) as usize, (from.y + run.vector::<L>().y - bottom) as usize);
            let (first, after) = (one.min(other), one.max(other));
            next[first] = next[first].wrapping_add(1);
            next[after] = next[after].wrapping_sub(1);
        });
        let mut count = 0_u32;
        for slot in &mut next {
            count = count.wrapping_add(*slot);
            *slot = count;
        }
        let mut ends = memory::filled(0, counting::starts(&mut next))?;
        walls().for_each(|wall| {
            for row in *wall.lines().start()..wall.lines().end() + 1 {
                ends[counting::claim(&mut next[(row - bottom) as usize])] = wall.position(row);
            }
        });
        let mut spans = memory::with_capacity(ends.len() / 2)?;
        let mut from = 0;
        for (row, &to) in (bottom..).zip(&next) {
            let ends = &mut ends[std::mem::replace(&mut from, to as usize)..to as usize];
            ends.sort_unstable();
            spans.extend(ends.chunks_exact(2).map(|pair| Span { row, start: pair[0], end: pair[1] }));
        }
        Ok(spans)
    }

    /// The same [spans](Self::spans) one at a time, with no limit, in memory that follows the runs.
    pub fn spans_iter(&self) -> impl Iterator<Item = Span> + use<L> {
        Scan::new(self.walls().collect())
    }

    /// The cells, from the bottom row up and from left to right, in memory that follows the runs.
    pub fn cells(&self) -> impl Iterator<Item = Cell<L>> + use<L> {
        self.spans_iter().flat_map(Span::cells)
    }

    /// Whether the cell belongs to the region, in O(k) for k runs. For many cells, use [`rows`](Self::rows).
    pub fn contains(&self, cell: Cell<L>) -> bool {
        let is_on_left = |wall: &Wall| wall.lines().contains(&cell.row()) && wall.position(cell.row()) <= cell.column();
        self.walls().filter(is_on_left).count() % 2 == 1
    }

    fn walls(&self) -> impl Iterator<Item = Wall> + '_ {
        self.loops().iter().flat_map(|each| each.path().walls()).map(|(wall, _)| wall)
    }

    /// An index that finds the region's cells anywhere, in memory that follows its runs.
    pub fn rows(&self) -> Rows<L> {
        let listed = self.perimeter() <= 32 * self.run_count() as u128;
        match listed.then(|| self.spans()) {
            Some(Ok(spans)) => Rows { index: Index::Listed(spans), lattice: PhantomData },
            _ => Rows::left_of(self.loops().iter().map(|each| each.path())),
        }
    }
}

/// The spans between walls, found row by row.
struct Scan {
    /// The walls that begin above the row, the lowest last.
    waiting: Vec<Wall>,
    /// The walls that cross the row, from left to right. Each two of them bound a span.
    crossing: Vec<Wall>,
    row: i64,
    /// How many of `crossing` have been given.
    given: usize,
}

impl Scan {
    fn new(mut walls: Vec<Wall>) -> Self {
        walls.sort_unstable_by_key(|wall| std::cmp::Reverse(*wall.lines().start()));
        Self { waiting: walls, crossing: Vec::new(), row: 0, given: 0 }
    }

    /// Moves up to the next row that has cells, if there is one.
    fn advance(&mut self) -> Option<()> {
        self.crossing.retain(|wall| *wall.lines().end() > self.row);
        self.given = 0;
        let row = if self.crossing.is_empty() { *self.waiting.last()?.lines().start() } else { self.row + 1 };
        self.row = row;
        let staying = self.crossing.len();
        self.crossing.extend(std::iter::from_fn(|| self.waiting.pop_if(|wall| *wall.lines().start() == row)));
        // Walls never cross, so only new ones disturb the order.
        if self.crossing.len() > staying {
            self.crossing.sort_by_key(|wall| wall.position(row));
        }
        Some(())
    }
}

impl Iterator for Scan {
    type Item = Span;

    fn next(&mut self) -> Option<Span> {
        if self.given == self.crossing.len() {
            self.advance()?;
        }
        let [start, end] = [0, 1].map(|side| self.crossing[self.given + side].position(self.row));
        self.given += 2;
        Some(Span { row: self.row, start, end })
    }
}

/// Answers which cells belong to a region, in O(log² k) for k runs. Made by [`Region::rows`].
#[derive(Clone, Debug)]
pub struct Rows<L> {
    index: Index,
    lattice: PhantomData<L>,
}

#[derive(Clone, Debug)]
enum Index {
    Listed(Vec<Span>),
    /// With each wall, whether it ends a span.
    Walled(Walls, Vec<bool>),
}

impl<L: Lattice> Rows<L> {
    /// The cells enclosed by closed paths that have them on their left.
    pub(crate) fn left_of<'a>(paths: impl Iterator<Item = &'a Path<L>>) -> Self {
        let (walls, ending) = paths.flat_map(Path::walls).unzip();
        Self { index: Index::Walled(Walls::new(walls), ending), lattice: PhantomData }
    }

    /// The span of `row` that holds `column`, or else the next one to its right.
    pub fn span_from(&self, row: i64, column: i64) -> Option<Span> {
        match &self.index {
            Index::Listed(spans) => {
                let index = spans.partition_point(|span| (span.row, span.end) <= (row, column));
                spans.get(index).copied().filter(|span| span.row == row)
            }
            Index::Walled(walls, ending) => {
                let (before, after) = walls.around(row, column);
                let after = after?;
                let (start, end) =
                    if ending[after.wall] { (before?, after) } else { (after, walls.around(row, after.position).1?) };
                Some(Span { row, start: start.position, end: end.position })
            }
        }
    }

    /// The parts of the spans of `row` that lie within `columns`.
    pub fn spans_in(&self, row: i64, columns: Range<i64>) -> impl Iterator<Item = Span> + '_ {
        let Range { start, end } = columns;
        let next = move |span: &Span| (span.end < end).then(|| self.span_from(row, span.end)).flatten();
        std::iter::successors(self.span_from(row, start), next)
            .map(move |span| Span { row, start: span.start.max(start), end: span.end.min(end) })
            .take_while(|span| span.start < span.end)
    }

    /// The lowest row at or above `row` that has a cell.
    pub fn row_from(&self, row: i64) -> Option<i64> {
        match &self.index {
            Index::Listed(spans) => spans.get(spans.partition_point(|span| span.row < row)).map(|span| span.row),
            Index::Walled(..) if self.span_from(row, i64::MIN).is_some() => Some(row),
            Index::Walled(walls, _) => walls.next_change(row.checked_add(1)?),
        }
    }

    /// Whether the cell belongs to the region.
    pub fn contains(&self, cell: Cell<L>) -> bool {
        self.span_from(cell.row(), cell.column()).is_some_and(|span| span.start <= cell.column())
    }
}
