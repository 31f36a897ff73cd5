//! Decks: the format of a slide, and what every deck of this course has.

use figures::Session;
use notation::Lang;

use super::{Compiled, released::OURS};

/// The values of an attribute, as the text that they stand for.
fn values<'a>(html: &'a str, name: &'a str) -> impl Iterator<Item = String> + 'a {
    let start = format!(" {name}=\"");
    html.split(&start)
        .skip(1)
        .map(|rest| rest.split('"').next().unwrap().replace("&amp;", "&"))
        .collect::<Vec<_>>()
        .into_iter()
}

fn slides(deck: &str) -> impl Iterator<Item = (String, &str)> {
    deck.split("<section").skip(1).map(|slide| (values(slide, "data-id").next().unwrap(), slide))
}

/// The slide that an address with this id opens.
fn opened<'a>(deck: &'a str, id: &str) -> Option<&'a str> {
    let covers = |slide: &&str| values(slide, "data-covers").any(|covers| covers.split(' ').any(|own| own == id));
    slides(deck).find(|own| own.0 == id).map(|own| own.1).or_else(|| slides(deck).map(|own| own.1).find(covers))
}

/// Each lesson's name, text and deck.
fn lessons(lang: Lang) -> impl Iterator<Item = (String, &'static str, &'static str)> {
    let names =
        values(OURS.file("en/index.html"), "href").filter_map(|href| Some(href.strip_suffix(".html")?.to_owned()));
    let names: std::collections::BTreeSet<_> = names
        .filter(|name| !name.contains('/') && !["index", "glossary", "formulas"].contains(&name.as_str()))
        .collect();
    assert!(names.len() >= 8);
    names.into_iter().map(move |name| {
        let [text, deck] = ["", ".slides"].map(|ending| OURS.file(&format!("{}/{name}{ending}.html", lang.code())));
        (name, text, deck)
    })
}

