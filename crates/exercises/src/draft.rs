//! A problem while its numbers are being drawn.

use notation::Unit;
use physics::{Complex, Impedance, phasor::turn, random::Random};

use crate::{
    Mistake,
    values::{Form, Values},
};

/// What a kind's `make` writes on. The order of its draws and their choices fix the problem that a seed gives.
pub(crate) struct Draft {
    random: Random,
    /// A hash of all that has been drawn.
    pub(crate) id: u64,
    pub(crate) values: Values,
    pub(crate) slips: Vec<(&'static Mistake, Complex)>,
}

impl Draft {
    pub(crate) fn new(seed: u64) -> Self {
        Self { random: Random::new(seed), id: 0, values: Values::default(), slips: Vec::new() }
    }

    /// One of `choices`, not shown.
    pub(crate) fn pick(&mut self, choices: &[f64]) -> f64 {
        let index = self.random.between(0.0, choices.len() as f64) as usize;
        self.drew(choices.get(index).copied().unwrap_or_default())
    }

    /// Counts `value` toward the id.
    pub(crate) fn drew(&mut self, value: f64) -> f64 {
        self.id = Random::new(self.id ^ value.to_bits()).bits();
        value
    }

    /// Names a value for the templates.
    pub(crate) fn note<T: Into<Complex> + Copy>(&mut self, name: char, unit: Unit, value: T) -> T {
        self.values.put(name, value.into(), Form::In(unit));
        value
    }

    /// Names a value that is shown as magnitude and angle.
    pub(crate) fn polar(&mut self, name: char, value: Complex) -> Complex {
        self.values.put(name, value, Form::Polar);
        value
    }

    /// Draws a real value.
    pub(crate) fn given(&mut self, name: char, unit: Unit, choices: &[f64]) -> f64 {
        let value = self.pick(choices);
        self.note(name, unit, value)
    }

    /// Draws an impedance. Its reactance takes either sign.
    pub(crate) fn impedance(&mut self, name: char, resistances: &[f64], reactances: &[f64]) -> Impedance {
        let ohms = Complex::new(self.pick(resistances), self.pick(reactances) * self.pick(&[-1.0, 1.0]));
        self.note(name, Unit::OHM, ohms).into()
    }

    /// Draws a phasor, at a multiple of 10° off the real axis.
    pub(crate) fn phasor(&mut self, name: char, magnitudes: &[f64]) -> Complex {
        let tens = self.random.between(1.0, 18.0).floor();
        let degrees = 10.0 * self.drew(tens) * self.pick(&[-1.0, 1.0]);
        let magnitude = self.pick(magnitudes);
        self.polar(name, magnitude * turn(degrees / 360.0))
    }

    /// Gives the right answer.
    pub(crate) fn answer(&mut self, unit: Unit, value: impl Into<Complex>) {
        self.note('a', unit, value.into());
    }

    /// Gives the answer that `mistake` leads to.
    pub(crate) fn slip(&mut self, mistake: &'static Mistake, value: impl Into<Complex>) {
        self.slips.push((mistake, value.into()));
    }
}

/// Asks for another draw unless the numbers are `realistic`.
pub(crate) fn require(realistic: bool) -> Option<()> {
    realistic.then_some(())
}
