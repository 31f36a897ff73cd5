//! The file that a student hands in. `docs/homework.md` shows one.

use std::fmt;

use exercises::{Working, hash};
use notation::{address::Query, folded};

use crate::{Refusal, Set};

const MAGIC: &str = "telegrapher-hand-in";
const VERSION: u32 = 1;
/// In bytes. No line that the app writes comes near it.
const LONGEST_LINE: usize = 10_000;

/// Who hands in. Both are plain text, and the number may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    /// As typed.
    pub name: String,
    /// As typed.
    pub number: String,
}

impl Student {
    /// The number, and the name if there is none, whatever their case, width and spaces.
    pub(crate) fn identity(&self) -> [String; 2] {
        let name = if self.number.trim().is_empty() { self.name.as_str() } else { "" };
        [self.number.as_str(), name].map(|text| folded(text).replace(' ', ""))
    }
}

/// A student's answers to one problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answered {
    /// The problem's [id](crate::Posed::id).
    pub id: u32,
    /// For each question. Only the entries and the tries are in the file.
    pub workings: Vec<Working>,
}

/// A student's answers to a set. It holds no grade.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HandIn {
    /// Who.
    pub student: Student,
    /// What was set.
    pub set: Set,
    /// By the student's clock, in UTC, as `2026-04-20 09:30:00`.
    pub time: String,
    /// For each of the set's problems.
    pub answers: Vec<Answered>,
}

impl HandIn {
    /// A file larger than this, in bytes, is no hand-in.
    pub const LIMIT: usize = 500_000;

    /// Reads what [`Display`](fmt::Display) wrote.
    ///
    /// # Errors
    /// If any of it cannot be read, or has been changed.
    pub fn parse(text: &str) -> Result<Self, Refusal> {
        let lines: Vec<&str> = text.trim_start_matches('\u{feff}').trim().lines().collect();
        match lines.first().and_then(|first| first.strip_prefix(MAGIC)?.trim().parse().ok()) {
            None => Err(Refusal::Foreign),
            Some(VERSION) => Self::body(&lines).ok_or(Refusal::Damaged),
            Some(0) => Err(Refusal::Damaged),
            Some(_) => Err(Refusal::Newer),
        }
    }

    fn body(lines: &[&str]) -> Option<Self> {
        let (last, lines) = lines.split_last()?;
        if *last != check(lines) || lines.iter().any(|line| line.len() > LONGEST_LINE) {
            return None;
        }
        let mut lines = lines.iter().skip(1);
        let mut value = |word: &str| Some(lines.next()?.strip_prefix(word)?.strip_prefix('\t')?.to_owned());
        let student = Student { name: value("name")?, number: value("number")? };
        let (set, time) = (Set::new(&Query::parse(&value("set")?)), value("time")?);
        let mut answers: Vec<Answered> = Vec::new();
        for line in lines {
            let mut fields = line.split('\t').map(String::from);
            match fields.next()?.as_str() {
                "problem" if fields.next().as_ref() == set.problems.get(answers.len()) => {
                    answers.push(Answered { id: u32::from_str_radix(&fields.next()?, 16).ok()?, workings: Vec::new() });
                }
                "answer" => {
                    answers.last_mut()?.workings.push(Working { entries: fields.collect(), ..Working::default() });
                }
                "tried" => answers.last_mut()?.workings.last_mut()?.tried.push(fields.collect()),
                _ => return None,
            }
        }
        (!answers.is_empty() && answers.len() == set.problems.len()).then_some(Self { student, set, time, answers })
    }
}

/// The last line. It shows damage and casual edits, but is no signature.
fn check(lines: &[&str]) -> String {
    format!("check\t{:016x}", hash(&lines.join("\n")))
}

impl fmt::Display for HandIn {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |word: &str, fields: &[String]| {
            fields.iter().fold(word.to_owned(), |line, field| line + "\t" + &field.replace(char::is_control, " "))
        };
        let head = [
            ("name", &self.student.name),
            ("number", &self.student.number),
            ("set", &self.set.query().to_string()),
            ("time", &self.time),
        ];
        let mut lines = vec![format!("{MAGIC} {VERSION}")];
        lines.extend(head.map(|(word, value)| line(word, &[value.trim().into()])));
        for (name, answered) in self.set.problems.iter().zip(&self.answers) {
            lines.push(line("problem", &[name.clone(), format!("{:x}", answered.id)]));
            for working in &answered.workings {
                lines.push(line("answer", &working.entries));
                lines.extend(working.tried.iter().filter(|own| **own != working.entries).map(|own| line("tried", own)));
            }
        }
        let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
        writeln!(out, "{}\n{}", lines.join("\n"), check(&lines))
    }
}
