//! Correcting raw sweeps that were saved from a real analyzer.

use super::{
    Calibration, CalibrationError, Method, Port, Standard, Step,
    calibration::Measured,
    grid::{Stencil, coincide},
};
use crate::{
    Complex, TwoPort,
    network::{Network, Term},
};

/// Why saved sweeps cannot be used together.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum RecordingError {
    /// This step's sweep was not taken at the frequencies of the device's.
    #[error("the grids do not agree")]
    Grid(Step),
    /// This standard's definition does not span the device's sweep.
    #[error("a definition is too narrow")]
    Narrow(Standard),
    /// The thru's sweep or definition has only one port.
    #[error("the thru has one port")]
    OnePortThru,
    /// The sweeps agree, but give no calibration.
    #[error(transparent)]
    Calibration(#[from] CalibrationError),
}

/// The raw sweeps of a calibration, and the definitions of its standards.
#[derive(Clone, Copy, Debug, Default)]
pub struct Recording<'a> {
    /// One for each of [`Step::ALL`]. The first three are needed. Where port 2 has none, S₂₂ of port 1's is tried.
    pub raw: [Option<&'a Network>; 7],
    /// Open, short, load and thru, on any grid that spans the sweep. A standard without one is ideal.
    pub definitions: [Option<&'a Network>; 4],
}

/// A device with the analyzer's errors taken out.
#[derive(Clone, Debug)]
pub struct Corrected {
    /// One port or two, against the definitions' reference impedance. Terms that were not corrected are zero.
    pub network: Network,
    /// As full a one as the sweeps allowed.
    pub calibration: Calibration,
    /// The device's raw reflection at `port`, at each frequency.
    pub raw: Vec<Complex>,
    /// The analyzer's port that became port 1: port 2 only if the standards turn out to have been on that one alone.
    pub port: Port,
}

impl Recording<'_> {
    /// Corrects `device` with the fullest calibration that the sweeps allow.
    ///
    /// # Errors
    /// If a sweep is missing, the sweeps do not belong together, or they do not fix the error terms.
    pub fn correct(&self, device: &Network) -> Result<Corrected, RecordingError> {
        let frequencies = device.frequencies();
        for (step, raw) in Step::ALL.into_iter().zip(self.raw) {
            let grid = raw.map_or(frequencies, Network::frequencies);
            if grid.len() != frequencies.len() || !grid.iter().zip(frequencies).all(|(&a, &b)| coincide(a, b)) {
                return Err(RecordingError::Grid(step));
            }
        }
        let reference = self.definitions.iter().flatten().next().unwrap_or(&device).references()[0];
        let (calibration, port) = self.calibrate(device, reference)?;
        let method = calibration.method();
        let correct = |(&frequency, raw)| {
            let s = calibration.correct(frequency, raw).ok_or(CalibrationError::Singular(frequency))?;
            let one_way = TwoPort { s12: Complex::ZERO, s22: Complex::ZERO, ..s };
            Ok((frequency, if method == Method::TwoPort { s } else { one_way }))
        };
        let points: Vec<_> =
            frequencies.iter().zip(seen_from(port, device)).map(correct).collect::<Result<_, RecordingError>>()?;
        let network = match method {
            Method::OnePort => Network::from_reflections(reference, points.iter().map(|(f, s)| (*f, s.s11))),
            _ => Network::from_two_ports(reference, points),
        };
        let raw = seen_from(port, device).iter().map(|s| s.s11).collect();
        Ok(Corrected { network: network.ok_or(CalibrationError::Singular(frequencies[0]))?, calibration, raw, port })
    }

    fn calibrate(&self, device: &Network, reference: f64) -> Result<(Calibration, Port), RecordingError> {
        let frequencies = device.frequencies();
        let measured = |index: usize, port: Port| -> Result<Measured, RecordingError> {
            let raw = self.raw[index].or(self.raw[index % 3]).ok_or(CalibrationError::Incomplete)?;
            let defined = self.defined(Step::ALL[index].standard, frequencies, reference)?;
            Ok(Measured { defined, raw: seen_from(port, raw) })
        };
        let reflects = |first: usize, port| (first..first + 3).map(|index| measured(index, port)).collect();
        let [one, two]: [Result<Vec<_>, _>; 2] = [Port::One, Port::Two].map(|port| reflects(0, port));
        let (mut steps, two) = (one?, two?);
        if is_idle(&steps) && !is_idle(&two) {
            return Ok((Calibration::from_steps(frequencies, &two)?, Port::Two));
        }
        if let Some(thru) = self.raw[6].filter(|_| device.ports() > 1) {
            if thru.ports() < 2 || self.definitions[3].is_some_and(|defined| defined.ports() < 2) {
                return Err(RecordingError::OnePortThru);
            }
            let has_own_sweeps = self.raw[3..6].iter().any(Option::is_some);
            let shares_sweeps = self.raw[..3].iter().flatten().all(|raw| raw.ports() > 1) && !is_idle(&two);
            let was_reversed = seen_from(Port::Two, device).iter().any(|s| s.s11 != Complex::ZERO);
            if was_reversed && (has_own_sweeps || shares_sweeps) {
                steps.extend(reflects(3, Port::Two)?);
            }
            steps.push(measured(6, Port::One)?);
        }
        Ok((Calibration::from_steps(frequencies, &steps)?, Port::One))
    }

    fn defined(&self, standard: Standard, frequencies: &[f64], reference: f64) -> Result<Vec<TwoPort>, RecordingError> {
        let reflect = |gamma: f64| TwoPort::symmetric(gamma.into(), Complex::ZERO);
        let (given, ideal) = match standard {
            Standard::Open => (self.definitions[0], reflect(1.0)),
            Standard::Short => (self.definitions[1], reflect(-1.0)),
            Standard::Load => (self.definitions[2], reflect(0.0)),
            Standard::Thru => (self.definitions[3], TwoPort::THRU),
        };
        let Some(given) = given else { return Ok(vec![ideal; frequencies.len()]) };
        let singular = CalibrationError::Singular(frequencies[0]);
        let values = seen_from(Port::One, &given.renormalised(reference).ok_or(singular)?);
        let at = |&frequency: &f64| {
            let stencil = Stencil::new(given.frequencies(), frequency).ok_or(RecordingError::Narrow(standard))?;
            Ok(TwoPort {
                s11: stencil.blend(&|k| values[k].s11),
                s21: stencil.blend(&|k| values[k].s21),
                s12: stencil.blend(&|k| values[k].s12),
                s22: stencil.blend(&|k| values[k].s22),
            })
        };
        frequencies.iter().map(at).collect()
    }
}

/// Whether the standards were on the other port. From one to the next a reflection changes by more than its own size,
/// and that of a bare cable which is merely handled, by about a tenth.
fn is_idle(standards: &[Measured]) -> bool {
    let pairs = standards.windows(2).flat_map(|pair| pair[0].raw.iter().zip(&pair[1].raw));
    pairs.map(|(a, b)| (a.s11 - b.s11).norm() - 0.4 * a.s11.norm()).sum::<f64>() <= 0.0
}

/// Each point of a sweep with `port` as port 1. A one-port file is the reflection of whichever port asks.
fn seen_from(port: Port, network: &Network) -> Vec<TwoPort> {
    let at = |point| {
        let s = |term| network.value(point, term);
        if network.ports() == 1 {
            return TwoPort::symmetric(s(Term::S11), Complex::ZERO);
        }
        port.facing(TwoPort { s11: s(Term::S11), s21: s(Term::S21), s12: s(Term::S12), s22: s(Term::S22) })
    };
    (0..network.frequencies().len()).map(at).collect()
}
