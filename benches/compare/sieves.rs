//! `auto` against each single method on large sieves, where one run takes up to minutes.

use std::time::{Duration, Instant};

use tileable::Lattice;
use tileable_testkit::families::balanced_sieve;

use crate::families::sieve;
use crate::report::Target::AtMost;
use crate::report::{duration, size};
use crate::{Bench, child};

const SECTION: &str = "`auto` over the best method on a large `sieve` (time of `auto`)";

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    for perimeter in [100_000, 1_000_000, 10_000_000].into_iter().take(if bench.quick { 1 } else { 3 }) {
        let (word, start) = (sieve(perimeter, balanced_sieve::<L>).to_string(), Instant::now());
        let auto = child::run(bench, "check-auto", &word, Duration::from_secs(3600)).expect("the job ends");
        // A method that takes much longer than `auto` is not the best.
        let limit = start.elapsed().mul_f64(1.5);
        let jobs = ["check-area", "check-perimeter", "check-corners"];
        let finished = jobs.into_iter().filter_map(|job| child::run(bench, job, &word, limit));
        let checked = finished.filter(|rival| rival.seconds.is_finite()).map(|rival| {
            assert_eq!(rival.tileable, auto.tileable, "the methods agree");
            rival.seconds
        });
        let best = checked.reduce(f64::min).expect("`auto` is one of the methods");
        let remark = format!("{}, {}", duration(auto.seconds), if auto.tileable { "yes" } else { "no" });
        bench.report.add::<L>(SECTION, &format!("p = {}", size(perimeter)), AtMost(1.3), auto.seconds / best, &remark);
    }
}
