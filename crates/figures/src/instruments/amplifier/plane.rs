//! The plane of the source's or the load's Γ, and what is drawn on it.

use physics::{
    amplifier::{Amplifier, Locus},
    level::{power_db, power_ratio},
};

use crate::{prelude::*, shared::on_chart::pointed_at};

/// How far apart the lines that shade the unstable side are, in pixels.
const HATCH: f64 = 7.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Source,
    Load,
}

impl Side {
    pub(super) fn symbol(self) -> &'static str {
        if self == Self::Source { "$Γ_S$" } else { "$Γ_L$" }
    }

    pub(super) fn title(self, lang: Lang) -> &'static str {
        if self == Self::Source { lang.pick("Source", "電源側") } else { lang.pick("Load", "負荷側") }
    }

    /// The name of its panel.
    pub(super) fn part(self) -> &'static str {
        if self == Self::Source { "source" } else { "load" }
    }

    /// Draws the chart on `plane`, with its name in the corner. Labels that are there already keep their place.
    pub(super) fn grid(self, stage: &mut Stage, plane: Plot, smith: Smith) {
        let title = [self.title(stage.lang), " ", self.symbol()].concat();
        let corner = plane.area.at(0.0, 0.0) + pt(2.0, 9.0);
        stage.layer(Layer::Result, |scene| scene.text(corner, &title, Ink::Text.font().halo().left()));
        smith.draw_on(stage, plane);
    }

    /// Draws the stability circle, and shades the part of the chart that is on its unstable side.
    pub(super) fn shade(self, scene: &mut Scene, plane: Plot, device: Amplifier) {
        let is_safe =
            |gamma| if self == Self::Source { device.is_safe_source(gamma) } else { device.is_safe_load(gamma) };
        let (step, slant) = (HATCH / (plane.x(1.0) - plane.x(0.0)).max(1.0), Complex::cis(std::f64::consts::FRAC_PI_4));
        for offset in samples(-1.0, 1.0, (2.0 / step).ceil() as usize) {
            let half = (1.0 - offset * offset).max(0.0).sqrt();
            let line: Vec<Complex> = samples(-half, half, (6.0 * half / step) as usize + 1)
                .map(|along| Complex::new(along, offset) * slant)
                .collect();
            for stretch in line.split(|gamma| is_safe(*gamma)) {
                if let [first, .., last] = stretch {
                    plane.path(scene, &[(*first).into(), (*last).into()], Ink::Reflected.pen().thin().alpha(0.6));
                }
            }
        }
        let locus = if self == Self::Source { device.source_stability() } else { device.load_stability() };
        // Off the chart, it gives way to the names along the top.
        let is_clear = |at: Point| at.length() <= 1.0 || plane.y(at.y) > plane.area.top + 19.0;
        let circle: Vec<Point> =
            points(locus, 2.5).into_iter().map(|at| if is_clear(at) { at } else { Point::GAP }).collect();
        plane.path(scene, &circle, Ink::Reflected.pen());
    }

    /// The handle that drags `param` over the chart.
    pub(super) fn handle(self, state: &State, stage: &mut Stage, plane: Plot, param: &'static Param<Complex>) {
        let moved = move |state: &mut State, to: Point| state.drag(param, pointed_at(plane, to).0);
        stage.area_grip(plane.area, move |state, gesture| moved(state, gesture.at));
        stage.handle(plane.pixel(state.get(param)), Ink::Accent, self.title(state.lang), moved);
    }
}

/// The part of `locus` that is within `reach` of the chart's centre.
fn points(locus: Locus, reach: f64) -> Vec<Point> {
    locus.points(reach).into_iter().map(|at| if at.norm() <= reach + 1e-9 { at.into() } else { Point::GAP }).collect()
}

/// Draws the part of a circle of so many `decibels` that is on the chart, and numbers it where there is room.
pub(super) fn contour(scene: &mut Scene, plane: Plot, locus: Locus, decibels: f64, pen: Pen) {
    let inside = points(locus, 1.0);
    plane.path(scene, &inside, pen);
    // Its middle point is the one nearest to the chart's centre.
    if let Some(&at) = inside.get(inside.len() / 2).filter(|at| at.length() < 0.93) {
        scene.layer(Layer::Result, |scene| {
            scene.text_if_free(plane.pixel(at), &show::number(decibels), pen.ink().font().small().bold().halo());
        });
    }
}

/// Circles of available or of operating gain, at whole decibels under the most that `device` has. If it has
/// none, they lie on both sides of its maximum stable gain.
pub(super) fn gain_circles(scene: &mut Scene, plane: Plot, device: Amplifier, side: Side) {
    let name = if side == Side::Source { "$G_A$ (dB)" } else { "$G_P$ (dB)" };
    let corner = plane.area.at(1.0, 0.0) + pt(-2.0, 9.0);
    scene.layer(Layer::Result, |scene| scene.text(corner, name, Ink::Total.font().halo().right()));
    let most = device.maximum_gain().or(device.maximum_stable_gain()).map(power_db).filter(|most| most.is_finite());
    let steps = if device.is_stable() { [0.0, 1.0, 2.0, 4.0, 6.0] } else { [0.0, -4.0, 2.0, 4.0, 6.0] };
    for level in most.into_iter().flat_map(|most| steps.map(|less| (most - 0.05).floor() - less)) {
        let circle = if side == Side::Source { Amplifier::available_circle } else { Amplifier::operating_circle };
        contour(scene, plane, circle(device, power_ratio(level)), level, Ink::Total.pen().width(1.5));
    }
}

/// Sets `param` to a result, with no more digits than a field has room for.
pub(super) fn take(state: &mut State, param: &Param<Complex>, gamma: Complex) {
    let part = |part: f64| (part * 1e5).round() / 1e5;
    state.set(param, Complex::new(part(gamma.re), part(gamma.im)));
}

/// The two squares of `area` for the planes. One alone gets all of it.
pub(super) fn both(stage: &Stage, area: Rect) -> [(Side, Rect); 2] {
    let (source, load) = stage.share(area.split_left(area.width() / 2.0), &["source"], &["load"]);
    [(Side::Source, source.inset(3.0)), (Side::Load, load.inset(3.0))]
}
