//! Filling the window with the page of a route.

use std::rc::Rc;

use figures::Figure;
use leptos::prelude::*;
use notation::{Lang, markup};
use web_sys::HtmlElement;

use super::{
    HOST, article,
    bar::Bar,
    content::Content,
    message::{NotFound, Unreachable},
    registry,
};
use crate::{
    address::{Course, Lesson, Route, Target, View, href},
    browser::dom,
    widgets::{BackLink, Layout, Page, Presenter, Rich},
};

/// Replaces whatever is in the window. Returns the page, and whether all that it needs arrived.
pub(super) fn show(route: &Route, content: Option<&Content>) -> (Rc<Page>, bool) {
    for (name, value) in [("lang", route.lang.code()), ("data-view", route.view.name()), ("data-shown", "")] {
        dom::set_root(name, value);
    }
    let page = Page::new(&HOST, route.clone());
    let (Some(main), Some(header)) = (dom::find("#page"), dom::find("#bar")) else { return (page, false) };
    header.set_text_content(None);
    if !content.is_some_and(Content::is_on_show) {
        main.set_text_content(None);
    }
    if route.view == View::Read {
        page.mount(&header, &|| view! { <Bar lang=route.lang target=route.target.clone() /> }.into_any());
    }
    let is_whole = content.and_then(|content| fill(&page, &main, route, content)).is_some();
    if !is_whole {
        main.set_text_content(None);
        page.mount(&main, &|| view! { <Unreachable page=Rc::clone(&page) /> }.into_any());
    }
    (page, is_whole)
}

/// `None` if something that the page needs did not arrive.
fn fill(page: &Rc<Page>, main: &HtmlElement, route: &Route, content: &Content) -> Option<()> {
    let (lang, presenter) = (route.lang, content.presenter);
    let not_found = || page.mount(main, &|| view! { <NotFound page=Rc::clone(page) /> }.into_any());
    match route.target {
        Target::Home | Target::Lesson(_) => article::show(page, main, content)?,
        Target::Practice(lesson) => (content.practice.as_ref()?.page)(page, main, lesson, presenter)?,
        Target::Homework(desk) => (content.homework.as_ref()?.page)(page, main, desk),
        Target::Figure(before, _) => show_figure(page, main, before, content.figures.first()?, presenter)?,
        Target::NoFigure(lesson, _) => {
            not_found();
            page.mount(&dom::first(main, "article")?, &|| view! { <Siblings lang lesson own="" /> }.into_any());
        }
        Target::Unknown(_) => {
            not_found();
            let course = dom::first(&content.text.as_ref()?.article(), ".course")?;
            main.first_element_child()?.append_child(&course).ok()?;
        }
    }
    Some(())
}

/// A figure on its own page. `before` is what stands before its name in the address.
fn show_figure(
    page: &Rc<Page>,
    main: &HtmlElement,
    before: &str,
    figure: &'static Figure,
    presenter: Option<Presenter>,
) -> Option<()> {
    let (Route { lang, view, .. }, own) = (page.route(), figure.name);
    let title = markup::plain(figure.title.of(lang));
    page.set_title(&title);
    if let Some(present) = presenter {
        let slide = dom::append(main, "section", "slide")?;
        dom::append(&slide, "h2", "")?.set_text_content(Some(&title));
        let slot = dom::append(&slide, "div", "slot")?;
        for (element, name, value) in
            [(&slide, "data-layout", "figure"), (&slot, "data-slot", own), (&slot, "data-key", own)]
        {
            dom::set(element, name, value);
        }
        return present(page, main, &[figure]);
    }
    let placing = Course::get().lessons.iter().filter(|lesson| lesson.places(own));
    let lesson = placing.min_by_key(|lesson| lesson.name != before).filter(|_| view == View::Read);
    page.mount(main, &|| {
        let siblings = lesson.map(|lesson| view! { <Siblings lang lesson own /> }.into_any());
        view! { <div class="alone"><h1 class="unseen">{title.clone()}</h1><div class="slot" data-key=own></div>{siblings}</div> }
            .into_any()
    });
    let slot = dom::first(main, ".slot")?;
    page.place_figure(&slot, figure, if view == View::Read { Layout::Page } else { Layout::Inline });
    Some(())
}

/// The way back to the lesson, and to its figures other than `own`.
#[component]
fn Siblings(lang: Lang, lesson: &'static Lesson, own: &'static str) -> impl IntoView {
    let names = lesson.figures.iter().enumerate();
    let others = names.filter(|&(index, name)| name != own && !lesson.figures[..index].contains(name));
    let link = |entry: &registry::Entry| {
        let href = href(lang, &[&lesson.name, "/", entry.name].concat());
        view! { <a class="other" href=href><Rich text=entry.title.of(lang) /></a> }
    };
    view! {
        <nav class="siblings" aria-label=lang.pick("This lesson", "この章")>
            <BackLink lang lesson />
            {others.filter_map(|(_, name)| registry::find(name)).map(link).collect_view()}
        </nav>
    }
}
