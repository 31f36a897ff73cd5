//! A forward and a backward sine wave in their envelopes, as voltage and as current.

use physics::{
    line::{Line, SteadyState, WavePair},
    phasor::{instant, peak},
};

use super::constants::{C, G, L, R};
use crate::{
    prelude::*,
    shared::{drawn_line, ohms, sweep},
};

static F: Param<f64> = sweep::frequency(100e6).log_slider(1e6, 1e9);
static LENGTH: Param<f64> =
    Param::real("length", text("Length $ℓ$", "長さ $ℓ$"), Unit::METRE, 10.0).log_slider(1.0, 100.0).limits(1e-6, 1e7);
static FORWARD: Param<f64> = entering("forward", text("Forward wave at $x=0$", "$x=0$ での前進波"), 1.0);
static BACKWARD: Param<f64> = entering("backward", text("Backward wave at $x=ℓ$", "$x=ℓ$ での後進波"), 0.5);
static SUM: Param<bool> = Param::flag("sum", text("Show their sum", "2つの和を表示"), false);

const fn entering(name: &'static str, label: Text, default: f64) -> Param<f64> {
    Param::real(name, label, Unit::VOLT, default).slider(0.0, 1.0).limits(0.0, 1e6).rare()
}

pub(crate) static FIGURE: Figure = Figure {
    name: "propagation",
    title: text("Two waves in their envelopes", "前進波と後進波"),
    params: &[&R.spec, &L.spec, &G.spec, &C.spec, &F.spec, &LENGTH.spec, &FORWARD.spec, &BACKWARD.spec, &SUM.spec],
    presets: &[
        Preset::new("Forward", "前進波", "forward=1&backward=0"),
        Preset::new("Backward", "後進波", "forward=0&backward=1"),
        Preset::new("Both", "両方", "forward=1&backward=0.5"),
        Preset::new("No loss", "無損失", "r=0&g=0"),
    ],
    parts: &[
        FigurePart::panel("voltage", text("Voltage", "電圧")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 46.0, "voltage"),
        FigurePart::panel("current", text("Current", "電流")),
    ],
    readouts: &["alpha", "beta", "z0", "wavelength"],
    height: Height { wide: 420.0, narrow: 280.0 },
    clock: Some(Clock { seconds: 3.0, steps: 24, start: 0.125 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const FORWARD_PEN: Pen = Ink::Incident.pen().width(2.25);
const BACKWARD_PEN: Pen = Ink::Reflected.pen().dashed();

/// Picks one wave from the pair, or adds them.
type Share = fn(WavePair) -> Complex;

fn model(state: &State) -> SteadyState {
    let line = Line { r: state.get(&R), l: state.get(&L), g: state.get(&G), c: state.get(&C) };
    SteadyState {
        propagation: line.propagation(state.get(&F)),
        length: state.get(&LENGTH),
        forward: state.get(&FORWARD),
        backward: state.get(&BACKWARD),
    }
}

fn report(state: &State, &waves: &SteadyState, report: &mut Report) {
    let lang = state.lang;
    let wave = waves.propagation;
    let loss = show::quantity(wave.loss(), Unit::DB_PER_METRE);
    let speed = wave.phase_velocity(state.get(&F)).map(|speed| show::quantity(speed, Unit::METRES_PER_SECOND));
    report
        .complex("z0", lang.pick("Impedance $Z_0$", "特性インピーダンス $Z_0$"), wave.z0.ohms(), Unit::OHM)
        .note(lang.pick("at any length", "長さによりません"))
        .because(lang.pick("no current crosses at DC", "直流では漏れ電流がありません"));
    report.real("alpha", lang.pick("Attenuation $α$", "減衰定数 $α$"), wave.alpha, Unit::NEPERS_PER_METRE).note(&loss);
    report.real("beta", lang.pick("Phase constant $β$", "位相定数 $β$"), wave.beta, Unit::RADIANS_PER_METRE);
    report
        .real("wavelength", lang.pick("Wavelength $λ$", "波長 $λ$"), wave.wavelength(), Unit::METRE)
        .note(&speed.map(|speed| lang.say("moving at %1", "位相速度 %1", &[&speed])).unwrap_or_default())
        .because(lang.pick("DC makes no wave", "直流は波になりません"));

    report.equation(r"γ=\sqrt{(R+jωL)(G+jωC)}", &[]);
    report.equation(r"=(%1+j%2)\text{ /m}", &[&show::number(wave.alpha), &show::number(wave.beta)]);
    report.describe(
        "Each wave has a wavelength of %1 and loses %2 as it goes. Its voltage is %3 times its current, with a minus sign for the backward wave.",
        "どちらの波も波長は %1 で、進むにつれて %2 の割合で減衰します。電圧と電流の比は %3 で、後進波では負号が付きます。",
        &[&show::quantity(wave.wavelength(), Unit::METRE), &loss, &ohms(wave.z0)],
    );
    if waves.current(0.0).is_none() {
        report.notice(
            "At DC with $R=0$, $Z_0$ is 0: an endless leaky line would draw a current without limit.",
            "直流で $R=0$ のとき $Z_0$ は 0 です。漏れのある無限長の線路には、限りなく電流が流れ込みます。",
            &[],
        );
    }
}

fn draw(state: &State, &waves: &SteadyState, stage: &mut Stage) {
    let lang = state.lang;
    let (strip, plots) = stage.above(stage.area(), 46.0, &["circuit"], &["voltage", "current"]);
    let (upper, lower) = stage.above(plots, (plots.height() - 34.0) / 2.0, &["voltage"], &["current"]);
    let place = drawn_line::distance_axis(lang, waves.length);
    let axis = |name: &str, unit: Unit, wave: &dyn Fn(f64) -> Option<WavePair>| {
        let entering = wave(0.0).zip(wave(waves.length)).map(|(near, far)| (peak(near.forward), peak(far.backward)));
        let (forward, backward) = entering.unwrap_or_default();
        let top = Axis::ceiling(if state.get(&SUM) { forward + backward } else { forward.max(backward) });
        Axis::linear(name, unit, -1.05 * top, 1.05 * top)
    };
    let (voltage, current) = (|x| Some(waves.voltage(x)), |x| waves.current(x));
    let volts = axis(lang.pick("Voltage $v$", "電圧 $v$"), Unit::VOLT, &voltage);
    let above = if stage.shows("current") { place.clone().shared() } else { place.clone() };
    let upper = stage.plot("voltage", upper, &above, &volts);
    let lower =
        stage.plot("current", lower, &place, &axis(lang.pick("Current $i$", "電流 $i$"), Unit::AMPERE, &current));

    if stage.shows("circuit") {
        draw_line(stage, drawn_line::span_over(upper, strip.top + 4.0), waves);
    }
    if stage.shows("voltage") {
        draw_waves(state, stage, upper, waves, Ink::Total, &voltage);
        stage.layer(Layer::Result, |scene| annotate(scene, upper, waves));
    }
    if stage.shows("current") {
        draw_waves(state, stage, lower, waves, Ink::Current, &current);
    }
    let note = if waves.current(0.0).is_none() && stage.shows("current") {
        lang.pick("without limit", "限りなく大きい")
    } else if drawn_line::resolves(upper, wavelengths(waves)) {
        ""
    } else {
        lang.pick("too many waves: envelopes only", "波が細かいため包絡線のみ")
    };
    if let Some((_, plot)) = [("current", lower), ("voltage", upper)].into_iter().find(|own| stage.shows(own.0)) {
        stage.text(plot.area.at(0.5, 0.0) + pt(0.0, 8.0), note, Ink::Muted.font().halo());
    }
}

fn wavelengths(waves: SteadyState) -> f64 {
    waves.length / waves.propagation.wavelength()
}

/// The line, with the name and direction of each wave that enters it.
fn draw_line(stage: &mut Stage, span: Rect, waves: SteadyState) {
    let lang = stage.lang;
    drawn_line::endless(stage, span);
    if waves.forward > 0.0 {
        let (at, font) = (span.at(0.0, 0.5), Ink::Incident.font().left());
        stage.arrow(at + pt(4.0, 0.0), at + pt(34.0, 0.0), FORWARD_PEN);
        stage.text(at + pt(40.0, 0.0), lang.pick("forward", "前進波"), font);
    }
    if waves.backward > 0.0 {
        let (at, font) = (span.at(1.0, 0.5), Ink::Reflected.font().right());
        stage.arrow(at - pt(4.0, 0.0), at - pt(34.0, 0.0), BACKWARD_PEN);
        stage.text(at - pt(40.0, 0.0), lang.pick("backward", "後進波"), font);
    }
}

/// One quantity of both waves, each in its envelope, and their sum in `sum_ink` if it is wanted.
fn draw_waves(
    state: &State,
    stage: &mut Stage,
    plot: Plot,
    waves: SteadyState,
    sum_ink: Ink,
    pair: &dyn Fn(f64) -> Option<WavePair>,
) {
    let lang = state.lang;
    let parts: [(bool, &str, Pen, Share); 3] = [
        (waves.forward > 0.0, lang.pick("forward", "前進波"), FORWARD_PEN, |pair| pair.forward),
        (waves.backward > 0.0, lang.pick("backward", "後進波"), BACKWARD_PEN, |pair| pair.backward),
        (state.get(&SUM), lang.pick("sum", "合成波"), sum_ink.pen().thick(), WavePair::total),
    ];
    let time = drawn_line::periods(state, state.get(&F));
    let (count, middle) = (wavelengths(waves), waves.length / 2.0);
    plot.vertical(stage, middle, Ink::Muted.pen().thin().dotted());
    for (_, name, pen, part) in parts.into_iter().filter(|part| part.0 && pair(0.0).is_some()) {
        let phasor = |x: f64| pair(x).map_or(Complex::ZERO, part);
        if pen.ink() == sum_ink {
            plot.legend(stage, &[(name, pen)]);
        } else if count > 0.0 {
            let envelope = samples(0.0, waves.length, 160).map(|x| pt(x, peak(phasor(x)))).collect();
            let name = lang.say("envelope, %1", "%1の包絡線", &[name]);
            plot.envelope(stage, Series::new(&name, pen.ink().pen().thin().alpha(0.55)), envelope);
        }
        if drawn_line::resolves(plot, count) {
            let pen = if count > 15.0 { pen.ink().pen().width(1.25) } else { pen };
            plot.curve(stage, Series::new(name, pen), drawn_line::waveform(waves.length, count, time, &phasor));
            plot.dot(stage, (middle, instant(phasor(middle), time)), pen.ink());
        }
    }
}

/// Names the larger wave's envelope, and measures a wavelength where one fits.
fn annotate(scene: &mut Scene, plot: Plot, waves: SteadyState) {
    let (x, name, ink) = if waves.forward >= waves.backward {
        (0.72 * waves.length, "$e^{-αx}$", Ink::Incident)
    } else {
        (0.28 * waves.length, "$e^{+αx}$", Ink::Reflected)
    };
    let height = peak(waves.voltage(x).forward).max(peak(waves.voltage(x).backward));
    if waves.propagation.alpha > 0.0 && waves.propagation.beta > 0.0 && height > 0.0 {
        scene.text_if_free(plot.pixel((x, height)) - pt(0.0, 11.0), name, ink.font().large());
    }
    let (from, size) = (plot.area.at(0.2, 0.0) - pt(0.0, 6.0), plot.area.width() / wavelengths(waves));
    if (14.0..0.8 * plot.area.width()).contains(&size) {
        drawn_line::dimension(scene, from, from + pt(size, 0.0), Ink::Text);
        scene.text_if_free(from + pt(size / 2.0, -10.0), "$λ=2π/β$", Ink::Text.font().small());
    }
}
