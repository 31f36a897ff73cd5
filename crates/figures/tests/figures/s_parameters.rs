//! The figures of the lesson `s-parameters`.

use std::fmt::Write;

use notation::{Lang, markup::plain};
use telegrapher_figures::{Control, Progress};

use crate::driver::{Driver, open};

const AMPLIFIER: &[u8] = b"! =cost $5\n# MHz S RI R 75\n100 0 0 2 0 0.1 0 0.5 0\n200 0.2 0.1 3 0 0.1 0 0.4 0\n";

fn viewer(name: &str, bytes: &[u8]) -> Driver {
    let mut viewer = open("touchstone", "");
    viewer.load("file", name, bytes);
    viewer
}

fn cautions(driver: &Driver) -> String {
    plain(&driver.report().notices.join(" "))
}

#[test]
fn a_load_moves_the_input_reflection() {
    let mut waves = open("waves", "s11=0.1&s21=0.8j&s12=0.8j&s22=0.2&gamma-load=0.5");
    waves.shows("gamma-in", &[-0.25556, 0.0], 5e-6);
    waves.enter("drive", "2");
    waves.shows("gamma-in", &[0.2 - 0.32 / 0.95, 0.0], 1e-12);
    open("waves", "").shows("delivered", &[0.64], 1e-12);
    open("waves", "s22=1&gamma-load=1").shows("gamma-in", &[], 0.0);
}

#[test]
fn ending_in_z0_leaves_s11() {
    let mut echoes = open("echoes", "");
    let s11 = echoes.output("s11");
    assert_ne!(echoes.output("total"), s11);
    echoes.enter("far-end", "off");
    echoes.shows("total", &s11, 1e-15);
    open("echoes", "port-1=off&inside=off&port-2=off&f=500M").shows("total", &[0.6, 0.0], 1e-12);
}

#[test]
fn the_devices_are_what_the_lesson_says() {
    open("two-port", "device=series").shows("s21", &[2.0 / 3.0, 0.0], 1e-12);
    open("two-port", "device=line&z0=75").shows("s11", &[0.0, 0.0], 1e-12);
    open("two-port", "f=1G").shows("s21", &[-0.5, -0.5], 1e-12);
    for (device, verdicts) in [
        ("low-pass", "Reciprocal: yes. Lossless: yes. Passive: yes."),
        ("attenuator", "Reciprocal: yes. Lossless: no. Passive: yes."),
        ("isolator", "Reciprocal: no. Lossless: no. Passive: yes."),
        ("amplifier", "Reciprocal: no. Lossless: no. Passive: no."),
    ] {
        assert!(open("two-port", &format!("device={device}")).report().description.ends_with(verdicts), "{device}");
    }
}

#[test]
fn a_file_is_shown_in_its_own_reference_until_it_is_renormalised() {
    let mut viewer = viewer("amplifier.s2p", AMPLIFIER);
    viewer.enter("f", "100 MHz");
    for (name, value) in [("ports", &[2.0][..]), ("points", &[2.0]), ("reference", &[75.0]), ("s21", &[2.0, 0.0])] {
        viewer.shows(name, value, 0.0);
    }
    viewer.load("file", "load.s1p", b"# MHz S RI R 75\n100 0 0");
    assert!(viewer.output("s21").is_empty());
    viewer.enter("z0", "50");
    viewer.shows("s11", &[0.2, 0.0], 1e-15);
    viewer.press("own-reference");
    viewer.shows("s11", &[0.0, 0.0], 0.0);
}

#[test]
fn a_refused_file_leaves_what_was_loaded() {
    for (lang, place) in [(Lang::En, "$b$.s1p, line 3"), (Lang::Ja, "$b$.s1p の 3 行目")] {
        let mut viewer = viewer("amplifier.s2p", AMPLIFIER);
        viewer.0.state.lang = lang;
        viewer.load("file", "$b$.s1p", b"# MHz\n1 0 0\n2 oops 0");
        let refusal = plain(viewer.0.refusal().unwrap());
        assert!(refusal.contains(place) && refusal.contains("oops"), "{refusal}");
        viewer.shows("reference", &[75.0], 0.0);
    }
}

