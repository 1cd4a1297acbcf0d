//! The oracle's queries, its building, and whole tilings.

use std::hint::black_box;

use tileable::{Cell, Extreme, Lattice, Method, Oracle, Region};
use tileable_testkit::Rng;

use crate::families::{decide, member};
use crate::report::Target::AtMost;
use crate::report::{duration, size};
use crate::{Bench, child};

const QUERY: &str = "a tile query at a random cell, in searches (time)";
const BUILD: &str = "building the oracle, over the verdict";
const STREAM: &str = "streaming a whole tiling, over the area method (time a cell)";

fn build<L: Lattice>(region: &Region<L>, method: Method) -> Oracle<L> {
    Oracle::new(region, Extreme::Max, method)
        .expect("a region within the limits")
        .into_result()
        .expect("a tileable region")
}

fn random_cells<L: Lattice>(region: &Region<L>) -> Vec<Cell<L>> {
    let (bounds, rows, mut rng) = (region.bounds(), region.rows(), Rng::new(3));
    let anywhere = || {
        Cell::at(
            rng.between(bounds.min.x * L::COLUMNS, bounds.max.x * L::COLUMNS),
            rng.between(bounds.min.y, bounds.max.y),
        )
    };
    std::iter::repeat_with(anywhere).filter(|&cell| rows.contains(cell)).take(1 << 18).collect()
}

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    for family in ["rough", "disc"] {
        for &perimeter in bench.sizes() {
            let (region, _) = member::<L>(family, perimeter);
            let (group, what) =
                (format!("oracle/{}/{family}/{perimeter}", L::NAME), format!("`{family}`, p = {}", size(perimeter)));

            let (oracle, cells) = (build(&region, Method::Perimeter), random_cells(&region));
            assert!(
                cells
                    .iter()
                    .all(|&cell| oracle.partner(cell).and_then(|partner| oracle.partner(partner)) == Some(cell))
            );
            let search = bench.timer.search(&group, region.perimeter() as usize);
            let all = || cells.iter().for_each(|&cell| _ = black_box(oracle.partner(cell)));
            let query = bench.timer.time(&format!("{group}/query"), all) / cells.len() as f64;
            bench.report.add::<L>(QUERY, &what, AtMost(5.0), query / search, &duration(query));
            drop(oracle);

            let verdict = || decide(&region, Method::Perimeter, true);
            let taken = bench.timer.time(&format!("{group}/verdict"), verdict);
            let ratio = bench.timer.ratio(taken, || drop(build(&region, Method::Perimeter)), verdict);
            bench.report.add::<L>(BUILD, &format!("{what}, time"), AtMost(3.0), ratio, "");
            let word = region.to_string();
            let [verdict, built] = ["perimeter", "oracle"].map(|job| child::measure(bench, job, &word, true).bytes);
            bench.report.add::<L>(BUILD, &format!("{what}, memory"), AtMost(2.0), built / verdict, "");
        }
        stream::<L>(bench, family);
    }
}

/// Both methods are timed from the region to the last tile.
fn stream<L: Lattice>(bench: &mut Bench, family: &str) {
    let cells: u64 = if bench.quick { 10_000_000 } else { 100_000_000 };
    let fatness = member::<L>(family, 10_000).0.area() as f64 / 1e8;
    let (region, _) = member::<L>(family, (cells as f64 / fatness).sqrt() as u64);
    let mut digests = Vec::new();
    let [streamed, dense] = [Method::Perimeter, Method::Area].map(|method| {
        bench.timer.time(&format!("stream/{}/{family}/{method:?}", L::NAME), || {
            let (count, digest) = build(&region, method).tiles().fold((0_u64, 0_i64), |(count, digest), tile| {
                (
                    count + 1,
                    digest.rotate_left(1) ^ (tile.white.column() + 3 * tile.black.column() + 7 * tile.black.row()),
                )
            });
            assert_eq!(2 * u128::from(count), region.area());
            digests.push(digest);
        })
    });
    assert!(digests.iter().all(|digest| *digest == digests[0]), "the methods give one tiling");
    let what = format!("`{family}`, {} cells", size(cells));
    bench.report.add::<L>(STREAM, &what, AtMost(1.0), streamed / dense, &duration(streamed / region.area() as f64));
}
