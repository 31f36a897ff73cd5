//! How a coupler picks out one direction, and what its leak does to a trace.

use physics::{
    level,
    vna::{Coupler, delayed},
};

use crate::{prelude::*, shared::frequency_axis};

const TOP: f64 = 2e9;

static DIRECTIVITY: Param<f64> =
    Param::real("directivity", text("Directivity", "方向性"), Unit::DB, 30.0).slider(10.0, 60.0).limits(3.0, 120.0);
static RETURN_LOSS: Param<f64> =
    Param::real("return-loss", text("Load’s return loss", "負荷のリターンロス"), Unit::DB, 20.0)
        .slider(0.0, 60.0)
        .limits(0.0, 120.0);
static DELAY: Param<f64> = Param::real("delay", text("Cable’s delay $τ$", "ケーブルの遅延 $τ$"), Unit::SECOND, 1e-9)
    .slider(0.0, 4e-9)
    .limits(0.0, 10e-9);
static F: Param<f64> =
    Param::real("f", text("Frequency", "周波数"), Unit::HERTZ, 0.9e9).slider(0.0, TOP).limits(0.0, TOP);

pub(crate) static FIGURE: Figure = Figure {
    name: "coupler",
    title: text("A directional coupler and its leak", "方向性結合器とその漏れ"),
    params: &[&DIRECTIVITY.spec, &RETURN_LOSS.spec, &DELAY.spec, &F.spec],
    presets: &[
        Preset::new("Open", "開放", "return-loss=0&directivity=30"),
        Preset::new("Fair load", "ふつうの負荷", "return-loss=20&directivity=30"),
        Preset::new("As large as the leak", "漏れと同じ大きさ", "return-loss=30&directivity=30"),
        Preset::new("Fine coupler", "高性能な結合器", "return-loss=20&directivity=50"),
    ],
    parts: &[
        FigurePart::panel("sweep", text("Reading", "測定値")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 150.0, "circuit"),
        FigurePart::panel("samples", text("Samples", "2つの成分")),
        FigurePart::panel("sum", text("Leak", "漏れ")),
    ],
    readouts: &["reading", "ripple", "leak"],
    height: Height { wide: 410.0, narrow: 250.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const LEAK: Pen = Ink::Incident.pen();
const ECHO: Pen = Ink::Reflected.pen();
const READING: Pen = Ink::Text.pen();

struct Model {
    coupler: Coupler,
    /// The load's |Γ|.
    magnitude: f64,
    /// At the chosen frequency: the load's reflection as it arrives at the coupler, and what is read for it.
    echo: Complex,
    reading: Reflection,
    /// The reading in dB against frequency.
    trace: Vec<Point>,
}

fn model(state: &State) -> Model {
    let (coupler, delay) = (Coupler { directivity: state.get(&DIRECTIVITY) }, state.get(&DELAY));
    let (magnitude, chosen) = (level::amplitude_ratio(-state.get(&RETURN_LOSS)), state.get(&F));
    let echo = |frequency| delayed(magnitude.into(), delay, frequency);
    let reading = |frequency| Reflection(coupler.samples(echo(frequency)).output());
    let trace = samples(0.0, TOP, 800).map(|f| pt(f, -reading(f).return_loss())).collect();
    Model { coupler, magnitude, echo: echo(chosen), reading: reading(chosen), trace }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, coupler, read) = (state.lang, model.coupler, model.reading);
    let cancels = lang.pick("the leak cancels the echo", "漏れが反射波を打ち消します");
    report
        .real("reading", lang.pick("Return loss as read", "リターンロスの測定値"), read.return_loss(), Unit::DB)
        .because(cancels);
    report.real("ripple", lang.pick("Ripple", "リップル"), coupler.ripple(model.magnitude), Unit::DB).because(cancels);
    report.real("leak", lang.pick("Leak $D$", "漏れ $D$"), coupler.leak(), Unit::NONE).ink(Ink::Incident);
    report.equation(r"M=\incident{D}+\reflected{Γe^{-j2ωτ}}", &[]);
    report.equation(r"=\incident{%1}+\reflected{%2}", &[&show::number(coupler.leak()), &show::polar(model.echo)]);
    report.equation("=%1", &[&show::polar(read.0)]);
    let (least, greatest) = coupler.bounds(model.magnitude);
    let [truth, least, greatest] = [model.magnitude, least, greatest].map(show::number);
    report.describe(
        "The load reflects %1. The leak adds to that as a phasor, so over frequency the reading swings between %2 and %3.",
        "負荷の反射係数の大きさは %1 です。漏れがフェーザとして加わるため、測定値は周波数とともに %2 と %3 の間で変動します。",
        &[&truth, &least, &greatest],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (circuit, rest) = stage.above(stage.area(), 150.0, &["circuit"], &["samples", "sum", "sweep"]);
    let (phasors, trace) = stage.beside(rest, 0.54, &["samples", "sum"], &["sweep"]);
    let (samples, sum) = stage.beside(phasors, 0.5, &["samples"], &["sum"]);
    if stage.shows("circuit") {
        draw_circuit(stage, circuit);
    }
    if stage.shows("samples") {
        draw_samples(stage, samples, model);
    }
    if stage.shows("sum") {
        draw_sum(stage, sum, model);
    }
    if stage.shows("sweep") {
        draw_trace(state, stage, trace, model);
    }
}

/// The main line, and the second line that it drives through a capacitance and a mutual inductance.
fn draw_circuit(scene: &mut Scene, area: Rect) {
    let (lang, font) = (scene.lang, Ink::Text.font().small());
    let area = Rect::around(area.centre(), area.width().min(620.0) - 16.0, 150.0);
    let (main, second) = (area.top + 42.0, area.top + 88.0);
    let x = |across: f64| area.at(across, 0.0).x;
    let body = Rect::new(x(0.14), main - 14.0, x(0.58), second + 14.0);
    scene.block(body, Ink::Wash.pen(), Ink::Axis.pen().thin());
    scene.line(pt(x(0.0), main), pt(x(0.38), main), WIRE);
    schematic::part(scene, pt(x(0.54), main), pt(x(0.38), main), Part::Inductor, WIRE);
    schematic::part(scene, pt(x(0.38), second), pt(x(0.54), second), Part::Inductor, WIRE);
    schematic::part(scene, pt(x(0.3), main), pt(x(0.3), second), Part::Capacitor, Ink::Total.pen().width(1.5));
    for y in [main, second] {
        schematic::junction(scene, pt(x(0.3), y), WIRE);
    }
    let middle = main.midpoint(second);
    scene.text(pt(x(0.3) - 14.0, middle), "$V$", Ink::Total.font().right());
    scene.arrow(pt(x(0.46), main + 11.0), pt(x(0.46), second - 11.0), Ink::Current.pen().width(1.5));
    scene.text(pt(x(0.46) + 10.0, middle), "$I$", Ink::Current.font().left());

    scene.line(pt(x(0.38), second), pt(x(0.06), second), WIRE);
    scene.line(pt(x(0.54), main), pt(x(0.97), main), WIRE);
    for (top, part) in [(pt(x(0.06), second), Part::Resistor), (pt(x(0.97), main), Part::Impedance)] {
        schematic::part(scene, top, top + pt(0.0, 38.0), part, WIRE);
        schematic::ground(scene, top + pt(0.0, 38.0), WIRE);
    }
    scene.text(pt(x(0.06) + 11.0, second + 28.0), "$Z_0$", font.left());
    scene.line(pt(x(0.66), main), pt(x(0.88), main), WIRE.width(6.0));
    scene.text(pt(x(0.77), main + 16.0), lang.pick("cable, $τ$", "ケーブル $τ$"), font);
    scene.text(pt(x(1.0), main - 14.0), lang.pick("load", "負荷"), font.right());
    scene.text(body.at(0.5, 0.0) - pt(0.0, 11.0), lang.pick("Coupler", "方向性結合器"), font);

    let receiver = Rect::around(pt(x(0.77), second + 30.0), 116.0, 28.0);
    scene.path(&[pt(x(0.54), second), pt(x(0.77), second), receiver.at(0.5, 0.0)], WIRE);
    scene.block(receiver, Ink::Wash.pen(), WIRE);
    scene.text(
        receiver.centre(),
        lang.pick(r"reads $\reflected{b}+\incident{Da}$", r"受信機 $\reflected{b}+\incident{Da}$"),
        font,
    );
    for (from, to, name, pen) in [(0.01, 0.11, "$a$", LEAK), (0.82, 0.72, "$b$", ECHO)] {
        scene.arrow(pt(x(from), main - 13.0), pt(x(to), main - 13.0), pen);
        scene.text(pt(x(from.midpoint(to)), main - 26.0), name, pen.ink().font());
    }
}

/// A titled plane for arrows that reach from `left` to `right` along the real axis.
fn plane(scene: &mut Scene, area: Rect, title: &str, left: f64, right: f64) -> Plot {
    scene.text(area.at(0.5, 0.0) + pt(0.0, 10.0), title, Ink::Text.font().small());
    let area = area.split_top(20.0).1.inset(8.0).square();
    let plane = Plot::plane(scene, area, Unit::NONE, pt(left.midpoint(right), 0.0), 0.56 * (right - left));
    scene.layer(Layer::Grid, |scene| {
        scene.line(area.at(0.0, 0.5), area.at(1.0, 0.5), Ink::Grid.pen().thin());
        scene.line(pt(plane.x(0.0), area.top), pt(plane.x(0.0), area.bottom), Ink::Grid.pen().thin());
    });
    plane
}

fn named_arrow(scene: &mut Scene, plane: Plot, (from, to): (Complex, Complex), name: &str, pen: Pen) {
    plane.arrow(scene, from, to, pen);
    plane.label(scene, (from + to) / 2.0, name, pen.ink());
}

/// The two large samples, which all but cancel.
fn draw_samples(stage: &mut Stage, area: Rect, model: &Model) {
    let (lang, coupler, size) = (stage.lang, model.coupler, model.magnitude);
    let samples = coupler.samples(model.echo);
    let widest = coupler.samples(size.into());
    let title = lang.pick("The samples cancel $a$…", "2つの成分で $a$ が消え…");
    let plane = plane(stage, area, title, -size, widest.voltage.re.max(widest.output().re));
    named_arrow(stage, plane, (Complex::ZERO, samples.voltage), "$V$", Ink::Total.pen());
    named_arrow(stage, plane, (samples.voltage, samples.output()), "$-Z_0I$", Ink::Current.pen());
    named_arrow(stage, plane, (Complex::ZERO, samples.output()), "$M$", READING);
}

/// What is left of them, magnified.
fn draw_sum(stage: &mut Stage, area: Rect, model: &Model) {
    let (leak, size) = (model.coupler.leak(), model.magnitude);
    let read = model.reading.0;
    let title = stage.lang.pick("…all but a leak (magnified)", "…漏れが残る（拡大）");
    let plane = plane(stage, area, title, (leak - size).min(0.0), leak + size);
    plane.circle(stage, Complex::from(leak), size, ECHO.thin().dashed().alpha(0.6));
    named_arrow(stage, plane, (Complex::ZERO, leak.into()), "$D$", LEAK);
    named_arrow(stage, plane, (leak.into(), read), "$Γ$", ECHO);
    named_arrow(stage, plane, (Complex::ZERO, read), "$M$", READING);
}

fn draw_trace(state: &State, stage: &mut Stage, area: Rect, model: &Model) {
    let (lang, frequency) = (state.lang, state.get(&F));
    let (truth, leak) = (-state.get(&RETURN_LOSS), -state.get(&DIRECTIVITY));
    let floor = (10.0 * (truth.max(leak) / 10.0).floor() - 20.0).min(-40.0);
    let hertz = frequency_axis(lang, (0.0, TOP));
    let plot = Plot::new(stage, area, &hertz, &Axis::linear("$|M|$", Unit::DB, floor, 5.0));
    let names = [lang.pick("read", "測定値"), lang.pick("true", "真の値"), lang.pick("leak", "漏れ")];
    let pens = [READING, ECHO.width(1.5).dashed(), LEAK.dotted()];
    plot.legend(stage, &[(names[0], pens[0]), (names[1], pens[1]), (names[2], pens[2])]);
    plot.horizontal(stage, truth, pens[1]);
    plot.horizontal(stage, leak, pens[2]);

    plot.curve(stage, Series::new(names[0], READING), model.trace.clone());
    plot.vertical(stage, frequency, Ink::Accent.pen().thin());
    let moved = move |state: &mut State, to: Point| state.drag(&F, plot.value(to).x);
    let at = plot.area.nearest(plot.pixel((frequency, -model.reading.return_loss())));
    stage.handle(at, Ink::Accent, lang.pick("Frequency", "周波数"), moved);
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
}
