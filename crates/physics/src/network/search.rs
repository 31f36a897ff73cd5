//! An analyzer's marker searches.

use std::ops::Range;

use super::{Scalar, Trace};
use crate::Reflection;

/// Where a trace has fallen 3 dB below its peak, in hertz. An edge is absent if it does not fall that far.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    /// The edge below the peak.
    pub lower: Option<f64>,
    /// The edge above the peak.
    pub upper: Option<f64>,
}

impl Band {
    /// The distance between the edges.
    pub fn width(self) -> Option<f64> {
        Some(self.upper? - self.lower?)
    }
}

impl Trace<'_> {
    /// The points whose frequencies lie from `start` to `stop`.
    pub fn points_between(self, start: f64, stop: f64) -> Range<usize> {
        let frequencies = self.frequencies();
        frequencies.partition_point(|&f| f < start)..frequencies.partition_point(|&f| f <= stop)
    }

    /// The one of `points` where `scalar` is least.
    pub fn minimum(self, scalar: Scalar, points: Range<usize>) -> Option<usize> {
        self.least(scalar, points, 1.0)
    }

    /// The one of `points` where `scalar` is greatest.
    pub fn maximum(self, scalar: Scalar, points: Range<usize>) -> Option<usize> {
        self.least(scalar, points, -1.0)
    }

    /// The point where |S| is greatest, if that is above 1.
    pub fn overshoot(self) -> Option<usize> {
        let (point, _) = self.values().map(|value| value.norm_sqr()).enumerate().max_by(|a, b| a.1.total_cmp(&b.1))?;
        (Reflection(self.value(point)).magnitude() > 1.0).then_some(point)
    }

    fn least(self, scalar: Scalar, points: Range<usize>, sign: f64) -> Option<usize> {
        let values = points.filter_map(|point| Some((point, sign * self.scalar(scalar, point)?)));
        values.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(point, _)| point)
    }

    /// The band round the point `peak`: the nearest crossing on each side, interpolated in dB.
    pub fn band(self, peak: usize) -> Band {
        let frequencies = self.frequencies();
        let db = |point| self.scalar(Scalar::Decibels, point).unwrap_or(f64::NEG_INFINITY);
        let edge = db(peak) - 3.0;
        let crossing = |inside: usize, outside: usize| {
            let fraction = (db(inside) - edge) / (db(inside) - db(outside));
            frequencies[inside] + fraction * (frequencies[outside] - frequencies[inside])
        };
        Band {
            lower: (0..peak).rfind(|&point| db(point) < edge).map(|point| crossing(point + 1, point)),
            upper: (peak..frequencies.len()).find(|&point| db(point) < edge).map(|point| crossing(point - 1, point)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        network::{Device, Term, linear_sweep},
        testing::assert_near,
    };

    #[test]
    fn the_searches_find_a_resonator() {
        let device = Device::BandPass { centre: 1e9, bandwidth: 1e8, order: 1 };
        let network = device.sweep(linear_sweep(0.0, 2e9, 2001), 50.0).unwrap();
        let [s11, s21] = [Term::S11, Term::S21].map(|term| network.trace(term).unwrap());
        assert_eq!(s11.minimum(Scalar::Decibels, 0..2001), Some(1000));
        assert_eq!(s21.maximum(Scalar::Decibels, s21.points_between(1.2e9, 1.5e9)), Some(1200));
        assert_near(s21.band(1000).width().unwrap(), 1e8 * (10f64.powf(0.3) - 1.0).sqrt(), 1e4);
        assert_eq!(s21.band(0), Band { lower: None, upper: None });
    }

    #[test]
    fn a_low_pass_has_one_edge() {
        let network = Device::LowPass { cutoff: 1e9, order: 5 }.sweep(linear_sweep(0.0, 2e9, 201), 50.0).unwrap();
        let band = network.trace(Term::S21).unwrap().band(0);
        assert_eq!((band.lower, band.width()), (None, None));
        assert_near(band.upper.unwrap(), 1e9, 1e6);
    }
}
