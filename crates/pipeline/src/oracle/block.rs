//! The tiles of one block of cells.
//!
//! Queries find the tiles that cross a block's edge. The block's other cells are tiled by the
//! greatest tiling of just those cells, since a higher one would lift the whole, and the area method
//! finds that. So a block of b × b cells takes O(b) queries, and none along a side beyond which
//! the region has no cell. That keeps a thin region from taking a query for each of its cells.
//!
//! Holes slow the area method tenfold or more. So a block is cut in the same way along lines through its holes,
//! which opens them. For h holes that takes about b√h queries.

use tileable_geometry::{Cell, Colour, Lattice, Region, Span, Tile};

use super::frame::{Frame, Placed, part_of};
use super::queries::Oracle;
use super::tiling::{Tiling, place_of};
use crate::block_sizes::CELLS_A_HOLE;
use crate::plan::Plan;

/// The tiles of one block.
pub(super) struct Block<L: Lattice> {
    pub(super) spans: std::vec::IntoIter<Placed>,
    /// For each cell, the place of its partner among its neighbours.
    pub(super) partners: Vec<u8>,
    /// The tiles whose black cell is in the block and whose white cell is outside the window.
    pub(super) strays: std::vec::IntoIter<Tile<L>>,
}

impl<L: Lattice> Block<L> {
    pub(super) fn new(oracle: &Oracle<L>, frame: &Frame, window: &Frame) -> Self {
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
