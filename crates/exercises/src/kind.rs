//! The declaration of a kind of problem.

use notation::{Lang, Text, Unit, text};
use physics::Complex;

use crate::{Board, Worked, draft::Draft, values::Values};

/// One kind of problem. Its strings are templates, in which `%f` is the value that `make` named `f`, and `%a` is the answer.
pub struct Kind {
    /// In `data-exercise`, in addresses and in saved progress. It is part of the seed, so it never changes.
    pub name: &'static str,
    /// A few words of markup.
    pub title: Text,
    /// Whether it needs a section that its lesson marks as beyond the core.
    pub beyond: bool,
    /// How it is answered.
    pub ask: Ask,
    /// How near an answer must be.
    pub tolerance: Tolerance,
    pub(crate) question: Text,
    pub(crate) hint: Text,
    pub(crate) steps: &'static [Step],
    /// The route to the figure that shows the problem, or nothing.
    pub(crate) figure: &'static str,
    /// Draws the numbers, and works out the answer and the mistakes. `None` asks for another draw.
    pub(crate) make: &'static (dyn Fn(&mut Draft) -> Option<()> + Sync),
}

/// How a problem is answered.
#[derive(Clone, Copy)]
pub enum Ask {
    /// By typing a real quantity, which has this symbol and unit.
    Real(&'static str, Unit),
    /// By typing a complex quantity, which has this symbol and unit.
    Complex(&'static str, Unit),
    /// On a figure.
    On(Board),
}

impl Ask {
    /// The unit of a typed answer.
    pub fn unit(self) -> Option<Unit> {
        match self {
            Self::Real(_, unit) | Self::Complex(_, unit) => Some(unit),
            Self::On(_) => None,
        }
    }

    /// The factors by which a wrong prefix puts an answer out, if it has a unit and a relative `tolerance`.
    pub(crate) fn wrong_prefixes(self, tolerance: Tolerance) -> impl Iterator<Item = f64> {
        let factors: &[f64] = match self.unit().filter(|_| matches!(tolerance, Tolerance::Share(_))) {
            None | Some(Unit::NONE) => &[],
            // Lengths also come in centimetres.
            Some(Unit::METRE) => &[1e1, 1e2, 1e3, 1e6, 1e9, 1e12],
            Some(_) => &[1e3, 1e6, 1e9, 1e12],
        };
        factors.iter().flat_map(|factor| [*factor, factor.recip()])
    }

    /// What its field takes, as a sentence. The examples have too few digits to be mistaken for a clue.
    pub(crate) fn wanted(self, lang: Lang) -> String {
        let unit = self.unit().unwrap_or(Unit::NONE);
        let example = match self {
            Self::Complex(..) => "3-4j, 5@-53".into(),
            _ if unit.prefixed => ["1.5, 15 m", unit.symbol].concat(),
            _ => "1.5".into(),
        };
        match unit {
            Unit::NONE => lang.say("Type a number (%1).", "数値を入力してください（例：%1）。", &[&example]),
            _ => {
                lang.say("Type a value in %2 (%1).", "%2 の値を入力してください（例：%1）。", &[&example, unit.symbol])
            }
        }
    }
}

/// How near a response must be to a target to count as it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tolerance {
    /// Within this fraction of the target's magnitude.
    Share(f64),
    /// Within this distance.
    Within(f64),
    /// Within this fraction of the length of the ruler, which is the value `s`.
    OfRuler(f64),
    /// The real and the imaginary part are two values, each within this fraction of its own.
    Each(f64),
}

impl Tolerance {
    /// Enough for c = 3 × 10⁸ m/s and three digits at each step.
    pub(crate) const CALCULATED: Self = Self::Share(0.02);
    /// A few pixels on a phone.
    pub(crate) const MARKED: Self = Self::OfRuler(0.025);
    /// A distance in Γ that the eye can judge between the lines of a chart.
    pub(crate) const PLOTTED: Self = Self::Within(0.06);

    /// How far `response` is from `target`, where 1 is the edge of the tolerance.
    pub(crate) fn miss(self, response: Complex, target: Complex, values: &Values) -> f64 {
        let error = response - target;
        match self {
            Self::Share(share) => error.norm() / (share * target.norm()),
            Self::Within(distance) => error.norm() / distance,
            Self::OfRuler(share) => error.norm() / (share * values.real('s')),
            Self::Each(share) => (error.re / target.re).abs().max((error.im / target.im).abs()) / share,
        }
    }
}

/// A sentence of a worked solution, and its formula. A formula may break at each space.
#[derive(Clone, Copy)]
pub(crate) struct Step(pub(crate) Text, pub(crate) &'static str);

impl Step {
    pub(crate) fn worked(self, values: &Values, lang: Lang) -> Worked {
        let formula = self.1.split_whitespace().map(|piece| values.formula(piece)).collect();
        Worked { words: values.markup(self.0.of(lang)), formula }
    }
}

pub(crate) const fn step(en: &'static str, ja: &'static str, formula: &'static str) -> Step {
    Step(text(en, ja), formula)
}
