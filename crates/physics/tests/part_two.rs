//! Planar lines, cascades and amplifiers, against closed forms, seeded properties and scikit-rf.
//! `scripts/reference/part_two.py` writes its values.
#![cfg(test)]

use serde_json::Value;
use telegrapher_physics::{
    Complex, Impedance, Reflection, TwoPort,
    amplifier::{Amplifier, sample_transistor},
    cascade::{Fixture, FlowGraph, Ripple, deembed},
    level::{power_db, power_ratio},
    network::Noise,
    planar::{Microstrip, Section, Shape},
    random::Random,
};

fn reference(name: &str) -> Value {
    serde_json::from_str::<Value>(include_str!("reference/part-two.json")).unwrap()[name].take()
}

fn complex(pair: &Value) -> Complex {
    Complex::new(pair[0].as_f64().unwrap(), pair[1].as_f64().unwrap())
}

fn two_port(terms: &Value) -> TwoPort {
    TwoPort { s11: complex(&terms[0]), s21: complex(&terms[1]), s12: complex(&terms[2]), s22: complex(&terms[3]) }
}

fn polar(size: f64, degrees: f64) -> Complex {
    Complex::from_polar(size, degrees.to_radians())
}

fn any(random: &mut Random, least: f64, most: f64) -> Complex {
    polar(random.between(least, most), random.between(-180.0, 180.0))
}

fn any_device(random: &mut Random) -> TwoPort {
    TwoPort {
        s11: any(random, 0.0, 0.95),
        s21: any(random, 0.3, 6.0),
        s12: any(random, 0.01, 0.3),
        s22: any(random, 0.0, 0.95),
    }
}

fn distance(a: TwoPort, b: TwoPort) -> f64 {
    [a.s11 - b.s11, a.s21 - b.s21, a.s12 - b.s12, a.s22 - b.s22].iter().map(|term| term.norm()).sum()
}

#[track_caller]
fn assert_share(actual: f64, expected: f64, share: f64) {
    assert!((actual - expected).abs() <= share * expected.abs(), "{actual} is not {expected}");
}

#[test]
fn microstrip_agrees_with_scikit_rf_over_the_range_of_its_model() {
    let rows: Vec<[f64; 8]> = serde_json::from_value(reference("microstrip")).unwrap();
    assert_eq!(rows.len(), 160);
    for [width, thickness, er, frequency, z0, permittivity, conductor, dielectric] in rows {
        let track = Microstrip::new(width, 1e-3, er).made_of(thickness, 1e-3);
        let mode = track.at(frequency);
        assert!(track.is_in_range() && frequency < track.highest_frequency());
        assert_share(mode.z0, z0, 1e-3);
        assert_share(mode.permittivity, permittivity, 1e-4);
        assert_share(mode.dielectric_loss, dielectric, 1e-3);
        // For copper of no thickness, it gives no loss.
        assert_share(if thickness > 0.0 { mode.conductor_loss } else { 0.0 }, conductor, 2e-3);
        assert_share(track.with_width(1.0).with_z0(mode.z0, frequency).unwrap().width, width, 1e-6);
    }
    assert_eq!(Microstrip::new(1e-3, 1e-3, 4.4).with_z0(500.0, 1e9), None);
}

#[test]
fn the_field_is_within_one_per_cent_of_exact_results_and_knows_its_error() {
    let shapes = [Shape::Microstrip, Shape::Stripline, Shape::Coplanar, Shape::TwinLead];
    for (shape, ratio) in
        shapes.into_iter().flat_map(|shape| [0.01, 0.1, 0.37, 1.0, 2.9, 10.0, 100.0].map(|ratio| (shape, ratio)))
    {
        // The closed form of a coplanar line is exact in air.
        let section = Section::new(shape, ratio, 1.0, 1.0, if shape == Shape::Coplanar { 1.0 } else { 4.4 }).unwrap();
        let exact = section.closed_form();
        for (is_fine, limit) in [(false, 0.025), (true, 0.01)] {
            let solution = section.solve(is_fine);
            let error = (solution.constants.z0() / exact.z0() - 1.0).abs();
            assert!(
                error < limit && error < 1.5 * solution.error + 1e-3,
                "{section:?}: {error}, said to be {}",
                solution.error
            );
            assert_share(solution.constants.permittivity(), exact.permittivity(), 0.005);
        }
    }
    // On a thick board, half of a coplanar line's field is in it.
    let thick = Section::new(Shape::Coplanar, 1.0, 50.0, 0.5, 9.0).unwrap();
    assert_share(thick.solve(true).constants.permittivity(), 5.0, 1e-3);
    assert_share(thick.closed_form().permittivity(), 5.0, 1e-3);
    assert_eq!(Section::new(Shape::Stripline, 101.0, 1.0, 1.0, 1.0), None);
}

