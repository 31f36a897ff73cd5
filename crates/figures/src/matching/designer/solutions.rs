//! The list of every network that matches the load.

use physics::matching::{Element, Family, Placement, Problem, Unsolvable};

use super::{
    code,
    design::{self, Design, LADDER, LIMIT, Q},
    kinds,
    readouts::show_band,
};
use crate::prelude::*;

/// Each family, with the name of its buttons and its title.
const FAMILIES: [(&str, Text, Family); 6] = [
    ("l", text("L-section", "L形"), Family::LSection),
    ("stub", text("Line and shunt stub", "線路と並列スタブ"), Family::Stub(Placement::Shunt)),
    ("series-stub", text("Line and series stub", "線路と直列スタブ"), Family::Stub(Placement::Series)),
    ("quarter-wave", text("Quarter-wave transformer", "4分の1波長変成器"), Family::QuarterWave),
    ("pi", text("Π network", "Π形"), Family::Pi),
    ("tee", text("T network", "T形"), Family::Tee),
];

pub(super) fn offer(state: &State, design: &Design, panel: &mut Panel) {
    let (lang, Some(load)) = (state.lang, design.load()) else { return };
    let (source, frequency) = (design.exact.source, design.frequency());
    let problem = Problem { source, load, frequency, z0: design.z0, q: state.get(&Q) };
    panel.fold(lang.pick("Solve", "自動設計"), design.exact.ladder.elements.is_empty(), |panel| {
        if let Err(reason) = problem.check() {
            panel.text(Tone::Guide, &explain(lang, reason));
            if reason == Unsolvable::AlreadyMatched {
                panel.button(loader(state, "solution-direct", lang.pick("Connect directly", "直接つなぐ"), &[]));
            }
            return;
        }
        let hint = lang.say(
            "Parts are listed from the load toward the source, and lines are %1 unless marked. Choose a network to load it.",
            "素子は負荷から電源に向かう順で、線路は特記のないかぎり %1 です。回路を選ぶと読み込まれます。", &[&show::quantity(design.z0, Unit::OHM)],
        );
        panel.text(Tone::Aside, &hint);
        for (name, title, family) in FAMILIES {
            if family == Family::Pi {
                panel.param(state, &Q.spec);
            }
            panel.fold(title.of(lang), family == Family::LSection, |panel| match problem.solve(family) {
                Ok(solutions) => list(state, design, name, &solutions, panel),
                Err(reason) => panel.text(Tone::Plain, &explain(lang, reason)),
            });
        }
    });
}

fn list(state: &State, design: &Design, family: &str, solutions: &[Vec<Element>], panel: &mut Panel) {
    let (lang, limit) = (state.lang, state.get(&LIMIT));
    let row = |(index, elements): (usize, &Vec<Element>)| {
        Panel::of(|row| {
            let name = ["solution-", family, "-", &(index + 1).to_string()].concat();
            row.button(loader(state, &name, &kinds::list(lang, elements, design.z0), elements));
            let band = design.exact.with(elements.clone()).band(limit);
            row.text(Tone::Plain, &band.map_or_else(|| show::UNDEFINED.into(), show_band));
        })
    };
    let bandwidth = lang.say("%1 bandwidth", "%1 帯域幅", &[&show::quantity(limit, Unit::DB)]);
    panel.table(&[lang.pick("Network", "回路"), &bandwidth], solutions.iter().enumerate().map(row).collect());
}

/// A button that puts `elements` in place of the ladder.
fn loader(state: &State, name: &str, label: &str, elements: &[Element]) -> Button {
    let ladder = code::write(elements);
    let loaded = ladder == state.get(&LADDER);
    let load = move |state: &mut State| {
        state.set(&LADDER, ladder.clone());
        design::select(state, 0);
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
