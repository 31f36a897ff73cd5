//! Short problems and exam problems alike. A short one is a single question, and an exam problem has one for each part.

use exercises::{
    Kind, Problem, Seed, Verdict, Working,
    exam::{self, Exam, Input, Paper},
};
use notation::{Lang, Text, markup};

/// A kind of problem.
#[derive(Clone, Copy)]
pub enum Item {
    /// With one question.
    Short(&'static Kind),
    /// With several.
    Exam(&'static Exam),
}

impl Item {
    /// The one with this name.
    pub fn find(name: &str) -> Option<Self> {
        exercises::find(name).map(Self::Short).or_else(|| exam::find(name).map(Self::Exam))
    }

    /// Its name in addresses and files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Short(kind) => kind.name,
            Self::Exam(exam) => exam.name,
        }
    }

    /// A few words of markup.
    pub fn title(self) -> Text {
        match self {
            Self::Short(kind) => kind.title,
            Self::Exam(exam) => exam.title,
        }
    }

    /// How many questions it has. Each is worth a point.
    pub fn parts(self) -> usize {
        if let Self::Exam(exam) = self { exam.parts.len() } else { 1 }
    }

    /// What its question `part` is called where it has the `index` in a set: `2`, or `3b`.
    pub fn label(self, index: usize, part: usize) -> String {
        (index + 1).to_string() + if matches!(self, Self::Exam(_)) { exam::letter(part) } else { "" }
    }

    /// With the numbers that `seed` gives.
    pub fn pose(self, seed: &Seed) -> Option<Posed> {
        match self {
            Self::Short(kind) => Problem::new(kind, seed).map(Posed::Short),
            Self::Exam(exam) => Paper::new(exam, seed).map(Posed::Exam),
        }
    }
}

/// A problem with its numbers.
#[derive(Clone)]
pub enum Posed {
    /// With one question.
    Short(Problem),
    /// With several.
    Exam(Paper),
}

impl Posed {
    /// Its kind.
    pub fn item(&self) -> Item {
        match self {
            Self::Short(problem) => Item::Short(problem.kind),
            Self::Exam(paper) => Item::Exam(paper.exam),
        }
    }

    /// Tells it from others of its kind.
    pub fn id(&self) -> u32 {
        match self {
            Self::Short(problem) => problem.id,
            Self::Exam(paper) => paper.id,
        }
    }

    /// The words that give its numbers, as markup.
    pub fn setting(&self, lang: Lang) -> String {
        match self {
            Self::Short(problem) => problem.question(lang),
            Self::Exam(paper) => paper.setting(lang),
        }
    }

    /// The answer to a question, as markup.
    pub fn key(&self, part: usize, lang: Lang) -> String {
        match self {
            Self::Short(problem) => problem.key(lang),
            Self::Exam(paper) => paper.key(part, lang),
        }
    }

    /// Grades a question. `workings` are those of them all.
    pub fn grade(&self, part: usize, workings: &[Working]) -> Verdict {
        match self {
            Self::Short(problem) => problem.grade_entry(workings.first().map_or("", |own| own.entry(0))),
            Self::Exam(paper) => paper.grade(part, workings).verdict,
        }
    }

    /// The answer in `working`, as plain text: as it was typed, or in words if it was marked or chosen.
    pub(crate) fn shown(&self, part: usize, working: &Working, verdict: Verdict, lang: Lang) -> String {
        match self {
            Self::Short(problem) => match (problem.board(), verdict.response()) {
                (Some(board), Some(response)) => markup::plain(&board.describe(response, lang)),
                (Some(_), None) => String::new(),
                (None, _) => working.entry(0).into(),
            },
            Self::Exam(paper) => {
                let fields = paper.exam.parts[part].fields.iter().zip(&working.entries);
                let entries = fields.map(|(field, entry)| match field.input {
                    Input::Choice(options) => {
                        entry.parse().ok().and_then(|index: usize| options.get(index)).map_or("", |own| own.of(lang))
                    }
                    _ => entry,
                });
                entries.filter(|entry| !entry.is_empty()).collect::<Vec<_>>().join("; ")
            }
        }
    }
}
