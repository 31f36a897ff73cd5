//! The figures, run without a browser.
#![cfg(test)]

mod controls;
mod declared;
mod driver;
mod every_figure;
mod frame;
mod imports;
mod model;
mod part_two;
mod parts;
mod released;

mod primer;

mod reflection;

mod wavelength;

mod telegrapher;

mod smith_chart;

mod s_parameters;

mod vna;

mod matching;

mod measurements;
