//! Common two-ports over frequency: their four S-parameters, and what kind of network each is.

use std::rc::Rc;

use physics::{
    TwoPort,
    network::{Device, Matrix, Network, Parameters, Properties, Term},
};

use crate::{
    Spec,
    prelude::*,
    shared::{Format, Line, Screen, TERMS, brief_polar, device, legend, reference_note, report_term, term_name},
};

static F: Param<f64> =
    Param::real("f", text("Marker", "マーカー"), Unit::HERTZ, 1.2e9).slider(0.0, 3e9).limits(0.0, 1e11);
static Z0: Param<f64> =
    Param::real("z0", text("Reference $Z_0$", "基準 $Z_0$"), Unit::OHM, 50.0).slider(10.0, 200.0).limits(0.1, 1e4);
static STOP: Param<f64> = Param::real("stop", text("Sweep up to", "掃引の上限"), Unit::HERTZ, 3e9)
    .log_slider(1e8, 3e10)
    .limits(1e3, 1e11)
    .rare();
static PARAMS: [&Spec; 20] = device::params(&[&device::DEVICE.spec], &[&F.spec, &Z0.spec, &STOP.spec]);

pub(crate) static FIGURE: Figure = Figure {
    name: "two-port",
    title: text("Common two-ports, swept", "いろいろな2端子対回路"),
    params: &PARAMS,
    parts: &[
        FigurePart::panel("magnitude", text("Magnitude", "大きさ")),
        FigurePart::strip("key", text("Key and properties", "凡例と性質"), 80.0, "magnitude"),
        FigurePart::panel("phase", text("Phase", "位相")),
        FigurePart::panel("chart", text("Smith chart", "スミスチャート")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 118.0, "circuit"),
    ],
    readouts: &["s11", "s21", "s12", "s22"],
    height: Height { wide: 440.0, narrow: 300.0 },
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// How far the scale goes below 0 dB, or below the highest trace if that is lower: a stopband has no bottom.
const DEPTH: f64 = 52.0;

struct Model {
    device: Option<Device>,
    /// The device at the marker, unless it oscillates: as a matrix, and as a sweep of one point.
    s: Option<TwoPort>,
    marked: Option<Network>,
    sweep: Option<Rc<Network>>,
}

fn model(state: &State) -> Model {
    let (device, f, z0) = (device::chosen(state), state.get(&F), state.get(&Z0));
    let (s, marked) = device.map_or((None, None), |device| (device.s(f, z0), device.sweep([f], z0)));
    Model { device, s, marked, sweep: state.memo(sweep) }
}

fn sweep(state: &State) -> Option<Rc<Network>> {
    let device = device::chosen(state)?;
    device.sweep(device.smooth_frequencies(state.get(&STOP)), state.get(&Z0)).map(Rc::new)
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, z0, s) = (state.lang, state.get(&Z0), model.s);
    let values = s.map(|s| [s.s11, s.s21, s.s12, s.s22]);
    for (index, (name, term)) in TERMS.into_iter().enumerate() {
        let value = values.map(|values| values[index]);
        let readout = report_term(report, name, term, value);
        readout.shown_as(value.map(brief_polar).unwrap_or_default()).note(&reference_note(lang, z0));
    }
    let f = show::quantity(state.get(&F), Unit::HERTZ);
    report.describe("%1, at %2.", "%1、周波数 %2。", &[device::name(state), &f]);
    let Some(s) = s else {
        return report.notice("Between these terminations it would oscillate.", "この終端条件では発振します。", &[]);
    };
    report.describe(
        "S11 is %1, and S21 is %2.",
        "S11 は %1、S21 は %2 です。",
        &[&show::polar(s.s11), &show::polar(s.s21)],
    );
    for (name, holds) in verdicts(lang, s) {
        report.describe(
            "%1: %2.",
            "%1：%2。",
            &[name, if holds { lang.pick("yes", "はい") } else { lang.pick("no", "いいえ") }],
        );
    }
    let [reflected, passed] = s.powers_out();
    report.equation(r"\reflected{|S_{11}|^2}+\total{|S_{21}|^2}", &[]);
    report.equation("=%1+%2=%3", &[&show::number(reflected), &show::number(passed), &show::number(reflected + passed)]);
    report.below.fold(&lang.say("Z, Y and ABCD at %1", "%1 での Z・Y・ABCD 行列", &[&f]), false, |panel| {
        other_matrices(panel, lang, s, z0);
    });
}

