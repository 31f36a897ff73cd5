//! A step, a pulse or a sine bouncing between the ends of a line: on the line, as a diagram, and on a scope.

use physics::reflection::{Bounce, Drive};

use crate::{
    prelude::*,
    shared::{cursor, loaded_line::Z0, reference_note, symbol},
};

static SOURCE: Param<Part> = Param::choice(
    "source",
    text("Waveform", "波形"),
    &[
        ("step", text("Step", "ステップ"), Part::Step),
        ("pulse", text("Pulse", "パルス"), Part::Pulse),
        ("sine", text("Sine", "正弦波"), Part::Sine),
    ],
);
static V: Param<f64> = Param::real("v", text("Source $V_S$ (peak)", "電源 $V_S$（波高値）"), Unit::VOLT, 1.0)
    .slider(0.0, 5.0)
    .limits(-1e6, 1e6)
    .rare();
static RS: Param<f64> =
    Param::real("rs", text("Source $R_S$", "電源抵抗 $R_S$"), Unit::OHM, 25.0).slider(0.0, 250.0).limits(0.0, 1e9);
static RL: Param<f64> =
    Param::real("rl", text("Load $R_L$", "負荷 $R_L$"), Unit::OHM, 150.0).slider(0.0, 500.0).limits(0.0, 1e9).or_open();
static LENGTH: Param<f64> = Param::real("length", text("Length $ℓ$", "長さ $ℓ$"), Unit::WAVELENGTH, 1.25)
    .slider(0.1, 2.0)
    .limits(0.01, 4.0)
    .when(|state| state.choice(&SOURCE) == Part::Sine);
static WIDTH: Param<f64> = Param::real("width", text("Pulse width", "パルス幅"), DELAYS, 0.3)
    .slider(0.1, 3.0)
    .limits(0.05, 40.0)
    .when(|state| state.choice(&SOURCE) == Part::Pulse);
static PROBE: Param<f64> = Param::real("probe", text("Probe at $x/ℓ$", "プローブの位置 $x/ℓ$"), Unit::NONE, 0.25)
    .slider(0.0, 1.0)
    .limits(0.0, 1.0)
    .rare();
static DURATION: Param<f64> =
    Param::real("duration", text("Time shown", "表示する時間"), DELAYS, 8.0).slider(2.0, 24.0).limits(1.0, 40.0).rare();

/// Time is counted in one-way delays.
const DELAYS: Unit = Unit::plain("T");

