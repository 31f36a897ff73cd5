//! The course that this site was built from. The wasm is the same for every course.

use js_sys::{Array, Reflect};
use notation::Lang;
use wasm_bindgen::JsValue;

use crate::browser::boot;

/// As `crates/site` wrote it from `course.toml`.
#[derive(Debug, Default)]
pub(crate) struct Course {
    /// Plain text, in each of [`Lang::ALL`].
    pub(super) title: [String; 2],
    pub(crate) languages: Vec<Lang>,
    pub(crate) lessons: Vec<Lesson>,
    /// The glossary and the formulas, which are shown as lessons are.
    pub(crate) references: Vec<Lesson>,
    /// The figures that are useful by themselves.
    pub(crate) tools: Vec<String>,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    pub(crate) name: String,
    pub(super) number: Option<u32>,
    pub(super) title: [String; 2],
    /// The figure of each placement, in order.
    pub(crate) figures: Vec<String>,
    /// The names of its kinds of exercise.
    pub(crate) kinds: Vec<String>,
    /// Those of its exam problems.
    pub(crate) exams: Vec<String>,
}

impl Course {
    pub(crate) fn get() -> &'static Self {
        thread_local!(static COURSE: &'static Course = Box::leak(Box::new(Course::read(&boot::course()))));
        COURSE.with(|course| *course)
    }

    fn read(course: &JsValue) -> Self {
        let lesson = |lesson: JsValue| Lesson {
            name: field(&lesson, "name").as_string().unwrap_or_default(),
            number: field(&lesson, "number").as_f64().map(|number| number as u32),
            title: titles(&lesson),
            figures: texts(&lesson, "figures"),
            kinds: texts(&lesson, "kinds"),
            exams: texts(&lesson, "exams"),
        };
        Self {
            title: titles(course),
            languages: texts(course, "languages").iter().filter_map(|code| Lang::from_code(code)).collect(),
            lessons: Array::from(&field(course, "lessons")).iter().map(lesson).collect(),
            references: Array::from(&field(course, "references")).iter().map(lesson).collect(),
            tools: texts(course, "tools"),
        }
    }

    pub(crate) fn title(&self, lang: Lang) -> &str {
        &self.title[lang as usize]
    }

    pub(crate) fn lesson(&self, name: &str) -> Option<&Lesson> {
        self.lessons.iter().chain(&self.references).find(|lesson| lesson.name == name)
    }

    /// `wanted`, if the course is written in it, and otherwise the one that it is written in.
    pub(super) fn language(&self, wanted: Lang) -> Lang {
        self.languages.first().copied().filter(|_| !self.languages.contains(&wanted)).unwrap_or(wanted)
    }
}

impl Lesson {
    /// "lesson 3", or its title in quotes if it has no number. It is plain text.
    pub(crate) fn mention(&self, lang: Lang) -> String {
        match self.number {
            Some(number) => lang.say("lesson %1", "第%1章", &[&number.to_string()]),
            None => lang.say("“%1”", "「%1」", &[&self.title[lang as usize]]),
        }
    }

    /// Its number and its title, as plain text.
    pub(crate) fn heading(&self, lang: Lang) -> String {
        self.number.map(|number| number.to_string() + " ").unwrap_or_default() + &self.title[lang as usize]
    }

    /// Whether it is the glossary or the formulas.
    pub(crate) fn is_reference(&self) -> bool {
        Course::get().references.contains(self)
    }

    /// The names of its exercises, and then of its exam problems.
    pub(crate) fn problems(&self) -> impl Iterator<Item = &str> {
        self.kinds.iter().chain(&self.exams).map(String::as_str)
    }

    /// Whether the problem with this name is one of those.
    pub(crate) fn sets(&self, name: &str) -> bool {
        self.problems().any(|own| own == name)
    }

    pub(crate) fn places(&self, figure: &str) -> bool {
        self.figures.iter().any(|own| own == figure)
    }
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn texts(object: &JsValue, name: &str) -> Vec<String> {
    Array::from(&field(object, name)).iter().filter_map(|text| text.as_string()).collect()
}

fn titles(object: &JsValue) -> [String; 2] {
    Lang::ALL.map(|lang| field(&field(object, "title"), lang.code()).as_string().unwrap_or_default())
}
