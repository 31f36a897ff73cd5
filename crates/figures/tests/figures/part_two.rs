//! The figures of `microstrip`, `cascades` and `amplifier`, against known values and with awkward input.

use notation::address::Query;
use physics::{Complex, touchstone};
use telegrapher_figures::Control;

use crate::driver::{Driver, open};

const UNSTABLE: &str = "s11=0.8@-60&s21=6@130&s12=0.05@55&s22=0.75@-30";
/// The stable device at 1 GHz, the other at 2 GHz, and noise data at 1 GHz.
const DEVICE: &str = "# GHz S MA R 50\n1 0.6 -160 3 70 0.05 40 0.45 -45\n2 0.8 -60 6 130 0.05 55 0.75 -30\n";
const NOISE: &str = "1 0.9 0.4 120 0.2\n";

fn polar(size: f64, degrees: f64) -> [f64; 2] {
    let value = Complex::from_polar(size, degrees.to_radians());
    [value.re, value.im]
}

fn words(driver: &Driver) -> Vec<String> {
    let text = |control| if let Control::Text(_, text) = control { Some(text.replace('\u{a0}', " ")) } else { None };
    driver.controls().into_iter().filter_map(text).collect()
}

fn link(driver: &Driver, label: &str) -> String {
    let route =
        |control| if let Control::Link(own, route) = control { own.contains(label).then_some(route) } else { None };
    driver.controls().into_iter().find_map(route).unwrap()
}

#[test]
fn a_track_has_the_published_values_and_takes_the_width_for_a_wanted_impedance() {
    for (f, z0, eeff) in [("100M", 50.62, 3.326), ("10G", 53.26, 3.623)] {
        let track = open("track", &format!("w=3mm&h=1.6mm&er=4.4&thickness=0&f={f}"));
        track.shows("z0", &[z0], 0.005);
        track.shows("eeff", &[eeff], 0.0005);
        assert_eq!(track.notices(), "");
    }
    for preset in telegrapher_figures::find("track").unwrap().presets {
        open("track", preset.values).shows("z0", &[50.0], 0.6);
    }
    let mut track = open("track", "wanted=75");
    track.press("take-width");
    track.shows("z0", &[75.0], 0.02);
    for (values, caution) in [("w=0.1mm", "Here w/h is 0.0625"), ("f=20G", "Above 18.7 GHz"), ("f=1M", "skin depths")] {
        assert!(open("track", values).notices().contains(caution), "{values}");
    }
}

#[test]
fn the_field_is_coarse_in_a_drag_and_refined_after_it() {
    let mut fields = open("fields", "line=stripline&w=1mm&h=1mm&er=1");
    fields.shows("z0", &[65.35], 0.65);
    let fine = fields.output("error")[0];
    fields.shows("error", &[1.0 - fields.output("z0")[0] / 65.354], 0.001);
    fields.0.drag(&|_| ());
    assert!(fields.output("error")[0] > 1.5 * fine);
    fields.0.commit();
    fields.shows("error", &[fine], 0.0);
    assert!(open("fields", "w=10mm&h=10um").notices().contains("over 100 times"));
}

#[test]
fn the_designer_gives_its_lines_in_millimetres() {
    // A quarter of c/(100 MHz × √3.326).
    let designer = open("designer", "f=100M&ladder=line:0.25:z50.62,open-stub:0.1:z400&board-thickness=0");
    let words = words(&designer);
    assert!(
        words.windows(2).any(|pair| pair == ["3 mm", "411 mm"]) && words.iter().any(|own| own.contains("none gives")),
        "{words:?}"
    );
}

#[test]
fn a_chain_ripples_between_its_bounds_and_depends_on_its_order() {
    // Two 50 Ω shunts: (2/3)²/(1 ± 1/9), at a quarter and at half a wavelength.
    for (f, s21) in [("149.896229M", [0.0, -0.4]), ("299.792458M", [-0.5, 0.0])] {
        let chain = open("chain", &format!("f={f}"));
        chain.shows("s21", &s21, 1e-9);
        chain.shows("ripple", &[20.0 * 1.25f64.log10()], 1e-9);
    }
    let mut chain = open("chain", "links=series-r:50,shunt-r:50");
    chain.shows("s11", &[0.2, 0.0], 1e-12);
    chain.press("later-1");
    chain.shows("s11", &[-0.2, 0.0], 1e-12);
    let labels: Vec<String> =
        chain.draw().labels().map(|own| own.runs.iter().map(|run| run.text.replace('\u{a0}', " ")).collect()).collect();
    assert!(labels.windows(4).any(|own| own == ["1", "50 Ω", "20 mS", "2"]), "{labels:?}");
}

#[test]
fn a_chain_takes_files_against_any_reference_and_says_what_it_lacks() {
    let mut chain = open("chain", "links=file:1,pad:20&f=1G");
    assert!(chain.notices().contains("Pick file 1") && chain.output("s21").is_empty());
    chain.load("file", "load.s1p", b"# GHz S RI R 50\n1 0 0\n");
    assert!(chain.0.refusal().unwrap().contains("not a two-port"));
    // 150 Ω in series, measured against 75 Ω.
    chain.load("file", "r.s2p", b"# GHz S RI R 75\n1 .5 0 .5 0 .5 0 .5 0\n2 .5 0 .5 0 .5 0 .5 0\n");
    chain.shows("s21", &[0.04, 0.0], 1e-12);
    chain.enter("f", "3G");
    assert!(chain.notices().contains("only from 1 GHz to 2 GHz"));
}

