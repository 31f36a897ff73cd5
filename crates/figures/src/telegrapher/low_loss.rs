//! The exact α, β and Z₀ against frequency, beside their low-loss approximations and the errors of those.

use physics::line::{Approximation, Errors, Line, Propagation, RealLine};

use super::constants::{self, G, R};
use crate::{prelude::*, shared::sweep};

static F: Param<f64> = sweep::frequency(100e6).log_slider(1e4, 1e10);
static SKIN: Param<f64> =
    Param::real("skin", text("Skin-effect $R$ at 1\u{a0}GHz", "表皮効果の $R$（1 GHz）"), Unit::OHMS_PER_METRE, 0.0)
        .slider(0.0, 50.0)
        .limits(0.0, 1e6);
static TAN_DELTA: Param<f64> =
    Param::real("tan-delta", text("Loss tangent tan $δ$", "誘電正接 tan $δ$"), Unit::NONE, 0.0)
        .slider(0.0, 0.05)
        .limits(0.0, 1.0);
static L: Param<f64> = constants::inductance().rare();
static C: Param<f64> = constants::capacitance().rare();

pub(crate) static FIGURE: Figure = Figure {
    name: "low-loss",
    title: text("Where the low-loss forms hold", "低損失の近似が成り立つ範囲"),
    params: &[&F.spec, &R.spec, &G.spec, &SKIN.spec, &TAN_DELTA.spec, &L.spec, &C.spec],
    presets: &[
        Preset::new("The example", "例題", "r=5&l=250n&g=100u&c=100p&skin=0&tan-delta=0"),
        Preset::new("FR-4 track", "FR-4 の配線", "r=0.16&l=300n&g=0&c=120p&skin=3.2&tan-delta=0.02"),
        Preset::new("Polyethylene coax", "ポリエチレン同軸", "r=0.027&l=250n&g=0&c=100p&skin=3.75&tan-delta=0.0003"),
    ],
    parts: &[
        FigurePart::panel("attenuation", text("Attenuation $α$", "減衰定数 $α$")),
        FigurePart::panel("phase", text("Phase $β$", "位相定数 $β$")),
        FigurePart::panel("impedance", text("$Z_0$", "$Z_0$")),
        FigurePart::detail("r-only", text("The form with $R$ only", "$R$ のみの近似")),
        FigurePart::detail("r-and-g", text("The form with $R$ and $G$", "$R$ と $G$ の近似")),
        FigurePart::detail("errors", text("Their errors", "近似の誤差")),
        FigurePart::detail("range", text("Where loss is low", "低損失の範囲")),
    ],
    readouts: &["alpha", "beta", "z0", "alpha-r", "alpha-rg"],
    height: Height { wide: 420.0, narrow: 320.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const EXACT: Pen = Ink::Text.pen().width(4.5).alpha(0.4);
const FORMS: [(Approximation, Text, Pen); 2] = [
    (Approximation::RAndG, text("$R$ and $G$", "$R$ と $G$"), Ink::Incident.pen().dashed()),
    (Approximation::ROnly, text("$R$ only", "$R$ のみ"), Ink::Reflected.pen().width(2.5).dotted()),
];
const LOW_LOSS: Pen = Ink::Current.pen().alpha(0.1);

/// The foot of the error plots.
const LEAST_ERROR: f64 = 1e-5;

type Reading = fn(Propagation) -> f64;

/// One column of the figure.
struct Quantity {
    panel: &'static str,
    symbol: &'static str,
    unit: Unit,
    /// The parts that are plotted, each with its name if there are several.
    parts: &'static [(&'static str, Reading)],
    error: fn(Errors) -> Option<f64>,
}

const QUANTITIES: [Quantity; 3] = [
    Quantity {
        panel: "attenuation",
        symbol: "$α$",
        unit: Unit::NEPERS_PER_METRE,
        parts: &[("", |wave| wave.alpha)],
        error: |errors| errors.alpha,
    },
    Quantity {
        panel: "phase",
        symbol: "$β$",
        unit: Unit::RADIANS_PER_METRE,
        parts: &[("", |wave| wave.beta)],
        error: |errors| errors.beta,
    },
    Quantity {
        panel: "impedance",
        symbol: "$Z_0$",
        unit: Unit::OHM,
        parts: &[("Re", |wave| wave.z0.ohms().re), ("Im", |wave| wave.z0.ohms().im)],
        error: |errors| errors.z0,
    },
];

struct Model {
    real: RealLine,
    /// The marked frequency, and the band that is plotted round it.
    frequency: f64,
    band: (f64, f64),
    /// The frequency above which its losses count as low.
    low_loss_from: Option<f64>,
}

