//! The device of an amplifier: typed, simulated or loaded, with a resistor that may stabilise it.

use std::rc::Rc;

use physics::{TwoPort, amplifier::sample_transistor, matching::Placement};

use crate::{
    Spec,
    instruments::common::{Loaded, REFERENCE, as_two_port, bring_within, out_of_span, shelf, two_port_input},
    prelude::*,
    shared::sweep,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Typed,
    Sample,
    File,
}

pub(super) static DEVICE: Param<Origin> = Param::choice(
    "device",
    text("Device", "素子"),
    &[
        ("typed", text("Typed", "値を入力"), Origin::Typed),
        ("fet", text("A made-up FET", "架空の FET"), Origin::Sample),
        ("file", text("A file", "ファイル"), Origin::File),
    ],
);
pub(super) static S11: Param<Complex> = term("s11", "$S_{11}$", (-0.563_815_572_471_545, -0.205_212_085_995_401));
pub(super) static S21: Param<Complex> = term("s21", "$S_{21}$", (1.026_060_429_977_006, 2.819_077_862_357_725));
pub(super) static S12: Param<Complex> = term("s12", "$S_{12}$", (0.038_302_222_155_949, 0.032_139_380_484_327));
pub(super) static S22: Param<Complex> = term("s22", "$S_{22}$", (0.318_198_051_533_946, -0.318_198_051_533_946));
pub(super) static F: Param<f64> = sweep::frequency(2e9).log_slider(0.5e9, 12e9).when(|state| !is_typed(state));
/// Where the resistor is, and whether that is at the output.
pub(super) static RESISTOR: Param<Option<(Placement, bool)>> = Param::choice(
    "resistor",
    text("Resistor", "安定化抵抗"),
    &[
        ("none", text("None", "なし"), None),
        ("series-in", text("In series, at the input", "入力に直列"), Some((Placement::Series, false))),
        ("shunt-in", text("In shunt, at the input", "入力に並列"), Some((Placement::Shunt, false))),
        ("series-out", text("In series, at the output", "出力に直列"), Some((Placement::Series, true))),
        ("shunt-out", text("In shunt, at the output", "出力に並列"), Some((Placement::Shunt, true))),
    ],
);
pub(super) static R: Param<f64> = Param::real("r", text("Its $R$", "抵抗値 $R$"), Unit::OHM, 50.0)
    .log_slider(1.0, 2e3)
    .limits(1e-3, 1e9)
    .when(|state| state.choice(&RESISTOR).is_some());
pub(super) static GS: Param<Complex> =
    Param::complex("gs", text("Source $Γ_S$", "電源側 $Γ_S$"), 0.0, 0.0).without_slider();

/// A device that cannot oscillate, and one that can.
pub(super) const STABLE: Preset =
    Preset::new("Stable", "安定な素子", "device=typed&s11=0.6@-160&s21=3@70&s12=0.05@40&s22=0.45@-45&resistor=none");
pub(super) const UNSTABLE: Preset = Preset::new(
    "May oscillate",
    "発振しうる素子",
    "device=typed&s11=0.8@-60&s21=6@130&s12=0.05@55&s22=0.75@-30&resistor=none",
);

const fn term(name: &'static str, symbol: &'static str, (re, im): (f64, f64)) -> Param<Complex> {
    Param::complex(name, text(symbol, symbol), re, im).without_slider().limits(0.0, 1e3).when(is_typed)
}

pub(super) fn is_typed(state: &State) -> bool {
    state.choice(&DEVICE) == Origin::Typed
}

/// The device's sweep against 50 Ω, unless it is typed; or why there is none, as markup.
pub(super) fn file(state: &State) -> Result<Option<Rc<Loaded>>, String> {
    fn found(state: &State) -> Result<Option<Rc<Loaded>>, String> {
        let lang = state.lang;
        match state.choice(&DEVICE) {
            Origin::Typed => Ok(None),
            Origin::Sample => {
                Ok(sample_transistor().map(|network| Loaded::new(lang.pick("The made-up FET", "架空の FET"), network)))
            }
            Origin::File => {
                let why = lang.pick(
                    "Pick or drop the device’s .s2p file: a link does not carry it.",
                    "素子の .s2p ファイルを選ぶかドロップしてください。リンクにファイルは含まれません。",
                );
                as_two_port(lang, &shelf::input(state).ok_or(why)?).map(Some)
            }
        }
    }
    state.memo(found)
}

/// Its S-matrix at the frequency, without any resistor.
pub(super) fn bare(state: &State) -> Result<TwoPort, String> {
    match file(state)? {
        Some(file) => file.network.two_port_at(state.get(&F)).ok_or_else(|| out_of_span(state.lang, &file)),
        None => Ok(TwoPort { s11: state.get(&S11), s21: state.get(&S21), s12: state.get(&S12), s22: state.get(&S22) }),
    }
}

/// `s` with a resistor of `ohms` at `place`. `None` if that very resistor makes it oscillate.
pub(super) fn with_resistor(s: TwoPort, place: Option<(Placement, bool)>, ohms: f64) -> Option<TwoPort> {
    let Some((placement, is_at_output)) = place else { return Some(s) };
    let part = if placement == Placement::Series { TwoPort::series } else { TwoPort::shunt };
    let resistor = part(Impedance::new(ohms, 0.0), REFERENCE);
    if is_at_output { s.cascade(resistor) } else { resistor.cascade(s) }
}

/// Its S-matrix with the chosen resistor.
pub(super) fn stabilised(state: &State) -> Result<TwoPort, String> {
    let why = state.lang.pick(
        "With this resistor the device oscillates between 50 Ω ports.",
        "この抵抗を付けると、素子は 50 Ω のポートの間で発振します。",
    );
    Ok(with_resistor(bare(state)?, state.choice(&RESISTOR), state.get(&R)).ok_or(why)?)
}

/// The file input, and what there is to say about the file.
pub(super) fn offer(state: &State, report: &mut Report) {
    let lang = state.lang;
    if state.choice(&DEVICE) != Origin::File {
        return;
    }
    report.side.file(two_port_input(
        "file",
        lang.pick("The device (.s2p)", "素子のデータ（.s2p）"),
        true,
        |state, file| {
            bring_within(state, &F, &file);
            state.shelve(file);
        },
    ));
    if let Ok(Some(file)) = file(state) {
        report.side.text(Tone::Aside, &file.label(lang));
        report.notices.extend(file.cautions(lang).into_iter().chain(file.gap_caution(lang, &[state.get(&F)])));
    }
}

/// The route to another of the three figures with the same device, and with these parameters `too`.
pub(super) fn route(state: &State, figure: &str, too: &[&'static Spec]) -> String {
    let own: &[&Spec] =
        if is_typed(state) { &[&S11.spec, &S21.spec, &S12.spec, &S22.spec] } else { &[&DEVICE.spec, &F.spec] };
    state.route(
        &["amplifier/", figure].concat(),
        &own.iter().chain(too).map(|spec| (spec.name, *spec)).collect::<Vec<_>>(),
    )
}
