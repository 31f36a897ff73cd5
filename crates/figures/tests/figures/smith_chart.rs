//! The figures of the lesson `smith-chart`.
