//! A project's file, and whether someone else has changed it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::part::project::Project;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProjectFile {
    pub path: PathBuf,
    /// Of the text that was last read or written here. Times would not do: memory sticks and shares round them.
    fingerprint: u64,
}

impl ProjectFile {
    pub fn read(path: &Path) -> Result<(ProjectFile, Project), Failure> {
        let text = files::read_text(path)?;
        let project = Project::from_json(&text).map_err(|error| Failure::at(path, error))?;
        let path = disk::absolute(path).map_err(|error| Failure::at(path, error))?;
        Ok((ProjectFile { path, fingerprint: fingerprint(&text) }, project))
    }

    pub fn write(path: &Path, project: &Project) -> Result<ProjectFile, Failure> {
        let text = project.to_json();
        files::write(path, text.as_bytes())?;
        Ok(ProjectFile { path: path.to_owned(), fingerprint: fingerprint(&text) })
    }

    /// A file that is gone has nothing to lose.
    pub fn has_changed(&self) -> bool {
        disk::is_file(&self.path)
            && !files::read_text(&self.path).is_ok_and(|text| fingerprint(&text) == self.fingerprint)
    }
}

pub fn fingerprint(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    hasher.finish()
}
