//! The two-ports of a chain, and their text in an address: `shunt-r:50,line:0.5:z50,pad:6,file:1`, from port 1 on.

use std::rc::Rc;

use notation::parse;
use physics::{
    SPEED_OF_LIGHT, TwoPort, level,
    matching::{Element, Ladder},
};

use crate::{
    instruments::common::{Loaded, REFERENCE, element_kinds},
    prelude::*,
};

/// The most links of a chain.
pub(super) const MOST: usize = 6;
/// The most that a pad takes, in dB.
pub(super) const DEEPEST: f64 = 100.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Link {
    /// A line's or a stub's value is its electrical length in metres: that of a line in air with the same delay.
    Part(Element),
    /// A matched attenuator of so many dB.
    Pad(f64),
    /// The loaded file with this index.
    File(usize),
}

/// The files that have been loaded.
#[derive(Clone, Default)]
pub(super) struct Files(pub(super) Vec<Rc<Loaded>>);

impl Link {
    /// `None` for a file that is not loaded or does not reach `frequency`.
    pub(super) fn at(self, frequency: f64, files: &Files) -> Option<TwoPort> {
        match self {
            // At that design frequency, a wavelength is a metre.
            Self::Part(element) => {
                Ladder { elements: vec![element], frequency: SPEED_OF_LIGHT }.two_port(frequency, REFERENCE)
            }
            Self::Pad(loss) => Some(TwoPort::symmetric(Complex::ZERO, level::amplitude_ratio(-loss).into())),
            Self::File(index) => files.0.get(index)?.network.two_port_at(frequency),
        }
    }

    /// Markup.
    pub(super) fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Part(element) => element_kinds::name(lang, element.kind),
            Self::Pad(_) => lang.pick("Pad", "減衰器"),
            Self::File(_) => lang.pick("File", "ファイル"),
        }
    }

    /// Its value, and the unit of that.
    pub(super) fn value(self) -> (f64, Unit) {
        match self {
            Self::Part(element) if element.kind.is_line() => (element.value, Unit::METRE),
            Self::Part(element) => (element.value, element_kinds::unit(element.kind)),
            Self::Pad(loss) => (loss, Unit::DB),
            Self::File(index) => (index as f64 + 1.0, Unit::NONE),
        }
    }
}

impl Coded for Vec<Link> {
    fn decode(text: &str) -> Option<Self> {
        let link = |text: &str| match text.split_once(':')? {
            ("pad", loss) => {
                parse::real(loss, Unit::DB).ok().filter(|loss| (0.0..=DEEPEST).contains(loss)).map(Link::Pad)
            }
            ("file", number) => number.parse::<u8>().ok()?.checked_sub(1).map(|index| Link::File(index.into())),
            _ => Vec::<Element>::decode(text)?.pop().filter(|element| element.enabled).map(Link::Part),
        };
        text.split_terminator(',').map(link).collect::<Option<Self>>().filter(|links| links.len() <= MOST)
    }

    fn encode(&self) -> String {
        let text = |link: &Link| match *link {
            Link::Part(element) => vec![element].encode(),
            Link::Pad(loss) => ["pad:", &show::compact(loss, Unit::NONE)].concat(),
            Link::File(index) => ["file:", &(index + 1).to_string()].concat(),
        };
        self.iter().map(text).collect::<Vec<_>>().join(",")
    }
}
