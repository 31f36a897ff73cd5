//! `course.toml`: a course's title, its languages and the order of its lessons.

use std::collections::BTreeMap;

use notation::Lang;
use serde::Deserialize;
use toml::Spanned;

use crate::problem::{Place, Problems};

/// The name of a course's outline.
pub const FILE: &str = "course.toml";
/// The home page's folder, and its page's name.
pub(crate) const HOME: [&str; 2] = ["home", "index"];
/// The names of the pages that are gathered from the lessons, and of the file that is searched.
pub(crate) const REFERENCES: [&str; 2] = ["glossary", "formulas"];
pub(crate) const SEARCH_INDEX: &str = "search-index";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Outline {
    pub(crate) title: Spanned<Words>,
    languages: Spanned<Vec<String>>,
    pub(crate) lessons: Vec<Spanned<String>>,
    #[serde(default)]
    unnumbered: Vec<Spanned<String>>,
    #[serde(default)]
    parts: Vec<Part>,
    /// Markdown for the foot of the home page.
    pub(crate) credit: Option<Spanned<Words>>,
    /// Where the site is hosted. Previews of links need it.
    url: Option<Spanned<String>>,
    #[serde(skip)]
    text: String,
}

/// A heading over the lessons from one on.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Part {
    from: Spanned<String>,
    title: Spanned<Words>,
}

/// One text for all languages, or one for each.
#[derive(Deserialize)]
#[serde(untagged, expecting = r#"expected a text, or one for each language: { en = "…", ja = "…" }"#)]
pub(crate) enum Words {
    Same(String),
    Each(BTreeMap<String, String>),
}

impl Words {
    pub(crate) fn of(&self, lang: Lang) -> &str {
        match self {
            Self::Same(text) => text,
            Self::Each(texts) => texts.get(lang.code()).map_or("", String::as_str),
        }
    }
}

impl Outline {
    /// `None` if the text is not an outline at all.
    pub(crate) fn parse(text: &str, problems: &Problems) -> Option<Self> {
        let place = |offset| Place { file: FILE, line: 1 }.within(text, offset);
        let outline = toml::from_str(text)
            .map_err(|error| problems.error(place(error.span().map_or(0, |span| span.start)), error.message()))
            .ok()?;
        let outline = Self { text: text.into(), ..outline };
        outline.check(problems);
        Some(outline)
    }

    fn check(&self, problems: &Problems) {
        let languages = self.languages();
        if languages.is_empty() || languages.len() != self.languages.get_ref().len() {
            problems.error(self.place(&self.languages), r#"`languages` takes "en", "ja" or both"#);
        }
        for (index, lesson) in self.lessons.iter().enumerate() {
            let name = lesson.get_ref();
            let is_plain = name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-');
            let taken = [&HOME[..], &REFERENCES, &[SEARCH_INDEX], &Lang::ALL.map(Lang::code)].concat();
            if name.is_empty() || !is_plain || taken.contains(&name.as_str()) {
                let rule = format!("use a-z, 0-9 and -, and none of {}", taken.join(", "));
                problems.error(self.place(lesson), format!("`{name}` cannot name a lesson: {rule}"));
            } else if self.lessons[..index].contains(lesson) {
                problems.error(self.place(lesson), format!("`{name}` is listed twice"));
            }
        }
        let is_folder =
            |url: &str| url.split_once("://").is_some_and(|(scheme, _)| ["http", "https"].contains(&scheme));
        if let Some(url) =
            self.url.as_ref().filter(|url| !is_folder(url.get_ref()) || url.get_ref().contains(['#', '?']))
        {
            problems.error(self.place(url), r#"`url` takes the site's folder, such as "https://example.org/rf/""#);
        }
        let named = self.unnumbered.iter().chain(self.parts.iter().map(|part| &part.from));
        for name in named.filter(|name| !self.lessons.contains(name)) {
            problems.error(self.place(name), format!("`{}` is not in `lessons`", name.get_ref()));
        }
        for words in self.parts.iter().map(|part| &part.title).chain([&self.title]).chain(&self.credit) {
            for lang in languages.iter().filter(|&&lang| words.get_ref().of(lang).is_empty()) {
                problems.error(self.place(words), format!("there is no text for `{}`", lang.code()));
            }
        }
    }

    pub(crate) fn place<T>(&self, value: &Spanned<T>) -> Place<'static> {
        Place { file: FILE, line: 1 }.within(&self.text, value.span().start)
    }

    /// English first, if the course has it.
    pub(crate) fn languages(&self) -> Vec<Lang> {
        Lang::ALL.into_iter().filter(|lang| self.languages.get_ref().iter().any(|code| code == lang.code())).collect()
    }

    /// With a `/` at the end.
    pub(crate) fn url(&self) -> Option<String> {
        self.url.as_ref().map(|url| format!("{}/", url.get_ref().trim_end_matches('/')))
    }

    /// The number of the lesson `name`, counted from 1, unless it has none.
    pub(crate) fn number(&self, name: &str) -> Option<usize> {
        let mut numbered = self.lessons.iter().filter(|lesson| !self.unnumbered.contains(lesson));
        numbered.position(|lesson| lesson.get_ref() == name).map(|index| index + 1)
    }

    /// The title of the part that begins with the lesson `name`.
    pub(crate) fn part_from(&self, name: &str, lang: Lang) -> Option<&str> {
        self.parts.iter().find(|part| part.from.get_ref() == name).map(|part| part.title.get_ref().of(lang))
    }
}
