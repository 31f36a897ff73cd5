//! Which sources and loads make a device oscillate, and what a resistor does about it.

use std::rc::Rc;

use physics::{TwoPort, amplifier::Amplifier, level::power_db, matching::Placement};

use super::{
    device::{self, DEVICE, F, R, RESISTOR, S11, S12, S21, S22, with_resistor},
    plane,
};
use crate::{
    prelude::*,
    shared::{draw_blank, sweep, thinning},
};

pub(crate) static FIGURE: Figure = Figure {
    name: "stability",
    title: text("Will it oscillate?", "発振するかどうか"),
    params: &[&DEVICE.spec, &F.spec, &RESISTOR.spec, &R.spec, &S11.spec, &S21.spec, &S12.spec, &S22.spec],
    presets: &[
        device::STABLE,
        device::UNSTABLE,
        Preset::new("Over frequency", "周波数特性", "device=fet&f=2G&resistor=none"),
        Preset::new(
            "Stabilised",
            "安定化した例",
            "device=typed&s11=0.8@-60&s21=6@130&s12=0.05@55&s22=0.75@-30&resistor=shunt-out&r=68",
        ),
    ],
    parts: &[
        FigurePart::panel("load", text("Loads", "負荷側")),
        FigurePart::panel("source", text("Sources", "電源側")),
        FigurePart::panel("factors", text("$K$ and $μ$", "$K$ と $μ$")),
    ],
    readouts: &["k", "mu", "verdict", "delta", "gt-max"],
    purpose: Some(text(
        "Stability, gain and noise from a transistor’s file.",
        "トランジスタのデータから、安定性・利得・雑音を調べます。",
    )),
    height: Height { wide: 440.0, narrow: 310.0 },
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

struct Model {
    /// Or why there is none.
    device: Result<Amplifier, String>,
    factors: Option<Rc<Factors>>,
}

/// K and μ against frequency, or for a typed device against the resistor's value.
struct Factors {
    span: (f64, f64),
    curves: [Vec<Point>; 2],
    /// The least μ, and where that is.
    weakest: Option<Point>,
}

/// With no resistor chosen, the plot for a typed device shows what this one would do.
const USUAL_PLACE: (Placement, bool) = (Placement::Shunt, true);
const RESISTORS: (f64, f64) = (1.0, 2e3);

fn factors(state: &State) -> Option<Rc<Factors>> {
    let place = state.choice(&RESISTOR);
    let (span, devices): (_, Vec<(f64, Option<TwoPort>)>) = if let Some(file) = device::file(state).ok()? {
        let at = |&own: &f64| (own, file.network.two_port_at(own).and_then(|s| with_resistor(s, place, state.get(&R))));
        (file.network.span(), file.network.frequencies().iter().map(at).collect())
    } else {
        let s = device::bare(state).ok()?;
        (
            RESISTORS,
            sweep::frequencies(RESISTORS, 120)
                .map(|ohms| (ohms, with_resistor(s, place.or(Some(USUAL_PLACE)), ohms)))
                .collect(),
        )
    };
    let curve = |factor: fn(Amplifier) -> Option<f64>| {
        let mut points =
            devices.iter().map(|&(x, s)| pt(x, s.map(Amplifier::new).and_then(factor).unwrap_or(f64::NAN)));
        if devices.len() > 2000 { thinning::by_columns(&mut points, span) } else { points.collect() }
    };
    let curves = [curve(Amplifier::k), curve(Amplifier::mu)];
    let weakest = curves[1].iter().copied().filter(|point| !point.y.is_nan()).min_by(|a, b| a.y.total_cmp(&b.y));
    Some(Rc::new(Factors { span, curves, weakest }))
}

fn model(state: &State) -> Model {
    Model { device: device::stabilised(state).map(Amplifier::new), factors: state.memo(factors) }
}

/// The readout of the most gain: with a simultaneous match, or else the maximum stable gain.
pub(super) fn report_most_gain(report: &mut Report, device: Option<Amplifier>) {
    let (lang, matched) = (report.lang, device.and_then(Amplifier::maximum_gain));
    let gain = matched.or(device.and_then(Amplifier::maximum_stable_gain)).map(power_db);
    let label = if matched.is_some() {
        lang.pick("Most gain", "最大有能電力利得")
    } else {
        lang.pick("Maximum stable gain", "最大安定利得")
    };
    report
        .real("gt-max", label, gain, Unit::DB)
        .because(lang.pick("$S_{12}$ or $S_{21}$ is 0", "$S_{12}$ か $S_{21}$ が 0"));
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, device) = (state.lang, model.device.as_ref().ok().copied());
    let why = lang.pick("no feedback", "帰還がないため");
    let k =
        report.real("k", "$K$", device.and_then(Amplifier::k), Unit::NONE).ink(Ink::Incident).because(why).text.clone();
    let mu =
        report.real("mu", "$μ$", device.and_then(Amplifier::mu), Unit::NONE).ink(Ink::Total).because(why).text.clone();
    let (verdict, code) = match device {
        None => (show::UNDEFINED, 3),
        Some(device) if device.is_stable() => (lang.pick("Always stable", "無条件安定"), 1),
        Some(device) if device.is_on_the_edge() || device.mu().is_none() => (lang.pick("On the edge", "安定の限界"), 2),
        Some(_) => (lang.pick("May oscillate", "発振のおそれ"), 0),
    };
    report.word("verdict", lang.pick("With passive ports", "受動の電源・負荷で"), verdict, code).ink(if code == 1 {
        Ink::Current
    } else {
        Ink::Reflected
    });
    report.real("delta", "$|Δ|$", device.map(|own| own.determinant().norm()), Unit::NONE);
    report_most_gain(report, device);
    report.equation(r"μ=\frac{1-|S_{11}|^2}{|S_{22}-ΔS_{11}^*|+|S_{12}S_{21}|}", &[]);
    report.equation("=%1", &[&mu]);
    report.describe("K is %1 and μ is %2. %3.", "K は %1、μ は %2 です。判定：%3。", &[&k, &mu, verdict]);
    report.notices.extend(model.device.as_ref().err().cloned());
    let weakest =
        model.factors.as_ref().and_then(|own| own.weakest).filter(|own| own.y <= 1.0 && !device::is_typed(state));
    if let Some(weakest) = weakest.filter(|_| code == 1) {
        report.notice(
            "It is stable here, but at %1 $μ$ is only %2. An amplifier can oscillate at any frequency.",
            "この周波数では安定ですが、%1 では $μ$ が %2 しかありません。発振はどの周波数でも起こりえます。",
            &[&show::quantity(weakest.x, Unit::HERTZ), &show::number(weakest.y)],
        );
    }
    device::offer(state, report);
    report.side.link(
        lang.pick("Go on to its gain", "利得の図へ進む"),
        device::route(state, "gain", &[&RESISTOR.spec, &R.spec]),
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let area = stage.area();
    let (planes, factors) = stage.above(area, 0.63 * area.height(), &["source", "load"], &["factors"]);
    for (side, area) in plane::both(stage, planes) {
        if stage.shows(side.part()) {
            let smith = Smith { reach: 1.3, ..Smith::new(Grid::Impedance) };
            let plane = smith.plane(stage, area.square());
            side.grid(stage, plane, smith);
            if let Ok(device) = model.device {
                side.shade(stage, plane, device);
            }
        }
    }
    match &model.factors {
        _ if !stage.shows("factors") => {}
        Some(own) => draw_factors(state, stage, factors, own, model.device.as_ref().ok().and_then(|own| own.mu())),
        None => draw_blank(stage, factors, state.lang.pick("No device yet.", "素子のデータがまだありません。")),
    }
}

fn draw_factors(state: &State, stage: &mut Stage, area: Rect, Factors { span, curves, .. }: &Factors, mu: Option<f64>) {
    let (lang, place) = (state.lang, state.choice(&RESISTOR));
    let x = match place.unwrap_or(USUAL_PLACE) {
        _ if !device::is_typed(state) => crate::shared::frequency_axis(lang, *span),
        (placement, is_at_output) => {
            let how = if placement == Placement::Series {
                lang.pick("in series", "直列")
            } else {
                lang.pick("in shunt", "並列")
            };
            let port = if is_at_output { lang.pick("output", "出力") } else { lang.pick("input", "入力") };
            Axis::log(
                &lang.say("A resistor %1 at the %2", "%2に%1に入れる抵抗", &[how, port]),
                Unit::OHM,
                span.0,
                span.1,
            )
        }
    };
    let plot = Plot::new(
        stage,
        area,
        &x,
        &Axis::linear(lang.pick("Always stable if $μ$ > 1", "$μ$ > 1 なら無条件安定"), Unit::NONE, 0.0, 3.0).step(1.0),
    );
    let key = [("$K$", Ink::Incident.pen()), ("$μ$", Ink::Total.pen().thick())];
    stage.fill(&Rect { top: plot.y(1.0), ..plot.area }.corners(), Ink::Reflected.pen().alpha(0.08));
    plot.legend(stage, &key);
    for ((name, pen), curve) in key.into_iter().zip(curves) {
        plot.curve(stage, Series::new(name, pen), curve.clone());
    }
    let param: &'static Param<f64> = if device::is_typed(state) { &R } else { &F };
    let moved = move |state: &mut State, to: Point| {
        if device::is_typed(state) {
            state.choose(&RESISTOR, place.or(Some(USUAL_PLACE)));
        }
        state.set(param, show::round(plot.value(plot.area.nearest(to)).x, 3));
    };
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    if place.is_some() || !device::is_typed(state) {
        plot.vertical(stage, state.get(param), Ink::Accent.pen().thin());
        let at = plot.area.nearest(pt(plot.x(state.get(param)), plot.y(mu.unwrap_or(0.0).clamp(0.0, 3.0))));
        stage.handle(at, Ink::Accent, &markup::plain(param.spec.label.of(lang)), moved);
    }
}
