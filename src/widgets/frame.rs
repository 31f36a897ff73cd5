//! The frame round every figure.

use leptos::prelude::*;
use web_sys::DragEvent;

use super::{
    Live, Rich,
    canvas::Canvas,
    control_tree::{BELOW, SIDE},
    controls::Panel,
    extras,
    readouts::{Announcement, Outcome, Results},
    toolbar::Toolbar,
    transport::Transport,
};

/// Where a figure stands.
#[derive(Clone, Copy)]
pub(crate) enum Layout {
    /// In an article, or alone in another site's page.
    Inline,
    /// On its own page.
    Page,
    Slide(&'static OnSlide),
}

/// What a frame has only on a slide. It comes with the slides' code.
pub(crate) struct OnSlide {
    /// More buttons for the heading.
    pub(crate) tools: fn(Live) -> AnyView,
    /// Arranges the controls that would stand beside the canvas, and those under it.
    pub(crate) panels: fn(Live, [AnyView; 2]) -> AnyView,
}

/// The whole figure.
#[component]
pub(crate) fn Frame(live: Live, layout: Layout) -> impl IntoView {
    let (side, below) = (view! { <Panel live key=SIDE /> }.into_any(), view! { <Panel live key=BELOW /> }.into_any());
    let panels = match layout {
        Layout::Slide(slide) => (slide.panels)(live, [side, below]),
        _ => view! { <div class="side controls">{side}</div><div class="below controls">{below}</div> }.into_any(),
    };
    let drop = move |event: DragEvent| extras::get().map_or((), |extras| (extras.on_drag)(live, &event));
    view! {
        <figure
            class="frame"
            data-figure=live.figure.name
            on:dragover=drop
            on:drop=drop
            on:keydown=move |event| extras::get().map_or((), |extras| (extras.on_key)(live, &event))
        >
            <figcaption>
                <span class="title"><Rich text=live.figure.title.of(live.lang) /></span>
                <Toolbar live layout />
            </figcaption>
            <div class="body">
                <div class="picture">
                    <Canvas live />
                    {live.figure.clock.map(|clock| view! { <Transport live clock /> })}
                </div>
                <Results live />
                {panels}
            </div>
            <Outcome live />
            <Announcement live />
        </figure>
    }
}
