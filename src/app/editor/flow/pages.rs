//! The pages, and what their cards and buttons do.

use std::path::PathBuf;

use cyclewright_ui::Command;

use super::{AfterProfile, Dialog, Leave, Outlet, Request};
use crate::app::editor::Editor;
use crate::app::editor::model::{
    ContourForm, DimensionForm, Example, GalleryForm, Listed, NewProject, Parcel, PickCommand, Picking,
    Portion, ProfileForm, Record, Review, RowCommand, Tab, Task, bin, names,
};
use crate::app::files::{self, Failure};
use crate::app::serial;
use crate::base::message::{Message, message};
use crate::base::units::Units;
use crate::nc::target::Output;
use crate::part::project::Project;

const MOST_LISTED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DimensionCommand {
    Open(usize),
    Add,
    SwapWith(usize),
    Delete,
}

/// The page that fills the window. What it lists is read from the disk once, when it opens.
pub enum Place {
    Editor,
    Start(Start),
    NewProject(Box<NewProject>),
    Machines(Vec<Listed>),
    Profile(Box<ProfileForm>),
    Transfer(Transfer),
    Review(Box<Review>),
    Contour(ContourForm),
    Drawing(Box<Picking>),
    Dimensions(DimensionForm),
}

pub struct Transfer {
    pub ports: Vec<String>,
    /// The gallery's size, or what is wrong with the gallery.
    pub size: Result<Message, Message>,
}

pub struct Start {
    /// Without the one that is open.
    pub recent: Vec<(PathBuf, Result<Project, Failure>)>,
    pub deleted: Vec<(PathBuf, Result<Project, Failure>)>,
    /// Unsaved work of editors that were killed.
    pub orphans: Vec<(PathBuf, Record)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Run(Command),
    Back,
    Create,
    OpenRecent(PathBuf),
    ForgetRecent(PathBuf),
    DeleteProject(PathBuf),
    BringProjectBack(PathBuf),
    DeleteForGood(PathBuf),
    DownloadProject,
    DownloadMachine(PathBuf),
    OpenExample(Example),
    Recover(PathBuf),
    DiscardRecord(PathBuf),
    UseMachine(PathBuf),
    ShowMachine(PathBuf),
    DeleteMachine(PathBuf),
    CopyProfile,
    SaveProfile,
    UseProfile,
    OpenTab(Tab),
    OpenTemplate(String),
    AddLine,
    RemoveLine,
    UsualLines,
    AddCanned,
    RemoveCanned,
    RaiseCanned,
    ChooseOutput(Output),
    /// The TOOLSET from which the program is written, or the top.
    ChoosePortion(Option<Portion>),
    Ask(Task),
    Send(Parcel),
    Receive,
    ShapeGallery(GalleryForm),
    ChoosePort(String),
    /// Shows all of a text that a card has cut short.
    Explain(Message),
    ChooseProgram(usize),
    ChooseProgramUnits(Units),
    ToggleDifference(usize),
    TakeDifferences,
    OpenReviewed,
    Row(RowCommand),
    Dimension(DimensionCommand),
    PickFromDrawing,
    Pick(PickCommand),
    TakeFromDrawing,
}

impl Editor {
    pub fn act(&mut self, action: Action) {
        match action {
            Action::Run(command) => self.run(command),
            Action::Back => self.go_back(),
            Action::Create => self.ask_to_create(),
            Action::OpenRecent(path) => match files::read_project(&path) {
                Ok(_) => self.ask_to_leave(Leave::Recent(path)),
                Err(failure) => self.report(Task::Open.failed(), failure),
            },
            Action::ForgetRecent(path) => {
                self.session.forget(&path);
                self.go_to_start();
            }
            Action::DeleteProject(path) => self.delete_project(&path),
            Action::BringProjectBack(path) => self.bring_project_back(&path),
            Action::DeleteForGood(path) => self.dialog = Some(Dialog::DeleteProject(path)),
            Action::DownloadProject if self.meets_obstacle(Task::Save) => {}
            Action::DownloadProject => self.use_device(Request { task: Task::Save, then: None }, ""),
            Action::DownloadMachine(file) => self.download_machine(&file),
            Action::OpenExample(example) => self.ask_to_leave(Leave::Example(example)),
            Action::Recover(record) => self.ask_to_leave(Leave::Recover(record)),
            Action::DiscardRecord(record) => self.dialog = Some(Dialog::DiscardRecord(record)),
            Action::UseMachine(machine) => self.use_machine(&machine),
            Action::ShowMachine(machine) => self.show_machine(&machine),
            Action::DeleteMachine(file) => self.dialog = Some(Dialog::DeleteMachine(file)),
            Action::CopyProfile => self.copy_profile(),
            Action::SaveProfile => self.save_profile(AfterProfile::Stay, false),
            Action::UseProfile => self.save_profile(AfterProfile::Use, false),
            Action::OpenTab(tab) => self.in_profile(|form, _| form.open_tab(tab)),
            Action::OpenTemplate(name) => self.in_profile(|form, _| form.open_template(name)),
            Action::AddLine => {
                self.in_profile(|form, focused| *focused = Some(form.add_line(focused.as_deref())))
            }
            Action::RemoveLine => {
                self.in_profile(|form, focused| form.remove_line(focused.take().as_deref()))
            }
            Action::UsualLines => self.in_profile(|form, _| form.take_usual_lines()),
            Action::AddCanned => self.in_profile(|form, focused| *focused = Some(form.add_canned())),
            Action::RemoveCanned => self.in_profile(|form, _| form.remove_canned()),
            Action::RaiseCanned => self.in_profile(|form, _| form.raise_canned()),
            Action::ChooseOutput(output) => match self.session.choose_output(output) {
                Ok(()) => self.go_to_transfer(),
                Err(failure) => self.report(Task::OpenProfile.failed(), failure),
            },
            Action::ChoosePortion(portion) => self.session.portion = portion,
            Action::Ask(task) => self.ask_for_path(task, None),
            Action::Send(Parcel::Program) => self.release_program(Outlet::SerialLine),
            Action::Send(parcel) => self.ask_to_send(parcel),
            Action::Receive => self.receive(),
            Action::ShapeGallery(form) => {
                self.session.gallery_form = form;
                self.go_to_transfer();
            }
            Action::ChoosePort(port) => self.session.choose_port(port),
            Action::Explain(text) => self.report(message!("Full text"), text),
            Action::ChooseProgram(program) => self.choose_program(program),
            Action::ChooseProgramUnits(units) => self.choose_program_units(units),
            Action::ToggleDifference(index) => self.toggle_difference(index),
            Action::TakeDifferences => self.take_differences(),
            Action::OpenReviewed => self.ask_to_open_reviewed(),
            Action::Row(command) => self.run_on_rows(command),
            Action::Dimension(command) => self.run_on_dimensions(command),
            Action::PickFromDrawing => self.pick_from_drawing(),
            Action::Pick(command) => {
                if let Place::Drawing(picking) = &mut self.place {
                    picking.run(command);
                }
            }
            Action::TakeFromDrawing => self.take_from_drawing(),
        }
    }

