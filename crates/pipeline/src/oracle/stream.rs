//! Windows and whole tilings, a block of cells at a time.

use std::collections::VecDeque;
use std::ops::Range;

use rayon::prelude::*;
use tileable_geometry::{Cell, Colour, Lattice, Rows, Span, Tile, Window};

use super::block::Block;
use super::frame::{Frame, Placed};
use super::queries::Oracle;
use crate::block_sizes::SIDE;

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
    use tileable_geometry::{Region, Square, Triangular};
    use tileable_shapes::parse_on;
    use tileable_testkit::families::tileable_sieve;

    use super::*;
    use crate::block_sizes::CELLS_A_HOLE;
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
