//! A matching-network designer: a ladder to build, its arcs on the chart, and its swept return loss.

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
    height: Height { wide: 430.0, narrow: 690.0 },
    undo: true,
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw },
    ..Figure::BASE
};

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn report(state: &State, model: &Option<Model>, report: &mut Report) {
    let Some(model) = model else { return };
    let design = &model.design;
    readouts::report(model, report);
    offer_tools(state, design, &mut report.lead);
    files::offer_load(state, design, report);

    editor::offer_real_parts(state, design, &mut report.below);
    files::offer_exports(state, design, &mut report.below);
}

/// The editor or the solutions, beside the chart so that each change can be watched.
fn offer_tools(state: &State, design: &Design, panel: &mut Panel) {
    let (lang, solving) = (state.lang, editing::is_solving(state));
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
    panel.text(Tone::Heading, lang.pick("Examples, source and load", "設計例と電源・負荷"));
}

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn draw(state: &State, model: &Option<Model>, stage: &mut Stage) {
    let Some(model) = model else { return };
    let area = stage.area();
    let (circuit, chart, sweep) = if stage.narrow() {
        let (circuit, rest) = area.split_top(schematic::HEIGHT);
        let (chart, sweep) = rest.split_top(rest.height() * 0.61);
        (circuit, chart, sweep)
    } else {
        let (chart, rest) = area.split_left(area.height().min(area.width() * 0.5));
        let (circuit, sweep) = Rect { left: rest.left + 6.0, ..rest }.split_top(schematic::HEIGHT);
        (circuit, chart, sweep)
    };
    schematic::draw(state, stage, circuit, &model.design);
    chart::draw(state, stage, chart, model);
    sweep::draw(stage, sweep, model);
}
