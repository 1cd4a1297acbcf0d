//! The quantities that each method's time follows.

use tileable_graph::Plot;

use super::sizes::Sizes;
use crate::block_sizes;
use crate::method::Method;

/// The most terms that an estimate has.
pub(super) const TERMS: usize = 10;

/// A part of a method's work that has an estimate of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Deciding the region.
    Verdict,
    /// Building its oracle.
    Build,
    /// Listing every tile, once the oracle is built.
    List,
    /// One query among many, which all threads share.
    Query,
}

/// A method, without holes or with them.
#[derive(Clone, Copy, Debug)]
pub(super) enum Solver {
    Thurston,
    Matching,
    Perimeter,
    HoledPerimeter,
    Corners,
    HoledCorners,
}

impl Solver {
    pub(super) fn of(method: Method, sizes: &Sizes) -> Self {
        match (method, sizes.holes > 0.0) {
            (Method::Area, false) => Self::Thurston,
            (Method::Area, true) => Self::Matching,
            (Method::Perimeter, false) => Self::Perimeter,
            (Method::Perimeter, true) => Self::HoledPerimeter,
            (Method::Auto | Method::Corners, false) => Self::Corners,
            (Method::Auto | Method::Corners, true) => Self::HoledCorners,
        }
    }
}

/// The cells of a block. Up to so many, a tiling is listed on one thread, and its arrays stay in the cache.
const ONE_BLOCK: f64 = (block_sizes::SIDE * block_sizes::SIDE) as f64;

impl Sizes {
    /// The terms of an estimate, with zeros after the last.
    pub(super) fn terms(&self, solver: Solver, stage: Stage) -> [f64; TERMS] {
        match (solver, stage) {
            (Solver::HoledPerimeter | Solver::HoledCorners, Stage::List) => self.listing_round_holes(),
            (_, Stage::List) => self.listing(),
            (_, Stage::Query) => self.query(),
            (Solver::Thurston, _) => self.thurston(),
            (Solver::Matching, _) => self.matching(),
            (Solver::Perimeter | Solver::HoledPerimeter, _) => self.perimeter_graph(),
            (Solver::Corners, Stage::Verdict) => padded([1.0, self.runs, self.runs * self.runs.log2()]),
            (Solver::Corners | Solver::HoledCorners, _) => self.corner_graph(),
        }
    }

    fn thurston(&self) -> [f64; TERMS] {
        let Self { cells, steps, runs, pieces, rows, spans, slanting, .. } = *self;
        // A strip takes longer to set up once it is wider than 2, and no longer past 8.
        let wide_spans = spans * (self.width.log2() - 1.0).clamp(0.0, 2.0);
        [1.0, cells, self.later_cells(), steps, runs, pieces, rows, spans, wide_spans, slanting]
    }

    fn matching(&self) -> [f64; TERMS] {
        let Self { cells, runs, odd_spans, .. } = *self;
        let cache_misses = cells * cells.min(ONE_BLOCK).sqrt();
        padded([1.0, cells, cache_misses, runs, cells * odd_spans.sqrt(), cells * augmenting(cells, odd_spans)])
    }

    fn perimeter_graph(&self) -> [f64; TERMS] {
        /// About the steps from which a second thread helps.
        const ONE_THREAD: f64 = 4096.0;
        let Self { steps, runs, holes, unequal_holes, straight, .. } = *self;
        // Each level of the quadtree has half the nodes of the one before, so only the first few count.
        let nodes = steps * self.inward().min(4.0);
        padded([1.0, steps, steps.min(ONE_THREAD), nodes, straight, runs, holes, unequal_holes, self.floating()])
    }

    fn corner_graph(&self) -> [f64; TERMS] {
        let Self { cells, runs, holes, .. } = *self;
        let depth = self.depth();
        // The levels whose squares fit in the region.
        let inner = depth.min(self.inward());
        // However small a hole is, it has the levels up to its neighbours to itself.
        let round_holes = holes * (cells / (holes + 1.0) + 1.0).log2();
        // The squares of depths stand for the clearings that long sides make.
        let clearings = runs * inner.powi(2);
        let sorting = runs * inner * runs.log2();
        padded([1.0, runs * depth, sorting, depth.powi(2), clearings, round_holes, self.floating()])
    }

    fn listing(&self) -> [f64; TERMS] {
        let Self { cells, steps, runs, spans, .. } = *self;
        let later = self.later_cells();
        // Between long sides, the spans are searched for and not kept.
        let searches = if steps > 32.0 * runs { spans * runs.log2() } else { 0.0 };
        padded([1.0, cells - later, later, steps, runs, spans, searches])
    }

    fn listing_round_holes(&self) -> [f64; TERMS] {
        let Self { cells, holes, spans, odd_spans, .. } = *self;
        let later = self.later_cells();
        let matched = cells.min(holes * block_sizes::CELLS_A_HOLE as f64);
        // A block is either cut along lines through its holes, or matched whole.
        let (cuts, augmented) = match matched < cells {
            true => ((cells * holes).sqrt(), 0.0),
            false => (0.0, cells * augmenting(cells - later, odd_spans * (cells - later) / cells)),
        };
        padded([1.0, cells - later, later, spans, matched, cuts, augmented])
    }

    fn query(&self) -> [f64; TERMS] {
        let Self { cells, steps, runs, unequal_holes, spans, .. } = *self;
        // About the share of the cells that lie in a plot which the boundary cuts.
        let near = (10.0 * steps / cells).min(1.0);
        // And the share that lie in a plot with a hole of unequal colours.
        let holed = (Plot::SIDE.pow(2) as f64 * unequal_holes / cells).min(1.0);
        let depth = self.depth();
        padded([1.0, spans.log2(), depth, near * depth, near * self.inward().min(3.0), near * runs.log2(), holed])
    }

    /// The cells after the first block's.
    fn later_cells(&self) -> f64 {
        (self.cells - ONE_BLOCK).max(0.0)
    }

    /// The levels of the corner method's quadtree that each run has to itself.
    fn depth(&self) -> f64 {
        (self.steps / self.runs + 1.0).log2()
    }

    /// The levels of a quadtree between the boundary and the middle of the region.
    fn inward(&self) -> f64 {
        (self.cells / self.steps + 1.0).log2()
    }

    /// The work of finding the levels of the holes. It grows as a power until there are some thousands.
    fn floating(&self) -> f64 {
        if self.holes == 0.0 { 0.0 } else { self.holes * self.holes.powf(0.45).min(45.0) }
    }
}

/// The work for each cell of matching the cells that odd spans leave free. The power is measured.
fn augmenting(cells: f64, odd_spans: f64) -> f64 {
    (cells * odd_spans).powf(0.3)
}

fn padded<const COUNT: usize>(terms: [f64; COUNT]) -> [f64; TERMS] {
    std::array::from_fn(|index| terms.get(index).copied().unwrap_or(0.0))
}
