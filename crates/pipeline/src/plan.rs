//! The choice among the methods.

use tileable_geometry::{Error, Lattice, Region, Window, limits};

use crate::cost::{Sizes, Stage, estimate};
use crate::demand::Demand;
use crate::method::Method;

/// The most memory that `auto` gives to the area method only to make the answers quicker.
const SPARE_BYTES: f64 = 256e6;

/// A method, with the widths of its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Plan {
    Area,
    /// The perimeter method, with 32-bit heights.
    Narrow,
    /// The perimeter method, with the 64-bit heights that holes need.
    Holed,
    Corners,
}

impl Plan {
    /// Memory that the plan is sure to take. The area method asks for its own, and the corner method learns its
    /// size only as it runs.
    pub(crate) fn least_bytes<L: Lattice>(self, region: &Region<L>, wanted: Wanted) -> u128 {
        /// For each step of a verdict on squares. Triangles take twice as much, and so do holes or an oracle.
        const BYTES_A_STEP: u128 = 10;
        let compact = BYTES_A_STEP * L::COLUMNS as u128 * region.perimeter();
        match (self, wanted) {
            (Self::Area | Self::Corners, _) => 0,
            (Self::Narrow, Wanted::Verdict) => compact,
            (Self::Narrow | Self::Holed, _) => 2 * compact,
        }
    }
}

/// What a method is run for. The corner method's verdict costs much less than its tiling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    Verdict,
    /// An oracle that is quick to build.
    Tiling,
    /// An oracle, and these answers from it.
    Answers(Demand),
}

impl Wanted {
    /// What is wanted of each of several pieces.
    pub(crate) fn shared_among(self, pieces: usize) -> Self {
        match self {
            Self::Answers(Demand::Queries(count)) => Self::Answers(Demand::Queries(count / pieces as u64)),
            _ => self,
        }
    }
}

impl Method {
    /// The method that runs on this region: `Auto` picks one, and the others stand for themselves.
    /// A region whose pieces lie far apart gets a choice for each piece instead.
    fn chosen_for<L: Lattice>(self, region: &Region<L>, wanted: Wanted) -> Self {
        if self != Self::Auto {
            return self;
        }
        if wanted == Wanted::Verdict && is_plain_polygon(region) {
            return Self::Corners;
        }
        let sizes = Sizes::of(region);
        match Self::cheapest_for(region, &sizes, wanted) {
            // Odd spans only slow the matching, so they are counted only if it could win.
            Self::Area if region.holes() > 0 => Self::cheapest_for(region, &sizes.with_odd_spans(region), wanted),
            cheapest => cheapest,
        }
    }

    fn cheapest_for<L: Lattice>(region: &Region<L>, sizes: &Sizes, wanted: Wanted) -> Self {
        let cheapest = |methods: &[Self], wanted| {
            let allowed = methods.iter().filter(|method| method.check_limits(region).is_ok());
            let costs = allowed.map(|&method| (method.cost(region, sizes, wanted), method));
            costs.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(Self::Corners, |best| best.1)
        };
        let all = [Self::Area, Self::Perimeter, Self::Corners];
        let spares_memory = matches!(wanted, Wanted::Answers(_))
            && sizes.listed_bytes() > SPARE_BYTES
            && cheapest(&all, Wanted::Tiling) != Self::Area;
        cheapest(if spares_memory { &[Self::Perimeter, Self::Corners] } else { &all }, wanted)
    }

    pub(crate) fn plan<L: Lattice>(self, region: &Region<L>, wanted: Wanted) -> Plan {
        match self.chosen_for(region, wanted) {
            Self::Area => Plan::Area,
            Self::Perimeter if region.holes() == 0 => Plan::Narrow,
            Self::Perimeter => Plan::Holed,
            Self::Auto | Self::Corners => Plan::Corners,
        }
    }

