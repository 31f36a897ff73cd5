//! An equation or a definition, shown at a link that leads to it. It is a copy of its entry among the formulas or in
//! the glossary.

use std::{
    any::Any,
    cell::{Cell, RefCell},
};

use leptos::prelude::*;
use notation::{Lang, fill};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, PointerEvent};

use crate::{
    browser::{self, boot, dom, timing},
    widgets::OnwardLink,
};

/// How long a pointer rests on a link before the preview opens, and may be away before it closes.
const PATIENCE_MS: i32 = 250;
const ID: &str = "preview";
/// From the link, and from the window's edges.
const GAP: f64 = 8.0;

thread_local! {
    /// The link whose preview is open, and the view.
    static OPEN: RefCell<Option<(HtmlElement, Box<dyn Any>)>> = const { RefCell::new(None) };
    static IS_LISTENING: Cell<bool> = const { Cell::new(false) };
}

fn open_link() -> Option<HtmlElement> {
    OPEN.with_borrow(|open| open.as_ref().map(|open| open.0.clone()))
}

fn is(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

/// Shows the preview of `link`, if the pointer or the focus stays on it. One that `is_tapped` shows it at once, or is
/// followed if there is none to be had.
pub(crate) fn preview(lang: Lang, link: HtmlElement, is_tapped: bool) {
    spawn_local(async move {
        let (entry, ()) = (entry(lang, &link).await, timing::sleep(if is_tapped { 0 } else { PATIENCE_MS }).await);
        let is_wanted = is_tapped || is(&link, ":hover, :focus-visible");
        match entry {
            Some(entry) if is_wanted && link.is_connected() && open_link().as_ref() != Some(&link) => {
                _ = show(lang, link, &entry);
            }
            None if is_tapped => _ = window().location().set_hash(&dom::attribute(&link, "href")),
            _ => {}
        }
    });
}

async fn entry(lang: Lang, link: &HtmlElement) -> Option<HtmlElement> {
    let place = dom::attribute(link, "data-preview");
    let (page, id) = place.split_once('#')?;
    let entry =
        dom::first(&boot::text(&[lang.code(), "/", page].concat()).await?.article(), &fill("[id='%1']", &[id]))?;
    entry.remove_attribute("id").ok()?;
    dom::all(&entry, "[data-preview]").iter().try_for_each(|inner| inner.remove_attribute("data-preview").ok())?;
    Some(entry)
}

fn show(lang: Lang, link: HtmlElement, entry: &HtmlElement) -> Option<()> {
    close();
    listen();
    let (href, label) = (dom::attribute(&link, "href"), lang.pick("Read it in the lesson", "本文で読む"));
    let view = mount_to(
        document().body()?,
        move || view! { <aside id=ID class="preview-card"><OnwardLink href label /></aside> },
    );
    let card = dom::find("#preview")?;
    card.prepend_with_node_1(entry).ok()?;
    dom::set(&link, "aria-describedby", ID);

    let (at, own, (width, height)) =
        (link.get_bounding_client_rect(), card.get_bounding_client_rect(), browser::window_size());
    let left = (at.left() - 4.0 * GAP).min(width - own.width() - GAP).max(GAP);
    let fits_below = at.bottom() + own.height() + GAP <= height || at.top() < height / 2.0;
    let top = if fits_below { at.bottom() + GAP / 2.0 } else { at.top() - own.height() - GAP / 2.0 };
    let [left, top] = [left, top + window().scroll_y().ok()?].map(|pixels| pixels.round().to_string());
    dom::set(&card, "style", &fill("left:%1px;top:%2px", &[&left, &top]));
    OPEN.set(Some((link, Box::new(view))));
    Some(())
}

fn close() {
    if let Some((link, _view)) = OPEN.take() {
        link.remove_attribute("aria-describedby").ok();
    }
}

/// Closes a preview on Escape, when the page changes, and when the pointer or the focus goes elsewhere.
fn listen() {
    if IS_LISTENING.replace(true) {
        return;
    }
    let elsewhere: fn(&Event) = |event| {
        if dom::closest(event, "#preview").is_none() && dom::closest(event, "a") != open_link() {
            close();
        }
    };
    dom::listen(&document(), "pointerdown", elsewhere);
    dom::listen(&document(), "focusin", elsewhere);
    dom::listen(&document(), "keydown", |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            close();
        }
    });
    dom::listen(&document(), "click", |event| _ = dom::closest(event, "#preview a").map(|_| close()));
    dom::listen(&window(), "hashchange", |_| close());
    dom::listen(&document(), "pointerout", |event| {
        if let (Some(link), "mouse") = (open_link(), event.unchecked_ref::<PointerEvent>().pointer_type().as_str()) {
            spawn_local(async move {
                timing::sleep(PATIENCE_MS).await;
                let is_in_use = is(&link, ":hover, :focus-visible") || dom::find("#preview:hover").is_some();
                if !is_in_use && open_link() == Some(link) {
                    close();
                }
            });
        }
    });
}
