//! The incident and reflected waves, and the standing wave that they add up to.

use physics::{
    phasor::{instant, peak, turn},
    reflection::LoadedLine,
};

use crate::{
    prelude::*,
    shared::{
        cursor,
        loaded_line::{self, CIRCUIT_HEIGHT, Circuit, LOSS, Z0, ZL},
    },
};

static LENGTH: Param<f64> = loaded_line::length(1.25);
static PROBE: Param<f64> = Param::real("probe", text("Probe at $x$", "プローブの位置 $x$"), Unit::WAVELENGTH, 0.3)
    .slider(0.0, 2.0)
    .limits(0.0, 20.0)
    .rare();
static CURRENT: Param<bool> = Param::flag("current", text("Envelope of the current", "電流の包絡線"), true);

pub(crate) static FIGURE: Figure = Figure {
    name: "standing-wave",
    title: text("Two waves make a standing wave", "2つの波がつくる定在波"),
    params: &[&ZL.spec, &Z0.spec, &LENGTH.spec, &LOSS.spec, &PROBE.spec, &CURRENT.spec],
    presets: &[
        Preset::new("Matched", "整合", "zl=50&z0=50"),
        Preset::new("Open", "開放", "zl=open"),
        Preset::new("Short", "短絡", "zl=short"),
        Preset::new("$2Z_0$", "$2Z_0$", "zl=100&z0=50"),
        Preset::new("Reactive", "リアクタンス", "zl=50j"),
    ],
    parts: &[
        FigurePart::panel("waves", text("Waves", "波")),
        FigurePart::strip("circuit", text("Circuit", "回路"), CIRCUIT_HEIGHT, "waves"),
        FigurePart::overlay("sum", text("Their sum", "合成波"), "waves"),
        FigurePart::overlay("envelope", text("Envelope", "包絡線"), "waves"),
        FigurePart::overlay("probe", text("Probe", "プローブ"), "waves"),
        FigurePart::panel("phasors", text("At the probe", "プローブの位置")),
    ],
    readouts: &["gamma", "vswr", "zin", "return-loss"],
    height: Height { wide: 380.0, narrow: 300.0 },
    clock: Some(Clock { seconds: 4.0, steps: 24, start: 0.08 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// A phasor at each place on the line.
type Wave = fn(LoadedLine, f64) -> Complex;

const INCIDENT: Pen = Ink::Incident.pen().width(1.75);
const REFLECTED: Pen = Ink::Reflected.pen().width(1.75).dashed();
const TOTAL: Pen = Ink::Total.pen().thick();

struct Model {
    circuit: Circuit,
    /// Its distance from the load. It stays on the line when the line is cut shorter.
    probe: f64,
}

fn model(state: &State) -> Model {
    let circuit = Circuit::of(state, &ZL, &LENGTH);
    Model { probe: state.get(&PROBE).min(circuit.length), circuit }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, circuit) = (state.lang, &model.circuit);
    let load = circuit.gamma();
    loaded_line::report_load(report, circuit, Ink::Reflected);
    loaded_line::report_vswr(report, load);
    let loss = report.real(
        "return-loss",
        lang.pick("Return loss", "リターンロス"),
        load.map(Reflection::return_loss),
        Unit::DB,
    );
    loss.because(if load.is_some() {
        lang.pick("nothing returns", "反射なし")
    } else {
        loaded_line::no_gamma(lang)
    });
    loaded_line::report_input(report, circuit, Ink::Text);
    report.side.link(
        lang.pick("This load on the Smith chart", "この負荷をスミスチャートで見る"),
        state.route(
            "smith-chart/chart",
            &[("zl", &ZL.spec), ("z0", &Z0.spec), ("length", &LENGTH.spec), ("loss", &LOSS.spec)],
        ),
    );

    let Some(line) = circuit.line else { return };
    let (zl, z0) = (show::complex(circuit.zl.ohms(), Unit::NONE), show::number(line.z0));
    report.equation(r"\reflected{Γ}=\frac{Z_L-Z_0}{Z_L+Z_0}", &[]);
    report.equation(r"=\frac{(%1)-%2}{(%1)+%2}", &[&zl, &z0]);
    report.equation("=%1", &[&show::complex(line.load.0, Unit::NONE)]);
    describe(report, line, ["probe", "phasors"].iter().any(|part| state.selection.shows(part)).then_some(model.probe));
}

/// The standing wave, and the voltage at a `probe` that many wavelengths from the load.
fn describe(report: &mut Report, line: LoadedLine, probe: Option<f64>) {
    match line.first_minimum() {
        None => report.describe("Nothing returns, so one wave travels to the load.", "反射はなく、1つの波が負荷へ進みます。", &[]),
        Some(minimum) => report.describe(
            "The reflected wave is %1 times the incident one. Their sum has a minimum %2 wavelengths from the load, and again every half wavelength.",
            "反射波の大きさは入射波の %1 倍です。合成波は負荷から %2 波長の位置で極小になり、半波長ごとに繰り返します。",
            &[&show::number(line.load.magnitude()), &show::number(minimum)],
        ),
    }
    let Some(x) = probe else { return };
    report.describe(
        "At the probe, %1 wavelengths from the load, the voltage is %2 RMS.",
        "負荷から %1 波長のプローブでは、電圧の実効値は %2 です。",
        &[&show::number(x), &show::quantity(line.voltage(x).norm(), Unit::VOLT)],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (lang, line) = (state.lang, model.circuit.line);
    let (along, phasors) = stage.beside(stage.area(), 0.73, &["circuit", "waves"], &["phasors"]);
    let (circuit, waves) =
        stage.above(Rect { right: along.right - 12.0, ..along }, CIRCUIT_HEIGHT, &["circuit"], &["waves"]);
    // Room for a full reflection and its name, so that the scale holds still for every passive load.
    let reach = line.map_or(2.0, |line| 1.0 + line.reflected(0.0).norm().max(1.0));
    let top = peak(reach.into()) * 1.2;
    let volts = Axis::linear(lang.pick("Voltage", "電圧"), Unit::VOLT, -top, top);
    let plot = stage.plot("waves", waves, &loaded_line::distance_axis(lang, model.circuit.length), &volts);
    let span = loaded_line::draw(stage, &model.circuit, circuit.top, plot);
    let Some(line) = line else {
        return stage.text(plot.area.centre(), loaded_line::no_gamma(lang), Ink::Muted.font().halo());
    };
    if stage.shows("waves") {
        draw_waves(state, stage, plot, line);
    }

    let x = model.probe;
    if stage.shows("probe") {
        cursor(stage, plot, plot.x(x), Ink::Accent);
        plot.dot(stage, (x, instant(line.voltage(x), state.time)), Ink::Total);
        let moved = move |state: &mut State, to: Point| state.set(&PROBE, show::round(plot.value(to).x, 3));
        stage.handle(
            pt(plot.x(x), span.map_or(plot.area.bottom, |span| span.centre().y)),
            Ink::Accent,
            lang.pick("Probe", "プローブ"),
            moved,
        );
        stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    }
    if stage.shows("phasors") {
        draw_phasors(state, stage, phasors, line, x);
    }
}

fn draw_waves(state: &State, stage: &mut Stage, plot: Plot, line: LoadedLine) {
    let lang = state.lang;
    let curve = |value: &dyn Fn(f64) -> f64| loaded_line::positions(line.length).map(|x| pt(x, value(x))).collect();
    let names = [lang.pick("incident", "入射波"), lang.pick("reflected", "反射波"), lang.pick("sum", "合成波")];
    let count = if stage.shows("sum") { 3 } else { 2 };
    plot.legend(stage, &[(names[0], INCIDENT), (names[1], REFLECTED), (names[2], TOTAL)][..count]);

    let (voltage, current) = (|x| peak(line.voltage(x)), |x| peak(line.current(x) * line.z0));
    let peaks = [lang.pick("peak $v$", "$v$ の波高値"), lang.pick("peak $Z_0i$", "$Z_0i$ の波高値")];
    if stage.shows("envelope") {
        plot.envelope(stage, Series::new(peaks[0], Ink::Total.pen().thin().alpha(0.7)), curve(&voltage));
        if state.get(&CURRENT) {
            plot.curve(stage, Series::new(peaks[1], Ink::Current.pen().dotted()), curve(&current));
        }
    }
    let waves: [(Wave, Pen); 3] =
        [(LoadedLine::incident, INCIDENT), (LoadedLine::reflected, REFLECTED), (LoadedLine::voltage, TOTAL)];
    for (name, (wave, pen)) in names.into_iter().zip(waves).take(count) {
        plot.curve(stage, Series::new(name, pen), curve(&|x| instant(wave(line, x), state.time)));
    }
    if !stage.shows("envelope") {
        return;
    }

    // Each envelope is named over a crest, which the moving waves never cross: the nearest to the source that has room.
    let mut name = |first: Option<f64>, envelope: &dyn Fn(f64) -> f64, markup: &str, ink: Ink| {
        let crests = first.into_iter().flat_map(|first| samples(first + 20.0, first, 40));
        let elsewhere = [0.85, 0.5, 0.15].map(|share| share * line.length);
        let before = stage.labels().count();
        for x in crests.filter(|x| *x <= 0.93 * line.length).chain(elsewhere) {
            let at = plot.pixel((x, envelope(x))) - pt(0.0, 10.0);
            stage.layer(Layer::Result, |scene| scene.text_if_free(at, markup, ink.font().halo()));
            if stage.labels().count() > before {
                break;
            }
        }
    };
    name(line.first_maximum(), &voltage, peaks[0], Ink::Total);
    if state.get(&CURRENT) {
        name(line.first_minimum(), &current, peaks[1], Ink::Current);
    }
}

/// The two waves at the probe as turning arrows, head to tail.
fn draw_phasors(state: &State, stage: &mut Stage, area: Rect, line: LoadedLine, x: f64) {
    let lang = state.lang;
    let (area, words) = if area.width() > area.height() {
        let side = (area.width() - 140.0).min(area.height()) - 8.0;
        let square = Rect::around(area.centre() - pt(68.0, 0.0), side, side);
        (square, square.at(1.0, 0.5) + pt(14.0, -34.0))
    } else {
        let side = area.width().min(area.height() - 100.0) - 8.0;
        (Rect::around(area.centre() - pt(0.0, 44.0), side, side), area.at(0.0, 0.5) + pt(22.0, side / 2.0 - 18.0))
    };
    let plane = Plot::phasors(stage, area, Unit::VOLT, 1.05 * (line.incident(x).norm() + line.reflected(x).norm()));
    let [incident, total] = [line.incident(x), line.voltage(x)].map(|phasor| phasor * turn(state.time));
    plane.circle(stage, Complex::ZERO, total.norm(), Ink::Total.pen().thin().alpha(0.3));
    plane.arrow(stage, Complex::ZERO, total, TOTAL);
    plane.arrow(stage, Complex::ZERO, incident, INCIDENT);
    plane.arrow(stage, incident, total, Ink::Reflected.pen().width(1.75));

    stage.text(words, lang.pick("At the probe (RMS)", "プローブ（実効値）"), Ink::Accent.font().small().left());
    let rows = [
        (lang.pick("incident %1", "入射波 %1"), line.incident(x), Ink::Incident),
        (lang.pick("reflected %1", "反射波 %1"), line.reflected(x), Ink::Reflected),
        (lang.pick("sum %1", "合成波 %1"), line.voltage(x), Ink::Total),
    ];
    stage.layer(Layer::Result, |scene| {
        for (down, (name, phasor, ink)) in [22.0, 42.0, 62.0].into_iter().zip(rows) {
            scene.text(
                words + pt(0.0, down),
                &fill(name, &[&show::quantity(phasor.norm(), Unit::VOLT)]),
                ink.font().left(),
            );
        }
    });
}
