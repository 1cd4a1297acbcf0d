//! Splits a region into parts that are solved alone, and runs a method on each.

use rayon::prelude::*;
use tileable_geometry::{Error, Lattice, Region, limits, memory};

use crate::method::Method;
use crate::plan::{Plan, Wanted};
use crate::verdict::{Outcome, Verdict};

/// The perimeter from which it pays to enter the pool of threads.
pub(crate) const HAND_OVER: u128 = 2000;

/// Whether the region is too large or too spread out for one graph of the perimeter method. The
/// test leaves room for the region's mirror image, and every piece within the step limit passes it.
pub(crate) fn is_scattered<L: Lattice>(region: &Region<L>) -> bool {
    let size = region.bounds().max - region.bounds().min;
    region.perimeter() > limits::STEPS || (size.x + size.y) as u128 > limits::STEPS.min(2 * region.perimeter() + 512)
}

/// Does `work` on the whole region or, if it is scattered or `separate` is set, on each piece.
/// Gives the results, or the first obstruction. The region has passed the [screen](tileable_geometry::screen).
pub(crate) fn by_parts<L: Lattice, T: Send>(
    region: &Region<L>,
    method: Method,
    wanted: Wanted,
    separate: bool,
    work: impl Fn(&Region<L>, Plan) -> Outcome<L, T> + Sync,
) -> Result<Verdict<L, Vec<T>>, Error> {
    let work = |part: &Region<L>, plan: Plan| {
        memory::check(plan.least_bytes(part, wanted))?;
        work(part, plan)
    };
    // The corner method learns its size only as it runs, and the perimeter method may still fit.
    let work = |part: &Region<L>, plan| match work(part, plan) {
        Err(Error::TooManySquares { .. }) if method == Method::Auto && part.perimeter() <= limits::STEPS => {
            work(part, Method::Perimeter.plan(part, wanted))
        }
        outcome => outcome,
    };
    let results = if region.components() > 1 && (separate || is_scattered(region)) {
        let pieces = region.pieces();
        let wanted = wanted.shared_among(pieces.len());
        pieces.par_iter().map(|piece| work(piece, method.plan(piece, wanted))).collect()
    } else {
        vec![match method.plan(region, wanted) {
            // Entering the pool once costs less than entering it for every stage.
            plan @ (Plan::Narrow | Plan::Holed) if region.perimeter() > HAND_OVER => {
                rayon::scope(|_| work(region, plan))
            }
            plan => work(region, plan),
        }]
    };
    let results: Outcome<L, Vec<T>> = results.into_iter().collect();
    Ok(results?.map_or_else(Verdict::Untileable, Verdict::Tileable))
}
