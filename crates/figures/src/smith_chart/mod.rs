//! The figures of the lesson `smith-chart`.

mod admittance;
mod chart;
mod circles;
mod load;
mod morph;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[&circles::FIGURE, &morph::FIGURE, &chart::FIGURE, &admittance::FIGURE];
