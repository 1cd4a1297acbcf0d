//! The oracle, and its answers for one cell or vertex.

use std::sync::LazyLock;

use rayon::prelude::*;
use tileable_geometry::{Cell, Error, Lattice, Loop, Point, Region, Rows, Tile, Window, screen};

use super::extreme::Extreme;
use super::tiling::Tiling;
use crate::demand::Demand;
use crate::heights::{ManyValued, by_fans};
use crate::matching::BATCH;
use crate::method::Method;
use crate::parts::{HAND_OVER, by_parts};
use crate::pieces::Pieces;
use crate::plan::Wanted;
use crate::verdict::Verdict;

/// The greatest or the least tiling of a region, answered a cell at a time (Theorem 1.3).
///
/// An oracle is immutable, and takes a small multiple of the time and memory of [`check`](crate::check).
/// A query takes O(log p) by the perimeter method, and O(log k · log L) by the corner method. By that method,
/// close to the boundary of a piece with h holes of unequal colours, each search takes O(log² h) more.
///
/// ```
/// use tileable::{Cell, Extreme, Method, Oracle, Point, Region, Square, Window};
///
/// let aztec: Region<Square> = "(RU)^1000000 (UL)^1000000 (LD)^1000000 (DR)^1000000".parse()?;
/// let oracle = Oracle::new(&aztec, Extreme::Min, Method::Auto)?.into_result().unwrap();
/// assert_eq!(oracle.partner(Cell::new(0, 0)), Some(Cell::new(-1, 0)));
/// assert_eq!(oracle.partner(Cell::new(1, 0)), None);
/// assert_eq!(oracle.heights(Point::new(0, 0)), Ok(vec![0]));
/// assert_eq!(oracle.window(Window::new(0, 500, 4, 501)).count(), 3);
/// # Ok::<(), tileable::Error>(())
/// ```
pub struct Oracle<L> {
    pub(super) extreme: Extreme,
    pub(super) bounds: Window,
    /// Only windows need it. Unless one is expected, the first of them makes it.
    pub(super) rows: LazyLock<Rows<L>, MakeRows<L>>,
    /// The whole region, or each of its pieces.
    pub(super) parts: Vec<Part<L>>,
    /// If there are several parts, the index that finds a cell's piece, and the outer loop of each.
    pieces: Option<(Pieces, Vec<usize>)>,
}

type MakeRows<L> = Box<dyn FnOnce() -> Rows<L> + Send>;

pub(super) struct Part<L> {
    pub(super) tiling: Tiling<L>,
    many_valued: Option<ManyValued>,
}

fn many_valued<L: Lattice>(region: &Region<L>) -> Option<ManyValued> {
    region.loops().iter().find_map(ManyValued::round)
}

impl<L: Lattice> Oracle<L> {
    /// The oracle for one extreme tiling of a region, or the reason why there is no tiling.
    /// [`Method::Auto`] picks the oracle that is quickest to build; see [`serving`](Self::serving).
    ///
    /// # Errors
    /// If the region is past one of the method's [`limits`](crate::limits).
    pub fn new(region: &Region<L>, extreme: Extreme, method: Method) -> Result<Verdict<L, Self>, Error> {
        Self::build(region, extreme, method, Wanted::Tiling)
    }

    /// As [`new`](Self::new), but [`Method::Auto`] picks the oracle that is quickest to build and
    /// then to meet the demand. The oracle answers anything else too.
    ///
    /// ```
    /// use tileable::{Demand, Extreme, Method, Oracle, Region, Square};
    ///
    /// let board: Region<Square> = "R100 U100 L100 D100".parse()?;
    /// let oracle = Oracle::serving(&board, Extreme::Max, Method::Auto, Demand::Window(board.bounds()))?;
    /// assert_eq!(oracle.into_result().unwrap().tiles().count(), 5000);
    /// # Ok::<(), tileable::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`new`](Self::new).
    pub fn serving(
        region: &Region<L>,
        extreme: Extreme,
        method: Method,
        demand: Demand,
    ) -> Result<Verdict<L, Self>, Error> {
        Self::build(region, extreme, method, Wanted::Answers(demand))
    }

