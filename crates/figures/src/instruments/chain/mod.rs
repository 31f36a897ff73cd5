//! Parts, lines and measured two-ports in a row: the product of their matrices, and the ripple between them.

mod drawing;
mod editor;
mod links;

use std::rc::Rc;

use physics::{
    TwoPort,
    cascade::Ripple,
    level::amplitude_db,
    matching::{Element, Kind},
    network::{Term, linear_sweep},
};

use self::links::{Files, Link};
use crate::{
    instruments::common::{REFERENCE, out_of_span},
    prelude::*,
    shared::{brief_polar, reference_note, report_term, sweep},
};

static LINKS: Param<Vec<Link>> =
    Param::code("links", text("Two-ports", "回路の列"), "shunt-r:50,line:0.5:z50,shunt-r:50");
static F: Param<f64> = sweep::frequency(150e6).slider(0.0, 1e9);
static START: Param<f64> =
    Param::real("start", text("Sweep from", "掃引の開始"), Unit::HERTZ, 0.0).limits(0.0, 1e12).rare();
static STOP: Param<f64> = Param::real("stop", text("Sweep to", "掃引の終了"), Unit::HERTZ, 1e9)
    .log_slider(1e7, 2e10)
    .limits(1.0, 1e12)
    .rare();

/// The points of a sweep.
const POINTS: usize = 601;

pub(crate) static FIGURE: Figure = Figure {
    name: "chain",
    title: text("Two-ports in a row", "2端子対回路の縦続接続"),
    params: &[&F.spec, &LINKS.spec, &START.spec, &STOP.spec],
    presets: &[
        Preset::new("Ripple", "リップル", "links=shunt-r:50,line:0.5:z50,shunt-r:50&start=0&stop=1G"),
        Preset::new("With a pad", "減衰器入り", "links=shunt-r:50,line:0.5:z50,pad:6,shunt-r:50&start=0&stop=1G"),
        Preset::new("75 Ω cable", "75 Ω ケーブル", "links=line:1:z75&start=0&stop=1G"),
        Preset::new("Low-pass", "低域通過", "links=shunt-c:6.4p,series-l:32n,shunt-c:6.4p&start=0&stop=1G"),
    ],
    parts: &[
        FigurePart::panel("sweep", text("Sweep", "周波数特性")),
        FigurePart::overlay("reflection", text("$S_{11}$", "$S_{11}$"), "sweep"),
        FigurePart::overlay("bounds", text("The ripple’s bounds", "リップルの上下限"), "sweep"),
        FigurePart::strip("circuit", text("Circuit", "回路"), drawing::CIRCUIT_HEIGHT, "sweep"),
        FigurePart::panel("product", text("ABCD", "F行列")),
    ],
    readouts: &["s21", "s11", "ripple", "insertion-loss", "s22"],
    height: Height { wide: 350.0, narrow: 340.0 },
    undo: true,
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

struct Model {
    links: Vec<Link>,
    /// At the marker: each link, and all of them.
    each: Vec<Option<TwoPort>>,
    whole: Option<TwoPort>,
    ripple: Option<Ripple>,
    swept: Rc<Swept>,
}

/// In dB against frequency, with gaps where there is no value.
struct Swept {
    span: (f64, f64),
    transmission: Vec<Point>,
    reflection: Vec<Point>,
    /// The least and the most transmission over every length of the longest line.
    bounds: [Vec<Point>; 2],
}

fn joined(each: &[Option<TwoPort>]) -> Option<TwoPort> {
    each.iter().try_fold(TwoPort::THRU, |whole, next| whole.cascade((*next)?))
}

/// The index of the longest line, and that line.
fn longest(links: &[Link]) -> Option<(usize, Element)> {
    let line = |(index, link): (usize, &Link)| match link {
        Link::Part(element) if element.kind == Kind::Line => Some((index, *element)),
        _ => None,
    };
    links.iter().enumerate().filter_map(line).max_by(|a, b| a.1.value.total_cmp(&b.1.value))
}

fn ripple(links: &[Link], each: &[Option<TwoPort>]) -> Option<Ripple> {
    let (index, line) = longest(links)?;
    Ripple::new(joined(&each[..index])?, line.z0, joined(&each[index + 1..])?, REFERENCE)
}

fn swept(state: &State) -> Rc<Swept> {
    let (links, files, start, stop) = (state.get(&LINKS), state.recall::<Files>(), state.get(&START), state.get(&STOP));
    let span = (if start < stop { start } else { 0.0 }, stop);
    let mut swept = Swept { span, transmission: Vec::new(), reflection: Vec::new(), bounds: Default::default() };
    for frequency in linear_sweep(span.0, span.1, POINTS) {
        let each: Vec<_> = links.iter().map(|link| link.at(frequency, &files)).collect();
        let point = |size: Option<f64>| size.map_or(Point::GAP, |size| pt(frequency, amplitude_db(size)));
        let (whole, ripple) = (joined(&each), ripple(&links, &each));
        swept.transmission.push(point(whole.map(|s| s.s21.norm())));
        swept.reflection.push(point(whole.map(|s| s.s11.norm())));
        swept.bounds[0].push(point(ripple.map(|own| own.lowest)));
        swept.bounds[1].push(point(ripple.map(|own| own.highest)));
    }
    Rc::new(swept)
}

fn model(state: &State) -> Model {
    let (links, files) = (state.get(&LINKS), state.recall::<Files>());
    let each: Vec<_> = links.iter().map(|link| link.at(state.get(&F), &files)).collect();
    Model { whole: joined(&each), ripple: ripple(&links, &each), swept: state.memo(swept), links, each }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, whole) = (state.lang, model.whole);
    for (name, term, value) in [
        ("s21", Term::S21, whole.map(|s| s.s21)),
        ("s11", Term::S11, whole.map(|s| s.s11)),
        ("s22", Term::S22, whole.map(|s| s.s22)),
    ] {
        let readout = report_term(report, name, term, value).shown_as(value.map(brief_polar).unwrap_or_default());
        readout.note(&reference_note(lang, REFERENCE));
    }
    let loss = whole.map(|s| 0.0 - amplitude_db(s.s21.norm()));
    let loss = report.real("insertion-loss", lang.pick("Insertion loss", "挿入損失"), loss, Unit::DB).text.clone();
    let readout = report.real("ripple", lang.pick("Ripple", "リップル"), model.ripple.map(Ripple::decibels), Unit::DB);
    let line = longest(&model.links);
    let shown = match line {
        Some((index, _)) => readout.note(&lang.say("across line %1", "%1 番の線路による", &[&(index + 1).to_string()])),
        None => readout.note(lang.pick("no line", "線路がありません")),
    };
    let shown = shown.text.clone();
    if let Some(ripple) = model.ripple {
        let size = show::number(ripple.round_trip);
        report.equation(r"|Γ_1Γ_2|=%1", &[&size]);
        report.equation(r"20\text{log}_{10}\frac{1+|Γ_1Γ_2|}{1-|Γ_1Γ_2|}=%1", &[&shown]);
    } else {
        report.equation(r"S_{21}=\frac{2}{A+B/Z_0+CZ_0+D}", &[]);
    }
    let (count, frequency) = (model.links.len().to_string(), show::quantity(state.get(&F), Unit::HERTZ));
    report.describe(
        "Two-ports in the row: %1. At %2 they lose %3.",
        "%1個の回路をつないでいます。%2 での挿入損失は %3 です。",
        &[&count, &frequency, &loss],
    );
    caution(state, model, report);
    editor::offer_additions(state, &mut report.side);
    editor::offer_table(state, &mut report.below);
}

