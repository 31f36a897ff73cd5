//! The lines of a field. Each is a row of points x + jy, in metres.

use super::{Field, Shape};
use crate::Complex;

/// The most steps along one line.
const STEPS: usize = 600;

impl Field {
    /// The curves on which the potential is `level`, from 0 to 1 V. For twin lead, also those where it is −`level`.
    pub fn equipotentials(&self, level: f64) -> Vec<Vec<Complex>> {
        // Where each link passes that level, and the two cells that it divides.
        let across = self.mesh.x.len();
        let crossing = |&(a, b, _): &(usize, usize, f64)| {
            let (from, to) = (self.node(a), self.node(b));
            let (share, free) = (
                (level - self.potentials[a]) / (self.potentials[b] - self.potentials[a]),
                self.mesh.outside((from.re, from.im), (to.re, to.im)),
            );
            let share_of_link = if self.potentials[a] == 1.0 { 1.0 - free * (1.0 - share) } else { free * share };
            let other = if b == a + 1 { a.checked_sub(across) } else { a.checked_sub(1).filter(|_| a % across > 0) };
            ((self.potentials[a] < level) != (self.potentials[b] < level))
                .then(|| (from + (to - from) * share_of_link, [Some(a), other]))
        };
        let mut left: Vec<(Complex, [Option<usize>; 2])> = self.links.iter().filter_map(crossing).collect();
        let mut curves = Vec::new();
        while let Some((start, cells)) = left.pop() {
            let mut curve = vec![start];
            for mut cell in cells {
                while let Some(index) = left.iter().position(|own| cell.is_some() && own.1.contains(&cell)) {
                    let (point, sides) = left.swap_remove(index);
                    cell = if sides[0] == cell { sides[1] } else { sides[0] };
                    curve.push(point);
                }
                curve.reverse();
            }
            curves.push(curve);
        }
        self.mirrored(curves)
    }

    /// Lines of the electric field, each starting on an equal share of the charge. `count` is rounded up to suit the
    /// symmetry. They run from the positive conductor to the other.
    pub fn lines(&self, count: usize) -> Vec<Vec<Complex>> {
        let centre = Complex::from(self.mesh.centre());
        let leaving = |&(a, b, capacitance): &(usize, usize, f64)| {
            let is_live = |node| self.mesh.fixed(self.node(node).re, self.node(node).im) == Some(1.0);
            let free = if is_live(a) { b } else { a };
            (is_live(a) != is_live(b)).then(|| (self.node(free), capacitance * (1.0 - self.potentials[free])))
        };
        let mut charges: Vec<(Complex, f64)> = self.links.iter().filter_map(leaving).collect();
        charges.sort_by(|a, b| (a.0 - centre).arg().total_cmp(&(b.0 - centre).arg()));
        let count = count.div_ceil(if self.mesh.section.shape == Shape::Stripline { 4 } else { 2 });
        let share = charges.iter().map(|own| own.1).sum::<f64>() / count as f64;
        // Each link's charge is spread to both sides of it. The first lies on the plane of symmetry, and has one side.
        let (mut lines, mut passed) = (Vec::new(), 0.0);
        for (index, pair) in charges.windows(2).enumerate() {
            let between = pair[0].1.midpoint(pair[1].1) + if index == 0 { pair[0].1 / 2.0 } else { 0.0 };
            while (lines.len() as f64 + 0.5) * share < passed + between {
                let along = ((lines.len() as f64 + 0.5) * share - passed) / between;
                lines.push(self.trace(pair[0].0 + (pair[1].0 - pair[0].0) * along));
            }
            passed += between;
        }
        self.mirrored(lines)
    }

    /// From the conductor through `start`, down the slope of the potential to the ground.
    fn trace(&self, start: Complex) -> Vec<Complex> {
        let (section, centre) = (self.mesh.section, Complex::from(self.mesh.centre()));
        let foot = match section.shape {
            Shape::TwinLead => centre + (start - centre) * (section.width / 2.0 / (start - centre).norm()),
            _ => start.re.min(section.width / 2.0).into(),
        };
        let (mut line, mut at) = (vec![foot, start], start);
        for _ in 0..STEPS {
            let (potential, field) = (self.potential(at), self.field(at));
            let stride = (0.06 * ((at - foot).norm() + 0.1 * section.lengths().0)).min(potential / field.norm());
            let heading = self.field(at + field / field.norm() * stride / 2.0);
            let next = at + heading / heading.norm() * stride;
            if !(next.is_finite() && potential > 1e-4 && self.potential(next) < potential) {
                break;
            }
            at = *line.push_mut(next);
        }
        line
    }

    /// By bilinear interpolation.
    fn potential(&self, point: Complex) -> f64 {
        let ((column, u, _), (row, v, _)) = (cell(&self.mesh.x, point.re), cell(&self.mesh.y, point.im));
        let [a, b, c, d] = [(0, 0), (0, 1), (1, 0), (1, 1)]
            .map(|(up, on)| self.potentials[(row + up) * self.mesh.x.len() + column + on]);
        let (low, high) = (a + (b - a) * u, c + (d - c) * u);
        low + (high - low) * v
    }

    /// −∇φ, taken over the length of a cell so that a line has no corner where it enters the next.
    fn field(&self, point: Complex) -> Complex {
        let slope = |lines: &[f64], at: f64, toward: Complex| {
            let half = cell(lines, at).2 / 2.0;
            let (back, on) = (half.min(at - lines[0]), half);
            (self.potential(point + toward * on) - self.potential(point - toward * back)) / (back + on)
        };
        -Complex::new(slope(&self.mesh.x, point.re, Complex::ONE), slope(&self.mesh.y, point.im, Complex::I))
    }

    fn node(&self, index: usize) -> Complex {
        Complex::new(self.mesh.x[index % self.mesh.x.len()], self.mesh.y[index / self.mesh.x.len()])
    }

    /// `curves` with their images in the planes of symmetry.
    fn mirrored(&self, mut curves: Vec<Vec<Complex>>) -> Vec<Vec<Complex>> {
        let is_odd = self.mesh.section.shape == Shape::TwinLead;
        let left = |curve: &Vec<Complex>| {
            let image = curve.iter().map(|point| -point.conj());
            if is_odd { image.rev().collect() } else { image.collect() }
        };
        curves.extend(curves.iter().map(left).collect::<Vec<Vec<_>>>());
        if self.mesh.is_filled() {
            curves.extend(curves.iter().map(|curve| curve.iter().map(Complex::conj).collect()).collect::<Vec<_>>());
        }
        curves
    }
}

/// The cell between `lines` that holds `at`, the share of the way across it, and its size.
fn cell(lines: &[f64], at: f64) -> (usize, f64, f64) {
    let index = lines.partition_point(|line| *line <= at).clamp(1, lines.len() - 1) - 1;
    let size = lines[index + 1] - lines[index];
    (index, ((at - lines[index]) / size).clamp(0.0, 1.0), size)
}
