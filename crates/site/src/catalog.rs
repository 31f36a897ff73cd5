//! What the pages need to know of the figures.

use figures::Figure;
use notation::{
    Lang,
    markup::{self, Level, escape_xml},
};

use crate::html::each;

/// A registry of figures: the course's, or a test's.
#[derive(Clone, Copy)]
pub(crate) struct Catalog(pub(crate) &'static [figures::Lesson]);

impl Catalog {
    /// The name of the lesson that a figure belongs to.
    pub(crate) fn owner(self, figure: &str) -> Option<&'static str> {
        self.0.iter().map(|lesson| lesson.name).find(|lesson| self.find(lesson, figure).is_some())
    }

    pub(crate) fn of_lesson(self, name: &str) -> Option<&'static [&'static Figure]> {
        self.0.iter().find(|lesson| lesson.name == name).map(|lesson| lesson.figures)
    }

    pub(crate) fn find(self, lesson: &str, name: &str) -> Option<&'static Figure> {
        self.of_lesson(lesson)?.iter().copied().find(|figure| figure.name == name)
    }

    /// Checks that `lesson` has this figure, and that the figure takes these values.
    pub(crate) fn check(self, lesson: &str, name: &str, values: &str) -> Result<(), String> {
        let figure = self.find(lesson, name).ok_or_else(|| format!("lesson `{lesson}` has no figure `{name}`"))?;
        figure.check(values).map_err(|reason| format!("figure `{name}`: {}", markup::plain(&reason)))
    }
}

/// A figure's title as HTML.
pub(crate) fn title(figure: &Figure, lang: Lang) -> String {
    each(markup::runs(figure.title.of(lang)), |run| {
        let text = escape_xml(&run.text);
        let text = if run.italic { format!("<var>{text}</var>") } else { text };
        match run.level {
            Level::Base => text,
            Level::Sub => format!("<sub>{text}</sub>"),
            Level::Sup => format!("<sup>{text}</sup>"),
        }
    })
}
