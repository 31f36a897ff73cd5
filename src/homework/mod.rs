//! Homework: the student's page, and the lecturer's pages for setting, printing and marking it.

mod blank_chart;
mod choose;
mod gradebook;
mod mark;
mod package;
mod record;
mod sheets;
mod solve;

use std::rc::Rc;

use coursework::Set;
pub(crate) use gradebook::connect;
use leptos::prelude::*;
use notation::Lang;
use web_sys::HtmlElement;

use crate::{
    address::{Desk, Route, Target, View},
    practice,
    widgets::{Icon, Page, Tool},
};

/// Shows the student's page.
pub(crate) fn for_student(page: &Rc<Page>, main: &HtmlElement, _: Desk) {
    // A set may have problems of any lesson.
    practice::use_finder(exercises::find);
    page.mount(main, &|| solve::page(page));
}

/// Shows one of the lecturer's.
pub(crate) fn for_lecturer(page: &Rc<Page>, main: &HtmlElement, desk: Desk) {
    page.mount(main, &|| match desk {
        Desk::Choose | Desk::Solve => choose::page(page),
        Desk::Sheets => sheets::page(page),
        Desk::Mark => mark::page(page),
        Desk::BlankChart => blank_chart::page(page),
    });
}

/// The address of `set` at a `desk`.
fn route(lang: Lang, desk: Desk, set: &Set) -> Route {
    Route { lang, target: Target::Homework(desk), view: View::Read, query: set.query() }
}

/// What a set is called, as plain text.
fn title(set: &Set, lang: Lang) -> String {
    match (set.title.as_str(), set.is_homework) {
        ("", true) => lang.pick("Homework", "課題").into(),
        ("", false) => lang.pick("Practice", "演習").into(),
        (title, _) => title.into(),
    }
}

/// A number and a noun, such as "1 point" or "3 points". `forms` are for one, for others, and in Japanese.
fn counted(count: usize, forms: [&'static str; 3], lang: Lang) -> String {
    lang.say(forms[usize::from(count != 1)], forms[2], &[&count.to_string()])
}

/// How many problems and points `set` has.
fn size(set: &Set, lang: Lang) -> String {
    let items = set.items();
    let points = counted(items.iter().map(|item| item.parts()).sum(), ["%1 point", "%1 points", "%1点満点"], lang);
    counted(items.len(), ["%1 problem, ", "%1 problems, ", "%1問、"], lang) + &points
}

#[component]
fn Notice(#[prop(into)] text: String) -> impl IntoView {
    view! { <p class="notice" data-notice="">{text}</p> }.into_any()
}

#[component]
fn Refusal(#[prop(into)] text: String) -> impl IntoView {
    view! { <p class="refusal" role="alert">{text}</p> }.into_any()
}

/// Says so if `set` names problems that this course lacks, or none.
#[component]
fn Gaps(set: Set, lang: Lang) -> impl IntoView {
    let unknown: Vec<&str> =
        set.problems.iter().map(String::as_str).filter(|name| coursework::Item::find(name).is_none()).collect();
    let text = match unknown[..] {
        [] if !set.problems.is_empty() => return None,
        [] => lang
            .pick(
                "This link names no problems. It may have been cut short.",
                "このリンクには問題の指定がありません。途中で切れているかもしれません。",
            )
            .into(),
        _ => lang.say(
            "The link names problems that this course does not have: %1. It may have been cut short.",
            "この講座にない問題がリンクで指定されています（%1）。リンクが途中で切れているかもしれません。",
            &[&unknown.join(", ")],
        ),
    };
    Some(view! { <Refusal text /> })
}

#[component]
fn PrintButton(lang: Lang) -> impl IntoView {
    view! { <Tool name="print" icon=Icon::PRINT label=lang.pick("Print", "印刷") on_click=|| _ = window().print() /> }
}

/// A button that stands out.
#[component]
fn Primary(name: &'static str, label: &'static str, #[prop(into)] on_click: UnsyncCallback<()>) -> impl IntoView {
    view! { <button type="button" class="action primary" data-action=name on:click=move |_| _ = on_click.try_run(())>{label}</button> }
        .into_any()
}

/// A line of text with its label. `on_change` hears it as it is typed, or with `at_end` when the field is left.
#[component]
fn Entry(
    name: &'static str,
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    longest: usize,
    #[prop(optional)] at_end: bool,
    #[prop(into)] on_change: UnsyncCallback<(String,)>,
) -> impl IntoView {
    let tell =
        move |is_end| move |event| _ = (is_end == at_end).then(|| on_change.try_run((event_target_value(&event),)));
    view! {
        <label class="typed">
            <span>{label}</span>
            <input type="text" name=name maxlength=longest.to_string() autocomplete="off" spellcheck="false"
                prop:value=value on:input=tell(false) on:change=tell(true) />
        </label>
    }
    .into_any()
}

/// A picture in vector form, as the address of an `<img>`.
fn picture_url(svg: &str) -> String {
    ["data:image/svg+xml,", &svg.replace('%', "%25").replace('#', "%23").replace('\n', "%0A")].concat()
}
