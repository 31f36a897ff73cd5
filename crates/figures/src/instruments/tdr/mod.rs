//! S₁₁ in time: where each reflection is, and what impedance made it.

mod drawing;
mod echoes;
mod limits;
mod model;
mod puzzle;
mod subject;

use physics::vna::tdr::Window;

use self::{
    echoes::Echoes,
    model::{Model, Reading},
    subject::{PORT, SOURCE},
};
use crate::{instruments::common::SEED, prelude::*, shared::reference_note};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Response {
    Impedance,
    Step,
    Impulse,
}

static RESPONSE: Param<Response> = Param::choice(
    "response",
    text("Show", "表示"),
    &[
        ("impedance", text("Impedance", "インピーダンス"), Response::Impedance),
        ("step", text("Step", "ステップ"), Response::Step),
        ("impulse", text("Impulse", "インパルス"), Response::Impulse),
    ],
);
/// Whether the horizontal axis is distance.
static AXIS: Param<bool> = Param::choice(
    "axis",
    text("Against", "横軸"),
    &[("distance", text("Distance", "距離"), true), ("time", text("Time", "時間"), false)],
);
static WINDOW: Param<Window> = Param::choice(
    "window",
    text("Window", "窓関数"),
    &[
        ("minimum", text("None", "なし"), Window::Minimum),
        ("normal", text("Normal", "標準"), Window::Normal),
        ("maximum", text("Strong", "強"), Window::Maximum),
    ],
)
.starting_at(1);
static VELOCITY: Param<f64> =
    Param::real("vf", text("Velocity factor", "速度係数"), Unit::NONE, 0.66).slider(0.4, 1.0).limits(0.05, 1.0);
static MARKER: Param<f64> =
    Param::real("marker", text("Marker at", "マーカーの位置"), Unit::METRE, 1.45).limits(-1e6, 1e6).rare();
static VIEW: Param<f64> =
    Param::real("range", text("Show up to (0 fits)", "表示範囲（0 で自動）"), Unit::METRE, 0.0).limits(0.0, 1e6).rare();

pub(crate) static FIGURE: Figure = Figure {
    name: "tdr",
    title: text("Finding a fault by its echo", "反射から故障を見つける"),
    params: &[
        &SOURCE.spec,
        &subject::FAULT.spec,
        &subject::Z.spec,
        &PORT.spec,
        &RESPONSE.spec,
        &AXIS.spec,
        &WINDOW.spec,
        &subject::STOP.spec,
        &VELOCITY.spec,
        &MARKER.spec,
        &VIEW.spec,
        &subject::POINTS.spec,
        &subject::DISTANCE.spec,
        &subject::EXTENT.spec,
        &subject::LENGTH.spec,
        &subject::LOSS.spec,
        &subject::END.spec,
        &SEED.spec,
        &subject::GUESS.spec,
    ],
    presets: &[
        Preset::new(
            "75 Ω section",
            "75 Ω の区間",
            "source=cable&fault=section&z=75&length=3&end=50&response=impedance",
        ),
        Preset::new("Open", "開放", "source=cable&fault=none&end=open&response=step"),
        Preset::new("Short", "短絡", "source=cable&fault=none&end=short&response=step"),
    ],
    parts: &[
        FigurePart::panel("response", text("In time", "時間応答")),
        FigurePart::strip("cable", text("Cable", "ケーブル"), 70.0, "response"),
        FigurePart::panel("sweep", text("As swept", "周波数特性")),
    ],
    readouts: &["distance", "impedance", "step", "echo", "resolution"],
    purpose: Some(text(
        "Turn a sweep into echoes, and find a cable’s fault.",
        "掃引結果を時間応答に変換し、ケーブルの故障を探します。",
    )),
    height: Height { wide: 380.0, narrow: 300.0 },
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw: drawing::draw },
    ..Figure::BASE
};

