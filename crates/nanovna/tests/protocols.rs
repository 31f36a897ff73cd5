//! The driver against each simulated model, over a line that cuts replies into random pieces and may spoil them.
#![allow(clippy::unwrap_used, clippy::panic)]

use std::{
    collections::VecDeque,
    pin::pin,
    task::{Context, Poll, Waker},
    time::Duration,
};

use num_complex::Complex64;
use physics::random::Random;
use telegrapher_nanovna::{Correction, Fault, Model, Plan, Port, Simulator, Sweep, Vna};

const MODELS: [Model; 6] = [Model::H4, Model::Classic, Model::Unmasked, Model::Oldest, Model::V2, Model::Lite];

fn bench(hertz: u64, correction: Correction) -> [Complex64; 2] {
    let leak = if correction == Correction::Raw { 0.1 } else { 0.0 };
    [(0.6, -7e-9), (0.3, -19e-9)].map(|(size, lag)| Complex64::from_polar(size, lag * hertz as f64) + leak)
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    let Poll::Ready(result) = pin!(future).poll(&mut Context::from_waker(Waker::noop())) else { panic!("it waits") };
    result
}

/// Gets a request and may change the reply. An error closes the port.
type Mischief = Box<dyn FnMut(&[u8], &mut Vec<u8>) -> Result<(), Fault>>;

struct Line {
    device: Simulator,
    mischief: Mischief,
    unread: VecDeque<u8>,
    random: Random,
    clock: Duration,
}

impl Port for Line {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let mut reply = self.device.answer(bytes);
        (self.mischief)(bytes, &mut reply)?;
        self.unread.extend(reply);
        Ok(())
    }

    async fn read(&mut self, wait: Duration) -> Result<Vec<u8>, Fault> {
        self.clock += if self.unread.is_empty() { wait } else { Duration::from_micros(100) };
        let size = self.random.pick([1, 2, 3, 31, 64, 255]).min(self.unread.len());
        Ok(self.unread.drain(..size).collect())
    }

    fn now(&self) -> Duration {
        self.clock
    }
}

fn connect(
    model: Model,
    mischief: impl FnMut(&[u8], &mut Vec<u8>) -> Result<(), Fault> + 'static,
) -> (Simulator, Result<Vna<Line>, Fault>) {
    let (device, mischief) = (Simulator::new(model, Box::new(bench)), Box::new(mischief));
    let line =
        Line { device: device.clone(), mischief, unread: [].into(), random: Random::new(1), clock: Duration::ZERO };
    (device, finish(Vna::connect(line)))
}

fn plan(points: usize) -> Plan {
    Plan::new(1_000_000, 899_000_000, points).unwrap()
}

fn assert_true(sweep: &Sweep) {
    assert!(sweep.points.is_sorted_by(|a, b| a.frequency < b.frequency));
    assert!(
        sweep.points[0].frequency == 1_000_000 && sweep.points.last().unwrap().frequency.abs_diff(899_000_000) < 3000
    );
    for point in &sweep.points {
        let [s11, s21] = bench(point.frequency, if sweep.is_corrected { Correction::Device } else { Correction::Raw });
        assert!((point.s11 - s11).norm() + (point.s21 - s21).norm() < 1e-7, "{point:?}");
    }
}

type Spoil = fn(&mut Vec<u8>);

/// Spoils the first reply that has a sweep's data.
fn once(spoil: Spoil) -> impl FnMut(&[u8], &mut Vec<u8>) -> Result<(), Fault> {
    let mut spoil = Some(spoil);
    move |_, reply| {
        if let Some(spoil) = spoil.take_if(|_| reply.len() > 600) {
            spoil(reply);
        }
        Ok(())
    }
}

#[test]
fn every_model_gives_any_number_of_points_and_is_left_as_it_was() {
    let names = ["NanoVNA-H 4", "NanoVNA", "NanoVNA", "NanoVNA", "NanoVNA V2", "LiteVNA"];
    for ((model, name), most) in MODELS.into_iter().zip(names).zip([401, 101, 101, 101, 1024, 65_535]) {
        let (device, vna) = connect(model, |_, _| Ok(()));
        let mut vna = vna.unwrap();
        assert!(device.is_as_its_owner_left_it());
        assert_eq!((vna.identity().name, vna.identity().points), (name, most));
        for (points, correction) in
            [2, 101, 102, 402, 2049].into_iter().zip([Correction::Raw, Correction::Device].repeat(3))
        {
            let sweep = finish(vna.sweep(plan(points), correction)).unwrap();
            assert_eq!(sweep.points.len(), if model == Model::Oldest { points.next_multiple_of(101) } else { points });
            assert_eq!(sweep.is_corrected, correction == Correction::Device && most < 1024, "{model:?}");
            assert_true(&sweep);
        }
        assert!(!device.is_as_its_owner_left_it());
        finish(vna.release()).unwrap();
        assert!(device.is_as_its_owner_left_it(), "{model:?}");
    }
}

#[test]
fn a_calibration_that_is_off_stays_off_and_its_data_count_as_raw() {
    let (device, vna) = connect(Model::Classic, |_, _| Ok(()));
    let mut vna = vna.unwrap();
    device.answer(b"cal off\r");
    for correction in [Correction::Device, Correction::Raw] {
        assert!(!finish(vna.sweep(plan(11), correction)).unwrap().is_corrected);
    }
    finish(vna.release()).unwrap();
    assert!(!String::from_utf8(device.answer(b"cal\r")).unwrap().contains("cal'ed"));
}

