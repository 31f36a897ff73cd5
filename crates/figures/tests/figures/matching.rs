//! The figures of the lesson `matching`.
