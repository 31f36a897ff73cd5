//! What a parameter accepts, and its value as the text of a field or an address.

use std::{mem::discriminant, rc::Rc};

use notation::{Lang, Unit, parse, show};
use physics::Complex;

use super::{Code, Kind, Spec, Value, param::Initial};

impl Spec {
    /// The value that the figure opens with.
    pub fn default_value(&self) -> Value {
        match self.default {
            Initial::Number(number) => Value::Number(number),
            Initial::Flag(on) => Value::Flag(on),
            Initial::Choice(index) => Value::Choice(index),
            // A text that does not decode has no value, so that reading it fails a test.
            Initial::Code(text) => Value::Code(self.decode(text).unwrap_or_else(|| Code::new(text, Rc::new(())))),
        }
    }

    fn decode(&self, text: &str) -> Option<Code> {
        if let Kind::Code { decode } = self.kind { decode(text) } else { None }
    }

    /// `value` as an address holds it.
    pub fn write(&self, value: &Value) -> String {
        match (value, self.kind) {
            (Value::Number(number), _) if number.is_infinite() && self.unit == Unit::OHM => "open".into(),
            (Value::Number(number), Kind::Real) => show::compact(number.re, self.unit),
            (Value::Number(number), _) => show::compact_complex(*number),
            (Value::Flag(on), _) => if *on { "on" } else { "off" }.into(),
            (Value::Choice(index), _) => self.option_name(*index).into(),
            (Value::Code(code), _) => code.text().into(),
        }
    }

    /// What an address calls the option at `index`.
    pub(super) fn option_name(&self, index: usize) -> &'static str {
        if let Kind::Choice(options) = self.kind { options.option(index).map_or("", |option| option.0) } else { "" }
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
                words.into_iter().position(is).map(|index| Value::Flag(index % 2 == 1))
            }
            Kind::Choice(options) => options.list().iter().position(|option| is(option.0)).map(Value::Choice),
            Kind::Code { decode } => decode(entry).map(Value::Code),
        };
        value.ok_or_else(|| self.wanted(lang))
    }

    /// What setting it to `value` leaves it with: the nearest allowed number, or what a link would restore of a code.
    /// `None` for NaN, and for a code that no link could hold.
    pub(super) fn admit(&self, value: Value) -> Option<Value> {
        let is_its_kind = discriminant(&value) == discriminant(&self.default_value());
        debug_assert!(is_its_kind, "`{}` holds another kind of value", self.name);
        match value {
            _ if !is_its_kind => None,
            Value::Number(number) => (!number.is_nan()).then(|| Value::Number(self.nearest(number))),
            Value::Code(code) => self.decode(code.text()).map(Value::Code),
            Value::Flag(_) | Value::Choice(_) => Some(value),
        }
    }

    pub(super) fn allows(&self, number: Complex) -> bool {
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
