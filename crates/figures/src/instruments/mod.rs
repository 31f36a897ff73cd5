//! The figures that work as tools, on the reader's own measurements too. None imports another: what they have in
//! common is in [`common`].

pub(crate) mod amplifier;
pub(crate) mod analyzer;
pub(crate) mod calibration;
pub(crate) mod chain;
mod common;
pub(crate) mod designer;
pub(crate) mod fixture;
pub(crate) mod tdr;
pub(crate) mod viewer;
