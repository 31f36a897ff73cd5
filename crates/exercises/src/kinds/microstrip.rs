//! Problems on a track on a board.

use std::f64::consts::E;

use notation::show;
use physics::{
    SPEED_OF_LIGHT,
    level::amplitude_db,
    line::{Line, RealLine, Wire},
    planar::{Constants, Microstrip, Section, Shape},
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [WAVELENGTH, MARK_QUARTER_WAVE, IMPEDANCE, OTHER_BOARD, LOSS];

pub(crate) const FREQUENCIES: &[f64] = &[920e6, 1.2e9, 1.5e9, 2e9, 2.4e9, 3.5e9];
const HEIGHTS: &[f64] = &[0.5e-3, 0.8e-3, 1e-3, 1.6e-3];
/// The narrowest track of an ordinary board. It is not round, so that no drawn width falls on the edge.
const FINEST: f64 = 0.1493e-3;
const TRACK: &str = "microstrip/track?w=%w&h=%h&er=%r&f=%f&thickness=0";
pub(crate) const FIELDS: &str = "microstrip/fields?w=%w&h=%h&er=%r";

/// Names `value` to three digits, as a table would give it. The problem goes on from those.
pub(crate) fn quoted(draft: &mut Draft, name: char, unit: Unit, value: f64) -> f64 {
    draft.note(name, unit, show::round(value, 3))
}

/// Draws a board of height `h` and permittivity `r`, and names the speed of light `c`.
pub(crate) fn board(draft: &mut Draft) -> Microstrip {
    draft.note('c', Unit::METRES_PER_SECOND, SPEED_OF_LIGHT);
    let height = draft.given('h', Unit::METRE, HEIGHTS);
    Microstrip::new(height, height, draft.given('r', Unit::NONE, &[2.2, 3.5, 4.4, 4.4, 9.8]))
}

/// Draws a board with a track of width `w` on it.
pub(crate) fn track(draft: &mut Draft) -> Option<Microstrip> {
    let track = board(draft).with_width(draft.given('w', Unit::METRE, &[0.5e-3, 0.8e-3, 1e-3, 1.5e-3, 2e-3, 3e-3]));
    (0.45..3.9).contains(&(track.width / track.height)).then_some(track)
}

/// Draws a board and its loss tangent `t`, with a track of width `w` and close to 50 Ω in 35 µm of copper.
pub(crate) fn lossy_track(draft: &mut Draft) -> Option<Microstrip> {
    let board = board(draft);
    let tangents: &[f64] = match board.permittivity {
        4.4 => &[0.015, 0.02],
        3.5 => &[0.003, 0.004],
        2.2 => &[0.001],
        _ => return None,
    };
    let track = board.made_of(35e-6, draft.given('t', Unit::NONE, tangents)).with_z0(50.0, 1e9)?;
    Some(track.with_width(quoted(draft, 'w', Unit::METRE, track.width)))
}

/// Names a track's capacitance `C`, and `A` for that in air.
pub(crate) fn capacitances(draft: &mut Draft, track: Microstrip) -> Option<Constants> {
    let exact =
        Section::new(Shape::Microstrip, track.width, track.height, track.height, track.permittivity)?.closed_form();
    let capacitance = quoted(draft, 'C', Unit::FARADS_PER_METRE, exact.capacitance);
    Some(Constants::new(capacitance, quoted(draft, 'A', Unit::FARADS_PER_METRE, exact.in_air)))
}

/// A line whose wave feels this `permittivity`.
pub(crate) fn wire(permittivity: f64, frequency: f64, length: f64) -> Wire {
    Wire { frequency, length, velocity_factor: permittivity.sqrt().recip() }
}

/// Each mistake about the wave's speed, with the permittivity that it amounts to.
pub(crate) fn wrong_permittivities(track: Microstrip, effective: f64) -> [(&'static crate::Mistake, f64); 3] {
    [
        (&slip::ALL_IN_BOARD, track.permittivity),
        (&slip::PERMITTIVITY_ROOT, effective * effective),
        (&slip::BOARD_IGNORED, 1.0),
    ]
}

/// The width that keeps the impedance of `track` on a board of this `height`. `None` if it is too fine to etch.
pub(crate) fn width_on(track: Microstrip, height: f64) -> Option<f64> {
    let other = Microstrip::new(height, height, track.permittivity).with_z0(track.at(0.0).z0, 0.0)?;
    Some(other.width).filter(|width| *width > FINEST)
}

/// Nepers in decibels.
pub(crate) fn decibels(nepers: f64) -> f64 {
    nepers * amplitude_db(E)
}

/// Draws a track and a frequency, and answers with this `share` of the wavelength `l`. ε_eff is `e`.
fn share_of_wavelength(draft: &mut Draft, share: f64) -> Option<f64> {
    let (track, frequency) = (track(draft)?, draft.given('f', Unit::HERTZ, FREQUENCIES));
    let effective = quoted(draft, 'e', Unit::NONE, track.at(frequency).permittivity);
    let length = share * draft.note('l', Unit::METRE, wire(effective, frequency, 0.0).wavelength());
    draft.answer(Unit::METRE, length);
    for (mistake, permittivity) in wrong_permittivities(track, effective) {
        draft.slip(mistake, share * wire(permittivity, frequency, 0.0).wavelength());
    }
    Some(length)
}

const FIND_WAVELENGTH: Step = step(
    r"The board slows the wave by a factor of $\sqrt{ε_\text{eff}}$.",
    r"波の速さは、空気中の $1/\sqrt{ε_\text{eff}}$ 倍になります。",
    r"λ =\frac{c}{f\sqrt{ε_\text{eff}}} =\frac{%c}{%f×\sqrt{%e}} =%l",
);

const WAVELENGTH: Kind = Kind {
    name: "track-wavelength",
    title: text("The wavelength on a track", "配線上の波長"),
    beyond: false,
    question: text(
        r"A track %w wide lies on a board %h thick with $ε_r=%r$. At %f it has $ε_\text{eff}=%e$. What is the wavelength on it?",
        r"厚さ %h、$ε_r=%r$ の基板に、幅 %w の配線があります。%f での実効比誘電率は $ε_\text{eff}=%e$ です。線路上の波長を求めてください。",
    ),
    ask: Ask::Real("$λ$", Unit::METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The field is partly in the board and partly in air. Which permittivity allows for both?",
        "電界は基板の中と空気中にまたがっています。その両方を含んでいるのは、どちらの比誘電率でしょうか。",
    ),
    steps: &[FIND_WAVELENGTH],
    figure: TRACK,
    make: &|draft| share_of_wavelength(draft, 1.0).map(drop),
};

const MARK_QUARTER_WAVE: Kind = Kind {
    name: "mark-quarter-wave",
    title: text("Mark a quarter wave", "$λ/4$ の位置を探す"),
    beyond: false,
    question: text(
        r"A source of %f drives a track with $ε_\text{eff}=%e$, on a board with $ε_r=%r$. Mark the place that is $λ/4$ from the source.",
        r"$ε_r=%r$ の基板に $ε_\text{eff}=%e$ の配線があり、%f の電源がつながっています。電源から $λ/4$ の位置に印を付けてください。",
    ),
    ask: Ask::On(Board::Ruler(&Ruler {
        from_load: false,
        quantity: (text("Lag", "位相の遅れ"), Unit::DEGREE),
        curve: |values, length| wire(values.real('e'), values.real('f'), length).phase(),
    })),
    tolerance: Tolerance::MARKED,
    hint: text(
        "Find the wavelength on the track first. It is shorter than in air.",
        "まず線路上の波長を求めます。空気中の波長より短くなります。",
    ),
    steps: &[
        FIND_WAVELENGTH,
        step(
            "After a quarter of that, the wave lags by 90°.",
            "その 1/4 だけ進むと、位相は 90° 遅れます。",
            r"x =\frac{%l}{4} =%a",
        ),
    ],
    figure: TRACK,
    make: &|draft| {
        let x = share_of_wavelength(draft, 0.25)?;
        let span = draft.given('s', Unit::METRE, &[0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1]);
        require((0.41..0.89).contains(&(x / span)))
    },
};

const IMPEDANCE: Kind = Kind {
    name: "track-impedance",
    title: text("$Z_0$ from two capacitances", "2つの静電容量から $Z_0$ を求める"),
    beyond: false,
    question: text(
        r"A field solver gives $C=%C$ for a track on its board, and $C_\text{air}=%A$ with air in place of the board. What is the track’s characteristic impedance?",
        r"ある配線の電界を計算したところ、基板があるときは $C=%C$、基板を空気に置き換えると $C_\text{air}=%A$ でした。この配線の特性インピーダンスを求めてください。",
    ),
    ask: Ask::Real("$Z_0$", Unit::OHM),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The board does not change $L$, and in air the wave travels at $c$.",
        "基板があっても $L$ は変わりません。また、空気中の波は光速 $c$ で進みます。",
    ),
    steps: &[
        step(
            "The line in air gives the inductance.",
            "空気中の線路からインダクタンスを求めます。",
            r"L =\frac{1}{c^2C_\text{air}} =\frac{1}{(%c)^2×%A} =%L",
        ),
        step(
            "Take the capacitance with the board.",
            "静電容量には、基板があるときの値を使います。",
            r"Z_0 =\sqrt{\frac{%L}{%C}} =%a",
        ),
    ],
    figure: FIELDS,
    make: &|draft| {
        let track = track(draft)?;
        let line = capacitances(draft, track)?;
        draft.note('L', Unit::HENRIES_PER_METRE, line.inductance());
        draft.answer(Unit::OHM, line.z0());
        draft.slip(&slip::L_FROM_BOARD, Constants::new(line.capacitance, line.capacitance).z0());
        draft.slip(&slip::BOARD_IGNORED, Constants::new(line.in_air, line.in_air).z0());
        draft.slip(&slip::NO_ROOT, line.z0().powi(2));
        Some(())
    },
};

pub(crate) const OTHER_HEIGHTS: &[f64] = &[0.2e-3, 0.4e-3, 0.6e-3, 1.2e-3];

const OTHER_BOARD: Kind = Kind {
    name: "track-width",
    title: text("The same track on another board", "基板の厚さを変える"),
    beyond: false,
    question: text(
        "On a board %h thick with $ε_r=%r$, a track of %o is %w wide. How wide must it be on a board of the same material that is %H thick? Neglect the copper’s thickness.",
        "厚さ %h、$ε_r=%r$ の基板では、%o の配線の幅は %w です。同じ材料で厚さ %H の基板では、幅をいくらにすればよいですか。銅箔の厚さは無視します。",
    ),
    ask: Ask::Real("$w$", Unit::METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "Enlarging the whole cross-section changes neither $L$ nor $C$ per metre.",
        "断面全体を拡大しても縮小しても、単位長さあたりの $L$ と $C$ は変わりません。",
    ),
    steps: &[
        step(
            "On one material, $Z_0$ depends on this ratio alone.",
            "材料が同じなら、$Z_0$ はこの比だけで決まります。",
            r"\frac{w}{h} =\frac{%w}{%h} =%u",
        ),
        step("Keep it on the new board.", "新しい基板でも、この比を保ちます。", "w =%u×%H =%a"),
    ],
    figure: "microstrip/track?w=%a&h=%H&er=%r&wanted=%o&f=100M&thickness=0",
    make: &|draft| {
        let track = board(draft).with_z0(reference(draft), 0.0)?;
        let track = track.with_width(quoted(draft, 'w', Unit::METRE, track.width));
        let height = draft.given('H', Unit::METRE, OTHER_HEIGHTS);
        draft.note('u', Unit::NONE, track.width / track.height);
        draft.answer(Unit::METRE, width_on(track, height)?);
        draft.slip(&slip::WIDTH_KEPT, track.width);
        draft.slip(&slip::WIDTH_INVERTED, track.width * track.height / height);
        Some(())
    },
};

/// A line that has these two losses at 1 GHz, in dB/m.
fn line_with_losses(conductor: f64, dielectric: f64) -> RealLine {
    let unit = RealLine { dc: Line { r: 0.0, l: 250e-9, g: 0.0, c: 100e-12 }, skin: 1.0, loss_tangent: 1.0 };
    let at = unit.at(1e9);
    let (skin, loss_tangent) =
        (conductor / decibels(at.conductor_alpha()), dielectric / decibels(at.dielectric_alpha()));
    RealLine { skin, loss_tangent, ..unit }
}

const LOSS: Kind = Kind {
    name: "track-loss",
    title: text("The loss at another frequency", "周波数を変えたときの損失"),
    beyond: false,
    question: text(
        "At %F, a track loses %p in its copper and %q in its board. How much does it lose per metre at %f? Take the loss tangent as constant, and neglect dispersion.",
        "ある配線の損失は、%F で導体損が %p、誘電体損が %q です。%f での単位長さあたりの損失を求めてください。誘電正接は一定とし、分散は無視します。",
    ),
    ask: Ask::Real("$α$", Unit::DB_PER_METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        r"One loss follows the skin effect, and the other $G=ωC\text{tan}δ$. Scale each on its own.",
        r"一方は表皮効果で、もう一方は $G=ωC\text{tan}δ$ で決まります。別々に換算します。",
    ),
    steps: &[
        step(
            r"The copper’s loss grows as $\sqrt{f}$.",
            r"導体損は $\sqrt{f}$ に比例します。",
            r"α_c =%p×\sqrt{\frac{%f}{%F}} =%P",
        ),
        step("The board’s grows as $f$.", "誘電体損は $f$ に比例します。", r"α_d =%q×\frac{%f}{%F} =%Q"),
        step("Add them.", "足し合わせます。", "α =%P+%Q =%a"),
    ],
    figure: "microstrip/track?w=%w&h=%h&er=%r&f=%f&tand=%t",
    make: &|draft| {
        let mode = lossy_track(draft)?.at(draft.note('F', Unit::HERTZ, 1e9));
        let frequency = draft.given('f', Unit::HERTZ, &[2.4e9, 3e9, 3.5e9, 4e9, 5e9, 5.8e9]);
        let conductor = quoted(draft, 'p', Unit::DB_PER_METRE, decibels(mode.conductor_loss));
        let dielectric = quoted(draft, 'q', Unit::DB_PER_METRE, decibels(mode.dielectric_loss));
        let line = line_with_losses(conductor, dielectric).at(frequency);
        let loss = draft.note('P', Unit::DB_PER_METRE, decibels(line.conductor_alpha()))
            + draft.note('Q', Unit::DB_PER_METRE, decibels(line.dielectric_alpha()));
        draft.answer(Unit::DB_PER_METRE, loss);
        draft.slip(&slip::LOSS_AS_F, (conductor + dielectric) * frequency / 1e9);
        draft.slip(&slip::LOSS_AS_ROOT, (conductor + dielectric) * (frequency / 1e9).sqrt());
        Some(())
    },
};
