//! The families of regions, by perimeter.

use std::ops::Range;

use tileable::{Cell, Extreme, Lattice, Method, Oracle, Region, Span, check};
use tileable_shapes::parse_on;
use tileable_testkit::families::{tileable_sieve, with_holes};

/// The families whose area grows as the square of their perimeter. `diamond` is the Aztec diamond
/// or the regular hexagon.
pub(crate) const FAT: [&str; 6] = ["rectangle", "diamond", "disc", "rough", "rough-transposed", "dumbbell"];

pub(crate) const THIN: [&str; 2] = ["comb", "spiral"];

/// The families on which `cargo xtask refit` measures the methods, and on which `auto` is scored.
pub(crate) const FITTED: [&str; 13] = [
    "rectangle",
    "diamond",
    "disc",
    "rough",
    "rough-transposed",
    "dumbbell",
    "comb",
    "spiral",
    "column",
    "pierced",
    "pierced-rectangle",
    "sieve",
    "lace",
];

/// Those that only widen the fit.
pub(crate) const ONLY_FITTED: [&str; 9] =
    ["windows", "strip", "door", "polygon", "lenses", "frame", "waffle", "pocked", "dotted"];

/// The families that the fit never sees, and on which `auto` is only scored.
pub(crate) const UNFITTED: [&str; 8] = ["row", "plank", "slant", "towers", "islands", "panes", "ell", "rings"];

pub(crate) const SEED: u64 = 1;

/// A member of a family with about this perimeter, and whether it is tileable.
pub(crate) fn member<L: Lattice>(family: &str, perimeter: u64) -> (Region<L>, bool) {
    let named = |shape: String| parse_on(&shape).expect("a shape within the limits");
    let region = match family {
        "rectangle" => named(format!("rectangle:{0},{0}", perimeter / 8 * 2)),
        "diamond" if L::NAME == "square" => named(format!("aztec:{}", perimeter / 8)),
        "diamond" => named(format!("hexagon:{0},{0},{0}", perimeter / 6)),
        "column" => named(format!("rectangle:2,{}", perimeter / 2)),
        "row" => named(format!("rectangle:{},2", perimeter / 2)),
        "plank" => named(format!("rectangle:40,{}", perimeter / 2 - 40)),
        "towers" => {
            let corners = perimeter.isqrt();
            let extent = (2 * perimeter / (corners.isqrt() + 8)).max(16 * corners.isqrt() + 64);
            named(format!("polygon:{corners},{extent},{SEED}"))
        }
        "strip" => named(format!("rectangle:{},12", perimeter / 2 - 12)),
        "door" => named(format!("rectangle:{},{}", perimeter.isqrt() / 2 * 4, perimeter / 2)),
        "polygon" => named(format!("polygon:{},{},{SEED}", 4 * perimeter.ilog2(), (perimeter / 6).max(192))),
        "lenses" => in_a_row(&member("diamond", 4 * perimeter.isqrt()).0, (perimeter.isqrt() / 4) as i64),
        "frame" => grating(1, perimeter as i64 / 64 * 2, perimeter as i64 / 24 * 2),
        "windows" => grating(4, perimeter as i64 / 200 * 2 + 2, perimeter as i64 / 200 * 2 + 4),
        "waffle" => grating(perimeter.isqrt() as i64 / 3, 6, 2),
        "pocked" => less_tiles(&member("rough", perimeter + 200).0, perimeter.isqrt() as usize / 8),
        "dotted" => less_tiles(&member("rectangle", 16 * perimeter.isqrt() + 32).0, perimeter as usize / 50),
        "slant" => slant(perimeter as i64 / 4),
        "islands" => islands(perimeter.isqrt() as i64 / 4 * 2),
        "panes" => panes(perimeter as i64),
        "ell" => ell(perimeter as i64 / 8 * 2),
        "rings" => in_a_row(&grating(1, 4, 2 * perimeter.isqrt() as i64), (perimeter.isqrt() / 16) as i64),
        "pierced" => less_tiles(&member("disc", perimeter).0, 2),
        "pierced-rectangle" => less_tiles(&member("rectangle", perimeter).0, perimeter.isqrt() as usize / 4),
        "sieve" => sieve(perimeter, tileable_sieve::<L>),
        "lace" => sieve_less(0.04, perimeter, tileable_sieve::<L>),
        _ => named(format!("{family}:{perimeter}")),
    };
    (region, family != "dumbbell")
}

