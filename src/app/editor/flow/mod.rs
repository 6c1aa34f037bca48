//! Commands that take several steps: asking about unsaved work, asking for a path, reporting a failure.

mod benches;
mod browser;
mod chooser;
mod deleting;
mod drawing;
mod machines;
mod own_cycles;
mod pages;
mod paths;
mod review;
mod safekeeping;
mod serial;
mod system_dialog;
mod toolpaths;

use std::path::PathBuf;

use cyclewright_ui::{Answer, Command, Detail, List, Notice, Unfolded, View};
use slint::ComponentHandle;

use super::Editor;
use super::model::{Arrival, Document, Example, Parcel, Prompt, Task, is_program};
use crate::base::message::{Message, Worded, message};
use crate::nc::import::misfit;
use crate::part::shop::ListedTool;

pub use chooser::{Chooser, Device, Evidence, Wish};
pub use own_cycles::CycleFolder;
pub use pages::{Action, DimensionCommand, Place, Start, Transfer};
pub use safekeeping::Safekeeping;
pub use serial::Transmission;

/// A way to leave the open project.
#[derive(Clone, Debug, PartialEq)]
pub enum Leave {
    /// For the one in the form for a new project.
    Create,
    Open,
    Recent(PathBuf),
    Example(Example),
    /// For the work in this record.
    Recover(PathBuf),
    /// For the program under review.
    Imported,
    Close,
}

/// What follows once a profile is saved or given up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AfterProfile {
    Stay,
    Use,
    Back,
    Close,
}

/// Where a program goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outlet {
    File,
    SerialLine,
}

/// A task that waits for its path.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub task: Task,
    /// What follows once it is done.
    pub then: Option<Leave>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Settings,
    Problem {
        title: Message,
        causes: Vec<Message>,
    },
    /// The check has found errors in the program that is to be exported.
    Unsound(Vec<Message>, Outlet),
    ReadyToSend(Parcel),
    /// Bytes so far. Only sending knows their total.
    Serial {
        done: usize,
        total: Option<usize>,
    },
    Unsaved(Leave),
    NotSaved(Request, Message),
    Replace(Request, PathBuf),
    /// Someone else has changed the project's file.
    Changed(Request, PathBuf),
    /// The system's file dialog is open.
    System(Request),
    Path {
        request: Request,
        prompt: Prompt,
        failure: Option<Message>,
    },
    /// How to install the gallery that is now in this folder.
    Steps(PathBuf),
    UnsavedProfile(AfterProfile),
    ChangedProfile(AfterProfile),
    DeleteMachine(PathBuf),
    DeleteProject(PathBuf),
    DiscardRecord(PathBuf),
    /// The one in the list, and the one that is to be kept under its name.
    SameTool(Box<[ListedTool; 2]>),
    LacksGallery,
}

impl Editor {
    /// The very first start shows the cover, and later ones without a project the start page.
    pub fn arrive(&mut self, Arrival { failures, switch, asked_for }: Arrival) {
        if asked_for.is_none() && !self.session.settings().is_first_start {
            self.go_to_start();
        }
        self.mention_cycle_problems();
        switch.into_iter().for_each(|notice| self.notify(notice));
        self.recover_at_start(asked_for.as_deref());
        if let Some(program) = asked_for.filter(|path| is_program(path)) {
            self.perform(Request { task: Task::Open, then: None }, &program);
        }
        if !failures.is_empty() {
            let causes = failures.iter().map(Worded::worded).collect();
            self.dialog = Some(Dialog::Problem { title: Task::Open.failed(), causes });
        }
    }

