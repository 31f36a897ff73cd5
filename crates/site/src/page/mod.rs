//! The pages. Each reads on its own with no script, and the app adopts its `<article>`.

mod blocks;
mod download;
mod home;
mod lesson;
mod shell;
mod slot;

use notation::Lang;

use crate::{
    course::{Course, Lesson},
    document::Document,
    links::Link,
    problem::Problems,
    prose,
};

/// A file of the site.
pub(crate) struct File {
    pub(crate) path: String,
    pub(crate) text: String,
}

/// One lesson in one language, while it is compiled.
#[derive(Clone, Copy)]
pub(crate) struct Page<'a> {
    pub(crate) course: &'a Course,
    pub(crate) lesson: &'a Lesson,
    pub(crate) lang: Lang,
    pub(crate) problems: &'a Problems,
}

pub(crate) fn all(course: &Course, problems: &Problems) -> Vec<File> {
    let pages = course.pages().flat_map(|lesson| Lang::ALL.map(|lang| Page { course, lesson, lang, problems }));
    pages.flat_map(|page| page.files()).collect()
}

impl<'a> Page<'a> {
    /// The page and its pictures.
    fn files(&self) -> Vec<File> {
        let main = if self.lesson.is_home() { home::article(self) } else { lesson::article(self) };
        slot::pictures(self).chain([self.file(&self.link().href, shell::document(self, &main))]).collect()
    }

    fn file(&self, name: &str, text: String) -> File {
        File { path: format!("{}/{name}", self.lang.code()), text }
    }

    pub(crate) fn document(&self) -> &'a Document {
        self.lesson.document(self.lang)
    }

    /// The lesson that must own a figure placed here. The home page may borrow from any.
    pub(crate) fn lesson_of(&self, figure: &str) -> &'a str {
        self.course.catalog.owner(figure).filter(|_| self.lesson.is_home()).unwrap_or(&self.lesson.name)
    }

    /// The page of every lesson in this language, in order.
    fn lessons(&self) -> impl DoubleEndedIterator<Item = Self> {
        self.course.lessons().map(|lesson| Self { lesson, ..*self })
    }

    fn link(&self) -> Link {
        Link::page(self.lesson, self.lang)
    }

    fn title(&self) -> String {
        prose::inline(self, &self.document().title, 1)
    }

    fn lead(&self) -> String {
        let (line, markdown) = &self.document().lead;
        prose::inline(self, markdown, *line)
    }
}
