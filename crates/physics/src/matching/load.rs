//! What a ladder is matched to.

use std::f64::consts::TAU;

use super::Placement;
use crate::{Complex, Impedance, network::Network};

/// A resistor, an inductor and a capacitor. An L or C of 0 is left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rlc {
    /// In ohms.
    pub resistance: f64,
    /// In henries.
    pub inductance: f64,
    /// In farads.
    pub capacitance: f64,
}

/// An impedance at each frequency.
#[derive(Clone, Copy, Debug)]
pub enum Load<'a> {
    /// The same R + jX at every frequency. No real reactance is constant, so bandwidths come out on the wide side.
    Fixed(Impedance),
    /// Z = R + jωL + 1/jωC in series, or Y = 1/R + jωC + 1/jωL in shunt.
    Resonator(Placement, Rlc),
    /// Port 1 of a sweep, with any other port ended in its reference.
    Measured(&'a Network),
}

impl Load<'_> {
    /// The impedance at `hertz` > 0. `None` outside the range of a measurement.
    pub fn at(self, hertz: f64) -> Option<Impedance> {
        match self {
            Self::Fixed(impedance) => Some(impedance),
            Self::Resonator(placement, Rlc { resistance, inductance, capacitance }) => {
                let (real, rising, falling) = match placement {
                    Placement::Series => (resistance, inductance, capacitance),
                    Placement::Shunt => (1.0 / resistance, capacitance, inductance),
                };
                let omega = TAU * hertz;
                let falling = if falling > 0.0 { 1.0 / (omega * falling) } else { 0.0 };
                Some(placement.impedance(Complex::new(real, omega * rising - falling)))
            }
            Self::Measured(network) => network.impedance_at(hertz, 0),
        }
    }

    /// The lowest and highest frequency at which the load is known.
    pub fn range(self) -> (f64, f64) {
        match self {
            Self::Measured(network) => network.span(),
            _ => (0.0, f64::INFINITY),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    const RLC: Rlc = Rlc { resistance: 10.0, inductance: 10.0, capacitance: 0.1 };

    fn ohms(placement: Placement, rlc: Rlc, omega: f64) -> Complex {
        Load::Resonator(placement, rlc).at(omega / TAU).unwrap().ohms()
    }

    #[test]
    fn above_resonance_series_is_inductive_and_parallel_capacitive() {
        assert_near(ohms(Placement::Series, RLC, 1.0), 10.0, 1e-12);
        assert_near(ohms(Placement::Series, RLC, 2.0), Complex::new(10.0, 15.0), 1e-12);
        assert_near(ohms(Placement::Shunt, RLC, 2.0), 1.0 / Complex::new(0.1, 0.15), 1e-12);
    }

    #[test]
    fn a_part_of_zero_is_left_out() {
        assert_near(ohms(Placement::Series, Rlc { capacitance: 0.0, ..RLC }, 1.0), Complex::new(10.0, 10.0), 1e-12);
        assert_near(ohms(Placement::Shunt, Rlc { inductance: 0.0, ..RLC }, 1.0), Complex::new(5.0, -5.0), 1e-12);
        assert_eq!(ohms(Placement::Shunt, Rlc { resistance: 0.0, ..RLC }, 1.0), Complex::ZERO);
    }

    #[test]
    fn a_measurement_is_read_against_its_own_reference_and_never_extended() {
        let network = Network::from_reflections(75.0, [(1e6, Complex::ZERO), (3e6, 0.4.into())]).unwrap();
        assert_near(Load::Measured(&network).at(2e6).unwrap().ohms(), 112.5, 1e-12);
        assert_eq!(Load::Measured(&network).at(4e6), None);
    }
}
