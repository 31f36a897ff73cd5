//! The lessons and the home page, in both languages.

use std::path::Path;

use notation::Lang;

use crate::{Failure, catalog::Catalog, document::Document, parity, problem::Problems};

const HOME: &str = "home";

/// The texts of one folder of `lessons/`.
pub(crate) struct Source {
    pub(crate) folder: String,
    pub(crate) en: String,
    pub(crate) ja: String,
}

pub(crate) fn read(lessons: &Path) -> Result<Vec<Source>, Failure> {
    let source = |path: &Path| {
        Ok(Source {
            folder: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            en: crate::read(&path.join("en.md"))?,
            ja: crate::read(&path.join("ja.md"))?,
        })
    };
    crate::list(lessons)?.iter().filter(|path| path.is_dir()).map(|path| source(path)).collect()
}

/// A lesson, or the home page, which is written like one.
pub(crate) struct Lesson {
    pub(crate) folder: String,
    pub(crate) name: String,
    /// 0 for the home page.
    pub(crate) number: usize,
    en: Document,
    ja: Document,
}

impl Lesson {
    fn new(source: &Source, problems: &Problems) -> Self {
        let folder = source.folder.clone();
        let en = Document::parse(format!("lessons/{folder}/en.md"), &source.en, problems);
        let ja = Document::parse(format!("lessons/{folder}/ja.md"), &source.ja, problems);
        parity::check(&en, &ja, problems);
        let numbered = folder.split_once('-').and_then(|(number, name)| Some((number.parse().ok()?, name)));
        let (number, name) = numbered.unwrap_or((0, &folder));
        if number == 0 && folder != HOME {
            problems.error(en.place(1), "name a lesson's folder `<number>-<name>`, counting from 1");
        }
        Self { name: name.into(), folder, number, en, ja }
    }

    pub(crate) fn is_home(&self) -> bool {
        self.folder == HOME
    }

    pub(crate) fn document(&self, lang: Lang) -> &Document {
        match lang {
            Lang::En => &self.en,
            Lang::Ja => &self.ja,
        }
    }

    /// The number of the key equation `id`, as it is shown: "(3.4)".
    pub(crate) fn equation_number(&self, id: &str, lang: Lang) -> Option<String> {
        let index = self.document(lang).key_equations().position(|key| key.id == id)?;
        Some(format!("({}.{})", self.number, index + 1))
    }
}

pub(crate) struct Course {
    pages: Vec<Lesson>,
    pub(crate) catalog: Catalog,
}

impl Course {
    pub(crate) fn new(sources: &[Source], catalog: Catalog, problems: &Problems) -> Self {
        let mut pages: Vec<Lesson> = sources.iter().map(|source| Lesson::new(source, problems)).collect();
        pages.sort_by_key(|lesson| lesson.number);
        for lesson in &pages {
            let figures = catalog.of_lesson(&lesson.name);
            if figures.is_none() && !lesson.is_home() {
                problems.missing(lesson.en.place(1), format!("`{}` is not in `figures::LESSONS`", lesson.name));
            }
            for figure in figures.into_iter().flatten().filter(|figure| lesson.en.figure(figure.name).is_none()) {
                let message = format!("the figure `{0}` is never placed: add a line `::figure {0}`", figure.name);
                problems.missing(lesson.en.place(1), message);
            }
        }
        Self { pages, catalog }
    }

    /// The home page and the lessons.
    pub(crate) fn pages(&self) -> impl Iterator<Item = &Lesson> {
        self.pages.iter()
    }

    pub(crate) fn lessons(&self) -> impl DoubleEndedIterator<Item = &Lesson> {
        self.pages.iter().filter(|lesson| !lesson.is_home())
    }

    pub(crate) fn lesson(&self, name: &str) -> Option<&Lesson> {
        self.lessons().find(|lesson| lesson.name == name)
    }
}
