//! What a figure says about its state.

use notation::{Lang, Unit, fill, show};
use physics::Complex;
use plot::Ink;

use super::{Panel, State};

/// How many readouts a phone has room for beside the picture and a control.
const MAIN_READOUTS: usize = 3;

/// The numbers and words round a figure's canvas.
#[derive(Clone)]
pub struct Report {
    /// The reader's language.
    pub lang: Lang,
    /// The results.
    pub readouts: Vec<Readout>,
    /// The key equation with its numbers, in pieces that each fit a phone's width.
    pub equations: Vec<String>,
    /// What a sighted reader sees, in plain sentences.
    pub description: String,
    /// Cautions, as markup.
    pub notices: Vec<String>,
    /// Controls above the parameters' own.
    pub lead: Panel,
    /// Controls beside the canvas, after the parameters' own: a column 280 px wide.
    pub side: Panel,
    /// Controls under the canvas, as wide as it is.
    pub below: Panel,
}

/// One result.
#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    /// The `name` of its `<output>`.
    pub name: &'static str,
    /// Markup.
    pub label: String,
    /// The value as shown, in plain text.
    pub text: String,
    /// Its `data-value`: full precision in SI units, `inf` for infinity, empty where undefined.
    pub data: String,
    /// A few words of markup under the value, such as why it is undefined.
    pub note: String,
    /// Its colour.
    pub ink: Ink,
    /// Whether a phone keeps it in view with the picture.
    pub is_main: bool,
}

impl Readout {
    /// How many there are, as far as the style sheet cares: it sets `few`, `six` and `many` differently.
    pub fn count(all: &[Self]) -> &'static str {
        match all.len() {
            ..6 => "few",
            6 => "six",
            _ => "many",
        }
    }

    /// How many are main ones, as the style sheet cares: with a `full` row it keeps room for a value that wraps.
    pub fn main_count(all: &[Self]) -> &'static str {
        if all.iter().filter(|readout| readout.is_main).count() < MAIN_READOUTS { "few" } else { "full" }
    }

    /// The value before its angle or its imaginary part, and that with its sign. Where both are too wide, the second
    /// takes the next line.
    pub fn halves(&self) -> [&str; 2] {
        let second = ["∠", "+ j", "− j"].into_iter().find_map(|start| self.text.find(start));
        self.text.split_at(second.unwrap_or(self.text.len())).into()
    }

    /// Colours it like its curve.
    pub fn ink(&mut self, ink: Ink) -> &mut Self {
        self.ink = ink;
        self
    }

    /// Shows the value in another form.
    pub fn shown_as(&mut self, text: String) -> &mut Self {
        if !self.data.is_empty() {
            self.text = text;
        }
        self
    }

    /// Adds a few words under the value.
    pub fn note(&mut self, note: &str) -> &mut Self {
        self.note = note.into();
        self
    }

    /// Gives the reason to show if the value is undefined or infinite.
    pub fn because(&mut self, reason: &str) -> &mut Self {
        if self.data.is_empty() || self.data.ends_with("inf") { self.note(reason) } else { self }
    }
}

impl Report {
    pub(super) fn new(lang: Lang) -> Self {
        Self {
            lang,
            readouts: Vec::new(),
            equations: Vec::new(),
            description: String::new(),
            notices: Vec::new(),
            lead: Panel::default(),
            side: Panel::default(),
            below: Panel::default(),
        }
    }

    /// Leaves out what is not on show, and marks the main readouts.
    pub(super) fn narrow_to(&mut self, state: &State) {
        let selection = &state.selection;
        self.readouts.retain(|readout| selection.shows("readouts") || selection.names("show", readout.name));
        self.equations.retain(|_| selection.shows("equation"));
        let mut room = MAIN_READOUTS;
        for name in state.figure.readouts {
            if let Some(readout) = self.readouts.iter_mut().find(|readout| readout.name == *name && room > 0) {
                readout.is_main = true;
                room -= 1;
            }
        }
    }

    fn readout(&mut self, name: &'static str, label: &str, text: String, data: String) -> &mut Readout {
        self.readouts.push_mut(Readout {
            name,
            label: label.into(),
            text,
            data,
            note: String::new(),
            ink: Ink::Text,
            is_main: false,
        })
    }

    /// A real result, or `None` where it is undefined.
    pub fn real(&mut self, name: &'static str, label: &str, value: impl Into<Option<f64>>, unit: Unit) -> &mut Readout {
        let value = value.into().unwrap_or(f64::NAN);
        self.readout(name, label, show::quantity(value, unit), data(value))
    }

    /// A complex result, or `None` where it is undefined.
    pub fn complex(
        &mut self,
        name: &'static str,
        label: &str,
        value: impl Into<Option<Complex>>,
        unit: Unit,
    ) -> &mut Readout {
        let value = value.into().unwrap_or(f64::NAN.into());
        let data = if value.is_finite() { [data(value.re), data(value.im)].join(" ") } else { data(value.norm()) };
        self.readout(name, label, show::complex(value, unit), data)
    }

    /// A result in words, such as a verdict. `code` is the number that stands for it in `data-value`.
    pub fn word(&mut self, name: &'static str, label: &str, word: &str, code: u8) -> &mut Readout {
        self.readout(name, label, word.into(), code.to_string())
    }

    /// Adds a piece of the live equation: a [formula](notation::formula) in which `%1` to `%9` stand for `values`.
    pub fn equation(&mut self, formula: &str, values: &[&str]) {
        let values: Vec<String> = values.iter().map(|value| [r"\text{", value, "}"].concat()).collect();
        self.equations.push(fill(formula, &values.iter().map(String::as_str).collect::<Vec<_>>()));
    }

    /// Adds a sentence to the spoken description.
    pub fn describe(&mut self, en: &'static str, ja: &'static str, values: &[&str]) {
        let space = if self.description.is_empty() { "" } else { self.lang.pick(" ", "") };
        self.description += space;
        self.description += &self.lang.say(en, ja, values);
    }

    /// Adds a caution.
    pub fn notice(&mut self, en: &'static str, ja: &'static str, values: &[&str]) {
        self.notices.push(self.lang.say(en, ja, values));
    }
}

fn data(value: f64) -> String {
    match value.abs() {
        _ if value.is_nan() => String::new(),
        0.0 => "0".into(),
        1e-6..1e16 => value.to_string(),
        _ => format!("{value:e}"),
    }
}
