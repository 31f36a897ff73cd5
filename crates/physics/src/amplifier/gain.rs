//! Stability and gain.

use super::Locus;
use crate::{Complex, TwoPort};

/// How far above 1 μ must be to count as above it, whatever the rounding.
const ROUNDING: f64 = 1e-9;

/// A two-port between a source and a load, whose reflections are against its own reference.
///
/// ```
/// use telegrapher_physics::{TwoPort, amplifier::Amplifier};
///
/// // With no feedback, matching each port gains 1/(1 − |S|²) there.
/// let device = Amplifier::new(TwoPort { s11: 0.6.into(), s21: 4.0.into(), s12: 0.0.into(), s22: 0.0.into() });
/// assert!((device.maximum_gain().unwrap() - 16.0 / 0.64).abs() < 1e-9);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amplifier(TwoPort);

fn defined(value: f64) -> Option<f64> {
    (!value.is_nan()).then_some(value)
}

impl Amplifier {
    /// The one with this S-matrix.
    pub const fn new(s: TwoPort) -> Self {
        Self(s)
    }

    /// Δ = S₁₁S₂₂ − S₁₂S₂₁.
    pub fn determinant(self) -> Complex {
        self.0.s11 * self.0.s22 - self.0.s12 * self.0.s21
    }

    fn feedback(self) -> f64 {
        (self.0.s12 * self.0.s21).norm()
    }

    /// The numerator of K.
    fn margin(self) -> f64 {
        1.0 - self.0.s11.norm_sqr() - self.0.s22.norm_sqr() + self.determinant().norm_sqr()
    }

    /// Rollett's K. It is infinite without feedback, and `None` if a port then reflects all.
    pub fn k(self) -> Option<f64> {
        defined(self.margin() / (2.0 * self.feedback()))
    }

    /// Edwards and Sinsky's μ: how far from the chart's centre the nearest unstable load is. `None` as for K.
    pub fn mu(self) -> Option<f64> {
        let Locus { b, c, .. } = self.load_stability();
        defined(c / (b.norm() + self.feedback()))
    }

    /// Whether μ > 1, so that no passive source or load makes it oscillate.
    pub fn is_stable(self) -> bool {
        self.mu().is_some_and(|mu| mu > 1.0 + ROUNDING)
    }

    /// Whether μ = 1: the unstable loads just touch the chart's rim.
    pub fn is_on_the_edge(self) -> bool {
        self.mu().is_some_and(|mu| (mu - 1.0).abs() <= ROUNDING)
    }

    /// The loads that make |Γ_in| = 1.
    pub fn load_stability(self) -> Locus {
        let (TwoPort { s11, s22, .. }, delta) = (self.0, self.determinant());
        Locus { a: s22.norm_sqr() - delta.norm_sqr(), b: (s22 - delta * s11.conj()).conj(), c: 1.0 - s11.norm_sqr() }
    }

    /// The sources that make |Γ_out| = 1.
    pub fn source_stability(self) -> Locus {
        Self(self.0.flipped()).load_stability()
    }

    /// Whether `load` keeps |Γ_in| under 1.
    pub fn is_safe_load(self, load: Complex) -> bool {
        self.load_stability().value(load) > 0.0
    }

    /// Whether `source` keeps |Γ_out| under 1.
    pub fn is_safe_source(self, source: Complex) -> bool {
        self.source_stability().value(source) > 0.0
    }

    /// G_T: the power in the load over that available from the source. `None` where the loop through both has a gain of 1.
    pub fn transducer_gain(self, source: Complex, load: Complex) -> Option<f64> {
        let TwoPort { s11, s21, s12, s22 } = self.0;
        let loops = (1.0 - s11 * source) * (1.0 - s22 * load) - s12 * s21 * source * load;
        let gain = s21.norm_sqr() * passed(source) * passed(load) / loops.norm_sqr();
        gain.is_finite().then_some(gain)
    }

    /// G_P: the power in the load over that which enters. `None` for a load that is not safe.
    pub fn operating_gain(self, load: Complex) -> Option<f64> {
        self.is_safe_load(load).then(|| self.0.s21.norm_sqr() * passed(load) / self.load_stability().value(load))
    }

    /// G_A: the power available at the output over that from the source. `None` for a source that is not safe.
    pub fn available_gain(self, source: Complex) -> Option<f64> {
        self.is_safe_source(source)
            .then(|| self.0.s21.norm_sqr() * passed(source) / self.source_stability().value(source))
    }

    /// The loads with this G_P.
    pub fn operating_circle(self, gain: f64) -> Locus {
        self.gain_circle(self.load_stability(), gain)
    }

    /// The sources with this G_A.
    pub fn available_circle(self, gain: f64) -> Locus {
        self.gain_circle(self.source_stability(), gain)
    }

    fn gain_circle(self, Locus { a, b, c }: Locus, gain: f64) -> Locus {
        let forward = self.0.s21.norm_sqr();
        Locus { a: gain * a + forward, b: gain * b, c: gain * c - forward }
    }

    /// The source and the load that conjugately match both ports at once. `None` unless it [is stable](Self::is_stable).
    pub fn simultaneous_match(self) -> Option<(Complex, Complex)> {
        let root = |Locus { a, b, c }| 2.0 * b / (a + c + self.root());
        self.is_stable().then(|| (root(self.source_stability()), root(self.load_stability())))
    }

    /// 2|S₁₂S₂₁|√(K² − 1), in a form that holds without feedback too.
    fn root(self) -> f64 {
        (self.margin().powi(2) - 4.0 * self.feedback().powi(2)).max(0.0).sqrt()
    }

    /// The gain with that match: |S₂₁/S₁₂|(K − √(K² − 1)).
    pub fn maximum_gain(self) -> Option<f64> {
        self.is_stable().then(|| 2.0 * self.0.s21.norm_sqr() / (self.margin() + self.root()))
    }

    /// |S₂₁/S₁₂|, which is that gain once resistors have brought K to 1. It is infinite for S₁₂ = 0.
    pub fn maximum_stable_gain(self) -> Option<f64> {
        defined(self.0.s21.norm() / self.0.s12.norm())
    }
}

/// 1 − |Γ|², and not a rounding under 0.
fn passed(gamma: Complex) -> f64 {
    crate::Reflection(gamma).absorbed()
}
