//! A microstrip from its dimensions: impedance, speed, dispersion and loss, and the width for a wanted impedance.

use physics::{
    level::DB_PER_NEPER,
    line::skin_depth,
    planar::{Microstrip, Mode},
};

use crate::{
    prelude::*,
    shared::{board, sweep},
};

static W: Param<f64> = board::length("w", text("Width $w$", "導体の幅 $w$"), 3e-3).log_slider(0.05e-3, 16e-3);
static H: Param<f64> = board::length("h", text("Height $h$", "基板の厚さ $h$"), 1.6e-3).log_slider(0.1e-3, 3.2e-3);
static ER: Param<f64> = board::permittivity("er");
static F: Param<f64> = sweep::frequency(1e9).log_slider(LOW, HIGH);
static THICKNESS: Param<f64> = board::thickness("thickness").rare();
static TAND: Param<f64> =
    Param::real("tand", text(r"Loss tangent $\text{tan}δ$", r"誘電正接 $\text{tan}δ$"), Unit::NONE, 0.02)
        .log_slider(1e-4, 0.05)
        .limits(0.0, 0.2)
        .rare();
static WANTED: Param<f64> =
    Param::real("wanted", text("Wanted $Z_0$", "目標の $Z_0$"), Unit::OHM, 50.0).slider(20.0, 150.0).limits(1.0, 1e3);

/// The usual ends of the plots against frequency.
const LOW: f64 = 10e6;
const HIGH: f64 = 30e9;
const SECTION_HEIGHT: f64 = 104.0;

