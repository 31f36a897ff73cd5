//! Bringing a figure to the sentence that speaks of it: beside the text in a wide window, else above or below the
//! sentence. The figure's own elements are shown there, and its slot keeps its place. `style/try-dock.css` has the layout.

use std::cell::RefCell;

use notation::fill;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlElement};

use crate::browser::{self, dom, timing};

/// The least width at which text and figure both fit, in pixels.
const SIDE_BY_SIDE: f64 = 704.0;
/// The least height of a docked figure, and the most as a share of the window.
const LEAST_HEIGHT: f64 = 250.0;
const MOST_SHARE: f64 = 0.6;
/// Between the figure and whatever is next to it.
const GAP: f64 = 8.0;

/// A top and a bottom, in pixels from the top of the window.
type Span = (f64, f64);

struct Docked {
    slot: HtmlElement,
    sentence: Element,
    /// What the reader saw of the window at the time, and its width.
    view: Span,
    width: f64,
}

thread_local!(static DOCKED: RefCell<Option<Docked>> = const { RefCell::new(None) });

fn edges(element: &Element) -> Span {
    let bounds = element.get_bounding_client_rect();
    (bounds.top(), bounds.bottom())
}

/// The window under the bar.
fn window_view() -> Span {
    (dom::find("#bar").map_or(0.0, |bar| edges(&bar).1.max(0.0)), browser::window_size().1)
}

/// Makes `change`, and scrolls so that `text` stays at its height.
fn holding(text: &Element, change: &dyn Fn()) {
    let before = edges(text).0;
    change();
    browser::scroll_by(edges(text).0 - before);
}

/// Makes `change` to the figure in `slot`, and has its picture on the screen together with the sentence that holds `link`.
pub(crate) fn bring(slot: HtmlElement, link: HtmlElement, change: &dyn Fn()) {
    let before = edges(&link).0;
    change();
    spawn_local(async move {
        // A frame may be far taller than the window round it.
        let in_sight = if browser::host().is_some() { dom::in_sight().await } else { None };
        // By then the figure has its new height.
        timing::next_frame(Box::new(move |_| {
            // One that is docked stays so: it is not laid out for its slot, so nothing tells whether it would show there.
            let was_docked = close().as_ref() == Some(&slot);
            browser::scroll_by(edges(&link).0 - before);
            let (window, picture) = (window_view(), dom::first(&slot, ".pinned").map(|picture| edges(&picture)));
            let view = in_sight.map_or(window, |(top, bottom)| (top.max(window.0), bottom.min(window.1)));
            if was_docked || picture.is_some_and(|(top, bottom)| top < view.0 - 1.0 || bottom > view.1) {
                dock(slot, &link, view);
            }
        }));
    });
}

fn dock(slot: HtmlElement, link: &Element, view @ (top, bottom): Span) -> Option<()> {
    let (sentence, width) = (link.closest("li, p, td").ok()??, browser::window_size().0);
    let (above, below) = (edges(&sentence).0 - top, bottom - edges(&sentence).1);
    let (side, room) = match () {
        () if width >= SIDE_BY_SIDE && width > bottom - top => ("beside", bottom - top),
        () if above > below => ("above", above),
        () => ("below", below),
    };
    let height = if side == "beside" { room } else { room.min(MOST_SHARE * (bottom - top)).max(LEAST_HEIGHT) };
    // A section that is not laid out yet would hold a fixed figure inside itself.
    slot.closest("[data-far]").ok().flatten().map(|section| section.remove_attribute("data-far"));
    holding(link, &|| place(&slot, side, view, height));
    // Only where there is too little room on either side does the sentence give way.
    browser::scroll_by((height - room).max(0.0) * if side == "below" { 1.0 } else { -1.0 });
    DOCKED.set(Some(Docked { slot, sentence, view, width }));
    Some(())
}

/// Shows the figure of `slot` at one `side` of `view`, at most `height` high.
fn place(slot: &HtmlElement, side: &str, view: Span, height: f64) {
    let edge = match side {
        // A frame grows at its foot as figures arrive, so it is measured from its top.
        "below" if browser::host().is_some() => fill("calc(100% - %1px)", &[&view.1.to_string()]),
        "below" => "0px".to_owned(),
        _ => fill("%1px", &[&view.0.to_string()]),
    };
    let [kept, height] = [edges(slot).1 - edges(slot).0, height - GAP].map(|pixels| pixels.to_string());
    dom::set(slot, "style", &fill("height:%1px;--edge-gap:%2;--dock-height:%3px", &[&kept, &edge, &height]));
    dom::set(slot, "data-docked", side);
    dom::set_root("data-dock", side);
}

/// Has the docked figure cover the text, so that there is room for its controls.
pub(super) fn enlarge() {
    DOCKED.with_borrow(|docked| {
        if let Some(Docked { slot, view, .. }) = docked {
            place(slot, "over", *view, view.1 - view.0);
            dom::first(slot, "[data-action=undock]").map(|button| button.focus());
        }
    });
}

/// Returns the docked figure, if there is one, to its slot.
pub(crate) fn close() -> Option<HtmlElement> {
    let Docked { slot, sentence, .. } = DOCKED.take()?;
    holding(&sentence, &|| {
        slot.remove_attribute("data-docked").ok();
        dom::set_root("data-dock", "");
    });
    let returned = slot.clone();
    // The slot keeps its height until the figure has laid itself out for it again.
    spawn_local(async move {
        timing::painted().await;
        let (release, (top, bottom)) = (|| _ = slot.remove_attribute("style"), edges(&sentence));
        match () {
            () if slot.has_attribute("data-docked") => {}
            () if bottom > 0.0 && top < browser::window_size().1 => holding(&sentence, &release),
            () => release(),
        }
    });
    Some(returned)
}

/// The same, and goes there.
pub(super) fn go_to_slot() {
    if let Some(slot) = close() {
        slot.scroll_into_view();
    }
}

/// Closes it once the sentence has left the screen, the slot has come onto it, or the window has another width.
pub(crate) fn follow_window() {
    let is_over = |docked: &Docked| {
        let ((top, bottom), sentence, slot) = (window_view(), edges(&docked.sentence), edges(&docked.slot));
        // Of a frame, the reader may see only a part.
        let has_slot = browser::host().is_none() && slot.0 >= top && slot.1.min(slot.0 + 2.0 * LEAST_HEIGHT) <= bottom;
        // A keyboard hides the sentence while one of the figure's fields is in use.
        let has_left = (sentence.1 < top || sentence.0 > bottom) && dom::first(&docked.slot, "input:focus").is_none();
        has_slot || has_left || docked.width != browser::window_size().0
    };
    if DOCKED.with_borrow(|docked| docked.as_ref().is_some_and(is_over)) {
        close();
    }
}
