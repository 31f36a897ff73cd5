//! The projector view: a lesson as slides, made from its own article.

mod commands;
mod deck;
mod pager;
mod slides;

pub(crate) use deck::deck;
pub(crate) use pager::ON_SLIDE;
pub(crate) use slides::slides;
