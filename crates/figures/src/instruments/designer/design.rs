//! The circuit that the designer's parameters stand for.

use std::rc::Rc;

use physics::matching::{Circuit, Element, Ladder, Load, Rlc, Source};

use super::params::{C, F, L, LADDER, LOAD, LoadKind, R, SPAN, VALUES, Z0, ZL, ZS};
use crate::{
    instruments::common::{Loaded, shelf},
    prelude::*,
};

/// A [`Load`] that owns its measurement.
pub(super) enum Termination {
    Modelled(Load<'static>),
    Measured(Rc<Loaded>),
}

impl Termination {
    /// Until a file is given, the fixed impedance stands in for a measured load.
    fn of(state: &State) -> Self {
        let fixed = || Self::Modelled(Load::Fixed(state.get(&ZL)));
        match state.choice(&LOAD) {
            LoadKind::Fixed => fixed(),
            LoadKind::Resonator(placement) => {
                let rlc = Rlc { resistance: state.get(&R), inductance: state.get(&L), capacitance: state.get(&C) };
                Self::Modelled(Load::Resonator(placement, rlc))
            }
            LoadKind::Measured => {
                shelf::input(state).and_then(|file| file.reflection().cloned()).map_or_else(fixed, Self::Measured)
            }
        }
    }

    pub(super) fn as_load(&self) -> Load<'_> {
        match self {
            Self::Modelled(load) => *load,
            Self::Measured(file) => Load::Measured(&file.network),
        }
    }
}

/// `elements` with the preferred values that are asked for.
pub(super) fn as_built(state: &State, elements: &[Element]) -> Vec<Element> {
    let series = state.choice(&VALUES);
    elements.iter().map(|&element| series.map_or(element, |series| series.snap(element))).collect()
}

/// A ladder between its source and its load.
pub(super) struct Design {
    pub(super) source: Source,
    pub(super) termination: Termination,
    /// The ladder with its values as set, and as built from preferred values.
    pub(super) exact: Ladder,
    pub(super) built: Ladder,
    /// The chart's reference, in ohms.
    pub(super) z0: f64,
    /// The ends of the sweep, in hertz.
    pub(super) sweep: (f64, f64),
}

impl Design {
    /// `None` for a source without resistance.
    pub(super) fn of(state: &State) -> Option<Self> {
        let (source, termination) = (Source::new(state.get(&ZS))?, Termination::of(state));
        let (frequency, span) = (state.get(&F), state.get(&SPAN));
        let exact = Ladder { elements: state.get(&LADDER), frequency };
        let built = Ladder { elements: as_built(state, &exact.elements), frequency };
        let load = termination.as_load();
        let (first, last) = load.range();
        let wanted = (first.max(frequency * (1.0 - span).max(0.01)), last.min(frequency * (1.0 + span)));
        let sweep = if load.at(frequency).is_some() { wanted } else { (first.max(last * 1e-6), last) };
        Some(Self { source, termination, exact, built, z0: state.get(&Z0), sweep })
    }

    /// The source and the load with `elements` between them.
    pub(super) fn circuit(&self, elements: &[Element]) -> Circuit<'_> {
        let ladder = Ladder { elements: elements.to_vec(), frequency: self.frequency() };
        Circuit { source: self.source, ladder, load: self.termination.as_load() }
    }

    pub(super) fn frequency(&self) -> f64 {
        self.exact.frequency
    }

    /// The load at the design frequency, unless that lies outside its measurement.
    pub(super) fn load(&self) -> Option<Impedance> {
        self.termination.as_load().at(self.frequency())
    }

    /// Whether preferred values have changed anything.
    pub(super) fn is_snapped(&self) -> bool {
        self.exact != self.built
    }

    /// Frequencies across the sweep. They crowd toward the design frequency, where a narrow match has its dip.
    pub(super) fn frequencies(&self, each_side: usize) -> Vec<f64> {
        let (low, high) = self.sweep;
        let centre = self.frequency().max(low).min(high);
        let place = |t: f64| centre + t * (0.1 + 0.9 * t.abs()) * if t < 0.0 { centre - low } else { high - centre };
        samples(-1.0, 1.0, 2 * each_side).map(place).collect()
    }

    /// `value` at those frequencies, with a gap where it has none.
    pub(super) fn trace(&self, each_side: usize, value: &dyn Fn(f64) -> Option<f64>) -> Vec<Point> {
        let point = |hertz| value(hertz).map_or(Point::GAP, |value| pt(hertz, value));
        self.frequencies(each_side).into_iter().map(point).collect()
    }
}
