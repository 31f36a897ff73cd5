//! Exam problems on a track on a board.

use physics::{
    SPEED_OF_LIGHT,
    line::{Line, RealLine},
    planar::Constants,
};

use super::prelude::*;
use crate::kinds::microstrip::{
    FIELDS, FREQUENCIES, OTHER_HEIGHTS, board, capacitances, decibels, lossy_track, quoted, track, width_on, wire,
    wrong_permittivities,
};

pub(super) static EXAMS: [Exam; 3] = [CONSTANTS, TRANSFORMER, LOSS];

/// The line with this impedance whose wave feels this `permittivity`.
fn constants(z0: f64, permittivity: f64) -> Constants {
    let in_air = (SPEED_OF_LIGHT * z0 * permittivity.sqrt()).recip();
    Constants::new(permittivity * in_air, in_air)
}

const CONSTANTS: Exam = Exam {
    name: "exam-track-constants",
    title: text("A track’s constants from its field", "電界から配線の定数を求める"),
    setting: text(
        r"A track %w wide and %l long lies on a board %h thick with $ε_r=%r$. A field solver gives $C=%C$, and $C_\text{air}=%A$ with air in place of the board.",
        r"厚さ %h、$ε_r=%r$ の基板に、幅 %w、長さ %l の配線があります。電界を計算したところ $C=%C$ で、基板を空気に置き換えると $C_\text{air}=%A$ でした。",
    ),
    parts: &[
        Part {
            question: text("Find the effective permittivity.", "実効比誘電率を求めてください。"),
            fields: &[real('e', r"$ε_\text{eff}$", Unit::NONE)],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                "By what factor does the board raise the capacitance?",
                "基板があると、静電容量は何倍になるでしょうか。",
            ),
            solutions: &[&[step(
                "It is the ratio of the capacitances.",
                "2つの静電容量の比です。",
                r"ε_\text{eff} =\frac{%C}{%A} =%e",
            )]],
        },
        Part {
            question: text("Find the inductance per metre.", "単位長さあたりのインダクタンスを求めてください。"),
            fields: &[real('L', "$L$", Unit::HENRIES_PER_METRE)],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                "It is the same in air, where the speed is known.",
                "$L$ は空気中でも同じで、空気中なら波の速さがわかっています。",
            ),
            solutions: &[&[step(
                r"In air, $1/\sqrt{LC_\text{air}}=c$.",
                r"空気中では $1/\sqrt{LC_\text{air}}=c$ です。",
                r"L =\frac{1}{(%c)^2×%A} =%L",
            )]],
        },
        Part {
            question: text("Find the characteristic impedance.", "特性インピーダンスを求めてください。"),
            fields: &[real('Z', "$Z_0$", Unit::OHM)],
            tolerance: Tolerance::CALCULATED,
            hint: text("You now have $L$ and $C$ of the real line.", "実際の線路の $L$ と $C$ がそろいました。"),
            solutions: &[&[step(
                "Take the capacitance with the board.",
                "静電容量には、基板があるときの値を使います。",
                r"Z_0 =\sqrt{\frac{%L}{%C}} =%Z",
            )]],
        },
        Part {
            question: text(
                "How long does a wave take from end to end?",
                "波が配線の端から端まで進む時間を求めてください。",
            ),
            fields: &[real('T', "$τ$", Unit::SECOND)],
            tolerance: Tolerance::CALCULATED,
            hint: text("The speed follows from (a).", "波の速さは (a) から求まります。"),
            solutions: &[&[step(
                r"The speed is $c/\sqrt{ε_\text{eff}}$.",
                r"波の速さは $c/\sqrt{ε_\text{eff}}$ です。",
                r"τ =\frac{%l×\sqrt{%e}}{%c} =%T",
            )]],
        },
    ],
    figure: FIELDS,
    make: |sheet| {
        let track = track(sheet)?;
        let length = sheet.given('l', Unit::METRE, &[0.025, 0.04, 0.06, 0.08, 0.12]);
        let line = capacitances(sheet, track)?;

        let effective = sheet.real(line.permittivity());
        sheet.slip(&slip::ALL_IN_BOARD, track.permittivity);
        sheet.slip(&slip::HALF_IN_BOARD, track.permittivity.midpoint(1.0));
        let l = sheet.real(line.inductance());
        sheet.slip(&slip::L_FROM_BOARD, Constants::new(line.capacitance, line.capacitance).inductance());
        let z0 = |c| Line { r: 0.0, l, g: 0.0, c }.lossless_z0();
        sheet.real(z0(line.capacitance));
        sheet.slip(&slip::BOARD_IGNORED, z0(line.in_air));
        sheet.slip(&slip::NO_ROOT, l / line.capacitance);
        sheet.real(wire(effective, 0.0, length).delay());
        for (mistake, permittivity) in wrong_permittivities(track, effective) {
            sheet.slip(mistake, wire(permittivity, 0.0, length).delay());
        }
        Some(())
    },
};

