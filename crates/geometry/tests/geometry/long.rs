//! Words long enough to be read, measured and validated in parts.

use tileable_geometry::{Error, Lattice, Point, Region, Threads};
use tileable_testkit::plane::is_square;
use tileable_testkit::{Rng, on_both_lattices, walks_of_word};

on_both_lattices!(any_spelling_reads_as_its_steps, a_fault_far_in_is_placed, distant_parts_of_a_loop_meet);

/// The later task runs first, and on another thread.
const BACKWARDS: Threads = Threads::new(|one, other| {
    std::thread::scope(|scope| _ = scope.spawn(other));
    one();
});

/// The letters that go right, up, left and down.
fn letters<L: Lattice>() -> [char; 4] {
    if is_square::<L>() { ['R', 'U', 'L', 'D'] } else { ['a', 'b', 'A', 'B'] }
}

fn parse<L: Lattice>(word: &str) -> Result<Region<L>, Error> {
    let [alone, shared] = [word.parse(), Region::<L>::parse_with(word, BACKWARDS)];
    assert!(alone.as_ref().map(Region::to_string) == shared.as_ref().map(Region::to_string));
    shared
}

/// Items that go only right and up, closed to a loop.
fn stairs<L: Lattice>(items: &[&str], rng: &mut Rng) -> String {
    let [right, up, left, down] = letters::<L>();
    let open: String = (0..40_000).map(|_| rng.pick(items)).collect();
    let open = open.replace('R', &right.to_string()).replace('U', &up.to_string());
    let end = *walks_of_word(&open)[0].last().unwrap();
    format!("@3,-8 {open} {up} {left}{} {down}{} {right}", end.x + 1, end.y + 1)
}

fn any_spelling_reads_as_its_steps<L: Lattice>() {
    let rng = &mut Rng::new(1);
    let spellings: [&[&str]; 5] = [
        &["R", "U"],
        &["R ", "U ", "R12 ", "U3 "],
        &["R\n2\n", "U ^ 3,", "R\u{a0}", "U\u{2003}", "U0"],
        &["R", "U2", "(R)^2", "(RU)"],
        &["R", "U", "((RU)2 R)^2"],
    ];
    for items in spellings {
        let word = stairs::<L>(items, rng);
        let grouped = format!("{})", word.replacen(' ', " (", 1));
        let beside = format!("{word} ; {}", word.replace("@3,-8", "@3,900000"));
        for word in [word, grouped, beside] {
            let (region, walks) = (parse::<L>(&word).unwrap(), walks_of_word(&word));
            assert_eq!(region.loops().len(), walks.len());
            for (each, walk) in region.loops().iter().zip(walks) {
                assert!(each.path().steps().map(|(from, _)| from).eq(walk[..walk.len() - 1].iter().copied()));
                let doubled: i64 = walk.windows(2).map(|edge| edge[0].x * edge[1].y - edge[0].y * edge[1].x).sum();
                assert_eq!(each.signed_area(), i128::from(doubled * L::COLUMNS / 2), "{items:?}");
            }
        }
    }
}

fn a_fault_far_in_is_placed<L: Lattice>() {
    let word = stairs::<L>(&["R ", "U "], &mut Rng::new(2));
    for (at, fault) in [(20_000, "?"), (50_000, ")"), (60_000, "("), (70_000, "@")] {
        let error = parse::<L>(&format!("{}{fault}{}", &word[..at], &word[at..])).unwrap_err();
        assert!(matches!(error, Error::Word { line: 1, column, .. } if column == at + 1), "{error}");
    }
}

/// A band between two zigzags. A spike from the second comes down to the first, or goes through it.
fn distant_parts_of_a_loop_meet<L: Lattice>() {
    let spelled = |word: String| {
        let letter = |each| "RULD".find(each).map_or(each, |index| letters::<L>()[index]);
        parse::<L>(&word.chars().map(letter).collect::<String>())
    };
    let teeth = 20_000;
    for before in [1, 2500, 9999, 19_990] {
        let [there, early, late] =
            [("R4U4", teeth), ("L4D4", teeth - before), ("L4D4", before)].map(|(tooth, n)| tooth.repeat(n));
        let spiked = |depth| spelled(format!("{there} R9 U9 L8 {early} D{depth} L U{depth} {late} D9"));
        // The first zigzag leaves its corner at 4n,4n to the right.
        let corner = Point::new(4, 4) * before as i64;
        assert_eq!(spiked(8).unwrap().holes(), 0);
        assert!(matches!(spiked(9), Err(Error::EdgeTwice { from, to }) if from.min(to) == corner), "{corner}");
    }
}
