//! The figures of the lesson `vna`.