#[test]
fn the_lines_of_twin_lead_are_the_circles_of_two_line_charges() {
    let field = Section::new(Shape::TwinLead, 2.0, 1.0, 2.0, 1.0).unwrap().solve(true).field;
    // The charges stand at ±√(2² − 1²).
    let ratio = |point: Complex| (point + 3f64.sqrt()) / (point - 3f64.sqrt());
    let curves = field.equipotentials(0.5);
    assert_eq!(curves.len(), 4);
    for point in curves.concat() {
        assert_share(ratio(point).norm().ln().abs() / 2f64.acosh(), 0.5, 0.02);
    }
    let lines = field.lines(12);
    assert_eq!(lines.len(), 24);
    for (index, line) in lines[..6].iter().enumerate().skip(1) {
        // The angle that the charges make there counts the flux.
        let share = (index as f64 + 0.5) / 6.0;
        assert!(
            line.iter().all(|point| (ratio(*point).arg().abs() / std::f64::consts::PI - share).abs() < 0.03),
            "{index}"
        );
        assert!(line.last().unwrap().re.abs() < 0.02);
    }
}

#[test]
fn a_fixture_comes_off_as_in_scikit_rf_and_whatever_the_device() {
    let values = reference("fixture");
    let half = Fixture::new(0.3e-12, 200e-12, 45.0, 0.5).at(2e9, 50.0).unwrap();
    assert!(distance(half, two_port(&values["half"])) < 1e-7);
    let device = deembed(half, two_port(&values["measured"]), half.flipped()).unwrap();
    assert!(distance(device, two_port(&values["device"])) < 1e-7);

    let mut random = Random::new(1);
    for round in 0..500 {
        let [before, device, after] = [(); 3].map(|()| any_device(&mut random));
        let device = if round % 5 == 0 { TwoPort { s21: Complex::ZERO, s12: Complex::ZERO, ..device } } else { device };
        let measured = before.cascade(device).unwrap().cascade(after).unwrap();
        assert!(distance(deembed(before, measured, after).unwrap(), device) < 1e-8);
    }
    let wall = TwoPort::series(Impedance::OPEN, 50.0);
    assert_eq!([deembed(wall, half, half), deembed(half, half, wall)], [None; 2]);
}

#[test]
fn the_ripple_is_the_range_over_every_length() {
    let shunt = |ohms, reactance| TwoPort::shunt(Impedance::new(ohms, reactance), 50.0);
    let (before, after) = (shunt(60.0, 20.0), shunt(10.0, -70.0));
    let through = |step: u32| {
        let line = Fixture::new(0.0, f64::from(step) * 1e-3, 75.0, 0.0).at(0.5, 50.0).unwrap();
        before.cascade(line).unwrap().cascade(after).unwrap().s21.norm()
    };
    let ripple = Ripple::new(before, 75.0, after, 50.0).unwrap();
    assert_share((0..1000).map(through).fold(0.0, f64::max), ripple.highest, 1e-5);
    assert_share((0..1000).map(through).fold(1.0, f64::min), ripple.lowest, 1e-5);
}

#[test]
fn a_flow_graph_reduces_to_the_input_reflection_in_either_order() {
    let mut random = Random::new(2);
    for _ in 0..100 {
        let (s, load) = (any_device(&mut random), any(&mut random, 0.0, 1.0));
        let graph = FlowGraph::new(&[(0, 1, s.s11), (0, 2, s.s21), (2, 3, load), (3, 2, s.s22), (3, 1, s.s12)]);
        for (first, second) in [(2, 3), (3, 2)] {
            let reduced =
                graph.without_node(first).without_loop(second).unwrap().without_node(second).without_parallels();
            let [(0, 1, gain)] = *reduced.branches() else { panic!("{reduced:?}") };
            assert!((gain - s.terminated(Reflection(load)).unwrap().0).norm() < 1e-9);
        }
    }
    assert_eq!(FlowGraph::new(&[(0, 1, Complex::ONE), (1, 1, Complex::ONE)]).without_loop(1), None);
}

#[test]
fn stability_gain_and_noise_agree_with_scikit_rf() {
    let noise = Noise { frequency: 1e9, minimum_figure: 1.2, optimum: Complex::new(0.3, 0.4), resistance: 15.0 };
    let mut stable = 0;
    for row in reference("amplifiers").as_array().unwrap() {
        let (s, number) = (two_port(&row["s"]), |name: &str| row[name].as_f64().unwrap());
        let device = Amplifier::new(s);
        stable += usize::from(device.is_stable());
        assert_share(device.k().unwrap(), number("k"), 1e-9);
        assert_share(device.maximum_gain().or(device.maximum_stable_gain()).unwrap(), number("gain"), 1e-9);
        for (locus, name) in
            [(device.source_stability(), "unstable-source"), (device.load_stability(), "unstable-load")]
        {
            let circle = locus.circle().unwrap();
            assert_share((complex(&row[name]) - circle.centre).norm(), circle.radius, 1e-9);
        }
        let source = Impedance::new(30.0, 20.0).reflection(50.0).unwrap().0;
        assert_share(noise.factor(source, 50.0).unwrap(), number("noise-factor"), 1e-9);
    }
    assert!((2..=10).contains(&stable));
}

