//! Keeps a copy of unsaved work as it changes, and brings back the work of an editor that was killed.

use std::path::{Path, PathBuf};
use std::time::Duration;

use cyclewright_ui::Notice;
use slint::{ComponentHandle, Timer, TimerMode};

use super::Place;
use crate::app::editor::Editor;
use crate::app::editor::model::{Draft, Record, Recovery, Settings, Slot};
use crate::app::platform::disk;
use crate::base::message::{Message, message};

/// The most work that a kill can cost, apart from the time that the disk takes.
const DELAY: Duration = Duration::from_millis(250);

pub struct Safekeeping {
    /// `None` without a user's folder, and once the window is closed.
    recovery: Option<Recovery>,
    /// The build, whether it was unsaved, its file, and the profile of the last copy.
    kept: (u64, bool, Option<PathBuf>, Option<Draft>),
    timer: Timer,
    /// Why the last copy could not be written.
    failure: Option<Message>,
}

impl Safekeeping {
    pub fn new(settings: &Settings) -> Safekeeping {
        let recovery = settings.folder().map(Recovery::under);
        Safekeeping { recovery, kept: Default::default(), timer: Timer::default(), failure: None }
    }

    pub fn orphans(&self) -> Vec<(PathBuf, Record)> {
        self.recovery.as_ref().map(Recovery::orphans).unwrap_or_default()
    }

    /// The user has saved the work, or given it up.
    pub(super) fn end(&mut self) {
        if let Some(recovery) = self.recovery.take() {
            recovery.keep(Record::default(), None);
        }
    }
}

impl Editor {
    /// Follows every event, and costs a keystroke no more than starting a timer.
    pub fn keep_work_soon(&mut self) {
        let is_store_failing = self.device().is_some_and(|device| device.is_store_failing());
        let Safekeeping { recovery: Some(recovery), timer, failure, .. } = &mut self.safekeeping else {
            return;
        };
        if let Some(news) = recovery.news() {
            *failure = news.map(|failure| failure.message());
        }
        let warning = match &failure {
            _ if is_store_failing => Some(message!(
                "This browser cannot store your work. Download the project under Transfer, or a backup under Projects."
            )),
            Some(cause) => Some(message!(
                "Unsaved work cannot be recovered if the editor crashes, so save often. {cause}",
                cause = cause
            )),
            None => None,
        };
        let warning = warning.map(|warning| self.session.language().say(&warning));
        self.window.global::<Notice>().set_warning(warning.unwrap_or_default().into());
        if !timer.running() {
            let editor = self.handle.0.clone();
            timer.start(TimerMode::SingleShot, DELAY, move || {
                editor.upgrade().into_iter().for_each(|editor| editor.borrow_mut().keep_work(None));
            });
        }
    }

    pub fn keep_work_now(&mut self) {
        self.keep_work(None);
        self.safekeeping.recovery.iter().for_each(Recovery::finish);
    }

    /// `superseded` is a record whose work the editor has just taken.
    fn keep_work(&mut self, superseded: Option<Slot>) {
        let machine = match &self.place {
            Place::Profile(form) if form.is_unsaved() => Some(form.draft().clone()),
            _ => None,
        };
        let (session, is_unsaved) = (&self.session, self.session.document().is_unsaved());
        let state = (
            if is_unsaved { session.builds() } else { 0 },
            is_unsaved,
            session.path().filter(|_| is_unsaved).map(Path::to_owned),
            machine.clone(),
        );
        let Safekeeping { recovery: Some(recovery), kept, .. } = &mut self.safekeeping else { return };
        if state != *kept || superseded.is_some() {
            *kept = state;
            recovery.keep(Record { work: session.unsaved_work(), machine }, superseded);
        }
    }

    /// The newest lost work comes back by itself, unless the editor was started on another project.
    pub fn recover_at_start(&mut self, wanted: Option<&Path>) {
        let orphans = self.safekeeping.orphans();
        let suits = |record: &Record| {
            let file = record.work.as_ref().and_then(|work| work.file.as_ref());
            wanted.is_none_or(|wanted| file.is_some_and(|file| disk::is_same(&file.path, wanted)))
        };
        match orphans.iter().find(|(_, record)| !self.session.settings().starts_afresh && suits(record)) {
            Some((record, _)) => self.recover(record),
            None if orphans.is_empty() => {}
            None => self
                .notify(message!("There is unsaved work from an earlier session. Find it under Projects.")),
        }
    }

    pub(super) fn recover(&mut self, record: &Path) {
        let Some((slot, record)) = Slot::claim(record) else {
            self.go_to_start();
            return self.notify(message!("Another window has already recovered this work."));
        };
        if let Some(work) = record.work {
            let notice =
                message!("The unsaved changes to \"{name}\" have been recovered.", name = work.project.name);
            let switch = self.session.restore(work);
            self.enter_project(Some(match switch {
                Some(switch) => message!("{first} {second}", first = notice, second = switch),
                None => notice,
            }));
        }
        if let Some(draft) = record.machine {
            self.notify(message!(
                "The unsaved changes to \"{name}\" have been recovered.",
                name = draft.profile.title
            ));
            self.open_profile(draft, None);
        }
        self.keep_work(Some(slot));
    }

    pub(super) fn discard_record(&mut self, record: &Path) {
        Slot::claim(record).into_iter().for_each(|(slot, _)| slot.remove());
        self.go_to_start();
    }
}
