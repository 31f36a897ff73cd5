//! Code that is fetched only when a page needs it.
//!
//! A release build moves whatever only `part!` leads to into a file of its own. Calling such code directly from
//! elsewhere still works, but brings it back into the core, which every reader waits for.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlElement;

use super::{HOST, message::Missing, navigation};
use crate::{
    address::{Course, Desk, Lesson, Route, Target},
    browser::boot,
    find::{self, Whereabouts},
    homework, practice, present, share,
    widgets::{Export, Host, Live, Page, Presenter, dialog},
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
    pub(super) section: fn(&Rc<Page>, &HtmlElement, &'static Lesson) -> Option<()>,
    pub(super) page: fn(&Rc<Page>, &HtmlElement, &'static Lesson, Option<Presenter>) -> Option<()>,
    pub(super) progress: fn(&Rc<Page>, &HtmlElement),
}

/// Fetches the problems that the course's lessons define, once, if there are any. Exercises wait for this.
async fn written() -> Option<()> {
    thread_local!(static IS_LOADED: Cell<bool> = const { Cell::new(false) });
    let course = Course::get();
    if !IS_LOADED.get()
        && course.lessons.iter().flat_map(Lesson::problems).any(|name| name.starts_with(exercises::written::PREFIX))
    {
        let load = part!(written: fn(&str) = exercises::written::load);
        let text = boot::text(&[course.languages.first()?.code(), "/index.problems"].concat()).await?;
        load.await?(&text.article().text_content()?);
        IS_LOADED.set(true);
    }
    Some(())
}

/// The ways into [`homework`].
pub(super) struct Homework {
    pub(super) page: fn(&Rc<Page>, &HtmlElement, Desk),
    pub(super) connect: fn(&Route),
}

pub(super) async fn homework(desk: Desk) -> Option<Homework> {
    written().await?;
    if desk == Desk::Solve {
        part!(homework: Homework = Homework { page: homework::for_student, connect: homework::connect }).await
    } else {
        part!(lecturer: Homework = Homework { page: homework::for_lecturer, connect: |_| () }).await
    }
}

/// Only a lesson that has exercises of Part II waits for those.
pub(super) async fn practice(target: &Target) -> Option<Practice> {
    type Kinds = (fn(&Lesson) -> bool, fn(practice::Finder));
    written().await?;
    let (practice, (has_kinds_of, use_finder)) = part!(exercises: (Practice, Kinds) = (
        Practice { section: practice::section, page: practice::page, progress: practice::progress },
        (practice::has_kinds_of, practice::use_finder),
    ))
    .await?;
    if matches!(target, Target::Lesson(lesson) | Target::Practice(lesson) if !has_kinds_of(lesson)) {
        use_finder(part!(later_exercises: practice::Finder = exercises::find).await?);
    }
    Some(practice)
}

/// The same with the exam problems in place of the short ones.
pub(super) async fn exams() -> Option<Practice> {
    part!(exams: Practice = Practice { section: |_, _, _| None, page: practice::exam_page, progress: |_, _| () }).await
}

/// The way into [`present`].
pub(super) async fn presenter() -> Option<Presenter> {
    part!(slides: Presenter = |page, main, figures| present::deck(page, main, figures, share::show_qr)).await
}

/// The ways into [`share`] that a click opens.
struct Sharing {
    embed: fn(&Host, Option<Live>),
    export: fn(Live, Export),
    link: fn(Lang, String),
}

fn with_sharing(act: Box<dyn FnOnce(Sharing)>) {
    spawn_local(async {
        if let Some(sharing) =
            part!(sharing: Sharing = Sharing { embed: share::embed, export: share::export, link: share::show_link })
                .await
        {
            return act(sharing);
        }
        say_not_loaded();
    });
}

fn say_not_loaded() {
    let lang = navigation::current().lang;
    let title = lang.pick("Not loaded", "読み込めませんでした");
    dialog::open(lang, "", title, Box::new(move || view! { <Missing lang /> }.into_any()));
}

/// The ways into [`find`].
pub(super) struct Finding {
    pub(super) contents: fn(Whereabouts),
    pub(super) search: fn(Lang),
    pub(super) preview: fn(Lang, HtmlElement, bool),
}

async fn finding() -> Option<Finding> {
    part!(find_things: Finding = Finding { contents: find::contents, search: find::search, preview: find::preview })
        .await
}

/// For what the reader has asked for.
pub(super) fn with_finding(act: Box<dyn FnOnce(Finding)>) {
    spawn_local(async { finding().await.map_or_else(say_not_loaded, act) });
}

/// For what can be done without.
pub(super) fn if_finding(act: Box<dyn FnOnce(Finding)>) {
    spawn_local(async { _ = finding().await.map(act) });
}

pub(super) fn embed(figure: Option<Live>) {
    with_sharing(Box::new(move |sharing| (sharing.embed)(&HOST, figure)));
}

pub(super) fn export(live: Live, format: Export) {
    with_sharing(Box::new(move |sharing| (sharing.export)(live, format)));
}

pub(super) fn show_link(lang: Lang, hash: String) {
    with_sharing(Box::new(move |sharing| (sharing.link)(lang, hash)));
}
