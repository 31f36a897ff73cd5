//! A grid over the part of a cross-section that its symmetry leaves: x ≥ 0, and for some also y ≥ 0.

use super::{Section, Shape};

/// The most by which cells grow from one to the next on the coarsest grid, as a logarithm.
const GROWTH: f64 = 0.8;
/// How far out the grid ends, in the section's greatest length. No field crosses that edge.
const FAR: f64 = 40.0;

/// Where the lines of a grid stand. They crowd toward the conductors' edges, where the field is singular.
#[derive(Clone, Debug)]
pub(super) struct Mesh {
    pub(super) section: Section,
    pub(super) x: Vec<f64>,
    pub(super) y: Vec<f64>,
}

impl Mesh {
    /// With each cell of the coarsest grid cut into `parts` both ways.
    pub(super) fn new(section: Section, parts: usize) -> Self {
        let Section { shape, width, height, gap, .. } = section;
        let (least, most) = section.lengths();
        let (edge, far) = (width / 2.0, FAR * most);
        // Within this distance of an edge, the lines stand at the squares of whole numbers.
        let near = if shape == Shape::TwinLead { 0.25 * least } else { 0.06 * least };
        let lines = |runs: &[(f64, f64)]| {
            let mut all: Vec<f64> = runs.iter().flat_map(|&(from, to)| run(from, to, near, parts)).collect();
            all.sort_by(f64::total_cmp);
            all.dedup();
            all
        };
        let (x, y) = match shape {
            Shape::Microstrip => (lines(&[(edge, 0.0), (edge, far)]), lines(&[(0.0, -height), (0.0, far)])),
            Shape::Stripline => (lines(&[(edge, 0.0), (edge, edge + 4.0 * height)]), lines(&[(0.0, height / 2.0)])),
            Shape::Coplanar => {
                let (middle, ground) = (edge + gap / 2.0, edge + gap);
                let mut y = lines(&[(0.0, -height), (0.0, far)]);
                y.splice(..1, run(-height, -far, height, parts).rev());
                (lines(&[(edge, 0.0), (edge, middle), (ground, middle), (ground, far)]), y)
            }
            Shape::TwinLead => {
                let (inner, centre, outer) = (gap / 2.0, gap / 2.0 + edge, gap / 2.0 + width);
                let x = lines(&[(inner, 0.0), (inner, centre), (outer, centre), (outer, far)]);
                (x, lines(&[(0.0, edge / 2.0), (edge, edge / 2.0), (edge, far)]))
            }
        };
        Self { section, x, y }
    }

    /// The potential of the conductor at a point, if there is one. Twin lead has 0 on the plane between its wires.
    pub(super) fn fixed(&self, x: f64, y: f64) -> Option<f64> {
        let Section { shape, width, height, gap, .. } = self.section;
        let is_strip = y == 0.0 && x <= width / 2.0;
        let (is_live, is_ground) = match shape {
            Shape::Microstrip => (is_strip, y == -height),
            Shape::Stripline => (is_strip, y == height / 2.0),
            Shape::Coplanar => (is_strip, y == 0.0 && x >= width / 2.0 + gap),
            Shape::TwinLead => ((x - self.centre()).hypot(y) <= width / 2.0 * (1.0 + 1e-9), x == 0.0),
        };
        (is_live || is_ground).then_some(f64::from(u8::from(is_live)))
    }

    /// The x of the middle of the live conductor.
    pub(super) fn centre(&self) -> f64 {
        if self.section.shape == Shape::TwinLead { self.section.gap.midpoint(self.section.width) } else { 0.0 }
    }

    /// The share of the way between two neighbouring nodes that lies outside a round wire.
    pub(super) fn outside(&self, from: (f64, f64), to: (f64, f64)) -> f64 {
        let is_live = |(x, y)| self.fixed(x, y) == Some(1.0);
        if self.section.shape != Shape::TwinLead || is_live(from) == is_live(to) {
            return 1.0;
        }
        let (free, radius) = (if is_live(from) { to } else { from }, self.section.width / 2.0);
        let offset = (free.0 - self.centre()).abs();
        let (along, across) = if from.1 == to.1 { (offset, free.1) } else { (free.1, offset) };
        let surface = (radius * radius - across * across).max(0.0).sqrt();
        ((along - surface) / ((to.0 - from.0).abs() + (to.1 - from.1).abs())).clamp(1e-6, 1.0)
    }

    /// Whether the dielectric fills all the space that has a field.
    pub(super) fn is_filled(&self) -> bool {
        matches!(self.section.shape, Shape::Stripline | Shape::TwinLead)
    }

    /// Whether the dielectric is at the height `y`.
    pub(super) fn is_dielectric(&self, y: f64) -> bool {
        self.is_filled() || (-self.section.height..0.0).contains(&y)
    }

    /// The line's capacitance over that of the part which the grid covers.
    pub(super) fn copies(&self) -> f64 {
        match self.section.shape {
            Shape::Microstrip | Shape::Coplanar => 2.0,
            Shape::Stripline => 4.0,
            // Two quarters side by side, and two such in series.
            Shape::TwinLead => 1.0,
        }
    }
}

/// Lines from an edge at `from` to `to`, both included.
fn run(from: f64, to: f64, near: f64, parts: usize) -> impl DoubleEndedIterator<Item = f64> {
    let span = (1.0 + (to - from).abs() / near).acosh();
    let cells = (span / GROWTH).ceil() as usize * parts;
    let line =
        move |index: usize| from + near.copysign(to - from) * ((span * index as f64 / cells as f64).cosh() - 1.0);
    (0..cells).map(line).chain([to])
}
