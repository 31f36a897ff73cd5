//! A coaxial cable's constants and loss from its radii, and why it is made 50 Ω.

use physics::{
    level::DB_PER_NEPER,
    line::{Coax, Dielectric, Line, skin_depth},
};

use super::cross_section;
use crate::{prelude::*, shared::sweep};

/// The end of the tube's slider, in m.
pub(super) const LARGEST_TUBE: f64 = 3.5e-3;
/// The largest a/b that dragging reaches.
pub(super) const THICKEST_WIRE: f64 = 0.95;

pub(super) static A: Param<f64> = Param::real("a", text("Wire radius $a$", "内部導体の半径 $a$"), Unit::METRE, 0.45e-3)
    .log_slider(0.03e-3, 3e-3)
    .limits(1e-6, 0.5);
pub(super) static B: Param<f64> =
    Param::real("b", text("Tube radius $b$", "外部導体の内半径 $b$"), Unit::METRE, 1.57e-3)
        .log_slider(0.35e-3, LARGEST_TUBE)
        .limits(2e-6, 1.0);
pub(super) static DIELECTRIC: Param<Dielectric> = Param::choice(
    "dielectric",
    text("Dielectric", "誘電体"),
    &[
        ("pe", text("Polyethylene", "ポリエチレン"), Dielectric::POLYETHYLENE),
        ("air", text("Air", "空気"), Dielectric::AIR),
        ("foam", text("Foam", "発泡ポリエチレン"), Dielectric::FOAM),
        ("ptfe", text("PTFE", "PTFE"), Dielectric::PTFE),
        ("pvc", text("PVC", "ポリ塩化ビニル"), Dielectric::PVC),
    ],
);
static F: Param<f64> = sweep::frequency(1e9).log_slider(1e6, 3e10);

