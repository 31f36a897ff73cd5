//! The page on which a lecturer chooses problems, and gives them out.

use std::rc::Rc;

use coursework::{Item, Set};
use exercises::Seed;
use leptos::prelude::*;
use notation::Lang;

use super::{Entry, Gaps, Notice, Primary, package::Packages, route, size};
use crate::{
    address::{Course, Desk, Lesson, href},
    practice::random_seed,
    widgets::{Host, Icon, OnwardLink, Page, Rich, Tool},
};

pub(super) fn page(page: &Rc<Page>) -> AnyView {
    let (lang, query, host) = (page.route().lang, page.route().query, page.host);
    let mut first = Set::new(&query);
    let gaps = (!first.problems.is_empty()).then(|| view! { <Gaps set=first.clone() lang /> });
    first.problems.retain(|name| Item::find(name).is_some());
    if query.get("seed").is_none() {
        first.seed = random_seed();
    }
    let (set, weak) = (RwSignal::new(first), Rc::downgrade(page));
    Effect::new(move || {
        let query = set.read().query();
        if let Some(page) = weak.upgrade() {
            page.forget(&Set::KEYS);
            query.iter().for_each(|(key, value)| page.set(key, value));
        }
    });
    let heading = lang.pick("Set homework", "課題を作る");
    page.set_title(heading);
    let lessons = Course::get().lessons.iter().filter(|lesson| !lesson.kinds.is_empty());
    view! {
        <article class="practice homework">
            <h1>{heading}</h1>
            {gaps}
            <p>
                {lang.pick(
                    "Choose problems from any lessons, and give them out as a link, on paper or through a gradebook. Answers are worked out in the student’s browser, so this is for practice credit and not for exams.",
                    "問題はどの章からでも選べ、リンク、プリント、学習管理システムのいずれかで配付できます。正解は学生のブラウザの中で計算されるため、平常点には使えますが、試験には向きません。",
                )}
            </p>
            <h2>{lang.pick("1. Choose", "1. 問題を選ぶ")}</h2>
            {lessons.map(|lesson| view! { <Choices lang lesson set /> }).collect_view()}
            <h2>{lang.pick("2. Set the terms", "2. 条件を決める")}</h2>
            <Settings lang set />
            <h2>{lang.pick("3. Give it out", "3. 配る")}</h2>
            <Outlets host lang set />
            <h3>{lang.pick("Through a gradebook", "学習管理システムで配る")}</h3>
            <Packages lang set />
            <h2>{lang.pick("4. Mark", "4. 採点する")}</h2>
            <p class="onwards">
                <OnwardLink href=href(lang, "homework/mark") label=lang.pick("Mark the files that were handed in", "提出されたファイルを採点する") />
            </p>
        </article>
    }
    .into_any()
}

/// Puts a problem in or takes it out. A set has its problems in the order of the course.
fn toggle(set: &mut Set, name: &str, is_in: bool) {
    set.problems.retain(|own| own != name);
    let order = |name: &str| Course::get().lessons.iter().flat_map(Lesson::problems).position(|own| own == name);
    if is_in && set.problems.len() < Set::MOST {
        let place = set.problems.iter().position(|own| order(own) > order(name));
        set.problems.insert(place.unwrap_or(set.problems.len()), name.into());
    }
}

/// A lesson's problems, each with an example of its question.
#[component]
fn Choices(lang: Lang, lesson: &'static Lesson, set: RwSignal<Set>) -> impl IntoView {
    let has = move |name: &str| set.read().problems.iter().any(|own| own == name);
    let count = move || lesson.problems().filter(|name| has(name)).count();
    let choice = move |item: Item| {
        let name = item.name();
        let example = item.pose(&Seed::new("")).map(|posed| posed.setting(lang)).unwrap_or_default();
        let badge = match item {
            Item::Exam(_) => {
                Some(lang.say("Exam problem, %1 parts", "試験問題（小問%1問）", &[&item.parts().to_string()]))
            }
            Item::Short(kind) => kind.beyond.then(|| lang.pick("Beyond the core", "発展").into()),
        };
        view! {
            <label>
                <input type="checkbox" name="problems" value=name prop:checked=move || has(name)
                    on:change=move |event| set.update(|set| toggle(set, name, event_target_checked(&event))) />
                <span>
                    <strong><Rich text=item.title().of(lang) /></strong>
                    {badge.map(|badge| view! { " "<span class="badge">{badge}</span> })}
                    <small><Rich text=example /></small>
                </span>
            </label>
        }
    };
    view! {
        <details class="choices" open={untrack(count) > 0}>
            <summary>
                {lesson.heading(lang)}
                <span class="tally">{move || (count() > 0).then(|| lang.say("%1 chosen", "%1問選択", &[&count().to_string()]))}</span>
            </summary>
            {lesson.problems().filter_map(Item::find).map(choice).collect_view()}
        </details>
    }
}