/// A tileable region less about `count` scattered tiles of one tiling, so that it still has one.
fn less_tiles<L: Lattice>(region: &Region<L>, count: usize) -> Region<L> {
    let oracle = Oracle::new(region, Extreme::Max, Method::Auto).expect("a region within the limits");
    let oracle = oracle.into_result().expect("a tileable region");
    let spots = with_holes(region, count, false, SEED);
    let holes = spots.loops().iter().filter(|each| each.is_hole());
    let tiles = holes.filter_map(|hole| oracle.tile(Cell::at(hole.bounds().min.x * L::COLUMNS, hole.bounds().min.y)));
    let removed = Region::from_cells(tiles.flat_map(|tile| [tile.white, tile.black])).expect("some tiles");
    let loops = region.loops().iter().chain(removed.loops());
    Region::from_loops(loops.map(|each| each.path().clone()).collect()).expect("the holes are clear of the boundary")
}

/// Rows of width 6, each one further right than the last.
fn slant<L: Lattice>(rows: i64) -> Region<L> {
    let spans = (0..rows).map(|row| Span { row, start: row * L::COLUMNS, end: (row + 6) * L::COLUMNS });
    Region::from_spans(spans.collect()).expect("a region within the limits")
}

/// A line of `side` separate squares of that side.
fn islands<L: Lattice>(side: i64) -> Region<L> {
    let span = |row, island| {
        let start = island * (side + 2) * L::COLUMNS;
        Span { row, start, end: start + side * L::COLUMNS }
    };
    let spans = (0..side).flat_map(|row| (0..side).map(move |island| span(row, island)));
    Region::from_spans(spans.collect()).expect("a region within the limits")
}

/// Two arms of this length and a tenth as wide, which meet at a right angle.
fn ell<L: Lattice>(arm: i64) -> Region<L> {
    let width = arm / 20 * 2;
    let spans = (0..arm).map(|row| Span { row, start: 0, end: if row < width { arm } else { width } * L::COLUMNS });
    Region::from_spans(spans.collect()).expect("a region within the limits")
}

/// So many copies of a region, side by side.
fn in_a_row<L: Lattice>(region: &Region<L>, copies: i64) -> Region<L> {
    let pitch = ((region.bounds().max.x - region.bounds().min.x) / 2 + 1) * 2 * L::COLUMNS;
    let copied = |span: Span| {
        (0..copies).map(move |copy| Span { start: span.start + copy * pitch, end: span.end + copy * pitch, ..span })
    };
    Region::from_spans(region.spans_iter().flat_map(copied).collect()).expect("a region within the limits")
}

/// A window frame: a board with a grid of large square holes, each as wide as the bars between them.
fn panes<L: Lattice>(perimeter: i64) -> Region<L> {
    let across = perimeter.isqrt().isqrt() / 2;
    let bar = perimeter / (8 * (across + 1).pow(2)) * 2;
    grating(across, bar, bar)
}

/// A board with `across` × `across` square holes of side `hole`, between bars of an even width.
fn grating<L: Lattice>(across: i64, bar: i64, hole: i64) -> Region<L> {
    let pitch = bar + hole;
    let side = across * pitch + bar;
    let span =
        |row, columns: Range<i64>| Span { row, start: columns.start * L::COLUMNS, end: columns.end * L::COLUMNS };
    let spans_in = |row: i64| match row % pitch < bar {
        true => vec![span(row, 0..side)],
        false => (0..=across).map(|upright| span(row, upright * pitch..upright * pitch + bar)).collect(),
    };
    Region::from_spans((0..side).flat_map(spans_in).collect()).expect("a region within the limits")
}

/// A sieve with 1% of its cells removed, made from its side, that number and a seed.
pub(crate) fn sieve<L: Lattice>(perimeter: u64, make: fn(u64, u64, u64) -> Region<L>) -> Region<L> {
    sieve_less(0.01, perimeter, make)
}

fn sieve_less<L: Lattice>(share: f64, perimeter: u64, make: fn(u64, u64, u64) -> Region<L>) -> Region<L> {
    let steps_per_square = share * (L::COLUMNS * L::MODULUS) as f64;
    let side = ((4.0 + steps_per_square * perimeter as f64).sqrt() - 2.0) / steps_per_square;
    let side = side as u64 / 2 * 2;
    let pairs = side * side * L::COLUMNS as u64 / (2.0 / share).round() as u64;
    make(side, pairs.max(1) * 2, SEED)
}

/// Decides a region, and checks the verdict.
pub(crate) fn decide<L: Lattice>(region: &Region<L>, method: Method, tileable: bool) {
    assert_eq!(check(region, method).expect("a region within the limits").is_tileable(), tileable, "{method:?}");
}