pub(crate) static FIGURE: Figure = Figure {
    name: "coax",
    title: text("Inside a coaxial cable", "同軸ケーブルの断面と線路定数"),
    params: &[&DIELECTRIC.spec, &A.spec, &B.spec, &F.spec],
    presets: &[
        Preset::new("50 Ω lab cable", "50 Ω ケーブル", "dielectric=pe&a=0.45mm&b=1.57mm"),
        Preset::new("75 Ω TV cable", "75 Ω テレビ用", "dielectric=foam&a=0.5mm&b=2.31mm"),
        Preset::new("7 mm air line", "7 mm エアライン", "dielectric=air&a=1.52mm&b=3.5mm"),
    ],
    parts: &[
        FigurePart::panel("section", text("Cross-section", "断面")),
        FigurePart::panel("choice", text("Choosing $Z_0$", "$Z_0$ の選び方")),
        FigurePart::panel("sweep", text("Loss", "損失")),
    ],
    readouts: &["z0", "loss", "c", "l", "r", "g"],
    height: Height { wide: 410.0, narrow: 280.0 },
    adjust: |state, changed, _| keep_apart(state, changed),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const LOSS: Pen = Ink::Reflected.pen();
const POWER: Pen = Ink::Current.pen().dashed();

/// A cable's loss or power, over the best that its tube allows.
type Merit = fn(Coax) -> f64;
/// A loss in dB/m against frequency.
type Loss<'a> = &'a dyn Fn(f64) -> f64;

/// There is no cable, and so no line, while the wire does not fit in the tube.
struct Model {
    cable: Option<Coax>,
    frequency: f64,
    /// The cable's constants at that frequency, and its loss in dB/m.
    line: Option<Line>,
    loss: Option<f64>,
}

fn model(state: &State) -> Model {
    let (cable, frequency) = (cable(state), state.get(&F));
    let line = cable.map(|cable| cable.line(frequency));
    Model { cable, frequency, line, loss: line.map(|line| line.propagation(frequency).loss()) }
}

fn cable(state: &State) -> Option<Coax> {
    Coax::new(state.get(&A), state.get(&B), state.choice(&DIELECTRIC))
}

/// A radius that is moved past the other pushes it along.
fn keep_apart(state: &mut State, changed: &str) {
    match (cable(state), changed) {
        (None, "a") => state.set(&B, show::round(state.get(&A) / THICKEST_WIRE, 3)),
        (None, "b") => state.set(&A, show::round(state.get(&B) * THICKEST_WIRE, 3)),
        _ => {}
    }
}

/// Sets a radius from a pointer. That brings a typed radius back onto its slider, which may take it past the other.
pub(super) fn drag_radius(state: &mut State, radius: &Param<f64>, metres: f64) {
    state.drag(radius, metres);
    keep_apart(state, radius.spec.name);
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let Model { cable, frequency, line, loss } = *model;
    let (lang, dielectric) = (state.lang, state.choice(&DIELECTRIC));
    let note = |en, ja, value: f64, unit| lang.say(en, ja, &[&show::with_digits(value, unit, 3)]);
    let velocity = note("velocity factor %1", "速度係数 %1", dielectric.velocity_factor(), Unit::NONE);
    report.real("z0", "$Z_0$", cable.map(Coax::z0), Unit::OHM).ink(Ink::Accent).note(&velocity);
    report.real("loss", lang.pick("Loss", "損失"), loss, Unit::DB_PER_METRE).ink(Ink::Total);
    let skin = note("skin %1", "表皮の深さ %1", skin_depth(frequency), Unit::METRE);
    report.real("r", "$R$", line.map(|line| line.r), Unit::OHMS_PER_METRE).note(&skin);
    report.real("l", "$L$", line.map(|line| line.l), Unit::HENRIES_PER_METRE);
    let tangent = fill("tan $δ$ = %1", &[&show::number(dielectric.loss_tangent)]);
    report.real("g", "$G$", line.map(|line| line.g), Unit::SIEMENS_PER_METRE).note(&tangent);
    let permittivity = show::number(dielectric.permittivity);
    report
        .real("c", "$C$", line.map(|line| line.c), Unit::FARADS_PER_METRE)
        .note(&fill("$ε_r$ = %1", &[&permittivity]));

    let Some((cable, loss)) = cable.zip(loss) else {
        report.notice(
            "The wire must fit in the tube: make $a$ less than $b$.",
            "$a$ は $b$ より小さくしてください。",
            &[],
        );
        return report.describe("The wire does not fit in the tube.", "内部導体が外部導体に収まりません。", &[]);
    };
    let (ratio, z0) = (show::number(cable.ratio()), show::quantity(cable.z0(), Unit::OHM));
    report.equation(r"Z_0≈\sqrt{\frac{L}{C}}≈\frac{\text{60 Ω}}{\sqrt{ε_r}}\text{ ln}\frac{b}{a}", &[]);
    report.equation(r"≈\frac{\text{60 Ω}}{\sqrt{%1}}\text{ ln }%2≈%3", &[&permittivity, &ratio, &z0]);
    let best = [Coax::LEAST_LOSS, Coax::MOST_POWER].map(|ratio| whole_ohms(cable.with_ratio(ratio)));
    report.describe(
        "The tube is %1 times as wide as the wire, which makes %2. The cable loses %3 at %4. With this dielectric the conductors lose least at %5, and the most power is carried at %6.",
        "半径の比は %1 で、特性インピーダンスは %2 です。%4 での損失は %3 です。この誘電体では、導体損は %5 で最小に、送れる電力は %6 で最大になります。",
        &[&ratio, &z0, &show::quantity(loss, Unit::DB_PER_METRE), &show::quantity(frequency, Unit::HERTZ), &best[0], &best[1]],
    );
    caution(report, cable, frequency);
}

fn whole_ohms(cable: Coax) -> String {
    show::quantity(cable.z0().round(), Unit::OHM)
}

fn caution(report: &mut Report, cable: Coax, frequency: f64) {
    if !cable.has_thin_skin(frequency) {
        report.notice(
            "At this frequency the current reaches deep into the wire, so $R$ and $L$ are only estimates.",
            "この周波数では電流が導体の内部まで流れるため、$R$ と $L$ は概算です。",
            &[],
        );
    }
    if frequency > cable.single_mode_limit() {
        report.notice(
            "Above about %1 a second kind of wave fits inside this cable, and it is no longer a simple line.",
            "約 %1 より上では高次モードも伝わるため、単純な伝送線路としては扱えません。",
            &[&show::with_digits(cable.single_mode_limit(), Unit::HERTZ, 2)],
        );
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (picture, plots) = stage.beside(stage.area(), 0.42, &["section"], &["choice", "sweep"]);
    if stage.shows("section") {
        cross_section::draw(state, stage, picture);
    }
    let Some((cable, loss)) = model.cable.zip(model.loss) else {
        let why = state.lang.pick("$a$ must be less than $b$", "$a<b$ が必要です");
        return stage.text(plots.centre(), why, Ink::Muted.font().halo());
    };
    let (upper, lower) = stage.above(plots, plots.height() * 0.53, &["choice"], &["sweep"]);
    if stage.shows("choice") {
        draw_choice(stage, upper, cable);
    }
    if stage.shows("sweep") {
        draw_loss(state, stage, lower, cable, pt(model.frequency, loss));
    }
}

/// Loss and power against the impedance that the choice of wire gives, for this tube and dielectric.
fn draw_choice(stage: &mut Stage, area: Rect, cable: Coax) {
    let lang = stage.lang;
    let impedance =
        Axis::linear(lang.pick("$Z_0$, set by the wire", "内部導体の太さで決まる $Z_0$"), Unit::OHM, 0.0, 125.0);
    let relative = Axis::linear(lang.pick("Relative to the best", "最良値との比"), Unit::NONE, 0.0, 2.0);
    let plot = Plot::new(stage, area, &impedance.step(25.0), &relative);
    let foot = plot.area.nearest(plot.pixel((cable.z0(), 0.0)));
    stage.layer(Layer::Grid, |scene| plot.vertical(scene, 50.0, Ink::Muted.pen().thin().dashed()));
    stage.line(foot, pt(foot.x, plot.area.top), Ink::Accent.pen().thin());
    let curves: [(Text, Text, Pen, f64, Merit); 2] = [
        (text("copper loss", "導体損"), text("least at %1", "%1 で最小"), LOSS, Coax::LEAST_LOSS, Coax::relative_loss),
        (text("peak power", "耐電力"), text("most at %1", "%1 で最大"), POWER, Coax::MOST_POWER, Coax::relative_power),
    ];
    plot.legend(stage, &curves.map(|curve| (curve.0.of(lang), curve.2)));
    for (name, optimum, pen, ratio, value) in curves {
        let curve = samples(1.0, 125.0, 124).map(|z0| pt(z0, value(cable.with_z0(z0)))).collect();
        plot.curve(stage, Series::new(name.of(lang), pen), curve);
        let best = cable.with_ratio(ratio);
        plot.dot(stage, (best.z0(), 1.0), pen.ink());
        // Each name goes inside its own curve's bend.
        let at = plot.pixel((best.z0(), 1.0)) + if pen == LOSS { pt(6.0, -15.0) } else { pt(6.0, 28.0) };
        let name = fill(optimum.of(lang), &[&whole_ohms(best)]);
        stage.layer(Layer::Result, |scene| scene.text(at, &name, pen.ink().font().small().halo()));
    }

    let moved =
        move |state: &mut State, to: Point| drag_radius(state, &A, cable.with_z0(plot.value(to).x.max(5.0)).inner());
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    stage.handle(foot - pt(0.0, 10.0), Ink::Accent, lang.pick("Characteristic impedance", "特性インピーダンス"), moved);
}

/// The loss against frequency, with the shares of the copper and the dielectric, and a handle on the `marked` point.
fn draw_loss(state: &State, stage: &mut Stage, area: Rect, cable: Coax, marked: Point) {
    let (lang, band) = (state.lang, sweep::band(1e6, 3e10, marked.x));
    let total = |frequency: f64| cable.line(frequency).propagation(frequency).loss();
    let losses =
        Axis::log(lang.pick("Loss", "損失"), Unit::DB_PER_METRE, 1e-3f64.min(total(band.0)), 10f64.max(total(band.1)));
    let plot = Plot::new(stage, area, &sweep::axis(lang, band), &losses);
    let share = |alpha: fn(Line) -> f64| move |frequency: f64| DB_PER_NEPER * alpha(cable.line(frequency));
    let curves: [(&str, Pen, Loss<'_>); 3] = [
        (lang.pick("total", "合計"), Ink::Total.pen().thick(), &total),
        (lang.pick("copper", "導体"), LOSS.dashed(), &share(Line::conductor_alpha)),
        (lang.pick("dielectric", "誘電体"), Ink::Incident.pen().dotted(), &share(Line::dielectric_alpha)),
    ];
    plot.legend(stage, &curves.map(|curve| (curve.0, curve.1)));
    for (name, pen, loss) in curves {
        plot.curve(stage, Series::new(name, pen), sweep::frequencies(band, 80).map(|f| pt(f, loss(f))).collect());
    }
    sweep::marker(state, stage, plot, &F);
    sweep::handle(state, stage, plot, &F, plot.y(marked.y));
}
