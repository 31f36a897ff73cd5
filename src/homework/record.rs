//! What this browser keeps of a student's homework: who they are, and what they have handed in.

use std::cell::RefCell;

use coursework::{Answered, HandIn, Posed, Set, Student};
use exercises::{Heading, Seed, Store, Verdict, Working};
use notation::address::Query;

use crate::practice::{Local, answers};

const STUDENT: &str = "telegrapher-student";
const FIRST_LINE: &str = "telegrapher-student 1\n";

thread_local! {
    /// What the storage has refused, by its key.
    static UNSTORED: RefCell<Vec<(String, String)>> = RefCell::default();
}

fn get(key: &str) -> Option<String> {
    UNSTORED.with_borrow(|all| all.iter().find(|own| own.0 == key).map(|own| own.1.clone())).or_else(|| Local.get(key))
}

fn set(key: &str, text: Option<&str>) {
    let is_stored = Local.set(key, text);
    UNSTORED.with_borrow_mut(|all| {
        all.retain(|own| own.0 != key);
        all.extend(text.filter(|_| !is_stored).map(|text| (key.into(), text.into())));
    });
}

/// Whoever last typed their name here.
pub(super) fn student() -> Student {
    let query =
        Query::parse(get(STUDENT).as_deref().and_then(|text| text.strip_prefix(FIRST_LINE)).unwrap_or_default());
    let [name, number] = ["name", "number"].map(|key| query.get(key).unwrap_or_default().to_owned());
    Student { name, number }
}

pub(super) fn keep_student(Student { name, number }: &Student) {
    set(STUDENT, Some(&[FIRST_LINE, &Query::default().with("name", name).with("number", number).to_string()].concat()));
}

/// The seed tells it from every other set's, and in a personal set from every other student's.
fn hand_in_key(seed: &Seed) -> String {
    ["telegrapher-hand-in ", seed.as_str()].concat()
}

/// One student's copy of a set.
#[derive(Clone)]
pub(super) struct Paper {
    pub(super) set: Set,
    pub(super) seed: Seed,
    pub(super) problems: Vec<Posed>,
}

impl Paper {
    pub(super) fn new(set: &Set, number: &str) -> Self {
        let seed = set.seed_on_screen(number);
        Self { problems: set.items().into_iter().filter_map(|item| item.pose(&seed)).collect(), set: set.clone(), seed }
    }

    fn headings(&self, posed: &Posed) -> Vec<Heading> {
        (0..posed.item().parts()).map(|part| Heading::new(posed.item().name(), &self.seed, part)).collect()
    }

    /// The answers as they stand.
    pub(super) fn answers(&self) -> Vec<Answered> {
        let answered = |posed: &Posed| Answered {
            id: posed.id(),
            workings: self.headings(posed).iter().map(answers::recall).collect(),
        };
        self.problems.iter().map(answered).collect()
    }

    /// The verdict on each question.
    pub(super) fn verdicts(&self, answers: &[Answered]) -> Vec<Verdict> {
        let each = self.problems.iter().zip(answers);
        each.flat_map(|(posed, own)| (0..own.workings.len()).map(|part| posed.grade(part, &own.workings))).collect()
    }

    /// Makes `answers` the checked answers. They may have been forgotten or changed in another tab since they were handed in.
    pub(super) fn settle(&self, answers: &[Answered]) {
        for (posed, Answered { workings, .. }) in self.problems.iter().zip(answers) {
            for (part, (heading, own)) in self.headings(posed).iter().zip(workings).enumerate() {
                let mut working = Working { entries: own.entries.clone(), ..answers::recall(heading) };
                working.submit(posed.grade(part, workings));
                answers::keep(heading, &working);
            }
        }
    }

    /// What has been handed in from this browser.
    pub(super) fn handed_in(&self) -> Option<HandIn> {
        HandIn::parse(&get(&hand_in_key(&self.seed))?).ok()
    }

    /// Hands the answers in, unless another tab has.
    pub(super) fn hand_in(&self, student: Student) -> HandIn {
        self.handed_in().unwrap_or_else(|| {
            let time = String::from(js_sys::Date::new_0().to_iso_string()).replace('T', " ").chars().take(19).collect();
            let hand_in = HandIn { student, set: self.set.clone(), time, answers: self.answers() };
            set(&hand_in_key(&self.seed), Some(&hand_in.to_string()));
            hand_in
        })
    }

    /// Forgets the hand-in and the answers.
    pub(super) fn forget(&self) {
        set(&hand_in_key(&self.seed), None);
        for heading in self.problems.iter().flat_map(|posed| self.headings(posed)) {
            answers::keep(&heading, &Working::default());
        }
    }
}
