//! The build step that turns `lessons/` into pages. Run it in the root of the checkout.

mod catalog;
mod course;
mod document;
mod font;
mod html;
mod links;
mod math;
mod page;
mod parity;
mod problem;
mod prose;
mod reference;
mod stylesheet;
#[cfg(test)]
mod tests;
mod words;

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::ExitCode,
};

use catalog::Catalog;
use course::Course;
use page::File;
use problem::Problems;

const USAGE: &str = "usage: site build <out-dir>   write the pages, the style sheet and the maths font
       site check [lesson]    only report what is wrong
       site reference         print docs/figures.md
With SITE_DRAFT=1, unknown figures and parameters and dead links are only warnings.";

/// Why a run ended early.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{USAGE}")]
    Usage,
    #[error("there is no lesson `{0}` in lessons/")]
    NoSuchLesson(String),
    #[error("the lessons have {0} error(s); docs/lessons.md describes the format")]
    Lessons(usize),
    #[error("{}: {}", .0.display(), .1)]
    File(PathBuf, io::Error),
    #[error("could not subset the maths font ({0}); scripts/setup installs what it needs")]
    Font(String),
}

impl Failure {
    /// For `map_err`: names the file that an operation failed on.
    fn at(path: &Path) -> impl Fn(io::Error) -> Self {
        move |error| Self::File(path.to_owned(), error)
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["build", out] => build(Path::new(out)),
        ["check"] => compile(None).map(drop),
        ["check", lesson] => compile(Some(lesson)).map(drop),
        ["reference"] => {
            print!("{}", reference::markdown());
            Ok(())
        }
        _ => Err(Failure::Usage),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("{failure}");
            ExitCode::FAILURE
        }
    }
}

/// Compiles every page, and prints the problems of them all or of `only` one lesson.
fn compile(only: Option<&str>) -> Result<Vec<File>, Failure> {
    let problems = Problems::new(env::var("SITE_DRAFT").is_ok_and(|value| value == "1"));
    let course = Course::new(&course::read(Path::new("lessons"))?, Catalog(figures::LESSONS), &problems);
    let files = page::all(&course, &problems);

    let mut problems = problems.into_sorted();
    if let Some(name) = only {
        let lesson = course.pages().find(|lesson| lesson.name == name || lesson.folder == name);
        let folder = format!("lessons/{}/", lesson.ok_or_else(|| Failure::NoSuchLesson(name.into()))?.folder);
        problems.retain(|problem| problem.file.starts_with(&folder));
    }
    for problem in &problems {
        eprintln!("{problem}");
    }
    match problems.iter().filter(|problem| problem.fatal).count() {
        0 => Ok(files),
        errors => Err(Failure::Lessons(errors)),
    }
}

fn build(out: &Path) -> Result<(), Failure> {
    let files = compile(None)?;
    for file in &files {
        write(&out.join(&file.path), file.text.as_bytes())?;
    }
    write(&out.join("style.css"), stylesheet::bundle(Path::new("style"))?.as_bytes())?;
    let characters = font::characters(files.iter().map(|file| file.text.as_str()));
    write(&out.join("fonts/math.woff2"), &font::subset(&characters)?)?;
    write(&out.join("fonts/LICENSE.txt"), read(Path::new(font::LICENCE))?.as_bytes())
}

fn read(path: &Path) -> Result<String, Failure> {
    fs::read_to_string(path).map_err(Failure::at(path))
}

/// What a folder holds, in name order.
fn list(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(Failure::at(folder))?;
    paths.sort();
    Ok(paths)
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, bytes)).map_err(Failure::at(path))
}
