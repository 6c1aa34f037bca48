//! The tools that stay in each machine: a tool list for each profile's name, so that a built-in machine can have one too.

use std::path::{Path, PathBuf};

use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::machine::Profile;
use crate::part::shop::ToolList;

fn path(user_folder: Option<&Path>, profile: &Profile) -> Option<PathBuf> {
    let name = profile.name.replace(|letter: char| !letter.is_alphanumeric() && letter != '-', "_");
    Some(user_folder?.join("turrets").join(format!("{name}.json")))
}

/// Empty until the user has kept one.
pub fn read(user_folder: Option<&Path>, profile: &Profile) -> Result<ToolList, Failure> {
    match path(user_folder, profile).filter(|path| disk::exists(path)) {
        Some(path) => {
            ToolList::from_json(&files::read_text(&path)?).map_err(|error| Failure::at(&path, error))
        }
        None => Ok(ToolList::default()),
    }
}

/// One that cannot be read is never written over.
#[cfg(feature = "editor")]
pub fn change(
    user_folder: Option<&Path>,
    profile: &Profile,
    change: impl FnOnce(&mut ToolList),
) -> Result<(), Failure> {
    let no_folder =
        || Failure(crate::base::message::message!("This system has no folder for the tool list."));
    let (path, mut turret) = (path(user_folder, profile).ok_or_else(no_folder)?, read(user_folder, profile)?);
    change(&mut turret);
    files::write_with_folder(&path, turret.to_json().as_bytes())
}
