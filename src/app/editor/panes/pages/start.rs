//! The start page.

use std::path::Path;

use cyclewright_ui::{Card, Choice, Command, Glyph, Page, Shelf, Tone};
use slint::{Image, ToSharedString};

use super::{Action, Content, Session};
use crate::app::editor::flow::Start;
use crate::app::editor::model::names::listed_name;
use crate::app::editor::model::{Example, Record, Task};
use crate::app::files::Failure;
use crate::app::platform::disk;
use crate::base::message::{Message, message};
use crate::part::project::Project;

impl Content {
    pub(super) fn start(&mut self, session: &Session, start: &Start, pictures: &[Image]) -> Page {
        self.set_head(Message::verbatim("Cyclewright"), Message::text(&session.target().profile().title));
        self.add_button(
            Action::Run(Command::ChooseMachine),
            Glyph::Machine,
            message!("Machines"),
            Tone::Plain,
        );
        self.add_button(Action::Run(Command::Settings), Glyph::Settings, message!("Settings"), Tone::Plain);

        let is_in_browser = session.settings().is_in_browser;
        let ways_in = vec![
            self.open_project(session),
            self.way_in(
                Command::New,
                Glyph::Plus,
                message!("New project"),
                message!("Start from a bar, a tube or a block"),
            ),
            self.way_in(
                Command::Open,
                Glyph::Open,
                message!("Open a project"),
                if is_in_browser {
                    message!("From this browser, or from a file")
                } else {
                    message!("From a folder or a memory stick")
                },
            ),
        ];
        self.add_shelf(Message::verbatim(""), ways_in);
        let orphans = start.orphans.iter().map(|(path, record)| self.orphan(path, record)).collect();
        self.add_shelf(message!("Unsaved work from an earlier session"), orphans);
        let folder = session.settings().projects_folder();
        let is_stored = |path: &Path| {
            folder.as_ref().is_some_and(|folder| path.starts_with(folder)) && disk::is_file(path)
        };
        let recent =
            start.recent.iter().map(|(path, project)| self.recent(path, project, is_stored(path))).collect();
        let title =
            if is_in_browser { message!("Projects in this browser") } else { message!("Recent projects") };
        self.add_shelf(title, recent);

        let example = |(index, example): (usize, Example)| {
            let (title, detail) = example.description();
            Card {
                main: self.choice(Action::OpenExample(example), Glyph::None, title),
                detail: self.say(&detail),
                picture: pictures[index].clone(),
                ..Card::default()
            }
        };
        let examples = Example::all().enumerate().map(example).collect();
        self.shelves.push((
            Shelf { title: self.say(&message!("Examples")), is_pictured: true, ..Shelf::default() },
            examples,
        ));
        let deleted =
            start.deleted.iter().map(|(path, project)| self.deleted(path, project.as_ref().ok())).collect();
        self.add_shelf(message!("Deleted projects"), deleted);
        let (back_up, restore) = (
            message!("All projects, machines, tools and cycles, in one file"),
            message!("Adds what a backup holds, and writes over nothing"),
        );
        let backup = vec![
            self.card(Action::Ask(Task::BackUp), Glyph::ExportFile, message!("Back up"), &back_up),
            self.card(Action::Ask(Task::Restore), Glyph::ImportFile, message!("Restore a backup"), &restore),
        ];
        self.add_shelf(message!("Backup"), backup);
        Page::Start
    }

    fn way_in(&mut self, command: Command, glyph: Glyph, title: Message, detail: Message) -> Card {
        self.card(Action::Run(command), glyph, title, &detail)
    }

    fn open_project(&mut self, session: &Session) -> Card {
        let project = session.document().project();
        let name = session.path().map_or(project.name.clone(), |path| listed_name(path, &project.name));
        let title = message!("Continue: {name}", name = name);
        let note = match session.path().and_then(Path::file_name) {
            _ if session.document().is_unsaved() => message!("Unsaved changes"),
            Some(name) => Message::verbatim(name.display()),
            None => message!("No file yet"),
        };
        Card {
            main: Choice {
                label: self.say(&message!("Back to the open project")),
                tone: Tone::Primary,
                ..self.choice(Action::Back, glyph_of(project), title)
            },
            detail: self.say(&project.blank.summary(project.units)),
            note: self.say(&note),
            ..Card::default()
        }
    }

    fn orphan(&mut self, path: &Path, record: &Record) -> Card {
        let work = record.work.as_ref();
        let machine = record.machine.as_ref().map(|draft| &draft.profile.title);
        let name = work.map(|work| &work.project.name).or(machine).cloned().unwrap_or_default();
        let file = work.and_then(|work| work.file.as_ref());
        Card {
            main: Choice {
                label: self.say(&message!("Bring back {name}", name = name)),
                tone: Tone::Warning,
                ..self.choice(Action::Recover(path.to_owned()), Glyph::Undo, Message::verbatim(&name))
            },
            detail: self.say(
                &work.map_or(message!("Machine"), |work| work.project.blank.summary(work.project.units)),
            ),
            note: file.map(|file| short_path(&file.path)).unwrap_or_default().into(),
            side: self.icon(
                Action::DiscardRecord(path.to_owned()),
                Glyph::Delete,
                message!("Discard {name}", name = name),
            ),
            ..Card::default()
        }
    }

    fn deleted(&mut self, path: &Path, project: Option<&Project>) -> Card {
        let name = listed_name(path, project.map_or("", |project| &project.name));
        let detail = project
            .map_or(message!("The file cannot be read."), |project| project.blank.summary(project.units));
        let title = message!("Bring back {name}", name = name);
        Card {
            side: self.icon(
                Action::DeleteForGood(path.to_owned()),
                Glyph::Delete,
                message!("Delete {name} permanently", name = name),
            ),
            ..self.card(Action::BringProjectBack(path.to_owned()), Glyph::Undo, title, &detail)
        }
    }

    fn recent(&mut self, path: &Path, project: &Result<Project, Failure>, is_stored: bool) -> Card {
        let file = path.file_name().unwrap_or_default().display();
        let (title, glyph, tone, detail) = match project {
            Ok(project) => (
                listed_name(path, &project.name),
                glyph_of(project),
                Tone::Plain,
                project.blank.summary(project.units),
            ),
            Err(_) if disk::exists(path) => {
                (file.to_string(), Glyph::Fault, Tone::Fault, message!("The file cannot be read."))
            }
            Err(_) => (
                file.to_string(),
                Glyph::Fault,
                Tone::Fault,
                message!("Moved, deleted, or on a drive that is not connected."),
            ),
        };
        let main = self.choice(Action::OpenRecent(path.to_owned()), glyph, Message::verbatim(title));
        let side = if is_stored {
            self.icon(
                Action::DeleteProject(path.to_owned()),
                Glyph::Delete,
                message!("Delete {name}", name = file),
            )
        } else {
            self.icon(
                Action::ForgetRecent(path.to_owned()),
                Glyph::Close,
                message!("Take {name} off the list", name = file),
            )
        };
        Card {
            main: Choice { label: file.to_shared_string(), tone, ..main },
            detail: self.say(&detail),
            note: short_path(path).into(),
            side,
            ..Card::default()
        }
    }
}

fn glyph_of(project: &Project) -> Glyph {
    if project.blank.is_block() { Glyph::Mill } else { Glyph::Lathe }
}

/// The file and the folder that it is in.
fn short_path(path: &Path) -> String {
    let start = path.ancestors().nth(2).unwrap_or(Path::new(""));
    path.strip_prefix(start).unwrap_or(path).display().to_string()
}