pub(crate) static FIGURE: Figure = Figure {
    name: "track",
    title: text("A track on a board", "基板上の配線"),
    params: &[&W.spec, &H.spec, &ER.spec, &F.spec, &WANTED.spec, &THICKNESS.spec, &TAND.spec],
    presets: &[
        Preset::new("FR-4", "FR-4", "h=1.6mm&er=4.4&tand=0.02&thickness=35u&w=3mm"),
        Preset::new("Four layers", "4層基板", "h=0.2mm&er=4.2&tand=0.02&thickness=35u&w=0.36mm"),
        Preset::new("RO4350B", "RO4350B", "h=0.508mm&er=3.66&tand=0.0037&thickness=35u&w=1.07mm"),
        Preset::new("PTFE", "PTFE", "h=0.787mm&er=2.2&tand=0.0009&thickness=35u&w=2.38mm"),
        Preset::new("Alumina", "アルミナ", "h=0.635mm&er=9.8&tand=0.0001&thickness=7u&w=0.61mm"),
    ],
    parts: &[
        FigurePart::panel("widths", text("Impedance", "インピーダンス")),
        FigurePart::strip("section", text("Cross-section", "断面"), SECTION_HEIGHT, "widths"),
        FigurePart::panel("dispersion", text("Dispersion", "分散")),
        FigurePart::panel("losses", text("Loss", "損失")),
    ],
    readouts: &["z0", "eeff", "width", "vf", "wavelength", "loss"],
    purpose: Some(text(
        "Impedance, speed and loss from a board’s sizes.",
        "基板の寸法から、特性インピーダンス・速度・損失を求めます。",
    )),
    height: Height { wide: 390.0, narrow: 320.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

struct Model {
    track: Microstrip,
    frequency: f64,
    mode: Mode,
    /// The width for the wanted impedance.
    width: Option<f64>,
}

fn model(state: &State) -> Model {
    let track =
        Microstrip::new(state.get(&W), state.get(&H), state.get(&ER)).made_of(state.get(&THICKNESS), state.get(&TAND));
    let frequency = state.get(&F);
    Model {
        track,
        frequency,
        mode: track.at(frequency),
        width: track.with_z0(state.get(&WANTED), frequency).map(|own| own.width),
    }
}

fn report(state: &State, &Model { track, frequency, mode, width }: &Model, report: &mut Report) {
    let (lang, wanted) = (state.lang, show::quantity(state.get(&WANTED), Unit::OHM));
    let z0 = report.real("z0", "$Z_0$", mode.z0, Unit::OHM).ink(Ink::Total).text.clone();
    let eeff = report.real("eeff", r"$ε_\text{eff}$", mode.permittivity, Unit::NONE).ink(Ink::Incident).text.clone();
    let label = lang.say("Width for %1", "%1 になる幅", &[&wanted]);
    report.real("width", &label, width, Unit::METRE).because(lang.pick("none on this board", "この基板では作れません"));
    let vf =
        report.real("vf", lang.pick("Velocity factor", "速度係数"), mode.velocity_factor(), Unit::NONE).text.clone();
    report
        .real("wavelength", lang.pick("Wavelength", "線路上の波長"), mode.wavelength, Unit::METRE)
        .because(lang.pick("at DC", "直流のため"));
    let loss = (mode.conductor_loss + mode.dielectric_loss) * DB_PER_NEPER;
    report.real("loss", lang.pick("Loss", "損失"), loss, Unit::DB_PER_METRE);
    report.equation(r"\frac{w}{h}=%1", &[&show::number(track.width / track.height)]);
    report.equation(r"\frac{c_0}{c}=\frac{1}{\sqrt{ε_\text{eff}}}=\frac{1}{\sqrt{%1}}=%2", &[&eeff, &vf]);
    let [w, h] = [track.width, track.height].map(|length| show::quantity(length, Unit::METRE));
    report.describe(
        "A track of %1 on a board of %2 has %3, and an effective permittivity of %4.",
        "厚さ %2 の基板上の幅 %1 の配線は、特性インピーダンスが %3、実効比誘電率が %4 です。",
        &[&w, &h, &z0, &eeff],
    );
    report.notices.extend(board::caution(lang, track, frequency));
    if track.thickness > 0.0 && track.thickness < 3.0 * skin_depth(frequency) {
        report.notice(
            "The copper is under three skin depths thick, so its true loss may be greater than shown.",
            "銅箔の厚さが表皮の深さの3倍に満たないため、実際の導体損は表示より大きくなることがあります。",
            &[],
        );
    }
    let take = move |state: &mut State| width.into_iter().for_each(|width| state.set(&W, show::round(width, 4)));
    report.side.button(
        Button::new("take-width", &lang.say("Set the width for %1", "%1 になる幅にする", &[&wanted]), take)
            .enabled(width.is_some()),
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (left, right) = stage.beside(stage.area(), 0.5, &["section", "widths"], &["dispersion", "losses"]);
    let (section, widths) = stage.above(left, SECTION_HEIGHT, &["section"], &["widths"]);
    let (dispersion, losses) = stage.above(right, right.height() / 2.0, &["dispersion"], &["losses"]);
    if stage.shows("section") {
        draw_section(stage, Rect::around(section.centre(), section.width() - 24.0, SECTION_HEIGHT), model.track);
    }
    if stage.shows("widths") {
        draw_widths(state, stage, widths, model);
    }
    let band = sweep::band(LOW, HIGH, model.frequency);
    let modes: Vec<(f64, Mode)> = sweep::frequencies(band, 70).map(|hertz| (hertz, model.track.at(hertz))).collect();
    let curve =
        |value: &dyn Fn(Mode) -> f64| modes.iter().map(|&(hertz, mode)| pt(hertz, value(mode))).collect::<Vec<_>>();
    let axis = sweep::axis(state.lang, band);
    if stage.shows("dispersion") {
        let (er, name) = (model.track.permittivity, r"$ε_\text{eff}$");
        let plot =
            Plot::new(stage, dispersion, &axis, &Axis::linear(name, Unit::NONE, (er / 2.0).floor(), er.ceil() + 0.2));
        let limit = Ink::Muted.pen().thin().dashed();
        plot.horizontal(stage, er, limit);
        plot.legend(stage, &[("$ε_r$", limit)]);
        plot.curve(stage, Series::new(name, Ink::Incident.pen().thick()), curve(&|mode| mode.permittivity));
        sweep::marker(state, stage, plot, &F);
        plot.dot(stage, (model.frequency, model.mode.permittivity), Ink::Incident);
    }
    if stage.shows("losses") {
        let lang = state.lang;
        let plot =
            Plot::new(stage, losses, &axis, &Axis::log(lang.pick("Loss", "損失"), Unit::DB_PER_METRE, 1e-2, 1e2));
        let [copper, board] = [
            (lang.pick("copper", "導体損"), Ink::Reflected.pen()),
            (lang.pick("board", "誘電体損"), Ink::Current.pen()),
        ];
        plot.legend(stage, &[copper, board]);
        plot.curve(stage, Series::new(copper.0, copper.1), curve(&|mode| mode.conductor_loss * DB_PER_NEPER));
        plot.curve(stage, Series::new(board.0, board.1), curve(&|mode| mode.dielectric_loss * DB_PER_NEPER));
        sweep::marker(state, stage, plot, &F);
    }
}

/// To scale, as far as the room allows.
fn draw_section(stage: &mut Stage, area: Rect, track: Microstrip) {
    let scale = (48.0 / track.height).min((area.width() - 150.0) / track.width);
    let board =
        Rect::new(area.left, area.bottom - 14.0 - (scale * track.height).max(3.0), area.right, area.bottom - 14.0);
    let half = (scale * track.width / 2.0).max(1.0);
    stage.fill(&board.corners(), Ink::Extra.pen().alpha(0.15));
    stage.line(board.at(0.0, 1.0), board.at(1.0, 1.0), Ink::Text.pen().width(4.0));
    stage.fill(&Rect::around(board.at(0.5, 0.0) - pt(0.0, 2.5), 2.0 * half, 5.0).corners(), Ink::Reflected.pen());
    let [w, h] = [track.width, track.height].map(|length| show::quantity(length, Unit::METRE));
    stage.text(board.at(0.5, 0.0) - pt(0.0, 18.0), &fill("$w$ = %1", &[&w]), Ink::Reflected.font());
    // A thin board has no room for them.
    let down = if board.height() > 24.0 { board.centre().y } else { board.top - 10.0 };
    stage.text(pt(board.left + 4.0, down), &fill("$h$ = %1", &[&h]), Ink::Text.font().small().left());
    stage.text(
        pt(board.right - 4.0, down),
        &fill("$ε_r$ = %1", &[&show::number(track.permittivity)]),
        Ink::Text.font().small().right(),
    );
}

fn draw_widths(state: &State, stage: &mut Stage, area: Rect, &Model { track, frequency, mode, width }: &Model) {
    let (lang, wanted) = (state.lang, state.get(&WANTED));
    // It follows the board alone, so that a drag keeps its scale.
    let span = (0.05 * track.height, 12.0 * track.height);
    let x = Axis::log(lang.pick("Width $w$", "導体の幅 $w$"), Unit::METRE, span.0, span.1);
    let top = Axis::ceiling(track.with_width(span.0).at(frequency).z0);
    let plot = Plot::new(stage, area, &x, &Axis::linear("$Z_0$", Unit::OHM, 0.0, top));
    let goal = Ink::Muted.pen().thin().dashed();
    plot.legend(stage, &[(lang.pick("wanted", "目標"), goal)]);
    plot.horizontal(stage, wanted, goal);
    let curve = sweep::frequencies(span, 60).map(|width| pt(width, track.with_width(width).at(frequency).z0));
    plot.curve(stage, Series::new("$Z_0$", Ink::Total.pen().thick()), curve.collect());
    if let Some(width) = width {
        plot.path(stage, &[pt(width, 0.0), pt(width, wanted)], goal);
    }
    let moved = move |state: &mut State, to: Point| state.set(&W, show::round(plot.value(plot.area.nearest(to)).x, 3));
    stage.area_grip(plot.area, move |state, gesture| moved(state, gesture.at));
    stage.handle(
        plot.area.nearest(plot.pixel((track.width, mode.z0))),
        Ink::Accent,
        lang.pick("Width", "導体の幅"),
        moved,
    );
}
