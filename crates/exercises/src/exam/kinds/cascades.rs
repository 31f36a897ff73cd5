//! Exam problems on two-ports in a row.

use physics::{
    SPEED_OF_LIGHT, TwoPort,
    cascade::{Ripple, deembed},
    line::Wire,
    network::{self, Device},
};

use super::prelude::*;
use crate::kinds::cascades::{Z0, abcd, mismatch, shunt};

pub(super) static EXAMS: [Exam; 3] = [CHAIN, RIPPLE, DE_EMBED];

const CHAIN: Exam = Exam {
    name: "exam-abcd",
    title: text("A low-pass section by its ABCD matrix", "F行列で解く低域通過回路"),
    setting: text(
        "From port 1 on, a two-port has %L in series and then %C across the line. The frequency is %f, and the reference impedance %o.",
        "ポート1から順に、直列の %L と並列の %C をつないだ回路があります。周波数は %f、基準インピーダンスは %o です。",
    ),
    parts: &[
        Part {
            question: text(
                "Find the series part’s impedance and the shunt part’s admittance.",
                "直列素子のインピーダンスと、並列素子のアドミタンスを求めてください。",
            ),
            fields: &[complex('Z', "$Z$", Unit::OHM), complex('Y', "$Y$", Unit::SIEMENS)],
            tolerance: Tolerance::CALCULATED,
            hint: text("They are $jωL$ and $jωC$.", "それぞれ $jωL$ と $jωC$ です。"),
            solutions: &[&[
                step("The inductor:", "コイルのインピーダンスです。", "Z =j2π×%f×%L =%Z"),
                step("The capacitor:", "コンデンサのアドミタンスです。", "Y =j2π×%f×%C =%Y"),
            ]],
        },
        Part {
            question: text(
                "Find the entries $A$ and $D$ of the whole ABCD matrix $F=F_1F_2$, where $F_1$ is the series part’s and $F_2$ the shunt part’s.",
                "直列素子と並列素子のF行列を $F_1$、$F_2$ とします。全体のF行列 $F=F_1F_2$ の要素 $A$ と $D$ を求めてください。",
            ),
            fields: &[real('A', "$A$", Unit::NONE), real('D', "$D$", Unit::NONE)],
            tolerance: Tolerance::Within(0.03),
            hint: text(
                "Both matrices have 1 on the diagonal. $F_1$ has $Z$ at the top right, and $F_2$ has $Y$ at the bottom left.",
                "どちらの行列も対角要素は 1 です。$F_1$ は右上が $Z$、$F_2$ は左下が $Y$ です。",
            ),
            solutions: &[&[
                step("The first row times the first column:", "1行目と1列目を掛けます。", "A =1+ZY =1+(%Z)×(%Y) =%A"),
                step("The second row times the second column:", "2行目と2列目を掛けます。", "D =0×0+1×1 =%D"),
            ]],
        },
        Part {
            question: text("Find $S_{21}$.", "$S_{21}$ を求めてください。"),
            fields: &[polar('T', "$S_{21}$")],
            tolerance: RATIO,
            hint: text(
                "The other entries are $B=Z$ and $C=Y$, and $S_{21}=2/(A+B/Z_0+CZ_0+D)$.",
                "残りの要素は $B=Z$、$C=Y$ で、$S_{21}=2/(A+B/Z_0+CZ_0+D)$ です。",
            ),
            solutions: &[&[
                step(
                    "Normalise $B=Z$ and $C=Y$, and add the four.",
                    "$B=Z$ と $C=Y$ を正規化して、4つの要素を足します。",
                    r"%A+\frac{%Z}{%o} +(%Y)×%o+%D =%n",
                ),
                step("Divide 2 by the sum.", "2 をその和で割ります。", r"S_{21} =\frac{2}{%n} =%T"),
            ]],
        },
        Part {
            question: text("Find the insertion loss.", "挿入損失を求めてください。"),
            fields: &[real('I', "IL", Unit::DB)],
            tolerance: DECIBELS,
            hint: text("Only the size of $S_{21}$ matters.", "$S_{21}$ の大きさだけで決まります。"),
            solutions: &[&[step(
                "The parts take no power, so all of this loss is reflection.",
                "素子は電力を消費しないので、この損失はすべて反射によるものです。",
                r"\text{IL} =-20\text{log}_{10}|%T| =%I",
            )]],
        },
    ],
    figure: "cascades/chain?f=%f&links=series-l:%L,shunt-c:%C&stop=2G",
    make: |sheet| {
        sheet.note('o', Unit::OHM, Z0);
        let frequency = sheet.given('f', Unit::HERTZ, &[315e6, 433e6, 500e6, 920e6, 1e9]);
        let l = sheet.given('L', Unit::HENRY, &[10e-9, 15e-9, 22e-9, 33e-9]);
        let c = sheet.given('C', Unit::FARAD, &[2.2e-12, 3.3e-12, 4.7e-12, 6.8e-12, 10e-12]);
        let first = Device::Series(network::Part::Inductor(l)).s(frequency, Z0)?;
        let second = Device::Shunt(network::Part::Capacitor(c)).s(frequency, Z0)?;
        let exact = [abcd(first)?[1], abcd(second)?[2]].map(|entry| Complex::I * entry.im);

        let [z, y] = sheet.answers(exact);
        sheet.slips(&slip::F_FOR_OMEGA, exact.map(|entry| entry / TAU));
        let s = TwoPort::series(z.into(), Z0).cascade(TwoPort::shunt(Impedance::from_admittance(y), Z0))?;
        let [right_a, .., right_d] = abcd(s)?.map(|entry| entry.re);
        let [a, d] = sheet.reals([right_a, right_d]);
        sheet.slips(&slip::ORDER_REVERSED, [right_d, right_a]);
        sheet.slips(&slip::J_SQUARED, [2.0 - right_a, right_d]);
        sheet.slips(&slip::ENTRY_BY_ENTRY, [1.0, 1.0]);
        // A wrong A or D goes straight into the sum.
        let sum = sheet.note('n', Unit::NONE, 2.0 / s.s21 + (a - right_a) + (d - right_d));
        let s21 = sheet.complex(2.0 / sum);
        sheet.slip(&slip::UNITS_MIXED, 2.0 / (a + z + y + d));
        sheet.slip(&slip::TWO_DROPPED, sum.inv());
        sheet.slip(&slip::S_MULTIPLIED, first.s21 * second.s21);
        let loss = -level::amplitude_db(s21.norm());
        sheet.real(loss);
        sheet.slip(&slip::TEN_LOG, loss / 2.0);
        sheet.slip(&slip::GAIN_FOR_LOSS, -loss);
        require((0.37..3.7).contains(&a.abs()))
    },
};

