//! The declaration of a parameter.

use notation::{Text, Unit, show};
use physics::{Complex, Impedance};

use super::{Code, Coded, State};

/// A parameter of type `T`. Declare it as a `static`, list its [`spec`](Self::spec) in the figure, and read it with
/// [`State::get`] or [`State::choice`].
pub struct Param<T: 'static> {
    /// What the frame needs to know.
    pub spec: Spec,
    pub(super) options: &'static [(&'static str, Text, T)],
}

/// A parameter without its type.
#[derive(Clone, Copy)]
pub struct Spec {
    /// In addresses and on its field.
    pub name: &'static str,
    /// Markup beside its control.
    pub label: Text,
    /// What it holds.
    pub kind: Kind,
    /// Of a number.
    pub unit: Unit,
    /// Where its control goes.
    pub place: Place,
    pub(super) default: Initial,
    pub(super) limits: (f64, f64),
    pub(super) track: Option<Track>,
    pub(super) whole: bool,
    pub(super) open: bool,
    pub(super) shown: fn(&State) -> bool,
}

/// A parameter's first value, in a form that a `static` can hold.
#[derive(Clone, Copy)]
pub(super) enum Initial {
    Number(Complex),
    Flag(bool),
    Choice(usize),
    Code(&'static str),
}

/// What a parameter holds.
#[derive(Clone, Copy)]
pub enum Kind {
    /// A real number.
    Real,
    /// A complex number, with sliders for its magnitude and angle.
    Complex,
    /// An impedance, with sliders for its resistance and reactance.
    Impedance,
    /// On or off.
    Flag,
    /// One of a few named options.
    Choice(&'static dyn Options),
    /// A value that the figure [encodes](Coded) itself, such as a ladder of parts. It has no control.
    Code {
        /// The value that a text stands for, if any.
        decode: fn(&str) -> Option<Code>,
    },
}

/// The options of a choice, without their values.
pub trait Options: Sync {
    /// The name and label of one.
    fn option(&self, index: usize) -> Option<(&'static str, Text)>;
}

impl dyn Options {
    /// The names and labels of all.
    pub fn list(&self) -> Vec<(&'static str, Text)> {
        (0..usize::MAX).map_while(|index| self.option(index)).collect()
    }
}

impl<T: Sync, const N: usize> Options for [(&'static str, Text, T); N] {
    fn option(&self, index: usize) -> Option<(&'static str, Text)> {
        self.get(index).map(|option| (option.0, option.1))
    }
}

/// Where a parameter's control goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Beside the canvas.
    Main,
    /// Folded away under "More".
    Rare,
    /// Nowhere, unless the figure's panel [places it](super::Panel::param).
    Panel,
}

/// The range of a slider.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Track {
    pub(super) from: f64,
    pub(super) to: f64,
    pub(super) log: bool,
    pub(super) whole: bool,
}

impl Track {
    pub(super) const fn linear(from: f64, to: f64) -> Self {
        Self { from, to, log: false, whole: false }
    }

    /// A round step that gives 100 to 500 positions.
    fn step(self) -> f64 {
        let decade = 10f64.powf(((self.to - self.from) / 100.0).log10().floor());
        let step = if (self.to - self.from) / decade > 500.0 { 5.0 * decade } else { decade };
        if self.whole { step.max(1.0) } else { step }
    }

    /// The last position; the first is 0.
    pub fn positions(self) -> f64 {
        let span = if self.log {
            ((self.to / self.from).log10() * 100.0).min(400.0)
        } else {
            (self.to - self.from) / self.step()
        };
        span.round()
    }

    /// The position nearest to `value`.
    pub fn position(self, value: f64) -> f64 {
        let warp = |value: f64| if self.log { value.ln() } else { value };
        let fraction = (warp(value.max(self.from).min(self.to)) - warp(self.from)) / (warp(self.to) - warp(self.from));
        (fraction * self.positions()).round()
    }

    /// The tidy value at `position`.
    pub fn value(self, position: f64) -> f64 {
        let fraction = position / self.positions();
        self.tidy(if self.log {
            self.from * (self.to / self.from).powf(fraction)
        } else {
            self.from + fraction * (self.to - self.from)
        })
    }

    /// `value` within the range and with few digits.
    pub(super) fn tidy(self, value: f64) -> f64 {
        let rounded =
            if self.log { show::round(value, 3) } else { show::round((value / self.step()).round() * self.step(), 12) };
        rounded.max(self.from).min(self.to) + 0.0
    }
}

impl<T> Param<T> {
    const fn new(name: &'static str, label: Text, kind: Kind, unit: Unit, default: Initial) -> Self {
        let (place, limits) = (Place::Main, (-1e12, 1e12));
        let spec = Spec {
            name,
            label,
            kind,
            unit,
            place,
            default,
            limits,
            track: None,
            whole: false,
            open: false,
            shown: |_| true,
        };
        Self { spec, options: &[] }
    }

