//! Problems on an amplifier's gain, stability and noise.

use physics::{
    TwoPort,
    amplifier::{Amplifier, Stage, friis},
    level::{power_db, power_ratio},
    network::Noise,
    phasor::turn,
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [MARK_SOURCE, UNILATERAL_GAIN, STABILITY_FACTOR, TWO_STAGES, SOURCE_NOISE];

pub(crate) const STABILITY: &str = "amplifier/stability?s11=%p&s21=%q&s12=%r&s22=%u";

/// Draws a phasor whose angle is one of `degrees`.
fn term(draft: &mut Draft, name: char, sizes: &[f64], degrees: &[f64]) -> Complex {
    let value = draft.pick(sizes) * turn(draft.pick(degrees) / 360.0);
    draft.polar(name, value)
}

/// Draws a transistor without feedback, with S₁₁, S₂₁ and S₂₂ named `p`, `q` and `u`. The angles are those of real ones.
fn one_way(draft: &mut Draft) -> TwoPort {
    let s11 = term(draft, 'p', &[0.4, 0.5, 0.6, 0.7], &[-60.0, -80.0, -100.0, -120.0, -140.0, -160.0, 160.0]);
    let s21 = term(draft, 'q', &[2.0, 2.5, 3.0, 4.0, 5.0], &[60.0, 70.0, 80.0, 100.0, 120.0]);
    let s22 = term(draft, 'u', &[0.3, 0.4, 0.5, 0.6], &[-20.0, -30.0, -40.0, -60.0, -80.0]);
    TwoPort { s11, s21, s12: Complex::ZERO, s22 }
}

/// The same with an S₁₂, named `r`. The sizes of S₁₁, S₂₂ and S₁₂S₂₁ are `x`, `y` and `z`.
pub(crate) fn transistor(draft: &mut Draft) -> TwoPort {
    let s = one_way(draft);
    let s = TwoPort { s12: term(draft, 'r', &[0.04, 0.05, 0.08, 0.1], &[20.0, 30.0, 40.0, 50.0, 60.0]), ..s };
    for (name, value) in [('x', s.s11), ('y', s.s22), ('z', s.s12 * s.s21)] {
        draft.note(name, Unit::NONE, value.norm());
    }
    s
}

/// K as it comes out with `square` in place of |Δ|².
pub(crate) fn k_with(s: TwoPort, square: f64) -> Option<f64> {
    let device = Amplifier::new(s);
    Some(device.k()? + (square - device.determinant().norm_sqr()) / (2.0 * (s.s12 * s.s21).norm()))
}

/// The noise factor of `stages` in a row.
pub(crate) fn noise_factor(stages: &[Stage]) -> f64 {
    1.0 + friis(stages).iter().sum::<f64>()
}

const MARK_SOURCE: Kind = Kind {
    name: "mark-source",
    title: text("The source for the most gain", "利得を最大にする電源"),
    beyond: false,
    question: text(
        "A transistor has $S_{11}=%p$, $S_{21}=%q$, $S_{12}=0$ and $S_{22}=%u$. Mark the source $Γ_S$ that gives the most gain.",
        "$S_{11}=%p$、$S_{21}=%q$、$S_{12}=0$、$S_{22}=%u$ のトランジスタがあります。利得が最大になる電源側の $Γ_S$ をチャートに示してください。",
    ),
    ask: Ask::On(Board::Chart(&Chart::PLAIN)),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "With $S_{12}=0$ the input reflects $S_{11}$, whatever the load. Which source gives it the most power?",
        "$S_{12}=0$ なら、入力の反射係数は負荷によらず $S_{11}$ です。そこへ最大の電力を送る電源はどれでしょうか。",
    ),
    steps: &[
        step(
            "Find the input’s normalised impedance.",
            "入力の正規化インピーダンスを求めます。",
            r"z_\text{in} =\frac{1+(%p)}{1-(%p)} =%z",
        ),
        step(
            "The source is its conjugate, $z_S=%w$. That is the point $S_{11}^∗$.",
            "電源側は、その複素共役 $z_S=%w$ にします。これが $S_{11}^∗$ の点です。",
            r"Γ_S =\frac{(%w)-1}{(%w)+1} =%a",
        ),
    ],
    figure: "amplifier/gain?s11=%p&s21=%q&s12=0&s22=%u&gs=%a",
    make: &|draft| {
        let s = one_way(draft);
        let (source, load) = Amplifier::new(s).simultaneous_match()?;
        draft.note('z', Unit::NONE, Reflection(s.s11).impedance(1.0).ohms());
        draft.note('w', Unit::NONE, Reflection(source).impedance(1.0).ohms());
        draft.polar('a', source);
        draft.slip(&slip::SOURCE_NOT_CONJUGATE, s.s11);
        draft.slip(&slip::NEGATIVE_FOR_CONJUGATE, -s.s11);
        draft.slip(&slip::OUTPUT_FOR_INPUT, load);
        Some(())
    },
};