#[test]
fn a_flow_graph_ends_in_the_input_reflection_or_says_why_it_cannot() {
    open("flow-graph", "").shows("result", &[0.2 + 0.32 / 1.2, 0.0], 1e-12);
    open("flow-graph", "graph=errors").shows("result", &[0.05 + 0.45 / 0.95, 0.0], 1e-12);
    let stuck = open("flow-graph", "s22=1&load=1&step=5");
    assert!(stuck.output("result").is_empty() && stuck.notices().contains("oscillates"));
}

#[test]
fn a_fixture_comes_off_a_simulated_or_a_loaded_measurement_and_the_result_is_saved() {
    let mut fixture = open("fixture", "delay=200p");
    assert!(fixture.output("error")[0] > 0.1);
    fixture.press("All of it");
    fixture.shows("error", &[0.0], 1e-9);

    // A short behind 125 ps reads j at 1 GHz, and 1 at 2 GHz.
    let mut fixture = open("fixture", "source=file&delay=125p");
    fixture.load("file", "short.s1p", b"# GHz S RI R 50\n1 0 1\n2 1 0\n");
    fixture.press("save");
    let saved = fixture.0.take_download().unwrap();
    let network = touchstone::read(&saved.name, saved.text.as_bytes()).unwrap().network;
    assert!(network.trace(physics::network::Term::S11).unwrap().values().all(|value| (value + 1.0).norm() < 1e-9));

    fixture.enter("fixture", "file");
    fixture.load("half", "wall.s2p", b"# GHz S RI R 50\n1 1 0 0 0 0 0 1 0\n2 1 0 0 0 0 0 1 0\n");
    assert!(fixture.output("s11").is_empty() && fixture.notices().contains("At 1 GHz the fixture passes nothing"));
}

#[test]
fn the_two_devices_have_their_known_stability_and_gain() {
    let (stability, mut gain) = (open("stability", ""), open("gain", ""));
    stability.shows("k", &[1.585], 5e-4);
    stability.shows("mu", &[1.261], 5e-4);
    gain.shows("gt-max", &[13.29], 5e-3);
    gain.shows("gamma-source", &polar(0.710, 165.2), 1e-3);
    gain.shows("gamma-load", &polar(0.609, 55.3), 1e-3);
    gain.shows("gt", &[20.0 * 3f64.log10()], 1e-9);
    gain.press("match");
    gain.shows("gt", &[13.29], 5e-3);

    open("stability", UNSTABLE).shows("k", &[0.360], 5e-4);
    let gain = open("gain", UNSTABLE);
    gain.shows("gt-max", &[20.79], 5e-3);
    assert!(gain.output("gamma-source").is_empty() && gain.notices().contains("No simultaneous match"));
    let mut stability = open("stability", "");
    stability.press("Stabilised");
    stability.shows("verdict", &[1.0], 0.0);
}

#[test]
fn no_feedback_and_k_of_1_give_a_value_or_a_reason() {
    open("stability", "s12=0").shows("k", &[f64::INFINITY], 0.0);
    open("gain", "s12=0").shows("gt-max", &[10.0 * (9.0 / 0.64 / 0.7975f64).log10()], 1e-9);
    let edge = open("gain", "s11=0.5&s21=0.5&s12=0.5&s22=0.5");
    edge.shows("gt-max", &[0.0], 1e-9);
    assert!(edge.notices().contains("With K = 1"), "{}", edge.notices());
}

#[test]
fn the_network_that_the_designer_is_sent_to_make_shows_the_device_its_source() {
    let route = link(&open("gain", "gs=0.6j"), "input");
    // Γ = j0.6 is 23.53 + j44.12 Ω, and matching its conjugate presents it.
    assert_eq!(Query::parse(route.split_once('?').unwrap().1).get("zl"), Some("23.529-44.118j"));
    open("designer", route.split_once('?').unwrap().1).shows("zin", &[23.529, -44.118], 1e-9);
}

#[test]
fn a_file_gives_its_noise_or_says_that_it_has_none() {
    let mut noise = open("noise", "device=file&f=1G");
    noise.shows("nf-total", &[1.314], 5e-4);
    noise.load("file", "quiet.s2p", [DEVICE, NOISE].concat().as_bytes());
    noise.press("least-noise");
    noise.shows("nf", &[0.9], 1e-6);
    noise.shows("gamma-opt", &polar(0.4, 120.0), 1e-9);
    // The other two figures find it on the shelf.
    open("stability", "device=file&f=2G").shows("k", &[0.360], 5e-4);
    noise.load("file", "plain.s2p", DEVICE.as_bytes());
    assert!(
        noise.output("nf").is_empty() && noise.notices().contains("has no noise data") && noise.output("ga").len() == 1
    );
    noise.press("later-1");
    noise.shows("nf-total", &[10.0 * (10f64.powf(0.6) + (10f64.powf(0.1) - 1.0) / 10.0).log10()], 1e-9);
}
