//! A coaxial cable seen end on, with a handle on each radius.

use physics::phasor::turn;

use super::coax::{A, B, DIELECTRIC, LARGEST_TUBE, THICKEST_WIRE, drag_radius};
use crate::prelude::*;

const COPPER: Pen = Ink::Reflected.pen().alpha(0.55);
/// The drawn thickness of the tube, in pixels.
const WALL: f64 = 9.0;
/// The height of the words under the picture.
const CAPTION: f64 = 46.0;
const ELECTRIC: Pen = Ink::Total.pen().thin().alpha(0.7);
const MAGNETIC: Pen = Ink::Current.pen().thin().dashed();

pub(super) fn draw(state: &State, stage: &mut Stage, area: Rect) {
    let (lang, a, b) = (state.lang, state.get(&A), state.get(&B));
    let picture = Rect { bottom: area.bottom - CAPTION, ..area };
    let (centre, room) = (picture.centre(), picture.square().width() / 2.0 - WALL - 6.0);
    // The picture grows more slowly than the cable, so that thin and thick ones are both easy to handle.
    let outer = room * (b / LARGEST_TUBE).sqrt().clamp(0.3, 1.0);
    let inner = outer * (a / b).min(1.0);
    let dielectric = state.choice(&DIELECTRIC);

    stage.disc(centre, outer + WALL, COPPER);
    stage.disc(centre, outer, Ink::Paper.pen());
    stage.disc(centre, outer, Ink::Incident.pen().alpha(0.08 * (dielectric.permittivity - 1.0)));
    draw_fields(stage, centre, inner, outer);
    stage.disc(centre, inner, Ink::Paper.pen());
    stage.disc(centre, inner, COPPER);
    for radius in [inner, outer, outer + WALL] {
        stage.ring(centre, radius, WIRE.thin());
    }

    let (on_wire, on_tube) = (centre - pt(inner, 0.0), centre + pt(outer, 0.0));
    stage.line(on_wire, on_tube, Ink::Accent.pen().width(1.5));
    stage.disc(centre, 2.0, Ink::Accent.pen());
    stage.handle(on_wire, Ink::Accent, lang.pick("Radius of the wire", "内部導体の半径"), move |state, to| {
        drag_radius(state, &A, b * ((centre.x - to.x) / outer).clamp(0.0, THICKEST_WIRE));
    });
    stage.handle(
        on_tube,
        Ink::Accent,
        lang.pick("Radius of the tube", "外部導体の内半径"),
        move |state, to| {
            drag_radius(state, &B, (b * ((to.x - centre.x).max(0.0) / outer).powi(2)).max(a / THICKEST_WIRE));
        },
    );
    let font = Ink::Accent.font().large().halo();
    stage.text(on_wire - pt(0.0, 20.0), "$a$", font);
    stage.text(on_tube + pt(-14.0, -16.0), "$b$", font);

    write_caption(stage, centre + pt(0.0, outer + WALL + 18.0), [a, b]);
}

/// The radii, and under them the key to the fields.
fn write_caption(scene: &mut Scene, at: Point, radii: [f64; 2]) {
    let lang = scene.lang;
    let [a, b] = radii.map(|radius| show::with_digits(radius * 1e3, Unit::plain("mm"), 3));
    scene.text(at, &fill("$a$ = %1,  $b$ = %2", &[&a, &b]), Ink::Accent.font());
    let key = [(lang.pick("electric field", "電界"), ELECTRIC), (lang.pick("magnetic field", "磁界"), MAGNETIC)];
    let width: f64 = key.iter().map(|(name, pen)| 24.0 + plot::text_width(name, pen.ink().font().small())).sum();
    scene.legend(at + pt(width / 2.0, 22.0), &key);
}

/// Spokes of electric field, and rings of magnetic field with equal flux between them.
fn draw_fields(scene: &mut Scene, centre: Point, inner: f64, outer: f64) {
    for turns in samples(1.0 / 24.0, 23.0 / 24.0, 11) {
        let outward = Point::from(turn(turns));
        scene.arrow(centre + outward * inner, centre + outward * outer, ELECTRIC);
    }
    for share in [0.25, 0.5, 0.75] {
        scene.ring(centre, inner * (outer / inner).powf(share), MAGNETIC);
    }
}
