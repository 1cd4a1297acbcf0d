//! The geometry against definitions, cell counting and a naive validator.

mod common;
mod criteria;
mod giants;
mod lattice;
mod long;
mod obstructions;
mod regions;
mod rows;
mod validation;
mod words;
