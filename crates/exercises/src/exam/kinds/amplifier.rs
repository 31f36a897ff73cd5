//! Exam problems on an amplifier's stability, gains and noise.

use physics::{
    amplifier::{Amplifier, Stage},
    level::{amplitude_ratio, power_db, power_ratio},
};

use super::prelude::*;
use crate::kinds::amplifier::{STABILITY, k_with, noise_factor, transistor};

pub(super) static EXAMS: [Exam; 3] = [STABLE, GAINS, RECEIVER];

const STABLE: Exam = Exam {
    name: "exam-stability",
    title: text("Can it oscillate?", "発振のおそれを調べる"),
    setting: text(
        "At one frequency, a transistor has $S_{11}=%p$, $S_{21}=%q$, $S_{12}=%r$ and $S_{22}=%u$.",
        "あるトランジスタのSパラメータは、ある周波数で $S_{11}=%p$、$S_{21}=%q$、$S_{12}=%r$、$S_{22}=%u$ です。",
    ),
    parts: &[
        Part {
            question: text("Find the determinant $Δ$ of its S-matrix.", "S行列の行列式 $Δ$ を求めてください。"),
            fields: &[polar('D', "$Δ$")],
            tolerance: Tolerance::Within(0.01),
            hint: text(
                "Multiply in polar form, and subtract in real and imaginary parts.",
                "積は極形式で、差は実部と虚部に分けて計算します。",
            ),
            solutions: &[&[step(
                "It is $S_{11}S_{22}-S_{12}S_{21}$.",
                "$S_{11}S_{22}-S_{12}S_{21}$ を計算します。",
                "Δ =(%p)×(%u) -(%r)×(%q) =%D",
            )]],
        },
        Part {
            question: text("Find the stability factor $K$.", "安定指数 $K$ を求めてください。"),
            fields: &[real('K', "$K$", Unit::NONE)],
            tolerance: WORKED,
            hint: text(
                "It is $(1-|S_{11}|^2-|S_{22}|^2+|Δ|^2)/(2|S_{12}S_{21}|)$.",
                "$(1-|S_{11}|^2-|S_{22}|^2+|Δ|^2)/(2|S_{12}S_{21}|)$ です。",
            ),
            solutions: &[&[step(
                "Only sizes go in.",
                "大きさだけで計算できます。",
                r"K =\frac{1-%x^2-%y^2+%d^2}{2×%z} =%K",
            )]],
        },
        Part {
            question: text(
                "Find $μ$, the distance from the chart’s centre to the nearest unstable load.",
                "チャートの中心から、不安定になる最も近い負荷までの距離 $μ$ を求めてください。",
            ),
            fields: &[real('M', "$μ$", Unit::NONE)],
            tolerance: WORKED,
            hint: text(
                "It is $(1-|S_{11}|^2)/(|S_{22}-ΔS_{11}^∗|+|S_{12}S_{21}|)$.",
                "$(1-|S_{11}|^2)/(|S_{22}-ΔS_{11}^∗|+|S_{12}S_{21}|)$ です。",
            ),
            solutions: &[&[
                step(
                    "One term needs the angles.",
                    "偏角が必要なのはこの項だけです。",
                    "|S_{22}-ΔS_{11}^∗| =|(%u) -(%D)×(%P)| =%b",
                ),
                step("The others are sizes.", "ほかは大きさだけで決まります。", r"μ =\frac{1-%x^2}{%b+%z} =%M"),
            ]],
        },
        Part {
            question: text(
                "At this frequency, is it stable with every passive source and load?",
                "この周波数で、どんな受動の電源・負荷をつないでも安定ですか。",
            ),
            fields: &[named(
                's',
                "Always stable",
                "無条件安定",
                Input::Choice(&[text("No", "いいえ"), text("Yes", "はい")]),
            )],
            tolerance: RATIO,
            hint: text(
                "Passive loads fill the chart out to a distance of 1.",
                "受動の負荷は、チャートの中心から距離 1 までの範囲にあります。",
            ),
            solutions: &[
                &[step(
                    "No: some unstable loads lie inside the chart.",
                    "不安定になる負荷がチャートの内側にあるので、発振のおそれがあります。",
                    "μ<1",
                )],
                &[step(
                    "Yes: all unstable loads lie outside the chart.",
                    "不安定になる負荷はすべてチャートの外側にあるので、無条件安定です。",
                    "μ>1",
                )],
            ],
        },
        Part {
            question: text(
                "Find its maximum stable gain in decibels: the value that the formula for the maximum available gain takes at $K=1$.",
                "最大安定利得を dB で求めてください。最大有能電力利得の式で $K=1$ とおいた値です。",
            ),
            fields: &[real('G', "MSG", Unit::DB)],
            tolerance: DECIBELS,
            hint: text(
                "It is $|S_{21}/S_{12}|$, and that is already a ratio of powers.",
                "$|S_{21}/S_{12}|$ です。2乗しなくても電力の比になっています。",
            ),
            solutions: &[&[step(
                "It is a ratio of powers, so take 10 log.",
                "電力の比なので、10 log を使います。",
                r"10\text{log}_{10}\frac{|%q|}{|%r|} =%G",
            )]],
        },
    ],
    figure: STABILITY,
    make: |sheet| {
        let s = transistor(sheet);
        let device = Amplifier::new(s);
        let conjugate = sheet.polar('P', s.s11.conj());

        let delta = sheet.complex(device.determinant());
        sheet.slip(&slip::DELTA_ADDED, s.s11 * s.s22 + s.s12 * s.s21);
        let square = sheet.note('d', Unit::NONE, delta.norm()).powi(2);
        let (k, subtracted) = (k_with(s, square)?, k_with(s, -square)?);
        sheet.real(k);
        sheet.slip(&slip::DELTA_SIGN, subtracted);
        sheet.slip(&slip::K_DOUBLED, 2.0 * k);
        // μ as it comes out with `product` in place of ΔS₁₁*.
        let divisor = |product: Complex| (s.s22 - product).norm() + (s.s12 * s.s21).norm();
        let mu_with = |product| Some(device.mu()? * divisor(device.determinant() * conjugate) / divisor(product));
        sheet.note('b', Unit::NONE, (s.s22 - delta * conjugate).norm());
        let mu = sheet.real(mu_with(delta * conjugate)?);
        sheet.slip(&slip::MU_NOT_CONJUGATED, mu_with(delta * s.s11)?);
        sheet.real(f64::from(mu > 1.0));
        if mu < 1.0 {
            sheet.slip(&slip::STABLE_WHEN_MATCHED, 1.0);
        }
        let gain = power_db(device.maximum_stable_gain()?);
        sheet.real(gain);
        sheet.slip(&slip::TWENTY_LOG, 2.0 * gain);
        sheet.slip(&slip::MATCHING_IGNORED, power_db(s.s21.norm_sqr()));
        require((mu - 1.0).abs() > 0.07 && (0.47..1.9).contains(&k) && subtracted > 0.013)
    },
};