    /// One of `options`: each a name for addresses, a label, and the value that the figure gets. The first is the default.
    pub const fn choice<const N: usize>(
        name: &'static str,
        label: Text,
        options: &'static [(&'static str, Text, T); N],
    ) -> Self
    where
        T: Sync,
    {
        const { assert!(N > 0) };
        Self { options, ..Self::new(name, label, Kind::Choice(options), Unit::NONE, Initial::Choice(0)) }
    }

    /// For a choice: with the option at `index` as the default.
    ///
    /// # Panics
    /// While compiling the declaration, if there is no such option.
    pub const fn starting_at(mut self, index: usize) -> Self {
        assert!(index < self.options.len());
        self.spec.default = Initial::Choice(index);
        self
    }

    /// What may be typed: the value of a real number, the resistance of an impedance (its reactance lies within
    /// ±`high`), or the magnitude of a complex number (up to `high`). The figure must work at both ends.
    pub const fn limits(mut self, low: f64, high: f64) -> Self {
        self.spec.limits = (low, high);
        self
    }

    /// With a slider over the value, the resistance (the reactance gets ±`to`) or the magnitude.
    pub const fn slider(mut self, from: f64, to: f64) -> Self {
        self.spec.track = Some(Track::linear(from, to));
        self
    }

    /// With a logarithmic slider.
    pub const fn log_slider(mut self, from: f64, to: f64) -> Self {
        self.spec.track = Some(Track { log: true, ..Track::linear(from, to) });
        self
    }

    /// With a field alone.
    pub const fn without_slider(mut self) -> Self {
        self.spec.track = None;
        self
    }

    /// Also taking infinity: `open` or `inf`.
    pub const fn or_open(mut self) -> Self {
        self.spec.open = true;
        self
    }

    /// Folded away under "More".
    pub const fn rare(mut self) -> Self {
        self.spec.place = Place::Rare;
        self
    }

    /// With no control of its own: the figure's panel or handles set it.
    pub const fn in_panel(mut self) -> Self {
        self.spec.place = Place::Panel;
        self
    }

    /// With its control shown only while `shown` holds.
    pub const fn when(mut self, shown: fn(&State) -> bool) -> Self {
        self.spec.shown = shown;
        self
    }
}

impl Param<f64> {
    /// A real number in SI units. Give it [limits](Self::limits), and usually a [slider](Self::slider).
    pub const fn real(name: &'static str, label: Text, unit: Unit, default: f64) -> Self {
        Self::new(name, label, Kind::Real, unit, Initial::Number(Complex::new(default, 0.0)))
    }

    /// Taking whole numbers only.
    pub const fn whole(mut self) -> Self {
        self.spec.whole = true;
        self
    }
}

impl Param<Complex> {
    /// A complex number without a unit, such as a Γ or an S-parameter.
    pub const fn complex(name: &'static str, label: Text, re: f64, im: f64) -> Self {
        Self::new(name, label, Kind::Complex, Unit::NONE, Initial::Number(Complex::new(re, im)))
            .limits(0.0, 1.0)
            .slider(0.0, 1.0)
    }
}

impl Param<Impedance> {
    /// A passive, finite impedance in ohms. [`limits`](Self::limits) and [`or_open`](Self::or_open) widen that.
    pub const fn impedance(name: &'static str, label: Text, r: f64, x: f64) -> Self {
        Self::new(name, label, Kind::Impedance, Unit::OHM, Initial::Number(Complex::new(r, x)))
            .limits(0.0, 1e9)
            .slider(0.0, 250.0)
    }
}

impl Param<bool> {
    /// On or off.
    pub const fn flag(name: &'static str, label: Text, default: bool) -> Self {
        Self::new(name, label, Kind::Flag, Unit::NONE, Initial::Flag(default))
    }
}

impl<T: Coded> Param<T> {
    /// A value of the figure's own type, with its `default` written as in an address.
    pub const fn code(name: &'static str, label: Text, default: &'static str) -> Self {
        Self::new(name, label, Kind::Code { decode: Code::decode::<T> }, Unit::NONE, Initial::Code(default)).in_panel()
    }
}

impl Spec {
    /// The slider of a real number, a resistance or a magnitude.
    pub(super) fn track(&self) -> Option<Track> {
        self.track.map(|track| Track { whole: self.whole, ..track })
    }
}
