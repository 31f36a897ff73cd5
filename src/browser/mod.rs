//! The browser's interfaces, wrapped so that nothing here throws or panics.

pub(crate) mod boot;
pub(crate) mod canvas;
pub(crate) mod dom;
pub(crate) mod files;
pub(crate) mod theme;
pub(crate) mod timing;

use leptos::prelude::window;

pub(crate) fn without_hash(url: &str) -> String {
    url.split('#').next().unwrap_or_default().into()
}

/// The local storage, unless it is blocked.
pub(crate) fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

/// Whether a media query such as `(prefers-reduced-motion)` holds.
pub(crate) fn media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// The page round this one, if this one is in a frame.
pub(crate) fn host() -> Option<web_sys::Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

/// The window's width and height, without its scroll bars.
pub(crate) fn window_size() -> (f64, f64) {
    let root = leptos::prelude::document().document_element();
    root.map(|root| (root.client_width().into(), root.client_height().into())).unwrap_or_default()
}

/// Scrolls the window down by `distance` pixels.
pub(crate) fn scroll_by(distance: f64) {
    // Even a scroll by nothing would stop the reader's own.
    if distance.abs() >= 0.5 {
        window().scroll_by_with_x_and_y(0.0, distance);
    }
}