#[test]
fn a_point_on_any_circle_has_what_the_circle_claims() {
    let (mut random, mut checked) = (Random::new(3), 0);
    for round in 0..300 {
        let s = any_device(&mut random);
        // With |S₂₂| = |Δ|, the loads' circle is a line.
        let s = if round % 10 == 0 { TwoPort { s11: Complex::ZERO, s22: s.s12 * s.s21, ..s } } else { s };
        let device = Amplifier::new(s);
        assert_eq!(device.load_stability().circle().is_none(), round % 10 == 0);
        assert_eq!(device.is_stable(), device.k().unwrap() > 1.0 && device.determinant().norm() < 1.0);
        for (locus, seen) in [(device.load_stability(), s), (device.source_stability(), s.flipped())] {
            assert_eq!(locus.points(2.0).len(), 181);
            locus
                .points(2.0)
                .into_iter()
                .for_each(|at| assert_share(seen.terminated(Reflection(at)).unwrap().magnitude(), 1.0, 1e-7));
        }
        let gain = device.maximum_gain().or(device.maximum_stable_gain()).unwrap() * random.between(0.3, 0.99);
        let inside = |points: Vec<Complex>| points.into_iter().filter(|point| point.norm() < 0.99);
        // Each gain is G_T with the other port conjugately matched.
        for load in inside(device.operating_circle(gain).points(1.0)) {
            let source = s.terminated(Reflection(load)).unwrap().0.conj();
            assert_share(device.transducer_gain(source, load).unwrap(), gain, 1e-6);
            assert_share(device.operating_gain(load).unwrap(), gain, 1e-6);
            checked += 1;
        }
        for source in inside(device.available_circle(gain).points(1.0)) {
            let load = s.flipped().terminated(Reflection(source)).unwrap().0.conj();
            assert_share(device.transducer_gain(source, load).unwrap(), gain, 1e-6);
            assert_share(device.available_gain(source).unwrap(), gain, 1e-6);
        }
        if let Some((source, load)) = device.simultaneous_match() {
            assert!((s.terminated(Reflection(load)).unwrap().0 - source.conj()).norm() < 1e-8 && load.norm() < 1.0);
            assert_share(device.transducer_gain(source, load).unwrap(), device.maximum_gain().unwrap(), 1e-8);
        }
        let noise =
            Noise { frequency: 0.0, minimum_figure: 0.8, optimum: any(&mut random, 0.0, 0.9), resistance: 20.0 };
        let factor = power_ratio(random.between(0.81, 6.0));
        noise
            .circle(factor, 50.0)
            .points(1.0)
            .into_iter()
            .for_each(|at| assert_share(noise.factor(at, 50.0).unwrap(), factor, 1e-7));
    }
    assert!(checked > 10_000);
}

#[test]
fn no_feedback_and_the_edge_of_stability_have_their_right_values() {
    let s = TwoPort { s11: polar(0.6, -160.0), s21: polar(3.0, 70.0), s12: Complex::ZERO, s22: polar(0.5, -45.0) };
    let (device, (source, load)) = (Amplifier::new(s), Amplifier::new(s).simultaneous_match().unwrap());
    assert_eq!((device.k(), device.maximum_stable_gain()), (Some(f64::INFINITY), Some(f64::INFINITY)));
    assert_share(device.mu().unwrap(), 2.0, 1e-12);
    assert!((source - s.s11.conj()).norm() + (load - s.s22.conj()).norm() < 1e-12);
    // A lone series resistor has K = 1.
    let resistor = Amplifier::new(TwoPort::series(Impedance::new(30.0, 0.0), 50.0));
    assert!(resistor.is_on_the_edge() && resistor.simultaneous_match().is_none());
    assert_share(resistor.maximum_stable_gain().unwrap(), 1.0, 1e-12);
    assert_eq!(Amplifier::new(TwoPort::series(Impedance::OPEN, 50.0)).k(), None);
}

#[test]
fn the_sample_transistor_is_stable_only_at_high_frequencies_and_its_noise_is_that_of_its_circuit() {
    let network = sample_transistor().unwrap();
    assert_eq!([1e9, 12e9].map(|own| Amplifier::new(network.two_port_at(own).unwrap()).is_stable()), [false, true]);
    // With Z_S = R_S in the gate's loop: F = 1 + r/R_S + 5g|1 + jωC(R_S + r)|²/(g_m²R_S).
    let lag = Complex::new(1.0, std::f64::consts::TAU * 4.05e9 * 0.9e-12 * 58.0);
    let factor = 1.0 + 8.0 / 50.0 + 5.0 / 200.0 * lag.norm_sqr() / (0.06 * 0.06 * 50.0);
    assert_share(
        power_db(network.noise_at(4.05e9).unwrap().factor(Complex::ZERO, 50.0).unwrap()),
        power_db(factor),
        1e-3,
    );
    assert_eq!([network.noise_at(0.4e9), network.noise_at(13e9)], [None; 2]);
}
