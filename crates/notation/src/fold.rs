//! Comparing words whatever their case, width or kind of kana.

/// `text` in small letters and hiragana, with full-width and subscript characters as plain ones.
///
/// Each character gives exactly one, so a place in the result is the same place in `text`.
pub fn folded(text: &str) -> String {
    let shifted = |c: char, from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32).unwrap_or(c);
    let plain = |c: char| match c {
        '！'..='～' => shifted(c, '！', '!'),
        'ァ'..='ヶ' => shifted(c, 'ァ', 'ぁ'),
        '₀'..='₉' => shifted(c, '₀', '0'),
        'Α'..='Ω' => shifted(c, 'Α', 'α'),
        '\u{2126}' => 'ω',
        '−' | '–' | '‑' => '-',
        '’' => '\'',
        _ if c.is_whitespace() => ' ',
        _ => c,
    };
    text.chars().map(|c| plain(c).to_ascii_lowercase()).collect()
}
