//! Cuts the app's wasm at the points that `src/app/parts.rs` marks. `scripts/pack` runs it.
//!
//! It writes `main.wasm` and the pieces into a folder, and prints as JSON which pieces each part needs, in order.

use std::{collections::BTreeMap, env, error::Error, fs, path::Path};

use wasm_split_cli_support::{Options, transform};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, folder] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: split <app.wasm> <out-dir>".into());
    };
    let (wasm, folder) = (fs::read(input)?, Path::new(folder));
    let main = folder.join("main.wasm");
    let mut options = Options::new(&wasm);
    options.output_dir = folder;
    options.main_out_path = &main;
    let parts: BTreeMap<_, _> = transform(options)?.prefetch_map.into_iter().collect();
    println!("{}", serde_json::to_string(&parts)?);
    Ok(())
}
