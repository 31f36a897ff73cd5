//! A lesson's set of exercises: at the end of its article, on a page of its own, or as slides.
//!
//! The address key `seed` names the set, and `seed.<kind>` the problem of a card that has moved on from it.

use std::rc::Rc;

use exercises::Seed;
use leptos::prelude::*;
use notation::{Lang, address::Query};
use web_sys::HtmlElement;

use super::{
    card::{Listed, Place, set_seed},
    exam::EXAM,
    ledger::StorageNotices,
    short::SHORT,
};
use crate::{
    address::{Desk, Lesson, Route, Target, View, href},
    browser::dom,
    widgets::{BackLink, CopyLink, Host, Icon, OnwardLink, Page, Presenter, Tool},
};

/// The short problems, or the exam problems. The code of those is fetched only for their own page.
#[derive(Clone, Copy)]
pub(crate) struct Level {
    pub(super) list: fn(&'static Lesson) -> Vec<Listed>,
    /// A problem's card, or in a deck one for each slide.
    pub(crate) cards: fn(&Rc<Page>, Place) -> Vec<AnyView>,
}

impl Level {
    fn all(self, page: &Rc<Page>, lesson: &'static Lesson, kinds: &[Listed]) -> Vec<AnyView> {
        let listed =
            (self.list)(lesson).into_iter().zip(1..).filter(|own| kinds.iter().any(|kind| kind.name == own.0.name));
        listed.flat_map(|(kind, number)| (self.cards)(page, Place::new(page, kind, number))).collect()
    }
}

/// Adds a lesson's exercises to its article.
pub(crate) fn section(page: &Rc<Page>, article: &HtmlElement, lesson: &'static Lesson) -> Option<()> {
    let lang = page.route().lang;
    let title = lang.pick("Practice", "演習");
    page.mount(article, &|| {
        let opening = view! { <Opening host=page.host route=page.route() lesson /> };
        let (cards, other) = (SHORT.all(page, lesson, &(SHORT.list)(lesson)), other_level(&page.route(), lesson));
        view! { <section class="practice"><h2 id="practice">{title}</h2>{opening}{cards}{other}</section> }.into_any()
    });
    if let Some(pager) = dom::first(article, ".pager") {
        pager.before_with_node_1(&*dom::first(article, "section.practice")?).ok()?;
    }
    let contents = dom::first(article, "nav.contents ol")?;
    contents.set_class_name("whole");
    let target = href(lang, &[&lesson.name, "?at=practice"].concat());
    page.mount(&contents, &|| view! { <li class="to-practice"><a href=target.clone()>{title}</a></li> }.into_any());
    Some(())
}

/// Shows a lesson's short problems on a page of their own, in any view.
pub(crate) fn page(
    page: &Rc<Page>,
    main: &HtmlElement,
    lesson: &'static Lesson,
    presenter: Option<Presenter>,
) -> Option<()> {
    show(SHORT, page, main, lesson, presenter)
}

/// The same for its exam problems.
pub(crate) fn exam_page(
    page: &Rc<Page>,
    main: &HtmlElement,
    lesson: &'static Lesson,
    presenter: Option<Presenter>,
) -> Option<()> {
    show(EXAM, page, main, lesson, presenter)
}

fn show(
    level: Level,
    page: &Rc<Page>,
    main: &HtmlElement,
    lesson: &'static Lesson,
    presenter: Option<Presenter>,
) -> Option<()> {
    let (route, all) = (page.route(), (level.list)(lesson));
    let (lang, mention) = (route.lang, lesson.mention(route.lang));
    let title = if route.is_exam() {
        lang.say("Exam problems for %1", "%1の試験問題", &[&mention])
    } else {
        lang.say("Practice for %1", "%1の演習", &[&mention])
    };
    let only = all.iter().copied().find(|kind| route.query.get("kind") == Some(kind.name));
    let kinds = only.map_or(all, |kind| vec![kind]);
    page.set_title(&title);
    if let Some(present) = presenter {
        page.mount(main, &|| level.all(page, lesson, &kinds).into_any());
        for card in dom::all(main, ".exercise") {
            let slide = dom::append(main, "section", "slide")?;
            for (name, value) in [("data-id", card.id()), ("data-at", card.id()), ("data-layout", "posed".into())] {
                dom::set(&slide, name, &value);
            }
            slide.append_child(&card).ok()?;
        }
        return present(page, main, &[]);
    }
    page.mount(main, &|| {
        let is_unknown = route.query.get("kind").is_some() && only.is_none();
        let lacks_level = route.query.get("level").is_some() && !route.is_exam();
        let opening = match only {
            Some(_) => view! { <StorageNotices lang /> }.into_any(),
            None => view! { <Opening host=page.host route=route.clone() lesson /> }.into_any(),
        };
        view! {
            <article class="practice">
                <h1 class=if route.view == View::Embed { "unseen" } else { "" }>{title.clone()}</h1>
                {(is_unknown || lacks_level).then(|| view! { <UnknownKind lang /> })}
                {opening}
                {level.all(page, lesson, &kinds)}
                {only.is_none().then(|| other_level(&route, lesson))}
                {(route.view == View::Read).then(|| view! { <WaysOn route=route.clone() lesson is_part=only.is_some() /> })}
            </article>
        }
        .into_any()
    });
    Some(())
}

#[component]
fn UnknownKind(lang: Lang) -> impl IntoView {
    let text = lang.pick(
        "This lesson has no exercise of the kind that the link names, so here are those that it has.",
        "リンクで指定された種類の問題はこの章にないため、この章の問題を表示しています。",
    );
    view! { <p class="notice" data-notice="">{text}</p> }
}

/// The way back to the lesson, and from a page that `is_part` of a set to all of it.
#[component]
fn WaysOn(route: Route, lesson: &'static Lesson, is_part: bool) -> impl IntoView {
    let (lang, label) = (route.lang, route.lang.pick("All its exercises", "この章のすべての問題"));
    let whole = whole_set(&route, lesson, route.is_exam());
    let others = is_part.then(|| view! { <a class="other" href=whole.to_string()>{label}</a> });
    view! { <p class="siblings"><BackLink lang lesson />{others}</p> }
}

/// The page with all the short problems, or all the exam problems, of the set that `route` names.
fn whole_set(route: &Route, lesson: &'static Lesson, is_exam: bool) -> Route {
    let query = Query::default().with("seed", set_seed(route).as_str());
    let query = if is_exam { query.with("level", "exam") } else { query };
    Route { lang: route.lang, target: Target::Practice(lesson), view: View::Read, query }
}

/// The way from the short problems to the exam problems, or back.
fn other_level(route: &Route, lesson: &'static Lesson) -> Option<AnyView> {
    let label = if route.is_exam() {
        route.lang.pick("Short problems, to warm up", "基本の演習に戻る")
    } else {
        route.lang.pick("Exam problems, in several parts", "試験問題（小問付き）に進む")
    };
    let href = whole_set(route, lesson, !route.is_exam()).to_string();
    (route.view == View::Read && !lesson.exams.is_empty())
        .then(|| view! { <p class="other-level"><OnwardLink href label /></p> }.into_any())
}

pub(crate) fn how_to_answer(lang: Lang) -> &'static str {
    lang.pick(
        "Type an answer such as 4.7 pF, 25-10j or 0.5@30 (for 0.5∠30°), or give it on the figure. If it fits a common mistake, you are told which.",
        "答えは 4.7 pF、25-10j、0.5@30（0.5∠30° のこと）のように入力するか、図の上で示します。よくある間違いに当てはまるときは、どの間違いかをお知らせします。",
    )
}

