//! The control of one value.

use std::rc::Rc;

use notation::{Lang, Unit, markup, parse, show};
use physics::Complex;

use super::{Action, Button, Kind, Spec, State, Track, Value};

/// What takes a field's new value.
pub(super) type Setter = Rc<dyn Fn(&mut State, Value)>;

/// A value with its label and the way to change it: a parameter's control, or one that a panel makes.
#[derive(Clone)]
pub struct Field {
    /// The `name` of its input.
    pub name: String,
    /// Markup.
    pub label: String,
    pub(super) spec: Spec,
    pub(super) value: Value,
    pub(super) set: Setter,
}

/// What a field looks like.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// A text field, and up to two sliders.
    Number(String, Vec<Slider>),
    /// A check box.
    Flag(bool),
    /// Options, each a name and a label, and the index of the chosen one.
    Choice(Vec<(&'static str, &'static str)>, usize),
    /// Nothing.
    None,
}

impl Input {
    /// Whether it is a choice whose options fit side by side as buttons.
    pub fn fits_a_row(&self) -> bool {
        /// In Latin letters.
        const ROW_LENGTH: usize = 34;
        let letters = |c: char| if c > '\u{2e80}' { 2 } else { 1 };
        let length = |option: &(&str, &str)| markup::plain(option.1).chars().map(letters).sum::<usize>() + 3;
        matches!(self, Self::Choice(options, _) if options.iter().map(length).sum::<usize>() <= ROW_LENGTH)
    }
}

/// A slider of a field.
#[derive(Clone, Debug, PartialEq)]
pub struct Slider {
    /// For one of a pair: its symbol, and the name that is spoken.
    pub part: Option<(&'static str, &'static str)>,
    /// Its last position; the first is 0.
    pub positions: f64,
    /// Its position.
    pub position: f64,
    /// Its value in words.
    pub spoken: String,
}

impl Field {
    /// The control of one of the figure's parameters.
    pub(super) fn of(spec: &'static Spec, state: &State) -> Self {
        let set = Rc::new(|state: &mut State, value| {
            let before = state.value(spec);
            state.put(spec, value);
            (state.figure.adjust)(state, spec.name, &before);
        });
        Self {
            name: spec.name.into(),
            label: spec.label.of(state.lang).into(),
            spec: *spec,
            value: state.value(spec),
            set,
        }
    }

    /// Each slider's range, and the value on it.
    fn parts(&self) -> Vec<(Track, f64)> {
        let (Some(track), &Value::Number(number)) = (self.spec.track(), &self.value) else { return Vec::new() };
        match self.spec.kind {
            Kind::Impedance => vec![(track, number.re), (Track::linear(-track.to, track.to), number.im)],
            Kind::Complex => vec![(track, number.norm()), (Track::linear(-180.0, 180.0), number.arg().to_degrees())],
            _ => vec![(track, number.re)],
        }
    }

    /// What to show.
    pub fn input(&self, lang: Lang) -> Input {
        match (&self.value, self.spec.kind) {
            (&Value::Number(number), _) => self.number_input(number, lang),
            (&Value::Flag(on), _) => Input::Flag(on),
            (&Value::Choice(chosen), Kind::Choice(options)) => {
                Input::Choice(options.list().into_iter().map(|(name, label)| (name, label.of(lang))).collect(), chosen)
            }
            _ => Input::None,
        }
    }

    fn number_input(&self, number: Complex, lang: Lang) -> Input {
        let unit = self.spec.unit;
        let (text, parts) = match self.spec.kind {
            Kind::Impedance => (
                show::editable_complex(number, unit),
                [
                    (Some(("$R$", lang.pick("resistance", "抵抗"))), unit),
                    (Some(("$X$", lang.pick("reactance", "リアクタンス"))), unit),
                ],
            ),
            Kind::Complex => (
                // Whichever form is shorter is the one that was typed.
                if show::editable_complex(number, unit).len() < 20 {
                    show::editable_complex(number, unit)
                } else {
                    show::polar(number)
                },
                [
                    (Some(("|·|", lang.pick("magnitude", "大きさ"))), unit),
                    (Some(("∠", lang.pick("angle", "位相"))), Unit::DEGREE),
                ],
            ),
            _ => (show::with_digits(number.re, unit, 9), [(None, unit); 2]),
        };
        let slider = |((track, value), (part, unit)): ((Track, f64), _)| Slider {
            part,
            positions: track.positions(),
            position: track.position(value),
            spoken: show::quantity(value, unit),
        };
        Input::Number(text.replace('\u{a0}', " "), self.parts().into_iter().zip(parts).map(slider).collect())
    }

    /// Takes what was typed or chosen, or refuses it and keeps the last good value.
    pub fn enter(&self, entry: String) -> Action {
        let field = self.clone();
        Rc::new(move |state| {
            match field.spec.read(&entry, state.lang) {
                Ok(value) => (field.set)(state, value),
                Err(why) => state.refuse(state.lang.say(
                    "%1: “%2” was not taken. %3",
                    "%1：「%2」は使えません。%3",
                    &[&field.label, &quoted(&entry), &why],
                )),
            }
            state.suggestion = field.likely_meant(&entry).map(|meant| {
                let (set, shown) = (field.set.clone(), show::with_digits(meant, field.spec.unit, 9));
                let label = state.lang.say("Did you mean %1?", "%1 のつもりでしたか", &[&shown]);
                Button::new("meant", &label, move |state| set(state, Value::Number(meant.into())))
            });
        })
    }

    /// For a bare number typed over one with a prefix: the same digits with the prefix that brings them nearest to
    /// the old value. `433` over 500 MHz or 2.4 GHz is 433 Hz, but 433 MHz is likelier.
    fn likely_meant(&self, entry: &str) -> Option<f64> {
        let Value::Number(old) = self.value else { return None };
        let is_bare = !entry.contains(|c: char| c.is_alphabetic() || c == '/');
        let had_prefix = show::scale(old.norm(), self.spec.unit).0 != 0;
        let typed = parse::real(entry, self.spec.unit).ok().filter(|_| is_bare && had_prefix)?;
        let thousands = ((old.norm() / typed.abs()).log10() / 3.0).round();
        let meant = show::round(typed * 1e3f64.powf(thousands), 12);
        (thousands != 0.0 && thousands.is_finite() && self.spec.allows(meant.into())).then_some(meant)
    }

    /// Moves slider `part` to `position`. A slider of whole numbers moves at least one.
    pub fn slide(&self, part: usize, position: f64) -> Action {
        let mut parts = self.parts();
        if let Some((track, value)) = parts.get_mut(part) {
            let stuck = track.whole && track.value(position).round() == *value && track.log;
            let nudge = if stuck && (position - track.position(*value)).abs() == 1.0 {
                position - track.position(*value)
            } else {
                0.0
            };
            *value = track.value(position) + nudge;
        }
        let number = match (self.spec.kind, parts.as_slice()) {
            (Kind::Complex, [magnitude, angle]) => magnitude.1 * physics::phasor::turn(angle.1 / 360.0),
            (_, [(track, r), (_, x)]) => Complex::new(if r.is_finite() { *r } else { track.to }, *x),
            (_, [real]) => real.1.into(),
            _ => return Rc::new(|_| ()),
        };
        let (set, value) = (self.set.clone(), Value::Number(self.spec.nearest(number)));
        Rc::new(move |state| set(state, value.clone()))
    }
}

/// A reader's entry as markup, cut to a length that suits a message.
pub(super) fn quoted(entry: &str) -> String {
    let start: String = entry.chars().take(40).collect();
    markup::literal(&start) + if start.len() < entry.len() { "…" } else { "" }
}
