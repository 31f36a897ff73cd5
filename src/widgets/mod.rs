//! The figure frame and the other components that pages are made of.
//!
//! What they need from the app above them comes in a [`Host`].

mod board;
mod button;
mod canvas;
mod control_tree;
mod controls;
mod copy;
pub(crate) mod dialog;
pub(crate) mod dock;
pub(crate) mod extras;
mod field;
mod file_input;
mod frame;
mod grips;
mod history;
mod host;
mod icon;
mod inputs;
mod live;
mod page;
mod painter;
mod prediction;
mod readouts;
mod shown;
mod table;
mod tabs;
mod text;
mod toolbar;
mod transport;

pub(crate) use board::Board;
pub(crate) use button::{BackLink, OnwardLink, Tool, Wording};
pub(crate) use copy::{CopyButton, CopyLink, set_site_url, site_url};
pub(crate) use frame::{Frame, Layout, OnSlide};
pub(crate) use host::{Export, Host};
pub(crate) use icon::{Icon, IconView};
pub(crate) use inputs::{CheckBox, Select};
pub(crate) use live::Live;
pub(crate) use page::{Page, Presenter, Slide};
pub(crate) use prediction::Prediction;
pub(crate) use text::{Formulas, Rich};