fn model(state: &State) -> Model {
    let dc = Line { r: state.get(&R), l: state.get(&L), g: state.get(&G), c: state.get(&C) };
    let real = RealLine { dc, skin: state.get(&SKIN), loss_tangent: state.get(&TAN_DELTA) };
    let frequency = state.get(&F);
    Model { real, frequency, band: sweep::band(1e4, 1e10, frequency), low_loss_from: real.low_loss_from() }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, frequency) = (state.lang, model.frequency);
    let line = model.real.at(frequency);
    let exact = line.propagation(frequency);
    let alpha = |alpha: f64| show::quantity(alpha, Unit::NEPERS_PER_METRE);
    report.real("alpha", lang.pick("Exact $α$", "厳密な $α$"), exact.alpha, Unit::NEPERS_PER_METRE);
    report.describe(
        "At %1 the exact attenuation is %2.",
        "%1 での減衰定数の厳密な値は %2 です。",
        &[&show::quantity(frequency, Unit::HERTZ), &alpha(exact.alpha)],
    );
    for (name, (form, label, pen)) in ["alpha-rg", "alpha-r"].into_iter().zip(FORMS).rev() {
        let (rough, label) = (form.propagation(line, frequency).alpha, label.of(lang));
        let note = match form.errors(line, frequency).alpha {
            Some(error) => lang.say("off by %1", "誤差 %1", &[&show::with_digits(error, Unit::PERCENT, 2)]),
            None => lang.pick("the exact value is 0", "厳密な値は 0").into(),
        };
        report.real(name, label, rough, Unit::NEPERS_PER_METRE).ink(pen.ink()).note(&note);
        if state.selection.shows(if name == "alpha-r" { "r-only" } else { "r-and-g" }) {
            report.describe(
                "With %1 it is %2: %3.",
                "%1 の式では %2（%3）です。",
                &[&markup::plain(label), &alpha(rough), &note],
            );
        }
    }
    report.real("beta", lang.pick("Exact $β$", "厳密な $β$"), exact.beta, Unit::RADIANS_PER_METRE);
    report
        .complex("z0", lang.pick("Exact $Z_0$", "厳密な $Z_0$"), exact.z0.ohms(), Unit::OHM)
        .because(lang.pick("no current crosses at DC", "直流では漏れ電流がありません"));

    let (series, shunt) = line.loss_ratios(frequency);
    let ratios = [series, shunt].map(|ratio| show::with_digits(ratio, Unit::NONE, 2));
    report.equation(r"\frac{R}{ωL}=%1,\text{ }\frac{G}{ωC}=%2,", &[&ratios[0], &ratios[1]]);
    let total = Approximation::RAndG.propagation(line, frequency).alpha;
    report.equation(r"α≈\frac{R}{2}\sqrt{\frac{C}{L}}+\frac{G}{2}\sqrt{\frac{L}{C}}", &[]);
    report.equation(
        "=%1+%2=%3",
        &[&show::number(line.conductor_alpha()), &show::number(line.dielectric_alpha()), &alpha(total)],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (lang, has_errors) = (state.lang, stage.shows("errors"));
    let (key, grid) = stage.area().split_top(if stage.narrow() && stage.shows("range") { 42.0 } else { 24.0 });
    draw_key(stage, key, model.low_loss_from);

    let frequency = sweep::axis(lang, model.band);
    let shown: Vec<&Quantity> = QUANTITIES.iter().filter(|quantity| stage.shows(quantity.panel)).collect();
    for (index, quantity) in shown.iter().enumerate() {
        let [from, to] = [index, index + 1].map(|edge| edge as f64 / shown.len() as f64);
        let column = Rect { left: grid.at(from, 0.0).x + 4.0, right: grid.at(to, 0.0).x, ..grid };
        let (upper, lower) = column.split_top((column.height() - 34.0) * 0.56);
        let (upper, across) =
            if has_errors { (upper, frequency.clone().shared()) } else { (column, frequency.clone()) };
        let values = Plot::new(stage, upper, &across, &value_axis(model, quantity));
        let name = lang.say("Error in %1", "%1 の誤差", &[quantity.symbol]);
        let errors =
            has_errors.then(|| Plot::new(stage, lower, &frequency, &Axis::log(&name, Unit::PERCENT, LEAST_ERROR, 3.0)));
        for plot in [values].into_iter().chain(errors) {
            shade(stage, plot, model.low_loss_from);
            sweep::marker(state, stage, plot, &F);
        }
        draw_values(stage, values, model, quantity);
        if let Some(errors) = errors {
            draw_errors(stage, errors, model, quantity);
        }
        if index == 0 {
            sweep::handle(state, stage, values, &F, values.area.bottom);
        }
    }
}

/// The approximations on show.
fn forms(stage: &Stage) -> Vec<(Approximation, Text, Pen)> {
    FORMS.into_iter().zip(["r-and-g", "r-only"]).filter(|(_, part)| stage.shows(part)).map(|(form, _)| form).collect()
}