#[test]
fn a_slide_has_steps_that_set_its_figure_and_is_not_in_the_text() {
    let body = "## Echo {#echo}\n$$ a = b $$ {#same Equal}\n\n::: slide It returns {#back}\n::figure wave zl=1\nAsked.\n- First,\n  so.\n::equation same\n- Second.\n::set length=3\n:::\n";
    let course = Compiled::from_bodies(body, body);
    assert_eq!(course.problems, [""; 0]);
    assert!(
        !course.file("en/echo.html").contains("Second") && course.file("en/echo.html").contains(r#"data-slide="back""#)
    );
    let deck = course.file("en/echo.slides.html");
    assert_eq!(slides(deck).map(|own| own.0).collect::<Vec<_>>(), ["title", "back"]);
    assert_eq!(["wave", "echo", "same"].map(|id| opened(deck, id)), [opened(deck, "back"); 3]);
    let wanted = [
        r#"data-key="slide-back" data-initial="zl=1&amp;controls=""#,
        "<div class=\"step\"><p>First, so.</p>\n<div class=\"equation\"",
        r#"<div class="step" data-values="zl=1&amp;controls=&amp;length=3"><p>Second."#,
    ];
    assert!(wanted.iter().all(|piece| deck.contains(piece)) && deck.matches(r#"class="step""#).count() == 3, "{deck}");
}

#[test]
fn each_row_of_a_key_equation_can_have_a_step_of_its_own() {
    let equation =
        r"$$ \begin{aligned} a &= \begin{matrix} p \\ q \end{matrix} \\ &= c \\ &= d \end{aligned} $$ {#same Equal}";
    let compiled = |rows| {
        let body = format!(
            "{equation}\n\n::: slide Why {{#why}}\n- One.\n::equation same 1\n- Two.\n::equation same {rows}\n:::\n"
        );
        Compiled::from_bodies(&body, &body)
    };
    let course = compiled("2-3");
    assert_eq!(course.problems, [""; 0]);
    let steps = course.file("en/echo.slides.html").split(r#"class="step""#).skip(1);
    let shown = steps.map(|step| {
        ["<mi>q<", "<mphantom><mi>a<", "<mi>c<", "<mi>d<", r#"class="number""#].map(|piece| step.contains(piece))
    });
    assert_eq!(shown.collect::<Vec<_>>(), [[true, false, false, false, false], [false, true, true, true, true]]);
    for (rows, message) in [("4", "rows 1 to 3"), ("0", "rows 1 to 3"), ("3-2", "rows 1 to 3"), ("last", "id 2-3")] {
        assert!(compiled(rows).problems[0].contains(message), "{rows}");
    }
}

#[test]
fn without_written_slides_the_figures_equations_and_predictions_make_the_deck() {
    let body = "## Echo {#echo}\n$$ a = b $$ {#same Equal}\n::: predict\nSo?\n- [x] Yes :: Right.\n:::\n";
    let course = Compiled::from_bodies(body, body);
    let deck = course.file("ja/echo.slides.html");
    assert_eq!(slides(deck).map(|own| own.0).collect::<Vec<_>>(), ["title", "wave", "same", "predict-1"]);
    assert_eq!(opened(deck, "echo"), opened(deck, "same"));
}

#[test]
fn a_released_slide_id_opens_its_figure_its_equation_or_its_section() {
    for line in include_str!("../../../../tests/released/slides.txt").lines() {
        let (name, ids) = line.split_once(' ').unwrap();
        let [text, deck] = ["", ".slides"].map(|ending| OURS.file(&format!("en/{name}{ending}.html")));
        for id in ids.split(' ') {
            let slide = opened(deck, id).unwrap_or_else(|| panic!("{name}: no slide for {id}"));
            let Some((before, after)) = text.split_once(&format!(" id=\"{id}\"")) else { continue };
            let after = after.split_once('>').unwrap();
            let wanted = match before.rsplit('<').next().unwrap() {
                "h2" => after.1.split("</h2>").next().unwrap().into(),
                tag if tag.contains("slot") => after.0.split(" data-values").next().unwrap().into(),
                tag if tag.contains("equation") => tag.into(),
                _ => "prediction".to_owned(),
            };
            assert!(slide.contains(&wanted), "{name}: {id} opens a slide without {wanted}");
        }
    }
}

#[test]
fn every_key_equation_and_figure_of_a_lesson_is_on_a_slide_and_few_slides_lack_a_picture() {
    for (name, text, deck) in lessons(Lang::En) {
        for label in values(text, "aria-label").filter(|label| label.starts_with("Equation (")) {
            assert!(values(deck, "aria-label").any(|own| own == label), "{name}: {label}");
        }
        for key in values(text, "data-key") {
            assert!(values(deck, "data-key").any(|own| own == key), "{name}: {key}");
        }
        let written: Vec<_> = slides(deck).filter(|own| !own.0.starts_with("summary-")).collect();
        let is_bare = |slide: &str| slide.contains(r#"data-layout="text""#) && !slide.contains(r#"<img class="own""#);
        let bare = written.iter().filter(|own| is_bare(own.1)).count();
        assert!(6 * bare <= written.len(), "{name}: {bare} of {}", written.len());
    }
}

#[test]
fn no_labels_collide_at_any_step_of_any_slide() {
    let mut faults = Vec::new();
    for (lang, (name, _, deck)) in Lang::ALL.into_iter().flat_map(|lang| lessons(lang).map(move |own| (lang, own))) {
        for (id, slide) in slides(deck) {
            let Some(figure) = values(slide, "data-slot").next().and_then(|name| figures::find(&name)) else {
                continue;
            };
            let size = if slide.contains(r#"data-layout="wide""#) { (932.0, 340.0) } else { (590.0, 440.0) };
            for state in values(slide, "data-initial").chain(values(slide, "data-values")) {
                let stage = Session::placed(figure, lang, &state).draw(size.0, size.1);
                faults.extend(
                    stage
                        .collisions(plot::SMALLEST_ON_SLIDE)
                        .iter()
                        .map(|fault| format!("{lang:?} {name} {id} {state}: {fault}")),
                );
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
