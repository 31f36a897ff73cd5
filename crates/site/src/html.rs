//! Small helpers for writing HTML.

/// The text of HTML that we wrote, without tags and still escaped: fit for an attribute or a `<title>`.
pub(crate) fn plain(html: &str) -> String {
    let text: String = html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect();
    text.replace('"', "&quot;")
}

/// The text of HTML that we wrote, as a reader sees it.
pub(crate) fn text(html: &str) -> String {
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&amp;", "&")];
    entities.iter().fold(plain(html), |text, (entity, sign)| text.replace(entity, sign))
}

/// Like [`plain`], but formulas keep their meaning: `10^8`, `(a+b)/c`, `√(x)`. White space is single.
pub(crate) fn in_one_line(html: &str) -> String {
    // Each open element's name, and the texts of its children so far.
    let mut open: Vec<(&str, Vec<String>)> = vec![("", Vec::new())];
    let mut pieces = html.split('<');
    open[0].1.extend(pieces.next().map(String::from));
    for (tag, text) in pieces.filter_map(|piece| piece.split_once('>')) {
        let name = tag.split(' ').next().unwrap_or_default();
        let closed = if name.starts_with("/m") && open.len() > 1 { open.pop() } else { None };
        if name.starts_with('m') && !tag.ends_with('/') {
            open.push((name, Vec::new()));
        }
        let after = if matches!(name, "/td" | "/th") { " " } else { "" };
        let texts = closed.map(|(name, children)| spelled(name, &children)).into_iter().chain([[after, text].concat()]);
        open.last_mut()
            .into_iter()
            .zip([texts])
            .for_each(|(parent, texts)| parent.1.extend(texts.filter(|text| !text.is_empty())));
    }
    each(open, |(_, texts)| texts.concat()).split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

/// A MathML element in one line.
fn spelled(name: &str, children: &[String]) -> String {
    let group = |text: &String| if text.chars().count() > 1 { format!("({text})") } else { text.clone() };
    match (name, children) {
        ("mfrac", [above, below]) => format!("{}/{}", group(above), group(below)),
        ("msup", [base, power]) => format!("{base}^{}", group(power)),
        ("msubsup", [base, index, power]) => format!("{base}{index}^{}", group(power)),
        ("msqrt", _) => format!("√{}", group(&children.concat())),
        ("mtable", _) => children.join("; "),
        ("mtr", _) => children.join(" "),
        ("mspace", _) => " ".into(),
        _ => children.concat(),
    }
}

/// Names each `<tag>` that starts with a formula after its text: not every screen reader finds a name in MathML.
pub(crate) fn name_formulas(html: &str, tag: &str) -> String {
    let (start, end) = (format!("<{tag}"), format!("</{tag}>"));
    each(html.split_inclusive(&end), |piece| {
        let element = piece.rfind(&start).map(|at| piece.split_at(at + start.len()));
        match element.and_then(|(before, rest)| Some((before, rest, rest.split_once('>')?.1))) {
            Some((before, rest, content)) if content.starts_with("<math") && piece.ends_with(&end) => {
                format!(r#"{before} aria-label="{}"{rest}"#, plain(content))
            }
            _ => piece.into(),
        }
    })
}

/// The markup of each item, run together.
pub(crate) fn each<T>(items: impl IntoIterator<Item = T>, markup: impl FnMut(T) -> String) -> String {
    items.into_iter().map(markup).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_element_that_starts_with_a_formula_is_named() {
        let named = name_formulas("<a>b</a> <a id><math><mi>x</mi></math> V</a>.", "a");
        assert_eq!(named, r#"<a>b</a> <a aria-label="x V" id><math><mi>x</mi></math> V</a>."#);
    }

    #[test]
    fn a_formula_in_one_line_keeps_its_meaning() {
        let root = "<msqrt><mfrac><msub><mi>Z</mi><mn>0</mn></msub><mi>C</mi></mfrac></msqrt>";
        let html = format!("<p>At\n<math><msup><mn>10</mn><mn>8</mn></msup><mo>+</mo>{root}</math> <b>Hz</b></p>");
        assert_eq!(in_one_line(&html), "At 10^8+√((Z0)/C) Hz");
    }

    #[test]
    fn plain_text_is_safe_in_an_attribute() {
        assert_eq!(plain(r#"A <em>"b"</em> &lt; <math><mi>x</mi></math>"#), "A &quot;b&quot; &lt; x");
    }
}
