//! Small helpers for writing HTML.

/// Makes text safe in an element or a double-quoted attribute.
pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The text of HTML that we wrote, without tags and still escaped: fit for an attribute or a `<title>`.
pub(crate) fn plain(html: &str) -> String {
    let text: String = html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect();
    text.replace('"', "&quot;")
}

/// The markup of each item, run together.
pub(crate) fn each<T>(items: impl IntoIterator<Item = T>, markup: impl FnMut(T) -> String) -> String {
    items.into_iter().map(markup).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_text_is_safe_in_an_attribute() {
        assert_eq!(plain(r#"A <em>"b"</em> &lt; <math><mi>x</mi></math>"#), "A &quot;b&quot; &lt; x");
    }
}