const UNILATERAL_GAIN: Kind = Kind {
    name: "unilateral-gain",
    title: text("The gain with both ports matched", "両ポートを整合したときの利得"),
    beyond: false,
    question: text(
        "A transistor has $S_{11}=%p$, $S_{21}=%q$, $S_{12}=0$ and $S_{22}=%u$. What is its transducer gain with both ports conjugately matched, in decibels?",
        "$S_{11}=%p$、$S_{21}=%q$、$S_{12}=0$、$S_{22}=%u$ のトランジスタがあります。両ポートを共役整合したときの変換電力利得は何 dB ですか。",
    ),
    ask: Ask::Real("$G_T$", Unit::DB),
    tolerance: Tolerance::Within(0.1),
    hint: text(
        "Start from $|S_{21}|^2$. Matching a port wins back its mismatch loss.",
        "$|S_{21}|^2$ から出発します。ポートを整合すると、その不整合損失の分だけ利得が増えます。",
    ),
    steps: &[
        step(
            "Each match divides the gain by $1-|S|^2$ of its port.",
            "ポートを整合するごとに、利得をそのポートの $1-|S|^2$ で割ります。",
            r"G_T =\frac{%m^2}{(1-%x^2)(1-%y^2)} =%G",
        ),
        step("It is a ratio of powers.", "これは電力の比です。", r"10\text{log}_{10}(%G) =%a"),
    ],
    figure: "amplifier/gain?s11=%p&s21=%q&s12=0&s22=%u&gs=%S&gl=%L",
    make: &|draft| {
        let s = one_way(draft);
        let device = Amplifier::new(s);
        let (source, load) = device.simultaneous_match()?;
        draft.polar('S', source);
        draft.polar('L', load);
        let [forward, ..] =
            [('m', s.s21), ('x', s.s11), ('y', s.s22)].map(|(name, term)| draft.note(name, Unit::NONE, term.norm()));
        let gain = draft.note('G', Unit::NONE, device.maximum_gain()?);
        draft.answer(Unit::DB, power_db(gain));
        draft.slip(&slip::MATCHING_IGNORED, power_db(device.transducer_gain(Complex::ZERO, Complex::ZERO)?));
        draft.slip(&slip::NOT_SQUARED, power_db(gain / forward));
        draft.slip(&slip::TWENTY_LOG, 2.0 * power_db(gain));
        Some(())
    },
};

const STABILITY_FACTOR: Kind = Kind {
    name: "stability-factor",
    title: text("The stability factor $K$", "安定指数 $K$"),
    beyond: false,
    question: text(
        "A transistor has $S_{11}=%p$, $S_{21}=%q$, $S_{12}=%r$ and $S_{22}=%u$. Find its stability factor $K$.",
        "$S_{11}=%p$、$S_{21}=%q$、$S_{12}=%r$、$S_{22}=%u$ のトランジスタの安定指数 $K$ を求めてください。",
    ),
    ask: Ask::Real("$K$", Unit::NONE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "$K=(1-|S_{11}|^2-|S_{22}|^2+|Δ|^2)/(2|S_{12}S_{21}|)$. The determinant $Δ$ needs the angles too.",
        "$K=(1-|S_{11}|^2-|S_{22}|^2+|Δ|^2)/(2|S_{12}S_{21}|)$ です。行列式 $Δ$ の計算には偏角も必要です。",
    ),
    steps: &[
        step("Find the determinant.", "行列式を求めます。", "Δ =(%p)×(%u) -(%r)×(%q) =%D"),
        step("The rest needs only sizes.", "あとは大きさだけで計算できます。", r"K =\frac{1-%x^2-%y^2+%d^2}{2×%z} =%a"),
    ],
    figure: STABILITY,
    make: &|draft| {
        let s = transistor(draft);
        let device = Amplifier::new(s);
        let (k, size) = (device.k()?, draft.polar('D', device.determinant()).norm());
        draft.note('d', Unit::NONE, size);
        draft.answer(Unit::NONE, k);
        draft.slip(&slip::DELTA_ADDED, k_with(s, (s.s11 * s.s22 + s.s12 * s.s21).norm_sqr())?);
        draft.slip(&slip::DELTA_SIGN, k_with(s, -size * size)?);
        draft.slip(&slip::K_DOUBLED, 2.0 * k);
        require((0.47..2.9).contains(&k) && k_with(s, -size * size)? > 0.013)
    },
};

