//! The value of a parameter, with and without its type.

use std::rc::Rc;

use physics::{Complex, Impedance};

use super::{Code, Coded};

/// The value of any parameter.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A real or complex number, or an impedance.
    Number(Complex),
    /// On or off.
    Flag(bool),
    /// The index of the chosen option.
    Choice(usize),
    /// A value of the figure's own type.
    Code(Code),
}

impl Value {
    /// Whether they are the same but for rounding, as a number in polar form and in Cartesian form may be.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        self == other
            || matches!((self, other), (Self::Number(a), Self::Number(b)) if (a - b).norm() < 1e-12 * a.norm())
    }

    pub(super) fn number(&self) -> Complex {
        of_its_kind(if let Self::Number(number) = *self { Some(number) } else { None })
    }

    pub(super) fn index(&self) -> usize {
        of_its_kind(if let Self::Choice(index) = *self { Some(index) } else { None })
    }
}

/// Taking a value for what it is not is a mistake in a figure. It fails a test, but never stops a reader.
fn of_its_kind<T: Default>(value: Option<T>) -> T {
    debug_assert!(value.is_some(), "the parameter holds another kind of value");
    value.unwrap_or_default()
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
        Value::Number(self.into())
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
        of_its_kind(if let Value::Flag(on) = *value { Some(on) } else { None })
    }
    fn write(self) -> Value {
        Value::Flag(self)
    }
}

impl<T: Coded> Stored for T {
    fn read(value: &Value) -> Self {
        of_its_kind(if let Value::Code(code) = value { code.value().cloned() } else { None })
    }
    fn write(self) -> Value {
        Value::Code(Code::new(&self.encode(), Rc::new(self)))
    }
}
