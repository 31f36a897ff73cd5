//! Parts as they are sold: preferred values and tolerances.

use super::{Circuit, Element, Response};
use crate::random::Random;

/// The E24 values of one decade, and the first of the next. Every second one is an E12 value.
const E24: [u8; 25] =
    [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91, 100];
/// How many random builds show the spread, and how many corners are followed across frequency.
const BUILDS: usize = 160;
const SWEPT_CORNERS: usize = 16;

/// A series of preferred values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueSeries {
    /// 12 values a decade.
    E12,
    /// 24 values a decade.
    E24,
}

impl ValueSeries {
    /// `element` with the preferred value that is nearest by ratio. Lines and transformers are made to measure.
    pub fn snap(self, element: Element) -> Element {
        if !element.kind.is_lumped() {
            return element;
        }
        let exponent = element.value.log10().floor() - 1.0;
        let scale = 10f64.powf(exponent.abs());
        let values = E24.iter().step_by(if self == Self::E12 { 2 } else { 1 }).map(|&digits| f64::from(digits));
        let values = values.map(|digits| if exponent < 0.0 { digits / scale } else { digits * scale });
        let miss = |value: f64| (value / element.value).ln().abs();
        let nearest = values.reduce(|best, next| if miss(next) < miss(best) { next } else { best });
        Element { value: nearest.unwrap_or(element.value), ..element }
    }
}

/// What a tolerance on every L, C and R does to a circuit.
#[derive(Clone, Debug)]
pub struct Spread<'a> {
    /// The response at the design frequency of builds whose parts are uniformly spread within the tolerance.
    pub builds: Vec<Response>,
    /// The corners, with every part at one end of its tolerance, that are followed across frequency.
    corners: Vec<Circuit<'a>>,
}

impl<'a> Spread<'a> {
    /// The spread of `circuit` for a `tolerance` in [0, 1).
    pub fn new(circuit: &Circuit<'a>, tolerance: f64) -> Self {
        let varies = |element: &Element| element.enabled && element.kind.is_lumped();
        let build = |deviation: &mut dyn FnMut() -> f64| {
            let mut elements = circuit.ladder.elements.clone();
            for element in elements.iter_mut().filter(|element| varies(element)) {
                element.value *= 1.0 + tolerance * deviation();
            }
            circuit.with(elements)
        };
        let count = circuit.ladder.elements.iter().filter(|element| varies(element)).count();
        let corners = (0..1u32 << count.min(super::Ladder::MOST_ELEMENTS)).map(|mut signs| {
            build(&mut || {
                let sign = f64::from(signs & 1) * 2.0 - 1.0;
                signs >>= 1;
                sign
            })
        });
        let mut random = Random::new(0);
        Self {
            builds: (0..BUILDS).filter_map(|_| build(&mut || random.between(-1.0, 1.0)).response()).collect(),
            corners: worst_of(corners),
        }
    }

    /// The lowest return loss at `hertz`, in dB, among the corners. With more than four parts, among the sixteen
    /// corners that are worst at the design frequency.
    pub fn worst_return_loss(&self, hertz: f64) -> Option<f64> {
        self.corners.iter().filter_map(|corner| corner.at(hertz)).map(|r| r.reflection.return_loss()).reduce(f64::min)
    }
}

fn worst_of<'a>(corners: impl Iterator<Item = Circuit<'a>>) -> Vec<Circuit<'a>> {
    let mut worst: Vec<(f64, Circuit)> = Vec::new();
    for corner in corners {
        let reflected = corner.response().map_or(0.0, |response| response.reflection.magnitude());
        worst.insert(worst.partition_point(|other| other.0 >= reflected), (reflected, corner));
        worst.truncate(SWEPT_CORNERS);
    }
    worst.into_iter().map(|(_, corner)| corner).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Impedance,
        level::amplitude_db,
        matching::{
            Kind, Part, Placement,
            testing::{HERTZ, circuit, source},
        },
        testing::assert_near,
    };

    #[test]
    fn values_snap_by_ratio_and_across_decades() {
        let snap = |series: ValueSeries, value| {
            series.snap(Element::new(Kind::Branch(Placement::Shunt, Part::Capacitor), value)).value
        };
        assert_eq!(snap(ValueSeries::E12, 0.923e-12), 1e-12);
        assert_eq!(snap(ValueSeries::E24, 0.923e-12), 0.91e-12);
        assert_eq!(snap(ValueSeries::E12, 38.98e-9), 39e-9);
        assert_eq!(snap(ValueSeries::E12, 1098.0), 1200.0);
        assert_eq!(snap(ValueSeries::E24, 1e-9), 1e-9);
        assert_eq!(ValueSeries::E12.snap(Element::new(Kind::Line, 0.123)).value, 0.123);
    }

    #[test]
    fn the_worst_corner_adds_every_error_and_bounds_every_build() {
        for pairs in [1, 5] {
            let parts =
                [100.0, -100.0].repeat(pairs).into_iter().map(|x| Element::reactive(Placement::Series, x, HERTZ));
            let spread = Spread::new(&circuit(source(50.0, 0.0), parts.collect(), Impedance::new(50.0, 0.0)), 0.05);
            let x = pairs as f64 * (100.0 / 0.95 - 95.0);
            let worst = spread.worst_return_loss(HERTZ).unwrap();
            assert_near(worst, -amplitude_db(x / x.hypot(100.0)), 1e-9);
            assert_eq!(spread.builds.iter().filter(|build| build.reflection.return_loss() > worst).count(), BUILDS);
        }
    }
}
