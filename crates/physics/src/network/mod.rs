//! Networks of any number of ports over frequency, and the S-parameters that describe them.

mod device;
mod ladder;
mod matrix;
mod parameters;
mod sweep;
mod trace;

pub use device::Device;
pub use ladder::{Branch, Part};
pub use matrix::Matrix;
pub use parameters::{Parameters, Properties};
pub use sweep::{Network, Noise, Term, linear_sweep};
pub use trace::{Scalar, Trace};
