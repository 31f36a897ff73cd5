//! Reading a course from this checkout or beside it, and writing its pages.

use std::{
    collections::BTreeMap,
    fs, io,
    path::{Path, PathBuf},
};

use crate::{File, OUTLINE, Source, course::outline::HOME};

/// A file that could not be read or written.
#[derive(Debug, thiserror::Error)]
#[error("{}: {}", .0.display(), .1)]
pub struct Error(PathBuf, io::Error);

/// For `map_err`: names the file that an operation failed on.
fn at(path: &Path) -> impl Fn(io::Error) -> Error {
    move |error| Error(path.to_owned(), error)
}

/// The outline and the folders of the course in `root`, and after them the lessons of this checkout, which any course
/// may list.
///
/// # Errors
/// If one cannot be read.
pub fn read(root: &Path) -> Result<(String, Vec<Source>), Error> {
    let (outline, mut sources) = (root.join(OUTLINE), folders(&root.join("lessons"))?);
    if root != Path::new("") {
        sources.extend(folders(Path::new("lessons"))?.into_iter().filter(|source| !source.is(HOME[0])));
    }
    Ok((fs::read_to_string(&outline).map_err(at(&outline))?, sources))
}

/// Writes `file` into the folder `out`.
///
/// # Errors
/// If that fails.
pub fn write(out: &Path, file: &File) -> Result<(), Error> {
    let path = out.join(&file.path);
    path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, &file.bytes)).map_err(at(&path))
}

pub(crate) fn folders(lessons: &Path) -> Result<Vec<Source>, Error> {
    let source = |folder: &Path| {
        let mut files = BTreeMap::new();
        for path in list(folder)?.iter().filter(|path| path.is_file()) {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            files.insert(name, fs::read(path).map_err(at(path))?);
        }
        Ok(Source { folder: folder.to_string_lossy().into_owned(), files })
    };
    let paths = if lessons.is_dir() { list(lessons)? } else { Vec::new() };
    paths.iter().filter(|path| path.is_dir()).map(|path| source(path)).collect()
}

/// What a folder holds, in name order.
fn list(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(at(folder))?;
    paths.sort();
    Ok(paths)
}
