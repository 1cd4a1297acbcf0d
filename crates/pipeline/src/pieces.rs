//! Finds the piece to which a cell belongs.

use tileable_geometry::walls::Walls;
use tileable_geometry::{Cell, Lattice, Region};

/// An index of a region's boundary. The nearest edge on a cell's left is one of its own piece.
pub(crate) struct Pieces {
    walls: Walls,
    /// For each wall, the piece on its right, if it goes down.
    pieces: Vec<Option<usize>>,
}

impl Pieces {
    pub(crate) fn new<L: Lattice>(region: &Region<L>) -> Self {
        let walls = region.loops().iter().flat_map(|each| {
            let walls = each.path().walls();
            walls.map(|(wall, up)| (wall, (!up).then_some(each.piece())))
        });
        let (walls, pieces) = walls.unzip();
        Self { walls: Walls::new(walls), pieces }
    }

    /// The index of the outer loop of the cell's piece, or `None` outside the region.
    pub(crate) fn of<L: Lattice>(&self, cell: Cell<L>) -> Option<usize> {
        self.pieces[self.walls.around(cell.row(), cell.column()).0?.wall]
    }
}
