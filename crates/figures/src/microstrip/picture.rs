//! The picture of a cross-section: its conductors, its field, and the handles that change it.

use physics::planar::{Section, Shape};

use super::fields::{GAP, H, MESH, Solved, W};
use crate::prelude::*;

/// Half the width that is in view, in metres, for any lengths that the sliders reach. So a drag keeps its scale.
const USUAL_REACH: f64 = 5.6e-3;
const LIVE: Pen = Ink::Reflected.pen().width(4.0);
const GROUND: Pen = Ink::Text.pen().width(4.0);

/// How many times that it is, so that typed lengths fit too.
fn zoom(Section { shape, width, height, gap, .. }: Section) -> f64 {
    let height = if shape == Shape::TwinLead { 0.0 } else { height };
    let gap = if matches!(shape, Shape::Coplanar | Shape::TwinLead) { gap } else { 0.0 };
    let largest = (width / 4e-3).max(height / 3e-3).max(gap / 2e-3);
    let is_sliders = width >= 0.2e-3 && (height == 0.0 || height >= 0.2e-3) && largest <= 1.000_001;
    if is_sliders { 1.0 } else { largest / 0.75 }
}

pub(super) fn draw(state: &State, stage: &mut Stage, area: Rect, solved: &Solved) {
    let (section, lang) = (solved.section, state.lang);
    let Section { shape, height, permittivity, .. } = section;
    let reach = USUAL_REACH * zoom(section);
    let half_height = (reach * area.height() / area.width()).max(0.46 * reach);
    // A microstrip's ground stays put while its strip is lifted.
    let middle = if shape == Shape::Microstrip {
        half_height - 0.1 * reach - height
    } else if shape == Shape::Coplanar {
        -0.1 * reach
    } else {
        0.0
    };
    let plane =
        Plot::plane(stage, area, Unit::METRE, pt(0.0, middle), half_height * area.square().height() / area.height());
    let (top, bottom) = match shape {
        Shape::Stripline => (plane.y(height / 2.0), plane.y(-height / 2.0)),
        Shape::TwinLead => (area.top, area.bottom),
        _ => (plane.y(0.0), plane.y(-height)),
    };
    let board = Rect { top, bottom, ..area };
    stage.fill(&board.corners(), Ink::Extra.pen().alpha(0.2 * (1.0 - permittivity.powf(-0.5))));
    if state.get(&MESH) {
        draw_mesh(
            stage,
            plane,
            solved,
            if matches!(shape, Shape::Microstrip) {
                Rect { bottom, ..area }
            } else if shape == Shape::Stripline {
                board
            } else {
                area
            },
        );
    }
    let points = |curve: &[Complex]| curve.iter().copied().map(Point::from).collect::<Vec<_>>();
    if stage.shows("potential") {
        let pen = Ink::Current.pen().thin().dashed();
        solved.equipotentials.iter().for_each(|curve| plane.path(stage, &points(curve), pen));
        if shape == Shape::TwinLead {
            plane.vertical(stage, 0.0, pen);
        }
    }
    if stage.shows("field") {
        for line in &solved.lines {
            plane.path(stage, &points(line), Ink::Incident.pen().thin());
            draw_arrow(stage, plane, line);
        }
    }
    stage.layer(Layer::Result, |scene| draw_conductors(scene, plane, section));
    let label = if permittivity > 1.0 {
        fill("$ε_r$ = %1", &[&show::number(permittivity)])
    } else {
        lang.pick("air", "空気").into()
    };
    // Above a board that is too thin to hold it.
    let level = match shape {
        Shape::TwinLead => area.top + 14.0,
        _ if board.height() < 22.0 => board.top - 14.0,
        _ => board.centre().y,
    };
    let font = Ink::Text.font().halo();
    stage.text(pt(area.left + 6.0, level), &label, font.left());
    let bar = 10f64.powf((reach / 2.0).log10().floor());
    let (end, length) = (area.at(1.0, 1.0) - pt(8.0, 9.0), plane.x(bar) - plane.x(0.0));
    stage.line(end - pt(length, 0.0), end, Ink::Muted.pen());
    stage.text(
        end - pt(length + 6.0, 0.0),
        &show::quantity(bar, Unit::METRE),
        Ink::Muted.font().small().halo().right(),
    );
    place_handles(stage, plane, section);
}

