//! Times reading, renormalising and writing two-ports of growing size.
//!
//! `cargo run --release -p telegrapher-physics --example touchstone_speed`

use std::{hint::black_box, time::Instant};

use telegrapher_physics::{
    network::{Device, linear_sweep},
    touchstone::{read, write},
};

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

fn main() -> Result<(), &'static str> {
    let filter = Device::BandPass { centre: 1e9, bandwidth: 2e8, order: 3 };
    println!("{:>8} {:>6} {:>8} {:>15} {:>9}", "points", "MB", "read ms", "renormalise ms", "write ms");
    for points in [10_001, 100_001, 350_001] {
        let network = filter.sweep(linear_sweep(1e7, 3e9, points), 50.0).ok_or("the filter has no sweep")?;
        let text = write(&network, &[]);
        let mut file = None;
        let reading = milliseconds(|| file = read("filter.s2p", text.as_bytes()).ok());
        file.filter(|file| file.network == network).ok_or("the file did not read back")?;
        let (renormalising, writing) =
            (milliseconds(|| network.renormalised(75.0)), milliseconds(|| write(&network, &[])));
        println!("{points:>8} {:>6.1} {reading:>8.0} {renormalising:>15.0} {writing:>9.0}", text.len() as f64 / 1e6);
    }
    Ok(())
}
