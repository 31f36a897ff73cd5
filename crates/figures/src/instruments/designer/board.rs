//! A design's lines and stubs as tracks on a board.

use physics::{matching::Element, planar::Microstrip};

use super::{design::Design, labels};
use crate::{prelude::*, shared::board};

pub(super) static HEIGHT: Param<f64> =
    board::length("board-h", text("Board’s height", "基板の厚さ"), 1.6e-3).log_slider(0.1e-3, 3.2e-3).in_panel();
pub(super) static PERMITTIVITY: Param<f64> = board::permittivity("board-er").in_panel();
pub(super) static THICKNESS: Param<f64> = board::thickness("board-thickness").in_panel();

/// The width and the length of each, if the design has any.
pub(super) fn offer(state: &State, design: &Design, panel: &mut Panel) {
    let (lang, frequency) = (state.lang, design.frequency());
    let lines: Vec<(usize, &Element)> =
        design.built.elements.iter().enumerate().filter(|own| own.1.kind.is_line() && own.1.enabled).collect();
    if lines.is_empty() {
        return;
    }
    let blank = Microstrip::new(1.0, state.get(&HEIGHT), state.get(&PERMITTIVITY)).made_of(state.get(&THICKNESS), 0.0);
    let tracks: Vec<Option<Microstrip>> = lines.iter().map(|(_, line)| blank.with_z0(line.z0, frequency)).collect();
    let millimetres = |metres: f64| show::quantity(metres * 1e3, Unit::plain("mm"));
    let row = |(&(index, line), track): (&(usize, &Element), &Option<Microstrip>)| {
        Panel::of(|row| {
            row.text(Tone::Plain, &labels::numbered(lang, index, line.kind));
            row.text(
                Tone::Plain,
                &track.map_or_else(
                    || lang.pick("none gives this $Z_0$", "この $Z_0$ は作れません").into(),
                    |own| millimetres(own.width),
                ),
            );
            row.text(
                Tone::Plain,
                &track.map_or_else(
                    || show::UNDEFINED.into(),
                    |own| millimetres(line.value * own.at(frequency).wavelength),
                ),
            );
        })
    };
    panel.fold(lang.pick("As microstrip, in millimetres", "マイクロストリップでの寸法"), false, |panel| {
        for param in [&HEIGHT, &PERMITTIVITY, &THICKNESS] {
            panel.param(state, &param.spec);
        }
        panel.table(
            &[lang.pick("Part", "素子"), lang.pick("Width", "幅"), lang.pick("Length", "長さ")],
            lines.iter().zip(&tracks).map(row).collect(),
        );
        if let Some(caution) = tracks.iter().flatten().find_map(|track| board::caution(lang, *track, frequency)) {
            panel.text(Tone::Plain, &caution);
        }
        panel.text(
            Tone::Aside,
            lang.pick(
                "Junctions, open ends and vias add a little length, which is not counted.",
                "分岐部、開放端、ビアによる長さの増加は含みません。",
            ),
        );
    });
}
