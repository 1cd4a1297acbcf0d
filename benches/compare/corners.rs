//! The corner method on giants.

use tileable::{Lattice, Method};
use tileable_testkit::families::{random_polygon, unequal_comb};

use crate::families::{SEED, decide, member};
use crate::report::Target::AtMost;
use crate::report::duration;
use crate::{Bench, child};

const SECTION: &str = "corner method";

pub(crate) fn run<L: Lattice>(bench: &mut Bench) {
    let group = format!("corners/{}", L::NAME);
    let sides = if L::NAME == "square" { 8 } else { 6 };
    let [giant, modest] =
        [(sides * 100_000_000_000_000, Method::Corners), (100_000, Method::Perimeter)].map(|(perimeter, method)| {
            let (region, _) = member::<L>("diamond", perimeter);
            bench.timer.time(&format!("{group}/diamond/{method:?}"), || decide(&region, method, true))
        });
    let what = "Aztec diamond or hexagon of side 10^14, over the perimeter method at p = 10^5";
    bench.report.add::<L>(SECTION, what, AtMost(1.0), giant / modest, &duration(giant));

    let least = if bench.quick { 100 } else { 1000 };
    for (family, shape) in
        [("random polygon", random_polygon::<L> as fn(_, _) -> _), ("unequal comb", unequal_comb::<L>)]
    {
        let regions = [least, 10 * least].map(|corners| shape(corners, SEED));
        let work = |region| decide(region, Method::Corners, true);
        let taken = bench.timer.time(&format!("{group}/{family}"), || work(&regions[1]));
        let growth = bench.timer.growth(|| work(&regions[1]), || work(&regions[0]));
        let [few, many] = regions.map(|region| child::measure(bench, "corners", &region.to_string(), true).bytes);
        let what = format!("{family}, {} corners over {least}", 10 * least);
        bench.report.add::<L>(SECTION, &format!("{what}, time"), AtMost(15.0), growth, &duration(taken));
        bench.report.add::<L>(
            SECTION,
            &format!("{what}, memory"),
            AtMost(15.0),
            many / few,
            &format!("{:.0} MB", many / 1e6),
        );
    }
}
