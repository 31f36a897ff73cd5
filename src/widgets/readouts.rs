//! What a figure says: its numbers, its equation, and its messages.

use figures::Readout;
use leptos::prelude::*;

use super::{Live, formula, live::Running, rich};

pub(super) fn readouts(_: Live, running: &Running) -> AnyView {
    let concealed = running.concealed.get();
    let readout = |readout: &Readout| {
        let (text, data, note) = if concealed {
            ("?", "", "")
        } else {
            (readout.text.as_str(), readout.data.as_str(), readout.note.as_str())
        };
        // An output is a live region by default, and would chatter while a slider moves.
        view! {
            <label>
                <span class="name">{rich(&readout.label)}</span>
                <output class=readout.ink.name() name=readout.name data-value=data.to_owned() aria-live="off">{text.to_owned()}</output>
                <small>{rich(note)}</small>
            </label>
        }
    };
    view! { <div class="readouts">{running.report.borrow().readouts.iter().map(readout).collect_view()}</div> }
        .into_any()
}

pub(super) fn equation(live: Live) -> AnyView {
    formula(Box::new(move || {
        live.with(|running| {
            running.changed.track();
            if running.concealed.get() { Vec::new() } else { running.report.borrow().equations.clone() }
        })
    }))
}

/// Why the last action had no effect, and how far a long one has come.
pub(super) fn refusal(live: Live, running: &Running) -> AnyView {
    let refusal =
        running.session.borrow().refusal().map(|text| view! { <p class="refusal" role="alert">{rich(text)}</p> });
    let label = live.lang.pick("Working", "処理中");
    let progress =
        running.progress.get().map(|done| view! { <progress value=done.to_string() aria-label=label></progress> });
    (refusal, progress).into_any()
}

pub(super) fn notices(_: Live, running: &Running) -> AnyView {
    let (notes, report) = (running.notes.borrow(), running.report.borrow());
    let cautions = report.notices.iter().filter(|_| !running.concealed.get());
    let notices = notes.iter().chain(cautions).map(|text| view! { <p class="notice" data-notice="">{rich(text)}</p> });
    view! { <div class="notices" role="status">{notices.collect_view()}</div> }.into_any()
}