    pub fn run(&mut self, command: Command) {
        match (command, &self.place) {
            (Command::Settings, _) => self.dialog = Some(Dialog::Settings),
            (Command::Save, Place::Profile(_)) => self.save_profile(AfterProfile::Stay, false),
            (_, Place::Profile(_)) | (Command::New, Place::NewProject(_)) => {}
            (Command::Home, _) => self.go_to_start(),
            (Command::New, _) => self.go_to_new_project(),
            (Command::Open, _) => self.ask_to_leave(Leave::Open),
            (Command::ChooseMachine, _) => self.go_to_machines(),
            (Command::OpenProfile, _) => self.ask_for_path(Task::OpenProfile, None),
            (Command::ExportGallery, _) => self.ask_for_path(Task::ExportGallery, None),
            (Command::Transfer, _) => {
                self.reread_cycles();
                self.go_to_transfer();
            }
            (Command::ExportProgram, Place::Editor | Place::Transfer(_)) => {
                self.release_program(Outlet::File)
            }
            (Command::Undo, Place::Editor | Place::Contour(_) | Place::Dimensions(_)) => {
                self.retrace(Document::undo)
            }
            (Command::Redo, Place::Editor | Place::Contour(_) | Place::Dimensions(_)) => {
                self.retrace(Document::redo)
            }
            // The rest is about the project, which only the editor shows.
            (
                _,
                Place::Start(_)
                | Place::NewProject(_)
                | Place::Machines(_)
                | Place::Transfer(_)
                | Place::Review(_),
            ) => {}
            (Command::Undo | Command::Redo, Place::Drawing(_)) => {}
            (Command::Save, _) => self.save(None),
            (Command::SaveAs, _) => self.ask_for_path(Task::Save, None),
            (Command::ExportProgram, _) => self.release_program(Outlet::File),
        }
    }

    pub fn answer(&mut self, answer: Answer) {
        let Some(dialog) = self.dialog.take() else { return };
        match (dialog, answer) {
            (Dialog::Unsaved(leave), Answer::Accept) => self.save(Some(leave)),
            (Dialog::Unsaved(leave), Answer::Other) => self.leave(leave),
            (Dialog::Unsound(..), Answer::Accept) => {
                self.place = Place::Editor;
                self.go_to_finding(0);
            }
            (Dialog::ReadyToSend(parcel), Answer::Accept) => self.send(parcel),
            (Dialog::Serial { .. }, _) => self.cancel_transmission(),
            (Dialog::Unsound(_, outlet), Answer::Other) => self.let_out(outlet),
            (Dialog::NotSaved(request, _) | Dialog::Changed(request, _), Answer::Accept) => {
                self.ask_for_path(request.task, request.then);
            }
            (Dialog::Replace(request, path), Answer::Accept)
            | (Dialog::Changed(request, path), Answer::Other) => {
                self.perform(request, &path);
            }
            (Dialog::System(request), Answer::Accept) => self.prompt(request),
            (Dialog::Path { request, prompt, .. }, Answer::Accept) => self.accept_prompt(request, prompt),
            (Dialog::Path { request, prompt, .. }, Answer::Other) => self.use_device(request, &prompt.name),
            (Dialog::NotSaved(request, _), Answer::Other) => self.use_device(request, ""),
            (Dialog::DeleteProject(path), Answer::Accept) => self.delete_for_good(&path),
            (Dialog::SameTool(tools), Answer::Accept) => self.keep_tool(&tools[1], None),
            (Dialog::SameTool(tools), Answer::Other) => self.keep_tool(&tools[1], Some(&tools[0])),
            (Dialog::LacksGallery, Answer::Accept) => self.ask_for_path(Task::ExportGallery, None),
            (Dialog::LacksGallery, Answer::Other) => {
                self.session.note_installed(self.session.target().clone().gallery())
            }
            (Dialog::UnsavedProfile(after), Answer::Accept) => self.save_profile(after, false),
            (Dialog::UnsavedProfile(after), Answer::Other) => self.go_on_from_profile(after),
            (Dialog::ChangedProfile(after), Answer::Accept) => self.save_profile(after, true),
            (Dialog::DeleteMachine(file), Answer::Accept) => self.delete_machine(&file),
            (Dialog::DiscardRecord(record), Answer::Accept) => self.discard_record(&record),
            _ => {}
        }
    }

    pub fn report(&mut self, title: Message, cause: impl Worded) {
        self.dialog = Some(Dialog::Problem { title, causes: vec![cause.worded()] });
    }

