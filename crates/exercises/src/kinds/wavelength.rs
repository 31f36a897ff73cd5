//! Problems on why high frequency is different.

use physics::{
    SPEED_OF_LIGHT,
    line::{Probe, Wire},
};

use super::prelude::*;

pub(super) static KINDS: [Kind; 5] = [WAVELENGTH, PHASE_LAG, MARK_LAG, LUMPED_LIMIT, PROBE_NOTCH];

const FREQUENCIES: &[f64] =
    &[27e6, 50e6, 80e6, 100e6, 145e6, 200e6, 315e6, 433e6, 500e6, 920e6, 1e9, 1.5e9, 2.4e9, 5e9];
const CABLES: &[f64] = &[0.66, 0.7, 0.8, 0.85];
const BOARDS: &[f64] = &[0.5, 0.55, 0.6, 0.65];

pub(super) const FIND_SPEED: Step = step("Find the speed of the wave.", "波の速さを求めます。", "c_0 =%v×%K =%c");
const FIND_WAVELENGTH: Step = step(
    "In one period it covers one wavelength.",
    "1周期の間に進む距離が波長です。",
    r"λ =\frac{c_0}{f} =\frac{%c}{%f} =%w",
);

/// Draws a velocity factor `v` for a wire, and names its speed `c`, that of light `K`, and its wavelength `w`.
pub(super) fn wire(draft: &mut Draft, factors: &[f64], frequency: f64, length: f64) -> Wire {
    let wire = Wire { frequency, length, velocity_factor: draft.given('v', Unit::NONE, factors) };
    draft.note('K', Unit::METRES_PER_SECOND, SPEED_OF_LIGHT);
    draft.note('c', Unit::METRES_PER_SECOND, wire.speed());
    draft.note('w', Unit::METRE, wire.wavelength());
    wire
}

fn in_vacuum(wire: Wire) -> Wire {
    Wire { velocity_factor: 1.0, ..wire }
}

const WAVELENGTH: Kind = Kind {
    name: "wavelength",
    title: text("The wavelength in a cable", "ケーブルの中の波長"),
    beyond: false,
    question: text(
        "A signal of %f travels along a cable with a velocity factor of %v. What is its wavelength in the cable?",
        "速度係数 %v のケーブルを %f の信号が伝わります。ケーブルの中での波長を求めてください。",
    ),
    ask: Ask::Real("$λ$", Unit::METRE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "How fast is the wave in this cable, and how far does it get in one period?",
        "このケーブルでの波の速さはいくらでしょうか。その速さで1周期の間にどれだけ進むでしょうか。",
    ),
    steps: &[FIND_SPEED, FIND_WAVELENGTH],
    figure: "wavelength/wire?f=%f&vf=%v&length=%a",
    make: &|draft| {
        let frequency = draft.given('f', Unit::HERTZ, FREQUENCIES);
        let wire = wire(draft, CABLES, frequency, 0.0);
        draft.answer(Unit::METRE, wire.wavelength());
        draft.slip(&slip::VELOCITY_FACTOR, in_vacuum(wire).wavelength());
        draft.slip(&slip::F_FOR_OMEGA, wire.wavelength() / TAU);
        Some(())
    },
};

const PHASE_LAG: Kind = Kind {
    name: "phase-lag",
    title: text("The lag along a track", "配線での位相の遅れ"),
    beyond: false,
    question: text(
        "A track on a circuit board is %l long and has a velocity factor of %v. Nothing comes back from its far end. At %f, by how many degrees does its far end lag the near end?",
        "長さ %l、速度係数 %v の基板配線があり、出口から戻ってくる波はありません。%f では、出口の位相は入口より何度遅れますか。",
    ),
    ask: Ask::Real("$θ$", Unit::DEGREE),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "What fraction of a wavelength is the track? A whole one is 360°.",
        "配線の長さは波長の何倍でしょうか。1波長が 360° にあたります。",
    ),
    steps: &[
        FIND_SPEED,
        FIND_WAVELENGTH,
        step(
            "Each wavelength is 360° of lag.",
            "1波長ごとに 360° 遅れます。",
            r"θ =360°×\frac{ℓ}{λ} =360°×\frac{%l}{%w} =%a",
        ),
    ],
    figure: "wavelength/wire?f=%f&vf=%v&length=%l",
    make: &|draft| {
        let frequency = draft.given('f', Unit::HERTZ, FREQUENCIES);
        let length = draft.given('l', Unit::METRE, &[0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.08, 0.1, 0.15, 0.2]);
        let wire = wire(draft, BOARDS, frequency, length);
        draft.answer(Unit::DEGREE, wire.phase());
        draft.slip(&slip::VELOCITY_FACTOR, in_vacuum(wire).phase());
        draft.slip(&slip::F_FOR_OMEGA, wire.phase() / TAU);
        draft.slip(&slip::RADIANS, wire.phase().to_radians());
        require((10.0..340.0).contains(&wire.phase()))
    },
};

