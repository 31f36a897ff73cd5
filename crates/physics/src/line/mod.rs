//! The distributed line: wavelength, the telegrapher equations and their solutions.
//!
//! Here x runs along the line, from the source toward the load.

mod characteristics;
mod coax;
mod constants;
mod endless;
mod ladder;
mod low_loss;
mod probe;
mod pulse;
mod steady;
mod wire;

pub use coax::{Coax, Dielectric, skin_depth};
pub use constants::{Line, Propagation};
pub use endless::{EndlessLine, Shape, Snapshot};
pub use low_loss::{Approximation, Errors, RealLine};
pub use probe::{Probe, Tap};
pub use pulse::{Pulse, PulseRun, Recording};
pub use steady::{SteadyState, WavePair};
pub use wire::Wire;

/// The value at `fraction` of the way through evenly spaced `samples`, joined by straight lines. Beyond an end, that
/// end's value; with no samples, 0.
fn interpolate(samples: &[f64], fraction: f64) -> f64 {
    let position = fraction.clamp(0.0, 1.0) * samples.len().saturating_sub(1) as f64;
    match samples.get(position as usize..) {
        Some([here, next, ..]) => here + (next - here) * position.fract(),
        Some([last]) => *last,
        _ => 0.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolation_holds_the_ends() {
        let at = |fraction| interpolate(&[1.0, 3.0, 0.0], fraction);
        assert_eq!([at(-1.0), at(0.25), at(0.75), at(1.0), at(9.0)], [1.0, 2.0, 1.5, 0.0, 0.0]);
        assert_eq!(interpolate(&[], 0.5), 0.0);
    }
}
