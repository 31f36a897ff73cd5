//! Compiles a small course from end to end.

mod failures;
mod pages;

use crate::{
    catalog::{Catalog, Entry},
    course::{Course, Source},
    page::{self, File},
    problem::Problems,
    words::Text,
};

/// Five lines, so that the body under test starts on line 6.
const OPENING: &str = "# Echo\n\nWhy $x$?\n\n::figure wave zl=50&length=1\n";
const FIRST: &str = "# First\n\nWhat?\n\n## Start {#start}\n\n$$ a = b $$ {#same Equal}\n";
const HOME: &str = "# Telegrapher\n\nA course.\n\n::figure wave\n\n## Who {#who}\n\nAnyone.\n";

struct Compiled {
    files: Vec<File>,
    problems: Vec<String>,
}

impl Compiled {
    /// A course whose second lesson, `echo`, has these texts. Its one figure, `wave`, takes `zl` and `length`.
    fn from_files(en: &str, ja: &str, draft: bool) -> Self {
        let source = |folder: &str, en: &str, ja: &str| Source { folder: folder.into(), en: en.into(), ja: ja.into() };
        let sources = [source("2-echo", en, ja), source("1-first", FIRST, FIRST), source("home", HOME, HOME)];
        let problems = Problems::new(draft);
        let files = page::all(&Course::new(&sources, Catalog(vec![wave()]), &problems), &problems);
        Self { files, problems: problems.into_sorted().iter().map(ToString::to_string).collect() }
    }

    fn from_bodies(en: &str, ja: &str) -> Self {
        Self::from_files(&format!("{OPENING}{en}"), &format!("{OPENING}{ja}"), false)
    }

    fn file(&self, path: &str) -> &str {
        &self.files.iter().find(|file| file.path == path).unwrap().text
    }
}

fn wave() -> Entry {
    let check = |query: &str| {
        let mut names = query.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        names.find(|name| !["zl", "length"].contains(name)).map_or(Ok(()), |name| Err(format!("no parameter `{name}`")))
    };
    Entry { lesson: "echo", name: "wave", title: Text { en: "A wave", ja: "波" }, check: Box::new(check) }
}
