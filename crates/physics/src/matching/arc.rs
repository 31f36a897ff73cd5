//! The path that an element draws on the Smith chart, and the value that brings its end to a point.

use super::{Element, Kind};
use crate::{Complex, Impedance};

/// Points on each circular piece of a path.
const POINTS: u32 = 48;
/// Values tried in each round of tuning, and the rounds that close in on the best.
const TRIES: u32 = 120;
const ROUNDS: usize = 3;

/// The unbroken path of Γ, against `reference`, from `load` to the impedance seen through `element` at the design
/// frequency `hertz`.
///
/// A branch adds a growing part of its whole immittance. For a stub that is not the path of a growing length, which
/// would start with a jump to the short or the open. A line draws at most one whole turn before its last part.
pub fn arc(element: Element, load: Impedance, hertz: f64, reference: f64) -> Vec<Complex> {
    let through = |element: Element| element.apply(load, hertz, hertz).0;
    let stops: Vec<Impedance> = match element.kind {
        _ if !element.enabled => vec![load],
        Kind::Branch(placement, part) => {
            let added = placement.immittance(element.part_impedance(part, hertz, hertz));
            let unit = placement.immittance(Impedance::new(0.0, reference));
            let half = if added.is_finite() { added / 2.0 } else { unit };
            vec![load, placement.impedance(placement.immittance(load) + half), through(element)]
        }
        Kind::Transformer => vec![load, through(Element { value: element.value.sqrt(), ..element }), through(element)],
        Kind::Line => {
            let length = if element.value > 1.0 { 0.5 + element.value % 0.5 } else { element.value };
            (0..=8).map(|step| through(Element { value: length * f64::from(step) / 8.0, ..element })).collect()
        }
    };
    let stops: Vec<Complex> = stops.iter().filter_map(|z| z.reflection(reference)).map(|gamma| gamma.0).collect();
    let mut path: Vec<Complex> = stops.first().copied().into_iter().collect();
    for piece in stops.windows(3).step_by(2) {
        path.extend(circular(piece[0], piece[1], piece[2]));
    }
    path
}

/// Evenly spaced points after `start` on the circle, or straight line, that runs through `via` to `end`.
fn circular(start: Complex, via: Complex, end: Complex) -> impl Iterator<Item = Complex> {
    // By the inscribed angle theorem the two chords meet at half the angle through which the arc turns.
    let bend = (end - via) * (via - start).conj();
    let half_turn = bend.arg();
    let straight = bend.norm() < 1e-20 || half_turn.sin().abs() < 1e-9;
    (1..=POINTS).map(move |step| {
        let s = f64::from(step) / f64::from(POINTS);
        let reach = if straight {
            s.into()
        } else {
            Complex::from_polar((s * half_turn).sin() / half_turn.sin(), (s - 1.0) * half_turn)
        };
        start + (end - start) * reach
    })
}

/// The value of `element` that brings the end of its [`arc`] nearest to `target`.
///
/// A line changes by at most a quarter wavelength, so that dragging round and round winds it up. A stub stays
/// within its present half wavelength.
pub fn tune(element: Element, load: Impedance, hertz: f64, reference: f64, target: Complex) -> f64 {
    let is_length = element.kind.is_line();
    let typical = Element::typical(element.kind, hertz, reference).value;
    let value = |at: f64| if is_length { at } else { typical * 10f64.powf(at) };
    let miss = |at| {
        let end = Element { value: value(at), ..element }.apply(load, hertz, hertz).0;
        end.reflection(reference).map_or(f64::INFINITY, |gamma| (gamma.0 - target).norm_sqr())
    };
    let whole_turns = (element.value - element.value % 0.5).min(Element::LONGEST - 0.5);
    let (mut low, mut high) = match element.kind {
        Kind::Line => ((element.value - 0.25).max(0.0), (element.value + 0.25).min(Element::LONGEST)),
        _ if is_length => (whole_turns, whole_turns + 0.5),
        _ => (-3.0, 3.0),
    };
    for _ in 0..ROUNDS {
        let step = (high - low) / f64::from(TRIES);
        let tries = (0..=TRIES).map(|index| low + step * f64::from(index)).map(|at| (at, miss(at)));
        let best = tries.fold((low, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best }).0;
        (low, high) = ((best - step).max(low), (best + step).min(high));
    }
    value(low.midpoint(high))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{
        matching::{
            Part, Placement,
            testing::{HERTZ, element, impedances},
        },
        testing::assert_near,
    };

    fn gamma(z: Impedance) -> Complex {
        z.reflection(50.0).unwrap().0
    }

    fn assert_unbroken(element: Element, load: Impedance) {
        let path = arc(element, load, HERTZ, 50.0);
        assert_near(path[0], gamma(load), 1e-9);
        assert_near(*path.last().unwrap(), gamma(element.apply(load, HERTZ, HERTZ).0), 1e-9);
        assert!(path.windows(2).all(|pair| (pair[1] - pair[0]).norm() < 0.14), "{element:?} jumps");
        assert!(path.iter().all(|point| point.norm() < 1.0 + 1e-6), "{element:?} leaves the chart");
    }

    #[test]
    fn stubs_are_unbroken_at_and_beside_their_poles() {
        for placement in [Placement::Series, Placement::Shunt] {
            for part in [Part::OpenStub, Part::ShortedStub] {
                for length in [0.0, 1e-6, 0.249_999, 0.25, 0.250_001, 0.5, 0.7] {
                    for load in [Impedance::new(20.0, 35.0), Impedance::OPEN, Impedance::SHORT] {
                        assert_unbroken(Element::new(Kind::Branch(placement, part), length), load);
                    }
                }
            }
        }
    }

    #[test]
    fn a_shunt_stub_keeps_to_its_conductance_circle() {
        let stub = Element::new(Kind::Branch(Placement::Shunt, Part::ShortedStub), 0.1);
        for point in arc(stub, Impedance::new(50.0, 0.0), HERTZ, 50.0) {
            assert_near((point + 0.5).norm(), 0.5, 1e-12);
            assert!(point.im >= 0.0, "a short shorted stub is inductive");
        }
    }

    #[test]
    fn a_line_turns_clockwise_at_a_constant_radius() {
        let path = arc(Element::new(Kind::Line, 0.4), Impedance::new(150.0, 0.0), HERTZ, 50.0);
        let turned: f64 = path.windows(2).map(|pair| (pair[1] / pair[0]).arg()).sum();
        assert_near(turned.to_degrees(), -288.0, 1e-9);
        assert!(path.iter().all(|point| (point.norm() - 0.5).abs() < 1e-12));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn every_arc_joins_its_ends_inside_the_chart(element in element(), load in impedances()) {
            assert_unbroken(element, load);
        }

        #[test]
        fn tuning_reaches_a_point_on_the_arc(element in element(), r in 10.0..200.0, x in -100.0..100.0, by in 0.9..1.0) {
            let load = Impedance::new(r, x);
            let end = |value| gamma(Element { value, ..element }.apply(load, HERTZ, HERTZ).0);
            let target = end(element.value * by);
            assert_near(end(tune(element, load, HERTZ, 50.0, target)), target, 1e-3);
        }
    }
}
