//! Time-domain reflectometry: S₁₁ over frequency, turned into echoes in time.
//!
//! The Fourier series is summed at the times that are asked for. That is exact at any zoom, and for a plot's worth of
//! times it costs about as much as a zero-padded FFT.

use std::f64::consts::TAU;

use super::grid::Stencil;
use crate::{
    Complex, Reflection, SPEED_OF_LIGHT,
    network::{Trace, linear_sweep},
    phasor::turn,
};

/// The fewest frequencies that make a response worth showing.
pub const FEWEST_POINTS: usize = 16;
/// The most that are used. A finer sweep is thinned, which shortens the range and leaves the resolution.
const MOST_POINTS: usize = 4096;

/// A Kaiser window over the band. More taper gives less ringing and slower edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Window {
    /// β = 0: no taper. Side lobes at −13 dB.
    Minimum,
    /// β = 6: side lobes at −44 dB.
    Normal,
    /// β = 13: side lobes below −90 dB.
    Maximum,
}

impl Window {
    /// I₀(β√(1 − x²))/I₀(β), where x runs from 0 in the middle to ±1 at the edges.
    fn weight(self, x: f64) -> f64 {
        let beta = match self {
            Self::Minimum => 0.0,
            Self::Normal => 6.0,
            Self::Maximum => 13.0,
        };
        bessel_i0(beta * (1.0 - x * x).max(0.0).sqrt()) / bessel_i0(beta)
    }

    /// The time for a step to rise from 10 % to 90 %, times the highest frequency.
    fn rise(self) -> f64 {
        match self {
            Self::Minimum => 0.45,
            Self::Normal => 0.99,
            Self::Maximum => 1.46,
        }
    }
}

/// Σ (x²/4)^k/(k!)², to rounding for x up to 13.
fn bessel_i0(x: f64) -> f64 {
    (1..28).rev().fold(1.0, |sum, k| 1.0 + sum * x * x / f64::from(4 * k * k))
}

/// Where the value at 0 Hz, which sets the height of the step, came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dc {
    /// The sweep has it.
    Measured(f64),
    /// It is the value with which nothing comes back before the step is sent.
    Inferred(f64),
    /// The sweep starts too high to tell. There is no step response, only the size of each echo.
    Unknown,
}

/// A reflection on the evenly spaced grid that the transform needs.
#[derive(Clone, Debug)]
pub struct TimeDomain {
    /// The spacing of that grid, in hertz.
    pub spacing: f64,
    /// Whether its values had to be interpolated.
    pub is_interpolated: bool,
    /// The value at 0 Hz.
    pub dc: Dc,
    window: Window,
    /// Windowed values, from 0 Hz up or, where DC is unknown, across the band.
    spectrum: Vec<Complex>,
    /// The sum of the window's weights: the peak of a whole reflection's impulse.
    gain: f64,
}

impl TimeDomain {
    /// `None` for fewer than [`FEWEST_POINTS`] frequencies.
    pub fn new(reflection: Trace, window: Window) -> Option<Self> {
        let frequencies = reflection.frequencies();
        let (&first, &last) = (frequencies.first()?, frequencies.last()?);
        if frequencies.len() < FEWEST_POINTS {
            return None;
        }
        let spacing = ((last - first) / (frequencies.len() - 1) as f64).max(first);
        let harmonics = ((last / spacing + 1e-3) as usize).min(MOST_POINTS);
        let is_low_pass = harmonics + 1 >= FEWEST_POINTS;
        let grid: Vec<_> = if is_low_pass {
            linear_sweep((last / harmonics as f64).max(first), last, harmonics).collect()
        } else {
            linear_sweep(first, last, frequencies.len().min(MOST_POINTS)).collect()
        };
        let stencils = grid.iter().map(|&f| Stencil::new(frequencies, f)).collect::<Option<Vec<_>>>()?;
        let mut spectrum: Vec<_> = stencils.iter().map(|stencil| stencil.blend(&|k| reflection.value(k))).collect();
        let dc = match (is_low_pass, first == 0.0) {
            (false, _) => Dc::Unknown,
            (true, true) => Dc::Measured(reflection.value(0).re),
            (true, false) => Dc::Inferred(causal_dc(&spectrum)),
        };
        if let Dc::Measured(value) | Dc::Inferred(value) = dc {
            spectrum.insert(0, value.into());
        }
        let mut gain = 0.0;
        let places = linear_sweep(if is_low_pass { 0.0 } else { -1.0 }, 1.0, spectrum.len());
        for (value, x) in spectrum.iter_mut().zip(places) {
            // Negative frequencies mirror the positive ones, so every harmonic but DC counts twice.
            let weight = window.weight(x) * if is_low_pass && x > 0.0 { 2.0 } else { 1.0 };
            *value *= weight;
            gain += weight;
        }
        let is_interpolated = !stencils.iter().all(|stencil| stencil.is_exact());
        Some(Self { spacing: (last - grid[0]) / (grid.len() - 1) as f64, is_interpolated, dc, window, spectrum, gain })
    }

