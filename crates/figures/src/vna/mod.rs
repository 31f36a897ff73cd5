//! The figures of the lesson `vna`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
