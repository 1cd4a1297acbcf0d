//! Windows and whole tilings, a block of cells at a time.
//!
//! Queries find the tiles that cross a block's edge. The block's other cells are tiled by the
//! greatest tiling of just those cells, since a higher one would lift the whole, and the area method
//! finds that. So a block of b × b cells takes O(b) queries, and none along a side beyond which
//! the region has no cell. That keeps a thin region from taking a query for each of its cells.
//!
//! Holes slow the area method tenfold or more. So a block is cut in the same way along lines through its holes,
//! which opens them. For h holes that takes about b√h queries.

use std::collections::VecDeque;
use std::ops::Range;

use rayon::prelude::*;
use tileable_geometry::{Cell, Colour, Lattice, Region, Rows, Span, Tile, Window};

use super::queries::Oracle;
use super::tiling::{Tiling, place_of};
use crate::blocks::{CELLS_A_HOLE, SIDE};
use crate::plan::Plan;

/// Each thread gets blocks until they cover two whole ones, or are this many. Thin blocks take less
/// time than waking a thread.
const MOST_BLOCKS: usize = 32;

impl<L: Lattice> Oracle<L> {
    /// Each tile that has a cell in the window, once, in time that follows the window's area.
    /// The order is the same for every method.
    ///
    /// The first window may also index the region's rows, which takes O(k log k) for k runs.
    pub fn window(&self, window: Window) -> Tiles<'_, L> {
        Tiles::new(self, window.intersection(self.bounds))
    }

    /// Every tile, once, in memory that does not grow with the area.
    pub fn tiles(&self) -> Tiles<'_, L> {
        self.window(self.bounds)
    }
}

/// A rectangle of rows and columns.
#[derive(Clone)]
struct Frame {
    rows: Range<i64>,
    columns: Range<i64>,
}

impl Frame {
    fn contains<L: Lattice>(&self, cell: Cell<L>) -> bool {
        self.rows.contains(&cell.row()) && self.columns.contains(&cell.column())
    }

    fn cells(&self) -> i64 {
        (self.rows.end - self.rows.start) * (self.columns.end - self.columns.start)
    }

    /// The region's spans in the frame, and a frame round just those cells whose rim needs fewer queries:
    /// each side with no cell of the region next to it is moved out by one.
    fn survey<L: Lattice>(&self, rows: &Rows<L>) -> (Vec<Span>, Self) {
        let Range { start: left, end: right } = self.columns;
        let around = |row| rows.spans_in(row, left - 1..right + 1);
        let mut loose = Self { rows: self.rows.clone(), columns: left - 1..right + 1 };
        let mut spans = Vec::new();
        for span in self.rows.clone().flat_map(around) {
            if span.start < left {
                loose.columns.start = left;
            }
            if span.end > right {
                loose.columns.end = right;
            }
            spans.extend(part_of((span, 0), left..right).map(|placed| placed.0));
        }
        if around(self.rows.start - 1).next().is_none() {
            loose.rows.start -= 1;
        }
        if around(self.rows.end).next().is_none() {
            loose.rows.end += 1;
        }
        (spans, loose)
    }

    /// Two frames that share a region's cells, and meet along a line through the middle one of its holes.
    /// Their other sides have no cell next to them.
    fn halves<L: Lattice>(region: &Region<L>) -> [Self; 2] {
        let Window { min, max } = region.bounds();
        let rows = min.y - 1..max.y + 1;
        let columns = min.x * L::COLUMNS - 1..max.x * L::COLUMNS + 1;
        let is_tall = max.y - min.y > max.x - min.x;
        let holes = region.loops().iter().filter(|each| each.is_hole()).map(|hole| hole.bounds().min);
        let mut lines = Vec::from_iter(holes.map(|corner| if is_tall { corner.y } else { corner.x * L::COLUMNS }));
        lines.sort_unstable();
        let line = lines[lines.len() / 2];
        match is_tall {
            true => [rows.start..line, line..rows.end].map(|rows| Self { rows, columns: columns.clone() }),
            false => [columns.start..line, line..columns.end].map(|columns| Self { rows: rows.clone(), columns }),
        }
    }

    /// The span's cells that have a neighbour beyond the frame.
    fn rim<L: Lattice>(&self, span: Span) -> impl Iterator<Item = Cell<L>> {
        let whole = span.row == self.rows.start || span.row + 1 == self.rows.end;
        let stride = if whole { 1 } else { (span.end - span.start - 1).max(1) as usize };
        let at_edge = move |&column: &i64| whole || column == self.columns.start || column + 1 == self.columns.end;
        let cells =
            (span.start..span.end).step_by(stride).filter(at_edge).map(move |column| Cell::at(column, span.row));
        cells.filter(|cell| cell.neighbours().any(|neighbour| !self.contains(neighbour)))
    }
}

