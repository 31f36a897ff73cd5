//! What the frame does for any figure, tried on `standing-wave`.

use notation::{Lang, address::Query};
use plot::Theme;
use telegrapher_figures::{Control, Session};

use crate::driver::open;

#[test]
fn a_refused_entry_keeps_the_last_good_value_and_says_what_is_wanted() {
    let mut figure = open("standing-wave", "");
    figure.enter("length", "λ/4");
    figure.enter("length", "-1");
    assert!(figure.0.refusal().unwrap().contains("from 0\u{a0}λ to 20\u{a0}λ"));
    assert_eq!(figure.0.query().to_string(), "length=0.25");
    figure.enter("length", "1.25");
    assert_eq!((figure.0.refusal(), figure.0.query()), (None, Query::default()));
}

#[test]
fn a_bad_value_in_a_link_falls_back_with_a_note() {
    let mut session = Session::new(telegrapher_figures::find("standing-wave").unwrap(), Lang::Ja);
    let notes = session.load(&Query::parse("zl=abc&z0=75&loss=1e999&colour=red"));
    assert_eq!((notes.len(), session.query().to_string().as_str()), (3, "z0=75"));
    assert!(notes[0].contains("「zl=abc」"));
}

#[test]
fn reset_returns_to_the_values_of_the_lesson_and_can_be_undone() {
    let mut figure = open("standing-wave", "z0=75");
    figure.press("Open");
    assert_eq!(figure.0.changes().to_string(), "zl=open");
    figure.0.reset();
    assert_eq!(figure.0.query().to_string(), "z0=75");
    figure.0.travel(-1);
    assert_eq!(figure.0.query().to_string(), "zl=open&z0=75");
}

#[test]
fn a_lecturer_chooses_the_controls() {
    let figure = open("standing-wave", "");
    let controls = figure.0.controls(&figure.report(), Some("probe"));
    assert!(matches!(&controls.side[..], [Control::Field(field)] if field.name == "probe"));
}

#[test]
fn curves_can_be_hovered_and_exported() {
    let figure = open("input-impedance", "zl=50&length=1");
    let stage = figure.draw();
    let readings = (0..380).filter_map(|y| stage.hover(plot::pt(200.0, y.into())));
    assert!(readings.into_iter().any(|hover| hover.lines[0] == "$R$: 50\u{a0}Ω"));
    assert!(stage.csv().lines().nth(1).unwrap().starts_with("0e0,5e1,0e0,0e0"));
    assert!(stage.svg(Theme::Light, "<a>").contains("<title>&lt;a&gt;</title>"));
}

#[test]
fn a_bare_number_keeps_its_meaning_and_the_likely_one_is_offered() {
    let offer = |figure, values, name, entry| {
        let mut driver = open(figure, values);
        driver.enter(name, entry);
        let (taken, offered) = (driver.0.query().get(name).map(String::from), driver.0.suggestion().cloned());
        let meant = offered.map(|button| {
            driver.act(&*button.action);
            assert!(driver.0.suggestion().is_none());
            driver.0.query().get(name).unwrap().to_owned()
        });
        [taken, meant].map(Option::unwrap_or_default)
    };
    assert_eq!(offer("designer", "", "f", "433"), ["433", "433M"]);
    assert_eq!(offer("designer", "f=2.4G", "f", "４３３"), ["433", "433M"]);
    assert_eq!(offer("designer", "load=series", "c", "4.7"), ["", "4.7p"]);
    assert_eq!(offer("designer", "", "f", "433 Hz"), ["433", ""]);
    assert_eq!(offer("designer", "", "f", "433000000"), ["433M", ""]);
    assert_eq!(offer("wire", "length=0.3", "length", "2"), ["2", ""]);
    assert_eq!(offer("wire", "", "length", "900"), ["900", ""]);
    assert_eq!(offer("probe", "", "length", "20"), ["20", ""]);
    assert_eq!(offer("wire", "", "f", "0"), ["0", ""]);
}
