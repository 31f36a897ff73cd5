//! Networks against scikit-rf, by the values that `scripts/reference/network.py` writes.
#![cfg(test)]

use std::{fs, path::Path};

use serde_json::Value;
use telegrapher_physics::{
    Complex,
    network::{Matrix, Network, Parameters},
    touchstone::{read, write},
};

fn cases(kind: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("reference/network.json")).unwrap();
    let cases = all[kind].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

fn reals(list: &Value) -> Vec<f64> {
    serde_json::from_value(list.clone()).unwrap()
}

fn complexes(list: &Value) -> Vec<Complex> {
    list.as_array().unwrap().iter().map(reals).map(|pair| Complex::new(pair[0], pair[1])).collect()
}

#[track_caller]
fn assert_close(actual: &[Complex], expected: &[Complex]) {
    assert_eq!(actual.len(), expected.len());
    for (actual, expected) in actual.iter().zip(expected) {
        assert!((actual - expected).norm() <= 1e-10 * expected.norm(), "{actual} is not {expected}");
    }
}

#[test]
fn conversions_agree() {
    for case in cases("conversions") {
        let network = Network::new(vec![1e9], reals(&case["references"]), complexes(&case["s"])).unwrap();
        let check = |matrix: Option<Matrix>, key: &str| assert_close(matrix.unwrap().entries(), &complexes(&case[key]));
        let other = |parameters: Parameters| parameters.of(&network.matrix(0), network.references());
        check(other(Parameters::Z), "z");
        check(other(Parameters::Y), "y");
        check(network.renormalised(30.0).map(|network| network.matrix(0)), "s30");
        if let Some(s) = network.two_port_at(1e9).filter(|_| network.ports() == 2) {
            check(other(Parameters::H), "h");
            check(s.abcd(network.references()[0]), "abcd");
            check(s.cascade(s).map(Matrix::from), "twice");
        }
    }
}

#[test]
fn scikit_rf_reads_what_we_write() {
    for case in cases("written") {
        let name = case["file"].as_str().unwrap();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reference/written").join(name);
        let text = fs::read_to_string(path).unwrap().replace('\r', "");
        let theirs =
            Network::new(reals(&case["frequencies"]), reals(&case["references"]), complexes(&case["s"])).unwrap();
        let ours = read(name, text.as_bytes()).unwrap().network;
        assert_eq!(write(&ours, &[]), text, "{name} is no longer what the writer writes");
        assert_eq!((ours.frequencies(), ours.references()), (theirs.frequencies(), theirs.references()));
        for point in 0..ours.frequencies().len() {
            assert_eq!(ours.matrix(point), theirs.matrix(point));
        }
        let (optimum, resistance): (Vec<_>, Vec<_>) =
            ours.noise().iter().map(|noise| (noise.optimum, Complex::from(noise.resistance))).unzip();
        assert_close(&optimum, &complexes(&case["optimum"]));
        assert_close(&resistance, &reals(&case["resistance"]).into_iter().map(Complex::from).collect::<Vec<_>>());
    }
}
