//! The circles of one grid, refined to suit its size.

use notation::show;
use physics::{Complex, Impedance};

use crate::{Ink, Pen, Plot, Point, Rect, Scene, pt, samples};

/// The values of r and |x| that are drawn whole. They also bound the bands that share a step.
const MAJOR: [f64; 10] = [0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0];
/// Steps between fine lines, each with the step between those of them that are heavier and numbered.
const STEPS: [(f64, f64); 13] = [
    (0.002, 0.01),
    (0.005, 0.02),
    (0.01, 0.05),
    (0.02, 0.1),
    (0.05, 0.2),
    (0.1, 0.5),
    (0.2, 1.0),
    (0.5, 2.0),
    (1.0, 5.0),
    (2.0, 10.0),
    (5.0, 20.0),
    (10.0, 50.0),
    (50.0, 100.0),
];
/// The least distance between fine lines, in pixels.
const FINEST: f64 = 7.0;

/// The circles of z or, turned by 180°, those of y.
#[derive(Clone, Copy)]
pub(super) struct Family {
    pub(super) plane: Plot,
    /// Of the rim, in pixels.
    pub(super) radius: f64,
    /// The point of the rim where the circles meet.
    pub(super) direction: Complex,
    pub(super) ink: Ink,
    /// Whether it has the chart to itself, and so room for fine lines.
    pub(super) alone: bool,
    /// How many pixels farther from the rim its numbers stand, to clear those of another grid.
    pub(super) indent: f64,
    /// What the opacity of its lines is multiplied by.
    pub(super) strength: f64,
}

/// What is constant along a line of the grid.
#[derive(Clone, Copy, PartialEq)]
enum Constant {
    Real(f64),
    Imaginary(f64),
}

/// The pixels at which to write numbers, most important first.
type Numbers = Vec<(Point, String)>;

impl Family {
    /// Draws the lines, and returns their numbers, which go on top of every line.
    pub(super) fn draw(&self, scene: &mut Scene) -> Numbers {
        let mut numbers = Numbers::new();
        self.plane.path(
            scene,
            &[(-self.direction).into(), self.direction.into()],
            self.ink.pen().thin().alpha(0.6 * self.strength),
        );
        for value in MAJOR.into_iter().filter(|value| self.is_whole(*value)) {
            let pen = self.ink.pen().thin().alpha(self.strength * if value == 1.0 { 0.6 } else { 0.36 });
            for (constant, from) in [
                (Constant::Real(value), f64::NEG_INFINITY),
                (Constant::Imaginary(value), 0.0),
                (Constant::Imaginary(-value), 0.0),
            ] {
                self.line(scene, constant, (from, f64::INFINITY), pen, Some(&mut numbers));
            }
        }
        let mut inner = 0.0;
        for outer in MAJOR {
            self.band(scene, inner, outer, &mut numbers);
            inner = outer;
        }
        numbers
    }

    /// Whether the circles of a major value are large enough to tell from their neighbours.
    fn is_whole(&self, value: f64) -> bool {
        self.radius / (1.0 + value) > 11.0 && self.radius * value > 18.0
    }

    /// Fills the part of the chart where the larger of r and |x| is from `inner` to `outer`, at the finest round step.
    fn band(&self, scene: &mut Scene, inner: f64, outer: f64, numbers: &mut Numbers) {
        let pixels_per_unit = 2.0 * self.radius / (1.0 + outer).powi(2);
        let fits =
            |&(step, _): &(f64, f64)| step * pixels_per_unit >= FINEST && divides(step, inner) && divides(step, outer);
        let Some((step, heavy_step)) = STEPS.into_iter().find(fits).filter(|_| self.is_whole(outer)) else { return };
        // A step of 0.2 that is heavy at full size would only crowd the major lines.
        let has_heavy = divides(heavy_step, outer) && heavy_step < outer - inner;
        for value in samples(0.0, outer, (outer / step).round() as usize).skip(1) {
            let heavy = has_heavy && divides(heavy_step, value);
            let is_major = MAJOR.iter().any(|major| (major - value).abs() < 1e-9 && self.is_whole(*major));
            if is_major || !(heavy || self.alone) {
                continue;
            }
            let pen = self.ink.pen().thin().alpha(self.strength * if heavy { 0.3 } else { 0.13 });
            let start = if value > inner + 1e-9 { 0.0 } else { inner };
            for (constant, span) in [
                (Constant::Real(value), (start, outer)),
                (Constant::Real(value), (-start, -outer)),
                (Constant::Imaginary(value), (start, outer)),
                (Constant::Imaginary(-value), (start, outer)),
            ] {
                self.line(scene, constant, span, pen, heavy.then_some(&mut *numbers));
            }
        }
    }

