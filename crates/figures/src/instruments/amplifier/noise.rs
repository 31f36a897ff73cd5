//! Noise against gain in the choice of a source, and the noise of stages in a row.

use physics::{
    amplifier::{Amplifier, Stage as ReceiverStage, friis},
    level::{power_db, power_ratio},
    network::Noise,
};

use super::{
    device::{self, DEVICE, F, GS, S11, S12, S21, S22, is_typed},
    plane::{self, Side},
    stages::{self, STAGES, Stages},
};
use crate::{
    instruments::common::REFERENCE,
    prelude::*,
    shared::{brief_polar, mark_goal, reference_note},
};

static FMIN: Param<f64> = Param::real(
    "fmin",
    text(r"Least noise $\text{NF}_\text{min}$", r"最小雑音指数 $\text{NF}_\text{min}$"),
    Unit::DB,
    1.0,
)
.slider(0.0, 5.0)
.limits(0.0, 50.0)
.when(is_typed);
static RN: Param<f64> = Param::real("rn", text("Noise resistance $R_n$", "雑音抵抗 $R_n$"), Unit::OHM, 15.0)
    .slider(1.0, 60.0)
    .limits(1e-3, 1e5)
    .when(is_typed);
static GOPT: Param<Complex> = Param::complex("gopt", text(r"$Γ_\text{opt}$", r"$Γ_\text{opt}$"), 0.0, 0.45)
    .without_slider()
    .limits(0.0, 0.999)
    .when(is_typed);

/// How far above the least each noise circle is, in dB.
const EXCESSES: [f64; 4] = [0.1, 0.5, 1.0, 2.0];

