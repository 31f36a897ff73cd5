//! A simulated NanoVNA, from the bytes that it takes to the bytes that it sends.

mod binary;
mod shell;

use std::{cell::RefCell, rc::Rc, time::Duration};

use num_complex::Complex64;

use self::{binary::Registers, shell::Console};
use crate::{Correction, Fault, Port};

/// What is on its ports: S₁₁ and S₂₁ at a frequency in hertz, either raw or as the owner's calibration corrects them.
pub type Bench = Box<dyn FnMut(u64, Correction) -> [Complex64; 2]>;

/// Which instrument it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// A NanoVNA-H 4 with DiSlord's firmware.
    H4,
    /// The first NanoVNA, whose `scan` takes a mask but ignores its bits for raw data.
    Classic,
    /// The same with older firmware, whose `scan` takes no mask.
    Unmasked,
    /// The same with firmware that has neither `scan` nor `info`.
    Oldest,
    /// A NanoVNA V2 with firmware 1.1.
    V2,
    /// A LiteVNA.
    Lite,
}

enum Firmware {
    Shell(Console),
    Binary(Box<Registers>),
}

struct Inside {
    firmware: Firmware,
    bench: Bench,
    unread: Vec<u8>,
    clock: Duration,
}

/// It is its own [`Port`], on which no real time passes. Clones are the same instrument.
#[derive(Clone)]
pub struct Simulator(Rc<RefCell<Inside>>);

impl Simulator {
    /// One that is sweeping by itself, with the owner's calibration on.
    pub fn new(model: Model, bench: Bench) -> Self {
        let firmware = match model {
            Model::V2 | Model::Lite => Firmware::Binary(Box::new(Registers::new(model))),
            _ => Firmware::Shell(Console::new(model)),
        };
        Self(Rc::new(RefCell::new(Inside { firmware, bench, unread: Vec::new(), clock: Duration::ZERO })))
    }

    /// What it sends in answer to `bytes`, which may end in the middle of a command.
    pub fn answer(&self, bytes: &[u8]) -> Vec<u8> {
        let Inside { firmware, bench, .. } = &mut *self.0.borrow_mut();
        let take = |&byte: &u8| match firmware {
            Firmware::Shell(console) => console.take(byte, bench).into_bytes(),
            Firmware::Binary(registers) => registers.take(byte, bench),
        };
        bytes.iter().flat_map(take).collect()
    }

    /// Whether it is sweeping by itself, with the settings that it began with.
    pub fn is_as_its_owner_left_it(&self) -> bool {
        match &self.0.borrow().firmware {
            Firmware::Shell(console) => console.is_untouched(),
            Firmware::Binary(registers) => registers.is_by_itself(),
        }
    }
}

impl Port for Simulator {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let answer = self.answer(bytes);
        self.0.borrow_mut().unread.extend(answer);
        Ok(())
    }

    async fn read(&mut self, wait: Duration) -> Result<Vec<u8>, Fault> {
        let mut inside = self.0.borrow_mut();
        if inside.unread.is_empty() {
            inside.clock += wait;
        }
        Ok(std::mem::take(&mut inside.unread))
    }

    fn now(&self) -> Duration {
        self.0.borrow().clock
    }
}
