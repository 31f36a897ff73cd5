//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

use crate::Complex;

/// Property tests that try the same cases on every run.
pub(crate) fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

#[track_caller]
pub(crate) fn assert_near(actual: impl Into<Complex>, expected: impl Into<Complex>, tolerance: f64) {
    let (actual, expected) = (actual.into(), expected.into());
    assert!((actual - expected).norm() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