fn verdicts(lang: Lang, s: TwoPort) -> [(&'static str, bool); 3] {
    let Properties { reciprocal, lossless, passive } = Properties::of(&s.into(), Properties::EXACT);
    [
        (lang.pick("Reciprocal", "相反"), reciprocal),
        (lang.pick("Lossless", "無損失"), lossless),
        (lang.pick("Passive", "受動"), passive),
    ]
}

/// A table of the same network in other parameters, as far as it has them.
fn other_matrices(panel: &mut Panel, lang: Lang, s: TwoPort, z0: f64) {
    let other = |parameters: Parameters| parameters.of(&s.into(), &[z0; 2]);
    let matrices: [(Option<Matrix>, [Unit; 4]); 3] = [
        (other(Parameters::Z), [Unit::OHM; 4]),
        (other(Parameters::Y), [Unit::SIEMENS; 4]),
        (s.abcd(z0), [Unit::NONE, Unit::OHM, Unit::SIEMENS, Unit::NONE]),
    ];
    let row = |(entry, name): (usize, &str)| {
        Panel::of(|row| {
            row.text(Tone::Aside, name);
            for (matrix, units) in &matrices {
                let value = matrix.as_ref().map(|matrix| show::complex(matrix.entries()[entry], units[entry]));
                row.text(Tone::Plain, value.as_deref().unwrap_or(lang.pick("none", "存在しない")));
            }
        })
    };
    let rows = ["11, A", "12, B", "21, C", "22, D"].into_iter().enumerate().map(row).collect();
    panel.table(&[lang.pick("Entry", "要素"), "Z", "Y", "ABCD"], rows);
}

/// The traces of `network`. Where two are the same all over `sweep`, one line stands for both.
fn lines<'a>(network: &'a Network, sweep: &Network) -> Vec<Line<'a>> {
    let mut lines = Vec::new();
    for terms in [[Term::S11, Term::S22], [Term::S21, Term::S12]] {
        let ([Some(first), Some(second)], [Some(one), Some(other)]) =
            (terms.map(|term| network.trace(term)), terms.map(|term| sweep.trace(term)))
        else {
            continue;
        };
        if one.values().zip(other.values()).all(|(one, other)| (one - other).norm() < Properties::EXACT) {
            lines.push(Line { name: terms.map(term_name).join(" = "), ..Line::of(first) });
        } else {
            lines.extend([first, second].map(Line::of));
        }
    }
    lines
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let Some(device) = model.device else { return };
    let (above, below) = (["circuit", "key"], ["magnitude", "phase", "chart"]);
    let (top, plots) = stage.above(stage.area(), if stage.narrow() { 80.0 } else { 118.0 }, &above, &below);
    let (circuit, key) = stage.beside(top, 0.61, &["circuit"], &["key"]);
    let (sweeps, chart) = stage.beside(plots, 0.61, &below[..2], &["chart"]);
    if stage.shows("circuit") {
        draw_circuit(stage, circuit, device);
    }
    let (Some(sweep), Some(marked), Some(s)) = (&model.sweep, &model.marked, model.s) else {
        return;
    };
    if stage.shows("key") {
        let key = Rect::new(key.left + 8.0, key.top.max(key.bottom - 104.0), key.right, key.bottom);
        let (verdicts, key) = key.split_top(28.0);
        legend(stage, key, Format::Decibels, &lines(marked, sweep), state.get(&F));
        draw_verdicts(stage, verdicts, s);
    }
    draw_sweeps(state, stage, sweeps, sweep, marked);
    if stage.shows("chart") {
        draw_chart(stage, chart, sweep, marked);
    }
}

