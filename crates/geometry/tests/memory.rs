//! What building a region may take, under an allocator with a cap. Passing the cap where the
//! library cannot report it aborts the test.

use std::alloc::System;

use cap::Cap;
use tileable_geometry::{AnyRegion, Bitmap, Error, Obstruction, Region, Square, Triangular};
use tileable_shapes::ShapeError;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

fn within<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    ALLOCATOR.set_limit(ALLOCATOR.allocated() + bytes).unwrap();
    let result = work();
    ALLOCATOR.set_limit(usize::MAX).unwrap();
    result
}

/// The cap is shared by all threads, so there is one test.
#[test]
fn memory_is_bounded() {
    words_past_a_limit_are_not_expanded();
    words_that_a_method_can_decide_are_read();
    pieces_and_pinches_are_small();
    what_does_not_fit_is_an_error();
}

fn words_past_a_limit_are_not_expanded() {
    let refusal = |word: &str| within(100_000, || word.parse::<AnyRegion>().unwrap_err());
    for (word, steps) in [
        ("(R1000 U1000)^3000000 L3000000000 D3000000000", 12_000_000_000),
        ("((R1000 U1000)^1500000 R2)^2 L3000000004 D3000000000", 12_000_000_008),
        ("(R1001 U1000)^3000000 L3003000000 D3000000000", 12_006_000_000),
        ("(a1000 B1000)^3000000 b3000000000 A3000000000", 12_000_000_000),
        ("(R2 U2)^25000000 L50000000 D50000000", 200_000_000),
    ] {
        assert_eq!(refusal(word), Error::TooManySteps { steps }, "{word}");
    }
    let far = "(ab)^40000000 c40000000 a2000000000000000 b2000000000000000 c2000000000000000";
    assert!(matches!(refusal(far), Error::OutOfRange { .. }));
}

fn words_that_a_method_can_decide_are_read() {
    // Teeth that lie close together share their squares. Unequal colours need no method.
    for word in
        ["(U1000000 R2 D1000000 R2)^1000000 D2 L4000000 U2", "R U2 (R1000 U1000)^3000000 U L3000000001 D3000000003"]
    {
        assert!(matches!(within(100_000, || word.parse::<AnyRegion>()), Err(Error::OutOfMemory { .. })), "{word}");
    }
}

fn pieces_and_pinches_are_small() {
    // The system's allocator adds up to 24 bytes to each piece's runs, which the cap does not see.
    const BYTES: usize = 150 - 24;
    let mut checkerboard = Bitmap::new(512, 512).unwrap();
    (0..512).for_each(|row| checkerboard.row_mut(row).fill(0x5555_5555_5555_5555 << (row % 2)));
    let pieces = 512 * 256;
    within(BYTES * pieces, || {
        let region = Region::<Square>::from_bitmap(&checkerboard).unwrap();
        assert_eq!(region.components(), pieces as u128);
        assert_eq!(Obstruction::unbalanced_piece(&region).unwrap().part().area(), 1);
    });
    let word =
        Vec::from_iter((0..50_000).map(|at| format!("@{},{} R2 U2 L2 D2", at % 250 * 3, at / 250 * 3))).join(";");
    // To four runs it adds 16.
    assert_eq!(within((150 - 16) * 50_000, || word.parse::<Region<Square>>()).unwrap().components(), 50_000);
    // Each triangle of this saw is a piece and a pinch.
    let saw = within(150 * 100_000, || "(ab)^100000 c100000".parse::<Region<Triangular>>()).unwrap();
    assert_eq!(saw.components(), 100_000);
    // With long sides, the sweep finds the pinches.
    let saw = within(2 * BYTES * 100_000, || "(a99 b99)^100000 c9900000".parse::<Region<Triangular>>()).unwrap();
    assert_eq!(saw.components(), 100_000);
    let tall: Region<Square> = "R2 U100000 L2 D100000".parse().unwrap();
    assert_eq!(within(1000, || tall.cells().count()), 200_000);
}

fn what_does_not_fit_is_an_error() {
    let saw = within(20_000_000, || "(ab)^33000000 c33000000".parse::<AnyRegion>());
    assert!(matches!(saw, Err(Error::OutOfMemory { .. })));
    for shape in ["rough:1e8", "rough-transposed:1e8", "dumbbell:1e8", "disc:1e8", "sieve:1e6,1e6", "comb:1e12"] {
        let built = within(8_000_000, || tileable_shapes::parse(shape, None));
        assert!(matches!(built, Err(ShapeError::Region(Error::OutOfMemory { .. }))), "{shape}");
    }
}
