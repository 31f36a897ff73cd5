use proptest::prelude::*;

use super::*;
use crate::testing::assert_near;

const EXAMPLE: Bounce = Bounce { v: 1.0, rs: 25.0, rl: 150.0, z0: 50.0, drive: Drive::Step };

fn total(bounce: Bounce, x: f64, t: f64) -> f64 {
    let (forward, backward) = bounce.waves(x, t);
    forward + backward
}

/// The source's open-circuit voltage.
fn source(bounce: Bounce, t: f64) -> f64 {
    match bounce.drive {
        _ if t < 0.0 => 0.0,
        Drive::Pulse { width } if t >= width => 0.0,
        Drive::Step | Drive::Pulse { .. } => bounce.v,
        Drive::Sine { period } => bounce.v * (TAU * t / period).sin(),
    }
}

/// The largest wave on a grid of points up to `t_end`.
fn largest_sampled(bounce: Bounce, t_end: f64) -> f64 {
    let points = (0..=20).flat_map(|i| (0..400).map(move |k| (f64::from(i) / 20.0, t_end * f64::from(k) / 400.3)));
    points.map(|(x, t)| bounce.waves(x, t)).flat_map(|(f, b)| [f, b, f + b]).map(f64::abs).fold(0.0, f64::max)
}

prop_compose! {
    fn any_bounce()(
        v in -5.0..5.0,
        rs in 0.0..300.0,
        rl in 0.0..300.0,
        z0 in 10.0..150.0,
        drive in prop_oneof![
            Just(Drive::Step),
            (0.2..5.0).prop_map(|width| Drive::Pulse { width }),
            (0.3..8.0).prop_map(|period| Drive::Sine { period }),
        ],
    ) -> Bounce {
        Bounce { v, rs, rl, z0, drive }
    }
}

#[test]
fn the_lessons_step() {
    assert_near(EXAMPLE.launched(), 2.0 / 3.0, 1e-15);
    assert_near(EXAMPLE.settled().unwrap(), 6.0 / 7.0, 1e-15);
    for (n, height) in [(0, 2.0 / 3.0), (1, 1.0 / 3.0), (2, -1.0 / 9.0), (3, -1.0 / 18.0)] {
        assert_near(EXAMPLE.pass(n), height, 1e-15);
    }
    for (t, volts) in [(0.9, 0.0), (1.1, 1.0), (3.1, 5.0 / 6.0), (5.1, 31.0 / 36.0), (1e30, 6.0 / 7.0)] {
        assert_near(total(EXAMPLE, 0.0, t), volts, 1e-15);
    }
}

#[test]
fn a_pulse_returns_from_a_short_upside_down() {
    let bounce = Bounce { rs: 50.0, rl: 0.0, drive: Drive::Pulse { width: 0.2 }, ..EXAMPLE };
    assert_eq!([0.6, 1.0, 1.6, 2.6].map(|t| total(bounce, 0.5, t)), [0.5, 0.0, -0.5, 0.0]);
}

#[test]
fn an_open_or_a_short_settles_unless_the_source_is_ideal() {
    let settled = |rs, rl| Bounce { rs, rl, ..EXAMPLE }.settled();
    assert_eq!([settled(25.0, f64::INFINITY), settled(25.0, 0.0), settled(0.0, 1.0)], [1.0, 0.0, 1.0].map(Some));
    assert_eq!([settled(0.0, f64::INFINITY), settled(0.0, 0.0)], [None, None]);
}

#[test]
fn a_resonant_line_grows_without_end() {
    let bounce = Bounce { rs: 0.0, rl: f64::INFINITY, drive: Drive::Sine { period: 4.0 }, ..EXAMPLE };
    assert_near(total(bounce, 0.0, 18.0), 18.0, 1e-12);
    assert_eq!(bounce.steady_peak(0.0), None);
}

#[test]
fn a_sine_settles_into_the_standing_wave() {
    let bounce = Bounce { drive: Drive::Sine { period: 0.8 }, ..EXAMPLE };
    for x in [0.0, 0.13, 0.5, 1.0] {
        let peak = total(bounce, x, 40.0).hypot(total(bounce, x, 40.2));
        assert_near(bounce.steady_peak(x).unwrap(), peak, 1e-12);
    }
    // The line is 1¼ wavelengths long, so its input is Z₀²/R_L = 16.7 Ω, against 25 Ω in the source.
    assert_near(bounce.steady_peak(1.0).unwrap(), 0.4, 1e-14);
    assert_eq!(EXAMPLE.steady_peak(0.0), None);
}

#[test]
fn the_ceiling_is_reached() {
    for drive in [Drive::Step, Drive::Pulse { width: 0.4 }, Drive::Pulse { width: 2.5 }, Drive::Sine { period: 0.8 }] {
        for (rs, rl) in [(25.0, 150.0), (5.0, 0.0), (0.0, 0.0), (200.0, f64::INFINITY), (50.0, 50.0)] {
            let bounce = Bounce { rs, rl, drive, ..EXAMPLE };
            assert_near(largest_sampled(bounce, 9.9) / bounce.ceiling(9.9), 1.0, 0.02);
        }
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn both_ends_obey_ohms_law_at_every_moment(bounce in any_bounce(), t in 0.0..40.0) {
        let current = |x| {
            let (forward, backward) = bounce.waves(x, t);
            (forward - backward) / bounce.z0
        };
        assert_near(total(bounce, 0.0, t), bounce.rl * current(0.0), 1e-9);
        assert_near(total(bounce, 1.0, t), source(bounce, t) - bounce.rs * current(1.0), 1e-9);
    }

    #[test]
    fn a_step_is_the_sum_of_the_passes_so_far(bounce in any_bounce(), passes in 0..40u32) {
        let bounce = Bounce { drive: Drive::Step, ..bounce };
        assert_near(total(bounce, 0.5, f64::from(passes)), (0..passes).map(|n| bounce.pass(n)).sum::<f64>(), 1e-12);
    }

    #[test]
    fn nothing_rises_above_the_ceiling(bounce in any_bounce(), t_end in 0.0..12.0, x in 0.0..=1.0, when in 0.0..1.0) {
        let (forward, backward) = bounce.waves(x, when * t_end);
        let largest = forward.abs().max(backward.abs()).max((forward + backward).abs());
        prop_assert!(largest <= bounce.ceiling(t_end) + 1e-12);
    }
}
