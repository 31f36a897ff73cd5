//! The figures of the lesson `telegrapher`.

mod coax;
mod constants;
mod cross_section;
mod dalembert;
mod ladder;
mod low_loss;
mod propagation;
mod sections;
mod shapes;

use crate::Figure;

pub(crate) static FIGURES: &[&Figure] =
    &[&ladder::FIGURE, &propagation::FIGURE, &low_loss::FIGURE, &dalembert::FIGURE, &coax::FIGURE];
