//! The pages that the site build wrote, brought to life; and what stands in when there is none.

use std::rc::Rc;

use figures::Figure;
use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen::JsCast;
use web_sys::{Document, HtmlElement};

use super::{Page, Route, Target, View, href, parts::Parts};
use crate::{
    browser::dom,
    widgets::{
        button::{Icon, Tool, link},
        rich,
    },
};

/// Whether `boot.js` has put up the article of this route. It then stays, since laying it out again is slow.
pub(super) fn is_early(route: &Route) -> bool {
    let name = match route.target {
        Target::Home => "index",
        Target::Lesson(lesson) => lesson,
        _ => return false,
    };
    dom::find(&["[data-early='", route.lang.code(), "/", name, "']"].concat()).is_some()
}

/// Puts the article of `source` in `main`, with a live figure in each slot.
pub(super) fn show(
    page: &Rc<Page>,
    main: &HtmlElement,
    source: &Document,
    figures: &[&'static Figure],
    parts: &Parts,
) -> Option<()> {
    let route = page.route();
    document().set_title(&source.title());
    let article = match dom::first(main, "article") {
        Some(early) => early,
        None => main.append_child(&part(source, "article")?.into()).ok()?.unchecked_into(),
    };
    article.remove_attribute("data-early").ok();
    for slot in dom::all(&article, ".slot") {
        if let Some(figure) = figures.iter().find(|figure| figure.name == dom::attribute(&slot, "data-slot")) {
            page.place_figure(&slot, figure, &dom::attribute(&slot, "data-values"));
        }
    }
    match &parts.projector {
        Some(projector) => (projector.deck)(page, main, (projector.slides)(&article))?,
        None => parts.add_practice(page, &article),
    }
    if let Some(lessons) = part(source, "nav.lessons").filter(|_| route.view == View::Read) {
        main.append_child(&lessons).ok()?;
    }
    Some(())
}

/// An element of a fetched page, with its links leading into the app and its still pictures gone.
pub(super) fn part(source: &Document, selector: &str) -> Option<HtmlElement> {
    let element: HtmlElement = source.query_selector(selector).ok()??.unchecked_into();
    for slot in dom::all(&element, ".slot") {
        slot.set_text_content(None);
    }
    for anchor in dom::all(&element, "a[data-route]") {
        dom::set(&anchor, "href", &dom::attribute(&anchor, "data-route"));
    }
    Some(element)
}

/// Names the window after a page.
pub(crate) fn set_title(title: &str) {
    document().set_title(&[title, " · Telegrapher"].concat());
}

fn message(title: &'static str, text: String, more: AnyView) -> AnyView {
    set_title(title);
    view! { <article class="message"><h1>{title}</h1><p>{text}</p>{more}</article> }.into_any()
}

pub(super) fn not_found(route: &Route, suggestions: AnyView) -> AnyView {
    let lang = route.lang;
    let text = lang.say(
        "The course has nothing at %1. The link may be mistyped or cut short. These pages do exist:",
        "%1 というページはありません。リンクが誤っているか、途中で切れているのかもしれません。次のページをご覧ください。",
        &[&route.to_string().chars().take(80).collect::<String>()],
    );
    let home =
        link("onward", href(lang, ""), vec![rich(lang.pick("Home page", "ホーム")), Icon::RIGHT.view()].into_any());
    message(lang.pick("No such page", "ページが見つかりません"), text, vec![home, suggestions].into_any())
}

pub(super) fn unreachable(lang: Lang) -> AnyView {
    let title = lang.pick("The page could not be loaded", "ページを読み込めませんでした");
    set_title(title);
    view! { <article class="message"><h1>{title}</h1>{missing(lang)}</article> }.into_any()
}

/// Says that something did not arrive, and offers a reload.
pub(super) fn missing(lang: Lang) -> AnyView {
    let text = lang.pick(
        "Part of this page did not arrive. Check the connection, then reload.",
        "ページの一部を取得できませんでした。接続を確認して、再読み込みしてください。",
    );
    let reload = Tool::new("reload", Icon::RESET, lang.pick("Reload", "再読み込み"))
        .labelled()
        .on_click(|| _ = window().location().reload());
    view! { <div class="missing"><p>{text}</p>{reload}</div> }.into_any()
}
