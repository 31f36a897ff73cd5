//! A small-signal amplifier: its stability, its gains and its noise. Gains and noise factors are power ratios, not dB.

mod gain;
mod locus;
mod noise;
mod transistor;

pub use gain::Amplifier;
pub use locus::Locus;
pub use noise::{Stage, friis};
pub use transistor::sample_transistor;
