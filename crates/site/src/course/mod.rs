//! A course: its outline, and its lessons and home page in each of its languages.

pub(crate) mod outline;
pub(crate) mod source;

use exercises::{Kind, exam};
use notation::{Lang, Text};

use self::{
    outline::{HOME, Outline, REFERENCES},
    source::Source,
};
use crate::{
    catalog::Catalog,
    document::{Document, Term},
    page::HEADINGS,
    parity,
    problem::{Place, Problems},
};

/// A lesson, or the home page, which is written like one.
pub(crate) struct Lesson<'a> {
    pub(crate) name: String,
    pub(crate) number: Option<usize>,
    pub(crate) source: Option<&'a Source>,
    /// In the first of the course's languages, and in the second if it has two.
    first: Document,
    second: Option<Document>,
}

impl<'a> Lesson<'a> {
    fn new(name: &str, source: &'a Source, outline: &Outline, problems: &Problems) -> Option<Self> {
        let parse = |lang: Lang| {
            let name = format!("{}.md", lang.code());
            let file = format!("{}/{name}", source.folder);
            let text = source.files.get(&name).ok_or("this file is missing");
            let text = text.and_then(|bytes| str::from_utf8(bytes).map_err(|_| "save this file as UTF-8"));
            let text = text.map_err(|message| problems.error(Place { file: &file, line: 1 }, message)).ok()?;
            Some(Document::parse(file, text, problems))
        };
        let mut documents = outline.languages().into_iter().map(parse).collect::<Option<Vec<_>>>()?.into_iter();
        let (first, second) = (documents.next()?, documents.next());
        second.as_ref().inspect(|second| parity::check(&first, second, problems));
        Some(Self { name: name.into(), number: outline.number(name), source: Some(source), first, second })
    }

    /// A page that nobody has written. `heading` gives its title and its opening sentence.
    fn bare<'h>(name: &str, outline: &Outline, heading: impl Fn(Lang) -> (&'h str, &'h str)) -> Self {
        let (titled, languages) = (|lang| Document::titled(heading(lang).0, heading(lang).1), outline.languages());
        let first = titled(languages.first().copied().unwrap_or(Lang::En));
        Self { name: name.into(), number: None, source: None, first, second: languages.get(1).copied().map(titled) }
    }

    pub(crate) fn is_reference(&self) -> bool {
        REFERENCES.contains(&self.name.as_str())
    }

    pub(crate) fn is_home(&self) -> bool {
        self.name == HOME[0]
    }

    /// Its file's name, without `.html`.
    pub(crate) fn page_name(&self) -> &str {
        if self.is_home() { HOME[1] } else { &self.name }
    }

    pub(crate) fn document(&self, lang: Lang) -> &Document {
        self.second.as_ref().filter(|_| lang == Lang::Ja).unwrap_or(&self.first)
    }

    /// The number of the key equation `id`, as it is shown: "(3.4)", or "(4)" on a page with no number.
    pub(crate) fn equation_number(&self, id: &str, lang: Lang) -> Option<String> {
        let index = self.document(lang).key_equations().position(|key| key.id == id)? + 1;
        Some(self.number.map_or_else(|| format!("({index})"), |number| format!("({number}.{index})")))
    }

    /// The names of the figures that it places, each once, in order.
    pub(crate) fn figures(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for placement in self.first.placements() {
            names.extend((!names.contains(&placement.figure.as_str())).then_some(placement.figure.as_str()));
        }
        names
    }

    /// The names of its exercises: those that it names, or else those of the topic that has its name; and then its own.
    pub(crate) fn kinds(&self) -> Vec<String> {
        let ours: Vec<&Kind> = match self.first.practice() {
            Some(names) => names.iter().filter_map(|name| exercises::find(name)).collect(),
            None => exercises::of_topic(&self.name).iter().collect(),
        };
        ours.iter().map(|kind| kind.name.into()).chain(self.first.tasks().map(|(_, task)| task.name())).collect()
    }

    /// Its exam problems, chosen in the same way.
    pub(crate) fn exams(&self) -> Vec<&'static exam::Exam> {
        match self.first.practice() {
            Some(names) => names.iter().filter_map(|name| exam::find(name)).collect(),
            None => exam::of_topic(&self.name).iter().collect(),
        }
    }
}

