//! Icons.

use leptos::prelude::*;

/// The outline of an icon, on a grid of 20.
#[derive(Clone, Copy)]
pub(crate) struct Icon(&'static str);

impl Icon {
    pub(crate) const BLANK: Self = Self("M3 4h14v11H3zM3 15 17 4");
    pub(crate) const BOARD: Self = Self("M2.5 4h15v11h-15zM6 18l1-3m7 3-1-3");
    pub(crate) const CHART: Self =
        Self("M17.5 10a7.5 7.5 0 0 0-15 0 7.5 7.5 0 0 0 15 0 3.75 3.75 0 0 0-7.5 0 3.75 3.75 0 0 0 7.5 0h-15");
    pub(crate) const CHECK: Self = Self("m4 10.5 4 4 8-9");
    pub(crate) const CLOSE: Self = Self("m5 5 10 10M15 5 5 15");
    pub(crate) const DOWN: Self = Self("M10 4v12m-5-5 5 5 5-5");
    pub(crate) const DROP: Self = Self("M10 3q5 6 5 9a5 5 0 0 1-10 0q0-3 5-9z");
    pub(crate) const EMBED: Self = Self("m7 5.5-4.5 4.5L7 14.5m6-9 4.5 4.5-4.5 4.5");
    pub(crate) const ERASER: Self = Self("M17 17H7l-4-4 9-9 5 5-8 8M7 9l5 5");
    pub(crate) const EXPAND: Self = Self("M3 8V3h5m4 0h5v5m0 4v5h-5m-4 0H3v-5");
    pub(crate) const EYE: Self = Self("M2 10q8-10 16 0-8 10-16 0zm8-2a2 2 0 1 0 0 4 2 2 0 0 0 0-4");
    pub(crate) const GHOST: Self = Self("M2 12q4-13 8-3t8-4M2 17l1.5-2M6 13h2m3 2 2 1m3-1 2-2");
    pub(crate) const GRID: Self = Self("M3 3h5.5v5.5H3zm8.5 0H17v5.5h-5.5zM3 11.5h5.5V17H3zm8.5 0H17V17h-5.5z");
    pub(crate) const HELP: Self = Self("M6.5 7a3.5 3.5 0 1 1 5 3.2Q10 11 10 13m0 3.4v.2");
    pub(crate) const LEFT: Self = Self("M16 10H4m5-5-5 5 5 5");
    pub(crate) const LINK: Self = Self("m8 12 4-4M9 6l2-2a3.5 3.5 0 0 1 5 5l-2 2m-3 3-2 2a3.5 3.5 0 0 1-5-5l2-2");
    pub(crate) const LIST: Self = Self("M3 5h14M3 10h14M3 15h14");
    pub(crate) const MORE: Self = Self("M4 9.5v1M10 9.5v1M16 9.5v1M4.5 10h-1m7 0h-1m7 0h-1");
    pub(crate) const PAUSE: Self = Self("M6 4v12h1.5V4zm6.5 0v12H14V4z");
    pub(crate) const PEN: Self = Self("m3 17 1-4L14 3l3 3L7 16zM12 5l3 3");
    pub(crate) const PLAY: Self = Self("M6 4v12l10-6z");
    pub(crate) const PLUS: Self = Self("M10 4v12M4 10h12");
    pub(crate) const PRESENT: Self = Self("M2 3.5h16m-14.5 0V13h13V3.5M10 13v2m-3 2.5 3-2.5 3 2.5");
    pub(crate) const PRINT: Self = Self("M6 7V3h8v4M6 14H3V7h14v7h-3M6 11h8v6H6z");
    pub(crate) const QR: Self = Self("M3 3h5v5H3zm9 0h5v5h-5zM3 12h5v5H3zm9 0h2v2m3-2v5h-5");
    pub(crate) const REDO: Self = Self("m13 4 4 4-4 4m4-4H8a4 4 0 0 0 0 8h3");
    pub(crate) const RESET: Self = Self("M3.5 3.5v4h4M4 7.5a6.5 6.5 0 1 1-.3 4");
    pub(crate) const RIGHT: Self = Self("M4 10h12m-5-5 5 5-5 5");
    pub(crate) const SAVE: Self = Self("M10 3v10M6 9l4 4 4-4M4 17h12");
    pub(crate) const SEARCH: Self = Self("M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m4 9.5L17 17");
    pub(crate) const SLIDERS: Self = Self("M3 6h14M3 14h14M7 3v6m6 2v6");
    pub(crate) const SPOT: Self = Self("M10 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4m0-6v3m0 10v3m-8-8h3m10 0h3");
    pub(crate) const STEP: Self = Self("M5 5v10l7-5zm10 0v10");
    pub(crate) const THEME: Self = Self("M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14v14m2-13v12m2-11v10");
    pub(crate) const UNDO: Self = Self("M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9");
    pub(crate) const UP: Self = Self("M10 16V4M5 9l5-5 5 5");

    /// The icon that stands in for a label of one sign.
    pub(crate) fn for_sign(label: &str) -> Option<Self> {
        let icons = [Self::UP, Self::DOWN, Self::LEFT, Self::RIGHT, Self::PLUS, Self::CLOSE];
        figures::Button::SIGNS.into_iter().zip(icons).find(|sign| sign.0 == label).map(|sign| sign.1)
    }
}

#[component]
pub(crate) fn IconView(icon: Icon) -> impl IntoView {
    view! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=icon.0 /></svg> }.into_any()
}