#[test]
fn doubtful_data_is_pointed_out() {
    let viewer = viewer("raw.s2p", b"# GHz S RI\n1 1.02 0 0.5 0 0 0 0 0");
    assert!(viewer.output("vswr").is_empty());
    assert!(cautions(&viewer).contains("calibration") && cautions(&viewer).contains("zeros for S12, S22"));
}

#[test]
fn files_are_overlaid_chosen_and_closed() {
    let mut viewer = viewer("amplifier.s2p", AMPLIFIER);
    viewer.load("file", "other.s2p", b"# MHz S RI\n100 0 0 1 0 1 0 0.1 0");
    assert_eq!(viewer.draw().curves().len(), 4);
    assert!(cautions(&viewer).contains("different references"));
    viewer.press("file-1");
    viewer.shows("reference", &[75.0], 0.0);
    viewer.press("close-1");
    viewer.shows("reference", &[50.0], 0.0);
    viewer.press("close-1");
    assert!(viewer.report().description.contains("simulated"));
}

#[test]
fn any_term_of_many_ports_can_be_shown() {
    let row: Vec<String> = (1..=144).map(|entry| format!("{} 0", f64::from(entry) / 1000.0)).collect();
    let mut viewer = viewer("bus.s12p", format!("# GHz S RI\n1 {}", row.join("\n")).as_bytes());
    viewer.enter("to", "9");
    viewer.enter("from", "4");
    viewer.press("add-term");
    assert!(viewer.report().description.contains("S94 at 1\u{a0}GHz is −20\u{a0}dB"));
}

#[test]
fn the_searches_and_the_zoom_work_on_the_sample() {
    let mut viewer = open("touchstone", "");
    viewer.press("band");
    viewer.shows("bandwidth", &[150e6], 3e6);
    viewer.press("minimum");
    viewer.shows("marker", &[600e6], 5e6);
    viewer.press("zoom-in");
    viewer.press("maximum");
    viewer.shows("marker", &[1e9], 50e6);
    viewer.press("search-term");
    viewer.press("minimum");
    viewer.shows("marker", &[1.028e9], 4e6);
    viewer.enter("stop", "100M");
    assert!(viewer.0.refusal().is_some());
}

#[test]
fn what_is_saved_opens_again_and_comments_stay_text() {
    let mut first = viewer("=amplifier.txt", AMPLIFIER);
    first.press("save-csv");
    assert!(first.0.take_download().unwrap().text.contains("\"! =cost $5\"\n"));
    first.press("save-touchstone");
    let saved = first.0.take_download().unwrap();
    assert_eq!(saved.name, "=amplifier.s2p");
    viewer(&saved.name, saved.text.as_bytes()).shows("s21", &first.output("s21"), 0.0);
}

#[test]
fn a_long_file_shows_progress_and_draws_few_points_with_its_notch() {
    let mut text = String::from("# kHz S RI\n");
    for point in 0..100_001 {
        writeln!(text, "{point} 0.1 0 {} 0 1 0 0.1 0", if point == 54_321 { 1e-3 } else { 1.0 }).unwrap();
    }
    let mut viewer = open("touchstone", "terms=2:1");
    let Some(Control::File(input)) = viewer.controls().into_iter().next() else { panic!("no file input") };
    viewer.0.act(&|state| (input.load)(state, "notch.s2p", text.clone().into_bytes()));
    assert!(matches!(viewer.0.work(), Progress::At(0.0..1.0)));
    viewer.act(&|_| ());
    viewer.shows("points", &[100_001.0], 0.0);
    let drawn = viewer.draw().csv();
    assert!(drawn.lines().count() < 1700 && drawn.contains("5.4321e7,-6e1"));
    viewer.press("minimum");
    viewer.shows("marker", &[54_321e3], 0.0);
}

#[test]
fn a_file_is_handed_to_the_designer_and_the_analyzer() {
    let mut viewer = viewer("antenna.s1p", b"# MHz S RI R 75\n100 0 0\n200 0 0");
    let mut follow = |button: &str| {
        viewer.press(button);
        let route = viewer.0.take_destination().unwrap();
        let (figure, values) = route.split_once('/').unwrap().1.split_once('?').unwrap();
        open(figure, values)
    };
    follow("to-designer").shows("zin", &[75.0, 0.0], 1e-9);
    follow("to-analyzer").shows("s11", &[0.2, 0.0], 0.01);
}
