//! A viewer for Touchstone files.

mod controls;
mod files;
mod model;
mod readouts;
mod terms;
mod view;

use self::{model::Model, view::View};
use crate::{
    prelude::*,
    shared::{FORMATS, Format, legend},
};

const fn frequency(name: &'static str, label: Text, default: f64) -> Param<f64> {
    Param::real(name, label, Unit::HERTZ, default).limits(0.0, 1e15)
}

static FORMAT: Param<Format> = Param::choice("format", text("Format", "表示形式"), &FORMATS);
static F: Param<f64> = frequency("f", text("Marker", "マーカー"), 1e9);
static BAND: Param<bool> = Param::flag("band", text("−3 dB", "−3 dB"), false).in_panel();
static SECOND: Param<bool> = Param::flag("second", text("Second marker", "2つ目のマーカー"), false).in_panel();
static F2: Param<f64> = frequency("f2", text("Marker 2", "マーカー2"), 1.2e9).in_panel();
/// The ends of the zoomed span. While they enclose no data, as at first, all is shown.
static START: Param<f64> = frequency("start", text("From", "下限"), 0.0).in_panel();
static STOP: Param<f64> = frequency("stop", text("To", "上限"), 0.0).in_panel();

pub(crate) static FIGURE: Figure = Figure {
    name: "touchstone",
    title: text("Touchstone viewer", "Touchstone ビューア"),
    params: &[&FORMAT.spec, &terms::TERMS.spec, &F.spec, &BAND.spec, &SECOND.spec, &F2.spec, &START.spec, &STOP.spec],
    parts: &[FigurePart::panel("traces", text("Traces", "トレース"))],
    readouts: &["s11", "s21", "marker", "second", "bandwidth", "s12", "s22", "vswr", "ports", "points", "reference"],
    purpose: Some(text("Open, compare and convert measurement files.", "測定ファイルを開き、比べ、形式を変換します。")),
    height: Height { wide: 400.0, narrow: 320.0 },
    adjust,
    has_extras: true,
    pipeline: &Pipeline { model: Model::of, report, draw },
    ..Figure::BASE
};

/// Brings the second marker into view when it is switched on.
fn adjust(state: &mut State, changed: &str, _: &Value) {
    let span = View::of(state).map(|view| view.span).filter(|_| changed == SECOND.spec.name);
    if let Some((start, stop)) = span.filter(|span| !(span.0..=span.1).contains(&state.get(&F2))) {
        state.set(&F2, start + 0.75 * (stop - start));
    }
}

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn report(state: &State, model: &Option<Model>, report: &mut Report) {
    if let Some(model) = model {
        readouts::report(state, model, report);
        controls::report(state, model, report);
    }
}

#[expect(clippy::ref_option, reason = "a pipeline lends its model")]
fn draw(state: &State, model: &Option<Model>, stage: &mut Stage) {
    let Some(Model { view, survey, marker, second_marker }) = model else { return };
    let (lines, f) = (view.lines(), *marker);
    let (title, area) = stage.area().split_top(20.0);
    let font = Ink::Text.font().left().bold();
    stage.text(title.at(0.0, 0.5) + pt(4.0, 0.0), &view.title(state.lang, title.width()), font);
    let area = legend(stage, area, view.format, &lines, f);
    let plot = survey.screen.draw(stage, area);

    if let Some(band) = survey.band.filter(|_| view.format != Format::Smith) {
        let (left, right) = (plot.x(band.lower.unwrap_or(view.span.0)), plot.x(band.upper.unwrap_or(view.span.1)));
        let shaded = Rect { left, right, ..plot.area }.corners().map(|corner| plot.value(corner));
        plot.fill(stage, &shaded, Ink::Incident.pen().alpha(0.1));
        for edge in [band.lower, band.upper].into_iter().flatten() {
            plot.vertical(stage, edge, Ink::Incident.pen().thin().dashed());
        }
    }
    if let Some(second) = *second_marker {
        let name = F2.spec.label.of(state.lang);
        let at = survey.screen.named_marker(stage, plot, &lines, (name, second), &F2);
        if let Some(at) = at {
            stage.label(at, "2", Ink::Accent.font().bold());
        }
    }
    survey.screen.marker(stage, plot, &lines, f, &F);
}
