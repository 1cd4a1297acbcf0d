//! What the estimates know of a region.

use tileable_geometry::{Lattice, Point, Region};

/// The sizes of a region. They take no more than a pass over its runs.
pub(crate) struct Sizes {
    pub(super) cells: f64,
    pub(super) steps: f64,
    pub(super) runs: f64,
    pub(super) pieces: f64,
    pub(super) holes: f64,
    /// The holes with unequal colours.
    pub(super) unequal_holes: f64,
    /// About the rows of all pieces together.
    pub(super) rows: f64,
    pub(super) spans: f64,
    /// The mean width of a span, in edges.
    pub(super) width: f64,
    /// The rows that long slanting runs cross. On the square lattice those are staircases.
    pub(super) slanting: f64,
    /// The other steps of long runs.
    pub(super) straight: f64,
    /// The spans of odd length, which the matching cannot pair along their rows. It is 0 until they are counted.
    pub(super) odd_spans: f64,
}

impl Sizes {
    pub(crate) fn of<L: Lattice>(region: &Region<L>) -> Self {
        // Sizes past 64 bits are past the limits of all methods but one, and 128 bits convert slowly.
        let float = |size: u128| u64::try_from(size).unwrap_or(u64::MAX) as f64;
        let cells = float(region.area());
        let steps = float(region.perimeter());
        let runs = region.run_count() as f64;
        let holes = float(region.holes());
        let unequal_holes = region.loops().iter().filter(|each| each.is_hole() && each.mismatch() != 0).count() as f64;
        let pieces = region.loops().len() as f64 - holes;

        // Where runs are short, a pass over them is too dear.
        let (mut spans, mut slanting, mut straight) = (steps / 4.0, 0.0, 0.0);
        if steps >= 8.0 * runs {
            spans = 0.0;
            for run in region.loops().iter().flat_map(|each| each.path().runs()) {
                let Point { x, y } = run.vector::<L>();
                spans += y.max(0) as f64;
                slanting += if x == 0 { 0.0 } else { y.abs() as f64 };
            }
            straight = (steps - 2.0 * slanting).max(0.0);
        }
        let rows = (pieces * (region.bounds().max.y - region.bounds().min.y) as f64).min(spans);
        let width = cells / spans / L::COLUMNS as f64;
        Self {
            cells,
            steps,
            runs,
            pieces,
            holes,
            unequal_holes,
            rows,
            spans,
            width,
            slanting,
            straight,
            odd_spans: 0.0,
        }
    }

    /// The same, with the odd spans counted. That can take time in step with the perimeter.
    pub(crate) fn with_odd_spans<L: Lattice>(self, region: &Region<L>) -> Self {
        // Boards, frames and magnified pictures need no list: all their spans end an even way from one column.
        let mut walls = region.loops().iter().flat_map(|each| each.path().walls());
        let first_column = region.bounds().min.x * L::COLUMNS;
        if walls.all(|(wall, _)| wall.slope() == 0 && (wall.position(0) - first_column) % 2 == 0) {
            return self;
        }
        let odd = region.spans().map(|spans| spans.iter().filter(|span| (span.end - span.start) % 2 == 1).count());
        Self { odd_spans: odd.map_or(self.spans, |count| count as f64), ..self }
    }

    /// About the bytes in which the area method keeps a tiling.
    pub(crate) fn listed_bytes(&self) -> f64 {
        5.0 * self.cells + 64.0 * self.spans
    }
}
