//! Lines on a board.

pub(crate) mod fields;
mod picture;
pub(crate) mod track;
