//! The parameters of a circuit board.

use physics::planar::Microstrip;

use crate::prelude::*;

/// A length of a cross-section.
pub(crate) const fn length(name: &'static str, label: Text, default: f64) -> Param<f64> {
    Param::real(name, label, Unit::METRE, default).limits(1e-6, 1.0)
}

pub(crate) const fn permittivity(name: &'static str) -> Param<f64> {
    Param::real(name, text("Permittivity $ε_r$", "比誘電率 $ε_r$"), Unit::NONE, 4.4)
        .slider(1.0, 12.0)
        .limits(1.0, 128.0)
}

pub(crate) const fn thickness(name: &'static str) -> Param<f64> {
    Param::real(name, text("Copper thickness", "銅箔の厚さ"), Unit::METRE, 35e-6).slider(0.0, 100e-6).limits(0.0, 1e-2)
}

/// Why the formulas may not hold for `track` at `frequency`, as markup.
pub(crate) fn caution(lang: Lang, track: Microstrip, frequency: f64) -> Option<String> {
    if !track.is_in_range() {
        return Some(lang.say(
            "The formulas were fitted for $w/h$ from 0.1 to 10, $ε_r$ from 1.2 to 18, and thin copper. Here $w/h$ is %1, and the numbers are rough.",
            "式は、$w/h$ が 0.1〜10、$ε_r$ が 1.2〜18 で、銅箔が薄い場合に合わせたものです。ここでは $w/h$ が %1 で、数値は目安です。",
            &[&show::number(show::round(track.width / track.height, 3))],
        ));
    }
    (frequency > track.highest_frequency()).then(|| {
        lang.say(
            "Above %1 this board is over a tenth of a wavelength thick. The formulas were not fitted there, and other modes appear.",
            "%1 を超えると、基板の厚さが波長の 1/10 より大きくなります。式の適用範囲外で、ほかのモードも現れます。",
            &[&show::with_digits(track.highest_frequency(), Unit::HERTZ, 3)],
        )
    })
}
