//! `**bold**` that works in Japanese.
//!
//! CommonMark tells an opening `**` from a closing one by the spaces and punctuation round it, and so refuses
//! `**反射係数（Γ）**を`. We hide every `**` from the parser, and pair them off in order.

use pulldown_cmark::{Event, TagEnd};

/// Stands for `**`. To the parser it is punctuation with no meaning.
const MARK: &str = "⁂";

pub(super) fn mark(markdown: &str) -> String {
    markdown.replace("**", MARK)
}

pub(super) fn unmark(code: &str) -> String {
    code.replace(MARK, "**")
}

/// Follows the events of one text, to turn marks into well-nested tags.
#[derive(Default)]
pub(super) struct Spans {
    /// While bold text is open, the number of elements open inside it.
    open: Option<usize>,
}

impl Spans {
    /// Takes note of an event. False if it ends the element in which bold text began and is still open.
    pub(super) fn nests_with(&mut self, event: &Event) -> bool {
        let Some(depth) = self.open else { return true };
        self.open = match event {
            Event::Start(_) => Some(depth + 1),
            Event::End(TagEnd::Paragraph | TagEnd::Item) => None,
            Event::End(_) => depth.checked_sub(1),
            _ => Some(depth),
        };
        self.open.is_some()
    }

    /// Replaces the marks in `html` with tags.
    pub(super) fn tags(&mut self, html: &str) -> String {
        let mut pieces = html.split(MARK);
        let mut tagged = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            self.open = self.open.xor(Some(0));
            tagged.extend([if self.open.is_some() { "<strong>" } else { "</strong>" }, piece]);
        }
        tagged
    }
}
