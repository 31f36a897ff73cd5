//! The value of a parameter, and its conversions to and from text.

use notation::{Lang, Unit, parse, show};
use physics::{Complex, Impedance};

use super::{Kind, Spec};

/// The value of any parameter.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A real or complex number. A flag is 0 or 1, and a choice is its index.
    Number(Complex),
    /// Text that the figure encodes itself.
    Code(String),
}

impl Value {
    pub(super) const fn real(value: f64) -> Self {
        Self::Number(Complex::new(value, 0.0))
    }

    pub(super) fn number(&self) -> Complex {
        if let Self::Number(number) = self { *number } else { Complex::ZERO }
    }
}

/// A type that a [`Param`](super::Param) holds.
pub trait Stored {
    /// From the untyped value.
    fn read(value: &Value) -> Self;
    /// To the untyped value.
    fn write(self) -> Value;
}

impl Stored for f64 {
    fn read(value: &Value) -> Self {
        value.number().re
    }
    fn write(self) -> Value {
        Value::real(self)
    }
}

impl Stored for Complex {
    fn read(value: &Value) -> Self {
        value.number()
    }
    fn write(self) -> Value {
        Value::Number(self)
    }
}

impl Stored for Impedance {
    fn read(value: &Value) -> Self {
        value.number().into()
    }
    fn write(self) -> Value {
        Value::Number(self.ohms())
    }
}

impl Stored for bool {
    fn read(value: &Value) -> Self {
        value.number() != Complex::ZERO
    }
    fn write(self) -> Value {
        Value::real(self.into())
    }
}

impl Stored for String {
    fn read(value: &Value) -> Self {
        if let Value::Code(code) = value { code.clone() } else { Self::new() }
    }
    fn write(self) -> Value {
        Value::Code(self)
    }
}

impl Spec {
    /// The value that the figure opens with.
    pub fn default_value(&self) -> Value {
        match self.kind {
            Kind::Code { default, .. } => Value::Code(default.into()),
            _ => Value::Number(self.default),
        }
    }

    /// `value` as an address holds it.
    pub fn write(&self, value: &Value) -> String {
        let number = value.number();
        match self.kind {
            Kind::Real | Kind::Complex | Kind::Impedance if number.is_infinite() && self.unit == Unit::OHM => {
                "open".into()
            }
            Kind::Real => show::compact(number.re, self.unit),
            Kind::Complex | Kind::Impedance => show::compact_complex(number),
            Kind::Flag => if bool::read(value) { "on" } else { "off" }.into(),
            Kind::Choice(options) => options.option(number.re as usize).map_or("", |option| option.0).into(),
            Kind::Code { .. } => String::read(value),
        }
    }

    /// The value that `entry` stands for.
    ///
    /// # Errors
    /// What is wrong with it and what is wanted, in `lang`.
    pub fn read(&self, entry: &str, lang: Lang) -> Result<Value, String> {
        let is = |word: &str| entry.trim().eq_ignore_ascii_case(word);
        let number = |number: Result<Complex, parse::Error>| {
            let refusal =
                |error: parse::Error| [error.message().of(lang), lang.pick(" ", ""), &self.wanted(lang)].concat();
            number.map(|number| self.allows(number).then_some(Value::Number(number))).map_err(refusal)
        };
        let value = match self.kind {
            Kind::Real => number(parse::real(entry, self.unit).map(Complex::from))?,
            Kind::Complex | Kind::Impedance => number(parse::complex(entry, self.unit))?,
            Kind::Flag => {
                let words = ["off", "on", "0", "1", "false", "true", "no", "yes"];
                words.into_iter().position(is).map(|index| (index % 2 == 1).write())
            }
            Kind::Choice(options) => {
                options.list().iter().position(|option| is(option.0)).map(|at| Value::real(at as f64))
            }
            Kind::Code { valid, .. } => valid(entry).then(|| Value::Code(entry.into())),
        };
        value.ok_or_else(|| self.wanted(lang))
    }

    fn allows(&self, number: Complex) -> bool {
        if number.is_infinite() {
            return self.open && number.re > 0.0;
        }
        let nearest = self.nearest(number);
        (nearest - number).norm() <= 1e-14 * number.norm() && (!self.whole || nearest == number)
    }

    /// The allowed value that is nearest to `number`.
    pub(super) fn nearest(&self, number: Complex) -> Complex {
        let (low, high) = self.limits;
        match self.kind {
            Kind::Real | Kind::Impedance if self.open && number.re == f64::INFINITY => f64::INFINITY.into(),
            Kind::Real if self.whole => number.re.round().max(low).min(high).into(),
            Kind::Real => number.re.max(low).min(high).into(),
            Kind::Impedance => Complex::new(number.re.max(low).min(high), number.im.max(-high).min(high)),
            Kind::Complex if number.norm() > high => Complex::from_polar(high, number.arg()),
            _ => number,
        }
    }

    /// What it accepts, as a sentence.
    pub fn wanted(&self, lang: Lang) -> String {
        let [low, high] = <[f64; 2]>::from(self.limits).map(|limit| show::quantity(limit, self.unit));
        let open = match (self.open, self.unit) {
            (false, _) => "",
            (true, Unit::OHM) => lang.pick(", or “open”", "、または「開放」"),
            (true, _) => lang.pick(", or “inf”", "、または「inf」"),
        };
        let choices = |names: &str| lang.say("Use one of: %1.", "次のいずれかを指定してください：%1。", &[names]);
        let (en, ja) = match self.kind {
            Kind::Real if self.whole => {
                ("Enter a whole number from %1 to %2%3.", "%1 から %2 までの整数%3を入力してください。")
            }
            Kind::Real => ("Enter a value from %1 to %2%3.", "%1 から %2 までの値%3を入力してください。"),
            Kind::Impedance => (
                "Enter an impedance such as 100-50j, with a resistance from %1 to %2 and a reactance within ±%2%3.",
                "100-50j のようなインピーダンス（抵抗は %1 から %2、リアクタンスは ±%2 以内）%3を入力してください。",
            ),
            Kind::Complex => (
                "Enter a number such as 0.3-0.4j or 0.5@30, with a magnitude up to %2.",
                "0.3-0.4j や 0.5@30 のような、大きさ %2 以下の複素数を入力してください。",
            ),
            Kind::Flag => return choices("on, off"),
            Kind::Choice(options) => {
                return choices(&options.list().iter().map(|option| option.0).collect::<Vec<_>>().join(", "));
            }
            Kind::Code { .. } => {
                ("Use a value from a link that this figure made.", "この図が作成したリンクの値を使ってください。")
            }
        };
        lang.say(en, ja, &[&low, &high, open])
    }
}
