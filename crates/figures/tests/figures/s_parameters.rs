//! The figures of the lesson `s-parameters`.
