//! Two shapes pass through each other on an endless line, with or without loss.

use std::rc::Rc;

use physics::line::{EndlessLine, Line, Snapshot};

use super::{
    constants::{self, EXAMPLE},
    shapes::{self, BASE, FIRST, FIRST_DRAWN, INVERT, SECOND, SECOND_DRAWN, STRETCH, Start},
};
use crate::{prelude::*, shared::drawn_line};

static R: Param<f64> = constants::resistance(0.0).slider(0.0, 25.0).limits(0.0, 250.0);
static G: Param<f64> = constants::conductance(0.0).slider(0.0, 0.01).limits(0.0, 0.1);
static CURRENT: Param<bool> = Param::flag("current", text("Show the current", "電流を表示"), false);
static DRAWING: Param<bool> = Param::flag("drawing", text("Draw by hand", "手で描く"), false).in_panel();

pub(crate) static FIGURE: Figure = Figure {
    name: "dalembert",
    title: text("Two shapes pass through each other", "すれ違う2つの波形"),
    params: &[
        &FIRST.spec,
        &SECOND.spec,
        &R.spec,
        &G.spec,
        &INVERT.spec,
        &CURRENT.spec,
        &DRAWING.spec,
        &FIRST_DRAWN.spec,
        &SECOND_DRAWN.spec,
    ],
    presets: &[
        Preset::new("No loss", "無損失", "r=0&g=0"),
        Preset::new("Resistance", "抵抗あり", "r=20&g=0"),
        Preset::new("Heaviside", "無ひずみ", "r=10&g=4m"),
    ],
    parts: &[
        FigurePart::panel("wave", text("Along the line", "線路に沿った電圧")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 46.0, "wave"),
        FigurePart::panel("film", text("Stills", "コマ送り")),
    ],
    readouts: &["verdict", "left", "r-over-l", "g-over-c"],
    height: Height { wide: 380.0, narrow: 300.0 },
    clock: Some(Clock { seconds: 7.0, steps: 24, start: 0.375 }),
    undo: true,
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// How far each shape goes in one loop of the clock, in m: to where the other began.
const TRAVEL: f64 = STRETCH - BASE;
/// The stills of the film strip, after the first.
const STILLS: usize = 4;

const FORWARD: Pen = Ink::Incident.pen().width(1.5);
const BACKWARD: Pen = Ink::Reflected.pen().width(1.5).dashed();
const SUM: Pen = Ink::Total.pen().thick();
const CURRENT_PEN: Pen = Ink::Current.pen().dotted();
const UNDISTORTED: Pen = Ink::Muted.pen().width(1.25).dotted();

type Reading = fn(&Snapshot, f64) -> f64;

struct Model {
    stretch: EndlessLine,
    starts: [Start; 2],
    /// The stills of the film strip, each with its reading of the clock.
    film: Rc<[(f64, Snapshot)]>,
}

fn model(state: &State) -> Model {
    Model { stretch: stretch(state), starts: Start::both(state), film: state.memo(film) }
}

fn film(state: &State) -> Rc<[(f64, Snapshot)]> {
    let (clocks, [first, second]) = (samples(0.0, 1.0, STILLS), Start::both(state));
    let times: Vec<f64> = clocks.clone().map(seconds).collect();
    clocks.zip(stretch(state).film(&|x| first.at(x), &|x| second.at(x), &times)).collect()
}

fn stretch(state: &State) -> EndlessLine {
    EndlessLine { line: Line { r: state.get(&R), g: state.get(&G), ..EXAMPLE }, length: STRETCH }
}

/// The time in seconds at a reading of the clock.
fn seconds(clock: f64) -> f64 {
    clock * TRAVEL / EXAMPLE.speed()
}

fn snapshot(model: &Model, clock: f64) -> Snapshot {
    let [first, second] = &model.starts;
    model.stretch.evolve(&|x| first.at(x), &|x| second.at(x), seconds(clock))
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, stretch) = (state.lang, model.stretch);
    let (line, left) = (stretch.line, stretch.shrinkage(seconds(1.0)));
    let (code, fate, solution) = match (left == 1.0, line.is_distortionless()) {
        (true, _) => (0, lang.pick("stay unchanged", "変わりません"), r"\total{v}=%1,"),
        (_, true) => (1, lang.pick("only shrink", "小さくなるだけです"), r"\total{v}=e^{-Rt/L}(%1),"),
        _ => (2, lang.pick("shrink and smear", "減衰して崩れます"), r"\total{v}≠%1,"),
    };
    report.word("verdict", lang.pick("The shapes", "波形は"), fate, code).ink(Ink::Total);
    for (name, label, rate) in [("r-over-l", "$R/L$", line.series_rate()), ("g-over-c", "$G/C$", line.shunt_rate())] {
        report.real(name, label, rate, Unit::plain("/s")).shown_as(show::quantity(rate * 1e-6, Unit::plain("/µs")));
    }
    let travel = show::quantity(TRAVEL, Unit::METRE);
    report.real("left", &lang.say("Edge height after %1", "%1 先での波頭の高さ", &[&travel]), left, Unit::PERCENT);

    let shapes = r"\incident{f_1(x-c_0t)}+\reflected{f_2(x+c_0t)}";
    report.equation(&fill(solution, &[shapes]), &[]);
    report.equation(r"c_0=\frac{1}{\sqrt{LC}}=%1", &[&show::quantity(line.speed(), Unit::METRES_PER_SECOND)]);
    report.describe(
        "Two shapes travel in opposite directions, add up where they overlap, and part again. They %1. After %2 a sharp edge has %3 of its height.",
        "2つの波形が逆向きに進み、重なった所では足し合わされ、再び離れます。波形は%1。%2 進んだ波頭の高さは、もとの %3 です。",
        &[fate, &travel, &show::quantity(left, Unit::PERCENT)],
    );
    offer_buttons(state, &mut report.side, line);
}

