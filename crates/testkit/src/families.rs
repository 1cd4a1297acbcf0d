//! Large balanced regions with known verdicts, for benchmarks and for tests beyond the judge's reach.

use tileable_geometry::{Cell, Lattice, Path, Point, Region, Run, Square};

use crate::matching::maximum_matching;
use crate::plane::{Cells, block, is_square, is_white, neighbours};
use crate::{Rng, region_of};

/// The extent of [`random_polygon`] and [`unequal_comb`].
pub const EXTENT: i64 = 1_000_000_000_000;

/// The region less single cells, each far from the boundary and from the others, as many white as
/// black. There are `count` of them, rounded up to an even number.
///
/// With `spoil`, a few of them lie close together instead, and leave two white cells with the same
/// sole neighbour. Then there is no tiling, although each piece keeps its colour excess.
pub fn with_holes<L: Lattice>(region: &Region<L>, count: usize, spoil: bool, seed: u64) -> Region<L> {
    let (rng, rows, bounds) = (&mut Rng::new(seed), region.rows(), region.bounds());
    let mut holes = Cells::new();
    let mut clearing = |holes: &Cells<L>, white: bool, radius: i64| {
        let mut tries = (0..1_000_000).map(|_| {
            let column = rng.between(bounds.min.x * L::COLUMNS, bounds.max.x * L::COLUMNS);
            Cell::<L>::at(column, rng.between(bounds.min.y, bounds.max.y))
        });
        let reach = Point::new(radius, radius);
        let is_clear =
            |at: Point| block(at - reach, at + reach).all(|each| rows.contains(each) && !holes.contains(&each));
        tries
            .find(|&each| is_white(each) == white && is_clear(each.origin()))
            .expect("the region has room for its holes")
    };
    if spoil {
        let hub = clearing(&holes, false, 4);
        let starved = neighbours(hub).step_by(2);
        holes.extend(starved.flat_map(neighbours).filter(|&each| each != hub));
    }
    let blacks = holes.len();
    for index in blacks..2 * blacks.max(count.div_ceil(2)) {
        holes.insert(clearing(&holes, index < 2 * blacks || index % 2 == 0, 3));
    }
    let loops = |of: &Region<L>| Vec::from_iter(of.loops().iter().map(|each| each.path().clone()));
    Region::from_loops([loops(region), if holes.is_empty() { Vec::new() } else { loops(&region_of(&holes)) }].concat())
        .expect("the holes are clear of the boundary")
}

/// A sieve that has a tiling: [`tileable_shapes::sieve`] less the few cells that a maximum matching
/// leaves over. It takes some seconds for a million cells.
pub fn tileable_sieve<L: Lattice>(side: u64, removed: u64, seed: u64) -> Region<L> {
    let sieve = tileable_shapes::sieve::<L>(side, removed, seed).expect("a sieve within its limits");
    let spans = sieve.spans().expect("a sieve is within the step limit");
    let tiles = maximum_matching(&Vec::from_iter(spans.into_iter().flat_map(|span| span.cells::<L>())));
    Region::from_cells(tiles.into_iter().flat_map(|tile| [tile.white, tile.black])).expect("a sieve has a tile")
}

/// A sieve with no tiling, each of whose pieces has equal colours: [`tileable_sieve`] spoilt by
/// [`with_holes`]. At most a few percent of the cells may be removed.
pub fn untileable_sieve<L: Lattice>(side: u64, removed: u64, seed: u64) -> Region<L> {
    with_holes(&tileable_sieve(side, removed, seed), 0, true, seed)
}

/// The largest piece of [`tileable_shapes::sieve`], with the few holes filled in that give it equal
/// colours. It needs no matching, so it can be large, but its verdict is not known.
pub fn balanced_sieve<L: Lattice>(side: u64, removed: u64, seed: u64) -> Region<L> {
    let sieve = tileable_shapes::sieve::<L>(side, removed, seed).expect("a sieve within its limits");
    let outer = sieve.loops().iter().max_by_key(|each| each.signed_area()).expect("a region has a loop").piece();
    let piece = || sieve.loops().iter().filter(|each| each.piece() == outer);
    let mut excess: i128 = piece().map(|each| each.white_excess()).sum();
    let kept = piece().filter(|each| {
        let is_filled = each.signed_area() == -1 && each.white_excess() == excess.signum();
        excess -= if is_filled { each.white_excess() } else { 0 };
        !is_filled
    });
    Region::from_loops(kept.map(|each| each.path().clone()).collect()).expect("some loops of a region")
}

