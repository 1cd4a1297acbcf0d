//! Recognises a file's format and hands it to that format's reader.

mod brackets;
mod decode;
mod grid;
mod image;
mod json;
mod list;
mod marks;
mod matrix;
mod number;
mod pbm;
mod polygons;
mod prose;
mod raster;
mod table;
mod text;
mod vax;
mod wkt;
mod word;

use std::fmt;

pub use decode::decode;
pub use list::{read_cells, read_vertices};
use tileable_geometry::AnyRegion;
pub use word::read_word;

use self::table::Table;
use self::text::Text;
use crate::error::Result;
use crate::{Error, Format, LatticeKind, Options};

/// A region, and how its file was read. It displays as the latter: `grid (3 rows; '#' is the region)`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The region, in the file's own coordinates.
    pub region: AnyRegion,
    /// The file's format.
    pub format: Format,
    /// Each choice that the reader made, such as which character is the region and which lines are titles.
    pub notes: Vec<String>,
}

impl Reading {
    fn new(region: impl Into<AnyRegion>, format: Format) -> Self {
        Self { region: region.into(), format, notes: Vec::new() }
    }

    fn noting(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        self.notes.extend(notes);
        self
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.notes[..] {
            [] => self.format.fmt(f),
            notes => write!(f, "{} ({})", self.format, notes.join("; ")),
        }
    }
}

/// Reads a region from the bytes of a file. Grids and images take time linear in their size, and
/// memory that follows the boundary.
///
/// # Errors
/// If the file is broken, ambiguous or past a limit, or if an option does not apply to it.
pub fn read(bytes: &[u8], options: &Options) -> std::result::Result<Reading, Error> {
    let reading = match options.format {
        Some(Format::Image) => image::read(bytes, options.invert)?,
        None if image::recognises(bytes) => image::read(bytes, options.invert)?,
        _ => read_text(&decode(bytes)?, options)?,
    };
    let format = reading.format;
    let lattice = match reading.region {
        AnyRegion::Square(_) => LatticeKind::Square,
        AnyRegion::Triangular(_) => LatticeKind::Triangular,
    };
    if let Some(asked) = options.lattice.filter(|&asked| asked != lattice) {
        return Err(Error::file(format!("--lattice is {asked}, but this {format} input is on the {lattice} lattice")));
    }
    if options.invert && format != Format::Image {
        return Err(Error::file(format!("--invert is for images, but this is {format} input; grids take --inside")));
    }
    if options.inside.is_some() && format != Format::Grid {
        return Err(Error::file(format!("--inside is for grids, but this is {format} input")));
    }
    Ok(reading)
}

fn read_text(whole: &str, options: &Options) -> Result<Reading> {
    // No other format is ever a valid word, so a plain word needs no recognition.
    let mut failure = None;
    if options.format.map_or(options.inside.is_none(), |format| format == Format::Word) {
        match AnyRegion::parse_with(whole, options.threads) {
            Ok(region) => return Ok(Reading::new(region, Format::Word)),
            Err(tileable_geometry::Error::Word { .. }) => {}
            Err(error) => failure = Some(error),
        }
    }
    let text = Text::new(whole, options)?;
    let format = text.options.format;
    let is = |wanted, looks: fn(&Text<'_>) -> bool| format.map_or_else(|| looks(&text), |format| format == wanted);

    let reading = if json::recognises(text.body) || matches!(format, Some(Format::GeoJson | Format::Petrov)) {
        json::read(&text)
    } else if is(Format::Wkt, |text| wkt::recognises(text.body)) {
        wkt::read(&text)
    } else if format == Some(Format::Vax)
        || (format.is_none_or(|format| format == Format::Grid) && vax::recognises(&text))
    {
        vax::read(&text)
    } else if is(Format::Word, word::recognises) {
        match failure {
            Some(error) if text.heading.is_empty() => Err(word::explain(error, &text)),
            _ => word::read(&text),
        }
    } else {
        read_rows(&text)
    };
    Ok(reading?.noting(text.note()))
}

/// Reads a list of cells or corners, a matrix, or a grid of characters.
fn read_rows(text: &Text<'_>) -> Result<Reading> {
    if let Some(rows) = brackets::strings(text) {
        return grid::read_rows(rows.into_iter(), text);
    }
    let wants_list = matches!(text.options.format, Some(Format::Cells | Format::Corners));
    let wants_grid = text.options.format == Some(Format::Grid) || text.options.inside.is_some();
    let table = Table::new(text)?;
    if wants_list || (!wants_grid && table.is_list()) {
        return list::read(&table);
    }
    let as_grid = if table.is_matrix() { matrix::read(&table) } else { grid::read(text) };
    if wants_grid || !table.could_be_list() {
        return as_grid;
    }
    list::or_matrix(&table, as_grid)
}

/// `1 row`, `2 rows`.
fn counted(count: impl fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
