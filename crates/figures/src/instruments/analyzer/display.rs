//! The analyzer's screen: up to four traces with their overlays and markers, or the error terms.

use physics::{
    level,
    network::Term,
    vna::{Calibration, Connection, ErrorTerms, Method, Port},
};

use super::{
    model::Measurement,
    procedure, puzzles, settings,
    specimen::{DEVICE, Specimen},
};
use crate::{
    Spec,
    prelude::*,
    shared::{FORMATS, Format, Line, Screen, frequency_axis, port_number, term_name, term_pen},
};

static TERMS: [(&str, Text, Option<Term>); 5] = [
    ("off", text("Off", "オフ"), None),
    ("s11", text("S₁₁", "S₁₁"), Some(Term::S11)),
    ("s21", text("S₂₁", "S₂₁"), Some(Term::S21)),
    ("s12", text("S₁₂", "S₁₂"), Some(Term::S12)),
    ("s22", text("S₂₂", "S₂₂"), Some(Term::S22)),
];

const fn trace(name: &'static str, label: Text, first: usize) -> Param<Option<Term>> {
    Param::choice(name, label, &TERMS).starting_at(first).in_panel()
}

const fn format(name: &'static str, label: Text, first: Format) -> Param<Format> {
    Param::choice(name, label, &FORMATS).starting_at(first as usize).in_panel()
}

const fn marker(name: &'static str, label: Text, default: f64) -> Param<f64> {
    Param::real(name, label, Unit::HERTZ, default).limits(0.0, 1e12).in_panel()
}

pub(super) static TRACES: [(Param<Option<Term>>, Param<Format>); 4] = [
    (
        trace("trace1", text("Trace 1", "トレース1"), 2),
        format("format1", text("Format 1", "表示形式1"), Format::Decibels),
    ),
    (trace("trace2", text("Trace 2", "トレース2"), 1), format("format2", text("Format 2", "表示形式2"), Format::Smith)),
    (
        trace("trace3", text("Trace 3", "トレース3"), 0),
        format("format3", text("Format 3", "表示形式3"), Format::Decibels),
    ),
    (
        trace("trace4", text("Trace 4", "トレース4"), 0),
        format("format4", text("Format 4", "表示形式4"), Format::Decibels),
    ),
];
pub(super) static TRUTH: Param<bool> =
    Param::flag("truth", text("Overlay the truth", "真の値を重ねる"), true).in_panel();
pub(super) static RAW: Param<bool> =
    Param::flag("raw", text("Overlay the raw trace", "補正前のトレースを重ねる"), false).in_panel();
pub(super) static ERRORS: Param<bool> =
    Param::flag("errors", text("Show the error terms instead", "代わりに誤差項を表示"), false).in_panel();
pub(super) static F: Param<f64> = marker("f", text("Marker", "マーカー"), 1e9);
pub(super) static F2: Param<f64> = marker("f2", text("Second marker", "2つ目のマーカー"), 2e9);
pub(super) static DELTA: Param<bool> = Param::flag("delta", text("Second marker", "2つ目のマーカー"), false).in_panel();

const TRUE: Pen = Ink::Muted.pen().width(1.5).dashed();
const UNCORRECTED: Pen = Ink::Extra.pen().thin().alpha(0.75);

/// The traces that are on.
pub(super) fn traces(state: &State) -> Vec<(Term, Format)> {
    TRACES.iter().filter_map(|(term, format)| Some((state.choice(term)?, state.choice(format)))).collect()
}

/// A marker's frequency, kept on the sweep.
pub(super) fn marked(state: &State, marker: &Param<f64>, measurement: &Measurement) -> f64 {
    measurement.shown.frequencies()[measurement.shown.nearest(state.get(marker))]
}

/// Whether the reader may see the truth: not of a mystery box.
pub(super) fn is_open(state: &State) -> bool {
    state.choice(&DEVICE) != Specimen::Mystery || procedure::hookup(state).connection != Connection::Device
}

