//! A chain's circuit, its matrices, and its sweep.

use physics::{
    level::amplitude_db,
    matching::{Element, Kind, Part as Component, Placement},
    network::{Matrix, Term},
};

use super::{F, Model, REFERENCE, links::Link};
use crate::{
    prelude::*,
    shared::{frequency_axis, term_name, term_pen},
};

pub(super) const CIRCUIT_HEIGHT: f64 = 104.0;

pub(super) fn circuit(stage: &mut Stage, area: Rect, links: &[Link]) {
    let width = (area.width() - 24.0).min(120.0 * links.len().max(1) as f64);
    let rails = Rect::around(area.centre() + pt(0.0, 2.0), width, 40.0);
    stage.line(rails.at(0.0, 1.0), rails.at(1.0, 1.0), WIRE);
    if links.is_empty() {
        stage.line(rails.at(0.0, 0.0), rails.at(1.0, 0.0), WIRE);
    }
    for (index, &link) in links.iter().enumerate() {
        let [left, right] = [index, index + 1].map(|edge| rails.at(edge as f64 / links.len() as f64, 0.0).x);
        let cell = Rect { left, right, ..rails };
        draw_link(stage, cell, link);
        stage.text(cell.at(0.5, 0.0) - pt(0.0, 22.0), &fill("$F_%1$", &[&(index + 1).to_string()]), Ink::Muted.font());
        let (value, unit) = link.value();
        if !matches!(link, Link::File(_)) {
            stage.text(
                cell.at(0.5, 1.0) + pt(0.0, 18.0),
                &show::with_digits(value, unit, if cell.width() < 64.0 { 2 } else { 3 }),
                Ink::Text.font().small(),
            );
        }
    }
    for corner in rails.corners() {
        schematic::terminal(stage, corner, WIRE);
    }
}

fn draw_link(scene: &mut Scene, cell: Rect, link: Link) {
    let boxed = |scene: &mut Scene, name: &str| {
        scene.line(cell.at(0.0, 0.0), cell.at(1.0, 0.0), WIRE);
        scene.block(Rect::around(cell.centre(), (cell.width() - 8.0).min(60.0), 54.0), Ink::Wash.pen(), WIRE);
        scene.text(cell.centre(), name, Ink::Text.font().small());
    };
    let (placement, component) = match link {
        Link::Part(Element { kind: Kind::Branch(placement, component), .. }) => (placement, component),
        Link::Part(Element { kind: Kind::Line, z0, .. }) => {
            scene.line(cell.at(0.0, 0.0), cell.at(1.0, 0.0), WIRE);
            schematic::line(scene, Rect { left: cell.left + 5.0, right: cell.right - 5.0, ..cell }, WIRE);
            return scene.text(cell.centre(), &show::with_digits(z0, Unit::OHM, 3), Ink::Text.font().small());
        }
        Link::Part(_) => return boxed(scene, "$n$ : 1"),
        Link::Pad(_) => return boxed(scene, scene.lang.pick("Pad", "減衰")),
        Link::File(_) => return boxed(scene, ".s2p"),
    };
    let part = match component {
        Component::Inductor => Part::Inductor,
        Component::Capacitor => Part::Capacitor,
        Component::Resistor => Part::Resistor,
        Component::OpenStub | Component::ShortedStub => Part::Impedance,
    };
    if placement == Placement::Series {
        return schematic::part(scene, cell.at(0.0, 0.0), cell.at(1.0, 0.0), part, WIRE);
    }
    scene.line(cell.at(0.0, 0.0), cell.at(1.0, 0.0), WIRE);
    schematic::part(scene, cell.at(0.5, 0.0), cell.at(0.5, 1.0), part, WIRE);
    for down in [0.0, 1.0] {
        schematic::junction(scene, cell.at(0.5, down), WIRE);
    }
}

