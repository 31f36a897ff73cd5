//! The inside of an analyzer: where the signal goes, and how three phasors become S-parameters.

use physics::{
    TwoPort, level,
    network::{Device, Term},
    vna::{Port, Receivers, source_wave},
};

use super::signal_paths;
use crate::{
    prelude::*,
    shared::{PORTS, brief_polar, frequency_axis, reference_note, report_term, term_name, term_pen},
};

const STEP: f64 = 50e6;
const POINTS: u32 = 40;
const TOP: f64 = STEP * POINTS as f64;

static PORT: Param<Port> =
    Param::choice("port", text("Switches: the source drives", "スイッチ：信号源の接続先"), &PORTS);
static DEVICE: Param<&[Device]> = Param::choice(
    "device",
    text("Device", "被測定物"),
    &[
        (
            "filter",
            text("Filter + attenuator", "フィルタと減衰器"),
            &[Device::LowPass { cutoff: 1e9, order: 3 }, Device::Attenuator { loss: 3.0 }],
        ),
        ("amplifier", text("Amplifier", "増幅器"), &[Device::Amplifier { gain: 6.0, bandwidth: 1e9 }]),
    ],
);
static F: Param<f64> = Param::real("f", text("Frequency", "周波数"), Unit::HERTZ, 1e9)
    .slider(STEP, TOP)
    .limits(STEP, TOP)
    .when(|state| !state.get(&SWEEP));
static SWEEP: Param<bool> = Param::flag("sweep", text("Sweep by itself", "自動で掃引"), false);

