//! The networks that match the load, one family at a time.

use physics::matching::{Element, Family, Placement, Problem, Unsolvable};

use super::{
    design::{Design, as_built},
    editing, labels,
    params::{LADDER, LIMIT, Q},
    readouts::show_band,
};
use crate::{Stored, prelude::*};

/// Each family, under the name that its buttons begin with.
static FAMILIES: [(&str, Text, Family); 6] = [
    ("l", text("L-section", "L形"), Family::LSection),
    ("stub", text("Stub in shunt", "並列スタブ"), Family::Stub(Placement::Shunt)),
    ("series-stub", text("Stub in series", "直列スタブ"), Family::Stub(Placement::Series)),
    ("quarter-wave", text("Quarter-wave line", "4分の1波長線路"), Family::QuarterWave),
    ("pi", text("Π network", "Π形"), Family::Pi),
    ("tee", text("T network", "T形"), Family::Tee),
];
static FAMILY: Param<Family> = Param::choice("family", text("", ""), &FAMILIES);

/// The family on show. One at a time keeps the list short enough to stay beside the chart.
#[derive(Clone, Default)]
struct Shown(Option<Family>);

pub(super) fn offer(state: &State, design: &Design, panel: &mut Panel) {
    let (lang, source, frequency) = (state.lang, design.source, design.frequency());
    let Some(load) = design.load() else {
        let unknown = lang.pick("The load is not known at this frequency.", "この周波数での負荷の値がありません。");
        return panel.text(Tone::Guide, unknown);
    };
    let problem = Problem { source, load, frequency, z0: design.z0, q: state.get(&Q) };
    if let Err(reason) = problem.check() {
        panel.text(Tone::Guide, &explain(lang, reason));
        if reason == Unsolvable::AlreadyMatched {
            panel.button(loader(state, "solution-direct", lang.pick("Connect directly", "直接つなぐ"), &[]));
        }
        return;
    }
    let family = state.recall::<Shown>().0.unwrap_or(Family::LSection);
    panel.choice("family", lang.pick("Network", "回路の形"), &FAMILY, family, |state, family| {
        state.remember(|shown: &mut Shown| shown.0 = Some(family));
    });
    list(state, design, &problem, family, panel);
}

/// A family's solutions as they would be built, with their bandwidths, after the setting that they depend on.
fn list(state: &State, design: &Design, problem: &Problem, family: Family, panel: &mut Panel) {
    let (lang, limit) = (state.lang, state.get(&LIMIT));
    let name = FAMILIES.iter().find(|option| option.2 == family).map_or("", |option| option.0);
    match family {
        Family::Pi | Family::Tee => panel.param(state, &Q.spec),
        Family::Stub(_) | Family::QuarterWave => {
            let z0 = show::quantity(design.z0, Unit::OHM);
            panel.text(
                Tone::Aside,
                &lang.say("Lines are %1 unless marked.", "線路は特記のないかぎり %1 です。", &[&z0]),
            );
        }
        Family::LSection => {}
    }
    let row = |(index, elements): (usize, &Vec<Element>)| {
        Panel::of(|row| {
            let name = ["solution-", name, "-", &(index + 1).to_string()].concat();
            let built = as_built(state, elements);
            row.button(loader(state, &name, &labels::list(lang, &built, design.z0), elements));
            let band = design.circuit(&built).band(limit);
            row.text(Tone::Plain, &band.map_or_else(|| show::UNDEFINED.into(), show_band));
        })
    };
    match problem.solve(family) {
        Ok(solutions) => {
            let headings = [lang.pick("Parts, from the load", "素子（負荷側から）"), lang.pick("Bandwidth", "帯域幅")];
            panel.table(&headings, solutions.iter().enumerate().map(row).collect());
        }
        Err(reason) => panel.text(Tone::Plain, &explain(lang, reason)),
    }
}

/// A button that puts `elements` in place of the ladder.
fn loader(state: &State, name: &str, label: &str, elements: &[Element]) -> Button {
    let ladder = elements.to_vec();
    // Untyped values compare as texts, so a ladder that was rounded for its address still counts.
    let loaded = ladder.clone().write() == state.value(&LADDER.spec);
    let load = move |state: &mut State| {
        state.set(&LADDER, ladder.clone());
        editing::select(state, 0);
    };
    Button::new(name, label, load).pressed(loaded)
}

fn explain(lang: Lang, reason: Unsolvable) -> String {
    let (en, ja) = match reason {
        Unsolvable::NoResistance => (
            "No match exists. A pure reactance, a short or an open takes no power, and lossless parts only move it round the rim of the chart.",
            "整合できません。純リアクタンス、短絡、開放は電力を消費せず、無損失の素子をつないでもチャートの外周を動くだけです。",
        ),
        Unsolvable::Active => (
            "No match exists. The load’s resistance is negative, and no lossless network makes it positive.",
            "整合できません。負荷の抵抗分が負であり、無損失の回路では正にできません。",
        ),
        Unsolvable::AlreadyMatched => (
            "The load is already the conjugate of the source. It needs no network.",
            "負荷はすでに電源の複素共役です。整合回路は必要ありません。",
        ),
        Unsolvable::QTooLow { least } => {
            return lang.say(
                "None at this $Q$. Between these resistances it must be above %1, the $Q$ of an L-section.",
                "この $Q$ では解がありません。この抵抗比では、L形の $Q$ である %1 より大きくする必要があります。",
                &[&show::number(least)],
            );
        }
        Unsolvable::OutOfReach => (
            "None with lines of this $Z_0$: no length brings the load onto the circle that leads to the goal. Set $Z_0$ nearer to the source’s impedance, under More settings.",
            "この $Z_0$ の線路では、どの長さでも目標に通じる円に届きません。詳細設定で $Z_0$ を電源のインピーダンスに近づけてください。",
        ),
        Unsolvable::TooExtreme => (
            "None that can be trusted: these impedances are so far apart that rounding alone spoils the match.",
            "インピーダンスの差が大きすぎて、丸め誤差だけで整合が崩れるため、解を示せません。",
        ),
    };
    lang.pick(en, ja).into()
}
