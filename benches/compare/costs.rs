//! The measurements from which `cargo xtask refit` makes the weights of `auto`'s estimates.
//!
//! Each line of `costs-LATTICE.tsv` has an estimate's pattern, a region, its nanoseconds and its terms.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::hint::black_box;
use std::sync::OnceLock;
use std::time::Instant;

use tileable::{Cell, Extreme, Lattice, Method, Oracle, Region, Stage, cost_terms};

use crate::Bench;
use crate::families::{FITTED, ONLY_FITTED, decide, member};
use crate::methods::{digest, is_too_large_for_area};
use crate::timer::{median, typical};

/// A stage that takes more seconds than this is not timed at larger sizes.
const LONG: f64 = 0.04;

/// Each family is timed this often, and the median counts. The least would flatter whatever has to wake a thread.
const PASSES: usize = 3;

const PERIMETERS: [u64; 9] = [100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000];

/// Cells spread over the region row by row, as the samples of a picture are.
fn samples<L: Lattice>(region: &Region<L>) -> Vec<Cell<L>> {
    const SIDE: usize = 96;
    let spans = region.spans().expect("a region within the limits");
    let rows = Vec::from_iter(spans.chunk_by(|one, other| one.row == other.row));
    let at = |index: usize| {
        let row = rows[index / SIDE * rows.len() / SIDE];
        // The place along the row, in spans and in parts of one.
        let along = index % SIDE * row.len();
        let span = row[along / SIDE];
        Cell::at(span.start + (span.end - span.start) * (along % SIDE) as i64 / SIDE as i64, span.row)
    };
    (0..SIDE * SIDE).map(at).collect()
}

/// The seconds that `work` takes, scaled to the machine's speed at the first call. A shared machine
/// runs at half speed for spells, which would otherwise fall on one method and not on the next.
fn steady<T>(work: impl FnMut() -> T) -> f64 {
    static FIRST: OnceLock<f64> = OnceLock::new();
    let keys: Vec<u64> = (0..512_u64).map(|index| index.pow(3) * 7919 % 10_007).collect();
    let yardstick = || {
        let start = Instant::now();
        (0..32).for_each(|_| black_box(&mut keys.clone()).sort_unstable());
        start.elapsed().as_secs_f64()
    };
    let before = yardstick().min(yardstick());
    let seconds = typical(work);
    let now = before.min(yardstick());
    seconds * FIRST.get_or_init(|| now) / now
}

/// The seconds that each of these stages takes.
fn measure<L: Lattice>(region: &Region<L>, tileable: bool, method: Method, stages: &[Stage]) -> Vec<(Stage, f64)> {
    let build = || {
        let oracle = Oracle::new(region, Extreme::Max, method).expect("a region within the limits");
        oracle.into_result().expect("a tileable region")
    };
    let mut oracle = None;
    let time = |stage| match stage {
        Stage::Verdict => steady(|| decide(region, method, tileable)),
        Stage::Build => steady(|| oracle = Some(build())),
        Stage::List => steady(|| oracle.as_ref().map(digest)),
        Stage::Query => {
            let cells = samples(region);
            steady(|| oracle.as_ref().map(|oracle| oracle.partners(&cells))) / cells.len() as f64
        }
    };
    stages.iter().copied().zip(stages.iter().copied().map(time)).collect()
}

/// Times each stage of each method on ever larger regions, until it takes long.
fn pass<L: Lattice>(regions: &[(Region<L>, bool)], mut record: impl FnMut(usize, Method, Stage, f64)) {
    let all = vec![Stage::Verdict, Stage::Build, Stage::List, Stage::Query];
    let mut open = [Method::Area, Method::Perimeter, Method::Corners].map(|method| (method, all.clone()));
    for (index, (region, tileable)) in regions.iter().enumerate() {
        for (method, stages) in &mut open {
            if *method == Method::Area && is_too_large_for_area(region) {
                continue;
            }
            // The later stages need the oracle.
            let has_oracle = *tileable && stages.contains(&Stage::Build);
            stages.retain(|&stage| stage == Stage::Verdict || has_oracle);
            stages.retain(|&stage| stage != Stage::List || region.area() <= 30_000_000);
            for (stage, seconds) in measure(region, *tileable, *method, stages) {
                record(index, *method, stage, seconds);
                // A listing is of most interest once it has several blocks, and so may take longer.
                let limit = if stage == Stage::List { 3.0 * LONG } else { LONG };
                stages.retain(|&other| other != stage || seconds < limit);
            }
        }
    }
}

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    let mut lines = String::new();
    for family in FITTED.into_iter().chain(ONLY_FITTED) {
        println!("costs/{}/{family}", L::NAME);
        let largest = match family {
            "sieve" | "lace" => 30_000,
            "waffle" | "dotted" | "pocked" => 100_000,
            _ => u64::MAX,
        };
        let perimeters = PERIMETERS.into_iter().filter(|&perimeter| perimeter <= largest);
        let regions: Vec<_> = perimeters.map(|perimeter| member::<L>(family, perimeter)).collect();
        let mut all = BTreeMap::new();
        for _ in 0..PASSES {
            pass(&regions, |index, method, stage, seconds| {
                let (pattern, terms) = cost_terms(&regions[index].0, method, stage);
                all.entry((index, pattern)).or_insert((Vec::new(), terms)).0.push(seconds);
            });
        }
        for ((index, pattern), (times, terms)) in all {
            let terms = terms.map(|term| term.to_string()).join("\t");
            writeln!(lines, "{pattern}\t{family}:{}\t{}\t{terms}", PERIMETERS[index], median(times) * 1e9)
                .expect("a string takes any text");
        }
    }
    std::fs::write(bench.folder.join(format!("costs-{}.tsv", L::NAME)), lines).expect("the costs are written");
}
