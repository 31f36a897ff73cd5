//! Problems on the distributed line.

use physics::{
    SPEED_OF_LIGHT,
    level::{DB_PER_NEPER, amplitude_db, amplitude_ratio, power_db},
    line::{Approximation, Line},
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [IMPEDANCE, PHASE_CONSTANT, CURRENT, ATTENUATION, MARK_DECAY];

const FREQUENCIES: &[f64] = &[10e6, 20e6, 50e6, 100e6, 150e6, 200e6, 400e6, 500e6, 1e9];

/// Draws the `L` and `C` of a lossless line with a speed that real insulators give.
fn line(draft: &mut Draft) -> Option<Line> {
    let l = draft.given(
        'L',
        Unit::HENRIES_PER_METRE,
        &[200e-9, 250e-9, 280e-9, 300e-9, 350e-9, 380e-9, 400e-9, 500e-9, 600e-9],
    );
    let c =
        draft.given('C', Unit::FARADS_PER_METRE, &[40e-12, 50e-12, 60e-12, 68e-12, 80e-12, 90e-12, 100e-12, 120e-12]);
    Some(Line { r: 0.0, l, g: 0.0, c }).filter(|line| (0.5..0.9).contains(&(line.speed() / SPEED_OF_LIGHT)))
}

/// Names the `L` and `C` of a polyethylene line of impedance `z0`, for the figure.
fn cable(draft: &mut Draft, z0: f64) -> Line {
    let speed = 2e8;
    let l = draft.note('L', Unit::HENRY, z0 / speed);
    Line { r: 0.0, l, g: 0.0, c: draft.note('C', Unit::FARAD, 1.0 / (z0 * speed)) }
}

const IMPEDANCE: Kind = Kind {
    name: "characteristic-impedance",
    title: text("The characteristic impedance", "特性インピーダンス"),
    beyond: false,
    question: text(
        "A lossless line %l long has $L=%L$ and $C=%C$. What is its characteristic impedance?",
        "長さ %l の無損失線路があり、$L=%L$、$C=%C$ です。特性インピーダンスを求めてください。",
    ),
    ask: Ask::Real("$Z_0$", Unit::OHM),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        r"Put $R=G=0$ in $Z_0=\sqrt{Z/Y}$. Does the length appear?",
        r"$Z_0=\sqrt{Z/Y}$ で $R=G=0$ とおきます。式に長さは出てくるでしょうか。",
    ),
    steps: &[step(
        "Without loss $jω$ cancels. The length plays no part.",
        "無損失なら $jω$ が約分されます。線路の長さは関係しません。",
        r"Z_0 =\sqrt{\frac{L}{C}} =\sqrt{\frac{%L}{%C}} =%a",
    )],
    figure: "telegrapher/propagation?r=0&l=%L&g=0&c=%C&length=%l",
    make: &|draft| {
        let z0 = line(draft)?.lossless_z0();
        draft.given('l', Unit::METRE, &[2.0, 3.0, 5.0, 10.0]);
        draft.answer(Unit::OHM, z0);
        draft.slip(&slip::ADMITTANCE, 1.0 / z0);
        draft.slip(&slip::NO_ROOT, z0 * z0);
        // Nanohenries over picofarads, as if the prefixes cancelled.
        draft.slip(&slip::PREFIX, z0 / 1e3f64.sqrt());
        Some(())
    },
};

const PHASE_CONSTANT: Kind = Kind {
    name: "phase-constant",
    title: text("The phase constant", "位相定数"),
    beyond: false,
    question: text(
        "A lossless line has $L=%L$ and $C=%C$. What is its phase constant at %f?",
        "$L=%L$、$C=%C$ の無損失線路があります。%f での位相定数を求めてください。",
    ),
    ask: Ask::Real("$β$", Unit::RADIANS_PER_METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        r"Put $R=G=0$ in $γ=\sqrt{ZY}$, and take the imaginary part.",
        r"$γ=\sqrt{ZY}$ で $R=G=0$ とおき、虚部をとります。",
    ),
    steps: &[
        step("$L$ and $C$ set the speed.", "波の速さは $L$ と $C$ で決まります。", r"c_0 =\frac{1}{\sqrt{%L×%C}} =%c"),
        step(
            r"$β=ω\sqrt{LC}$ is the angle that the wave turns through in one metre.",
            r"$β=ω\sqrt{LC}$ は、1 m 進む間に回る位相です。",
            r"β =\frac{2πf}{c_0} =\frac{2π×%f}{%c} =%a",
        ),
    ],
    figure: "telegrapher/propagation?r=0&l=%L&g=0&c=%C&f=%f",
    make: &|draft| {
        let (line, frequency) = (line(draft)?, draft.given('f', Unit::HERTZ, FREQUENCIES));
        let beta = line.propagation(frequency).beta;
        draft.note('c', Unit::METRES_PER_SECOND, line.speed());
        draft.answer(Unit::RADIANS_PER_METRE, beta);
        draft.slip(&slip::F_FOR_OMEGA, beta / TAU);
        draft.slip(&slip::PREFIX, beta * 1e3f64.sqrt());
        draft.slip(&slip::PREFIX, beta / 1e3f64.sqrt());
        Some(())
    },
};

