//! Circuits for the tests of this module.

use proptest::prelude::*;

use super::{Circuit, Element, Kind, Ladder, Load, Part, Placement, Source};
use crate::Impedance;

pub(super) const HERTZ: f64 = 500e6;

pub(super) fn source(resistance: f64, reactance: f64) -> Source {
    Source::new(Impedance::new(resistance, reactance)).unwrap()
}

pub(super) fn circuit(source: Source, elements: Vec<Element>, load: Impedance) -> Circuit<'static> {
    Circuit { source, ladder: Ladder { elements, frequency: HERTZ }, load: Load::Fixed(load) }
}

/// From 1 Ω to 3 kΩ of resistance, real one time in four.
pub(super) fn impedances() -> impl Strategy<Value = Impedance> {
    (0.0..3.5, prop_oneof![1 => Just(0.0), 3 => -500.0..500.0]).prop_map(|(r, x)| Impedance::new(10f64.powf(r), x))
}

pub(super) fn element() -> impl Strategy<Value = Element> {
    let parts = [Part::Inductor, Part::Capacitor, Part::Resistor, Part::OpenStub, Part::ShortedStub];
    let mut kinds = vec![Kind::Line, Kind::Transformer];
    kinds.extend(parts.iter().flat_map(|&part| [Placement::Series, Placement::Shunt].map(|at| Kind::Branch(at, part))));
    let q = prop_oneof![Just(f64::INFINITY), 5.0..200.0];
    (prop::sample::select(kinds), -1.0..0.6, q, 20.0..150.0, prop::bool::weighted(0.9)).prop_map(
        |(kind, decades, q, z0, enabled)| {
            let value = Element::typical(kind, HERTZ, 50.0).value * 10f64.powf(decades);
            Element { kind, value, q, z0, enabled }
        },
    )
}

pub(super) fn elements() -> impl Strategy<Value = Vec<Element>> {
    prop::collection::vec(element(), 0..6)
}
