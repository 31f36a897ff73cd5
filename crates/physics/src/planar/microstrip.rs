//! A track over a ground plane, by Hammerstad and Jensen (1980), with the dispersion of Kirschning and Jansen (1982, 1983).

use std::f64::consts::{E, PI, TAU};

use super::{PERMEABILITY, VACUUM};
use crate::{SPEED_OF_LIGHT, line::skin_depth};

/// Under this ε_r the fit for the dispersion of Z₀ has a pole, so Z₀ keeps its static value.
const LEAST_DISPERSIVE: f64 = 1.2;

/// A smooth copper track. Lengths are in metres, and all but the thickness are positive.
///
/// ```
/// use telegrapher_physics::planar::Microstrip;
///
/// // 3 mm on 1.6 mm of FR-4 is close to 50 Ω.
/// let mode = Microstrip::new(3e-3, 1.6e-3, 4.4).at(100e6);
/// assert!((mode.z0 - 50.62).abs() < 0.01 && (mode.permittivity - 3.326).abs() < 0.001);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Microstrip {
    /// Of the track.
    pub width: f64,
    /// Of the board.
    pub height: f64,
    /// The board's ε_r ≥ 1, the same at every frequency.
    pub permittivity: f64,
    /// Of the copper.
    pub thickness: f64,
    /// The board's tan δ.
    pub loss_tangent: f64,
}

/// The wave on a microstrip at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mode {
    /// In ohms.
    pub z0: f64,
    /// ε_eff.
    pub permittivity: f64,
    /// On the line, in metres. ∞ at DC.
    pub wavelength: f64,
    /// In Np/m, for copper several skin depths thick.
    pub conductor_loss: f64,
    /// In Np/m.
    pub dielectric_loss: f64,
}

impl Mode {
    /// 1/√ε_eff.
    pub fn velocity_factor(self) -> f64 {
        self.permittivity.sqrt().recip()
    }
}

impl Microstrip {
    /// With copper of no thickness, on a board without loss.
    pub const fn new(width: f64, height: f64, permittivity: f64) -> Self {
        Self { width, height, permittivity, thickness: 0.0, loss_tangent: 0.0 }
    }

    /// With copper of this `thickness`, on a board with this `loss_tangent`.
    pub const fn made_of(self, thickness: f64, loss_tangent: f64) -> Self {
        Self { thickness, loss_tangent, ..self }
    }

    /// The same board with another track.
    pub const fn with_width(self, width: f64) -> Self {
        Self { width, ..self }
    }

    /// The same board with the track that has `z0` at `frequency`. `None` if no w/h from 0.01 to 100 has.
    pub fn with_z0(self, z0: f64, frequency: f64) -> Option<Self> {
        let of = |ratio: f64| self.with_width(ratio * self.height);
        let (mut narrow, mut wide): (f64, f64) = (0.01, 100.0);
        for _ in 0..48 {
            let middle = (narrow * wide).sqrt();
            *if of(middle).at(frequency).z0 > z0 { &mut narrow } else { &mut wide } = middle;
        }
        Some(of(narrow)).filter(|found| (found.at(frequency).z0 / z0 - 1.0).abs() < 1e-6)
    }

    /// Whether the formulas were fitted for this shape: w/h from 0.1 to 10, copper no thicker than a third of w or h,
    /// and ε_r of 1, or from 1.2 to 18.
    pub fn is_in_range(self) -> bool {
        let is_usual = self.permittivity == 1.0 || (LEAST_DISPERSIVE..=18.0).contains(&self.permittivity);
        let is_thin = 3.0 * self.thickness <= self.width.min(self.height);
        (0.099_999..=10.000_1).contains(&(self.width / self.height)) && is_thin && is_usual
    }

    /// Up to where they were fitted, in hertz: the board is then a tenth of a wavelength in air.
    pub fn highest_frequency(self) -> f64 {
        0.1 * SPEED_OF_LIGHT / self.height
    }

    /// The wave at `frequency`. Loss is small, and changes neither Z₀ nor ε_eff.
    pub fn at(self, frequency: f64) -> Mode {
        let er = self.permittivity;
        let (u, still_z0, still) = self.quasi_static();
        // The fits take GHz × mm.
        let fh = frequency * self.height * 1e-6;
        let permittivity = er - (er - still) / (1.0 + spreading(u, er, fh));
        let rise = if er < LEAST_DISPERSIVE { 1.0 } else { impedance_rise(u, er, fh, still, permittivity) };
        let z0 = still_z0 * if rise.is_finite() { rise } else { 1.0 };
        let surface = if frequency > 0.0 { PI * frequency * PERMEABILITY * skin_depth(frequency) } else { 0.0 };
        let filling = if er > 1.0 { (permittivity - 1.0) / (er - 1.0) } else { 1.0 };
        Mode {
            z0,
            permittivity,
            wavelength: SPEED_OF_LIGHT / frequency / permittivity.sqrt(),
            conductor_loss: surface / (z0 * self.width) * (-1.2 * (z0 / VACUUM).powf(0.7)).exp(),
            dielectric_loss: PI * frequency / SPEED_OF_LIGHT * self.loss_tangent * filling * er / permittivity.sqrt(),
        }
    }

