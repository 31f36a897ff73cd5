//! The links from a problem to its figure, and from a mistake to its paragraph.

use std::{collections::BTreeSet, fs};

use figures::Session;
use notation::Lang;
use physics::Complex;

use crate::{SEEDS, exam, kinds, problems};

/// Kinds whose answer the linked figure shows, and the readout that shows it.
const READOUTS: [(&str, &str); 24] = [
    ("phasor", "v1"),
    ("dbm", "power"),
    ("level-chain", "level"),
    ("wavelength", "wavelength"),
    ("phase-lag", "phase"),
    ("characteristic-impedance", "z0"),
    ("phase-constant", "beta"),
    ("reflection-coefficient", "gamma"),
    ("input-impedance", "zin"),
    ("vswr", "vswr"),
    ("return-loss", "return-loss"),
    ("place-load", "gamma"),
    ("admittance", "y"),
    ("place-s11", "gamma-in"),
    ("input-reflection", "gamma-in"),
    ("load-power", "power"),
    ("available-power", "available"),
    ("insertion-loss", "insertion-loss"),
    ("ripple", "ripple"),
    ("mark-source", "gamma-source"),
    ("unilateral-gain", "gt"),
    ("stability-factor", "k"),
    ("two-stage-noise", "nf-total"),
    ("source-noise", "nf"),
];

/// Kinds that need a section beyond the core, with its lesson and its id.
const BEYOND: [(&str, &str, &str); 2] =
    [("port-extension", "vna", "reference-plane"), ("fault-distance", "vna", "tdr")];

fn prose(lesson: &str, lang: Lang) -> String {
    let folders = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../lessons")).unwrap().map(Result::unwrap);
    let is_named = |name: &str| name.trim_start_matches(char::is_numeric).trim_start_matches('-') == lesson;
    let folder = folders.into_iter().find(|folder| is_named(folder.file_name().to_str().unwrap())).unwrap();
    fs::read_to_string(folder.path().join(lang.code()).with_extension("md")).unwrap()
}

/// The figure that `route` leads to, which must take all its values.
pub(crate) fn follow(route: &str) -> Session {
    let ((topic, name), values) =
        route.split_once('?').map(|(path, values)| (path.split_once('/').unwrap(), values)).unwrap();
    let figure = figures::find(name).filter(|_| figures::topic(name) == Some(topic)).expect(route);
    assert_eq!(figure.check(values), Ok(()), "{route}");
    Session::placed(figure, Lang::En, values)
}

/// The value of one of a figure's readouts.
pub(crate) fn readout(session: &Session, name: &str) -> Complex {
    let readout = session.report().readouts.into_iter().find(|readout| readout.name == name).expect(name);
    let mut parts = readout.data.split(' ').map(|part| part.parse().unwrap());
    Complex::new(parts.next().unwrap(), parts.next().unwrap_or(0.0))
}

#[test]
fn each_figure_takes_its_problem_and_shows_the_same_answer() {
    for (problem, place) in problems(SEEDS) {
        let session = follow(&problem.figure());
        if let Some((_, output)) = READOUTS.iter().find(|pair| pair.0 == problem.kind.name) {
            let shown = readout(&session, output);
            assert!((shown / problem.answer() - 1.0).norm() < 1e-4, "{place}: {} shows {shown}", problem.figure());
        }
    }
}

/// A track's question quotes three digits, and its figure works from the board's sizes.
#[test]
fn a_track_s_figure_agrees_with_the_quoted_numbers() {
    for (problem, place) in problems(100) {
        let (output, share, allowed) = match problem.kind.name {
            "track-wavelength" => ("wavelength", 1.0, 0.003),
            "mark-quarter-wave" => ("wavelength", 0.25, 0.003),
            "track-width" => ("width", 1.0, 0.006),
            "track-impedance" => ("z0", 1.0, 0.02),
            // The figure has dispersion, which the question neglects.
            "track-loss" => ("loss", 1.0, 0.05),
            _ => continue,
        };
        let shown = share * readout(&follow(&problem.figure()), output);
        assert!((shown / problem.answer() - 1.0).norm() < allowed, "{place}: {} shows {shown}", problem.figure());
    }
}

#[test]
fn each_mistake_leads_to_a_place_in_a_lesson() {
    let paragraphs = problems(20).flat_map(|(problem, _)| problem.slips().to_vec()).map(|slip| slip.0.paragraph);
    let of_exams = exam::parts(50).flat_map(|(paper, part, _)| paper.slips(part).iter().map(|slip| slip.0.paragraph));
    for paragraph in paragraphs.chain(of_exams).collect::<BTreeSet<_>>() {
        let (lesson, id) = paragraph.split_once("?at=").unwrap();
        for lang in Lang::ALL {
            let prose = prose(lesson, lang);
            assert!([" ", "}"].iter().any(|end| prose.contains(&format!("{{#{id}{end}"))), "{paragraph}");
        }
    }
}

#[test]
fn a_kind_is_beyond_the_core_as_its_section_is() {
    for (kind, lang) in kinds().flat_map(|kind| Lang::ALL.map(|lang| (kind, lang))) {
        let section = BEYOND.iter().find(|section| section.0 == kind.name);
        let marked = section.is_some_and(|(_, lesson, id)| prose(lesson, lang).contains(&format!("{{#{id} .beyond}}")));
        assert_eq!(kind.beyond, marked, "{}", kind.name);
    }
}