#[component]
fn Settings(lang: Lang, set: RwSignal<Set>) -> impl IntoView {
    let modes = [
        (
            "homework",
            true,
            false,
            lang.pick("Homework: no solutions until it is handed in", "課題：提出するまで解説を見せない"),
        ),
        (
            "personal",
            true,
            true,
            lang.pick(
                "The same, with other numbers for each student number",
                "課題（個別）：学籍番号ごとに数値を変える",
            ),
        ),
        (
            "practice",
            false,
            false,
            lang.pick("Practice: with solutions, and nothing to hand in", "演習：解説付きで、提出はしない"),
        ),
    ];
    let mode = move |(value, is_homework, is_personal, label): (&'static str, bool, bool, &'static str)| {
        let is_chosen = move || set.with(|set| (set.is_homework, set.is_personal) == (is_homework, is_personal));
        let choose = move |_| set.update(|set| (set.is_homework, set.is_personal) = (is_homework, is_personal));
        view! { <label><input type="radio" name="mode" value=value prop:checked=is_chosen on:change=choose />{label}</label> }
    };
    let retitle = move |title: String| set.update(|set| *set = Set::new(&set.query().with("title", &title)));
    view! {
        <div class="entries">
            <Entry name="title" label=lang.pick("Title", "題名") longest=Set::LONGEST_TITLE
                value=set.read_untracked().title.clone() on_change=retitle />
            <Entry name="seed" label=lang.pick("Set (it decides the numbers)", "セット番号（数値が決まります）") longest=64 at_end=true
                value=Signal::derive(move || set.read().seed.as_str().to_owned())
                on_change=move |seed: String| set.update(|set| set.seed = Seed::new(&seed)) />
            <Tool name="new-set" icon=Icon::RESET label=lang.pick("New numbers", "数値を変える") on_click=move || set.update(|set| set.seed = random_seed()) />
        </div>
        <div class="options modes" role="radiogroup" aria-label=lang.pick("Terms", "条件")>{modes.map(mode)}</div>
    }
}

#[component]
fn Outlets(host: &'static Host, lang: Lang, set: RwSignal<Set>) -> impl IntoView {
    move || {
        let set = set.get();
        if set.problems.is_empty() {
            return view! { <Notice text=lang.pick("Choose at least one problem.", "問題を1つ以上選んでください。") /> }.into_any();
        }
        let [link, sheets] = [Desk::Solve, Desk::Sheets].map(|desk| route(lang, desk, &set).to_string());
        let preview = link.clone();
        view! {
            <p class="size" role="status">{size(&set, lang)}</p>
            <p class="onwards">
                <Primary name="get-link" label=lang.pick("Get the link…", "リンクを取得…") on_click=move || (host.show_link)(lang, link.clone()) />
                <OnwardLink href=preview label=lang.pick("See it as a student", "学生の画面を見る") />
            </p>
            <h3>{lang.pick("On paper", "プリントで配る")}</h3>
            <p class="onwards">
                <OnwardLink href=sheets label=lang.pick("A sheet for each student, and a key", "学生ごとのプリントと解答一覧") />
                <OnwardLink href=href(lang, "homework/blank-chart") label=lang.pick("A blank Smith chart", "白紙のスミスチャート") />
            </p>
        }
        .into_any()
    }
}
