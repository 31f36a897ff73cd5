use proptest::prelude::*;

use super::*;
use crate::{
    Complex,
    matching::{
        Kind,
        Part::{self, Capacitor, Inductor, OpenStub, ShortedStub},
        Placement::{Series, Shunt},
        testing::{HERTZ, circuit, impedances, source},
    },
    testing::assert_near,
};

const FAMILIES: [Family; 6] =
    [Family::LSection, Family::Pi, Family::Tee, Family::Stub(Shunt), Family::Stub(Series), Family::QuarterWave];

fn problem(source_ohms: f64, load: Impedance) -> Problem {
    Problem { source: source(source_ohms, 0.0), load, frequency: HERTZ, z0: source_ohms, q: 5.0 }
}

#[track_caller]
fn assert_part(element: Element, placement: Placement, part: Part, value: f64) {
    assert_eq!(element.kind, Kind::Branch(placement, part));
    assert_near(element.value / value, 1.0, 5e-4);
}

/// Checks by the circuit's response and, apart from that, by its cascaded S-matrices.
fn assert_solves(problem: &Problem, elements: &[Element]) {
    let circuit = circuit(problem.source, elements.to_vec(), problem.load);
    assert!(circuit.response().unwrap().reflection.magnitude() < 1e-9);
    let reference = problem.source.impedance().norm();
    let network = circuit.ladder.two_port(HERTZ, reference).unwrap();
    let input = network.terminated(problem.load.reflection(reference).unwrap()).unwrap().impedance(reference);
    assert!(problem.source.power_reflection(input).unwrap().magnitude() < 1e-9, "{problem:?} {elements:?}");
    for element in elements {
        let size = element.value / Element::typical(element.kind, HERTZ, 50.0).value;
        assert!((1e-7..1e7).contains(&size), "{element:?} is as good as zero or infinite");
        assert!(!element.kind.is_line() || element.value < 0.5 - 1e-9);
    }
}

#[test]
fn the_two_l_sections_of_a_load_inside_the_unit_resistance_circle() {
    let solutions = problem(100.0, Impedance::new(200.0, -100.0)).solve(Family::LSection).unwrap();
    assert_eq!(solutions.iter().map(Vec::len).collect::<Vec<_>>(), [2, 2]);
    assert_part(solutions[0][0], Shunt, Capacitor, 0.923e-12);
    assert_part(solutions[0][1], Series, Inductor, 38.98e-9);
    assert_part(solutions[1][0], Shunt, Inductor, 46.14e-9);
    assert_part(solutions[1][1], Series, Capacitor, 2.599e-12);
}

#[test]
fn a_load_outside_both_unit_circles_has_four_l_sections() {
    assert_eq!(problem(50.0, Impedance::new(20.0, 60.0)).solve(Family::LSection).unwrap().len(), 4);
}

#[test]
fn the_stubs_of_a_real_load_follow_the_tangent_formulas() {
    // tan βd = ±√(R_L/Z₀), and the line then has the susceptance ±(R_L − Z₀)/√(R_L Z₀).
    let solutions = problem(50.0, Impedance::new(200.0, 0.0)).solve(Family::Stub(Shunt)).unwrap();
    let turns = |tangent: f64| (tangent.atan() / std::f64::consts::TAU).rem_euclid(0.5);
    let expected =
        [(2.0, OpenStub, -1.5), (2.0, ShortedStub, 1.0 / 1.5), (-2.0, OpenStub, 1.5), (-2.0, ShortedStub, -1.0 / 1.5)];
    assert_eq!(solutions.len(), 4);
    for (solution, (line, part, stub)) in solutions.iter().zip(expected) {
        assert_near(solution[0].value, turns(line), 1e-12);
        assert_part(solution[1], Shunt, part, turns(stub));
    }
}

#[test]
fn a_real_load_needs_only_the_quarter_wave_line() {
    let solutions = problem(50.0, Impedance::new(200.0, 0.0)).solve(Family::QuarterWave).unwrap();
    assert_eq!(solutions[0], [Element::of_line(Kind::Line, 0.25, 100.0)]);
}

