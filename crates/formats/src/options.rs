//! The names of formats, and what a caller can say about a file.

use std::fmt;
use std::str::FromStr;

use tileable_geometry::{LatticeKind, Threads};

use crate::Error;
use crate::error::quoted;

/// Declares an enum whose values parse from their names and display as them.
macro_rules! named {
    ($(#[$meta:meta])* $type:ident { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $type {
            $($(#[$doc])* $variant,)+
        }

        impl $type {
            /// The name of every value.
            pub const NAMES: &'static [&'static str] = &[$($name),+];
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(Self::NAMES[*self as usize])
            }
        }

        impl FromStr for $type {
            type Err = Error;
            fn from_str(name: &str) -> Result<Self, Error> {
                match name.to_ascii_lowercase().as_str() {
                    $($name => Ok(Self::$variant),)+
                    _ => Err(Error::file(format!("{} is not one of {}", quoted(name), Self::NAMES.join(", ")))),
                }
            }
        }
    };
}

named! {
    /// A way to write a region down.
    #[non_exhaustive]
    Format {
        /// A boundary word, over any number of lines.
        Word = "word",
        /// The corners of a polygon, in order.
        Corners = "corners",
        /// A list of cells.
        Cells = "cells",
        /// Rows of characters, or a matrix of zeros and ones.
        Grid = "grid",
        /// Propp's grids, with `X` for squares and `A` and `V` for triangles.
        Vax = "vax",
        /// Polygons as well-known text.
        Wkt = "wkt",
        /// Polygons as GeoJSON.
        GeoJson = "geojson",
        /// A PBM or PNG picture with a pixel for each cell. It is read but not written.
        Image = "image",
        /// The JSON of Leonid Petrov's domino and lozenge drawers.
        Petrov = "petrov",
    }
}

named! {
    /// A way to write a tiling down.
    #[non_exhaustive]
    TileFormat {
        /// `WHITE BLACK`, a tile a line.
        Text = "text",
        /// `{"white": [0, 0], "black": [1, 0]}`, a tile a line.
        Json = "json",
        /// Petrov's lozenge JSON, with its `dimers`.
        Petrov = "petrov",
    }
}

/// What the caller knows about a file. By default everything comes from its content.
///
/// ```
/// let mut options = tileable_formats::Options::default();
/// options.inside = Some(".".into());
/// let room = tileable_formats::read(b"####\n#..#\n####", &options)?;
/// assert_eq!(room.to_string(), "grid (3 rows; '.' is the region and '#' is not)");
/// # Ok::<(), tileable_formats::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The format.
    pub format: Option<Format>,
    /// The lattice. Polygons are on the square lattice without it; other formats have to agree with it.
    pub lattice: Option<LatticeKind>,
    /// The characters of a grid that are the region. All others are then outside.
    pub inside: Option<String>,
    /// Whether the light pixels of an image are the region, not the dark.
    pub invert: bool,
    /// The threads on which a long word is read. By default, only the caller's.
    pub threads: Threads,
}
