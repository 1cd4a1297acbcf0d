//! The perimeter method from text to verdict, against a sort.

use tileable::{Lattice, Method, Region, THREADS};

use crate::families::{decide, member};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{duration, size};
use crate::{Bench, child};

const TIME: &str = "perimeter method, text to verdict, in sorts (time a step)";
const MEMORY: &str = "its peak memory, in bytes a step";
const SCALING: &str = "its scaling (what a second thread gains on independent sorts; time)";

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread pool");
    for family in ["rough", "disc", "dumbbell"] {
        let mut per_step = Vec::new();
        for &perimeter in bench.sizes() {
            let (region, tileable) = member::<L>(family, perimeter);
            let (word, steps) = (region.to_string(), region.perimeter() as f64);
            let (group, what) =
                (format!("verdict/{}/{family}/{perimeter}", L::NAME), format!("`{family}`, p = {}", size(perimeter)));
            let from_text =
                || decide(&Region::<L>::parse_with(&word, THREADS).expect("a valid word"), Method::Perimeter, tileable);

            let sort = bench.timer.sort(&group, steps as usize);
            let taken = bench.timer.time(&format!("{group}/perimeter"), from_text);
            bench.report.add::<L>(TIME, &what, AtMost(6.0), taken / sort, &duration(taken / steps));
            let bytes = child::measure(bench, "perimeter", &word, tileable).bytes;
            bench.report.add::<L>(MEMORY, &what, AtMost(80.0), bytes / steps, "");

            per_step.push(taken / steps);
            if let [small, large] = per_step[..] {
                bench.report.add::<L>(
                    SCALING,
                    &format!("`{family}`, time a step at 10^7 over 10^6"),
                    AtMost(1.3),
                    large / small,
                    "",
                );
                let gain = bench.timer.ratio(taken, || one_thread.install(from_text), from_text);
                bench.report.add::<L>(
                    SCALING,
                    &format!("`{family}`, one thread over all at 10^7"),
                    AtLeast(1.4),
                    gain,
                    &format!("{:.2}", bench.timer.machine_gain(&one_thread, taken)),
                );
            }
        }
    }
    if !bench.quick {
        let word = member::<L>("rough", 100_000_000).0.to_string();
        let outcome = child::measure(bench, "perimeter", &word, true);
        bench.report.add::<L>(
            SCALING,
            "`rough`, p = 10^8, peak GB",
            AtMost(8.0),
            outcome.bytes / 1e9,
            &duration(outcome.seconds),
        );
    }
}
