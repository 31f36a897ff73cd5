//! What stands between an analyzer and a device, and taking it off a measurement.

use std::f64::consts::TAU;

use crate::{Complex, Impedance, TwoPort, level, phasor::turn};

/// A fixture whose |S₁₂S₂₁| is under this passes nothing: rounding would swamp what came back through it.
const OPAQUE: f64 = 1e-12;

/// One half of a fixture: the capacitance of a connector, and then a line to the device.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fixture {
    /// Across the line, in farads.
    pub capacitance: f64,
    /// Of the line, one way, in seconds.
    pub delay: f64,
    /// Of the line, in ohms.
    pub z0: f64,
    /// Of the line at 1 GHz, one way, in dB. It grows as √f.
    pub loss: f64,
}

impl Fixture {
    /// From its fields, in their order.
    pub const fn new(capacitance: f64, delay: f64, z0: f64, loss: f64) -> Self {
        Self { capacitance, delay, z0, loss }
    }

    /// Its S-matrix, with port 1 toward the analyzer.
    pub fn at(self, frequency: f64, reference: f64) -> Option<TwoPort> {
        let connector = Impedance::from_admittance(Complex::new(0.0, TAU * frequency * self.capacitance));
        let transit = turn(-frequency * self.delay) * level::amplitude_ratio(-self.loss * (frequency / 1e9).sqrt());
        TwoPort::shunt(connector, reference).cascade(TwoPort::line(self.z0, transit, reference))
    }
}

/// The device that gives `measured` with `before` on its port 1 and `after` on its port 2, all three being in a row from
/// port 1 to port 2. It need not pass anything itself. `None` if one of those passes nothing, or no device does that.
///
/// ```
/// use telegrapher_physics::{Impedance, TwoPort, cascade::deembed};
///
/// // 80 Ω in series, less 30 Ω and 10 Ω.
/// let series = |ohms| TwoPort::series(Impedance::new(ohms, 0.0), 50.0);
/// let device = deembed(series(30.0), series(80.0), series(10.0)).unwrap();
/// assert!((device.s21 - series(40.0).s21).norm() < 1e-12);
/// ```
pub fn deembed(before: TwoPort, measured: TwoPort, after: TwoPort) -> Option<TwoPort> {
    Some(without(after.flipped(), without(before, measured)?.flipped())?.flipped())
}

/// [`TwoPort::cascade`], solved for the second network.
fn without(first: TwoPort, both: TwoPort) -> Option<TwoPort> {
    let (there_and_back, echo) = (first.s12 * first.s21, both.s11 - first.s11);
    let divisor = there_and_back + first.s22 * echo;
    let second = TwoPort {
        s11: echo / divisor,
        s21: both.s21 * first.s12 / divisor,
        s12: both.s12 * first.s21 / divisor,
        s22: both.s22 - both.s21 * both.s12 * first.s22 / divisor,
    };
    let is_finite = [second.s11, second.s21, second.s12, second.s22].iter().all(|term| term.is_finite());
    (is_finite && there_and_back.norm() > OPAQUE).then_some(second)
}
