//! The band over which a match holds.

use super::Circuit;

/// The search goes this factor above and below the design frequency.
const REACH: f64 = 10.0;
/// Relative steps grow from the first to the widest, so that a very narrow band is not stepped over.
const FIRST_STEP: f64 = 1e-5;
const WIDEST_STEP: f64 = 0.02;
const BISECTIONS: usize = 26;

/// An unbroken range of frequencies round the design frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    /// The lower edge in hertz.
    pub low: f64,
    /// The upper edge in hertz.
    pub high: f64,
    /// False if the match still held where the search or the load's data ended, so that the band is at least this.
    pub closed: bool,
}

impl Band {
    /// The width in hertz.
    pub fn width(self) -> f64 {
        self.high - self.low
    }
}

impl Circuit<'_> {
    /// The band with at least `return_loss` dB. `None` if the design frequency itself falls short.
    pub fn band(&self, return_loss: f64) -> Option<Band> {
        let holds = |hertz| self.at(hertz).is_some_and(|response| response.reflection.return_loss() >= return_loss);
        let centre = self.ladder.frequency;
        if !holds(centre) {
            return None;
        }
        let (first, last) = self.load.range();
        let lines = self.ladder.elements.iter().filter(|element| element.enabled && element.kind.is_line());
        let widest = WIDEST_STEP / (1.0 + lines.map(|line| line.value).sum::<f64>());
        let (low, low_found) = edge(&holds, centre, first.max(centre / REACH), widest);
        let (high, high_found) = edge(&holds, centre, last.min(centre * REACH), widest);
        Some(Band { low, high, closed: low_found && high_found })
    }
}

/// The last frequency that `holds` on the way from `start` to `limit`, and whether one beyond it fails.
fn edge(holds: &dyn Fn(f64) -> bool, start: f64, limit: f64, widest: f64) -> (f64, bool) {
    let (mut good, mut step) = (start, FIRST_STEP);
    let mut bad = loop {
        let next = limit.max(good / (1.0 + step)).min(good * (1.0 + step));
        if next == good {
            return (good, false);
        }
        if !holds(next) {
            break next;
        }
        (good, step) = (next, (2.0 * step).min(widest));
    };
    for _ in 0..BISECTIONS {
        let middle = good.midpoint(bad);
        *(if holds(middle) { &mut good } else { &mut bad }) = middle;
    }
    (good, true)
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use crate::{
        Impedance,
        level::power_db,
        matching::{
            Element, Kind, Placement,
            testing::{HERTZ, circuit, source},
        },
        testing::assert_near,
    };

    #[test]
    fn a_series_resonator_has_the_half_power_width_of_its_loaded_q() {
        for q in [2.0, 100.0, 1e6] {
            let parts = [1.0, -1.0].map(|sign| Element::reactive(Placement::Series, sign * q * 100.0, HERTZ));
            let band = circuit(source(50.0, 0.0), parts.to_vec(), Impedance::new(50.0, 0.0)).band(power_db(2.0));
            assert_near(band.unwrap().width() * q / HERTZ, 1.0, 1e-6);
        }
    }

    #[test]
    fn a_quarter_wave_transformer_has_its_closed_form_width() {
        let line = Element::of_line(Kind::Line, 0.25, 100.0);
        let band = circuit(source(50.0, 0.0), vec![line], Impedance::new(200.0, 0.0)).band(20.0).unwrap();
        let expected = 2.0 - 4.0 / PI * (0.1 / 0.99f64.sqrt() * 2.0 * 100.0 / 150.0).acos();
        assert_near(band.width() / HERTZ, expected, 1e-8);
        assert!(band.closed);
    }

    #[test]
    fn a_resistor_matches_as_far_as_the_search_goes_or_not_at_all() {
        let band = |ohms| circuit(source(50.0, 0.0), vec![], Impedance::new(ohms, 0.0)).band(10.0);
        assert_eq!(
            band(60.0).map(|band| (band.low, band.high, band.closed)),
            Some((HERTZ / 10.0, HERTZ * 10.0, false))
        );
        assert_eq!(band(200.0), None);
    }
}
