//! A network analyzer to calibrate by hand, rightly or wrongly.

mod bench;
mod display;
mod guide;
mod markers;
mod model;
mod procedure;
mod puzzles;
mod settings;
mod specimen;
mod takes;

use physics::{
    network::{Network, Term},
    touchstone,
    vna::{Connection, Port, remaining_delay},
};

use self::{
    display::{ERRORS, RAW, TRACES, TRUTH},
    model::{Measurement, Model},
    procedure::{EXTRA, MISTAKE, PORT_1, PORT_2},
    settings::{EXTENSION_1, EXTENSION_2, HARDWARE, KIT, SWEEP},
};
use crate::{
    Spec,
    instruments::common::{Loaded, SEED, shelf},
    prelude::*,
    shared::{device, draw_blank, port_number},
};

static CORRECTION: Param<bool> = Param::flag("correction", text("Correction on", "補正をかける"), true).in_panel();

static PARAMS: [&Spec; 69] = device::params(
    &[&specimen::DEVICE.spec],
    &[
        &specimen::ZL.spec,
        &specimen::RESONANCE.spec,
        &specimen::DESIGN.spec,
        &PORT_1.spec,
        &PORT_2.spec,
        &procedure::HAND.spec,
        &EXTRA.spec,
        &procedure::METHOD.spec,
        &procedure::TAKES.spec,
        &procedure::TAKEN_WITH.spec,
        &MISTAKE.spec,
        &CORRECTION.spec,
        &EXTENSION_1.spec,
        &EXTENSION_2.spec,
        &settings::START.spec,
        &settings::STOP.spec,
        &settings::POINTS.spec,
        &settings::POWER.spec,
        &settings::BANDWIDTH.spec,
        &settings::AVERAGES.spec,
        &settings::NOISY.spec,
        &settings::NOISE_SEED.spec,
        &settings::Z0.spec,
        &settings::DIRECTIVITY.spec,
        &settings::SOURCE_MATCH.spec,
        &settings::LOAD_MATCH.spec,
        &settings::TRACKING.spec,
        &settings::ISOLATION.spec,
        &settings::CABLE.spec,
        &settings::CABLE_LOSS.spec,
        &settings::OPEN_DELAY.spec,
        &settings::FRINGING.spec,
        &settings::SHORT_DELAY.spec,
        &settings::DEFINED.spec,
        &TRACES[0].0.spec,
        &TRACES[0].1.spec,
        &TRACES[1].0.spec,
        &TRACES[1].1.spec,
        &TRACES[2].0.spec,
        &TRACES[2].1.spec,
        &TRACES[3].0.spec,
        &TRACES[3].1.spec,
        &TRUTH.spec,
        &RAW.spec,
        &ERRORS.spec,
        &display::F.spec,
        &display::DELTA.spec,
        &display::F2.spec,
        &SEED.spec,
        &puzzles::GUESS.spec,
        &puzzles::ESTIMATE.spec,
        &puzzles::DIAGNOSIS.spec,
    ],
);

pub(crate) static FIGURE: Figure = Figure {
    name: "analyzer",
    title: text("A network analyzer to calibrate", "ネットワークアナライザを校正する"),
    params: &PARAMS,
    presets: &[
        Preset::new(
            "Four traces",
            "4トレース",
            "trace1=s11&trace2=s21&trace3=s12&trace4=s22&format1=db&format2=db&errors=off",
        ),
        Preset::new("Mystery box", "なぞの箱", "device=mystery&mistake=none&port1=device&port2=device&errors=off"),
        Preset::new(
            "What went wrong?",
            "間違い探し",
            "mistake=puzzle&start=10M&stop=3G&points=300&cal-sweep=&correction=on&errors=off",
        ),
    ],
    parts: &[
        FigurePart::panel("screen", text("Screen", "画面")),
        FigurePart::strip("bench", text("Bench", "測定台"), bench::HEIGHT, "bench"),
    ],
    readouts: &["s11", "s21", "correction", "s12", "s22", "error", "marker"],
    purpose: Some(text(
        "Calibrate a simulated analyzer, and measure with it.",
        "仮想のアナライザを校正して、測定します。",
    )),
    height: Height { wide: 440.0, narrow: 360.0 },
    undo: true,
    adjust: |state, changed, _| {
        settings::adjust(state, changed);
        procedure::adjust(state, changed);
    },
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw },
    ..Figure::BASE
};

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, setup) = (state.lang, &model.setup);
    let (outcome, measurement) = (model.outcome.as_deref(), model.measurement.as_deref());
    guide::controls(state, &mut report.lead, setup, outcome);
    puzzles::mistake_controls(state, &mut report.lead);
    report.lead.text(Tone::Heading, lang.pick("Measurement", "測定"));
    let on = [Port::One, Port::Two].map(|port| procedure::item_on(setup.hookup.connection, port).label().of(lang));
    report.describe("On port 1: %1. On port 2: %2.", "ポート1の接続は%1、ポート2の接続は%2です。", &on);
    guide::report_status(state, report, outcome);
    specimen::report(
        state,
        report,
        measurement.is_none_or(|swept| swept.readings.len() == settings::sweep(state).points),
    );
    match measurement {
        Some(measurement) => {
            markers::report(state, report, measurement);
            markers::report_equation(state, report, measurement, model.calibration());
        }
        None => report.describe("%1", "%1", &[specimen::absence(state)]),
    }

    let list = |panel: &mut Panel, specs: &[&'static Spec]| specs.iter().for_each(|spec| panel.param(state, spec));
    if model.calibration().is_some() {
        list(&mut report.side, &[&CORRECTION.spec, &RAW.spec, &ERRORS.spec]);
    }
    let side = &mut report.side;
    side.fold(lang.pick("Sweep", "掃引"), false, |fold| settings::sweep_controls(state, fold));
    side.fold(lang.pick("Traces and markers", "トレースとマーカー"), false, |fold| {
        display::controls(state, fold);
        list(fold, &[&TRUTH.spec]);
        measurement.inspect(|measurement| markers::controls(state, fold, measurement));
    });
    side.fold(lang.pick("Cables and reference plane", "ケーブルと基準面"), false, |fold| {
        list(fold, &[&PORT_1.spec, &PORT_2.spec, &EXTRA.spec, &EXTENSION_1.spec, &EXTENSION_2.spec]);
        measurement.inspect(|measurement| extension_controls(state, fold, measurement));
    });
    side.fold(lang.pick("Kit and mistakes", "校正キットと誤り"), false, |fold| {
        list(fold, &[&MISTAKE.spec, &SEED.spec]);
        list(fold, &KIT);
    });
    side.fold(lang.pick("Hardware", "ハードウェア"), false, |fold| {
        let note = lang.pick(
            "Any calibration is repeated on the changed hardware.",
            "変更すると、校正も同じ手順でやり直されます。",
        );
        fold.text(Tone::Aside, note);
        list(fold, &HARDWARE);
    });
    side.row(lang.pick("This sweep", "この測定結果"), |row| {
        row.button(
            Button::new("save", lang.pick("Save Touchstone", "Touchstone で保存"), save).enabled(measurement.is_some()),
        );
        let label = lang.pick("$S_{11}$ in time", "$S_{11}$ を時間軸で見る");
        row.button(Button::new("to-tdr", label, open_in_time).enabled(measurement.is_some()));
    });
}