const CURRENT: Kind = Kind {
    name: "two-wave-current",
    title: text("The current of two waves", "2つの波がつくる電流"),
    beyond: false,
    question: text(
        "At one point of a %o line, the forward wave is %p and the backward wave is %q. Both are RMS, and they are in phase. What is the RMS current there?",
        "特性インピーダンス %o の線路のある点で、前進波が %p、後進波が %q です（どちらも実効値で、同位相）。この点の電流の実効値を求めてください。",
    ),
    ask: Ask::Real("$I$", Unit::AMPERE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "Each wave carries its voltage over $Z_0$, in its own direction of travel.",
        "それぞれの波は、電圧を $Z_0$ で割った電流を、自分の進む向きに運びます。",
    ),
    steps: &[step(
        "The voltages add, but the currents flow opposite ways and subtract.",
        "電圧は足し算ですが、電流は向きが逆なので引き算になります。",
        r"I =\frac{V_1-V_2}{Z_0} =\frac{%p-%q}{%o} =%a",
    )],
    figure: "telegrapher/propagation?r=0&l=%L&g=0&c=%C&forward=%p&backward=%q",
    make: &|draft| {
        let z0 = reference(draft);
        let forward = draft.given('p', Unit::VOLT, &[0.8, 1.0, 1.2, 1.5, 1.8, 2.0]);
        let backward = draft.given('q', Unit::VOLT, &[0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6]);
        let line = physics::reflection::LoadedLine {
            z0,
            load: Reflection((backward / forward).into()),
            length: 0.0,
            loss: 0.0,
        };
        let current = forward * line.current(0.0).re;
        cable(draft, z0);
        draft.answer(Unit::AMPERE, current);
        draft.slip(&slip::CURRENTS_ADDED, forward * line.voltage(0.0).re / z0);
        draft.slip(&slip::PEAK, physics::phasor::peak(current.into()));
        Some(())
    },
};

const ATTENUATION: Kind = Kind {
    name: "attenuation",
    title: text("Loss in decibels", "線路の損失"),
    beyond: false,
    question: text(
        "At %f a low-loss line has $Z_0=%o$, $R=%R$ and $G=%G$. How many decibels does a wave lose in each metre?",
        "ある低損失線路は、%f で $Z_0=%o$、$R=%R$、$G=%G$ です。波は 1\u{a0}m あたり何 dB 減衰しますか。",
    ),
    ask: Ask::Real("$α$", Unit::DB_PER_METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The metal and the insulator each give a term of $α$. Their sum is in nepers per metre.",
        "$α$ は導体の項と誘電体の項の和です。その単位は Np/m です。",
    ),
    steps: &[
        step(
            "Add the loss in the metal and the loss in the insulator.",
            "導体損と誘電体損を足します。",
            r"α ≈\frac{R}{2Z_0}+\frac{GZ_0}{2} =\frac{%R}{2×%o} +\frac{%G×%o}{2} =%n",
        ),
        step("One neper is 8.686\u{a0}dB.", "1\u{a0}Np は 8.686\u{a0}dB です。", "8.686×%n =%a"),
    ],
    figure: "telegrapher/propagation?r=%R&l=%L&g=%G&c=%C&f=%f",
    make: &|draft| {
        let (z0, frequency) = (reference(draft), draft.given('f', Unit::HERTZ, &[200e6, 500e6, 1e9]));
        let r = draft.given('R', Unit::OHMS_PER_METRE, &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0]);
        let g = draft.given('G', Unit::SIEMENS_PER_METRE, &[0.2e-3, 0.4e-3, 0.5e-3, 0.8e-3, 1e-3, 2e-3]);
        let line = Line { r, g, ..cable(draft, z0) };
        let wave = Approximation::RAndG.propagation(line, frequency);
        draft.note('n', Unit::NEPERS_PER_METRE, wave.alpha);
        draft.answer(Unit::DB_PER_METRE, wave.loss());
        draft.slip(&slip::NEPERS, wave.alpha);
        draft.slip(&slip::TEN_LOG, wave.loss() / 2.0);
        draft.slip(&slip::G_DROPPED, line.conductor_alpha() * DB_PER_NEPER);
        Some(())
    },
};

const MARK_DECAY: Kind = Kind {
    name: "mark-decay",
    title: text("Find where the wave has faded", "波が弱まる場所を探す"),
    beyond: false,
    question: text(
        "A wave of 1\u{a0}V enters an endless line that loses %d. Mark the place where it has fallen to %u.",
        "損失が %d の無限に長い線路に、1\u{a0}V の波が入ります。波が %u まで弱まる場所に印を付けてください。",
    ),
    ask: Ask::On(Board::Ruler(&Ruler {
        from_load: false,
        quantity: (text("Amplitude", "振幅"), Unit::VOLT),
        curve: |values, x| amplitude_ratio(-values.real('d') * x),
    })),
    tolerance: Tolerance::MARKED,
    hint: text(
        "Turn the ratio of the voltages into decibels. Every metre takes the same number of them.",
        "電圧の比を dB に直します。dB で測れば、どの 1\u{a0}m でも同じだけ減衰します。",
    ),
    steps: &[
        step("Write the fall in decibels.", "減衰量を dB で表します。", r"20\text{log}_{10}(\frac{1\text{V}}{%u}) =%b"),
        step("Divide by the loss in one metre.", "1\u{a0}m あたりの損失で割ります。", r"x =\frac{%b}{%d} =%a"),
    ],
    figure: "telegrapher/propagation?r=%R&l=%L&g=0&c=%C&f=100M&forward=1&backward=0&length=%a",
    make: &|draft| {
        let loss = draft.given('d', Unit::DB_PER_METRE, &[0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.5]);
        let fall = 1.0 / draft.given('u', Unit::VOLT, &[0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7]);
        let x = draft.note('b', Unit::DB, amplitude_db(fall)) / loss;
        cable(draft, 50.0);
        draft.note('R', Unit::OHM, 2.0 * 50.0 * loss / DB_PER_NEPER);
        draft.answer(Unit::METRE, x);
        draft.slip(&slip::TEN_LOG, power_db(fall) / loss);
        draft.slip(&slip::NEPERS, fall.ln() / loss);
        require(x < 0.95 * draft.given('s', Unit::METRE, &[5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0]))
    },
};
