use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

use exercises::{Verdict, Working};
use telegrapher_coursework::{Api, Gradebook, Standing};

use crate::set;

/// Keeps what is set, and lists the calls. `tests/scorm.spec.ts` uses a real runtime.
#[derive(Clone, Default)]
struct Fake {
    values: Rc<RefCell<BTreeMap<String, String>>>,
    calls: Rc<RefCell<Vec<String>>>,
}

impl Api for Fake {
    fn call(&self, method: &str, arguments: &[&str]) -> String {
        let mut values = self.values.borrow_mut();
        self.calls.borrow_mut().push(method.into());
        match (method, arguments) {
            ("LMSGetValue", [name]) => return values.get(*name).cloned().unwrap_or_default(),
            ("LMSSetValue", [name, value]) => _ = values.insert((*name).into(), (*value).into()),
            _ => {}
        }
        (!values.contains_key(method)).to_string()
    }
}

impl Fake {
    fn with(self, name: &str, value: &str) -> Self {
        self.call("LMSSetValue", &[name, value]);
        self
    }

    fn get(&self, name: &str) -> String {
        self.call("LMSGetValue", &[&["cmi.", name].concat()])
    }

    fn open(&self, address: &str) -> Gradebook {
        Gradebook::open(Box::new(self.clone()), address, &set("problems=vswr,walk,dbm").items()).unwrap()
    }
}

fn solved() -> Working {
    Working { checked: true, solved: true, ..Working::default() }
}

#[test]
fn the_score_is_a_percentage_that_resumes_and_completes() {
    let api = Fake::default();
    let mut book = api.open("#/a");
    assert_eq!([api.get("core.lesson_status"), api.get("core.score.raw")], ["incomplete", ""]);
    book.answers = Some("telegrapher-answers 1\nkind=vswr 1=2".into());
    book.note("vswr", 0, &solved());
    book.note("vswr", 0, &Working::default());
    book.finish(3725);
    assert_eq!([api.get("core.score.raw"), api.get("core.session_time")], ["33", "01:02:05"]);

    let mut again = api.open("#/a");
    assert_eq!((again.tally(), &again.answers), ((1, 3), &book.answers));
    again.close(&[Verdict::Blank, Verdict::Right(1.0.into()), Verdict::Blank]);
    assert_eq!([api.get("core.score.raw"), api.get("core.lesson_status")], ["67", "completed"]);
    assert!(api.open("#/a").is_closed);
    // Another package in its place starts afresh, but lowers nothing.
    assert_eq!(
        (api.open("#/b").tally(), api.get("core.score.raw"), api.get("core.lesson_status")),
        ((0, 3), "67".into(), "completed".into())
    );
}

#[test]
fn nothing_is_written_in_review_or_over_a_later_format() {
    for (name, value) in
        [("core.lesson_mode", "review"), ("core.lesson_mode", "browse"), ("suspend_data", "telegrapher-scorm 2;x")]
    {
        let api = Fake::default().with(&["cmi.", name].concat(), value);
        let mut book = api.open("#/a");
        book.note("vswr", 0, &solved());
        book.finish(1);
        let calls = &api.calls.borrow()[1..];
        assert!(calls.iter().all(|own| own != "LMSSetValue" && own != "LMSCommit"), "{value}");
        assert_eq!(calls.last().unwrap(), "LMSFinish");
    }
}

#[test]
fn the_latest_answers_are_kept_within_the_limit_and_a_refusal_shows() {
    let api = Fake::default();
    let mut book = api.open("#/a");
    book.answers = Some((0..200).map(|index| format!("{index:060}")).collect::<Vec<_>>().join("\n"));
    book.note("dbm", 0, &solved());
    assert!(
        (4000..=4096).contains(&api.get("suspend_data").len())
            && api.open("#/a").answers.unwrap().starts_with(&"0".repeat(60))
    );
    api.clone().with("LMSCommit", "fails");
    book.note("walk", 0, &solved());
    assert_eq!((book.standing, api.get("core.score.raw")), (Standing::Refused, "67".into()));
    api.values.borrow_mut().remove("LMSCommit");
    book.resend();
    assert_eq!((book.standing, api.get("core.score.raw")), (Standing::Recorded, "67.0".into()));
    assert!(Gradebook::open(Box::new(Fake::default().with("LMSInitialize", "fails")), "", &[]).is_none());
}
