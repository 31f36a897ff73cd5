//! The article of a lesson.

use notation::Text;

use super::{Page, blocks};
use crate::{html::each, links::Link, words};

pub(super) fn article(page: &Page) -> String {
    let name = &page.lesson.name;
    let eyebrow = eyebrow(page);
    let kinds = page.lesson.kinds().join(" ");
    let (title, window, lead) = (page.title(), page.window_title(), page.lead());
    let (contents, body, pager) = (contents(page), blocks::sections(page, &page.document().blocks), pager(page));
    format!(
        r#"<article class="lesson" data-lesson="{name}" data-kinds="{kinds}" data-title="{window}">
<header>{eyebrow}<h1>{title}</h1><p class="lead">{lead}</p></header>
{contents}
{body}{pager}
</article>"#
    )
}

/// "Lesson 3", over the title.
pub(super) fn eyebrow(page: &Page) -> String {
    each(page.lesson.number, |number| format!(r#"<p class="eyebrow">{}</p>"#, words::lesson(number, page.lang)))
}

fn contents(page: &Page) -> String {
    let items = each(page.document().sections(), |(line, heading)| {
        let link = Link::anchor(page.lesson, &heading.id, page.lang).attributes();
        format!("<li><a {link}>{}</a></li>\n", blocks::heading_label(page, heading, line))
    });
    if items.is_empty() {
        return items;
    }
    format!("<nav class=\"contents\" aria-label=\"{}\"><ol>\n{items}</ol></nav>", words::CONTENTS.of(page.lang))
}

fn pager(page: &Page) -> String {
    let link = |other: Option<Page>, rel: &str, label: Text| {
        each(other, |other| {
            let (link, label, title) = (other.link().attributes(), label.of(page.lang), other.title());
            format!(r#"<a rel="{rel}" {link}><small>{label}</small> {title}</a>"#)
        })
    };
    let is_other = |other: &Page| other.lesson.name != page.lesson.name;
    let previous = link(page.lessons().take_while(is_other).last(), "prev", words::PREVIOUS);
    let next = link(page.lessons().skip_while(is_other).nth(1), "next", words::NEXT);
    format!(r#"<nav class="pager" aria-label="{}">{previous}{next}</nav>"#, words::PAGER.of(page.lang))
}
