//! Problems that a lecturer writes in Markdown.
//!
//! The site build works out their formulas (`crates/site/src/task`), so the app gets only a table of numbers:
//!
//! ```text
//! problem name=own-half&quantity=V&share=0.02&symbol=U&title.en=Half&question.en=Halve%20%25b.
//! value letter=b&is=given&quantity=V
//! value letter=a&quantity=V
//! row numbers=4,0,2,0
//! ```
//!
//! A row has the real and the imaginary part of each value, and then of what each `mistake` line leads to. An
//! empty one is never drawn.

use std::cell::RefCell;

use notation::{Lang, Text, Unit, address::Query, decimal, parse, text};
use physics::Complex;

use crate::{
    Ask, Kind, Mistake, Tolerance,
    draft::Draft,
    kind::Step,
    mistakes::mistake,
    problem::are_apart,
    values::{Form, Values},
};

/// What the name of such a kind starts with, and none of ours does.
pub const PREFIX: &str = "own-";

/// The units that a value may have.
pub const UNITS: [Unit; 24] = [
    Unit::OHM,
    Unit::SIEMENS,
    Unit::VOLT,
    Unit::AMPERE,
    Unit::WATT,
    Unit::HERTZ,
    Unit::SECOND,
    Unit::METRE,
    Unit::FARAD,
    Unit::HENRY,
    Unit::DB,
    Unit::plain("dBm"),
    Unit::DEGREE,
    Unit::plain("rad"),
    Unit::PERCENT,
    Unit::WAVELENGTH,
    Unit::OHMS_PER_METRE,
    Unit::SIEMENS_PER_METRE,
    Unit::FARADS_PER_METRE,
    Unit::HENRIES_PER_METRE,
    Unit::DB_PER_METRE,
    Unit::NEPERS_PER_METRE,
    Unit::RADIANS_PER_METRE,
    Unit::METRES_PER_SECOND,
];

/// What kind of number a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// Real, in this unit.
    Real(Unit),
    /// Complex, in this unit.
    Complex(Unit),
    /// Complex with no unit, and shown as magnitude and angle.
    Polar,
}

impl Quantity {
    /// Reads `Ω`, `complex Ω`, `complex`, `polar`, or nothing.
    pub fn parse(words: &str) -> Option<Self> {
        let unit = |symbol: &str| match symbol.trim() {
            "" => Some(Unit::NONE),
            "ohm" | "\u{2126}" => Some(Unit::OHM),
            "deg" => Some(Unit::DEGREE),
            symbol => UNITS.into_iter().find(|unit| unit.symbol == symbol),
        };
        match words.strip_prefix("complex") {
            _ if words == "polar" => Some(Self::Polar),
            Some(symbol) => unit(symbol).map(Self::Complex),
            None => unit(words).map(Self::Real),
        }
    }

    /// Its unit.
    pub fn unit(self) -> Unit {
        match self {
            Self::Real(unit) | Self::Complex(unit) => unit,
            Self::Polar => Unit::NONE,
        }
    }

    /// What is read from `value` as a problem shows it.
    pub fn as_shown(self, value: Complex) -> Option<Complex> {
        parse::complex(&self.form().shown(value), self.unit()).ok()
    }

    /// `template`, which is part of an address, with the `values` that have these letters.
    pub fn address(template: &str, values: impl Iterator<Item = (char, Complex, Self)>) -> String {
        let mut all = Values::default();
        values.for_each(|(letter, value, quantity)| all.put(letter, value, quantity.form()));
        all.address(template)
    }

    fn form(self) -> Form {
        if self == Self::Polar { Form::Polar } else { Form::In(self.unit()) }
    }

    fn ask(self, symbol: &'static str) -> Ask {
        if let Self::Real(unit) = self { Ask::Real(symbol, unit) } else { Ask::Complex(symbol, self.unit()) }
    }

