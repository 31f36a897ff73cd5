//! What opens the contents menu, the search and the previews. Their code is fetched then.

use std::cell::Cell;

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent, PointerEvent};

use super::{navigation::current, parts, place::Place, registry};
use crate::{
    address::{Course, View},
    browser::dom,
    find::Whereabouts,
    widgets::dock,
};

thread_local!(static IS_TOUCHING: Cell<bool> = const { Cell::new(false) });

pub(super) fn listen() {
    dom::listen(&document(), "keydown", |event| _ = key(event));
    dom::listen(&document(), "pointerdown", |event| IS_TOUCHING.set(is_touch(event)));
    dom::listen(&document(), "pointerover", |event| _ = (!is_touch(event)).then(|| point_at(event)));
    dom::listen(&document(), "focusin", point_at);
}

fn is_touch(event: &Event) -> bool {
    event.unchecked_ref::<PointerEvent>().pointer_type() == "touch"
}

fn key(event: &Event) -> Option<()> {
    let press = event.dyn_ref::<KeyboardEvent>()?;
    IS_TOUCHING.set(false);
    let is_typing = dom::closest(event, "input:not([type=range], [type=checkbox]), textarea, select, dialog").is_some();
    match press.key().as_str() {
        _ if is_typing || press.meta_key() || press.ctrl_key() != press.alt_key() => {}
        "Escape" => _ = dock::close(),
        "/" if current().view == View::Read => {
            event.prevent_default();
            search();
        }
        _ => {}
    }
    Some(())
}

/// The link with a preview that `event` is on. A slide has no room for one.
fn previewed(event: &Event) -> Option<HtmlElement> {
    dom::closest(event, "a[data-preview]:not(.deck *)")
}

fn point_at(event: &Event) {
    if let Some(link) = previewed(event) {
        parts::if_finding(Box::new(|finding| (finding.preview)(current().lang, link, false)));
    }
}

/// Takes a finger's click on a link with a preview, which then shows that instead of being followed.
pub(super) fn take_tap(event: &Event) -> bool {
    let link = previewed(event).filter(|_| IS_TOUCHING.get());
    link.map(|link| parts::with_finding(Box::new(|finding| (finding.preview)(current().lang, link, true)))).is_some()
}

pub(super) fn search() {
    parts::with_finding(Box::new(|finding| (finding.search)(current().lang)));
}

pub(super) fn contents() {
    parts::with_finding(Box::new(|finding| {
        let route = current();
        let tools = Course::get().tools.iter().filter_map(|name| registry::find(name));
        let tools = tools.map(|entry| (entry.name, entry.title.of(route.lang))).collect();
        (finding.contents)(Whereabouts { route, section: Place::section(), tools });
    }));
}
