//! Homework. Nothing here knows the browser.
//!
//! A [`Set`] is a lecturer's choice of problems. It is printed as [`sheets`], or answered on the screen and saved as a
//! [`HandIn`], which a [`Class`] grades again. In a course system, a [`Gradebook`] reports the score instead.

mod class;
mod gradebook;
mod hand_in;
mod package;
mod posed;
mod set;
pub mod sheets;

pub use class::{Class, Common, Graded, Refusal, Row, Table};
pub use gradebook::{Api, Gradebook, Standing};
pub use hand_in::{Answered, HandIn, Student};
pub use package::package;
pub use posed::{Item, Posed};
pub use set::Set;

/// `words` as the first part of a file's name, in any system.
pub fn file_stem(words: &[&str]) -> String {
    let words =
        words.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric())).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").chars().take(60).collect()
}
