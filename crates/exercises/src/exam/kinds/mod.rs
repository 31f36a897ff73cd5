//! The kinds of exam problem, one file a topic. Their draws are frozen once released, as those of the short kinds are.

mod amplifier;
mod cascades;
mod l_section;
mod matching;
mod microstrip;
mod reflection;
mod s_parameters;
mod smith_chart;
mod telegrapher;
mod vna;

use super::Exam;

/// Everything that a topic's file needs.
mod prelude {
    pub(super) use std::f64::consts::TAU;

    pub(super) use notation::{Text, Unit, text};
    pub(super) use physics::{Complex, Impedance, Reflection, level};

    pub(super) use crate::{
        Tolerance,
        draft::require,
        exam::{
            Exam, Input, Part,
            field::{complex, named, polar, real},
            mistakes as slip,
            sheet::Sheet,
        },
        kind::{Step, step},
        kinds::prelude::{chart_impedance, reference},
    };

    /// For a result of several steps, each worked to three digits.
    pub(super) const WORKED: Tolerance = Tolerance::Share(0.03);
    /// For a Γ or an S-parameter.
    pub(super) const RATIO: Tolerance = Tolerance::Within(0.015);
    pub(super) const DECIBELS: Tolerance = Tolerance::Within(0.15);
    /// Off a paper chart: an impedance, and a place on the wavelength scale.
    pub(super) const READ: Tolerance = Tolerance::Share(0.06);
    pub(super) const SCALE: Tolerance = Tolerance::Within(0.006);

    pub(super) const FREQUENCIES: &[f64] = &[100e6, 145e6, 200e6, 315e6, 433e6, 500e6, 920e6];

    /// The part that asks for Γ of the load `Z` on the line `o`, and names it `G`.
    pub(super) const LOAD_GAMMA: Part = Part {
        question: text("Find the reflection coefficient at the load.", "負荷での反射係数を求めてください。"),
        fields: &[polar('G', "$Γ(0)$")],
        tolerance: RATIO,
        hint: text("Compare the load with the line’s impedance.", "負荷を線路の特性インピーダンスと比べます。"),
        solutions: &[&[step("The load comes first.", "分子は負荷が先です。", r"Γ(0) =\frac{(%Z)-%o}{(%Z)+%o} =%G")]],
    };

    /// Answers [`LOAD_GAMMA`].
    pub(super) fn load_gamma(sheet: &mut Sheet, load: Impedance, z0: f64) -> Option<Reflection> {
        let gamma = load.reflection(z0)?.0;
        let taken = sheet.complex(gamma);
        sheet.slip(&slip::GAMMA_SIGN, -gamma);
        Some(Reflection(taken))
    }

    /// The part that asks for the VSWR of `G`, and names it `S`.
    pub(super) const VSWR: Part = Part {
        question: text("Find the VSWR on the line.", "線路上の VSWR を求めてください。"),
        fields: &[real('S', "VSWR", Unit::NONE)],
        tolerance: Tolerance::Share(0.04),
        hint: text("Only the size of $Γ$ matters.", "$Γ$ の大きさだけで決まります。"),
        solutions: &[&[step(
            "It is the largest voltage over the smallest.",
            "電圧の最大値を最小値で割ります。",
            r"\text{VSWR} =\frac{1+%m}{1-%m} =%S",
        )]],
    };

    /// Answers [`VSWR`].
    pub(super) fn vswr(sheet: &mut Sheet, gamma: Reflection) -> Option<f64> {
        let (size, vswr) = (sheet.note('m', Unit::NONE, gamma.magnitude()), gamma.vswr()?);
        let taken = sheet.real(vswr);
        sheet.slip(&slip::GAMMA_FOR_VSWR, size);
        sheet.slip(&slip::UPSIDE_DOWN, 1.0 / vswr);
        Some(taken)
    }

    /// The part that asks for the wavelength at `f` in a cable of velocity factor `v`, and names it `w`.
    pub(super) const WAVELENGTH: Part = Part {
        question: text("Find the wavelength on the line.", "線路上の波長を求めてください。"),
        fields: &[real('w', "$λ$", Unit::METRE)],
        tolerance: Tolerance::CALCULATED,
        hint: text("The wave is slower than light in vacuum.", "線路上の波は、真空中の光より遅く進みます。"),
        solutions: &[&[step(
            "Divide the wave’s speed by the frequency.",
            "波の速さを周波数で割ります。",
            r"λ =\frac{%v×%c}{%f} =%w",
        )]],
    };

    /// Draws the frequency and the cable of [`WAVELENGTH`].
    pub(super) fn cable(sheet: &mut Sheet) -> physics::line::Wire {
        sheet.note('c', Unit::METRES_PER_SECOND, physics::SPEED_OF_LIGHT);
        let frequency = sheet.given('f', Unit::HERTZ, FREQUENCIES);
        physics::line::Wire { frequency, length: 0.0, velocity_factor: sheet.given('v', Unit::NONE, &[0.66, 0.7, 0.8]) }
    }

    /// Answers [`WAVELENGTH`].
    pub(super) fn wavelength(sheet: &mut Sheet, cable: physics::line::Wire) -> f64 {
        let taken = sheet.real(cable.wavelength());
        sheet.slip(&slip::VELOCITY_FACTOR, physics::line::Wire { velocity_factor: 1.0, ..cable }.wavelength());
        taken
    }

    /// Names the angle of `value`, in degrees.
    pub(super) fn angle(sheet: &mut Sheet, name: char, value: Complex) {
        sheet.note(name, Unit::DEGREE, value.arg().to_degrees());
    }
}

/// Each topic's name, and its exam problems.
pub static TOPICS: &[(&str, &[Exam])] = &[
    ("telegrapher", &telegrapher::EXAMS),
    ("reflection", &reflection::EXAMS),
    ("smith-chart", &smith_chart::EXAMS),
    ("s-parameters", &s_parameters::EXAMS),
    ("vna", &vna::EXAMS),
    ("matching", &[matching::MISMATCHED_LINE, l_section::L_SECTION, matching::STUB, matching::QUARTER_WAVE]),
    ("microstrip", &microstrip::EXAMS),
    ("cascades", &cascades::EXAMS),
    ("amplifier", &amplifier::EXAMS),
];

/// The exam problems of the topic with this name. A lesson of that name has them, unless it names its own exercises.
pub fn of_topic(name: &str) -> &'static [Exam] {
    TOPICS.iter().find(|topic| topic.0 == name).map_or(&[], |topic| topic.1)
}

/// The exam problem with this name.
pub fn find(name: &str) -> Option<&'static Exam> {
    TOPICS.iter().flat_map(|topic| topic.1).find(|exam| exam.name == name)
}
