//! The gain of a device between any source and load, and the match that gives the most.

use physics::{TwoPort, amplifier::Amplifier, level::power_db};

use super::{
    device::{self, DEVICE, F, GS, R, RESISTOR, S11, S12, S21, S22},
    plane,
    stability::report_most_gain,
};
use crate::{
    instruments::common::REFERENCE,
    prelude::*,
    shared::{brief_polar, mark_goal, reference_note},
};

static GL: Param<Complex> = Param::complex("gl", text("Load $Γ_L$", "負荷側 $Γ_L$"), 0.0, 0.0).without_slider();

pub(crate) static FIGURE: Figure = Figure {
    name: "gain",
    title: text("Gain, source and load", "電源・負荷と利得"),
    params: &[
        &DEVICE.spec,
        &F.spec,
        &RESISTOR.spec,
        &R.spec,
        &GS.spec,
        &GL.spec,
        &S11.spec,
        &S21.spec,
        &S12.spec,
        &S22.spec,
    ],
    presets: &[device::STABLE, device::UNSTABLE, Preset::new("50 Ω ports", "両側 50 Ω", "gs=0&gl=0")],
    parts: &[
        FigurePart::panel("source", text("Source", "電源側")),
        FigurePart::panel("load", text("Load", "負荷側")),
        FigurePart::detail("circles", text("Gain circles", "定利得円")),
        FigurePart::detail("conjugates", text("What would match each port now", "各ポートの現在の整合点")),
        FigurePart::detail("best", text("The simultaneous match", "同時共役整合の点")),
    ],
    readouts: &["gt", "gt-max", "ga", "gp", "gamma-source", "gamma-load"],
    height: Height { wide: 380.0, narrow: 310.0 },
    has_extras: true,
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

struct Between {
    device: Amplifier,
    /// Γ_S and Γ_L.
    ends: [Complex; 2],
    /// Γ_in and Γ_out with those.
    seen: [Option<Complex>; 2],
}

/// Or why there is no device.
type Model = Result<Between, String>;

fn model(state: &State) -> Model {
    let (s, [source, load]) = (device::stabilised(state)?, [&GS, &GL].map(|param| state.get(param)));
    let seen = |s: TwoPort, far| s.terminated(Reflection(far)).map(|gamma| gamma.0);
    Ok(Between { device: Amplifier::new(s), ends: [source, load], seen: [seen(s, load), seen(s.flipped(), source)] })
}

impl Between {
    fn is_safe(&self) -> bool {
        self.device.is_safe_source(self.ends[0]) && self.device.is_safe_load(self.ends[1])
    }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, between) = (state.lang, model.as_ref().ok());
    let gains = [
        (
            "gt",
            "$G_T$",
            between.filter(|own| own.is_safe()).and_then(|own| own.device.transducer_gain(own.ends[0], own.ends[1])),
            Ink::Accent,
        ),
        ("ga", "$G_A$", between.and_then(|own| own.device.available_gain(own.ends[0])), Ink::Total),
        ("gp", "$G_P$", between.and_then(|own| own.device.operating_gain(own.ends[1])), Ink::Total),
    ];
    for (name, label, gain, ink) in gains {
        let why = if gain.is_some() {
            lang.pick("no power passes", "電力が通りません")
        } else {
            lang.pick("may oscillate", "発振のおそれ")
        };
        report.real(name, label, gain.map(power_db), Unit::DB).ink(ink).because(why);
    }
    let gain = report.readouts[0].text.clone();
    report_most_gain(report, between.map(|own| own.device));
    let best = between.and_then(|own| own.device.simultaneous_match());
    for (name, label, value) in [
        ("gamma-source", lang.pick("Best $Γ_S$", "最適な $Γ_S$"), best.map(|own| own.0)),
        ("gamma-load", lang.pick("Best $Γ_L$", "最適な $Γ_L$"), best.map(|own| own.1)),
    ] {
        let readout =
            report.complex(name, label, value, Unit::NONE).shown_as(value.map(brief_polar).unwrap_or_default());
        readout.note(&reference_note(lang, REFERENCE)).because(lang.pick("no match", "整合点なし"));
    }
    report.equation(r"G_T=\frac{1-|Γ_S|^2}{|1-Γ_\text{in}Γ_S|^2}|S_{21}|^2\frac{1-|Γ_L|^2}{|1-S_{22}Γ_L|^2}", &[]);
    report.equation("=%1", &[&gain]);
    let [source, load] = [&GS, &GL].map(|param| show::polar(state.get(param)));
    report.describe(
        "With a source of %1 and a load of %2, the transducer gain is %3.",
        "電源側が %1、負荷側が %2 のとき、変換電力利得は %3 です。",
        &[&source, &load, &gain],
    );
    match model {
        Ok(between) => caution(between, report),
        Err(why) => report.notices.push(why.clone()),
    }
    device::offer(state, report);
    let take = move |state: &mut State| {
        for (param, value) in best.into_iter().flat_map(|(source, load)| [(&GS, source), (&GL, load)]) {
            plane::take(state, param, value);
        }
    };
    report.side.button(
        Button::new("match", lang.pick("Match both ports", "両ポートを同時に整合"), take)
            .enabled(best.is_some())
            .primary(true),
    );
    for (param, label) in [
        (&GS, lang.pick("Design the input network", "入力側の整合回路を設計")),
        (&GL, lang.pick("Design the output network", "出力側の整合回路を設計")),
    ] {
        report.side.link(label, designer(state, state.get(param)));
    }
}

