//! The ripple that a line puts on the transmission between two mismatches.

use crate::{TwoPort, level};

/// The range of |S₂₁| over every length of a lossless line between two networks.
///
/// ```
/// use telegrapher_physics::{TwoPort, cascade::Ripple};
///
/// // Two mismatches of 0.2: 20 log₁₀(1.04/0.96).
/// let mismatch = TwoPort::symmetric(0.2.into(), 0.8.into());
/// assert!((Ripple::new(mismatch, 50.0, mismatch, 50.0).unwrap().decibels() - 0.695).abs() < 1e-3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ripple {
    /// |Γ₁Γ₂|: what is left of a wave after one round trip on the line.
    pub round_trip: f64,
    /// The least |S₂₁|.
    pub lowest: f64,
    /// The greatest.
    pub highest: f64,
}

impl Ripple {
    /// For a line of `z0` ohms, between networks that are given against `reference`. `None` if some length oscillates.
    pub fn new(before: TwoPort, z0: f64, after: TwoPort, reference: f64) -> Option<Self> {
        let gamma = (z0 - reference) / (z0 + reference);
        let step =
            TwoPort { s22: (-gamma).into(), ..TwoPort::symmetric(gamma.into(), (1.0 - gamma * gamma).sqrt().into()) };
        let (before, after) = (before.cascade(step)?, step.flipped().cascade(after)?);
        let (direct, round_trip) = ((before.s21 * after.s21).norm(), (before.s22 * after.s11).norm());
        (round_trip < 1.0).then(|| Self {
            round_trip,
            lowest: direct / (1.0 + round_trip),
            highest: direct / (1.0 - round_trip),
        })
    }

    /// From trough to crest.
    pub fn decibels(self) -> f64 {
        level::amplitude_db((1.0 + self.round_trip) / (1.0 - self.round_trip))
    }
}
