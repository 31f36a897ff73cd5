//! The binary protocol of the NanoVNA V2 and the LiteVNA. Numbers are little-endian, and nothing is acknowledged.

use std::time::Duration;

use num_complex::Complex64;

use crate::{Fault, Identity, Plan, Point, Port, Sweep, link::ask};

pub(crate) const GREETING: &[u8] = b"2";
/// Ends any half of a command.
pub(crate) const RESET: [u8; 8] = [0; 8];

pub(crate) const READ: u8 = 0x10;
pub(crate) const READ_QUEUE: u8 = 0x18;
/// For one byte. The next three opcodes write two, four and eight.
pub(crate) const WRITE: u8 = 0x20;

pub(crate) const START: u8 = 0x00;
pub(crate) const STEP: u8 = 0x10;
pub(crate) const POINTS: u8 = 0x20;
pub(crate) const REPEATS: u8 = 0x22;
pub(crate) const MODE: u8 = 0x26;
pub(crate) const QUEUE: u8 = 0x30;
/// Variant, protocol, hardware revision, and the two numbers of the firmware.
pub(crate) const VERSIONS: [u8; 5] = [0xF0, 0xF1, 0xF2, 0xF3, 0xF4];
/// The mode in which it sweeps for its own screen.
pub(crate) const BY_ITSELF: u8 = 2;

/// The bytes of a record.
pub(crate) const RECORD: usize = 32;
/// The first reply can be this slow.
const PATIENCE: Duration = Duration::from_secs(4);
const PER_POINT: Duration = Duration::from_millis(70);
/// Its queue drops records when it is full, so a point may have to come round again. This many times is too many.
const ROUNDS: usize = 4;

pub(crate) struct Binary {
    /// In hertz.
    highest: u64,
    /// Up to firmware 1.1, S₂₁ is wrong at the first point of a sweep.
    spoils_first_point: bool,
}

impl Binary {
    pub(crate) async fn meet(port: &mut impl Port) -> Result<(Identity, Self), Fault> {
        let request = [&RESET[..], &VERSIONS.map(|register| [READ, register]).concat()].concat();
        let reply = ask(port, &request, (PATIENCE, VERSIONS.len()), |reply| reply.len() == VERSIONS.len()).await?;
        let [2, 1, revision, major, minor] = reply[..] else { return Err(Fault::Garbled) };
        let (name, points, highest) = match (revision, major, minor) {
            (_, 0xFF, _) => return Err(Fault::BootLoader),
            (2, 2, 2) => ("LiteVNA", 65_535, 6_300_000_000),
            (4.., _, _) => ("NanoVNA V2", 1024, 4_400_000_000),
            _ => ("NanoVNA V2", 1024, 3_000_000_000),
        };
        let identity = Identity { name, firmware: format!("{major}.{minor}"), points };
        Ok((identity, Self { highest, spoils_first_point: (major, minor) <= (1, 1) }))
    }

    /// Its data never have the owner's calibration.
    pub(crate) async fn sweep(&self, port: &mut impl Port, plan: Plan, most: usize) -> Result<Sweep, Fault> {
        if plan.stop > self.highest {
            return Err(Fault::OutOfRange);
        }
        let mut points = Vec::new();
        for segment in plan.segments(most) {
            let mut found = run(port, segment).await?;
            if self.spoils_first_point {
                let again = run(port, Plan { start: segment.start - 1, stop: segment.start, points: 2 }).await?;
                found[0] = again[1];
            }
            points.extend(found);
        }
        Ok(Sweep { points, is_corrected: false })
    }

    pub(crate) async fn release(port: &mut impl Port) -> Result<(), Fault> {
        port.write(&[&RESET[..], &write(MODE, &[BY_ITSELF])].concat()).await
    }
}

fn write(register: u8, value: &[u8]) -> Vec<u8> {
    [&[WRITE + value.len().ilog2() as u8, register], value].concat()
}

/// The sweep never stops, so its records begin at any index and wrap round.
async fn run(port: &mut impl Port, Plan { start, stop, points }: Plan) -> Result<Vec<Point>, Fault> {
    let step = (stop - start) / (points as u64 - 1);
    let setting = [
        RESET.to_vec(),
        write(START, &start.to_le_bytes()),
        write(STEP, &step.to_le_bytes()),
        write(POINTS, &(points as u16).to_le_bytes()),
        write(REPEATS, &1u16.to_le_bytes()),
        write(QUEUE, &[0]),
    ];
    port.write(&setting.concat()).await?;
    let (mut found, mut missing, mut asked) = (vec![None; points], points, 0);
    while missing > 0 && asked < ROUNDS * points {
        // A few at the least, or a lone gap would take a request for each record of the round.
        let count = missing.max(16).min(points).min(255);
        let limits = (PATIENCE + PER_POINT * count as u32, count * RECORD);
        let reply = ask(port, &[READ_QUEUE, QUEUE, count as u8], limits, |reply| reply.len() == limits.1).await?;
        for record in reply.as_chunks().0 {
            let (index, s11, s21) = decode(record).ok_or(Fault::Garbled)?;
            let point = Point { frequency: start + step * index as u64, s11, s21 };
            missing -= usize::from(found.get_mut(index).ok_or(Fault::Garbled)?.replace(point).is_none());
        }
        asked += count;
    }
    found.into_iter().collect::<Option<_>>().ok_or(Fault::Garbled)
}

/// A record's index, S₁₁ and S₂₁. `None` if it has no forward wave.
fn decode(record: &[u8; RECORD]) -> Option<(usize, Complex64, Complex64)> {
    let word = |index: usize| f64::from(i32::from_le_bytes(record.as_chunks().0[index]));
    let [forward, reflected, through] = [0, 2, 4].map(|index| Complex64::new(word(index), word(index + 1)));
    let index = u16::from_le_bytes([record[24], record[25]]).into();
    (forward != Complex64::ZERO).then(|| (index, reflected / forward, through / forward))
}
