//! Keeping the address and the page in step.
//!
//! Back and Forward move between pages. Changes within one rewrite its address, a moment after they stop.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::{document, window};
use notation::{Lang, address::Query};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MouseEvent};

use super::{content::Content, embedded, finding, parts, place::Place, show::show};
use crate::{
    address::{Course, Desk, Route, Target, View},
    browser::{
        self,
        boot::{self, hash},
        dom, theme,
        timing::{self, Debounce},
    },
    widgets::{Live, Page, dialog, dock},
};

/// Safari refuses more than about three address writes a second.
const WRITE_DELAY_MS: i32 = 350;

/// The page on show.
struct Visit {
    page: Rc<Page>,
    /// The address that it stands under, so that its state is never written into another page's.
    hash: String,
    /// Whether all that it needs arrived.
    is_whole: bool,
}

thread_local! {
    static VISIT: RefCell<Option<Visit>> = const { RefCell::new(None) };
    /// Counts navigations, so that a slow page does not replace a later one.
    static TURN: Cell<u32> = const { Cell::new(0) };
    static CHANGED_AT: Cell<f64> = const { Cell::new(0.0) };
    static WRITER: Debounce = Debounce::default();
}

/// Shows the page of the address, and follows the address from then on.
pub(crate) fn start() {
    let window = window();
    window.history().and_then(|history| history.set_scroll_restoration(web_sys::ScrollRestoration::Manual)).ok();
    dom::listen(&window, "hashchange", |_| spawn_local(follow_address()));
    dom::listen(&window, "pagehide", |_| leave());
    dom::listen(&window, "scrollend", |_| write_later());
    dom::listen(&document(), "click", |event| _ = follow_link(event));
    dom::listen(&window, "resize", |_| each_figure(Live::remeasure));
    dom::listen(&window, "beforeprint", |_| {
        dock::close();
        each_figure(Live::paint_for_print);
    });
    dom::listen(&window, "afterprint", |_| each_figure(Live::remeasure));
    if let Ok(Some(scheme)) = window.match_media("(prefers-color-scheme: dark)") {
        dom::listen(&scheme, "change", |_| each_figure(Live::remeasure));
    }
    for event in ["scroll", "resize"] {
        dom::listen(&window, event, |_| dock::follow_window());
    }
    embedded::follow_height();
    finding::listen();
    spawn_local(async {
        if let Some(address) = boot::package()
            && let Some(homework) = parts::homework(Desk::Solve).await
        {
            (homework.connect)(&parse(&address));
        }
        follow_address().await;
    });
}

fn page() -> Option<Rc<Page>> {
    page_if(&|_| true)
}

fn page_if(holds: &dyn Fn(&Visit) -> bool) -> Option<Rc<Page>> {
    VISIT.with_borrow(|visit| visit.as_ref().filter(|visit| holds(visit)).map(|visit| Rc::clone(&visit.page)))
}

/// Notes that the page on show stands under the present address.
fn claim_address() {
    VISIT.with_borrow_mut(|visit| visit.iter_mut().for_each(|visit| visit.hash = hash()));
}

fn each_figure(act: fn(Live)) {
    Live::attached().into_iter().for_each(act);
}

fn parse(hash: &str) -> Route {
    let japanese = window().navigator().language().is_some_and(|tag| tag.starts_with("ja"));
    Route::parse(hash, if japanese { Lang::Ja } else { Lang::En }, Course::get())
}

/// The route of the page as it stands, with the state of its figures.
pub(super) fn current() -> Route {
    page().map_or_else(|| parse(&hash()), |page| page.current())
}

/// Says that the page's state differs from its address.
pub(super) fn state_changed() {
    // A change by itself is written at once, in case a reload follows and storage is blocked.
    if timing::now() - CHANGED_AT.replace(timing::now()) > f64::from(2 * WRITE_DELAY_MS) {
        spawn_local(async { write_address() });
    }
    write_later();
}

fn write_later() {
    WRITER.with(|writer| writer.call(WRITE_DELAY_MS, Box::new(write_address)));
}

/// As the page is left. A reload has taken its address by now.
fn leave() {
    let here = page_if(&|visit| visit.hash == hash()).map(|page| page.current().to_string());
    boot::keep_unwritten(here.filter(|here| *here != hash()).map(|here| url(&here)));
    write_address();
}

/// Writes the page's state in its address, and the reader's place in its history entry and for the home page.
fn write_address() {
    let Some(page) = page_if(&|visit| visit.hash == hash()) else {
        return;
    };
    if let Route { target: Target::Lesson(lesson), view: View::Read, .. } = page.route()
        && !lesson.is_reference()
    {
        boot::keep_place(&lesson.name, Place::section());
    }
    let place = Place::here().map_or(JsValue::NULL, |place| place.to_string().into());
    window()
        .history()
        .and_then(|history| history.replace_state_with_url(&place, "", Some(&url(&page.current().to_string()))))
        .ok();
    claim_address();
}

