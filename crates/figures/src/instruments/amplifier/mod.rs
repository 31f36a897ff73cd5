//! Designing a small-signal amplifier from its S-parameters: three figures of one device.

mod device;
pub(crate) mod gain;
pub(crate) mod noise;
mod plane;
pub(crate) mod stability;
mod stages;
