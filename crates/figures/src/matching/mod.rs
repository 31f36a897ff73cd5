//! The figures of the lesson `matching`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
