//! Corrects raw sweeps that the reader saved from a real analyzer.

mod files;
mod model;
mod verdict;

use physics::{
    network::Term,
    touchstone,
    vna::{Corrected, Method, Port, Reverse},
};

use self::{
    files::{DEFINITIONS, Files, NEEDED, THRU, TURNED},
    model::{Model, lines, terms},
    verdict::{achieved, failure, listed},
};
use crate::{
    instruments::common::calibration_words,
    prelude::*,
    shared::{FORMATS, Format, TERMS, draw_blank, legend, reference_note, report_term},
};

static F: Param<f64> = Param::real("f", text("Marker", "マーカー"), Unit::HERTZ, 1e9).limits(0.0, 1e13);
static FORMAT: Param<Format> = Param::choice("format", text("Format", "表示形式"), &FORMATS);
static RAW: Param<bool> = Param::flag("raw", text("Overlay the raw trace", "補正前のトレースを重ねる"), true);
/// What the reader says of the files' S₁₂ and S₂₂, if anything.
static REVERSE: Param<Option<Reverse>> = Param::choice(
    "reverse",
    text("Reverse columns", "逆方向の列"),
    &[
        ("auto", text("Detect", "自動判定"), None),
        ("measured", text("Measured", "測定済み"), Some(Reverse::Measured)),
        ("ignored", text("Ignore", "使わない"), Some(Reverse::Absent)),
    ],
)
.in_panel();

pub(crate) static FIGURE: Figure = Figure {
    name: "calibration",
    title: text("Correct your own sweeps", "自分の測定データを補正する"),
    params: &[&F.spec, &FORMAT.spec, &RAW.spec, &REVERSE.spec],
    parts: &[
        FigurePart::panel("traces", text("Traces", "トレース")),
        FigurePart::panel("chart", text("Smith chart", "スミスチャート")),
    ],
    readouts: &["s11", "s21", "s12", "s22"],
    purpose: Some(text(
        "Correct your own raw sweeps with measured standards.",
        "測定した標準器を使って、自分の生データを補正します。",
    )),
    height: Height { wide: 360.0, narrow: 300.0 },
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw },
    ..Figure::BASE
};

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, files) = (state.lang, &*model.files);
    let (outcome, corrected) = (model.outcome.as_deref(), model.corrected());
    let guide = match outcome.map(|outcome| (outcome, &outcome.result)) {
        _ if files::is_sample(state) => lang.say(
            "These are simulated sweeps of an antenna. Load your own raw sweeps (Touchstone, CSV or CITI): they never leave the browser, and a link does not carry them.",
            "表示しているのは、アンテナの測定を模擬したデータです。補正前の測定ファイル（Touchstone・CSV・CITI）を読み込んでください。ファイルはブラウザの外には送られず、リンクにも含まれません。",
            &[],
        ),
        None => lang.say("Still needed: %1.", "あと必要なファイル：%1", &[&listed(lang, files, &NEEDED, false)]),
        Some((outcome, Ok(corrected))) => achieved(lang, files, outcome, corrected),
        Some((_, Err(error))) => {
            report.notices.push(failure(lang, files, *error));
            lang.say("These files give no correction.", "これらのファイルでは補正できません。", &[])
        }
    };
    report.describe("%1", "%1", &[&markup::plain(&guide)]);
    report.lead.text(Tone::Guide, &guide);
    files::inputs(state, &mut report.lead, &NEEDED);
    report.lead.file(files::saver_input(lang));
    let has_two_ports = files.slots[THRU].is_some();
    report.lead.fold(lang.pick("For two ports", "2ポート測定の場合"), has_two_ports, |fold| {
        let hint = lang.pick(
            "Add a thru. With a one-path analyzer such as a NanoVNA, also measure the device turned round.",
            "スルーを加えます。NanoVNA のような片方向のアナライザでは、被測定物の向きを逆にした測定も加えます。",
        );
        fold.text(Tone::Aside, hint);
        files::inputs(state, fold, &[THRU, TURNED]);
        if files.has_two_ports() || state.choice(&REVERSE).is_some() {
            fold.param(state, &REVERSE.spec);
        }
        let title =
            lang.pick("Port 2’s standards, if not in the files above", "ポート2の標準器（上のファイルにない場合）");
        fold.fold(title, false, |fold| files::inputs(state, fold, &[4, 3, 5]));
    });
    report.lead.fold(lang.pick("Definitions of the standards", "標準器の定義"), false, |fold| {
        files::inputs(state, fold, &[1, 0, 2, 3].map(|standard| DEFINITIONS + standard));
    });
    report.notices.extend(verdict::cautions(state, files, outcome));
    report_marker(state, report, corrected);
    report.side.row(lang.pick("Files", "ファイル"), |row| {
        row.button(Button::new("save", lang.pick("Save the result", "結果を保存"), save).enabled(corrected.is_some()));
        let clear = |state: &mut State| state.remember(|files: &mut Files| *files = Files::default());
        row.button(
            Button::new("clear", lang.pick("Remove all files", "すべて外す"), clear).enabled(!files::is_sample(state)),
        );
    });
}

