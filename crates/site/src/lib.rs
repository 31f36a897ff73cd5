//! The lesson compiler: `course.toml` and `lessons/` in, pages out. `docs/lessons.md` describes both.
//!
//! It runs as a program in this checkout's build, and as WebAssembly in the lecturer's kit.

mod catalog;
mod course;
pub mod disk;
mod document;
mod font;
mod html;
mod links;
mod manifest;
mod math;
mod page;
mod parity;
mod picture;
mod problem;
mod prose;
pub mod reference;
mod still;
mod task;
#[cfg(test)]
mod tests;
mod words;

use self::{
    catalog::Catalog,
    course::{Course, outline::Outline},
    problem::Problems,
};
pub use self::{
    course::{outline::FILE as OUTLINE, source::Source},
    page::File,
    problem::Problem,
};

/// Compiles the course whose `course.toml` is `outline`. Of several `sources` for one lesson, the first is taken.
/// In a `draft`, unknown figures and parameters and dead links are only warnings.
pub fn compile(outline: &str, sources: &[Source], draft: bool) -> (Vec<File>, Vec<Problem>) {
    let problems = Problems::new(draft);
    let course =
        Outline::parse(outline, &problems).map(|own| Course::new(own, sources, Catalog::registered(), &problems));
    let files = course.map(|course| page::all(&course, &problems)).unwrap_or_default();
    (files, problems.into_sorted())
}
