//! Tasks that need a path: asking for it, checking it, and what follows.

use std::path::{Path, PathBuf};

use super::{Chooser, Dialog, Leave, Request, system_dialog};
use crate::app::editor::Editor;
use crate::app::editor::model::{PROJECT_ENDING, Prompt, Task, is_program};
use crate::app::files;
use crate::app::platform::disk;
use crate::base::message::{Message, Worded, message};
use crate::part::toolpath::is_cldata;

impl Task {
    pub fn title(self) -> Message {
        match self {
            Task::Open => message!("Open a project or a program"),
            Task::OpenProfile => message!("Import a machine profile"),
            Task::OpenDrawing => message!("Open a DXF drawing"),
            Task::OpenToolpath => message!("Add toolpaths from a CLDATA file"),
            Task::Save => message!("Save the project as"),
            Task::ExportProgram => message!("Export the program"),
            Task::ExportSheet => message!("Save the setup sheet"),
            Task::Compare => message!("Bring a program back"),
            Task::ExportGallery => message!("Export the gallery to a folder"),
            Task::BackUp => message!("Back up"),
            Task::Restore => message!("Restore a backup"),
        }
    }

    pub fn failed(self) -> Message {
        match self {
            Task::ExportSheet => message!("The setup sheet is not saved"),
            Task::Open | Task::OpenProfile | Task::OpenDrawing | Task::OpenToolpath | Task::Compare => {
                message!("A file cannot be opened")
            }
            Task::Save => message!("The project is not saved"),
            Task::BackUp => message!("The backup is not saved"),
            Task::Restore => message!("The backup is not restored"),
            Task::ExportProgram => message!("The program is not exported"),
            Task::ExportGallery => message!("The gallery is not exported"),
        }
    }
}

impl Editor {
    /// Asks for the path in the window itself.
    pub fn prompt(&mut self, request: Request) {
        let (folder, name) = self.session.suggestion(request.task);
        self.dialog = Some(Dialog::Path { request, prompt: Prompt { folder, name }, failure: None });
    }

    pub(super) fn accept_prompt(&mut self, request: Request, mut prompt: Prompt) {
        let path = prompt.path(request.task);
        let leads_on =
            disk::is_folder(&path) && request.task != Task::ExportGallery && !prompt.name.trim().is_empty();
        if leads_on {
            prompt = Prompt { folder: path.clone(), name: self.session.suggestion(request.task).1 };
        }
        self.dialog = Some(Dialog::Path { request: request.clone(), prompt, failure: None });
        if !leads_on {
            self.use_path(request, path, false);
        }
    }

    /// `confirmed` says that the user has agreed to replace a file of this very name.
    pub fn use_path(&mut self, request: Request, mut path: PathBuf, mut confirmed: bool) {
        if request.task != Task::ExportGallery && (disk::is_folder(&path) || path.as_os_str().is_empty()) {
            return self.fail(request, message!("This is a folder. Add the name of a file."));
        }
        let is_own = self.session.path().is_some_and(|own| disk::is_same(own, &path));
        if request.task == Task::Save && !is_own && !path.to_string_lossy().ends_with(PROJECT_ENDING) {
            path.as_mut_os_string().push(PROJECT_ENDING);
            confirmed = false;
        }
        if request.task == Task::Save && self.session.was_changed_by_another(&path) {
            self.dialog = Some(Dialog::Changed(request, path));
        } else if !confirmed && self.session.would_replace(request.task, &path) {
            self.dialog = Some(Dialog::Replace(request, path));
        } else {
            self.perform(request, &path);
        }
    }

    pub(super) fn save(&mut self, then: Option<Leave>) {
        let own = self.session.path().filter(|_| self.session.obstacle(Task::Save).is_none());
        let Some(path) = own.map(Path::to_owned) else { return self.ask_for_path(Task::Save, then) };
        let request = Request { task: Task::Save, then };
        if self.session.was_changed_by_another(&path) {
            self.dialog = Some(Dialog::Changed(request, path));
        } else {
            self.perform(request, &path);
        }
    }

    pub fn ask_for_path(&mut self, task: Task, then: Option<Leave>) {
        let request = Request { task, then };
        if self.meets_obstacle(task) {
            return;
        }
        match self.chooser {
            Chooser::System(choose, _) if system_dialog::open(self, request.clone(), choose).is_ok() => {
                self.dialog = Some(Dialog::System(request));
            }
            Chooser::Browser(_) if !matches!(task, Task::Open | Task::Save) => self.use_device(request, ""),
            _ => self.prompt(request),
        }
    }

    /// Shows the fault that stands in the way of `task`, if one does.
    pub(super) fn meets_obstacle(&mut self, task: Task) -> bool {
        if task.needs_the_program() {
            self.session.complete();
        }
        let Some(fault) = self.session.obstacle(task).cloned() else { return false };
        self.go_to_fault();
        self.report(task.failed(), self.session.describe(&fault));
        true
    }

    pub(super) fn perform(&mut self, request: Request, path: &Path) {
        if matches!(request.task, Task::Compare | Task::OpenToolpath)
            || request.task == Task::Open && is_program(path)
        {
            return match files::read_bytes(path) {
                Ok(bytes) if request.task == Task::OpenToolpath => self.take_toolpaths(path, &bytes, false),
                Ok(bytes) if request.task == Task::Open && is_cldata(&bytes) => {
                    self.take_toolpaths(path, &bytes, true)
                }
                Ok(bytes) => self.review(bytes, request.task == Task::Compare),
                Err(failure) => self.fail(request, failure),
            };
        }
        if request.task == Task::OpenDrawing {
            return self.open_drawing(path).unwrap_or_else(|failure| self.fail(request, failure));
        }
        let notice = match self.session.perform(request.task, path) {
            Ok(notice) => notice,
            // Another name would not make room in the storage.
            Err(failure) if request.task == Task::Save && self.session.settings().is_in_browser => {
                return self.dialog = Some(Dialog::NotSaved(request, failure.message()));
            }
            Err(failure) => return self.fail(request, failure),
        };
        self.dialog = None;
        match request.task {
            Task::Open | Task::Compare => self.enter_project(Some(notice)),
            Task::ExportGallery => self.dialog = Some(Dialog::Steps(path.to_owned())),
            Task::OpenProfile => {
                self.go_to_machines();
                self.notify(notice);
            }
            Task::Restore => {
                self.reread_cycles();
                self.go_to_start();
                self.report(request.task.title(), notice);
            }
            Task::ExportProgram => {
                self.notify(notice);
                self.dialog = self.session.lacks_gallery().then_some(Dialog::LacksGallery);
            }
            Task::OpenDrawing | Task::OpenToolpath | Task::Save | Task::ExportSheet | Task::BackUp => {
                self.notify(notice)
            }
        }
        if let Some(leave) = request.then {
            self.leave(leave);
        }
    }

    /// A path prompt stays open, so that its text can be mended.
    fn fail(&mut self, request: Request, cause: impl Worded) {
        match &mut self.dialog {
            Some(Dialog::Path { failure, .. }) => *failure = Some(cause.worded()),
            _ if request.task == Task::Save => self.dialog = Some(Dialog::NotSaved(request, cause.worded())),
            _ => self.report(request.task.failed(), cause),
        }
    }
}
