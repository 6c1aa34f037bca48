//! The ways in which a platform lets the user name a file.

use std::path::PathBuf;
use std::rc::Rc;

use crate::app::editor::model::Task;
use crate::app::files::Failure;
use crate::nc::dialect::GalleryFile;

/// How the user names a file.
#[derive(Clone)]
pub enum Chooser {
    /// Only in the window's own prompt.
    Prompt,
    System(Choose, Evidence),
    Browser(Rc<dyn Device>),
}

/// Shows the dialog, and blocks until it is answered.
pub type Choose = fn(Wish) -> Option<PathBuf>;

/// What the dialog is to ask for, and where it starts.
pub struct Wish {
    pub task: Task,
    pub title: String,
    pub folder: PathBuf,
    pub name: String,
}

/// What is known about the system's dialog. A system that has none answers just as Cancel does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    Untried,
    /// It has been tried, and has never given a path.
    Doubtful,
    Works,
}

/// What the browser runs on.
pub trait Device {
    /// `then` gets a path that can be read but not written, later, and only if the user picks a file.
    fn pick(&self, then: Box<dyn FnOnce(Result<PathBuf, Failure>)>) -> Result<(), Failure>;
    fn download(&self, name: &str, content: &[u8]) -> Result<(), Failure>;
    fn download_archive(&self, name: &str, files: &[&GalleryFile]) -> Result<(), Failure>;
    /// Whether the device's own on-screen keyboard is to open for a field.
    fn want_keyboard(&self, is_wanted: bool);
    /// Whether the browser has refused what was last stored. That shows only after the write has returned.
    fn is_store_failing(&self) -> bool;
}
