//! The four causes of reflection at port 1, as echoes in time and as phasors.

use physics::network::Echoes;

use crate::{prelude::*, reflection::loaded_line::reference_note};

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
static F: Param<f64> = Param::real("f", text("Frequency of the sine", "正弦波の周波数"), Unit::HERTZ, 4e8)
    .slider(0.0, 2e9)
    .limits(0.0, 1e11);

pub(super) static FIGURE: Figure = Figure {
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
        Preset::new("All four", "4つすべて", "port-1=on&inside=on&port-2=on&far-end=on"),
        Preset::new("End in $Z_0$", "$Z_0$ で終端", "port-1=on&inside=on&port-2=on&far-end=off"),
    ],
    height: Height { wide: 420.0, narrow: 620.0 },
    clock: Some(Clock { seconds: 10.0, steps: 60, start: 0.39 }),
    report,
    draw,
    ..Figure::BASE
};

const INKS: [Ink; 4] = [Ink::Reflected, Ink::Current, Ink::Extra, Ink::Accent];
const NUMBERS: [&str; 4] = ["1", "2", "3", "4"];
/// The times that the clock runs through, in seconds. The line from the source is as long as the first.
const TIMES: (f64, f64) = (-0.3e-9, 2.7e-9);

fn resistances(state: &State) -> [Option<f64>; 4] {
    [0, 1, 2, 3].map(|cause| state.get(&SWITCHES[cause]).then(|| state.get(&RESISTORS[cause])))
}

