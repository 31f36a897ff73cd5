//! The frame round every figure.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::{Live, canvas, controls, file_input::dropped, readouts, rich, toolbar::toolbar, transport::transport};
use crate::{browser::dom, present};

/// Where a figure stands.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    /// In an article, or alone in another site's page.
    Inline,
    /// On its own page.
    Page,
    /// On a slide.
    Slide,
}

/// The whole figure. With `only`, it has just the controls named there.
pub(crate) fn frame(live: Live, layout: Layout, only: Option<Vec<String>>) -> AnyView {
    let panels = move || {
        let running = live.running()?;
        running.changed.track();
        let all = running.session.borrow().controls(&running.report.borrow(), only.as_deref());
        let (side, below) = (controls(live, all.side), controls(live, all.below));
        // A slide has no room under the canvas, so both panels share the side, in pages.
        Some(if layout == Layout::Slide {
            view! { <div class="side"><div class="controls paged">{side}{below}</div></div> }.into_any()
        } else {
            view! {
                <div class="side controls">{side}</div>
                <div class="below controls">{below}</div>
            }
            .into_any()
        })
    };
    view! {
        <figure
            class="frame"
            data-figure=live.figure.name
            on:dragover=move |event| dropped(live, &event)
            on:drop=move |event| dropped(live, &event)
            on:keydown=move |event| shortcut(live, &event)
        >
            <figcaption>
                <span class="title">{rich(live.figure.title.of(live.lang))}</span>
                {toolbar(live, layout)}
            </figcaption>
            <div class="body">
                <div class="picture">{canvas(live)} {transport(live)}</div>
                <div class="results">{live.follow(readouts::readouts)} {readouts::equation(live)} {live.follow(readouts::notices)}</div>
                {panels}
                {(layout == Layout::Slide).then(|| present::pager(live.lang))}
            </div>
            {live.follow(readouts::refusal)}
            <p class="unseen" aria-live="polite">{move || live.with(|running| running.announcement.get())}</p>
        </figure>
    }
    .into_any()
}

/// Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y, except in text, which has its own.
fn shortcut(live: Live, event: &KeyboardEvent) {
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