fn draw_key(stage: &mut Stage, area: Rect, low_loss_from: Option<f64>) {
    let lang = stage.lang;
    let forms = forms(stage).into_iter().map(|(_, name, pen)| (name.of(lang), pen));
    let key: Vec<_> = [(lang.pick("exact", "厳密"), EXACT)].into_iter().chain(forms).collect();
    stage.legend(area.at(1.0, 0.0) + pt(-16.0, 10.0), &key);
    if !stage.shows("range") {
        return;
    }
    let swatch = Rect::around(area.at(0.0, 1.0) + pt(16.0, -14.0), 16.0, 12.0);
    stage.fill(&swatch.corners(), LOW_LOSS.alpha(0.2));
    let limit = show::number(RealLine::LOW_LOSS);
    let from = show::with_digits(low_loss_from.unwrap_or_default(), Unit::HERTZ, 3);
    let (en, ja) = match low_loss_from {
        Some(_) => ("low loss ($R/ωL$, $G/ωC$ ≤ %1) from %2", "低損失（$R/ωL$、$G/ωC$ ≤ %1）は %2 以上"),
        None => ("never low loss: tan $δ$ ≥ %1", "tan $δ$ ≥ %1 のため、低損失になりません"),
    };
    let meaning = lang.say(en, ja, &[&limit, &from]);
    stage.text(swatch.at(1.0, 0.5) + pt(6.0, 0.0), &meaning, Ink::Current.font().small().left());
}

/// Logarithmic round the exact values, or for Z₀ linear round √(L/C).
fn value_axis(&Model { real, band, .. }: &Model, quantity: &Quantity) -> Axis {
    let &[(_, part)] = quantity.parts else {
        let z0 = real.dc.lossless_z0();
        let largest = real.at(band.0).propagation(band.0).z0.ohms().re.max(2.0 * z0).min(5.0 * z0);
        return Axis::linear(quantity.symbol, quantity.unit, -0.6 * largest, 1.1 * largest);
    };
    let [low, high] = [band.0, band.1].map(|frequency| part(real.at(frequency).propagation(frequency)));
    if high > 0.0 {
        Axis::log(quantity.symbol, quantity.unit, low / 1.3, high * 1.3)
    } else {
        Axis::linear(quantity.symbol, quantity.unit, -1.0, 1.0)
    }
}

fn shade(stage: &mut Stage, plot: Plot, from: Option<f64>) {
    if let Some(from) = from.filter(|_| stage.shows("range")) {
        let left = plot.area.nearest(pt(plot.x(from), 0.0)).x;
        stage.layer(Layer::Result, |scene| scene.fill(&Rect { left, ..plot.area }.corners(), LOW_LOSS));
    }
}

fn curve(band: (f64, f64), value: &dyn Fn(f64) -> f64) -> Vec<Point> {
    sweep::frequencies(band, 90).map(|frequency| pt(frequency, value(frequency))).collect()
}

fn draw_values(stage: &mut Stage, plot: Plot, model: &Model, quantity: &Quantity) {
    let (lang, real, band) = (stage.lang, model.real, model.band);
    for &(prefix, part) in quantity.parts {
        let series = |name: &str, pen| Series::new(fill("%1 %2, %3", &[prefix, quantity.symbol, name]).trim(), pen);
        let exact = |frequency: f64| part(real.at(frequency).propagation(frequency));
        plot.curve(stage, series(lang.pick("exact", "厳密"), EXACT), curve(band, &exact));
        for (form, name, pen) in forms(stage) {
            let rough = curve(band, &|frequency| part(form.propagation(real.at(frequency), frequency)));
            plot.curve(stage, series(name.of(lang), pen), rough);
        }
        let name_at = plot.pixel((band.1, exact(band.1))) + pt(-4.0, if prefix == "Re" { -10.0 } else { 11.0 });
        stage.layer(Layer::Result, |scene| scene.text(name_at, prefix, Ink::Text.font().small().right()));
    }
}

fn draw_errors(stage: &mut Stage, plot: Plot, model: &Model, quantity: &Quantity) {
    let (lang, real, marked) = (stage.lang, model.real, model.frequency);
    let mut in_view = false;
    for (form, name, pen) in forms(stage) {
        let error = |frequency: f64| (quantity.error)(form.errors(real.at(frequency), frequency)).unwrap_or(f64::NAN);
        let name = lang.say("error in %1, %2", "%1 の誤差、%2", &[quantity.symbol, name.of(lang)]);
        let errors = curve(model.band, &error);
        in_view |= errors.iter().any(|point| point.y > LEAST_ERROR);
        plot.curve(stage, Series::new(&name, pen), errors);
        plot.dot(stage, (marked, error(marked)), pen.ink());
    }
    if !in_view {
        let note = lang.say("all under %1", "すべて %1 未満", &[&show::quantity(LEAST_ERROR, Unit::PERCENT)]);
        stage.layer(Layer::Result, |scene| scene.text(plot.area.centre(), &note, Ink::Muted.font().small().halo()));
    }
}
