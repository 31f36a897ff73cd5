//! The hardware between the source, the device and the receivers, with all its faults.
//!
//! Raw readings come from cascading these parts, not from the error model that calibration solves.

use super::{Cable, Coupler, Port, Receivers};
use crate::{Complex, Reflection, TwoPort, level, phasor::turn, random::Random};

/// An analyzer's imperfections. Levels are in positive dB, and more is better, except for the tracking.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TestSet {
    /// The couplers' directivity.
    pub directivity: f64,
    /// The return loss of each front-panel port.
    pub source_match: f64,
    /// The return loss of the termination that the switch puts on the idle port.
    pub load_match: f64,
    /// How far the receivers' gain has fallen behind the reference's at 1 GHz, in dB. It grows as √f.
    pub tracking: f64,
    /// The path from the source straight to the transmission receiver.
    pub isolation: f64,
    /// Each of the two test cables.
    pub cable: Cable,
}

/// The parts behind one port. The ports differ, as two real ones do.
struct Side {
    /// From the coupler, through the front-panel connector and the cable, to the device.
    path: TwoPort,
    leak: Complex,
    termination: Reflection,
    /// The gain of this side's coupled arm and receiver.
    gain: Complex,
    crosstalk: Complex,
}

impl TestSet {
    fn side(self, port: Port, frequency: f64) -> Option<Side> {
        let skew = if port == Port::One { 1.0 } else { 1.3 };
        let lagging = |db: f64, delay: f64| level::amplitude_ratio(-db) * turn(-frequency * delay * skew);
        let step = level::amplitude_ratio(-self.source_match);
        let through = Complex::from((1.0 - step * step).sqrt());
        let connector = TwoPort { s11: (-step).into(), s21: through, s12: through, s22: step.into() };
        let inside = TwoPort::symmetric(Complex::ZERO, lagging(0.0, 90e-12));
        Some(Side {
            path: inside.cascade(connector)?.cascade(self.cable.matched(frequency))?,
            leak: Coupler { directivity: self.directivity }.leak() * lagging(0.0, 70e-12),
            termination: Reflection(lagging(self.load_match, 240e-12)),
            gain: lagging(self.tracking * skew * (frequency / 1e9).sqrt(), 50e-12),
            crosstalk: lagging(self.isolation, 800e-12),
        })
    }

    /// The four raw ratios for `device` at the cables' ends. `None` if it oscillates there.
    ///
    /// Each receiver adds noise of RMS size `noise`, against the source's wave.
    pub(super) fn read(self, device: TwoPort, frequency: f64, noise: f64, random: &mut Random) -> Option<TwoPort> {
        let (one, two) = (self.side(Port::One, frequency)?, self.side(Port::Two, frequency)?);
        let whole = one.path.cascade(device)?.cascade(two.path.flipped())?;
        let mut drive = |network: TwoPort, near: &Side, far: &Side| {
            let returned = network.terminated(far.termination)?.0;
            let passed = network.s21 / (1.0 - network.s22 * far.termination.0);
            let receivers = Receivers {
                reference: 1.0 + noise * random.noise(),
                reflected: near.gain * (returned + near.leak) + noise * random.noise(),
                transmitted: far.gain * passed * (1.0 + far.leak * far.termination.0)
                    + near.crosstalk
                    + noise * random.noise(),
            };
            Some(receivers.ratios())
        };
        let (s11, s21) = drive(whole, &one, &two)?;
        let (s22, s12) = drive(whole.flipped(), &two, &one)?;
        (s11 + s21 + s12 + s22).is_finite().then_some(TwoPort { s11, s21, s12, s22 })
    }
}
