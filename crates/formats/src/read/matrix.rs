//! Grids with a field for each cell: spreadsheets and printed arrays.

use super::marks::{self, Marks};
use super::raster::Raster;
use super::table::{Style, Table};
use super::{Reading, grid, number};
use crate::Error;
use crate::error::{Result, quoted};

pub(super) fn read(table: &Table<'_>) -> Result<Reading> {
    let (mut raster, mut marks) = (Raster::default(), Marks::new(table.text.inside()));
    // Empty rows count only once a row with something in it follows.
    let (mut waiting, mut first_empty) = (0, None);
    let mut skips_blank_lines = None;
    table.for_each(|record, fields| {
        let line = record.line;
        if record.gap > 0 && raster.rows() > 0 {
            if table.style == Style::Bracketed {
                return Err(Error::at(line, "a second matrix begins here, but a region is one matrix"));
            }
            if !*skips_blank_lines.get_or_insert_with(|| is_full(table)) {
                waiting += record.gap;
            }
        }
        if record.fields.iter().all(|field| field.trim().is_empty()) {
            waiting += 1;
            return Ok(());
        }
        if waiting > 0 {
            first_empty.get_or_insert(line - 1);
            (0..std::mem::take(&mut waiting)).for_each(|_| raster.end_row());
        }
        for (column, field) in fields.enumerate() {
            let holds = match mark(field) {
                Some(mark) => marks.holds(mark, line, column + 1)?,
                None => {
                    let (field, column) = (quoted(field), column + 1);
                    let cause =
                        format!("{field} in column {column} is no cell of a grid, nor is this a list of x,y or a,b,t");
                    return Err(Error::at(line, format!("{cause}; see --format and --inside")));
                }
            };
            if holds {
                raster.fill(column, column + 1)?;
            }
        }
        raster.end_row();
        Ok(())
    })?;
    let empty = first_empty.map(|line| format!("line {line} is an empty row"));
    let skipped = (skips_blank_lines == Some(true)).then(|| "blank lines are no rows".to_owned());
    Ok(grid::finish(raster, &marks, table.text)?.noting(table.notes()).noting(empty).noting(skipped))
}

/// The character that a field stands for.
#[inline]
fn mark(field: &str) -> Option<char> {
    let mut chars = field.chars();
    match (chars.next(), chars.next()) {
        (only, None) => Some(only.unwrap_or(' ')),
        _ if marks::is_missing(field) => Some(' '),
        _ => match number::truth(field).map(i64::from).or(number::whole(field).ok())? {
            digit @ 0..=9 => char::from_digit(digit as u32, 10),
            _ => None,
        },
    }
}

/// Whether every row has all its delimiters, so that an empty one would have them too.
fn is_full(table: &Table<'_>) -> bool {
    let (mut width, mut full) = (None, true);
    let scanned = table.for_each(|record, _| {
        full &= *width.get_or_insert(record.fields.len()) == record.fields.len();
        Ok(())
    });
    scanned.is_ok() && full
}
