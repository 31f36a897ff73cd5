//! A line and its load: standing waves, input impedance and transients.

mod bounce;
mod loaded_line;

pub use bounce::{Bounce, Drive};
pub use loaded_line::LoadedLine;
