//! Deleting projects, and bringing them back.

use std::path::Path;

use crate::app::editor::Editor;
use crate::app::editor::model::{Task, bin};
use crate::app::files;
use crate::base::message::message;

impl Editor {
    pub(super) fn delete_project(&mut self, path: &Path) {
        match bin::put(self.session.settings(), path) {
            Ok(_) => {
                self.session.forget(path);
                self.notify(message!("The project is under Deleted projects, at the foot of this page."));
            }
            Err(failure) => self.report(message!("The project is not deleted"), failure),
        }
        self.go_to_start();
    }

    pub(super) fn bring_project_back(&mut self, deleted: &Path) {
        match bin::take(self.session.settings(), deleted) {
            Ok(path) => self.notify(message!("Saved {path}", path = path.display())),
            Err(failure) => self.report(Task::Save.failed(), failure),
        }
        self.go_to_start();
    }

    pub(super) fn delete_for_good(&mut self, deleted: &Path) {
        files::remove(deleted)
            .unwrap_or_else(|failure| self.report(message!("The project is not deleted"), failure));
        self.go_to_start();
    }
}
