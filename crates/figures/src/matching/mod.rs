//! The figures of the lesson `matching`.

mod designer;
mod power;
mod source_and_load;
mod two_matches;

pub(crate) use designer::Device;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[&power::FIGURE, &two_matches::FIGURE, &designer::FIGURE];
