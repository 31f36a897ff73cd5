//! The reader's progress on the home page: a line in each lesson's card, and the ways to save, load and reset it.

use std::rc::Rc;

use exercises::{Ledger, Unreadable};
use leptos::prelude::*;
use notation::{Lang, Text, fill, text};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlElement, HtmlInputElement};

use super::{
    answers,
    ledger::{self, StorageNotices},
};
use crate::{
    address::{Course, Lesson, href},
    browser::{dom, files},
    widgets::{Icon, IconView, Page, Tool, dialog},
};

/// A file larger than this, in bytes, is not progress.
const FILE_LIMIT: f64 = 1e6;

/// What came of loading a file.
type Outcome = Option<Result<(), Unreadable>>;

/// Adds the reader's progress to the home page's article.
pub(crate) fn progress(page: &Rc<Page>, article: &HtmlElement) {
    let lang = page.route().lang;
    let cards = dom::all(article, ".course > li:not(.part)");
    let practised: Vec<_> =
        cards.iter().zip(&Course::get().lessons).filter(|(_, lesson)| !lesson.kinds.is_empty()).collect();
    for &(card, lesson) in &practised {
        page.mount(card, &|| view! { <Tally lang lesson /> }.into_any());
    }
    if let Some(course) = dom::first(article, ".course").filter(|_| !practised.is_empty())
        && let Some(holder) = dom::append(article, "div", "progress")
    {
        course.set_class_name("course whole");
        course.after_with_node_1(&holder).ok();
        page.mount(&holder, &|| view! { <ProgressPanel lang /> }.into_any());
    }
}

/// Links to a lesson's exercises and its exam problems, each with a mark for each kind.
#[component]
fn Tally(lang: Lang, lesson: &'static Lesson) -> impl IntoView {
    let levels = [
        (&lesson.kinds, "", text("Practice: %1 of %2", "演習：%1 / %2 種類")),
        (&lesson.exams, "?level=exam", text("Exam problems: %1 of %2", "試験問題：%1 / %2 種類")),
    ];
    let link = |(kinds, level, words): (&'static Vec<String>, &str, Text)| {
        let done = Memo::new(move |_| {
            let progress = ledger::current().progress;
            kinds.iter().filter(|kind| progress.count(kind) > 0).count()
        });
        let words = move || fill(words.of(lang), &[&done.get().to_string(), &kinds.len().to_string()]);
        let mark = |index| view! { <span class=move || if index < done.get() { "pip done" } else { "pip" }></span> };
        view! {
            <a href=href(lang, &[&lesson.name, "/practice", level].concat())>
                <span>{words}</span>
                {(0..kinds.len()).map(mark).collect_view()}
            </a>
        }
    };
    view! { <div class="practised">{levels.into_iter().filter(|level| !level.0.is_empty()).map(link).collect_view()}</div> }
}

fn summary(lang: Lang) -> String {
    let progress = ledger::current().progress;
    let set: Vec<&str> = Course::get().lessons.iter().flat_map(Lesson::problems).collect();
    let distinct = set.iter().enumerate().filter(|(index, kind)| !set[..*index].contains(kind));
    let counts: Vec<usize> = distinct.map(|(_, kind)| progress.count(kind)).collect();
    let [solved, kinds, all] = [counts.iter().sum(), counts.iter().filter(|count| **count > 0).count(), counts.len()]
        .map(|n: usize| n.to_string());
    lang.say(
        "Problems solved: %1, covering %2 of the %3 kinds. This record stays in your browser.",
        "正解した問題は%1問（全%3種類中%2種類）です。記録はこのブラウザの中だけに保存されます。",
        &[&solved, &kinds, &all],
    )
}

#[component]
fn SaveButton(lang: Lang) -> impl IntoView {
    let save = || files::save_text("telegrapher-progress.txt", &untrack(ledger::current).progress.to_string());
    view! { <Tool name="save-progress" icon=Icon::SAVE label=lang.pick("Save to a file", "ファイルに保存") on_click=save /> }
}

#[component]
fn ProgressPanel(lang: Lang) -> impl IntoView {
    let outcome = RwSignal::new(None);
    let load = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = files::listed(input.files()).pop() {
            spawn_local(async move { _ = outcome.try_set(load(&file).await) });
        }
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    let reset = move || {
        outcome.set(None);
        let title = lang.pick("Reset your progress?", "学習の記録をリセットしますか");
        dialog::open(lang, "", title, Box::new(move || view! { <ResetQuestion lang /> }.into_any()));
    };
    view! {
        <p role="status"><strong>{lang.pick("Your progress. ", "学習の記録　")}</strong>{move || summary(lang)}</p>
        <div class="chooser">
            <SaveButton lang />
            <label class="tool">
                <IconView icon=Icon::UP />
                {lang.pick("Load a file", "ファイルを読み込む")}
                <input type="file" name="progress" class="unseen" on:change=load />
            </label>
            <Tool name="reset-progress" icon=Icon::RESET label=lang.pick("Reset…", "リセット…") on_click=reset />
        </div>
        <div role="status">{move || outcome.get().map(|outcome| view! { <LoadReport lang outcome /> })}</div>
        <StorageNotices lang />
    }
}

async fn load(file: &File) -> Outcome {
    let bytes = if file.size() <= FILE_LIMIT { files::read(file).await } else { None };
    let (text, mut outcome) = (String::from_utf8(bytes.unwrap_or_default()).unwrap_or_default(), None);
    ledger::change(&mut |ledger, store| outcome = Some(ledger.load(store, &text)));
    outcome
}

#[component]
fn LoadReport(lang: Lang, outcome: Result<(), Unreadable>) -> impl IntoView {
    let text = match outcome {
        Ok(()) => {
            lang.pick("The file’s progress has been added to yours.", "ファイルの記録を、いまの記録に加えました。")
        }
        Err(Unreadable::Damaged) => lang.pick(
            "That file is not saved progress, or it is damaged. Nothing has changed.",
            "学習の記録のファイルではないか、壊れています。いまの記録はそのままです。",
        ),
        Err(Unreadable::Newer) => lang.pick(
            "That file is from a newer version of the course. Nothing has changed.",
            "新しい版の講座で保存されたファイルです。いまの記録はそのままです。",
        ),
    };
    let (class, role) = if outcome.is_ok() { ("verdict", None) } else { ("refusal", Some("alert")) };
    view! { <p class=class role=role>{text}</p> }
}

#[component]
fn ResetQuestion(lang: Lang) -> impl IntoView {
    let text = lang.pick(
        "This forgets every problem that you have solved in this browser, and the answers that you have typed. A saved file can bring back what you have solved.",
        "このブラウザにある正解の記録と、入力した解答をすべて消します。正解の記録は、ファイルに保存しておけばあとで読み込めます。",
    );
    let reset = || {
        ledger::change(&mut Ledger::reset);
        answers::forget_all();
        // Closing the element gives the focus back, and removes this view only after the click is over.
        if let Some(close) = dom::find("dialog [data-action=close]") {
            close.click();
        }
    };
    view! {
        <p>{text}</p>
        <div class="chooser">
            <SaveButton lang />
            <Tool name="confirm-reset" icon=Icon::RESET label=lang.pick("Reset", "リセットする") on_click=reset />
        </div>
    }
}