    /// The w/h of the thin track that stands for this one, and Z₀ and ε_eff at DC.
    fn quasi_static(self) -> (f64, f64, f64) {
        let (u, t, er) = (self.width / self.height, self.thickness / self.height, self.permittivity);
        let widening = if t > 1e-12 { t / PI * (4.0 * E / t * (6.517 * u).sqrt().tanh().powi(2)).ln_1p() } else { 0.0 };
        let (in_air, u) = (u + widening, u + widening * f64::midpoint(1.0, (er - 1.0).sqrt().cosh().recip()));
        let a = 1.0
            + ((u.powi(4) + (u / 52.0).powi(2)) / (u.powi(4) + 0.432)).ln() / 49.0
            + (u / 18.1).powi(3).ln_1p() / 18.7;
        let b = 0.564 * ((er - 0.9) / (er + 3.0)).powf(0.053);
        let thin = f64::midpoint(er, 1.0) + (er - 1.0) / 2.0 * (1.0 + 10.0 / u).powf(-a * b);
        (u, z0_in_air(u) / thin.sqrt(), thin * (z0_in_air(in_air) / z0_in_air(u)).powi(2))
    }
}

fn z0_in_air(u: f64) -> f64 {
    let shape = 6.0 + (TAU - 6.0) * (-(30.666 / u).powf(0.7528)).exp();
    VACUUM / TAU * (shape / u + (2.0 / u).hypot(1.0)).ln()
}

/// 1 − e^{−x}.
fn saturating(x: f64) -> f64 {
    -(-x).exp_m1()
}

/// P of Kirschning and Jansen, which takes ε_eff from its static value toward ε_r.
fn spreading(u: f64, er: f64, fh: f64) -> f64 {
    let p1 = 0.27488 + (0.6315 + 0.525 / (1.0 + 0.0157 * fh).powi(20)) * u - 0.065_683 * (-8.7513 * u).exp();
    let p2 = 0.33622 * saturating(0.03442 * er);
    let p3 = 0.0363 * (-4.6 * u).exp() * saturating((fh / 38.7).powf(4.97));
    let p4 = 1.0 + 2.751 * saturating((er / 15.916).powi(8));
    p1 * p2 * ((0.1844 + p3 * p4) * fh).powf(1.5763)
}

/// Z₀ over its static value, for Z₀ = P/|I|². The names are those of Jansen and Kirschning.
fn impedance_rise(u: f64, er: f64, fh: f64, still: f64, permittivity: f64) -> f64 {
    let r3 = 4.766 * (-3.228 * u.powf(0.641)).exp();
    let (r4, r5, excess) = (0.016 + (0.0514 * er).powf(4.524), (fh / 28.843).powi(12), (er - 1.0).powi(6));
    let r7 = 1.206 - 0.3144 * (-0.03891 * er.powf(1.4)).exp() * saturating(0.2671 * u.powi(7));
    let r8 = 1.0 + 1.275 * saturating(0.004_625 * r3 * er.powf(1.674) * (fh / 18.365).powf(2.745));
    let r9 = 5.086 * r4 / (0.3838 + 0.386 * r4) * r5 / (1.0 + 1.2992 * r5) * (-22.2 * u.powf(1.92)).exp() * excess
        / (1.0 + 10.0 * excess);
    let r11 = (fh / 19.47).powi(6) / (1.0 + 0.0962 * (fh / 19.47).powi(6));
    let (r13, r14) = (0.9408 * permittivity.powf(r8) - 0.9603, (0.9408 - r9) * still.powf(r8) - 0.9603);
    let r15 = 0.707 * (0.00044 * er.powf(2.136) + 0.0184) * (fh / 12.3).powf(1.097);
    let r16 = 1.0 + 0.0503 * er * er * r11 * saturating((u / 15.0).powi(6));
    let r17 = r7 * (1.0 - 1.1241 / (1.0 + 0.00245 * u * u) / r16 * (-0.026 * fh.powf(1.15656) - r15).exp());
    (r13 / r14).powf(r17)
}
