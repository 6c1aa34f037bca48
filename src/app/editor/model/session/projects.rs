//! The ways in which the session gets another project.

use std::path::Path;

use super::Session;
use crate::app::editor::model::project_file::ProjectFile;
use crate::app::editor::model::recovery::Work;
use crate::app::editor::model::{Document, Example, Selection};
use crate::app::files::Failure;
use crate::base::message::Message;
use crate::machine::MachineKind;
use crate::part::job::link_workset;
use crate::part::project::Project;
use crate::part::setup::first_workset;

/// Each gives what to tell the user if the machine had to change.
impl Session {
    pub fn open_example(&mut self, example: Example) -> Option<Message> {
        let project = example.project();
        let switch = self.suit(&project);
        self.take(project, None);
        switch
    }

    /// `project` has its name and its blank.
    pub fn create(&mut self, mut project: Project, kind: MachineKind) -> Option<Message> {
        let switch = self.switch_to(kind);
        project.transitions.extend(first_workset(self.target.catalogue(), &project, self.target.profile()));
        link_workset(self.target.catalogue(), self.target.profile(), &mut project, 0);
        self.take(project, None);
        self.document.mark_unsaved();
        switch
    }

    /// A project that was read from a program, and so has no file.
    pub fn adopt(&mut self, project: Project) -> Option<Message> {
        let switch = self.suit(&project);
        self.take(project, None);
        self.document.mark_unsaved();
        switch
    }

    pub fn restore(&mut self, work: Work) -> Option<Message> {
        let switch = self.suit(&work.project);
        self.take(work.project, work.file);
        self.edit(|document| {
            work.unreadable.iter().for_each(|(key, text)| document.type_text(key, text));
            document.select(work.selected.map_or(Selection::Part, Selection::Transition));
            document.mark_unsaved();
        });
        switch
    }

    pub(super) fn open(&mut self, path: &Path) -> Result<Option<Message>, Failure> {
        let (file, project) = ProjectFile::read(path)?;
        self.settings.remember(&file.path);
        let switch = self.suit(&project);
        self.take(project, Some(file).filter(|file| !Example::is_at(&file.path)));
        Ok(switch)
    }

    pub fn unsaved_work(&self) -> Option<Work> {
        let document = Some(&self.document).filter(|document| document.is_unsaved())?;
        Some(Work {
            project: document.project().clone(),
            unreadable: document
                .unreadable()
                .iter()
                .map(|(key, entry)| (key.clone(), entry.text.clone()))
                .collect(),
            selected: document.selection().transition(),
            file: self.file.clone(),
        })
    }

    /// Takes a project off the list of recent ones.
    pub fn forget(&mut self, project: &Path) {
        self.settings.forget(project);
    }

    fn take(&mut self, project: Project, file: Option<ProjectFile>) {
        self.document = Document::new(self.target.catalogue().clone(), project);
        self.file = file;
        self.rebuild();
    }
}
