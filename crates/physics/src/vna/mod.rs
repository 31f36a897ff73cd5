//! The network analyzer: its errors, its calibration and its time domain.