fn caution(state: &State, model: &Model, report: &mut Report) {
    let (lang, files, frequency) = (state.lang, state.recall::<Files>(), state.get(&F));
    for (link, s) in model.links.iter().zip(&model.each) {
        let Link::File(index) = *link else { continue };
        match files.0.get(index) {
            None => report.notice(
                "Pick file %1: a link does not carry it.",
                "%1 番目のファイルを選んでください。リンクにファイルは含まれません。",
                &[&(index + 1).to_string()],
            ),
            Some(file) if s.is_none() => report.notices.push(out_of_span(lang, file)),
            Some(file) => {
                report.notices.extend(file.cautions(lang).into_iter().chain(file.gap_caution(lang, &[frequency])));
            }
        }
    }
    if model.whole.is_none() && report.notices.is_empty() {
        report.notice(
            "A loop between two of them has a gain of 1 here, so there is no steady answer.",
            "回路の間のループの係数が 1 になるため、定常解がありません。",
            &[],
        );
    }
    if state.get(&START) >= state.get(&STOP) {
        report.notice(
            "The sweep must start below its end, so it is shown from 0.",
            "掃引の開始が終了以上になっているため、0 から表示しています。",
            &[],
        );
    }
    // A line's ripple repeats every c/2ℓ, and needs several points each time.
    let (span, length) = (
        model.swept.span,
        model.links.iter().map(|link| link.value()).filter(|own| own.1 == Unit::METRE).map(|own| own.0).sum::<f64>(),
    );
    if 2.0 * length * (span.1 - span.0) / physics::SPEED_OF_LIGHT > POINTS as f64 / 8.0 {
        report.notice(
            "The ripple is too fine for this sweep to draw. Narrow the sweep.",
            "リップルが細かすぎて、この掃引では正しく描けません。掃引の幅を狭めてください。",
            &[],
        );
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let share = 1.0 - (310.0 / stage.area().width()).clamp(0.36, 0.48);
    let (left, product) = stage.beside(stage.area(), share, &["circuit", "sweep"], &["product"]);
    let (circuit, sweep) = stage.above(left, drawing::CIRCUIT_HEIGHT, &["circuit"], &["sweep"]);
    if stage.shows("circuit") {
        drawing::circuit(stage, circuit, &model.links);
    }
    if stage.shows("sweep") {
        drawing::sweep(state, stage, sweep, model);
    }
    if stage.shows("product") {
        drawing::product(stage, product, model);
    }
}
