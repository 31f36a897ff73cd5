//! Things to measure besides the devices of the S-parameter lesson.

use std::f64::consts::TAU;

use super::Cable;
use crate::{
    Complex, Impedance, TwoPort,
    network::{Device, Part},
    random::Random,
};

/// A one-port on port 1, with port 2 left open.
pub fn on_port_1(s11: Complex) -> TwoPort {
    TwoPort { s11, ..TwoPort::symmetric(Complex::ONE, Complex::ZERO) }
}

/// A quarter-wave whip on a 5 cm pigtail: near resonance, 36.5 Ω in series with a resonator whose Q is 8.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Antenna {
    /// In hertz.
    pub resonance: f64,
}

impl Antenna {
    /// The antenna [on port 1](on_port_1).
    pub fn s(self, frequency: f64, reference: f64) -> Option<TwoPort> {
        let detuning = frequency / self.resonance - self.resonance / frequency;
        let whip = Impedance::new(36.5, 36.5 * 8.0 * detuning).reflection(reference)?;
        let s11 = Cable { length: 0.05, loss: 1.0 }.matched(frequency).terminated(whip)?.0;
        Some(on_port_1(s11))
    }
}

/// What can be in a mystery box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    /// Its value is in ohms.
    SeriesResistor,
    /// In henries.
    SeriesInductor,
    /// In farads.
    SeriesCapacitor,
    /// In ohms.
    ShuntResistor,
    /// In henries.
    ShuntInductor,
    /// In farads.
    ShuntCapacitor,
    /// A series resonator to ground. Its value is the frequency of the notch.
    Trap,
    /// Its value is its loss in dB.
    Attenuator,
    /// A 75 Ω line. Its value is its delay in seconds.
    Line,
    /// Its value is its cutoff frequency.
    LowPass,
}

/// A sealed two-port to identify.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MysteryBox {
    /// What it is.
    pub contents: Contents,
    /// Its one value.
    pub value: f64,
}

impl MysteryBox {
    /// Box number `seed`. Whatever it holds shows itself between 10 MHz and 3 GHz.
    pub fn new(seed: u64) -> Self {
        use Contents as C;
        let mut random = Random::new(seed);
        let (contents, scale) = random.pick([
            (C::SeriesResistor, 22.0),
            (C::SeriesInductor, 4e-9),
            (C::SeriesCapacitor, 1e-12),
            (C::ShuntResistor, 15.0),
            (C::ShuntInductor, 2e-9),
            (C::ShuntCapacitor, 1e-12),
            (C::Trap, 0.4e9),
            (C::Attenuator, 4.0),
            (C::Line, 0.2e-9),
            (C::LowPass, 0.4e9),
        ]);
        Self { contents, value: scale * random.pick([1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0]) }
    }

    /// The circuit inside.
    pub fn device(self) -> Device {
        let value = self.value;
        match self.contents {
            Contents::SeriesResistor => Device::Series(Part::Resistor(value)),
            Contents::SeriesInductor => Device::Series(Part::Inductor(value)),
            Contents::SeriesCapacitor => Device::Series(Part::Capacitor(value)),
            Contents::ShuntResistor => Device::Shunt(Part::Resistor(value)),
            Contents::ShuntInductor => Device::Shunt(Part::Inductor(value)),
            Contents::ShuntCapacitor => Device::Shunt(Part::Capacitor(value)),
            Contents::Trap => Device::Shunt(Part::SeriesResonator(100.0 / (TAU * value), 0.01 / (TAU * value))),
            Contents::Attenuator => Device::Attenuator { loss: value },
            Contents::Line => Device::Line { z0: 75.0, delay: value, loss: 0.0 },
            Contents::LowPass => Device::LowPass { cutoff: value, order: 5 },
        }
    }

    /// Whether `guess` is its value to within 10 %.
    pub fn has_value(self, guess: f64) -> bool {
        (guess / self.value - 1.0).abs() <= 0.1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn the_antenna_is_best_matched_at_resonance() {
        let reflection = |frequency| Antenna { resonance: 1e9 }.s(frequency, 50.0).unwrap().s11.norm();
        assert_near(reflection(1e9), 13.5 / 86.5 * 10f64.powf(-0.1 / 20.0), 1e-12);
        assert!(reflection(0.8e9) > 0.8 && reflection(1.25e9) > 0.8);
    }

    #[test]
    fn a_trap_passes_nothing_at_its_frequency() {
        let trap = MysteryBox { contents: Contents::Trap, value: 1.2e9 };
        assert_near(trap.device().s(1.2e9, 50.0).unwrap().s21, 0.0, 1e-12);
        assert!(trap.has_value(1.3e9) && !trap.has_value(1.0e9));
    }
}
