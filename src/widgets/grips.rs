//! The elements over a canvas that take the pointer and the keyboard.

use figures::{Gesture, Grip, Shape};
use leptos::{html::Div, prelude::*};
use notation::fill;
use plot::{Point, Rect, pt};
use web_sys::{KeyboardEvent, PointerEvent};

use super::{Live, canvas::position};
use crate::browser::dom;

/// A drag under way.
#[derive(Clone)]
struct Drag {
    grip: Grip,
    gesture: Gesture,
    /// From the pointer to the middle of the handle, so that the handle does not jump when it is taken.
    offset: Point,
    /// A finger on an area may be starting to scroll, so only its tap counts.
    tap_only: bool,
}

pub(super) fn grips(live: Live, holder: NodeRef<Div>) -> AnyView {
    let drag = StoredValue::new_local(None::<Drag>);
    let pointer = move |event: &PointerEvent| Some(position(&holder.get_untracked()?.into(), event));
    let press = move |event: PointerEvent| {
        let (Some((element, grip)), Some(at)) = (target(live, &event), pointer(&event)) else { return };
        let offset = match grip.shape {
            _ if event.button() != 0 => return,
            Shape::Button(_) => return,
            Shape::Handle(middle) => middle - at,
            Shape::Area(_) | Shape::Pad(_) => Point::default(),
        };
        element.set_pointer_capture(event.pointer_id()).ok();
        let tap_only = matches!(grip.shape, Shape::Area(_)) && event.pointer_type() == "touch";
        let gesture = Gesture { done: false, ..Gesture::jump(at + offset, at + offset) };
        if !tap_only && !matches!(grip.shape, Shape::Handle(_)) {
            live.act(&|state| (grip.act)(state, gesture), false);
        }
        drag.set_value(Some(Drag { grip, gesture, offset, tap_only }));
    };
    let follow = move |event: PointerEvent| {
        let (Some(mut now), Some(at)) = (drag.get_value(), pointer(&event)) else { return };
        let done = event.type_() == "pointerup";
        now.gesture = Gesture { previous: now.gesture.at, at: at + now.offset, done, ..now.gesture };
        // A click on a handle only gives it the focus.
        let idle = matches!(now.grip.shape, Shape::Handle(_))
            && now.gesture.previous == now.gesture.start
            && now.gesture.at == now.gesture.start;
        if !idle && (done || !now.tap_only) {
            live.act(&|state| (now.grip.act)(state, now.gesture), done);
        }
        drag.set_value((!done).then_some(now));
    };
    let click = move |event: web_sys::MouseEvent| {
        if let Some((_, Grip { shape: Shape::Button(area), act, .. })) = target(live, &event) {
            live.act(&|state| act(state, Gesture::jump(area.centre(), area.centre())), true);
        }
    };
    let elements = move || {
        live.with(|running| {
            apart(running.painter.grips.get()).into_iter().enumerate().map(|grip| element(live, grip)).collect_view()
        })
    };
    view! {
        <div
            class="grips"
            on:pointerdown=press
            on:pointermove=follow
            on:pointerup=follow
            on:pointercancel=move |_| drag.set_value(None)
            on:click=click
            on:keydown=move |event| nudge(live, &event)
        >
            {elements}
        </div>
    }
    .into_any()
}

/// Moves the target of a handle out from under those in front of it, so that each can be taken.
fn apart(mut grips: Vec<(Shape, String)>) -> Vec<(Shape, String)> {
    const CLEAR: f64 = 26.0;
    let mut taken: Vec<Point> = Vec::new();
    for (shape, _) in grips.iter_mut().rev() {
        let Shape::Handle(at) = shape else { continue };
        for other in &taken {
            let away = *at - *other;
            match away.x.abs().max(away.y.abs()) {
                0.0 => at.x -= CLEAR,
                gap if gap < CLEAR => *at = *other + away * (CLEAR / gap),
                _ => {}
            }
        }
        taken.push(*at);
    }
    grips
}

fn element(live: Live, (index, (shape, label)): (usize, (Shape, String))) -> AnyView {
    let (class, area) = match shape {
        Shape::Handle(at) => ("handle", Rect::around(at, 0.0, 0.0)),
        Shape::Button(area) => ("press", area),
        Shape::Area(area) => ("area", area),
        Shape::Pad(area) => ("pad", area),
    };
    let [left, top, width, height] =
        [area.left, area.top, area.width(), area.height()].map(|length| length.round().to_string());
    let style = fill("left:%1px;top:%2px;--width:%3px;--height:%4px", &[&left, &top, &width, &height]);
    let label = match shape {
        Shape::Handle(_) => {
            live.lang.say("%1: drag, or use the arrow keys", "%1：ドラッグまたは矢印キーで動かします", &[&label])
        }
        Shape::Button(_) => label,
        Shape::Area(_) | Shape::Pad(_) => {
            return view! { <div class=class style=style data-grip=index></div> }.into_any();
        }
    };
    view! { <button type="button" class=class style=style data-grip=index aria-label=label></button> }.into_any()
}

/// The element that `event` happened on, and its grip in the last drawing.
fn target(live: Live, event: &web_sys::Event) -> Option<(web_sys::HtmlElement, Grip)> {
    let element = dom::closest(event, "[data-grip]")?;
    let index: usize = dom::attribute(&element, "data-grip").parse().ok()?;
    Some((element, live.with(|running| running.painter.stage.borrow().as_ref()?.grips.get(index).cloned())?))
}

/// Moves a handle by an arrow key: a few pixels, or as many more as it takes to change a value.
fn nudge(live: Live, event: &KeyboardEvent) {
    let direction = match event.key().as_str() {
        _ if event.alt_key() || event.meta_key() => return,
        "ArrowLeft" => pt(-1.0, 0.0),
        "ArrowRight" => pt(1.0, 0.0),
        "ArrowUp" => pt(0.0, -1.0),
        "ArrowDown" => pt(0.0, 1.0),
        _ => return,
    };
    let Some((_, Grip { shape: Shape::Handle(at), act, .. })) = target(live, event) else { return };
    event.prevent_default();
    let before = live.query(false);
    for pixels in [3.0, 8.0, 20.0, 50.0].into_iter().skip(if event.shift_key() { 2 } else { 0 }) {
        live.act(&|state| act(state, Gesture::jump(at, at + direction * pixels)), true);
        if live.query(false) != before {
            break;
        }
    }
    // The next key starts from the new place, even if it comes before the next frame.
    live.remeasure();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_handle_under_another_gets_a_target_beside_it() {
        let handles = |places: [Point; 3]| places.map(|at| (Shape::Handle(at), String::new())).to_vec();
        let spread = apart(handles([pt(200.0, 0.0), pt(50.0, 52.0), pt(50.0, 50.0)]));
        assert_eq!(spread, handles([pt(200.0, 0.0), pt(50.0, 76.0), pt(50.0, 50.0)]));
    }
}
