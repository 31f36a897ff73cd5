//! Elements that Leptos does not make: the article of a lesson, and the page round it.

use leptos::prelude::{Owner, document, on_cleanup};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, HtmlElement};

/// The first element of the page that matches `selector`.
pub(crate) fn find(selector: &str) -> Option<HtmlElement> {
    first(&document().document_element()?, selector)
}

/// The first element in `parent` that matches `selector`.
pub(crate) fn first(parent: &Element, selector: &str) -> Option<HtmlElement> {
    parent.query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

/// Every element in `parent` that matches `selector`.
pub(crate) fn all(parent: &Element, selector: &str) -> Vec<HtmlElement> {
    let Ok(list) = parent.query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.item(index)).map(JsCast::unchecked_into).collect()
}

/// The element that `event` happened on, or its nearest ancestor, that matches `selector`.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<HtmlElement> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?.map(JsCast::unchecked_into)
}

/// A new element at the end of `parent`.
pub(crate) fn append(parent: &Element, tag: &str, class: &str) -> Option<HtmlElement> {
    let element = document().create_element(tag).ok()?;
    element.set_class_name(class);
    parent.append_child(&element).ok().map(JsCast::unchecked_into)
}

/// An attribute's value, or nothing.
pub(crate) fn attribute(element: &Element, name: &str) -> String {
    element.get_attribute(name).unwrap_or_default()
}

/// Sets an attribute.
pub(crate) fn set(element: &Element, name: &str, value: &str) {
    element.set_attribute(name, value).ok();
}

/// Sets an attribute of `<html>`, unless it has that value: setting it would restyle the whole page.
pub(crate) fn set_root(name: &str, value: &str) {
    if let Some(root) = document().document_element().filter(|root| root.get_attribute(name).as_deref() != Some(value))
    {
        set(&root, name, value);
    }
}

/// Listens for as long as the app runs.
pub(crate) fn listen(target: &EventTarget, event: &str, handle: fn(&Event)) {
    let closure = Closure::<dyn Fn(Event)>::new(move |event| handle(&event));
    target.add_event_listener_with_callback(event, closure.into_js_value().unchecked_ref()).ok();
}

/// Calls `resized` at once and whenever `element` changes size, until the present owner is cleaned up.
pub(crate) fn watch_size(element: &Element, resized: Box<dyn Fn()>) {
    let callback = Closure::wrap(resized);
    let Ok(observer) = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()) else { return };
    observer.observe(element);
    at_cleanup(Box::new(move || {
        observer.disconnect();
        drop(callback);
    }));
}

/// Tells `changed` whether `element` is on screen, until the present owner is cleaned up.
pub(crate) fn watch_visibility(element: &Element, changed: Box<dyn Fn(bool)>) {
    let callback = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
        changed(entries.at(-1).unchecked_into::<web_sys::IntersectionObserverEntry>().is_intersecting());
    });
    let Ok(observer) = web_sys::IntersectionObserver::new(callback.as_ref().unchecked_ref()) else { return };
    observer.observe(element);
    at_cleanup(Box::new(move || {
        observer.disconnect();
        drop(callback);
    }));
}

/// The top and the bottom of the part of this frame that the page round it shows, in the frame's own pixels.
pub(crate) async fn in_sight() -> Option<(f64, f64)> {
    let (root, mut observer) = (document().document_element()?, None);
    let seen = js_sys::Promise::new(&mut |resolve, _| observer = web_sys::IntersectionObserver::new(&resolve).ok());
    observer.as_ref()?.observe(&root);
    let entries: js_sys::Array = wasm_bindgen_futures::JsFuture::from(seen).await.ok()?.unchecked_into();
    observer?.disconnect();
    let part = entries.at(-1).unchecked_into::<web_sys::IntersectionObserverEntry>().intersection_rect();
    (part.height() > 0.0).then(|| (part.top(), part.bottom()))
}

/// Runs `clean` when the present owner is cleaned up. With no owner, what it holds is kept for good.
pub(crate) fn at_cleanup(clean: Box<dyn FnOnce()>) {
    if Owner::current().is_some() {
        let clean = send_wrapper::SendWrapper::new(clean);
        on_cleanup(move || clean.take()());
    } else {
        Box::leak(clean);
    }
}
