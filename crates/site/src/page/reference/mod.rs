//! What is gathered from the lessons for looking things up: the glossary, the formulas and the index for searching.

mod formulas;
mod glossary;
pub(super) mod search;

use notation::Text;

use super::Page;
use crate::{course::outline::REFERENCES, words};

/// The title and the opening sentence of each of [`REFERENCES`].
pub(crate) const HEADINGS: [(Text, Text); 2] =
    [(words::GLOSSARY, words::GLOSSARY_LEAD), (words::FORMULAS, words::FORMULAS_LEAD)];

pub(super) fn article(page: &Page) -> String {
    let (name, title, window, lead) = (&page.lesson.name, page.title(), page.window_title(), page.lead());
    let body = if name == REFERENCES[0] { glossary::entries(page) } else { formulas::sections(page) };
    format!(
        r#"<article class="reference {name}" data-title="{window}">
<header><h1>{title}</h1><p class="lead">{lead}</p></header>
{body}</article>"#
    )
}
