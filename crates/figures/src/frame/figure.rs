//! The declaration of a figure.

use notation::{Lang, Text, address::Query, text};
use plot::Scene;

use super::{AnyPipeline, FigurePart, Kind, Pipeline, Session, Spec, State, Value};

/// Everything about one figure. Fill in what it needs, and take the rest from [`Figure::BASE`].
pub struct Figure {
    /// As in `#/en/<lesson>/<name>`. Public, like the names of its parameters and readouts.
    pub name: &'static str,
    /// A few words of markup.
    pub title: Text,
    /// In the order of their controls.
    pub params: &'static [&'static Spec],
    /// What `show=` can name of its picture. The first panel is the first tab on a phone.
    pub parts: &'static [FigurePart],
    /// The names of its readouts. The first few that it has at the time are the main ones, which a phone keeps in view.
    pub readouts: &'static [&'static str],
    /// For a figure that is useful by itself: what it does. The home page offers it as a tool.
    pub purpose: Option<Text>,
    /// States worth a button.
    pub presets: &'static [Preset],
    /// The canvas's height. On a slide it is given 360 to 460 px at a width of 600 px or more.
    pub height: Height,
    /// For a figure that moves.
    pub clock: Option<Clock>,
    /// Whether it offers undo and redo.
    pub undo: bool,
    /// Whether it has undo, a table or a file input. The app fetches the code of those only with such a figure.
    pub has_extras: bool,
    /// Keeps parameters consistent. It runs after the reader has changed the one named from the value given, but not on
    /// loading an address.
    pub adjust: fn(&mut State, &str, &Value),
    /// Its model, report and drawing: a [`Pipeline`].
    pub pipeline: &'static dyn AnyPipeline,
}

impl Figure {
    /// The usual values.
    pub const BASE: Self = Self {
        name: "",
        title: text("", ""),
        params: &[],
        parts: &[],
        readouts: &[],
        purpose: None,
        presets: &[],
        height: Height { wide: 400.0, narrow: 520.0 },
        clock: None,
        undo: false,
        has_extras: false,
        adjust: |_, _, _| (),
        pipeline: &Pipeline { model: |_| (), report: |_, (), _| (), draw: |_, (), _| () },
    };

    /// The states that a reader reaches in one step, as in an address: the default, each preset and each option.
    pub fn showcase(&self) -> Vec<String> {
        let options = |spec: &&Spec| match spec.kind {
            Kind::Choice(options) => options.list().iter().map(|option| [spec.name, option.0].join("=")).collect(),
            _ => Vec::new(),
        };
        let presets = self.presets.iter().map(|preset| preset.values.to_owned());
        [String::new()].into_iter().chain(presets).chain(self.params.iter().flat_map(options)).collect()
    }

    /// Checks values written as in an address.
    ///
    /// # Errors
    /// In English, for the first that is not a value of one of this figure's parameters.
    pub fn check(&'static self, query: &str) -> Result<(), String> {
        Session::new(self, Lang::En).load(&Query::parse(query)).into_iter().next().map_or(Ok(()), Err)
    }
}

/// A canvas's height in CSS pixels.
#[derive(Clone, Copy, Debug)]
pub struct Height {
    /// On a laptop, where the canvas is 560 to 1,100 px wide.
    pub wide: f64,
    /// On a phone, where it is 320 to 560 px wide and shows one tab. The controls need room under it, so about 300.
    pub narrow: f64,
}

impl Height {
    /// The one for a canvas of this width.
    pub fn at(self, width: f64) -> f64 {
        if Scene::is_narrow(width) { self.narrow } else { self.wide }
    }
}

/// A loop of time. [`State::time`] runs from 0 to 1 and starts again.
#[derive(Clone, Copy, Debug)]
pub struct Clock {
    /// How long a loop lasts at normal speed.
    pub seconds: f64,
    /// How many presses of "step" make a loop.
    pub steps: u32,
    /// The time at which the figure opens. A still picture of it should make the point.
    pub start: f64,
}

/// A button that sets some parameters and leaves the others.
#[derive(Clone, Copy, Debug)]
pub struct Preset {
    /// A word or two of markup.
    pub label: Text,
    /// As in an address: `zl=open&length=0.25`.
    pub values: &'static str,
}

impl Preset {
    /// A preset with its label in both languages.
    pub const fn new(en: &'static str, ja: &'static str, values: &'static str) -> Self {
        Self { label: text(en, ja), values }
    }
}
