//! Values between the frequencies of a sweep.

use crate::Complex;

/// Files round their frequencies: two that differ by less than this share are the same one.
const SAME: f64 = 1e-7;

/// Whether two frequencies are the same one.
pub(super) fn coincide(a: f64, b: f64) -> bool {
    (a - b).abs() <= SAME * a.max(b)
}

/// A frequency's place in a rising grid, as weights on up to four neighbouring points.
///
/// The weights are Lagrange's cubic. A phasor that turns 30° from point to point keeps its length to 0.2 %, where
/// a straight chord would lose 3.4 %.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stencil {
    first: usize,
    count: usize,
    weights: [f64; 4],
}

impl Stencil {
    /// `None` outside the grid.
    pub(super) fn new(grid: &[f64], frequency: f64) -> Option<Self> {
        let above = grid.partition_point(|&point| point < frequency && !coincide(point, frequency));
        if coincide(*grid.get(above)?, frequency) {
            return Some(Self::over(grid, above, 1, frequency));
        }
        let below = above.checked_sub(1)?;
        let count = grid.len().min(4);
        let cubic = Self::over(grid, below.saturating_sub(1).min(grid.len() - count), count, frequency);
        // Where the spacing jumps, as between the segments of a sweep, a cubic would magnify the noise.
        let is_tame = cubic.weights.iter().map(|weight| weight.abs()).sum::<f64>() < 3.0;
        Some(if is_tame { cubic } else { Self::over(grid, below, 2, frequency) })
    }

    fn over(grid: &[f64], first: usize, count: usize, frequency: f64) -> Self {
        let points = &grid[first..first + count];
        let mut weights = [0.0; 4];
        for (weight, &own) in weights.iter_mut().zip(points) {
            let others = points.iter().filter(|&&other| other != own);
            *weight = others.map(|other| (frequency - other) / (own - other)).product();
        }
        Self { first, count, weights }
    }

    /// Whether the frequency is a point of the grid.
    pub(super) fn is_exact(self) -> bool {
        self.count == 1
    }

    /// The value there, given the value at each index of the grid.
    pub(super) fn blend(self, value: &dyn Fn(usize) -> Complex) -> Complex {
        (0..self.count).map(|k| self.weights[k] * value(self.first + k)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    fn at(grid: &[f64], frequency: f64, curve: fn(f64) -> f64) -> Option<Complex> {
        Some(Stencil::new(grid, frequency)?.blend(&|k| curve(grid[k]).into()))
    }

    #[test]
    fn a_cubic_is_recovered_up_to_the_ends_and_no_further() {
        let grid = [1.0, 2.0, 3.5, 4.0, 5.0, 6.0];
        for frequency in [1.0, 1.2, 3.7, 5.9, 6.0] {
            assert_near(at(&grid, frequency, |f| f.powi(3)).unwrap(), frequency.powi(3), 1e-12);
        }
        assert_eq!([0.9, 6.1, f64::NAN].map(|frequency| at(&grid, frequency, |f| f)), [None; 3]);
        assert_eq!(at(&[], 1.0, |f| f), None);
    }

    #[test]
    fn a_gap_between_segments_is_crossed_by_a_chord() {
        assert_near(at(&[1.0, 1.01, 3.01, 3.02], 2.01, |f| f * f).unwrap(), 2.01 * 2.01 + 1.0, 1e-12);
    }

    #[test]
    fn a_rounded_frequency_is_the_same_point() {
        assert!(Stencil::new(&[1e9, 2e9], 2e9 + 1.0).unwrap().is_exact());
    }
}