pub(super) fn controls(state: &State, panel: &mut Panel) {
    let lang = state.lang;
    let row = |specs: [&'static Spec; 2]| Panel::of(|row| specs.into_iter().for_each(|spec| row.param(state, spec)));
    let rows = TRACES.iter().map(|(term, format)| row([&term.spec, &format.spec])).collect();
    panel.table(&[lang.pick("Trace", "トレース"), lang.pick("Format", "表示形式")], rows);
}

/// `count` panes in `area`: two abreast, or stacked on a phone.
fn panes(scene: &Scene, area: Rect, count: usize) -> Vec<Rect> {
    let columns = if count < 2 || (scene.narrow() && count == 2) { 1 } else { 2 };
    let (width, height) = (area.width() / columns as f64, area.height() / count.div_ceil(columns) as f64);
    let centre =
        |k: usize| area.at(0.0, 0.0) + pt(width * ((k % columns) as f64 + 0.5), height * ((k / columns) as f64 + 0.5));
    (0..count).map(|k| Rect::around(centre(k), width, height)).collect()
}

pub(super) fn draw_traces(state: &State, stage: &mut Stage, area: Rect, measurement: &Measurement) {
    let (lang, traces) = (state.lang, traces(state));
    let mut overlays = Vec::new();
    if state.get(&RAW) && measurement.raw != measurement.shown {
        overlays.push((lang.pick("raw", "補正前"), UNCORRECTED, &measurement.raw));
    }
    if state.get(&TRUTH) && is_open(state) {
        overlays.push((lang.pick("true", "真の値"), TRUE, &measurement.truth));
    }
    let (top, area) = area.split_top(20.0);
    let (status, ink) = match measurement.method {
        None => (lang.pick("Not corrected", "補正なし"), Ink::Extra),
        Some(Method::TwoPort) => (lang.pick("Corrected", "補正あり"), Ink::Current),
        Some(_) => (lang.pick("Only $S_{11}$ corrected", "$S_{11}$ のみ補正"), Ink::Current),
    };
    stage.text(top.at(0.0, 0.5) + pt(4.0, 0.0), status, ink.font().bold().left());
    stage.legend(
        top.at(1.0, 0.5) - pt(8.0, 0.0),
        &overlays.iter().map(|overlay| (overlay.0, overlay.1)).collect::<Vec<_>>(),
    );
    for (pane, (term, format)) in panes(stage, area, traces.len()).into_iter().zip(traces) {
        let shown = (term_name(term), term_pen(term).ink().pen(), &measurement.shown);
        let overlaid = overlays.iter().map(|&(name, pen, network)| ([&shown.0, " ", name].concat(), pen, network));
        let lines = [shown.clone()].into_iter().chain(overlaid);
        let lines: Vec<_> =
            lines.filter_map(|(name, pen, network)| Some(Line { name, pen, trace: network.trace(term)? })).collect();
        draw_pane(state, stage, pane, format, &lines, measurement);
    }
}

/// One trace with its overlays, under what the marker reads on it.
fn draw_pane(
    state: &State,
    stage: &mut Stage,
    pane: Rect,
    format: Format,
    lines: &[Line<'_>],
    measurement: &Measurement,
) {
    let (Some(shown), sweep) = (lines.first(), settings::sweep(state)) else { return };
    // The name and the reading go beside the chart, or in line with the axis's name, where there is room.
    let has_room = if format == Format::Smith { pane.width() > pane.height() + 110.0 } else { pane.width() >= 330.0 };
    let rest = if has_room { pane } else { pane.split_top(20.0).1 };
    let is_inline = has_room && format != Format::Smith;
    let title = pane.at(0.0, 0.0) + pt(if is_inline { pane.width() - 170.0 } else { 4.0 }, 10.0);
    let (frequency, font) = (marked(state, &F, measurement), shown.pen.ink().font());
    stage.text(title, &shown.name, font.left());
    if !format.suits(shown.trace.term()) {
        let why = state.lang.pick("Only a reflection has this format.", "この表示形式は反射にだけ使えます。");
        stage.paragraph(rest.centre(), rest.width() - 24.0, why, Ink::Muted.font().small());
        return;
    }
    let reading = format.reading(shown.trace, measurement.shown.nearest(frequency));
    let is_beside = has_room && format == Format::Smith;
    let at = title + if is_beside { pt(0.0, 18.0) } else { pt(28.0, 0.0) };
    stage.layer(Layer::Result, |scene| scene.text(at, &reading, font.small().left()));
    let span = (sweep.start, sweep.stop);
    let mut screen = Screen::new(format, span, lines);
    if format == Format::Decibels {
        // A true null is far below the noise, and would squeeze what was measured.
        screen.range.0 = screen.range.0.max(Screen::new(format, span, &lines[..1]).range.0 - 10.0).min(-1.0);
        // With 0 dB in view, a floor of noise looks like a floor.
        screen.range.1 = screen.range.1.max(-0.04 * screen.range.0);
    }
    let plot = screen.draw(stage, if is_beside { rest.split_left(90.0).1 } else { rest });
    if format == Format::Smith && !is_open(state) {
        puzzles::draw_circles(stage, plot);
    }
    if state.get(&DELTA) {
        let second = marked(state, &F2, measurement);
        if let Some(value) = screen.place(shown, second) {
            plot.dot(stage, value, Ink::Accent);
            plot.label(stage, value, "2", Ink::Accent);
        }
    }
    screen.marker(stage, plot, lines, frequency, &F);
}

/// The terms that the calibration found, one pane for each direction.
pub(super) fn draw_errors(scene: &mut Scene, area: Rect, calibration: &Calibration) {
    type Error = (Text, fn(&ErrorTerms) -> Complex);
    const ALL: [Error; 6] = [
        (text("$E_D$ directivity", "$E_D$ 方向性"), |e| e.directivity),
        (text("$E_S$ source match", "$E_S$ ソースマッチ"), |e| e.source_match),
        (text("$E_R$ refl. tracking", "$E_R$ 反射トラッキング"), |e| e.reflection_tracking),
        (text("$E_L$ load match", "$E_L$ ロードマッチ"), |e| e.load_match),
        (text("$E_T$ trans. tracking", "$E_T$ 伝送トラッキング"), |e| e.transmission_tracking),
        (text("$E_X$ isolation", "$E_X$ アイソレーション"), |e| e.isolation),
    ];
    let (lang, frequencies, is_full) = (scene.lang, calibration.frequencies(), calibration.method() == Method::TwoPort);
    let (Some(&start), Some(&stop)) = (frequencies.first(), frequencies.last()) else { return };
    let errors = || ALL.iter().zip(Ink::SERIES).enumerate().take(if is_full { 6 } else { 3 });
    let pen = |index: usize, ink: Ink| if index < 3 { ink.pen() } else { ink.pen().dashed() };
    let columns = if scene.narrow() { 2 } else { 3 };
    let (key, area) = area.split_top(18.0 * (6 / columns) as f64 + 4.0);
    for (index, ((name, _), ink)) in errors() {
        let at =
            key.at((index % columns) as f64 / columns as f64, 0.0) + pt(4.0, 10.0 + 18.0 * (index / columns) as f64);
        scene.line(at, at + pt(14.0, 0.0), pen(index, ink));
        scene.text(at + pt(19.0, 0.0), name.of(lang), ink.font().small().left());
    }
    for (pane, port) in panes(scene, area, if is_full { 2 } else { 1 }).into_iter().zip([Port::One, Port::Two]) {
        let title = lang.say("Source on port %1", "ポート%1を駆動", &[port_number(port)]);
        let hertz = frequency_axis(lang, (start, stop));
        let plot =
            Plot::new(scene, pane, &hertz, &Axis::linear(&title, Unit::DB, if is_full { -70.0 } else { -50.0 }, 5.0));
        for (index, ((name, term), ink)) in errors() {
            let point = |(&f, terms)| pt(f, level::amplitude_db(term(terms).norm()));
            let points = frequencies.iter().zip(calibration.terms(port)).map(point).collect();
            plot.curve(scene, Series::new(name.of(lang), pen(index, ink)), points);
        }
    }
}
