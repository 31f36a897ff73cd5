//! Networks of lines.

use std::f64::consts::TAU;

use super::{Problem, TOUCHING, Unsolvable, root};
use crate::{
    Complex,
    matching::{Element, Kind, Part, Placement},
};

impl Problem {
    /// A line keeps (1 + |z|²)/r of the normalised immittance z = r + jx. That gives x where r is the source's, and
    /// the stub takes x the rest of the way.
    pub(super) fn stubs(&self, placement: Placement) -> Result<Vec<Vec<Element>>, Unsolvable> {
        let normalised = |z| placement.immittance(z) / placement.immittance(Complex::from(self.z0).into()).re;
        let (load, goal) = (normalised(self.load), normalised(self.source.conjugate()));
        let mismatch = |z: Complex| (z - 1.0).norm_sqr() / z.re;
        let (of_load, least) = (mismatch(load), mismatch(goal.re.into()));
        let spare = if of_load > 0.0 { root(1.0 - least / of_load) } else { (least < TOUCHING).then_some(0.0) };
        let x = spare.ok_or(Unsolvable::OutOfReach)? * (of_load * goal.re).sqrt();
        let (by_tangent, by_cotangent) = match placement {
            Placement::Series => (Part::ShortedStub, Part::OpenStub),
            Placement::Shunt => (Part::OpenStub, Part::ShortedStub),
        };
        let mut networks = Vec::new();
        for x in [x, -x] {
            let line = self.line_between(load, Complex::new(goal.re, x));
            let length = (goal.im - x).atan() / TAU;
            networks.extend([(by_tangent, length), (by_cotangent, length + 0.25)].map(|(part, length)| {
                vec![line, Element::of_line(Kind::Branch(placement, part), length.rem_euclid(0.5), self.z0)]
            }));
        }
        Ok(networks)
    }

    /// A λ/4 line of √(R₁R₂) joins a place where the load looks real to one from which the line leads to Z_S*.
    pub(super) fn quarter_waves(&self) -> Vec<Vec<Element>> {
        let (load, goal) = (self.load.ohms() / self.z0, self.source.conjugate().ohms() / self.z0);
        let ends = if goal.im == 0.0 { vec![goal.re] } else { real_points(goal).to_vec() };
        let mut networks = Vec::new();
        for from in real_points(load) {
            networks.extend(ends.iter().map(|&to| {
                vec![
                    self.line_between(load, from.into()),
                    Element::of_line(Kind::Line, 0.25, self.z0 * (from * to).sqrt()),
                    self.line_between(to.into(), goal),
                ]
            }));
        }
        networks
    }

    /// The shortest line that turns one normalised immittance into another of the same |Γ|.
    fn line_between(&self, from: Complex, to: Complex) -> Element {
        let gamma = |z: Complex| (z - 1.0) / (z + 1.0);
        let angle = (gamma(from) * gamma(to).conj()).arg();
        Element::of_line(Kind::Line, (angle / (2.0 * TAU)).rem_euclid(0.5), self.z0)
    }
}

/// The normalised resistances at the voltage maximum and minimum of a line that ends in `z`: the VSWR and its inverse.
fn real_points(z: Complex) -> [f64; 2] {
    let vswr = ((z + 1.0).norm() + (z - 1.0).norm()).powi(2) / (4.0 * z.re);
    [vswr, 1.0 / vswr]
}
