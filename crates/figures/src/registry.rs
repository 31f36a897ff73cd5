//! The one list of figures.

use crate::Figure;

/// Hands the list to the macro `$user`. Each entry is a figure's name with `_` for `-`, the topic that stands before it
/// in its address, and its declaration.
///
/// It is a macro so that the app can make each figure a part of its own, which is fetched only when it is shown.
#[macro_export]
macro_rules! with_every_figure {
    ($user:ident) => {
        $user! {
            phasor, "primer", primer::phasor::FIGURE;
            levels, "primer", primer::levels::FIGURE;
            wire, "wavelength", wavelength::wire::FIGURE;
            probe, "wavelength", wavelength::probe::FIGURE;
            ladder, "telegrapher", telegrapher::ladder::FIGURE;
            propagation, "telegrapher", telegrapher::propagation::FIGURE;
            low_loss, "telegrapher", telegrapher::low_loss::FIGURE;
            dalembert, "telegrapher", telegrapher::dalembert::FIGURE;
            coax, "telegrapher", telegrapher::coax::FIGURE;
            standing_wave, "reflection", reflection::standing_wave::FIGURE;
            input_impedance, "reflection", reflection::input_impedance::FIGURE;
            bounce, "reflection", reflection::bounce::FIGURE;
            circles, "smith-chart", smith_chart::circles::FIGURE;
            morph, "smith-chart", smith_chart::morph::FIGURE;
            chart, "smith-chart", smith_chart::chart::FIGURE;
            admittance, "smith-chart", smith_chart::admittance::FIGURE;
            echoes, "s-parameters", s_parameters::echoes::FIGURE;
            waves, "s-parameters", s_parameters::waves::FIGURE;
            two_port, "s-parameters", s_parameters::two_port::FIGURE;
            touchstone, "s-parameters", instruments::viewer::FIGURE;
            block_diagram, "vna", vna::block_diagram::FIGURE;
            coupler, "vna", vna::coupler::FIGURE;
            analyzer, "vna", instruments::analyzer::FIGURE;
            tdr, "vna", instruments::tdr::FIGURE;
            calibration, "vna", instruments::calibration::FIGURE;
            power, "matching", matching::power::FIGURE;
            two_matches, "matching", matching::two_matches::FIGURE;
            generator, "matching", matching::generator::FIGURE;
            stub, "matching", matching::stub::FIGURE;
            designer, "matching", instruments::designer::FIGURE;
            fields, "microstrip", microstrip::fields::FIGURE;
            track, "microstrip", microstrip::track::FIGURE;
            chain, "cascades", instruments::chain::FIGURE;
            flow_graph, "cascades", cascades::flow_graph::FIGURE;
            fixture, "cascades", instruments::fixture::FIGURE;
            stability, "amplifier", instruments::amplifier::stability::FIGURE;
            gain, "amplifier", instruments::amplifier::gain::FIGURE;
            noise, "amplifier", instruments::amplifier::noise::FIGURE;
        }
    };
}

macro_rules! register {
    ($($name:ident, $topic:literal, $($path:ident)::+;)*) => {
        /// Each figure alone. Using one brings in the code of no other.
        #[expect(non_upper_case_globals, missing_docs, reason = "they are named as the figures are")]
        pub mod each {
            $(pub const $name: &crate::Figure = &crate::$($path)::+;)*
        }

        static ALL: &[(&str, &Figure)] = &[$(($topic, each::$name)),*];
    };
}

with_every_figure!(register);

/// Every figure.
pub fn all() -> impl Iterator<Item = &'static Figure> {
    ALL.iter().map(|&(_, figure)| figure)
}

/// The figure with this name.
pub fn find(name: &str) -> Option<&'static Figure> {
    all().find(|figure| figure.name == name)
}

/// What stands before a figure's name in its address: `smith-chart` for `chart`. That address works in every course.
pub fn topic(name: &str) -> Option<&'static str> {
    ALL.iter().find(|(_, figure)| figure.name == name).map(|&(topic, _)| topic)
}