#[test]
fn a_pi_or_t_has_the_q_that_was_asked_for() {
    let problem = problem(50.0, Impedance::new(200.0, -30.0));
    for family in [Family::Pi, Family::Tee] {
        let solutions = problem.solve(family).unwrap();
        assert_eq!(solutions.len(), 4);
        for elements in solutions {
            let nodes = Ladder { elements, frequency: HERTZ }.nodes(problem.load);
            assert_near(nodes.iter().map(|z| z.ohms().im.abs() / z.ohms().re).fold(0.0, f64::max), 5.0, 1e-12);
        }
    }
}

#[test]
fn each_dead_end_has_its_reason() {
    for family in FAMILIES {
        for load in [Impedance::new(0.0, 30.0), Impedance::SHORT, Impedance::OPEN] {
            assert_eq!(problem(50.0, load).solve(family), Err(Unsolvable::NoResistance));
        }
        assert_eq!(problem(50.0, Impedance::new(-5.0, 1.0)).solve(family), Err(Unsolvable::Active));
        assert_eq!(problem(50.0, Impedance::new(50.0, 0.0)).solve(family), Err(Unsolvable::AlreadyMatched));
    }
    let low_q = Problem { q: 1.0, ..problem(50.0, Impedance::new(250.0, 0.0)) };
    assert_eq!(low_q.solve(Family::Tee), Err(Unsolvable::QTooLow { least: 2.0 }));
    let wrong_line = Problem { z0: 50.0, ..problem(200.0, Impedance::new(60.0, 0.0)) };
    assert_eq!(wrong_line.solve(Family::Stub(Shunt)), Err(Unsolvable::OutOfReach));
    assert_eq!(problem(50.0, Impedance::new(1e-200, 1e5)).solve(Family::Stub(Shunt)), Err(Unsolvable::TooExtreme));
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn every_solution_matches(zs in impedances(), load in impedances(), z0 in 25.0..120.0, q in 0.5..30.0) {
        let problem = Problem { source: Source::new(zs).unwrap(), load, frequency: HERTZ, z0, q };
        for family in FAMILIES {
            match (family, problem.solve(family)) {
                (_, Ok(solutions)) => {
                    let counts: &[usize] = if matches!(family, Family::LSection | Family::QuarterWave) { &[2, 4] } else { &[4] };
                    prop_assert!(counts.contains(&solutions.len()), "{family:?} has {}", solutions.len());
                    for solution in &solutions {
                        assert_solves(&problem, solution);
                    }
                }
                (Family::Pi | Family::Tee, Err(Unsolvable::QTooLow { least })) => prop_assert!(least > q),
                (Family::Stub(_), Err(Unsolvable::OutOfReach)) => {}
                (_, Err(reason)) => prop_assert!(false, "{family:?}: {reason:?}"),
            }
        }
    }

    #[test]
    fn a_load_on_a_unit_circle_needs_one_part(ohms in 5.0..300.0, x in 0.05..8.0, sign in prop::sample::select(vec![1.0, -1.0])) {
        let on_circle = Complex::new(1.0, sign * x);
        for (placement, load) in [(Series, ohms * on_circle), (Shunt, ohms / on_circle)] {
            let problem = problem(ohms, load.into());
            for family in [Family::LSection, Family::Stub(placement)] {
                let shortest = &problem.solve(family).unwrap()[0];
                prop_assert_eq!(shortest.len(), 1);
                prop_assert!(matches!(shortest[0].kind, Kind::Branch(at, _) if at == placement));
            }
            prop_assert_eq!(problem.solve(Family::LSection).unwrap().iter().filter(|parts| parts.len() == 1).count(), 1);
            for solution in FAMILIES.iter().flat_map(|&family| problem.solve(family).unwrap_or_default()) {
                assert_solves(&problem, &solution);
            }
        }
    }

    #[test]
    fn the_conjugate_needs_no_network(zs in impedances()) {
        let source = Source::new(zs).unwrap();
        let problem = Problem { source, ..problem(50.0, source.conjugate()) };
        prop_assert_eq!(problem.solve(Family::LSection), Err(Unsolvable::AlreadyMatched));
    }
}