    /// The longest round trip that can be shown, in seconds: half the period 1/Δf after which the response repeats.
    pub fn range(&self) -> f64 {
        0.5 / self.spacing
    }

    /// The rise time of the step, in seconds. Echoes closer than this run together.
    pub fn resolution(&self) -> f64 {
        let sides = if self.dc == Dc::Unknown { 2.0 } else { 1.0 };
        sides * self.window.rise() / (self.spacing * (self.spectrum.len() - 1) as f64)
    }

    /// The echo of an impulse at each of `times`, with a peak of Γ for a lone reflection Γ. Without DC, its size.
    pub fn impulse(&self, times: &[f64]) -> Vec<f64> {
        let sums = series(&self.spectrum, times.iter().map(|time| time * self.spacing).collect());
        sums.iter().map(|sum| if self.dc == Dc::Unknown { sum.norm() } else { sum.re } / self.gain).collect()
    }

    /// ρ(t), the echo of a unit step at each of `times`. `None` without DC.
    ///
    /// The impulse is integrated from before t = 0, so an echo at the connector counts in full. It starts
    /// 8¼ cycles of the highest frequency early, where that echo's ringing passes through zero.
    pub fn step(&self, times: &[f64]) -> Option<Vec<f64>> {
        let (Dc::Measured(dc) | Dc::Inferred(dc)) = self.dc else { return None };
        let start = (-8.25 / (self.spectrum.len() as f64 - 0.5)).max(-0.25);
        let periods: Vec<_> = times.iter().map(|time| time * self.spacing).chain([start]).collect();
        let sums = series(&integrated(&self.spectrum), periods.clone());
        let mut steps: Vec<_> = sums.iter().zip(periods).map(|(sum, period)| sum.re + dc * period).collect();
        let before = steps.pop()?;
        Some(steps.iter().map(|step| step - before).collect())
    }

    /// The time of the last echo that reaches 3 % of the strongest, in seconds.
    pub fn last_echo(&self) -> f64 {
        let times: Vec<_> = linear_sweep(0.0, self.range(), self.spectrum.len()).collect();
        let echoes = self.impulse(&times);
        let strongest = echoes.iter().fold(0.0, |peak: f64, echo| peak.max(echo.abs()));
        echoes.iter().rposition(|echo| echo.abs() > 0.03 * strongest).map_or(0.0, |k| times[k])
    }
}

/// Σ c_k e^{j2πkx} at each x, by Horner's rule.
fn series(coefficients: &[Complex], periods: Vec<f64>) -> Vec<Complex> {
    let turns: Vec<_> = periods.into_iter().map(turn).collect();
    let mut sums = vec![Complex::ZERO; turns.len()];
    for coefficient in coefficients.iter().rev() {
        for (sum, turn) in sums.iter_mut().zip(&turns) {
            *sum = *sum * turn + coefficient;
        }
    }
    sums
}

/// The coefficients c_k/(j2πk) of a series' integral, less the ramp that c₀ gives.
fn integrated(coefficients: &[Complex]) -> Vec<Complex> {
    let divided = |(k, c): (usize, &Complex)| if k == 0 { Complex::ZERO } else { -Complex::I * c / (TAU * k as f64) };
    coefficients.iter().enumerate().map(divided).collect()
}

/// The DC value that leaves the step level before it is sent.
///
/// Late echoes wrap round into that time, so it is cut into pieces, and the median of their answers is taken.
fn causal_dc(harmonics: &[Complex]) -> f64 {
    const PIECE: f64 = 0.035;
    let taper =
        |(k, value): (u32, &Complex)| 2.0 * value * Window::Maximum.weight(f64::from(k) / harmonics.len() as f64);
    let spectrum: Vec<_> = std::iter::once(Complex::ZERO).chain((1..).zip(harmonics).map(taper)).collect();
    let ends = series(&integrated(&spectrum), (0..10).map(|k| PIECE * f64::from(k) - 0.465).collect());
    let answers: Vec<_> = ends.windows(2).map(|pair| (pair[0].re - pair[1].re) / PIECE).collect();
    let scatter = |one: f64| answers.iter().map(|other| (one - other).abs()).sum::<f64>();
    answers.iter().fold(0.0, |best, &answer| if scatter(answer) < scatter(best) { answer } else { best })
}

/// Z = Z₀(1 + ρ)/(1 − ρ) in ohms, held between 0 and ∞ where ringing takes ρ past ±1.
pub fn impedance(step: f64, reference: f64) -> f64 {
    Reflection(step.clamp(-1.0, 1.0).into()).impedance(reference).ohms().re
}

/// The metres of line that each second of round trip stands for: v/2.
pub fn metres_per_second(velocity_factor: f64) -> f64 {
    0.5 * velocity_factor * SPEED_OF_LIGHT
}
