//! The tables against the searches, and the number of searches that a query takes.

use tileable_geometry::{Cell, Lattice, Region, Span, Square, Triangular};
use tileable_testkit::Rng;

use super::{Field, Greatest};
use crate::solve::{Solved, solve_narrow};

const SMALLEST_SIDE: i64 = 128;

thread_local! {
    static SEARCHES: std::cell::Cell<u32> = const { std::cell::Cell::new(0) };
}

pub(super) fn count_search() {
    SEARCHES.set(SEARCHES.get() + 1);
}

fn solved<L: Lattice>(region: &Region<L>) -> Solved<L, i32, i32> {
    solve_narrow(region).unwrap()
}

/// A block of this side with teeth as long on its right. Most lines cross most of the teeth.
fn rake<L: Lattice>(side: i64, teeth: i64) -> Region<L> {
    let length = |row: i64| if row / (side / teeth / 2) % 2 == 0 { 2 * side } else { side };
    Region::from_spans((0..side).map(|row| Span { row, start: 0, end: length(row) * L::COLUMNS }).collect()).unwrap()
}

/// The most binary searches of any sampled query, with the tables and without them.
fn most_searches<L: Lattice>(side: i64, teeth: i64) -> [u32; 2] {
    let region = rake::<L>(side, teeth);
    let fields = [Field::tabled_from(SMALLEST_SIDE, &region, solved(&region)), Field::new(solved(&region))];
    let (mut rng, mut most) = (Rng::new(1), [0; 2]);
    for _ in 0..20_000 {
        // Every distance from the boundary is as likely as its double.
        let reach = (2 * side) >> rng.between(0, side.ilog2().into());
        let cell = Cell::at(rng.between(0, reach * L::COLUMNS), rng.between(0, side));
        let partners = [0, 1].map(|index| {
            SEARCHES.set(0);
            let partner = fields[index].partner(cell);
            most[index] = most[index].max(SEARCHES.get());
            partner
        });
        assert_eq!(partners[0], partners[1], "at {cell}");
    }
    most
}

fn searches_do_not_grow<L: Lattice>() {
    // Three heights, each from a look along every move and a search on each coarser line.
    let (moves, levels) = (L::MOVES.len() as u32, SMALLEST_SIDE.ilog2());
    let bound = 6 + 3 * moves * (1 + 2 * levels);
    let [small, large, toothy] =
        [(1 << 10, 8), (1 << 16, 8), (1 << 10, 256)].map(|(side, teeth)| most_searches::<L>(side, teeth));
    assert!(small[0] <= bound && large[0].max(toothy[0]) <= small[0] * 9 / 8, "{small:?} {large:?} {toothy:?}");
    assert!(large[1] > small[1] * 5 / 4, "without the tables they do grow: {small:?} {large:?}");
}

#[test]
fn a_query_takes_a_bounded_number_of_searches() {
    searches_do_not_grow::<Square>();
    searches_do_not_grow::<Triangular>();
}

/// Rows of even length whose ends drift, so that far parts of the boundary decide many heights.
fn drifting<L: Lattice>(rng: &mut Rng) -> Region<L> {
    let (mut start, mut length, mut drift) = (0, 1200 * L::COLUMNS, (0, 0));
    let spans = (0..1200).map(|row| {
        if rng.one_in(150) {
            drift = (rng.between(-1, 1), rng.between(-1, 1));
        }
        start += drift.0 * L::COLUMNS + if rng.one_in(20) { rng.between(-2, 2) } else { 0 };
        length = (length + 2 * drift.1).max(600);
        Span { row, start, end: start + length }
    });
    Region::from_spans(spans.collect()).unwrap()
}

fn tables_equal_searches<L: Lattice>() {
    for seed in 0..12 {
        let mut rng = Rng::new(seed);
        let region = drifting::<L>(&mut rng);
        let field = Field::tabled_from(SMALLEST_SIDE, &region, solved(&region));
        let (tables, mut compared) = (field.tables.as_ref().unwrap(), 0);
        let plain = Field::new(solved(&region));
        for _ in 0..40_000 {
            // Half of all coordinates are at or next to the side of a leaf.
            let mut coordinate = || {
                let value = rng.between(0, 2600);
                if rng.one_in(2) { value } else { value / SMALLEST_SIDE * SMALLEST_SIDE + rng.between(-1, 1) }
            };
            let point = tileable_geometry::Point::new(coordinate(), coordinate());
            if let Some(height) = tables.height(point) {
                assert_eq!(i128::from(height), plain.search(point), "seed {seed} at {point}");
                compared += 1;
            }
        }
        assert!(compared > 500, "seed {seed} compared {compared}");
    }
}

#[test]
fn the_tables_give_what_the_searches_give() {
    tables_equal_searches::<Square>();
    tables_equal_searches::<Triangular>();
}
