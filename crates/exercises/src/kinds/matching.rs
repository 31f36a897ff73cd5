//! Problems on maximum power and matching.

use physics::{
    matching::{self, Family, Part, Placement, Source},
    smith::Addition,
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [LOAD_POWER, CANCEL_REACTANCE, BEST_LOAD, AVAILABLE_POWER, TUNE];

const VOLTS: &[f64] = &[1.0, 2.0, 3.0, 5.0, 10.0, 12.0, 20.0];
const RESISTANCES: &[f64] = &[10.0, 20.0, 25.0, 30.0, 40.0, 50.0, 75.0, 100.0];
const REACTANCES: &[f64] = &[10.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0];
const FREQUENCIES: &[f64] = &[100e6, 145e6, 200e6, 315e6, 433e6, 500e6, 920e6];

const LOAD_POWER: Kind = Kind {
    name: "load-power",
    title: text("The power that a load takes", "負荷が受け取る電力"),
    beyond: false,
    question: text(
        "A source of %V RMS with $Z_S=%S$ drives $Z_L=%Z$. How much power does the load take?",
        "実効値 %V、$Z_S=%S$ の電源に、$Z_L=%Z$ をつなぎます。負荷が受け取る電力を求めてください。",
    ),
    ask: Ask::Real("$P$", Unit::WATT),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "One current flows through both impedances. Only the load’s resistance takes power from it.",
        "2つのインピーダンスには同じ電流が流れます。負荷で電力を消費するのは抵抗分だけです。",
    ),
    steps: &[
        step(
            "Find the size of the current.",
            "電流の大きさを求めます。",
            r"|I| =\frac{|V|}{|Z_S+Z_L|} =\frac{%V}{|%T|} =%I",
        ),
        step("It is RMS, so there is no factor ½.", "実効値なので ½ は付きません。", "P =R_L|I|^2 =%R×(%I)^2 =%a"),
    ],
    figure: "matching/power?v=%V&zs=%S&zl=%Z",
    make: &|draft| {
        let volts = draft.given('V', Unit::VOLT, VOLTS);
        let source = Source::new(draft.impedance('S', RESISTANCES, REACTANCES))?;
        let load = draft.impedance('Z', RESISTANCES, REACTANCES);
        let power = source.power(volts, load)?;
        draft.note('T', Unit::OHM, source.impedance() + load.ohms());
        draft.note('I', Unit::AMPERE, source.current(volts, load)?.norm());
        draft.note('R', Unit::OHM, load.ohms().re);
        draft.answer(Unit::WATT, power);
        draft.slip(&slip::PEAK, power / 2.0);
        draft.slip(&slip::CONJUGATE, source.power(volts, load.ohms().conj().into())?);
        draft.slip(&slip::WHOLE_VOLTAGE, volts * volts * load.admittance().re);
        Some(())
    },
};

const CANCEL_REACTANCE: Kind = Kind {
    name: "cancel-reactance",
    title: text("Cancel the reactance", "リアクタンスを打ち消す"),
    beyond: false,
    question: text(
        "At %f a source has $Z_S=%S$. It drives a resistor of %R through a capacitor in series. What capacitance gives the resistor the most power?",
        "%f で $Z_S=%S$ の電源から、直列のコンデンサを通して %R の抵抗に電力を送ります。電力が最大になる静電容量を求めてください。",
    ),
    ask: Ask::Real("$C$", Unit::FARAD),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The current is largest when the reactances cancel, whatever the resistor is.",
        "抵抗の値によらず、リアクタンスが打ち消し合うときに電流は最大になります。",
    ),
    steps: &[step(
        "The capacitor’s reactance $-1/(ωC)$ must be $-X_S$.",
        "コンデンサのリアクタンス $-1/(ωC)$ を $-X_S$ に等しくします。",
        r"C =\frac{1}{2πfX_S} =\frac{1}{2π×%f×%X} =%a",
    )],
    figure: "matching/power?zs=%S&zl=%Z",
    make: &|draft| {
        let frequency = draft.given('f', Unit::HERTZ, FREQUENCIES);
        let source = Complex::new(draft.pick(RESISTANCES), draft.given('X', Unit::OHM, REACTANCES));
        let load = Complex::new(draft.given('R', Unit::OHM, RESISTANCES), -source.im);
        let capacitor = Addition { placement: Placement::Series, part: Part::Capacitor, amount: source.im };
        draft.note('S', Unit::OHM, source);
        draft.note('Z', Unit::OHM, load);
        draft.answer(Unit::FARAD, capacitor.value(frequency, 1.0));
        draft.slip(&slip::F_FOR_OMEGA, capacitor.value(frequency / TAU, 1.0));
        draft.slip(&slip::ADMITTANCE, Addition { placement: Placement::Shunt, ..capacitor }.value(frequency, 1.0));
        Some(())
    },
};

const BEST_LOAD: Kind = Kind {
    name: "best-load",
    title: text("The load that takes the most", "電力が最大になる負荷"),
    beyond: false,
    question: text(
        "A source has $Z_S=%Z$. On this %o chart, mark the load that takes the most power from it.",
        "$Z_S=%Z$ の電源があります。この電源から最大の電力を受け取る負荷を、基準 %o のチャートに示してください。",
    ),
    ask: Ask::On(Board::Chart(&Chart::PLAIN)),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "First cancel the reactance, then choose the resistance. Normalise before you plot.",
        "まずリアクタンスを打ち消し、次に抵抗を選びます。チャートに置く前に正規化します。",
    ),
    steps: &[
        step(
            "The best load is the conjugate of the source.",
            "最適な負荷は、電源インピーダンスの複素共役です。",
            r"z =\frac{Z_S^∗}{Z_0} =\frac{%L}{%o} =%w",
        ),
        step(
            "On the chart it is the mirror image of the source in the real axis.",
            "チャートでは、実軸に関して電源と対称な点になります。",
            r"Γ =\frac{(%w)-1}{(%w)+1} =%a",
        ),
    ],
    figure: "matching/power?zs=%Z&zl=%L",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let source = chart_impedance(draft, z0);
        let best = Source::new(source)?.conjugate();
        draft.note('L', Unit::OHM, best.ohms());
        draft.note('w', Unit::NONE, best.ohms() / z0);
        draft.answer(Unit::NONE, best.reflection(z0)?.0);
        draft.slip(&slip::CONJUGATE, source.reflection(z0)?.0);
        draft.slip(&slip::NOT_NORMALISED, best.reflection(1.0)?.0);
        draft.slip(&slip::ADMITTANCE, -best.reflection(z0)?.0);
        Some(())
    },
};