/// An arrowhead a little way along a line, if that is long enough.
fn draw_arrow(scene: &mut Scene, plane: Plot, line: &[Complex]) {
    let pixels: Vec<Point> = line.iter().map(|point| plane.pixel(*point)).collect();
    let Some((&first, &last)) = pixels.first().zip(pixels.last()) else { return };
    let wanted = ((last - first).length() / 2.0).min(46.0);
    let found = pixels.windows(2).find(|pair| (pair[1] - first).length() >= wanted).filter(|_| wanted > 12.0);
    if let Some(&[from, to]) = found.filter(|pair| plane.area.inset(6.0).contains(pair[1])) {
        scene.layer(Layer::Result, |scene| scene.arrow(to - (to - from).unit() * 6.5, to, Ink::Incident.pen().thin()));
    }
}

fn draw_mesh(scene: &mut Scene, plane: Plot, solved: &Solved, within: Rect) {
    let ((xs, ys), pen) = (solved.solution.field.grid(), Ink::Muted.pen().width(0.5).alpha(0.45));
    let is_mirrored = ys.first() == Some(&0.0);
    for x in xs.iter().flat_map(|x| [plane.x(*x), plane.x(-x)]) {
        scene.line(pt(x, within.top), pt(x, within.bottom), pen);
    }
    for y in ys.iter().copied().chain(ys.iter().map(|y| -y).filter(|_| is_mirrored)).map(|y| plane.y(y)) {
        scene.line(pt(within.left, y), pt(within.right, y), pen);
    }
}

fn draw_conductors(scene: &mut Scene, plane: Plot, Section { shape, width, height, gap, .. }: Section) {
    let Rect { left, right, .. } = plane.area;
    let mut strip = |from: f64, to: f64, y: f64, pen| scene.line(pt(from, plane.y(y)), pt(to, plane.y(y)), pen);
    match shape {
        Shape::Microstrip => strip(left, right, -height, GROUND),
        Shape::Stripline => [-0.5, 0.5].into_iter().for_each(|side| strip(left, right, side * height, GROUND)),
        Shape::Coplanar => {
            strip(left, plane.x(-width / 2.0 - gap), 0.0, GROUND);
            strip(plane.x(width / 2.0 + gap), right, 0.0, GROUND);
        }
        _ => {
            for (side, pen) in [(1.0, LIVE), (-1.0, GROUND)] {
                scene.disc(plane.pixel((side * gap.midpoint(width), 0.0)), plane.x(width / 2.0) - plane.x(0.0), pen);
            }
            return;
        }
    }
    strip(plane.x(-width / 2.0), plane.x(width / 2.0), 0.0, LIVE);
}

fn place_handles(stage: &mut Stage, plane: Plot, Section { shape, width, height, gap, .. }: Section) {
    let lang = stage.lang;
    let mut handle = |at: (f64, f64), param: &'static Param<f64>, value: Box<dyn Fn(Point) -> f64>| {
        let label = markup::plain(param.spec.label.of(lang));
        stage.handle(plane.pixel(at), Ink::Accent, &label, move |state, to| state.drag(param, value(plane.value(to))));
    };
    if shape == Shape::TwinLead {
        handle((gap / 2.0 + width, 0.0), &W, Box::new(move |to| to.x - gap / 2.0));
        return handle((-gap.midpoint(width), 0.0), &GAP, Box::new(move |to| -2.0 * to.x - width));
    }
    handle((width / 2.0, 0.0), &W, Box::new(|to| 2.0 * to.x));
    match shape {
        Shape::Microstrip => handle((-width / 2.0, 0.0), &H, Box::new(move |to| to.y + height)),
        Shape::Stripline => handle((0.0, height / 2.0), &H, Box::new(|to| 2.0 * to.y)),
        _ => {
            handle((-width / 2.0 - gap, 0.0), &GAP, Box::new(move |to| -to.x - width / 2.0));
            handle((0.0, -height), &H, Box::new(|to| -to.y));
        }
    }
}