const MARK_LAG: Kind = Kind {
    name: "mark-lag",
    title: text("Find the place that lags", "位相が遅れる場所を探す"),
    beyond: false,
    question: text(
        "A source of %f drives a long cable with a velocity factor of %v, and nothing comes back. Mark the nearest place where the voltage lags the source by %p.",
        "%f の電源が、速度係数 %v の長いケーブルにつながっていて、戻ってくる波はありません。電圧の位相が電源より %p 遅れる、最も近い場所に印を付けてください。",
    ),
    ask: Ask::On(Board::Ruler(&Ruler {
        from_load: false,
        quantity: (text("Lag", "位相の遅れ"), Unit::DEGREE),
        curve: |values, length| Wire { frequency: values.real('f'), length, velocity_factor: values.real('v') }.phase(),
    })),
    tolerance: Tolerance::MARKED,
    hint: text(
        "The lag grows evenly with distance, and reaches 360° after one wavelength.",
        "位相の遅れは距離に比例し、1波長で 360° になります。",
    ),
    steps: &[
        FIND_SPEED,
        FIND_WAVELENGTH,
        step(
            "Take the share of it that gives this lag.",
            "位相の遅れを 360° で割り、波長に掛けます。",
            r"x =\frac{%p}{360°}×%w =%a",
        ),
    ],
    figure: "wavelength/wire?f=%f&vf=%v&length=%a",
    make: &|draft| {
        let frequency = draft.given('f', Unit::HERTZ, FREQUENCIES);
        let turns = draft.given('p', Unit::DEGREE, &[45.0, 60.0, 90.0, 120.0, 180.0, 270.0]) / 360.0;
        let wire = wire(draft, CABLES, frequency, 0.0);
        let x = turns * wire.wavelength();
        draft.answer(Unit::METRE, x);
        draft.slip(&slip::VELOCITY_FACTOR, turns * in_vacuum(wire).wavelength());
        draft.slip(&slip::F_FOR_OMEGA, x / TAU);
        let span = draft.given('s', Unit::METRE, &[0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0]);
        require(x / wire.velocity_factor < span && x > 0.3 * span)
    },
};

const LUMPED_LIMIT: Kind = Kind {
    name: "lumped-limit",
    title: text("Where a wire stops being a wire", "集中定数で扱える限界"),
    beyond: false,
    question: text(
        "A track is %l long and has a velocity factor of %v. Up to what frequency is it shorter than $λ/20$, so that it can pass for a single node?",
        "長さ %l、速度係数 %v の配線があります。この配線が $λ/20$ より短く、1つの節点とみなせる周波数の上限を求めてください。",
    ),
    ask: Ask::Real("$f$", Unit::HERTZ),
    tolerance: Tolerance::CALCULATED,
    hint: text("At the limit, one wavelength is twenty such tracks.", "限界の周波数では、波長が配線の長さの20倍です。"),
    steps: &[
        FIND_SPEED,
        step("At the limit $λ=20ℓ$.", "限界では $λ=20ℓ$ です。", r"f =\frac{c_0}{20ℓ} =\frac{%c}{20×%l} =%a"),
    ],
    figure: "wavelength/wire?f=%a&vf=%v&length=%l",
    make: &|draft| {
        let length =
            draft.given('l', Unit::METRE, &[0.005, 0.01, 0.02, 0.025, 0.03, 0.04, 0.05, 0.08, 0.1, 0.15, 0.25]);
        let wire = wire(draft, BOARDS, 1.0, length);
        let limit = |wire: Wire| 1.0 / (20.0 * wire.delay());
        draft.answer(Unit::HERTZ, limit(wire));
        draft.slip(&slip::VELOCITY_FACTOR, limit(in_vacuum(wire)));
        draft.slip(&slip::F_FOR_OMEGA, limit(wire) * TAU);
        draft.slip(&slip::WHOLE_WAVE, 1.0 / wire.delay());
        Some(())
    },
};

const PROBE_NOTCH: Kind = Kind {
    name: "probe-notch",
    title: text("The probe that shorts the line", "線路を短絡するプローブ"),
    beyond: false,
    question: text(
        "A voltmeter that draws no current touches a line through a lead %l long, with a velocity factor of %v. What is the lowest frequency at which the lead shorts the line?",
        "電流の流れない電圧計を、長さ %l、速度係数 %v のリード線で線路に当てます。リード線が線路を短絡してしまう最も低い周波数を求めてください。",
    ),
    ask: Ask::Real("$f$", Unit::HERTZ),
    tolerance: Tolerance::CALCULATED,
    hint: text(
        "The wave comes back from the open end. When is it half a cycle late?",
        "波は開放端で反射して戻ってきます。半周期遅れて戻るのはどんなときでしょうか。",
    ),
    steps: &[
        FIND_SPEED,
        step(
            "A lead of $λ/4$ returns the wave half a cycle late, which cancels the voltage.",
            "リード線が $λ/4$ のとき、波は半周期遅れて戻り、電圧を打ち消します。",
            r"f =\frac{c_0}{4ℓ} =\frac{%c}{4×%l} =%a",
        ),
    ],
    figure: "wavelength/probe?f=%a&vf=%v&length=%l",
    make: &|draft| {
        let length = draft.given('l', Unit::METRE, &[0.05, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.4, 0.5, 0.6, 1.0]);
        let lead = wire(draft, CABLES, 1.0, length);
        let notch = |lead| Probe { lead, impedance: 50.0, z0: 50.0 }.first_notch();
        draft.answer(Unit::HERTZ, notch(lead));
        draft.slip(&slip::VELOCITY_FACTOR, notch(in_vacuum(lead)));
        draft.slip(&slip::F_FOR_OMEGA, notch(lead) * TAU);
        draft.slip(&slip::HALF_WAVE, notch(lead) * 2.0);
        Some(())
    },
};