/// A lossless network that matches 50 Ω to the conjugate of an impedance shows that impedance to the device.
fn designer(state: &State, gamma: Complex) -> String {
    let load = Reflection(gamma.conj()).impedance(REFERENCE).finite().unwrap_or(1e9.into());
    let tidy = |part: f64| show::round(part.clamp(-1e9, 1e9), 5);
    let query = Query::default().with("zl", &show::compact_complex(Complex::new(tidy(load.re), tidy(load.im))));
    format!(
        "matching/designer?{}",
        query.with("f", &show::compact(state.get(&F).max(1.0), Unit::HERTZ)).with("ladder", "")
    )
}

fn caution(between: &Between, report: &mut Report) {
    let device = between.device;
    if device.is_on_the_edge() {
        report.notice(
            "With $K$ = 1 the match would need a source and a load on the rim, which pass no power. The maximum stable gain is the limit on the way there.",
            "$K$ = 1 では、整合点がチャートの外周上になり、電力が通りません。最大安定利得は、そこへ近づくときの極限です。",
            &[],
        );
    } else if !device.is_stable() {
        report.notice(
            "No simultaneous match exists: $K$ = %1 and $μ$ = %2, so the gain has no maximum, and with a shaded load the device may oscillate. Resistors that bring $μ$ up to 1 leave the maximum stable gain.",
            "同時共役整合は存在しません。$K$ = %1、$μ$ = %2 なので、利得には最大値がなく、斜線の領域の負荷では発振するおそれがあります。抵抗で $μ$ を 1 まで上げたときの利得が最大安定利得です。",
            &[device.k(), device.mu()].map(|factor| show::number(factor.unwrap_or(f64::NAN))).each_ref().map(String::as_str),
        );
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    for (index, (side, area)) in plane::both(stage, stage.area()).into_iter().enumerate() {
        if !stage.shows(side.part()) {
            continue;
        }
        let smith = Smith::new(Grid::Impedance);
        let plane = smith.plane(stage, area.square());
        if let Ok(Between { device, seen, .. }) = *model {
            side.shade(stage, plane, device);
            if stage.shows("circles") {
                plane::gain_circles(stage, plane, device, side);
            }
            if let Some((source, load)) = device.simultaneous_match().filter(|_| stage.shows("best")) {
                mark_goal(stage, plane, [source, load][index], "");
            }
            if let Some(seen) = seen[index].filter(|own| own.norm() < 1.0 && stage.shows("conjugates")) {
                plane.dot(stage, seen.conj(), Ink::Incident);
                plane.label(stage, seen.conj(), [r"$Γ_\text{in}^*$", r"$Γ_\text{out}^*$"][index], Ink::Incident);
            }
        }
        side.grid(stage, plane, smith);
        side.handle(state, stage, plane, [&GS, &GL][index]);
    }
}
