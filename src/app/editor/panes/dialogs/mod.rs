//! The dialog that is open.

mod settings;
mod texts;

use std::path::PathBuf;

use cyclewright_ui::{DialogKind, Dialogs, FolderEntry, InstallStep, MainWindow, Notice};
use settings::{set, settings};
use slint::{ComponentHandle, SharedString, ToSharedString};
use texts::{Texts, texts};

use super::{Dialog, Handle, Session, model, on};
use crate::app::editor::Editor;
use crate::app::editor::flow::Place;
use crate::app::editor::model::{Prompt, Task};
use crate::base::message::{Message, message};

#[derive(Default)]
pub struct DialogsPane {
    /// With the session's count of builds, which a change of the settings raises.
    shown: Option<(Dialog, u64)>,
    /// The folder whose entries are listed, and for what.
    listed: Option<(PathBuf, Task)>,
    places: Vec<PathBuf>,
}

impl DialogsPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> DialogsPane {
        let dialogs = window.global::<Dialogs>();
        dialogs.set_version(env!("CARGO_PKG_VERSION").into());
        dialogs.on_answer(on!(handle, |editor, answer| editor.answer(answer)));
        window.global::<Notice>().on_explain(
            on!(handle, |editor, text| editor.report(message!("Full text"), Message::verbatim(text)))
        );
        dialogs.on_edit_name(
            on!(handle, |editor, name| in_prompt(editor, |prompt, _| prompt.name = name.into()))
        );
        dialogs.on_enter(on!(handle, |editor, entry| in_prompt(editor, |prompt, task| enter(
            prompt, task, &entry
        ))));
        dialogs.on_go_to_place(on!(handle, |editor, index| {
            if let Some(folder) = editor.panes.dialogs.places.get(index as usize).cloned() {
                in_prompt(editor, |prompt, task| prompt.go_to(task, folder));
            }
        }));
        dialogs.on_set(on!(handle, |editor, row, option| {
            editor.session.change_settings(|settings| set(settings, row as usize, option as usize))
        }));
        DialogsPane::default()
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session, place: &Place, dialog: Option<&Dialog>) {
        let (dialogs, language) = (window.global::<Dialogs>(), session.language());
        let shown = dialog.map(|dialog| (dialog.clone(), session.builds()));
        if std::mem::replace(&mut self.shown, shown) == self.shown {
            return;
        }
        let listed = self.listed.take();
        let Some(dialog) = dialog else { return dialogs.set_kind(DialogKind::None) };
        let say = |text: &Message| SharedString::from(language.say(text));
        match dialog {
            Dialog::Settings => dialogs.set_settings(model(settings(session))),
            Dialog::Steps(_) => dialogs.set_steps(model(install_steps(session))),
            Dialog::Serial { done, total } => {
                dialogs.set_progress(total.map_or(-1.0, |total| *done as f32 / total.max(1) as f32));
            }
            Dialog::Path { request, prompt, .. } => {
                dialogs.set_name(prompt.name.as_str().into());
                self.listed = Some((prompt.folder.clone(), request.task));
                if self.listed != listed {
                    let entry =
                        |(name, is_folder): (String, bool)| FolderEntry { name: name.into(), is_folder };
                    let (titles, places): (Vec<_>, _) =
                        Prompt::places(session.settings()).into_iter().unzip();
                    self.places = places;
                    dialogs.set_places(model(titles.iter().map(say)));
                    dialogs.set_folder(prompt.folder.display().to_shared_string());
                    dialogs.set_entries(model(prompt.entries(request.task).into_iter().map(entry)));
                }
            }
            _ => {}
        }
        let Texts { kind, title, paragraphs, buttons } = texts(dialog, session, place);
        dialogs.set_title(say(&title));
        dialogs.set_text(
            paragraphs.iter().map(|text| language.say(text)).collect::<Vec<_>>().join("\n\n").into(),
        );
        dialogs.set_verb(buttons.first().map(say).unwrap_or_default());
        dialogs.set_other_verb(buttons.get(1).map(say).unwrap_or_default());
        dialogs.set_can_cancel(!matches!(
            dialog,
            Dialog::Problem { .. } | Dialog::Steps(_) | Dialog::Serial { .. }
        ));
        dialogs.set_kind(kind);
    }
}

/// INSTALL.txt with its lines joined again, so that the window can wrap them.
fn install_steps(session: &Session) -> Vec<InstallStep> {
    let steps = |gallery| {
        session.target().install_steps_of(&gallery, session.language()).map_err(|error| error.to_string())
    };
    let text = session.gallery().map_err(|failure| failure.to_string()).and_then(steps);
    let text = text.unwrap_or_else(|error| format!("\n{error}"));
    let (mut steps, mut goes_on): (Vec<InstallStep>, _) = (Vec::new(), false);
    // The first line is the file's heading.
    for line in text.lines().skip(1) {
        let numbered = line.split_once(". ").filter(|(number, _)| number.parse::<u8>().is_ok());
        match (numbered, steps.last_mut()) {
            _ if line.is_empty() => {}
            (Some((number, text)), _) => steps.push(InstallStep { number: number.into(), text: text.into() }),
            (None, Some(step)) if goes_on => step.text.push_str(&format!(" {}", line.trim())),
            (None, _) => steps.push(InstallStep { number: SharedString::new(), text: line.into() }),
        }
        goes_on = !line.is_empty();
    }
    steps
}

fn in_prompt(editor: &mut Editor, change: impl FnOnce(&mut Prompt, Task)) {
    if let Some(Dialog::Path { request, prompt, failure }) = &mut editor.dialog {
        change(prompt, request.task);
        *failure = None;
    }
}

fn enter(prompt: &mut Prompt, task: Task, entry: &FolderEntry) {
    match entry.name.as_str() {
        ".." => prompt.go_to(task, prompt.folder.parent().unwrap_or(&prompt.folder).to_owned()),
        inner if entry.is_folder => prompt.go_to(task, prompt.folder.join(inner)),
        file => prompt.name = file.to_owned(),
    }
}
