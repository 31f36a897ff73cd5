//! The registers and the queue of a simulated V2 or LiteVNA.

use num_complex::Complex64;

use super::{Bench, Model};
use crate::{
    Correction,
    binary::{BY_ITSELF, GREETING, MODE, POINTS, QUEUE, READ, READ_QUEUE, RECORD, START, STEP, VERSIONS, WRITE},
};

/// The size of the forward wave in a record.
const FORWARD: f64 = 2e8;

pub(super) struct Registers {
    model: Model,
    /// With room for eight bytes at the last address.
    bytes: [u8; 264],
    command: Vec<u8>,
    /// The index of the next record, before it wraps.
    next: u64,
}

impl Registers {
    pub(super) fn new(model: Model) -> Self {
        let mut bytes = [0; 264];
        let versions = if model == Model::Lite { [2, 1, 2, 2, 2] } else { [2, 1, 3, 1, 1] };
        for (register, value) in VERSIONS.into_iter().zip(versions).chain([(POINTS, 101), (MODE, BY_ITSELF)]) {
            bytes[usize::from(register)] = value;
        }
        Self { model, bytes, command: Vec::new(), next: 0 }
    }

    pub(super) fn is_by_itself(&self) -> bool {
        self.number(MODE, 1) == BY_ITSELF.into()
    }

    fn number(&self, register: u8, size: usize) -> u64 {
        self.bytes[register.into()..][..size].iter().rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
    }

    pub(super) fn take(&mut self, byte: u8, bench: &mut Bench) -> Vec<u8> {
        self.command.push(byte);
        let (opcode, size) = (self.command[0], 1 << (self.command[0] & 3));
        let (is_read, is_write) = ((READ..READ + 3).contains(&opcode), (WRITE..WRITE + 4).contains(&opcode));
        let length = match opcode {
            READ_QUEUE => 3,
            _ if is_read => 2,
            _ if is_write => 2 + size,
            _ => 1,
        };
        if self.command.len() < length {
            return Vec::new();
        }
        match std::mem::take(&mut self.command)[..] {
            [b'\r'] => GREETING.to_vec(),
            [READ_QUEUE, QUEUE, count] => (0..count).flat_map(|_| self.record(bench)).collect(),
            [_, register] if is_read => self.bytes[register.into()..][..size].to_vec(),
            [_, register, ref value @ ..] if is_write && register <= QUEUE => {
                // Any other write takes it from its own screen, and the sweep goes on meanwhile.
                self.bytes[usize::from(MODE)] = 0;
                self.next += 7;
                self.bytes[register.into()..][..size].copy_from_slice(value);
                Vec::new()
            }
            _ => Vec::new(),
        }
    }

    fn record(&mut self, bench: &mut Bench) -> [u8; RECORD] {
        let index = self.next % self.number(POINTS, 2).max(1);
        self.next += 1;
        let frequency = self.number(START, 8).wrapping_add(self.number(STEP, 8).wrapping_mul(index));
        let [s11, s21] = bench(frequency, Correction::Raw);
        let s21 = if self.model == Model::V2 && index == 0 { s11 } else { s21 };
        let forward = Complex64::from_polar(FORWARD, (self.next % 360) as f64);
        let parts = [forward, forward * s11, forward * s21].map(|wave| [wave.re, wave.im]);
        let mut record = [0; RECORD];
        for (word, part) in record.as_chunks_mut().0.iter_mut().zip(parts.as_flattened()) {
            *word = (part.round() as i32).to_le_bytes();
        }
        record[24..26].copy_from_slice(&(index as u16).to_le_bytes());
        record
    }
}
