//! The serial protocols of the NanoVNA, and a simulated one that speaks them. Nothing here needs a browser: the caller
//! brings a [`Port`]. See `docs/nanovna.md`.

mod binary;
mod link;
mod shell;
mod simulator;
mod sweep;
mod vna;

pub use link::{Fault, Port};
pub use simulator::{Bench, Model, Simulator};
pub use sweep::{Plan, Point, Sweep};
pub use vna::{Correction, Identity, Vna};
