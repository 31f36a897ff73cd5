//! What a figure knows at one moment.

use std::{cell::RefCell, ptr};

use notation::{Lang, address::Query, show};
use physics::Complex;

use super::{Button, Figure, Kind, Memory, Param, Selection, Spec, Stored, Value, memo::Read};

/// The values of a figure's parameters, its clock and its memory.
pub struct State {
    /// The reader's language.
    pub lang: Lang,
    /// The [clock](super::Clock), from 0 up to 1. Only `draw` should depend on it.
    pub time: f64,
    /// The parts and controls on show. A model must not depend on it.
    pub selection: Selection,
    /// Whether a change has begun that is not yet committed.
    pub(super) is_moving: bool,
    pub(super) figure: &'static Figure,
    pub(super) values: Vec<Value>,
    pub(super) memory: Memory,
    /// While a model or a memo is being computed: what it has read so far.
    pub(super) reads: RefCell<Option<Vec<Read>>>,
    pub(super) refusal: Option<String>,
    /// What the reader may have meant by the last entry.
    pub(super) suggestion: Option<Button>,
    pub(super) download: Option<Download>,
    pub(super) job: Option<Job>,
    pub(super) destination: Option<String>,
}

/// A text file for the reader to save.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Download {
    /// With its extension.
    pub name: String,
    /// Its content.
    pub text: String,
}

/// How far a long job has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Progress {
    /// This fraction is done.
    At(f64),
    /// It has ended.
    Done,
}

pub(super) type Job = Box<dyn FnMut(&mut State) -> Progress>;

impl State {
    pub(super) fn new(figure: &'static Figure, lang: Lang) -> Self {
        Self {
            lang,
            time: figure.clock.map_or(0.0, |clock| clock.start),
            selection: Selection::all(figure),
            is_moving: false,
            figure,
            values: figure.params.iter().map(|spec| spec.default_value()).collect(),
            memory: Memory::default(),
            reads: RefCell::default(),
            refusal: None,
            suggestion: None,
            download: None,
            job: None,
            destination: None,
        }
    }

    /// Using a parameter that the figure does not list is a mistake, even if it lists another of that name. It fails a
    /// test, but never stops a reader.
    fn index(&self, spec: &Spec) -> Option<usize> {
        let index = self.figure.params.iter().position(|&own| ptr::eq(own, spec));
        debug_assert!(index.is_some(), "`{}` does not declare the parameter `{}`", self.figure.name, spec.name);
        index
    }

    /// The untyped value of a parameter that the figure declares.
    pub fn value(&self, spec: &Spec) -> Value {
        let Some(index) = self.index(spec) else { return spec.default_value() };
        self.note([Read::Param { index, found: self.values[index].clone() }]);
        self.values[index].clone()
    }

    /// Sets a parameter to the allowed value nearest to `value`. NaN changes nothing.
    pub fn put(&mut self, spec: &Spec, value: Value) {
        if let Some((index, value)) = self.index(spec).zip(spec.admit(value)) {
            self.values[index] = value;
        }
    }

    /// Whether a drag is under way. A slow model may then be rougher: it is made again when the drag ends.
    pub fn is_dragged(&self) -> bool {
        self.note([Read::Dragged(self.is_moving)]);
        self.is_moving
    }

    /// The value of a parameter.
    pub fn get<T: Stored>(&self, param: &Param<T>) -> T {
        T::read(&self.value(&param.spec))
    }

    /// Sets a parameter, within its limits.
    pub fn set<T: Stored>(&mut self, param: &Param<T>, value: T) {
        self.put(&param.spec, value.write());
    }

    /// Sets a parameter from a pointer: a real number to a position of its slider, a complex one to three digits.
    pub fn drag<T: Stored>(&mut self, param: &Param<T>, value: T) {
        self.drag_to(&param.spec, value.write().number());
    }

    fn drag_to(&mut self, spec: &Spec, number: Complex) {
        let step =
            if matches!(spec.kind, Kind::Complex) { 1e-3 } else { 10f64.powf(number.norm().log10().floor() - 2.0) };
        let part = |part: f64| show::round((part / step).round() * step, 6) + 0.0;
        let tidy = match (spec.kind, spec.track()) {
            _ if number.is_nan() => number,
            (Kind::Real, Some(track)) => track.tidy(number.re).into(),
            (Kind::Real, None) => show::round(number.re, 5).into(),
            _ if number.is_infinite() || number.norm() < 1e-9 => number,
            _ => Complex::new(part(number.re), part(number.im)),
        };
        self.put(spec, Value::Number(tidy));
    }

    /// The chosen option of a [choice](Param::choice).
    pub fn choice<T: Copy>(&self, param: &Param<T>) -> T {
        param.options.get(self.value(&param.spec).index()).unwrap_or(&param.options[0]).2
    }

    /// What an address calls the chosen option of the choice `name`. It is for parameters that several figures share,
    /// and that depend on a choice which each of those declares for itself.
    pub fn chosen_name(&self, name: &str) -> &'static str {
        let spec = self.figure.params.iter().find(|spec| spec.name == name);
        debug_assert!(spec.is_some(), "`{}` does not declare the parameter `{name}`", self.figure.name);
        spec.map_or("", |spec| spec.option_name(self.value(spec).index()))
    }

    /// Chooses an option.
    pub fn choose<T: PartialEq + Copy>(&mut self, param: &Param<T>, value: T) {
        if let Some(index) = param.options.iter().position(|option| option.2 == value) {
            self.put(&param.spec, Value::Choice(index));
        }
    }

    /// The route to another figure, such as `smith-chart/chart`, with these parameters' values under its names for them.
    pub fn route(&self, figure: &str, values: &[(&str, &Spec)]) -> String {
        let query = values
            .iter()
            .fold(Query::default(), |query, (name, spec)| query.with(name, &spec.write(&self.value(spec))));
        format!("{figure}?{query}")
    }

    /// Tells the reader why what they just did had no effect. The message is markup, and goes with their next action.
    pub fn refuse(&mut self, message: String) {
        self.refusal = Some(message);
    }

    /// Offers the reader a text file.
    pub fn download(&mut self, name: &str, text: String) {
        self.download = Some(Download { name: name.into(), text });
    }

    /// Opens another figure, such as `matching/designer?zl=25`, after an action has prepared for it.
    pub fn open(&mut self, route: String) {
        self.destination = Some(route);
    }

    /// Starts long work, in place of any under way. `job` is called until it is done, and should take some 10 ms each time.
    pub fn start(&mut self, job: impl FnMut(&mut Self) -> Progress + 'static) {
        self.job = Some(Box::new(job));
    }
}
