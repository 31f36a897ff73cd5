//! The characters that the maths font needs. `scripts/pack` cuts it down to them.

use std::{collections::BTreeSet, ops::RangeInclusive};

use figures::Session;
use notation::Lang;

use crate::html;

/// The figures write their equations at run time, from these letters and [`SIGNS`]. A browser shows a lone letter in
/// an `<mi>` as its twin among the mathematical italics. Greek capitals stay upright.
const LETTERS: [RangeInclusive<char>; 6] = [' '..='~', 'Α'..='Ω', 'α'..='ω', '𝐴'..='𝑧', 'ℎ'..='ℎ', '𝛼'..='𝜛'];
const SIGNS: &str = "−∞∠°±×·⋅≈≠≤≥≪≫√∂\u{2126}µ∗→⇒∥ℓ′—…\u{a0}\u{2009}";

/// Every character that a formula of the figures or of these pages needs, in order.
pub(crate) fn characters<'a>(pages: impl Iterator<Item = &'a str>) -> String {
    let mut characters: BTreeSet<char> = LETTERS.into_iter().flatten().chain(SIGNS.chars()).collect();
    let reports = figures::all().map(|figure| Session::new(figure, Lang::En).report());
    characters.extend(reports.flat_map(|report| report.equations).collect::<String>().chars());
    for (formula, _) in pages.flat_map(|page| page.split("<math").filter_map(|piece| piece.split_once("</math>"))) {
        characters.extend(html::plain(formula).chars());
    }
    characters.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_subset_follows_the_formulas_and_not_the_prose() {
        let characters = characters(["<p>∮ <math><mo>∑</mo></math> 波</p>"].into_iter());
        assert!("∑Z0𝑍ℎ𝛾𝜕Γ∠√".chars().all(|c| characters.contains(c)));
        assert!(!characters.contains(['∮', '波']));
    }
}