/// A span, and the index of its first cell in its block.
type Placed = (Span, usize);

fn part_of((span, index): Placed, columns: Range<i64>) -> Option<Placed> {
    let start = span.start.max(columns.start);
    let end = span.end.min(columns.end);
    (start < end).then(|| (Span { row: span.row, start, end }, index + (start - span.start) as usize))
}

/// The tiles of one block.
struct Block<L: Lattice> {
    spans: std::vec::IntoIter<Placed>,
    /// For each cell, the place of its partner among its neighbours.
    partners: Vec<u8>,
    /// The tiles whose black cell is in the block and whose white cell is outside the window.
    strays: std::vec::IntoIter<Tile<L>>,
}

impl<L: Lattice> Block<L> {
    fn new(oracle: &Oracle<L>, frame: &Frame, window: &Frame) -> Self {
        let mut count = 0;
        let (spans, loose) = frame.survey(&oracle.rows);
        let place = |span: Span| {
            let first = count;
            count += (span.end - span.start) as usize;
            (span, first)
        };
        let spans: Vec<Placed> = spans.into_iter().map(place).collect();
        let mut partners = vec![0; count];
        let (mut scratch, mut unlisted) = (Vec::new(), Vec::new());
        for &placed in &spans {
            let first = Cell::at(placed.0.start, placed.0.row);
            match &oracle.part(first).expect("the cell is in the region").tiling {
                listed if listed.is_listed() => copy(listed, placed, &mut scratch, &mut partners),
                _ => unlisted.push(placed),
            }
        }
        fill(oracle, &loose, &unlisted, &mut partners);
        let rim = spans.iter().flat_map(|&(span, index)| {
            let place = move |cell: Cell<L>| index + (cell.column() - span.start) as usize;
            window.rim(span).map(move |cell| (cell, place(cell)))
        });
        let tiles = rim.filter(|(cell, _)| cell.colour() == Colour::Black).filter_map(|(black, index)| {
            let white = black.neighbours().nth(partners[index].into())?;
            (!window.contains(white)).then_some(Tile { white, black })
        });
        Self { strays: tiles.collect::<Vec<_>>().into_iter(), spans: spans.into_iter(), partners }
    }
}

fn copy<L: Lattice>(tiling: &Tiling<L>, (span, index): Placed, scratch: &mut Vec<u8>, partners: &mut [u8]) {
    tiling.partners_in(span, scratch, &mut partners[index..][..(span.end - span.start) as usize]);
}

/// Finds the partners of some cells in a frame. Each shares its tile with another of them, or with a cell beyond the frame.
fn fill<L: Lattice>(oracle: &Oracle<L>, frame: &Frame, spans: &[Placed], partners: &mut [u8]) {
    let mut rest = Vec::with_capacity(spans.len());
    for &(span, index) in spans {
        let mut from = span.start;
        for cell in frame.rim(span) {
            let partner = oracle.partner(cell).expect("the cell is in the region");
            if !frame.contains(partner) {
                partners[index + (cell.column() - span.start) as usize] = place_of(cell, partner);
                rest.extend(part_of((span, index), from..cell.column()));
                from = cell.column() + 1;
            }
        }
        rest.extend(part_of((span, index), from..span.end));
    }
    if rest.is_empty() {
        return;
    }
    let inner =
        Region::<L>::from_spans(rest.iter().map(|placed| placed.0).collect()).expect("cells of a region are in range");
    if inner.holes() > 0 && inner.area() > inner.holes() * CELLS_A_HOLE {
        for half in Frame::halves(&inner) {
            let within = rest.iter().filter(|placed| half.rows.contains(&placed.0.row));
            let spans: Vec<_> = within.filter_map(|&placed| part_of(placed, half.columns.clone())).collect();
            fill(oracle, &half, &spans, partners);
        }
        return;
    }
    let tiling = Tiling::new(&inner, oracle.extreme, Plan::Area).ok().and_then(Result::ok);
    let tiling = tiling.expect("whole tiles make a small, tileable region");
    let mut scratch = Vec::new();
    rest.into_iter().for_each(|placed| copy(&tiling, placed, &mut scratch, partners));
}

