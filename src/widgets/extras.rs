//! The controls that few figures have: tables, file inputs, and undo.
//!
//! The frame reaches them only through [`get`], so their code stays out of the core and arrives with those figures.

use std::{cell::Cell, hint::black_box};

use leptos::prelude::*;
use web_sys::{DragEvent, KeyboardEvent};

use super::{
    Live,
    control_tree::{Group, Look},
    controls::Handle,
    file_input::{FileField, dropped},
    history::{History, shortcut},
    table::Table,
};

#[derive(Clone, Copy)]
pub(super) struct Extras {
    pub(super) control: fn(Handle, Look) -> AnyView,
    pub(super) history: fn(Live) -> AnyView,
    pub(super) on_drag: fn(Live, &DragEvent),
    pub(super) on_key: fn(Live, &KeyboardEvent),
}

thread_local!(static EXTRAS: Cell<Option<Extras>> = const { Cell::new(None) });

/// Makes them available. A figure that [has extras](figures::Figure::has_extras) calls this as it arrives.
pub(crate) fn install() {
    let history = |live| view! { <History live /> }.into_any();
    // Otherwise the compiler sees that nothing else is ever stored, and has the core call these directly.
    EXTRAS.set(black_box(Some(Extras { control, history, on_drag: dropped, on_key: shortcut })));
}

pub(super) fn get() -> Option<Extras> {
    EXTRAS.get()
}

fn control(handle: Handle, look: Look) -> AnyView {
    match look {
        Look::Group(Group::Table(headings), _) => view! { <Table handle headings /> }.into_any(),
        Look::File { name, label, hint, paste_title } => {
            view! { <FileField handle name label hint paste_title /> }.into_any()
        }
        _ => ().into_any(),
    }
}
