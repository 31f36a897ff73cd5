//! The four causes of reflection at port 1, as echoes in time and as phasors.
//!
//! The circuit is a line of impedance Z₀ with a series resistor at port 1, a shunt resistor inside and a series
//! resistor at port 2, and more line from there to a resistive load. Resistors reflect alike at every frequency, so
//! each echo is a copy of the pulse, and any cause can be taken away without changing the others.

use crate::{Complex, Impedance, Reflection, TwoPort, phasor::turn};

/// The delay from port 1 to each cause, in ticks. The gaps are unequal, so that most echoes arrive apart.
const TICKS: [usize; 4] = [0, 5, 13, 20];
/// In seconds.
const TICK: f64 = 50e-12;
/// The ticks for which echoes are followed.
const DURATION: usize = 80;
/// Half the length of the pulse, in ticks.
const HALF_WIDTH: f64 = 1.6;

/// The circuit, with the echoes that a pulse of height 1 starts when it peaks at port 1 at time 0.
#[derive(Clone, Debug)]
pub struct Echoes {
    causes: [TwoPort; 4],
    /// At each tick and each cause, the pulses that leave it toward the load and toward the source.
    launched: Vec<[[f64; 2]; 4]>,
}

impl Echoes {
    /// The impedance of every line, and the reference, in ohms.
    pub const Z0: f64 = 50.0;

    /// The delay from port 1 to each cause, in seconds. Its first echo takes twice as long.
    pub fn delays() -> [f64; 4] {
        TICKS.map(|ticks| ticks as f64 * TICK)
    }

    /// The resistances of the four causes, none negative. `None` takes that cause away.
    pub fn new([port_1, inside, port_2, load]: [Option<f64>; 4]) -> Self {
        let ohms = |resistance| Impedance::new(resistance, 0.0);
        let series = |resistance: Option<f64>| TwoPort::series(resistance.map_or(Impedance::SHORT, ohms), Self::Z0);
        let shunt = TwoPort::shunt(inside.map_or(Impedance::OPEN, ohms), Self::Z0);
        let end = load.and_then(|load| ohms(load).reflection(Self::Z0)).map_or(Complex::ZERO, |gamma| gamma.0);
        let causes = [series(port_1), shunt, series(port_2), TwoPort::symmetric(end, Complex::ZERO)];
        Self { causes, launched: launch(&causes, DURATION) }
    }

    /// The height of each cause's first echo: its own reflection, passed twice through the causes before it.
    pub fn first_heights(&self) -> [f64; 4] {
        let mut there_and_back = 1.0;
        self.causes.map(|cause| {
            let height = there_and_back * cause.s11.re;
            there_and_back *= cause.s21.re.powi(2);
            height
        })
    }

    /// The first echoes of a sine wave, each late by its round trip, added one by one from 0. What the last sum lacks
    /// of the [total](Self::total) is the echoes that bounced more than once.
    pub fn partial_sums(&self, frequency: f64) -> [Complex; 5] {
        let mut sums = [Complex::ZERO; 5];
        for (cause, (height, delay)) in self.first_heights().into_iter().zip(Self::delays()).enumerate() {
            sums[cause + 1] = sums[cause] + height * turn(-2.0 * frequency * delay);
        }
        sums
    }

    /// b₁/a₁, with every echo in it.
    pub fn total(&self, frequency: f64) -> Option<Complex> {
        self.reflection(frequency, 4)
    }

    /// b₁/a₁ with the far end matched, whatever the load is.
    pub fn s11(&self, frequency: f64) -> Option<Complex> {
        self.reflection(frequency, 3)
    }

    fn reflection(&self, frequency: f64, causes: usize) -> Option<Complex> {
        let delays = Self::delays();
        let mut seen = self.causes[causes - 1].s11;
        for cause in (0..causes - 1).rev() {
            let round_trip = turn(-2.0 * frequency * (delays[cause + 1] - delays[cause]));
            seen = self.causes[cause].terminated(Reflection(seen * round_trip))?.0;
        }
        Some(seen)
    }

    /// The pulse of height 1 that peaks at time 0: one period of a raised cosine.
    pub fn pulse(time: f64) -> f64 {
        let phase = time / (HALF_WIDTH * TICK);
        if phase.abs() < 1.0 { f64::midpoint(1.0, turn(phase / 2.0).re) } else { 0.0 }
    }

