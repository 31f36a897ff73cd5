//! The lesson compiler as a program. Run it in the root of the checkout.

use std::{
    env,
    path::{Path, PathBuf},
    process::ExitCode,
};

use telegrapher_site::{File, OUTLINE, disk, reference};

const USAGE: &str = "usage: site build <out-dir>   write the pages
       site check [lesson]    only report what is wrong
       site reference         print docs/figures.md
With COURSE=<folder>, the course is the one whose course.toml is there.
With SITE_DRAFT=1, unknown figures and parameters and dead links are only warnings.";

/// Why a run ended early.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{USAGE}")]
    Usage,
    #[error("there is no lesson `{0}` in course.toml")]
    NoSuchLesson(String),
    #[error("the lessons have {0} error(s); docs/lessons.md describes the format")]
    Lessons(usize),
    #[error(transparent)]
    File(#[from] disk::Error),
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
    let (outline, sources) = disk::read(&PathBuf::from(env::var_os("COURSE").unwrap_or_default()))?;
    let is_draft = env::var("SITE_DRAFT").is_ok_and(|value| value == "1");
    let (files, mut problems) = telegrapher_site::compile(&outline, &sources, is_draft);
    if let Some(name) = only.filter(|_| !files.is_empty()) {
        let is_listed = name == "home" || files.iter().any(|file| file.path.ends_with(&format!("/{name}.html")));
        let source = sources.iter().find(|source| is_listed && source.is(name));
        let folder = &source.ok_or_else(|| Failure::NoSuchLesson(name.into()))?.folder;
        problems.retain(|problem| Path::new(&problem.file).starts_with(folder) || problem.file == OUTLINE);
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
    Ok(compile(None)?.iter().try_for_each(|file| disk::write(out, file))?)
}
