//! The buttons with which a lecturer hides a result while the room predicts it.

use leptos::prelude::*;

use super::{Icon, Live, Tool};

#[component]
pub(crate) fn Prediction(live: Live) -> impl IntoView {
    let lang = live.lang;
    move || {
        let (is_concealed, has_ghost) = live.read(|shown| (shown.is_concealed, shown.has_ghost));
        let label = if is_concealed {
            lang.pick("Reveal", "結果を見せる")
        } else {
            lang.pick("Predict first", "まず予想")
        };
        view! {
            <Tool name="predict" icon=Icon::EYE label on_click=move || live.toggle_concealed() />
            <Tool
                name="ghost"
                icon=Icon::GHOST
                label=lang.pick("Ghost", "残像")
                pressed=has_ghost
                on_click=move || live.toggle_ghost()
            />
        }
        .into_any()
    }
}
