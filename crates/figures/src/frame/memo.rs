//! Results that are kept for as long as what they were made from stays the same.
//!
//! While a function runs, the state notes each parameter and stored value that it reads. Its result holds until one of
//! those differs. Nothing has to announce a change, so undo, links and other figures' files need no care.

use std::{
    any::{Any, TypeId},
    cell::RefCell,
    rc::Rc,
};

use notation::Lang;

use super::{State, Value, memory::Store};

/// Something that a function read, and what it found.
#[derive(Clone)]
pub(super) enum Read {
    Param { index: usize, found: Value },
    Dragged(bool),
    Stored { store: Store, of_type: TypeId, found: Option<Rc<dyn Any>> },
}

impl Read {
    fn holds(&self, state: &State) -> bool {
        let address = |value: &Rc<dyn Any>| Rc::as_ptr(value).cast::<()>();
        match self {
            Self::Param { index, found } => state.values.get(*index) == Some(found),
            Self::Dragged(found) => state.is_moving == *found,
            Self::Stored { store, of_type, found } => {
                store.get(*of_type).as_ref().map(address) == found.as_ref().map(address)
            }
        }
    }
}

/// The last result of one function.
struct Memo {
    function: TypeId,
    /// Reading a field leaves no note, so every function counts as having read the language.
    lang: Lang,
    reads: Vec<Read>,
    result: Rc<dyn Any>,
}

impl Memo {
    fn holds(&self, state: &State) -> bool {
        self.lang == state.lang && self.reads.iter().all(|read| read.holds(state))
    }
}

/// The last result of each function. Clones share them.
#[derive(Clone, Default)]
pub(super) struct Memos(Rc<RefCell<Vec<Rc<Memo>>>>);

impl Memos {
    /// The same results, no longer shared.
    pub(super) fn copy(&self) -> Self {
        Self(Rc::new(RefCell::clone(&self.0)))
    }

    fn take(&self, function: TypeId) -> Option<Rc<Memo>> {
        let mut memos = self.0.borrow_mut();
        let index = memos.iter().position(|memo| memo.function == function)?;
        Some(memos.swap_remove(index))
    }
}

impl State {
    /// The result of `step`, a slow part of a model. It runs again only when something that it read has changed: a
    /// parameter, a remembered or shelved value, the language, or what a memo inside it read.
    ///
    /// It must not read the [time](Self::time). Its result is cloned, so put a large one in an `Rc`. All that it
    /// depends on has to come from the state, so a closure that captures anything does not compile.
    pub fn memo<T: Any + Clone, F: Fn(&Self) -> T + 'static>(&self, step: F) -> T {
        const { assert!(size_of::<F>() == 0, "a memo takes a function by its name") };
        let result = self.untyped_memo(TypeId::of::<F>(), &|state| Rc::new(step(state)));
        result.downcast_ref().cloned().unwrap_or_else(|| step(self))
    }

    /// All of [`Self::memo`] that need not be compiled once for each type.
    pub(super) fn untyped_memo(&self, function: TypeId, compute: &dyn Fn(&Self) -> Rc<dyn Any>) -> Rc<dyn Any> {
        let memos = &self.memory.memos;
        let memo = memos.take(function).filter(|memo| memo.holds(self)).unwrap_or_else(|| {
            let outer_reads = self.reads.replace(Some(Vec::new()));
            let result = compute(self);
            let reads = self.reads.replace(outer_reads).unwrap_or_default();
            Rc::new(Memo { function, lang: self.lang, reads, result })
        });
        self.note(memo.reads.iter().cloned());
        memos.0.borrow_mut().push_mut(memo).result.clone()
    }

    /// Adds to what the function that is running has read, if one is.
    pub(super) fn note(&self, reads: impl IntoIterator<Item = Read>) {
        if let Some(noted) = &mut *self.reads.borrow_mut() {
            noted.extend(reads);
        }
    }
}
