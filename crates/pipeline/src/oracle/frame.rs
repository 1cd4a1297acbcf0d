//! Rectangles of cells, and the parts of spans that lie in them.

use std::ops::Range;

use tileable_geometry::{Cell, Lattice, Region, Rows, Span, Window};

/// A span, and the index of its first cell in its block.
pub(super) type Placed = (Span, usize);

pub(super) fn part_of((span, index): Placed, columns: Range<i64>) -> Option<Placed> {
    let start = span.start.max(columns.start);
    let end = span.end.min(columns.end);
    (start < end).then(|| (Span { row: span.row, start, end }, index + (start - span.start) as usize))
}

/// A rectangle of rows and columns.
#[derive(Clone)]
pub(super) struct Frame {
    pub(super) rows: Range<i64>,
    pub(super) columns: Range<i64>,
}

impl Frame {
    pub(super) fn contains<L: Lattice>(&self, cell: Cell<L>) -> bool {
        self.rows.contains(&cell.row()) && self.columns.contains(&cell.column())
    }

    pub(super) fn cells(&self) -> i64 {
        (self.rows.end - self.rows.start) * (self.columns.end - self.columns.start)
    }

    /// The region's spans in the frame, and a frame round just those cells whose rim needs fewer queries:
    /// each side with no cell of the region next to it is moved out by one.
    pub(super) fn survey<L: Lattice>(&self, rows: &Rows<L>) -> (Vec<Span>, Self) {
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
    pub(super) fn halves<L: Lattice>(region: &Region<L>) -> [Self; 2] {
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
    pub(super) fn rim<L: Lattice>(&self, span: Span) -> impl Iterator<Item = Cell<L>> {
        let whole = span.row == self.rows.start || span.row + 1 == self.rows.end;
        let stride = if whole { 1 } else { (span.end - span.start - 1).max(1) as usize };
        let at_edge = move |&column: &i64| whole || column == self.columns.start || column + 1 == self.columns.end;
        let cells =
            (span.start..span.end).step_by(stride).filter(at_edge).map(move |column| Cell::at(column, span.row));
        cells.filter(|cell| cell.neighbours().any(|neighbour| !self.contains(neighbour)))
    }
}