pub(crate) static FIGURE: Figure = Figure {
    name: "bounce",
    title: text("Echoes between the two ends", "両端で繰り返す反射"),
    params: &[
        &SOURCE.spec,
        &RS.spec,
        &RL.spec,
        &Z0.spec,
        &LENGTH.spec,
        &WIDTH.spec,
        &V.spec,
        &PROBE.spec,
        &DURATION.spec,
    ],
    presets: &[
        Preset::new("Ringing", "リンギング", "source=step&rs=10&rl=open&z0=50"),
        Preset::new("Staircase", "階段状", "source=step&rs=200&rl=open&z0=50"),
        Preset::new("Pulse into a short", "短絡端とパルス", "source=pulse&rs=25&rl=0&z0=50"),
        Preset::new("Standing wave", "定在波の成長", "source=sine&rs=25&rl=open&z0=50&length=1.25"),
    ],
    parts: &[
        FigurePart::panel("line", text("On the line", "線路の電圧")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 62.0, "line"),
        FigurePart::panel("diagram", text("Bounce diagram", "格子線図")),
        FigurePart::panel("scope", text("Scope", "波形")),
        FigurePart::detail("probe", text("Probe", "プローブ")),
    ],
    readouts: &["v-launch", "v-final", "gamma-load", "gamma-source"],
    height: Height { wide: 420.0, narrow: 280.0 },
    clock: Some(Clock { seconds: 16.0, steps: 64, start: 0.19 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const FORWARD: Pen = Ink::Incident.pen().width(1.5);
const BACKWARD: Pen = Ink::Reflected.pen().width(1.5).dashed();
const TOTAL: Pen = Ink::Total.pen().width(2.5);

struct Model {
    circuit: Bounce,
    /// The time shown, in one-way delays, and the highest voltage within it.
    duration: f64,
    ceiling: f64,
    /// The probe's place, and the voltage there against time.
    probe: f64,
    trace: Vec<Point>,
    /// The peak voltage along the line once a sine has settled. Empty for the other waveforms.
    envelope: Vec<Point>,
}

fn model(state: &State) -> Model {
    let (circuit, duration, probe) = (circuit(state), state.get(&DURATION), state.get(&PROBE));
    Model {
        circuit,
        duration,
        ceiling: circuit.ceiling(duration),
        probe,
        trace: samples(0.0, duration, 1200).map(|t| pt(t, total(circuit, probe, t))).collect(),
        envelope: along_line(&|x| circuit.steady_peak(x)),
    }
}

fn along_line(value: &dyn Fn(f64) -> Option<f64>) -> Vec<Point> {
    samples(0.0, 1.0, 400).filter_map(|x| Some(pt(x, value(x)?))).collect()
}

fn circuit(state: &State) -> Bounce {
    let drive = match state.choice(&SOURCE) {
        Part::Pulse => Drive::Pulse { width: state.get(&WIDTH) },
        Part::Sine => Drive::Sine { period: state.get(&LENGTH).recip() },
        _ => Drive::Step,
    };
    Bounce { v: state.get(&V), rs: state.get(&RS), rl: state.get(&RL), z0: state.get(&Z0), drive }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, circuit) = (state.lang, model.circuit);
    let reference = reference_note(lang, circuit.z0);
    report.real("v-launch", lang.pick("Launched", "最初の波"), circuit.launched(), Unit::VOLT).ink(Ink::Incident);
    let settled =
        report.real("v-final", lang.pick("A step ends at", "ステップの最終値"), circuit.settled(), Unit::VOLT);
    settled.ink(Ink::Total).because(lang.pick("never settles", "収束しません"));
    report
        .real("gamma-source", lang.pick("Source $Γ_S$", "電源側 $Γ_S$"), circuit.gamma_source(), Unit::NONE)
        .note(&reference);
    report
        .real("gamma-load", lang.pick("Load $Γ_L$", "負荷側 $Γ_L$"), circuit.gamma_load(), Unit::NONE)
        .note(&reference);

    let [v, z0, rs] = [circuit.v, circuit.z0, circuit.rs].map(show::number);
    let launched = show::quantity(circuit.launched(), Unit::VOLT);
    report.equation(r"\incident{V_a}=V_S\frac{Z_0}{R_S+Z_0}", &[]);
    report.equation(r"=%1×\frac{%2}{%3+%2}=%4", &[&v, &z0, &rs, &launched]);
    report.describe(
        "The source launches a wave of %1. The load sends back %2 times what reaches it, and the source %3 times.",
        "電源は %1 の波を送り出します。負荷は届いた波の %2 倍を、電源は %3 倍を反射します。",
        &[&launched, &show::number(circuit.gamma_load()), &show::number(circuit.gamma_source())],
    );
    match (circuit.settled(), circuit.drive) {
        (None, _) => report.notice(
            "Both ends reflect everything and the line has no loss, so the echoes never die away.",
            "両端が全反射で線路にも損失がないため、反射はいつまでも減衰しません。",
            &[],
        ),
        (Some(volts), Drive::Step) => {
            report.describe(
                "The voltage settles in steps at %1.",
                "電圧は階段状に変化して %1 に落ち着きます。",
                &[&show::quantity(volts, Unit::VOLT)],
            );
        }
        (_, Drive::Pulse { .. }) => {
            report.describe("The echoes of the pulse die away.", "パルスの反射はしだいに消えます。", &[]);
        }
        (_, Drive::Sine { .. }) => {
            report.describe("The echoes add up to a standing wave.", "反射が重なって定在波になります。", &[]);
        }
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (lang, circuit, duration) = (state.lang, model.circuit, model.duration);
    let (left, scope) = stage.beside(stage.area(), 0.58, &["circuit", "line", "diagram"], &["scope"]);
    let (strip, rest) =
        stage.above(Rect { right: left.right - 14.0, ..left }, 62.0, &["circuit"], &["line", "diagram"]);
    let (on_line, diagram) = stage.above(rest, rest.height() * 0.36, &["line"], &["diagram"]);
    let volts = volt_axis(lang, circuit, model.ceiling);
    let place = Axis::linear(lang.pick("Distance from the load, $x/ℓ$", "負荷からの距離 $x/ℓ$"), Unit::NONE, 1.0, 0.0)
        .step(0.25);
    let time = |from, to| Axis::linear(lang.pick("Time $t/T$", "時間 $t/T$"), Unit::NONE, from, to).step(1.0);
    let above = if stage.shows("diagram") { place.clone().shared() } else { place.clone() };
    let line = stage.plot("line", on_line, &above, &volts);
    let diagram = stage.plot("diagram", diagram, &place, &time(duration, 0.0));
    let scope = stage.plot("scope", scope, &time(0.0, duration), &volts);

    let (now, probe) = (state.time * duration, model.probe);
    if stage.shows("line") {
        draw_line(stage, line, model, now);
    }
    if stage.shows("diagram") {
        draw_diagram(stage, diagram, circuit, now, duration);
    }
    if stage.shows("scope") {
        draw_scope(stage, scope, model, now);
        stage.area_grip(scope.area, move |state, gesture| state.time = scope.value(gesture.at).x / duration);
    }
    let span = stage.shows("circuit").then(|| draw_circuit(state, stage, strip.top, line));
    for (panel, plot) in [("line", line), ("diagram", diagram)] {
        if stage.shows(panel) && stage.shows("probe") {
            cursor(stage, plot, plot.x(probe), Ink::Accent);
        }
    }
    if let Some(span) = span.filter(|_| stage.shows("probe")) {
        let at = pt(line.x(probe), span.centre().y);
        let moved = move |state: &mut State, to: Point| state.drag(&PROBE, line.value(to).x);
        stage.handle(at, Ink::Accent, lang.pick("Probe", "プローブ"), moved);
    }
}

fn total(circuit: Bounce, x: f64, t: f64) -> f64 {
    let (forward, backward) = circuit.waves(x, t);
    forward + backward
}

/// Symmetric, unless a step leaves one side nearly empty.
fn volt_axis(lang: Lang, circuit: Bounce, ceiling: f64) -> Axis {
    let top = 1.12 * Some(ceiling).filter(|top| *top > 1e-12).unwrap_or(1.0);
    let one_sided = circuit.drive == Drive::Step && circuit.v > 0.0 && circuit.gamma_load() >= 0.0;
    Axis::linear(lang.pick("Voltage", "電圧"), Unit::VOLT, if one_sided { -0.15 * top } else { -top }, top)
}

fn draw_circuit(state: &State, stage: &mut Stage, top: f64, plot: Plot) -> Rect {
    let span = Rect::new(plot.area.left, top + 22.0, plot.area.right, top + 56.0);
    let (source, load) = (span.left - 30.0, span.right + 14.0);
    schematic::line(stage, span, WIRE);
    schematic::part(stage, pt(source, span.top), pt(source, span.bottom), state.choice(&SOURCE), WIRE);
    schematic::part(stage, pt(source, span.top), span.at(0.0, 0.0), symbol(Impedance::new(state.get(&RS), 0.0)), WIRE);
    stage.line(pt(source, span.bottom), pt(load, span.bottom), WIRE);
    stage.line(span.at(1.0, 0.0), pt(load, span.top), WIRE);
    schematic::part(
        stage,
        pt(load, span.top),
        pt(load, span.bottom),
        symbol(Impedance::new(state.get(&RL), 0.0)),
        WIRE,
    );
    let name = |template: &str, param: &Param<f64>| fill(template, &[&show::quantity(state.get(param), Unit::OHM)]);
    let font = Ink::Text.font();
    stage.text(pt(source - 10.0, top + 8.0), &name("$R_S$ = %1", &RS), font.left());
    stage.text(pt(load + 10.0, top + 8.0), &name("$R_L$ = %1", &RL), font.right());
    stage.text_if_free(pt(span.centre().x, top + 8.0), &name("$Z_0$ = %1", &Z0), font);
    span
}

fn draw_line(stage: &mut Stage, plot: Plot, model: &Model, now: f64) {
    let (lang, circuit) = (stage.lang, model.circuit);
    if !model.envelope.is_empty() {
        plot.envelope(
            stage,
            Series::new(lang.pick("final envelope", "最終的な包絡線"), Ink::Total.pen().thin().alpha(0.5)),
            model.envelope.clone(),
        );
    }
    let names = [lang.pick("forward", "前進波"), lang.pick("backward", "後進波"), lang.pick("sum", "合成波")];
    plot.legend(stage, &[(names[0], FORWARD), (names[1], BACKWARD), (names[2], TOTAL)]);
    plot.curve(stage, Series::new(names[0], FORWARD), along_line(&|x| Some(circuit.waves(x, now).0)));
    plot.curve(stage, Series::new(names[1], BACKWARD), along_line(&|x| Some(circuit.waves(x, now).1)));
    plot.curve(stage, Series::new(names[2], TOTAL), along_line(&|x| Some(total(circuit, x, now))));
}

/// The path of the wave's front, faint where it has yet to go, with the height of each pass.
fn draw_diagram(stage: &mut Stage, plot: Plot, circuit: Bounce, now: f64, duration: f64) {
    for n in (0..duration.ceil() as u32).take_while(|&n| n == 0 || circuit.pass(n) != 0.0) {
        let (start, ink) = (f64::from(n), if n % 2 == 0 { Ink::Incident } else { Ink::Reflected });
        let front = |done: f64| pt(if n % 2 == 0 { 1.0 - done } else { done }, start + done);
        let done = (now - start).clamp(0.0, 1.0);
        plot.path(stage, &[front(0.0), front(1.0)], ink.pen().thin().alpha(0.35));
        if done > 0.0 {
            plot.path(stage, &[front(0.0), front(done)], ink.pen());
        }
        // Each pass is named above its end, where the zigzag leaves room.
        let (height, place) =
            (show::with_digits(circuit.pass(n), Unit::VOLT, 3), plot.pixel(front(0.86)) - pt(0.0, 9.0));
        stage.layer(Layer::Result, |scene| scene.text_if_free(place, &height, ink.font().small().halo()));
        if (start..start + 1.0).contains(&now) {
            plot.dot(stage, front(done), ink);
        }
    }
    plot.horizontal(stage, now, Ink::Muted.pen().thin().dotted());
}

fn draw_scope(stage: &mut Stage, plot: Plot, model: &Model, now: f64) {
    let Model { circuit, probe, ref trace, .. } = *model;
    let name = stage.lang.pick("scope at the probe", "プローブの波形");
    stage.text(plot.area.at(1.0, 0.0) - pt(0.0, 16.0), name, Ink::Accent.font().small().right());

    if let (Drive::Step, Some(settled)) = (circuit.drive, circuit.settled()) {
        plot.horizontal(stage, settled, Ink::Muted.pen().thin().dashed());
    }
    let past = trace.partition_point(|point| point.x <= now);
    plot.path(stage, &trace[..past], TOTAL);
    plot.curve(stage, Series::new(name, TOTAL.width(1.5).alpha(0.4)), trace.clone());
    plot.vertical(stage, now, Ink::Muted.pen().thin().dotted());
    plot.dot(stage, (now, total(circuit, probe, now)), Ink::Accent);
}
