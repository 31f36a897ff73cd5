//! A figure's canvas, with the readout under the pointer.

use leptos::{html::Div, prelude::*};
use notation::fill;
use plot::{Hover, Point, pt};
use web_sys::{Element, MouseEvent, PointerEvent};

use super::{Live, grips::grips, rich};

/// The painted figure with its grips. Its parent must be a CSS container, whose width chooses the height.
pub(crate) fn canvas(live: Live) -> AnyView {
    let holder = NodeRef::<Div>::new();
    Effect::new(move || {
        if let Some(holder) = holder.get() {
            live.attach(&holder);
        }
    });
    let hover = RwSignal::new(None::<(Hover, bool)>);
    let look = move |event: PointerEvent| {
        let Some(holder) = holder.get_untracked() else { return };
        let pointer = position(&holder, &event);
        let reading = live.with(|running| running.painter.stage.borrow().as_ref()?.hover(pointer));
        let idle = event.buttons() == 0 || event.type_() == "pointerdown";
        hover
            .set(reading.filter(|_| idle).map(|reading| (reading, pointer.x > f64::from(holder.client_width()) / 2.0)));
    };
    let description = move || {
        live.with(|running| {
            running.changed.track();
            running.description()
        })
    };
    // A reading describes one state, so it goes with the next.
    Effect::new(move || {
        live.with(|running| running.changed.track());
        hover.maybe_update(|hover| hover.take().is_some());
    });
    let [wide, narrow] = [live.figure.height.wide, live.figure.height.narrow].map(|height| height.to_string());
    view! {
        <div
            class="canvas"
            style=fill("--wide:%1px;--narrow:%2px", &[&wide, &narrow])
            node_ref=holder
            on:pointermove=look
            on:pointerdown=look
            on:mouseleave=move |_| hover.set(None)
        >
            <div role="img" aria-label=description>
                <canvas></canvas>
                <canvas></canvas>
            </div>
            {grips(live, holder)}
            {move || hover.get().map(|(hover, leftward)| tip(&hover, leftward))}
        </div>
    }
    .into_any()
}

fn tip(hover: &Hover, leftward: bool) -> AnyView {
    let style = fill(
        "left:%1px;top:%2px;color:var(--%3)",
        &[&hover.at.x.to_string(), &hover.at.y.to_string(), hover.ink.name()],
    );
    view! {
        <div class=if leftward { "tip leftward" } else { "tip" } style=style aria-hidden="true">
            <p>{rich(&hover.lines[0])}<br />{rich(&hover.lines[1])}</p>
        </div>
    }
    .into_any()
}

/// Where `event` happened, in the canvas's own pixels. On a slide those are larger than the page's.
pub(super) fn position(holder: &Element, event: &MouseEvent) -> Point {
    let bounds = holder.get_bounding_client_rect();
    let zoom = bounds.width() / f64::from(holder.client_width().max(1));
    pt(f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()) * zoom.recip()
}
