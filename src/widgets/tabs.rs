//! The buttons that choose which panel a narrow canvas shows.

use leptos::prelude::*;

use super::{Live, control_tree::ButtonLook, controls::PlainButton};

#[component]
pub(super) fn Tabs(live: Live) -> impl IntoView {
    let tab = move |(name, title, is_chosen): (&'static str, &'static str, bool)| {
        let (label, pressed) = (title.into(), Some(is_chosen));
        let look = ButtonLook { name: ["tab=", name].concat(), label, pressed, enabled: true, ..ButtonLook::default() };
        let on_click = move |_| live.choose_tab(name);
        view! { <PlainButton look on_click=UnsyncCallback::new(on_click) /> }.into_any()
    };
    let tabs = move || live.with(|running| running.outline.get().tabs).into_iter().map(tab).collect_view().into_any();
    view! { <div class="tabs" role="group" aria-label=live.lang.pick("Panels", "図の切り替え")>{tabs}</div> }
}
