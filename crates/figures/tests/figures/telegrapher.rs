//! The figures of the lesson `telegrapher`.

use plot::pt;
use telegrapher_figures::{Gesture, Shape};

use crate::driver::open;

const EXAMPLE: &str = "r=5&l=250n&g=100u&c=100p&f=100M";

#[test]
fn the_worked_example_at_any_length() {
    for length in ["10", "1mm", "500"] {
        let figure = open("propagation", &format!("{EXAMPLE}&length={length}"));
        figure.shows("alpha", &[0.052_494], 5e-7);
        figure.shows("beta", &[3.141_95], 5e-6);
        figure.shows("z0", &[50.007, -0.756], 5e-4);
        figure.shows("wavelength", &[2.0], 5e-4);
    }
}

#[test]
fn the_low_loss_forms_of_the_worked_example() {
    let figure = open("low-loss", EXAMPLE);
    figure.shows("alpha", &[0.052_494], 5e-7);
    figure.shows("alpha-r", &[0.05], 1e-15);
    figure.shows("alpha-rg", &[0.0525], 1e-15);
}

#[test]
fn no_loss_and_dc_behave() {
    for name in ["propagation", "low-loss"] {
        for values in ["r=0&g=0", "r=0&g=0&f=0"] {
            open(name, values).shows("alpha", &[0.0], 0.0);
            open(name, values).shows("z0", &[50.0, 0.0], 1e-12);
        }
        open(name, "r=4&g=100u&f=0").shows("z0", &[200.0, 0.0], 1e-12);
        open(name, "g=0&f=0").shows("z0", &[f64::INFINITY], 0.0);
    }
    open("propagation", "f=0").shows("wavelength", &[f64::INFINITY], 0.0);
    assert_eq!(open("propagation", "f=0&t=0.1").draw().marks(), open("propagation", "f=0&t=0.6").draw().marks());
    assert_eq!(open("propagation", "r=0&f=0").report().notices.len(), 1);
}

#[test]
fn more_sections_come_nearer_to_the_line() {
    let mut figure = open("ladder", "");
    let errors = ["1", "10", "40", "200"].map(|sections| {
        figure.enter("sections", sections);
        figure.output("error")[0]
    });
    assert!(errors.is_sorted_by(|coarse, fine| fine < coarse) && errors[3] < 0.015, "{errors:?}");
}

#[test]
fn heavisides_condition_ends_the_smearing() {
    open("dalembert", "").shows("verdict", &[0.0], 0.0);
    let mut figure = open("dalembert", "r=10");
    figure.shows("verdict", &[2.0], 0.0);
    figure.press("heaviside");
    figure.shows("verdict", &[1.0], 0.0);
    assert_eq!(figure.0.query().to_string(), "r=10&g=4m");
    figure.shows("left", &open("dalembert", "r=20").output("left"), 1e-15);
}

#[test]
fn a_stroke_becomes_the_shape_and_goes_into_the_link() {
    let mut figure = open("dalembert", "");
    figure.press("draw");
    figure.press("clear");
    let grip = figure.draw().grips.remove(0);
    let Shape::Pad(pad) = grip.shape else { panic!("the first grip is not a pad") };
    let [from, to] = [0.2, 0.6].map(|across| pt(pad.at(across, 0.0).x, pad.top));
    figure.act(&|state| (grip.act)(state, Gesture::jump(from, to)));
    figure.press("draw");

    let link = figure.0.query();
    assert_eq!(link.get("first"), Some("drawn"));
    assert_eq!(link.get("first-drawn").unwrap(), ["49".repeat(10), "98".repeat(21), "49".repeat(20)].concat());
    assert!(!figure.draw().grips.iter().any(|grip| matches!(grip.shape, Shape::Pad(_))));
}

#[test]
fn the_cables_of_the_lesson() {
    for (values, z0) in [
        ("", 50.0),
        ("a=0.9mm&b=3.14mm", 50.0),
        ("dielectric=air&a=0.437mm", 77.0),
        ("dielectric=air&a=0.952mm", 30.0),
        ("dielectric=air&a=0.682mm", 50.0),
        ("dielectric=foam&a=0.5mm&b=2.31mm", 75.0),
    ] {
        open("coax", values).shows("z0", &[z0], 0.4);
    }
}

#[test]
fn the_wire_stays_inside_the_tube() {
    let mut figure = open("coax", "");
    figure.drag("Radius of the wire", (-2000.0, 0.0));
    assert!(figure.output("z0")[0] > 0.0);
    figure.drag("Radius of the tube", (-2000.0, 0.0));
    assert!(figure.output("z0")[0] > 0.0);
    figure.enter("a", "5 mm");
    assert!(figure.output("z0")[0] > 0.0);

    figure.drag("Radius of the tube", (-1.0, 0.0));
    assert!(figure.output("z0")[0] > 0.0);

    let linked = open("coax", "a=2mm&b=1mm");
    linked.shows("z0", &[], 0.0);
    assert_eq!(linked.report().notices.len(), 1);
}
