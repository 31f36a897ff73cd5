//! The figures of the lesson `s-parameters`.

mod echoes;
mod two_port;
mod viewer;
mod waves;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] = &[&echoes::FIGURE, &waves::FIGURE, &two_port::FIGURE, &viewer::FIGURE];