    fn gamma(&self, r: f64, x: f64) -> Point {
        Impedance::new(r, x).reflection(1.0).map_or(Point::GAP, |gamma| (gamma.0 * self.direction).into())
    }

    /// Draws the part of a line where the other coordinate runs over `span`, if any of it is in view.
    fn line(&self, scene: &mut Scene, constant: Constant, span: (f64, f64), pen: Pen, numbers: Option<&mut Numbers>) {
        // Equal steps of the angle of 1 + z are equally long on both kinds of circle.
        let (from, to, size) = match constant {
            Constant::Real(r) => (span.0.atan2(1.0 + r), span.1.atan2(1.0 + r), 1.0 / (1.0 + r)),
            Constant::Imaginary(x) => (x.atan2(1.0 + span.0), x.atan2(1.0 + span.1), 1.0 / x.abs()),
        };
        let at = |angle: f64| match constant {
            Constant::Real(r) => self.gamma(r, (1.0 + r) * angle.tan()),
            Constant::Imaginary(x) => self.gamma(x / angle.tan() - 1.0, x),
        };
        let [start, middle] = [from, from.midpoint(to)].map(|angle| self.plane.pixel(at(angle)));
        if (self.plane.area.nearest(middle) - middle).length() > (start - middle).length() {
            return;
        }
        let steps = ((to - from).abs() * (8.0 * size * self.radius).sqrt()).clamp(3.0, 400.0) as usize;
        let values: Vec<Point> = samples(from, to, steps).map(at).collect();
        self.plane.path(scene, &values, pen);
        if let Some(numbers) = numbers {
            self.number(constant, &values, numbers);
        }
    }

    /// Numbers a line at the axis or the rim. Where that is out of view, it is numbered where it enters the view.
    fn number(&self, constant: Constant, values: &[Point], numbers: &mut Numbers) {
        let (home, text) = match constant {
            Constant::Real(r) => {
                let aside = pt(self.direction.im, self.direction.re) * 9.0;
                (self.plane.pixel(self.gamma(r, 0.0)) + aside, show::number(r))
            }
            Constant::Imaginary(x) => {
                let text = [if x < 0.0 { "−j" } else { "j" }, &show::number(x.abs())].concat();
                let rim = self.gamma(0.0, x);
                let depth = 10.0 + 2.8 * text.chars().count() as f64 * rim.x.abs();
                let home = if self.indent > 0.0 {
                    // So far in, the arc has left the radius, and the number must follow it.
                    self.gamma((depth + self.indent) * (1.0 + x * x) / (2.0 * self.radius), x)
                } else {
                    rim * (1.0 - depth / self.radius)
                };
                (self.plane.pixel(home), text)
            }
        };
        let is_cramped =
            self.indent > 0.0 && matches!(constant, Constant::Imaginary(x) if self.radius < self.indent * x.abs());
        if is_cramped || numbers.iter().any(|(_, other)| *other == text) {
            return;
        }
        let area = self.plane.area;
        let window = Rect { top: area.top + 10.0, bottom: area.bottom - 10.0, ..area.inset(21.0) };
        let entry = || {
            let pixels: Vec<Point> = values.iter().map(|value| self.plane.pixel(*value)).collect();
            let stretches = window.clip_path(&pixels);
            let ends = stretches.iter().flat_map(|stretch| [stretch.first(), stretch.last()]).flatten().copied();
            let on_edge = ends.filter(|end| !window.inset(0.01).contains(*end));
            on_edge.reduce(|best, end| if (end - home).length() < (best - home).length() { end } else { best })
        };
        numbers.extend(if area.inset(6.0).contains(home) { Some(home) } else { entry() }.map(|at| (at, text)));
    }
}

fn divides(step: f64, value: f64) -> bool {
    (value / step + 1e-9).fract() < 1e-6
}