/// Four digits.
pub(crate) fn random_seed() -> Seed {
    Seed::new(&((js_sys::Math::random() * 9000.0) as u32 + 1000).to_string())
}

/// How to answer, and which set this is. In another site's page the set is the lecturer's choice.
#[component]
fn Opening(host: &'static Host, route: Route, lesson: &'static Lesson) -> impl IntoView {
    let lang = route.lang;
    let parts = route.is_exam().then_some(lang.pick(
        " Each part builds on those before. If you go on rightly from a slip of your own, you are told so.",
        "小問は前の答えを使って進みます。前の答えが違っていても、そこからの計算が正しければそうお知らせします。",
    ));
    let chooser = (route.view == View::Read).then(|| view! { <SetChooser host lang lesson seed=set_seed(&route) /> });
    view! { <div class="opening"><p>{how_to_answer(lang)}{parts}</p>{chooser}<StorageNotices lang /></div> }
}

#[component]
fn SetChooser(host: &'static Host, lang: Lang, lesson: &'static Lesson, seed: Seed) -> impl IntoView {
    let own_page = move || {
        let mut route = Route { target: Target::Practice(lesson), ..(host.current)() };
        route.query.retain(&|key| key.starts_with("seed") || key == "level");
        route.query.set("seed", set_seed(&route).as_str());
        route
    };
    let new_set = move || open_set(host, random_seed().as_str());
    let homework = move || {
        let here = (host.current)();
        let problems = if here.is_exam() { &lesson.exams } else { &lesson.kinds };
        let mut query = Query::default().with("problems", &problems.join(","));
        here.query.get("seed").inspect(|seed| query.set("seed", seed));
        (host.go)(&Route { lang, target: Target::Homework(Desk::Choose), view: View::Read, query }.to_string());
    };
    let present = move || (host.go)(&Route { view: View::Present, ..own_page() }.to_string());
    view! {
        <div class="chooser">
            <label>
                {lang.pick("Set", "セット番号")}
                <input
                    type="text"
                    name="seed"
                    autocomplete="off"
                    autocapitalize="off"
                    value=seed.as_str().to_owned()
                    on:change=move |event| open_set(host, &event_target_value(&event))
                />
            </label>
            <Tool name="new-set" icon=Icon::RESET label=lang.pick("New set", "新しいセット") on_click=new_set />
            <CopyLink host lang route=own_page />
            <Tool name="present-set" icon=Icon::PRESENT label=lang.pick("Present", "投影") on_click=present />
            <Tool name="homework" icon=Icon::PEN label=lang.pick("Set as homework…", "課題にする…") on_click=homework />
        </div>
    }
}

/// Shows this page with the set of `seed`.
fn open_set(host: &Host, seed: &str) {
    let mut route = (host.current)();
    route.query.retain(&|key| !key.starts_with("seed") && key != "at");
    route.query.set("seed", Seed::new(seed).as_str());
    if matches!(route.target, Target::Lesson(_)) {
        route.query.set("at", "practice");
    }
    (host.go)(&route.to_string());
}