    /// Shows for a few seconds, and needs no answer.
    pub fn notify(&self, notice: Message) {
        self.window.global::<Notice>().set_text(self.session.language().say(&notice).into());
    }

    pub fn go_to_fault(&mut self) {
        self.place = Place::Editor;
        let field = self.session.go_to_fault().and_then(|fault| fault.field.clone());
        self.panes.form.focus_soon(field);
    }

    /// A browser's Back: closes what lies on top, or leaves the page. Returns false on the start page, which is the first.
    pub fn step_back(&mut self) -> bool {
        let (view, detail) = (self.window.global::<View>(), self.window.global::<Detail>());
        match self.place {
            _ if self.window.global::<Unfolded>().get_open() => {
                self.window.global::<Unfolded>().set_open(false)
            }
            _ if self.dialog.is_some() => self.answer(Answer::Cancel),
            _ if self.panes.picker.is_open() => self.panes.picker.close(),
            Place::Editor if view.get_enlarged() || detail.get_enlarged() => {
                view.set_enlarged(false);
                detail.set_enlarged(false);
            }
            Place::Editor => self.go_to_start(),
            Place::Start(_) => return false,
            _ => self.act(Action::Back),
        }
        true
    }

    pub fn ask_to_close(&mut self) {
        self.dialog = None;
        match self.place {
            Place::Profile(_) => self.ask_to_leave_profile(AfterProfile::Close),
            _ => self.ask_to_leave(Leave::Close),
        }
    }

    /// Errors can be overruled, unlike faults, since the simulation may know less of the stock than the user.
    fn release_program(&mut self, outlet: Outlet) {
        // Only the page that shows the choice leaves tools out.
        self.session.portion.take_if(|_| !matches!(self.place, Place::Transfer(_)));
        self.session.complete();
        if self.session.obstacle(Task::ExportProgram).is_none() {
            let checked = self.finish_check();
            let mut objections = checked.objections();
            if outlet == Outlet::SerialLine {
                // The user's own lines may be for another unit or make.
                let target = self.session.target();
                let found = misfit(&self.session.built().text, target.catalogue(), target.profile());
                objections.extend(found.map(|misfit| misfit.cause));
            }
            if let Some(reminder) = checked.reminder() {
                self.notify(reminder);
            }
            if !objections.is_empty() {
                return self.dialog = Some(Dialog::Unsound(objections, outlet));
            }
        }
        self.let_out(outlet);
    }

    fn let_out(&mut self, outlet: Outlet) {
        if outlet == Outlet::SerialLine && self.session.obstacle(Task::ExportProgram).is_none() {
            self.ask_to_send(Parcel::Program);
        } else {
            self.ask_for_path(Task::ExportProgram, None);
        }
    }

    fn ask_to_leave(&mut self, leave: Leave) {
        if self.session.document().is_unsaved() {
            self.dialog = Some(Dialog::Unsaved(leave));
        } else {
            self.leave(leave);
        }
    }

    fn leave(&mut self, leave: Leave) {
        self.reread_cycles();
        match leave {
            Leave::Create => self.create_project(),
            Leave::Open => self.ask_for_path(Task::Open, None),
            Leave::Recent(path) => self.perform(Request { task: Task::Open, then: None }, &path),
            Leave::Example(example) => {
                let notice = self.session.open_example(example);
                self.enter_project(notice);
            }
            Leave::Imported => self.open_reviewed(),
            Leave::Recover(record) => self.recover(&record),
            Leave::Close => match self.window.hide() {
                Ok(()) => self.safekeeping.end(),
                Err(error) => self.report(message!("The window cannot be closed"), Message::verbatim(error)),
            },
        }
    }

    /// Shows the project that the session has just taken.
    fn enter_project(&mut self, notice: Option<Message>) {
        self.place = Place::Editor;
        self.last_drawing = None;
        self.panes.view.start_over();
        self.panes.form.start_over();
        let list = self.window.global::<List>();
        list.set_project(list.get_project().wrapping_add(1));
        notice.into_iter().for_each(|notice| self.notify(notice));
    }
}
