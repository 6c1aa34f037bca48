//! One file with all that a user has made. Restoring it adds to what is there, and writes over nothing.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::names::{files_in, free_path, projects_in};
use super::{PROJECT_ENDING, Session, tool_file};
use crate::app::files::{self, Failure};
use crate::app::platform::disk;
use crate::base::limits::LARGEST_FILE;
use crate::base::message::{Message, message};
use crate::cycles::catalogue::OWN_FILES;
use crate::nc::target::Output;
use crate::part::shop::ToolList;

pub const NAME: &str = "cyclewright-backup.json";
const FORMAT: u32 = 1;
const PROJECTS: &str = "projects";
/// For a cycle that differs from the one of its name. Both in one folder would claim the same program number.
const CYCLES_ASIDE: &str = "restored-cycles";

#[derive(Default, Serialize, Deserialize)]
struct Backup {
    cyclewright_backup: u32,
    /// Texts, by their paths in the user's folder, or under `projects/`.
    files: BTreeMap<String, String>,
    outputs: BTreeMap<String, Output>,
}

#[derive(Default)]
struct Tally {
    added: usize,
    beside: usize,
    has_cycles_aside: bool,
}

fn key(root: &str, path: &Path) -> String {
    let steps = path.components().map(|step| step.as_os_str().to_string_lossy());
    [root.into()].into_iter().chain(steps).filter(|step| !step.is_empty()).collect::<Vec<_>>().join("/")
}

/// Only a plain name can stand between the slashes, so that no file lands outside the user's folders.
fn steps(key: &str) -> Option<Vec<&str>> {
    let is_plain = |step: &&str| {
        !step.contains(['\\', ':'])
            && matches!(Path::new(step).components().collect::<Vec<_>>()[..], [Component::Normal(_)])
    };
    Some(key.split('/').collect()).filter(|steps: &Vec<&str>| steps.iter().all(is_plain))
}

fn holds(path: &Path, text: &str) -> bool {
    files::read_text(path).is_ok_and(|known| known == text)
}

impl Session {
    fn folders(&self) -> Result<[PathBuf; 2], Failure> {
        let both = self.settings().folder().zip(self.settings().projects_folder());
        let (user, projects) =
            both.ok_or(Failure(message!("This system has no user folder to save it in.")))?;
        Ok([user.to_owned(), projects])
    }

