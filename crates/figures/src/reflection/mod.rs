//! The figures of the lesson `reflection`.

mod bounce;
mod input_impedance;
pub(crate) mod loaded_line;
mod standing_wave;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[&standing_wave::FIGURE, &input_impedance::FIGURE, &bounce::FIGURE];
