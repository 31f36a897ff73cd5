//! A made-up field-effect transistor, for a reader who has no file at hand.

use std::f64::consts::TAU;

use crate::{
    Complex, Impedance, TwoPort, level,
    network::{Network, Noise, linear_sweep},
};

const REFERENCE: f64 = 50.0;
/// Between gate and source: a resistance in series with a capacitance.
const GATE: (f64, f64) = (8.0, 0.9e-12);
/// Between drain and source: a conductance beside a capacitance.
const DRAIN: (f64, f64) = (1.0 / 200.0, 0.2e-12);
const FEEDBACK: f64 = 0.05e-12;
const TRANSCONDUCTANCE: f64 = 0.06;
/// The temperature of the drain's conductance, in units of 290 K. The gate's resistance is at 290 K.
const DRAIN_HEAT: f64 = 5.0;

/// From 0.5 to 12 GHz against 50 Ω, with the noise of Pospieszalski's model. Like most, it can oscillate at low frequencies.
pub fn sample_transistor() -> Option<Network> {
    let frequencies = linear_sweep(0.5e9, 12e9, 116);
    let network = Network::from_two_ports(REFERENCE, frequencies.clone().map(|own| (own, scattering(own))))?;
    Some(network.with_noise(frequencies.map(noise).collect::<Option<_>>()?))
}

fn scattering(frequency: f64) -> TwoPort {
    let s = Complex::new(0.0, TAU * frequency);
    let (lag, feedback) = (1.0 + s * GATE.0 * GATE.1, s * FEEDBACK);
    let admittances =
        [s * GATE.1 / lag + feedback, TRANSCONDUCTANCE / lag - feedback, -feedback, DRAIN.0 + s * DRAIN.1 + feedback];
    let [y11, y21, y12, y22] = admittances.map(|own| own * REFERENCE);
    let divisor = (1.0 + y11) * (1.0 + y22) - y12 * y21;
    TwoPort {
        s11: 2.0 * (1.0 + y22) / divisor - 1.0,
        s21: -2.0 * y21 / divisor,
        s12: -2.0 * y12 / divisor,
        s22: 2.0 * (1.0 + y11) / divisor - 1.0,
    }
}

/// The model leaves the feedback out.
fn noise(frequency: f64) -> Option<Noise> {
    let (resistance, susceptance) = (GATE.0, TAU * frequency * GATE.1);
    // The drain's noise as a voltage and as a current at the gate.
    let series = DRAIN_HEAT * DRAIN.0 / TRANSCONDUCTANCE.powi(2);
    let shunt = series * susceptance * susceptance;
    let best = (resistance / shunt + resistance * resistance).sqrt();
    Some(Noise {
        frequency,
        minimum_figure: level::power_db(1.0 + 2.0 * shunt * (best + resistance)),
        optimum: Impedance::new(best, susceptance.recip()).reflection(REFERENCE)?.0,
        resistance: resistance + series + shunt * resistance * resistance,
    })
}
