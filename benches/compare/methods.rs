//! `auto` against each single method.

use tileable::{Lattice, Method, limits};
use tileable_testkit::families::tileable_sieve;

use crate::Bench;
use crate::families::{FAT, THIN, decide, member, sieve};
use crate::report::Target::AtMost;
use crate::report::size;

const SECTION: &str = "`auto` over the best method, at its worst perimeter";

/// A method that is this much slower than the best, and falling behind, sits out the larger sizes.
const HOPELESS: f64 = 5.0;

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    for family in FAT.into_iter().chain(THIN).chain(["sieve"]) {
        let largest = if bench.quick || family == "sieve" { 4 } else { 7 };
        let mut rivals =
            vec![(Method::Area, f64::INFINITY), (Method::Perimeter, f64::INFINITY), (Method::Corners, f64::INFINITY)];
        let mut worst = (0.0, 0);
        for perimeter in (2..=largest).map(|power| 10_u64.pow(power)) {
            let (region, tileable) = if family == "sieve" {
                (sieve(perimeter, tileable_sieve::<L>), true)
            } else {
                member(family, perimeter)
            };
            let mut time = |method: Method| {
                let name = format!("{method:?}").to_lowercase();
                let taken = bench.timer.time(&format!("methods/{}/{family}/{perimeter}/{name}", L::NAME), || {
                    decide(&region, method, tileable)
                });
                bench.report.plot::<L>(family, &name, perimeter, taken);
                taken
            };
            rivals.retain(|rival| rival.0 != Method::Area || region.area() <= limits::CELLS);
            let times: Vec<f64> = rivals.iter().map(|rival| time(rival.0)).collect();
            let (&best, &(winner, _)) = times.iter().zip(&rivals).min_by(|a, b| a.0.total_cmp(b.0)).expect("a method");
            let ratio = bench.timer.ratio(
                best,
                || decide(&region, Method::Auto, tileable),
                || decide(&region, winner, tileable),
            );
            if ratio > worst.0 {
                worst = (ratio, perimeter);
            }
            let mut lags = times.iter().map(|time| time / best);
            rivals.retain_mut(|rival| {
                let lag = lags.next().expect("a time for each rival");
                lag < HOPELESS || lag < 0.8 * std::mem::replace(&mut rival.1, lag) || perimeter < 10_000
            });
        }
        bench.report.add::<L>(SECTION, &format!("`{family}`"), AtMost(1.3), worst.0, &format!("p = {}", size(worst.1)));
    }
}
