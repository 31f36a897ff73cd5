//! The published formulas for each cross-section.

use std::f64::consts::PI;

use super::{Constants, Microstrip, Section, Shape, VACUUM};

impl Section {
    /// Exact for stripline and twin lead. For microstrip it is Hammerstad and Jensen's fit, and for a coplanar line the
    /// conformal map of Veyres and Fouad Hanna, which is exact in air and loses accuracy on a board thinner than the gap.
    pub fn closed_form(self) -> Constants {
        let Self { width, height, gap, permittivity, .. } = self;
        match self.shape {
            Shape::Microstrip => {
                let mode = Microstrip::new(width, height, permittivity).at(0.0);
                Constants::of_ratio(VACUUM / mode.z0 / mode.permittivity.sqrt(), mode.permittivity)
            }
            Shape::Stripline => {
                let angle = PI * width / (2.0 * height);
                Constants::of_ratio(4.0 * elliptic_ratio(angle.tanh(), angle.cosh().recip()), permittivity)
            }
            Shape::Coplanar => {
                let ratio = |k: f64| elliptic_ratio(k, (1.0 - k * k).sqrt());
                let [inner, outer] = [width, width + 2.0 * gap].map(|across| PI * across / (4.0 * height));
                let (air, board) = (ratio(inner / outer), ratio(inner.sinh() / outer.sinh()));
                Constants::of_ratio(4.0 * air, 1.0 + (permittivity - 1.0) / 2.0 * board / air)
            }
            Shape::TwinLead => Constants::of_ratio(PI / (1.0 + gap / width).acosh(), permittivity),
        }
    }
}

/// K(k)/K(k′), by the arithmetic-geometric mean. Both are given, since one may be too near 1 to tell the other.
fn elliptic_ratio(k: f64, complement: f64) -> f64 {
    let mean = |b: f64| (0..24).fold((1.0, b), |(a, b): (f64, f64), _| (a.midpoint(b), (a * b).sqrt())).0;
    mean(k) / mean(complement)
}
