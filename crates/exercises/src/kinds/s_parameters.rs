//! Problems on S-parameters.

use physics::{TwoPort, level::amplitude_db, network::Waves};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [DECIBELS, OUTPUT_POWER, NET_POWER, PLACE_S11, INPUT_REFLECTION];

/// Draws a passive two-port that favours one direction, with S₁₁, S₂₁, S₁₂ and S₂₂ named `p`, `q`, `r` and `u`.
pub(super) fn isolator(draft: &mut Draft) -> TwoPort {
    let s11 = draft.phasor('p', &[0.05, 0.1, 0.15]);
    let s21 = draft.phasor('q', &[0.5, 0.6, 0.7, 0.75, 0.8]);
    let s12 = draft.phasor('r', &[0.02, 0.04, 0.08, 0.12, 0.2]);
    TwoPort { s11, s21, s12, s22: draft.phasor('u', &[0.05, 0.1, 0.15]) }
}

/// Draws the driven port `i`, names the other `k` and both indices `n`, and turns `s` to face the source.
pub(super) fn drive(draft: &mut Draft, s: TwoPort) -> TwoPort {
    let port = draft.given('i', Unit::NONE, &[1.0, 2.0]);
    let other = draft.note('k', Unit::NONE, 3.0 - port);
    draft.note('n', Unit::NONE, 10.0 * other + port);
    if port == 1.0 { s } else { s.flipped() }
}

pub(super) const WAVES: &str = "s-parameters/waves?s11=%p&s21=%q&s12=%r&s22=%u&drive=%i&gamma-load=0";

const PICK_TERM: Step = step(
    "The wave goes in at port %i and comes out at port %k. The way out is the first index.",
    "波はポート%iから入り、ポート%kから出ます。出るほうが1つ目の添字です。",
    "|S_{%n}| =%m",
);

const DECIBELS: Kind = Kind {
    name: "transmission-db",
    title: text("Transmission in decibels", "透過を dB で表す"),
    beyond: false,
    question: text(
        "Against 50\u{a0}Ω, an isolator has $S_{11}=%p$, $S_{12}=%r$, $S_{21}=%q$ and $S_{22}=%u$. What is its gain from port %i to port %k, in decibels? A loss is a negative gain.",
        "あるアイソレータは、基準 50\u{a0}Ω で $S_{11}=%p$、$S_{12}=%r$、$S_{21}=%q$、$S_{22}=%u$ です。ポート%iからポート%kへの利得は何 dB ですか。損失は負の利得として答えてください。",
    ),
    ask: Ask::Real("$G$", Unit::DB),
    tolerance: Tolerance::Within(0.1),
    hint: text(
        "$S_{mn}$ is the wave out of port $m$ over the wave into port $n$. It is a ratio of amplitudes.",
        "$S_{mn}$ は、ポート $m$ から出る波とポート $n$ に入る波の比で、振幅の比です。",
    ),
    steps: &[PICK_TERM, step("It is a ratio of amplitudes.", "これは振幅の比です。", r"G =20\text{log}_{10}(%m) =%a")],
    figure: WAVES,
    make: &|draft| {
        let s = isolator(draft);
        let s = drive(draft, s);
        let gain = amplitude_db(draft.note('m', Unit::NONE, s.s21.norm()));
        draft.answer(Unit::DB, gain);
        draft.slip(&slip::TRANSPOSED, amplitude_db(s.s12.norm()));
        draft.slip(&slip::TEN_LOG, gain / 2.0);
        draft.slip(&slip::NEPERS, s.s21.norm().ln());
        Some(())
    },
};

