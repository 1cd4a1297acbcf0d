//! What a picture will ask of its oracle.

use tileable::{Demand, Lattice, Region};

use super::tiling::is_listed;
use crate::options::Show;
use crate::view::View;

/// About how many samples a pixel's length of boundary adds, since pixels near it are sampled densely.
const SAMPLES_ALONG_BOUNDARY: f64 = 64.0;

/// The most samples that a pixel takes.
const SAMPLES_PER_PIXEL: f64 = 17.0;

pub(crate) fn demand<L: Lattice>(view: &View<L>, region: &Region<L>, show: Show) -> Demand {
    if view.is_detailed() || (show == Show::Tiling && is_listed(view)) {
        return Demand::Window(view.window);
    }
    let sides = view.window.max - view.window.min;
    let pixels = (sides.x as f64 * view.scale) * (sides.y as f64 * view.scale);
    // A query outside the region ends early.
    let inside = pixels.min(region.area() as f64 / L::COLUMNS as f64 * view.scale.powi(2));
    let along_boundary = region.perimeter() as f64 * view.scale * SAMPLES_ALONG_BOUNDARY;
    Demand::Queries((inside + along_boundary).min(pixels * SAMPLES_PER_PIXEL) as u64)
}