const RIPPLE: Exam = Exam {
    name: "exam-ripple",
    title: text("Ripple, and a pad against it", "リップルと減衰器"),
    setting: text(
        "A cable of %o without loss is %l long, with a velocity factor of %v. It has a resistor of %P across its input and one of %Q across its output, and stands between ports of %o.",
        "長さ %l、速度係数 %v の無損失の %o ケーブルがあり、入力端に %P、出力端に %Q の抵抗が並列に入っています。これを %o のポートの間につなぎます。",
    ),
    parts: &[
        Part {
            question: text(
                "Find the size of the reflection that a wave on the cable meets at each end.",
                "ケーブル上の波が両端で受ける反射の大きさを求めてください。",
            ),
            fields: &[
                named('p', "At the input", "入力端", Input::Real(Unit::NONE)),
                named('q', "At the output", "出力端", Input::Real(Unit::NONE)),
            ],
            tolerance: Tolerance::Within(0.01),
            hint: text(
                "Each resistor is in parallel with the port behind it.",
                "どちらの抵抗も、その先のポートと並列になります。",
            ),
            solutions: &[&[
                step(
                    "A resistor $R$ in parallel with $Z_0$ reflects $-Z_0/(2R+Z_0)$.",
                    "$Z_0$ と並列になった抵抗 $R$ の反射係数は $-Z_0/(2R+Z_0)$ です。",
                    r"|Γ_1| =\frac{%o}{2×%P+%o} =%p",
                ),
                step("The same at the output:", "出力端も同様です。", r"|Γ_2| =\frac{%o}{2×%Q+%o} =%q"),
            ]],
        },
        Part {
            question: text(
                "The frequency is swept. Find the greatest and the least $|S_{21}|$ of the whole.",
                "周波数を掃引します。全体の $|S_{21}|$ の最大値と最小値を求めてください。",
            ),
            fields: &[
                named('H', "Greatest", "最大値", Input::Real(Unit::NONE)),
                named('L', "Least", "最小値", Input::Real(Unit::NONE)),
            ],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                "A shunt resistor passes $1-|Γ|$ of the amplitude. The echoes divide the product by something between $1-|Γ_1Γ_2|$ and $1+|Γ_1Γ_2|$.",
                "並列抵抗の透過係数は $1-|Γ|$ です。多重反射により、その積は $1-|Γ_1Γ_2|$ から $1+|Γ_1Γ_2|$ までの値で割られます。",
            ),
            solutions: &[&[
                step("This much gets through at the first pass.", "最初に通り抜ける波です。", "(1-%p)×(1-%q) =%t"),
                step("This much is left after a round trip.", "1往復したあとに残る割合です。", "|Γ_1Γ_2| =%p×%q =%m"),
                step("At a crest:", "山での値です。", r"\frac{%t}{1-%m} =%H"),
                step("At a trough:", "谷での値です。", r"\frac{%t}{1+%m} =%L"),
            ]],
        },
        Part {
            question: text(
                "Find the ripple $Δ$ from trough to crest, in decibels.",
                "谷から山までのリップル $Δ$ を、dB で求めてください。",
            ),
            fields: &[real('R', "$Δ$", Unit::DB)],
            tolerance: DECIBELS,
            hint: text("Compare the two values of (b).", "(b) の2つの値を比べます。"),
            solutions: &[&[step(
                "They are amplitudes.",
                "どちらも振幅の比です。",
                r"Δ =20\text{log}_{10}\frac{%H}{%L} =%R",
            )]],
        },
        Part {
            question: text("How far apart in frequency are the crests?", "山と山の周波数の間隔を求めてください。"),
            fields: &[real('F', "$Δf$", Unit::HERTZ)],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                "From one crest to the next, one more wavelength fits into the round trip.",
                "隣の山に移ると、波長で測った往復の長さが 1 だけ増えます。",
            ),
            solutions: &[&[step(
                "It is 1 over the time of a round trip.",
                "往復にかかる時間の逆数です。",
                r"Δf =\frac{%v×%c}{2×%l} =%F",
            )]],
        },
        Part {
            question: text(
                "A matched pad of %A is put into the cable. What is the ripple now?",
                "ケーブルの途中に、整合した %A の減衰器を入れます。リップルは何 dB になりますか。",
            ),
            fields: &[real('S', "$Δ$", Unit::DB)],
            tolerance: Tolerance::Within(0.05),
            hint: text(
                "How many times does an echo cross the pad in a round trip?",
                "反射波は、1往復の間に減衰器を何回通るでしょうか。",
            ),
            solutions: &[&[
                step("A round trip crosses the pad twice.", "1往復で減衰器を2回通ります。", "%m×10^{-2×%A/20} =%n"),
                step(
                    "The ripple follows from that.",
                    "この値からリップルを求めます。",
                    r"Δ =20\text{log}_{10}\frac{1+%n}{1-%n} =%S",
                ),
            ]],
        },
    ],
    figure: "cascades/chain?links=shunt-r:%P,line:%e:z50,shunt-r:%Q",
    make: |sheet| {
        sheet.note('o', Unit::OHM, Z0);
        sheet.note('c', Unit::METRES_PER_SECOND, SPEED_OF_LIGHT);
        let ends = ['P', 'Q'].map(|name| sheet.given(name, Unit::OHM, &[27.0, 33.0, 39.0, 47.0, 68.0, 82.0]));
        let length = sheet.given('l', Unit::METRE, &[0.3, 0.4, 0.5, 0.6]);
        let cable = Wire { frequency: 0.0, length, velocity_factor: sheet.given('v', Unit::NONE, &[0.66, 0.7, 0.8]) };
        let pad = sheet.given('A', Unit::DB, &[3.0, 4.0, 6.0]);
        sheet.note('e', Unit::NONE, cable.delay() * SPEED_OF_LIGHT);

        let [first, second] = sheet.reals(ends.map(|ohms| shunt(ohms).s11.norm())).map(mismatch);
        let alone = |ohms| Impedance::new(ohms, 0.0).reflection(Z0).map(Reflection::magnitude);
        sheet.slips(&slip::PORT_BEHIND, [alone(ends[0])?, alone(ends[1])?]);
        let padded = |loss| Ripple::new(first.cascade(Device::Attenuator { loss }.s(1e9, Z0)?)?, Z0, second, Z0);
        let ripple = Ripple::new(first, Z0, second, Z0)?;
        let direct = sheet.note('t', Unit::NONE, (first.s21 * second.s21).norm());
        sheet.note('m', Unit::NONE, ripple.round_trip);
        let [highest, lowest] = sheet.reals([ripple.highest, ripple.lowest]);
        sheet.slips(&slip::S_MULTIPLIED, [direct; 2]);
        sheet.real(level::amplitude_db(highest / lowest));
        sheet.slip(&slip::HALF_RIPPLE, ripple.decibels() / 2.0);
        sheet.real(0.5 / cable.delay());
        sheet.slip(&slip::ONE_WAY, cable.delay().recip());
        sheet.slip(&slip::VELOCITY_FACTOR, 0.5 / Wire { velocity_factor: 1.0, ..cable }.delay());
        sheet.note('n', Unit::NONE, padded(pad)?.round_trip);
        sheet.real(padded(pad)?.decibels());
        sheet.slip(&slip::PAD_ONCE, padded(pad / 2.0)?.decibels());
        Some(())
    },
};