/// Buttons that find each port's extension, as analyzers do with an open or a short on the end.
fn extension_controls(state: &State, panel: &mut Panel, measurement: &Measurement) {
    let lang = state.lang;
    let hint = lang.pick(
        "To fit an extension, leave the cable’s end bare: it is set so that the reflection stops turning.",
        "ケーブルの先に何もつながずに「自動設定」を押すと、反射が回らなくなるように延長量を決めます。",
    );
    panel.text(Tone::Aside, hint);
    panel.row(lang.pick("Fit the extension", "延長量の自動設定"), |row| {
        for (name, port, extension) in [("fit1", Port::One, &EXTENSION_1), ("fit2", Port::Two, &EXTENSION_2)] {
            let delay = remaining_delay(&measurement.readings, port).unwrap_or(0.0);
            let fit = move |state: &mut State| state.set(extension, show::round(state.get(extension) + delay, 4));
            row.button(Button::new(name, &lang.say("Fit port %1", "ポート%1を自動設定", &[port_number(port)]), fit));
        }
    });
}

/// What the screen shows, as a one-port if that is all there is.
fn result(state: &State, model: &Model) -> Option<Network> {
    let shown = model.measurement.as_ref()?.shown.clone();
    if specimen::is_two_port(state) || procedure::hookup(state).connection != Connection::Device {
        return Some(shown);
    }
    let sweep = shown.frequencies().iter().copied().zip(shown.trace(Term::S11)?.values());
    Network::from_reflections(shown.references()[0], sweep)
}

fn save(state: &mut State) {
    let model = Model::of(state);
    let Some(network) = result(state, &model) else { return };
    let settings = SWEEP.map(|spec| [spec.name, "=", &spec.write(&state.value(spec))].concat()).join(" ");
    let is_raw = model.measurement.is_some_and(|swept| swept.method.is_none());
    let origin =
        ["Simulated by Telegrapher's virtual analyzer: ", if is_raw { "not corrected" } else { "corrected" }].concat();
    let name = if network.ports() == 1 { "analyzer.s1p" } else { "analyzer.s2p" };
    state.download(name, touchstone::write(&network, &[origin, settings]));
}

fn open_in_time(state: &mut State) {
    let Some(network) = result(state, &Model::of(state)) else { return };
    shelf::hand_over(state, Loaded::new(state.lang.pick("The analyzer’s sweep", "測定器の掃引結果"), network));
    state.open("vna/tdr?source=file".into());
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (screen, table) = stage.above(stage.area(), stage.area().height() - bench::HEIGHT, &["screen"], &["bench"]);
    if stage.shows("screen") {
        draw_screen(state, stage, screen, model);
    }
    if stage.shows("bench") {
        let table = Rect::around(table.centre(), table.width(), bench::HEIGHT);
        bench::draw(state, stage, table, &model.setup, &specimen::name(state), specimen::is_two_port(state));
    }
}

fn draw_screen(state: &State, stage: &mut Stage, screen: Rect, model: &Model) {
    let bezel = screen.inset(1.0);
    stage.layer(Layer::Grid, |scene| scene.block(bezel, Ink::Paper.pen(), Ink::Axis.pen().width(1.5)));
    let screen = bezel.inset(4.0);
    match (model.calibration(), &model.measurement) {
        (Some(calibration), _) if state.get(&ERRORS) => display::draw_errors(stage, screen, calibration),
        (_, Some(measurement)) => display::draw_traces(state, stage, screen, measurement),
        (_, None) => draw_blank(stage, screen, specimen::absence(state)),
    }
}
