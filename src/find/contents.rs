//! The menu of the whole course, with the reader's place marked.

use leptos::prelude::*;
use notation::{Lang, markup};

use crate::{
    address::{Course, Lesson, Route, Target, href, topic},
    browser::dom,
    widgets::{Rich, dialog},
};

/// What the menu needs from the app.
pub(crate) struct Whereabouts {
    pub(crate) route: Route,
    /// The id of the section that the reader is in.
    pub(crate) section: Option<String>,
    /// The name and the title of each figure that is useful by itself.
    pub(crate) tools: Vec<(&'static str, &'static str)>,
}

pub(crate) fn contents(here: Whereabouts) {
    let lang = here.route.lang;
    dialog::open(
        lang,
        "contents",
        lang.pick("Contents", "目次"),
        Box::new(move || view! { <Contents here /> }.into_any()),
    );
    dom::find("dialog [aria-current=location]").or_else(|| dom::find("dialog [aria-current]")).map(|link| link.focus());
}

#[component]
fn Contents(here: Whereabouts) -> impl IntoView {
    let (course, Route { lang, target, .. }) = (Course::get(), here.route);
    let item = |lesson: &'static Lesson| {
        let (current, inside) = match &target {
            Target::Lesson(own) if *own == lesson => {
                (Some("page"), Some(sections(lang, lesson, here.section.as_deref())))
            }
            Target::Practice(own) if *own == lesson => (Some("true"), None),
            Target::Figure(before, _) if *before == lesson.name => (Some("true"), None),
            _ => (None, None),
        };
        view! { <Item href=href(lang, &lesson.name) text=markup::literal(&lesson.heading(lang)) current inside /> }
    };
    let tool = |(name, title): (&str, &str)| {
        let current = matches!(&target, Target::Figure(_, own) if own == name).then_some("page");
        let href = href(lang, &[topic(name).unwrap_or_default(), "/", name].concat());
        view! { <Item href text=title.into() current inside=None /> }
    };
    let (home, is_home) = (lang.pick("Home page", "ホーム").into(), target == Target::Home);
    view! {
        <nav aria-label=lang.pick("The course", "講座全体") on:click=dialog::close_on_link>
            <ul>
                <Item href=href(lang, "") text=home current=is_home.then_some("page") inside=None />
                {course.lessons.iter().map(item).collect_view()}
            </ul>
            <h3>{lang.pick("Tools", "ツール")}</h3>
            <ul>{course.references.iter().map(item).collect_view()}{here.tools.into_iter().map(tool).collect_view()}</ul>
        </nav>
    }
}

/// The sections of the page on show, with the one called `current` marked.
fn sections(lang: Lang, lesson: &Lesson, current: Option<&str>) -> AnyView {
    let headings = dom::find("#page").map(|page| dom::all(&page, "article > section > h2[id]")).unwrap_or_default();
    let item = |heading: &web_sys::HtmlElement| {
        let badge = dom::first(heading, ".badge").and_then(|badge| badge.text_content()).unwrap_or_default();
        let text = markup::literal(heading.text_content().unwrap_or_default().trim_end_matches(&badge));
        let (href, current) =
            (href(lang, &[&lesson.name, "?at=", &heading.id()].concat()), current == Some(&heading.id()));
        view! { <Item href text current=current.then_some("location") inside=None /> }
    };
    (!headings.is_empty()).then(|| view! { <ul>{headings.iter().map(item).collect_view()}</ul> }).into_any()
}

/// A link with `text` in markup, and the list `inside` it.
#[component]
fn Item(href: String, text: String, current: Option<&'static str>, inside: Option<AnyView>) -> impl IntoView {
    view! { <li><a href=href aria-current=current><Rich text /></a>{inside}</li> }.into_any()
}
