//! A page's slides, in a file of their own that only the projector fetches.

use std::ops::RangeInclusive;

use figures::Session;
use notation::{address::Query, markup::escape_xml};

use super::{File, Page, blocks, diagram, lesson};
use crate::{
    catalog,
    document::{Block, Content, Picture, Piece, Placement, Planned, Slide, Step},
    html::{each, text},
    links::merge,
    math, prose, words,
};

/// The id of the first slide.
const TITLE: &str = "title";

pub(super) fn file(page: &Page) -> File {
    let (document, window) = (page.document(), page.window_title());
    let deck = document.deck();
    for (index, own) in deck.iter().enumerate() {
        if own.id == TITLE || deck[..index].iter().any(|other| other.id == own.id) {
            page.problems.error(document.place(own.line), format!("another slide has the id `{}`", own.id));
        }
    }
    let (eyebrow, title, lead) = (lesson::eyebrow(page), page.title(), page.lead());
    let slides = each(&deck, |planned| slide(page, planned));
    let html = format!(
        r#"<!doctype html>
<html lang="{}"><head><meta charset="utf-8"><meta name="robots" content="noindex"><title>{window}</title></head>
<body><article data-title="{window}">
<section class="slide" data-id="{TITLE}" data-layout="title">{eyebrow}<h2>{title}</h2><p class="lead">{lead}</p></section>
{slides}</article></body></html>
"#,
        page.lang.code()
    );
    page.file(&format!("{}.slides.html", page.lesson.page_name()), html)
}

/// What stands in the text where each slide's notes end.
pub(super) fn marker(deck: &[Planned], line: usize) -> String {
    each(deck.iter().filter(|own| own.line == line), |own| {
        format!("<span class=\"place\" data-slide=\"{}\"></span>\n", own.id)
    })
}