const GAINS: Exam = Exam {
    name: "exam-gains",
    title: text("An amplifier’s gains", "増幅器の各種の利得"),
    setting: text(
        "Against %o, an unconditionally stable transistor has $S_{11}=%p$, $S_{21}=%q$, $S_{12}=%r$ and $S_{22}=%u$, so that $K=%K$. The source has $Γ_S=%S$, and the load $Γ_L=%L$.",
        "基準 %o で $S_{11}=%p$、$S_{21}=%q$、$S_{12}=%r$、$S_{22}=%u$ の無条件安定なトランジスタがあり、$K=%K$ です。電源側は $Γ_S=%S$、負荷側は $Γ_L=%L$ です。",
    ),
    parts: &[
        Part {
            question: text("Find the reflection coefficient at the input.", "入力の反射係数を求めてください。"),
            fields: &[polar('I', r"$Γ_\text{in}$")],
            tolerance: RATIO,
            hint: text(
                "The load’s echo gets back through $S_{12}$.",
                "負荷からの反射が、$S_{12}$ を通って戻ってきます。",
            ),
            solutions: &[&[
                step("The loop at the output:", "出力側のループの分です。", "1-S_{22}Γ_L =1-(%u)×(%L) =%l"),
                step(
                    "The path through the load:",
                    "負荷を通る経路の係数です。",
                    "S_{12}S_{21}Γ_L =(%r)×(%q) ×(%L) =%e",
                ),
                step("Add their ratio.", "両者の比を加えます。", r"Γ_\text{in} =(%p) +\frac{%e}{%l} =%I"),
            ]],
        },
        Part {
            question: text(
                "Find the operating gain in decibels: the power in the load over that which enters the input.",
                "動作電力利得を dB で求めてください。負荷が受け取る電力を、入力ポートに入る電力で割った比です。",
            ),
            fields: &[real('P', "$G_P$", Unit::DB)],
            tolerance: DECIBELS,
            hint: text(
                "$b_2=S_{21}a_1/(1-S_{22}Γ_L)$. At each port, take off the power that is reflected.",
                "$b_2=S_{21}a_1/(1-S_{22}Γ_L)$ です。どちらのポートでも、反射される電力を引きます。",
            ),
            solutions: &[&[
                step(
                    "The load takes this much of the power that arrives at the input.",
                    "負荷が受け取る電力と、入力への入射電力の比です。",
                    r"\frac{|S_{21}|^2(1-|Γ_L|^2)}{|1-S_{22}Γ_L|^2} =\frac{%f^2×(1-%n^2)}{%k^2} =%t",
                ),
                step(
                    r"Only $1-|Γ_\text{in}|^2$ of the arriving power enters.",
                    r"入射電力のうち、実際に入るのは $1-|Γ_\text{in}|^2$ 倍です。",
                    r"G_P =10\text{log}_{10}\frac{%t}{1-%i^2} =%P",
                ),
            ]],
        },
        Part {
            question: text("Find the transducer gain in decibels.", "変換電力利得を dB で求めてください。"),
            fields: &[real('T', "$G_T$", Unit::DB)],
            tolerance: DECIBELS,
            hint: text(
                r"Of the available power, $(1-|Γ_S|^2)(1-|Γ_\text{in}|^2)/|1-Γ_SΓ_\text{in}|^2$ enters.",
                r"入力ポートに入るのは、有能電力の $(1-|Γ_S|^2)(1-|Γ_\text{in}|^2)/|1-Γ_SΓ_\text{in}|^2$ 倍です。",
            ),
            solutions: &[&[
                step("The loop at the input:", "入力側のループの分です。", r"|1-Γ_SΓ_\text{in}| =|1-(%S) ×(%I)| =%h"),
                step(
                    "This share of the available power enters.",
                    "有能電力のうち、入力ポートに入る割合です。",
                    r"\frac{(1-%s^2)(1-%i^2)}{%h^2} =%m",
                ),
                step(
                    "The gain falls by that much.",
                    "その分だけ利得が下がります。",
                    r"G_T =%P +10\text{log}_{10}(%m) =%T",
                ),
            ]],
        },
        Part {
            question: text(
                "Source and load are now changed to match both ports at once. Find the gain in decibels.",
                "電源側と負荷側を変えて、同時共役整合にします。そのときの利得を dB で求めてください。",
            ),
            fields: &[real('M', r"$G_\text{max}$", Unit::DB)],
            tolerance: DECIBELS,
            hint: text(r"It is $|S_{21}/S_{12}|(K-\sqrt{K^2-1})$.", r"$|S_{21}/S_{12}|(K-\sqrt{K^2-1})$ です。"),
            solutions: &[&[
                step(
                    "It needs only $K$ and the two ways through.",
                    "$K$ と、2つの向きの透過だけで決まります。",
                    r"\frac{%f}{%b} ×(%K-\sqrt{%K^2-1}) =%g",
                ),
                step(
                    "This is the maximum available gain.",
                    "これが最大有能電力利得です。",
                    r"G_\text{max} =10\text{log}_{10}(%g) =%M",
                ),
            ]],
        },
    ],
    figure: "amplifier/gain?s11=%p&s21=%q&s12=%r&s22=%u&gs=%S&gl=%L",
    make: |sheet| {
        sheet.note('o', Unit::OHM, 50.0);
        let s = transistor(sheet);
        let (source, load) = (sheet.phasor('S', &[0.2, 0.3, 0.4]), sheet.phasor('L', &[0.3, 0.4, 0.5]));
        let device = Amplifier::new(s);
        let k = sheet.note('K', Unit::NONE, device.k().filter(|k| (1.17..2.3).contains(k))?);
        let output_loop = sheet.polar('l', 1.0 - s.s22 * load);
        sheet.polar('e', s.s12 * s.s21 * load);
        for (name, value) in "fbnsk".chars().zip([s.s21, s.s12, load, source, output_loop]) {
            sheet.note(name, Unit::NONE, value.norm());
        }
        let of_incident = sheet.note('t', Unit::NONE, device.transducer_gain(Complex::ZERO, load)?);

        let input = Reflection(sheet.complex(s.terminated(Reflection(load))?.0));
        sheet.slip(&slip::LOAD_IGNORED, s.s11);
        sheet.note('i', Unit::NONE, input.magnitude());
        let operating = sheet.real(power_db(of_incident / input.absorbed()));
        sheet.slip(&slip::INCIDENT_FOR_NET, power_db(of_incident));
        sheet.slip(&slip::MATCHING_IGNORED, power_db(s.s21.norm_sqr()));
        let input_loop = sheet.note('h', Unit::NONE, (1.0 - source * input.0).norm());
        let entering =
            sheet.note('m', Unit::NONE, Reflection(source).absorbed() * input.absorbed() / input_loop.powi(2));
        let transducer = sheet.real(operating + power_db(entering));
        sheet.slip(&slip::OPERATING_FOR_TRANSDUCER, operating);
        sheet.slip(&slip::MATCHING_IGNORED, power_db(s.s21.norm_sqr()));
        let (most, limit) = (sheet.note('g', Unit::NONE, device.maximum_gain()?), device.maximum_stable_gain()?);
        sheet.real(power_db(most));
        sheet.slip(&slip::STABLE_GAIN_FOR_MOST, power_db(limit));
        sheet.slip(&slip::WRONG_ROOT, power_db(limit * (k + (k * k - 1.0).sqrt())));
        require(transducer > 4.0 && input.magnitude() > 0.25)
    },
};

