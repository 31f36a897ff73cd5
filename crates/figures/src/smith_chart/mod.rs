//! The figures of the lesson `smith-chart`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
