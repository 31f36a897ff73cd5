//! The figures of the lesson `telegrapher`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
