//! The article of the home page: its opening, a card for each lesson, and then its sections.

use super::{Page, blocks, download};
use crate::{catalog, document::Block, html::each, links::Link, words};

pub(super) fn article(page: &Page) -> String {
    let all = &page.document().blocks;
    let first_heading = all.iter().position(|(_, block)| matches!(block, Block::Heading(_)));
    let (opening, sections) = all.split_at(first_heading.unwrap_or(all.len()));
    let (opening, sections) = (blocks::sections(page, opening), blocks::sections(page, sections));
    let (title, lead) = (page.title(), page.lead());
    let cards = each(page.lessons(), |lesson| card(&lesson));
    let (download, credit) = (download::offer(page.lang), words::CREDIT.of(page.lang));
    format!(
        r#"<article class="home">
<header><h1>{title}</h1><p class="lead">{lead}</p></header>
{opening}<ol class="course" id="course">
{cards}</ol>
{sections}{download}<footer><p>{credit}</p></footer>
</article>"#
    )
}

fn card(page: &Page) -> String {
    let name = &page.lesson.name;
    let figures = each(page.course.catalog.of_lesson(name).unwrap_or_default(), |figure| {
        let link = Link::figure(name, figure.name, "", page.lang).attributes();
        format!("<li><a {link}>{}</a></li>\n", catalog::title(figure, page.lang))
    });
    let (number, link, title, question) = (page.lesson.number, page.link().attributes(), page.title(), page.lead());
    let label = words::FIGURES.of(page.lang);
    format!(
        r#"<li><span class="number">{number}</span><h2><a {link}>{title}</a></h2><p>{question}</p>
<ul class="figures" aria-label="{label}">
{figures}</ul></li>
"#
    )
}