    /// With the projects folder, the recent projects that lie elsewhere, and the open one's unsaved changes.
    pub(super) fn backup(&self) -> Result<String, Failure> {
        let [user, projects] = self.folders()?;
        let mut backup = Backup {
            cyclewright_backup: FORMAT,
            outputs: self.settings().outputs.clone(),
            ..Backup::default()
        };
        let is_ours = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            disk::is_file(path) && (name.ends_with(".json") || OWN_FILES.contains(&&*name))
        };
        let own =
            ["machines", "turrets", "cycles"].into_iter().flat_map(|folder| files_in(&user.join(folder)));
        for path in
            own.chain([tool_file::LIST, tool_file::REMOVED].map(|name| user.join(name))).filter(is_ours)
        {
            backup.files.insert(key("", path.strip_prefix(&user).unwrap_or(&path)), files::read_text(&path)?);
        }
        let mut add = |name: &Path, text: String| {
            let stem =
                key(PROJECTS, name).trim_end_matches(PROJECT_ENDING).trim_end_matches(".json").to_owned();
            let numbered = (2_u32..).map(|number| format!("{stem}-{number}{PROJECT_ENDING}"));
            let own = Some(key(PROJECTS, name)).filter(|key| key.ends_with(PROJECT_ENDING));
            let mut keys = [own.unwrap_or(format!("{stem}{PROJECT_ENDING}"))].into_iter().chain(numbered);
            let key = keys.find(|key| backup.files.get(key).is_none_or(|known| *known == text));
            backup.files.extend(key.map(|key| (key, text)));
        };
        for path in projects_in(&projects)
            .into_iter()
            .chain(self.settings().recent())
            .filter(|path| disk::is_file(path))
        {
            let name =
                path.strip_prefix(&projects).unwrap_or(Path::new(path.file_name().unwrap_or_default()));
            add(name, files::read_text(&path)?);
        }
        if self.document().is_unsaved() {
            add(Path::new(&self.suggestion(super::Task::Save).1), self.document().project().to_json());
        }
        let text =
            serde_json::to_string_pretty(&backup).map_err(|error| Failure(Message::verbatim(error)))?;
        if text.len() > LARGEST_FILE {
            return Err(Failure(message!(
                "A backup can hold {most} MB. Save the largest projects elsewhere, and delete them here.",
                most = LARGEST_FILE >> 20
            )));
        }
        Ok(text)
    }

    pub(super) fn restore_backup(&mut self, file: &Path) -> Result<Message, Failure> {
        let text = files::read_text(file)?;
        let backup = serde_json::from_str::<Backup>(&text)
            .ok()
            .filter(|backup| backup.files.keys().all(|key| steps(key).is_some()));
        let backup = backup.ok_or_else(|| {
            Failure::at(
                file,
                message!("This is not a backup, or it is damaged. Choose a file that was made with Back up."),
            )
        })?;
        if backup.cyclewright_backup > FORMAT {
            return Err(Failure::at(
                file,
                message!("This backup is from a newer Cyclewright. Update this one."),
            ));
        }
        let ([user, projects], mut tally) = (self.folders()?, Tally::default());
        let differs = |cycle: &str| {
            let mut own = backup.files.iter().filter(|(key, _)| key.starts_with(&format!("cycles/{cycle}/")));
            own.any(|(key, text)| disk::exists(&user.join(key)) && !holds(&user.join(key), text))
        };
        for (key, text) in &backup.files {
            let (path, ending) = match steps(key).unwrap_or_default()[..] {
                [PROJECTS, ref rest @ ..] if key.ends_with(PROJECT_ENDING) => {
                    (projects.join(rest.join("/")), PROJECT_ENDING)
                }
                ["machines", _] => (user.join(key), ".json"),
                ["cycles", cycle, ref rest @ ..] if differs(cycle) => {
                    tally.has_cycles_aside = true;
                    (user.join(CYCLES_ASIDE).join(cycle).join(rest.join("/")), "")
                }
                ["cycles", _, ..] => (user.join(key), ""),
                ["turrets", _] | [tool_file::LIST | tool_file::REMOVED] => {
                    self.restore_tools(&user.join(key), text, &mut tally)?;
                    continue;
                }
                _ => continue,
            };
            let free = free_path(&path, ending, |path| holds(path, text));
            if !disk::exists(&free) {
                files::write_with_folder(&free, text.as_bytes())?;
                tally.added += 1;
                tally.beside += usize::from(free != path);
            }
        }
        self.change_settings(|settings| {
            backup
                .outputs
                .into_iter()
                .for_each(|(machine, output)| _ = settings.outputs.entry(machine).or_insert(output));
        });
        let machine = self.machine().to_owned();
        self.choose_machine(&machine)?;
        Ok(tally.message(&user))
    }

    /// A turret that is there stays as it stands, and the backup's other tools can be brought back from the removed ones.
    fn restore_tools(&self, path: &Path, text: &str, tally: &mut Tally) -> Result<(), Failure> {
        let read = |text: &str| ToolList::from_json(text).map_err(|error| Failure::at(path, error));
        let mut tools = read(text)?.tools;
        if !disk::exists(path) {
            tally.added += 1;
            return files::write_with_folder(path, text.as_bytes());
        }
        let known = read(&files::read_text(path)?)?.tools;
        tools.retain(|tool| {
            known.iter().all(|own| {
                (own.units, &own.fields) != (tool.units, &tool.fields) || !own.name.starts_with(&tool.name)
            })
        });
        tally.added += usize::from(!tools.is_empty());
        match path.ends_with(tool_file::LIST) {
            true => tools.iter().try_for_each(|tool| tool_file::add(self, tool).map(drop)),
            false => tool_file::set_aside(self, &tools),
        }
    }
}

impl Tally {
    fn message(&self, user: &Path) -> Message {
        let beside = (self.beside > 0).then(|| {
            message!(
                "Files that differ from yours, and got a number after their name: {count}.",
                count = self.beside
            )
        });
        let aside = self.has_cycles_aside.then(|| {
            message!(
                "Cycles that differ from yours are in {folder}.",
                folder = user.join(CYCLES_ASIDE).display()
            )
        });
        let first = message!("Files restored: {count}. Nothing was written over.", count = self.added);
        beside
            .into_iter()
            .chain(aside)
            .fold(first, |first, second| message!("{first} {second}", first = first, second = second))
    }
}
