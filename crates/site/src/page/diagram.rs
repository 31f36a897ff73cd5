//! A picture that never comes alive. It is inside the page, so that it follows the theme and needs no request.

use figures::{Medium, Session};

use super::Page;
use crate::{document::Diagram, html::text, prose};

/// The widths that it is drawn for: the column of text, and a phone's.
const WIDTHS: [(&str, f64); 2] = [("wide", 640.0), ("narrow", 336.0)];

pub(super) fn markup(page: &Page, Diagram { name, values, key }: &Diagram, line: usize) -> String {
    let figure = match figures::diagrams::ALL.iter().find(|diagram| diagram.name == name) {
        Some(diagram) if values.is_empty() => Ok(diagram),
        Some(_) => Err(format!("the diagram `{name}` takes no values")),
        None => page
            .course
            .catalog
            .check(name, values)
            .and_then(|_| page.course.catalog.find(name).map(|own| own.1).ok_or_else(String::new)),
    };
    let figure = match figure {
        Ok(figure) => figure,
        Err(message) => {
            page.problems.missing(page.document().place(line), message);
            return String::new();
        }
    };
    let (session, caption) = (Session::placed(figure, page.lang, values), prose::inline(page, &key.caption, line));
    let [wide, narrow] = WIDTHS.map(|(class, width)| {
        let stage = session.draw_for(Medium::Paper, (width, session.height().at(width)), Vec::new());
        let svg = stage.svg_in(&|ink| format!("var(--{})", ink.name()), &text(&caption));
        svg.replacen("<svg", &format!(r#"<svg class="{class}" role="img""#), 1)
    });
    format!("<figure class=\"diagram\" id=\"{}\">{wide}{narrow}<figcaption>{caption}</figcaption></figure>\n", key.id)
}
