//! The quadtree against its definition, and the paper's bound on its size.

use std::collections::BTreeSet;

use tileable_geometry::{Lattice, Point, Square, Triangular, chart};
use tileable_subdivision::{Coordinate, Quad, Quadtree};
use tileable_testkit::{Kind, Rng, samples};

fn quads<C: Coordinate>(tree: &Quadtree<C>) -> Vec<Quad> {
    let mut all = Vec::new();
    tree.walk(|quad| {
        all.push(quad);
        true
    });
    all
}

fn follows_the_definition<C: Coordinate>(most_bits: i64) {
    for seed in 0..200 {
        let mut rng = Rng::new(seed);
        let extent = (1 << rng.between(0, most_bits)) - 1;
        let anchors: Vec<_> =
            (0..rng.between(1, 40)).map(|_| Point::new(rng.between(0, extent), rng.between(0, extent))).collect();
        let tree = Quadtree::from_points(anchors.iter().map(|at| Point::new(C::narrow(at.x), C::narrow(at.y))));
        let quads = quads(&tree);

        let holds = |quad: &Quad, at: &Point| {
            Point::new(at.x >> quad.level, at.y >> quad.level) * (1 << quad.level) == quad.origin
        };
        assert!(anchors.iter().all(|at| holds(&quads[0], at)));
        assert!(quads.iter().all(|quad| quad.anchored == anchors.iter().any(|at| holds(quad, at))), "seed {seed}");
        assert_eq!(quads.len(), 1 + 4 * quads.iter().filter(|quad| quad.anchored && quad.level > 0).count());
        assert!(quads.is_sorted_by_key(|quad| i64::key(quad.origin)));

        let corners =
            |quad: &Quad| [0, 1, 2, 3].map(|at| quad.origin + Point::new(at & 1, at >> 1) * (1 << quad.level));
        let expected: BTreeSet<_> = quads.iter().flat_map(corners).collect();
        let blocks = tree.corners().concat();
        assert!(blocks.is_sorted_by(|a, b| a.key < b.key));
        let found = blocks.iter().flat_map(|block| block.points()).map(|at| Point::new(at.x.into(), at.y.into()));
        assert_eq!(found.collect::<BTreeSet<_>>(), expected, "seed {seed}");
    }
}

#[test]
fn narrow_coordinates() {
    follows_the_definition::<i32>(27);
}

#[test]
fn wide_coordinates() {
    follows_the_definition::<i64>(54);
}

/// Lemma 3.2: with n the least power of two from 2p on, at most 9·2^(i−1) squares of side n/2^i
/// meet the boundary.
fn few_squares_on_each_level<L: Lattice>() {
    for sample in Kind::WITHOUT_HOLES.into_iter().flat_map(|kind| samples::<L>(kind, 20, 1500)) {
        let (region, origin) = (&sample.region, chart::bounds(&sample.region).min);
        let boundary = region.loops()[0].path().steps().filter_map(|(vertex, _)| L::to_chart(vertex));
        let quads = quads(&Quadtree::<i64>::from_points(boundary.map(|point| point - origin)));
        let levels = (2 * region.perimeter()).next_power_of_two().ilog2();
        for i in 1..=levels {
            let split = quads.iter().filter(|quad| quad.anchored && quad.level == levels - i).count();
            assert!(split <= 9 << (i - 1), "{split} squares at step {i} of {region}");
        }
    }
}

#[test]
fn lemma_3_2() {
    few_squares_on_each_level::<Square>();
    few_squares_on_each_level::<Triangular>();
}
