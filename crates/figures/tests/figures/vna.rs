//! The figures of the lesson `vna`.

use std::path::Path;

use physics::{
    Complex,
    network::Term,
    touchstone,
    vna::{FaultyCable, Mistake},
};
use telegrapher_figures::{Control, Gesture, Tone};

use crate::driver::{Driver, open};

const IDEAL_KIT: &str = "open-delay=0&short-delay=0&fringing=0&noise=off";

/// Presses something on the canvas.
fn touch(driver: &mut Driver, label: &str) {
    let grip = driver.draw().grips.into_iter().find(|grip| grip.label == label).unwrap();
    driver.act(&|state| (grip.act)(state, Gesture::jump((0.0, 0.0).into(), (0.0, 0.0).into())));
}

fn measure(driver: &mut Driver, standards: &[&str]) {
    for standard in standards {
        touch(driver, &format!("Connect: {standard}"));
        driver.press("measure");
    }
}

fn guidance(driver: &Driver) -> String {
    let words = |control| if let Control::Text(Tone::Guide, words) = control { Some(words) } else { None };
    driver.controls().into_iter().filter_map(words).collect()
}

#[test]
fn the_switches_choose_which_ratios_are_read() {
    let mut diagram = open("block-diagram", "f=1G");
    diagram.shows("s11", &[-0.5, 0.5], 1e-12);
    touch(&mut diagram, "Throw the switches");
    diagram.shows("s22", &[-0.2506, 0.2506], 1e-4);
    diagram.shows("s12", &[-0.354, -0.354], 1e-4);
}

#[test]
fn the_leak_ripples_the_reading() {
    open("coupler", "f=500M").shows("reading", &[17.613], 1e-3);
    open("coupler", "f=250M").shows("reading", &[23.302], 1e-3);
    open("coupler", "return-loss=30").shows("ripple", &[f64::INFINITY], 0.0);
}

#[test]
fn solt_by_hand_recovers_the_device_and_its_link_keeps_the_calibration() {
    let mut analyzer = open("analyzer", "noise=off&stop=6G&z0=75");
    assert!(analyzer.output("error")[0] > 0.5);
    analyzer.press("measure");
    assert!(analyzer.0.refusal().unwrap().contains("still connected"));
    measure(&mut analyzer, &["Open", "Short", "Load", "Open", "Short", "Load", "Thru"]);
    analyzer.press("connect");
    analyzer.shows("error", &[0.0], 1e-9);
    open("analyzer", &analyzer.0.query().to_string()).shows("error", &[0.0], 1e-9);
}

#[test]
fn with_open_and_short_swapped_by_hand_75_ohms_read_33() {
    let mut analyzer = open("analyzer", &format!("{IDEAL_KIT}&method=sol&device=load&zl=75"));
    measure(&mut analyzer, &["Short", "Open", "Load"]);
    analyzer.press("connect");
    analyzer.shows("s11", &[-0.2, 0.0], 1e-9);
    assert!(analyzer.draw().labels().any(|label| label.runs.iter().any(|run| run.text.starts_with("33.33"))));
}

#[test]
fn an_open_behind_100_ps_reads_minus_72_degrees() {
    let analyzer = open(
        "analyzer",
        "cal=done&noise=off&open-delay=100p&fringing=0&port1=open&start=1G&stop=2G&f=1G&cal-sweep=1G_2G_201_-10_1k_1",
    );
    let (sin, cos) = (-72f64).to_radians().sin_cos();
    analyzer.shows("s11", &[cos, sin], 1e-9);
}

#[test]
fn a_standard_measured_twice_is_named_and_can_be_taken_back() {
    let mut analyzer = open("analyzer", "method=sol");
    measure(&mut analyzer, &["Open", "Short"]);
    analyzer.press("measure");
    assert!(analyzer.notices().contains("The short and the load read the same"));
    analyzer.press("back");
    measure(&mut analyzer, &["Load"]);
    analyzer.shows("correction", &[1.0], 0.0);
}

#[test]
fn a_changed_sweep_says_what_became_of_the_calibration() {
    let mut analyzer = open("analyzer", "");
    analyzer.press("calibrate");
    analyzer.enter("span", "1G");
    assert!(analyzer.notices().contains("interpolated"));
    analyzer.enter("stop", "4G");
    assert!(analyzer.notices().contains("correction is off"));
    analyzer.press("restart");
    measure(&mut analyzer, &["Open"]);
    analyzer.enter("points", "101");
    measure(&mut analyzer, &["Short"]);
    assert!(analyzer.0.refusal().unwrap().contains("sweep has changed"));
}

#[test]
fn a_fitted_extension_undoes_an_added_cable() {
    let mut analyzer = open("analyzer", "mistake=added-cable&cable-loss=0&port1=nothing");
    assert!(analyzer.output("error")[0] > 1.0);
    analyzer.press("fit1");
    assert!(analyzer.output("error")[0] < 0.06);
}

