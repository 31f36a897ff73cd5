//! The network that one figure last handed to another. An address is too small to carry it.

use std::{cell::RefCell, rc::Rc};

use super::Loaded;

thread_local! {
    static SHELF: RefCell<Option<Rc<Loaded>>> = const { RefCell::new(None) };
}

/// Leaves `file` for other figures, until the next one or a reload.
pub(crate) fn put(file: Rc<Loaded>) {
    SHELF.set(Some(file));
}

/// What was last left there.
pub(crate) fn get() -> Option<Rc<Loaded>> {
    SHELF.with_borrow(Clone::clone)
}
