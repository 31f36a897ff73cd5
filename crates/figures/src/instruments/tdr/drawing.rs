//! The cable, its echoes under it, and the sweep that they came from.

use physics::vna::{
    Cable, Fault, FaultyCable,
    tdr::{self, Dc},
};

use super::{
    AXIS, MARKER, Response,
    model::{Model, Reading, Spectrum},
    subject::{self, DISTANCE, SOURCE, Source},
};
use crate::{
    prelude::*,
    shared::{draw_blank, symbol},
};

pub(super) fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (cable, whole) = (model.cable, stage.area());
    let reading = match &model.reading {
        Ok(reading) => reading,
        Err(why) => return draw_blank(stage, whole, why),
    };
    let (along, spectrum) = stage.beside(whole, 0.7, &["cable", "response"], &["sweep"]);
    let cable = cable.filter(|_| stage.shows("cable"));
    let (strip, graph) = stage.above(along, if cable.is_some() { 70.0 } else { 0.0 }, &["cable"], &["response"]);
    let scale = if state.choice(&AXIS) { model.speed } else { 1.0 };
    let plot = draw_response(state, stage, graph, reading, model.speed, scale);
    if let Some(cable) = cable {
        draw_cable(state, stage, strip, plot, cable, model.is_secret, scale);
    }
    if stage.shows("sweep") {
        // Its title stands above it: beside the cable if there is one.
        draw_spectrum(stage, Rect { top: graph.top.max(spectrum.top + 20.0), ..spectrum }, &reading.spectrum);
    }
}

fn draw_spectrum(scene: &mut Scene, area: Rect, spectrum: &Spectrum) {
    let title = scene.lang.say("The same %1, as swept", "同じ %1 の周波数特性", &[&spectrum.name]);
    scene.text(pt(area.left + 4.0, area.top - 10.0), &title, Ink::Muted.font().small().left());
    spectrum.screen.draw(scene, area);
}

/// `speed` turns a round trip into metres, and `scale` into the axis's unit.
fn draw_response(state: &State, stage: &mut Stage, area: Rect, reading: &Reading, speed: f64, scale: f64) -> Plot {
    let Reading { echoes, profile, .. } = reading;
    let (lang, transform, z0) = (state.lang, &echoes.transform, echoes.reference());
    let (response, first, last) = (profile.response, profile.first, profile.last);
    let peak = profile.points.iter().fold(0.0, |peak: f64, point| peak.max(point.y.abs()));
    let (name, top) = match response {
        Response::Impedance => {
            (lang.pick("Impedance $Z$", "インピーダンス $Z$"), Axis::ceiling((1.2 * peak).min(3.0 * z0)))
        }
        Response::Step => {
            (lang.pick("Step response $ρ$", "ステップ応答 $ρ$"), 1.15 * Axis::ceiling(peak.max(0.05) / 1.1))
        }
        Response::Impulse if transform.dc == Dc::Unknown => {
            (lang.pick("Size of the echo", "反射の大きさ"), 1.15 * Axis::ceiling(peak.max(0.05) / 1.1))
        }
        Response::Impulse => {
            (lang.pick("Impulse response", "インパルス応答"), 1.15 * Axis::ceiling(peak.max(0.05) / 1.1))
        }
    };
    let is_positive = response == Response::Impedance || transform.dc == Dc::Unknown;
    let unit = if response == Response::Impedance { Unit::OHM } else { Unit::NONE };
    let across = if state.choice(&AXIS) {
        Axis::linear(
            lang.pick("Distance from the port, $d$", "ポートからの距離 $d$"),
            Unit::METRE,
            first * scale,
            last * scale,
        )
    } else {
        Axis::linear(lang.pick("Round-trip time $t$", "往復時間 $t$"), Unit::SECOND, first, last)
    };
    let plot =
        stage.plot("response", area, &across, &Axis::linear(name, unit, if is_positive { 0.0 } else { -top }, top));
    if !stage.shows("response") {
        return plot;
    }
    if response == Response::Impedance {
        plot.horizontal(stage, z0, Ink::Axis.pen().thin().dashed());
    }
    let points = profile.points.iter().map(|point| pt(point.x * scale, point.y)).collect();
    plot.curve(stage, Series::new(name, Ink::Reflected.pen().width(2.5)), points);

    let (time, metres) = (reading.time, speed / scale);
    plot.vertical(stage, time * scale, Ink::Accent.pen().thin());
    plot.dot(stage, (time * scale, reading.height), Ink::Reflected);
    let moved = move |state: &mut State, to: Point| state.set(&MARKER, show::round(plot.value(to).x * metres, 4));
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    stage.handle(pt(plot.x(time * scale), plot.area.top + 10.0), Ink::Accent, lang.pick("Marker", "マーカー"), moved);
    plot
}

