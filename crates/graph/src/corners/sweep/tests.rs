//! The sweep's candidates against a plain search over all pairs of points.
//!
//! An untileable region seldom has only one violation, so verdicts alone would let a lost source go
//! unseen. On a tileable region the sweep runs to its end, and every pair can be accounted for.

use std::collections::{BTreeMap, BTreeSet};

use tileable_geometry::{Lattice, Point, Region};
use tileable_testkit::plane::{block, vertices};
use tileable_testkit::polygons::magnified;
use tileable_testkit::topology::pieces;
use tileable_testkit::{Cells, Kind, Rng, cells_of, on_both_lattices, region_of, samples};

use super::left_sides::LeftSides;
use super::outline::{Outline, Way, anchors};
use super::segment::Candidate;
use super::{cone, line, ways};

on_both_lattices!(candidates_are_clear_and_cover_every_clear_pair);

/// A tileable room, into which thin spikes reach from all four walls. Its corners see many others.
fn cave<L: Lattice>(seed: u64) -> Region<L> {
    const SIDE: i64 = 24;
    let rng = &mut Rng::new(seed);
    let mut cells: Cells<L> = block(Point::new(0, 0), Point::new(2 * SIDE - 1, 2 * SIDE - 1)).collect();
    for _ in 0..rng.between(10, 40) {
        let along = rng.between(0, SIDE - 1);
        let walls = [(along, 0, 0, 1), (along, SIDE - 1, 0, -1), (0, along, 1, 0), (SIDE - 1, along, -1, 0)];
        let (x, y, dx, dy) = rng.pick(&walls);
        for depth in 0..rng.between(1, SIDE / 2) {
            let corner = Point::new(x + depth * dx, y + depth * dy) * 2;
            block(corner, corner + Point::new(1, 1)).for_each(|cell| _ = cells.remove(&cell));
        }
    }
    region_of(&pieces(&cells).into_iter().max_by_key(Cells::len).unwrap())
}

fn candidates_are_clear_and_cover_every_clear_pair<L: Lattice>() {
    let ragged = Kind::WITHOUT_HOLES.into_iter().flat_map(|kind| samples::<L>(kind, 40, 200).step_by(2));
    let regions = ragged.flat_map(|sample| [magnified(&sample.region, 2), sample.region]).chain((0..60).map(cave));
    let mut pairs = 0;
    for region in regions {
        let all = BTreeSet::from_iter(vertices(&cells_of(&region)));
        for first in 0..L::MOVES.len() / ways::<L>() {
            for &way in &Way::BOTH[..ways::<L>()] {
                pairs += compare(&region, &all, first, way);
            }
        }
    }
    assert!(pairs > 300, "{pairs}");
}

fn candidates<L: Lattice>(outline: &Outline, left_sides: LeftSides) -> Vec<Candidate> {
    let mut all = Vec::new();
    let keep = |candidate| {
        all.push(candidate);
        None::<()>
    };
    let find = if ways::<L>() == 2 { line::find_candidate::<2, _> } else { line::find_candidate::<1, _> };
    find(outline, left_sides, keep);
    all
}

/// Judges the sweep of one cone, walked one way, on a region with all these vertices, and gives the number of clear pairs.
fn compare<L: Lattice>(region: &Region<L>, all: &BTreeSet<Point>, first: usize, way: Way) -> usize {
    let anchors = anchors(&region.loops()[0]);
    let outline = Outline::new::<L>(&anchors, cone::<L>(first));
    let boundary = BTreeSet::from_iter(region.loops()[0].path().steps().map(|(at, _)| at));
    let vertex = |at: Point| L::from_chart(outline.in_chart(at));
    let on_boundary = |at: Point| boundary.contains(&vertex(at));
    let is_interior = |at: Point| all.contains(&vertex(at)) && !on_boundary(at);

    let found = candidates::<L>(&outline, LeftSides::listed(&outline));
    assert!(found == candidates::<L>(&outline, LeftSides::ranked(&outline)), "cone {first} of {region}");

    // For each end, the least reduced height from which a candidate comes to it.
    let mut best = BTreeMap::new();
    for candidate @ Candidate { from, to } in found {
        let up = (from.at.y..to.at.y).map(|y| Point::new(from.at.x, y));
        let right = (from.at.x..to.at.x).map(|x| Point::new(x, to.at.y));
        let mut inner = up.chain(right).skip(1);
        let is_clear = inner.clone().all(is_interior) || (from.at.y == to.at.y && inner.all(on_boundary));
        let has_ends = on_boundary(from.at) && on_boundary(to.at) && from.at.x <= to.at.x && from.at.y <= to.at.y;
        assert!(
            is_clear && has_ends && !candidate.is_violation(&outline, way),
            "{candidate:?} of cone {first} in {region}"
        );
        if from.at != to.at {
            let least = best.entry(to.at).or_insert(i128::MAX);
            *least = outline.reduced(from, way).min(*least);
        }
    }

    // Of the visits to a pinch, the highest stands for all.
    let mut pins = BTreeMap::new();
    for pin in outline.in_sweep_order().into_iter().map(|anchor| outline.pin(anchor)) {
        let greatest = pins.entry(pin.at).or_insert(i128::MIN);
        *greatest = outline.reduced(pin, way).max(*greatest);
    }
    let mut pairs = 0;
    for (&from, &reduced) in &pins {
        for &to in pins.keys().filter(|to| to.x > from.x && to.y > from.y) {
            let mut between = (from.y..=to.y).flat_map(|y| (from.x..=to.x).map(move |x| Point::new(x, y)));
            if between.all(|at| at == from || at == to || is_interior(at)) {
                let is_covered = best.get(&to).is_some_and(|&least| least <= reduced);
                assert!(is_covered, "from {from} to {to} in cone {first} of {region}");
                pairs += 1;
            }
        }
    }
    pairs
}
