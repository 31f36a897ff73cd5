//! The Smith chart's grid.

use notation::{Unit, show};
use physics::{Complex, Impedance, Reflection};

use crate::{Ink, Layer, Pen, Plot, Point, Rect, Scene, pt, samples};

/// The labelled values of r and |x|, which also bound the regions that share a grid step.
const MAJOR: [f64; 8] = [0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0];
/// The least distance between fine lines, in pixels.
const FINEST: f64 = 11.0;

/// Which circles a chart shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grid {
    /// Constant r and x.
    Impedance,
    /// Constant g and b.
    Admittance,
    /// Both: the immittance chart.
    Both,
}

/// How a Smith chart is drawn. Start from [`Smith::new`].
#[derive(Clone, Copy, Debug)]
pub struct Smith {
    /// Which circles.
    pub grid: Grid,
    /// The Γ in the middle of the view.
    pub centre: Complex,
    /// The distance in Γ from there to the nearer edge: a little over 1 for the whole chart, less when zoomed in.
    pub reach: f64,
}

impl Smith {
    /// The whole chart.
    pub const fn new(grid: Grid) -> Self {
        Self { grid, centre: Complex::ZERO, reach: 1.06 }
    }

    /// Draws the grid in `area`, finer the larger it is, and returns the Γ plane.
    pub fn draw(self, scene: &mut Scene, area: Rect) -> Plot {
        let plane = Plot::plane(scene, area, Unit::NONE, self.centre.into(), self.reach);
        let radius = plane.x(1.0) - plane.x(0.0);
        let impedance = Family { plane, radius, sign: 1.0, ink: Ink::Muted };
        let admittance = Family { sign: -1.0, ink: Ink::Current, ..impedance };
        let families: &[Family] = match self.grid {
            Grid::Impedance => &[impedance],
            Grid::Admittance => &[admittance],
            Grid::Both => &[impedance, admittance],
        };
        scene.layer(Layer::Grid, |scene| {
            for family in families {
                if families.len() == 1 && radius > 110.0 {
                    family.fine_lines(scene);
                }
                family.major_lines(scene);
            }
            plane.path(scene, &[pt(-1.0, 0.0), pt(1.0, 0.0)], Ink::Axis.pen().thin());
            plane.circle(scene, Complex::ZERO, 1.0, Ink::Muted.pen().width(1.5));
            for family in families {
                family.numbers(scene);
            }
        });
        plane
    }
}

/// The circles of z, or with `sign` −1 those of y: the same chart turned by 180°.
#[derive(Clone, Copy)]
struct Family {
    plane: Plot,
    /// Of the rim, in pixels.
    radius: f64,
    sign: f64,
    ink: Ink,
}

impl Family {
    fn gamma(&self, r: f64, x: f64) -> Point {
        Impedance::new(r, x).reflection(1.0).map_or(Point::GAP, |Reflection(gamma)| (gamma * self.sign).into())
    }

    /// Angles for an arc of `size` in Γ. Steps of equal atan(x/(1 + r)) are equally long on both kinds of circle.
    fn angles(&self, from: f64, to: f64, size: f64) -> impl Iterator<Item = f64> {
        samples(from, to, ((to - from).abs() * (6.0 * size * self.radius).sqrt()).clamp(3.0, 400.0) as usize)
    }

    fn constant_r(&self, scene: &mut Scene, r: f64, (from, to): (f64, f64), pen: Pen) {
        let angles = self.angles(from.atan2(1.0 + r), to.atan2(1.0 + r), 1.0 / (1.0 + r));
        self.plane.path(scene, &angles.map(|a| self.gamma(r, (1.0 + r) * a.tan())).collect::<Vec<_>>(), pen);
    }

    fn constant_x(&self, scene: &mut Scene, x: f64, (from, to): (f64, f64), pen: Pen) {
        for x in [x, -x] {
            let angles = self.angles(x.atan2(1.0 + from), x.atan2(1.0 + to), 1.0 / x.abs());
            self.plane.path(scene, &angles.map(|a| self.gamma(x / a.tan() - 1.0, x)).collect::<Vec<_>>(), pen);
        }
    }

    /// The major values whose circles are large enough to tell apart.
    fn majors(&self) -> impl Iterator<Item = f64> {
        MAJOR.into_iter().filter(|value| self.radius / (1.0 + value) > 11.0 && self.radius * value > 18.0)
    }

    fn major_lines(&self, scene: &mut Scene) {
        for value in self.majors() {
            let pen = self.ink.pen().thin().alpha(if value == 1.0 { 0.55 } else { 0.32 });
            self.constant_r(scene, value, (f64::NEG_INFINITY, f64::INFINITY), pen);
            self.constant_x(scene, value, (0.0, f64::INFINITY), pen);
        }
    }

    /// Between each major value and the next, lines at the finest round step that stays [`FINEST`] apart.
    fn fine_lines(&self, scene: &mut Scene) {
        let pen = Ink::Grid.pen().thin();
        let mut inner = 0.0;
        for outer in MAJOR {
            let pixels_per_unit = 2.0 * self.radius / (1.0 + outer).powi(2);
            let steps = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0];
            let fits = |step: &f64| step * pixels_per_unit >= FINEST && (outer / step + 1e-9).fract() < 1e-6;
            let Some(step) = steps.into_iter().find(fits) else { break };
            for value in samples(0.0, outer, (outer / step).round() as usize).skip(1) {
                let start = if value > inner + 1e-9 { 0.0 } else { inner };
                self.constant_r(scene, value, (start, outer), pen);
                self.constant_r(scene, value, (-outer, -start), pen);
                self.constant_x(scene, value, (start, outer), pen);
            }
            inner = outer;
        }
    }

    fn numbers(&self, scene: &mut Scene) {
        let font = self.ink.font().small().halo();
        let mut write = |at: Point, text: &str| {
            if self.plane.area.contains(at) {
                scene.text_if_free(at, text, font);
            }
        };
        for value in self.majors() {
            let number = show::number(value);
            write(self.plane.pixel(self.gamma(value, 0.0)) + pt(0.0, 9.0 * self.sign), &number);
            for (x, prefix) in [(value, "j"), (-value, "−j")] {
                write(self.plane.pixel(self.gamma(0.0, x) * (1.0 - 17.0 / self.radius)), &[prefix, &number].concat());
            }
        }
    }
}
