//! The three errors of one port, as paths through a box between a perfect analyzer and the device.

use crate::prelude::*;

pub(super) fn draw(scene: &mut Scene) {
    let (lang, font) = (scene.lang, Ink::Muted.font());
    let whole = Rect::around(scene.area().centre() + pt(0.0, 10.0), scene.area().width().min(520.0) - 12.0, 140.0);
    let column = |from, to| Rect { left: whole.at(from, 0.0).x, right: whole.at(to, 0.0).x, ..whole };
    let (errors, device) = (column(0.22, 0.76), column(0.85, 1.0));
    let names = [
        (lang.pick("receivers", "受信機"), column(0.0, 0.2)),
        (lang.pick("error box", "誤差回路"), errors),
        (lang.pick("device", "被測定物"), Rect { left: device.left - 10.0, ..device }),
    ];
    for (name, area) in names {
        scene.text(area.at(0.5, 0.0) - pt(0.0, 14.0), name, font);
    }
    for area in [errors, device] {
        scene.block(area, Ink::Wash.pen(), Ink::Axis.pen().thin());
    }

    let (out, back) = (|across| whole.at(across, 0.16), |across| whole.at(across, 0.8));
    let (going, coming) = (Ink::Incident.pen(), Ink::Reflected.pen());
    scene.text(out(0.0), "$1$", Ink::Incident.font().large().left());
    scene.text(back(0.0), "$M$", Ink::Reflected.font().large().left());
    for (from, to) in [(0.07, 0.5), (0.5, 0.9)] {
        scene.arrow(out(from), out(to), going);
    }
    for (from, to) in [(0.9, 0.47), (0.5, 0.07)] {
        scene.arrow(back(from), back(to), coming);
    }
    scene.text(back(0.49) + pt(0.0, 15.0), "$E_R$", Ink::Extra.font().large());
    let turns = [
        (out(0.28), back(0.28), "$E_D$", Ink::Extra, 1.0),
        (back(0.7), out(0.7), "$E_S$", Ink::Extra, -1.0),
        (out(0.9), back(0.9), "$Γ$", Ink::Accent, 1.0),
    ];
    for (from, to, name, ink, side) in turns {
        scene.arrow(from, to, ink.pen());
        schematic::junction(scene, from, ink.pen());
        scene.text(from.toward(to, 0.5) + pt(side * 16.0, 0.0), name, ink.font().large());
    }
}
