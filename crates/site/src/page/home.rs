//! The article of the home page: its opening, a card for each lesson, and then its sections.

use notation::markup::escape_xml;

use super::{Page, blocks, download};
use crate::{catalog, document::Block, html::each, links::Link, prose, words};

pub(super) fn article(page: &Page) -> String {
    let all = &page.document().blocks;
    let first_heading = all.iter().position(|(_, block)| matches!(block, Block::Heading(_)));
    let (opening, sections) = all.split_at(first_heading.unwrap_or(all.len()));
    let (opening, sections) = (blocks::sections(page, opening), blocks::sections(page, sections));
    let (title, window, lead) = (page.title(), page.window_title(), page.lead());
    let cards = each(page.lessons(), |lesson| card(&lesson));
    let (tools, resume) = (tools(page), words::RESUME.of(page.lang));
    let download = download::offer(page.lang);
    let credit = each(&page.course.outline.credit, |credit| {
        format!("<footer><p>{}</p></footer>", prose::inline(page, credit.get_ref().of(page.lang), 1))
    });
    format!(
        r#"<article class="home" data-title="{window}">
<header><h1>{title}</h1><p class="lead">{lead}</p>
<p class="resume" hidden><a>{resume}</a></p></header>
{opening}<ol class="course" id="course">
{cards}</ol>
{tools}{sections}{download}{credit}
</article>"#
    )
}

/// The figures that are useful by themselves, the pages for looking things up, and those for homework.
fn tools(page: &Page) -> String {
    let item = |link: Link, title: String, purpose: String| {
        format!("<li><a {}>{title}</a> {purpose}</li>\n", link.attributes())
    };
    let instruments = each(&page.course.catalog.0, |(topic, figure)| {
        each(figure.purpose, |purpose| {
            let link = Link::figure(topic, figure.name, "", page.lang);
            item(link, catalog::title(figure, page.lang), escape_xml(purpose.of(page.lang)))
        })
    });
    let references = each(page.references(), |reference| item(reference.link(), reference.title(), reference.lead()));
    let has_exercises = page.course.lessons().iter().any(|lesson| !lesson.kinds().is_empty());
    let desks = each(words::DESKS.iter().take(if has_exercises { usize::MAX } else { 1 }), |(desk, title, purpose)| {
        item(Link::homework(desk, page.lang), title.of(page.lang).into(), purpose.of(page.lang).into())
    });
    let title = words::TOOLS.of(page.lang);
    format!(
        "<nav class=\"toolbox\" id=\"toolbox\" aria-label=\"{title}\"><h2>{title}</h2><ul>\n{instruments}{references}{desks}</ul></nav>\n"
    )
}

fn card(page: &Page) -> String {
    let placed = page.lesson.figures().into_iter().filter_map(|name| page.course.catalog.find(name));
    let figures = each(placed, |(topic, figure)| {
        let link = Link::figure(topic, figure.name, "", page.lang).attributes();
        format!("<li><a {link}>{}</a></li>\n", catalog::title(figure, page.lang))
    });
    let label = words::FIGURES.of(page.lang);
    let figures = each((!figures.is_empty()).then_some(figures), |items| {
        format!("\n<ul class=\"figures\" aria-label=\"{label}\">\n{items}</ul>")
    });
    let (part, number, link) = (page.part("h2"), page.number(""), page.link().attributes());
    format!("{part}<li>{number}<h2><a {link}>{}</a></h2><p>{}</p>{figures}</li>\n", page.title(), page.lead())
}
