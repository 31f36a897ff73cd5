//! The course's exercises. Nothing here knows the browser.
//!
//! A [`Kind`] and a [`Seed`] give a [`Problem`], which knows its answer and what each common [`Mistake`] would have
//! given instead. [`exam`] has problems of several parts. A [`Working`] is a reader's answer, which a [`Notebook`]
//! keeps, and a [`Ledger`] keeps what they have solved.

mod boards;
mod draft;
pub mod exam;
mod kind;
mod kinds;
mod ledger;
mod mistakes;
mod notebook;
mod problem;
mod progress;
mod seed;
mod values;
mod verdict;
mod working;
pub mod written;

pub use boards::{Board, Printed};
pub use kind::{Ask, Kind, Tolerance};
pub use kinds::{TOPICS, find, find_early, of_topic};
pub use ledger::{Ledger, Store};
pub use mistakes::Mistake;
pub use notebook::{Heading, Notebook};
pub use problem::{Problem, Worked};
pub use progress::{Progress, Unreadable};
pub use seed::{Seed, hash};
pub use verdict::Verdict;
pub use working::{Help, Offer, Working};
