//! What the reader can do with a short problem, apart from how it is shown.

use exercises::{Board, Help, Kind, Problem, Seed, Verdict, Working};
use figures::Session;
use leptos::prelude::*;
use notation::{Lang, address::Query};

use super::{answers::Answer, card::Place, ledger};
use crate::widgets::Live;

/// A handle on one short problem of the page.
#[derive(Clone, Copy)]
pub(super) struct Work {
    pub(super) lang: Lang,
    pub(super) problem: RwSignal<Problem>,
    pub(super) answer: Answer,
    /// The figure that it is answered on.
    pub(super) board: Option<(Board, Live)>,
}

impl Work {
    /// Starts on the problem at `place`, or goes on where the reader left it.
    pub(super) fn new(kind: &'static Kind, place: Place) -> Option<Self> {
        let Place { host, lang, .. } = place;
        let (problem, answer) = (Problem::new(kind, &place.seed.get_untracked())?, Answer::new(place, 0));
        let live = |board| Live::new(host, session(board, &problem, &untrack(|| answer.get()), lang), None, None);
        let board = problem.board().map(|board| (board, live(board)));
        Some(Self { lang, problem: RwSignal::new(problem), answer, board })
    }

    /// Puts the problem of `seed` in place of this one.
    pub(super) fn pose(self, seed: &Seed) {
        let Some(problem) = Problem::new(self.problem.read_untracked().kind, seed) else { return };
        self.answer.turn_to(seed);
        if let Some((board, live)) = self.board {
            live.change(&|running| *running = session(board, &problem, &self.answer.get(), self.lang));
        }
        self.problem.set(problem);
    }

    /// Takes the board's values.
    pub(super) fn follow_board(self) {
        if let Some((_, live)) = self.board {
            self.answer.enter(0, &live.query(true).to_string());
        }
    }

    /// The grade of the answer, from when it is checked until it is changed.
    pub(super) fn verdict(self) -> Option<Verdict> {
        let working = self.answer.get();
        working.checked.then(|| self.problem.read().grade_entry(working.entry(0)))
    }

    /// Checks the answer.
    pub(super) fn check(self) {
        self.follow_board();
        let problem = self.problem.get_untracked();
        let verdict = problem.grade_entry(self.answer.get().entry(0));
        self.answer.change(&mut |working| {
            if working.submit(verdict) {
                ledger::record(problem.kind.name, problem.id);
            }
        });
        self.answer.report();
        if let Some((_, live)) = self.board.filter(|_| matches!(verdict, Verdict::Right(_))) {
            live.act(&Board::open, true);
        }
    }

    /// Shows the hint, or after that the solution, which also sets the board. Once more, and the solution is put away.
    pub(super) fn help(self) {
        self.answer.help(!self.problem.read_untracked().hint(self.lang).is_empty());
        let working = self.answer.get();
        if let Some((board, live)) = self.board.filter(|_| working.help == Help::Solution) {
            live.act(&Board::open, true);
            if !working.solved {
                live.act(&|state| board.write(state, self.problem.read_untracked().answer()), true);
            }
        }
    }
}

/// The board as `working` left it.
fn session(board: Board, problem: &Problem, working: &Working, lang: Lang) -> Session {
    let mut session = board.session(problem, lang);
    session.load(&Query::parse(working.entry(0)));
    if working.solved || working.revealed {
        Board::open(&mut session.state);
    }
    session
}
