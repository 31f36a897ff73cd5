//! What stands round every problem: its number and title, the tally, and the links to it.

use std::rc::Rc;

use exercises::Seed;
use leptos::prelude::*;
use notation::{Lang, Text, address::Query, markup};

use super::ledger;
use crate::{
    address::{Course, Lesson, Route, Target, View},
    widgets::{CopyLink, Host, Icon, IconView, Page, Rich, Tool, Wording},
};

/// A kind of problem, as a set lists it.
#[derive(Clone, Copy)]
pub(crate) struct Listed {
    pub(crate) name: &'static str,
    pub(crate) title: Text,
    pub(crate) beyond: bool,
}

/// What a reader may do with a problem.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Terms {
    /// Anything, and take another.
    Practice,
    /// Answer and take hints, but see no solution.
    Homework,
    /// See the solution, but change no answer.
    HandedIn,
}

/// A problem's place on the page, and its seed, which is kept in step with the address.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(super) host: &'static Host,
    pub(super) lang: Lang,
    pub(super) view: View,
    pub(super) seed: RwSignal<Seed>,
    pub(super) listed: Listed,
    pub(super) terms: Terms,
    /// One that has the problem.
    lesson: Option<&'static Lesson>,
    /// In its set, from 1.
    number: usize,
    /// Whether it is under the heading of a lesson's section.
    in_lesson: bool,
    page: StoredValue<std::rc::Weak<Page>, LocalStorage>,
}

/// The seed of the whole set.
pub(super) fn set_seed(route: &Route) -> Seed {
    Seed::new(route.query.get("seed").unwrap_or_default())
}

impl Place {
    pub(crate) fn new(page: &Rc<Page>, listed: Listed, number: usize) -> Self {
        let route = page.route();
        let lesson = match route.target {
            Target::Lesson(lesson) | Target::Practice(lesson) => Some(lesson),
            _ => Course::get().lessons.iter().find(|lesson| lesson.sets(listed.name)),
        };
        let seed = RwSignal::new(Self::seed_in(&route, listed));
        Self {
            host: page.host,
            lang: route.lang,
            view: route.view,
            seed,
            listed,
            lesson,
            number,
            terms: Terms::Practice,
            in_lesson: matches!(route.target, Target::Lesson(_)),
            page: StoredValue::new_local(Rc::downgrade(page)),
        }
    }

    /// The same on other `terms`, with the problem of `seed` whatever the address says.
    pub(crate) fn on_terms(self, terms: Terms, seed: &Seed) -> Self {
        Self { terms, seed: RwSignal::new(seed.clone()), lesson: None, ..self }
    }

    fn key(listed: Listed) -> String {
        ["seed.", listed.name].concat()
    }

    fn seed_in(route: &Route, listed: Listed) -> Seed {
        route.query.get(&Self::key(listed)).map_or_else(|| set_seed(route), Seed::new)
    }

    /// Calls `pose` whenever the address names another problem of this kind.
    pub(super) fn follow(self, page: &Page, pose: Rc<dyn Fn(&Seed)>) {
        if self.terms != Terms::Practice {
            return;
        }
        page.on_revisit(Box::new(move |route| {
            let named = Self::seed_in(route, self.listed);
            if self.seed.try_get_untracked().is_some_and(|own| own != named) {
                pose(&named);
                self.seed.set(named);
            }
        }));
    }

    /// Moves the address on to the next problem whose `question` differs.
    pub(super) fn another(self, question: &dyn Fn(&Seed) -> Option<String>) {
        if let Some((seed, page)) = self.seed.get_untracked().another(question).zip(self.page.get_value().upgrade()) {
            page.set(&Self::key(self.listed), seed.as_str());
            page.revisit(&page.current());
        }
    }

    fn own_page(self, lesson: &'static Lesson) -> Route {
        let seed = self.seed.try_get_untracked().map(|seed| seed.as_str().to_owned());
        let query = Query::default().with("seed", &seed.unwrap_or_default()).with("kind", self.listed.name);
        let query =
            if lesson.exams.iter().any(|name| name == self.listed.name) { query.with("level", "exam") } else { query };
        Route { lang: self.lang, target: Target::Practice(lesson), view: View::Read, query }
    }
}

/// The frame of a problem. `id` is that of its element.
#[component]
pub(super) fn Card(place: Place, class: &'static str, id: String, children: Children) -> impl IntoView {
    let Listed { name, title, .. } = place.listed;
    view! {
        <div class=class role="group" id=id data-exercise=name aria-label=markup::plain(title.of(place.lang))>
            <Caption place />
            {children()}
        </div>
    }
    .into_any()
}

#[component]
fn Caption(place: Place) -> impl IntoView {
    let Place { listed, lang, host, .. } = place;
    let tally = move || {
        let count = ledger::current().progress.count(listed.name);
        let words = lang.say("%1 solved", "%1問正解", &[&count.to_string()]);
        (count > 0 && place.terms == Terms::Practice)
            .then(|| view! { <IconView icon=Icon::CHECK /><span>{words}</span> })
    };
    let tools = place.lesson.filter(|_| place.view != View::Present).map(|lesson| {
        let label = lang.pick("Open alone, to present or embed", "単独で開く（投影・埋め込み）");
        let open = move || (host.go)(&place.own_page(lesson).to_string());
        view! {
            <CopyLink host lang route=move || place.own_page(lesson) />
            <Tool name="open" icon=Icon::EXPAND label wording=Wording::Never on_click=open />
        }
    });
    let title = view! {
        <span class="number">{place.number.to_string() + " "}</span>
        <Rich text=listed.title.of(lang) />
        {listed.beyond.then(|| view! { " "<span class="badge">{lang.pick("Beyond the core", "発展")}</span> })}
    };
    let heading =
        if place.in_lesson { view! { <h3>{title}</h3> }.into_any() } else { view! { <h2>{title}</h2> }.into_any() };
    view! { <div class="caption">{heading}<span class="tally">{tally}</span>{tools}</div> }
}
