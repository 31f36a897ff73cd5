//! Finding things: the contents menu, the search, and previews of equations and terms.

mod contents;
mod index;
mod preview;
mod query;
mod search;

pub(crate) use contents::{Whereabouts, contents};
pub(crate) use preview::preview;
pub(crate) use search::search;
