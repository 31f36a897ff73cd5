//! The reader's progress in this browser, and what there is to say about its storage.

use std::{cell::OnceCell, rc::Rc};

use exercises::{Ledger, Store, Unreadable, Working};
use leptos::prelude::*;
use notation::Lang;

use crate::{
    browser::{self, dom, files},
    widgets::{Icon, Tool},
};

thread_local! {
    static LEDGER: ArcRwSignal<Ledger> = open();
    static KEEPER: OnceCell<Rc<dyn Keeper>> = const { OnceCell::new() };
}

/// What takes the place of the browser's storage in a course system.
pub(crate) trait Keeper: Store {
    /// Hears of each answer that is checked, and each solution that is shown.
    fn note(&self, kind: &str, part: usize, working: &Working);
}

/// From now on, `keeper` keeps the answers.
pub(crate) fn keep_in(keeper: Rc<dyn Keeper>) {
    KEEPER.with(|own| own.set(keeper).ok());
}

pub(super) fn keeper() -> Option<Rc<dyn Keeper>> {
    KEEPER.with(|own| own.get().cloned())
}

/// This browser's storage, or the [`Keeper`].
pub(crate) struct Local;

impl Store for Local {
    fn get(&self, key: &str) -> Option<String> {
        keeper().map_or_else(|| browser::storage()?.get_item(key).ok()?, |keeper| keeper.get(key))
    }

    fn set(&self, key: &str, text: Option<&str>) -> bool {
        let write = |storage: web_sys::Storage| match text {
            Some(text) => storage.set_item(key, text),
            None => storage.remove_item(key),
        };
        keeper()
            .map_or_else(|| browser::storage().is_some_and(|own| write(own).is_ok()), |keeper| keeper.set(key, text))
    }
}

fn open() -> ArcRwSignal<Ledger> {
    dom::listen(&window(), "storage", |event| {
        // With no key, all was cleared elsewhere, and this tab must not put it back.
        let cleared = js_sys::Reflect::get(event, &"key".into()).is_ok_and(|key| key.is_null());
        change(&mut |ledger, store| {
            if cleared {
                *ledger = Ledger::default();
            }
            ledger.sync(store);
        });
    });
    let mut ledger = Ledger::default();
    ledger.sync(&Local);
    ArcRwSignal::new(ledger)
}

/// The ledger, for a view to follow.
pub(super) fn current() -> Ledger {
    LEDGER.with(ArcRwSignal::get)
}

pub(super) fn change(change: &mut dyn FnMut(&mut Ledger, &dyn Store)) {
    LEDGER.with(|ledger| ledger.update(|ledger| change(ledger, &Local)));
}

/// Counts a problem as solved.
pub(super) fn record(kind: &str, id: u32) {
    change(&mut |ledger, store| ledger.record(store, kind, id));
}

/// Says so where progress cannot be kept, or stored data was set aside.
#[component]
pub(crate) fn StorageNotices(lang: Lang) -> impl IntoView {
    let notices = move || {
        let ledger = current();
        let unsaved = (keeper().is_none() && (ledger.unsaved || browser::storage().is_none())).then(|| {
            let text = lang.pick(
                "This browser is not keeping your progress and answers, so they last only until you close or reload this tab. You can save your progress to a file on the home page.",
                "このブラウザでは学習の記録と解答を保存できないため、タブを閉じたり再読み込みしたりすると消えます。記録はホームでファイルに保存できます。",
            );
            view! { <p class="notice" data-notice="">{text}</p> }
        });
        (unsaved, ledger.set_aside.into_iter().next().map(|(why, text)| view! { <SetAside lang why text /> }))
    };
    view! { <div class="notices" role="status">{notices}</div> }
}

#[component]
fn SetAside(lang: Lang, why: Unreadable, text: String) -> impl IntoView {
    let reason = match why {
        Unreadable::Damaged => lang.pick(
            "The progress stored in this browser is damaged.",
            "このブラウザに保存されていた学習の記録が壊れています。",
        ),
        Unreadable::Newer => lang.pick(
            "The progress stored in this browser is from a newer version of the course.",
            "このブラウザに保存されている学習の記録は、新しい版の講座のものです。",
        ),
    };
    let outcome = lang.pick(
        " It has been set aside untouched, and what you solve now is kept apart from it.",
        "その記録には手を付けずに残し、これからの記録は別に保存します。",
    );
    let save = move || files::save_text("telegrapher-progress-set-aside.txt", &text);
    let discard = || change(&mut Ledger::discard);
    view! {
        <p class="notice" data-notice="">
            {[reason, outcome].concat()}
            <br />
            <Tool name="save-set-aside" icon=Icon::SAVE label=lang.pick("Save it to a file", "ファイルに保存する") on_click=save />
            <Tool name="discard-set-aside" icon=Icon::CLOSE label=lang.pick("Delete it", "削除する") on_click=discard />
        </p>
    }
}
