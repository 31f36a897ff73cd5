//! Problems on the network analyzer.

use physics::{
    level::amplitude_ratio,
    vna::{Cable, Coupler, Port, Receivers, delayed, tdr::metres_per_second},
};

use super::{
    prelude::*,
    s_parameters::{WAVES, drive, isolator},
    wavelength::{FIND_SPEED, wire},
};
use crate::boards::Switches;

pub(super) static KINDS: [Kind; 5] = [SET_SWITCHES, RATIO, DIRECTIVITY, PORT_EXTENSION, FAULT_DISTANCE];

const SET_SWITCHES: Kind = Kind {
    name: "set-switches",
    title: text("Set the switches", "スイッチを設定する"),
    beyond: false,
    question: text(
        "Set the two switches of this lesson’s analyzer, and choose the ratio of receivers, to measure $S_{%n}$.",
        "この章のアナライザで $S_{%n}$ を測れるように2つのスイッチを設定し、受信機の比を選んでください。",
    ),
    ask: Ask::On(Board::Switches),
    tolerance: Tolerance::Within(0.1),
    hint: text(
        "Write $S_{%n}$ as a wave out over a wave in. Which port must have no wave coming in?",
        "$S_{%n}$ を、出る波と入る波の比で書いてみましょう。波が入ってはいけないのはどちらのポートでしょうか。",
    ),
    steps: &[
        step(
            "The second index is the driven port, so the source goes to port %i. The termination goes to port %k, to keep $a_{%k}=0$.",
            "2つ目の添字が波を入れるポートなので、信号源はポート%iにつなぎます。$a_{%k}=0$ にするため、終端はポート%kです。",
            r"S_{%n} =\frac{b_{%m}}{a_{%i}}",
        ),
        step(
            "$R$ reads $a_{%i}$, $A$ reads $b_{%i}$ and $B$ reads $b_{%k}$. Divide the one that reads $b_{%m}$ by $R$.",
            "$R$ は $a_{%i}$ を、$A$ は $b_{%i}$ を、$B$ は $b_{%k}$ を測ります。$b_{%m}$ を測る受信機の読みを $R$ で割ります。",
            "",
        ),
    ],
    figure: "vna/block-diagram?port=%i",
    make: &|draft| {
        let (driven, out) = (draft.given('i', Unit::NONE, &[1.0, 2.0]), draft.given('m', Unit::NONE, &[1.0, 2.0]));
        let idle = draft.note('k', Unit::NONE, 3.0 - driven);
        draft.note('n', Unit::NONE, 10.0 * out + driven);
        let right =
            Switches { source: driven as u8, termination: idle as u8, receiver: if out == driven { 1 } else { 2 } };
        draft.answer(Unit::NONE, right);
        draft.slip(&slip::TRANSPOSED, Switches { source: right.termination, termination: right.source, ..right });
        draft.slip(&slip::WRONG_RECEIVER, Switches { receiver: 3 - right.receiver, ..right });
        draft.slip(&slip::UNTERMINATED, Switches { termination: 0, ..right });
        draft.slip(&slip::UNTERMINATED, Switches { termination: right.source, ..right });
        Some(())
    },
};

