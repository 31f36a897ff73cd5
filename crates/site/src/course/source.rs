//! The folders that lessons are written in.

use std::{collections::BTreeMap, path::Path};

/// One folder of `lessons/`.
pub struct Source {
    /// As it is shown in messages.
    pub folder: String,
    /// Its texts and pictures, by name.
    pub files: BTreeMap<String, Vec<u8>>,
}

impl Source {
    /// Whether this is the folder of the lesson `name`, with or without a number before it.
    pub fn is(&self, name: &str) -> bool {
        let own = Path::new(&self.folder).file_name().unwrap_or_default().to_string_lossy();
        let numbered = own.split_once('-').filter(|(number, _)| number.parse::<u32>().is_ok());
        own == name || numbered.is_some_and(|(_, rest)| rest == name)
    }
}
