//! A closed path with its measures.

use super::measure::{Measures, Milestone};
use crate::path::Place;
use crate::{Colour, Error, Lattice, Path, Point, Threads, Window};

/// One closed path of a region's boundary, with the region on its left.
#[derive(Clone, Debug)]
pub struct Loop<L> {
    path: Path<L>,
    milestones: Box<[Milestone]>,
    bounds: Window,
    steps: u128,
    area: i128,
    mismatch: i128,
    piece: usize,
}

impl<L: Lattice> Loop<L> {
    /// Checks that the path closes within range and never turns straight back, and measures it.
    pub(crate) fn measure(number: usize, path: Path<L>, threads: Threads) -> Result<Self, Error> {
        let Measures { end, bounds, doubled, milestones } = Measures::of(number, &path, threads)?;
        let (steps, mismatch, area) = (end.steps, end.height, doubled / i128::from(2 / L::COLUMNS));
        Ok(Self { path, milestones: milestones.into(), bounds, steps, area, mismatch, piece: 0 })
    }

    /// The start of a group of [`Milestone::RUNS`] runs.
    #[doc(hidden)]
    pub fn milestone(&self, group: usize) -> Option<Milestone> {
        let start = Milestone { vertex: self.path.start(), steps: 0, height: 0 };
        group.checked_sub(1).map_or(Some(start), |index| self.milestones.get(index).copied())
    }

    /// The places at which the loop is at `vertex`. Groups that cannot reach it are passed over.
    pub(crate) fn places_of(&self, vertex: Point) -> impl Iterator<Item = Place> + '_ {
        (0..).map_while(|group| Some((group, self.milestone(group)?))).flat_map(move |(group, from)| {
            let steps = self.milestone(group + 1).map_or(self.steps, |next| next.steps) - from.steps;
            let Point { x, y } = vertex - from.vertex;
            let count = if x.abs().max(y.abs()) as u128 <= steps { Milestone::RUNS } else { 0 };
            self.path.places_among(group * Milestone::RUNS, count, from.vertex, vertex)
        })
    }

    /// The closed path.
    pub fn path(&self) -> &Path<L> {
        &self.path
    }

    /// The least window that holds the cells inside the loop.
    pub fn bounds(&self) -> Window {
        self.bounds
    }

    /// The number of edges.
    pub fn steps(&self) -> u128 {
        self.steps
    }

    /// Whether the loop bounds a hole, and so runs clockwise.
    pub fn is_hole(&self) -> bool {
        self.area < 0
    }

    /// The piece that the loop bounds, as the index of that piece's outer loop in
    /// [`Region::loops`](crate::Region::loops).
    pub fn piece(&self) -> usize {
        self.piece
    }

    /// The number of cells inside the loop, negated for a hole.
    pub fn signed_area(&self) -> i128 {
        self.area
    }

    /// The height that one round of the loop gains. It is 0 exactly when the loop encloses as many
    /// white cells as black.
    pub fn mismatch(&self) -> i128 {
        self.mismatch
    }

    /// The white cells inside the loop less the black, negated for a hole.
    pub fn white_excess(&self) -> i128 {
        self.mismatch / i128::from(if L::RISING == Colour::White { L::MODULUS } else { -L::MODULUS })
    }

    pub(super) fn set_piece(&mut self, piece: usize) {
        self.piece = piece;
    }

    pub(super) fn in_piece(self, piece: usize) -> Self {
        Self { piece, ..self }
    }

    pub(super) fn reverse(&mut self) {
        (self.path, self.area, self.mismatch) = (self.path.reversed(), -self.area, -self.mismatch);
        self.milestones = Milestone::along(&self.path).into();
    }

    pub(super) fn start_lowest(&mut self) {
        self.path = self.path.started_lowest();
        self.milestones = Milestone::along(&self.path).into();
    }

    pub(super) fn mirrored(&self) -> Self {
        let path = self.path.mirrored().reversed();
        let bounds =
            path.sides().fold(Window { min: path.start(), max: path.start() }, |all, (at, _)| all.including(at));
        Self { milestones: Milestone::along(&path).into(), path, bounds, ..*self }
    }
}
