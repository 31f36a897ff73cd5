//! What the reflectometer looks into: a cable to damage at will, one whose fault is hidden, or a file.

use std::rc::Rc;

use physics::{
    network::{Network, Term, linear_sweep},
    touchstone::MAX_PORTS,
    vna::{Cable, Fault, FaultyCable},
};

use super::puzzle;
use crate::{
    instruments::common::{Loaded, SEED, any_format, file_input, next_puzzle},
    prelude::*,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Cable,
    Mystery,
    File,
}

static FAULTS: [(&str, Text, Fault); 8] = [
    ("none", text("None", "なし"), Fault::None),
    ("section", text("Wrong cable spliced in", "異種ケーブルの混在"), Fault::Section),
    ("crushed", text("Dent (shunt C)", "つぶれ（並列 C）"), Fault::Crushed),
    ("frayed", text("Gap in the shield (series L)", "シールドの切れ目（直列 L）"), Fault::Frayed),
    ("corroded", text("Bad joint (series R)", "接触不良（直列 R）"), Fault::Corroded),
    ("wet", text("Water (shunt R)", "浸水（並列 R）"), Fault::Wet),
    ("cut", text("Cut", "断線"), Fault::Cut),
    ("shorted", text("Short", "短絡"), Fault::Shorted),
];

fn is_cable(state: &State) -> bool {
    state.choice(&SOURCE) == Source::Cable
}

fn is_swept(state: &State) -> bool {
    state.choice(&SOURCE) != Source::File
}

fn has_section(state: &State) -> bool {
    is_cable(state) && state.choice(&FAULT) == Fault::Section
}

pub(super) static SOURCE: Param<Source> = Param::choice(
    "source",
    text("Look into", "測定対象"),
    &[
        ("cable", text("A cable", "ケーブル"), Source::Cable),
        ("mystery", text("A hidden fault", "故障探し"), Source::Mystery),
        ("file", text("A file", "ファイル"), Source::File),
    ],
);
pub(super) static FAULT: Param<Fault> =
    Param::choice("fault", text("Fault", "故障"), &FAULTS).starting_at(1).when(is_cable);
pub(super) static DISTANCE: Param<f64> =
    Param::real("distance", text("Distance to the fault", "故障までの距離"), Unit::METRE, 1.2)
        .slider(0.0, 3.0)
        .limits(0.0, 100.0)
        .when(is_cable)
        .rare();
pub(super) static Z: Param<f64> = Param::real("z", text("Its impedance", "区間のインピーダンス"), Unit::OHM, 75.0)
    .slider(20.0, 150.0)
    .limits(1.0, 1e3)
    .when(has_section);
pub(super) static EXTENT: Param<f64> =
    Param::real("extent", text("Length of the section", "継ぎ足し区間の長さ"), Unit::METRE, 0.5)
        .slider(0.0, 1.5)
        .limits(0.0, 100.0)
        .when(has_section)
        .rare();
pub(super) static LENGTH: Param<f64> =
    Param::real("length", text("Length of the cable", "ケーブルの長さ"), Unit::METRE, 3.0)
        .slider(0.0, 6.0)
        .limits(0.0, 100.0)
        .when(is_cable)
        .rare();
pub(super) static LOSS: Param<f64> =
    Param::real("loss", text("Loss at 1\u{a0}GHz", "1 GHz での損失"), Unit::DB_PER_METRE, 0.0)
        .slider(0.0, 2.0)
        .limits(0.0, 10.0)
        .when(is_cable)
        .rare();
pub(super) static END: Param<Impedance> =
    Param::impedance("end", text("Load at its end", "終端の負荷"), 50.0, 0.0).or_open().when(is_cable).rare();
pub(super) static STOP: Param<f64> = Param::real("stop", text("Sweep up to", "掃引の最高周波数"), Unit::HERTZ, 3e9)
    .log_slider(2e8, 1e10)
    .limits(1e6, 5e10)
    .when(is_swept);
pub(super) static POINTS: Param<f64> = Param::real("points", text("Points", "測定点数"), Unit::NONE, 600.0)
    .whole()
    .log_slider(50.0, 2000.0)
    .limits(16.0, 4000.0)
    .when(is_swept)
    .rare();
pub(super) static PORT: Param<f64> = Param::real("port", text("Port", "ポート"), Unit::NONE, 1.0)
    .whole()
    .limits(1.0, MAX_PORTS as f64)
    .when(|state| !is_swept(state) && state.shelved::<Loaded>().is_some_and(|file| file.network.ports() > 1));
pub(super) static GUESS: Param<Fault> =
    Param::choice("guess", text("At the marker there is", "マーカーの位置にあるのは"), &FAULTS).in_panel();

pub(super) fn cable(state: &State) -> Option<FaultyCable> {
    match state.choice(&SOURCE) {
        Source::Cable => Some(FaultyCable {
            cable: Cable { length: state.get(&LENGTH), loss: state.get(&LOSS) },
            fault: state.choice(&FAULT),
            distance: state.get(&DISTANCE),
            section_impedance: state.get(&Z),
            section_length: state.get(&EXTENT),
            end: state.get(&END),
        }),
        Source::Mystery => Some(FaultyCable::mystery(state.get(&SEED) as u64)),
        Source::File => None,
    }
}

/// The sweep to transform.
pub(super) fn sweep(state: &State) -> Option<Rc<Loaded>> {
    if is_swept(state) { state.memo(sweep_cable) } else { state.shelved() }
}

/// A cable is swept on a harmonic grid, as an analyzer in low-pass mode does it.
fn sweep_cable(state: &State) -> Option<Rc<Loaded>> {
    let (cable, stop, points) = (cable(state)?, state.get(&STOP), state.get(&POINTS));
    let sweep = linear_sweep(stop / points, stop, points as usize).filter_map(|f| Some((f, cable.reflection(f)?)));
    Network::from_reflections(FaultyCable::REFERENCE, sweep).map(|network| Loaded::new("", network))
}

pub(super) fn name(fault: Fault) -> Text {
    FAULTS.iter().find(|option| option.2 == fault).unwrap_or(&FAULTS[0]).1
}

/// Whether the reader may see the fault, with the marker at `marker` metres.
pub(super) fn is_revealed(state: &State, cable: FaultyCable, marker: f64) -> bool {
    is_cable(state) || (state.choice(&GUESS) == cable.fault && cable.is_located_at(marker))
}

/// Takes a file, at a port whose reflection it has.
fn accept(state: &mut State, file: Rc<Loaded>) {
    if let Some(first) = file.first_reflection().filter(|_| !file.has(term(state, &file))) {
        state.set(&PORT, (first.to + 1) as f64);
    }
    state.shelve(file);
}

/// The reflection of `sweep` that is looked into.
pub(super) fn term(state: &State, sweep: &Loaded) -> Term {
    let port = (state.get(&PORT) as usize).min(sweep.network.ports()) - 1;
    Term { to: port, from: port }
}

pub(super) fn controls(state: &State, panel: &mut Panel, cable: Option<FaultyCable>, marker: f64) {
    let lang = state.lang;
    let Some(cable) = cable else {
        return panel.file(file_input("file", any_format(lang), true, accept));
    };
    if is_cable(state) {
        return;
    }
    panel.text(Tone::Guide, &puzzle::guidance(lang, cable, state.choice(&GUESS), marker));
    panel.param(state, &GUESS.spec);
    panel.button(Button::new("another", lang.pick("Another cable", "別のケーブル"), |state| {
        next_puzzle(state);
        state.choose(&GUESS, Fault::None);
    }));
}
