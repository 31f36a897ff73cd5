//! The command line of a simulated NanoVNA of the text family.

use num_complex::Complex64;

use super::{Bench, Model};
use crate::{Correction, Plan};

/// What is typed beyond this is dropped.
const LONGEST: usize = 47;
const OWN_SWEEP: Plan = Plan { start: 50_000, stop: 900_000_000, points: 101 };

pub(super) struct Console {
    model: Model,
    line: String,
    own_sweep: Plan,
    /// The sweep that a scan has left it paused on.
    scanned: Option<Plan>,
    is_calibrated: bool,
    /// Whether a command has overwritten what the owner stored.
    is_overwritten: bool,
}

impl Console {
    pub(super) fn new(model: Model) -> Self {
        let line = String::new();
        Self { model, line, own_sweep: OWN_SWEEP, scanned: None, is_calibrated: true, is_overwritten: false }
    }

    pub(super) fn is_untouched(&self) -> bool {
        self.own_sweep == OWN_SWEEP && self.scanned.is_none() && self.is_calibrated && !self.is_overwritten
    }

    pub(super) fn take(&mut self, byte: u8, bench: &mut Bench) -> String {
        match byte {
            b'\r' => {
                let line = std::mem::take(&mut self.line);
                let printed = self.run(&line.split_whitespace().collect::<Vec<_>>(), bench);
                ["\r\n".into(), printed.into_iter().map(|line| line + "\r\n").collect::<String>(), "ch> ".into()]
                    .concat()
            }
            b' '..=b'~' if self.line.len() < LONGEST => {
                self.line.push(byte.into());
                char::from(byte).into()
            }
            _ => String::new(),
        }
    }

    fn run(&mut self, words: &[&str], bench: &mut Bench) -> Vec<String> {
        let (is_dislord, has_scan) = (self.model == Model::H4, self.model != Model::Oldest);
        let has_mask = is_dislord || self.model == Model::Classic;
        let (shown, Plan { start, stop, points }) = (self.scanned.unwrap_or(self.own_sweep), self.own_sweep);
        let one = |line: &str| vec![line.to_owned()];
        match *words {
            [] => {}
            ["info"] if is_dislord => return vec!["Board: NanoVNA-H 4".into(), "Version: 1.2.52 [p:401]".into()],
            ["info"] if has_mask => return one("Board: NanoVNA"),
            ["version"] => {
                return one(match self.model {
                    Model::H4 => "1.2.52",
                    Model::Classic => "0.8.0",
                    Model::Unmasked => "0.4.5",
                    _ => "0.1.1",
                });
            }
            ["help"] => {
                let newer = [if has_scan { " scan" } else { "" }, if is_dislord { " bandwidth" } else { "" }].concat();
                return one(&format!("Commands: help version sweep frequencies data cal pause resume{newer}"));
            }
            ["bandwidth", ..] if is_dislord => return one("bandwidth 3 (1000Hz)"),
            ["cal"] => {
                return one(if self.is_calibrated { "load open short thru cal'ed " } else { "load open short thru " });
            }
            ["cal", state @ ("on" | "off")] => self.is_calibrated = state == "on",
            ["cal" | "save" | "saveconfig" | "clearconfig" | "reset", ..] => self.is_overwritten = true,
            ["pause"] => self.scanned = Some(shown),
            ["resume"] => self.scanned = None,
            ["sweep"] => return one(&format!("{start} {stop} {points}")),
            ["sweep", start, stop, ref count @ ..] => {
                let count = count.first().filter(|_| is_dislord).and_then(|own| own.parse().ok());
                self.own_sweep = self.plan(start, stop, count.unwrap_or(points)).unwrap_or(self.own_sweep);
            }
            ["scan", start, stop, count, ref mask @ ..] if has_scan && mask.len() <= has_mask.into() => {
                let Some(plan) = self.plan(start, stop, count.parse().unwrap_or(0)) else {
                    return one("frequency range is invalid");
                };
                self.scanned = Some(plan);
                if is_dislord {
                    self.own_sweep.points = plan.points;
                }
                let mask = mask.first().and_then(|own| mask_of(own)).unwrap_or(0);
                return self.rows(plan, if is_dislord { mask } else { mask & 7 }, bench);
            }
            ["scan", ..] if has_scan => return one("usage: scan {start(Hz)} {stop(Hz)} [points]"),
            ["frequencies"] => return self.rows(shown, 1, bench),
            ["data", term @ ("0" | "1")] => {
                let mut rows = self.rows(shown, if term == "0" { 2 } else { 4 }, bench);
                rows.resize(points.max(rows.len()), "0.000000000 0.000000000".into());
                return rows;
            }
            [unknown, ..] => return one(&[unknown, "?"].concat()),
        }
        Vec::new()
    }

    fn plan(&self, start: &str, stop: &str, points: usize) -> Option<Plan> {
        let most = if self.model == Model::H4 { 401 } else { 101 };
        Plan::new(start.parse().ok()?, stop.parse().ok()?, points)
            .filter(|own| own.points <= most && own.stop <= 2_700_000_000)
    }

    /// The fields that `mask` picks, for each point.
    fn rows(&self, plan: Plan, mask: u8, bench: &mut Bench) -> Vec<String> {
        let correction = if self.is_calibrated && mask & 8 == 0 { Correction::Device } else { Correction::Raw };
        let row = |index| {
            let frequency = plan.frequency(index);
            let [s11, s21] = bench(frequency, correction).map(|own: Complex64| format!("{:.9} {:.9} ", own.re, own.im));
            let fields = [(1, format!("{frequency} ")), (2, s11), (4, s21)];
            fields.into_iter().filter(|field| mask & field.0 != 0).map(|field| field.1).collect::<String>()
        };
        (0..plan.points).map(row).filter(|row| !row.is_empty()).collect()
    }
}

fn mask_of(text: &str) -> Option<u8> {
    text.strip_prefix("0b").map_or_else(|| text.parse(), |bits| u8::from_str_radix(bits, 2)).ok()
}