const DE_EMBED: Exam = Exam {
    name: "exam-de-embed",
    title: text("A load behind a fixture", "治具の先の負荷"),
    setting: text(
        r"Against %o, a fixture has $S_{11}=%A$, $S_{21}=S_{12}=%B$ and $S_{22}=%D$. With an unknown load on its port 2, an analyzer reads $Γ_\text{in}=%M$ at port 1.",
        r"基準 %o で $S_{11}=%A$、$S_{21}=S_{12}=%B$、$S_{22}=%D$ の治具があります。ポート2に未知の負荷をつなぎ、ポート1をアナライザで測ると $Γ_\text{in}=%M$ でした。",
    ),
    parts: &[
        Part {
            question: text(
                "Estimate the load’s reflection as if the fixture had $S_{11}=S_{22}=0$: remove only its delay and its loss.",
                "治具を $S_{11}=S_{22}=0$ とみなし、その遅延と損失だけを除いて、負荷の反射係数を見積もってください。",
            ),
            fields: &[polar('E', "$Γ_L$")],
            tolerance: RATIO,
            hint: text("The echo has been through the fixture both ways.", "反射波は治具を往復しています。"),
            solutions: &[&[
                step("The way there and back:", "往復の係数です。", "S_{21}S_{12} =(%B)^2 =%T"),
                step("Divide the reading by it.", "測定値をこれで割ります。", r"Γ_L ≈\frac{%M}{%T} =%E"),
            ]],
        },
        Part {
            question: text(
                "Now remove the whole fixture, and find the true reflection.",
                "今度は治具全体を除いて、真の反射係数を求めてください。",
            ),
            fields: &[polar('G', "$Γ_L$")],
            tolerance: RATIO,
            hint: text(
                r"The flow graph gives $Γ_\text{in}=S_{11}+S_{21}S_{12}Γ_L/(1-S_{22}Γ_L)$. Solve it for $Γ_L$.",
                r"シグナルフローグラフから $Γ_\text{in}=S_{11}+S_{21}S_{12}Γ_L/(1-S_{22}Γ_L)$ です。これを $Γ_L$ について解きます。",
            ),
            solutions: &[&[
                step("Take off the fixture’s own echo.", "治具自身の反射を引きます。", "N =(%M) -(%A) =%N"),
                step(
                    "Undo the way through, and the loop.",
                    "往復の係数とループの影響を除きます。",
                    r"Γ_L =\frac{N}{S_{21}S_{12}+S_{22}N} =\frac{%N}{%U} =%G",
                ),
            ]],
        },
        Part {
            question: text("Find the load’s impedance.", "負荷のインピーダンスを求めてください。"),
            fields: &[complex('Z', "$Z_L$", Unit::OHM)],
            tolerance: Tolerance::Share(0.04),
            hint: text("Use the true reflection.", "真の反射係数を使います。"),
            solutions: &[&[step(
                "Turn the reflection into ohms.",
                "反射係数をインピーダンスに直します。",
                r"Z_L =%o×\frac{1+(%G)}{1-(%G)} =%Z",
            )]],
        },
        Part {
            question: text(
                "To check the fixture, a short takes the place of the load. What should the analyzer read?",
                "治具を確かめるため、負荷のかわりにポート2を短絡します。アナライザの読みはいくらになるはずですか。",
            ),
            fields: &[polar('S', r"$Γ_\text{in}$")],
            tolerance: RATIO,
            hint: text("Reduce the flow graph with $Γ_L=-1$.", "$Γ_L=-1$ として、シグナルフローグラフを簡約します。"),
            solutions: &[&[step(
                "The loop’s gain is now $-S_{22}$.",
                "ループの係数は $-S_{22}$ になります。",
                r"Γ_\text{in} =(%A) -\frac{%T}{1+(%D)} =%S",
            )]],
        },
    ],
    figure: "cascades/flow-graph?s11=%A&s21=%B&s12=%B&s22=%D&load=%G",
    make: |sheet| {
        sheet.note('o', Unit::OHM, Z0);
        let (s11, s21) = (sheet.phasor('A', &[0.08, 0.1, 0.15]), sheet.phasor('B', &[0.8, 0.85]));
        let fixture = TwoPort { s22: sheet.phasor('D', &[0.1, 0.15]), ..TwoPort::symmetric(s11, s21) };
        let reading = sheet.phasor('M', &[0.3, 0.35, 0.4, 0.45, 0.5]);
        let behind = |fixture| Some(deembed(fixture, TwoPort::symmetric(reading, Complex::ZERO), TwoPort::THRU)?.s11);
        let (no_loop, wrong_loop) =
            (TwoPort { s22: Complex::ZERO, ..fixture }, TwoPort { s22: -fixture.s22, ..fixture });
        let (there_and_back, echo) = (sheet.polar('T', s21 * s21), sheet.polar('N', reading - s11));
        sheet.polar('U', there_and_back + fixture.s22 * echo);

        sheet.complex(behind(TwoPort::symmetric(Complex::ZERO, s21))?);
        sheet.slip(&slip::PLANE_ONE_WAY, reading / s21);
        sheet.slip(&slip::FIXTURE_ADDED, reading * there_and_back);
        let load = sheet.complex(behind(fixture)?);
        sheet.slip(&slip::LOOP_IGNORED, behind(no_loop)?);
        sheet.slip(&slip::LOOP_SIGN, behind(wrong_loop)?);
        sheet.complex(Reflection(load).impedance(Z0).ohms());
        sheet.slip(&slip::LEFT_NORMALISED, Reflection(load).impedance(1.0).ohms());
        sheet.slip(&slip::GAMMA_SIGN, Reflection(-load).impedance(Z0).ohms());
        let shorted = |fixture: TwoPort| Some(fixture.terminated(Reflection(-Complex::ONE))?.0);
        sheet.complex(shorted(fixture)?);
        sheet.slip(&slip::LOOP_IGNORED, shorted(no_loop)?);
        sheet.slip(&slip::LOOP_SIGN, shorted(wrong_loop)?);
        require(load.norm() < 0.68)
    },
};
