//! A modal dialog. One is open at a time.

use std::{any::Any, cell::RefCell};

use leptos::prelude::*;
use notation::Lang;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::{Icon, Tool, Wording};
use crate::browser::dom;

thread_local! {
    static OPEN: RefCell<Option<Box<dyn Any>>> = const { RefCell::new(None) };
}

fn element() -> Option<HtmlDialogElement> {
    dom::find("dialog").map(JsCast::unchecked_into)
}

/// Closes the dialog, if one is open. Its view goes a moment later, so that its own handlers may call this.
pub(crate) fn dismiss() {
    if let Some(dialog) = element() {
        dialog.close();
    }
}

/// The same, with its view gone at once.
pub(crate) fn close() {
    dismiss();
    OPEN.take();
}

/// Dismisses the dialog if `click` is on a link.
pub(crate) fn close_on_link(click: web_sys::MouseEvent) {
    if dom::closest(&click, "a").is_some() && !(click.ctrl_key() || click.meta_key() || click.shift_key()) {
        dismiss();
    }
}

/// Opens a dialog. Escape or its button closes it, and the focus returns to where it was.
pub(crate) fn open(lang: Lang, class: &'static str, title: &'static str, content: Box<dyn FnOnce() -> AnyView>) {
    close();
    // On a slide, the dialog is magnified with it.
    let Some(parent) = dom::find(".deck").or_else(|| dom::find("#page")) else { return };
    let handle = mount_to(parent, move || {
        let label = lang.pick("Close", "閉じる");
        view! {
            <dialog class=class aria-label=title>
                <header>
                    <h2>{title}</h2>
                    <Tool name="close" icon=Icon::CLOSE label wording=Wording::Never on_click=dismiss />
                </header>
                {content()}
            </dialog>
        }
        .into_any()
    });
    OPEN.set(Some(Box::new(handle)));
    if let Some(dialog) = element() {
        dialog.show_modal().ok();
        // A press on the dialog itself that is outside its box is on the backdrop.
        dom::listen(&dialog, "pointerdown", |event| {
            let (press, bounds) =
                (event.unchecked_ref::<web_sys::MouseEvent>(), element().map(|own| own.get_bounding_client_rect()));
            let is_inside = |own: web_sys::DomRect| {
                (own.left()..own.right()).contains(&press.client_x().into())
                    && (own.top()..own.bottom()).contains(&press.client_y().into())
            };
            if dom::closest(event, "dialog:is(.contents, .search)").is_some() && !bounds.is_some_and(is_inside) {
                dismiss();
            }
        });
        dom::listen(&dialog, "close", |_| _ = element().filter(|dialog| !dialog.open()).map(|_| OPEN.take()));
    }
}
