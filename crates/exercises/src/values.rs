//! A problem's numbers, and the templates that they fill.

use notation::{Unit, show};
use physics::Complex;

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    /// With this unit, and as real and imaginary part if it is complex.
    In(Unit),
    /// As magnitude and angle.
    Polar,
}

/// Numbers named by single letters. In a template, `%f` stands for the one named `f`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Values(Vec<(char, Complex, Form)>);

impl Values {
    pub(crate) fn put(&mut self, name: char, value: Complex, form: Form) {
        self.0.push((name, value, form));
    }

    fn find(&self, name: char) -> Option<(Complex, Form)> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| (entry.1, entry.2))
    }

    pub(crate) fn get(&self, name: char) -> Option<Complex> {
        self.find(name).map(|found| found.0)
    }

    /// A real value, or 0 if there is none of that name.
    pub(crate) fn real(&self, name: char) -> f64 {
        self.get(name).unwrap_or_default().re
    }

    /// Fills text that has formulas between `$` signs.
    pub(crate) fn markup(&self, template: &str) -> String {
        let piece = |(index, piece)| if index % 2 == 0 { self.fill(piece, shown) } else { self.formula(piece) };
        template.split('$').enumerate().map(piece).collect::<Vec<_>>().join("$")
    }

    /// Fills a formula.
    pub(crate) fn formula(&self, template: &str) -> String {
        self.fill(template, |value, form| [r"\text{", &shown(value, form), "}"].concat())
    }

    /// Fills an address.
    pub(crate) fn address(&self, template: &str) -> String {
        self.fill(template, |value, form| {
            let tidy = |part: f64| if part.abs() < 1e-9 * value.norm() { 0.0 } else { show::round(part, 6) };
            match form {
                Form::In(unit) if value.im == 0.0 => show::compact(tidy(value.re), unit),
                Form::In(_) => show::compact_complex(Complex::new(tidy(value.re), tidy(value.im))),
                Form::Polar => {
                    [value.norm(), value.arg().to_degrees()].map(|part| show::compact(tidy(part), Unit::NONE)).join("@")
                }
            }
        })
    }

    fn fill(&self, template: &str, write: fn(Complex, Form) -> String) -> String {
        let mut pieces = template.split('%');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let mut rest = piece.chars();
            let found = rest.next().and_then(|name| self.find(name));
            filled += &found.map_or_else(|| "%".into(), |(value, form)| write(value, form));
            filled += if found.is_some() { rest.as_str() } else { piece };
        }
        filled
    }
}

fn shown(value: Complex, form: Form) -> String {
    match form {
        Form::In(unit) => show::complex(value, unit),
        Form::Polar => show::polar(value),
    }
}