fn offer_buttons(state: &State, panel: &mut Panel, line: Line) {
    let (lang, drawing) = (state.lang, state.get(&DRAWING));
    panel.row(lang.pick("Actions", "操作"), |row| {
        let label = if drawing { lang.pick("Done", "完了") } else { lang.pick("Draw by hand", "手で描く") };
        let toggle = move |state: &mut State| {
            state.set(&DRAWING, !drawing);
            state.time = 0.0;
        };
        row.button(Button::new("draw", label, toggle).primary(drawing));
        if drawing {
            row.button(Button::new("clear", lang.pick("Clear", "消す"), shapes::clear));
        } else {
            let balance = move |state: &mut State| state.set(&G, show::round(line.distortionless().g, 6));
            let label = lang.pick("Make $G/C=R/L$", "$G/C=R/L$ にする");
            row.button(Button::new("heaviside", label, balance).enabled(!line.is_distortionless()));
        }
    });
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (lang, starts, drawing) = (state.lang, &model.starts, state.get(&DRAWING));
    let (live, film) = stage.beside(stage.area(), 0.68, &["circuit", "wave"], &["film"]);
    let (strip, graph) = stage.above(live, 46.0, &["circuit"], &["wave"]);
    let clock = if drawing { 0.0 } else { state.time };
    let now = snapshot(model, clock);
    let range = voltage_range(starts, state.get(&CURRENT));
    let (low, high) = if drawing { (-1.3, 1.1) } else { range };
    let volts = Axis::linear(lang.pick("Voltage", "電圧"), Unit::VOLT, low, high);
    let plot = stage.plot("wave", graph, &drawn_line::distance_axis(lang, STRETCH), &volts);

    if stage.shows("circuit") {
        let span = drawn_line::span_over(plot, strip.top + 4.0);
        drawn_line::endless(stage, span);
        drawn_line::voltage_arrows(stage, span, 0.0, &|fraction| now.voltage(fraction * STRETCH) / 1.5);
    }
    if stage.shows("wave") {
        if drawing {
            shapes::offer_pads(stage, plot, starts);
        }
        draw_waves(state, stage, plot, &now);
        if !model.stretch.line.is_distortionless() {
            draw_undistorted(stage, plot, model, clock);
        }
    }
    if stage.shows("film") {
        draw_film(stage, film, model, clock);
    }
}

/// Room for the shapes at their fullest overlap.
fn voltage_range(starts: &[Start; 2], with_current: bool) -> (f64, f64) {
    let [first, second] = starts
        .each_ref()
        .map(|start| start.points().fold((0.0f64, 0.0f64), |(low, high), point| (low.min(point.y), high.max(point.y))));
    let second = if with_current { (second.0.min(-second.1), second.1.max(-second.0)) } else { second };
    (first.0 + second.0 - 0.3, (first.1 + second.1).max(1.0) + 0.15)
}

/// A quantity along the stretch, at about every pixel of `plot`.
fn profile(plot: Plot, value: &dyn Fn(f64) -> f64) -> Vec<Point> {
    samples(0.0, STRETCH, if plot.area.width() > 250.0 { 400 } else { 200 }).map(|x| pt(x, value(x))).collect()
}

