//! What people read and type: two languages, quantities with units, formulas and addresses.

pub mod address;
mod decimal;
mod fold;
pub mod formula;
pub mod markup;
pub mod parse;
pub mod show;
mod text;
mod unit;

pub use decimal::decimal;
pub use fold::folded;
pub use text::{Lang, Text, fill, text};
pub use unit::Unit;
