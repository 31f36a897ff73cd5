//! A circle in the plane of Γ that may open into a straight line.

use std::f64::consts::PI;

use crate::{Complex, smith::Circle};

/// The points where a|Γ|² − 2 Re(Γb*) + c = 0. With a = 0 they are a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Locus {
    pub(super) a: f64,
    pub(super) b: Complex,
    pub(super) c: f64,
}

impl Locus {
    /// That left side at `gamma`.
    pub(super) fn value(self, gamma: Complex) -> f64 {
        self.a * gamma.norm_sqr() - 2.0 * (gamma * self.b.conj()).re + self.c
    }

    /// |a| times the radius. `None` if no point is on it.
    fn size(self) -> Option<f64> {
        let square = self.b.norm_sqr() - self.a * self.c;
        // A circle that has shrunk to a point may come out a rounding under it.
        (square >= -1e-12 * self.b.norm_sqr()).then(|| square.max(0.0).sqrt())
    }

    /// Its centre and radius. `None` for a line, or if no point is on it.
    pub fn circle(self) -> Option<Circle> {
        let size = self.size().filter(|size| self.a.abs() > 1e-12 * size)?;
        Some(Circle { centre: self.b / self.a, radius: size / self.a.abs() })
    }

    /// Points along it: all round, or at least all of it that lies within `reach` of the origin.
    pub fn points(self, reach: f64) -> Vec<Complex> {
        const STEPS: i32 = 90;
        let Some(size) = self.size() else { return Vec::new() };
        // From its point nearest to the origin, by the length along it, which stays exact as it straightens.
        let (toward, nearest) = (Complex::cis(self.b.arg()), self.c / (self.b.norm() + size));
        let (curvature, half) = (self.a / size, (PI * size / self.a.abs()).min(PI * reach));
        let point = |step: i32| {
            let along = half * f64::from(step) / f64::from(STEPS);
            let angle = if along == 0.0 { 0.0 } else { curvature * along / 2.0 };
            let chord = if angle == 0.0 { along } else { along * angle.sin() / angle };
            toward * (nearest + chord * Complex::I * Complex::cis(-angle))
        };
        (-STEPS..=STEPS).map(point).filter(|point| point.is_finite()).collect()
    }
}