/// The first column of a frame that holds a cell of the region.
fn first_column<L: Lattice>(rows: &Rows<L>, frame: Frame) -> Option<i64> {
    // The columns that might still beat the best so far.
    let mut earlier = frame.columns.clone();
    for row in frame.rows {
        if earlier.is_empty() {
            break;
        }
        if let Some(span) = rows.spans_in(row, earlier.clone()).next() {
            earlier.end = span.start;
        }
    }
    (earlier.end < frame.columns.end).then_some(earlier.end)
}

/// The tiles in a window, from [`Oracle::window`] or [`Oracle::tiles`].
pub struct Tiles<'a, L: Lattice> {
    oracle: &'a Oracle<L>,
    window: Frame,
    /// The window, moved out by one where no tile can cross it. Only its rim is searched for strays.
    edge: Frame,
    /// The rows of the blocks being listed, and the first column that none of them has covered.
    band: (Range<i64>, i64),
    ready: VecDeque<Block<L>>,
    /// What is left of the current span of the first block, from its next white cell on.
    current: Placed,
    /// The first block's partners.
    partners: Vec<u8>,
    /// The changes of column and row from a white cell to each of its neighbours.
    offsets: [(i64, i64); 4],
}

impl<'a, L: Lattice> Tiles<'a, L> {
    fn new(oracle: &'a Oracle<L>, window: Window) -> Self {
        let Window { min, max } = if window.is_empty() { Window::new(0, 0, 0, 0) } else { window };
        let window = Frame { rows: min.y..max.y, columns: min.x * L::COLUMNS..max.x * L::COLUMNS };
        let Window { min: least, max: most } = oracle.bounds;
        let edge = Frame {
            rows: min.y - i64::from(min.y == least.y)..max.y + i64::from(max.y == most.y),
            columns: window.columns.start - i64::from(min.x == least.x)
                ..window.columns.end + i64::from(max.x == most.x),
        };
        let mut row = Span { row: 0, start: 0, end: 2 }.cells::<L>();
        let white = row.find(|cell| cell.colour() == Colour::White).expect("colours alternate along a row");
        let mut offsets = [(0, 0); 4];
        for (offset, neighbour) in offsets.iter_mut().zip(white.neighbours()) {
            *offset = (neighbour.column() - white.column(), neighbour.row());
        }
        let current = (Span { row: 0, start: 0, end: 0 }, 0);
        Self {
            oracle,
            band: (min.y..min.y, window.columns.start),
            window,
            edge,
            ready: VecDeque::new(),
            current,
            partners: Vec::new(),
            offsets,
        }
    }

    /// The next block that holds a cell of the region.
    fn next_frame(&mut self) -> Option<Frame> {
        loop {
            let (rows, column) = self.band.clone();
            let columns = column..self.window.columns.end;
            if let Some(start) = first_column(&self.oracle.rows, Frame { rows: rows.clone(), columns: columns.clone() })
            {
                self.band.1 = columns.end.min(start + SIDE * L::COLUMNS);
                return Some(Frame { rows, columns: start..self.band.1 });
            }
            let row = self.oracle.rows.row_from(rows.end).filter(|&row| row < self.window.rows.end)?;
            self.band = (row..self.window.rows.end.min(row + SIDE), self.window.columns.start);
        }
    }

    /// Enough blocks to keep every thread busy.
    fn next_frames(&mut self) -> Vec<Frame> {
        let threads = rayon::current_num_threads();
        let mut wanted_cells = 2 * threads as i64 * SIDE * SIDE * L::COLUMNS;
        let mut frames = Vec::new();
        while wanted_cells > 0
            && frames.len() < MOST_BLOCKS * threads
            && let Some(frame) = self.next_frame()
        {
            wanted_cells -= frame.cells();
            frames.push(frame);
        }
        frames
    }

    #[inline]
    fn tile(&self, column: i64, row: i64, partner: u8) -> Tile<L> {
        let (right, up) = self.offsets[usize::from(partner & 3)];
        Tile { white: Cell::at(column, row), black: Cell::at(column + right, row + up) }
    }

    /// Moves on to the next span, or gives a stray tile or the end.
    #[cold]
    fn advance(&mut self) -> Option<Option<Tile<L>>> {
        let Some(block) = self.ready.front_mut() else {
            let frames = self.next_frames();
            self.ready = frames.par_iter().map(|frame| Block::new(self.oracle, frame, &self.edge)).collect();
            return self.ready.is_empty().then_some(None);
        };
        if !block.partners.is_empty() {
            self.partners = std::mem::take(&mut block.partners);
        }
        if let Some((span, index)) = block.spans.next() {
            let skip = Cell::<L>::at(span.start, span.row).colour() == Colour::Black;
            self.current = (Span { start: span.start + i64::from(skip), ..span }, index + usize::from(skip));
        } else if let Some(tile) = block.strays.next() {
            return Some(Some(tile));
        } else {
            self.ready.pop_front();
        }
        None
    }
}

