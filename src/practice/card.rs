//! One exercise: its question, the place to answer, the verdict and the help.

use exercises::{Ask, Attempt, Help, Seed, Verdict, Worked};
use leptos::prelude::*;
use notation::{Unit, address::Query, markup};

use super::{ledger, work::Work};
use crate::{
    address::{Course, Lesson, Route, Target, View, href},
    widgets::{Board, CopyLink, Formulas, Icon, IconView, OnwardLink, Rich, Tool, Wording},
};

/// Where a card stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) lesson: &'static Lesson,
    pub(super) view: View,
    /// Its place in the lesson's set, from 1.
    pub(super) number: usize,
    /// Whether it is under the heading of a lesson's section.
    pub(super) in_lesson: bool,
}

/// `on_another` hears the seed of each problem that the reader moves on to.
#[component]
pub(super) fn Card(work: Work, place: Place, on_another: UnsyncCallback<Seed>) -> impl IntoView {
    let Work { kind, lang, attempt, .. } = work;
    let question_id = ["question-", kind.name].concat();
    let question = Memo::new(move |_| attempt.read().problem.question(lang));
    let another = move || {
        if let Some(next) = attempt.get_untracked().another() {
            on_another.run(next.seed.clone());
            work.pose(next);
        }
    };
    view! {
        <div
            class=if work.board.is_some() { "exercise with-board" } else { "exercise" }
            role="group"
            id=["exercise-", kind.name].concat()
            data-exercise=kind.name
            aria-label=markup::plain(kind.title.of(lang))
        >
            <Caption work place />
            <p class="question" id=question_id.clone() aria-live="polite">
                {move || view! { <Rich text=question.get() /> }}
            </p>
            {work.board.map(|(_, live)| view! { <Board live on_change=move || work.follow_board() /> })}
            <div class="response">
                <div class="answer">
                    {kind.ask.unit().map(|unit| view! { <AnswerField work unit question_id /> })}
                    <button type="button" class="action primary" data-action="check" on:click=move |_| work.check()>
                        {lang.pick("Check", "答え合わせ")}
                    </button>
                    <span class="more">
                        <HelpButton work />
                        <Tool name="another" icon=Icon::RESET label=lang.pick("Another", "別の問題") on_click=another />
                    </span>
                </div>
                <div role="status" class:explained=move || attempt.read().help == Help::Solution>
                    {move || {
                        let Attempt { verdict, solved, .. } = *attempt.read();
                        verdict.map(|verdict| view! { <Grade work verdict solved /> })
                    }}
                </div>
                <div class="help" aria-live="polite"><HelpText work /></div>
            </div>
        </div>
    }
}

#[component]
fn Caption(work: Work, place: Place) -> impl IntoView {
    let Work { kind, lang, host, .. } = work;
    let tally = move || {
        let count = ledger::current().progress.count(kind);
        let words = lang.say("%1 solved", "%1問正解", &[&count.to_string()]);
        (count > 0).then(|| view! { <IconView icon=Icon::CHECK /><span>{words}</span> })
    };
    let own_page = move || {
        let seed = work.attempt.try_get_untracked().map(|attempt| attempt.seed.as_str().to_owned());
        let query = Query::default().with("seed", &seed.unwrap_or_default()).with("kind", kind.name);
        Route { lang, target: Target::Practice(place.lesson), view: View::Read, query }
    };
    let tools = (place.view != View::Present).then(|| {
        let label = lang.pick("Open alone, to present or embed", "単独で開く（投影・埋め込み）");
        let open = move || (host.go)(&own_page().to_string());
        view! {
            <CopyLink host lang route=own_page />
            <Tool name="open" icon=Icon::EXPAND label wording=Wording::Never on_click=open />
        }
    });
    let title = view! {
        <span class="number">{place.number.to_string() + " "}</span>
        <Rich text=kind.title.of(lang) />
        {kind.beyond.then(|| view! { " "<span class="badge">{lang.pick("Beyond the core", "発展")}</span> })}
    };
    let heading =
        if place.in_lesson { view! { <h3>{title}</h3> }.into_any() } else { view! { <h2>{title}</h2> }.into_any() };
    view! { <div class="caption">{heading}<span class="tally">{tally}</span>{tools}</div> }
}

