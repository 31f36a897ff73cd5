//! The distributed line: wavelength, the telegrapher equations and their solutions.