    pub fn go_to_start(&mut self) {
        let settings = self.session.settings();
        let (mut projects, stored) = (settings.recent(), settings.projects_folder());
        let mut stored = stored.map(|folder| names::projects_in(&folder)).unwrap_or_default();
        stored.retain(|path| !projects.contains(path));
        // A browser has no other way to its files. A PC's folder may hold thousands, and Open lists those.
        let most = if settings.is_in_browser { usize::MAX } else { MOST_LISTED };
        projects.extend(stored.into_iter().rev());
        let read = |path: PathBuf| (path.clone(), files::read_project(&path));
        let recent = projects
            .into_iter()
            .filter(|path| Some(&**path) != self.session.path())
            .take(most)
            .map(read)
            .collect();
        let deleted = bin::listed(settings).into_iter().map(read).collect();
        self.place = Place::Start(Start { recent, deleted, orphans: self.safekeeping.orphans() });
        self.came_from_start = true;
    }

    pub(super) fn go_to_new_project(&mut self) {
        self.note_origin();
        self.place = Place::NewProject(Box::new(NewProject::for_session(&self.session)));
        self.panes.pages.wanted = Some("name".to_owned());
    }

    pub(super) fn go_to_machines(&mut self) {
        self.note_origin();
        // Its gallery is for any project.
        self.session.gallery_form = GalleryForm::default();
        self.place = Place::Machines(self.session.listed_machines());
    }

    pub(super) fn go_to_transfer(&mut self) {
        let size = match self.session.gallery().map(|gallery| gallery.size) {
            Ok(size) if !size.is_warning => Ok(size.message),
            Ok(size) => Err(size.message),
            Err(failure) => Err(failure.message()),
        };
        self.place = Place::Transfer(Transfer { ports: serial::ports().unwrap_or_default(), size });
    }

    fn note_origin(&mut self) {
        self.came_from_start &= !matches!(
            self.place,
            Place::Editor | Place::Contour(_) | Place::Drawing(_) | Place::Dimensions(_)
        );
    }

    pub(super) fn return_to_origin(&mut self) {
        if self.came_from_start { self.go_to_start() } else { self.place = Place::Editor }
    }

    fn go_back(&mut self) {
        match self.place {
            Place::Editor
            | Place::Start(_)
            | Place::Transfer(_)
            | Place::Review(_)
            | Place::Contour(_)
            | Place::Dimensions(_) => self.place = Place::Editor,
            Place::NewProject(_) | Place::Machines(_) => self.return_to_origin(),
            Place::Drawing(_) => self.leave_drawing(),
            Place::Profile(_) => self.ask_to_leave_profile(AfterProfile::Back),
        }
    }

    fn ask_to_create(&mut self) {
        let Place::NewProject(form) = &self.place else { return };
        match form.faults().into_iter().next() {
            Some(fault) => self.panes.pages.wanted = fault.field,
            None => self.ask_to_leave(Leave::Create),
        }
    }

    pub(super) fn create_project(&mut self) {
        let Place::NewProject(form) = &self.place else { return };
        let notice = self.session.create(form.project().clone(), form.kind);
        self.enter_project(notice);
    }

    /// `change` also gets the key of the field that has the focus, and can move it.
    fn in_profile(&mut self, change: impl FnOnce(&mut ProfileForm, &mut Option<String>)) {
        let Place::Profile(form) = &mut self.place else { return };
        let mut focused = self.panes.pages.focused();
        change(form, &mut focused);
        self.panes.pages.wanted = focused;
    }
}