const TWO_STAGES: Kind = Kind {
    name: "two-stage-noise",
    title: text("The noise of two stages", "2段の雑音指数"),
    beyond: false,
    question: text(
        "An amplifier with a noise figure of %n and an available gain of %G is followed by a mixer with a noise figure of %m. What is the noise figure of the two together?",
        "雑音指数 %n、有能電力利得 %G の増幅器のあとに、雑音指数 %m のミキサをつなぎます。全体の雑音指数は何 dB ですか。",
    ),
    ask: Ask::Real("NF", Unit::DB),
    tolerance: Tolerance::Within(0.05),
    hint: text(
        "Friis’s formula $F=F_1+(F_2-1)/G_1$ takes ratios, not decibels.",
        "フリスの式 $F=F_1+(F_2-1)/G_1$ には、dB ではなく真数を入れます。",
    ),
    steps: &[
        step(
            "As ratios, $F_1=%N$, $G_1=%H$ and $F_2=%M$. The mixer’s own noise is divided by the gain before it.",
            "真数では $F_1=%N$、$G_1=%H$、$F_2=%M$ です。ミキサ自身の雑音は、前段の利得で割ります。",
            r"F =%N+\frac{%M-1}{%H} =%F",
        ),
        step("Go back to decibels.", "dB に戻します。", r"\text{NF} =10\text{log}_{10}(%F) =%a"),
    ],
    figure: "amplifier/noise?stages=%n:%G,%m:0",
    make: &|draft| {
        let figure = draft.given('n', Unit::DB, &[0.8, 1.0, 1.2, 1.5, 2.0, 2.5]);
        let gain = draft.given('G', Unit::DB, &[8.0, 9.0, 10.0, 12.0, 13.0]);
        let mixer = draft.given('m', Unit::DB, &[6.0, 7.0, 8.0, 9.0, 10.0, 12.0]);
        for (name, decibels) in [('N', figure), ('H', gain), ('M', mixer)] {
            draft.note(name, Unit::NONE, power_ratio(decibels));
        }
        let factor = draft.note('F', Unit::NONE, noise_factor(&[Stage::new(figure, gain), Stage::new(mixer, 0.0)]));
        draft.answer(Unit::DB, power_db(factor));
        draft.slip(&slip::FIGURES_ADDED, figure + mixer);
        draft.slip(&slip::DECIBELS_AS_RATIO, figure + (mixer - 1.0) / gain);
        draft.slip(&slip::SOURCE_NOISE_TWICE, power_db(factor + power_ratio(-gain)));
        Some(())
    },
};

const SOURCE_NOISE: Kind = Kind {
    name: "source-noise",
    title: text("The noise with a plain source", "整合回路なしでの雑音指数"),
    beyond: false,
    question: text(
        r"Against %o, a transistor has $\text{NF}_\text{min}=%n$, $Γ_\text{opt}=%p$ and $R_n=%R$. What is its noise figure with a source of %o?",
        r"基準 %o で $\text{NF}_\text{min}=%n$、$Γ_\text{opt}=%p$、$R_n=%R$ のトランジスタがあります。%o の電源をつないだときの雑音指数は何 dB ですか。",
    ),
    ask: Ask::Real("NF", Unit::DB),
    tolerance: Tolerance::Within(0.05),
    hint: text(
        r"With $Γ_S=0$, $F=F_\text{min}+4(R_n/Z_0)|Γ_\text{opt}|^2/|1+Γ_\text{opt}|^2$.",
        r"$Γ_S=0$ のとき、$F=F_\text{min}+4(R_n/Z_0)|Γ_\text{opt}|^2/|1+Γ_\text{opt}|^2$ です。",
    ),
    steps: &[
        step(
            "Turn the least noise figure into a ratio.",
            "最小雑音指数を雑音係数に直します。",
            r"F_\text{min} =10^{%n/10} =%N",
        ),
        step(
            r"Add the cost of $Γ_S=0$ being away from $Γ_\text{opt}$.",
            r"$Γ_S=0$ が $Γ_\text{opt}$ から離れている分を足します。",
            r"F =%N +\frac{4×%R}{%o} ×\frac{%m^2}{|1+(%p)|^2} =%F",
        ),
        step("Go back to decibels.", "dB に戻します。", r"\text{NF} =10\text{log}_{10}(%F) =%a"),
    ],
    figure: "amplifier/noise?fmin=%n&gopt=%p&rn=%R",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let noise = Noise {
            frequency: 2e9,
            minimum_figure: draft.given('n', Unit::DB, &[0.6, 0.8, 1.0, 1.2, 1.5]),
            optimum: term(draft, 'p', &[0.3, 0.4, 0.5, 0.6], &[40.0, 60.0, 80.0, 100.0, 120.0]),
            resistance: draft.given('R', Unit::OHM, &[8.0, 10.0, 12.0, 15.0, 20.0]),
        };
        let least = draft.note('N', Unit::NONE, power_ratio(noise.minimum_figure));
        draft.note('m', Unit::NONE, noise.optimum.norm());
        let factor = draft.note('F', Unit::NONE, noise.factor(Complex::ZERO, z0)?);
        draft.answer(Unit::DB, power_db(factor));
        draft.slip(&slip::LEAST_NOISE_ASSUMED, noise.minimum_figure);
        draft.slip(&slip::DECIBELS_AS_RATIO, noise.minimum_figure + factor - least);
        draft.slip(&slip::RN_IN_OHMS, power_db(noise.factor(Complex::ZERO, 1.0)?));
        // No real two-port has F_min − 1 over 4R_nG_opt.
        let conductance = Reflection(noise.optimum).impedance(z0).admittance().re;
        require(least - 1.0 < 4.0 * noise.resistance * conductance)
    },
};
