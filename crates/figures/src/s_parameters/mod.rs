//! The figures of the lesson `s-parameters`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
