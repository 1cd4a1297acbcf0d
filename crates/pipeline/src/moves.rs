//! What a step in the chart costs.

use tileable_geometry::{Lattice, Point};

/// The most that a height can gain in a unit step along a line. A step that is no move is the sum of two.
#[inline(always)]
pub(crate) fn step_cost<L: Lattice>(step: Point) -> i64 {
    let is_move = L::MOVES.iter().any(|heading| heading.vector() == step);
    L::MOVE_COST * if is_move { 1 } else { 2 }
}
