//! The course's figures, as declarations. Nothing here knows the browser.
//!
//! A [`Figure`] lists its parameters. Its [`Pipeline`] makes a model of their values, and from that a report and a
//! drawing. A [`Session`] runs one.
//!
//! Each topic has a folder, and so has each of the `instruments`. None of those imports another: they build on
//! `shared`, which builds on `frame`.

pub mod diagrams;
mod frame;
mod instruments;
mod registry;
mod shared;

// The topics.
mod cascades;
mod matching;
mod microstrip;
mod primer;
mod reflection;
mod s_parameters;
mod smith_chart;
mod telegrapher;
mod vna;
mod wavelength;

pub use frame::*;
pub use registry::{all, each, find, topic};

/// Everything that a figure's file needs.
pub mod prelude {
    pub use notation::{Lang, Text, Unit, address::Query, fill, markup, show, text};
    pub use physics::{Complex, Impedance, Reflection};
    pub use plot::{
        Axis, Grid, Ink, Layer, Pen, Plot, Point, Rect, Scene, Series, Smith, pt, samples,
        schematic::{self, Part, WIRE},
    };

    pub use crate::frame::{
        Button, Clock, Coded, Figure, FigurePart, Height, Panel, Param, Pipeline, Preset, Report, Stage, State, Tone,
        Value,
    };
}
