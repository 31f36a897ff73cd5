//! In a SCORM package: finding the course system, and telling the student what it has.

use std::{cell::RefCell, rc::Rc};

use coursework::{Api, Gradebook, Item, Set, Standing};
use exercises::{Notebook, Store, Verdict, Working};
use js_sys::{Array, Function, Reflect};
use leptos::prelude::*;
use notation::{Lang, show};
use wasm_bindgen::{JsCast, JsValue};

use crate::{
    address::{Route, Target},
    browser::{dom, timing},
    practice::{self, Keeper},
    widgets::Tool,
};

/// How many frames up the API is looked for.
const DEPTH: usize = 16;

thread_local! {
    static BOOK: RefCell<Option<Gradebook>> = const { RefCell::new(None) };
    static CHANGED: ArcTrigger = ArcTrigger::new();
}

struct Found(JsValue);

impl Api for Found {
    fn call(&self, method: &str, arguments: &[&str]) -> String {
        let arguments: Array = arguments.iter().map(|own| JsValue::from_str(own)).collect();
        // Some systems give a Boolean or a number where the standard has text.
        let answer =
            property(&self.0, method).and_then(|own| own.unchecked_into::<Function>().apply(&self.0, &arguments).ok());
        Array::of1(&answer.unwrap_or_default()).join("").into()
    }
}

/// `None` also where reading it throws, as it does on a window of another origin.
fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok().filter(JsValue::is_truthy)
}

fn find_api() -> Option<Found> {
    let upward =
        |from| std::iter::successors(from, |own| property(own, "parent").filter(|parent| parent != own)).take(DEPTH);
    let own: Vec<JsValue> = upward(Some(window().into())).collect();
    let openers = own.iter().flat_map(|own| upward(property(own, "opener")));
    own.iter().cloned().chain(openers).find_map(|own| property(&own, "API")).map(Found)
}

/// The course system keeps the answers: every student and course of its site shares the browser's storage.
struct InGradebook;

impl Store for InGradebook {
    fn get(&self, key: &str) -> Option<String> {
        BOOK.with_borrow(|book| book.as_ref()?.answers.clone()).filter(|_| key == Notebook::KEY)
    }

    fn set(&self, key: &str, text: Option<&str>) -> bool {
        BOOK.with_borrow_mut(|book| {
            book.iter_mut().filter(|_| key == Notebook::KEY).for_each(|book| book.answers = text.map(String::from));
        });
        true
    }
}

impl Keeper for InGradebook {
    fn note(&self, kind: &str, part: usize, working: &Working) {
        change(&|book| book.note(kind, part, working));
    }
}

fn change(change: &dyn Fn(&mut Gradebook)) {
    BOOK.with_borrow_mut(|book| book.iter_mut().for_each(change));
    CHANGED.with(ArcTrigger::notify);
}

/// The course system's id for the student, if one takes the score.
pub(super) fn student() -> Option<String> {
    BOOK.with_borrow(|book| book.as_ref().map(|book| book.student.clone()))
}

/// How many questions it counts as solved, and how many there are.
pub(super) fn tally() -> Option<(usize, usize)> {
    BOOK.with_borrow(|book| book.as_ref().map(Gradebook::tally))
}

/// Whether this is a visit of which nothing is recorded.
pub(super) fn is_read_only() -> bool {
    BOOK.with_borrow(|book| book.as_ref().is_some_and(|book| !book.is_writing()))
}

pub(super) fn is_closed() -> bool {
    BOOK.with_borrow(|book| book.as_ref().is_some_and(|book| book.is_closed))
}

/// Hands homework in, with the verdict on each question.
pub(super) fn close(verdicts: &[Verdict]) {
    change(&|book| book.close(verdicts));
}

/// Starts the visit to a package that opens at `route`.
pub(crate) fn connect(route: &Route) {
    let items = match route.target {
        Target::Lesson(lesson) => lesson.kinds.iter().filter_map(|name| Item::find(name)).collect(),
        _ => Set::new(&route.query).items(),
    };
    BOOK.set(find_api().and_then(|api| Gradebook::open(Box::new(api), &route.to_string(), &items)));
    if student().is_some() {
        practice::keep_in(Rc::new(InGradebook));
        dom::listen(&window(), "pagehide", |_| change(&|book| book.finish((timing::now() / 1000.0) as u32)));
        // A page that comes back from the browser's cache has ended its visit.
        dom::listen(&window(), "pageshow", |event| {
            _ = property(event, "persisted").map(|_| window().location().reload());
        });
    }
    let lang = route.lang;
    let words = move || {
        CHANGED.with(ArcTrigger::track);
        let is_refused = BOOK.with_borrow(|book| book.as_ref().is_some_and(|book| book.standing == Standing::Refused));
        let label = lang.pick("Send it again", "もう一度送る");
        let again = is_refused.then(|| view! { <Tool name="resend" label on_click=|| change(&Gradebook::resend) /> });
        (BOOK.with_borrow(|book| standing(book.as_ref(), lang)), again)
    };
    if let Some(body) = dom::find("body") {
        mount_to(body, move || view! { <p class="gradebook" role="status">{words}</p> }).forget();
    }
}

fn standing(book: Option<&Gradebook>, lang: Lang) -> String {
    let Some(book) = book else {
        return lang
            .pick(
                "No gradebook was found, so no score is recorded.",
                "成績表が見つからないため、得点は記録されません。",
            )
            .into();
    };
    let (solved, all) = book.tally();
    let values = [solved.to_string(), all.to_string(), show::number(book.score)];
    let (en, ja) = match book.standing {
        Standing::Recorded => ("Solved: %1 of %2. Score in the gradebook: %3 %.", "正解 %1 / %2　成績表の得点：%3 %"),
        Standing::Refused => (
            "The gradebook did not take your score of %3 %. Check your connection.",
            "得点 %3 % を成績表に記録できませんでした。接続を確かめてください。",
        ),
        Standing::Review => {
            ("You are reviewing: nothing more is recorded.", "閲覧モードです。これ以降の解答は記録されません。")
        }
        Standing::Newer => (
            "Your answers were saved by a newer version of this package, so nothing more is recorded.",
            "解答が新しい版のパッケージで保存されているため、これ以降の解答は記録されません。",
        ),
    };
    lang.say(en, ja, &values.each_ref().map(String::as_str))
}