#[test]
fn a_saved_sweep_can_be_measured_as_a_device_and_seen_in_time() {
    let mut analyzer = open("analyzer", "start=1M&noise=off&device=load&zl=75");
    analyzer.press("calibrate");
    analyzer.press("save");
    let saved = analyzer.0.take_download().unwrap();
    analyzer.enter("device", "file");
    analyzer.load("file", &saved.name, saved.text.as_bytes());
    analyzer.shows("s11", &[0.2, 0.0], 1e-8);
    analyzer.press("to-tdr");
    assert_eq!(analyzer.0.take_destination().unwrap(), "vna/tdr?source=file");
    let tdr = open("tdr", "source=file&marker=0.3");
    tdr.shows("impedance", &[75.0], 0.1);
    assert!(tdr.notices().contains("interpolated") && tdr.notices().contains("inferred as 0.2"));
}

#[test]
fn the_puzzles_accept_only_the_right_answer() {
    for seed in 1..=8 {
        let names = ["swapped", "poor-load", "added-cable", "ignored-delay"];
        for (name, mistake) in names.into_iter().zip(Mistake::ALL) {
            let puzzle = open("analyzer", &format!("mistake=puzzle&points=11&seed={seed}&diagnosis={name}"));
            assert_eq!(guidance(&puzzle).contains("Right."), mistake == Mistake::of_puzzle(seed));
        }
        let faults = ["section", "crushed", "frayed", "corroded", "wet", "cut", "shorted"];
        let found = |marker: f64| {
            let tried = faults.map(|fault| {
                open("tdr", &format!("source=mystery&points=16&seed={seed}&marker={marker}&guess={fault}"))
            });
            tried.iter().filter(|tdr| guidance(tdr).contains("Found it")).count()
        };
        let distance = FaultyCable::mystery(seed).distance;
        assert_eq!([found(distance), found(distance + 0.2)], [1, 0]);
    }
}

#[test]
fn tdr_reads_ends_and_sections() {
    for (end, step) in [("open", 1.0), ("short", -1.0)] {
        open("tdr", &format!("fault=none&end={end}&marker=3.4")).shows("step", &[step], 1e-3);
        open("tdr", &format!("fault=none&end={end}&length=0&marker=0.2")).shows("step", &[step], 1e-3);
    }
    open("tdr", "marker=1.45").shows("impedance", &[75.0], 0.05);
    open("tdr", "marker=1.2").shows("step", &[0.1], 1e-3);
}

#[test]
fn the_sample_antenna_is_corrected_and_saved() {
    let mut calibration = open("calibration", "");
    calibration.press("save");
    let saved = calibration.0.take_download().unwrap();
    let ours = touchstone::read(&saved.name, saved.text.as_bytes()).unwrap().network.at(1e9, Term::S11).unwrap();
    assert!((ours - physics::vna::Antenna { resonance: 1e9 }.s(1e9, 50.0).unwrap().s11).norm() < 2e-3);
    calibration.shows("s11", &[ours.re, ours.im], 1e-8);
}

#[test]
fn grids_that_do_not_agree_get_a_message() {
    let mut calibration = open("calibration", "");
    for (input, rows) in [("short", "1 -1 0\n2 -1 0"), ("open", "1 1 0\n3 1 0"), ("load", "1 0 0\n2 0 0")] {
        calibration.load(input, "a.s1p", format!("# GHz S RI\n{rows}\n").as_bytes());
    }
    assert_eq!(guidance(&calibration), "Still needed: Device.");
    calibration.load("dut", "a.s1p", b"# GHz S RI\n1 0.2 0\n2 0.2 0\n");
    assert!(calibration.notices().contains("do not agree. Open has 2 points"));
    calibration.shows("s11", &[], 0.0);
}

#[test]
#[ignore = "needs ../shared/touchstone"]
fn real_sweeps_are_corrected() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/touchstone/calibration");
    let mut calibration = open("calibration", "f=10G");
    let mut load = |input: &str, name: &str| calibration.load(input, name, &std::fs::read(folder.join(name)).unwrap());
    for (input, name) in [("short", "short"), ("open", "open"), ("load", "match")] {
        load(input, &format!("raw-{name}-p1.s2p"));
        load(&format!("{input}-def"), &format!("def-{name}.s1p"));
    }
    load("dut", "raw-mismatch-p1.s2p");
    calibration.shows("s11", &[-0.02742, 0.08820], 1e-5);
}

#[test]
fn a_design_and_a_file_arrive_calibrated() {
    for (figure, button) in [("designer", "analyze-input"), ("touchstone", "to-analyzer")] {
        let mut sender = open(figure, "");
        sender.press(button);
        let analyzer = open("analyzer", sender.0.take_destination().unwrap().strip_prefix("vna/analyzer?").unwrap());
        analyzer.shows("correction", &[1.0], 0.0);
        analyzer.shows("error", &[0.0], 0.02);
    }
}

