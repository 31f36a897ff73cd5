//! The low-loss approximations, and a line on which to try them.

use std::f64::consts::TAU;

use super::{Line, Propagation};
use crate::Impedance;

/// A line whose losses grow with frequency, as those of real conductors and insulators do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RealLine {
    /// The constants at DC.
    pub dc: Line,
    /// The resistance that the skin effect alone gives at 1 GHz, in Ω/m. It grows as √f.
    pub skin: f64,
    /// tan δ of the insulator, which adds ωC·tan δ to G.
    pub loss_tangent: f64,
}

/// γ and Z₀ to first order in R/ωL and G/ωC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Approximation {
    /// With G dropped: α ≈ (R/2)√(C/L).
    ROnly,
    /// α ≈ (R/2)√(C/L) + (G/2)√(L/C).
    RAndG,
}

/// |approximate − exact|/|exact| for each quantity. `None` where that has no finite value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Errors {
    /// Of α.
    pub alpha: Option<f64>,
    /// Of β.
    pub beta: Option<f64>,
    /// Of the complex Z₀.
    pub z0: Option<f64>,
}

impl RealLine {
    /// The largest R/ωL and G/ωC that count as low loss. There α is right to 0.13 %, and Z₀ to 0.4 %.
    pub const LOW_LOSS: f64 = 0.1;

    /// The frequency at which `skin` is given, in Hz.
    const SKIN_FREQUENCY: f64 = 1e9;

    /// The constants at `frequency`. The DC and skin resistances add in quadrature, which is right at both extremes.
    pub fn at(self, frequency: f64) -> Line {
        Line {
            r: self.dc.r.hypot(self.skin * (frequency / Self::SKIN_FREQUENCY).sqrt()),
            g: self.dc.g + TAU * frequency * self.dc.c * self.loss_tangent,
            ..self.dc
        }
    }

    /// The frequency above which R/ωL and G/ωC both stay under [`Self::LOW_LOSS`]. `None` if tan δ alone exceeds it.
    pub fn low_loss_from(self) -> Option<f64> {
        // R² = (limit·ωL)² is a quadratic in f.
        let slope = Self::LOW_LOSS * TAU * self.dc.l;
        let half = (self.skin / slope).powi(2) / (2.0 * Self::SKIN_FREQUENCY);
        let series = half + half.hypot(self.dc.r / slope);
        let room = Self::LOW_LOSS - self.loss_tangent;
        (room > 0.0).then(|| series.max(self.dc.shunt_rate() / (TAU * room)))
    }
}

impl Line {
    /// R/ωL and G/ωC at `frequency`. Each is 0 without its loss, and otherwise ∞ at DC.
    pub fn loss_ratios(self, frequency: f64) -> (f64, f64) {
        let ratio = |rate: f64| if rate == 0.0 { 0.0 } else { rate / (TAU * frequency) };
        (ratio(self.series_rate()), ratio(self.shunt_rate()))
    }

    /// (R/2)√(C/L) in Np/m: the conductors' share of α at low loss.
    pub fn conductor_alpha(self) -> f64 {
        self.r / (2.0 * self.lossless_z0())
    }

    /// (G/2)√(L/C) in Np/m: the insulator's share of α at low loss.
    pub fn dielectric_alpha(self) -> f64 {
        self.g * self.lossless_z0() / 2.0
    }
}

impl Approximation {
    /// α as the variant says, β ≈ ω√(LC) and Z₀ ≈ √(L/C)·(1 − j(R/ωL − G/ωC)/2). With loss at DC, Z₀ has no bound.
    pub fn propagation(self, line: Line, frequency: f64) -> Propagation {
        let line = if self == Self::ROnly { Line { g: 0.0, ..line } } else { line };
        let (series, shunt) = line.loss_ratios(frequency);
        Propagation {
            alpha: line.conductor_alpha() + line.dielectric_alpha(),
            beta: TAU * frequency / line.speed(),
            z0: Impedance::new(line.lossless_z0(), line.lossless_z0() * (shunt - series) / 2.0),
        }
    }

    /// How far this approximation is from the exact values.
    pub fn errors(self, line: Line, frequency: f64) -> Errors {
        let (rough, exact) = (self.propagation(line, frequency), line.propagation(frequency));
        Errors {
            alpha: relative((rough.alpha - exact.alpha).abs(), exact.alpha),
            beta: relative((rough.beta - exact.beta).abs(), exact.beta),
            z0: relative((rough.z0.ohms() - exact.z0.ohms()).norm(), exact.z0.ohms().norm()),
        }
    }
}

/// `difference`/`size`, and exactly 0 where the difference is only rounding.
fn relative(difference: f64, size: f64) -> Option<f64> {
    let error = if difference == 0.0 { 0.0 } else { difference / size };
    error.is_finite().then_some(if error < 1e-14 { 0.0 } else { error })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn the_worked_example() {
        let line = Line::fifty_ohm(5.0, 100e-6);
        assert_near(Approximation::ROnly.propagation(line, 100e6).alpha, 0.05, 1e-16);
        assert_near(Approximation::RAndG.propagation(line, 100e6).alpha, 0.0525, 1e-16);
        assert_near(Approximation::ROnly.errors(line, 100e6).alpha.unwrap(), 0.0475, 1e-4);
    }

    #[test]
    fn on_a_circuit_board_g_dominates_at_100_megahertz() {
        let dc = Line { r: 0.16, l: 300e-9, g: 0.0, c: 120e-12 };
        let line = RealLine { dc, skin: 3.2, loss_tangent: 0.02 }.at(100e6);
        assert_near(line.conductor_alpha(), 0.0102, 1e-4);
        assert_near(line.dielectric_alpha(), 0.0377, 1e-4);
    }

    #[test]
    fn without_loss_there_is_no_error_and_at_dc_no_nan() {
        for frequency in [0.0, 1e8] {
            let errors = Approximation::RAndG.errors(Line::fifty_ohm(0.0, 0.0), frequency);
            assert_eq!(errors, Errors { alpha: Some(0.0), beta: Some(0.0), z0: Some(0.0) });
        }
        let errors = Approximation::RAndG.errors(Line::fifty_ohm(5.0, 0.0), 0.0);
        assert_eq!(errors, Errors { alpha: None, beta: Some(0.0), z0: None });
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_forms_hold_from_where_the_loss_is_low(
            r in 0.0..10.0, g in 0.0..4e-3, skin in 0.0..50.0, loss_tangent in 0.0..0.09,
        ) {
            let real = RealLine { dc: Line::fifty_ohm(r, g), skin, loss_tangent };
            let edge = real.low_loss_from().unwrap();
            let (series, shunt) = real.at(edge).loss_ratios(edge);
            assert_near(series.max(shunt), RealLine::LOW_LOSS, 1e-12);
            for frequency in [edge, 3.0 * edge, 100.0 * edge] {
                let errors = Approximation::RAndG.errors(real.at(frequency), frequency);
                prop_assert!(errors.alpha.unwrap() < 0.0013 && errors.beta.unwrap() < 0.0013 && errors.z0.unwrap() < 0.004);
            }
        }
    }
}
