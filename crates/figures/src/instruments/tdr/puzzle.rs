//! What the reader is told of a guess at the hidden fault.

use physics::vna::{Fault, FaultyCable};

use crate::prelude::*;

/// What is right and wrong with `guess` at `marker` metres.
pub(super) fn guidance(lang: Lang, cable: FaultyCable, guess: Fault, marker: f64) -> String {
    /// Within this many metres the marker is meant for the fault.
    const NEAR: f64 = 0.2;
    let (is_placed, is_named, off) = (cable.is_located_at(marker), guess == cable.fault, marker - cable.distance);
    let (en, ja) = match guess {
        _ if is_placed && is_named => ("Found it, at %1.", "正解です。故障は %1 の位置にありました。"),
        Fault::None => (
            "Put the marker where the trace first leaves 50 Ω, and say what is there. The cable’s velocity factor is 0.66.",
            "トレースが最初に 50 Ω から外れる位置にマーカーを合わせ、故障の種類を選んでください。ケーブルの速度係数は 0.66 です。",
        ),
        _ if is_placed => ("The right place, but not that. %2", "位置は合っていますが、種類が違います。%2"),
        _ if !is_named => (
            "Not that, and not there. %2 Put the marker where the trace first leaves 50 Ω.",
            "種類も位置も違います。%2トレースが最初に 50 Ω から外れる位置にマーカーを合わせてください。",
        ),
        _ if off.abs() > NEAR => (
            "The right fault, but not there. Put the marker where the trace first leaves 50 Ω.",
            "種類は合っていますが、位置が違います。トレースが最初に 50 Ω から外れる位置にマーカーを合わせてください。",
        ),
        _ => (
            "The right fault, but the marker is a little %3 its start. It must be within 5 cm: halfway up a step, or on the tip of a spike.",
            "種類は合っていますが、マーカーが故障の始まりより少し%3にあります。段差なら中ほど、とげなら先端に、5 cm 以内で合わせてください。",
        ),
    };
    let side = if off < 0.0 { lang.pick("before", "手前") } else { lang.pick("past", "先") };
    lang.say(en, ja, &[&show::quantity(cable.distance, Unit::METRE), sign(guess).of(lang), side])
}

/// What `fault` does to the trace of impedance.
fn sign(fault: Fault) -> Text {
    match fault {
        Fault::None => text("With none, the trace would stay level.", "故障がなければ、トレースは平らなままです。"),
        Fault::Section => text(
            "A wrong cable would make a level step, and a step back where it ends.",
            "異種ケーブルなら、平らな段ができ、その終わりでもとに戻ります。",
        ),
        Fault::Crushed => text("A dent would make one narrow dip.", "つぶれなら、下向きの細いとげが1つできます。"),
        Fault::Frayed => text(
            "A gap in the shield would make one narrow peak.",
            "シールドの切れ目なら、上向きの細いとげが1つできます。",
        ),
        Fault::Corroded => {
            text("A bad joint would make a step up that stays.", "接触不良なら、一段上がったまま戻りません。")
        }
        Fault::Wet => text(
            "Water would make a step down that stays above zero.",
            "浸水なら、0 より上まで一段下がり、そのまま戻りません。",
        ),
        Fault::Cut => text("A cut would send the trace off the top.", "断線なら、トレースは上へ振り切れます。"),
        Fault::Shorted => text("A short would take the trace to zero.", "短絡なら、トレースは 0 まで落ちます。"),
    }
}
