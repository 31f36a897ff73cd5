//! The physics of the course. No browser, and no strings for people.
//!
//! Conventions: time factor e^{jωt}; phasors are RMS, so P = Re(V I*); SI units throughout. A result that does not
//! exist is `None` or an error, never NaN.

pub mod impedance;
pub mod level;
pub mod phasor;
pub mod random;
pub mod two_port;

pub mod reflection;

pub mod line;

pub mod smith;

pub mod network;

pub mod touchstone;

pub mod files;

pub mod vna;

pub mod matching;

pub mod planar;

pub mod cascade;

pub mod amplifier;

#[cfg(test)]
mod testing;

pub use impedance::{Impedance, Reflection};
pub use two_port::TwoPort;

/// The complex number type of every phasor, impedance and S-parameter.
pub type Complex = num_complex::Complex64;

/// The speed of light in vacuum, in m/s.
pub const SPEED_OF_LIGHT: f64 = 299_792_458.0;