/// The magnitudes over the phases.
fn draw_sweeps(state: &State, stage: &mut Stage, area: Rect, sweep: &Network, marked: &Network) {
    let (f, span, marked_lines) = (state.get(&F), (0.0, state.get(&STOP)), lines(marked, sweep));
    let (magnitude, phase) = stage.above(area, area.height() * 0.51, &["magnitude"], &["phase"]);
    // A slide has room for one sweep only. The chart still shows the phase.
    let has_phase = stage.shows("phase") && (phase.height() >= 120.0 || !stage.shows("magnitude"));
    if stage.shows("magnitude") {
        let mut decibels = Screen::new(Format::Decibels, span, &lines(sweep, sweep));
        let (bottom, top) = decibels.range;
        decibels.range = (bottom.max(top.min(0.0) - DEPTH).min(-12.0), top.max(0.0) + 2.0);
        let plot = if has_phase { decibels.draw_above(stage, magnitude) } else { decibels.draw(stage, area) };
        decibels.marker(stage, plot, &marked_lines, f, &F);
        for line in marked_lines.iter().filter(|_| marked_lines.len() <= 2) {
            if let Some(at) = decibels.place(line, f) {
                plot.label(stage, at, &line.name, line.pen.ink());
            }
        }
    }
    if has_phase {
        let degrees = Screen::new(Format::Phase, span, &lines(sweep, sweep));
        let plot = degrees.draw(stage, phase);
        degrees.mark(stage, plot, &marked_lines, f);
    }
}

/// The Smith chart. A gain would lie outside it, so S₂₁ is then shrunk by a round factor, as data sheets do.
fn draw_chart(scene: &mut Scene, area: Rect, sweep: &Network, marked: &Network) {
    let peak = sweep.trace(Term::S21).and_then(|trace| Some(trace.value(trace.overshoot()?).norm()));
    let factor = peak.map_or(1.0, Axis::ceiling);
    let shrink = |network: &Network| {
        let point = |&f: &f64| network.two_port_at(f).map(|s| (f, TwoPort { s21: s.s21 / factor, ..s }));
        Network::from_two_ports(network.references()[0], network.frequencies().iter().filter_map(point))
    };
    let (Some(sweep), Some(marked)) = (shrink(sweep), shrink(marked)) else { return };
    let (mut curves, dots, f) = (lines(&sweep, &sweep), lines(&marked, &sweep), marked.span().0);
    let name = fill("$S_{21}$ ÷ %1", &[&show::number(factor)]);
    let shrunk = curves.iter().position(|line| factor > 1.0 && line.trace.term() == Term::S21);
    if let Some(index) = shrunk {
        curves[index].name.clone_from(&name);
    }
    let screen = Screen::new(Format::Smith, sweep.span(), &curves);
    let plane = screen.draw(scene, area.split_top(area.height() - 16.0).0);
    screen.mark(scene, plane, &dots, f);
    let mut caption = reference_note(scene.lang, sweep.references()[0]);
    if shrunk.is_some() {
        caption = scene.lang.say("%1; shows %2", "%1、%2 を表示", &[&caption, &name]);
    }
    scene.text(plane.area.at(0.5, 1.0) + pt(0.0, 7.0), &caption, Ink::Muted.font().small());
}

fn draw_circuit(scene: &mut Scene, area: Rect, device: Device) {
    let span = Rect::around(area.centre() + pt(0.0, 2.0), (area.width() - 56.0).min(400.0), 40.0);
    device::draw(scene, span, device, true);
    for (edge, number, side) in [(0.0, "1", -14.0), (1.0, "2", 14.0)] {
        schematic::terminal(scene, span.at(edge, 0.0), WIRE);
        schematic::terminal(scene, span.at(edge, 1.0), WIRE);
        scene.text(span.at(edge, 0.5) + pt(side, 0.0), number, Ink::Text.font().bold());
    }
}

/// Each property with a tick or a cross.
fn draw_verdicts(scene: &mut Scene, area: Rect, s: TwoPort) {
    let mut at = area.at(0.0, 0.0) + pt(9.0, 13.0);
    for (name, holds) in verdicts(scene.lang, s) {
        let ink = if holds { Ink::Text } else { Ink::Muted };
        let tick: &[(f64, f64)] = &[(-4.5, 0.5), (-1.5, 4.0), (4.5, -4.5)];
        let cross: &[(f64, f64)] = &[(-4.0, -4.0), (4.0, 4.0), (0.0, 0.0), (4.0, -4.0), (-4.0, 4.0)];
        let (mark, pen) = if holds { (tick, Ink::Current.pen().width(2.5)) } else { (cross, Ink::Accent.pen()) };
        scene.layer(Layer::Result, |scene| {
            scene.path(&mark.iter().map(|&point| at + point.into()).collect::<Vec<_>>(), pen);
        });
        scene.text(at + pt(10.0, 0.0), name, ink.font().small().left());
        at.x += plot::text_width(name, ink.font().small()) + 26.0;
    }
}
