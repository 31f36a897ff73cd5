//! The figures of the lesson `wavelength`.

pub(crate) mod drawn_line;
mod probe;
pub(crate) mod sweep;
mod wire;
mod wire_map;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[&wire::FIGURE, &probe::FIGURE];
