//! A pulse on a chain of lumped sections, beside the same pulse on the continuous line.

use physics::line::{Line, Pulse, PulseRun, Recording};

use super::{
    constants::{self, EXAMPLE},
    sections::{self, SECTION_HEIGHT},
};
use crate::{prelude::*, shared::drawn_line};

static SECTIONS: Param<f64> = Param::real("sections", text("Sections $N$", "区間の数 $N$"), Unit::NONE, 10.0)
    .log_slider(1.0, 200.0)
    .limits(1.0, 200.0)
    .whole();
static RISE: Param<f64> = Param::real("rise", text("Rise time", "立ち上がり時間"), Unit::SECOND, 0.75e-9)
    .slider(0.1e-9, WIDTH)
    .limits(0.1e-9, WIDTH);
static R: Param<f64> = constants::resistance(0.0).slider(0.0, 100.0).limits(0.0, 1e3);
static G: Param<f64> = constants::conductance(0.0).slider(0.0, 0.04).limits(0.0, 0.4);

/// The pulse's width, in s.
const WIDTH: f64 = 1.5e-9;

pub(crate) static FIGURE: Figure = Figure {
    name: "ladder",
    title: text("From a ladder to a line", "はしご形回路から線路へ"),
    params: &[&SECTIONS.spec, &RISE.spec, &R.spec, &G.spec],
    presets: &[
        Preset::new("$N=1$", "$N=1$", "sections=1"),
        Preset::new("$N=10$", "$N=10$", "sections=10"),
        Preset::new("$N=40$", "$N=40$", "sections=40"),
        Preset::new("$N=200$", "$N=200$", "sections=200"),
    ],
    parts: &[
        FigurePart::panel("wave", text("Along the line", "線路に沿った電圧")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 58.0, "wave"),
        FigurePart::panel("scope", text("At the load", "負荷の電圧")),
        FigurePart::strip("section", text("One section", "1区間"), SECTION_HEIGHT + 4.0, "section"),
        FigurePart::strip("laws", text("Kirchhoff’s laws", "キルヒホッフの法則"), 90.0, "section"),
    ],
    readouts: &["error", "dx", "cutoff"],
    height: Height { wide: 430.0, narrow: 290.0 },
    clock: Some(Clock { seconds: 9.0, steps: 50, start: 0.38 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const LADDER: Pen = Ink::Total.pen();
const LINE: Pen = Ink::Incident.pen().width(1.75).dashed();

/// One run, solved both ways.
struct Model {
    run: PulseRun,
    ladder: Recording,
    line: Recording,
}

fn model(state: &State) -> Model {
    let line = Line { r: state.get(&R), g: state.get(&G), ..EXAMPLE };
    let pulse = Pulse { width: WIDTH, rise: state.get(&RISE) };
    let run = PulseRun { line, length: 1.0, sections: state.get(&SECTIONS) as usize, pulse };
    Model { run, ladder: run.ladder(), line: run.continuous() }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let lang = state.lang;
    let (run, gap) = (model.run, model.ladder.gap_at_load(&model.line));
    let [r, l, g, c] = run.section();
    let [r, l, g, c] = [(r, Unit::OHM), (l, Unit::HENRY), (g, Unit::SIEMENS), (c, Unit::FARAD)]
        .map(|(value, unit)| show::with_digits(value, unit, 3));
    report
        .real("dx", lang.pick("One section, $Δx$", "1区間の長さ $Δx$"), run.cell(), Unit::METRE)
        .note(lang.pick("of a 50\u{a0}Ω line, 1\u{a0}m long", "長さ 1\u{a0}m の 50\u{a0}Ω 線路"));
    report
        .real("cutoff", lang.pick("The ladder cuts off at", "はしご形回路の遮断周波数"), run.cutoff(), Unit::HERTZ)
        .note(lang.pick("the line has no cutoff", "連続な線路にはありません"));
    report
        .real("error", lang.pick("Largest error at the load", "負荷での誤差の最大"), gap, Unit::VOLT)
        .ink(Ink::Total)
        .note(lang.pick("for a pulse of 1\u{a0}V", "パルスの高さは 1\u{a0}V"));

    report.equation(r"\total{v}-\total{v′}=%1×\current{i}+%2×\frac{∂\current{i}}{∂t},", &[&r, &l]);
    report.equation(r"\current{i}-\current{i′}=%1×\total{v′}+%2×\frac{∂\total{v′}}{∂t}", &[&g, &c]);
    report.describe(
        "A pulse of 1 V travels down a ladder that stands for 1 m of line. Its sections, %1 in all, each have %2 and %3. At the load it differs from the continuous line by up to %4.",
        "1 m の線路を%1区間に分けたはしご形回路を、1 V のパルスが伝わります。各区間は %2 と %3 です。負荷の電圧は、連続な線路と最大で %4 異なります。",
        &[&show::number(state.get(&SECTIONS)), &l, &c, &show::quantity(gap, Unit::VOLT)],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let lang = state.lang;
    let (upper, lower) = (["section", "laws"], ["circuit", "wave", "scope"]);
    let (theory, rest) = stage.above(stage.area(), SECTION_HEIGHT + 4.0, &upper, &lower);
    let (along, scope) = stage.beside(rest, 0.66, &lower[..2], &["scope"]);
    let (strip, graph) = stage.above(Rect { right: along.right - 12.0, ..along }, 58.0, &["circuit"], &["wave"]);
    let volts = |name| Axis::linear(name, Unit::VOLT, -0.45, 1.35);
    let place = drawn_line::distance_axis(lang, model.run.length);
    let plot = stage.plot("wave", graph, &place, &volts(lang.pick("Voltage", "電圧")));
    let time = Axis::linear(lang.pick("Time", "時間"), Unit::SECOND, 0.0, model.run.duration());
    let scope = Rect { top: if stage.shows("wave") { graph.top } else { scope.top }, ..scope };
    let scope = stage.plot("scope", scope, &time, &volts(lang.pick("At the load", "負荷の電圧")));

    let span = drawn_line::span_over(plot, strip.top + 18.0);
    let frame = draw_theory(stage, theory);
    if stage.shows("circuit") {
        let first = span.at(0.5 / model.run.sections as f64, 0.0);
        stage.layer(Layer::Grid, |scene| {
            sections::draw_chain(scene, span, model.run);
            if let Some(frame) = frame.filter(|frame| (frame.left..frame.right).contains(&first.x)) {
                scene.line(pt(first.x, frame.bottom), first - pt(0.0, 2.0), Ink::Accent.pen().thin().alpha(0.5));
            }
        });
    }
    let now = state.time * model.run.duration();
    if stage.shows("wave") {
        draw_along(stage, plot, model, now);
    }
    if stage.shows("scope") {
        draw_scope(stage, scope, model, now);
    }
}

/// One section with its laws. Returns the frame that ties the section to the chain, if both are on show.
fn draw_theory(stage: &mut Stage, area: Rect) -> Option<Rect> {
    let halves =
        if stage.narrow() { area.split_top(area.height() * 0.58) } else { area.split_left(area.width() * 0.54) };
    let (section, laws) = stage.share(halves, &["section"], &["laws"]);
    let section = Rect::around(section.centre() - pt(0.0, 2.0), section.width().min(560.0), SECTION_HEIGHT);
    let [has_section, has_laws] = ["section", "laws"].map(|panel| stage.shows(panel));
    let frame =
        (has_section && stage.shows("circuit")).then_some(Rect { bottom: section.bottom - 2.0, ..section.inset(1.0) });
    stage.layer(Layer::Grid, |scene| {
        if let Some(frame) = frame {
            scene.block(frame, Ink::Paper.pen(), Ink::Accent.pen().thin().alpha(0.5));
        }
        if has_section {
            sections::draw_section(scene, section);
        }
        if has_laws {
            sections::write_laws(scene, Rect::around(laws.centre(), laws.width(), laws.height().min(128.0)));
        }
    });
    frame
}

fn names(lang: Lang) -> [&'static str; 2] {
    [lang.pick("ladder", "はしご形"), lang.pick("continuous line", "連続な線路")]
}

fn draw_along(stage: &mut Stage, plot: Plot, model: &Model, now: f64) {
    let ([ladder_name, line_name], run) = (names(stage.lang), model.run);
    plot.legend(stage, &[(ladder_name, LADDER), (line_name, LINE)]);
    let profile = |recording: &Recording, steps: usize| -> Vec<Point> {
        samples(0.0, 1.0, steps).map(|fraction| pt(fraction * run.length, recording.voltage(fraction, now))).collect()
    };
    let (line, nodes) = (profile(&model.line, 200), profile(&model.ladder, run.sections));
    plot.fill(stage, &[line.as_slice(), &[pt(run.length, 0.0), pt(0.0, 0.0)]].concat(), LINE.alpha(0.1));
    plot.curve(stage, Series::new(ladder_name, LADDER), nodes.clone());
    plot.curve(stage, Series::new(line_name, LINE), line);
    if plot.area.width() >= 10.0 * run.sections as f64 {
        nodes.into_iter().skip(1).for_each(|node| plot.dot(stage, node, LADDER.ink()));
    }
}

fn draw_scope(stage: &mut Stage, plot: Plot, model: &Model, now: f64) {
    let duration = model.run.duration();
    for (name, (recording, pen)) in names(stage.lang).into_iter().zip([(&model.ladder, LADDER), (&model.line, LINE)]) {
        let trace = samples(0.0, duration, 500).map(|time| pt(time, recording.voltage(1.0, time))).collect();
        plot.curve(stage, Series::new(name, pen.width(1.5)), trace);
    }
    plot.vertical(stage, now, Ink::Muted.pen().thin().dotted());
    plot.dot(stage, (now, model.ladder.voltage(1.0, now)), LADDER.ink());
    stage.area_grip(plot.area, move |state, gesture| state.time = plot.value(gesture.at).x / duration);
}