const TRANSFORMER: Exam = Exam {
    name: "exam-track-transformer",
    title: text("A quarter-wave transformer on a board", "基板上の $λ/4$ 変成器"),
    setting: text(
        r"A track of $λ/4$ is to match a load of %R to %o at %f, on a board %h thick with $ε_r=%r$. A line calculator says that the track with the right impedance is %w wide and has $ε_\text{eff}=%e$. Neglect dispersion and the copper’s thickness.",
        r"厚さ %h、$ε_r=%r$ の基板で、長さ $λ/4$ の配線を使い、%f で %R の負荷を %o に整合させます。必要な特性インピーダンスの配線は、幅が %w で $ε_\text{eff}=%e$ です。分散と銅箔の厚さは無視します。",
    ),
    parts: &[
        Part {
            question: text(
                "What impedance must the track have?",
                "この配線に必要な特性インピーダンスを求めてください。",
            ),
            fields: &[real('Z', "$Z_1$", Unit::OHM)],
            tolerance: Tolerance::CALCULATED,
            hint: text("A quarter wave turns $R$ into $Z_1^2/R$.", "$λ/4$ の線路は、$R$ を $Z_1^2/R$ に変えます。"),
            solutions: &[&[step("Take the geometric mean.", "相乗平均をとります。", r"Z_1 =\sqrt{%R×%o} =%Z")]],
        },
        Part {
            question: text("How long must it be?", "配線の長さを求めてください。"),
            fields: &[real('l', "$ℓ$", Unit::METRE)],
            tolerance: Tolerance::CALCULATED,
            hint: text("Use the wavelength on this track.", "この配線の上での波長を使います。"),
            solutions: &[&[step(
                r"The board shortens the wavelength by a factor of $\sqrt{ε_\text{eff}}$.",
                r"波長は、空気中の $1/\sqrt{ε_\text{eff}}$ 倍になります。",
                r"ℓ =\frac{%c}{4×%f×\sqrt{%e}} =%l",
            )]],
        },
        Part {
            question: text("Find its capacitance per metre.", "この配線の単位長さあたりの静電容量を求めてください。"),
            fields: &[real('C', "$C$", Unit::FARADS_PER_METRE)],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                r"Multiply $Z_1=\sqrt{L/C}$ by the speed $1/\sqrt{LC}$.",
                r"$Z_1=\sqrt{L/C}$ に、波の速さ $1/\sqrt{LC}$ を掛けてみます。",
            ),
            solutions: &[&[step(
                "Impedance times speed is $1/C$.",
                "特性インピーダンスと波の速さの積が $1/C$ です。",
                r"C =\frac{\sqrt{ε_\text{eff}}}{cZ_1} =\frac{\sqrt{%e}}{%c×%Z} =%C",
            )]],
        },
        Part {
            question: text(
                "The design moves to a board of the same material that is %H thick. Find the track’s width and length there.",
                "同じ材料で厚さ %H の基板に作り直します。配線の幅と長さを求めてください。",
            ),
            fields: &[real('W', "$w$", Unit::METRE), real('M', "$ℓ$", Unit::METRE)],
            tolerance: Tolerance::CALCULATED,
            hint: text(
                r"Both $Z_1$ and $ε_\text{eff}$ depend on $w/h$.",
                r"$Z_1$ も $ε_\text{eff}$ も、$w/h$ で決まります。",
            ),
            solutions: &[&[
                step("Keep $w/h$.", "$w/h$ を保ちます。", r"w =%w×\frac{%H}{%h} =%W"),
                step(
                    r"That keeps $ε_\text{eff}$ too, and so the length.",
                    r"すると $ε_\text{eff}$ も変わらないので、長さはそのままです。",
                    "ℓ =%M",
                ),
            ]],
        },
    ],
    figure: "microstrip/track?w=%w&h=%h&er=%r&f=%f&wanted=%Z&thickness=0",
    make: |sheet| {
        let (board, frequency) = (board(sheet), sheet.given('f', Unit::HERTZ, FREQUENCIES));
        let z0 = sheet.note('o', Unit::OHM, 50.0);
        let load = sheet.given('R', Unit::OHM, &[15.0, 20.0, 25.0, 100.0, 120.0, 150.0, 200.0]);
        let height = sheet.given('H', Unit::METRE, OTHER_HEIGHTS);
        let track = board.with_z0((load * z0).sqrt(), 0.0).filter(|track| track.is_in_range())?;
        let track = track.with_width(quoted(sheet, 'w', Unit::METRE, track.width));
        let effective = quoted(sheet, 'e', Unit::NONE, track.at(0.0).permittivity);

        let z1 = sheet.real((load * z0).sqrt());
        sheet.slip(&slip::PLAIN_MEAN, load.midpoint(z0));
        let quarter = |permittivity| wire(permittivity, frequency, 0.0).wavelength() / 4.0;
        let length = sheet.real(quarter(effective));
        for (mistake, permittivity) in wrong_permittivities(track, effective) {
            sheet.slip(mistake, quarter(permittivity));
        }
        sheet.real(constants(z1, effective).capacitance);
        for (mistake, permittivity) in wrong_permittivities(track, effective) {
            sheet.slip(mistake, constants(z1, permittivity).capacitance);
        }
        let width = width_on(track, height)?;
        sheet.reals([width, length]);
        sheet.slips(&slip::WIDTH_KEPT, [track.width, length]);
        sheet.slips(&slip::WIDTH_INVERTED, [track.width * track.height / height, length]);
        sheet.slips(&slip::LENGTH_SCALED, [width, length * height / track.height]);
        Some(())
    },
};

