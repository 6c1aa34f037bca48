//! What the session does with a path.

use std::path::{Path, PathBuf};

use super::Session;
use crate::app::editor::model::project_file::ProjectFile;
use crate::app::editor::model::{Example, backup, names};
use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::base::message::{Message, message};
use crate::part::project::Fault;
use crate::reports::setup_sheet::setup_sheet;

pub const PROJECT_ENDING: &str = ".cycles.json";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Open,
    OpenProfile,
    /// A DXF file, to pick from.
    OpenDrawing,
    /// CLDATA, to be added to the project.
    OpenToolpath,
    Save,
    ExportProgram,
    ExportGallery,
    ExportSheet,
    /// A program is read, to be compared with the project.
    Compare,
    BackUp,
    Restore,
}

impl Task {
    pub fn reads(self) -> bool {
        matches!(
            self,
            Task::Open
                | Task::OpenProfile
                | Task::OpenDrawing
                | Task::OpenToolpath
                | Task::Compare
                | Task::Restore
        )
    }

    /// Whether what it writes has to be free of faults.
    pub fn needs_the_program(self) -> bool {
        matches!(self, Task::ExportProgram | Task::ExportSheet)
    }
}

/// Whether a file is to be imported, and not opened as a project.
pub fn is_program(path: &Path) -> bool {
    disk::is_file(path)
        && path.extension().is_none_or(|ending| !ending.eq_ignore_ascii_case("json"))
        && files::read_program(path).is_ok_and(|text| !text.trim_start().starts_with('{'))
}

impl Session {
    /// The fault that stands in the way of `task`.
    pub fn obstacle(&self, task: Task) -> Option<&Fault> {
        let blocks = match task {
            Task::ExportProgram | Task::ExportSheet => true,
            // A file keeps any fault but text in place of the part's own numbers.
            Task::Save => !self.document.unreadable().is_empty(),
            Task::Open
            | Task::OpenProfile
            | Task::OpenDrawing
            | Task::OpenToolpath
            | Task::Compare
            | Task::BackUp
            | Task::Restore
            | Task::ExportGallery => false,
        };
        self.built.faults.first().filter(|_| blocks)
    }

    /// Where a dialog for `task` starts: a folder, and a name in it or nothing. Makes the folder for projects.
    pub fn suggestion(&self, task: Task) -> (PathBuf, String) {
        let own =
            self.path().and_then(Path::parent).filter(|folder| disk::is_folder(folder)).map(Path::to_owned);
        let usual = || self.settings.projects_folder().filter(|folder| disk::create_dir_all(folder).is_ok());
        let folder = own.or_else(usual).or_else(|| std::env::current_dir().ok());
        let name = match (task, self.path().and_then(Path::file_name)) {
            (
                Task::Open
                | Task::OpenProfile
                | Task::OpenDrawing
                | Task::OpenToolpath
                | Task::Compare
                | Task::Restore,
                _,
            ) => String::new(),
            (Task::BackUp, _) => backup::NAME.to_owned(),
            (Task::Save, Some(name)) => name.to_string_lossy().into_owned(),
            (Task::Save, None) => names::file_name(&names::usual_stem(&self.document.project().name)),
            (Task::ExportProgram, _) => self.outgoing().file_name.clone(),
            (Task::ExportSheet, _) => {
                Path::new(&self.built.file_name).with_extension("html").display().to_string()
            }
            (Task::ExportGallery, _) => {
                format!("{}-gallery", self.machine.file_stem().unwrap_or_default().display())
            }
        };
        (folder.unwrap_or_default(), name)
    }

    /// Whether `task` would write over something.
    pub fn would_replace(&self, task: Task, path: &Path) -> bool {
        match task {
            Task::Open
            | Task::OpenProfile
            | Task::OpenDrawing
            | Task::OpenToolpath
            | Task::Compare
            | Task::Restore => false,
            Task::Save => disk::is_file(path) && !self.path().is_some_and(|own| disk::is_same(own, path)),
            Task::ExportProgram | Task::ExportSheet | Task::BackUp => disk::is_file(path),
            Task::ExportGallery => {
                self.target.gallery().files().any(|file| disk::exists(&path.join(&file.name)))
            }
        }
    }

    /// Whether `path` is the project's own file, and no longer holds what was read from it or saved to it.
    pub fn was_changed_by_another(&self, path: &Path) -> bool {
        self.file.as_ref().is_some_and(|file| disk::is_same(&file.path, path) && file.has_changed())
    }

    /// Returns what to tell the user.
    pub fn perform(&mut self, task: Task, path: &Path) -> Result<Message, Failure> {
        self.clear_for(task)?;
        let path = &disk::absolute(path).map_err(|error| Failure::at(path, error))?;
        let shown = path.display();
        match task {
            Task::Open | Task::OpenDrawing | Task::OpenToolpath | Task::Compare => {
                Ok(self.open(path)?.unwrap_or(message!("Opened {path}", path = shown)))
            }
            Task::OpenProfile => self.import_machine(path),
            Task::Save => self.save(path).map(|()| message!("Saved {path}", path = shown)),
            Task::Restore => self.restore_backup(path),
            Task::ExportProgram | Task::BackUp => {
                self.export(task, path).map(|()| message!("Exported {path}", path = shown))
            }
            Task::ExportSheet => self
                .export(task, path)
                .map(|()| message!("Exported {path}. Open it in a browser to print it.", path = shown)),
            Task::ExportGallery => {
                let gallery = self.gallery()?;
                files::write_gallery(path, gallery.files())?;
                self.note_installed(&gallery);
                Ok(message!("Exported {path}", path = shown))
            }
        }
    }

    /// The program, the setup sheet, or for any other task the project.
    pub fn text_for(&mut self, task: Task) -> Result<String, Failure> {
        self.clear_for(task)?;
        Ok(match task {
            Task::ExportProgram => {
                let built = self.outgoing();
                built
                    .faults
                    .first()
                    .map_or_else(|| Ok(built.text.clone()), |fault| Err(Failure(fault.message())))?
            }
            Task::ExportSheet => {
                setup_sheet(&self.target, self.document.project(), &self.built, self.language())
            }
            Task::BackUp => self.backup()?,
            _ => self.document.project().to_json(),
        })
    }

    fn clear_for(&mut self, task: Task) -> Result<(), Failure> {
        if task.needs_the_program() {
            self.complete();
        }
        self.obstacle(task).map_or(Ok(()), |fault| Err(Failure(fault.message())))
    }

    fn save(&mut self, path: &Path) -> Result<(), Failure> {
        if Example::is_at(path) {
            return Err(Failure::at(path, message!("This is an example. Save under another name.")));
        }
        self.file = Some(ProjectFile::write(path, self.document.project())?);
        self.document.mark_saved();
        self.settings.remember(path);
        Ok(())
    }

    fn export(&mut self, task: Task, path: &Path) -> Result<(), Failure> {
        let is_input =
            self.path().into_iter().chain([&*self.machine]).any(|input| disk::is_same(input, path));
        if is_input || path.to_string_lossy().ends_with(PROJECT_ENDING) {
            return Err(Failure::at(
                path,
                message!("This is the file name of a project or a profile. Choose another name."),
            ));
        }
        // An older backup holds projects, and may be replaced.
        if task != Task::BackUp || files::read_project(path).is_ok() {
            files::refuse_project(path)?;
        }
        files::write(path, self.text_for(task)?.as_bytes())
    }
}