impl<L: Lattice> Iterator for Tiles<'_, L> {
    type Item = Tile<L>;

    #[inline]
    fn next(&mut self) -> Option<Tile<L>> {
        while self.current.0.start >= self.current.0.end {
            if let Some(outcome) = self.advance() {
                return outcome;
            }
        }
        let (Span { row, start: column, .. }, index) = self.current;
        // Every other cell is white.
        self.current.0.start = column + 2;
        self.current.1 = index + 2;
        Some(self.tile(column, row, self.partners[index]))
    }

    fn fold<B, F: FnMut(B, Tile<L>) -> B>(mut self, mut folded: B, mut add: F) -> B {
        while let Some(tile) = self.next() {
            folded = add(folded, tile);
            let (span, index) = self.current;
            for step in 0..(span.end - span.start + 1) / 2 {
                folded =
                    add(folded, self.tile(span.start + 2 * step, span.row, self.partners[index + 2 * step as usize]));
            }
            self.current.0.start = span.end;
        }
        folded
    }
}

#[cfg(test)]
mod tests {
    use tileable_geometry::{Square, Triangular};
    use tileable_shapes::parse_on;
    use tileable_testkit::families::tileable_sieve;

    use super::*;
    use crate::{Extreme, Method};

    /// Holes so far apart that blocks are cut through them, beside a piece that is listed.
    fn scattered_holes<L: Lattice>() {
        for (side, holes, seed) in [(60, 2, 1), (150, 12, 2), (200, 60, 3)] {
            let board = tileable_sieve::<L>(side, holes, seed);
            assert!(board.area() > board.holes() * CELLS_A_HOLE && board.holes() > 0);
            let far =
                parse_on::<L>("rectangle:2,2").unwrap().cells().map(|cell| Cell::at(cell.column(), cell.row() - 1000));
            let region = Region::from_cells(board.cells().chain(far)).unwrap();
            for extreme in [Extreme::Max, Extreme::Min] {
                let build = |method| Oracle::new(&region, extreme, method).unwrap().into_result().unwrap();
                let listed = build(Method::Area);
                let expected = Vec::from_iter(listed.tiles());
                assert_eq!(2 * expected.len() as u128, region.area());
                assert!(expected.iter().all(|tile| listed.partner(tile.white) == Some(tile.black)));
                for method in [Method::Auto, Method::Perimeter, Method::Corners] {
                    assert!(
                        build(method).tiles().eq(expected.iter().copied()),
                        "{extreme:?} by {method:?}, seed {seed}"
                    );
                }
            }
        }
    }

    #[test]
    fn blocks_with_scattered_holes_stream_the_tiles_of_the_matching() {
        scattered_holes::<Square>();
        scattered_holes::<Triangular>();
    }

    /// Thin regions of several blocks, whose sides lie on, beside and across the blocks' own.
    fn thin_regions<L: Lattice>() {
        let shapes =
            ["rectangle:2,2500", "rectangle:2500,2", "rectangle:1025,4", "rectangle:4,1025", "rectangle:3,2048"];
        let slanted = (0..1500).map(|row| Span { row, start: row * L::COLUMNS, end: (row + 4) * L::COLUMNS });
        let slanted = Region::<L>::from_spans(slanted.collect()).unwrap();
        let regions = shapes.map(|shape| parse_on(shape).unwrap()).into_iter().chain([slanted]);
        for region in regions {
            let Window { min, max } = region.bounds();
            let inner = Window::new(min.x + 1, min.y + 1, max.x, max.y);
            for extreme in [Extreme::Max, Extreme::Min] {
                let build = |method| Oracle::new(&region, extreme, method).unwrap().into_result().unwrap();
                let (listed, streamed) = (build(Method::Area), build(Method::Corners));
                for window in [region.bounds(), inner] {
                    let cells = region.cells().filter(|cell| window.contains(cell.origin()));
                    let mut expected: Vec<_> = cells.map(|cell| listed.tile(cell).unwrap()).collect();
                    expected.sort_unstable();
                    expected.dedup();
                    for oracle in [&listed, &streamed] {
                        let mut tiles: Vec<_> = oracle.window(window).collect();
                        tiles.sort_unstable();
                        assert!(tiles == expected, "{extreme:?} in {window} of {region}");
                    }
                }
            }
        }
    }

    #[test]
    fn thin_regions_stream_the_tiles_that_queries_give() {
        thin_regions::<Square>();
        thin_regions::<Triangular>();
    }
}