/// The polar numbers in each piece of the equation, as they are printed.
fn printed(driver: &Driver) -> Vec<Complex> {
    let number = |text: &str| text.replace('−', "-").parse::<f64>().unwrap();
    let polar = |piece: &String| {
        let (size, angle) = piece.rsplit_once(r"\text{")?.1.split_once('°')?.0.split_once('∠')?;
        Some(Complex::from_polar(number(size), number(angle).to_radians()))
    };
    driver.report().equations.iter().filter_map(polar).collect()
}

#[test]
fn the_printed_correction_gives_the_readout() {
    for (values, has_echo, is_extended) in [
        ("f=300M&noise=off", true, false),
        ("f=1.3G", true, false),
        ("f=300M&extension1=70p", true, true),
        ("f=1.3G&device=antenna", false, false),
        ("f=1.3G&device=antenna&extension1=70p", false, true),
    ] {
        let analyzer = open("analyzer", &format!("cal=done&{values}"));
        let numbers = printed(&analyzer);
        let [m, d, r, s, ref rest @ ..] = numbers[..] else { panic!("{values}: {numbers:?}") };
        let mut s11 = (m - d) / (r + s * (m - d));
        if let [input, ref steps @ .., result] = *rest {
            // The four terms are printed to a degree.
            assert!((input - s11).norm() < 0.02, "{values}");
            assert_eq!(steps.len(), usize::from(has_echo) + usize::from(is_extended), "{values}");
            s11 = if has_echo { input - steps[0] } else { input };
            s11 *= if is_extended { steps[steps.len() - 1] } else { Complex::ONE };
            analyzer.shows("s11", &[result.re, result.im], 1e-3);
        }
        analyzer.shows("s11", &[s11.re, s11.im], if has_echo || is_extended { 1e-3 } else { 0.02 });
    }
}

#[test]
fn a_reading_in_the_noise_fits_its_readout() {
    for frequency in ["300M", "1G", "2.2G", "3G"] {
        for readout in open("analyzer", &format!("cal=done&device=antenna&f={frequency}")).report().readouts {
            assert!(readout.text.chars().count() <= 15, "{}", readout.text);
        }
    }
}

#[test]
fn a_term_has_one_colour_in_the_diagram_and_on_the_analyzer() {
    let analyzer = open("analyzer", "trace3=s12&trace4=s22").report().readouts;
    for readout in ["port=1", "port=2"].into_iter().flat_map(|port| open("block-diagram", port).report().readouts) {
        assert_eq!(analyzer.iter().find(|other| other.name == readout.name).unwrap().ink, readout.ink);
    }
}

#[test]
fn a_near_miss_at_the_hidden_fault_is_told_what_is_wrong() {
    let seed = (1..100).find(|&seed| FaultyCable::mystery(seed).fault == physics::vna::Fault::Crushed).unwrap();
    let told = |guess: &str, off: f64| {
        let marker = FaultyCable::mystery(seed).distance + off;
        guidance(&open("tdr", &format!("source=mystery&points=16&seed={seed}&marker={marker}&guess={guess}")))
    };
    assert!(told("crushed", 0.1).contains("a little past") && told("crushed", -0.1).contains("a little before"));
    assert!(told("crushed", 0.7).contains("The right fault, but not there"));
    assert!(
        told("frayed", 0.0).contains("The right place, but not that. A gap in the shield would make one narrow peak")
    );
}

#[test]
fn the_mystery_box_draws_the_circles_that_it_names_and_explains_a_near_miss() {
    use physics::vna::{Contents, MysteryBox};
    let seed = (1..100).find(|&seed| MysteryBox::new(seed).contents == Contents::ShuntCapacitor).unwrap();
    let sealed = |more: &str| open("analyzer", &format!("device=mystery&cal=done&seed={seed}&{more}"));
    let stage = sealed("").draw();
    let labels: Vec<String> = stage
        .labels()
        .map(|label| label.runs.iter().map(|run| run.text.replace(char::is_whitespace, "")).collect())
        .collect();
    assert!(["r=1", "g=1"].iter().all(|name| labels.contains(&(*name).into())), "{labels:?}");
    assert!(
        guidance(&sealed("guess=series-l")).contains("as it does. But $S_{11}$ would follow the upper half of $r=1$")
    );
    assert!(guidance(&sealed("guess=shunt-l")).contains("would fall at low frequencies"));
    assert!(guidance(&sealed("guess=shunt-c&estimate=0.5p")).contains("too low"));
    assert!(guidance(&sealed("guess=shunt-c&estimate=2")).contains("Check the prefix"));
}
