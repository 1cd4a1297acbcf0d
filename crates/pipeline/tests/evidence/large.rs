//! Regions large enough for the oracle's tables and for streaming in several blocks.

use std::collections::HashSet;

use tileable::{Cell, Lattice, Method, Obstruction, Point, Region, Span, Window, check};
use tileable_shapes::{disc, dumbbell, parse_on, rough};
use tileable_testkit::families::{giant_dumbbell, tileable_sieve, untileable_sieve, with_holes};
use tileable_testkit::plane::{is_square, is_white};
use tileable_testkit::{Kind, Rng, Symmetry, on_both_lattices, samples, variants};

use crate::common::*;

on_both_lattices!(
    fat_shapes_agree_with_the_area_method,
    scaled_samples_agree_with_the_area_method,
    eroded_shapes_agree_with_the_area_method,
    thin_shapes_agree_with_the_area_method,
    scattered_holes_agree_with_the_area_method,
    streams_agree_across_blocks,
    large_obstructions_verify,
    long_boundaries_in_every_position,
    a_perimeter_of_a_million,
);

/// Compares sampled cells, heights and windows, and with `whole` every tile, to the area method's.
fn assert_agrees_with_area<L: Lattice>(region: &Region<L>, whole: bool) {
    let rng = &mut Rng::new(region.perimeter() as u64);
    let cells = probes(region, 2000, rng);
    let points = Vec::from_iter(cells.iter().map(|cell| cell.origin()));
    let windows = Vec::from_iter(points.iter().take(6).map(|&at| {
        let (thin, long) = (rng.between(1, 30), rng.between(1, 1500));
        let half = if rng.one_in(2) { Point::new(thin, long) } else { Point::new(long, thin) };
        Window { min: at - half, max: at + half }
    }));
    for extreme in EXTREMES {
        let reference = oracle(region, extreme, Method::Area);
        for method in [Method::Perimeter, Method::Corners, Method::Auto] {
            let (oracle, _context) = (oracle(region, extreme, method), Context(region, method, Some(extreme)));
            for ((&cell, partner), heights) in cells.iter().zip(oracle.partners(&cells)).zip(oracle.heights_of(&points))
            {
                assert_eq!(partner, reference.partner(cell), "at {cell}");
                assert_eq!(heights, reference.heights(cell.origin()), "at {cell}");
            }
            for &window in windows.iter().chain(whole.then_some(&region.bounds())) {
                assert!(oracle.window(window).eq(reference.window(window)), "in {window}");
            }
        }
    }
}

fn fat_shapes_agree_with_the_area_method<L: Lattice>() {
    let shapes = match is_square::<L>() {
        true => ["rough:7000,1", "rough-transposed:6000,2", "disc:4400", "rectangle:700,901", "aztec:500"],
        false => ["rough:5000,1", "rough-transposed:4000,2", "disc:2600", "rectangle:500,601", "hexagon:300,411,290"],
    };
    for shape in shapes {
        assert_agrees_with_area(&Symmetry::shift(-77, 1000).region(&parse_on::<L>(shape).unwrap()), true);
    }
    assert_agrees_with_area(&giant_dumbbell::<L>(45, true), true);
}

/// The region with each edge stretched to `factor` edges. An odd factor keeps the colour excess of
/// squares, and so keeps holes unequal.
fn scaled<L: Lattice>(region: &Region<L>, factor: i64) -> Region<L> {
    let ring = |each: &tileable::Loop<L>| Vec::from_iter(each.path().steps().map(|(at, _)| at * factor));
    Region::from_rings(region.loops().iter().map(ring)).unwrap()
}

fn scaled_samples_agree_with_the_area_method<L: Lattice>() {
    for kind in Kind::ALL {
        for sample in samples::<L>(kind, 4, 40) {
            // Matching is slower than Thurston's algorithm.
            let cells = if sample.region.holes() == 0 { 600_000 } else { 40_000 };
            let region = scaled(&sample.region, (cells / sample.cells.len() as i64).isqrt() | 1);
            let tileable = check(&region, Method::Area).unwrap().is_tileable();
            assert_large_verdict(&region, &METHODS, tileable);
            if tileable {
                assert_agrees_with_area(&region, false);
            }
        }
    }
}

/// The pieces of some cells, with their holes filled in.
fn filled<L: Lattice>(cells: impl Iterator<Item = Cell<L>>) -> Region<L> {
    let region = Region::from_cells(cells).unwrap();
    let outer = region.loops().iter().filter(|each| !each.is_hole());
    let spans = outer.flat_map(|each| Region::from_loops(vec![each.path().clone()]).unwrap().spans().unwrap());
    Region::from_spans(spans.collect()).unwrap()
}

/// A disc that loses tiles until it barely holds together, which leaves fjords, pinches and islands.
/// Then it loses more and more lone cells of both colours at its boundary, until it has no tiling.
fn eroded_shapes_agree_with_the_area_method<L: Lattice>() {
    for seed in 0..4 {
        let (rng, disc) = (&mut Rng::new(seed), disc::<L>(if is_square::<L>() { 1700 } else { 1300 }).unwrap());
        let tiling = oracle(&disc, EXTREMES[seed as usize % 2], Method::Area);
        let inner_cell = |region: &Region<L>, rng: &mut Rng| {
            let outer = region.loops().iter().max_by_key(|each| each.signed_area()).unwrap();
            let (from, direction) = outer.path().steps().nth(rng.below(outer.steps() as usize)).unwrap();
            L::left_cell(from, direction)
        };
        let thousandths = if is_square::<L>() { 370 } else { 345 } + 15 * (seed as usize % 4);
        let kept = tiling.tiles().filter(|_| rng.below(1000) >= thousandths);
        let mut region = filled(kept.flat_map(|tile| [tile.white, tile.black]));
        assert_eq!(region.holes(), 0);
        assert!(region.components() > 10 && region.perimeter() > 2 * disc.perimeter());
        assert_agrees_with_area(&region, false);

        while check(&region, Method::Area).unwrap().is_tileable() {
            assert_large_verdict(&region, &[Method::Perimeter], true);
            let mut lone = HashSet::new();
            while lone.len() < 8 {
                lone.extend(Some(inner_cell(&region, rng)).filter(|&cell| is_white(cell) == (lone.len() % 2 == 0)));
            }
            let cells = region.spans().unwrap().into_iter().flat_map(Span::cells::<L>);
            let smaller = filled(cells.filter(|cell| !lone.contains(cell)));
            region = if Obstruction::unbalanced_piece(&smaller).is_none() { smaller } else { region };
        }
        assert_large_verdict(&region, &[Method::Perimeter], false);
    }
}

