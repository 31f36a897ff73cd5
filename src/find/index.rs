//! What can be searched for, and how well each entry answers a query. `crates/site` writes the entries.

use std::cmp::Reverse;

use notation::folded;

use super::query::{Word, is_slip_for, words};

/// The most results that are listed.
const MOST: usize = 30;
/// How many characters of its text a result quotes before the word that was found, and in all.
const QUOTE: (usize, usize) = (40, 150);

/// A section, term, equation or figure.
#[derive(Default)]
pub(super) struct Entry {
    pub(super) kind: String,
    /// Its address.
    pub(super) to: String,
    pub(super) title: String,
    /// The lesson that it is in.
    pub(super) place: String,
    text: String,
    /// Its title in each language, and all its other words, folded.
    titles: Vec<String>,
    words: String,
}

impl Entry {
    /// `texts` are its title, its place, the text to quote from, and more words to find it by.
    pub(super) fn new(kind: String, to: String, texts: [String; 4]) -> Self {
        let mut entry = Self { kind, to, ..Self::default() };
        entry.add_language(&texts);
        [entry.title, entry.place, entry.text, _] = texts;
        entry
    }

    /// Lets it also be found by these texts.
    pub(super) fn add_language(&mut self, [title, _, text, words]: &[String; 4]) {
        self.titles.push(folded(title));
        self.words += &folded(&[text, " ", words, " "].concat());
    }

    /// How well one spelling of a word fits. A title counts most, and more where a word of it starts so.
    fn fit(&self, word: &str) -> usize {
        let starts = |text: &str| {
            let is_start = |&(at, _): &(usize, &str)| !text[..at].ends_with(|c: char| c.is_ascii_alphabetic());
            text.match_indices(word).filter(is_start).count()
        };
        match () {
            () if self.titles.iter().any(|title| starts(title) > 0) => 20,
            () if starts(&self.words) > 0 => 1 + starts(&self.words).min(8),
            () => (self.titles.iter().any(|title| title.contains(word)) || self.words.contains(word)).into(),
        }
    }

    /// `None` unless it has every word.
    fn score(&self, words: &[Word], query: &str) -> Option<usize> {
        let fits =
            words.iter().map(|spellings| spellings.iter().map(|word| self.fit(word)).max().filter(|fit| *fit > 0));
        let sum: usize = fits.sum::<Option<usize>>()?;
        let phrase = &words.iter().map(|word| word[0].as_str()).collect::<Vec<_>>().join(" ");
        let is_named = sum == 20 * words.len();
        let has_phrase = self.titles.iter().any(|title| title.contains(phrase)) || self.words.contains(phrase);
        // A term's title is its name, and then its symbol in brackets.
        let mut names = self.titles.iter().flat_map(|title| title.split(['(', ')'])).map(str::trim);
        let is_exact =
            names.any(|name| name == phrase || matches!(words, [only] if only.iter().any(|word| word == name)));
        // Γ is not γ.
        let has_case = self.title.contains(query.trim()) && !query.is_ascii();
        Some(
            sum + usize::from(has_case)
                + 10 * usize::from(is_exact)
                + 10 * usize::from(has_phrase)
                + 5 * usize::from(is_named && self.kind == "term"),
        )
    }

    /// A stretch of its text: before the first word of `query` that it has, that word, and after.
    pub(super) fn quote(&self, query: &str) -> [String; 3] {
        let plain = folded(&self.text);
        let place = |word: &String| Some((plain[..plain.find(word.as_str())?].chars().count(), word.chars().count()));
        let (at, length) = words(query).iter().flatten().find_map(place).unwrap_or_default();
        let (start, count) = (at.saturating_sub(QUOTE.0), self.text.chars().count());
        let end = (start + QUOTE.1).max(at + length).min(count);
        let cut = |from: usize, to: usize| self.text.chars().take(to).skip(from).collect::<String>();
        let dots = |is_cut: bool| if is_cut { "…" } else { "" };
        [[dots(start > 0), &cut(start, at)].concat(), cut(at, at + length), cut(at + length, end) + dots(end < count)]
    }
}

/// The entries that answer `query`, best first and otherwise in the order of the course.
pub(super) fn find<'a>(entries: &'a [Entry], query: &str) -> Vec<&'a Entry> {
    let mut words = words(query);
    for word in words.iter_mut().filter(|word| !entries.iter().any(|entry| word.iter().any(|own| entry.fit(own) > 0))) {
        let mut known = entries.iter().flat_map(|entry| &entry.titles).flat_map(|title| title.split([' ', '(', ')']));
        if let Some(meant) = known.find(|known| is_slip_for(&word[0], known)) {
            *word = vec![meant.into()];
        }
    }
    let score = |(index, entry): (usize, &Entry)| Some((Reverse(entry.score(&words, query)?), index));
    let mut found: Vec<_> = entries.iter().enumerate().filter(|_| !words.is_empty()).filter_map(score).collect();
    found.sort_unstable();
    found.into_iter().take(MOST).map(|(_, index)| &entries[index]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn entries() -> Vec<Entry> {
        let entry = |kind: &str, title: &str, text: &str, other: &str| {
            let mut entry = Entry::new(kind.into(), String::new(), [title, "", text, ""].map(String::from));
            entry.add_language(&[other, "", "", ""].map(String::from));
            entry
        };
        vec![
            entry("section", "Walking", "A stub is normalised too, and Γ turns.", "移動"),
            entry("section", "Stubs and lines", "", "スタブと線路"),
            entry("term", "stub", "A short piece of line with Z0.", "スタブ"),
        ]
    }

    fn titles(query: &str) -> Vec<String> {
        find(&entries(), query).iter().map(|entry| entry.title.clone()).collect()
    }

    #[test]
    fn a_term_comes_before_a_heading_and_that_before_a_mention() {
        assert_eq!(titles("Stub"), ["stub", "Stubs and lines", "Walking"]);
        assert_eq!(titles("stub turns"), ["Walking"]);
        assert_eq!([titles(" "), titles("stub zebra")].concat(), [""; 0]);
    }

    #[test]
    fn a_word_is_found_in_either_language_however_it_is_typed() {
        assert_eq!(titles("すたぶとは"), ["stub", "Stubs and lines"]);
        for query in [
            "gamma",
            "ガンマ",
            "normalized",
            "ＷＡＬＫ",
            "What is walking?",
            "walking’s",
            "wlaking",
            "wolking",
            "walkng",
        ] {
            assert_eq!(titles(query), ["Walking"], "{query}");
        }
        assert_eq!([titles("Z_0"), titles("z₀")].concat(), ["stub", "stub"]);
    }

    #[test]
    fn the_quote_marks_the_word_as_the_text_has_it() {
        assert_eq!(entries()[0].quote("gamma"), ["A stub is normalised too, and ", "Γ", " turns."]);
        let long = Entry::new(
            String::new(),
            String::new(),
            ["", "", &format!("{0}ＶＳＷＲ{0}", "波".repeat(200)), ""].map(String::from),
        );
        let [before, word, after] = long.quote("vswr");
        assert!(before.starts_with('…') && word == "ＶＳＷＲ" && after.ends_with('…'));
    }
}
