//! The option line: `# GHz S MA R 50`.

use super::{
    Cause,
    fields::{Fields, number},
    problem::excerpt,
};
use crate::{Complex, level, network::Parameters, phasor::turn};

/// How a pair of numbers gives a complex one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    MagnitudeAngle,
    DecibelAngle,
    RealImaginary,
}

impl Format {
    pub(super) fn complex(self, first: f64, second: f64) -> Complex {
        match self {
            Self::MagnitudeAngle => first * turn(second / 360.0),
            Self::DecibelAngle => level::amplitude_ratio(first) * turn(second / 360.0),
            Self::RealImaginary => Complex::new(first, second),
        }
    }
}

/// What an option line says, with the defaults for what it leaves out.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Options {
    /// Hertz in the unit of frequency.
    unit: f64,
    /// `None` for S.
    pub(super) parameters: Option<Parameters>,
    pub(super) format: Format,
    /// The values after `R`, if there is an `R`.
    pub(super) references: Option<Vec<f64>>,
}

/// The four things that an option line sets, each at most once.
enum Setting {
    Unit,
    Parameters,
    Format,
    References,
}

impl Options {
    const DEFAULT: Self = Self { unit: 1e9, parameters: None, format: Format::MagnitudeAngle, references: None };

    /// Reads what follows the `#`.
    pub(super) fn parse(text: &str) -> Result<Self, Cause> {
        let (mut options, mut seen, mut after_r) = (Self::DEFAULT, [false; 4], false);
        for word in Fields::new(text)?.words() {
            let lower = word.to_ascii_lowercase();
            if after_r && lower.starts_with(|c: char| !c.is_ascii_alphabetic()) {
                options.references.get_or_insert_default().push(reference(&lower)?);
                continue;
            }
            let bad = || Cause::BadOption(excerpt(word));
            let setting = options.set(&lower).ok_or_else(bad)?;
            after_r = matches!(setting, Setting::References);
            if std::mem::replace(&mut seen[setting as usize], true) {
                return Err(bad());
            }
        }
        Ok(options)
    }

    fn set(&mut self, word: &str) -> Option<Setting> {
        use Parameters::{G, H, Y, Z};
        let units = [("hz", 1.0), ("khz", 1e3), ("mhz", 1e6), ("ghz", 1e9), ("thz", 1e12)];
        let parameters = [("s", None), ("z", Some(Z)), ("y", Some(Y)), ("h", Some(H)), ("g", Some(G))];
        let formats = [("ma", Format::MagnitudeAngle), ("db", Format::DecibelAngle), ("ri", Format::RealImaginary)];
        if let Some(unit) = find(&units, word) {
            self.unit = unit;
            Some(Setting::Unit)
        } else if let Some(parameters) = find(&parameters, word) {
            self.parameters = parameters;
            Some(Setting::Parameters)
        } else if let Some(format) = find(&formats, word) {
            self.format = format;
            Some(Setting::Format)
        } else {
            let attached = word.strip_prefix('r')?;
            self.references = Some(if attached.is_empty() { Vec::new() } else { vec![reference(attached).ok()?] });
            Some(Setting::References)
        }
    }

    /// A row's frequency in hertz. Undoes the rounding that would make 1.1 GHz differ from 1100 MHz.
    pub(super) fn hertz(&self, frequency: f64) -> Result<f64, Cause> {
        let hertz = frequency * self.unit;
        let whole = self.unit > 1.0 && (hertz - hertz.round()).abs() <= hertz * f64::EPSILON;
        let hertz = if whole { hertz.round() } else { hertz };
        (0.0..1e18).contains(&hertz).then_some(hertz.abs()).ok_or(Cause::OutOfRange)
    }
}

pub(super) fn find<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    table.iter().find(|(name, _)| *name == word).map(|&(_, value)| value)
}

/// A reference impedance in ohms. A complex one is let through only if it is written as `(50+0j)`.
pub(super) fn reference(word: &str) -> Result<f64, Cause> {
    let word = word.trim_matches(['(', ')']);
    let real = match word.strip_suffix(['j', 'i']).map(|complex| complex.rsplit_once(['+', '-'])) {
        Some(Some((real, imaginary))) if number(imaginary) == Some(0.0) => real,
        None if !word.contains('j') => word,
        _ => return Err(Cause::ComplexReference),
    };
    number(real).filter(|ohms| (1e-9..=1e12).contains(ohms)).ok_or(Cause::BadReference)
}
