//! A figure running in the page: its session, and everything that follows a change.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use figures::{Figure, Progress, Session, State};
use leptos::prelude::*;
use notation::{Lang, address::Query};
use send_wrapper::SendWrapper;
use wasm_bindgen_futures::spawn_local;

use super::{
    Host,
    hindsight::Hindsight,
    painter::Painter,
    shown::{Outline, Shown},
};
use crate::{
    address::{self, Route, Target, View, href},
    browser::{self, files, timing},
};

/// How long changes must pause before the description is announced.
const QUIET_MS: i32 = 900;
/// During a drag the picture and the numbers follow every frame. The equation, which is slow to set, waits this long.
const DRAG_EQUATION_MS: i32 = 60;

/// A handle on a running figure. Once the figure's owner is cleaned up, using it does nothing.
#[derive(Clone, Copy)]
pub(crate) struct Live {
    running: StoredValue<Rc<Running>, LocalStorage>,
    pub(crate) figure: &'static Figure,
    pub(crate) lang: Lang,
    pub(super) host: &'static Host,
}

/// The state behind a [`Live`].
pub(crate) struct Running {
    pub(crate) session: RefCell<Session>,
    /// The controls that a lecturer has left to the students, if not all.
    only: Option<String>,
    /// The words, numbers and controls. It changes with the state, but not as the clock runs.
    pub(super) shown: ArcRwSignal<SendWrapper<Shown>>,
    pub(super) outline: ArcRwSignal<Outline>,
    /// Whether the drag under way has been looked for on the tabs.
    has_turned: Cell<bool>,
    /// The equation on show, and whether it is waiting to follow a drag.
    pub(super) equation: ArcRwSignal<Vec<String>>,
    equation_is_behind: Cell<bool>,
    /// About values in the address that were not taken.
    notes: RefCell<Vec<String>>,
    progress: Cell<Option<f64>>,
    /// While the room predicts: the keys of the controls that have been used since.
    pub(super) concealed: RefCell<Option<Vec<String>>>,
    /// An earlier state, whose picture stays faintly.
    pub(super) ghost: RefCell<Option<Box<dyn Hindsight>>>,
    pub(super) is_playing: Cell<bool>,
    pub(super) speed: Cell<f64>,
    pub(super) painter: Painter,
    pub(super) announcement: ArcRwSignal<String>,
    announcer: timing::Debounce,
    /// Whether a drag has moved on since the words were made. They follow once a frame, as the picture does.
    words_are_behind: Cell<bool>,
}

/// Sets `signal` without waking its followers for the value that they have.
pub(super) fn set_if_new<T: PartialEq + 'static>(signal: &ArcRwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}

impl Live {
    /// Runs `session` with the changes in `query`. With `only`, it has just the controls named there.
    pub(crate) fn new(host: &'static Host, session: Session, query: Option<&Query>, only: Option<String>) -> Self {
        let (figure, lang) = (session.figure(), session.state.lang);
        let running = Running {
            session: RefCell::new(session),
            only,
            shown: ArcRwSignal::new(SendWrapper::new(Shown::default())),
            outline: ArcRwSignal::default(),
            has_turned: Cell::default(),
            equation: ArcRwSignal::default(),
            equation_is_behind: Cell::default(),
            notes: RefCell::default(),
            progress: Cell::default(),
            concealed: RefCell::default(),
            ghost: RefCell::default(),
            is_playing: Cell::new(figure.clock.is_some() && !browser::media("(prefers-reduced-motion: reduce)")),
            speed: Cell::new(1.0),
            painter: Painter::default(),
            announcement: ArcRwSignal::default(),
            announcer: timing::Debounce::default(),
            words_are_behind: Cell::default(),
        };
        let live = Self { running: StoredValue::new_local(Rc::new(running)), figure, lang, host };
        match query {
            Some(query) => live.load(query),
            None => live.with(Running::refresh),
        }
        live
    }

    pub(crate) fn running(self) -> Option<Rc<Running>> {
        self.running.try_get_value()
    }

    /// Reads the figure.
    pub(crate) fn with<R: Default>(self, read: impl FnOnce(&Running) -> R) -> R {
        self.running().map(|running| read(&running)).unwrap_or_default()
    }

    /// Reads what the figure shows, and follows it.
    pub(super) fn read<R: Default>(self, read: impl FnOnce(&Shown) -> R) -> R {
        self.with(|running| read(&running.shown.read()))
    }

    /// The figure's own page, in its present state.
    pub(crate) fn route(self) -> Route {
        let target = Target::Figure(address::topic(self.figure.name).unwrap_or_default(), self.figure.name.into());
        Route { lang: self.lang, target, view: View::Read, query: self.query(false) }
    }

    /// Takes the values in an address. A time among them pauses the figure there.
    pub(crate) fn load(self, query: &Query) {
        let Some(running) = self.running() else { return };
        running.notes.replace(running.session.borrow_mut().load(query));
        if query.get("t").is_some() {
            running.is_playing.set(false);
        }
        running.refresh();
        self.repaint();
    }

    /// Whether it shows a note about the last address.
    pub(crate) fn has_notes(self) -> bool {
        self.with(|running| !running.notes.borrow().is_empty())
    }

