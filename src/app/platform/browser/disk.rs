//! Files in the browser's storage. `web/site/files.js` holds them all in memory, and stores each change behind our back.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./files.js")]
extern "C" {
    fn paths() -> Vec<String>;
    fn read(path: &str) -> Option<String>;
    fn has(path: &str) -> bool;
    fn write(path: &str, text: &str);
    fn remove(path: &str);
    #[wasm_bindgen(js_name = isFailing)]
    pub fn is_failing() -> bool;
}

thread_local! {
    /// A folder is otherwise known only by the files in it.
    static MADE_FOLDERS: RefCell<BTreeSet<PathBuf>> = RefCell::default();
    /// By their bare names, which no stored file has.
    static LENT: RefCell<BTreeMap<PathBuf, Rc<[u8]>>> = RefCell::default();
}

/// Makes a file from the device readable until the page closes, without storing it.
pub fn lend(name: &str, content: Vec<u8>) -> PathBuf {
    let path = PathBuf::from(name.replace('/', "_"));
    LENT.with_borrow_mut(|lent| lent.insert(path.clone(), content.into()));
    path
}

pub fn open(path: &Path) -> io::Result<impl Read> {
    let content = match LENT.with_borrow(|lent| lent.get(path).cloned()) {
        Some(content) => content,
        None => read(&key(path)).ok_or(ErrorKind::NotFound)?.into_bytes().into(),
    };
    Ok(Cursor::new(content))
}

pub fn exists(path: &Path) -> bool {
    is_file(path) || is_folder(path)
}

pub fn is_file(path: &Path) -> bool {
    LENT.with_borrow(|lent| lent.contains_key(path)) || has(&key(path))
}

pub fn is_folder(path: &Path) -> bool {
    MADE_FOLDERS.with_borrow(|made| made.contains(&plain(path))) || !entries(path).is_empty()
}

pub fn is_read_only(_: &Path) -> bool {
    false
}

pub fn is_same(input: &Path, output: &Path) -> bool {
    plain(input) == plain(output) && exists(input)
}

pub fn absolute(path: &Path) -> io::Result<PathBuf> {
    Ok(plain(path))
}

/// By their names, since the storage keeps no times.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let folder = plain(folder);
    let next_step = |path: PathBuf| Some(folder.join(path.strip_prefix(&folder).ok()?.components().next()?));
    let all = paths().into_iter().map(PathBuf::from).chain(MADE_FOLDERS.with_borrow(Clone::clone));
    all.filter_map(next_step).collect::<BTreeSet<_>>().into_iter().collect()
}

pub fn create_dir_all(folder: impl AsRef<Path>) -> io::Result<()> {
    MADE_FOLDERS.with_borrow_mut(|made| made.insert(plain(folder.as_ref())));
    Ok(())
}

pub fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    write(&key(path), std::str::from_utf8(content).map_err(io::Error::other)?);
    Ok(())
}

/// All that one event writes is stored together, or not at all. An error comes with the path that it is about.
pub fn replace_all(files: &[(PathBuf, &[u8])]) -> Result<(), (PathBuf, io::Error)> {
    files.iter().try_for_each(|(path, content)| replace(path, content).map_err(|error| (path.clone(), error)))
}

pub fn remove_file(path: impl AsRef<Path>) -> io::Result<()> {
    remove(&key(path.as_ref()));
    Ok(())
}

fn key(path: &Path) -> String {
    plain(path).display().to_string()
}

/// Without `.` and `..`, so that a file has one key.
fn plain(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for step in path.components() {
        match step {
            Component::CurDir => {}
            Component::ParentDir => _ = plain.pop(),
            step => plain.push(step),
        }
    }
    plain
}
