//! A reader's work on a problem.

use notation::Lang;

use crate::{Kind, Problem, Seed, Verdict};

/// Seeds tried for a problem that differs from the last.
const TRIES: usize = 32;

/// The help that is on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Help {
    /// None.
    None,
    /// The hint.
    Hint,
    /// The worked solution.
    Solution,
}

/// A problem, and how far the reader has come with it.
#[derive(Clone)]
pub struct Attempt {
    /// The problem.
    pub problem: Problem,
    /// The seed that gives it.
    pub seed: Seed,
    /// What is in the field, or the board's values as an address holds them.
    pub entry: String,
    /// The grade of the last answer, until that is changed.
    pub verdict: Option<Verdict>,
    /// The help on show.
    pub help: Help,
    /// Whether the solution has been shown.
    pub revealed: bool,
    /// Whether it was answered rightly before the solution was shown.
    pub solved: bool,
}

impl Attempt {
    /// A fresh start on the problem that `seed` gives.
    pub fn new(kind: &'static Kind, seed: Seed) -> Option<Self> {
        let problem = Problem::new(kind, &seed)?;
        Some(Self {
            problem,
            seed,
            entry: String::new(),
            verdict: None,
            help: Help::None,
            revealed: false,
            solved: false,
        })
    }

    /// Takes a grade. Returns whether the problem has just been solved, which counts toward progress.
    pub fn submit(&mut self, verdict: Verdict) -> bool {
        let earned = matches!(verdict, Verdict::Right(_)) && !self.revealed && !self.solved;
        self.verdict = Some(verdict);
        self.solved |= earned;
        earned
    }

    /// The help to offer next. Whoever knows the answer needs no hint.
    pub fn next_help(&self) -> Help {
        match self.help {
            Help::None if !self.solved && !self.revealed => Help::Hint,
            Help::None | Help::Hint => Help::Solution,
            Help::Solution => Help::None,
        }
    }

    /// Moves on to that help.
    pub fn help(&mut self) {
        self.help = self.next_help();
        self.revealed |= self.help == Help::Solution;
    }

    /// A fresh start on the next problem of this kind that has other numbers.
    pub fn another(&self) -> Option<Self> {
        let question = self.problem.question(Lang::En);
        let seeds = std::iter::successors(Some(self.seed.next()), |seed| Some(seed.next())).take(TRIES);
        seeds
            .filter_map(|seed| Self::new(self.problem.kind, seed))
            .find(|next| next.problem.question(Lang::En) != question)
    }
}
