//! What a reader may mean by the words of a search.

use notation::folded;

/// Symbols that few keyboards have, after what is typed for them.
const SYMBOLS: [(&str, &str); 14] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("eta", "η"),
    ("theta", "θ"),
    ("lambda", "λ"),
    ("rho", "ρ"),
    ("tau", "τ"),
    ("omega", "ω"),
    ("あるふぁ", "α"),
    ("べーた", "β"),
    ("がんま", "γ"),
    ("らむだ", "λ"),
];
/// Words that only make a question of the others.
const FILLERS: [&str; 12] = ["a", "an", "the", "of", "is", "are", "what", "how", "does", "do", "eq", "eq."];
/// British and American endings, either of which may be typed for the other.
const VARIANTS: [(&str, &str); 4] = [("iz", "is"), ("yse", "yze"), ("meter", "metre"), ("center", "centre")];

/// A word, in each way that the course may have written it.
pub(super) type Word = Vec<String>;

/// The words of `query`, folded.
pub(super) fn words(query: &str) -> Vec<Word> {
    let plain =
        folded(query).replace("'s", "").replace(['_', '\\', '$', '"'], "").replace(['?', '!', ',', '、', '。'], " ");
    let all: Vec<&str> = plain.split_whitespace().map(|word| word.strip_suffix("とは").unwrap_or(word)).collect();
    let has_others = all.iter().any(|word| !FILLERS.contains(word));
    all.into_iter().filter(|word| !word.is_empty() && (!has_others || !FILLERS.contains(word))).map(spellings).collect()
}

fn spellings(word: &str) -> Word {
    let symbols = SYMBOLS.iter().filter(|symbol| symbol.0 == word).map(|symbol| symbol.1);
    let singular = word.strip_suffix('s').filter(|stem| stem.len() > 3);
    let variants = VARIANTS.iter().filter(|own| word.contains(own.0)).map(|own| word.replace(own.0, own.1));
    [word].into_iter().chain(symbols).chain(singular).map(String::from).chain(variants).collect()
}

/// Whether `typed` is `word` with one slip: a letter wrong, missing or too many, or two letters swapped.
pub(super) fn is_slip_for(typed: &str, word: &str) -> bool {
    let [typed, word] = [typed, word].map(|text| text.chars().collect::<Vec<_>>());
    let same = typed.iter().zip(&word).take_while(|(a, b)| a == b).count();
    match (&typed[same..], &word[same..]) {
        _ if word.len() < 4 => false,
        ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b, rest) == (d, c, other) => true,
        (typed, word) => [(1, 1), (1, 0), (0, 1)]
            .into_iter()
            .any(|(a, b)| typed.get(a..).is_some_and(|rest| Some(rest) == word.get(b..))),
    }
}
