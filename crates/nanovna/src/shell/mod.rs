//! The text shell of the first NanoVNA and of the H and F families. No command here stores anything on the device.

mod reply;

use std::time::Duration;

use self::reply::{PATIENCE, lines, points};
use crate::{Correction, Fault, Identity, Plan, Point, Port, Sweep, link::wait};

pub(crate) const PROMPT: &[u8] = b"ch> ";

/// What `info` may name, with the most points that every firmware of that model takes. The first that fits counts.
const MODELS: [(&str, usize); 5] =
    [("NanoVNA-H 4", 201), ("NanoVNA-H", 101), ("NanoVNA-F_V2", 101), ("NanoVNA-F_V3", 801), ("NanoVNA-F", 101)];
/// The points of firmware that cannot scan.
const FIXED_POINTS: usize = 101;
/// Bits of the mask of `scan`: print the frequency, S₁₁ and S₂₁; and leave out all the device's corrections.
const ALL_FIELDS: u8 = 7;
const UNCORRECTED: u8 = 56;
/// How long firmware that cannot scan needs to be sure of one whole sweep.
const TWO_SWEEPS: Duration = Duration::from_secs(3);

/// How a firmware gives a sweep, from the best way to the worst.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// `scan` with a mask prints it.
    Masked,
    /// `scan` makes it, and three more commands print it.
    Listed,
    /// `sweep` sets the running sweep, which is then read.
    Running,
}

pub(crate) struct Shell {
    way: Way,
    /// DiSlord's firmware can leave out its corrections, but its `scan` changes the owner's count of points.
    is_dislord: bool,
    per_point: Duration,
    /// The owner's start, stop and points.
    own_sweep: Option<[u64; 3]>,
    /// Whether we have switched the owner's calibration off.
    owes_calibration: bool,
}

impl Shell {
    pub(crate) async fn meet(port: &mut impl Port) -> Result<(Identity, Self), Fault> {
        let info = lines(port, "info", PATIENCE).await?.join("\n");
        let firmware: String = lines(port, "version", PATIENCE).await?.concat().chars().take(60).collect();
        if info.contains("tinySA") || firmware.contains("tinySA") {
            return Err(Fault::TinySa);
        }
        let (name, usual) = MODELS.into_iter().find(|own| info.contains(own.0)).unwrap_or(("NanoVNA", FIXED_POINTS));
        let points = number_after(&info, "[p:").map_or(usual, |stated| stated.clamp(51, 801) as usize);
        let bandwidth = lines(port, "bandwidth", PATIENCE).await?.concat();
        let is_dislord = bandwidth.contains("Hz)");
        // Other firmware does not tell its bandwidth, which may be as low as 10 Hz.
        let hertz = number_after(&bandwidth, "(").filter(|_| is_dislord).unwrap_or(10).clamp(5, 4000);
        let own_sweep = lines(port, "sweep", PATIENCE).await?.concat();
        let own_sweep = own_sweep.split_whitespace().map(|own| own.parse().ok()).collect::<Option<Vec<u64>>>();
        let shell = Self {
            way: Way::Masked,
            is_dislord,
            per_point: Duration::from_millis(40 + 2500 / hertz),
            own_sweep: own_sweep.and_then(|own| own.try_into().ok()),
            owes_calibration: false,
        };
        Ok((Identity { name, firmware, points }, shell))
    }

    pub(crate) async fn sweep(
        &mut self,
        port: &mut impl Port,
        plan: Plan,
        most: usize,
        correction: Correction,
    ) -> Result<Sweep, Fault> {
        // The shell reads a frequency into 32 bits.
        if plan.stop > u32::MAX.into() {
            return Err(Fault::OutOfRange);
        }
        self.restore_calibration(port).await?;
        let is_on = lines(port, "cal", PATIENCE).await?.concat().contains("cal'ed");
        let is_raw = correction == Correction::Raw;
        if is_on && is_raw && !self.is_dislord {
            self.owes_calibration = true;
            lines(port, "cal off", PATIENCE).await?;
        }
        let mask = ALL_FIELDS | if is_raw && self.is_dislord { UNCORRECTED } else { 0 };
        let points = loop {
            if let Some(points) = self.segments(port, plan, most, mask).await? {
                break points;
            }
            self.way = if self.way == Way::Masked { Way::Listed } else { Way::Running };
        };
        self.restore_calibration(port).await?;
        Ok(Sweep { points, is_corrected: is_on && !is_raw })
    }

    /// `None` if the firmware does not know the present way.
    async fn segments(
        &self,
        port: &mut impl Port,
        mut plan: Plan,
        mut most: usize,
        mask: u8,
    ) -> Result<Option<Vec<Point>>, Fault> {
        if self.way == Way::Running {
            most = FIXED_POINTS;
            plan = Plan::new(plan.start, plan.stop, plan.points.next_multiple_of(most).min(Plan::MOST / most * most))
                .ok_or(Fault::OutOfRange)?;
        }
        let mut all = Vec::new();
        for segment in plan.segments(most) {
            let Plan { start, stop, points: count } = segment;
            let command = match self.way {
                Way::Masked => format!("scan {start} {stop} {count} {mask}"),
                Way::Listed => format!("scan {start} {stop} {count}"),
                Way::Running => format!("sweep {start} {stop}"),
            };
            let mut rows = lines(port, &command, PATIENCE + self.per_point * count as u32).await?;
            match rows.first().map(String::as_str) {
                Some(line) if self.way != Way::Running && (line == "scan?" || line.starts_with("usage")) => {
                    return Ok(None);
                }
                // Such as “frequency range is invalid”.
                Some(line) if rows.len() == 1 && line.contains("range") => return Err(Fault::OutOfRange),
                _ => {}
            }
            if self.way == Way::Running {
                lines(port, "resume", PATIENCE).await?;
                wait(port, TWO_SWEEPS).await?;
            }
            if self.way != Way::Masked {
                rows = listed(port, count).await?;
            }
            all.extend(points(&rows, segment)?);
        }
        Ok(Some(all))
    }

    async fn restore_calibration(&mut self, port: &mut impl Port) -> Result<(), Fault> {
        if self.owes_calibration {
            lines(port, "cal on", PATIENCE).await?;
            self.owes_calibration = false;
        }
        Ok(())
    }

    pub(crate) async fn release(&mut self, port: &mut impl Port) -> Result<(), Fault> {
        self.restore_calibration(port).await?;
        let command = match self.own_sweep {
            Some([start, stop, points]) if self.is_dislord => Some(format!("sweep {start} {stop} {points}")),
            Some([start, stop, _]) if self.way == Way::Running => Some(format!("sweep {start} {stop}")),
            _ => None,
        };
        for command in command.as_deref().into_iter().chain(["resume"]) {
            lines(port, command, PATIENCE).await?;
        }
        Ok(())
    }
}

/// The rows that a masked scan would print. After a short scan the lists still have all their 101 lines.
async fn listed(port: &mut impl Port, count: usize) -> Result<Vec<String>, Fault> {
    let mut rows = vec![String::new(); count];
    for command in ["frequencies", "data 0", "data 1"] {
        for (row, fields) in rows.iter_mut().zip(lines(port, command, PATIENCE).await?) {
            row.extend([" ", &fields]);
        }
    }
    Ok(rows)
}

fn number_after(text: &str, mark: &str) -> Option<u64> {
    text.split_once(mark)?.1.trim_start().split(|own: char| !own.is_ascii_digit()).next()?.parse().ok()
}
