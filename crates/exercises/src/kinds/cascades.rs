//! Problems on two-ports in a row.

use figures::prelude::samples;
use physics::{
    TwoPort,
    cascade::{Fixture, Ripple},
    level::{amplitude_db, power_db},
    phasor::turn,
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [PRODUCT, INSERTION_LOSS, MISMATCH_LOSS, RIPPLE, MOVE_PLANE];

/// The reference impedance of this topic's figures.
pub(crate) const Z0: f64 = 50.0;

fn series(ohms: f64) -> TwoPort {
    TwoPort::series(Impedance::new(ohms, 0.0), Z0)
}

pub(crate) fn shunt(ohms: f64) -> TwoPort {
    TwoPort::shunt(Impedance::new(ohms, 0.0), Z0)
}

/// The shunt resistor that reflects with this `size`.
pub(crate) fn mismatch(size: f64) -> TwoPort {
    TwoPort::symmetric((-size).into(), (1.0 - size).into())
}

/// A, B, C and D.
pub(crate) fn abcd(s: TwoPort) -> Option<[Complex; 4]> {
    s.abcd(Z0)?.entries().try_into().ok()
}

const PRODUCT: Kind = Kind {
    name: "abcd-product",
    title: text("Multiplying ABCD matrices", "F行列の積"),
    beyond: false,
    question: text(
        "From port 1 on, a two-port has %R in series, %P across the line, and %Q in series. Find the entry $A$ of its ABCD matrix $F$.",
        "ポート1から順に、直列抵抗 %R、並列抵抗 %P、直列抵抗 %Q をつないだ回路があります。そのF行列の要素 $A$ を求めてください。",
    ),
    ask: Ask::Real("$A$", Unit::NONE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "Each part has $A=D=1$. A series part has $B=Z$ and $C=0$, and a shunt part $B=0$ and $C=Y$.",
        "どの素子も $A=D=1$ です。直列素子は $B=Z$、$C=0$ で、並列素子は $B=0$、$C=Y$ です。",
    ),
    steps: &[
        step("The shunt part enters as an admittance.", "並列素子はアドミタンスで表します。", r"C_2 =\frac{1}{%P} =%Y"),
        step(
            "The whole is $F=F_1F_2F_3$, counted from port 1. Take the first row of $F_1$ times the first column of $F_2$. That column of $F_3$ is 1 and 0, so $F_3$ leaves $A$ as it is.",
            "ポート1から順に掛けて $F=F_1F_2F_3$ です。$F_1$ の1行目と $F_2$ の1列目を掛けます。$F_3$ の1列目は 1 と 0 なので、$F_3$ を掛けても $A$ は変わりません。",
            "A =A_1A_2+B_1C_2 =1+%R×%Y =%a",
        ),
    ],
    figure: "cascades/chain?links=series-r:%R,shunt-r:%P,series-r:%Q",
    make: &|draft| {
        let [first, last] = ['R', 'Q'].map(|name| draft.given(name, Unit::OHM, &[10.0, 15.0, 22.0, 33.0, 47.0, 68.0]));
        let across = draft.given('P', Unit::OHM, &[20.0, 25.0, 40.0, 50.0, 100.0]);
        let tee = |ohms| series(first).cascade(shunt(ohms))?.cascade(series(last));
        draft.note('Y', Unit::SIEMENS, across.recip());
        draft.answer(Unit::NONE, abcd(tee(across)?)?[0].re);
        draft.slip(&slip::ORDER_REVERSED, abcd(tee(across)?.flipped())?[0].re);
        draft.slip(&slip::ENTRY_BY_ENTRY, 1.0);
        draft.slip(&slip::SHUNT_AS_Z, 1.0 + first * across);
        Some(())
    },
};

const INSERTION_LOSS: Kind = Kind {
    name: "insertion-loss",
    title: text("Insertion loss from the ABCD matrix", "F行列から挿入損失を求める"),
    beyond: false,
    question: text(
        "A two-port’s ABCD matrix has $A=%A$, $B=%B$, $C=%C$ and $D=%D$. What is its insertion loss between a source and a load of %o?",
        "F行列の要素が $A=%A$、$B=%B$、$C=%C$、$D=%D$ の回路を、%o の電源と負荷の間に入れます。挿入損失を求めてください。",
    ),
    ask: Ask::Real("IL", Unit::DB),
    tolerance: Tolerance::Within(0.1),
    hint: text("Find $S_{21}=2/(A+B/Z_0+CZ_0+D)$ first.", "まず $S_{21}=2/(A+B/Z_0+CZ_0+D)$ を求めます。"),
    steps: &[
        step(
            "Normalise $B$ and $C$, and add the four.",
            "$B$ と $C$ を正規化して、4つの要素を足します。",
            r"%A+\frac{%B}{%o} +%C×%o+%D =%n",
        ),
        step("That gives the transmission.", "これから透過係数が求まります。", r"S_{21} =\frac{2}{%n} =%m"),
        step("A loss is counted positive.", "損失は正の値で表します。", r"\text{IL} =-20\text{log}_{10}(%m) =%a"),
    ],
    figure: "cascades/chain?links=series-r:%R,shunt-r:%P,series-r:%Q",
    make: &|draft| {
        draft.note('o', Unit::OHM, Z0);
        let [first, last] = ['R', 'Q'].map(|name| draft.given(name, Unit::OHM, &[5.0, 10.0, 20.0, 30.0, 40.0]));
        let across = draft.given('P', Unit::OHM, &[20.0, 25.0, 40.0, 50.0, 100.0, 200.0]);
        let s = series(first).cascade(shunt(across))?.cascade(series(last))?;
        let entries = abcd(s)?.map(|entry| entry.re);
        for ((name, unit), entry) in "ABCD".chars().zip([Unit::NONE, Unit::OHM, Unit::SIEMENS, Unit::NONE]).zip(entries)
        {
            draft.note(name, unit, entry);
        }
        let s21 = draft.note('m', Unit::NONE, s.s21.norm());
        draft.note('n', Unit::NONE, 2.0 / s21);
        draft.answer(Unit::DB, -amplitude_db(s21));
        draft.slip(&slip::UNITS_MIXED, amplitude_db(entries.iter().sum::<f64>() / 2.0));
        draft.slip(&slip::TWO_DROPPED, -amplitude_db(s21 / 2.0));
        draft.slip(&slip::TEN_LOG, -power_db(s21));
        draft.slip(&slip::GAIN_FOR_LOSS, amplitude_db(s21));
        Some(())
    },
};

const MISMATCH_LOSS: Kind = Kind {
    name: "mismatch-loss",
    title: text("Mismatch loss", "不整合損失"),
    beyond: false,
    question: text(
        "A source of %o drives a load of $%Z$. What is the mismatch loss?",
        "内部インピーダンス %o の電源に、$%Z$ の負荷をつなぎます。不整合損失を求めてください。",
    ),
    ask: Ask::Real(r"$L_\text{m}$", Unit::DB),
    tolerance: Tolerance::Within(0.05),
    hint: text(
        "What share of the available power does the load take?",
        "負荷が受け取るのは、有能電力の何倍でしょうか。",
    ),
    steps: &[
        step(
            "Find the size of the reflection.",
            "反射係数の大きさを求めます。",
            r"|Γ| =\frac{|(%Z)-%o|}{|(%Z)+%o|} =%m",
        ),
        step(
            "The load takes $1-|Γ|^2$ of the power.",
            "負荷が受け取る電力は $1-|Γ|^2$ 倍です。",
            r"L_\text{m} =-10\text{log}_{10}(1-%m^2) =%a",
        ),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=%o",
    make: &|draft| {
        let z0 = reference(draft);
        let gamma =
            draft.impedance('Z', &[15.0, 20.0, 25.0, 30.0, 100.0, 150.0], &[10.0, 25.0, 40.0, 50.0]).reflection(z0)?;
        let (size, loss) = (draft.note('m', Unit::NONE, gamma.magnitude()), -power_db(gamma.absorbed()));
        draft.answer(Unit::DB, loss);
        draft.slip(&slip::RETURN_FOR_MISMATCH, gamma.return_loss());
        draft.slip(&slip::NOT_SQUARED, -power_db(1.0 - size));
        draft.slip(&slip::TWENTY_LOG, 2.0 * loss);
        draft.slip(&slip::GAIN_FOR_LOSS, -loss);
        require(loss > 0.5)
    },
};

const RIPPLE: Kind = Kind {
    name: "ripple",
    title: text("The ripple between two mismatches", "2つの不整合によるリップル"),
    beyond: false,
    question: text(
        "A long cable without loss joins an output with $|Γ_1|=%p$ to an input with $|Γ_2|=%q$, both against the cable’s impedance. As the frequency is swept, what is the ripple $Δ$ of the transmission from trough to crest, in decibels?",
        "$|Γ_1|=%p$ の出力と $|Γ_2|=%q$ の入力を、長い無損失のケーブルでつなぎます。反射係数の基準は、ケーブルの特性インピーダンスです。周波数を掃引したとき、透過のリップル $Δ$ は谷から山まで何 dB ですか。",
    ),
    ask: Ask::Real("$Δ$", Unit::DB),
    tolerance: Tolerance::Within(0.1),
    hint: text(
        "The echoes divide the transmission by 1 minus the loop’s gain, whose angle turns with frequency.",
        "多重反射により、透過は「1 − ループの係数」で割られます。その係数の偏角は、周波数とともに回ります。",
    ),
    steps: &[
        step(
            "This much of a wave is left after a round trip.",
            "1往復したあとに残る波の割合です。",
            "|Γ_1Γ_2| =%p×%q =%m",
        ),
        step(
            "The echoes are in phase at a crest, and alternate in sign at a trough.",
            "山では反射波がすべて同位相で重なり、谷では1往復ごとに符号が反転します。",
            r"Δ =20\text{log}_{10}\frac{1+%m}{1-%m} =%a",
        ),
    ],
    figure: "cascades/chain?links=shunt-r:%P,line:0.5:z50,shunt-r:%Q",
    make: &|draft| {
        let [first, second] =
            ['p', 'q'].map(|name| draft.given(name, Unit::NONE, &[0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45]));
        for (name, size) in [('P', first), ('Q', second)] {
            draft.note(name, Unit::OHM, Z0 / 2.0 * (1.0 / size - 1.0));
        }
        let ripple = Ripple::new(mismatch(first), Z0, mismatch(second), Z0)?;
        draft.note('m', Unit::NONE, ripple.round_trip);
        draft.answer(Unit::DB, ripple.decibels());
        draft.slip(&slip::HALF_RIPPLE, ripple.decibels() / 2.0);
        draft.slip(&slip::ECHOES_ADDED, amplitude_db(Reflection((first + second).into()).vswr()?));
        Some(())
    },
};

const MOVE_PLANE: Kind = Kind {
    name: "move-plane",
    title: text("Move the reference plane", "基準面を動かす"),
    beyond: false,
    question: text(
        "The dot is a load with $S_{11}=%g$ at %f. The reference plane moves away from it, along a lossless line of %o with a delay of %t one way. Mark $S_{11}$ at the new plane.",
        "図の点は、%f で $S_{11}=%g$ の負荷です。特性インピーダンス %o、片道の遅延 %t の無損失線路に沿って、基準面を負荷から遠ざけます。新しい基準面での $S_{11}$ をチャートに示してください。",
    ),
    ask: Ask::On(Board::Chart(&Chart {
        grid: Grid::Impedance,
        dial: true,
        path: |values, load| samples(0.0, values.real('p') / 180.0, 60).map(|turns| load * turn(-turns)).collect(),
    })),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "Turn the delay into an angle. The echo passes along the line twice.",
        "遅延を位相角に直します。反射波は線路を2回通ります。",
    ),
    steps: &[
        step("One way, the wave lags by this angle.", "片道での位相の遅れを求めます。", "θ =360°×%f×%t =%p"),
        step(
            "The echo lags by twice that, so turn clockwise.",
            "反射波はその2倍遅れるので、時計回りに回します。",
            "S_{11}e^{-2jθ} =(%g)×(%r) =%a",
        ),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=%o&length=%d",
    make: &|draft| {
        let load = Reflection(draft.phasor('g', &[0.5, 0.6, 0.7]));
        let frequency = draft.given('f', Unit::HERTZ, &[1e9, 2e9, 2.5e9]);
        let delay = draft.given('t', Unit::SECOND, &[50e-12, 62.5e-12, 75e-12, 100e-12, 125e-12, 150e-12]);
        let line = Fixture::new(0.0, delay, draft.note('o', Unit::OHM, Z0), 0.0).at(frequency, Z0)?;
        let turns = draft.note('d', Unit::WAVELENGTH, frequency * delay);
        draft.note('p', Unit::DEGREE, 360.0 * turns);
        draft.note('Z', Unit::OHM, load.impedance(Z0).ohms());
        let round_trip = draft.polar('r', line.s21 * line.s12);
        draft.polar('a', line.terminated(load)?.0);
        draft.slip(&slip::PLANE_ONE_WAY, load.0 * line.s21);
        draft.slip(&slip::PLANE_WRONG_WAY, load.0 / round_trip);
        Some(())
    },
};
