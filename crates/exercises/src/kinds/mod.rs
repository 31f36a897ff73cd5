//! The kinds of problem, one file a topic.
//!
//! Links carry seeds, so a kind's draws are frozen once it is released: its lists of choices, their order, its
//! tolerance and its mistakes all decide which problem a seed gives. Its words may change, and kinds may be added.

pub(crate) mod amplifier;
pub(crate) mod cascades;
mod matching;
pub(crate) mod microstrip;
mod primer;
mod reflection;
mod s_parameters;
mod smith_chart;
mod telegrapher;
mod vna;
mod wavelength;

use crate::Kind;

/// Everything that a topic's file needs.
pub(crate) mod prelude {
    pub(super) use std::f64::consts::TAU;

    pub(super) use notation::{Unit, text};
    pub(super) use physics::{Complex, Impedance, Reflection};
    pub(super) use plot::Grid;

    pub(super) use crate::{
        Ask, Board, Kind, Tolerance,
        boards::{Chart, Ruler},
        draft::{Draft, require},
        kind::{Step, step},
        mistakes as slip,
    };

    /// Draws a reference impedance, named `o`.
    pub(crate) fn reference(draft: &mut Draft) -> f64 {
        draft.given('o', Unit::OHM, &[50.0, 50.0, 50.0, 75.0])
    }

    /// Draws an impedance, named `Z`, that is a round multiple `z` of `z0` and so lies near the lines of a chart.
    pub(crate) fn chart_impedance(draft: &mut Draft, z0: f64) -> Impedance {
        let (r, x) =
            (draft.pick(&[0.2, 0.4, 0.5, 0.6, 1.0, 1.5, 2.0, 3.0]), draft.pick(&[0.2, 0.4, 0.5, 1.0, 1.5, 2.0]));
        let z = Complex::new(r, x * draft.pick(&[-1.0, 1.0]));
        draft.note('z', Unit::NONE, z);
        draft.note('Z', Unit::OHM, z * z0).into()
    }
}

type Topic = (&'static str, &'static [Kind]);

/// Each topic's name, and its kinds from the easiest on.
pub static TOPICS: &[Topic] = ALL;
/// A copy of the first rows, so that using it brings in the code of no others.
static PART_ONE: [Topic; 8] = *ALL.first_chunk().unwrap();

const ALL: &[Topic] = &[
    ("primer", &primer::KINDS),
    ("wavelength", &wavelength::KINDS),
    ("telegrapher", &telegrapher::KINDS),
    ("reflection", &reflection::KINDS),
    ("smith-chart", &smith_chart::KINDS),
    ("s-parameters", &s_parameters::KINDS),
    ("vna", &vna::KINDS),
    ("matching", &matching::KINDS),
    ("microstrip", &microstrip::KINDS),
    ("cascades", &cascades::KINDS),
    ("amplifier", &amplifier::KINDS),
];

/// The kinds of the topic with this name. A lesson of that name has them, unless it names others.
pub fn of_topic(name: &str) -> &'static [Kind] {
    TOPICS.iter().find(|topic| topic.0 == name).map_or(&[], |topic| topic.1)
}

/// The kind with this name, which may be one of those [written](crate::written) in Markdown.
pub fn find(name: &str) -> Option<&'static Kind> {
    among(TOPICS, name)
}

/// The same without the kinds of Part II, for a page that should not wait for their code.
pub fn find_early(name: &str) -> Option<&'static Kind> {
    among(&PART_ONE, name)
}

fn among(topics: &[Topic], name: &str) -> Option<&'static Kind> {
    topics.iter().flat_map(|topic| topic.1).find(|kind| kind.name == name).or_else(|| crate::written::find(name))
}
