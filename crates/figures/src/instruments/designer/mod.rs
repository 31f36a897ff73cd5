//! A matching-network designer: a ladder to build, its arcs on the chart, and its swept return loss.

mod board;
mod chart;
mod design;
mod editing;
mod editor;
mod files;
mod labels;
mod model;
mod params;
mod readouts;
mod schematic;
mod solutions;
mod sweep;

use self::{
    design::Design,
    model::Model,
    params::{C, F, L, LADDER, LIMIT, LOAD, Q, R, SPAN, TOLERANCE, VALUES, Z0, ZL, ZOOM, ZS},
};
use crate::prelude::*;

pub(crate) static FIGURE: Figure = Figure {
    name: "designer",
    title: text("Matching-network designer", "整合回路の設計ツール"),
    params: &[
        &ZS.spec,
        &LOAD.spec,
        &ZL.spec,
        &R.spec,
        &L.spec,
        &C.spec,
        &F.spec,
        &LADDER.spec,
        &Z0.spec,
        &ZOOM.spec,
        &SPAN.spec,
        &LIMIT.spec,
        &Q.spec,
        &VALUES.spec,
        &TOLERANCE.spec,
        &board::HEIGHT.spec,
        &board::PERMITTIVITY.spec,
        &board::THICKNESS.spec,
    ],
    presets: &[
        Preset::new(
            "L-section",
            "L形",
            "zs=100&z0=100&load=fixed&zl=200-100j&f=500M&span=0.6&ladder=shunt-c:0.9228p,series-l:38.98n",
        ),
        Preset::new(
            "Stub tuner",
            "スタブ整合",
            "zs=50&z0=50&load=series&r=15&l=0.8n&c=0&f=2G&span=0.6&ladder=line:0.0439:z50,open-stub:0.1474:z50",
        ),
        Preset::new(
            "2 × $λ/4$",
            "$λ/4$ 2段",
            "zs=50&z0=50&load=fixed&zl=200&f=1G&span=0.9&ladder=line:0.25:z141.4,line:0.25:z70.7",
        ),
    ],
    parts: &[
        FigurePart::panel("chart", text("Chart", "チャート")),
        FigurePart::overlay("guides", text("Circles that lead to the goal", "目標に通じる円"), "chart"),
        FigurePart::overlay("locus", text("The sweep on the chart", "チャート上の掃引"), "chart"),
        FigurePart::strip("circuit", text("Circuit", "回路"), schematic::HEIGHT, "circuit"),
        FigurePart::panel("sweep", text("Return loss", "リターンロス")),
    ],
    readouts: &["zin", "return-loss", "bandwidth", "delivered", "snap-cost", "worst-return-loss"],
    purpose: Some(text(
        "Build or solve a matching network, with real part values.",
        "整合回路を組むか自動で設計し、実際の部品の値で確かめます。",
    )),
    height: Height { wide: 430.0, narrow: 300.0 },
    undo: true,
    adjust,
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw },
    ..Figure::BASE
};

/// A chart that is centred on the source stays so, as long as the source has no reactance. New lines have the chart's
/// impedance too, so for a source that no usual line has, it goes back to 50 Ω.
fn adjust(state: &mut State, changed: &str, before: &Value) {
    const USUAL_LINES: std::ops::RangeInclusive<f64> = 25.0..=300.0;
    let zs = state.get(&ZS).ohms();
    if changed == ZS.spec.name && *before == Value::Number(state.get(&Z0).into()) && zs.im == 0.0 {
        state.set(&Z0, if USUAL_LINES.contains(&zs.re) { zs.re } else { 50.0 });
    }
}

/// Where a perfect match would miss the centre only because of the chart's reference, says so and offers the cure.
fn offer_centring(state: &State, design: &Design, panel: &mut Panel) {
    let zs = design.source.impedance();
    if zs.im == 0.0 && zs.re != design.z0 {
        let ohms = [design.z0, zs.re].map(|ohms| show::quantity(ohms, Unit::OHM));
        let (en, ja) = ("The chart is for %1. Centre it on %2", "チャートの中心を %1 から %2 に変える");
        let label = state.lang.say(en, ja, &[&ohms[0], &ohms[1]]);
        panel.button(Button::new("centre", &label, move |state| state.set(&Z0, zs.re)));
    }
}

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn report(state: &State, model: &Option<Model>, report: &mut Report) {
    let Some(model) = model else { return };
    let design = &model.design;
    readouts::report(model, report);
    files::offer_load(state, design, report);
    offer_centring(state, design, &mut report.side);
    offer_tools(state, design, &mut report.side);
    editor::offer_real_parts(state, design, &mut report.below);
    board::offer(state, design, &mut report.below);
    files::offer_exports(state, design, &mut report.below);
}

/// The editor or the solutions, beside the chart so that each change can be watched.
fn offer_tools(state: &State, design: &Design, panel: &mut Panel) {
    let (lang, solving) = (state.lang, editing::is_solving(state));
    panel.text(Tone::Heading, lang.pick("Matching network", "整合回路"));
    panel.row(lang.pick("How to design", "設計の方法"), |row| {
        for (name, label, solves) in [
            ("build", lang.pick("Add and edit parts", "素子の追加・編集"), false),
            ("solve", lang.pick("Solve", "自動設計"), true),
        ] {
            row.button(
                Button::new(name, label, move |state| editing::set_solving(state, solves)).pressed(solves == solving),
            );
        }
    });
    if solving {
        solutions::offer(state, design, panel);
    } else {
        editor::offer(state, design, panel);
    }
}

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn draw(state: &State, model: &Option<Model>, stage: &mut Stage) {
    let Some(model) = model else { return };
    let area = stage.area();
    let halves = area.split_left(area.height().min(area.width() * 0.5));
    let (chart, rest) = stage.share(halves, &["chart"], &["circuit", "sweep"]);
    let (circuit, sweep) =
        stage.above(Rect { left: rest.left + 6.0, ..rest }, schematic::HEIGHT, &["circuit"], &["sweep"]);
    if stage.shows("circuit") {
        schematic::draw(
            state,
            stage,
            Rect::around(circuit.centre(), circuit.width(), schematic::HEIGHT),
            &model.design,
        );
    }
    if stage.shows("chart") {
        chart::draw(state, stage, chart, model);
    }
    if stage.shows("sweep") {
        sweep::draw(stage, sweep, model);
    }
}
