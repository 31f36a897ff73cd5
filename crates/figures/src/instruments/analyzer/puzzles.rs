//! The two games: what is in the box, and what went wrong.

use physics::{
    smith::Circle,
    vna::{Contents, Mistake, MysteryBox},
};

use super::procedure::{self, AUTHORS, Author};
use crate::{
    instruments::common::{SEED, next_puzzle},
    prelude::*,
};

pub(super) static GUESS: Param<Option<Contents>> = Param::choice(
    "guess",
    text("The box holds", "箱の中身は"),
    &[
        ("none", text("…", "…"), None),
        ("series-r", text("A series resistor", "直列の抵抗"), Some(Contents::SeriesResistor)),
        ("series-l", text("A series inductor", "直列のコイル"), Some(Contents::SeriesInductor)),
        ("series-c", text("A series capacitor", "直列のコンデンサ"), Some(Contents::SeriesCapacitor)),
        ("shunt-r", text("A shunt resistor", "並列の抵抗"), Some(Contents::ShuntResistor)),
        ("shunt-l", text("A shunt inductor", "並列のコイル"), Some(Contents::ShuntInductor)),
        ("shunt-c", text("A shunt capacitor", "並列のコンデンサ"), Some(Contents::ShuntCapacitor)),
        ("trap", text("A resonant trap", "共振トラップ"), Some(Contents::Trap)),
        ("attenuator", text("An attenuator", "減衰器"), Some(Contents::Attenuator)),
        ("line", text("A 75 Ω line", "75 Ω の線路"), Some(Contents::Line)),
        ("low-pass", text("A low-pass filter", "低域通過フィルタ"), Some(Contents::LowPass)),
    ],
)
.in_panel();
/// In the unit of whatever was guessed; 0 until it is given.
pub(super) static ESTIMATE: Param<f64> =
    Param::real("estimate", text("Its value", "その値"), Unit::si(""), 0.0).limits(0.0, 1e12).in_panel();
pub(super) static DIAGNOSIS: Param<Option<Mistake>> = Param::choice(
    "diagnosis",
    text("The mistake was", "誤りの原因は"),
    &[
        ("none", text("…", "…"), None),
        (AUTHORS[1].0, AUTHORS[1].1, Some(Mistake::Swapped)),
        (AUTHORS[2].0, AUTHORS[2].1, Some(Mistake::PoorLoad)),
        (AUTHORS[3].0, AUTHORS[3].1, Some(Mistake::AddedCable)),
        (AUTHORS[4].0, AUTHORS[4].1, Some(Mistake::IgnoredDelay)),
    ],
)
.in_panel();

pub(super) fn mystery(state: &State) -> MysteryBox {
    MysteryBox::new(state.get(&SEED) as u64)
}

fn another(state: &mut State) {
    next_puzzle(state);
    state.choose(&GUESS, None);
    state.set(&ESTIMATE, 0.0);
    state.choose(&DIAGNOSIS, None);
}

/// The name and unit of the one value that describes `contents`.
fn quantity(contents: Contents) -> (Text, Unit) {
    match contents {
        Contents::SeriesResistor | Contents::ShuntResistor => (text("Its resistance", "抵抗値"), Unit::OHM),
        Contents::SeriesInductor | Contents::ShuntInductor => (text("Its inductance", "インダクタンス"), Unit::HENRY),
        Contents::SeriesCapacitor | Contents::ShuntCapacitor => (text("Its capacitance", "静電容量"), Unit::FARAD),
        Contents::Trap => (text("Its notch", "共振周波数"), Unit::HERTZ),
        Contents::Attenuator => (text("Its loss", "減衰量"), Unit::DB),
        Contents::Line => (text("Its delay", "遅延"), Unit::SECOND),
        Contents::LowPass => (text("Its cutoff", "遮断周波数"), Unit::HERTZ),
    }
}

/// What S₂₁ does with `contents` in the box.
fn transmission(contents: Contents) -> Text {
    match contents {
        Contents::SeriesResistor | Contents::ShuntResistor | Contents::Attenuator => {
            text("be the same at every frequency", "どの周波数でも同じ大きさになります")
        }
        Contents::SeriesInductor | Contents::ShuntCapacitor | Contents::LowPass => {
            text("fall at high frequencies", "高い周波数で下がります")
        }
        Contents::SeriesCapacitor | Contents::ShuntInductor => {
            text("fall at low frequencies", "低い周波数で下がります")
        }
        Contents::Trap => text("have one deep notch", "1か所で深く落ち込みます"),
        Contents::Line => text("ripple just under 0\u{a0}dB", "0\u{a0}dB のすぐ下で波打ちます"),
    }
}

/// What S₁₁ does on the Smith chart with `contents` in the box.
fn reflection(contents: Contents) -> Text {
    match contents {
        Contents::SeriesResistor => text("stay at one point right of the centre", "中心より右の1点にとどまります"),
        Contents::ShuntResistor => text("stay at one point left of the centre", "中心より左の1点にとどまります"),
        Contents::Attenuator => text("stay at the centre", "中心にとどまります"),
        Contents::SeriesInductor => text("follow the upper half of $r=1$", "$r=1$ の円の上半分に沿います"),
        Contents::SeriesCapacitor => text("follow the lower half of $r=1$", "$r=1$ の円の下半分に沿います"),
        Contents::ShuntInductor => text("follow the upper half of $g=1$", "$g=1$ の円の上半分に沿います"),
        Contents::ShuntCapacitor => text("follow the lower half of $g=1$", "$g=1$ の円の下半分に沿います"),
        Contents::Trap => text("go round $g=1$, through the short", "短絡の点を通って $g=1$ の円を回ります"),
        Contents::Line => text("go round a small circle right of the centre", "中心の右側の小さな円を回ります"),
        Contents::LowPass => {
            text("wind out to the rim, on neither circle", "どちらの円にも沿わず、回りながら外周へ向かいます")
        }
    }
}

