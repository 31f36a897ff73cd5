//! A figure's canvas, with the readout under the pointer.

use leptos::{html::Div, prelude::*};
use notation::fill;
use plot::{Point, pt};
use web_sys::{MouseEvent, PointerEvent};

use super::{Live, Rich, grips::Grips, live::Running};

/// The painted figure with its grips. Its parent must be a CSS container, whose width chooses the height.
#[component]
pub(super) fn Canvas(live: Live) -> impl IntoView {
    let holder = NodeRef::<Div>::new();
    Effect::new(move |_| holder.get().map(|holder| untrack(|| live.attach(&holder))));
    // Another tab may need another scale.
    Effect::new(move |earlier: Option<()>| {
        live.with(|running| running.outline.track());
        if earlier.is_some() {
            untrack(|| live.remeasure());
        }
    });
    let look = move |event: PointerEvent| live.with(|running| running.painter.show_reading(reading(running, &event)));
    let style = move || {
        let ([wide, narrow], excess) =
            live.with(|running| (running.outline.read().heights, running.painter.excess_scale.get()));
        let [wide_text, narrow, scale] = [wide, narrow, 1.0 + excess].map(|number| number.to_string());
        // Panels of a fixed height have no use for a larger window.
        let growth = if wide < live.figure.height.wide { ";--growth:0px" } else { "" };
        fill("--wide:%1px;--narrow:%2px;--fit:%3%4", &[&wide_text, &narrow, &scale, growth])
    };
    let picture = move || {
        let description = live.read(|shown| shown.description.clone());
        view! { <div role="img" aria-label=description><canvas></canvas><canvas></canvas></div> }.into_any()
    };
    let tip = move || match live.with(|running| running.painter.reading.get()) {
        Some((hover, leftward)) => view! { <Tip hover leftward /> }.into_any(),
        None => ().into_any(),
    };
    view! {
        <div
            class="canvas"
            style=style
            node_ref=holder
            on:pointermove=look
            on:pointerdown=look
            on:mouseleave=move |_| live.with(|running| running.painter.show_reading(None))
        >
            {picture}
            <Grips live />
            <div class="tips">{tip}</div>
        </div>
    }
}

/// The reading under a pointer that is not dragging, and whether the pointer is in the right half.
fn reading(running: &Running, event: &MouseEvent) -> Option<(plot::Hover, bool)> {
    if event.buttons() != 0 && event.type_() != "pointerdown" {
        return None;
    }
    let (pointer, stage) = (position(running, event)?, running.painter.stage.borrow());
    Some((stage.as_ref()?.hover(pointer)?, pointer.x > stage.as_ref()?.area().centre().x))
}

#[component]
fn Tip(hover: plot::Hover, leftward: bool) -> impl IntoView {
    let style = fill(
        "left:%1px;top:%2px;color:var(--%3)",
        &[&hover.at.x.to_string(), &hover.at.y.to_string(), hover.ink.name()],
    );
    let [first, second] = hover.lines;
    view! {
        <div class=if leftward { "tip leftward" } else { "tip" } style=style aria-hidden="true">
            <p><Rich text=first /><br /><Rich text=second /></p>
        </div>
    }
}

/// Where `event` happened, in the canvas's own pixels. On a slide, or scaled to fit, those are not the page's.
pub(super) fn position(running: &Running, event: &MouseEvent) -> Option<Point> {
    let holder = running.painter.holder.borrow().as_ref()?.first_element_child()?;
    let bounds = holder.get_bounding_client_rect();
    let zoom = bounds.width() / f64::from(holder.client_width().max(1));
    Some(pt(f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()) * zoom.recip())
}
