//! Deleted projects wait in the user's folder until they are brought back, or deleted for good.

use std::path::{Path, PathBuf};

use super::names::{free_path, projects_in};
use super::{PROJECT_ENDING, Settings};
use crate::app::files::{self, Failure};
use crate::base::message::message;

fn folder(settings: &Settings) -> Option<PathBuf> {
    Some(settings.folder()?.join("deleted"))
}

pub fn listed(settings: &Settings) -> Vec<PathBuf> {
    folder(settings).map(|folder| projects_in(&folder)).unwrap_or_default()
}

pub fn put(settings: &Settings, project: &Path) -> Result<PathBuf, Failure> {
    moved(project, folder(settings))
}

pub fn take(settings: &Settings, deleted: &Path) -> Result<PathBuf, Failure> {
    moved(deleted, settings.projects_folder())
}

fn moved(file: &Path, folder: Option<PathBuf>) -> Result<PathBuf, Failure> {
    let folder = folder.ok_or(Failure(message!("This system has no user folder to save it in.")))?;
    let path = free_path(&folder.join(file.file_name().unwrap_or_default()), PROJECT_ENDING, |_| false);
    files::write_with_folder(&path, &files::read_bytes(file)?)?;
    files::remove(file).map(|()| path)
}
