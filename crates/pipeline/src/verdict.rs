//! The decision.

use rayon::prelude::*;
use tileable_geometry::{Error, Lattice, Obstruction, Region, limits};
use tileable_graph::Graph;

use crate::Method;
use crate::method::Plan;
use crate::solve::{check_narrow, solve};

/// The perimeter from which the perimeter method uses several threads.
const HAND_OVER: u128 = 2000;

/// Whether a region can be tiled: with a `T` if it can, and with the reason if it cannot.
#[derive(Clone, Debug)]
#[must_use]
pub enum Verdict<L, T = ()> {
    /// The region has a tiling.
    Tileable(T),
    /// The region has none, for this reason.
    Untileable(Obstruction<L>),
}

impl<L, T> Verdict<L, T> {
    /// Whether the region has a tiling.
    pub fn is_tileable(&self) -> bool {
        matches!(self, Self::Tileable(_))
    }

    /// The reason for a "no".
    pub fn obstruction(&self) -> Option<&Obstruction<L>> {
        match self {
            Self::Tileable(_) => None,
            Self::Untileable(obstruction) => Some(obstruction),
        }
    }

    /// The verdict as a `Result`.
    ///
    /// # Errors
    /// The reason for a "no".
    pub fn into_result(self) -> Result<T, Obstruction<L>> {
        match self {
            Self::Tileable(value) => Ok(value),
            Self::Untileable(obstruction) => Err(obstruction),
        }
    }
}

/// Decides whether a region can be tiled. Every [`Method`] gives the same verdict.
///
/// A piece with unequal colours is found from the runs alone, whatever the method and the size.
///
/// # Errors
/// If the region is past one of the method's [`limits`](crate::limits).
pub fn check<L: Lattice>(region: &Region<L>, method: Method) -> Result<Verdict<L>, Error> {
    if let Err(obstruction) = screen(region, method)? {
        return Ok(Verdict::Untileable(obstruction));
    }
    let verdict = by_parts(region, method, false, decide)?;
    Ok(verdict.into_result().map_or_else(Verdict::Untileable, |_| Verdict::Tileable(())))
}

/// What is settled before any work: a piece with unequal colours, or else a limit of the method.
pub(crate) fn screen<L: Lattice>(region: &Region<L>, method: Method) -> Outcome<L, ()> {
    match Obstruction::unbalanced_piece(region) {
        Some(obstruction) => Ok(Err(obstruction)),
        None => method.check_limits(region).map(Ok),
    }
}

/// Decides a region whose pieces each have equal colours.
pub(crate) fn decide<L: Lattice>(region: &Region<L>, plan: Plan) -> Outcome<L, ()> {
    Ok(match plan {
        Plan::Area => tileable_area::check(region)?.map_or(Ok(()), Err),
        Plan::Narrow => check_narrow(region),
        Plan::Holed => solve(region, Graph::walked::<i64>(region)).map(drop),
        Plan::Corners => solve(region, Graph::shot(region)?).map(drop),
    })
}

/// Whether the region is too large or too spread out for one graph of the perimeter method. The
/// test leaves room for the region's mirror image, and every piece within the step limit passes it.
pub(crate) fn is_scattered<L: Lattice>(region: &Region<L>) -> bool {
    let size = region.bounds().max - region.bounds().min;
    region.perimeter() > limits::STEPS || (size.x + size.y) as u128 > limits::STEPS.min(2 * region.perimeter() + 512)
}

/// A result, an obstruction, or a limit that was passed.
pub(crate) type Outcome<L, T> = Result<Result<T, Obstruction<L>>, Error>;

/// Does `work` on the whole region or, if it is scattered or `separate` is set, on each piece.
/// Gives the results, or the first obstruction. The region has passed the [`screen`].
pub(crate) fn by_parts<L: Lattice, T: Send>(
    region: &Region<L>,
    method: Method,
    separate: bool,
    work: impl Fn(&Region<L>, Plan) -> Outcome<L, T> + Sync,
) -> Result<Verdict<L, Vec<T>>, Error> {
    // The corner method learns its size only as it runs, and the perimeter method may still fit.
    let work = |part: &Region<L>, plan| match work(part, plan) {
        Err(Error::TooManySquares { .. }) if method == Method::Auto && part.perimeter() <= limits::STEPS => {
            work(part, Method::Perimeter.plan(part))
        }
        outcome => outcome,
    };
    let results = if region.components() > 1 && (separate || is_scattered(region)) {
        region.pieces().par_iter().map(|piece| work(piece, method.plan(piece))).collect()
    } else {
        vec![match method.plan(region) {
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