pub(crate) static FIGURE: Figure = Figure {
    name: "noise",
    title: text("Noise against gain", "雑音と利得"),
    params: &[
        &DEVICE.spec,
        &F.spec,
        &FMIN.spec,
        &RN.spec,
        &STAGES.spec,
        &GS.spec,
        &GOPT.spec,
        &S11.spec,
        &S21.spec,
        &S12.spec,
        &S22.spec,
    ],
    presets: &[
        Preset::new("Amplifier first", "増幅器が先", "stages=1:15,3:-3,6:10"),
        Preset::new("Cable first", "ケーブルが先", "stages=3:-3,1:15,6:10"),
    ],
    parts: &[
        FigurePart::panel("source", text("Source", "電源側")),
        FigurePart::overlay("noise-circles", text("Noise circles", "定雑音円"), "source"),
        FigurePart::overlay("gain-circles", text("Gain circles", "定利得円"), "source"),
        FigurePart::panel("friis", text("Stages", "多段接続")),
    ],
    readouts: &["nf", "ga", "nf-total", "gain-total", "nf-min", "gamma-opt"],
    height: Height { wide: 370.0, narrow: 310.0 },
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// Each result, or why there is none.
struct Model {
    device: Result<Amplifier, String>,
    noise: Result<Noise, String>,
    stages: Stages,
}

fn noise(state: &State) -> Result<Noise, String> {
    let Some(file) = device::file(state)? else {
        return Ok(Noise {
            frequency: 0.0,
            minimum_figure: state.get(&FMIN),
            optimum: state.get(&GOPT),
            resistance: state.get(&RN),
        });
    };
    let (lang, given, name) = (state.lang, file.network.noise(), file.label(state.lang));
    let Some((first, last)) = given.first().zip(given.last()) else {
        return Err(lang.say(
            "%1 has no noise data, so only its gain is shown.",
            "%1 には雑音のデータがないため、利得だけを表示しています。",
            &[&name],
        ));
    };
    let [first, last] = [first, last].map(|own| show::quantity(own.frequency, Unit::HERTZ));
    let noise = file.network.noise_at(state.get(&F));
    let noise = noise.ok_or_else(|| {
        lang.say(
            "%1 has noise data only from %2 to %3.",
            "%1 の雑音のデータは %2 から %3 までしかありません。",
            &[&name, &first, &last],
        )
    })?;
    let why = || {
        lang.say(
            "The noise data of %1 are not those of any real device.",
            "%1 の雑音のデータは、物理的にありえない値です。",
            &[&name],
        )
    };
    noise.factor(Complex::ZERO, REFERENCE).map(|_| noise).ok_or_else(why)
}

fn model(state: &State) -> Model {
    Model { device: device::bare(state).map(Amplifier::new), noise: noise(state), stages: state.get(&STAGES) }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, source) = (state.lang, state.get(&GS));
    let (device, noise) = (model.device.as_ref().ok().copied(), model.noise.as_ref().ok().copied());
    let figure = noise.and_then(|own| own.factor(source, REFERENCE)).map(power_db);
    let gain = device.and_then(|own| own.available_gain(source)).map(power_db);
    let on_rim = lang.pick("on the rim", "外周上のため");
    let nf = report
        .real("nf", lang.pick("Noise figure", "雑音指数"), figure, Unit::DB)
        .ink(Ink::Current)
        .because(if noise.is_some() { on_rim } else { "" })
        .text
        .clone();
    let ga = report
        .real("ga", "$G_A$", gain, Unit::DB)
        .ink(Ink::Total)
        .because(if gain.is_some() { on_rim } else { lang.pick("may oscillate", "発振のおそれ") })
        .text
        .clone();
    report.real("nf-min", r"$\text{NF}_\text{min}$", noise.map(|own| own.minimum_figure), Unit::DB);
    let optimum = noise.map(|own| own.optimum);
    report
        .complex("gamma-opt", r"$Γ_\text{opt}$", optimum, Unit::NONE)
        .shown_as(optimum.map(brief_polar).unwrap_or_default())
        .note(&reference_note(lang, REFERENCE));
    let total = report
        .real("nf-total", lang.pick("NF of all stages", "全段の雑音指数"), model.stages.figure(), Unit::DB)
        .text
        .clone();
    report.real(
        "gain-total",
        lang.pick("Gain of all stages", "全段の利得"),
        model.stages.0.iter().map(|own| own.gain).sum::<f64>(),
        Unit::DB,
    );
    report.equation(r"F=F_1+\frac{F_2-1}{G_1}+…", &[]);
    let terms: Vec<String> = friis(&model.stages.0)
        .iter()
        .enumerate()
        .map(|(index, added)| show::with_digits(added + f64::from(u8::from(index == 0)), Unit::NONE, 4))
        .collect();
    for (index, term) in terms.iter().enumerate() {
        report.equation(if index == 0 { "=%1" } else { "+%1" }, &[term]);
    }
    report.describe(
        "With this source the noise figure is %1, and the available gain %2. The stages together have a noise figure of %3.",
        "この電源では、雑音指数は %1、有能電力利得は %2 です。全段の雑音指数は %3 です。",
        &[&nf, &ga, &total],
    );
    report.notices.extend(model.device.as_ref().err().or(model.noise.as_ref().err()).cloned());
    device::offer(state, report);
    let best = device.and_then(Amplifier::simultaneous_match).map(|own| own.0);
    report.side.row(lang.pick("Choose the source", "電源側を選ぶ"), |row| {
        for (name, label, gamma) in [
            ("least-noise", lang.pick("Least noise", "雑音を最小に"), optimum),
            ("most-gain", lang.pick("Most gain", "利得を最大に"), best),
        ] {
            row.button(
                Button::new(name, label, move |state| {
                    if let Some(gamma) = gamma {
                        plane::take(state, &GS, gamma);
                    }
                })
                .enabled(gamma.is_some()),
            );
        }
    });
    report.side.link(lang.pick("Choose its load", "負荷側を選ぶ"), device::route(state, "gain", &[&GS.spec]));
    let amplifier = figure.zip(gain).map(|(figure, gain)| ReceiverStage::new(figure, gain));
    stages::offer(state, amplifier, &mut report.below);
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let area = stage.area();
    let (chart, chain) = stage.share(area.split_left(area.height().min(area.width() / 2.0)), &["source"], &["friis"]);
    if stage.shows("friis") {
        stages::draw(stage, chain, &model.stages);
    }
    if !stage.shows("source") {
        return;
    }
    let smith = Smith::new(Grid::Impedance);
    let plane = smith.plane(stage, chart.inset(3.0).square());
    if let Some(&noise) = model.noise.as_ref().ok().filter(|_| stage.shows("noise-circles")) {
        stage.text(plane.area.at(0.0, 1.0) + pt(2.0, -9.0), "NF (dB)", Ink::Current.font().left());
        mark_goal(stage, plane, noise.optimum, r"$Γ_\text{opt}$");
        for level in EXCESSES.map(|excess| ((noise.minimum_figure + excess) * 10.0 - 1e-6).ceil() / 10.0) {
            plane::contour(
                stage,
                plane,
                noise.circle(power_ratio(level), REFERENCE),
                level,
                Ink::Current.pen().width(1.5),
            );
        }
    }
    if let Ok(device) = model.device {
        Side::Source.shade(stage, plane, device);
        if stage.shows("gain-circles") {
            plane::gain_circles(stage, plane, device, Side::Source);
        }
    }
    Side::Source.grid(stage, plane, smith);
    Side::Source.handle(state, stage, plane, &GS);
}
