//! Lines, probes and cables against scikit-rf. `scripts/reference/line.py` writes the values.
#![cfg(test)]

use serde_json::Value;
use telegrapher_physics::{
    Complex,
    line::{Coax, Dielectric, Line, Probe, Wire, skin_depth},
};

/// Each case of a group, as a function from a field's name to its number.
fn cases(group: &str) -> impl Iterator<Item = impl Fn(&str) -> f64> {
    let reference: Value = serde_json::from_str(include_str!("reference/line.json")).unwrap();
    let cases = reference[group].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases.into_iter().map(|case| move |field: &str| case[field].as_f64().unwrap())
}

#[track_caller]
fn assert_close(actual: impl Into<Complex>, expected: impl Into<Complex>, relative: f64) {
    let (actual, expected) = (actual.into(), expected.into());
    assert!((actual - expected).norm() <= relative * expected.norm(), "{actual} is not {expected} to {relative}");
}

#[test]
fn gamma_and_z0_agree_from_mains_to_microwaves() {
    for case in cases("lines") {
        let wave = Line { r: case("R"), l: case("L"), g: case("G"), c: case("C") }.propagation(case("f"));
        assert_close(wave.alpha, case("alpha"), 1e-9);
        assert_close(wave.beta, case("beta"), 1e-12);
        assert_close(wave.z0.ohms(), Complex::new(case("r0"), case("x0")), 1e-12);
    }
}

#[test]
fn a_probe_is_a_shunt_open_stub() {
    for case in cases("probes") {
        let lead = Wire { frequency: case("f"), length: case("length"), velocity_factor: 0.66 };
        let probe = Probe { lead, impedance: case("impedance"), z0: 50.0 };
        assert_close(probe.tap().contact, Complex::new(case("re"), case("im")), 1e-6);
    }
}

/// The thin-skin forms leave out terms of first order in the skin depth over the wire's radius.
#[test]
fn a_coax_agrees_with_the_bessel_solution_while_its_skin_is_thin() {
    for case in cases("cables") {
        let dielectric = Dielectric { permittivity: case("permittivity"), loss_tangent: case("tangent") };
        let coax = Coax::new(case("a"), case("b"), dielectric).unwrap();
        let (line, thinness) = (coax.line(case("f")), skin_depth(case("f")) / case("a"));
        assert!(coax.has_thin_skin(case("f")));
        assert_close(line.c, case("C"), 1e-8);
        assert_close(line.g, case("G"), 1e-8);
        assert_close(line.r, case("R"), 0.5 * thinness);
        assert_close(line.l, case("L"), thinness);
        assert_close(line.propagation(case("f")).alpha, case("alpha"), thinness);
    }
}
