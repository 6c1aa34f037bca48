//! In a browser, projects stay in its storage. Other files are picked from the device, or downloaded to it.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{Chooser, Device, Dialog, Place, Request};
use crate::app::editor::Editor;
use crate::app::editor::model::{Task, is_program, names};
use crate::app::files::{self, Failure};
use crate::base::message::message;

impl Editor {
    pub fn device(&self) -> Option<Rc<dyn Device>> {
        match &self.chooser {
            Chooser::Browser(device) => Some(device.clone()),
            Chooser::Prompt | Chooser::System(..) => None,
        }
    }

    /// Does `request` with a file of the device's, and not one in the storage. `name` is what the user has typed.
    pub(super) fn use_device(&mut self, request: Request, name: &str) {
        let Some(device) = self.device() else { return };
        let task = request.task;
        let outcome = if task.reads() {
            let handle = self.handle.clone();
            device.pick(Box::new(move |picked| handle.update(|editor| editor.take_picked(request, picked))))
        } else {
            self.download(&*device, task, name.trim())
        };
        outcome.unwrap_or_else(|failure| self.report(task.failed(), failure));
    }

    fn take_picked(&mut self, request: Request, picked: Result<PathBuf, Failure>) {
        match picked {
            Ok(path) if request.task == Task::Open && !is_program(&path) => {
                // It is lent only for now, so it is unsaved work until it has a name in the storage.
                match files::read_project(&path) {
                    Ok(project) => {
                        let switch = self.session.adopt(project);
                        self.enter_project(switch.or(Some(message!("Save it to keep it in this browser."))));
                    }
                    Err(failure) => self.report(request.task.failed(), failure),
                }
            }
            Ok(path) => self.perform(request, &path),
            Err(failure) => self.report(request.task.failed(), failure),
        }
    }

    fn download(&mut self, device: &dyn Device, task: Task, typed: &str) -> Result<(), Failure> {
        let name = match typed {
            "" => self.session.suggestion(task).1,
            typed => names::file_name(typed),
        };
        if task == Task::ExportGallery {
            let name = format!("{name}.zip");
            let gallery = self.session.gallery()?;
            device.download_archive(&name, &gallery.files().collect::<Vec<_>>())?;
            self.session.note_installed(&gallery);
            self.dialog = Some(Dialog::Steps(name.into()));
        } else {
            device.download(&name, self.session.text_for(task)?.as_bytes())?;
            self.notify(message!("{name} goes to the browser's downloads.", name = name));
            self.dialog =
                (task == Task::ExportProgram && self.session.lacks_gallery()).then_some(Dialog::LacksGallery);
        }
        Ok(())
    }

    /// As it is saved, which is how it has been checked.
    pub(super) fn download_machine(&mut self, file: &Path) {
        let Some(device) = self.device() else { return };
        if matches!(&self.place, Place::Profile(form) if form.is_unsaved()) {
            return self.notify(message!("Save the machine first."));
        }
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        match files::read_bytes(file).and_then(|content| device.download(&name, &content)) {
            Ok(()) => self.notify(message!("{name} goes to the browser's downloads.", name = name)),
            Err(failure) => self.report(Task::OpenProfile.failed(), failure),
        }
    }
}
