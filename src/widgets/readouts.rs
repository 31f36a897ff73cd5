//! What a figure says: its numbers, its equation, and its messages.

use figures::Readout;
use leptos::prelude::*;

use super::{Formulas, Live, Rich, control_tree::ButtonLook, controls::ActionButton, inputs::Name};

/// The equation, the cautions, and on a narrow canvas the readouts that are not pinned with it.
#[component]
pub(super) fn Results(live: Live) -> impl IntoView {
    let equation = move || view! { <Formulas pieces=live.with(|running| running.equation.get()) /> }.into_any();
    let notice = |text: String| view! { <p class="notice" data-notice=""><Rich text /></p> }.into_any();
    let notices = move || live.read(|shown| shown.notices.clone()).into_iter().map(notice).collect_view().into_any();
    view! {
        <div class="results">
            <Readouts live are_pinned=false />
            {equation}
            <div class="notices" role="status">{notices}</div>
        </div>
    }
}

/// Those that `are_pinned` with the picture, or the others. A narrow canvas has room for only the main ones.
#[component]
pub(super) fn Readouts(live: Live, are_pinned: bool) -> impl IntoView {
    let output = |readout| view! { <Output readout /> }.into_any();
    move || {
        let is_narrow = live.with(|running| running.painter.is_narrow.get());
        let is_here = |readout: &&Readout| (readout.is_main || !is_narrow) == are_pinned;
        let readouts: Vec<_> = live.read(|shown| shown.readouts.iter().filter(is_here).cloned().collect());
        if readouts.is_empty() && !are_pinned {
            return ().into_any();
        }
        let (count, main) = (Readout::count(&readouts), Readout::main_count(&readouts));
        view! { <div class="readouts" data-count=count data-main=main>{readouts.into_iter().map(output).collect_view()}</div> }
            .into_any()
    }
}

#[component]
fn Output(readout: Readout) -> impl IntoView {
    let [first, second] = readout.halves().map(String::from);
    view! {
        <label>
            <Name label=readout.label />
            // An output is a live region by default, and would chatter while a slider moves.
            <output class=readout.ink.name() aria-live="off" name=readout.name data-value=readout.data>
                {first}
                <span>{second}</span>
            </output>
            <small><Rich text=readout.note /></small>
        </label>
    }
}

/// Why the last action had no effect, what it may have meant, and how far a long one has come.
#[component]
pub(super) fn Outcome(live: Live) -> impl IntoView {
    move || {
        let (refusal, progress) = live.read(|shown| (shown.refusal.clone(), shown.progress));
        let label = live.lang.pick("Working", "処理中");
        let suggestion = live.read(|shown| shown.suggestion.clone()).map(|button| {
            let look = ButtonLook {
                name: button.name,
                label: button.label,
                enabled: true,
                primary: true,
                ..ButtonLook::default()
            };
            let action =
                UnsyncCallback::new(move |()| untrack(|| live.read(|shown| Some(shown.suggestion.clone()?.action))));
            view! { <ActionButton live look action /> }.into_any()
        });
        view! {
            <div class="outcome">
                {refusal.map(|text| view! { <p class="refusal" role="alert"><Rich text /></p> })}
                <div aria-live="polite">{suggestion}</div>
            </div>
            {progress.map(|done| view! { <progress value=done.to_string() aria-label=label></progress> })}
        }
        .into_any()
    }
}

/// The description, for a screen reader to say once changes have paused.
#[component]
pub(super) fn Announcement(live: Live) -> impl IntoView {
    view! { <p class="unseen" aria-live="polite">{move || live.with(|running| running.announcement.get()).into_any()}</p> }
}
