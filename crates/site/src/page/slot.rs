//! Where the app mounts a figure, and the still picture that a reader sees there without it.

use figures::{Figure, Session};
use notation::markup::{self, escape_xml};
use plot::Theme;

use super::{File, Page};
use crate::{catalog, document::Block, html::each, links::Link, words};

/// About the width of a live figure's canvas on a laptop.
const WIDTH: f64 = 760.0;

pub(super) fn markup(page: &Page, name: &str, values: &str, line: usize) -> String {
    let (lesson, catalog) = (page.lesson_of(name), page.course.catalog);
    if let Err(message) = catalog.check(lesson, name, values) {
        page.problems.missing(page.document().place(line), message);
    }
    let fallback = each(catalog.find(lesson, name), |figure| fallback(page, figure, values));
    let hero = if page.lesson.is_home() { " data-hero" } else { "" };
    let [id, name, values] = [&page.document().figure_id(name), name, values].map(escape_xml);
    format!("<div class=\"slot\" id=\"{id}\" data-slot=\"{name}\" data-values=\"{values}\"{hero}>{fallback}</div>\n")
}

fn fallback(page: &Page, figure: &'static Figure, values: &str) -> String {
    let (source, height) = (file_name(page, figure), figure.height.at(WIDTH));
    let description = escape_xml(&Session::placed(figure, page.lang, values).report().description);
    let link = Link::figure(page.lesson_of(figure.name), figure.name, values, page.lang).attributes();
    let (title, open) = (catalog::title(figure, page.lang), words::LIVE_FIGURE.of(page.lang));
    format!(
        r#"<figure>
<img loading="lazy" src="{source}" width="{WIDTH}" height="{height}" alt="{description}">
<figcaption>{title} <a {link}>{open}</a></figcaption>
</figure>"#
    )
}

/// The picture of each figure that the page places.
pub(super) fn pictures(page: &Page) -> impl Iterator<Item = File> {
    page.document().blocks.iter().filter_map(|(_, block)| {
        let Block::Figure { name, values } = block else { return None };
        let figure = page.course.catalog.find(page.lesson_of(name), name)?;
        let stage = Session::placed(figure, page.lang, values).draw(WIDTH, figure.height.at(WIDTH), Vec::new());
        let svg = stage.svg(Theme::Light, &markup::plain(figure.title.of(page.lang)));
        Some(page.file(&file_name(page, figure), svg))
    })
}

/// The home page may show a figure in another state than its lesson does.
fn file_name(page: &Page, figure: &Figure) -> String {
    format!("{}{}.svg", if page.lesson.is_home() { "index-" } else { "" }, figure.name)
}
