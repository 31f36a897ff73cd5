//! A figure to answer on: the frame without its caption, equation and address.

use leptos::prelude::*;

use super::{Live, canvas, controls, live::Running, readouts};

/// The canvas, readouts and controls of `live`. `changed` is called at the start and after each change.
pub(crate) fn board(live: Live, changed: Box<dyn Fn()>) -> AnyView {
    Effect::new(move || {
        live.with(|running| running.changed.track());
        untrack(&changed);
    });
    view! {
        <figure class="board" data-board=live.figure.name>
            <div class="picture">{canvas(live)}</div>
            <div class="controls">{live.follow(panel)} {live.follow(readouts::readouts)} {live.follow(readouts::refusal)}</div>
            <p class="unseen" aria-live="polite">{move || live.with(|running| running.announcement.get())}</p>
        </figure>
    }
    .into_any()
}

fn panel(live: Live, running: &Running) -> AnyView {
    controls(live, running.session.borrow().controls(&running.report.borrow(), None).side)
}
