//! Problems on reflection and input impedance.

use physics::reflection::LoadedLine;

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [GAMMA, INPUT_IMPEDANCE, VSWR, RETURN_LOSS, MARK_MINIMUM];

pub(super) const FIND_GAMMA: Step = step(
    "The load sets the reflection.",
    "反射係数は負荷で決まります。",
    r"Γ =\frac{Z_L-Z_0}{Z_L+Z_0} =\frac{(%Z)-%o}{(%Z)+%o} =%g",
);

/// Draws a line `o` and its load `Z`, and names the reflection `g` and its magnitude `m`.
fn loaded_line(draft: &mut Draft) -> Option<LoadedLine> {
    let z0 = reference(draft);
    let resistances = [10.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 75.0, 100.0, 120.0, 150.0, 200.0];
    let load = draft.impedance('Z', &resistances, &[20.0, 25.0, 30.0, 40.0, 50.0, 75.0, 100.0]).reflection(z0)?;
    draft.polar('g', load.0);
    require((0.2..0.75).contains(&draft.note('m', Unit::NONE, load.magnitude())))?;
    Some(LoadedLine { z0, load, length: 0.0, loss: 0.0 })
}

const GAMMA: Kind = Kind {
    name: "reflection-coefficient",
    title: text("The reflection coefficient", "反射係数"),
    beyond: false,
    question: text(
        "A %o line ends in $Z_L=%Z$. What is the reflection coefficient at the load?",
        "特性インピーダンス %o の線路を $Z_L=%Z$ で終端します。負荷での反射係数を求めてください。",
    ),
    ask: Ask::Complex("$Γ$", Unit::NONE),
    tolerance: Tolerance::Within(0.015),
    hint: text(
        "Compare the load with the line: their difference over their sum.",
        "負荷と線路のインピーダンスを比べます。差を和で割ります。",
    ),
    steps: &[FIND_GAMMA, step("As real and imaginary part:", "実部と虚部で書くと次のようになります。", "Γ =%a")],
    figure: "reflection/standing-wave?zl=%Z&z0=%o",
    make: &|draft| {
        let line = loaded_line(draft)?;
        draft.answer(Unit::NONE, line.load.0);
        draft.slip(&slip::GAMMA_SIGN, -line.load.0);
        draft.slip(&slip::NOT_NORMALISED, line.impedance(0.0).reflection(1.0)?.0);
        Some(())
    },
};

const INPUT_IMPEDANCE: Kind = Kind {
    name: "input-impedance",
    title: text("The input impedance", "入力インピーダンス"),
    beyond: false,
    question: text(
        "A lossless %o line, %l long, ends in $Z_L=%Z$. What impedance does the source see?",
        "特性インピーダンス %o、長さ %l の無損失線路を $Z_L=%Z$ で終端します。電源から見たインピーダンスを求めてください。",
    ),
    ask: Ask::Complex(r"$Z_\text{in}$", Unit::OHM),
    tolerance: Tolerance::Share(0.03),
    hint: text(
        "Go by way of $Γ$: find it at the load, turn it for the round trip, and change it back to an impedance.",
        "$Γ$ を経由します。負荷での $Γ$ を求め、往復の分だけ回してから、インピーダンスに戻します。",
    ),
    steps: &[
        FIND_GAMMA,
        step(
            "The round trip delays it by $2βℓ=720°×ℓ/λ=%t$.",
            "往復で位相が $2βℓ=720°×ℓ/λ=%t$ 遅れます。",
            r"Γ(ℓ) =(%g)×e^{-j%t} =%h",
        ),
        step(
            "Change it back to an impedance.",
            "インピーダンスに戻します。",
            r"Z_\text{in} =%o×\frac{1+(%h)}{1-(%h)} =%a",
        ),
    ],
    figure: "reflection/input-impedance?zl=%Z&z0=%o&length=%l",
    make: &|draft| {
        let line = loaded_line(draft)?;
        let length = draft.given('l', Unit::WAVELENGTH, &[0.05, 0.1, 0.125, 0.15, 0.2, 0.3, 0.35, 0.375, 0.4]);
        let zin = line.impedance(length).finite()?;
        draft.note('t', Unit::DEGREE, 720.0 * length);
        draft.polar('h', line.reflection(length).0);
        draft.answer(Unit::OHM, zin);
        draft.slip(&slip::WRONG_WAY, line.impedance(-length).finite()?);
        draft.slip(&slip::ONE_WAY, line.impedance(length / 2.0).finite()?);
        draft
            .slip(&slip::GAMMA_SIGN, LoadedLine { load: Reflection(-line.load.0), ..line }.impedance(length).finite()?);
        draft.slip(&slip::LEFT_NORMALISED, zin / line.z0);
        Some(())
    },
};

