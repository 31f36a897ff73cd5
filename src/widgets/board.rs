//! A figure to answer on: the frame without its caption, equation and address.

use leptos::prelude::*;

use super::{
    Live,
    canvas::Canvas,
    control_tree::SIDE,
    controls::Panel,
    readouts::{Announcement, Outcome, Readouts},
};

/// The canvas, readouts and controls of `live`. `on_change` is called at the start and after each change.
#[component]
pub(crate) fn Board(live: Live, is_locked: bool, #[prop(into)] on_change: UnsyncCallback<()>) -> impl IntoView {
    Effect::new(move || {
        live.with(|running| running.shown.track());
        untrack(|| on_change.try_run(()));
    });
    view! {
        <figure class="board" data-board=live.figure.name inert=is_locked>
            <div class="picture"><Canvas live /></div>
            <div class="controls"><Panel live key=SIDE /><Readouts live are_pinned=true /><Readouts live are_pinned=false /><Outcome live /></div>
            <Announcement live />
        </figure>
    }
}
