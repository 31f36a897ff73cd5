//! Compiles a small course from end to end.

mod deck;
mod failures;
mod outline;
mod pages;
mod reference;
mod released;
mod task;

use figures::{Figure, Param};
use notation::{Unit, text};

use crate::{
    catalog::Catalog,
    course::{Course, outline::Outline, source::Source},
    page::{self, File},
    problem::Problems,
};

/// Five lines, so that the body under test starts on line 6.
const OPENING: &str = "# Echo\n\nWhy $x$?\n\n::figure wave zl=50&length=1\n";
const FIRST: &str = "# First\n\nWhat?\n\n## Start {#start}\n\n$$ a = b $$ {#same Equal}\n";
const HOME: &str = "# Telegrapher\n\nA course.\n\n::figure wave\n\n## Who {#who}\n\nAnyone.\n";

static ZL: Param<f64> = Param::real("zl", text("Load", "負荷"), Unit::NONE, 100.0);
static LENGTH: Param<f64> = Param::real("length", text("Length", "長さ"), Unit::NONE, 2.0);
static WAVE: Figure = Figure {
    name: "wave",
    title: text("A wave $V_1$", "波"),
    params: &[&ZL.spec, &LENGTH.spec],
    pipeline: &figures::prelude::Pipeline {
        model: |state| state.get(&ZL),
        report: |_, load, report| report.describe("Load %1", "負荷 %1", &[&load.to_string()]),
        draw: |_, _, _| (),
    },
    ..Figure::BASE
};

fn catalog() -> Catalog {
    Catalog(vec![("echo", &WAVE)])
}

fn source(folder: &str, en: &str, ja: &str) -> Source {
    Source {
        folder: format!("lessons/{folder}"),
        files: [("en.md".into(), en.into()), ("ja.md".into(), ja.into())].into(),
    }
}

struct Compiled {
    files: Vec<File>,
    problems: Vec<String>,
}

impl Compiled {
    fn new(outline: &str, sources: &[Source], catalog: Catalog, draft: bool) -> Self {
        let problems = Problems::new(draft);
        let course =
            Outline::parse(outline, &problems).map(|outline| Course::new(outline, sources, catalog, &problems));
        let files = course.map(|course| page::all(&course, &problems)).unwrap_or_default();
        Self { files, problems: problems.into_sorted().iter().map(ToString::to_string).collect() }
    }

    /// A course whose second lesson, `echo`, has these texts.
    fn from_files(en: &str, ja: &str, draft: bool) -> Self {
        let outline = "title = 'Telegrapher'\nlanguages = ['en', 'ja']\nlessons = ['first', 'echo']\ncredit = 'After 高周波回路の基礎'";
        let sources = [source("2-echo", en, ja), source("1-first", FIRST, FIRST), source("home", HOME, HOME)];
        Self::new(outline, &sources, catalog(), draft)
    }

    fn from_bodies(en: &str, ja: &str) -> Self {
        Self::from_files(&format!("{OPENING}{en}"), &format!("{OPENING}{ja}"), false)
    }

    fn file(&self, path: &str) -> &str {
        str::from_utf8(&self.files.iter().find(|file| file.path == path).unwrap().bytes).unwrap()
    }
}
