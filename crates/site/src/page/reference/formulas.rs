//! The key equations of every lesson, with their conditions.

use math_core::MathDisplay;

use crate::{
    document::Block,
    html::{each, plain},
    links::{Link, formula_id},
    math,
    page::Page,
    prose, words,
};

pub(super) fn sections(page: &Page) -> String {
    each(page.lessons(), |lesson| {
        let entries = each(&lesson.document().blocks, |(line, block)| entry(&lesson, block, *line).unwrap_or_default());
        let (name, number, title) = (&lesson.lesson.name, lesson.number(" "), lesson.title());
        each((!entries.is_empty()).then_some(entries), |entries| {
            format!("<section>\n<h2 id=\"{name}\">{number}{title}</h2>\n{entries}</section>\n")
        })
    })
}

fn entry(page: &Page, block: &Block, line: usize) -> Option<String> {
    let Block::Equation { latex, key: Some(key) } = block else { return None };
    let math = math::mathml(latex, MathDisplay::Block, page.document().place(line), page.problems);
    let (id, link) = (formula_id(page.lesson, &key.id), Link::anchor(page.lesson, &key.id, page.lang));
    let (number, attributes) = (link.number.as_deref()?, link.attributes());
    let caption = prose::inline(page, &key.caption, line);
    let conditions =
        each(&key.conditions, |text| format!(r#"<p class="holds">{}</p>"#, prose::inline(page, text, line)));
    let label = format!("{} {number} {}", words::EQUATION.of(page.lang), plain(&caption));
    Some(format!(
        r#"<div class="entry" id="{id}"><p class="name"><a {attributes}>{number}</a> {caption}</p>
<div class="equation" tabindex="0" role="group" aria-label="{label}">{math}</div>{conditions}</div>
"#
    ))
}
