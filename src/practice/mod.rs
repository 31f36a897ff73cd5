//! Exercises and progress.

pub(crate) mod answers;
mod card;
mod exam;
mod home;
mod ledger;
mod response;
mod set;
mod short;
mod work;

pub(crate) use card::{Listed, Place, Terms};
pub(crate) use exam::EXAM;
pub(crate) use home::progress;
pub(crate) use ledger::{Keeper, Local, StorageNotices, keep_in};
pub(crate) use set::{exam_page, how_to_answer, page, random_seed, section};
pub(crate) use short::{Finder, SHORT, has_kinds_of, use_finder};
