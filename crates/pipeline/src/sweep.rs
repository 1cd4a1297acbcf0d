//! The corner method's verdict on a region without holes: the corner sweep, and no graph.

use rayon::prelude::*;
use tileable_geometry::{Lattice, Leg, Loop, Obstruction, Region};
use tileable_graph::find_violation;

use crate::threads::THREADS;

/// Below this many runs, handing pieces to another thread costs more than it saves.
const PARALLEL: usize = 1 << 9;

/// Decides a region without holes, whose pieces each have equal colours. The obstruction lies in
/// the first piece that has one.
pub(crate) fn check<L: Lattice>(region: &Region<L>) -> Result<(), Obstruction<L>> {
    let sweep = |boundary: &Loop<L>| Some((boundary.piece(), find_violation(boundary)?));
    let found = match region.loops() {
        few if few.len() == 1 || region.run_count() < PARALLEL => few.iter().find_map(sweep),
        many => many.par_iter().find_map_first(sweep),
    };
    let Some((piece, path)) = found else { return Ok(()) };
    let cut = vec![Leg { path, lands_on: Some(piece) }];
    Err(Obstruction::from_cut(region, piece, cut, THREADS).expect("a violation bounds an obstruction"))
}
