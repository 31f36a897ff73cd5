//! What is on the ends of the test cables, and the steps of a calibration that ask for it.

use super::{Port, Standard};

/// What is screwed on to one cable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The bare connector: an open of no length, with 30 fF of fringing.
    Nothing,
    /// The kit's open.
    Open,
    /// The kit's short.
    Short,
    /// The kit's load.
    Load,
    /// A damaged load, 20 % too high.
    PoorLoad,
}

/// What is between the two cables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connection {
    /// The device under test.
    Device,
    /// Nothing: they are joined.
    Thru,
    /// Something on port 1 and something else on port 2.
    Ends(End, End),
}

impl Connection {
    /// What is on `port` alone, if the ports are apart.
    pub fn end(self, port: Port) -> Option<End> {
        match (self, port) {
            (Self::Ends(end, _), Port::One) | (Self::Ends(_, end), Port::Two) => Some(end),
            _ => None,
        }
    }

    /// With `end` on `port`. Whatever joined the two ports comes off both.
    pub fn with(self, port: Port, end: End) -> Self {
        let on = |other: Port| if other == port { end } else { self.end(other).unwrap_or(End::Nothing) };
        Self::Ends(on(Port::One), on(Port::Two))
    }
}

/// Everything that a hand can change in front of the analyzer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hookup {
    /// What is connected.
    pub connection: Connection,
    /// The length of a further cable on port 1, in metres.
    pub extra_cable: f64,
}

/// One measurement of a calibration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// Where the standard goes. The thru goes on both.
    pub port: Port,
    /// What the analyzer will believe is there.
    pub standard: Standard,
}

impl Step {
    /// The steps of SOLT. The first three alone are a one-port calibration.
    pub const ALL: [Self; 7] = [
        Self { port: Port::One, standard: Standard::Open },
        Self { port: Port::One, standard: Standard::Short },
        Self { port: Port::One, standard: Standard::Load },
        Self { port: Port::Two, standard: Standard::Open },
        Self { port: Port::Two, standard: Standard::Short },
        Self { port: Port::Two, standard: Standard::Load },
        Self { port: Port::One, standard: Standard::Thru },
    ];

    /// The hookup that the step asks for.
    pub fn hookup(self) -> Hookup {
        let alone = |end| Connection::Thru.with(self.port, end);
        let connection = match self.standard {
            Standard::Open => alone(End::Open),
            Standard::Short => alone(End::Short),
            Standard::Load => alone(End::Load),
            Standard::Thru => Connection::Thru,
        };
        Hookup { connection, extra_cable: 0.0 }
    }
}
