//! The cross-section of a line, and the constants that follow from its capacitance.

use super::VACUUM;
use crate::SPEED_OF_LIGHT;

/// A kind of line. Strips and planes have no thickness, and boards and planes no edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// A strip on a board with a ground plane under it. y = 0 is the strip.
    Microstrip,
    /// A strip midway between two ground planes, in a dielectric. y = 0 is the strip.
    Stripline,
    /// A strip between two ground planes on one face of a board. y = 0 is that face.
    Coplanar,
    /// Two round wires side by side, in a dielectric that fills all space. The origin is between them.
    TwinLead,
}

/// A cross-section. Lengths are in metres.
///
/// ```
/// use telegrapher_physics::planar::{Section, Shape};
///
/// // A thin stripline in air, as wide as its planes are apart.
/// let section = Section::new(Shape::Stripline, 1e-3, 1e-3, 1e-3, 1.0).unwrap();
/// assert!((section.closed_form().z0() - 65.35).abs() < 0.01);
/// assert!((section.solve(true).constants.z0() / 65.35 - 1.0).abs() < 0.01);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Section {
    /// Which kind.
    pub shape: Shape,
    /// Of the strip, or the diameter of a wire.
    pub width: f64,
    /// Of the board, or from one plane of a stripline to the other. Twin lead has none.
    pub height: f64,
    /// Between a coplanar strip and its grounds, or between the surfaces of two wires. The others have none.
    pub gap: f64,
    /// ε_r ≥ 1.
    pub permittivity: f64,
}

impl Section {
    /// The most times that one of its lengths may be another.
    pub const PROPORTION: f64 = 100.0;

    /// `None` unless the lengths that this `shape` has are positive and within that proportion, and ε_r ≥ 1.
    pub fn new(shape: Shape, width: f64, height: f64, gap: f64, permittivity: f64) -> Option<Self> {
        let section = Self { shape, width, height, gap, permittivity };
        let (least, most) = section.lengths();
        let is_finite = [width, height, gap, permittivity].iter().all(|value| value.is_finite());
        (is_finite && least > 0.0 && most <= least * Self::PROPORTION * 1.000_001 && permittivity >= 1.0)
            .then_some(section)
    }

    /// The least and the greatest of its lengths.
    pub(super) fn lengths(self) -> (f64, f64) {
        let [a, b] = match self.shape {
            Shape::Microstrip | Shape::Stripline => [self.height; 2],
            Shape::Coplanar => [self.height, self.gap],
            Shape::TwinLead => [self.gap; 2],
        };
        (self.width.min(a).min(b), self.width.max(a).max(b))
    }
}

/// The constants of a quasi-TEM line, from its capacitance with and without the dielectric.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constants {
    /// In F/m.
    pub capacitance: f64,
    /// With air in place of the dielectric, in F/m.
    pub in_air: f64,
}

impl Constants {
    /// From the two capacitances, in F/m.
    pub const fn new(capacitance: f64, in_air: f64) -> Self {
        Self { capacitance, in_air }
    }

    /// From the capacitance in air over ε₀.
    pub(super) fn of_ratio(in_air: f64, permittivity: f64) -> Self {
        let in_air = in_air / (VACUUM * SPEED_OF_LIGHT);
        Self::new(permittivity * in_air, in_air)
    }

    /// 1/(c²C_air) in H/m: the dielectric does not change it.
    pub fn inductance(self) -> f64 {
        (SPEED_OF_LIGHT * SPEED_OF_LIGHT * self.in_air).recip()
    }

    /// √(L/C) in ohms.
    pub fn z0(self) -> f64 {
        (self.inductance() / self.capacitance).sqrt()
    }

    /// ε_eff = C/C_air.
    pub fn permittivity(self) -> f64 {
        self.capacitance / self.in_air
    }
}
