//! Networks of L and C. Each is written once, for Z in series; the dual placement makes it Y in shunt.

use super::{Problem, Unsolvable, root};
use crate::matching::{Element, Placement};

impl Problem {
    /// The part at the load takes R + jX to R(1 + jq), whose inverse (1 − jq)/(R(1 + q²)) has the real part that is
    /// wanted. The other part sets the imaginary part.
    pub(super) fn l_sections(&self) -> Vec<Vec<Element>> {
        let mut sections = Vec::new();
        for first in [Placement::Shunt, Placement::Series] {
            let (load, goal) = (first.immittance(self.load), first.dual().immittance(self.source.conjugate()));
            let Some(q) = root(1.0 / (load.re * goal.re) - 1.0) else { continue };
            sections.extend([q, -q].map(|q| {
                vec![
                    Element::reactive(first, q * load.re - load.im, self.frequency),
                    Element::reactive(first.dual(), goal.im + q * goal.re, self.frequency),
                ]
            }));
        }
        sections
    }

    /// Two L-sections back to back, which meet at a virtual resistance of min(R_S, R_L)(1 + Q²). `outer` is the
    /// placement of the first and last part.
    pub(super) fn three_parts(&self, outer: Placement) -> Result<Vec<Vec<Element>>, Unsolvable> {
        let (load, goal) = (outer.immittance(self.load), outer.immittance(self.source.conjugate()));
        let (lower, higher) = (load.re.min(goal.re), load.re.max(goal.re));
        let middle = lower * (1.0 + self.q * self.q);
        let too_low = Unsolvable::QTooLow { least: (higher / lower - 1.0).sqrt() };
        let (at_load, at_goal) = root(middle / load.re - 1.0).zip(root(middle / goal.re - 1.0)).ok_or(too_low)?;
        let signs = [(at_load, -at_goal), (-at_load, at_goal), (at_load, at_goal), (-at_load, -at_goal)];
        // With equal Qs on both sides the middle part vanishes, and what is left is a resonator, not a Π or T.
        let sections = signs.into_iter().filter(|(from, to)| (from - to).abs() > 1e-9 * self.q).map(|(from, to)| {
            vec![
                Element::reactive(outer, from * load.re - load.im, self.frequency),
                Element::reactive(outer.dual(), (from - to) / middle, self.frequency),
                Element::reactive(outer, goal.im - to * goal.re, self.frequency),
            ]
        });
        Ok(sections.collect())
    }
}
