//! Problems on phasors and decibels.

use physics::{level, phasor};

use super::prelude::*;

pub(super) static KINDS: [Kind; 4] = [PHASOR, PHASOR_SUM, DBM, CHAIN];

const DBM_UNIT: Unit = Unit::plain("dBm");

const PHASOR: Kind = Kind {
    name: "phasor",
    title: text("From a waveform to its phasor", "波形からフェーザへ"),
    beyond: false,
    question: text(
        "A sine wave peaks at %p, and lags the reference by %d. What is its RMS phasor?",
        "波高値が %p で、基準より位相が %d 遅れている正弦波があります。そのフェーザ（実効値）を求めてください。",
    ),
    ask: Ask::Complex("$V$", Unit::VOLT),
    tolerance: Tolerance::CALCULATED,
    hint: text("The length is the RMS value, and a lag is a negative angle.", "大きさは実効値で、遅れは負の偏角です。"),
    steps: &[
        step("Turn the peak into an RMS value.", "波高値を実効値に直します。", r"|V| =\frac{%p}{\sqrt{2}} =%V"),
        step("Turn it back by the lag.", "遅れの分だけ負の向きに回します。", "V =%V×e^{-j%d} =%a"),
    ],
    figure: "primer/phasor?v1=%V&phase1=-%d&v2=0",
    make: &|draft| {
        let peak = draft.given('p', Unit::VOLT, &[0.5, 1.0, 1.5, 2.0, 2.5]);
        let lag = draft.given('d', Unit::DEGREE, &[20.0, 30.0, 45.0, 60.0, 120.0, 150.0]);
        let answer = draft.note('V', Unit::VOLT, peak / phasor::peak(Complex::ONE)) * phasor::turn(-lag / 360.0);
        draft.answer(Unit::VOLT, answer);
        draft.slip(&slip::PEAK_FOR_PHASOR, peak * phasor::turn(-lag / 360.0));
        draft.slip(&slip::LEAD_FOR_LAG, answer.conj());
        Some(())
    },
};

const PHASOR_SUM: Kind = Kind {
    name: "phasor-sum",
    title: text("Two sine waves add", "2つの正弦波の和"),
    beyond: false,
    question: text(
        "Two voltages of one frequency are in series. Their RMS values are %p and %q, and the second lags by %d. What is the RMS value of their sum?",
        "同じ周波数の2つの電圧を直列に加えます。実効値は %p と %q で、2つ目の位相は %d 遅れています。和の実効値を求めてください。",
    ),
    ask: Ask::Real("$|V|$", Unit::VOLT),
    tolerance: Tolerance::CALCULATED,
    hint: text("Add them as arrows, and take the length of the result.", "矢印として足してから、その長さを求めます。"),
    steps: &[
        step("Add the phasors.", "フェーザを足します。", "V =%p+%q×e^{-j%d} =%S"),
        step("Take the size.", "大きさをとります。", "|V| =|%S| =%a"),
    ],
    figure: "primer/phasor?v1=%p&v2=%q&phase2=-%d",
    make: &|draft| {
        let (first, second) =
            (draft.given('p', Unit::VOLT, &[1.0, 1.5, 2.0]), draft.given('q', Unit::VOLT, &[0.5, 0.8, 1.2]));
        let lag = draft.given('d', Unit::DEGREE, &[60.0, 90.0, 120.0, 135.0]);
        let sum = draft.note('S', Unit::VOLT, first + second * phasor::turn(-lag / 360.0));
        draft.answer(Unit::VOLT, sum.norm());
        draft.slip(&slip::SIZES_ADDED, first + second);
        Some(())
    },
};

const DBM: Kind = Kind {
    name: "dbm",
    title: text("From dBm to watts", "dBm からワットへ"),
    beyond: false,
    question: text("A signal has a level of %L. What is its power?", "レベルが %L の信号の電力を求めてください。"),
    ask: Ask::Real("$P$", Unit::WATT),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "0\u{a0}dBm is 1\u{a0}mW, and each 10\u{a0}dB is ten times the power.",
        "0\u{a0}dBm は 1\u{a0}mW で、10\u{a0}dB ごとに電力は10倍になります。",
    ),
    steps: &[step(
        "It is a ratio of powers, to 1\u{a0}mW.",
        "1\u{a0}mW に対する電力の比です。",
        "P =%m×10^{%n/10} =%a",
    )],
    figure: "primer/levels?source=%L&cable=0&gain=0&pad=0",
    make: &|draft| {
        let dbm = draft.pick(&[-40.0, -30.0, -20.0, 10.0, 20.0, 30.0]) + draft.pick(&[-4.0, -3.0, 3.0, 5.0]);
        draft.note('L', DBM_UNIT, dbm);
        draft.note('n', Unit::NONE, dbm);
        let milliwatt = draft.note('m', Unit::WATT, level::watts_of_dbm(0.0));
        draft.answer(Unit::WATT, level::watts_of_dbm(dbm));
        draft.slip(&slip::TWENTY_LOG, milliwatt * level::amplitude_ratio(dbm));
        Some(())
    },
};

const CHAIN: Kind = Kind {
    name: "level-chain",
    title: text("A level through a chain", "増幅と減衰を通ったレベル"),
    beyond: false,
    question: text(
        "A signal of %L goes through a cable that loses %c, then through an amplifier that multiplies its voltage by %k. The impedance is the same throughout. What level comes out?",
        "%L の信号が、損失 %c のケーブルと、電圧を %k 倍にする増幅器を順に通ります。インピーダンスはどこでも同じです。出力のレベルを求めてください。",
    ),
    ask: Ask::Real("$P$", DBM_UNIT),
    tolerance: Tolerance::Within(0.15),
    hint: text("Turn the gain into decibels. Then everything adds.", "利得を dB に直せば、あとは足し算と引き算です。"),
    steps: &[
        step("The gain is a ratio of amplitudes.", "この利得は振幅の比です。", r"20\text{log}_{10}%k =%g"),
        step("Add the gain, and take off the loss.", "利得を足し、損失を引きます。", "%L-%c +%g =%a"),
    ],
    figure: "primer/levels?source=%L&cable=%c&gain=%g&pad=0",
    make: &|draft| {
        let start =
            draft.given('L', DBM_UNIT, &[-50.0, -40.0, -35.0]) - draft.given('c', Unit::DB, &[1.5, 2.0, 3.0, 4.5]);
        let factor = draft.given('k', Unit::NONE, &[4.0, 5.0, 8.0, 20.0]);
        let gain = draft.note('g', Unit::DB, level::amplitude_db(factor));
        draft.answer(DBM_UNIT, start + gain);
        draft.slip(&slip::AMPLITUDE_AS_POWER, start + level::power_db(factor));
        Some(())
    },
};