const LOSS: Exam = Exam {
    name: "exam-track-loss",
    title: text("Where a track’s power goes", "配線の損失の内訳"),
    setting: text(
        r"A track of %o is %l long, on a board with $ε_r=%r$ and $\text{tan}δ=%t$. At %f it has $ε_\text{eff}=%e$ and a resistance $R=%R$. With air in place of the board, its capacitance is $C_\text{air}=%A$.",
        r"$ε_r=%r$、$\text{tan}δ=%t$ の基板に、特性インピーダンス %o、長さ %l の配線があります。%f では $ε_\text{eff}=%e$ で、抵抗は $R=%R$ です。基板を空気に置き換えたときの静電容量は $C_\text{air}=%A$ です。",
    ),
    parts: &[
        Part {
            question: text(
                r"$ε_\text{eff}$ is a mean of the board, with the weight $q$, and of air, with the weight $1-q$. Find this filling factor $q$.",
                r"$ε_\text{eff}$ は、基板の比誘電率に $q$、空気の比誘電率に $1-q$ の重みを付けた平均です。この充填率 $q$ を求めてください。",
            ),
            fields: &[real('q', "$q$", Unit::NONE)],
            tolerance: Tolerance::CALCULATED,
            hint: text(r"Solve $ε_\text{eff}=qε_r+(1-q)$.", r"$ε_\text{eff}=qε_r+(1-q)$ を解きます。"),
            solutions: &[&[step(
                "Count both from the 1 of air.",
                "どちらも、空気の 1 からの増加分で比べます。",
                r"q =\frac{%e-1}{%r-1} =%q",
            )]],
        },
        Part {
            question: text(
                r"The part $qε_rC_\text{air}$ of the capacitance lies in the board. Find the conductance per metre.",
                r"静電容量のうち、基板の中の分は $qε_rC_\text{air}$ です。単位長さあたりのコンダクタンスを求めてください。",
            ),
            fields: &[real('G', "$G$", Unit::SIEMENS_PER_METRE)],
            tolerance: WORKED,
            hint: text(
                r"A capacitance $C$ in the board has $G=ωC\text{tan}δ$.",
                r"基板の中の静電容量 $C$ のコンダクタンスは $G=ωC\text{tan}δ$ です。",
            ),
            solutions: &[&[
                step(
                    "The air has no loss, so take the board’s part.",
                    "空気には損失がないので、基板の中の分だけをとります。",
                    r"qε_rC_\text{air} =%q×%r×%A =%B",
                ),
                step(r"Multiply by $ω\text{tan}δ$.", r"$ω\text{tan}δ$ を掛けます。", "G =2π×%f ×%B×%t =%G"),
            ]],
        },
        Part {
            question: text(
                "Find the copper’s loss and the board’s, in dB/m.",
                "導体損と誘電体損を、dB/m で求めてください。",
            ),
            fields: &[real('P', "$α_c$", Unit::DB_PER_METRE), real('Q', "$α_d$", Unit::DB_PER_METRE)],
            tolerance: WORKED,
            hint: text("In nepers, $α≈R/(2Z_0)+GZ_0/2$.", "ネーパ単位では $α≈R/(2Z_0)+GZ_0/2$ です。"),
            solutions: &[&[
                step(
                    "One neper is 8.686\u{a0}dB. The copper:",
                    "1\u{a0}Np は 8.686\u{a0}dB です。まず導体損を求めます。",
                    r"α_c =8.686×\frac{%R}{2×%o} =%P",
                ),
                step("The board:", "次に誘電体損です。", r"α_d =8.686×\frac{%G×%o}{2} =%Q"),
            ]],
        },
        Part {
            question: text(
                "%W enters the track. How much reaches a matched load at its end?",
                "この配線に %W を入れます。終端の整合負荷に届く電力を求めてください。",
            ),
            fields: &[real('X', "$P$", Unit::WATT)],
            tolerance: Tolerance::CALCULATED,
            hint: text("Find the whole track’s loss in decibels first.", "まず、配線全体の損失を dB で求めます。"),
            solutions: &[&[
                step("Both losses grow with the length.", "どちらの損失も長さに比例します。", "(%P+%Q) ×%l =%D"),
                step("Turn that into a ratio of powers.", "これを電力の比に直します。", "P =%W×10^{-%D/10} =%X"),
            ]],
        },
    ],
    figure: "microstrip/track?w=%w&h=%h&er=%r&f=%f&tand=%t",
    make: |sheet| {
        let (track, frequency) = (lossy_track(sheet)?, sheet.given('f', Unit::HERTZ, FREQUENCIES));
        let length = sheet.given('l', Unit::METRE, &[0.1, 0.15, 0.2, 0.3, 0.4]);
        let power = sheet.given('W', Unit::WATT, &[0.01, 0.1, 2.0]);
        let (mode, z0) = (track.at(frequency), sheet.note('o', Unit::OHM, 50.0));
        let effective = quoted(sheet, 'e', Unit::NONE, mode.permittivity);
        let exact = constants(z0, effective);
        let in_air = quoted(sheet, 'A', Unit::FARADS_PER_METRE, exact.in_air);
        let r = quoted(sheet, 'R', Unit::OHMS_PER_METRE, 2.0 * z0 * mode.conductor_loss);
        let line = Line { r, l: exact.inductance(), g: 0.0, c: exact.capacitance };

        let filling = sheet.real((effective - 1.0) / (track.permittivity - 1.0));
        sheet.slip(&slip::AIR_NOT_COUNTED, effective / track.permittivity);
        let leak = |c| RealLine { dc: Line { c, ..line }, skin: 0.0, loss_tangent: track.loss_tangent }.at(frequency).g;
        let in_board = sheet.note('B', Unit::FARADS_PER_METRE, filling * track.permittivity * in_air);
        let line = Line { g: sheet.real(leak(in_board)), ..line };
        sheet.slip(&slip::F_FOR_OMEGA, leak(in_board) / TAU);
        sheet.slip(&slip::LOSSY_AIR, leak(effective * in_air));
        let nepers = [line.conductor_alpha(), line.dielectric_alpha()];
        let [conductor, dielectric] = sheet.reals(nepers.map(decibels));
        sheet.slips(&slip::NEPERS, nepers);
        let loss = sheet.note('D', Unit::DB, (conductor + dielectric) * length);
        sheet.real(power * level::power_ratio(-loss));
        sheet.slip(&slip::TWENTY_LOG, power * level::amplitude_ratio(-loss));
        Some(())
    },
};
