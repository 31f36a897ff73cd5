//! The sinusoidal steady state: one wave each way.

use super::Propagation;
use crate::Complex;

/// A stretch of line with a wave entering at each end.
///
/// Each wave is given where it enters, so that no exponential grows, however long or lossy the line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SteadyState {
    /// The line's γ and Z₀.
    pub propagation: Propagation,
    /// In m.
    pub length: f64,
    /// V₁: the forward wave's RMS voltage at x = 0.
    pub forward: f64,
    /// V₂e^{γl}: the backward wave's RMS voltage at x = l.
    pub backward: f64,
}

/// The shares of the two waves in a voltage or a current, as RMS phasors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WavePair {
    /// From the wave that travels toward +x.
    pub forward: Complex,
    /// From the wave that travels toward −x.
    pub backward: Complex,
}

impl WavePair {
    /// What a meter sees.
    pub fn total(self) -> Complex {
        self.forward + self.backward
    }
}

impl SteadyState {
    /// V₁e^{−γx} and V₂e^{γx}, for x from 0 to the length.
    pub fn voltage(self, x: f64) -> WavePair {
        WavePair {
            forward: self.forward * self.propagation.transit(x),
            backward: self.backward * self.propagation.transit(self.length - x),
        }
    }

    /// V₁e^{−γx}/Z₀ and −V₂e^{γx}/Z₀, both counted toward +x. `None` if Z₀ is 0, when no voltage can be held.
    pub fn current(self, x: f64) -> Option<WavePair> {
        let (voltage, admittance) = (self.voltage(x), self.propagation.z0.admittance());
        admittance
            .is_finite()
            .then(|| WavePair { forward: voltage.forward * admittance, backward: -voltage.backward * admittance })
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use proptest::prelude::*;

    use super::*;
    use crate::{line::Line, testing::assert_near};

    fn state(line: Line, frequency: f64, length: f64) -> SteadyState {
        SteadyState { propagation: line.propagation(frequency), length, forward: 1.0, backward: 0.6 }
    }

    #[test]
    fn a_very_long_line_does_not_overflow() {
        let middle = state(Line::fifty_ohm(1e3, 1.0), 1e9, 1e6).voltage(5e5);
        assert_eq!(middle.total(), Complex::ZERO);
    }

    #[test]
    fn at_dc_the_current_is_none_or_has_no_bound() {
        assert_eq!(state(Line::fifty_ohm(5.0, 0.0), 0.0, 1.0).current(0.5).unwrap().total(), Complex::ZERO);
        assert_eq!(state(Line::fifty_ohm(0.0, 1e-4), 0.0, 1.0).current(0.5), None);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_waves_obey_the_telegrapher_equations(r in 0.0..50.0, g in 0.0..0.01, f in 1e6..2e8, x in 0.1..2.9) {
            let line = Line::fifty_ohm(r, g);
            let state = state(line, f, 3.0);
            let (v, i) = (|x| state.voltage(x).total(), |x| state.current(x).unwrap().total());
            let h = 1e-5;
            assert_near((v(x - h) - v(x + h)) / (2.0 * h), Complex::new(r, TAU * f * line.l) * i(x), 1e-7);
            assert_near((i(x - h) - i(x + h)) / (2.0 * h), Complex::new(g, TAU * f * line.c) * v(x), 1e-9);
        }

        #[test]
        fn each_wave_keeps_the_ratio_z0_at_any_length(length in 0.1..100.0, fraction in 0.0..1.0) {
            let state = state(Line::fifty_ohm(5.0, 1e-4), 1e8, length);
            let (v, i) = (state.voltage(fraction * length), state.current(fraction * length).unwrap());
            assert_near(v.forward / i.forward, Complex::new(50.007, -0.756), 7e-4);
            assert_near(v.backward / i.backward, Complex::new(-50.007, 0.756), 7e-4);
        }
    }
}