#[test]
fn a_spoilt_reply_is_named_and_neither_the_next_sweep_nor_the_owner_suffers() {
    let cases: [(Spoil, Fault); 4] = [
        (Vec::clear, Fault::Silent),
        (|reply| reply.truncate(500), Fault::Cut),
        (|reply| reply[100..200].fill(0xFF), Fault::Garbled),
        (|reply| *reply = vec![b'x'; 300_000], Fault::Garbled),
    ];
    for (model, (spoil, fault)) in MODELS.into_iter().flat_map(|model| cases.map(|case| (model, case))) {
        for tries_again in [false, true] {
            let (device, vna) = connect(model, once(spoil));
            let mut vna = vna.unwrap();
            assert_eq!(finish(vna.sweep(plan(101), Correction::Raw)), Err(fault), "{model:?}");
            if tries_again {
                assert_true(&finish(vna.sweep(plan(101), Correction::Device)).unwrap());
            }
            finish(vna.release()).unwrap();
            assert!(device.is_as_its_owner_left_it(), "{model:?} after {fault:?}");
        }
    }
}

#[test]
fn unplugging_and_a_frequency_out_of_reach_are_named() {
    for model in MODELS {
        let mut vna =
            connect(model, |_, reply| if reply.len() > 600 { Err(Fault::Unplugged) } else { Ok(()) }).1.unwrap();
        assert_eq!(finish(vna.sweep(plan(101), Correction::Raw)), Err(Fault::Unplugged));
        for stop in [if model == Model::Lite { 6_400_000_000 } else { 3_500_000_000 }, 9_000_000_000] {
            let mut vna = connect(model, |_, _| Ok(())).1.unwrap();
            let too_high = Plan::new(50_000, stop, 101).unwrap();
            assert_eq!(finish(vna.sweep(too_high, Correction::Raw)), Err(Fault::OutOfRange), "{model:?}");
        }
    }
    let refused = [(1, 2_000_000, 11), (2_000_000, 1_000_000, 11), (50_000, 50_005, 11), (50_000, 60_000, 1)];
    assert_eq!(refused.map(|(start, stop, points)| Plan::new(start, stop, points)), [None; 4]);
}

#[test]
fn what_is_no_working_nanovna_is_refused() {
    let replying = |request: &'static [u8], answer: &'static [u8]| {
        move |own: &[u8], reply: &mut Vec<u8>| {
            if own.ends_with(request) {
                *reply = answer.into();
            }
            Ok(())
        }
    };
    for (model, request, answer, fault) in [
        (Model::H4, &b"info\r"[..], &b"info\r\ntinySA v0.3\r\nch> "[..], Fault::TinySa),
        (Model::V2, &[0xF4], &[2, 1, 0, 0xFF, 0], Fault::BootLoader),
        (Model::V2, b"", b"", Fault::Silent),
        (Model::V2, b"", b"login: ", Fault::Cut),
    ] {
        assert_eq!(connect(model, replying(request, answer)).1.err(), Some(fault));
    }
}

#[test]
fn a_banner_a_second_prompt_half_a_command_and_dropped_records_do_no_harm() {
    let chatty = |_: &[u8], reply: &mut Vec<u8>| {
        *reply = [b"\r\nNanoVNA Shell\r\nch> ", &reply[..], b"\r\nch> "].concat();
        Ok(())
    };
    assert_true(&finish(connect(Model::H4, chatty).1.unwrap().sweep(plan(500), Correction::Raw)).unwrap());

    let device = Simulator::new(Model::Lite, Box::new(bench));
    device.answer(&[0x23, 0x00, 0x01]);
    assert_true(&finish(finish(Vna::connect(device)).unwrap().sweep(plan(51), Correction::Raw)).unwrap());

    let mut vna = connect(Model::Lite, once(|reply| reply.copy_within(..320, 320))).1.unwrap();
    assert_true(&finish(vna.sweep(plan(300), Correction::Raw)).unwrap());
}

/// `FUZZ=100000` makes it a long run.
#[test]
fn no_reply_panics_hangs_or_gives_a_sweep_of_the_wrong_shape() {
    let (rounds, mut swept) = (std::env::var("FUZZ").map_or(600, |own| own.parse().unwrap()), 0);
    for seed in 0..rounds {
        let mut random = Random::new(seed);
        let model = random.pick(MODELS);
        let mangle = move |_: &[u8], reply: &mut Vec<u8>| {
            while !reply.is_empty() && random.bits().is_multiple_of(8) {
                let [from, to] = [(); 2].map(|()| random.bits() as usize % reply.len());
                let words: [&[u8]; 8] =
                    [b"", b"\r\n", b"ch> ", b"-", b"nan", b"e999", b"99999999999999999999", b"[p:0"];
                match random.bits() % 4 {
                    0 => reply[from] = random.bits() as u8,
                    1 => drop(reply.drain(from.min(to)..from.max(to))),
                    2 => reply.extend_from_within(from..),
                    _ => drop(reply.splice(from..=from, random.pick(words).iter().copied())),
                }
            }
            Ok(())
        };
        let Ok(mut vna) = connect(model, mangle).1 else { continue };
        if let Ok(Sweep { points, .. }) = finish(vna.sweep(plan(11), Correction::Raw)) {
            assert!(
                [11, 101].contains(&points.len()) && points.is_sorted_by(|a, b| a.frequency < b.frequency),
                "{seed}"
            );
            assert!(points.iter().all(|own| own.s11.is_finite() && own.s21.is_finite()), "{seed}");
            swept += 1;
        }
        finish(vna.release()).ok();
    }
    assert!(swept > rounds / 4 && swept < rounds, "{swept}");
}

#[test]
fn no_bytes_make_the_simulator_panic() {
    let mut random = Random::new(2);
    for model in MODELS {
        let device = Simulator::new(model, Box::new(bench));
        device.answer(&(0..20_000).map(|_| random.bits() as u8).collect::<Vec<_>>());
        assert!(finish(Vna::connect(device)).is_ok(), "{model:?}");
    }
}
