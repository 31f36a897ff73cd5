//! Problems on the Smith chart.

use physics::{
    matching::{Part, Placement},
    smith::{Addition, normalised},
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [PLACE_LOAD, READ_CHART, WALK, ADMITTANCE, SHUNT_CAPACITOR];

const NORMALISE: Step = step("Normalise the load.", "負荷を正規化します。", r"z =\frac{Z_L}{Z_0} =\frac{%Z}{%o} =%z");

const PLACE_LOAD: Kind = Kind {
    name: "place-load",
    title: text("Put a load on the chart", "負荷をチャートに置く"),
    beyond: false,
    question: text(
        "Put the load $Z_L=%Z$ on this chart, whose reference is %o.",
        "基準が %o のこのチャートに、負荷 $Z_L=%Z$ を置いてください。",
    ),
    ask: Ask::On(Board::Chart(&Chart::PLAIN)),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "Divide by $Z_0$. Find the circle of that $r$, and follow it to the arc of that $x$.",
        "$Z_0$ で割ってから、その $r$ の円をたどり、その $x$ の円弧との交点を探します。",
    ),
    steps: &[
        NORMALISE,
        step(
            "The circle of this $r$ meets the arc of this $x$ at the point $Γ$.",
            "この $r$ の円と $x$ の円弧の交点が答えです。その座標が $Γ$ です。",
            r"Γ =\frac{(%z)-1}{(%z)+1} =%a",
        ),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=%o",
    make: &|draft| {
        let z0 = reference(draft);
        let load = chart_impedance(draft, z0);
        let gamma = load.reflection(z0)?.0;
        draft.answer(Unit::NONE, gamma);
        draft.slip(&slip::NOT_NORMALISED, load.reflection(1.0)?.0);
        draft.slip(&slip::ADMITTANCE, -gamma);
        draft.slip(&slip::REACTANCE_SIGN, gamma.conj());
        Some(())
    },
};

const READ_CHART: Kind = Kind {
    name: "read-chart",
    title: text("From a point to an impedance", "点からインピーダンスを読む"),
    beyond: false,
    question: text(
        "On a chart whose reference is %o, a load lies at $Γ=%g$. What is its impedance in ohms?",
        "基準が %o のチャートで、負荷が $Γ=%g$ の位置にあります。負荷のインピーダンスは何 Ω ですか。",
    ),
    ask: Ask::Complex("$Z_L$", Unit::OHM),
    tolerance: Tolerance::Share(0.04),
    hint: text(
        "Read $z$ from a chart, or use $z=(1+Γ)/(1-Γ)$. Then undo the normalising.",
        "チャートから $z$ を読むか、$z=(1+Γ)/(1-Γ)$ を使います。最後に正規化を元に戻します。",
    ),
    steps: &[
        step("Find the normalised impedance.", "正規化インピーダンスを求めます。", r"z =\frac{1+(%g)}{1-(%g)} =%z"),
        step("Multiply by the reference.", "基準インピーダンスを掛けます。", "Z_L =%o×(%z) =%a"),
    ],
    figure: "smith-chart/chart?zl=%a&z0=%o",
    make: &|draft| {
        let (z0, gamma) = (reference(draft), draft.phasor('g', &[0.2, 0.3, 0.4, 0.5, 0.6, 0.7]));
        let ohms = |gamma, z0| Reflection(gamma).impedance(z0).ohms();
        draft.note('z', Unit::NONE, ohms(gamma, 1.0));
        draft.answer(Unit::OHM, ohms(gamma, z0));
        draft.slip(&slip::LEFT_NORMALISED, ohms(gamma, 1.0));
        draft.slip(&slip::ADMITTANCE, ohms(-gamma, z0));
        draft.slip(&slip::REACTANCE_SIGN, ohms(gamma.conj(), z0));
        Some(())
    },
};

const WALK: Kind = Kind {
    name: "walk",
    title: text("Walk toward the source", "電源側へ進む"),
    beyond: false,
    question: text(
        "The dot is the load $z=%z$ at the end of a lossless line. Mark the impedance %l from it toward the source. The ticks are 45° apart.",
        "図の点は、無損失線路の終端にある負荷 $z=%z$ です。そこから電源側へ %l 進んだ位置のインピーダンスに印を付けてください。円の目盛は 45° 間隔です。",
    ),
    ask: Ask::On(Board::Chart(&Chart {
        grid: Grid::Impedance,
        dial: true,
        path: |values, load| {
            plot::samples(0.0, values.real('l'), 60).map(|x| Reflection(load).toward_source(x, 0.0).0).collect()
        },
    })),
    tolerance: Tolerance::Within(0.07),
    hint: text(
        "The distance from the centre stays the same. Half a wavelength is one whole turn.",
        "中心からの距離は変わりません。半波長でちょうど1周します。",
    ),
    steps: &[
        step("Find the angle of the round trip.", "往復で回る角度を求めます。", r"2βℓ =720°×\frac{%l}{λ} =%t"),
        step(
            "Turn the load clockwise about the centre by that angle.",
            "中心のまわりに、その角度だけ時計回りに回します。",
            "Γ(ℓ) =(%g)×e^{-j%t} =%h",
        ),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=%o&length=%l",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let load = chart_impedance(draft, z0).reflection(z0)?;
        let length = draft.given('l', Unit::WAVELENGTH, &[1.0 / 16.0, 0.125, 3.0 / 16.0, 5.0 / 16.0, 0.375]);
        let after = |length| load.toward_source(length, 0.0).0;
        draft.polar('g', load.0);
        draft.polar('h', after(length));
        draft.note('t', Unit::DEGREE, 720.0 * length);
        draft.answer(Unit::NONE, after(length));
        draft.slip(&slip::WRONG_WAY, after(-length));
        draft.slip(&slip::ONE_WAY, after(length / 2.0));
        require(load.magnitude() < 0.75)
    },
};

const ADMITTANCE: Kind = Kind {
    name: "admittance",
    title: text("The normalised admittance", "正規化アドミタンス"),
    beyond: false,
    question: text(
        "What is the normalised admittance of $Z_L=%Z$ on a chart whose reference is %o?",
        "基準を %o として、$Z_L=%Z$ の正規化アドミタンスを求めてください。",
    ),
    ask: Ask::Complex("$y$", Unit::NONE),
    tolerance: Tolerance::Share(0.04),
    hint: text(
        "$y=1/z$. On the chart, leave the point where it is and read it on the admittance grid.",
        "$y=1/z$ です。チャートでは、点を動かさずに、アドミタンスの目盛で読みます。",
    ),
    steps: &[
        NORMALISE,
        step(
            "Take the reciprocal. The imaginary part changes sign.",
            "逆数をとります。虚部の符号は反転します。",
            r"y =\frac{1}{%z} =%a",
        ),
    ],
    figure: "smith-chart/chart?zl=%Z&z0=%o&grid=y",
    make: &|draft| {
        let z0 = reference(draft);
        let load = chart_impedance(draft, z0);
        let (z, y) = (normalised(load, z0).ohms(), normalised(load, z0).admittance());
        draft.answer(Unit::NONE, y);
        draft.slip(&slip::ADMITTANCE, z);
        draft.slip(&slip::NOT_NORMALISED, load.admittance());
        draft.slip(&slip::REACTANCE_SIGN, y.conj());
        draft.slip(&slip::PARTS_INVERTED, Complex::new(1.0 / z.re, -1.0 / z.im));
        Some(())
    },
};

const fn shunt(part: Part, amount: f64) -> Addition {
    Addition { placement: Placement::Shunt, part, amount }
}

const SHUNT_CAPACITOR: Kind = Kind {
    name: "shunt-capacitor",
    title: text("Add a capacitor in parallel", "コンデンサを並列に加える"),
    beyond: false,
    question: text(
        "The dot is a load with $y=%y$ on a %o chart. A capacitor of %C goes across it, at %f. Mark where the load moves to.",
        "図の点は、基準 %o のチャート上の負荷 $y=%y$ です。%f で、この負荷に %C のコンデンサを並列につなぎます。移動先に印を付けてください。",
    ),
    ask: Ask::On(Board::Chart(&Chart {
        grid: Grid::Admittance,
        dial: false,
        path: |values, load| shunt(Part::Capacitor, values.real('b')).path(Reflection(load).impedance(1.0)),
    })),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "In parallel, admittances add. The capacitor brings $b=ωCZ_0$ and leaves $g$ alone.",
        "並列ではアドミタンスを足します。コンデンサは $b=ωCZ_0$ を加え、$g$ は変えません。",
    ),
    steps: &[
        step(
            "Normalise the capacitor’s susceptance.",
            "コンデンサのサセプタンスを正規化します。",
            "b =2π×%f ×%C×%o =%b",
        ),
        step(
            "Add it. The point slides clockwise along its circle of constant $g$.",
            "これを足します。点は等コンダクタンス円に沿って時計回りに動きます。",
            "y+jb =(%y)+j%b =%w",
        ),
    ],
    figure: "smith-chart/admittance?zl=%Z&element=shunt-c&amount=%b&f=%f",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let y = Complex::new(draft.pick(&[0.2, 0.5, 1.0]), draft.pick(&[-2.0, -1.0, -0.5, -0.2, 0.0, 0.2]));
        let frequency = draft.given('f', Unit::HERTZ, &[100e6, 200e6, 400e6, 500e6, 800e6, 1e9, 2e9]);
        let farads = draft.given('C', Unit::FARAD, &[1e-12, 2e-12, 3.3e-12, 4.7e-12, 6.8e-12, 10e-12, 15e-12, 22e-12]);
        let b = draft.note('b', Unit::NONE, farads / shunt(Part::Capacitor, 1.0).value(frequency, z0));
        let load = Impedance::from_admittance(draft.note('y', Unit::NONE, y));
        let after = |addition: Addition| Some(addition.apply(load).reflection(1.0)?.0);
        draft.note('Z', Unit::OHM, load.ohms() * z0);
        draft.note('w', Unit::NONE, shunt(Part::Capacitor, b).apply(load).admittance());
        draft.polar('g', load.reflection(1.0)?.0);
        draft.answer(Unit::NONE, after(shunt(Part::Capacitor, b))?);
        draft.slip(&slip::REACTANCE_SIGN, after(shunt(Part::Inductor, b))?);
        draft.slip(&slip::F_FOR_OMEGA, after(shunt(Part::Capacitor, b / TAU))?);
        let in_series = Addition { placement: Placement::Series, part: Part::Capacitor, amount: 1.0 / b };
        draft.slip(&slip::ADMITTANCE, after(in_series)?);
        require((0.4..2.2).contains(&b))
    },
};
