//! The Telegrapher app.
//!
//! Imports point down only: `browser` < `address` < `widgets` < `share`, `present`, `practice`, `find` < `homework` < `app`.
#![allow(
    unreachable_pub,
    clippy::needless_pass_by_value,
    reason = "`#[component]` makes public items that own their props"
)]

mod address;
mod app;
mod browser;
mod find;
mod homework;
mod practice;
mod present;
mod share;
mod widgets;

/// Smaller and quicker than the standard one.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    browser::boot::report_panics();
    // Effects need it, and a page makes some before it mounts anything.
    any_spawner::Executor::init_wasm_bindgen().ok();
    app::start();
}

#[cfg(test)]
mod tests {
    use std::{fs, path::Path};

    /// The folders of `src/`, from the lowest floor up.
    const FLOORS: [&[&str]; 6] =
        [&["browser"], &["address"], &["widgets"], &["share", "present", "practice", "find"], &["homework"], &["app"]];

    #[test]
    fn imports_point_down_only() {
        for (floor, room) in (0..).zip(FLOORS).flat_map(|(floor, rooms)| rooms.iter().map(move |room| (floor, room))) {
            for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(room)).unwrap() {
                let (path, barred) = (file.unwrap().path(), FLOORS[floor..].concat());
                let source = fs::read_to_string(&path).unwrap();
                let imports = source.split("crate::").skip(1).filter_map(|rest| rest.split(';').next());
                let mut words = imports.flat_map(|import| import.split(|c: char| !c.is_alphanumeric() && c != '_'));
                assert_eq!(words.find(|word| word != room && barred.contains(word)), None, "{}", path.display());
            }
        }
    }
}