/// The cable, with each point of it over the time at which its echo returns.
fn draw_cable(
    state: &State,
    stage: &mut Stage,
    strip: Rect,
    plot: Plot,
    cable: FaultyCable,
    is_secret: bool,
    scale: f64,
) {
    let lang = state.lang;
    let per_metre = scale / tdr::metres_per_second(Cable::VELOCITY_FACTOR);
    let x = |metres: f64| plot.x(metres * per_metre).min(plot.area.right);
    let span = Rect::new(x(0.0), strip.top + 28.0, x(cable.cable.length), strip.top + 62.0);
    schematic::line(stage, span, WIRE);
    let source = span.left - 30.0;
    let load = span.right + 10.0;
    schematic::part(stage, pt(source, span.top), span.at(0.0, 0.0), Part::Resistor, WIRE);
    stage.label(pt(span.left - 15.0, span.top - 4.0), "$Z_0$", Ink::Text.font().small());
    for (from, y) in [(span.left, span.top), (source, span.bottom)] {
        stage.line(pt(from, y), pt(load, y), WIRE);
    }
    schematic::part(stage, pt(source, span.top), pt(source, span.bottom), Part::Step, WIRE);
    schematic::part(stage, pt(load, span.top), pt(load, span.bottom), symbol(cable.end), WIRE);
    if is_secret {
        return stage.text(span.centre(), lang.pick("Where is the fault?", "故障はどこでしょう"), Ink::Muted.font());
    }
    let (from, to) = cable.span();
    let (at, pen) = (x(from), Ink::Extra.pen());
    let damage = Rect { left: at, right: x(to), ..span };
    let (is_series, part) = match cable.fault {
        Fault::None => return,
        Fault::Section => (false, None),
        Fault::Crushed => (false, Some(Part::Capacitor)),
        Fault::Wet => (false, Some(Part::Resistor)),
        Fault::Shorted => (false, Some(Part::Wire)),
        Fault::Frayed => (true, Some(Part::Inductor)),
        Fault::Corroded => (true, Some(Part::Resistor)),
        Fault::Cut => (true, Some(Part::Open)),
    };
    match part {
        None => {
            schematic::line(stage, damage, pen);
            stage.fill(&damage.corners(), pen.alpha(0.2));
        }
        Some(part) if is_series => {
            let ends = [-1.0, 1.0].map(|side| pt(at + side * if part == Part::Open { 7.0 } else { 17.0 }, span.top));
            stage.line(ends[0], ends[1], Ink::Paper.pen().width(5.0));
            schematic::part(stage, ends[0], ends[1], part, pen);
        }
        Some(part) => schematic::part(stage, damage.at(0.0, 0.0), damage.at(0.0, 1.0), part, pen),
    }
    let name = if part.is_none() {
        show::quantity(cable.section_impedance, Unit::OHM)
    } else {
        subject::name(cable.fault).of(lang).into()
    };
    stage.text(pt(damage.centre().x, strip.top + 11.0), &name, Ink::Extra.font().small());
    if state.choice(&SOURCE) == Source::Cable {
        let moved = move |state: &mut State, to: Point| {
            state.set(&DISTANCE, show::round((plot.value(to).x / per_metre).min(cable.cable.length), 3));
        };
        stage.handle(pt(at, span.bottom), Ink::Extra, lang.pick("Fault", "故障"), moved);
    }
}
