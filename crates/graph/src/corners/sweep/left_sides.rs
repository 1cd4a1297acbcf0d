//! Finds the segment of the sweep line that holds a point.

use std::cmp::Reverse;

use tileable_geometry::Point;
use tileable_geometry::ranks::{RankSet, SortedKeys};

use super::outline::{Outline, SideId};

const SLOPES: [i64; 3] = [-1, 0, 1];

/// Orders the lines of one slope from right to left.
fn line_key(slope: i64, through: Point) -> i64 {
    slope * through.y - through.x
}

/// Up to this many sides, looking at each left side costs less than sorting them.
const FEW: usize = 256;

/// The sides on the left of the sweep line's segments.
pub(super) enum LeftSides {
    Listed(Vec<SideId>),
    Ranked(Box<Ranked>),
}

impl LeftSides {
    pub(super) fn new(outline: &Outline) -> Self {
        if outline.side_count() <= FEW { Self::listed(outline) } else { Self::ranked(outline) }
    }

    /// The plain version.
    pub(super) fn listed(outline: &Outline) -> Self {
        Self::Listed(Vec::with_capacity(outline.side_count()))
    }

    pub(super) fn ranked(outline: &Outline) -> Self {
        Self::Ranked(Box::new(Ranked::new(outline)))
    }

    #[inline]
    pub(super) fn insert(&mut self, side: SideId) {
        match self {
            Self::Listed(sides) => sides.push(side),
            Self::Ranked(ranked) => ranked.met.insert(ranked.ranks[side.index()] as usize),
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, side: SideId) {
        match self {
            Self::Listed(sides) => {
                let place = sides.iter().rposition(|&other| other == side).expect("the line meets the side");
                sides.swap_remove(place);
            }
            Self::Ranked(ranked) => ranked.met.remove(ranked.ranks[side.index()] as usize),
        }
    }

    /// The nearest side strictly on the left of the point that the sweep has reached.
    ///
    /// The sweep has passed any pinch at which two sides tie, so the greater slope is the nearer. A level side is left
    /// out: its segment meets no other anchor before the side ends.
    pub(super) fn nearest(&self, outline: &Outline, at: Point) -> Option<SideId> {
        let sides = match self {
            Self::Listed(sides) => sides,
            Self::Ranked(ranked) => return ranked.nearest(at),
        };
        let candidates = sides.iter().filter_map(|&id| {
            let side = outline.side(id)?;
            let distance = at.x - side.in_row(at.y).at.x;
            (distance > 0).then_some(((distance, Reverse(side.slope)), id))
        });
        candidates.min_by_key(|&(nearness, _)| nearness).map(|(_, id)| id)
    }
}

/// Parallel sides keep their order as the line moves. So all the sides that will ever be on the
/// left are sorted once, by slope and then from right to left, and the line holds a set of ranks.
pub(super) struct Ranked {
    /// For each slope, the rank of its first side and the keys of their lines.
    lines: [(usize, SortedKeys); SLOPES.len()],
    by_rank: Vec<SideId>,
    /// For each side, its rank. Those left out share one that is past all the others.
    ranks: Vec<u32>,
    met: RankSet,
}

impl Ranked {
    fn new(outline: &Outline) -> Self {
        let mut by_slope: [Vec<(i64, SideId)>; SLOPES.len()] = Default::default();
        for (id, side) in outline.falling_sides() {
            by_slope[(side.slope - SLOPES[0]) as usize].push((line_key(side.slope, side.foot.at), id));
        }
        let mut by_rank = Vec::new();
        let lines = by_slope.map(|mut sides| {
            sides.sort_unstable_by_key(|&(key, _)| key);
            let first = by_rank.len();
            by_rank.extend(sides.iter().map(|&(_, id)| id));
            (first, SortedKeys::new(sides.iter().map(|&(key, _)| key).collect()))
        });
        let mut ranks = vec![by_rank.len() as u32; outline.side_count()];
        for (rank, id) in (0..).zip(&by_rank) {
            ranks[id.index()] = rank;
        }
        Self { lines, ranks, met: RankSet::new(by_rank.len() + 1), by_rank }
    }

    fn nearest(&self, at: Point) -> Option<SideId> {
        let candidates = SLOPES.into_iter().zip(&self.lines).filter_map(|(slope, (first, keys))| {
            let own = line_key(slope, at);
            let rank = self.met.first_from(first + keys.count_below(own + 1))?;
            // A rank past the keys is a side of another slope.
            let distance = keys.as_slice().get(rank - first)? - own;
            Some((distance, Reverse(slope), rank))
        });
        candidates.min().map(|(_, _, rank)| self.by_rank[rank])
    }
}
