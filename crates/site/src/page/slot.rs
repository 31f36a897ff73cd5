//! Where the app mounts a figure, and the still that a reader sees there until it has.

use figures::Session;
use notation::markup::escape_xml;

use super::{File, Page};
use crate::{document::Placement, html::each, links::Link, still, words};

pub(super) fn markup(page: &Page, placement: &Placement, line: usize) -> String {
    let Placement { figure, key, values } = placement;
    if let Err(message) = page.course.catalog.check(figure, values) {
        page.problems.missing(page.document().place(line), message);
    }
    let size =
        each(session(page, placement), |session| format!(r#" data-size="{}""#, still::Size::of(&session).class()));
    let still = each(page.course.catalog.find(figure), |(topic, figure)| {
        let link = Link::figure(topic, figure.name, values, page.lang).attributes();
        let link = format!(r#"<a class="live" {link}>{}</a>"#, words::LIVE_FIGURE.of(page.lang));
        still::frame(&Session::placed(figure, page.lang, values), &stem(page, placement), &link)
    });
    let hero = if page.lesson.is_home() { " data-hero" } else { "" };
    let [id, figure, key, values] =
        [&page.document().id_of(placement), figure, key, values].map(|text| escape_xml(text));
    format!(
        r#"<div class="slot" id="{id}" data-slot="{figure}" data-key="{key}" data-values="{values}"{size}{hero}>{still}</div>
"#
    )
}

/// The pictures of each placement's still.
pub(super) fn stills(page: &Page) -> impl Iterator<Item = File> {
    let pictures = |placement| Some(still::pictures(&session(page, placement)?, &stem(page, placement)));
    page.document().placements().filter_map(pictures).flatten().map(|(name, svg)| page.file(&name, svg))
}

/// Where the picture in a link's preview of the page is: that of its first figure, or else of the home page's.
pub(super) fn preview_path(page: &Page) -> Option<String> {
    let mut lessons = [page.lesson].into_iter().chain(page.course.pages().take(1));
    let shown = lessons.find(|lesson| lesson.document(page.lang).placements().next().is_some())?;
    Some(format!("previews/{}.png", shown.page_name()))
}

/// That picture, if it is the page's own.
pub(super) fn preview(page: &Page) -> Option<File> {
    let session = session(page, page.document().placements().next()?)?;
    Some(File { path: preview_path(page)?, bytes: still::preview(&session)? })
}

fn session(page: &Page, placement: &Placement) -> Option<Session> {
    Some(Session::placed(page.course.catalog.find(&placement.figure)?.1, page.lang, &placement.values))
}

fn stem(page: &Page, placement: &Placement) -> String {
    format!("{}.{}", page.lesson.page_name(), placement.key)
}
