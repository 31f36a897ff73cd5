//! The HTML that a lecturer pastes.

use notation::{fill, markup::escape_xml};

/// An `<iframe>` of the page `hash` of the course at `site`, with the script that fits its height if `resizing`.
pub(super) fn snippet(site: &str, hash: &str, title: &str, height: u32, resizing: bool) -> String {
    let frame = fill(
        r#"<iframe src="%1" title="%2" width="100%" height="%3" style="border:0" allow="fullscreen; clipboard-write" allowfullscreen data-telegrapher></iframe>"#,
        &[&escape_xml(&[site, hash].concat()), &escape_xml(title), &height.to_string()],
    );
    let path = site.split('?').next().unwrap_or_default();
    let folder = match path.rsplit_once('/') {
        Some((folder, last)) if last.is_empty() || last.to_ascii_lowercase().contains(".htm") => folder,
        _ => path,
    };
    if resizing { fill("%1\n<script src=\"%2/embed.js\"></script>", &[&frame, &escape_xml(folder)]) } else { frame }
}

#[cfg(test)]
mod tests {
    use super::snippet;

    #[test]
    fn nothing_escapes_its_attribute() {
        let html = snippet("https://example.org/a\"><b>/index.html", "#/en?a=1&b=2", "<\"title\">", 600, true);
        assert_eq!((html.matches('<').count(), html.matches('"').count()), (4, 14));
        assert!(html.contains("a=1&amp;b=2") && html.ends_with("&lt;b&gt;/embed.js\"></script>"));
    }
}