fn report(state: &State, model: &Model, report: &mut Report) {
    subject::controls(state, &mut report.lead, model.cable, state.get(&MARKER));
    let &Reading { ref echoes, time, step, impedance, .. } = match &model.reading {
        Ok(reading) => reading,
        Err(why) => return report.describe("%1", "%1", &[why]),
    };
    let (lang, z0) = (state.lang, echoes.reference());
    let (distance, seconds) = (time * model.speed, show::quantity(time, Unit::SECOND));
    let marker = report.real("distance", lang.pick("Marker $d$", "マーカー $d$"), distance, Unit::METRE);
    marker.ink(Ink::Accent).note(&lang.say("round trip %1", "往復 %1", &[&seconds]));
    // Thousandths are all that ringing leaves meaningful.
    let rounded = show::number((step.unwrap_or(0.0) * 1e3).round() / 1e3);
    let no_dc = lang.pick("not from this sweep", "この掃引では求まりません");
    let readout = report.real("step", lang.pick("Step $ρ$", "ステップ応答 $ρ$"), step, Unit::NONE);
    readout.shown_as(rounded.clone()).ink(Ink::Reflected).note(&reference_note(lang, z0)).because(no_dc);
    let readout = report.real("impedance", lang.pick("Impedance $Z$", "インピーダンス $Z$"), impedance, Unit::OHM);
    readout.because(if step.is_some() { lang.pick("an open", "開放") } else { no_dc });
    report_echo(report, model, echoes);
    report.real(
        "resolution",
        lang.pick("Resolution", "分解能"),
        echoes.transform.resolution() * model.speed,
        Unit::METRE,
    );

    let metres = show::quantity(distance, Unit::METRE);
    report.describe(
        "The marker is at %1, a round trip of %2.",
        "マーカーの位置は %1、往復時間は %2 です。",
        &[&metres, &seconds],
    );
    if let Some(impedance) = impedance {
        let ohms = show::quantity(impedance, Unit::OHM);
        report.equation(r"Z=Z_0\frac{1+\reflected{ρ}}{1-\reflected{ρ}}", &[]);
        let rho = if rounded.starts_with('−') { ["(", &rounded, ")"].concat() } else { rounded };
        let roughly = show::with_digits(impedance, Unit::OHM, 3);
        report.equation(r"≈%1·\frac{1+%2}{1-%2}≈%3", &[&show::number(z0), &rho, &roughly]);
        report.describe("The line looks like %1 there.", "その位置のインピーダンスは %1 に見えます。", &[&ohms]);
    }
    limits::report(report, model, echoes);
}

/// The distance of the strongest echo, and a way to put the marker on it.
fn report_echo(report: &mut Report, model: &Model, echoes: &Echoes) {
    let (lang, transform, is_secret) = (report.lang, &echoes.transform, model.is_secret);
    let metres = echoes.strongest.filter(|_| !is_secret).map(|time| time * model.speed);
    let readout = report.real("echo", lang.pick("Strongest echo", "最大の反射の位置"), metres, Unit::METRE);
    let Some(metres) = metres else {
        readout.note(if is_secret {
            lang.pick("for you to find", "自分で探してみましょう")
        } else {
            lang.pick("none stands out", "目立つ反射がありません")
        });
        return;
    };
    // Digits far below the resolution are noise, and so is the sign of an echo at the port.
    let digit = 10f64.powf((transform.resolution() * model.speed / 10.0).log10().floor());
    let shown = (metres / digit).round() * digit + 0.0;
    readout.shown_as(show::quantity(shown, Unit::METRE));
    if model.cable.is_none() {
        let next = show::quantity(shown + transform.period() * model.speed, Unit::METRE);
        readout.note(&match transform.uneven() {
            None => lang.say("or %1, or further", "または %1 以遠", &[&next]),
            Some(uneven) if uneven.ghosts > limits::MISLEADING => {
                lang.pick("may be a ghost", "偽の反射の可能性あり").into()
            }
            Some(_) => String::new(),
        });
        let label = lang.pick("Marker to the strongest echo", "最大の反射へマーカーを移動");
        report.side.button(Button::new("to-echo", label, move |state| state.set(&MARKER, show::round(shown, 6))));
    }
    report.describe(
        "The strongest echo is at %1.",
        "最大の反射は %1 の位置にあります。",
        &[&show::quantity(shown, Unit::METRE)],
    );
}
