//! Finding the figures of a lesson.

use figures::{Figure, LESSONS};

/// The lesson with this name.
pub(super) fn lesson(name: &str) -> Option<&'static str> {
    LESSONS.iter().map(|lesson| lesson.name).find(|own| *own == name)
}

/// A lesson's number, from 1.
pub(super) fn number(name: &str) -> usize {
    LESSONS.iter().take_while(|lesson| lesson.name != name).count() + 1
}

/// The figures of a lesson, or `None` if they could not be fetched.
#[expect(clippy::unused_async)]
pub(super) async fn figures(name: &str) -> Option<&'static [&'static Figure]> {
    LESSONS.iter().find(|lesson| lesson.name == name).map(|lesson| lesson.figures)
}
