//! What stands under every question: the fields, the buttons, the verdict and the help.

use exercises::{Ask, Help, Verdict, Worked};
use leptos::prelude::*;
use notation::{Lang, Unit};

use super::{answers::Answer, card::Terms};
use crate::{
    address::{Course, href},
    widgets::{Formulas, Icon, OnwardLink, Rich, Tool},
};

/// The help for a question, as markup, and the route to its figure.
#[derive(Clone, PartialEq)]
pub(super) struct Explanation {
    pub(super) hint: String,
    pub(super) solution: Vec<Worked>,
    pub(super) figure: String,
}

/// `children` are the fields. `grade` is the verdict and its advice, while there is one.
#[component]
pub(super) fn Response(
    lang: Lang,
    answer: Answer,
    grade: Memo<Option<(Verdict, String)>>,
    explanation: Memo<Explanation>,
    on_check: UnsyncCallback<()>,
    on_help: UnsyncCallback<()>,
    /// Offers another problem.
    on_another: Option<UnsyncCallback<()>>,
    children: Children,
) -> impl IntoView {
    let offer = answer.offer(!explanation.read_untracked().hint.is_empty());
    let stage = Memo::new(move |_| (answer.get().help, answer.get().next_help(offer)));
    let is_open = answer.terms != Terms::HandedIn;
    let help_button = move || {
        let (name, icon, label) = match stage.get() {
            (_, Help::Solution) => ("solution", Icon::EYE, lang.pick("Solution", "解説")),
            (_, Help::Hint) => ("hint", Icon::HELP, lang.pick("Hint", "ヒント")),
            (Help::None, Help::None) => return None,
            (_, Help::None) => ("hide", Icon::UP, lang.pick("Hide", "閉じる")),
        };
        Some(view! { <Tool name icon label on_click=on_help /> })
    };
    let another = on_another.map(|on_click| view! { <Another lang on_click /> });
    // There is no form, which a sandboxed frame could not submit. Enter also ends a Japanese composition.
    let enter = move |event: web_sys::KeyboardEvent| {
        if is_open && event.key() == "Enter" && !event.is_composing() {
            on_check.run(());
        }
    };
    let verdict = move || {
        grade.get().map(
            |(verdict, advice)| view! { <Grade lang verdict advice is_open solved=untrack(|| answer.get()).solved /> },
        )
    };
    view! {
        <div class="response">
            <div class="answer">
                <div class="fields" on:keydown=enter>{children()}</div>
                <button type="button" class="action primary" data-action="check" hidden=!is_open on:click=move |_| on_check.run(())>
                    {lang.pick("Check", "答え合わせ")}
                </button>
                <span class="more">{help_button}{another}</span>
            </div>
            <div role="status" class:explained=move || stage.get().0 == Help::Solution>{verdict}</div>
            <div class="help" aria-live="polite">{move || help_text(lang, stage.get().0, explanation)}</div>
        </div>
    }
    .into_any()
}

#[component]
pub(super) fn Another(lang: Lang, #[prop(into)] on_click: UnsyncCallback<()>) -> impl IntoView {
    view! { <Tool name="another" icon=Icon::RESET label=lang.pick("Another", "別の問題") on_click /> }
}

/// The `name` of the field with this index.
pub(super) fn field_name(index: usize) -> String {
    if index == 0 { "answer".into() } else { ["answer-", &(index + 1).to_string()].concat() }
}

/// What an empty field says that it takes.
pub(super) fn placeholder(ask: Ask, lang: Lang) -> String {
    match ask {
        Ask::Complex(..) => lang.pick("a+jb or r@angle", "a+jb または r@角度").into(),
        Ask::Real(_, Unit::NONE) | Ask::On(_) => String::new(),
        Ask::Real(_, unit) => lang.say("in %1", "単位 %1", &[unit.symbol]),
    }
}

/// The text field with this `index`, described by the element `question_id`.
#[component]
pub(super) fn TextField(
    answer: Answer,
    index: usize,
    label: Signal<String>,
    placeholder: String,
    question_id: String,
) -> impl IntoView {
    view! {
        <label>
            {move || view! { <Rich text=label.get() + " =" /> }}
            <input
                type="text"
                name=field_name(index)
                maxlength="200"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="done"
                placeholder=placeholder
                readonly=answer.terms == Terms::HandedIn
                aria-describedby=question_id
                prop:value=move || answer.get().entry(index).to_owned()
                on:input=move |event| answer.enter(index, &event_target_value(&event))
            />
        </label>
    }
    .into_any()
}

#[component]
fn Grade(lang: Lang, verdict: Verdict, mut advice: String, is_open: bool, solved: bool) -> impl IntoView {
    let mistake = verdict.mistake();
    // Once homework is handed in, there is no trying again.
    let headline = match verdict {
        Verdict::Blank if !is_open => lang.pick("No answer.", "未解答です。").into(),
        Verdict::Wrong(_) | Verdict::Close(_) if !is_open => lang.pick("Not right.", "不正解です。").into(),
        _ => verdict.headline(lang),
    };
    if !is_open && mistake.is_none() {
        advice.clear();
    } else if matches!(verdict, Verdict::Right(_)) && !solved {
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
            role=(is_open && verdict.code() == "refused").then_some("alert")
            data-verdict=verdict.code()
            data-mistake=mistake.map(|mistake| mistake.name)
        >
            <strong><Rich text=headline /></strong>
            <Rich text=[lang.pick(" ", ""), &advice].concat() />
            {paragraph}
        </p>
    }
}

fn help_text(lang: Lang, help: Help, explanation: Memo<Explanation>) -> AnyView {
    match help {
        Help::None => ().into_any(),
        Help::Hint => view! {
            <p class="hint"><span class="kind">{lang.pick("Hint", "ヒント")}</span><Rich text=explanation.get().hint /></p>
        }
        .into_any(),
        Help::Solution => {
            let Explanation { solution, figure, .. } = explanation.get();
            let step = |Worked { words, formula }| {
                view! { <li><span class="words"><Rich text=words /></span><Formulas pieces=formula /></li> }
            };
            view! {
                <div class="solution">
                    <span class="kind">{lang.pick("Solution", "解説")}</span>
                    <ol>{solution.into_iter().map(step).collect_view()}</ol>
                    {(!figure.is_empty()).then(|| view! { <OnwardLink href=href(lang, &figure) label=lang.pick("See it in the figure", "図で確かめる") /> })}
                </div>
            }
            .into_any()
        }
    }
}