/// This document's URL with another hash. A bare hash would be taken relative to the host of a `srcdoc` frame.
fn url(hash: &str) -> String {
    boot::app_url() + hash
}

/// Goes to `hash`, keeping the theme that the address asks for. From an embedded page, others open in a new tab.
pub(super) fn go(hash: &str) {
    write_address();
    let (here, mut there) = (current(), parse(hash));
    if let (Some(theme), None) = (here.query.get("theme"), there.query.get("theme")) {
        there.query.set("theme", theme);
    }
    let address = url(&there.to_string());
    if here.view == View::Embed {
        window().open_with_url_and_target_and_features(&address, "_blank", "noopener").ok();
    } else if browser::host().is_some() {
        window().location().replace(&address).ok();
    } else {
        window().location().assign(&address).ok();
    }
}

/// Shows the same page, place and state in the other language.
pub(super) fn switch_language(lang: Lang) {
    write_address();
    Place::carry_over();
    go(&Route { lang, ..current() }.to_string());
}

/// Changes between light and dark.
pub(super) fn switch_theme() {
    let name = theme::toggle();
    if let Some(page) = page().filter(|_| current().query.get("theme").is_some() || browser::storage().is_none()) {
        page.set("theme", name);
    }
    each_figure(Live::remeasure);
}

async fn follow_address() {
    dock::close();
    let hash = hash();
    let route = parse(&hash);
    let turn = TURN.replace(TURN.get().wrapping_add(1)).wrapping_add(1);
    let remembered =
        window().history().and_then(|history| history.state()).ok().and_then(|state| Place::parse(&state.as_string()?));
    let place = Place::carried().or(remembered);
    theme::apply(route.query.get("theme").or((route.view == View::Present).then_some("light")));
    if let Some(page) = page_if(&|visit| visit.is_whole && visit.page.current().same_page(&route)) {
        set_busy(false);
        claim_address();
        page.revisit(&route);
        each_figure(Live::remeasure);
        return Place::arrive(place, &route, route.query.get("at").is_some());
    }
    set_busy(page().is_some());
    let content = Content::fetch(&route, place.is_some()).await;
    if TURN.get() == turn {
        set_busy(false);
        dialog::close();
        let first = VISIT.take().is_none();
        // The text that `boot.js` showed may have been scrolled already.
        let stays = content.as_ref().is_some_and(Content::is_on_show) && place.is_none();
        let before = (stays && route.query.get("at").is_some()).then(Place::here);
        let (page, is_whole) = show(&route, content.as_ref());
        VISIT.set(Some(Visit { page, hash, is_whole }));
        if !stays || before.is_some() {
            Place::arrive(place.or(before.flatten()), &route, !first);
        }
    }
}

/// Shows whether another page is on its way to replace this one.
fn set_busy(busy: bool) {
    if let Some(main) = dom::find("#page") {
        dom::set(&main, "aria-busy", if busy { "true" } else { "false" });
    }
}

/// Takes a plain click on one of the app's own links, and closes any menu that the click is outside of.
fn follow_link(event: &Event) -> Option<()> {
    let opener = dom::closest(event, ".menu > summary").and_then(|summary| summary.parent_element());
    for menu in dom::all(&document().document_element()?, ".menu[open]") {
        if opener.as_ref() != Some(&menu) {
            menu.remove_attribute("open").ok();
        }
    }
    let (link, click) = (dom::closest(event, "a[href^='#/']")?, event.dyn_ref::<MouseEvent>()?);
    if click.ctrl_key() || click.meta_key() || click.shift_key() {
        return None;
    }
    // Until there is a page, the browser follows the link.
    let (page, hash) = (page()?, dom::attribute(&link, "href"));
    event.prevent_default();
    if finding::take_tap(event) {
        return None;
    }
    let (here, there) = (page.current(), parse(&hash));
    if let Some(key) = link.get_attribute("data-set") {
        let (values, tab) = (Query::parse(&dom::attribute(&link, "data-values")), link.get_attribute("data-tab"));
        let assign = || page.assign(&key, &values, tab.as_deref());
        // Slides have no article, and their figure waits on a slide of its own.
        match dom::find(&notation::fill("article [data-key='%1']", &[&key])) {
            Some(slot) => dock::bring(slot, link, &assign),
            None => assign(),
        }
    } else if let Some(id) = there.query.get("at").filter(|_| (here.lang, &here.target) == (there.lang, &there.target))
    {
        let mut within = Route { query: here.query.clone().with("at", id), ..here };
        within.query.retain(&|key| key != "slide" && key != "click");
        if within.view == View::Embed || within == page.current() {
            Place::arrive(None, &within, true);
        } else {
            go(&within.to_string());
        }
    } else {
        go(&hash);
    }
    Some(())
}
