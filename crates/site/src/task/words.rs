//! A written problem's sentences and formulas, as the templates that the app fills.

use super::{formula::is_in_name, table::Column};

/// The commands that the app's formulas know: see `notation::formula`.
const KEPT: [&str; 7] = ["frac", "sqrt", "text", "incident", "reflected", "total", "current"];
const UPRIGHT: [&str; 11] = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "ln", "log", "exp", "arg", "arctan"];
/// Other commands of LaTeX, each before what it becomes.
const SIGNS: &str = r"alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν
    xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Phi Φ Omega Ω ell ℓ
    times × cdot · pm ± approx ≈ ne ≠ le ≤ ge ≥ infty ∞ angle ∠ to → lvert | rvert | partial ∂ mathrm \text";

/// `text` with each `%name` as `%` and that value's letter.
pub(super) fn lettered(text: &str, columns: &[Column]) -> Result<String, String> {
    let mut pieces = text.split('%');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        filled.push('%');
        let length = piece.find(|c| !is_in_name(c)).unwrap_or(piece.len());
        let (name, rest) =
            piece.split_at(if piece.starts_with(|c: char| c.is_ascii_alphabetic()) { length } else { 0 });
        if !name.is_empty() {
            let column = columns.iter().find(|column| column.name == name);
            filled.push(column.ok_or_else(|| format!("no `::given` or `::let` names `{name}`"))?.letter);
        }
        filled += rest;
    }
    Ok(filled)
}

/// Words with formulas between `$` signs, on one line.
pub(super) fn sentence(text: &str, columns: &[Column]) -> Result<String, String> {
    let text = lettered(&one_line(text), columns)?;
    if text.matches('$').count() % 2 == 1 {
        return Err("this `$` has no partner".into());
    }
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 if piece.contains("**") || piece.contains("](") => {
            Err("a problem's words are plain text, with formulas between `$` signs".into())
        }
        0 => Ok(piece.into()),
        _ => symbols(piece),
    };
    Ok(text.split('$').enumerate().map(piece).collect::<Result<Vec<_>, String>>()?.join("$"))
}

/// The formula of a step. The app breaks it at spaces, so it has one only before each `=`.
pub(super) fn formula(text: &str, columns: &[Column]) -> Result<String, String> {
    let mut depth = 0;
    let spaced = |c: char| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth == 0 && "=≈".contains(c) { format!(" {c}") } else { c.into() }
    };
    Ok(symbols(&lettered(text.trim_matches('$'), columns)?)?.chars().map(spaced).collect())
}

/// LaTeX in the small part of it that the app knows, with no spaces.
fn symbols(latex: &str) -> Result<String, String> {
    if latex.matches('{').count() != latex.matches('}').count() {
        return Err("a brace of this formula has no partner".into());
    }
    let signs: Vec<&str> = SIGNS.split_whitespace().collect();
    let latex = latex.replace(r"^\circ", "°").replace(r"^{\circ}", "°").replace(r"\,", " ");
    let mut pieces = latex.split('\\');
    let mut own: String = pieces.next().unwrap_or_default().split_whitespace().collect();
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(piece.len()));
        let command = match signs.chunks(2).find(|sign| sign[0] == name) {
            Some(sign) => sign[1].into(),
            None if KEPT.contains(&name) && rest.trim_start().starts_with('{') => format!(r"\{name}"),
            None if UPRIGHT.contains(&name) => format!(r"\text{{{name}}}"),
            None if ["left", "right"].contains(&name) => String::new(),
            None => return Err(format!(r"a problem's formulas have no `\{name}`, or it needs braces after it")),
        };
        let (words, rest) = rest.split_at(rest.find('}').filter(|_| command == r"\text").unwrap_or(0));
        own.extend([&command, &words.trim_start().replace(' ', "\u{a0}")].map(String::as_str));
        own.extend(rest.split_whitespace());
    }
    Ok(own)
}

/// A line break is a space, but none next to Japanese.
fn one_line(text: &str) -> String {
    text.lines().map(str::trim).fold(String::new(), |joined, line| {
        let is_latin = |c: char| c < '\u{3000}';
        let space = if joined.ends_with(is_latin) && line.starts_with(is_latin) { " " } else { "" };
        [&joined, space, line].concat()
    })
}
