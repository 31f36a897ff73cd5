//! The four causes of reflection at port 1, as echoes in time and as phasors.

use physics::network::Echoes;

use crate::{
    prelude::*,
    shared::{reference_note, symbol},
};

const fn resistor(name: &'static str, label: Text, default: f64) -> Param<f64> {
    Param::real(name, label, Unit::OHM, default).log_slider(5.0, 1000.0).limits(0.0, 1e6)
}

static SWITCHES: [Param<bool>; 4] = [
    Param::flag("port-1", text("1. Mismatch at port 1", "1. ポート1の不整合"), true),
    Param::flag("inside", text("2. Reflection inside", "2. 内部の反射"), true),
    Param::flag("port-2", text("3. Mismatch at port 2", "3. ポート2の不整合"), true),
    Param::flag("far-end", text("4. Mismatch at the far end", "4. 遠端の不整合"), true),
];
static RESISTORS: [Param<f64>; 4] = [
    resistor("r1", text("Resistor at port 1", "ポート1の抵抗"), 25.0).rare(),
    resistor("r-inside", text("Resistor inside", "内部の抵抗"), 100.0).rare(),
    resistor("r2", text("Resistor at port 2", "ポート2の抵抗"), 25.0).rare(),
    resistor("rl", text("Load at the far end", "遠端の負荷"), 200.0).or_open(),
];
static F: Param<f64> = Param::real("f", text("Frequency of the sine", "正弦波の周波数"), Unit::HERTZ, 3e8)
    .slider(0.0, 2e9)
    .limits(0.0, 1e11);

