//! What `course.toml` decides, and what a lesson may ask for.

use serde_json::{Value, json};

use super::{Compiled, FIRST, OPENING, catalog, source};

fn compile(outline: &str, echo: &str) -> Compiled {
    let mut sources = [source("2-echo", echo, echo), source("first", FIRST, FIRST), source("vna", FIRST, FIRST)];
    sources[0].files.insert("dot.gif".into(), b"GIF89a\x03\x00\x02\x00\x00\x00\x00;".to_vec());
    Compiled::new(&format!("title = \"Waves & co\"\n{outline}"), &sources, catalog(), false)
}

fn english(body: &str) -> Compiled {
    compile("languages = [\"en\"]\nlessons = [\"echo\"]", &format!("{OPENING}{body}"))
}

#[track_caller]
fn assert_has(course: &Compiled, path: &str, pieces: &[&str]) {
    assert_eq!(course.problems, [""; 0]);
    for piece in pieces {
        assert!(course.file(path).contains(piece), "no `{piece}` in {}", course.file(path));
    }
}

#[test]
fn the_list_gives_the_order_the_numbers_and_the_parts() {
    let outline = "languages = [\"ja\"]\nlessons = [\"first\", \"vna\", \"echo\"]\nunnumbered = [\"first\"]\n\
        parts = [{ from = \"echo\", title = { ja = \"第2部\" } }]";
    let course = compile(outline, OPENING);
    assert!(
        course.files.iter().all(|file| !file.path.starts_with("en/"))
            && !course.file("ja/echo.html").contains("../en/")
    );
    assert_has(&course, "ja/echo.html", &["第2章", r#"rel="prev" href="vna.html""#, "· Waves &amp; co</title>"]);
    assert_has(&course, "ja/first.html", &["<header><h1>", r#"<h2 id="start">Start"#, ">(1)</span>"]);
    assert_has(
        &course,
        "ja/index.html",
        &["<h1>Waves &amp; co</h1>", "<li class=\"part\"><h2>第2部</h2></li>\n<li><span class=\"number\">2"],
    );
    let manifest = &serde_json::from_str::<Value>(course.file("course.json")).unwrap()["course"];
    assert_eq!(
        manifest["lessons"][0],
        json!({"name": "first", "number": null, "title": {"ja": "First"}, "figures": [], "still": null, "kinds": [], "exams": []})
    );
    assert_eq!(manifest["lessons"][1]["kinds"][0], "set-switches");
}

#[test]
fn with_a_url_a_links_preview_names_its_picture_in_full() {
    let outline = |url| format!("languages = [\"en\"]\nlessons = [\"echo\"]\nurl = \"{url}\"");
    let picture = r#"content="https://example.org/rf/previews/echo.png""#;
    assert_has(&compile(&outline("https://example.org/rf"), OPENING), "en/echo.html", &[picture]);
    assert!(compile(&outline("example.org"), OPENING).problems.concat().contains("course.toml:4"));
}

#[test]
fn a_fault_of_the_outline_has_its_line() {
    for (outline, problem) in [
        ("languages = [\"de\"]\nlessons = []", "course.toml:2: error: `languages` takes"),
        ("languages = [\"en\"]\nlessons = [\n\"echo\",\n\"echo\"]", "course.toml:5: error: `echo` is listed twice"),
        ("languages = [\"en\"]\nlessons = [\"other\"]", "course.toml:3: error: there is no folder `lessons/other`"),
        ("languages = [\"en\"]\nlessons = [\"../x\"]", "course.toml:3: error: `../x` cannot name a lesson"),
        ("languages = [\"en\"]\nlessons = []\nunnumbered = [\"echo\"]", "course.toml:4: error: `echo` is not in"),
        (
            "languages = [\"en\"]\nlessons = []\ncredit = { ja = \"x\" }",
            "course.toml:4: error: there is no text for `en`",
        ),
        ("languages = [\"en\"]\nlesson = []", "course.toml:3: error: unknown field `lesson`"),
    ] {
        let problems = compile(outline, OPENING).problems;
        assert!(problems.iter().any(|own| own.starts_with(problem)), "{problems:?}");
    }
}

#[test]
fn a_link_to_a_lesson_that_is_left_out_is_plain_text() {
    let course = english("See [the start](first#start), [](first#same) and [it](vna).");
    assert_has(&course, "en/echo.html", &["<p>See the start, (Equal) and it.</p>"]);
}

#[test]
fn each_placement_has_its_own_id_and_values() {
    let course = english("::figure wave zl=1\n::figure wave zl=2 {#low}\n[a](set:wave-2?length=3) [b](#low)");
    assert_has(
        &course,
        "en/echo.html",
        &[
            r#"id="wave" data-slot="wave" data-key="wave" data-values="zl=50&amp;length=1""#,
            r#"id="wave-2" data-slot="wave" data-key="wave-2" data-values="zl=1""#,
            r#"id="low" data-slot="wave" data-key="low" data-values="zl=2""#,
            r#"data-set="wave-2" data-values="zl=1&amp;length=3""#,
            r#"src="echo.low.svg""#,
        ],
    );
}

#[test]
fn a_lesson_names_its_exercises() {
    assert_has(&english("::practice vswr walk"), "course.json", &[r#""kinds":["vswr","walk"]"#]);
    assert_has(&english("::practice none"), "course.json", &[r#""kinds":[],"name":"echo""#]);
    for (body, words) in [
        ("::practice vsvr", "no kind of exercise `vsvr`"),
        ("::practice", "name the kinds"),
        ("::practice none\n::practice vswr", "one `::practice`"),
    ] {
        assert!(english(body).problems[0].contains(words), "{body}");
    }
}

#[test]
fn a_lesson_shows_a_picture_of_its_own_folder_only() {
    let course = english("![A \"dot\"](dot.gif)");
    let picture = course.files.iter().find(|file| file.path.starts_with("app/picture-")).unwrap();
    assert_has(
        &course,
        "en/echo.html",
        &[&format!(r#"src="../{}" width="3" height="2" alt="A “dot”">"#, picture.path)],
    );
    for body in ["![a](../first/dot.gif)", "![a](https://example.org/a.png)", "![a](en.md)", "![](dot.gif)"] {
        assert!(english(body).problems[0].starts_with("lessons/2-echo/en.md:6: error"), "{body}");
    }
}