fn slide(page: &Page, planned: &Planned) -> String {
    let Planned { id, covers, line, section, content } = planned;
    let (layout, body) = match content {
        Content::Written(slide) => parts(page, slide, *line),
        Content::Made(slide) => parts(page, slide, *line),
        Content::Prediction(inside) => ("prediction", prediction(page, inside)),
    };
    let running = each(section, |(line, heading)| {
        format!(r#"<p class="running">{}</p>"#, blocks::heading_label(page, heading, *line))
    });
    let in_text = [id].into_iter().chain(covers).find(|id| page.document().has_id(id));
    let at = each(in_text, |id| format!(r#" data-at="{id}""#));
    format!(
        "<section class=\"slide\" data-id=\"{id}\"{at} data-covers=\"{}\" data-layout=\"{layout}\">{body}{running}</section>\n",
        covers.join(" ")
    )
}

fn prediction(page: &Page, inside: &[(usize, Block)]) -> String {
    let question = each(inside, |(line, block)| blocks::block(page, block, *line));
    format!(r#"<h2>{}</h2><div class="steps">{question}</div>"#, words::PREDICT.of(page.lang))
}

/// Its `data-layout`, and all that it shows.
fn parts(page: &Page, slide: &Slide, line: usize) -> (&'static str, String) {
    let mut title = prose::inline(page, &slide.title, line);
    let (layout, picture, placement) = match &slide.picture {
        None => ("text", String::new(), None),
        Some((line, Picture::Diagram(name, values))) => {
            let svg = diagram::svg(page, name, values, &text(&title), *line);
            ("diagram", format!(r#"<div class="diagram">{svg}</div>"#), None)
        }
        Some((line, Picture::Figure(own))) => {
            let placement = placement(page, slide, own, *line);
            let Placement { figure, key, values } = &placement;
            let figure = page.course.catalog.find(figure).map(|(_, figure)| figure);
            if let Some(figure) = figure.filter(|_| title.is_empty()) {
                title = catalog::title(figure, page.lang);
            }
            let tabs =
                figure.map_or(0, |figure| Session::placed(figure, page.lang, values).state.selection.tabs().len());
            let [name, key, values] = [&placement.figure, key, values].map(|text| escape_xml(text));
            let slot =
                format!(r#"<div class="slot" data-slot="{name}" data-key="{key}" data-initial="{values}"></div>"#);
            (
                if slide.steps.is_empty() {
                    "figure"
                } else if tabs > 1 {
                    "wide"
                } else {
                    "beside"
                },
                slot,
                Some(placement),
            )
        }
    };
    if slide.picture.is_none() && slide.steps.is_empty() {
        page.problems.error(page.document().place(line), "a title alone is no slide");
    }
    let steps = each(&slide.steps, |own| step(page, own, placement.as_ref()));
    let steps = if steps.is_empty() { steps } else { format!(r#"<div class="steps">{steps}</div>"#) };
    let title = if title.is_empty() { title } else { format!("<h2>{title}</h2>") };
    (layout, [title, picture, steps].concat())
}

/// A slide that has the id of a figure of the text shares that figure's key and values. Beside words, a figure has only
/// the controls that the slide lists.
fn placement(page: &Page, slide: &Slide, own: &Placement, line: usize) -> Placement {
    let (document, figure) = (page.document(), own.figure.clone());
    let namesake = document.placements().find(|other| document.id_of(other) == slide.id);
    if let Some(other) = namesake.filter(|other| other.figure != figure) {
        page.problems.error(document.place(line), format!("`{}` is the id of the figure `{}`", slide.id, other.figure));
    }
    let mut values = merge(namesake.map_or("", |other| &other.values), &own.values);
    if !slide.steps.is_empty() && Query::parse(&values).get("controls").is_none() {
        values = merge(&values, "controls=");
    }
    check(page, &figure, &values, line);
    Placement { figure, key: namesake.map_or_else(|| format!("slide-{}", slide.id), |other| other.key.clone()), values }
}

fn check(page: &Page, figure: &str, values: &str, line: usize) {
    if let Err(message) = page.course.catalog.check(figure, values) {
        page.problems.missing(page.document().place(line), message);
    }
}

fn step(page: &Page, step: &Step, placement: Option<&Placement>) -> String {
    let set = each(step.set.as_ref().zip(placement), |((line, changes), Placement { figure, values, .. })| {
        let values = merge(values, changes);
        check(page, figure, &values, *line);
        format!(r#" data-values="{}""#, escape_xml(&values))
    });
    let pieces = each(&step.pieces, |(line, piece)| match piece {
        Piece::Prose(markdown) => prose::blocks(page, markdown, *line),
        Piece::Latex(latex) => blocks::equation(page, latex, None, *line),
        Piece::KeyEquation(id, rows) => key_equation(page, id, rows.as_ref(), *line),
    });
    format!("<div class=\"step\"{set}>{pieces}</div>\n")
}

/// Of a part of it, only the one that has the last row gets the number.
fn key_equation(page: &Page, id: &str, wanted: Option<&RangeInclusive<usize>>, line: usize) -> String {
    let document = page.document();
    let found = document.blocks.iter().find_map(|(line, block)| match block {
        Block::Equation { latex, key: Some(key) } if key.id == id => Some((*line, latex, key)),
        _ => None,
    });
    let Some((own_line, latex, key)) = found else {
        page.problems.error(document.place(line), format!("this lesson has no key equation `{id}`"));
        return String::new();
    };
    let html = if let Some(wanted) = wanted {
        let rows = math::rows(latex);
        let shown = wanted.start().checked_sub(1).and_then(|first| rows.get(first..*wanted.end()));
        let Some(shown) = shown.filter(|shown| !shown.is_empty()) else {
            page.problems.error(document.place(line), format!("`{id}` has the rows 1 to {}", rows.len()));
            return String::new();
        };
        // A row that goes on from the one above keeps the room of that one's left side.
        let mut left_sides = rows[..*wanted.start()].iter().rev().filter_map(|row| Some(row.split_once('&')?.0.trim()));
        let left = left_sides.find(|left| !left.is_empty()).filter(|_| shown[0].trim_start().starts_with('&'));
        let room = each(left, |left| format!(r"\phantom{{{left}}}"));
        let latex = format!(r"\begin{{aligned}}{room}{}\end{{aligned}}", shown.join(r"\\"));
        let key = Some(key).filter(|_| *wanted.end() == rows.len());
        blocks::equation(page, &latex, key, own_line).replacen("<math", r#"<math class="rows""#, 1)
    } else {
        blocks::equation(page, latex, Some(key), own_line)
    };
    // Several slides may show it.
    html.replacen(&format!(r#" id="{id}""#), "", 1)
}