/// The two circles that the hints name.
pub(super) fn draw_circles(scene: &mut Scene, plane: Plot) {
    let circle = Circle::of_resistance(1.0);
    for (side, name, ink) in [(1.0, "$r=1$", Ink::Text), (-1.0, "$g=1$", Ink::Current)] {
        scene.layer(Layer::Setup, |scene| {
            plane.circle(scene, circle.centre * side, circle.radius, ink.pen().thin().dashed());
            plane.label(scene, (circle.centre.re * side, circle.radius), name, ink);
        });
    }
}

pub(super) fn box_controls(state: &State, panel: &mut Panel) {
    let (lang, sealed, guess) = (state.lang, mystery(state), state.choice(&GUESS));
    let (name, unit) = quantity(sealed.contents);
    let (estimate, is_right) = (state.get(&ESTIMATE), guess == Some(sealed.contents));
    panel.param(state, &GUESS.spec);
    if is_right {
        let like = Param::real("estimate", name, unit, 0.0).limits(0.0, 1e12);
        panel.field("estimate", name.of(lang), &like, estimate, |state, value| state.set(&ESTIMATE, value));
    }
    let (en, ja) = match guess {
        None => (
            "Does $S_{21}$ pass low frequencies or high? Does $S_{11}$ keep to a dashed circle of the Smith chart? A reactance in series keeps to $r=1$, and one in shunt to $g=1$.",
            "$S_{21}$ が通すのは低い周波数でしょうか、高い周波数でしょうか。$S_{11}$ はスミスチャートの破線の円に沿っていますか。直列のリアクタンスなら $r=1$、並列なら $g=1$ の円に沿います。",
        ),
        Some(guess) if !is_right && transmission(guess) == transmission(sealed.contents) => (
            "Close: $S_{21}$ would %2, as it does. But $S_{11}$ would %3.",
            "もう少しです。その回路でも $S_{21}$ は%2。しかし $S_{11}$ は%3。",
        ),
        Some(_) if !is_right => (
            "Not that. With it, $S_{21}$ would %2, and $S_{11}$ would %3.",
            "違います。その回路なら、$S_{21}$ は%2。$S_{11}$ は%3。",
        ),
        Some(_) if sealed.has_value(estimate) => ("Solved: it is %1.", "正解です。値は %1 でした。"),
        Some(_) if estimate == 0.0 => {
            ("Yes. Now use the marker to find its value.", "そのとおりです。次に、マーカーを使って値を求めてください。")
        }
        Some(_) if (0.01..100.0).contains(&(estimate / sealed.value)) => {
            if estimate < sealed.value {
                (
                    "The right part, but that value is too low. It must be within a tenth.",
                    "種類は合っていますが、値が小さすぎます。誤差が1割以内なら正解です。",
                )
            } else {
                (
                    "The right part, but that value is too high. It must be within a tenth.",
                    "種類は合っていますが、値が大きすぎます。誤差が1割以内なら正解です。",
                )
            }
        }
        Some(_) => (
            "%4 is far off. Check the prefix, such as p, n or M.",
            "%4 では桁が違います。p、n、M などの接頭語を確かめてください。",
        ),
    };
    let signs = [transmission, reflection].map(|sign| guess.map_or("", |guess| sign(guess).of(lang)));
    let [value, estimate] = [sealed.value, estimate].map(|value| show::quantity(value, unit));
    panel.text(Tone::Guide, &lang.say(en, ja, &[&value, signs[0], signs[1], &estimate]));
    panel.button(Button::new("another-box", lang.pick("Another box", "別の箱"), another));
}

/// How to recognise a mistake.
fn sign(mistake: Mistake) -> Text {
    match mistake {
        Mistake::Swapped => text(
            "Every reflection changes sign: the short reads as an open, and 75 Ω as about 33 Ω.",
            "すべての反射係数の符号が反転します。ショートはオープンに、75 Ω は約 33 Ω に見えます。",
        ),
        Mistake::PoorLoad => text(
            "The open and the short read right, but the good load is off the centre at every frequency.",
            "オープンとショートは正しく見えますが、正常なロードがどの周波数でも中心から外れます。",
        ),
        Mistake::AddedCable => text(
            "The load reads right, but the open and the short both wind clockwise. Port extension undoes it.",
            "ロードは正しく見えますが、オープンもショートも余分に時計回りに回ります。ポート延長で戻せます。",
        ),
        Mistake::IgnoredDelay => text(
            "The short and the load read right, but the open turns too little as the frequency rises.",
            "ショートとロードは正しく見えますが、周波数が高くなってもオープンがほとんど回りません。",
        ),
    }
}

pub(super) fn mistake_controls(state: &State, panel: &mut Panel) {
    let (lang, Some(mistake)) = (state.lang, procedure::mistake(state)) else { return };
    if state.choice(&procedure::MISTAKE) != Author::Puzzle {
        return panel.text(Tone::Aside, sign(mistake).of(lang));
    }
    panel.param(state, &DIAGNOSIS.spec);
    if let Some(diagnosis) = state.choice(&DIAGNOSIS) {
        let (en, ja) = if diagnosis == mistake {
            ("Right. %1", "正解です。%1")
        } else {
            ("No. That would look like this. %1", "違います。その場合は次のようになります。%1")
        };
        panel.text(Tone::Guide, &lang.say(en, ja, &[sign(diagnosis).of(lang)]));
    }
    panel.button(Button::new("another-puzzle", lang.pick("Another puzzle", "別の問題"), another));
}
