//! The field of a cross-section, and the constants that follow from it.

use physics::planar::{Constants, Section, Shape, Solution};

use super::picture;
use crate::{prelude::*, shared::board};

static LINE: Param<Shape> = Param::choice(
    "line",
    text("Line", "線路"),
    &[
        ("microstrip", text("Microstrip", "マイクロストリップ"), Shape::Microstrip),
        ("stripline", text("Stripline", "ストリップ線路"), Shape::Stripline),
        ("coplanar", text("Coplanar", "コプレーナ"), Shape::Coplanar),
        ("twin-lead", text("Twin lead", "平行2線"), Shape::TwinLead),
    ],
);
pub(super) static W: Param<f64> = board::length("w", text("Width $w$", "導体の幅 $w$"), 3e-3).slider(0.2e-3, 4e-3);
pub(super) static H: Param<f64> = board::length("h", text("Height $h$", "誘電体の厚さ $h$"), 1.6e-3)
    .slider(0.2e-3, 3e-3)
    .when(|state| state.choice(&LINE) != Shape::TwinLead);
pub(super) static GAP: Param<f64> = board::length("gap", text("Gap $s$", "間隔 $s$"), 1e-3)
    .slider(0.1e-3, 2e-3)
    .when(|state| matches!(state.choice(&LINE), Shape::Coplanar | Shape::TwinLead));
static ER: Param<f64> = board::permittivity("er");
pub(super) static MESH: Param<bool> = Param::flag("mesh", text("Show the grid", "格子を表示"), false);

pub(crate) static FIGURE: Figure = Figure {
    name: "fields",
    title: text("The field of a line", "線路の断面の電界"),
    params: &[&LINE.spec, &W.spec, &H.spec, &GAP.spec, &ER.spec, &MESH.spec],
    presets: &[
        Preset::new("On FR-4", "FR-4 上", "line=microstrip&w=3mm&h=1.6mm&er=4.4"),
        Preset::new("In air", "空気中", "er=1"),
        Preset::new("Square stripline", "$w=h$ のストリップ線路", "line=stripline&w=3mm&h=3mm&er=1"),
        Preset::new("300 Ω feeder", "300 Ω フィーダ", "line=twin-lead&w=0.39mm&gap=2mm&er=1"),
    ],
    parts: &[
        FigurePart::panel("section", text("Cross-section", "断面")),
        FigurePart::overlay("field", text("Field lines", "電気力線"), "section"),
        FigurePart::overlay("potential", text("Equipotentials", "等電位線"), "section"),
    ],
    readouts: &["z0", "eeff", "error", "c", "c-air", "l"],
    height: Height { wide: 340.0, narrow: 270.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

pub(super) struct Solved {
    pub(super) section: Section,
    pub(super) solution: Solution,
    formula: Constants,
    is_fine: bool,
    pub(super) lines: Vec<Vec<Complex>>,
    pub(super) equipotentials: Vec<Vec<Complex>>,
}

/// `None` for lengths that are too far out of proportion.
type Model = Option<Solved>;

fn model(state: &State) -> Model {
    let section = Section::new(state.choice(&LINE), state.get(&W), state.get(&H), state.get(&GAP), state.get(&ER))?;
    let is_fine = !state.is_dragged();
    let solution = section.solve(is_fine);
    // A tenth of the voltage between the conductors. Twin lead has half of that on each side.
    let (first, step) = if section.shape == Shape::TwinLead { (2, 2) } else { (1, 1) };
    let levels = (first..10).step_by(step).map(|tenths| f64::from(tenths) / 10.0);
    let equipotentials = levels.flat_map(|level| solution.field.equipotentials(level)).collect();
    let lines = solution.field.lines(if section.shape == Shape::TwinLead { 16 } else { 32 });
    Some(Solved { section, formula: section.closed_form(), is_fine, lines, equipotentials, solution })
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let lang = state.lang;
    let (found, formula) = (model.as_ref().map(|own| own.solution.constants), model.as_ref().map(|own| own.formula));
    let beside = |value: Option<f64>, unit| {
        value.map(|value| lang.say("formula: %1", "公式では %1", &[&show::quantity(value, unit)])).unwrap_or_default()
    };
    let z0 = report.real("z0", "$Z_0$", found.map(Constants::z0), Unit::OHM).ink(Ink::Total);
    let z0 = z0.note(&beside(formula.map(Constants::z0), Unit::OHM)).text.clone();
    let eeff = report.real("eeff", r"$ε_\text{eff}$", found.map(Constants::permittivity), Unit::NONE);
    let eeff = eeff.note(&beside(formula.map(Constants::permittivity), Unit::NONE)).text.clone();
    let error = model.as_ref().map(|own| own.solution.error);
    let readout = report.real("error", lang.pick("Error of $Z_0$", "$Z_0$ の誤差"), error, Unit::PERCENT);
    readout.shown_as(fill("≈ %1", &[&show::with_digits(error.unwrap_or_default(), Unit::PERCENT, 2)]));
    if model.as_ref().is_some_and(|own| !own.is_fine) {
        readout.note(lang.pick("coarse grid", "粗い格子"));
    } else {
        readout.note(lang.pick("fine grid", "細かい格子"));
    }
    let c = report.real("c", "$C$", found.map(|own| own.capacitance), Unit::FARADS_PER_METRE).text.clone();
    let in_air =
        report.real("c-air", r"$C_\text{air}$", found.map(|own| own.in_air), Unit::FARADS_PER_METRE).text.clone();
    report.real("l", "$L$", found.map(Constants::inductance), Unit::HENRIES_PER_METRE);
    let Some(Solved { section, .. }) = *model else {
        report.describe("The field is not solved.", "電界は計算していません。", &[]);
        return report.notice(
            "One length is over %1 times another, which needs too large a grid. Bring them nearer.",
            "寸法の比が %1 倍を超えていて、格子が大きくなりすぎます。寸法を近づけてください。",
            &[&show::number(Section::PROPORTION)],
        );
    };
    report.equation(r"ε_\text{eff}=\frac{C}{C_\text{air}}=\frac{%1}{%2}", &[&c, &in_air]);
    report.equation(r"Z_0=\frac{1}{c\sqrt{CC_\text{air}}}=%1", &[&z0]);
    report.describe(
        "The field lines run from the live conductor to the other, and crowd at its edges. The line has %1, and an effective permittivity of %2.",
        "電気力線は信号導体からもう一方の導体へ向かい、導体の縁に集中します。特性インピーダンスは %1、実効比誘電率は %2 です。",
        &[&z0, &eeff],
    );
    if section.shape == Shape::Coplanar && section.permittivity > 1.0 && section.height < section.gap {
        report.notice(
            "On a board thinner than the gap the formula is only approximate. Trust the field.",
            "基板が間隔より薄いと、公式は近似にすぎません。電界から求めた値のほうが正確です。",
            &[],
        );
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let area = stage.area().inset(2.0);
    match model {
        Some(solved) => picture::draw(state, stage, area, solved),
        None => crate::shared::draw_blank(
            stage,
            area,
            state.lang.pick("The lengths are too far apart.", "寸法の比が大きすぎます。"),
        ),
    }
}
