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
const MOST_SHARE: f64 = 0.55;
/// Between the figure and whatever is next to it.
const GAP: f64 = 8.0;
/// How much of a frame that does not scroll a reader is taken to see.
const FRAME_VIEW: f64 = 700.0;

struct Docked {
    slot: HtmlElement,
    sentence: Element,
    /// Of the window, at the time.
    width: f64,
}

thread_local!(static DOCKED: RefCell<Option<Docked>> = const { RefCell::new(None) });

fn edges(element: &Element) -> (f64, f64) {
    let bounds = element.get_bounding_client_rect();
    (bounds.top(), bounds.bottom())
}

/// The top and the bottom of what the reader sees round `sentence`, and whether the window is a frame that does not scroll.
fn view(sentence: &Element) -> (f64, f64, bool) {
    let (height, top) = (browser::window_size().1, edges(sentence).0);
    if browser::host().is_some()
        && dom::find("body").is_some_and(|body| edges(&body).1 - edges(&body).0 <= height + 1.0)
    {
        return ((top - FRAME_VIEW / 2.0).max(0.0), (top + FRAME_VIEW).min(height), true);
    }
    (dom::find("#bar").map_or(0.0, |bar| edges(&bar).1.max(0.0)), height, false)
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
    // By then the figure has its new height.
    timing::next_frame(Box::new(move |_| {
        // One that is docked stays so: it is not yet laid out for its slot, so nothing tells whether it would show there.
        let was_docked = close().as_ref() == Some(&slot);
        browser::scroll_by(edges(&link).0 - before);
        dock(&slot, &link, was_docked);
    }));
}

/// Docks the figure `in_any_case`, or else if its picture is not on the screen.
fn dock(slot: &HtmlElement, link: &Element, in_any_case: bool) -> Option<()> {
    let sentence = link.closest("li, p, td").ok()??;
    let ((top, bottom, is_frame), picture) = (view(&sentence), edges(&*dom::first(slot, ".pinned")?));
    if !in_any_case && picture.0 >= top - 1.0 && picture.1 <= bottom {
        return None;
    }
    let ((width, height), own) = (browser::window_size(), edges(&sentence));
    let (above, below) = (own.0 - top, bottom - own.1);
    let (side, room) = match () {
        () if width >= SIDE_BY_SIDE && width > height && !is_frame => ("beside", bottom - top),
        () if above > below => ("above", above),
        () => ("below", below),
    };
    let most = if side == "beside" { room } else { room.min(MOST_SHARE * (bottom - top)).max(LEAST_HEIGHT) };
    // In a frame it lies against the sentence, since the frame's edges may be far off.
    let edge = match side {
        "above" if is_frame => (own.0 - most).max(0.0),
        "below" if is_frame => (height - own.1 - most).max(0.0),
        "below" => 0.0,
        _ => top,
    };
    let [kept, edge, most_text] = [edges(slot).1 - edges(slot).0, edge, most - GAP].map(|pixels| pixels.to_string());
    let style = fill("height:%1px;--edge-gap:%2px;--dock-height:%3px", &[&kept, &edge, &most_text]);
    holding(link, &|| {
        // A section that is not laid out yet would hold a fixed figure inside itself.
        slot.closest("[data-far]").ok().flatten().map(|section| section.remove_attribute("data-far"));
        dom::set(slot, "style", &style);
        dom::set(slot, "data-docked", side);
        dom::set_root("data-dock", side);
    });
    // Only where there is too little room on either side does the sentence give way.
    browser::scroll_by((most - room).max(0.0) * if side == "below" { 1.0 } else { -1.0 });
    DOCKED.set(Some(Docked { slot: slot.clone(), sentence, width }));
    Some(())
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
        let ((top, bottom, is_frame), sentence, slot) =
            (view(&docked.sentence), edges(&docked.sentence), edges(&docked.slot));
        let has_slot = !is_frame && slot.0 >= top && slot.1.min(slot.0 + 2.0 * LEAST_HEIGHT) <= bottom;
        // A keyboard hides the sentence while one of the figure's fields is in use.
        let has_left = (sentence.1 < top || sentence.0 > bottom) && dom::first(&docked.slot, "input:focus").is_none();
        has_slot || has_left || docked.width != browser::window_size().0
    };
    if DOCKED.with_borrow(|docked| docked.as_ref().is_some_and(is_over)) {
        close();
    }
}
