//! A project's name in lists, and the name of its file.

use std::path::{Path, PathBuf};

use percent_encoding::{percent_decode_str, percent_encode_byte};

use super::PROJECT_ENDING;
use crate::app::platform::disk;

/// In letters. Disks take 255 bytes, and a letter can need four.
const LONGEST_STEM: usize = 60;
/// Windows takes these for devices, whatever follows the point.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// What is suggested for a project that has no file yet.
pub fn usual_stem(project: &str) -> String {
    let words = project.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String =
        words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(LONGEST_STEM).collect();
    if stem.is_empty() { "part".to_owned() } else { stem }
}

/// Signs that some disk refuses are written as in a web address.
pub fn file_name(typed: &str) -> String {
    let stem = typed.strip_suffix(PROJECT_ENDING).unwrap_or(typed);
    let first = stem.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_odd_start = stem.starts_with('.') || DEVICES.contains(&first.trim_end_matches(char::is_numeric));
    let written = |(at, sign): (usize, char)| match sign.is_ascii_control()
        || "/\\:*?\"<>|".contains(sign)
        || at == 0 && is_odd_start
    {
        true => percent_encode_byte(sign as u8).to_owned(),
        false => sign.to_string(),
    };
    stem.chars().enumerate().map(written).collect::<String>() + PROJECT_ENDING
}

/// The name that was typed for the file, or else the project's own.
pub fn listed_name(file: &Path, project: &str) -> String {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    match name.strip_suffix(PROJECT_ENDING) {
        Some(stem) if stem != usual_stem(project) => {
            percent_decode_str(stem).decode_utf8_lossy().into_owned()
        }
        _ => project.to_owned(),
    }
}

/// `path` itself, or the first with a number before `ending` that is free or `is_fit`.
pub fn free_path(path: &Path, ending: &str, is_fit: impl Fn(&Path) -> bool) -> PathBuf {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let stem = name.strip_suffix(ending).unwrap_or(&name);
    let numbered = (2_u32..).map(|number| path.with_file_name(format!("{stem}-{number}{ending}")));
    [path.to_owned()]
        .into_iter()
        .chain(numbered)
        .find(|path| !disk::exists(path) || is_fit(path))
        .unwrap_or_default()
}

/// All the way down.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    fn within(folder: &Path, levels: usize) -> Vec<PathBuf> {
        let inner = |path: PathBuf| match disk::is_file(&path) {
            true => vec![path],
            false if levels > 0 => within(&path, levels - 1),
            false => Vec::new(),
        };
        disk::entries(folder).into_iter().flat_map(inner).collect()
    }
    // A link can lead in a circle.
    within(folder, 8)
}

pub fn projects_in(folder: &Path) -> Vec<PathBuf> {
    files_in(folder).into_iter().filter(|path| path.to_string_lossy().ends_with(PROJECT_ENDING)).collect()
}
