//! What is wrong with the lessons, collected so that one run reports all of it.

use std::{cell::RefCell, collections::BTreeSet, fmt};

/// A line of a source file, counted from 1.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) file: &'a str,
    pub(crate) line: usize,
}

impl Place<'_> {
    /// The line of byte `offset` in a `text` that starts here.
    pub(crate) fn within(self, text: &str, offset: usize) -> Self {
        Self { line: self.line + text.get(..offset).unwrap_or(text).matches('\n').count(), ..self }
    }
}

/// Something that is wrong with a lesson or the outline.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    /// As its [`Source`](crate::Source) names it.
    pub file: String,
    line: usize,
    message: String,
    /// Whether it fails the build.
    pub fatal: bool,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let severity = if self.fatal { "error" } else { "warning" };
        write!(f, "{}:{}: {severity}: {}", self.file, self.line, self.message)
    }
}

/// A set, since a title or a question is compiled once for every page that shows it.
pub(crate) struct Problems {
    draft: bool,
    found: RefCell<BTreeSet<Problem>>,
}

impl Problems {
    pub(crate) fn new(draft: bool) -> Self {
        Self { draft, found: RefCell::default() }
    }

    /// Reports a fault of the text itself.
    pub(crate) fn error(&self, place: Place, message: impl Into<String>) {
        self.add(place, message.into(), true);
    }

    /// Reports something that may just not be written yet, which a draft tolerates.
    pub(crate) fn missing(&self, place: Place, message: impl Into<String>) {
        self.add(place, message.into(), !self.draft);
    }

    fn add(&self, Place { file, line }: Place, message: String, fatal: bool) {
        self.found.borrow_mut().insert(Problem { file: file.into(), line, message, fatal });
    }

    pub(crate) fn into_sorted(self) -> Vec<Problem> {
        self.found.into_inner().into_iter().collect()
    }
}
