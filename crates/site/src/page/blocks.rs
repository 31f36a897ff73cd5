//! The markup of each kind of block.

use math_core::MathDisplay;
use notation::Lang;

use super::{Page, deck, diagram, slot};
use crate::{
    document::{Block, BoxKind, Heading, Key},
    html::{each, name_formulas, plain},
    math, prose, words,
};

/// The blocks, with a `<section>` round each second-level heading and what follows it.
pub(super) fn sections(page: &Page, blocks: &[(usize, Block)]) -> String {
    let slides = page.document().deck();
    let runs = blocks.chunk_by(|_, (_, next)| !matches!(next, Block::Heading(Heading { level: 2, .. })));
    each(runs, |run| {
        let body = each(run, |(line, content)| block(page, content, *line) + &deck::marker(&slides, *line));
        match run.first() {
            Some((_, Block::Heading(Heading { level: 2, beyond, .. }))) => {
                format!("<section{}>\n{body}</section>\n", if *beyond { r#" class="beyond""# } else { "" })
            }
            _ => body,
        }
    })
}

pub(super) fn block(page: &Page, block: &Block, line: usize) -> String {
    match block {
        Block::Prose(markdown) => prose::blocks(page, markdown, line),
        Block::Heading(heading @ Heading { level, id, .. }) => {
            format!("<h{level} id=\"{id}\">{}</h{level}>\n", heading_label(page, heading, line))
        }
        Block::Equation { latex, key } => equation(page, latex, key.as_ref(), line),
        Block::Figure(placement) => slot::markup(page, placement, line),
        Block::Diagram(own) => diagram::markup(page, own, line),
        Block::Term(term) => format!("<span class=\"place\" id=\"{}\"></span>\n", term.anchor()),
        Block::Practice(_) | Block::Slide(_) | Block::Task(_) => String::new(),
        Block::BoxStart { kind, title, id } => box_start(page, *kind, title, id.as_deref(), line),
        Block::BoxEnd => "</div>\n".into(),
        Block::Choice { right, answer, feedback } => choice(page, *right, answer, feedback, line),
    }
}

/// A heading's number and text.
pub(super) fn heading_name(page: &Page, heading: &Heading, line: usize) -> String {
    let index = page.document().sections().position(|(_, section)| section.id == heading.id);
    let number = each(page.lesson.number.zip(index), |(lesson, index)| {
        format!(r#"<span class="number">{lesson}.{}</span> "#, index + 1)
    });
    number + &prose::inline(page, &heading.text, line)
}

/// Those and its badge.
pub(super) fn heading_label(page: &Page, heading: &Heading, line: usize) -> String {
    let badge = each(heading.beyond.then_some(words::BEYOND), |badge| {
        format!(r#" <span class="badge">{}</span>"#, badge.of(page.lang))
    });
    heading_name(page, heading, line) + &badge
}

/// A wide formula scrolls, so the keyboard must be able to reach it.
pub(super) fn equation(page: &Page, latex: &str, key: Option<&Key>, line: usize) -> String {
    const START: &str = r#"<div class="equation" tabindex="0" role="group""#;
    let place = page.document().place(line);
    let math = math::mathml(latex, MathDisplay::Block, place, page.problems);
    let label = words::EQUATION.of(page.lang);
    let Some(Key { id, caption, .. }) = key else {
        return format!("{START} aria-label=\"{label}\">{math}</div>\n");
    };
    let number = page.lesson.equation_number(id, page.lang).unwrap_or_default();
    let text = plain(&prose::inline(page, caption, place.within(latex, latex.len()).line));
    format!(
        r#"{START} aria-label="{label} {number} {text}" id="{id}">
{math}<span class="number">{number}</span></div>
"#
    )
}

fn box_start(page: &Page, kind: BoxKind, title: &str, id: Option<&str>, line: usize) -> String {
    let id = each(id, |id| format!(r#" id="{id}""#));
    let title = if title.is_empty() { String::new() } else { format!(" {}", prose::inline(page, title, line)) };
    let (name, label) = (kind.name, kind.label.of(page.lang));
    format!("<div class=\"box {name}\"{id}>\n<p class=\"box-title\"><span class=\"kind\">{label}</span>{title}</p>\n")
}

fn choice(page: &Page, right: bool, answer: &str, feedback: &str, line: usize) -> String {
    let (class, verdict) = if right { ("right", words::RIGHT) } else { ("wrong", words::WRONG) };
    let (verdict, space) = (verdict.of(page.lang), if page.lang == Lang::En { " " } else { "" });
    let (answer, feedback) = (prose::inline(page, answer, line), prose::inline(page, feedback, line));
    let summary = name_formulas(&format!("<summary>{answer}</summary>"), "summary");
    format!(
        r#"<details class="choice {class}">{summary}
<p><strong>{verdict}</strong>{space}{feedback}</p></details>
"#
    )
}
