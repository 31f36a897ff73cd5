//! Loaded lines against scikit-rf. `scripts/reference/reflection.py` writes the values.
#![cfg(test)]

use serde_json::Value;
use telegrapher_physics::{Complex, Impedance, reflection::LoadedLine};

#[test]
fn loaded_lines_agree_with_scikit_rf() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("reference/reflection.json")).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let real = |name: &str| case[name].as_f64().unwrap();
        let complex = |name: &str| Complex::new(case[name][0].as_f64().unwrap(), case[name][1].as_f64().unwrap());
        let (z0, length) = (real("z0"), real("length"));
        let load = Impedance::from(complex("zl")).reflection(z0).unwrap();
        let line = LoadedLine { z0, load, length, loss: real("loss") };
        for (name, ours) in [
            ("gamma_in", line.reflection(length).0),
            ("zin", line.impedance(length).ohms()),
            ("load_voltage", line.voltage(0.0) / line.voltage(length)),
            ("load_current", line.current(0.0) / line.voltage(length)),
        ] {
            assert!((ours / complex(name) - 1.0).norm() < 1e-10, "{name} is {ours} in {case}");
        }
    }
}
