//! The Smith chart.

mod blank;
mod family;
mod scales;

use notation::Unit;
use physics::{Complex, phasor::turn};

use self::family::Family;
use crate::{Ink, Plot, Point, Rect, Scene, text_width};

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
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Smith {
    /// Which circles.
    pub grid: Grid,
    /// The Γ in the middle of the view.
    pub centre: Complex,
    /// The distance in Γ from there to the nearer edge: a little over 1 for the whole chart, less when zoomed in.
    pub reach: f64,
    /// Whether the angle of Γ and the wavelengths toward the source run round the rim. See [`Self::with_scales`].
    pub scales: bool,
    /// How far the admittance grid is turned from the impedance grid, in turns. Only ½ makes a true chart.
    pub turn: f64,
    /// Whether it is to be printed large and read closely: its lines are stronger, and both grids have their fine ones.
    pub is_printed: bool,
}

impl Smith {
    /// The pixels from the rim to the ring that the scales are marked on.
    pub const RING: f64 = 27.0;

    /// The whole chart.
    pub const fn new(grid: Grid) -> Self {
        Self { grid, centre: Complex::ZERO, reach: 1.06, scales: false, turn: 0.5, is_printed: false }
    }

    /// With the scales round the rim, and as large as leaves room for them in `area`.
    pub fn with_scales(self, area: Rect) -> Self {
        let radius = (area.width() / 2.0 - Self::RING - 31.0).min(area.height() / 2.0 - Self::RING - 23.0);
        Self { scales: true, reach: area.square().width() / 2.0 / radius.max(1.0), ..self }
    }

    /// Draws the grid in `area`, finer the larger it is, and returns the Γ plane.
    pub fn draw(self, scene: &mut Scene, area: Rect) -> Plot {
        let plane = self.plane(scene, area);
        self.draw_on(scene, plane);
        plane
    }

    /// The Γ plane with nothing drawn yet, for text that the grid's numbers are to make way for.
    pub fn plane(self, scene: &mut Scene, area: Rect) -> Plot {
        Plot::plane(scene, area, Unit::NONE, self.centre.into(), self.reach)
    }

    /// Draws the grid on its [plane](Self::plane).
    pub fn draw_on(self, scene: &mut Scene, plane: Plot) {
        scene.grid(plane.area, (self, plane), |scene, &(smith, plane)| smith.draw_grid(scene, plane));
    }

    fn draw_grid(self, scene: &mut Scene, plane: Plot) {
        let radius = plane.area.square().width() / 2.0 / self.reach;
        let (alone, strength) = (self.is_printed, if self.is_printed { 1.65 } else { 1.0 });
        let impedance =
            Family { plane, radius, direction: Complex::ONE, ink: Ink::Muted, alone: true, indent: 0.0, strength };
        let admittance = Family { direction: turn(self.turn), ink: Ink::Current, ..impedance };
        let families: &[Family] = match self.grid {
            Grid::Impedance => &[impedance],
            Grid::Admittance => &[admittance],
            Grid::Both => &[Family { alone, ..impedance }, Family { alone, indent: 28.0, ..admittance }],
        };
        let numbers: Vec<_> = families.iter().map(|family| family.draw(scene)).collect();

        plane.circle(scene, Complex::ZERO, 1.0, Ink::Muted.pen().width(1.5));
        if self.scales {
            scales::draw(scene, plane, radius);
        }
        for (family, numbers) in families.iter().zip(numbers) {
            for (at, number) in numbers {
                write(scene, plane, at, &number, family.ink);
            }
        }
    }
}

/// A number of the grid or of a scale, if there is room for all of it in the view.
fn write(scene: &mut Scene, plane: Plot, at: Point, number: &str, ink: Ink) {
    let font = ink.font().small().halo();
    let space = Rect::around(at, text_width(number, font), font.size);
    if space.corners().into_iter().all(|corner| plane.area.inset(-2.0).contains(corner)) {
        scene.text_if_free(at, number, font);
    }
}

#[cfg(test)]
mod tests {
    use notation::Lang;

    use super::*;
    use crate::Mark;

    fn draw(smith: Smith, side: f64) -> (Scene, Plot) {
        let mut scene = Scene::new(side, side, Lang::En);
        let plane = smith.draw(&mut scene, Rect::new(0.0, 0.0, side, side));
        (scene, plane)
    }

    fn numbers(scene: &Scene) -> Vec<(String, Point)> {
        scene.labels().map(|label| (label.runs.iter().map(|run| run.text.as_str()).collect(), label.at)).collect()
    }

    fn place(smith: Smith, number: &str) -> Point {
        let (scene, plane) = draw(smith, 420.0);
        plane.value(numbers(&scene).into_iter().find(|(text, _)| text == number).unwrap().1)
    }

    #[test]
    fn inductive_loads_are_above_on_both_grids() {
        assert!(place(Smith::new(Grid::Impedance), "j1").y > 0.8);
        assert!(place(Smith::new(Grid::Admittance), "−j1").y > 0.8);
        assert!(place(Smith::new(Grid::Impedance), "2").x > 0.3 && place(Smith::new(Grid::Admittance), "2").x < -0.3);
    }

    #[test]
    fn the_wavelength_scale_runs_clockwise_from_the_short() {
        let smith = Smith::new(Grid::Impedance).with_scales(Rect::new(0.0, 0.0, 420.0, 420.0));
        let [start, later, open] = ["0λ", "0.1", "0.25"].map(|number| place(smith, number));
        assert!(start.x < -1.1 && later.y > 1.1 && open.x > 1.1 && place(smith, "90").y > 1.0);
        assert!(place(smith, "180°").x < -1.0 && place(smith, "0°").x > 1.0);
    }

    #[test]
    fn a_larger_chart_has_more_lines_and_all_stay_inside_the_rim() {
        let counts = [160.0, 400.0, 900.0].map(|side| {
            let (scene, plane) = draw(Smith::new(Grid::Impedance), side);
            for (_, mark) in scene.marks() {
                let Mark::Path(points, _) = mark else { continue };
                assert!(points.iter().all(|point| plane.value(*point).length() < 1.0 + 1e-9));
            }
            scene.marks().len()
        });
        assert!(counts[0] < counts[1] && counts[1] < counts[2], "{counts:?}");
    }

    #[test]
    fn a_zoomed_view_is_numbered_wherever_it_is() {
        for (re, im) in [(0.0, 0.0), (-0.2, 0.4), (0.6, -0.6), (-0.97, 0.0), (0.9, 0.1)] {
            for reach in [0.3, 0.06] {
                let smith = Smith { centre: Complex::new(re, im), reach, ..Smith::new(Grid::Impedance) };
                let scene = draw(smith, 420.0).0;
                let (x, r): (Vec<_>, Vec<_>) = numbers(&scene).into_iter().partition(|(text, _)| text.contains('j'));
                assert!(r.len() >= 2 && x.len() >= 2 && scene.marks().len() < 900, "{smith:?}: {r:?} {x:?}");
            }
        }
    }
}
