//! What the pages need to know of the figures.

use crate::words::Text;

/// Says what is wrong with a query, if anything.
type Check = Box<dyn Fn(&str) -> Result<(), String>>;

pub(crate) struct Entry {
    pub(crate) lesson: &'static str,
    pub(crate) name: &'static str,
    pub(crate) title: Text,
    pub(crate) check: Check,
}

pub(crate) struct Catalog(pub(crate) Vec<Entry>);

impl Catalog {
    pub(crate) fn from_registry() -> Self {
        Self(Vec::new())
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.name == name)
    }

    pub(crate) fn of_lesson(&self, lesson: &str) -> impl Iterator<Item = &Entry> {
        self.0.iter().filter(move |entry| entry.lesson == lesson)
    }

    /// Checks that `lesson` has this figure, and that the figure takes these values.
    pub(crate) fn check(&self, lesson: &str, figure: &str, values: &str) -> Result<(), String> {
        let entry = self.of_lesson(lesson).find(|entry| entry.name == figure);
        let entry = entry.ok_or_else(|| format!("lesson `{lesson}` has no figure `{figure}`"))?;
        (entry.check)(values).map_err(|reason| format!("figure `{figure}`: {reason}"))
    }
}
