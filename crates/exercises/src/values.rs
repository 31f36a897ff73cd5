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
    /// C + jL, as whichever of the two is not 0.
    Component,
    /// As this word of an address, whatever the number.
    Word(&'static str),
}

impl Form {
    pub(crate) fn shown(self, value: Complex) -> String {
        match self {
            Self::In(unit) => show::complex(value, unit),
            Self::Polar => show::polar(value),
            Self::Component => show::quantity(value.norm(), if value.im == 0.0 { Unit::FARAD } else { Unit::HENRY }),
            Self::Word(word) => word.into(),
        }
    }
}

/// Numbers named by single letters. In a template, `%f` stands for the one named `f`, and a `%` before
/// anything but a letter for itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Values(Vec<(char, Complex, Form)>);

impl Values {
    pub(crate) fn put(&mut self, name: char, value: Complex, form: Form) {
        self.0.push((name, value, form));
    }

    fn find(&self, name: char) -> Option<(Complex, Form)> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| (entry.1, entry.2))
    }

    /// A value that only some kinds give.
    pub(crate) fn optional(&self, name: char) -> Option<Complex> {
        self.find(name).map(|found| found.0)
    }

    /// Asking for a value that was never given is a mistake in a kind. It fails a test, but never stops a reader.
    fn required(&self, name: char) -> Option<(Complex, Form)> {
        let found = self.find(name);
        debug_assert!(found.is_some(), "the value `{name}` was never given");
        found
    }

    pub(crate) fn complex(&self, name: char) -> Complex {
        self.required(name).map_or(Complex::ZERO, |found| found.0)
    }

    pub(crate) fn real(&self, name: char) -> f64 {
        self.complex(name).re
    }

    /// Fills text that has formulas between `$` signs.
    pub(crate) fn markup(&self, template: &str) -> String {
        let piece = |(index, piece)| {
            if index % 2 == 0 { self.fill(piece, |value, form| form.shown(value)) } else { self.formula(piece) }
        };
        template.split('$').enumerate().map(piece).collect::<Vec<_>>().join("$")
    }

    /// Fills a formula.
    pub(crate) fn formula(&self, template: &str) -> String {
        self.fill(template, |value, form| [r"\text{", &form.shown(value), "}"].concat())
    }

    /// Fills an address.
    pub(crate) fn address(&self, template: &str) -> String {
        self.fill(template, |value, form| {
            let tidy = |part: f64| if part.abs() < 1e-9 * value.norm() { 0.0 } else { show::round(part, 6) };
            match form {
                Form::In(unit) if value.im == 0.0 => show::compact(tidy(value.re), unit),
                Form::In(_) => show::compact_complex(Complex::new(tidy(value.re), tidy(value.im))),
                Form::Component => show::compact(tidy(value.norm()), Unit::FARAD),
                Form::Word(word) => word.into(),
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
            let found = rest.next().filter(char::is_ascii_alphabetic).and_then(|name| self.required(name));
            filled += &found.map_or_else(|| "%".into(), |(value, form)| write(value, form));
            filled += if found.is_some() { rest.as_str() } else { piece };
        }
        filled
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use crate::{Kind, Problem, Seed, TOPICS};

    fn only_f() -> Values {
        Values(vec![('f', 2.0.into(), Form::In(Unit::NONE))])
    }

    #[test]
    fn a_per_cent_sign_names_no_value() {
        assert_eq!(only_f().markup("%f % of it, or 1%"), "2 % of it, or 1%");
    }

    #[test]
    #[should_panic(expected = "`x` was never given")]
    fn a_missing_value_cannot_be_read() {
        only_f().real('x');
    }

    #[test]
    #[should_panic(expected = "`x` was never given")]
    fn a_missing_value_cannot_fill_a_template() {
        only_f().markup("%f and $%x$");
    }

    #[test]
    #[should_panic(expected = "`a` was never given")]
    fn a_kind_must_give_its_answer() {
        static UNANSWERED: Kind = Kind { make: &|_| Some(()), ..TOPICS[0].1[0] };
        Problem::new(&UNANSWERED, &Seed::new("1"));
    }
}
