//! The pages that the site build wrote, brought to life.

use std::rc::{Rc, Weak};

use figures::Figure;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlElement};

use super::{
    content::Content,
    message::Missing,
    parts::{self, Practice},
    place::Place,
    registry::{self, Entry},
};
use crate::{
    address::Target,
    browser::{dom, timing},
    widgets::{Layout, Page},
};

/// The sections that `public/text.js` has kept from being laid out unless they are near the screen.
const FAR: &str = "[data-far]";

fn lay_out(section: &HtmlElement) {
    section.remove_attribute("data-far").ok();
}

/// The figures that `article` has a slot for, in order.
pub(super) fn placed(article: &Element) -> Vec<&'static Entry> {
    dom::all(article, ".slot").iter().filter_map(|slot| registry::find(&dom::attribute(slot, "data-slot"))).collect()
}

/// Puts the article in `main`, with the figures that have arrived. The others, and the exercises, follow.
pub(super) fn show(page: &Rc<Page>, main: &HtmlElement, content: &Content) -> Option<()> {
    let text = content.text.as_ref()?;
    text.show();
    let article = text.article();
    if let Some(present) = content.presenter {
        return present(page, main, &content.figures);
    }
    let slots = dom::all(&article, ".slot");
    let (now, later) = slots.split_at_checked(content.figures.len())?;
    for (slot, figure) in now.iter().zip(&content.figures) {
        page.place_figure(slot, figure, Layout::Inline);
    }
    if let Some(practice) = &content.practice {
        dom::all(&article, FAR).iter().for_each(lay_out);
        add_practice(page, &article, Some(practice));
    } else {
        dom::set(&article, "data-growing", "");
        spawn_local(complete(Rc::downgrade(page), article, later.to_vec()));
    }
    Some(())
}

/// Lays out the rest, fills `slots` and adds the exercises, once the first figure is painted and no longer needs the line.
async fn complete(page: Weak<Page>, article: HtmlElement, slots: Vec<HtmlElement>) {
    let change = |change: &dyn Fn(&Rc<Page>)| {
        if let Some(page) = page.upgrade() {
            Place::keep_through(&|| change(&page));
        }
    };
    timing::painted().await;
    let entries = placed(&article);
    let entries = entries.iter().skip(entries.len().saturating_sub(slots.len())).copied();
    entries.clone().for_each(Entry::prefetch);
    // One at a time, so that the first figure goes on answering. With true heights, a place in the text can be found.
    for section in dom::all(&article, FAR) {
        change(&|_| lay_out(&section));
        timing::painted().await;
    }
    for (slot, entry) in slots.iter().zip(entries) {
        let figure = entry.figure().await;
        change(&|page| add_figure(page, slot, figure));
        timing::sleep(0).await;
    }
    let target = page.upgrade().map(|page| page.route().target);
    if let Some(target) = target.filter(|own| !matches!(own, Target::Lesson(lesson) if lesson.kinds.is_empty())) {
        let practice = parts::practice(&target).await;
        change(&|page| add_practice(page, &article, practice.as_ref()));
    }
    article.remove_attribute("data-growing").ok();
}

fn add_figure(page: &Page, slot: &HtmlElement, figure: Option<&'static Figure>) {
    if let Some(figure) = figure {
        return page.place_figure(slot, figure, Layout::Inline);
    }
    dom::set(slot, "data-lost", "");
    page.mount(slot, &|| view! { <Missing lang=page.route().lang /> }.into_any());
}

/// Adds its exercises to a lesson, or the reader's progress to the home page.
fn add_practice(page: &Rc<Page>, article: &HtmlElement, practice: Option<&Practice>) {
    let route = page.route();
    match (practice, route.target) {
        (Some(practice), Target::Lesson(lesson)) => _ = (practice.section)(page, article, lesson),
        (Some(practice), _) => (practice.progress)(page, article),
        (None, Target::Lesson(_)) => page.mount(article, &|| view! { <Missing lang=route.lang /> }.into_any()),
        (None, _) => {}
    }
}
