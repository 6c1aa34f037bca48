//! What each dialog says, and its buttons.

use crate::base::message::Message;
use cyclewright_ui::DialogKind;

use crate::app::editor::flow::{Dialog, Outlet, Place};
use crate::app::editor::model::{Session, Task};
use crate::base::message::message;

/// What every dialog has. The buttons are the main one, and another way out beside Cancel.
pub struct Texts {
    pub kind: DialogKind,
    pub title: Message,
    pub paragraphs: Vec<Message>,
    pub buttons: Vec<Message>,
}

pub fn texts(dialog: &Dialog, session: &Session, place: &Place) -> Texts {
    let texts = |kind, title, paragraphs: &[Message], buttons: &[Message]| Texts {
        kind,
        title,
        paragraphs: paragraphs.to_vec(),
        buttons: buttons.to_vec(),
    };
    let unsaved = |name: &str| {
        let text = message!("\"{name}\" has changes that are not saved.", name = name);
        let buttons = [message!("Save changes"), message!("Discard changes")];
        texts(DialogKind::Unsaved, message!("Save the changes?"), &[text], &buttons)
    };
    let is_in_browser = session.settings().is_in_browser;
    let changed = || message!("The file has changed on the disk");
    let machine = if let Place::Profile(form) = place { form.draft().profile.title.as_str() } else { "" };
    match dialog {
        Dialog::Settings => texts(DialogKind::Settings, message!("Settings"), &[], &[]),
        Dialog::Problem { title, causes } => {
            texts(DialogKind::Problem, title.clone(), causes, &[message!("OK")])
        }
        Dialog::Unsaved(_) => unsaved(&session.document().project().name),
        Dialog::UnsavedProfile(_) => unsaved(machine),
        Dialog::NotSaved(request, cause) => {
            let paragraphs = [cause.clone(), message!("Your work is still here in the editor.")];
            if is_in_browser {
                let cure = message!("Download the project, or make room by deleting others under Projects.");
                let buttons = [message!("Save elsewhere"), message!("Download")];
                texts(
                    DialogKind::Problem,
                    request.task.failed(),
                    &[&paragraphs[..], &[cure]].concat(),
                    &buttons,
                )
            } else {
                texts(DialogKind::Problem, request.task.failed(), &paragraphs, &[message!("Save elsewhere")])
            }
        }
        Dialog::Replace(request, path) => {
            let text = if request.task == Task::ExportGallery {
                message!("{path} already has files with the gallery's names.", path = path.display())
            } else {
                message!("{path} already exists.", path = path.display())
            };
            texts(DialogKind::Replace, message!("Replace it?"), &[text], &[message!("Replace")])
        }
        Dialog::Changed(_, path) => {
            let text = message!(
                "Another window or program has changed {path} since it was opened here. Replacing it would lose those changes.",
                path = path.display()
            );
            texts(DialogKind::Replace, changed(), &[text], &[message!("Save elsewhere"), message!("Replace")])
        }
        Dialog::ChangedProfile(_) => {
            let text = message!(
                "Another window or program has changed this machine's file. To keep both, cancel and make a copy."
            );
            texts(DialogKind::Replace, changed(), &[text], &[message!("Replace")])
        }
        Dialog::ReadyToSend(_) => {
            let port = session.serial_line().map(|line| line.port).unwrap_or_default();
            let text =
                message!("Set the control to read a program, and then send it on {port}.", port = port);
            texts(DialogKind::Problem, message!("Is the control ready?"), &[text], &[message!("Send")])
        }
        Dialog::Serial { done, total } => {
            let (title, text) = match total {
                Some(total) => (
                    message!("Sending"),
                    message!("Bytes sent: {done} of {total}", done = done, total = total),
                ),
                None if *done == 0 => (message!("Receiving"), message!("Start the control's output now.")),
                None => (message!("Receiving"), message!("Bytes received: {done}", done = done)),
            };
            texts(DialogKind::Serial, title, &[text], &[message!("Stop the transfer")])
        }
        Dialog::Unsound(objections, outlet) => {
            let anyway =
                if *outlet == Outlet::File { message!("Export anyway") } else { message!("Send anyway") };
            let buttons = [message!("Show the errors"), anyway];
            texts(DialogKind::Problem, message!("This program may crash the machine"), objections, &buttons)
        }
        Dialog::DeleteMachine(file) | Dialog::DeleteProject(file) => {
            let is_machine = matches!(dialog, Dialog::DeleteMachine(_));
            let text = message!("This deletes {path} permanently.", path = file.display());
            texts(
                DialogKind::Replace,
                if is_machine { message!("Delete the machine?") } else { message!("Delete the project?") },
                &[text],
                &[message!("Delete permanently")],
            )
        }
        Dialog::SameTool(tools) => {
            let text = message!("The tool list has another tool named \"{name}\".", name = tools[0].name);
            texts(
                DialogKind::Problem,
                message!("Keep both tools?"),
                &[text],
                &[message!("Keep both"), message!("Replace")],
            )
        }
        Dialog::LacksGallery => {
            let text = message!(
                "The program is exported. It calls macros that this editor has not yet exported for this machine, or that have changed since. Install the gallery on the control before you run it."
            );
            texts(
                DialogKind::Problem,
                message!("Install the gallery first"),
                &[text],
                &[message!("Export gallery"), message!("It is installed")],
            )
        }
        Dialog::DiscardRecord(_) => {
            let text =
                message!("These changes are not saved in any file. You cannot get them back afterwards.");
            texts(
                DialogKind::Replace,
                message!("Discard the unsaved work?"),
                &[text],
                &[message!("Discard changes")],
            )
        }
        Dialog::System(request) => {
            let text = message!("Choose in the system's file dialog.");
            texts(DialogKind::System, request.task.title(), &[text], &[message!("Choose here instead")])
        }
        Dialog::Path { request, failure, .. } => {
            let verb = match request.task {
                Task::Open
                | Task::OpenProfile
                | Task::OpenDrawing
                | Task::OpenToolpath
                | Task::Compare
                | Task::Restore => {
                    message!("Open file")
                }
                Task::Save | Task::ExportSheet | Task::BackUp => message!("Save file"),
                Task::ExportProgram | Task::ExportGallery => message!("Export"),
            };
            let on_device =
                if request.task.reads() { message!("From this device") } else { message!("Download") };
            let buttons: Vec<_> = [verb].into_iter().chain(is_in_browser.then_some(on_device)).collect();
            texts(DialogKind::Path, request.task.title(), failure.as_slice(), &buttons)
        }
        Dialog::Steps(folder) => {
            let text = message!(
                "The gallery is in {path}, with these steps as INSTALL.txt.",
                path = folder.display()
            );
            texts(
                DialogKind::Steps,
                message!("Install the gallery on the control"),
                &[text],
                &[message!("OK")],
            )
        }
    }
}
