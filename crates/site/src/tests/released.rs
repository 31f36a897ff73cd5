//! The course of this checkout. See `tests/released/README.md`.

use std::{fs, path::Path, sync::LazyLock};

use super::Compiled;
use crate::{catalog::Catalog, disk};

pub(super) static OURS: LazyLock<Compiled> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let outline = fs::read_to_string(root.join("course.toml")).unwrap();
    Compiled::new(&outline, &disk::folders(&root.join("lessons")).unwrap(), Catalog::registered(), false)
});

#[test]
fn every_released_id_is_still_there_and_every_figure_is_placed() {
    let course = &*OURS;
    assert_eq!(course.problems, [""; 0]);
    for line in include_str!("../../../../tests/released/ids.txt").lines() {
        let (page, ids) = line.split_once(' ').unwrap();
        for (lang, id) in ["en", "ja"].into_iter().flat_map(|lang| ids.split(' ').map(move |id| (lang, id))) {
            assert!(course.file(&format!("{lang}/{page}.html")).contains(&format!(r#" id="{id}""#)), "{page}#{id}");
        }
    }
    for figure in figures::all() {
        assert!(course.file("course.json").contains(&format!("\"{}\"", figure.name)), "{}", figure.name);
    }
}

#[test]
fn the_home_page_credits_the_lecture_notes() {
    let course = &*OURS;
    assert!(course.file("en/index.html").contains(r#"(<span lang="ja">牧野泰才</span>, 2005)"#));
    assert!(course.file("ja/index.html").contains("（牧野泰才、2005年）"));
}

#[test]
fn a_released_key_still_names_its_figure_with_the_values_that_it_had() {
    let placements = include_str!("../../../../tests/released/placements.txt");
    for (page, figure, values) in placements
        .lines()
        .map(|line| line.split(' '))
        .map(|mut words| (words.next().unwrap(), words.next().unwrap(), words.next()))
    {
        let slot = format!(r#"data-slot="{figure}" data-key="{figure}" data-values=""#);
        let now = OURS.file(&format!("en/{page}.html")).split_once(&slot).expect(figure).1.split('"').next().unwrap();
        let now: Vec<_> =
            now.split("&amp;").filter(|pair| !pair.starts_with("show=") && !pair.starts_with("controls=")).collect();
        assert_eq!(now.join("&"), values.unwrap_or_default(), "{figure}");
    }
}

#[test]
fn every_key_equation_says_when_it_holds() {
    let formulas = OURS.file("en/formulas.html");
    assert!(formulas.matches(r#"class="entry""#).count() > 50);
    assert_eq!(formulas.matches(r#"class="entry""#).count(), formulas.matches(r#"class="holds""#).count());
}

/// The badge marks what a reader may skip, so nothing else may use its equations or its terms.
#[test]
fn no_unmarked_text_leans_on_a_marked_section() {
    let sources = disk::folders(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../lessons")).unwrap();
    let mut texts = Vec::new();
    for source in &sources {
        let lesson =
            source.folder.rsplit('/').next().unwrap().trim_start_matches(char::is_numeric).trim_start_matches('-');
        let text = str::from_utf8(&source.files["en.md"]).unwrap();
        let (mut in_section, mut in_subsection, mut in_box) = (false, false, false);
        for line in text.lines() {
            let is_marked = line.ends_with(".beyond}");
            match line.split(' ').next() {
                Some("##") => (in_section, in_subsection) = (is_marked, false),
                Some("###") => in_subsection = is_marked,
                Some(":::") => in_box = line.starts_with("::: beyond"),
                _ => {}
            }
            texts.push((lesson, line, in_section || in_subsection || in_box));
        }
    }
    let mut faults = Vec::new();
    let marked = texts.iter().filter(|text| text.2);
    let links: Vec<_> = marked
        .filter_map(|(lesson, line, _)| match line.split(' ').collect::<Vec<_>>()[..] {
            ["::term", id, ..] => Some((None, format!("(term:{id})"))),
            ["$$", id, ..] => Some((Some(*lesson), format!("{})", id.strip_prefix('{')?))),
            _ => None,
        })
        .collect();
    for (lesson, line, _) in texts.iter().filter(|text| !text.2) {
        let uses = |(owner, link): &&(Option<&str>, String)| match owner {
            Some(owner) => line.contains(&format!("[]({}{link}", if owner == lesson { "" } else { owner })),
            None => line.contains(link),
        };
        faults.extend(links.iter().filter(uses).map(|link| format!("{lesson}: {}", link.1)));
    }
    assert!(links.len() > 20 && faults.is_empty(), "{faults:#?}");
}
