//! The two scales round the rim: the angle of Γ in degrees inside a ring, and wavelengths toward the source outside it.

use notation::show;
use physics::{Complex, phasor::turn, smith::rim_at};

use super::{Smith, write};
use crate::{Ink, Plot, Point, Scene, text_width};

/// Draws the scales round a rim of `radius` pixels.
pub(super) fn draw(scene: &mut Scene, plane: Plot, radius: f64) {
    let pen = Ink::Axis.pen().thin();
    let off_ring = |direction: Complex, pixels: f64| Point::from(direction * (1.0 + (Smith::RING + pixels) / radius));
    let tick = |scene: &mut Scene, direction: Complex, length: f64| {
        plane.path(scene, &[off_ring(direction, 0.0), off_ring(direction, length)], pen);
    };
    plane.circle(scene, Complex::ZERO, off_ring(Complex::ONE, 0.0).x, pen);

    // In thousandths of a wavelength.
    let (fine, numbered) = match radius {
        ..140.0 => (10, 50),
        ..400.0 => (5, 50),
        _ => (1, 10),
    };
    for step in (0..500).step_by(fine) {
        let wavelengths = f64::from(step) / 1000.0;
        let direction = rim_at(wavelengths);
        tick(scene, direction, if step % numbered == 0 { 6.0 } else { 2.5 + 1.5 * f64::from(step % 10 == 0) });
        if step % numbered == 0 {
            // On the axis the two scales stand side by side, so there the numbers have their units.
            let number = show::number(wavelengths) + if step == 0 { "$λ$" } else { "" };
            let half = text_width(&number, Ink::Text.font().small()) / 2.0;
            let clear = if step == 0 {
                6.0
            } else if direction.im == 0.0 {
                2.0
            } else {
                6.0 * direction.im.abs() + 2.0
            };
            let at = off_ring(direction, 3.0 + clear + half * direction.re.abs());
            write(scene, plane, plane.pixel(at), &number, Ink::Text);
        }
    }

    let (fine, numbered) = if radius < 400.0 { (10, 30) } else { (1, 10) };
    for degrees in (-180..180).step_by(fine).map(|degrees: i32| -degrees) {
        let direction = turn(f64::from(degrees) / 360.0);
        if degrees % numbered == 0 {
            let at = off_ring(direction, -Smith::RING / 2.0);
            let number = show::number(degrees.into()) + if degrees % 180 == 0 { "°" } else { "" };
            write(scene, plane, plane.pixel(at), &number, Ink::Muted);
        }
        // Beside the axis a number is as wide as the gap that it stands in.
        if degrees % numbered != 0 || direction.im.abs() > 0.7 {
            tick(scene, direction, -3.0);
        }
    }
}
