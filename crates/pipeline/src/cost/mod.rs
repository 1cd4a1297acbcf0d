//! Estimates of time, by which `auto` chooses. Each is a sum of a few [`terms`] that follow the
//! algorithm's bounds, with [`weights`] that `cargo xtask refit` measures.

mod sizes;
mod terms;
mod weights;

use tileable_geometry::{Lattice, Region};

pub(crate) use self::sizes::Sizes;
pub use self::terms::Stage;
use self::terms::{Solver, TERMS};
use crate::method::Method;

/// The nanoseconds that a stage of a method takes.
pub(crate) fn estimate<L: Lattice>(sizes: &Sizes, method: Method, stage: Stage) -> f64 {
    let solver = Solver::of(method, sizes);
    let weights = weights::of(L::KIND, solver, stage);
    sizes.terms(solver, stage).iter().zip(weights).map(|(term, weight)| term * weight).sum()
}

/// For `cargo xtask refit`: the pattern that selects an estimate's weights, and the terms that they multiply.
pub fn cost_terms<L: Lattice>(region: &Region<L>, method: Method, stage: Stage) -> (String, [f64; TERMS]) {
    let sizes = Sizes::of(region).with_odd_spans(region);
    let solver = Solver::of(method, &sizes);
    (format!("({:?}, {solver:?}, {stage:?})", L::KIND), sizes.terms(solver, stage))
}
