//! The pages. Each reads on its own with no script, and the app adopts its `<article>`.

mod blocks;
mod deck;
mod diagram;
mod download;
mod home;
mod lesson;
mod reference;
mod shell;
mod slot;

use notation::{Lang, markup::escape_xml};

pub(crate) use self::reference::HEADINGS;
use crate::{
    course::{Course, Lesson},
    document::Document,
    html::{each, plain},
    links::Link,
    manifest, picture,
    problem::Problems,
    prose, task,
};

/// A file of the site.
pub struct File {
    /// From the site's folder.
    pub path: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// One lesson in one language, while it is compiled.
#[derive(Clone, Copy)]
pub(crate) struct Page<'a> {
    pub(crate) course: &'a Course<'a>,
    pub(crate) lesson: &'a Lesson<'a>,
    pub(crate) lang: Lang,
    pub(crate) problems: &'a Problems,
}

pub(crate) fn all(course: &Course, problems: &Problems) -> Vec<File> {
    let pages = |lang| course.pages().map(move |lesson| Page { course, lesson, lang, problems });
    let files = course.outline.languages().into_iter().flat_map(pages).flat_map(|page| page.files());
    let previews =
        course.outline.languages().into_iter().take(1).flat_map(pages).filter_map(|page| slot::preview(&page));
    let homes = course.outline.languages().into_iter().filter_map(|lang| pages(lang).next());
    let mut files: Vec<File> = files
        .chain(previews)
        .chain(homes.map(|home| reference::search::file(&home)))
        .chain(task::file(course, problems))
        .collect();
    files.push(manifest::file(course, &files, problems));
    files
}

impl<'a> Page<'a> {
    /// The page and its pictures.
    fn files(&self) -> Vec<File> {
        let main = match self.lesson {
            lesson if lesson.is_home() => home::article(self),
            lesson if lesson.is_reference() => reference::article(self),
            _ => lesson::article(self),
        };
        let page = self.file(&self.link().href, shell::document(self, &main));
        let deck = (!self.lesson.is_reference()).then(|| deck::file(self));
        let shown = main + &each(&deck, |deck| String::from_utf8_lossy(&deck.bytes).into());
        slot::stills(self).chain(picture::files(self.lesson, &shown)).chain([page]).chain(deck).collect()
    }

    fn file(&self, name: &str, text: String) -> File {
        File { path: format!("{}/{name}", self.lang.code()), bytes: text.into_bytes() }
    }

    pub(crate) fn document(&self) -> &'a Document {
        self.lesson.document(self.lang)
    }

    /// The page of every lesson in this language, in order.
    fn lessons(&self) -> impl Iterator<Item = Self> {
        self.course.lessons().iter().map(|lesson| Self { lesson, ..*self })
    }

    /// The glossary and the formulas in this language.
    fn references(&self) -> impl Iterator<Item = Self> {
        self.course.references().iter().map(|lesson| Self { lesson, ..*self })
    }

    fn link(&self) -> Link {
        Link::page(self.lesson, self.lang)
    }

    pub(crate) fn title(&self) -> String {
        prose::inline(self, &self.document().title, 1)
    }

    /// The window's title, fit for an attribute.
    fn window_title(&self) -> String {
        let (title, course) = (plain(&self.title()), escape_xml(self.course.title(self.lang)));
        if self.lesson.is_home() { title } else { format!("{title} · {course}") }
    }

    /// Its number in a `<span>` with `after` behind it, or nothing if it has none.
    fn number(&self, after: &str) -> String {
        each(self.lesson.number, |number| format!(r#"<span class="number">{number}</span>{after}"#))
    }

    /// The heading of the part that it begins, as an item of a list of lessons. `tag` is put round the words.
    fn part(&self, tag: &str) -> String {
        let title = self.course.outline.part_from(&self.lesson.name, self.lang);
        each(title, |title| format!("<li class=\"part\"><{tag}>{}</{tag}></li>\n", escape_xml(title)))
    }

    fn lead(&self) -> String {
        let (line, markdown) = &self.document().lead;
        prose::inline(self, markdown, *line)
    }
}
