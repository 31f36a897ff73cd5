//! Diagrams, and the pages that are gathered from the lessons.

use super::Compiled;

const EN: &str = "
## Loads {#loads}

::term z0 :: line impedance :: $Z_0$ :: Ω :: What one
  wave sees.
::term echo :: echo :: :: :: What returns.

The [impedance](term:z0) is $10^2$ Ω.

$$ z = 1 $$ {#match No echo}
::holds On a line with no loss.
";
const JA: &str = "
## 負荷 {#loads}

::term z0 :: 特性インピーダンス {とくせいいんぴーだんす} :: $Z_0$ :: Ω :: 比です。
::term echo :: エコー :: :: :: 戻る波です。

$$ z = 1 $$ {#match 無反射}
::holds 無損失の線路で成り立ちます。
";

#[track_caller]
fn assert_in_order(text: &str, pieces: &[&str]) {
    pieces.iter().fold(text, |rest, piece| rest.split_once(piece).unwrap_or_else(|| panic!("no {piece} in {rest}")).1);
}

#[test]
fn the_glossary_has_each_term_in_order_with_its_other_name_and_its_place() {
    let course = Compiled::from_bodies(EN, JA);
    assert_eq!(course.problems, [""; 0]);
    let place = r##"data-route="#/en/echo?at=term-z0"><span class="number">2.1</span> Loads</a>"##;
    let entry = [
        "<dfn>line impedance",
        "What one wave sees.",
        "Unit: Ω",
        r#"<span lang="ja">特性インピーダンス</span>"#,
        place,
    ];
    assert_in_order(course.file("en/glossary.html"), &[&["<dfn>echo"], &entry[..]].concat());
    assert_in_order(course.file("ja/glossary.html"), &["<dfn>エコー", "<dfn>特性インピーダンス</dfn>"]);
    assert_in_order(course.file("en/echo.html"), &[r#"id="term-z0""#, r#"data-preview="glossary#term-z0">impedance"#]);
}

#[test]
fn the_formulas_have_each_key_equation_with_its_conditions() {
    let course = Compiled::from_bodies(EN, JA);
    assert_in_order(
        course.file("en/formulas.html"),
        &["(1.1)", r#"id="echo--match""#, "(2.1)", "On a line with no loss."],
    );
    assert!(!course.file("en/echo.html").contains("On a line with no loss."));
}

#[test]
fn both_languages_index_the_same_places() {
    let course = Compiled::from_bodies(EN, JA);
    let places = |lang: &str| {
        let index = course.file(&format!("{lang}/search-index.html"));
        index.split("data-to=\"#/").skip(1).map(|rest| rest[2..rest.find('"').unwrap()].to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(places("en"), places("ja"));
    assert_eq!(
        places("en")[3..],
        [
            "/echo",
            "/echo?at=loads",
            "/echo?at=term-z0",
            "/echo?at=term-echo",
            "/echo?at=match",
            "/glossary",
            "/formulas",
            "/echo/wave"
        ]
    );
    assert!(course.file("en/search-index.html").contains("The impedance is 10^2"));
}

#[test]
fn a_diagram_is_drawn_into_the_page_in_the_colours_of_its_theme() {
    let body = "\n::diagram l-section {#l Two parts, $B$ and $X$}\n";
    let course = Compiled::from_bodies(body, body);
    let pieces = [r#"<figure class="diagram" id="l"><div><svg role="img""#, "<title>Two parts, B and X", "var(--text)"];
    assert_in_order(course.file("en/echo.html"), &pieces);
}

#[test]
fn mistakes_are_reported_on_their_line() {
    for (body, message) in [
        ("::term z0 :: name only", "define a term as"),
        ("::holds Always.", "right after a key equation"),
        ("[a](term:nothing)", "no lesson defines the term `nothing`"),
        ("::diagram l-section", "place a diagram as"),
        ("::diagram nothing {#a Caption}", "there is no figure `nothing`"),
        ("::figure wave show=nothing", "Use any of: handles, readouts, equation"),
        ("[a](set:wave?show=handles)", "a link sets values only"),
        ("[a](set:wave?zl=1#nothing)", "its tabs are"),
    ] {
        let problems = Compiled::from_bodies(body, body).problems;
        assert!(
            problems.iter().any(|problem| problem.contains("en.md:6") && problem.contains(message)),
            "{problems:?}"
        );
    }
}
