//! Code that is fetched only when a page needs it.
//!
//! A release build moves whatever only `part!` leads to into a file of its own. Calling such code directly from
//! elsewhere still works, but brings it back into the core, which every reader waits for.

use std::rc::Rc;

use leptos::prelude::window;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlElement;

use super::{Page, Route, Target, View, article};
use crate::{
    browser::{dom, timing},
    practice, present,
    share::{self, Format, Subject},
    widgets::Live,
};

/// A future of `$value`, once the part `$name` has arrived; of `None` if it does not.
macro_rules! part {
    ($name:ident: $type:ty = $value:expr) => {{
        #[cfg(split)]
        #[wasm_split_helpers::wasm_split($name, fallible)]
        fn $name() -> Result<$type, wasm_split_helpers::SplitLoaderError> {
            Ok($value)
        }
        #[cfg(not(split))]
        fn $name() -> std::future::Ready<Result<$type, ()>> {
            std::future::ready(Ok($value))
        }
        async { $name().await.ok() }
    }};
}
pub(super) use part;

/// The ways into [`practice`].
pub(super) struct Practice {
    section: fn(&Rc<Page>, &HtmlElement, &'static str),
    pub(super) page: fn(&Rc<Page>, &HtmlElement, &'static str),
    progress: fn(&Rc<Page>, &HtmlElement),
}

async fn practice() -> Option<Practice> {
    part!(exercises: Practice = Practice { section: practice::section, page: practice::page, progress: practice::progress })
        .await
}

/// The ways into [`present`].
pub(super) struct Projector {
    pub(super) slides: fn(&HtmlElement) -> Vec<present::Slide>,
    pub(super) deck: fn(&Rc<Page>, &HtmlElement, Vec<present::Slide>) -> Option<()>,
}

async fn projector() -> Option<Projector> {
    part!(slides: Projector = Projector { slides: present::slides, deck: present::deck }).await
}

/// The ways into [`share`] that a click opens.
struct Sharing {
    embed: fn(Subject),
    save: fn(Live, Format),
}

fn with_sharing(act: Box<dyn FnOnce(Sharing)>) {
    spawn_local(async {
        if let Some(sharing) = part!(sharing: Sharing = Sharing { embed: share::embed, save: share::save }).await {
            return act(sharing);
        }
        let lang = super::current().lang;
        share::dialog(
            lang,
            "",
            lang.pick("Not loaded", "読み込めませんでした"),
            Box::new(move || article::missing(lang)),
        );
    });
}

/// Opens the dialog that makes a snippet.
pub(crate) fn embed(subject: Subject) {
    with_sharing(Box::new(move |sharing| (sharing.embed)(subject)));
}

/// Saves a figure as a file.
pub(crate) fn save(live: Live, format: Format) {
    with_sharing(Box::new(move |sharing| (sharing.save)(live, format)));
}

/// The parts that a page waits for, besides its figures.
pub(super) struct Parts {
    pub(super) projector: Option<Projector>,
    pub(super) practice: Option<Practice>,
}

impl Parts {
    /// A first page does not wait for its exercises, unless it may open at them.
    pub(super) async fn fetch(route: &Route) -> Self {
        let presenting = route.view == View::Present;
        let returning = window().history().and_then(|history| history.state()).is_ok_and(|state| state.is_string());
        let urgent = returning || route.query.get("at").is_some() || dom::find("[data-shown]").is_some();
        let practising = match route.target {
            Target::Practice(_) => true,
            Target::Home | Target::Lesson(_) => urgent && !presenting,
            Target::Figure(..) | Target::Unknown(_) => false,
        };
        Self {
            projector: if presenting { projector().await } else { None },
            practice: if practising { practice().await } else { None },
        }
    }

    /// Completes the article of a lesson with its exercises, or that of the home page with the reader's progress.
    pub(super) fn add_practice(&self, page: &Rc<Page>, article: &HtmlElement) {
        if self.practice.is_some() {
            return complete(page, article, self.practice.as_ref());
        }
        let (page, article) = (Rc::downgrade(page), article.clone());
        // Once the figures are painted, so that they need not share the line.
        timing::next_frame(Box::new(move |_| {
            spawn_local(async move {
                timing::sleep(0).await;
                let practice = practice().await;
                if let Some(page) = page.upgrade().filter(|_| article.is_connected()) {
                    complete(&page, &article, practice.as_ref());
                }
            });
        }));
    }
}

fn complete(page: &Rc<Page>, article: &HtmlElement, practice: Option<&Practice>) {
    let route = page.route();
    match (practice, route.target) {
        (Some(practice), Target::Lesson(lesson)) => (practice.section)(page, article, lesson),
        (Some(practice), _) => (practice.progress)(page, article),
        (None, Target::Lesson(_)) => page.mount(article, &|| article::missing(route.lang)),
        (None, _) => {}
    }
}
