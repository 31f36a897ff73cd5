//! One load in the plane of the power-wave Γ and in that of the travelling-wave Γ.

use physics::{matching::Source, smith::Circle};

use super::source_and_load::{self, V, ZS};
use crate::{
    prelude::*,
    shared::{load_param, mark_goal, ohms, outline, source::POWER},
};

static ZL: Param<Impedance> = load_param(50.0, -50.0);

pub(crate) static FIGURE: Figure = Figure {
    name: "two-matches",
    title: text("Most power, or no reflection", "電力最大の整合と無反射の整合"),
    params: &[&ZL.spec, &ZS.spec, &V.spec],
    presets: &[
        Preset::new("Complex source", "複素数の電源", "zs=50+50j&zl=50-50j"),
        Preset::new("Real source", "実数の電源", "zs=50&zl=100-50j"),
    ],
    parts: &[
        FigurePart::panel("power-plane", text("Most power", "電力最大")),
        FigurePart::panel("echo-plane", text("No reflection", "無反射")),
        FigurePart::strip("bars", text("Power compared", "電力の比較"), BARS_HEIGHT, "bars"),
    ],
    readouts: &["power", "gamma-power", "gamma", "available"],
    height: Height { wide: 420.0, narrow: 320.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const BARS_HEIGHT: f64 = 78.0;
/// A plane reaches at most this far from its centre, so that the unit circle stays readable.
const WIDEST: f64 = 4.0;

/// The two reflection coefficients.
#[derive(Clone, Copy, PartialEq)]
enum Wave {
    Power,
    Travelling,
}

impl Wave {
    fn gamma(self, source: Source, load: Impedance) -> Complex {
        match self {
            Self::Power => source.power_reflection(load).map(|gamma| gamma.0),
            Self::Travelling => source.wave_reflection(load),
        }
        .unwrap_or_default()
    }

    fn load(self, source: Source, gamma: Complex) -> Impedance {
        match self {
            Self::Power => source.load_of_power_reflection(gamma),
            Self::Travelling => source.load_of_wave_reflection(gamma),
        }
    }

    fn contour(self, source: Source, share: f64) -> Circle {
        match self {
            Self::Power => Circle::of_absorption(share),
            Self::Travelling => source.wave_contour(share),
        }
    }

    fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Power => lang.pick("Power wave $Γ_p$", "電力波の $Γ_p$"),
            Self::Travelling => lang.pick("Travelling wave $Γ$", "進行波の $Γ$"),
        }
    }

    fn ink(self) -> Ink {
        if self == Self::Power { Ink::Total } else { Ink::Reflected }
    }
}

/// A load on its source, and its two reflection coefficients.
struct Pair {
    source: Source,
    load: Impedance,
    power: Complex,
    travelling: Complex,
}

impl Pair {
    fn gamma(&self, wave: Wave) -> Complex {
        if wave == Wave::Power { self.power } else { self.travelling }
    }
}

/// `None` for a source without resistance.
type Model = Option<Pair>;

fn model(state: &State) -> Model {
    let (source, load) = (Source::new(state.get(&ZS))?, state.get(&ZL));
    Some(Pair {
        source,
        load,
        power: Wave::Power.gamma(source, load),
        travelling: Wave::Travelling.gamma(source, load),
    })
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let Some(pair) = model else { return };
    let (lang, zs, source, load) = (state.lang, state.get(&ZS), pair.source, pair.load);
    source_and_load::report_power(report, source, state.get(&V), load);
    let [power, wave] = [("gamma-power", Wave::Power), ("gamma", Wave::Travelling)].map(|(name, wave)| {
        let gamma = pair.gamma(wave);
        let readout = report.complex(name, wave.name(lang), gamma, Unit::NONE);
        readout.ink(wave.ink()).shown_as(show::polar(gamma)).note(&lang.say("against %1", "基準 %1", &[&ohms(zs)]));
        show::complex(gamma, Unit::NONE)
    });
    report.equation(r"\total{Γ_p}=\frac{Z_L-Z_S^*}{Z_L+Z_S}=%1,", &[&power]);
    report.equation(r"\reflected{Γ}=\frac{Z_L-Z_S}{Z_L+Z_S}=%1", &[&wave]);
    if zs == source.conjugate() {
        report.describe(
            "The source is real, so the two reflection coefficients are the same: %1.",
            "電源のインピーダンスが実数なので、2つの反射係数はどちらも %1 です。",
            &[&power],
        );
    } else {
        report.describe(
            "The power-wave reflection is %1, but the travelling-wave reflection is %2.",
            "電力波の反射係数は %1 ですが、進行波の反射係数は %2 です。",
            &[&power, &wave],
        );
    }
    let loads = [
        ("conjugate", lang.pick("Conjugate, $Z_S^*$", "共役 $Z_S^*$"), source.conjugate()),
        ("reflectionless", lang.pick("Reflectionless, $Z_S$", "無反射 $Z_S$"), zs),
    ];
    report.lead.row(lang.pick("The two loads", "2つの負荷"), |row| {
        for (name, label, to) in loads {
            row.button(Button::new(name, label, move |state| state.set(&ZL, to)).pressed(load == to));
        }
    });
}

