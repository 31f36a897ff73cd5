//! Labels and sentences: plain text with [formulas](crate::formula) between `$` signs, set on one line.

use crate::formula::Node;

/// Where a run sits on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// On the baseline.
    Base,
    /// A subscript.
    Sub,
    /// A superscript.
    Sup,
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// The characters.
    pub text: String,
    /// Whether they are a variable.
    pub italic: bool,
    /// Where they sit.
    pub level: Level,
}

impl Run {
    /// Its CSS classes.
    pub fn class(&self) -> Option<&'static str> {
        match (self.level, self.italic) {
            (Level::Base, false) => None,
            (Level::Base, true) => Some("var"),
            (Level::Sub, false) => Some("sub"),
            (Level::Sub, true) => Some("sub var"),
            (Level::Sup, false) => Some("sup"),
            (Level::Sup, true) => Some("sup var"),
        }
    }
}

/// Markup that shows `text` as it is. Use it for whatever a user or a file supplied.
pub fn literal(text: &str) -> String {
    text.replace('$', "$$")
}

/// `markup` with no styles, for speech, titles and files.
pub fn plain(markup: &str) -> String {
    runs(markup).iter().map(|run| run.text.as_str()).collect()
}

/// The runs of `markup`.
pub fn runs(markup: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    for (index, piece) in markup.split('$').enumerate() {
        match piece {
            _ if index % 2 == 0 => push(&mut runs, piece, false, Level::Base),
            "" => push(&mut runs, "$", false, Level::Base),
            _ => flatten(&Node::parse(piece), Level::Base, &mut runs),
        }
    }
    runs
}

fn flatten(node: &Node, level: Level, runs: &mut Vec<Run>) {
    push(runs, &node.text, node.is_italic(), level);
    push(runs, if node.tag == "msqrt" { "√" } else { "" }, false, level);
    for (index, child) in node.children.iter().enumerate() {
        let level = match (node.tag, index) {
            ("msub" | "msubsup", 1) if level == Level::Base => Level::Sub,
            ("msup", 1) | ("msubsup", 2) if level == Level::Base => Level::Sup,
            _ => level,
        };
        let is_relation = |node: &Node| node.tag == "mo" && "=≈≠<>≤≥≪→".contains(node.text.as_str());
        let is_sign = index == 0 || node.children.get(index - 1).is_some_and(is_relation);
        let is_binary = child.tag == "mo" && "+−×±".contains(child.text.as_str()) && !is_sign;
        let space = if level == Level::Base && (is_relation(child) || is_binary) { "\u{a0}" } else { "" };
        let bracketed = matches!(node.tag, "mfrac" | "msqrt") && child.children.len() > 1;
        let slash = if node.tag == "mfrac" && index == 1 { "/" } else { "" };
        push(runs, &[slash, space, if bracketed { "(" } else { "" }].concat(), false, level);
        flatten(child, level, runs);
        push(runs, if bracketed { ")" } else { space }, false, level);
    }
}

fn push(runs: &mut Vec<Run>, text: &str, italic: bool, level: Level) {
    match runs.last_mut() {
        _ if text.is_empty() => {}
        Some(last) if (last.italic, last.level) == (italic, level) => last.text.push_str(text),
        _ => runs.push(Run { text: text.into(), italic, level }),
    }
}

/// `text` made safe inside an HTML or XML element or quoted attribute.
pub fn escape_xml(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace(char::is_control, " ")
}

/// `text` as one CSV cell that a spreadsheet keeps as text, even if it looks like a formula.
pub fn csv_cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
    ["\"", guard, &text.replace('"', "\"\""), "\""].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_are_italic_and_subscripts_low() {
        let styles: Vec<_> = runs("Load $Z_0$").into_iter().map(|run| (run.text, run.italic, run.level)).collect();
        let expected = [("Load ", false, Level::Base), ("Z", true, Level::Base), ("0", false, Level::Sub)];
        assert_eq!(styles, expected.map(|(text, italic, level)| (text.to_owned(), italic, level)));
    }

    #[test]
    fn formulas_read_on_one_line() {
        assert_eq!(plain(r"$Γ=-\frac{1}{r+1}$").replace('\u{a0}', " "), "Γ = −1/(r + 1)");
    }

    #[test]
    fn the_text_of_users_stays_text() {
        assert_eq!(plain(&literal(r"a$_1$$\frac.s2p")), r"a$_1$$\frac.s2p");
        assert_eq!(escape_xml("<a b=\"&\">"), "&lt;a b=&quot;&amp;&quot;&gt;");
        assert_eq!(csv_cell("=A1&\"x\""), "\"'=A1&\"\"x\"\"\"");
    }
}
