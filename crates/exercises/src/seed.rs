//! What names a set of problems in an address.

use physics::random::Random;

/// Draws before giving up: far more than any kind needs.
const DRAWS: usize = 2000;
/// Seeds tried for a problem that differs from the last.
const TRIES: usize = 32;
/// The most characters of a seed that count.
const LONGEST: usize = 64;

/// Any short text, such as `2718` or `week-3`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seed(String);

impl Seed {
    /// The seed that `text` stands for. Case, full-width letters and spaces at the ends make no difference, so that a
    /// seed can be copied from a blackboard. Nothing at all is seed `1`.
    pub fn new(text: &str) -> Self {
        let narrow = |c: char| if ('！'..='～').contains(&c) { char::from((c as u32 - 0xFEE0) as u8) } else { c };
        let seed: String = text.trim().chars().take(LONGEST).map(|c| narrow(c).to_ascii_lowercase()).collect();
        Self(if seed.is_empty() { "1".into() } else { seed.trim_end().into() })
    }

    /// As an address holds it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// What the numbers of the kind with this name are drawn with, until one draw will do.
    pub(crate) fn draws(&self, kind: &str) -> impl Iterator<Item = u64> + use<> {
        let mut random = Random::new(hash(&[kind, &self.0].join("/")));
        (0..DRAWS).map(move |_| random.bits())
    }

    /// The next seed for which `question` gives other words than for this one.
    pub fn another(&self, question: &dyn Fn(&Self) -> Option<String>) -> Option<Self> {
        let (own, mut seeds) =
            (question(self), std::iter::successors(Some(self.next()), |seed| Some(seed.next())).take(TRIES));
        seeds.find(|seed| question(seed).is_some_and(|other| Some(other) != own))
    }

    /// The seed of "another problem": `7` is followed by `7.2`, `7.3` and so on.
    fn next(&self) -> Self {
        let counted = self.0.rsplit_once('.').and_then(|(stem, round)| Some((stem, round.parse::<u32>().ok()?)));
        let (stem, round) = counted.unwrap_or((&self.0, 1));
        let round = round.wrapping_add(1).to_string();
        Self(stem.chars().take(LONGEST - 1 - round.len()).chain(['.']).chain(round.chars()).collect())
    }
}

/// The 64-bit FNV-1a hash. Seeds and hand-in files depend on it, so it never changes.
pub fn hash(text: &str) -> u64 {
    text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_survives_being_copied_by_hand() {
        assert_eq!(Seed::new(" Ｗeek－３ "), Seed::new("week-3"));
        assert_eq!(Seed::new("  ").as_str(), "1");
    }

    #[test]
    fn every_seed_has_a_next_one_that_an_address_can_hold() {
        assert_eq!(Seed::new("7").next().next().as_str(), "7.3");
        for text in ["a.b", "7.4294967295", &"波".repeat(500)] {
            let next = Seed::new(text).next();
            assert!(next != Seed::new(text) && next != next.next() && Seed::new(next.as_str()) == next);
        }
    }

    #[test]
    fn the_hash_is_fnv_1a() {
        assert_eq!(hash("foobar"), 0x8594_4171_F739_67E8);
    }
}
