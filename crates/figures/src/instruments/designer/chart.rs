//! The ladder as a route on the immittance chart.

use physics::{
    level,
    matching::{self, Element, Load},
    smith,
};

use super::{
    design::Design,
    editing, labels,
    model::Model,
    params::{ZL, ZOOM},
};
use crate::{
    prelude::*,
    shared::{mark_goal, outline, z0_caption},
};

const LOCUS: Pen = Ink::Reflected.pen().width(1.25);

pub(super) fn draw(state: &State, stage: &mut Stage, area: Rect, model: &Model) {
    let (lang, design, z0) = (state.lang, &model.design, model.design.z0);
    draw_key(stage, area.square(), design);
    let (whole, zoom) = (Smith::new(Grid::Both), state.get(&ZOOM));
    // Zooming closes in on the goal.
    let goal = design.source.conjugate().reflection(z0).map_or(Complex::ZERO, |gamma| gamma.0);
    let plane = Smith { centre: goal * (1.0 - 1.0 / zoom), reach: whole.reach / zoom, ..whole }.draw(stage, area);
    if stage.shows("guides") {
        draw_approaches(stage, plane, design, model.limit);
    }
    mark_goal(stage, plane, goal, "$Z_S^*$");
    if stage.shows("locus") {
        draw_locus(stage, plane, design);
    }
    let Some(load) = design.load() else { return };
    let nodes = design.built.nodes(load);
    let mut ends = Vec::new();
    for (index, (&element, &from)) in design.built.elements.iter().zip(&nodes).enumerate() {
        if element.enabled {
            ends.extend(draw_arc(stage, plane, design, index, element, from).map(|end| (index, element, from, end)));
        }
    }
    draw_load(stage, plane, design, load);
    let hertz = design.frequency();
    for (index, element, from, end) in ends.into_iter().filter(|(.., end)| plane.area.contains(*end)) {
        let name = lang.say("Tune %1", "%1 を調整", &[&labels::numbered(lang, index, element.kind)]);
        stage.handle(end, labels::ink(index), &name, move |state, to| {
            let target = plane.value(to).complex();
            editing::edit(state, index, &|element| {
                let value = matching::tune(*element, from, hertz, z0, target);
                element.value =
                    if element.kind.is_line() { (value * 1e4).round() / 1e4 } else { show::round(value, 4) };
            });
        });
    }
    let builds =
        model.scatter.iter().flat_map(|scatter| &scatter.builds).filter_map(|build| build.input.reflection(z0));
    for at in builds.map(|gamma| plane.pixel(gamma.0)).filter(|at| plane.area.contains(*at)) {
        stage.layer(Layer::Result, |scene| scene.disc(at, 1.2, Ink::Text.pen().alpha(0.5)));
    }
}

/// The reference and the legend, in the lower corners. Drawn before the grid, whose numbers then give way.
fn draw_key(stage: &mut Stage, square: Rect, design: &Design) {
    let reference = z0_caption(design.z0);
    stage.text(square.at(0.0, 1.0) + pt(4.0, -12.0), &reference, Ink::Muted.font().small().left().halo());
    let moves = !design.built.elements.is_empty() || !matches!(design.termination.as_load(), Load::Fixed(_));
    if moves && stage.shows("locus") {
        let name = stage.lang.pick("sweep", "掃引");
        stage.legend(square.at(1.0, 1.0) - pt(8.0, 12.0), &[(name, LOCUS)]);
    }
}

/// The start of the route. A fixed load can be dragged.
fn draw_load(stage: &mut Stage, plane: Plot, design: &Design, load: Impedance) {
    let (lang, z0) = (stage.lang, design.z0);
    let at = load.reflection(z0).map(|gamma| plane.pixel(gamma.0));
    let Some(at) = at.filter(|at| plane.area.contains(*at)) else { return };
    stage.label(at, "$Z_L$", Ink::Accent.font());
    if matches!(design.termination.as_load(), Load::Fixed(_)) {
        stage.handle(at, Ink::Accent, lang.pick("Load", "負荷"), move |state, to| {
            state.drag(&ZL, smith::nearest_passive(plane.value(to).complex()).impedance(z0));
        });
    } else {
        stage.dot(at, Ink::Accent);
    }
}

/// The two circles that lead to the source's conjugate, and the region that counts as matched.
fn draw_approaches(stage: &mut Stage, plane: Plot, design: &Design, limit: f64) {
    let source = design.source;
    stage.layer(Layer::Grid, |scene| {
        let region = source.chart_contour(level::amplitude_ratio(-limit), design.z0);
        plane.fill(scene, &outline(region), Ink::Reflected.pen().alpha(0.09));
        for circle in source.approaches(design.z0) {
            plane.circle(scene, circle.centre, circle.radius, Ink::Text.pen().width(1.5).dashed());
        }
    });
}

/// Where the input goes over the sweep.
fn draw_locus(stage: &mut Stage, plane: Plot, design: &Design) {
    let (frequencies, built) = (design.frequencies(120), design.circuit(&design.built.elements));
    let gamma = |hertz| built.at(hertz)?.input.reflection(design.z0);
    let points = frequencies.iter().map(|&hertz| gamma(hertz).map_or(Point::GAP, |gamma| gamma.0.into())).collect();
    let series = Series::new(r"$Γ_\text{in}$", LOCUS);
    plane.curve(stage, series.along("$f$", Unit::HERTZ, frequencies), points);
}

/// Draws an element's arc with its direction and number, and returns the pixel at its end.
fn draw_arc(
    stage: &mut Stage,
    plane: Plot,
    design: &Design,
    index: usize,
    element: Element,
    from: Impedance,
) -> Option<Point> {
    let ink = labels::ink(index);
    let path: Vec<Point> =
        matching::arc(element, from, design.frequency(), design.z0).into_iter().map(Point::from).collect();
    let (middle, end) = (path.len() / 2, plane.pixel(*path.last()?));
    if let Some(&[before, at]) = path.get(middle..middle + 2) {
        let (before, at) = (plane.pixel(before), plane.pixel(at));
        if (at - end).length() > 18.0 && plane.area.contains(at) {
            let along = (at - before).unit() * 6.0;
            stage.layer(Layer::Result, |scene| scene.arrow(at - along, at + along, ink.pen().thick()));
        }
        plane.label(stage, path[middle], &(index + 1).to_string(), ink);
    }
    let name = labels::numbered(stage.lang, index, element.kind);
    plane.curve(stage, Series::new(&name, ink.pen().thick()), path);
    Some(end)
}
