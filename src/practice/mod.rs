//! Exercises and progress.

use std::rc::Rc;

use web_sys::HtmlElement;

use crate::app::Page;

/// Adds a lesson's exercises to its article.
pub(crate) fn section(_page: &Rc<Page>, _article: &HtmlElement, _lesson: &'static str) {}

/// Shows a lesson's exercises on a page of their own, in any view.
pub(crate) fn page(_page: &Rc<Page>, _main: &HtmlElement, _lesson: &'static str) {}

/// Adds the reader's progress to the home page's article.
pub(crate) fn progress(_page: &Rc<Page>, _article: &HtmlElement) {}