fn thin_shapes_agree_with_the_area_method<L: Lattice>() {
    for shape in ["comb:20000", "spiral:20000", "rectangle:2,5001", "rectangle:5000,1"] {
        assert_agrees_with_area(&parse_on::<L>(shape).unwrap(), true);
    }
}

fn scattered_holes_agree_with_the_area_method<L: Lattice>() {
    let fat = rough::<L>(if is_square::<L>() { 3000 } else { 2200 }, 3).unwrap();
    assert_agrees_with_area(&with_holes(&fat, 20, false, 1), true);
    assert_agrees_with_area(&tileable_sieve::<L>(100, 200, 1), true);

    // Holes with equal colours leave heights single-valued.
    let (middle, tile) = (fat.bounds().max.y / 2, if is_square::<L>() { "R2 U L2 D" } else { "a b A B" });
    let x = fat.rows().span_from(middle, i64::MIN).unwrap().start / L::COLUMNS;
    assert_agrees_with_area::<L>(
        &format!("{fat} ; @{},{middle} {tile} ; @{},{middle} {tile}", x + 20, x + 61).parse().unwrap(),
        true,
    );
}

/// A frame and a bar, whose bounds span several blocks although they have few cells.
fn streams_agree_across_blocks<L: Lattice>() {
    let words = match is_square::<L>() {
        true => ["R2300 U2200 L2300 D2200 ; @40,50 R2200 U2100 L2200 D2100", "R40 (UR)^2500 U L40 (DL)^2500 D"],
        false => ["a1200 C1100 b40 A30 c1070 A1170 c30 B40", "a40 C2500 b50 A40 c2500 B50"],
    };
    for word in words {
        let region: Region<L> = word.parse().unwrap();
        assert_agrees_with_area(&region, true);
        let tiles = sorted(oracle(&region, tileable::Extreme::Min, Method::Perimeter).tiles());
        assert_eq!(tileable_testkit::check_tiling(&tileable_testkit::cells_of(&region), &tiles), Ok(()));
    }
}

fn large_obstructions_verify<L: Lattice>() {
    assert_large_verdict(&dumbbell::<L>(6000, 1).unwrap(), &METHODS, false);
    assert_large_verdict(&giant_dumbbell::<L>(45, false), &METHODS, false);
    assert_large_verdict(&untileable_sieve::<L>(100, 100, 1), &METHODS, false);
    assert_large_verdict(&with_holes(&rough::<L>(1500, 1).unwrap(), 20, true, 1), &METHODS, false);

    let fat = rough::<L>(50_000, 2).unwrap();
    for tileable in [true, false] {
        assert_large_verdict(&with_holes(&fat, 100, !tileable, 2), &[Method::Perimeter], tileable);
    }
}

/// Each symmetry gives the neck to another cone, and each spelling starts and turns the loop anew.
fn long_boundaries_in_every_position<L: Lattice>() {
    let pools = [1, 3].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    for (region, tileable) in [(rough::<L>(70_000, 4).unwrap(), true), (dumbbell(70_000, 4).unwrap(), false)] {
        for (_, word) in variants(&region, &mut Rng::new(1)) {
            let region = Region::<L>::parse_with(&word, tileable::THREADS).unwrap();
            let [one, many] = pools.each_ref().map(|pool| pool.install(|| check(&region, Method::Perimeter).unwrap()));
            assert_eq!([one.is_tileable(), many.is_tileable()], [tileable; 2]);
            if let (Some(one), Some(many)) = (one.obstruction(), many.obstruction()) {
                assert!(one.to_string() == many.to_string(), "the threads make no difference");
                assert_eq!(one.verify(&region), Ok(()));
            }
        }
    }
}

fn a_perimeter_of_a_million<L: Lattice>() {
    let (region, rng) = (rough::<L>(1_000_000, 1).unwrap(), &mut Rng::new(1));
    let (rows, cells) = (region.rows(), probes(&region, 4000, rng));
    for (extreme, method) in EXTREMES.into_iter().zip([Method::Perimeter, Method::Auto]) {
        let oracle = oracle(&region, extreme, method);
        for &cell in &cells {
            if rows.contains(cell) {
                assert_sound_at(&oracle, extreme, cell)
            } else {
                assert_eq!(oracle.tile(cell), None)
            }
        }
        for cell in &cells[..12] {
            let half = Point::new(rng.between(1, 40), rng.between(1, 40));
            assert_window_agrees(&oracle, Window { min: cell.origin() - half, max: cell.origin() + half });
        }
    }
    let dumbbell = dumbbell::<L>(1_000_000, 1).unwrap();
    assert_eq!(check(&dumbbell, Method::Auto).unwrap().obstruction().map(|each| each.verify(&dumbbell)), Some(Ok(())));
}
