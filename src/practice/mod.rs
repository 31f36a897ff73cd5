//! Exercises and progress.

mod card;
mod home;
mod ledger;
mod set;
mod work;

pub(crate) use home::progress;
pub(crate) use set::{page, section};
