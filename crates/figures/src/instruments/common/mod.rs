//! What only the instruments have in common: files, and the ways in which one hands its work to another.

pub(super) mod analyzer_link;
pub(super) mod calibration_words;
mod designed_network;
pub(super) mod element_kinds;
mod file_input;
mod ladder_code;
mod loaded;
mod messages;
mod puzzle;
mod reordering;
pub(super) mod shelf;
mod two_port_file;

pub(super) use designed_network::DesignedNetwork;
pub(super) use file_input::{any_format, content_input, file_input};
pub(super) use loaded::{Loaded, remarks};
pub(super) use puzzle::{SEED, next_puzzle};
pub(super) use reordering::Reordering;
pub(super) use two_port_file::{REFERENCE, against_reference, as_two_port, bring_within, out_of_span, two_port_input};