const AVAILABLE_POWER: Kind = Kind {
    name: "available-power",
    title: text("The available power", "有能電力"),
    beyond: false,
    question: text(
        "With nothing connected, a source’s sine wave peaks at %p. Its impedance is $Z_S=%S$. What is the most power that any load can take from it?",
        "$Z_S=%S$ の正弦波電源があり、その開放電圧は波高値で %p です。負荷が取り出せる最大の電力を求めてください。",
    ),
    ask: Ask::Real("$P$", Unit::WATT),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "With the conjugate load, only two equal resistances are left to share the voltage. Is that voltage RMS?",
        "共役整合では、等しい2つの抵抗で電圧を分け合います。与えられた電圧は実効値でしょうか。",
    ),
    steps: &[
        step("Turn the peak into an RMS value.", "波高値を実効値に直します。", r"|V| =\frac{%p}{\sqrt{2}} =%V"),
        step(
            "The conjugate load cancels $X_S$ and gets half of that voltage.",
            "共役な負荷は $X_S$ を打ち消し、その抵抗には電圧の半分がかかります。",
            r"P =\frac{|V|^2}{4R_S} =\frac{(%V)^2}{4×%R} =%a",
        ),
    ],
    figure: "matching/power?v=%V&zs=%S&zl=%Z",
    make: &|draft| {
        let peak = draft.given('p', Unit::VOLT, VOLTS);
        let source = Source::new(draft.impedance('S', RESISTANCES, REACTANCES))?;
        let volts = draft.note('V', Unit::VOLT, peak / std::f64::consts::SQRT_2);
        draft.note('R', Unit::OHM, source.impedance().re);
        draft.note('Z', Unit::OHM, source.conjugate().ohms());
        draft.answer(Unit::WATT, source.available(volts));
        draft.slip(&slip::PEAK, source.available(peak));
        draft.slip(&slip::WHOLE_VOLTAGE, source.available(2.0 * volts));
        draft.slip(&slip::CONJUGATE, source.power(volts, source.impedance().into())?);
        Some(())
    },
};

const TUNE: Kind = Kind {
    name: "tune",
    title: text("Tune an L-section", "L形回路を調整する"),
    beyond: false,
    question: text(
        "Match a load of %Z to a %o source at %f. Tune the two parts until the VSWR is under 1.2.",
        "%f で、%Z の負荷を %o の電源に整合させます。VSWR が 1.2 未満になるように2つの素子を調整してください。",
    ),
    ask: Ask::On(Board::Tuner),
    tolerance: Tolerance::Each(0.05),
    hint: text(
        "The inductor can only move the point along a circle of constant $r$. So first let the capacitor bring it to the circle $r=1$.",
        "コイルは点を等抵抗円に沿ってしか動かせません。まずコンデンサで $r=1$ の円に乗せます。",
    ),
    steps: &[
        step(
            "The ratio of the resistances sets $Q$.",
            "抵抗の比から $Q$ が決まります。",
            r"Q =\sqrt{\frac{%Z}{%o}-1} =%Q",
        ),
        step(
            "The capacitor, with $B=Q/R_L$, brings the resistance down to %o.",
            "$B=Q/R_L$ のコンデンサで、抵抗分を %o まで下げます。",
            r"C =\frac{%Q}{2π×%f×%Z} =%C",
        ),
        step(
            "The inductor, with $X=QR_S$, cancels the reactance that is left.",
            "$X=QR_S$ のコイルで、残ったリアクタンスを打ち消します。",
            r"L =\frac{%Q×%o}{2π×%f} =%L",
        ),
    ],
    figure: "matching/designer?zs=%o&zl=%Z&f=%f&ladder=shunt-c:%C,series-l:%L",
    make: &|draft| {
        let (z0, frequency) = (draft.note('o', Unit::OHM, 50.0), draft.given('f', Unit::HERTZ, FREQUENCIES));
        let ohms = draft.given('Z', Unit::OHM, &[100.0, 120.0, 150.0, 180.0, 200.0, 250.0, 300.0]);
        let (source, load) = (Source::new(Impedance::new(z0, 0.0))?, Impedance::new(ohms, 0.0));
        let solutions = matching::Problem { source, load, frequency, z0, q: 0.0 }.solve(Family::LSection).ok()?;
        let parts = solutions.iter().find_map(|parts| match parts.as_slice() {
            [c, l] if c.kind == matching::Kind::Branch(Placement::Shunt, Part::Capacitor) => Some((c.value, l.value)),
            _ => None,
        })?;
        let answer = Complex::new(draft.note('C', Unit::FARAD, parts.0), draft.note('L', Unit::HENRY, parts.1));
        draft.note('Q', Unit::NONE, TAU * frequency * answer.im / z0);
        draft.answer(Unit::NONE, answer);
        draft.slip(&slip::F_FOR_OMEGA, answer * TAU);
        Some(())
    },
};
