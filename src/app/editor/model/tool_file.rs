//! The user's tool list, and the tools that were removed from it. Both are read anew for each use, so that two open
//! editors share them.

use std::path::PathBuf;

use super::Session;
use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::base::message::message;
use crate::part::shop::{ListedTool, ToolList};

pub const LIST: &str = "tools.json";
pub const REMOVED: &str = "removed-tools.json";

fn path(session: &Session, name: &str) -> Option<PathBuf> {
    Some(session.settings().folder()?.join(name))
}

fn stored(session: &Session, name: &str) -> Result<Option<ToolList>, Failure> {
    let read = |path: PathBuf| {
        ToolList::from_json(&files::read_text(&path)?).map_err(|error| Failure::at(&path, error))
    };
    path(session, name).filter(|path| disk::exists(path)).map(read).transpose()
}

fn write(session: &Session, name: &str, list: &ToolList) -> Result<(), Failure> {
    let path =
        path(session, name).ok_or(Failure(message!("This system has no folder for the tool list.")))?;
    files::write_with_folder(&path, list.to_json().as_bytes())
}

/// The starter tools until the user has changed the list.
pub fn read(session: &Session) -> Result<ToolList, Failure> {
    Ok(stored(session, LIST)?.unwrap_or_else(|| ToolList::starter(session.document().catalogue())))
}

/// The last one first.
pub fn removed(session: &Session) -> Result<ToolList, Failure> {
    Ok(stored(session, REMOVED)?.unwrap_or_default())
}

/// The listed tool that has this one's name, and differs from it.
pub fn namesake(session: &Session, tool: &ListedTool) -> Result<Option<ListedTool>, Failure> {
    let tools = read(session)?.tools;
    let is_listed = tools.contains(tool);
    Ok(tools.into_iter().find(|other| !is_listed && other.name == tool.name))
}

/// First in the list, and under a free name, which it gives. A list that cannot be read is never written over.
pub fn add(session: &Session, tool: &ListedTool) -> Result<String, Failure> {
    let (mut list, mut removed) = (read(session)?, removed(session)?);
    list.tools.retain(|other| other != tool);
    let mut names =
        [tool.name.clone()].into_iter().chain((2..).map(|number| format!("{} ({number})", tool.name)));
    let name = names.find(|name| list.tools.iter().all(|other| other.name != *name)).unwrap_or_default();
    list.tools.insert(0, ListedTool { name: name.clone(), ..tool.clone() });
    write(session, LIST, &list)?;
    if removed.tools.contains(tool) {
        removed.tools.retain(|other| other != tool);
        write(session, REMOVED, &removed)?;
    }
    Ok(name)
}

pub fn remove(session: &Session, tool: &ListedTool) -> Result<(), Failure> {
    let mut list = read(session)?;
    set_aside(session, std::slice::from_ref(tool))?;
    list.tools.retain(|other| other != tool);
    write(session, LIST, &list)
}

/// For tools that are about to leave the list or a turret.
pub fn set_aside(session: &Session, tools: &[ListedTool]) -> Result<(), Failure> {
    let mut removed = removed(session)?;
    removed.tools.retain(|other| !tools.contains(other));
    removed.tools.splice(0..0, tools.iter().cloned());
    if tools.is_empty() { Ok(()) } else { write(session, REMOVED, &removed) }
}
