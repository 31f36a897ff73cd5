//! The noise of a two-port with any source, and of stages in a row.

use super::Locus;
use crate::{
    Complex, Reflection, level,
    network::{Network, Noise},
};

impl Noise {
    /// 4R_n/(Z₀|1 + Γ_opt|²).
    fn steepness(self, reference: f64) -> f64 {
        4.0 * self.resistance / reference / (1.0 + self.optimum).norm_sqr()
    }

    /// The noise factor F with this `source`. It is infinite on the rim, and `None` outside it or for parameters that
    /// no two-port has.
    ///
    /// ```
    /// use telegrapher_physics::network::Noise;
    ///
    /// let noise = Noise { frequency: 1e9, minimum_figure: 0.0, optimum: 0.0.into(), resistance: 12.5 };
    /// // 1 + 0.5²/(1 − 0.5²).
    /// assert!((noise.factor(0.5.into(), 50.0).unwrap() - 4.0 / 3.0).abs() < 1e-12);
    /// ```
    pub fn factor(self, source: Complex, reference: f64) -> Option<f64> {
        let excess = self.steepness(reference) * (source - self.optimum).norm_sqr() / Reflection(source).absorbed();
        let is_possible = self.minimum_figure >= 0.0 && self.resistance >= 0.0 && self.optimum.norm() < 1.0;
        (is_possible && excess >= 0.0).then(|| level::power_ratio(self.minimum_figure) + excess)
    }

    /// The sources with this noise `factor`.
    pub fn circle(self, factor: f64, reference: f64) -> Locus {
        let (weight, excess) = (self.steepness(reference), factor - level::power_ratio(self.minimum_figure));
        Locus { a: weight + excess, b: weight * self.optimum, c: weight * self.optimum.norm_sqr() - excess }
    }
}

impl Network {
    /// Its noise parameters at `frequency`, along straight lines between those given. `None` outside their span.
    pub fn noise_at(&self, frequency: f64) -> Option<Noise> {
        let all = self.noise();
        if let Some(given) = all.iter().find(|own| (own.frequency - frequency).abs() <= 1e-9 * frequency) {
            return Some(*given);
        }
        let after = all.partition_point(|own| own.frequency < frequency);
        let (low, high) = (all.get(after.checked_sub(1)?)?, all.get(after)?);
        let share = (frequency - low.frequency) / (high.frequency - low.frequency);
        Some(Noise {
            frequency,
            minimum_figure: low.minimum_figure + (high.minimum_figure - low.minimum_figure) * share,
            optimum: low.optimum + (high.optimum - low.optimum) * share,
            resistance: low.resistance + (high.resistance - low.resistance) * share,
        })
    }
}

/// One stage of a receiver.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stage {
    /// Its noise figure, in dB.
    pub figure: f64,
    /// Its available gain, in dB.
    pub gain: f64,
}

impl Stage {
    /// Both in dB.
    pub const fn new(figure: f64, gain: f64) -> Self {
        Self { figure, gain }
    }
}

/// The terms of Friis's formula: what each stage adds to the noise factor, which is 1 plus their sum.
///
/// ```
/// use telegrapher_physics::{amplifier::{Stage, friis}, level::power_db};
///
/// let added: f64 = friis(&[Stage::new(1.0, 15.0), Stage::new(6.0, 10.0)]).iter().sum();
/// assert!((power_db(1.0 + added) - 1.314).abs() < 1e-3);
/// ```
pub fn friis(stages: &[Stage]) -> Vec<f64> {
    let term = |before: &mut f64, stage: &Stage| {
        let added = (level::power_ratio(stage.figure) - 1.0) / level::power_ratio(*before);
        *before += stage.gain;
        Some(added)
    };
    stages.iter().scan(0.0, term).collect()
}
