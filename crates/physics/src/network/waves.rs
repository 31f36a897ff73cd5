//! The four waves at a two-port that is driven at one end and loaded at the other.

use crate::{Complex, Reflection, TwoPort, two_port::bounced};

/// The waves, in √W, when 1 W comes in at the driven port.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Waves {
    /// Into the driven port: 1.
    pub incident: Complex,
    /// Out of the driven port. Over `incident`, it is Γ_in.
    pub reflected: Complex,
    /// Out of the far port, toward the load.
    pub transmitted: Complex,
    /// Back from the load, into the far port.
    pub returned: Complex,
}

impl Waves {
    /// Port 1 of `s` driven and `load` on port 2: b₂ = S₂₁/(1 − S₂₂Γ_L), a₂ = Γ_L b₂, b₁ = S₁₁ + S₁₂a₂.
    /// `None` if the load makes it oscillate.
    pub fn new(s: TwoPort, load: Reflection) -> Option<Self> {
        let transmitted = bounced(s.s21, s.s22 * load.0)?;
        let returned = load.0 * transmitted;
        Some(Self { incident: Complex::ONE, reflected: s.s11 + s.s12 * returned, transmitted, returned })
    }

    /// The power that goes back to the source: |b₁|².
    pub fn reflected_power(self) -> f64 {
        self.reflected.norm_sqr()
    }

    /// The power that the load takes: |b₂|² − |a₂|².
    pub fn delivered_power(self) -> f64 {
        self.transmitted.norm_sqr() - self.returned.norm_sqr()
    }

    /// The power that stays in the network: Σ|a|² − Σ|b|². Negative if it amplifies, and exactly 0 if it is lossless.
    pub fn absorbed_power(self) -> f64 {
        let absorbed = self.incident.norm_sqr() - self.reflected_power() - self.delivered_power();
        if absorbed.abs() < 1e-12 { 0.0 } else { absorbed }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Impedance, testing::assert_near};

    #[test]
    fn a_mismatched_load_moves_the_input_away_from_s11() {
        let s = TwoPort { s22: 0.2.into(), ..TwoPort::symmetric(0.1.into(), Complex::I * 0.8) };
        assert_near(Waves::new(s, Reflection(0.5.into())).unwrap().reflected, -23.0 / 90.0, 1e-15);
        assert_eq!(Waves::new(s, Reflection(Complex::ZERO)).unwrap().reflected, s.s11);
    }

    #[test]
    fn a_series_resistor_and_its_load_share_the_power_as_a_divider() {
        let s = TwoPort::series(Impedance::new(50.0, 0.0), 50.0);
        let waves = Waves::new(s, Impedance::new(100.0, 0.0).reflection(50.0).unwrap()).unwrap();
        assert_near(waves.reflected_power(), 0.25, 1e-15);
        assert_near(waves.absorbed_power(), 0.25, 1e-15);
        assert_near(waves.delivered_power(), 0.5, 1e-15);
    }
}
