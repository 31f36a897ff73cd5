//! The index that the app searches (`src/find/index.rs`): a list of plain texts, each with the address that it leads to.
//!
//! Both languages list the same places in the same order.

use math_core::MathDisplay;
use notation::markup::{self, escape_xml};

use crate::{
    course::outline::SEARCH_INDEX,
    document::{Block, Heading},
    html::{each, in_one_line},
    links::Link,
    math,
    page::{File, Page, blocks},
    prose,
};

/// The index in the language of `page`, which may be any.
pub(in crate::page) fn file(page: &Page) -> File {
    let lessons = each(page.lessons().chain(page.references()), |lesson| entries(&lesson) + &practice(&lesson));
    let figures = each(&page.course.catalog.0, |(topic, figure)| {
        let parts = figure.parts.iter().map(|part| part.title);
        let labels = parts.chain(figure.params.iter().map(|spec| spec.label)).chain([figure.title]);
        let words = each(labels, |label| markup::plain(label.of(page.lang)) + " ") + figure.name;
        let [title, purpose] =
            [Some(figure.title), figure.purpose].map(|text| each(text, |text| markup::plain(text.of(page.lang))));
        let texts = [title, String::new(), purpose, words].map(|text| escape_xml(&text));
        entry("figure", &Link::figure(topic, figure.name, "", page.lang), texts)
    });
    let list = format!("<main><article><ul>\n{lessons}{figures}</ul></article></main>");
    let head = r#"<head><meta charset="utf-8"><meta name="robots" content="noindex"></head>"#;
    page.file(&format!("{SEARCH_INDEX}.html"), format!("<!doctype html>\n{head}\n{list}\n"))
}

/// `texts` are HTML: the title, where it is, the text to quote from, and more words to find it by.
fn entry(kind: &str, link: &Link, texts: [String; 4]) -> String {
    let texts = each(texts, |text| format!("<p>{}</p>", in_one_line(&text)));
    format!("<li data-kind=\"{kind}\" data-to=\"{}\">{texts}</li>\n", escape_xml(&link.route))
}

fn entries(page: &Page) -> String {
    let (all, lesson) = (&page.document().blocks, page.number(" ") + &page.title());
    let anchor = |id: &str| Link::anchor(page.lesson, id, page.lang);
    let inner = each(all.iter().enumerate(), |(index, (line, block))| {
        let inline = |markdown: &str| prose::inline(page, markdown, *line);
        match block {
            Block::Heading(heading @ Heading { id, .. }) => {
                let title = blocks::heading_name(page, heading, *line);
                entry(
                    "section",
                    &anchor(id),
                    [title, lesson.clone(), words_until_heading(page, &all[index + 1..]), String::new()],
                )
            }
            Block::Term(term) => {
                let title = inline(&term.name)
                    + &each((!term.symbol.is_empty()).then(|| inline(&term.symbol)), |symbol| format!(" ({symbol})"));
                entry(
                    "term",
                    &anchor(&term.anchor()),
                    [title, lesson.clone(), inline(&term.meaning), escape_xml(&term.reading)],
                )
            }
            Block::Equation { latex, key: Some(key) } => {
                let link = anchor(&key.id);
                let title = format!("{} {}", link.number.clone().unwrap_or_default(), inline(&key.caption));
                let formula = math::mathml(latex, MathDisplay::Block, page.document().place(*line), page.problems);
                entry("equation", &link, [title, lesson.clone(), formula, each(&key.conditions, |text| inline(text))])
            }
            _ => String::new(),
        }
    });
    entry(
        "section",
        &page.link(),
        [lesson, String::new(), page.lead() + " " + &words_until_heading(page, all), String::new()],
    ) + &inner
}

fn practice(page: &Page) -> String {
    each(page.lesson.kinds().first(), |_| {
        let ours = page.lesson.kinds().into_iter().filter_map(|name| Some(exercises::find(&name)?.title));
        let titles =
            ours.chain(page.lesson.exams().into_iter().map(|exam| exam.title)).map(|title| title.of(page.lang));
        let own = page.document().tasks().map(|(_, task)| task.title.as_str());
        let kinds = titles.map(markup::plain).chain(own.map(markup::plain)).collect::<Vec<_>>();
        let (title, kinds) = (page.lang.pick("Practice", "演習"), escape_xml(&kinds.join(page.lang.pick(", ", "、"))));
        let mut link = page.link();
        link.route += "/practice";
        entry(
            "section",
            &link,
            [title.into(), page.number(" ") + &page.title(), kinds, "exercises exam problems 練習問題 試験問題".into()],
        )
    })
}

fn words_until_heading(page: &Page, blocks: &[(usize, Block)]) -> String {
    each(blocks.iter().take_while(|(_, block)| !matches!(block, Block::Heading(_))), |(line, block)| match block {
        Block::Prose(markdown) | Block::BoxStart { title: markdown, .. } => prose::blocks(page, markdown, *line),
        _ => " ".into(),
    })
}
