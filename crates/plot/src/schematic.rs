//! Circuit symbols.

use crate::{Ink, Pen, Point, Rect, Scene, pt, samples};

/// The pen of wires and parts.
pub const WIRE: Pen = Ink::Text.pen().width(1.5);

/// A part with two terminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A plain connection: a short.
    Wire,
    /// Two terminals with nothing between them.
    Open,
    /// A zigzag.
    Resistor,
    /// A coil.
    Inductor,
    /// Two plates.
    Capacitor,
    /// A box: any impedance.
    Impedance,
    /// A sinusoidal source.
    Sine,
    /// A source of a step.
    Step,
    /// A source of a pulse.
    Pulse,
}

/// Draws `part` midway between `from` and `to`, with its leads. It shrinks if they are under 36 px apart.
pub fn part(scene: &mut Scene, from: Point, to: Point, part: Part, pen: Pen) {
    let centre = from.toward(to, 0.5);
    let size = ((to - from).length() / 36.0).min(1.0);
    let along = (to - from).unit() * size;
    let at = |x: f64, y: f64| centre + along * x + along.normal() * y;
    let mut stroke =
        |points: &[(f64, f64)]| scene.path(&points.iter().map(|&(x, y)| at(x, y)).collect::<Vec<_>>(), pen);
    let half = match part {
        Part::Wire => 0.0,
        Part::Resistor => {
            stroke(&[(-15., 0.), (-12.5, 5.), (-7.5, -5.), (-2.5, 5.), (2.5, -5.), (7.5, 5.), (12.5, -5.), (15., 0.)]);
            15.0
        }
        Part::Inductor => {
            let turn = |middle: f64| {
                samples(0.0, std::f64::consts::PI, 10).map(move |a| (middle - 4.0 * a.cos(), 6.0 * a.sin()))
            };
            stroke(&[-12.0, -4.0, 4.0, 12.0].into_iter().flat_map(turn).collect::<Vec<_>>());
            16.0
        }
        Part::Capacitor => {
            stroke(&[(-3.0, -9.0), (-3.0, 9.0)]);
            stroke(&[(3.0, -9.0), (3.0, 9.0)]);
            3.0
        }
        Part::Impedance => {
            scene.fill(&[at(-14.0, -6.0), at(14.0, -6.0), at(14.0, 6.0), at(-14.0, 6.0)], Ink::Wash.pen());
            scene.path(&[at(-14.0, -6.0), at(14.0, -6.0), at(14.0, 6.0), at(-14.0, 6.0), at(-14.0, -6.0)], pen);
            14.0
        }
        Part::Open => {
            terminal(scene, from, pen);
            terminal(scene, to, pen);
            return;
        }
        Part::Sine | Part::Step | Part::Pulse => {
            source(scene, centre, size, part, pen);
            12.0
        }
    };
    scene.line(from, at(-half, 0.0), pen);
    scene.line(at(half, 0.0), to, pen);
}

/// A circle with an upright waveform in it.
fn source(scene: &mut Scene, centre: Point, size: f64, part: Part, pen: Pen) {
    let waveform: Vec<Point> = match part {
        Part::Step => vec![pt(-6., 4.), pt(-1., 4.), pt(-1., -4.), pt(6., -4.)],
        Part::Pulse => vec![pt(-7., 4.), pt(-3., 4.), pt(-3., -4.), pt(3., -4.), pt(3., 4.), pt(7., 4.)],
        _ => samples(-1.0, 1.0, 20).map(|x| pt(7.0 * x, 4.0 * (std::f64::consts::PI * x).sin())).collect(),
    };
    scene.ring(centre, 12.0 * size, pen);
    scene.path(&waveform.into_iter().map(|point| centre + point * size).collect::<Vec<_>>(), pen);
}

/// A transmission line: two heavy conductors along the top and bottom of `span`, shaded between.
pub fn line(scene: &mut Scene, span: Rect, pen: Pen) {
    scene.fill(&span.corners(), Ink::Wash.pen());
    scene.line(span.at(0.0, 0.0), span.at(1.0, 0.0), pen.width(3.5));
    scene.line(span.at(0.0, 1.0), span.at(1.0, 1.0), pen.width(3.5));
}

/// The dot where wires join.
pub fn junction(scene: &mut Scene, at: Point, pen: Pen) {
    scene.disc(at, 2.75, pen);
}

/// The small open circle of a port or a free end.
pub fn terminal(scene: &mut Scene, at: Point, pen: Pen) {
    scene.disc(at, 3.25, Ink::Paper.pen());
    scene.ring(at, 3.25, pen);
}

/// The ground symbol, hanging from `at`.
pub fn ground(scene: &mut Scene, at: Point, pen: Pen) {
    for (down, half) in [(0.0, 8.0), (3.5, 5.0), (7.0, 2.0)] {
        scene.line(at + pt(-half, down), at + pt(half, down), pen);
    }
}