/// Tints the area under each of the two waves.
fn tint(stage: &mut Stage, plot: Plot, snapshot: &Snapshot, alpha: f64) {
    for (mut outline, pen) in
        [(profile(plot, &|x| snapshot.forward(x)), FORWARD), (profile(plot, &|x| snapshot.backward(x)), BACKWARD)]
    {
        outline.extend([pt(STRETCH, 0.0), pt(0.0, 0.0)]);
        plot.fill(stage, &outline, pen.alpha(alpha));
    }
}

fn draw_waves(state: &State, stage: &mut Stage, plot: Plot, now: &Snapshot) {
    let curves: [(&str, Pen, Reading); 4] = [
        ("$v$", SUM, Snapshot::voltage),
        ("$f_1$ →", FORWARD, Snapshot::forward),
        ("← $f_2$", BACKWARD, Snapshot::backward),
        ("$Z_0i$", CURRENT_PEN, Snapshot::current),
    ];
    let curves = &curves[..if state.get(&CURRENT) { 4 } else { 3 }];
    plot.legend(stage, &curves.iter().map(|curve| (curve.0, curve.1)).collect::<Vec<_>>());
    tint(stage, plot, now, 0.13);
    for &(name, pen, value) in curves.iter().rev() {
        plot.curve(stage, Series::new(name, pen), profile(plot, &|x| value(now, x)));
    }
}

/// What the voltage would be if the shapes only shrank.
fn draw_undistorted(stage: &mut Stage, plot: Plot, model: &Model, clock: f64) {
    let [first, second] = &model.starts;
    let (moved, left) = (clock * TRAVEL, model.stretch.shrinkage(seconds(clock)));
    let name = stage.lang.pick("if they only shrank", "ひずみがない場合");
    plot.curve(
        stage,
        Series::new(name, UNDISTORTED),
        profile(plot, &|x| left * (first.at(x - moved) + second.at(x + moved))),
    );
    stage.legend(plot.area.at(1.0, 0.0) + pt(0.0, 10.0), &[(name, UNDISTORTED)]);
}

/// The whole run as a few stills, one under another, with the present moment marked beside them.
fn draw_film(stage: &mut Stage, area: Rect, model: &Model, clock: f64) {
    let (lang, stills) = (stage.lang, &model.film);
    let (low, high) = voltage_range(&model.starts, false);
    let volts = Axis::linear("$v$", Unit::VOLT, low, high);
    let frames = Rect::new(
        area.left + if stage.narrow() { 68.0 } else { 64.0 },
        area.top + 22.0,
        area.right - 8.0,
        area.bottom - 4.0,
    );
    let pitch = frames.height() / stills.len() as f64;
    stage.text(area.at(0.0, 0.0) + pt(14.0, 11.0), lang.pick("Time $t$", "時刻 $t$"), Ink::Text.font().small().left());
    stage.text(
        frames.at(1.0, 0.0) - pt(0.0, 11.0),
        lang.pick("stills of the line", "線路全体のコマ送り"),
        Ink::Muted.font().small().right(),
    );

    // The row of the first still's zero line; each later one is a pitch below.
    let zero = frames.top + pitch * high / (high - low);
    let row = move |clock: f64| zero + clock * STILLS as f64 * pitch;
    for (index, (moment, still)) in stills.iter().enumerate() {
        let top = frames.top + index as f64 * pitch;
        let plot = Plot::bare(
            stage,
            Rect { top, bottom: top + pitch, ..frames },
            &drawn_line::distance_axis(lang, STRETCH),
            &volts,
        );
        let time = show::quantity(seconds(*moment), Unit::SECOND);
        stage.text(pt(frames.left - 18.0, row(*moment)), &time, Ink::Muted.font().small().right());
        plot.horizontal(stage, 0.0, Ink::Axis.pen().thin());
        tint(stage, plot, still, 0.3);
        plot.path(stage, &profile(plot, &|x| still.voltage(x)), SUM.width(1.5));
    }
    let rail = frames.left - 10.0;
    stage.line(pt(rail, row(0.0)), pt(rail, row(1.0)), Ink::Axis.pen().thin());
    stage.dot(pt(rail, row(clock)), Ink::Accent);
    stage.area_grip(area, move |state, gesture| {
        state.time = ((gesture.at.y - zero) / (row(1.0) - zero)).clamp(0.0, 1.0);
    });
}