    /// The waves toward the load and toward the source at `time`, at the place `delay` seconds past port 1. A negative
    /// delay is on the line from the source.
    pub fn waves(&self, delay: f64, time: f64) -> [f64; 2] {
        let delays = Self::delays();
        let next = delays[..3].partition_point(|&cause| cause <= delay);
        let forward = match next.checked_sub(1) {
            Some(last) => self.leaving(last, 0, time - (delay - delays[last])),
            None => Self::pulse(time - delay),
        };
        [forward, self.leaving(next, 1, time - (delays[next] - delay))]
    }

    /// The wave that leaves port 1 toward the source at `time`.
    pub fn returned(&self, time: f64) -> f64 {
        self.leaving(0, 1, time)
    }

    fn leaving(&self, cause: usize, direction: usize, time: f64) -> f64 {
        let near = self.launched.iter().enumerate().skip((time / TICK - HALF_WIDTH) as usize).take(5);
        near.map(|(tick, pulses)| pulses[cause][direction] * Self::pulse(time - tick as f64 * TICK)).sum()
    }
}

/// Scatters whatever arrives at each cause, tick by tick.
fn launch(causes: &[TwoPort; 4], duration: usize) -> Vec<[[f64; 2]; 4]> {
    let mut launched: Vec<[[f64; 2]; 4]> = Vec::new();
    for tick in 0..duration {
        let arriving = |from: usize, to: usize| {
            let sent = tick.checked_sub(TICKS.get(from)?.abs_diff(TICKS[to]))?;
            Some(launched[sent][from][usize::from(from > to)])
        };
        let scattered = [0, 1, 2, 3].map(|at: usize| {
            let a1 = at.checked_sub(1).map_or(f64::from(tick == 0), |before| arriving(before, at).unwrap_or(0.0));
            let (a2, s) = (arriving(at + 1, at).unwrap_or(0.0), causes[at]);
            [s.s21.re * a1 + s.s22.re * a2, s.s11.re * a1 + s.s12.re * a2]
        });
        launched.push(scattered);
    }
    launched
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::assert_near;

    const ALL: [Option<f64>; 4] = [Some(25.0), Some(100.0), Some(25.0), Some(200.0)];

    #[test]
    fn each_echo_arrives_after_its_round_trip() {
        let echoes = Echoes::new(ALL);
        let expected = [0.2, -0.2 * 0.64, 0.2 * 0.64 * 0.64, 0.6 * 0.64 * 0.64 * 0.64];
        for ((height, delay), expected) in echoes.first_heights().into_iter().zip(Echoes::delays()).zip(expected) {
            assert_near(height, expected, 1e-15);
            assert_near(echoes.returned(2.0 * delay), expected, 1e-3);
        }
    }

    #[test]
    fn one_cause_alone_has_no_later_echoes() {
        let echoes = Echoes::new([None, ALL[1], None, None]);
        assert_near(echoes.partial_sums(5e8)[4], 0.2 * Complex::I, 1e-15);
        assert_near(echoes.total(5e8).unwrap(), 0.2 * Complex::I, 1e-15);
    }

    #[test]
    fn at_dc_the_total_is_that_of_the_resistors() {
        let z = 25.0 + 100.0 * 225.0 / 325.0;
        assert_near(Echoes::new(ALL).total(0.0).unwrap(), (z - 50.0) / (z + 50.0), 1e-15);
    }

    #[test]
    fn ending_in_z0_removes_the_fourth_cause() {
        let matched = Echoes::new([ALL[0], ALL[1], ALL[2], None]);
        assert_eq!(matched.first_heights()[3], 0.0);
        assert_near(matched.total(7e8).unwrap(), Echoes::new(ALL).s11(7e8).unwrap(), 1e-15);
    }

    #[test]
    fn with_no_cause_the_pulse_passes_and_nothing_returns() {
        for delay in [-2e-10, 1e-10, 5e-10, 9e-10] {
            let [forward, backward] = Echoes::new([None; 4]).waves(delay, delay);
            assert_near(Complex::new(forward, backward), 1.0, 1e-12);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_echoes_in_time_add_up_to_the_phasor(r in prop::array::uniform4(prop::option::of(20.0..200.0)), f in 0.0..3e9f64) {
            let echoes = Echoes::new(r);
            let phasor = |(tick, pulses): (usize, &[[f64; 2]; 4])| pulses[0][1] * turn(-f * tick as f64 * TICK);
            let sum: Complex = launch(&echoes.causes, 2000).iter().enumerate().map(phasor).sum();
            assert_near(sum, echoes.total(f).unwrap(), 1e-6);
        }
    }
}
