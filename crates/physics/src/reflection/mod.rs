//! A line and its load: standing waves, input impedance and transients.
