//! The dialog that searches the course.

use std::{cell::RefCell, rc::Rc};

use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlElement, KeyboardEvent};

use super::index::{self, Entry};
use crate::{
    address::Course,
    browser::{boot, dom},
    widgets::dialog,
};

thread_local! {
    /// The index, and the language that its entries are shown in.
    static LOADED: RefCell<Option<(Lang, Rc<[Entry]>)>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Loading,
    Loaded,
    Lost,
}

pub(crate) fn search(lang: Lang) {
    dialog::open(lang, "search", lang.pick("Search", "検索"), Box::new(move || view! { <Search lang /> }.into_any()));
    dom::find("dialog input").map(|input| input.focus());
}

fn loaded(lang: Lang) -> Option<Rc<[Entry]>> {
    LOADED.with_borrow(|loaded| loaded.as_ref().filter(|own| own.0 == lang).map(|own| Rc::clone(&own.1)))
}

/// Fetches the index of each language, unless that is done.
async fn load(lang: Lang) -> Option<()> {
    if loaded(lang).is_some() {
        return Some(());
    }
    let texts = |item: &HtmlElement| {
        let paragraphs = dom::all(item, "p");
        [0, 1, 2, 3].map(|index| paragraphs.get(index).and_then(|text| text.text_content()).unwrap_or_default())
    };
    let items =
        async |lang: Lang| Some(dom::all(&boot::text(&[lang.code(), "/search-index"].concat()).await?.article(), "li"));
    let entry = |item: &HtmlElement| {
        Entry::new(dom::attribute(item, "data-kind"), dom::attribute(item, "data-to"), texts(item))
    };
    let mut entries: Vec<Entry> = items(lang).await?.iter().map(entry).collect();
    for &other in Course::get().languages.iter().filter(|&&other| other != lang) {
        entries.iter_mut().zip(items(other).await?).for_each(|(entry, item)| entry.add_language(&texts(&item)));
    }
    LOADED.set(Some((lang, entries.into())));
    Some(())
}

#[component]
fn Search(lang: Lang) -> impl IntoView {
    let (query, progress) = (RwSignal::new(String::new()), RwSignal::new(Progress::Loading));
    spawn_local(async move {
        let outcome = if load(lang).await.is_some() { Progress::Loaded } else { Progress::Lost };
        progress.try_set(outcome);
    });
    let results = move || {
        let (query, progress, entries) = (query.get(), progress.get(), loaded(lang).unwrap_or_default());
        let found = index::find(&entries, &query);
        let status = match (progress, found.len()) {
            (Progress::Lost, _) => lang
                .pick(
                    "The index did not arrive. Check the connection, then open the search again.",
                    "索引を取得できませんでした。接続を確認して、検索を開き直してください。",
                )
                .into(),
            _ if query.trim().is_empty() => lang
                .pick(
                    "Sections, terms, equations and figures, in English or Japanese.",
                    "節、用語、式、図を、日本語でも英語でも探せます。",
                )
                .into(),
            (Progress::Loading, _) => lang.pick("Loading the index…", "索引を読み込んでいます…").into(),
            (_, 0) => lang
                .pick(
                    "Nothing found. Try fewer or other words.",
                    "見つかりません。語を減らすか、別の語で試してください。",
                )
                .into(),
            (_, count) => lang.say("Best matches: %1", "候補：%1件", &[&count.to_string()]),
        };
        let items = found.into_iter().map(|entry| result(lang, entry, &query)).collect_view();
        view! { <p role="status">{status}</p><ol>{items}</ol> }
    };
    let label = lang.pick("Search the course", "講座内を検索");
    view! {
        <div role="search" on:keydown=|event| _ = step(&event) on:click=dialog::close_on_link>
            <input
                type="search"
                aria-label=label
                placeholder=label
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                on:input=move |event| query.set(event_target_value(&event))
            />
            {results}
        </div>
    }
}

fn result(lang: Lang, entry: &Entry, query: &str) -> impl IntoView + use<> {
    let kind = match entry.kind.as_str() {
        "term" => lang.pick("Term", "用語"),
        "equation" => lang.pick("Equation", "式"),
        "figure" => lang.pick("Figure", "図"),
        _ => lang.pick("Section", "節"),
    };
    let [before, word, after] = entry.quote(query);
    view! {
        <li>
            <a href=entry.to.clone()>
                <strong>{entry.title.clone()}</strong>
                <small><span class="kind">{kind}</span>{entry.place.clone()}</small>
                <span>{before}<mark>{word}</mark>{after}</span>
            </a>
        </li>
    }
}

/// The arrow keys go through the field and the results, Enter in the field opens the first, and Escape closes at once.
fn step(event: &KeyboardEvent) -> Option<()> {
    let (stops, own) = (dom::all(&*dom::closest(event, "dialog")?, "input, a"), dom::closest(event, "input, a")?);
    let at = stops.iter().position(|stop| *stop == own).filter(|_| !event.is_composing())?;
    match event.key().as_str() {
        "ArrowDown" => stops.get(at + 1)?.focus().ok()?,
        "ArrowUp" => stops.get(at.checked_sub(1)?)?.focus().ok()?,
        "Enter" if at == 0 => stops.get(1)?.click(),
        "Escape" => dialog::dismiss(),
        _ => return None,
    }
    event.prevent_default();
    Some(())
}
