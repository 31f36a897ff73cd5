//! What to sweep, and what came of it.

use num_complex::Complex64;

/// Evenly spaced frequencies, in whole hertz.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(crate) start: u64,
    pub(crate) stop: u64,
    pub(crate) points: usize,
}

/// S₁₁ and S₂₁ at one frequency. A NanoVNA measures no other terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// In hertz, as the device swept it.
    pub frequency: u64,
    /// The reflection at port 1.
    pub s11: Complex64,
    /// The transmission to port 2.
    pub s21: Complex64,
}

/// One finished sweep.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    /// By rising frequency.
    pub points: Vec<Point>,
    /// Whether the device applied its own calibration.
    pub is_corrected: bool,
}

impl Plan {
    /// The most points of a plan.
    pub const MOST: usize = 10_001;

    /// `None` unless there are from 2 to [`Self::MOST`] points, at least 1 Hz apart, between 10 kHz and 10 GHz.
    pub fn new(start: u64, stop: u64, points: usize) -> Option<Self> {
        let is_in_range = (2..=Self::MOST).contains(&points) && start >= 10_000 && stop <= 10_000_000_000;
        (is_in_range && stop.checked_sub(start)? >= points as u64 - 1).then_some(Self { start, stop, points })
    }

    pub(crate) fn frequency(self, index: usize) -> u64 {
        self.start + (self.stop - self.start) * index as u64 / (self.points as u64 - 1)
    }

    /// The fewest plans of at most `most` points that make up this one. They are about equal, so none is a single point.
    pub(crate) fn segments(self, most: usize) -> impl Iterator<Item = Self> {
        let count = self.points.div_ceil(most);
        (0..count).map(move |index| {
            let [first, end] = [index, index + 1].map(|index| index * self.points / count);
            Self { start: self.frequency(first), stop: self.frequency(end - 1), points: end - first }
        })
    }
}