    /// Whether `answer` can be graded: it is accepted as shown, and told apart from the `slips` and the wrong prefixes.
    pub fn is_fair(self, tolerance: Tolerance, answer: Complex, slips: &[Complex]) -> bool {
        let (none, prefixes) = (Values::default(), self.ask("").wrong_prefixes(tolerance));
        let targets: Vec<Complex> = prefixes.map(|factor| answer * factor).chain([answer]).collect();
        self.as_shown(answer).is_some_and(|shown| tolerance.miss(shown, answer, &none) <= 1.0)
            && are_apart(&[&targets, slips].concat(), tolerance, &none)
    }
}

thread_local!(static KINDS: RefCell<Vec<&'static Kind>> = const { RefCell::new(Vec::new()) });

/// Makes the problems in `lines` known to [`find`](crate::find), for good.
pub fn load(lines: &str) {
    let lines: Vec<Line> = lines.lines().filter_map(|line| line.split_once(' ')).map(Line::new).collect();
    let kinds = lines.chunk_by(|_, next| next.word != "problem").filter_map(kind);
    KINDS.set(kinds.map(|kind| &*Box::leak(Box::new(kind))).collect());
}

pub(crate) fn find(name: &str) -> Option<&'static Kind> {
    KINDS.with_borrow(|kinds| kinds.iter().copied().find(|kind| kind.name == name))
}

struct Line<'a> {
    word: &'a str,
    fields: Query,
}

impl<'a> Line<'a> {
    fn new((word, fields): (&'a str, &str)) -> Self {
        Self { word, fields: Query::parse(fields) }
    }

    fn field(&self, key: &str) -> &'static str {
        String::from(self.fields.get(key).unwrap_or_default()).leak()
    }

    fn words(&self, key: &str) -> Text {
        let [en, ja] = Lang::ALL.map(|lang| self.field(&[key, ".", lang.code()].concat()));
        text(en, ja)
    }
}

/// From a `problem` line and those that follow it.
fn kind(lines: &[Line]) -> Option<Kind> {
    let head = lines.first()?;
    let all = |word| lines.iter().filter(move |line| line.word == word);
    let quantity = |line: &Line| Quantity::parse(line.fields.get("quantity")?);
    let columns = all("value").map(|line| Some((line.fields.get("letter")?.chars().next()?, quantity(line)?.form())));
    let columns: Vec<(char, Form)> = columns.collect::<Option<_>>()?;
    let given: Vec<bool> = all("value").map(|line| line.fields.get("is") == Some("given")).collect();
    let named = |line: &Line| mistake(line.field("name"), line.field("at"), line.words("title"), line.words("cure"));
    let mistakes: &'static [Mistake] = all("mistake").map(named).collect::<Vec<_>>().leak();
    let row = |line: &Line| line.fields.get("numbers")?.split_terminator(',').map(decimal).collect();
    let rows: Vec<Vec<f64>> = all("row").map(row).collect::<Option<_>>()?;
    let indices: Vec<f64> = (0..rows.len()).map(|index| index as f64).collect();
    let make = move |draft: &mut Draft| {
        let row = rows.get(draft.pick(&indices) as usize).filter(|row| !row.is_empty())?;
        for ((&(letter, form), is_given), parts) in columns.iter().zip(&given).zip(row.chunks_exact(2)) {
            // The id follows the given numbers, which tells a hand-in that answers others.
            let [re, im] = [parts[0], parts[1]].map(|part| if *is_given { draft.drew(part) } else { part });
            draft.values.put(letter, Complex::new(re, im), form);
        }
        for (mistake, parts) in mistakes.iter().zip(row.chunks_exact(2).skip(columns.len())) {
            draft.slip(mistake, Complex::new(parts[0], parts[1]));
        }
        Some(())
    };
    let number = |key| decimal(head.fields.get(key)?);
    Some(Kind {
        name: head.field("name"),
        title: head.words("title"),
        beyond: false,
        ask: quantity(head)?.ask(head.field("symbol")),
        tolerance: number("share").map(Tolerance::Share).or(number("within").map(Tolerance::Within))?,
        question: head.words("question"),
        hint: head.words("hint"),
        steps: all("step").map(|line| Step(line.words("words"), line.field("formula"))).collect::<Vec<_>>().leak(),
        figure: head.field("figure"),
        make: Box::leak(Box::new(make)),
    })
}