    pub(crate) fn check_limits<L: Lattice>(self, region: &Region<L>) -> Result<(), Error> {
        match self {
            Self::Area => tileable_area::check_limits(region),
            Self::Perimeter => limits::check_steps(region.perimeter()),
            // The corner sweep has no limit. The corner graph checks its own, once it knows its size.
            Self::Auto | Self::Corners => Ok(()),
        }
    }

    /// An estimate in nanoseconds. Only the order of the three matters.
    fn cost<L: Lattice>(self, region: &Region<L>, sizes: &Sizes, wanted: Wanted) -> f64 {
        let stage = |stage| estimate::<L>(sizes, self, stage);
        match wanted {
            Wanted::Verdict => stage(Stage::Verdict),
            Wanted::Tiling => stage(Stage::Build),
            Wanted::Answers(Demand::Queries(count)) => stage(Stage::Build) + count as f64 * stage(Stage::Query),
            Wanted::Answers(Demand::Window(window)) => stage(Stage::Build) + share(region, window) * stage(Stage::List),
        }
    }
}

/// Whether the region is one polygon of a few long sides. The sweep decides it in a microsecond or two, to which
/// the estimates would add a third.
fn is_plain_polygon<L: Lattice>(region: &Region<L>) -> bool {
    const FEW_RUNS: usize = 8;
    const LONG_RUN: u128 = 8;
    let [only] = region.loops() else { return false };
    let runs = only.path().runs().len();
    runs <= FEW_RUNS && region.perimeter() >= LONG_RUN * runs as u128
}

/// The share of the region's bounds that lies in the window.
fn share<L: Lattice>(region: &Region<L>, window: Window) -> f64 {
    let area = |Window { min, max }| (max.x - min.x) as f64 * (max.y - min.y) as f64;
    let within = window.intersection(region.bounds());
    if within.is_empty() { 0.0 } else { area(within) / area(region.bounds()) }
}

#[cfg(test)]
mod tests {
    use tileable_geometry::{Square, Triangular};
    use tileable_shapes::parse_on;

    use super::*;

    /// In each case the other methods are clearly slower, so any sound refit keeps the choice.
    fn plain_choices<L: Lattice>() {
        let plan = |shape, wanted| Method::Auto.plan(&parse_on::<L>(shape).unwrap(), wanted);
        assert_eq!(plan("rough:100", Wanted::Tiling), Plan::Area);
        assert_eq!(plan("rough:1000000", Wanted::Verdict), Plan::Narrow);
        assert_eq!(plan("comb:1000000", Wanted::Verdict), Plan::Corners);
        assert_ne!(plan("sieve:2000,40000", Wanted::Verdict), Plan::Area);
        // Only its odd spans would make the matching slow on this one.
        assert_ne!(plan("sieve:800,6400", Wanted::Verdict), Plan::Area);

        let queries = |count| Wanted::Answers(Demand::Queries(count));
        assert_eq!(plan("rectangle:2000,2000", queries(1)), Plan::Corners);
        assert_eq!(plan("rectangle:2000,2000", queries(100_000_000)), Plan::Area);
        let window = |side| Wanted::Answers(Demand::Window(Window::new(0, 0, side, side)));
        assert_eq!(plan("rectangle:2,4000000", window(10)), Plan::Corners);
        // Whatever it would save, a whole tiling is not held in gigabytes.
        assert_ne!(plan("rectangle:2,40000000", window(i64::MAX)), Plan::Area);
        assert_ne!(plan("rectangle:20000,20000", queries(u64::MAX)), Plan::Area);
    }

    #[test]
    fn auto_makes_the_plain_choices() {
        plain_choices::<Square>();
        plain_choices::<Triangular>();
        // A sieve of squares has straight sides. One of triangles has zigzags, with a corner at each step.
        let few_holes = "sieve:1000000,10";
        assert_eq!(Method::Auto.plan(&parse_on::<Square>(few_holes).unwrap(), Wanted::Verdict), Plan::Corners);
        assert_eq!(Method::Auto.plan(&parse_on::<Triangular>(few_holes).unwrap(), Wanted::Verdict), Plan::Holed);
    }
}
