//! Every term and symbol that the lessons define.

use crate::{
    document::Term,
    html::{each, text},
    links::Link,
    page::{Page, blocks},
    prose, words,
};

/// In alphabetical order, or that of the kana.
pub(super) fn entries(page: &Page) -> String {
    let mut terms: Vec<_> = page
        .lessons()
        .flat_map(|lesson| lesson.document().terms().map(move |(line, term)| (lesson, line, term)))
        .collect();
    terms.sort_by_cached_key(|(lesson, line, term)| {
        let name = if term.reading.is_empty() {
            text(&prose::inline(lesson, &term.name, *line))
        } else {
            term.reading.clone()
        };
        notation::folded(&name)
    });
    each(terms, |(lesson, line, term)| entry(&lesson, term, line))
}

fn entry(page: &Page, term: &Term, line: usize) -> String {
    let [name, symbol, unit, meaning] =
        [&term.name, &term.symbol, &term.unit, &term.meaning].map(|markdown| prose::inline(page, markdown, line));
    let symbol =
        each((!symbol.is_empty()).then_some(symbol), |symbol| format!(r#" <span class="symbol">{symbol}</span>"#));
    let unit =
        each((!unit.is_empty()).then_some(unit), |unit| format!("<span>{}{unit}</span> ", words::UNIT.of(page.lang)));
    let others = page.course.outline.languages().into_iter().filter(|&lang| lang != page.lang);
    let translation = each(others.map(|lang| Page { lang, ..*page }), |other| {
        each(other.document().terms().find(|own| own.1.id == term.id), |(line, own)| {
            format!(r#"<span lang="{}">{}</span> "#, other.lang.code(), prose::inline(&other, &own.name, line))
        })
    });
    let section = page.document().sections().take_while(|(start, _)| *start < line).last();
    let place = section.map_or_else(|| page.title(), |(start, heading)| blocks::heading_name(page, heading, start));
    let (id, link) = (term.anchor(), Link::anchor(page.lesson, &term.anchor(), page.lang).attributes());
    format!(
        r#"<div class="entry" id="{id}"><p class="name"><dfn>{name}</dfn>{symbol}</p><p>{meaning}</p>
<p class="facts">{unit}{translation}<a {link}>{place}</a></p></div>
"#
    )
}