#[component]
fn AnswerField(work: Work, unit: Unit, question_id: String) -> impl IntoView {
    let Work { lang, attempt, .. } = work;
    let placeholder = match (work.kind.ask, unit) {
        (Ask::Complex(..), _) => lang.pick("a+jb or r@angle", "a+jb または r@角度").into(),
        (_, Unit::NONE) => String::new(),
        _ => lang.say("in %1", "単位 %1", &[unit.symbol]),
    };
    let symbol = Memo::new(move |_| attempt.read().problem.symbol() + " =");
    // There is no form, which a sandboxed frame could not submit. Enter also ends a Japanese composition.
    let enter = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            work.check();
        }
    };
    view! {
        <label>
            {move || view! { <Rich text=symbol.get() /> }}
            <input
                type="text"
                name="answer"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="done"
                placeholder=placeholder
                aria-describedby=question_id
                prop:value=move || attempt.read().entry.clone()
                on:keydown=enter
                on:input=move |event| work.enter(event_target_value(&event))
            />
        </label>
    }
}

#[component]
fn HelpButton(work: Work) -> impl IntoView {
    let Work { lang, attempt, .. } = work;
    let stage = Memo::new(move |_| (attempt.read().help, attempt.read().next_help()));
    move || {
        let (name, icon, label) = match stage.get() {
            (_, Help::Solution) => ("solution", Icon::EYE, lang.pick("Solution", "解説")),
            (Help::Solution, _) => ("hide", Icon::UP, lang.pick("Hide", "閉じる")),
            _ => ("hint", Icon::HELP, lang.pick("Hint", "ヒント")),
        };
        view! { <Tool name icon label on_click=move || work.help() /> }
    }
}

#[component]
fn Grade(work: Work, verdict: Verdict, solved: bool) -> impl IntoView {
    let (lang, mistake) = (work.lang, verdict.mistake());
    let mut advice = verdict.advice(work.kind.ask, &work.attempt.read_untracked().entry, lang);
    if matches!(verdict, Verdict::Right(_)) && !solved {
        advice += lang.pick(
            "You have seen the solution, so solve another to make it count.",
            "解説を見たあとなので記録されません。別の問題も解いてみましょう。",
        );
    }
    let is_in_course = |route: &&str| route.split('?').next().and_then(|name| Course::get().lesson(name)).is_some();
    let paragraph = mistake.map(|mistake| mistake.paragraph).filter(is_in_course).map(|route| {
        view! { <OnwardLink href=href(lang, route) label=lang.pick("Read the paragraph", "本文の説明を読む") /> }
    });
    view! {
        <p
            class="verdict"
            role=(verdict.code() == "refused").then_some("alert")
            data-verdict=verdict.code()
            data-mistake=mistake.map(|mistake| mistake.name)
        >
            <strong><Rich text=verdict.headline(lang) /></strong>
            <Rich text=[lang.pick(" ", ""), &advice].concat() />
            {paragraph}
        </p>
    }
}

#[component]
fn HelpText(work: Work) -> impl IntoView {
    let Work { lang, attempt, .. } = work;
    // It follows the problem and the help asked for, but not what is typed.
    let shown = Memo::new(move |_| (attempt.read().problem.id, attempt.read().help));
    move || match (shown.get().1, &attempt.read_untracked().problem) {
        (Help::None, _) => ().into_any(),
        (Help::Hint, problem) => view! {
            <p class="hint"><span class="kind">{lang.pick("Hint", "ヒント")}</span><Rich text=problem.hint(lang) /></p>
        }
        .into_any(),
        (Help::Solution, problem) => {
            let step = |Worked { words, formula }| {
                view! { <li><span class="words"><Rich text=words /></span><Formulas pieces=formula /></li> }
            };
            view! {
                <div class="solution">
                    <span class="kind">{lang.pick("Solution", "解説")}</span>
                    <ol>{problem.solution(lang).into_iter().map(step).collect_view()}</ol>
                    <OnwardLink href=href(lang, &problem.figure()) label=lang.pick("See it in the figure", "図で確かめる") />
                </div>
            }
            .into_any()
        }
    }
}