const RATIO: Kind = Kind {
    name: "receiver-ratio",
    title: text("From readings to an S-parameter", "受信機の読みからSパラメータへ"),
    beyond: false,
    question: text(
        "In this lesson’s 50\u{a0}Ω analyzer, with the source on port 1, the receivers read $R=%R$, $A=%A$ and $B=%B$. With it on port 2 they read $R=%S$, $A=%C$ and $B=%D$. All are in millivolts. What is $S_{%n}$?",
        "この章のアナライザ（基準 50\u{a0}Ω）で、信号源がポート1のとき、受信機の読みは $R=%R$、$A=%A$、$B=%B$ でした。ポート2のときは $R=%S$、$A=%C$、$B=%D$ でした（単位は mV）。$S_{%n}$ を求めてください。",
    ),
    ask: Ask::Complex("$S_{%n}$", Unit::NONE),
    tolerance: Tolerance::Share(0.03),
    hint: text(
        "Which port is driven for $S_{%n}$? To divide phasors, divide the magnitudes and subtract the angles.",
        "$S_{%n}$ ではどちらのポートに波を入れるでしょうか。フェーザの割り算は、大きさを割り、位相を引きます。",
    ),
    steps: &[step(
        "Take the readings with the source on port %i, and divide the transmitted wave by the reference.",
        "信号源がポート%iのときの読みを使い、透過波を基準で割ります。",
        r"S_{%n} =\frac{B}{R} =\frac{%T}{%U} =%a",
    )],
    figure: WAVES,
    make: &|draft| {
        let s = isolator(draft);
        let mut read = |port, [r, a, b]: [char; 3]| {
            let receivers = Receivers::ideal(s, port, draft.phasor(r, &[20.0, 40.0, 50.0, 80.0]));
            draft.polar(a, receivers.reflected);
            draft.polar(b, receivers.transmitted);
            receivers
        };
        let (forward, reverse) = (read(Port::One, ['R', 'A', 'B']), read(Port::Two, ['S', 'C', 'D']));
        let (wanted, other) = if drive(draft, s) == s { (forward, reverse) } else { (reverse, forward) };
        draft.polar('T', wanted.transmitted);
        draft.polar('U', wanted.reference);
        draft.polar('a', wanted.ratios().1);
        draft.slip(&slip::TRANSPOSED, other.ratios().1);
        draft.slip(&slip::WRONG_RECEIVER, wanted.ratios().0);
        draft.slip(&slip::NO_REFERENCE, wanted.transmitted);
        Some(())
    },
};

const DIRECTIVITY: Kind = Kind {
    name: "directivity",
    title: text("What the leak can do", "漏れによる誤差"),
    beyond: false,
    question: text(
        "A load with a true return loss of %r is measured, uncalibrated, through a coupler with a directivity of %d. What is the largest $|Γ|$ that it can read?",
        "真のリターンロスが %r の負荷を、方向性 %d の結合器で校正せずに測ります。$|Γ|$ の読みは最大でいくらになりますか。",
    ),
    ask: Ask::Real("$|Γ|$", Unit::NONE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The leak and the reflection add as phasors. Turn both from decibels into amplitudes first.",
        "漏れと反射波はフェーザとして足されます。まず両方を dB から振幅の比に直します。",
    ),
    steps: &[
        step("The true reflection is", "真の反射係数の大きさを求めます。", "|Γ| =10^{-%r/20} =%g"),
        step("The leak is", "漏れの大きさを求めます。", "|D| =10^{-%d/20} =%l"),
        step(
            "The reading is largest when they are in phase.",
            "両者が同位相のとき、読みは最大になります。",
            "%g+%l =%a",
        ),
    ],
    figure: "vna/coupler?directivity=%d&return-loss=%r",
    make: &|draft| {
        let loss = draft.given('r', Unit::DB, &[10.0, 12.0, 14.0, 15.0, 18.0, 20.0, 23.0, 26.0]);
        let directivity = draft.given('d', Unit::DB, &[20.0, 25.0, 26.0, 30.0, 35.0, 40.0]);
        let largest =
            |scale: f64| Coupler { directivity: directivity * scale }.bounds(amplitude_ratio(-loss * scale)).1;
        let gamma = draft.note('g', Unit::NONE, amplitude_ratio(-loss));
        draft.note('l', Unit::NONE, Coupler { directivity }.leak());
        draft.answer(Unit::NONE, largest(1.0));
        draft.slip(&slip::TEN_LOG, largest(2.0));
        draft.slip(&slip::LEAK_IGNORED, gamma);
        require(directivity > loss)
    },
};