const VSWR: Kind = Kind {
    name: "vswr",
    title: text("The standing wave ratio", "電圧定在波比"),
    beyond: false,
    question: text(
        "An antenna of %Z is fed by a %o line. What is the VSWR on the line?",
        "インピーダンス %Z のアンテナに、%o の線路で給電します。線路上の VSWR を求めてください。",
    ),
    ask: Ask::Real("VSWR", Unit::NONE),
    tolerance: Tolerance::Share(0.03),
    hint: text(
        "Find $|Γ|$. The two waves add at a maximum and subtract at a minimum.",
        "まず $|Γ|$ を求めます。2つの波は極大点で足し算に、極小点で引き算になります。",
    ),
    steps: &[
        FIND_GAMMA,
        step(
            "Divide the largest voltage by the smallest.",
            "電圧の最大値を最小値で割ります。",
            r"\text{VSWR} =\frac{1+|Γ|}{1-|Γ|} =\frac{1+%m}{1-%m} =%a",
        ),
    ],
    figure: "reflection/standing-wave?zl=%Z&z0=%o",
    make: &|draft| {
        let load = loaded_line(draft)?.load;
        draft.answer(Unit::NONE, load.vswr()?);
        draft.slip(&slip::GAMMA_FOR_VSWR, load.magnitude());
        draft.slip(&slip::UPSIDE_DOWN, 1.0 / load.vswr()?);
        Some(())
    },
};

const RETURN_LOSS: Kind = Kind {
    name: "return-loss",
    title: text("The return loss", "リターンロス"),
    beyond: false,
    question: text(
        "An amplifier’s input impedance is %Z. What is its return loss against %o?",
        "ある増幅器の入力インピーダンスは %Z です。基準を %o として、リターンロスを求めてください。",
    ),
    ask: Ask::Real("RL", Unit::DB),
    tolerance: Tolerance::Within(0.15),
    hint: text(
        "Find $|Γ|$, which is a ratio of voltages. By how many decibels is the echo weaker?",
        "まず電圧の比である $|Γ|$ を求めます。反射波は入射波より何 dB 弱いでしょうか。",
    ),
    steps: &[
        FIND_GAMMA,
        step(
            "$|Γ|$ is a ratio of amplitudes, and a loss is counted positive.",
            "$|Γ|$ は振幅の比です。損失は正の値で表します。",
            r"\text{RL} =-20\text{log}_{10}|Γ| =-20\text{log}_{10}(%m) =%a",
        ),
    ],
    figure: "reflection/standing-wave?zl=%Z&z0=%o",
    make: &|draft| {
        let load = loaded_line(draft)?.load;
        draft.answer(Unit::DB, load.return_loss());
        draft.slip(&slip::TEN_LOG, load.return_loss() / 2.0);
        draft.slip(&slip::NEPERS, -load.magnitude().ln());
        draft.slip(&slip::LOSS_SIGN, -load.return_loss());
        Some(())
    },
};

const MARK_MINIMUM: Kind = Kind {
    name: "mark-minimum",
    title: text("Find the voltage minimum", "電圧の極小点を探す"),
    beyond: false,
    question: text(
        "A lossless %o line ends in $Z_L=%Z$. Mark the voltage minimum that is nearest to the load.",
        "特性インピーダンス %o の無損失線路を $Z_L=%Z$ で終端します。負荷に最も近い電圧の極小点に印を付けてください。",
    ),
    ask: Ask::On(Board::Ruler(&Ruler {
        from_load: true,
        quantity: (text("$|V|$ for 1\u{a0}V incident", "入射波 1\u{a0}V のときの $|V|$"), Unit::VOLT),
        curve: |values, x| {
            let load = Reflection(values.complex('g'));
            LoadedLine { z0: values.real('o'), load, length: 0.0, loss: 0.0 }.voltage(x).norm()
        },
    })),
    tolerance: Tolerance::MARKED,
    hint: text(
        "At a minimum the two waves are opposed, so $Γ(x)$ has the angle −180°. How far must $Γ$ turn to get there?",
        "極小点では2つの波が逆位相なので、$Γ(x)$ の位相は −180° です。そこまで $Γ$ は何度回るでしょうか。",
    ),
    steps: &[
        FIND_GAMMA,
        step(
            "Toward the source its angle falls by 720° a wavelength. The waves are opposed when it reaches −180°.",
            "電源側へ進むと、位相は1波長あたり 720° 減ります。−180° になったところで2つの波は逆位相です。",
            r"x =\frac{%t+180°}{720°}λ =%a",
        ),
    ],
    figure: "reflection/standing-wave?zl=%Z&z0=%o&length=1&probe=%a",
    make: &|draft| {
        let line = loaded_line(draft)?;
        let x = line.first_minimum()?;
        draft.note('s', Unit::WAVELENGTH, 0.5);
        draft.note('t', Unit::DEGREE, line.load.0.arg().to_degrees());
        draft.answer(Unit::WAVELENGTH, x);
        draft.slip(&slip::GAMMA_SIGN, line.first_maximum()?);
        draft.slip(&slip::WRONG_WAY, 0.5 - x);
        draft.slip(&slip::ONE_WAY, 2.0 * x);
        // With a minimum at the very end of the ruler, its twin at the other end would be as good an answer.
        require((0.03..0.47).contains(&x) && (x - 0.25).abs() > 0.01)
    },
};