pub(crate) static FIGURE: Figure = Figure {
    name: "echoes",
    title: text("Four echoes at port 1", "ポート1に戻る4つの反射"),
    params: &[
        &SWITCHES[0].spec,
        &SWITCHES[1].spec,
        &SWITCHES[2].spec,
        &SWITCHES[3].spec,
        &F.spec,
        &RESISTORS[0].spec,
        &RESISTORS[1].spec,
        &RESISTORS[2].spec,
        &RESISTORS[3].spec,
    ],
    presets: &[
        Preset::new("All four", "4つすべて", "port-1=on&inside=on&port-2=on&far-end=on&r1=25&r-inside=100&rl=200"),
        Preset::new("End in $Z_0$", "$Z_0$ で終端", "port-1=on&inside=on&port-2=on&far-end=off"),
        Preset::new("Many bounces", "多重反射", "port-1=on&inside=on&port-2=on&far-end=on&r1=60&r-inside=40&rl=open"),
    ],
    parts: &[
        FigurePart::strip("line", text("Pulses", "パルス"), 185.0, "line"),
        FigurePart::panel("scope", text("Out of port 1", "ポート1に戻る波")),
        FigurePart::panel("phasors", text("Phasors", "フェーザ")),
    ],
    readouts: &["total", "s11"],
    height: Height { wide: 420.0, narrow: 250.0 },
    clock: Some(Clock { seconds: 10.0, steps: 60, start: 0.24 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const INKS: [Ink; 4] = [Ink::Reflected, Ink::Current, Ink::Extra, Ink::Accent];
const NUMBERS: [&str; 4] = ["1", "2", "3", "4"];
/// The times that the clock runs through, in seconds. The line from the source is as long as the first.
const TIMES: (f64, f64) = (-0.3e-9, 2.7e-9);
/// Half the length of a series resistor, in pixels.
const HALF_PART: f64 = 16.0;

struct Model {
    /// Of each cause that is switched on.
    resistances: [Option<f64>; 4],
    echoes: Echoes,
    /// For a pulse: the height of each cause's first echo, and all that comes out of port 1 against time.
    heights: [f64; 4],
    returned: Vec<Point>,
    /// For a sine of frequency `f`: b₁/a₁, and what it would be with the far end matched.
    f: f64,
    total: Option<Complex>,
    s11: Option<Complex>,
}

fn model(state: &State) -> Model {
    let resistances = [0, 1, 2, 3].map(|cause| state.get(&SWITCHES[cause]).then(|| state.get(&RESISTORS[cause])));
    let (echoes, f) = (Echoes::new(resistances), state.get(&F));
    let returned = samples(TIMES.0, TIMES.1, 480).map(|t| pt(t, echoes.returned(t))).collect();
    Model {
        resistances,
        heights: echoes.first_heights(),
        returned,
        f,
        total: echoes.total(f),
        s11: echoes.s11(f),
        echoes,
    }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, &Model { f, total, s11, .. }) = (state.lang, model);
    for (name, label, value, ink) in [
        ("total", lang.pick("All echoes, $b_1/a_1$", "反射の合計 $b_1/a_1$"), total, Ink::Total),
        ("s11", lang.pick("The circuit’s own, $S_{11}$", "回路自身の $S_{11}$"), s11, Ink::Text),
    ] {
        let readout = report.complex(name, label, value, Unit::NONE);
        readout.shown_as(value.map(show::polar).unwrap_or_default()).ink(ink).note(&reference_note(lang, Echoes::Z0));
    }
    let heights = model.heights.map(show::number);
    report.describe(
        "A pulse of height 1 brings back echoes of %1 from port 1, %2 from inside, %3 from port 2 and %4 from the far end.",
        "高さ 1 のパルスに対する反射は、ポート1から %1、内部から %2、ポート2から %3、遠端から %4 です。",
        &[&heights[0], &heights[1], &heights[2], &heights[3]],
    );
    let Some((total, s11)) = total.zip(s11) else { return };
    let values = [show::quantity(f, Unit::HERTZ), show::polar(total), show::polar(s11)];
    report.describe(
        "At %1 the echoes add up to %2, and S11 is %3.",
        "%1 での反射の合計は %2、S11 は %3 です。",
        &[&values[0], &values[1], &values[2]],
    );
    report.equation(r"\total{\frac{b_1}{a_1}}=S_{11}+S_{12}\frac{a_2}{a_1}", &[]);
    report.equation("=(%1)+(%2)", &[&values[2], &show::polar(total - s11)]);
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let time = TIMES.0 + state.time * (TIMES.1 - TIMES.0);
    let (top, bottom) = stage.above(stage.area(), stage.area().height() * 0.44, &["line"], &["scope", "phasors"]);
    let (pulses, circuit) =
        Rect::new(top.left + 4.0, top.top + 4.0, top.right - 30.0, top.bottom).split_top(top.height() - 104.0);
    let along = Axis::linear(
        state.lang.pick("Delay from port 1", "ポート1からの遅延"),
        Unit::SECOND,
        TIMES.0,
        Echoes::delays()[3],
    );
    let line = Plot::bare(stage, pulses, &along, &Axis::linear("", Unit::NONE, -0.3, 1.05));
    if stage.shows("line") {
        draw_circuit(stage, line, circuit, model.resistances);
        draw_pulses(stage, line, &model.echoes, time);
    }
    let (scope, phasors) = stage.beside(bottom, 0.6, &["scope"], &["phasors"]);
    if stage.shows("scope") {
        draw_scope(stage, scope, model, time);
    }
    if stage.shows("phasors") {
        draw_phasors(stage, phasors, model);
    }
}

fn badge(scene: &mut Scene, at: Point, cause: usize, on: bool) {
    let ink = if on { INKS[cause] } else { Ink::Muted };
    scene.disc(at, 9.0, if on { ink } else { Ink::Paper }.pen());
    scene.ring(at, 9.0, ink.pen().thin());
    scene.text(at, NUMBERS[cause], if on { Ink::Paper } else { ink }.font().small().bold());
}

/// The line, and the box of the circuit on it.
fn draw_circuit(stage: &mut Stage, line: Plot, area: Rect, resistances: [Option<f64>; 4]) {
    let places = Echoes::delays().map(|delay| line.x(delay));
    let rails = Rect::new(area.left, area.top + 16.0, area.right, area.top + 54.0);
    let circuit = Rect::new(places[0] - 20.0, rails.top - 12.0, places[2] + 20.0, rails.bottom + 7.0);
    stage.block(circuit, Ink::Wash.pen(), Ink::Axis.pen().thin());
    stage.line(rails.at(0.0, 1.0), rails.at(1.0, 1.0), WIRE);
    let ends = [
        rails.left,
        places[0] - HALF_PART,
        places[0] + HALF_PART,
        places[2] - HALF_PART,
        places[2] + HALF_PART,
        rails.right,
    ];
    for wire in ends.chunks_exact(2) {
        stage.line(pt(wire[0], rails.top), pt(wire[1], rails.top), WIRE);
    }
    let z0 = fill(if stage.narrow() { "$Z_0$" } else { "$Z_0$ = %1" }, &[&show::quantity(Echoes::Z0, Unit::OHM)]);
    stage.text(rails.at(0.0, 0.5), &z0, Ink::Muted.font().small().left());
    stage.text(pt(f64::midpoint(circuit.right, rails.right), rails.top - 10.0), &z0, Ink::Muted.font().small());
    for (cause, x) in places.into_iter().enumerate() {
        draw_cause(stage, cause, resistances[cause], Rect { left: x - HALF_PART, right: x + HALF_PART, ..rails });
    }
}

/// One resistor, which is a button that takes it away and puts it back. Without its cause, the far end is Z₀.
fn draw_cause(stage: &mut Stage, cause: usize, resistance: Option<f64>, cell: Rect) {
    let (lang, on, series) = (stage.lang, resistance.is_some(), cause.is_multiple_of(2));
    let resistance = resistance.or((cause == 3).then_some(Echoes::Z0));
    let ink = if on { INKS[cause] } else { Ink::Text };
    let (from, to) =
        if series { (cell.at(0.0, 0.0), cell.at(1.0, 0.0)) } else { (cell.at(0.5, 0.0), cell.at(0.5, 1.0)) };
    if let Some(ohms) = resistance {
        schematic::part(stage, from, to, symbol(Impedance::new(ohms, 0.0)), ink.pen().width(1.75));
        let (value, font) = (show::with_digits(ohms, Unit::OHM, 3), ink.font().small());
        match cause {
            1 => stage.text(cell.centre() + pt(9.0, 9.0), &value, font.left()),
            3 => stage.text(cell.centre() - pt(9.0, 0.0), &value, font.right()),
            _ => stage.text(cell.centre() - pt(0.0, 4.0), &value, font),
        }
    } else if series {
        stage.line(from, to, WIRE);
    }
    let names = [text("port 1", "ポート1"), text("inside", "内部"), text("port 2", "ポート2"), text("far end", "遠端")];
    badge(stage, cell.at(0.5, 1.0) + pt(0.0, 19.0), cause, on);
    stage.text(cell.at(0.5, 1.0) + pt(0.0, 37.0), names[cause].of(lang), Ink::Text.font().small());
    let button = Rect::around(cell.centre() + pt(0.0, 16.0), cell.width().max(44.0), cell.height() + 56.0);
    stage.button(button, SWITCHES[cause].spec.label.of(lang), move |state| state.set(&SWITCHES[cause], !on));
}

/// The pulses on the line at `time`, over the circuit.
fn draw_pulses(scene: &mut Scene, line: Plot, echoes: &Echoes, time: f64) {
    let (lang, delays) = (scene.lang, Echoes::delays());
    for delay in delays {
        scene.layer(Layer::Grid, |scene| line.vertical(scene, delay, Ink::Axis.pen().thin().dotted()));
    }
    let waves: Vec<_> = samples(TIMES.0, delays[3], 260).map(|delay| (delay, echoes.waves(delay, time))).collect();
    let directions =
        [(lang.pick("going →", "進む波 →"), Ink::Incident), (lang.pick("← returning", "← 戻る波"), Ink::Total)];
    for (direction, (name, ink)) in directions.into_iter().enumerate() {
        let points: Vec<Point> = waves.iter().map(|(delay, waves)| pt(*delay, waves[direction])).collect();
        line.fill(
            scene,
            &[&[pt(TIMES.0, 0.0)], points.as_slice(), &[pt(delays[3], 0.0)]].concat(),
            ink.pen().alpha(0.18),
        );
        line.path(scene, &points, ink.pen().width(1.75));
        scene.text(
            line.area.at(0.0, 0.0) + pt(0.0, 6.0 + 16.0 * direction as f64),
            name,
            ink.font().small().left().halo(),
        );
    }
}

/// What comes out of port 1 against time, with each cause's first echo coloured and numbered.
fn draw_scope(scene: &mut Scene, area: Rect, model: &Model, time: f64) {
    let (lang, heights) = (scene.lang, model.heights);
    let top = 1.5 * heights.iter().fold(0.2, |top, height| height.abs().max(top));
    let name = lang.pick("Out of port 1, for a pulse of height 1", "ポート1に戻る波（高さ 1 のパルス）");
    let times = Axis::linear(lang.pick("Time", "時間"), Unit::SECOND, TIMES.0, TIMES.1);
    let plot = Plot::new(scene, area, &times, &Axis::linear(name, Unit::NONE, -top, top));
    for (cause, (height, delay)) in heights.into_iter().zip(Echoes::delays()).enumerate().filter(|echo| echo.1.0 != 0.0)
    {
        let echo: Vec<Point> =
            samples(-1e-10, 1e-10, 24).map(|t| pt(2.0 * delay + t, height * Echoes::pulse(t))).collect();
        plot.fill(scene, &echo, INKS[cause].pen().alpha(0.55));
        let at = plot.pixel((2.0 * delay, height)) - pt(0.0, 13.0 * height.signum());
        scene.layer(Layer::Result, |scene| badge(scene, at, cause, true));
    }
    plot.curve(scene, Series::new("$b_1$", Ink::Total.pen().width(1.5)), model.returned.clone());
    plot.vertical(scene, time, Ink::Muted.pen().thin());
    plot.dot(scene, (time, model.echoes.returned(time)), Ink::Total);
}

/// The echoes of a sine, head to tail, and their sum.
fn draw_phasors(scene: &mut Scene, area: Rect, model: &Model) {
    let (lang, f, chain) = (scene.lang, model.f, model.echoes.partial_sums(model.f));
    let Some((total, s11)) = model.total.zip(model.s11) else { return };
    let name = lang.say("Phasors at %1: Im", "%1 でのフェーザ：Im", &[&show::with_digits(f, Unit::HERTZ, 3)]);
    let plane = plane_round(scene, area, &name, &[&chain[..], &[total, s11]].concat());
    plane.arrow(scene, Complex::ZERO, total, Ink::Total.pen().thick());
    for (cause, ends) in chain.windows(2).enumerate().filter(|(_, ends)| ends[0] != ends[1]) {
        plane.arrow(scene, ends[0], ends[1], INKS[cause].pen());
        plane.label(scene, (ends[0] + ends[1]) / 2.0, NUMBERS[cause], INKS[cause]);
    }
    plane.arrow(scene, chain[4], total, Ink::Muted.pen());
    scene.layer(Layer::Result, |scene| scene.ring(plane.pixel(s11), 5.0, Ink::Text.pen().width(1.25)));
    plane.label(scene, s11, "$S_{11}$", Ink::Text);
    plane.label(scene, total / 2.0, lang.pick("total", "合計"), Ink::Total);
}

/// Axes with equal scales that just hold `points`.
fn plane_round(scene: &mut Scene, outer: Rect, name: &str, points: &[Complex]) -> Plot {
    let area = Plot::inner(outer);
    let low = points.iter().fold(Point::default(), |low, z| pt(low.x.min(z.re), low.y.min(z.im)));
    let high = points.iter().fold(Point::default(), |high, z| pt(high.x.max(z.re), high.y.max(z.im)));
    let (centre, size) = (low.toward(high, 0.5), high - low);
    let per_pixel = (size.x.max(0.25) / (area.width() - 40.0)).max(size.y / (area.height() - 40.0));
    let half = pt(area.width(), area.height()) * (per_pixel / 2.0);
    let real = Axis::linear("Re", Unit::NONE, centre.x - half.x, centre.x + half.x);
    Plot::new(scene, outer, &real, &Axis::linear(name, Unit::NONE, centre.y - half.y, centre.y + half.y))
}