pub(crate) static FIGURE: Figure = Figure {
    name: "block-diagram",
    title: text("Inside a network analyzer", "ネットワークアナライザの内部"),
    params: &[&PORT.spec, &DEVICE.spec, &SWEEP.spec, &F.spec],
    parts: &[FigurePart::panel("inside", text("Inside", "内部")), FigurePart::panel("screen", text("Screen", "画面"))],
    readouts: &["s11", "s21", "s22", "s12"],
    height: Height { wide: 410.0, narrow: 360.0 },
    clock: Some(Clock { seconds: 16.0, steps: POINTS, start: 0.4875 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// What the receivers read at one frequency.
#[derive(Clone, Copy)]
struct Reading {
    frequency: f64,
    receivers: Receivers,
}

struct Model {
    port: Port,
    /// At the frequency that the reader set.
    chosen: Reading,
    /// At each of the [`POINTS`].
    sweep: Vec<Reading>,
}

fn model(state: &State) -> Model {
    let (port, devices) = (state.choice(&PORT), state.choice(&DEVICE));
    let read = |frequency| {
        let device = Device::chain(devices, frequency, Device::DESIGN_IMPEDANCE).unwrap_or(TwoPort::THRU);
        Reading { frequency, receivers: Receivers::ideal(device, port, source_wave(frequency)) }
    };
    Model {
        port,
        chosen: read(state.get(&F)),
        sweep: (1..=POINTS).map(|point| read(f64::from(point) * STEP)).collect(),
    }
}

/// The readout's name and the term of the reflection and of the transmission.
fn terms(port: Port) -> [(&'static str, Term); 2] {
    match port {
        Port::One => [("s11", Term::S11), ("s21", Term::S21)],
        Port::Two => [("s22", Term::S22), ("s12", Term::S12)],
    }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, port, frequency) = (state.lang, model.port, model.chosen.frequency);
    let [near, far] = if port == Port::One { ["1", "2"] } else { ["2", "1"] };
    report.describe(
        "The switches put the source on port %1 and the termination on port %2.",
        "スイッチは信号源をポート%1に、終端をポート%2につないでいます。",
        &[near, far],
    );
    let read = model.chosen.receivers;
    let (reflection, transmission) = read.ratios();
    let ratios = [(reflection, read.reflected, r"\reflected{A}"), (transmission, read.transmitted, r"\total{B}")];
    for ((name, term), (ratio, wave, receiver)) in terms(port).into_iter().zip(ratios) {
        let formula = [term_name(term).trim_matches('$'), r"=\frac{", receiver, r"}{\incident{R}}"].concat();
        if state.get(&SWEEP) {
            report.equation(&formula, &[]);
            continue;
        }
        let values = [wave, read.reference].map(show::polar);
        report.equation(&(formula + r"=\frac{%1}{%2}"), &[&values[0], &values[1]]);
        let readout = report_term(report, name, term, Some(ratio));
        readout.shown_as(brief_polar(ratio)).note(&reference_note(lang, Device::DESIGN_IMPEDANCE));
    }
    if state.get(&SWEEP) {
        return;
    }
    report.describe(
        "At %1 the reflected wave is %2 times the reference, and the transmitted wave %3 times.",
        "%1 では、反射波は基準の %2 倍、透過波は %3 倍です。",
        &[
            &show::quantity(frequency, Unit::HERTZ),
            &show::number(reflection.norm()),
            &show::number(transmission.norm()),
        ],
    );
    report.side.row(lang.pick("Sweep", "掃引"), |row| {
        let next = move |state: &mut State| state.set(&F, ((frequency / STEP).floor() + 1.0) * STEP);
        row.button(
            Button::new("next", lang.pick("Next frequency", "次の周波数へ"), next)
                .primary(true)
                .enabled(frequency < TOP),
        );
        row.button(Button::new("restart", lang.pick("Start again", "はじめから"), |state| state.set(&F, STEP)));
    });
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (port, point) = (model.port, ((state.time * f64::from(POINTS)) as u32).min(POINTS - 1));
    let now = if state.get(&SWEEP) { model.sweep[point as usize] } else { model.chosen };
    let (inside, screen) = stage.beside(stage.area(), 0.56, &["inside"], &["screen"]);
    let full_scale = model.sweep[0].receivers.ratios().1.norm().max(1.0);
    if stage.shows("inside") {
        for switch in signal_paths::draw(
            stage,
            Rect::around(inside.centre(), inside.width().min(1.3 * inside.height()), inside.height()),
            port,
            now.receivers,
            full_scale,
            state.time,
        ) {
            let other = if port == Port::One { Port::Two } else { Port::One };
            let label = state.lang.pick("Throw the switches", "スイッチを切り替える");
            stage.button(switch, label, move |state| state.choose(&PORT, other));
        }
    }
    if stage.shows("screen") {
        draw_trace(state, stage, screen, model, now);
    }
}

/// The points measured so far.
fn draw_trace(state: &State, stage: &mut Stage, area: Rect, model: &Model, now: Reading) {
    let (lang, frequency) = (state.lang, now.frequency);
    let hertz = frequency_axis(lang, (0.0, TOP));
    let plot = Plot::new(stage, area, &hertz, &Axis::linear(lang.pick("Ratio", "比"), Unit::DB, -40.0, 10.0));
    let done = model.sweep.iter().take_while(|read| read.frequency < frequency).chain([&now]);
    let ratios: Vec<_> = done.map(|read| (read.frequency, <[Complex; 2]>::from(read.receivers.ratios()))).collect();
    let terms = terms(model.port).map(|(_, term)| term);
    let (labels, [reflection, transmission]) =
        (terms.map(term_name), terms.map(|term| term_pen(term).ink().pen().thin()));
    let pens = [reflection.dashed(), transmission];
    plot.legend(stage, &[(&labels[0], pens[0].width(2.0)), (&labels[1], pens[1].width(2.0))]);
    plot.vertical(stage, frequency, Ink::Accent.pen().thin());
    for (index, pen) in pens.into_iter().enumerate() {
        let points: Vec<_> = ratios.iter().map(|(f, pair)| pt(*f, level::amplitude_db(pair[index].norm()))).collect();
        for at in points.iter().map(|point| plot.pixel(*point)).filter(|at| plot.area.contains(*at)) {
            stage.layer(Layer::Result, |scene| scene.disc(at, 2.25, pen));
        }
        plot.dot(stage, points.last().copied().unwrap_or(Point::GAP), pen.ink());
        plot.curve(stage, Series::new(&labels[index], pen), points);
    }
    if !state.get(&SWEEP) {
        let moved = move |state: &mut State, to: Point| state.drag(&F, plot.value(to).x);
        stage.handle(pt(plot.x(frequency), plot.area.top + 10.0), Ink::Accent, lang.pick("Frequency", "周波数"), moved);
        stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    }
}
