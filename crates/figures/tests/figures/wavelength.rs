//! The figures of the lesson `wavelength`.

use plot::{Ink, Mark};

use crate::driver::open;

#[test]
fn three_kilohertz_is_a_hundred_kilometres() {
    let figure = open("wire", "f=3k&vf=1");
    figure.shows("wavelength", &[99.93e3], 5.0);
    figure.shows("verdict", &[0.0], 0.0);
}

#[test]
fn the_worked_example() {
    open("wire", "f=1M&length=0.1&vf=0.55").shows("phase", &[0.22], 5e-3);
    open("wire", "f=2.4G&length=0.1&vf=0.55").shows("phase", &[524.0], 0.5);
    open("wire", "f=82M&length=0.1&vf=0.55").shows("verdict", &[0.0], 0.0);
    open("wire", "f=83M&length=0.1&vf=0.55").shows("verdict", &[1.0], 0.0);
}

#[test]
fn dc_has_no_wavelength_and_no_lag() {
    open("wire", "f=0").shows("wavelength", &[f64::INFINITY], 0.0);
    open("wire", "f=0").shows("phase", &[0.0], 0.0);
    assert_eq!(open("wire", "f=0&t=0.1").draw().marks(), open("wire", "f=0&t=0.6").draw().marks());
}

/// How often the longest curve of the voltage turns round.
fn crests_and_troughs(values: &str) -> usize {
    let stage = open("wire", values).draw();
    let paths = stage.marks().iter().filter_map(|(_, mark)| match mark {
        Mark::Path(points, pen) if pen.ink() == Ink::Total => Some(points),
        _ => None,
    });
    let rises: Vec<bool> = paths.max_by_key(|path| path.len()).unwrap().windows(2).map(|p| p[1].y > p[0].y).collect();
    rises.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

#[test]
fn a_wire_shows_every_wave_or_magnifies_three() {
    for (wavelengths, drawn) in [(2, 2), (50, 50), (240, 3), (2401, 3), (1_000_000, 3)] {
        assert_eq!(crests_and_troughs(&format!("f=299792458&vf=1&length={wavelengths}")), 2 * drawn);
    }
}

#[test]
fn a_quarter_wave_lead_stops_the_signal_and_a_half_wave_one_does_not() {
    let figure = open("probe", "f=164.9M");
    figure.shows("notch", &[164.9e6], 5e4);
    figure.shows("delivered", &[0.0], 1e-6);
    figure.shows("reading", &[2.0], 1e-6);
    open("probe", "f=329.8M").shows("delivered", &[1.0], 1e-6);
}

#[test]
fn the_lead_is_dragged_longer() {
    let mut figure = open("probe", "");
    figure.drag("End of the lead", (2000.0, 0.0));
    assert_eq!(figure.0.query().to_string(), "length=1");
}
