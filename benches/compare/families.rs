//! The families of regions, by perimeter.

use tileable::{Lattice, Method, Region, check};
use tileable_shapes::parse_on;

/// The families whose area grows as the square of their perimeter. `diamond` is the Aztec diamond
/// or the regular hexagon.
pub(crate) const FAT: [&str; 6] = ["rectangle", "diamond", "disc", "rough", "rough-transposed", "dumbbell"];

pub(crate) const THIN: [&str; 2] = ["comb", "spiral"];

pub(crate) const SEED: u64 = 1;

/// A member of a family, and whether it is tileable.
pub(crate) fn member<L: Lattice>(family: &str, perimeter: u64) -> (Region<L>, bool) {
    let shape = match (family, L::NAME) {
        ("rectangle", _) => format!("rectangle:{0},{0}", perimeter / 8 * 2),
        ("diamond", "square") => format!("aztec:{}", perimeter / 8),
        ("diamond", _) => format!("hexagon:{0},{0},{0}", perimeter / 6),
        _ => format!("{family}:{perimeter}"),
    };
    (parse_on(&shape).expect("a shape within the limits"), family != "dumbbell")
}

/// A sieve with 1% of its cells removed, made from its side, that number and a seed.
pub(crate) fn sieve<L: Lattice>(perimeter: u64, make: fn(u64, u64, u64) -> Region<L>) -> Region<L> {
    let steps_per_square = 0.01 * (L::COLUMNS * L::MODULUS) as f64;
    let side = ((4.0 + steps_per_square * perimeter as f64).sqrt() - 2.0) / steps_per_square;
    let side = side as u64 / 2 * 2;
    make(side, (side * side * L::COLUMNS as u64 / 200).max(1) * 2, SEED)
}

/// Decides a region, and checks the verdict.
pub(crate) fn decide<L: Lattice>(region: &Region<L>, method: Method, tileable: bool) {
    assert_eq!(check(region, method).expect("a region within the limits").is_tileable(), tileable, "{method:?}");
}