    fn build(region: &Region<L>, extreme: Extreme, method: Method, wanted: Wanted) -> Result<Verdict<L, Self>, Error> {
        if let Err(obstruction) = screen(region, |region| method.check_limits(region))? {
            return Ok(Verdict::Untileable(obstruction));
        }
        // The jumps that one piece's holes need would spoil the heights of other pieces.
        let separate = many_valued(region).is_some();
        let part = |part: &Region<L>, plan| {
            Ok(Tiling::new(part, extreme, plan)?.map(|tiling| Part { tiling, many_valued: many_valued(part) }))
        };
        let solve = || by_parts(region, method, wanted, separate, part);
        let (verdict, rows) = match wanted {
            Wanted::Answers(Demand::Window(_)) if region.perimeter() > HAND_OVER => {
                rayon::join(solve, || Some(region.rows()))
            }
            _ => (solve(), None),
        };
        Ok(verdict?.into_result().map_or_else(Verdict::Untileable, |parts| {
            let make_rows: MakeRows<L> = match rows {
                Some(rows) => Box::new(|| rows),
                None => {
                    let copy = region.clone();
                    Box::new(move || copy.rows())
                }
            };
            let rows = LazyLock::new(make_rows);
            let outer = || region.loops().iter().filter(|each| !each.is_hole()).map(Loop::piece).collect();
            let pieces = (parts.len() > 1).then(|| (Pieces::new(region), outer()));
            Verdict::Tileable(Self { extreme, bounds: region.bounds(), rows, parts, pieces })
        }))
    }

    /// The part that would hold the cell.
    #[inline]
    pub(super) fn part(&self, cell: Cell<L>) -> Option<&Part<L>> {
        if !self.bounds.contains(cell.origin()) {
            return None;
        }
        match &self.pieces {
            None => self.parts.first(),
            Some((pieces, outer)) => self.parts.get(outer.binary_search(&pieces.of(cell)?).ok()?),
        }
    }

    /// The cell that shares a tile with this one, or `None` if this one is outside the region.
    #[inline]
    pub fn partner(&self, cell: Cell<L>) -> Option<Cell<L>> {
        self.part(cell)?.tiling.partner(cell)
    }

    /// The tile that covers a cell, or `None` if the cell is outside the region.
    pub fn tile(&self, cell: Cell<L>) -> Option<Tile<L>> {
        self.partner(cell).map(|partner| Tile::new(cell, partner))
    }

    /// The [`partner`](Self::partner) of each cell, found in parallel.
    pub fn partners(&self, cells: &[Cell<L>]) -> Vec<Option<Cell<L>>> {
        cells.par_iter().with_min_len(BATCH).map(|&cell| self.partner(cell)).collect()
    }

    /// The heights at a vertex, in ascending order: none outside the region, and at a pinch one for
    /// each visit of the boundary. The height is 0 at the first vertex of each piece's outer loop.
    ///
    /// # Errors
    /// If the vertex belongs to a piece that has a hole with unequal colours.
    pub fn heights(&self, vertex: Point) -> Result<Vec<i128>, ManyValued> {
        let contains = |cell| self.part(cell).is_some_and(|part| part.tiling.contains(cell));
        by_fans(vertex, contains, |cell| match self.part(cell) {
            Some(Part { many_valued: Some(hole), .. }) => Err(hole.clone()),
            part => Ok(part.and_then(|part| part.tiling.height(cell, vertex))),
        })
    }

    /// The [`heights`](Self::heights) at each vertex, found in parallel.
    pub fn heights_of(&self, vertices: &[Point]) -> Vec<Result<Vec<i128>, ManyValued>> {
        vertices.par_iter().with_min_len(BATCH).map(|&vertex| self.heights(vertex)).collect()
    }
}

impl<L> std::fmt::Debug for Oracle<L> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Oracle").field("extreme", &self.extreme).field("bounds", &self.bounds).finish_non_exhaustive()
    }
}
