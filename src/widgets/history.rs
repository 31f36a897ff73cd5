//! Undo and redo.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{Icon, Live, Tool, Wording};
use crate::browser::dom;

#[component]
pub(super) fn History(live: Live) -> impl IntoView {
    move || {
        let (can_undo, can_redo) = live.read(|shown| (shown.can_undo, shown.can_redo));
        let (lang, wording) = (live.lang, Wording::Never);
        let travel = |steps| move || live.change(&|session| session.travel(steps));
        view! {
            <Tool name="undo" icon=Icon::UNDO label=lang.pick("Undo", "元に戻す") wording enabled=can_undo on_click=travel(-1) />
            <Tool name="redo" icon=Icon::REDO label=lang.pick("Redo", "やり直す") wording enabled=can_redo on_click=travel(1) />
        }
        .into_any()
    }
}

/// Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y, except in text, which has its own.
pub(super) fn shortcut(live: Live, event: &KeyboardEvent) {
    let steps = match event.key().to_ascii_lowercase().as_str() {
        _ if !live.figure.undo || !(event.ctrl_key() || event.meta_key()) => return,
        _ if dom::closest(event, "input[type=text], textarea").is_some() => return,
        "z" if !event.shift_key() => -1,
        "z" | "y" => 1,
        _ => return,
    };
    event.prevent_default();
    live.change(&|session| session.travel(steps));
}
