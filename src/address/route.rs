//! What an address shows.

use std::fmt;

use notation::{
    Lang,
    address::{Address, Query},
};

use super::{Course, Lesson};

/// An address, understood.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Route {
    pub(crate) lang: Lang,
    pub(crate) target: Target,
    pub(crate) view: View,
    /// Everything after the `?` but the view.
    pub(crate) query: Query,
}

/// The page that a route leads to.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Target {
    Home,
    Lesson(&'static Lesson),
    /// A lesson's exercises.
    Practice(&'static Lesson),
    /// A figure's name, after its topic or a lesson that places it.
    Figure(&'static str, String),
    /// A lesson, and a name that is none of its figures.
    NoFigure(&'static Lesson, String),
    Homework(Desk),
    Unknown(Vec<String>),
}

/// A page for homework.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Desk {
    Solve,
    Choose,
    Sheets,
    Mark,
    BlankChart,
}

impl Desk {
    /// What stands before its name. A lesson may be called so too.
    const ROOM: &str = "homework";
    const ALL: [(Self, &str); 5] = [
        (Self::Solve, "solve"),
        (Self::Choose, "choose"),
        (Self::Sheets, "sheets"),
        (Self::Mark, "mark"),
        (Self::BlankChart, "blank-chart"),
    ];
}

/// How a page is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum View {
    Read,
    Embed,
    Present,
}

impl View {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Embed => "embed",
            Self::Present => "present",
        }
    }
}

impl Route {
    /// Keys of an address that belong to the page and not to a figure.
    pub(crate) const PAGE_KEYS: [&str; 6] = ["theme", "at", "slide", "click", "notes", "controls"];

    /// Reads any text. An address without a language gets `usual`, as far as the course has it.
    pub(crate) fn parse(hash: &str, usual: Lang, course: &'static Course) -> Self {
        let Address { path, mut query } = Address::parse(hash);
        let lang = path.first().and_then(|code| Lang::from_code(code));
        let rest = &path[usize::from(lang.is_some())..];
        let target = match (rest.first().and_then(|name| course.lesson(name)), rest) {
            (_, []) => Target::Home,
            (_, [room, name]) if let Some(desk) = Desk::ALL.iter().find(|own| room == Desk::ROOM && own.1 == name) => {
                Target::Homework(desk.0)
            }
            (Some(lesson), [_]) => Target::Lesson(lesson),
            (Some(lesson), [_, name]) if name == "practice" && !lesson.kinds.is_empty() => Target::Practice(lesson),
            (Some(lesson), [_, name]) if lesson.places(name) => Target::Figure(&lesson.name, name.clone()),
            (_, [before, name]) if let Some(topic) = topic(name).filter(|topic| topic == before) => {
                Target::Figure(topic, name.clone())
            }
            (Some(lesson), [_, name]) => Target::NoFigure(lesson, name.clone()),
            _ => Target::Unknown(rest.to_vec()),
        };
        let view = [View::Embed, View::Present].into_iter().find(|view| query.get("view") == Some(view.name()));
        let has_slides = !matches!(target, Target::Lesson(own) if course.references.contains(own))
            && !matches!(target, Target::Homework(_));
        let view = view.filter(|view| has_slides || *view != View::Present);
        query.retain(&|key| key != "view");
        Self { lang: course.language(lang.unwrap_or(usual)), target, view: view.unwrap_or(View::Read), query }
    }

    /// Whether going from here to `other` needs no new page.
    pub(crate) fn same_page(&self, other: &Self) -> bool {
        let same = |key| self.query.get(key) == other.query.get(key);
        (self.lang, &self.target, self.view) == (other.lang, &other.target, other.view)
            && ["controls", "seed", "kind", "level", "notes", "problems", "title", "mode"].into_iter().all(same)
    }

