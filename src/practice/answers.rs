//! The reader's answer to one question, kept in this browser as it is typed.

use std::cell::RefCell;

use exercises::{Heading, Notebook, Offer, Seed, Working};
use leptos::prelude::*;

use super::{
    card::{Place, Terms},
    ledger::{self, Local},
};

thread_local!(static NOTEBOOK: RefCell<Notebook> = RefCell::default());

/// A [`Working`] for views to follow.
#[derive(Clone, Copy)]
pub(super) struct Answer {
    kind: &'static str,
    part: usize,
    pub(super) terms: Terms,
    heading: StoredValue<Heading>,
    working: RwSignal<Working>,
}

impl Answer {
    /// Goes on where the reader left this `part` of the problem at `place`.
    pub(super) fn new(place: Place, part: usize) -> Self {
        let (kind, terms) = (place.listed.name, place.terms);
        let heading = Heading::new(kind, &place.seed.get_untracked(), part);
        Self { kind, part, terms, working: RwSignal::new(recall(&heading)), heading: StoredValue::new(heading) }
    }

    /// The same for the problem of another `seed`.
    pub(super) fn turn_to(self, seed: &Seed) {
        let heading = Heading::new(self.kind, seed, self.part);
        self.working.set(recall(&heading));
        self.heading.set_value(heading);
    }

    pub(super) fn get(self) -> Working {
        self.working.try_get().unwrap_or_default()
    }

    /// The help that it may have. A question that `has_hint` offers that.
    pub(super) fn offer(self, has_hint: bool) -> Offer {
        Offer { hint: has_hint && self.terms != Terms::HandedIn, solution: self.terms != Terms::Homework }
    }

    /// Takes a field's text, unless it is too late for that.
    pub(super) fn enter(self, field: usize, entry: &str) {
        if self.terms != Terms::HandedIn {
            self.change(&mut |working| working.enter(field, entry));
        }
    }

    /// Tells a course system of it. Checking nothing is no answer.
    pub(super) fn report(self) {
        let working = untrack(|| self.get());
        let is_blank = working.entries.iter().all(|entry| entry.trim().is_empty());
        ledger::keeper().inspect(|keeper| {
            keeper.note(self.kind, self.part, &Working { checked: working.checked && !is_blank, ..working.clone() });
        });
    }

    /// Moves on to the next help.
    pub(super) fn help(self, has_hint: bool) {
        let was_revealed = untrack(|| self.get()).revealed;
        self.change(&mut |working| working.help(self.offer(has_hint)));
        if untrack(|| self.get()).revealed != was_revealed {
            self.report();
        }
    }

    pub(super) fn change(self, change: &mut dyn FnMut(&mut Working)) {
        let (Some(before), Some(heading)) = (self.working.try_get_untracked(), self.heading.try_get_value()) else {
            return;
        };
        let mut working = before.clone();
        change(&mut working);
        if working != before {
            keep(&heading, &working);
            self.working.set(working);
        }
    }
}

pub(crate) fn keep(heading: &Heading, working: &Working) {
    NOTEBOOK.with_borrow_mut(|notebook| notebook.keep(&Local, heading, working));
}

pub(crate) fn recall(heading: &Heading) -> Working {
    NOTEBOOK.with_borrow(|notebook| notebook.recall(&Local, heading))
}

pub(super) fn forget_all() {
    NOTEBOOK.with_borrow_mut(|notebook| notebook.clear(&Local));
}
