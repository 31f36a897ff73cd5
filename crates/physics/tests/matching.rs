//! A ladder of every kind of element, against scikit-rf. `scripts/reference/matching.py` writes the values.

use serde_json::Value;
use telegrapher_physics::{
    Complex, Impedance,
    matching::{
        Circuit, Element, Kind, Ladder, Load,
        Part::{Capacitor, Inductor, OpenStub, Resistor, ShortedStub},
        Placement::{Series, Shunt},
        Rlc, Source,
    },
};

#[test]
fn the_response_and_s_matrix_agree_with_scikit_rf() {
    let branch = |placement, part, value| Element::new(Kind::Branch(placement, part), value);
    let elements = vec![
        branch(Shunt, Resistor, 900.0),
        branch(Shunt, Inductor, 40e-9),
        Element { z0: 60.0, ..branch(Series, ShortedStub, 0.04) },
        Element { z0: 90.0, ..branch(Shunt, ShortedStub, 0.18) },
        branch(Series, Capacitor, 8e-12),
        Element { z0: 35.0, ..branch(Shunt, OpenStub, 0.07) },
        Element { z0: 75.0, ..Element::new(Kind::Line, 0.31) },
        Element { q: 150.0, ..branch(Shunt, Capacitor, 3e-12) },
        Element { q: 40.0, ..branch(Series, Inductor, 12e-9) },
        Element::new(Kind::Transformer, 1.5),
    ];
    let circuit = Circuit {
        source: Source::new(Impedance::new(20.0, 35.0)).unwrap(),
        ladder: Ladder { elements, frequency: 500e6 },
        load: Load::Resonator(Series, Rlc { resistance: 30.0, inductance: 9e-9, capacitance: 5e-12 }),
    };
    let complex = |pair: &Value| Complex::new(pair[0].as_f64().unwrap(), pair[1].as_f64().unwrap());
    let rows: Vec<Value> = serde_json::from_str(include_str!("reference/matching.json")).unwrap();
    assert_eq!(rows.len(), 7);
    for row in rows {
        let hertz = row["frequency"].as_f64().unwrap();
        let (response, s) = (circuit.at(hertz).unwrap(), circuit.ladder.two_port(hertz, 50.0).unwrap());
        for (index, term) in [s.s11, s.s21, s.s12, s.s22].into_iter().enumerate() {
            assert!((term - complex(&row["s"][index])).norm() < 1e-7, "term {index} at {hertz} Hz");
        }
        assert!((response.reflection.0 - complex(&row["reflection"])).norm() < 1e-7, "at {hertz} Hz");
        assert!((response.delivered.unwrap() - row["delivered"].as_f64().unwrap()).abs() < 1e-7, "at {hertz} Hz");
    }
}
