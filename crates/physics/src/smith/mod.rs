//! The geometry of the Smith chart.
