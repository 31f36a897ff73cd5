//! How far a reader has come with one question.

use crate::Verdict;

/// The help that is on show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Help {
    /// None.
    #[default]
    None,
    /// The hint.
    Hint,
    /// The worked solution.
    Solution,
}

/// The help that a question has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offer {
    /// A hint.
    pub hint: bool,
    /// The worked solution.
    pub solution: bool,
}

/// A reader's answer to a problem, or to a part of an exam problem.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Working {
    /// What is in each field, or a board's values as an address holds them.
    pub entries: Vec<String>,
    /// The entries of the first few tries that fitted a common mistake.
    pub tried: Vec<Vec<String>>,
    /// Whether these entries have been checked.
    pub checked: bool,
    /// The help on show.
    pub help: Help,
    /// Whether the solution has been shown.
    pub revealed: bool,
    /// Whether it was answered rightly before the solution was shown.
    pub solved: bool,
}

impl Working {
    /// How many mistaken tries are remembered.
    pub const TRIES: usize = 3;

    /// What is in the field with this index.
    pub fn entry(&self, field: usize) -> &str {
        self.entries.get(field).map_or("", String::as_str)
    }

    /// Takes a field's text. The grade of an earlier answer goes.
    pub fn enter(&mut self, field: usize, entry: &str) {
        // A pasted tab would be taken for the end of a field where this is stored.
        let entry = entry.replace(char::is_control, " ");
        if self.entry(field) != entry {
            self.entries.resize(self.entries.len().max(field + 1), String::new());
            (self.entries[field], self.checked) = (entry, false);
        }
    }

    /// Takes the `verdict` on the entries. Returns whether that has just solved it.
    pub fn submit(&mut self, verdict: Verdict) -> bool {
        let earned = matches!(verdict, Verdict::Right(_)) && !self.revealed && !self.solved;
        if verdict.mistake().is_some() && self.tried.len() < Self::TRIES && !self.tried.contains(&self.entries) {
            self.tried.push(self.entries.clone());
        }
        self.checked = true;
        self.solved |= earned;
        earned
    }

    /// The help that comes next. Whoever knows the answer needs no hint.
    pub fn next_help(&self, offer: Offer) -> Help {
        let knows = offer.solution && (self.solved || self.revealed);
        match self.help {
            Help::None if offer.hint && !knows => Help::Hint,
            Help::None | Help::Hint if offer.solution => Help::Solution,
            _ => Help::None,
        }
    }

    /// Moves on to that help.
    pub fn help(&mut self, offer: Offer) {
        self.help = self.next_help(offer);
        self.revealed |= self.help == Help::Solution;
    }
}