const PORT_EXTENSION: Kind = Kind {
    name: "port-extension",
    title: text("Move the reference plane", "基準面を動かす"),
    beyond: true,
    question: text(
        "After calibration, a lossless adapter with a one-way delay of %d is put before the device. At %f the analyzer reads $S_{11}=%g$ against 50\u{a0}Ω. What is the device’s own $S_{11}$?",
        "校正のあとで、片道の遅延が %d の無損失アダプタを被測定物の手前に入れました。%f での読みは、基準 50\u{a0}Ω で $S_{11}=%g$ です。被測定物そのものの $S_{11}$ を求めてください。",
    ),
    ask: Ask::Complex("$S_{11}$", Unit::NONE),
    tolerance: Tolerance::Within(0.015),
    hint: text(
        "The echo went through the adapter twice, and so lags. Give that angle back.",
        "反射波はアダプタを2回通った分だけ遅れています。その角度を元に戻します。",
    ),
    steps: &[
        step("Find the lag of the round trip.", "往復での位相の遅れを求めます。", "2ωτ =720°×%f×%d =%t"),
        step("Turn the reading forward by it.", "読みの位相をその分だけ進めます。", "S_{11} =(%g)×e^{j%t} =%a"),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=50&length=%l",
    make: &|draft| {
        let delay = draft.given('d', Unit::SECOND, &[25e-12, 40e-12, 50e-12, 60e-12, 75e-12, 100e-12, 125e-12]);
        let frequency = draft.given('f', Unit::HERTZ, &[500e6, 1e9, 1.5e9, 2e9, 2.5e9, 3e9]);
        let reading = draft.phasor('g', &[0.3, 0.4, 0.5, 0.6, 0.7, 0.8]);
        let extended = |delay: f64| delayed(reading, -delay, frequency);
        let length = draft.note('l', Unit::WAVELENGTH, delay * frequency);
        draft.note('t', Unit::DEGREE, 720.0 * length);
        draft.note('Z', Unit::OHM, Reflection(extended(delay)).impedance(50.0).ohms());
        draft.polar('a', extended(delay));
        draft.slip(&slip::WRONG_WAY, extended(-delay));
        draft.slip(&slip::ONE_WAY, extended(delay / 2.0));
        draft.slip(&slip::F_FOR_OMEGA, extended(delay / TAU));
        Some(())
    },
};

const FAULT_DISTANCE: Kind = Kind {
    name: "fault-distance",
    title: text("The distance to a fault", "故障点までの距離"),
    beyond: true,
    question: text(
        "A step is sent into a cable with a velocity factor of %v. The echo of a dent comes back %t later. How far along the cable is the dent?",
        "速度係数 %v のケーブルにステップを送ると、つぶれた箇所からの反射が %t 後に戻ってきました。その箇所までの距離を求めてください。",
    ),
    ask: Ask::Real("$d$", Unit::METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text("In that time the step went there and came back.", "その時間の間に、ステップは行って戻ってきています。"),
    steps: &[
        FIND_SPEED,
        step(
            "Half of the time is the way there.",
            "片道にかかった時間はその半分です。",
            r"d =\frac{c_0t}{2} =\frac{%c×%t}{2} =%a",
        ),
    ],
    figure: "vna/tdr?fault=crushed&distance=%a",
    make: &|draft| {
        let whole = draft.pick(&[4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0, 14.0, 15.0, 16.0, 17.0, 18.0]);
        let time = (whole + draft.pick(&[0.0, 0.2, 0.5, 0.8])) * 1e-9;
        draft.note('t', Unit::SECOND, time);
        let cable = wire(draft, &[Cable::VELOCITY_FACTOR], 1.0, 0.0);
        draft.answer(Unit::METRE, metres_per_second(cable.velocity_factor) * time);
        draft.slip(&slip::ONE_WAY, cable.speed() * time);
        draft.slip(&slip::VELOCITY_FACTOR, metres_per_second(1.0) * time);
        Some(())
    },
};
