//! The figures of the lesson `wavelength`.

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[];
