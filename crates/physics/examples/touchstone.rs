//! Reads a Touchstone file and prints its network as a clean one; notices and refusals go to standard error.
//!
//! `cargo run -p telegrapher-physics --example touchstone -- FILE`

use std::process::ExitCode;

use telegrapher_physics::touchstone::{read, write};

fn main() -> ExitCode {
    match std::env::args().nth(1).ok_or_else(|| "usage: touchstone FILE".to_owned()).and_then(|path| clean(&path)) {
        Ok(text) => print!("{text}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

fn clean(path: &str) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
    let file = read(path, &bytes).map_err(|error| format!("refused: {error:?}"))?;
    for notice in &file.notices {
        eprintln!("{notice:?}");
    }
    Ok(write(&file.network, &[]))
}