fn report_marker(state: &State, report: &mut Report, corrected: Option<&Corrected>) {
    let lang = state.lang;
    for &(name, term) in terms(corrected) {
        let trace = corrected.and_then(|corrected| corrected.network.trace(term));
        let marked = trace.and_then(|trace| Some((trace, trace.point_at(state.get(&F))?)));
        let readout = report_term(report, name, term, marked.map(|(trace, point)| trace.value(point)));
        let Some((trace, point)) = marked else {
            let outside = lang.pick("the marker is outside the sweep", "マーカーが掃引の範囲外です");
            readout.note(if corrected.is_some() {
                outside
            } else {
                lang.pick("not corrected yet", "まだ補正していません")
            });
            continue;
        };
        let hertz = show::with_digits(trace.frequencies()[point], Unit::HERTZ, 6);
        readout.note(&[&hertz, lang.pick(", ", "、"), &reference_note(lang, trace.reference())].concat());
        if let Some(corrected) = corrected.filter(|corrected| corrected.calibration.method() != Method::TwoPort)
            && term == Term::S11
        {
            let terms = corrected.calibration.terms(Port::One)[point];
            calibration_words::report_correction(report, r"\reflected{Γ}", &terms, corrected.raw[point]);
        }
        let values: [&str; 3] = [&hertz, &name.to_ascii_uppercase(), &Format::Decibels.reading(trace, point)];
        report.describe("At %1 the corrected %2 is %3.", "%1 での補正後の %2 は %3 です。", &values);
    }
    if corrected.is_some_and(|corrected| corrected.calibration.method() == Method::OnePath) {
        for &(name, term) in &TERMS[2..] {
            report_term(report, name, term, None).note(lang.pick("not measured", "未測定"));
        }
    }
}

fn save(state: &mut State) {
    let model = Model::of(state);
    let Some((outcome, corrected)) = model.outcome.as_deref().zip(model.corrected()) else { return };
    let origin =
        if files::is_sample(state) { "Simulated and corrected by Telegrapher." } else { "Corrected by Telegrapher." };
    let comments = [origin.into(), markup::plain(&achieved(Lang::En, &model.files, outcome, corrected))];
    let name = if corrected.network.ports() == 1 { "corrected.s1p" } else { "corrected.s2p" };
    state.download(name, touchstone::write(&corrected.network, &comments));
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let whole = stage.area();
    let Some(screens) = &model.screens else {
        let why =
            state.lang.pick("Load a raw sweep to see it here.", "補正前のファイルを読み込むと、ここに表示されます。");
        return draw_blank(stage, whole, why);
    };
    let lines = lines(state, &model.files, model.corrected());
    let area = legend(stage, whole, state.choice(&FORMAT), &lines[0], state.get(&F));
    let panes = <[Rect; 2]>::from(stage.beside(area, 0.58, &["traces"], &["chart"]));
    for (((screen, pane), lines), name) in screens.iter().zip(panes).zip(&lines).zip(["traces", "chart"]) {
        if !stage.shows(name) {
            continue;
        }
        let plot = screen.draw(stage, pane);
        screen.marker(stage, plot, lines, state.get(&F), &F);
    }
}
