//! The classic ways to spoil a calibration.

use super::{Analyzer, Connection, End, Hookup, Kit, Port, Step};
use crate::random::Random;

/// Something done wrong at port 1. Each changes what is connected or defined, and the rest follows by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    /// The short was on when the analyzer asked for the open, and the other way round.
    Swapped,
    /// The damaged load was used.
    PoorLoad,
    /// A cable was added afterwards.
    AddedCable,
    /// The open was defined without its delay.
    IgnoredDelay,
}

impl Mistake {
    /// All of them.
    pub const ALL: [Self; 4] = [Self::Swapped, Self::PoorLoad, Self::AddedCable, Self::IgnoredDelay];

    /// The mistake of puzzle number `seed`.
    pub fn of_puzzle(seed: u64) -> Self {
        Random::new(seed).pick(Self::ALL)
    }

    /// Makes the mistake: returns what was connected at each step, and alters the definitions or the later hookup.
    pub fn commit(self, analyzer: &mut Analyzer, afterwards: &mut Hookup) -> [Hookup; 7] {
        let mut takes = Step::ALL.map(Step::hookup);
        match self {
            Self::Swapped => takes.swap(0, 1),
            Self::PoorLoad => takes[2].connection = Connection::Thru.with(Port::One, End::PoorLoad),
            Self::AddedCable => afterwards.extra_cable += 0.05,
            Self::IgnoredDelay => analyzer.definitions = Kit { open_delay: 0.0, ..analyzer.definitions },
        }
        takes
    }
}
