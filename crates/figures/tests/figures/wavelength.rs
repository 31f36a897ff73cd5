//! The figures of the lesson `wavelength`.
