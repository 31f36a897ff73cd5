//! One command of the text shell, and the numbers in its reply.

use std::time::Duration;

use num_complex::Complex64;

use super::PROMPT;
use crate::{Fault, Plan, Point, Port, link::ask};

/// What any command may take, beside its sweep.
pub(super) const PATIENCE: Duration = Duration::from_secs(3);
/// Enough for 801 points.
const MOST_BYTES: usize = 1 << 17;

/// The lines that `command` prints within `time`. Whatever comes before its echo is left from earlier.
pub(super) async fn lines(port: &mut impl Port, command: &str, time: Duration) -> Result<Vec<String>, Fault> {
    let echo = [command, "\r\n"].concat();
    let after_echo =
        |reply: &[u8]| Some(reply.windows(echo.len()).position(|own| own == echo.as_bytes())? + echo.len());
    let is_whole = |reply: &[u8]| reply.ends_with(PROMPT) && after_echo(reply).is_some();
    let reply = ask(port, [command, "\r"].concat().as_bytes(), (time, MOST_BYTES), is_whole).await?;
    let body = after_echo(&reply).and_then(|start| reply.get(start..)).ok_or(Fault::Garbled)?;
    let text = String::from_utf8_lossy(body).replace("ch> ", "");
    Ok(text.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect())
}

/// A frequency, and the real and imaginary parts of S₁₁ and of S₂₁.
fn point(row: &str) -> Option<Point> {
    let [frequency, a, b, c, d] = row.split_whitespace().collect::<Vec<_>>()[..] else { return None };
    // A number that has lost its point would be a million times too large.
    let number = |text: &str| text.parse::<f64>().ok().filter(|own| own.abs() < 1e4);
    let pair = |re, im| Some(Complex64::new(number(re)?, number(im)?));
    Some(Point { frequency: frequency.parse().ok()?, s11: pair(a, b)?, s21: pair(c, d)? })
}

/// The points of `plan`, from a row for each.
pub(super) fn points(rows: &[String], plan: Plan) -> Result<Vec<Point>, Fault> {
    let points: Vec<Point> = rows.iter().map(|row| point(row)).collect::<Option<_>>().ok_or(Fault::Garbled)?;
    // Each firmware rounds in its own way, some through 32-bit floats.
    let is_planned = |(index, point): (usize, &Point)| {
        point.frequency.abs_diff(plan.frequency(index)) <= plan.points as u64 + (plan.stop >> 22)
    };
    if points.len() != plan.points || !points.is_sorted_by(|a, b| a.frequency < b.frequency) {
        return Err(Fault::Garbled);
    }
    if points.iter().enumerate().all(is_planned) {
        return Ok(points);
    }
    // A device that cannot reach an end sweeps evenly over what it can.
    let [start, stop] = [&points[0], &points[plan.points - 1]].map(|point| point.frequency);
    let is_inside = plan.start <= start && stop <= plan.stop && (start, stop) != (plan.start, plan.stop);
    Err(if is_inside { Fault::OutOfRange } else { Fault::Garbled })
}