/// Each link's ABCD matrix, one under another, and their product.
pub(super) fn product(stage: &mut Stage, area: Rect, model: &Model) {
    let (lang, count) = (stage.lang, model.links.len() + 1);
    let pitch = (area.height() / count as f64).min(76.0);
    let width = (area.width() - 56.0).min(420.0);
    let matrices = model.each.iter().chain([&model.whole]).map(|s| s.and_then(|s| s.abcd(REFERENCE)));
    for (index, matrix) in matrices.enumerate() {
        let centre = area.centre() + pt(22.0, (index as f64 + 0.5 - count as f64 / 2.0) * pitch);
        let (frame, is_result) = (Rect::around(centre, width, (pitch - 5.0).min(56.0)), index + 1 == count);
        let ink = if is_result { Ink::Total } else { Ink::Text };
        let sign = if is_result {
            "=".into()
        } else {
            [if index == 0 { "" } else { "× " }, "$F_", &(index + 1).to_string(), "$"].concat()
        };
        stage.text(frame.at(0.0, 0.5) - pt(7.0, 0.0), &sign, ink.font().right());
        for (across, inward) in [(0.0, 5.0), (1.0, -5.0)] {
            let [top, bottom] = [0.0, 1.0].map(|down| frame.at(across, down));
            stage.path(&[top + pt(inward, 0.0), top, bottom, bottom + pt(inward, 0.0)], ink.pen().thin());
        }
        let font = if frame.height() > 44.0 && width > 320.0 { ink.font() } else { ink.font().small() };
        stage.layer(Layer::Result, |scene| match &matrix {
            Some(matrix) => entries(matrix)
                .into_iter()
                .zip([(0.25, 0.26), (0.72, 0.26), (0.25, 0.74), (0.72, 0.74)])
                .for_each(|(entry, at)| scene.text(frame.at(at.0, at.1), &entry, font)),
            None => scene.text(centre, lang.pick("none at this frequency", "この周波数では存在しません"), font),
        });
    }
}

fn entries(matrix: &Matrix) -> [String; 4] {
    [((0, 0), Unit::NONE), ((0, 1), Unit::OHM), ((1, 0), Unit::SIEMENS), ((1, 1), Unit::NONE)].map(|(at, unit)| {
        let value: Complex = matrix[at];
        let part = |part: f64| if part.abs() < (5e-4 * value.norm()).max(1e-12) { 0.0 } else { show::round(part, 3) };
        show::complex(Complex::new(part(value.re), part(value.im)), unit)
    })
}

pub(super) fn sweep(state: &State, stage: &mut Stage, area: Rect, model: &Model) {
    let (lang, swept) = (state.lang, &model.swept);
    let (forward, reflected) = (Term::S21, Term::S11);
    let shows_reflection = stage.shows("reflection");
    let levels =
        swept.transmission.iter().chain(&swept.bounds[0]).map(|point| point.y).filter(|level| level.is_finite());
    let (low, high) = levels
        .fold((if shows_reflection { -25.0 } else { -1.0 }, 0.0), |(low, high): (f64, f64), level| {
            (low.min(level), high.max(level))
        });
    let (low, high) = (-Axis::ceiling((-low * 1.05).min(100.0)), if high > 1e-6 { Axis::ceiling(high) } else { 0.0 });
    let y = Axis::linear(lang.pick("Magnitude", "大きさ"), Unit::DB, low, high - 0.03 * low);
    let plot = Plot::new(stage, area, &frequency_axis(lang, swept.span), &y);
    let names = [forward, reflected].map(term_name);
    let mut key = vec![(names[0].as_str(), term_pen(forward).thick())];
    if stage.shows("bounds") {
        let pen = Ink::Total.pen().thin().dashed();
        swept.bounds.iter().for_each(|bound| plot.path(stage, bound, pen));
    }
    if shows_reflection {
        key.push((&names[1], term_pen(reflected)));
        plot.curve(stage, Series::new(key[1].0, key[1].1), swept.reflection.clone());
    }
    plot.curve(stage, Series::new(key[0].0, key[0].1), swept.transmission.clone());
    plot.legend(stage, &key);
    let frequency = state.get(&F);
    let moved = move |state: &mut State, to: Point| state.set(&F, show::round(plot.value(plot.area.nearest(to)).x, 4));
    plot.vertical(stage, frequency, Ink::Accent.pen().thin());
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    let level = model.whole.map_or(low, |s| amplitude_db(s.s21.norm()).max(low));
    stage.handle(
        plot.area.nearest(plot.pixel((frequency, level))),
        Ink::Accent,
        lang.pick("Frequency", "周波数"),
        moved,
    );
}
