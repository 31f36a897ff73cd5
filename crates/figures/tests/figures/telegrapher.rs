//! The figures of the lesson `telegrapher`.