const OUTPUT_POWER: Kind = Kind {
    name: "output-power",
    title: text("The power that gets through", "通り抜ける電力"),
    beyond: false,
    question: text(
        "Against 50\u{a0}Ω, a two-port has $S_{11}=%p$, $S_{12}=%r$, $S_{21}=%q$ and $S_{22}=%u$. A wave of %P arrives at port %i. How much power reaches a matched load on port %k?",
        "基準 50\u{a0}Ω で $S_{11}=%p$、$S_{12}=%r$、$S_{21}=%q$、$S_{22}=%u$ の2端子対回路のポート%iに、%P の波が入射します。ポート%kの整合負荷に届く電力を求めてください。",
    ),
    ask: Ask::Real("$P$", Unit::WATT),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "A wave $a$ carries the power $|a|^2$. Which term turns the wave in into the wave out?",
        "波 $a$ が運ぶ電力は $|a|^2$ です。入る波と出る波を結ぶのはどの成分でしょうか。",
    ),
    steps: &[PICK_TERM, step("Power goes as its square.", "電力の比はその2乗です。", "P =%m^2×%P =%a")],
    figure: WAVES,
    make: &|draft| {
        let s = isolator(draft);
        let s = drive(draft, s);
        let power = draft.given('P', Unit::WATT, &[2e-3, 5e-3, 10e-3, 20e-3, 50e-3, 1.0, 2.0, 5.0]);
        let delivered = |s| Some(power * Waves::new(s, Reflection(Complex::ZERO))?.delivered_power());
        draft.answer(Unit::WATT, delivered(s)?);
        draft.slip(&slip::TRANSPOSED, delivered(s.flipped())?);
        let ratio = draft.note('m', Unit::NONE, s.s21.norm());
        draft.slip(&slip::NOT_SQUARED, power * ratio);
        Some(())
    },
};

const NET_POWER: Kind = Kind {
    name: "net-power",
    title: text("The net power into a port", "ポートに入る正味の電力"),
    beyond: false,
    question: text(
        "A wave with a peak voltage of %V travels along a %o line to a one-port with $S_{11}=%p$. How much power does the one-port take?",
        "波高値 %V の波が、%o の線路を通って $S_{11}=%p$ の1ポート回路に入射します。この回路が受け取る電力を求めてください。",
    ),
    ask: Ask::Real("$P$", Unit::WATT),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        r"The net power is $|a|^2-|b|^2$, and $a$ is the RMS voltage over $\sqrt{Z_0}$.",
        r"正味の電力は $|a|^2-|b|^2$ で、$a$ は電圧の実効値を $\sqrt{Z_0}$ で割ったものです。",
    ),
    steps: &[
        step(
            r"The RMS voltage is the peak over $\sqrt{2}$, which gives the incident power.",
            r"波高値を $\sqrt{2}$ で割って実効値にし、入射電力を求めます。",
            r"|a|^2 =\frac{(%V)^2}{2×%o} =%P",
        ),
        step("Take away what returns.", "戻っていく電力を引きます。", "P =|a|^2(1-|S_{11}|^2) =%P×(1-%m^2) =%a"),
    ],
    figure: "s-parameters/waves?s11=%p&s21=0&s12=0&s22=0&gamma-load=0",
    make: &|draft| {
        let (z0, peak) = (reference(draft), draft.given('V', Unit::VOLT, &[0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0]));
        let s11 = Reflection(draft.phasor('p', &[0.2, 0.3, 0.4, 0.5, 0.6, 0.7]));
        let incident = draft.note('P', Unit::WATT, peak * peak / (2.0 * z0));
        let magnitude = draft.note('m', Unit::NONE, s11.magnitude());
        draft.answer(Unit::WATT, incident * s11.absorbed());
        draft.slip(&slip::PEAK, 2.0 * incident * s11.absorbed());
        draft.slip(&slip::NOT_SQUARED, incident * (1.0 - magnitude));
        Some(())
    },
};