fn report(state: &State, report: &mut Report) {
    let (lang, f, echoes) = (state.lang, state.get(&F), Echoes::new(resistances(state)));
    let (total, s11) = (echoes.total(f), echoes.s11(f));
    for (name, label, value, ink) in [
        ("total", lang.pick("All echoes, $b_1/a_1$", "反射の合計 $b_1/a_1$"), total, Ink::Total),
        ("s11", lang.pick("The circuit’s own, $S_{11}$", "回路自身の $S_{11}$"), s11, Ink::Text),
    ] {
        let readout = report.complex(name, label, value, Unit::NONE);
        readout.shown_as(value.map(show::polar).unwrap_or_default()).ink(ink).note(&reference_note(lang, Echoes::Z0));
    }
    let heights = echoes.first_heights().map(show::number);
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

fn draw(state: &State, stage: &mut Stage) {
    let (echoes, time) = (Echoes::new(resistances(state)), TIMES.0 + state.time * (TIMES.1 - TIMES.0));
    let (top, bottom) = stage.area().split_top(if stage.narrow() { 180.0 } else { stage.area().height() * 0.44 });
    let (pulses, circuit) =
        Rect::new(top.left + 4.0, top.top + 4.0, top.right - 30.0, top.bottom).split_top(top.height() - 104.0);
    let along = Axis::linear(
        state.lang.pick("Delay from port 1", "ポート1からの遅延"),
        Unit::SECOND,
        TIMES.0,
        Echoes::delays()[3],
    );
    let line = Plot::bare(stage, pulses, &along, &Axis::linear("", Unit::NONE, -0.3, 1.05));
    draw_circuit(state, stage, line, circuit);
    draw_pulses(stage, line, &echoes, time);
    let (scope, phasors) = stage.panels(bottom, 0.62, 0.43);
    draw_scope(stage, scope, &echoes, time);
    draw_phasors(stage, phasors, &echoes, state.get(&F));
}

fn badge(scene: &mut Scene, at: Point, cause: usize, on: bool) {
    let ink = if on { INKS[cause] } else { Ink::Muted };
    scene.disc(at, 9.0, if on { ink } else { Ink::Paper }.pen());
    scene.ring(at, 9.0, ink.pen().thin());
    scene.text(at, NUMBERS[cause], if on { Ink::Paper } else { ink }.font().small().bold());
}

/// The line with its four resistors. Each is a button that takes it away and puts it back.
fn draw_circuit(state: &State, stage: &mut Stage, line: Plot, area: Rect) {
    let (lang, places) = (state.lang, Echoes::delays().map(|delay| line.x(delay)));
    let rails = Rect::new(area.left, area.top + 16.0, area.right, area.top + 54.0);
    stage.block(
        Rect::new(places[0] - 18.0, rails.top - 12.0, places[2] + 18.0, rails.bottom + 7.0),
        Ink::Wash.pen(),
        Ink::Axis.pen().thin(),
    );
    stage.line(rails.at(0.0, 1.0), rails.at(1.0, 1.0), WIRE);
    for (from, to) in
        [(rails.left, places[0] - 16.0), (places[0] + 16.0, places[2] - 16.0), (places[2] + 16.0, rails.right)]
    {
        stage.line(pt(from, rails.top), pt(to, rails.top), WIRE);
    }
    let z0 = fill(if stage.narrow() { "$Z_0$" } else { "$Z_0$ = %1" }, &[&show::quantity(Echoes::Z0, Unit::OHM)]);
    stage.text(pt(rails.left, rails.centre().y), &z0, Ink::Muted.font().small().left());
    stage.text(pt(f64::midpoint(places[2], places[3]), rails.centre().y), "$Z_0$", Ink::Muted.font().small());
    let names = [text("port 1", "ポート1"), text("inside", "内部"), text("port 2", "ポート2"), text("far end", "遠端")];
    for (cause, (x, resistance)) in places.into_iter().zip(resistances(state)).enumerate() {
        let (on, series) = (resistance.is_some(), cause.is_multiple_of(2));
        let (from, to) = if series {
            (pt(x - 16.0, rails.top), pt(x + 16.0, rails.top))
        } else {
            (pt(x, rails.top), pt(x, rails.bottom))
        };
        match resistance {
            Some(f64::INFINITY) => schematic::part(stage, from, to, Part::Open, INKS[cause].pen()),
            Some(_) => schematic::part(stage, from, to, Part::Resistor, INKS[cause].pen()),
            None if series => stage.line(from, to, WIRE),
            None if cause == 3 => schematic::part(stage, from, to, Part::Resistor, WIRE),
            None => {}
        }
        let value = resistance.or((cause == 3).then_some(Echoes::Z0)).map(|ohms| show::with_digits(ohms, Unit::OHM, 3));
        let font = if on { INKS[cause] } else { Ink::Muted }.font().small();
        let (at, font) = if series {
            (pt(x, rails.centre().y), font.halo())
        } else {
            (pt(x - 9.0, rails.centre().y + 10.0), font.right())
        };
        if series || !stage.narrow() || cause == 3 {
            stage.text(at, &value.unwrap_or_default(), font);
        }
        badge(stage, pt(x, rails.bottom + 19.0), cause, on);
        stage.text(pt(x, rails.bottom + 37.0), names[cause].of(lang), Ink::Text.font().small());
        let button = Rect::new(x - 20.0, rails.top - 12.0, x + 20.0, rails.bottom + 44.0);
        stage.button(button, SWITCHES[cause].spec.label.of(lang), move |state| state.set(&SWITCHES[cause], !on));
    }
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
fn draw_scope(scene: &mut Scene, area: Rect, echoes: &Echoes, time: f64) {
    let (lang, heights) = (scene.lang, echoes.first_heights());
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
    let returned = samples(TIMES.0, TIMES.1, 480).map(|t| pt(t, echoes.returned(t))).collect();
    plot.curve(scene, Series::new("$b_1$", Ink::Total.pen().width(1.5)), returned);
    plot.vertical(scene, time, Ink::Muted.pen().thin());
    plot.dot(scene, (time, echoes.returned(time)), Ink::Total);
}

/// The echoes of a sine, head to tail, and their sum.
fn draw_phasors(scene: &mut Scene, area: Rect, echoes: &Echoes, f: f64) {
    let (lang, heights) = (scene.lang, echoes.first_heights());
    // The others turn round the tip of the first, so the scale holds still at every frequency.
    let reach = 1.15 * heights[1..].iter().map(|height| height.abs()).sum::<f64>().max(heights[0]).max(0.1);
    let name = lang.say("Im, for a sine at %1", "Im（%1 の正弦波）", &[&show::with_digits(f, Unit::HERTZ, 3)]);
    let real = Axis::linear("Re", Unit::NONE, heights[0] - reach, heights[0] + reach);
    let plane = Plot::within(scene, Plot::inner(area).square(), &real, &Axis::linear(&name, Unit::NONE, -reach, reach));
    let (Some(total), Some(s11)) = (echoes.total(f), echoes.s11(f)) else { return };
    plane.arrow(scene, Complex::ZERO, total, Ink::Total.pen().thick());
    let mut tail = Complex::ZERO;
    for (cause, phasor) in echoes.first_phasors(f).into_iter().enumerate().filter(|echo| echo.1 != Complex::ZERO) {
        plane.arrow(scene, tail, tail + phasor, INKS[cause].pen());
        plane.label(scene, tail + phasor / 2.0, NUMBERS[cause], INKS[cause]);
        tail += phasor;
    }
    if let Some(later) = echoes.later_phasor(f).filter(|later| later.norm() > 1e-9) {
        plane.arrow(scene, tail, tail + later, Ink::Muted.pen());
    }
    plane.circle(scene, s11, reach * 0.06, Ink::Text.pen().width(1.25));
    plane.label(scene, s11, "$S_{11}$", Ink::Text);
    plane.label(scene, total * 0.7, lang.pick("total", "合計"), Ink::Total);
}
