//! The nanoseconds for each term of each estimate. `cargo xtask refit` writes this file. Zeros at the end are left out.

use tileable_geometry::LatticeKind::{self, Square, Triangular};

use super::terms::Solver::{self, Corners, HoledCorners, HoledPerimeter, Matching, Perimeter, Thurston};
use super::terms::Stage::{self, Build, List, Query, Verdict};

#[allow(clippy::approx_constant, reason = "a measured number may happen to look like π")]
pub(super) const fn of(lattice: LatticeKind, solver: Solver, stage: Stage) -> &'static [f64] {
    match (lattice, solver, stage) {
        (Square, Corners, Build) => &[39000.0, 1320.0, 0.0, 0.0, 411.0],
        (Square, Corners, List) => &[1470.0, 4.87, 7.59, 23.9, 60.1, 248.0, 20.9],
        (Square, Corners, Query) => &[0.0, 3.56, 136.0, 61.8, 0.0, 99.3],
        (Square, Corners, Verdict) => &[42.6, 319.0, 2.39],
        (Square, HoledCorners, Build) => &[124000.0, 0.0, 50.5, 1290.0, 682.0, 1200.0],
        (Square, HoledCorners, List) => &[975.0, 2.17, 8.01, 294.0, 49.1, 3860.0, 0.468],
        (Square, HoledCorners, Query) => &[0.0, 25.2, 130.0, 90.1, 242.0, 0.0, 863.0],
        (Square, HoledCorners, Verdict) => &[0.0, 1000.0, 0.0, 161.0, 61.6, 509.0, 180.0],
        (Square, HoledPerimeter, Build) => &[1020.0, 0.0, 0.0, 52.4, 77.4, 0.0, 1400.0, 8280.0, 15.4],
        (Square, HoledPerimeter, List) => &[1920.0, 2.96, 3.95, 220.0, 50.5, 1730.0, 0.589],
        (Square, HoledPerimeter, Query) => &[138.0, 0.0, 0.0, 61.7, 0.0, 68.3, 2100.0],
        (Square, HoledPerimeter, Verdict) => &[232.0, 2.79, 0.0, 42.1, 57.2, 0.0, 1090.0, 4640.0, 21.8],
        (Square, Matching, Build) => &[2140.0, 35.5, 0.0198, 178.0, 1.88, 0.225],
        (Square, Matching, List) => &[0.0, 1.17, 0.0, 5.39, 23.8, 81.8, 15.3],
        (Square, Matching, Query) => &[2.87, 7.09, 0.0, 1.56, 0.0, 0.463],
        (Square, Matching, Verdict) => &[1940.0, 2.4, 0.000457, 84.4, 1.75, 0.153],
        (Square, Perimeter, Build) => &[6880.0, 0.0, 20.5, 17.6, 31.3, 23.4],
        (Square, Perimeter, List) => &[1830.0, 4.27, 4.24, 15.9, 102.0, 251.0, 19.6],
        (Square, Perimeter, Query) => &[84.5, 2.62, 0.0, 30.6, 0.0, 111.0],
        (Square, Perimeter, Verdict) => &[3110.0, 0.49, 19.6, 6.93, 14.3, 7.41],
        (Square, Thurston, Build) => &[0.0, 2.44, 2.87, 0.0, 63.5, 1120.0, 32.8, 51.2, 28.2, 28.5],
        (Square, Thurston, List) => &[0.0, 1.2, 1.74, 11.3, 0.0, 87.2, 25.2],
        (Square, Thurston, Query) => &[18.9, 4.55, 0.839],
        (Square, Thurston, Verdict) => &[1370.0, 0.844, 0.0, 0.856, 110.0, 227.0, 18.6, 2.1, 7.79, 65.0],
        (Triangular, Corners, Build) => &[28900.0, 846.0, 118.0, 0.0, 714.0],
        (Triangular, Corners, List) => &[1420.0, 2.46, 4.24, 18.6, 87.5, 263.0, 22.2],
        (Triangular, Corners, Query) => &[0.0, 27.8, 104.0, 0.0, 229.0, 59.4],
        (Triangular, Corners, Verdict) => &[670.0, 141.0, 26.8],
        (Triangular, HoledCorners, Build) => &[15000.0, 986.0, 127.0, 2750.0, 729.0, 590.0, 17.8],
        (Triangular, HoledCorners, List) => &[0.0, 1.17, 3.59, 446.0, 37.9, 2120.0, 0.519],
        (Triangular, HoledCorners, Query) => &[152.0, 31.1, 45.0, 533.0, 0.0, 49.9, 431.0],
        (Triangular, HoledCorners, Verdict) => &[0.0, 952.0, 41.5, 186.0, 93.8, 263.0, 359.0],
        (Triangular, HoledPerimeter, Build) => &[0.0, 52.3, 0.0, 45.4, 29.1, 72.8, 309.0, 6970.0, 61.2],
        (Triangular, HoledPerimeter, List) => &[0.0, 1.97, 2.77, 281.0, 47.4, 1260.0, 0.464],
        (Triangular, HoledPerimeter, Query) => &[236.0, 0.0, 0.0, 98.4, 118.0, 38.8, 2120.0],
        (Triangular, HoledPerimeter, Verdict) => &[0.0, 40.2, 0.0, 37.0, 22.7, 26.4, 384.0, 4280.0, 52.5],
        (Triangular, Matching, Build) => &[1090.0, 25.9, 0.0328, 220.0, 0.797, 0.321],
        (Triangular, Matching, List) => &[0.0, 1.06, 0.0, 27.8, 30.8, 6.95e-11, 18.2],
        (Triangular, Matching, Query) => &[35.9, 5.82, 0.00147, 0.00862, 0.0, 3.06, 10.4],
        (Triangular, Matching, Verdict) => &[1460.0, 1.95, 8.45e-5, 71.9, 0.354, 0.353],
        (Triangular, Perimeter, Build) => &[5230.0, 9.4, 0.0, 31.7, 0.0, 27.3],
        (Triangular, Perimeter, List) => &[1330.0, 2.46, 3.19, 19.0, 90.7, 262.0, 19.9],
        (Triangular, Perimeter, Query) => &[225.0, 0.0, 0.0, 2.51, 204.0, 21.8],
        (Triangular, Perimeter, Verdict) => &[3730.0, 13.3, 5.21, 18.2, 0.0, 0.406],
        (Triangular, Thurston, Build) => &[0.0, 0.911, 1.66, 0.0, 58.0, 1050.0, 28.1, 57.6, 20.6, 42.1],
        (Triangular, Thurston, List) => &[0.0, 1.1, 1.55, 12.9, 5.0, 96.6, 23.0],
        (Triangular, Thurston, Query) => &[51.5, 4.55],
        (Triangular, Thurston, Verdict) => &[1190.0, 0.253, 0.0, 0.606, 73.9, 540.0, 19.5, 2.89, 8.89, 74.4],
    }
}
