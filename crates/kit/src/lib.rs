//! The lesson compiler for Node. `kit/build.js` calls it, and `kit/kit.d.ts` has its types.

use site::Source;
use wasm_bindgen::prelude::*;

/// The folders of lessons, and what is compiled from them.
#[wasm_bindgen]
#[derive(Default)]
pub struct Compiler {
    sources: Vec<Source>,
    files: Vec<site::File>,
}

#[wasm_bindgen]
impl Compiler {
    /// With no folders yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Starts another folder. Of several for one lesson, the first is taken.
    pub fn folder(&mut self, folder: String) {
        self.sources.push(Source { folder, files: [].into() });
    }

    /// Adds a file to that folder.
    pub fn add(&mut self, name: String, bytes: Vec<u8>) {
        if let Some(source) = self.sources.last_mut() {
            source.files.insert(name, bytes);
        }
    }

    /// Compiles the course whose `course.toml` is `outline`. Returns its errors, each with file and line.
    pub fn compile(&mut self, outline: &str) -> Vec<String> {
        let (files, problems) = site::compile(outline, &self.sources, false);
        self.files = files;
        problems.iter().map(ToString::to_string).collect()
    }

    /// The path of each file that was compiled.
    pub fn paths(&self) -> Vec<String> {
        self.files.iter().map(|file| file.path.clone()).collect()
    }

    /// The content of the one with this index.
    pub fn bytes(&self, index: usize) -> Vec<u8> {
        self.files.get(index).map(|file| file.bytes.clone()).unwrap_or_default()
    }
}