pub(crate) struct Course<'a> {
    pub(crate) outline: Outline,
    pub(crate) catalog: Catalog,
    home: Lesson<'a>,
    lessons: Vec<Lesson<'a>>,
    /// The glossary and the formulas.
    references: Vec<Lesson<'a>>,
    sources: &'a [Source],
}

impl<'a> Course<'a> {
    /// Of several `sources` for one lesson, the first is taken.
    pub(crate) fn new(outline: Outline, sources: &'a [Source], catalog: Catalog, problems: &Problems) -> Self {
        let find = |name: &str| sources.iter().find(|source| source.is(name));
        let mut lessons = Vec::new();
        for listed in &outline.lessons {
            let name = listed.get_ref();
            match find(name) {
                Some(source) => lessons.extend(Lesson::new(name, source, &outline, problems)),
                None => problems.error(outline.place(listed), format!("there is no folder `lessons/{name}`")),
            }
        }
        let home = find(HOME[0]).and_then(|source| Lesson::new(HOME[0], source, &outline, problems));
        let home =
            home.unwrap_or_else(|| Lesson::bare(HOME[0], &outline, |lang| (outline.title.get_ref().of(lang), "")));
        let reference = |(name, (title, lead)): (_, (Text, Text))| {
            Lesson::bare(name, &outline, |lang| (title.of(lang), lead.of(lang)))
        };
        let references = REFERENCES.into_iter().zip(HEADINGS).map(reference).collect();
        let course = Self { outline, catalog, home, lessons, references, sources };
        course.check_terms(problems);
        course
    }

    fn check_terms(&self, problems: &Problems) {
        for lesson in &self.lessons {
            for (line, term) in lesson.first.terms() {
                if let Some((first, _)) = self.term(&term.id).filter(|(first, _)| first.name != lesson.name) {
                    problems.error(lesson.first.place(line), format!("`{}` defines `{}` already", first.name, term.id));
                }
            }
        }
    }

    /// The lesson that defines the term `id`, and that term in the course's first language.
    pub(crate) fn term(&self, id: &str) -> Option<(&Lesson<'a>, &Term)> {
        self.lessons.iter().find_map(|lesson| Some((lesson, lesson.first.terms().find(|own| own.1.id == id)?.1)))
    }

    /// Whether a lesson that is written defines the term `id`, in this course or not.
    pub(crate) fn is_defined_anywhere(&self, id: &str) -> bool {
        let documents =
            self.sources.iter().filter_map(|source| Lesson::new("", source, &self.outline, &Problems::new(true)));
        documents.into_iter().any(|lesson| lesson.first.terms().any(|own| own.1.id == id))
    }

    pub(crate) fn title(&self, lang: Lang) -> &str {
        self.outline.title.get_ref().of(lang)
    }

    /// The home page, the lessons, and the pages that are gathered from them.
    pub(crate) fn pages(&self) -> impl Iterator<Item = &Lesson<'a>> {
        [&self.home].into_iter().chain(&self.lessons).chain(&self.references)
    }

    pub(crate) fn lessons(&self) -> &[Lesson<'a>] {
        &self.lessons
    }

    pub(crate) fn references(&self) -> &[Lesson<'a>] {
        &self.references
    }

    /// The lesson or the reference with this name.
    pub(crate) fn lesson(&self, name: &str) -> Option<&Lesson<'a>> {
        self.pages().skip(1).find(|lesson| lesson.name == name)
    }

    /// A lesson that is written, but is not in this course. What is wrong with it is no concern here.
    pub(crate) fn left_out(&self, name: &str) -> Option<Lesson<'a>> {
        let source = self.sources.iter().find(|source| source.is(name) && name != HOME[0])?;
        Lesson::new(name, source, &self.outline, &Problems::new(true))
    }
}