fn draw(_: &State, model: &Model, stage: &mut Stage) {
    let Some(pair) = model else { return };
    let (planes, bars) =
        stage.above(stage.area(), stage.area().height() - BARS_HEIGHT, &["power-plane", "echo-plane"], &["bars"]);
    let (left, right) = stage.beside(planes, 0.5, &["power-plane"], &["echo-plane"]);
    if stage.shows("power-plane") {
        draw_plane(stage, left, Wave::Power, pair);
    }
    if stage.shows("echo-plane") {
        draw_plane(stage, right, Wave::Travelling, pair);
    }
    if stage.shows("bars") {
        draw_bars(stage, Rect::around(bars.centre(), bars.width(), BARS_HEIGHT), pair);
    }
}

fn draw_plane(stage: &mut Stage, area: Rect, wave: Wave, pair: &Pair) {
    let (lang, source) = (stage.lang, pair.source);
    let (title, area) = area.split_top(24.0);
    stage.text(title.centre(), wave.name(lang), wave.ink().font().bold());
    // The view holds the unit circle and every passive load.
    let passive = wave.contour(source, 0.0);
    let (near, far) = (1.0, (passive.centre.norm() + passive.radius).min(2.0 * WIDEST - 1.0));
    let up = if passive.centre.im > 0.0 { -1.0 } else { 1.0 };
    let centre = pt(0.0, up * (near - far) / 2.0);
    let plane = Plot::plane(stage, area.inset(2.0).square(), Unit::NONE, centre, 1.09 * far.midpoint(near));
    stage.layer(Layer::Grid, |scene| {
        let (axis, font) = (Ink::Axis.pen().thin(), Ink::Muted.font().small());
        plane.horizontal(scene, 0.0, axis);
        plane.vertical(scene, 0.0, axis);
        scene.text(pt(plane.area.right - 6.0, plane.y(0.0) - 9.0), "Re", font.left());
        scene.text(pt(plane.x(0.0) + 5.0, plane.area.top + 2.0), "Im", font.left());
        let rim = outline(passive);
        plane.fill(scene, &rim, POWER.pen().alpha(0.05));
        plane.path(scene, &rim, POWER.pen().width(1.5));
        source_and_load::shade(scene, plane, &|share| wave.contour(source, share));
        plane.circle(scene, Complex::ZERO, 1.0, Ink::Text.pen().thin().dashed());
    });

    let unit = if wave == Wave::Power { "$|Γ_p|=1$" } else { "$|Γ|=1$" };
    stage.text(plane.pixel((-0.74, 0.74 * up)) - pt(4.0, 4.0 * up), unit, Ink::Text.font().small().right().halo());
    for share in [0.0, 0.4, 0.8] {
        let at = plane.pixel(wave.contour(source, share).point(-0.375 * up));
        if plane.area.contains(at) {
            stage.text_if_free(at, &show::quantity(share, Unit::PERCENT), POWER.font().small().halo());
        }
    }

    let (zs, best) = (Impedance::from(source.impedance()), source.conjugate());
    let gamma = pair.gamma(wave);
    plane.arrow(stage, Complex::ZERO, gamma, wave.ink().pen().width(2.5));
    let goals: &[_] = if zs == best { &[(best, "$Z_S^*=Z_S$")] } else { &[(best, "$Z_S^*$"), (zs, "$Z_S$")] };
    for &(goal, name) in goals {
        mark_goal(stage, plane, wave.gamma(source, goal), name);
    }
    let name = lang.say("Load, as %1", "負荷（%1）", &[&markup::plain(wave.name(lang))]);
    stage.handle(plane.area.nearest(plane.pixel(gamma)), Ink::Accent, &name, move |state, to| {
        state.drag(&ZL, wave.load(source, plane.value(to).complex()));
    });
}

/// The power that the load really takes, over what each reflection coefficient would suggest.
fn draw_bars(stage: &mut Stage, area: Rect, pair: &Pair) {
    let suggested = |wave: Wave| Reflection(pair.gamma(wave)).absorbed();
    let bars = [
        (
            stage.lang.pick(r"Delivered $P/P_\text{av}$", r"実際の $P/P_\text{av}$"),
            pair.source.share(pair.load).unwrap_or_default(),
            POWER,
        ),
        ("$1-|Γ_p|^2$", suggested(Wave::Power), Wave::Power.ink()),
        ("$1-|Γ|^2$", suggested(Wave::Travelling), Wave::Travelling.ink()),
    ];
    let width = area.width().min(560.0);
    let mut track = Rect::around(pt(area.centre().x + 22.0, area.top + 20.0), width - 184.0, 12.0);
    for (name, share, ink) in bars {
        stage.text(track.at(0.0, 0.5) - pt(8.0, 0.0), name, ink.font().right());
        stage.fill(&track.corners(), Ink::Grid.pen());
        stage.layer(Layer::Result, |scene| {
            scene.fill(&track.split_left(track.width() * share.max(0.0)).0.corners(), ink.pen());
            scene.text(
                track.at(1.0, 0.5) + pt(8.0, 0.0),
                &show::with_digits(share, Unit::PERCENT, 3),
                ink.font().left(),
            );
        });
        track = Rect { top: track.top + 22.0, bottom: track.bottom + 22.0, ..track };
    }
}
