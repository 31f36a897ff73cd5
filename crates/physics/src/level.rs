//! Decibels and nepers.

/// Decibels in one neper: 20/ln 10.
pub const DB_PER_NEPER: f64 = 20.0 / std::f64::consts::LN_10;

/// An amplitude ratio in dB: 20 log₁₀. Zero gives −∞.
pub fn amplitude_db(ratio: f64) -> f64 {
    20.0 * ratio.log10()
}

/// A power ratio in dB: 10 log₁₀. Zero gives −∞.
pub fn power_db(ratio: f64) -> f64 {
    10.0 * ratio.log10()
}

/// The amplitude ratio that `db` stands for.
pub fn amplitude_ratio(db: f64) -> f64 {
    10f64.powf(db / 20.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_the_amplitude_is_a_quarter_of_the_power() {
        assert!((amplitude_db(0.5) + 6.020_599_913).abs() < 1e-9);
        assert!((power_db(0.25) + 6.020_599_913).abs() < 1e-9);
        assert!((amplitude_ratio(-DB_PER_NEPER) - (-1f64).exp()).abs() < 1e-15);
    }
}