const PLACE_S11: Kind = Kind {
    name: "place-s11",
    title: text("$S_{11}$ of a part in series", "直列素子の $S_{11}$"),
    beyond: false,
    question: text(
        "A two-port is just $Z=%Z$ in series between its two %o ports. Mark its $S_{11}$ on the chart.",
        "基準 %o の2つのポートの間に、$Z=%Z$ を直列に入れただけの回路があります。その $S_{11}$ をチャートに示してください。",
    ),
    ask: Ask::On(Board::Chart(&Chart::PLAIN)),
    tolerance: Tolerance::PLOTTED,
    hint: text(
        "$S_{11}$ is $Γ$ at port 1 while port 2 ends in $Z_0$. What impedance does port 1 see then?",
        "$S_{11}$ は、ポート2を $Z_0$ で終端したときのポート1の $Γ$ です。そのときポート1から見えるインピーダンスはいくらでしょうか。",
    ),
    steps: &[
        step(
            "Port 1 sees $Z$ in series with the termination of port 2.",
            "ポート1からは、$Z$ とポート2の終端が直列に見えます。",
            r"z_\text{in} =\frac{%Z}{%o}+1 =%w",
        ),
        step(
            "That point of the chart is $S_{11}$.",
            "チャート上のその点が $S_{11}$ です。",
            r"S_{11} =\frac{(%w)-1}{(%w)+1} =%a",
        ),
    ],
    figure: "s-parameters/waves?s11=%a&s21=%t&s12=%t&s22=%a&gamma-load=0",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let part = draft.impedance('Z', &[0.0, 0.0, 10.0, 25.0, 50.0], &[25.0, 40.0, 50.0, 75.0, 100.0]);
        let s = TwoPort::series(part, z0);
        draft.note('w', Unit::NONE, Reflection(s.s11).impedance(1.0).ohms());
        draft.note('t', Unit::NONE, s.s21);
        draft.answer(Unit::NONE, s.s11);
        draft.slip(&slip::PORT_FORGOTTEN, part.reflection(z0)?.0);
        draft.slip(&slip::GAMMA_SIGN, -s.s11);
        draft.slip(&slip::NOT_NORMALISED, TwoPort::series(part, 1.0).s11);
        Some(())
    },
};

const INPUT_REFLECTION: Kind = Kind {
    name: "input-reflection",
    title: text("The reflection with any load", "任意の負荷での入力反射"),
    beyond: false,
    question: text(
        "Against %o, a two-port has $S_{11}=%p$, $S_{21}=S_{12}=%q$ and $S_{22}=%u$. Port 2 ends in a resistor of %Z. What is the reflection coefficient at port 1?",
        "基準 %o で $S_{11}=%p$、$S_{21}=S_{12}=%q$、$S_{22}=%u$ の回路があります。ポート2を %Z の抵抗で終端したとき、ポート1の反射係数を求めてください。",
    ),
    ask: Ask::Complex(r"$Γ_\text{in}$", Unit::NONE),
    tolerance: Tolerance::Within(0.008),
    hint: text(
        "To $S_{11}$ add the wave that goes through, bounces between the load and port 2, and comes back.",
        "通り抜けた波は、負荷とポート2の間で反射を繰り返してから戻ってきます。それを $S_{11}$ に加えます。",
    ),
    steps: &[
        step("Find the load’s reflection.", "負荷の反射係数を求めます。", r"Γ_L =\frac{%Z-%o}{%Z+%o} =%g"),
        step(
            "Add all its echoes to $S_{11}$.",
            "負荷からの多重反射を $S_{11}$ に加えます。",
            r"Γ_\text{in} =S_{11}+\frac{S_{12}S_{21}Γ_L}{1-S_{22}Γ_L} =%p +\frac{%q^2×(%g)}{1-(%u)×(%g)} =%a",
        ),
    ],
    figure: "s-parameters/waves?s11=%p&s21=%q&s12=%q&s22=%u&gamma-load=%g",
    make: &|draft| {
        let z0 = draft.note('o', Unit::OHM, 50.0);
        let s11 = draft.given('p', Unit::NONE, &[-0.2, -0.1, 0.1, 0.2]).into();
        let s21 = draft.given('q', Unit::NONE, &[0.5, 0.6, 0.7, 0.75]).into();
        let s = TwoPort { s11, s21, s12: s21, s22: draft.given('u', Unit::NONE, &[-0.2, -0.1, 0.1, 0.2]).into() };
        let ohms = draft.given('Z', Unit::OHM, &[10.0, 12.5, 25.0, 30.0, 75.0, 100.0, 150.0, 200.0]);
        let load = draft.note('g', Unit::NONE, Impedance::new(ohms, 0.0).reflection(z0)?.0);
        let input = s.terminated(Reflection(load))?;
        draft.answer(Unit::NONE, input.0);
        draft.slip(&slip::LOAD_IGNORED, s11);
        draft.slip(&slip::GAMMA_SIGN, s.terminated(Reflection(-load))?.0);
        require(input.magnitude() > 0.05)
    },
};
