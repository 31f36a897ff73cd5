//! Reading and writing Touchstone files.
