//! The problems that lessons define, worked out for the app. `exercises::written` reads the result.

mod formula;
mod table;
mod words;

use exercises::{Tolerance, written::Quantity};
use notation::{Lang, address::Query, markup::escape_xml};

use self::table::Table;
use crate::{
    course::{Course, Lesson},
    document::{Task, TaskLine},
    html::each,
    page::File,
    problem::Problems,
};

/// A line, and what is wrong there.
type Fault = (usize, String);

/// The file with all of them, in every language. A course that has none has no such file.
pub(crate) fn file(course: &Course, problems: &Problems) -> Option<File> {
    let (mut lines, mut names, languages) = (Vec::new(), Vec::new(), course.outline.languages());
    let first = *languages.first()?;
    for lesson in course.pages() {
        for (line, task) in lesson.document(first).tasks() {
            let place = lesson.document(first).place(line);
            if lesson.is_home() {
                problems.error(place, "a problem belongs in a lesson");
            } else if names.contains(&&task.id) {
                problems.error(place, format!("another problem of this course has the id `{}`", task.id));
            }
            names.push(&task.id);
            match Table::new(task, line) {
                Ok(table) => lines.extend(Writer { course, lesson, task, line, table, problems }.lines()),
                Err((line, message)) => problems.error(lesson.document(first).place(line), message),
            }
        }
    }
    let text = each(&lines, |line| escape_xml(line) + "\n");
    let html = format!(
        "<!doctype html>\n<html><head><meta charset=\"utf-8\"><meta name=\"robots\" content=\"noindex\"></head><body><article>{text}</article></body></html>\n"
    );
    (!lines.is_empty())
        .then(|| File { path: format!("{}/index.problems.html", first.code()), bytes: html.into_bytes() })
}

struct Writer<'a> {
    course: &'a Course<'a>,
    lesson: &'a Lesson<'a>,
    /// In the course's first language, and its line there.
    task: &'a Task,
    line: usize,
    table: Table<'a>,
    problems: &'a Problems,
}

impl Writer<'_> {
    fn lines(&self) -> Vec<String> {
        let mut lines = vec![format!("problem {}", self.head())];
        for column in &self.table.columns {
            let value = Query::default().with("letter", &column.letter.to_string());
            let value = if column.choices.is_empty() { value } else { value.with("is", "given") };
            lines.push(format!("value {}", value.with("quantity", &spelt(column.quantity))));
        }
        for (index, line) in self.task.all("::mistake").enumerate() {
            let mistake = Query::default().with("name", line.field(0)).with("at", &self.paragraph(line));
            let mistake = self.with_field(mistake, "title", ("::mistake", index, 2));
            lines.push(format!("mistake {}", self.with_field(mistake, "cure", ("::mistake", index, 3))));
        }
        for (index, line) in self.task.all("::step").enumerate() {
            let formula = self.checked(Lang::En, line.number, words::formula(line.field(1), &self.table.columns));
            let step = Query::default().with("formula", &formula);
            lines.push(format!("step {}", self.with_field(step, "words", ("::step", index, 0))));
        }
        if self.task.all("::step").next().is_none() {
            let step = Query::default().with("words.en", "The answer is %a.").with("words.ja", "答えは %a です。");
            lines.push(format!("step {step}"));
        }
        for row in &self.table.rows {
            let numbers: Vec<String> = row.iter().map(|value| format!("{:e},{:e}", value.re, value.im)).collect();
            lines.push(format!("row numbers={}", numbers.join(",")));
        }
        lines
    }

    fn head(&self) -> Query {
        let (key, size) = match self.table.tolerance {
            Tolerance::Within(size) => ("within", size),
            Tolerance::Share(size) | Tolerance::OfRuler(size) | Tolerance::Each(size) => ("share", size),
        };
        let symbol = each(self.task.all("::answer"), |line| {
            self.checked(Lang::En, line.number, words::sentence(line.field(0), &[]))
        });
        let mut head = Query::default()
            .with("name", &self.task.name())
            .with("quantity", &spelt(self.table.answer))
            .with(key, &format!("{size:e}"))
            .with("symbol", &symbol)
            .with(
                "figure",
                &each(self.task.all("::figure"), |line| self.checked(Lang::En, line.number, self.figure(line))),
            );
        for (lang, line, task) in self.versions() {
            let (first, question) = &task.question;
            let title = self.checked(lang, line, words::sentence(&task.title, &[]));
            head.set(&format!("title.{}", lang.code()), &title);
            let question = self.checked(lang, *first, words::sentence(question, &self.table.columns));
            head.set(&format!("question.{}", lang.code()), &question);
        }
        self.with_field(head, "hint", ("::hint", 0, 0))
    }

    /// The problem as it is written for each language. A course of one language has that for both.
    fn versions(&self) -> impl Iterator<Item = (Lang, usize, &Task)> {
        Lang::ALL.into_iter().map(|lang| {
            let own = self.lesson.document(lang).tasks().find(|own| own.1.id == self.task.id);
            own.map_or((lang, self.line, self.task), |(line, task)| (lang, line, task))
        })
    }

    /// `query` with the words of a field in each language: that of the line with this `word` and `index`.
    fn with_field(&self, mut query: Query, key: &str, (word, index, field): (&str, usize, usize)) -> Query {
        // A mistake's words are the same whatever the numbers.
        let columns = if word == "::mistake" { &[] } else { &self.table.columns[..] };
        for (lang, _, task) in self.versions() {
            if let Some(line) = task.all(word).nth(index) {
                let words = self.checked(lang, line.number, words::sentence(line.field(field), columns));
                query.set(&format!("{key}.{}", lang.code()), &words);
            }
        }
        query
    }

    fn checked(&self, lang: Lang, line: usize, text: Result<String, String>) -> String {
        text.map_err(|message| self.problems.error(self.lesson.document(lang).place(line), message)).unwrap_or_default()
    }

    /// The route to the place that clears a mistake up, if its line names one.
    fn paragraph(&self, line: &TaskLine) -> String {
        let route = match line.field(4) {
            "" => Ok(String::new()),
            id if self.lesson.document(Lang::En).has_id(id) => Ok(format!("{}?at={id}", self.lesson.name)),
            id => Err(format!("this lesson has no id `{id}`")),
        };
        self.checked(Lang::En, line.number, route)
    }

    /// The template of the route to the figure, which must take the values of every row.
    fn figure(&self, line: &TaskLine) -> Result<String, String> {
        let (name, values) = line.field(0).split_once(' ').unwrap_or((line.field(0), ""));
        let (values, mut topic) = (words::lettered(values.trim(), &self.table.columns)?, "");
        for row in self.table.rows.iter().filter(|row| !row.is_empty()) {
            let named =
                self.table.columns.iter().zip(row).map(|(column, value)| (column.letter, *value, column.quantity));
            topic = self.course.catalog.check(name, &Quantity::address(&values, named))?;
        }
        Ok(format!("{topic}/{name}?{values}"))
    }
}

/// As [`Quantity::parse`] reads it.
fn spelt(quantity: Quantity) -> String {
    match quantity {
        Quantity::Real(unit) => unit.symbol.into(),
        Quantity::Complex(unit) => format!("complex {}", unit.symbol),
        Quantity::Polar => "polar".into(),
    }
}
