//! A simulated NanoVNA for other programs to test against. `simulated h4 serve` speaks its protocol on standard input and
//! output. `simulated h4 <start> <stop> <points>` sweeps it with our own driver, and prints the points.

use std::{
    error::Error,
    io::{Read, Write, stdin, stdout},
    pin::pin,
    task::{Context, Poll, Waker},
};

use num_complex::Complex64;
use telegrapher_nanovna::{Correction, Model, Plan, Point, Simulator, Vna};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let models = [
        ("h4", Model::H4),
        ("classic", Model::Classic),
        ("unmasked", Model::Unmasked),
        ("v2", Model::V2),
        ("lite", Model::Lite),
    ];
    let (name, order) = arguments.split_first().ok_or("name a model")?;
    let (_, model) = models.into_iter().find(|own| own.0 == name).ok_or("no such model")?;
    // Two echoes of unlike size and delay, so that no mix-up of terms, parts or points goes unseen.
    let bench =
        |hertz, _| [(0.6, -7e-9), (0.3, -19e-9)].map(|(size, lag)| Complex64::from_polar(size, lag * hertz as f64));
    let simulator = Simulator::new(model, Box::new(bench));
    let [start, stop, points] = order else { return serve(&simulator) };
    let plan = Plan::new(start.parse()?, stop.parse()?, points.parse()?).ok_or("no such sweep")?;
    let sweep = pin!(async { Vna::connect(simulator).await?.sweep(plan, Correction::Device).await });
    let Poll::Ready(Ok(sweep)) = sweep.poll(&mut Context::from_waker(Waker::noop())) else {
        return Err("the sweep failed".into());
    };
    for Point { frequency, s11, s21 } in sweep.points {
        println!("{frequency} {} {} {} {}", s11.re, s11.im, s21.re, s21.im);
    }
    Ok(())
}

fn serve(simulator: &Simulator) -> Result<(), Box<dyn Error>> {
    let mut piece = [0; 256];
    while let size @ 1.. = stdin().read(&mut piece)? {
        stdout().write_all(&simulator.answer(&piece[..size]))?;
        stdout().flush()?;
    }
    Ok(())
}