    /// Whether it leads to a lesson's exam problems.
    pub(crate) fn is_exam(&self) -> bool {
        matches!(self.target, Target::Practice(lesson) if !lesson.exams.is_empty())
            && self.query.get("level") == Some("exam")
    }

    /// The controls that a lecturer has left to the students, if not all.
    pub(crate) fn controls(&self) -> Option<String> {
        self.query.get("controls").map(String::from)
    }
}

/// The `href` of a route such as `smith-chart/chart?zl=25`.
pub(crate) fn href(lang: Lang, route: &str) -> String {
    ["#/", lang.code(), "/", route].concat()
}

/// As [`figures::topic`], which would bring the code of every figure with it.
pub(crate) fn topic(figure: &str) -> Option<&'static str> {
    macro_rules! topics {
        ($($name:ident, $topic:literal, $($path:ident)::+;)*) => { &[$((figures::each::$name.name, $topic)),*] };
    }
    const TOPICS: &[(&str, &str)] = figures::with_every_figure!(topics);
    TOPICS.iter().find(|own| own.0 == figure).map(|own| own.1)
}

impl fmt::Display for Route {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut path = vec![self.lang.code().to_owned()];
        match &self.target {
            Target::Home => {}
            Target::Lesson(lesson) => path.push(lesson.name.clone()),
            Target::Practice(lesson) => path.extend([lesson.name.clone(), "practice".into()]),
            Target::Figure(before, name) => path.extend([(*before).into(), name.clone()]),
            Target::NoFigure(lesson, name) => path.extend([lesson.name.clone(), name.clone()]),
            Target::Homework(desk) => path.extend([Desk::ROOM, Desk::ALL[*desk as usize].1].map(String::from)),
            Target::Unknown(rest) => path.extend_from_slice(rest),
        }
        let query = if self.view == View::Read {
            self.query.clone()
        } else {
            self.query.clone().with("view", self.view.name())
        };
        Address { path, query }.fmt(out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A course with one lesson, which places `bounce` and has exercises.
    fn parse(hash: &str, usual: Lang, languages: &[Lang]) -> Route {
        let (figures, kinds) = (vec!["bounce".into()], vec!["vswr".into()]);
        let lessons = vec![Lesson { name: "pulses".into(), figures, kinds, ..Lesson::default() }];
        Route::parse(
            hash,
            usual,
            Box::leak(Box::new(Course { languages: languages.into(), lessons, ..Course::default() })),
        )
    }

    #[test]
    fn addresses_are_written_as_they_were_read() {
        for hash in [
            "#/ja",
            "#/en/pulses?at=load",
            "#/en/pulses/bounce?rl=open&view=embed",
            "#/en/pulses/practice?seed=7",
            "#/en/pulses/chart",
            "#/en/homework/solve?problems=vswr,walk&seed=7",
            "#/en/homework/choose",
            "#/en/homework/sheets",
            "#/en/homework/mark",
            "#/en/homework/blank-chart",
            "#/en/a/b/c",
        ] {
            assert_eq!(parse(hash, Lang::En, &Lang::ALL).to_string(), hash);
        }
    }

    #[test]
    fn a_missing_language_is_the_readers_if_the_course_has_it() {
        assert_eq!(parse("", Lang::Ja, &Lang::ALL).to_string(), "#/ja");
        assert_eq!(parse("#/pulses/", Lang::Ja, &Lang::ALL).to_string(), "#/ja/pulses");
        assert_eq!(parse("#/ja/pulses", Lang::Ja, &[Lang::En]).to_string(), "#/en/pulses");
    }

    #[test]
    fn a_figure_is_under_its_topic_in_any_course_and_under_a_lesson_that_places_it() {
        let is_figure = |hash| matches!(parse(hash, Lang::En, &Lang::ALL).target, Target::Figure(..));
        assert_eq!(
            ["#/vna/tdr", "#/pulses/bounce", "#/pulses/tdr", "#/vna/bounce"].map(is_figure),
            [true, true, false, false]
        );
    }
}