const RECEIVER: Exam = Exam {
    name: "exam-receiver-noise",
    title: text("Where to put the amplifier", "増幅器をどこに置くか"),
    setting: text(
        "An antenna feeds a receiver with a noise figure of %r, through a cable at 290\u{a0}K that loses %l. An amplifier with a noise figure of %n and a gain of %g can go at either end of the cable. All are matched.",
        "アンテナと雑音指数 %r の受信機を、損失 %l、温度 290\u{a0}K のケーブルでつなぎます。雑音指数 %n、利得 %g の増幅器を、ケーブルのどちらかの端に入れます。各部は整合しています。",
    ),
    parts: &[
        Part {
            question: text(
                "Find the noise factor $F$ of each, as a ratio.",
                "それぞれの雑音係数 $F$ を、真数で求めてください。",
            ),
            fields: &[
                named('L', "Cable", "ケーブル", Input::Real(Unit::NONE)),
                named('N', "Amplifier", "増幅器", Input::Real(Unit::NONE)),
                named('R', "Receiver", "受信機", Input::Real(Unit::NONE)),
            ],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                "The cable weakens the signal. But with a source at 290\u{a0}K, as much noise comes out as went in.",
                "ケーブルを通ると信号は弱まりますが、電源も 290\u{a0}K なら、雑音の大きさは変わりません。",
            ),
            solutions: &[&[
                step(
                    "The cable’s noise figure is its loss.",
                    "ケーブルの雑音指数は、その損失に等しくなります。",
                    "10^{%l/10} =%L",
                ),
                step("The amplifier:", "増幅器の雑音係数です。", "10^{%n/10} =%N"),
                step("The receiver:", "受信機の雑音係数です。", "10^{%r/10} =%R"),
            ]],
        },
        Part {
            question: text(
                "Find the noise figure of the whole in decibels, with the amplifier after the cable.",
                "増幅器をケーブルのあとに置いたときの、全体の雑音指数を dB で求めてください。",
            ),
            fields: &[real('A', "NF", Unit::DB)],
            tolerance: Tolerance::Within(0.1),
            hint: text(
                "Use $F=F_1+(F_2-1)/G_1+(F_3-1)/(G_1G_2)$.",
                "$F=F_1+(F_2-1)/G_1+(F_3-1)/(G_1G_2)$ を使います。",
            ),
            solutions: &[&[
                step(
                    "As ratios, the cable’s gain is %C and the amplifier’s %G.",
                    "真数では、ケーブルの利得は %C、増幅器の利得は %G です。",
                    r"F =%L+\frac{%N-1}{%C} +\frac{%R-1}{%C×%G} =%X",
                ),
                step("Go back to decibels.", "dB に戻します。", r"\text{NF} =10\text{log}_{10}(%X) =%A"),
            ]],
        },
        Part {
            question: text(
                "Find it with the amplifier at the antenna.",
                "増幅器をアンテナの直後に置いたときの、全体の雑音指数を dB で求めてください。",
            ),
            fields: &[real('B', "NF", Unit::DB)],
            tolerance: Tolerance::Within(0.1),
            hint: text("The amplifier is now the first stage.", "今度は増幅器が初段です。"),
            solutions: &[&[
                step(
                    "The amplifier’s gain now divides the cable’s noise too.",
                    "ケーブルの雑音も、増幅器の利得で割られます。",
                    r"F =%N+\frac{%L-1}{%G} +\frac{%R-1}{%G×%C} =%Y",
                ),
                step("Go back to decibels.", "dB に戻します。", r"\text{NF} =10\text{log}_{10}(%Y) =%B"),
            ]],
        },
        Part {
            question: text(
                "The antenna is as noisy as a resistor at 290\u{a0}K, and has a signal-to-noise ratio of %s. What is that ratio at the receiver’s output, with the better order?",
                "アンテナの雑音は 290\u{a0}K の抵抗の熱雑音に等しく、SN 比は %s です。良いほうの配置での、受信機の出力の SN 比を求めてください。",
            ),
            fields: &[real('S', "SNR", Unit::DB)],
            tolerance: DECIBELS,
            hint: text("Gain raises signal and noise alike.", "利得は、信号にも雑音にも同じように掛かります。"),
            solutions: &[&[step(
                "It falls by the noise figure of (c).",
                "SN 比は、(c) の雑音指数だけ下がります。",
                r"\text{SNR} =%s-%B =%S",
            )]],
        },
    ],
    figure: "amplifier/noise?stages=%n:%g,%l:-%l,%r:0",
    make: |sheet| {
        let loss = sheet.given('l', Unit::DB, &[2.0, 3.0, 4.0, 5.0, 6.0]);
        let figure = sheet.given('n', Unit::DB, &[0.8, 1.0, 1.2, 1.5, 2.0]);
        let gain = sheet.given('g', Unit::DB, &[12.0, 15.0, 18.0, 20.0]);
        let figures = [loss, figure, sheet.given('r', Unit::DB, &[6.0, 8.0, 9.0, 10.0, 12.0])];
        let ratio = sheet.given('s', Unit::DB, &[15.0, 20.0, 25.0, 30.0]);
        sheet.note('C', Unit::NONE, power_ratio(-loss));
        sheet.note('G', Unit::NONE, power_ratio(gain));

        let own = sheet.reals(figures.map(power_ratio)).map(power_db);
        sheet.slips(&slip::TWENTY_LOG, figures.map(amplitude_ratio));
        sheet.slips(&slip::QUIET_CABLE, [1.0, power_ratio(figures[1]), power_ratio(figures[2])]);
        let (amplifier, receiver) = (Stage::new(own[1], gain), Stage::new(own[2], 0.0));
        let (cable, lossless) = (Stage::new(own[0], -loss), Stage::new(own[0], 0.0));
        let mut whole = |name, [right, wrong]: [[Stage; 3]; 2]| {
            let factor = sheet.note(name, Unit::NONE, noise_factor(&right));
            let taken = sheet.real(power_db(factor));
            sheet.slip(&slip::FIGURES_ADDED, figures.iter().sum::<f64>());
            sheet.slip(&slip::LOSS_NOT_COUNTED, power_db(noise_factor(&wrong)));
            taken
        };
        whole('X', [cable, lossless].map(|cable| [cable, amplifier, receiver]));
        let best = whole('Y', [cable, lossless].map(|cable| [amplifier, cable, receiver]));
        sheet.real(ratio - best);
        sheet.slip(&slip::NOISE_IMPROVES, ratio + best);
        Some(())
    },
};