    /// Whether the figure has controls beyond its parameters'.
    pub(crate) fn has_panel(self) -> bool {
        untrack(|| self.read(|shown| shown.has_panel))
    }

    /// The values for an address: all that differ from the defaults, or within a lesson those that the reader changed.
    pub(crate) fn query(self, in_lesson: bool) -> Query {
        self.with(|running| {
            let session = running.session.borrow();
            let mut query = if in_lesson { session.changes() } else { session.query() };
            if let Some(moment) = session.moment().filter(|_| !running.is_playing.get()) {
                query.set("t", &moment);
            }
            query
        })
    }

    /// Does what a control does. `done` ends a step of the undo history; until then it is a move of a drag.
    pub(crate) fn act(self, action: &dyn Fn(&mut State), done: bool) {
        let Some(running) = self.running() else { return };
        running.change_in_view(&|session| if done { session.act(action) } else { session.drag(action) });
        if done {
            self.change(&Session::commit);
        } else {
            running.words_are_behind.set(true);
            self.paint_move();
        }
        if running.session.borrow().is_busy() && running.progress.get().is_none() {
            spawn_local(self.finish_job());
        }
    }

    /// Changes the session on the reader's behalf.
    pub(crate) fn change(self, change: &dyn Fn(&mut Session)) {
        let Some(running) = self.running() else { return };
        running.change_in_view(change);
        running.has_turned.set(false);
        self.tell(&running);
        running.show_equation();
        self.repaint();
    }

    /// Brings the words and numbers up to a drag.
    pub(super) fn catch_up(self, running: &Running) {
        if !running.words_are_behind.get() {
            return;
        }
        self.tell(running);
        if !running.equation_is_behind.replace(true) {
            spawn_local(async move {
                timing::sleep(DRAG_EQUATION_MS).await;
                self.with(Running::show_equation);
            });
        }
    }

    /// Does all that follows a reader's change, but for painting.
    fn tell(self, running: &Running) {
        running.notes.take();
        running.refresh_numbers();
        let announce = move || {
            self.with(|running| set_if_new(&running.announcement, self.read(|shown| shown.description.clone())));
        };
        running.announcer.call(QUIET_MS, Box::new(announce));
        (self.host.state_changed)();
        let download = running.session.borrow_mut().take_download();
        if let Some(download) = download {
            files::save_text(&download.name, &download.text);
        }
        let destination = running.session.borrow_mut().take_destination();
        if let Some(route) = destination {
            (self.host.go)(&href(self.lang, &route));
        }
    }

    /// Works on the job under way until it is done, leaving the browser a turn every few frames.
    pub(super) async fn finish_job(self) {
        while let Some(running) = self.running() {
            let start = timing::now();
            let progress = loop {
                match running.session.borrow_mut().work() {
                    Progress::Done => break None,
                    Progress::At(fraction) if timing::now() - start > 50.0 => break Some(fraction),
                    Progress::At(_) => {}
                }
            };
            running.progress.set(progress);
            if progress.is_none() {
                return self.change(&Session::commit);
            }
            running.shown.write().progress = progress;
            timing::sleep(0).await;
        }
    }

    /// Changes how the figure is shown, but not its values.
    pub(super) fn restyle(self, change: &dyn Fn(&Running)) {
        if let Some(running) = self.running() {
            change(&running);
            running.refresh();
            self.repaint();
            (self.host.state_changed)();
        }
    }

    /// Has a narrow canvas show the panel `name`.
    pub(super) fn choose_tab(self, name: &str) {
        self.restyle(&|running| running.session.borrow_mut().choose_tab(name));
    }
}

impl Running {
    /// Makes `change`, and on a narrow canvas turns to a tab where it shows. A drag does so once, at its start.
    fn change_in_view(&self, change: &dyn Fn(&mut Session)) {
        let mut session = self.session.borrow_mut();
        let before = (self.painter.is_narrow.get_untracked() && !self.has_turned.get()).then(|| session.values());
        change(&mut session);
        if let Some(before) = before.filter(|before| *before != session.values()) {
            session.turn_to_change(before);
            self.has_turned.set(true);
        }
    }

    fn refresh(&self) {
        self.refresh_numbers();
        self.show_equation();
    }

    fn show_equation(&self) {
        self.equation_is_behind.set(false);
        set_if_new(&self.equation, self.shown.read_untracked().equations.clone());
    }

    /// Makes all that is shown round the canvas, but leaves the equation as it is.
    fn refresh_numbers(&self) {
        self.words_are_behind.set(false);
        let mut shown = match self.ghost.borrow_mut().as_mut() {
            Some(ghost) => {
                ghost.shown(&self.session.borrow(), self.concealed.borrow().as_deref(), self.only.as_deref())
            }
            None => Shown::new(&self.session.borrow(), self.only.as_deref()),
        };
        shown.notices.splice(..0, self.notes.borrow().iter().cloned());
        (shown.progress, shown.is_playing) = (self.progress.get(), self.is_playing.get());
        set_if_new(&self.outline, Outline::new(&self.session.borrow(), &shown));
        self.shown.set(SendWrapper::new(shown));
        // A reading describes one state, so it goes with the next.
        self.painter.show_reading(None);
    }
}
