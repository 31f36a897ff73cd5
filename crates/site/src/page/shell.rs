//! What surrounds an article on a plain page.

use notation::markup::escape_xml;

use super::{Page, slot};
use crate::{
    html::{each, plain},
    links::Link,
    still::PREVIEW_SIZE,
    words,
};

/// `public/boot.js` brings it to life.
pub(super) fn document(page: &Page, main: &str) -> String {
    let (lang, title, file) = (page.lang.code(), page.window_title(), page.link().href);
    let name = format!("{lang}/{}", page.lesson.page_name());
    let site = escape_xml(page.course.outline.url().as_deref().unwrap_or("../"));
    let alternates = each(page.course.outline.languages().iter().map(|lang| lang.code()), |code| {
        format!("<link rel=\"alternate\" hreflang=\"{code}\" href=\"{site}{code}/{file}\">\n")
    });
    let (preview, bar, lessons) = (preview(page, &site), bar(page), lessons(page));
    format!(
        r#"<!doctype html>
<html lang="{lang}" data-page="{name}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<script src="../boot.js"></script>
<link rel="stylesheet" href="../style.css">
<title>{title}</title>
{preview}{alternates}<link rel="icon" href="data:,">
</head>
<body>
{bar}
<div id="failure" role="alert" hidden></div>
<main id="page" tabindex="-1" data-text="{name}">
{main}
{lessons}
</main>
</body>
</html>
"#
    )
}

/// What a search engine or a chat shows for a link to the page. `site` leads to the site's folder.
fn preview(page: &Page, site: &str) -> String {
    let (title, description) = (plain(&page.title()), plain(&page.lead()).replace('\n', " "));
    let (course, (width, height)) = (escape_xml(page.course.title(page.lang)), PREVIEW_SIZE);
    let picture = each(slot::preview_path(page), |path| {
        format!(
            r#"<meta property="og:image" content="{site}{path}">
<meta property="og:image:width" content="{width}">
<meta property="og:image:height" content="{height}">
<meta name="twitter:card" content="summary_large_image">
"#
        )
    });
    format!(
        r#"<meta name="description" content="{description}">
<meta property="og:type" content="website">
<meta property="og:site_name" content="{course}">
<meta property="og:title" content="{title}">
<meta property="og:description" content="{description}">
{picture}"#
    )
}

fn bar(page: &Page) -> String {
    let Link { href, route, .. } = page.link();
    let (home, live) = (Link::home(page.lang).attributes(), words::LIVE_PAGE.of(page.lang));
    let title = escape_xml(page.course.title(page.lang));
    let other = each(page.course.outline.languages().into_iter().filter(|&lang| lang != page.lang), |other| {
        let (code, language) = (other.code(), words::LANGUAGE.of(other));
        format!(r#"<a class="language" href="../{code}/{href}" lang="{code}" hreflang="{code}">{language}</a>"#)
    });
    format!(
        r#"<header id="bar" class="bar">
<a class="brand" {home}>{title}</a>
<a class="live" href="../{route}">{live}</a>
{other}
</header>"#
    )
}

fn lessons(page: &Page) -> String {
    let items = each(page.lessons().chain(page.references()), |other| {
        let current = if other.lesson.name == page.lesson.name { r#" aria-current="page""# } else { "" };
        let (part, number, link) = (other.part("strong"), other.number(" "), other.link().attributes());
        format!("{part}<li><a {link}{current}>{number}{}</a></li>\n", other.title())
    });
    format!("<nav class=\"lessons\" aria-label=\"{}\"><ol>\n{items}</ol></nav>", words::LESSONS.of(page.lang))
}
