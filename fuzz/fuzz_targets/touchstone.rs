//! Any bytes are refused, or give a network that can be shown, renormalised, saved and read back.
#![no_main]

use physics::{
    network::{Scalar, Term},
    touchstone::{read, write, write_csv},
};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = ["pasted", "a.s1p", "a.s2p", "a.s3p"][bytes.len() % 4];
    let Ok(file) = read(name, bytes) else { return };
    let network = &file.network;
    for trace in [Term::S11, Term::S21].into_iter().filter_map(|term| network.trace(term)) {
        for scalar in [Scalar::Decibels, Scalar::Phase, Scalar::Vswr, Scalar::Reactance, Scalar::GroupDelay] {
            let band = trace.maximum(scalar, 0..network.frequencies().len()).map(|peak| trace.band(peak));
            assert!(!band.and_then(|band| band.width()).is_some_and(f64::is_nan));
        }
    }
    network.renormalised(75.0);
    write_csv(network, &file.comments, 0..usize::MAX);
    let back = read("saved", write(network, &file.comments).as_bytes()).expect("what is written is read").network;
    assert_eq!((back.frequencies(), back.references()), (network.frequencies(), network.references()));
    assert_eq!((back.matrix(0), back.noise().len()), (network.matrix(0), network.noise().len()));
});
