//! `course.json`: the course as the app knows it (`public/build.d.ts` has the type), and the characters of its formulas.

use notation::Lang;
use serde_json::{Map, Value, json};

use crate::{
    course::{Course, Lesson},
    font, html,
    page::{File, Page},
    problem::Problems,
};

pub(crate) fn file(course: &Course, files: &[File], problems: &Problems) -> File {
    let languages = course.outline.languages();
    let in_each = |text: &dyn Fn(Lang) -> String| {
        languages.iter().map(|&lang| (lang.code().into(), text(lang).into())).collect::<Map<_, _>>()
    };
    let page = |lesson: &Lesson| {
        let placed = lesson.document(Lang::En).placements().map(|placement| placement.figure.as_str());
        json!({
            "name": lesson.page_name(),
            "number": lesson.number,
            "title": in_each(&|lang| html::text(&Page { course, lesson, lang, problems }.title())),
            "figures": placed.collect::<Vec<_>>(),
            "still": lesson.document(Lang::En).placements().next().map(|placement| &placement.key),
            "kinds": lesson.kinds(),
            "exams": lesson.exams().iter().map(|exam| exam.name).collect::<Vec<_>>(),
        })
    };
    let tools = course.catalog.0.iter().filter(|(_, figure)| figure.purpose.is_some()).map(|(_, figure)| figure.name);
    let manifest = json!({
        "title": in_each(&|lang| course.title(lang).into()),
        "languages": languages.iter().map(|lang| lang.code()).collect::<Vec<_>>(),
        "url": course.outline.url(),
        "home": course.pages().next().map(page),
        "lessons": course.lessons().iter().map(page).collect::<Vec<Value>>(),
        "references": course.references().iter().map(page).collect::<Vec<Value>>(),
        "tools": tools.collect::<Vec<_>>(),
    });
    let characters = font::characters(files.iter().filter_map(|file| str::from_utf8(&file.bytes).ok()));
    File {
        path: "course.json".into(),
        bytes: json!({ "course": manifest, "characters": characters }).to_string().into_bytes(),
    }
}
