//! The settings of a sweep, and the noise and time that they cost.

use crate::{level, network::linear_sweep};

/// The receivers' noise in 1 Hz, referred to the test port, in dBm.
const NOISE_DENSITY: f64 = -115.0;

/// A linear frequency sweep.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sweep {
    /// The first frequency, in hertz.
    pub start: f64,
    /// The last frequency, in hertz.
    pub stop: f64,
    /// How many frequencies, both ends included.
    pub points: usize,
    /// The source's power, in dBm.
    pub power: f64,
    /// The IF bandwidth, in hertz.
    pub bandwidth: f64,
    /// How many sweeps are averaged.
    pub averages: f64,
}

impl Sweep {
    /// The frequencies, in hertz.
    pub fn frequencies(self) -> Vec<f64> {
        linear_sweep(self.start, self.stop, self.points).collect()
    }

    /// The RMS noise of a reading, in dB against the source's wave.
    pub fn noise_floor(self) -> f64 {
        NOISE_DENSITY + level::power_db(self.bandwidth / self.averages) - self.power
    }

    /// The time for one direction, in seconds: a receiver needs 1/bandwidth for each reading.
    pub fn duration(self) -> f64 {
        self.points as f64 * self.averages / self.bandwidth
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn ten_db_less_noise_takes_ten_times_as_long() {
        let sweep = Sweep { start: 1e9, stop: 2e9, points: 5, power: -10.0, bandwidth: 1e3, averages: 1.0 };
        assert_eq!(sweep.frequencies(), [1e9, 1.25e9, 1.5e9, 1.75e9, 2e9]);
        assert_near(sweep.noise_floor(), -75.0, 1e-12);
        for quiet in [Sweep { bandwidth: 100.0, ..sweep }, Sweep { averages: 10.0, ..sweep }] {
            assert_near(quiet.noise_floor(), -85.0, 1e-12);
            assert_near(quiet.duration(), 0.05, 1e-15);
        }
    }
}
