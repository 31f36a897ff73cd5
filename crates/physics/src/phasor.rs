//! Phasors and the waveforms they stand for.

use std::f64::consts::{SQRT_2, TAU};

use crate::Complex;

/// e^{j2π·turns}, exact at every quarter turn, so that a shorted λ/4 line is an open and not merely 10¹⁷ Ω.
pub fn turn(turns: f64) -> Complex {
    let quarters = (4.0 * turns).round();
    let (sin, cos) = (TAU * (turns - quarters / 4.0)).sin_cos();
    match quarters.rem_euclid(4.0) as u8 {
        0 => Complex::new(cos, sin),
        1 => Complex::new(-sin, cos),
        2 => Complex::new(-cos, -sin),
        _ => Complex::new(sin, -cos),
    }
}

/// The value of an RMS phasor's waveform after `periods` periods: √2·Re(V e^{jωt}).
pub fn instant(phasor: Complex, periods: f64) -> f64 {
    SQRT_2 * (phasor * turn(periods)).re
}

/// The peak of an RMS phasor's waveform: √2·|V|.
pub fn peak(phasor: Complex) -> f64 {
    SQRT_2 * phasor.norm()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quarter_turns_are_exact() {
        assert_eq!(turn(0.25), Complex::I);
        assert_eq!(turn(-0.5), -Complex::ONE);
        assert_eq!(turn(7.75), -Complex::I);
    }

    #[test]
    fn other_turns_are_the_exponential() {
        for step in -50..50 {
            let turns = f64::from(step) * 0.037;
            assert!((turn(turns) - Complex::cis(TAU * turns)).norm() < 1e-14);
        }
    }

    #[test]
    fn a_lagging_phasor_peaks_a_quarter_period_late() {
        assert_eq!(instant(-Complex::I, 0.25), SQRT_2);
    }
}