/// A polygon with about this many corners, all with different even coordinates, so that it has a
/// tiling. It is a random maze of corridors, of extent about [`EXTENT`].
pub fn random_polygon<L: Lattice>(corners: usize, seed: u64) -> Region<L> {
    let rng = &mut Rng::new(seed);
    // A tree on a grid of rooms, which has nearly two corners for each.
    let rooms = (corners * 10).div_ceil(18).max(2);
    let side = rooms.isqrt() as i64 + 1;
    let mut cells = Cells::<Square>::new();
    let mut doors = vec![(Point::new(0, 0), Point::new(0, 0))];
    while cells.len() < 2 * rooms - 1 {
        let (door, room) = doors.swap_remove(rng.below(doors.len()));
        if room.x.min(room.y) >= 0 && room.x.max(room.y) < 2 * side && cells.insert(Cell::new(room.x, room.y)) {
            cells.insert(Cell::new(door.x, door.y));
            doors.extend(Square::directions().map(Square::step).map(|step| (room + step, room + step * 2)));
        }
    }
    // Each side moves by less than half a room, so that none passes another.
    let steps = Vec::from_iter(region_of(&cells).loops()[0].path().steps());
    let unit = EXTENT / (4 * side);
    let line = |side: &[(Point, _)]| {
        let (at, level) = (side[0].0, Square::step(side[0].1).y == 0);
        2 * (unit * if level { at.y } else { at.x } + rng.between(0, unit * 4 / 5))
    };
    // The loop starts at a corner, with a level side.
    let lines = Vec::from_iter(steps.chunk_by(|a, b| a.1 == b.1).map(line));
    let corner = |index: usize| Point::new(lines[index | 1], lines[index.next_multiple_of(2) % lines.len()]);
    Region::from_rings([Vec::from_iter((0..lines.len()).map(corner))]).expect("the sides stay apart")
}

/// A comb with about this many corners, whose teeth all differ in length, of extent about
/// [`EXTENT`]. Its coordinates are even, so that it has a tiling.
pub fn unequal_comb<L: Lattice>(corners: usize, seed: u64) -> Region<L> {
    let rng = &mut Rng::new(seed);
    let teeth = (corners as i64 / 4).max(1);
    let pitch = EXTENT / 2 / teeth;
    let mut ring = Vec::new();
    for tooth in 0..teeth {
        let (left, right) = (rng.between(0, pitch / 3), rng.between(pitch / 2, pitch - 1));
        let (root, tip) = (EXTENT / 40, rng.between(EXTENT / 20, EXTENT / 2));
        let (first, last) = (if tooth == 0 { 0 } else { root }, if tooth == teeth - 1 { 0 } else { root });
        let outline = [(left, first), (left, tip), (right, tip), (right, last)];
        ring.extend(outline.map(|(x, y)| Point::new(tooth * pitch + x, y) * 2));
    }
    Region::from_rings([ring]).expect("the teeth stay apart")
}

/// Two lobes of a few runs, whose excesses are ±2·`scale` cells, joined by a neck that can carry
/// just that many tiles or, unless `tileable`, one fewer. The scale may be up to 5·10^13.
pub fn giant_dumbbell<L: Lattice>(scale: u64, tileable: bool) -> Region<L> {
    let (e, carried) = (scale, 2 * scale - u64::from(!tileable));
    let way = |letter: u8| L::direction(letter).expect("a letter of the lattice");
    let straight = |letter, steps| Run::straight(way(letter), steps);
    let stairs = |first, second, steps| Run::staircase(way(first), way(second), steps).expect("a right angle");
    // From the middle of the neck round the lower lobe, whose two ears hold its excess.
    let half = if is_square::<L>() {
        let ear = [stairs(b'D', b'R', 2 * e), stairs(b'U', b'R', 2 * e - 1), straight(b'R', 2 * e + 1)];
        let back = [straight(b'U', 10 * e), straight(b'L', 10 * e - 2 * carried), straight(b'U', e + 1)];
        [&[straight(b'D', 11 * e), straight(b'R', 2 * e)], &ear[..], &ear, &back].concat()
    } else {
        let ear = [straight(b'B', e), straight(b'C', e), straight(b'a', e)];
        let back = [straight(b'b', 10 * e), straight(b'A', 5 * e - carried), straight(b'b', e + 1)];
        [&[straight(b'B', 11 * e), straight(b'a', e)], &ear[..], &ear, &back].concat()
    };
    let mut path = Path::new(Point::new(0, 0));
    path.extend(half);
    let turned = crate::Symmetry { turns: L::DEGREE / 2, ..Default::default() }.path(&path);
    path.extend(turned.runs().iter().copied());
    Region::from_loops(vec![path]).expect("a dumbbell in range")
}
