//! What the editor remembers from one start to the next.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::stored;
use crate::app::files;
use crate::app::platform::disk;
use crate::base::translations::Language;
use crate::nc::target::Output;

const FORMAT: u32 = 1;
const MOST_RECENT: usize = 10;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// Projects, the last one first.
    recent: Vec<PathBuf>,
    /// A built-in machine's name, or a profile's path.
    pub machine: Option<PathBuf>,
    /// The last mill while the machine is a lathe, and the other way round.
    pub other_machine: Option<PathBuf>,
    /// `None` follows the system.
    pub language: Option<Language>,
    pub dark: Option<bool>,
    /// `None` shows it from the first touch of a finger.
    pub keypad: Option<bool>,
    /// This computer's serial port for each machine, by its name.
    pub ports: BTreeMap<String, String>,
    /// What programs are written as, for each machine by its name.
    pub outputs: BTreeMap<String, Output>,
    /// For each machine by its name, a fingerprint of each macro as it was last exported.
    pub galleries: BTreeMap<String, BTreeMap<String, u64>>,
    /// The language where none is chosen.
    #[serde(skip)]
    pub system_language: Language,
    #[serde(skip)]
    pub is_first_start: bool,
    #[serde(skip)]
    pub is_in_browser: bool,
    /// Neither the last project nor unsaved work is to open by itself.
    #[serde(skip)]
    pub starts_afresh: bool,
    /// `None` where nothing is to be written.
    #[serde(skip)]
    file: Option<PathBuf>,
    #[serde(skip)]
    projects_folder: Option<PathBuf>,
    /// As they were last read or written here.
    #[serde(skip)]
    before: Map<String, Value>,
}

impl Settings {
    /// Without a user's folder nothing is kept.
    pub fn in_folders(user_folder: Option<PathBuf>, projects_folder: Option<PathBuf>) -> Settings {
        let locale = sys_locale::get_locale();
        Settings {
            system_language: locale.map(|locale| Language::of_locale(&locale)).unwrap_or_default(),
            projects_folder,
            ..user_folder.map(|folder| Settings::read(&folder.join("settings.json"))).unwrap_or_default()
        }
    }

    /// A missing or broken file gives the defaults. So does a newer Cyclewright's, which is left as it is.
    pub fn read(file: &Path) -> Settings {
        let stored = stored(file).and_then(|fields| serde_json::from_value(fields.into()).ok());
        let mut settings = Settings {
            is_first_start: !disk::exists(file),
            file: Some(file.to_owned()),
            projects_folder: Some(file.with_file_name("projects")),
            ..stored.unwrap_or_default()
        };
        settings.before = settings.fields();
        settings
    }

    pub fn language(&self) -> Language {
        self.language.unwrap_or(self.system_language)
    }

    /// Where the user's own data lives, such as the tool list.
    pub fn folder(&self) -> Option<&Path> {
        self.file.as_deref()?.parent()
    }

    /// Where projects go unless the user says otherwise. It may not exist yet.
    pub fn projects_folder(&self) -> Option<PathBuf> {
        self.projects_folder.clone()
    }

    /// With those that other windows have added meanwhile.
    pub fn recent(&self) -> Vec<PathBuf> {
        let stored = self.file.as_deref().and_then(stored).and_then(|mut fields| fields.remove("recent"));
        stored.and_then(|recent| serde_json::from_value(recent).ok()).unwrap_or_else(|| self.recent.clone())
    }

    pub fn remember(&mut self, project: &Path) {
        let others =
            self.recent().into_iter().filter(|other| other != project && !disk::is_same(other, project));
        // JSON cannot hold a path that is not Unicode.
        let project = project.to_str().map(PathBuf::from);
        self.set_recent(project.into_iter().chain(others).take(MOST_RECENT).collect());
    }

    pub fn rename_machine(&mut self, old: &str, new: &str) {
        fn rename<T>(values: &mut BTreeMap<String, T>, old: &str, new: &str) {
            let value = values.remove(old);
            values.extend(value.map(|value| (new.to_owned(), value)));
        }
        rename(&mut self.outputs, old, new);
        rename(&mut self.ports, old, new);
        rename(&mut self.galleries, old, new);
        self.write();
    }

    pub fn forget(&mut self, project: &Path) {
        self.set_recent(self.recent().into_iter().filter(|other| other != project).collect());
    }

    fn set_recent(&mut self, recent: Vec<PathBuf>) {
        self.recent = recent;
        self.before.remove("recent");
        self.write();
    }

    /// Writes only what has changed here, so that two windows keep each other's changes.
    /// A failure costs only a convenience, so it does not interrupt the work.
    pub fn write(&mut self) {
        let Some((file, mut stored)) = self.file.as_deref().and_then(|file| Some((file, stored(file)?)))
        else {
            return;
        };
        let now = self.fields();
        if serde_json::from_value::<Settings>(stored.clone().into()).is_err() {
            stored.clear();
        }
        stored.insert("format".to_owned(), FORMAT.into());
        stored.extend(now.clone().into_iter().filter(|(name, value)| self.before.get(name) != Some(value)));
        match files::write_with_folder(file, format!("{:#}\n", Value::from(stored)).as_bytes()) {
            Ok(()) => self.before = now,
            Err(failure) => _ = writeln!(std::io::stderr(), "{failure}"),
        }
    }

    fn fields(&self) -> Map<String, Value> {
        serde_json::to_value(self).and_then(serde_json::from_value).unwrap_or_default()
    }
}

fn stored(file: &Path) -> Option<Map<String, Value>> {
    stored::fields(file, FORMAT)
}
