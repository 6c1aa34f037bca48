//! The window's own file dialog, for systems that have none.

use std::path::{Path, PathBuf};

use directories::UserDirs;

use super::{PROJECT_ENDING, Settings, Task, names};
use crate::app::platform::disk;
use crate::base::message::{Message, message};

#[derive(Clone, Debug, PartialEq)]
pub struct Prompt {
    pub folder: PathBuf,
    /// As typed. A whole path overrules the folder, and `~` stands for the user's home.
    pub name: String,
}

impl Prompt {
    /// A project's name may have a slash, unless what stands before that is a folder.
    pub fn path(&self, task: Task) -> PathBuf {
        let name = Path::new(self.name.trim());
        let whole = self.folder.join(name);
        let leads_elsewhere = name.has_root()
            || name.starts_with("~")
            || whole.parent().is_some_and(|it| it != self.folder && disk::is_folder(it));
        if task == Task::Save && !leads_elsewhere && !disk::exists(&whole) {
            return self.folder.join(names::file_name(self.name.trim()));
        }
        match (name.strip_prefix("~"), UserDirs::new()) {
            (Ok(rest), Some(user)) => user.home_dir().join(rest),
            _ => self.folder.join(name),
        }
    }

    /// A name that is to be written goes along into the other folder.
    pub fn go_to(&mut self, task: Task, folder: PathBuf) {
        let name = Path::new(&self.name).file_name().filter(|_| !task.reads());
        *self = Prompt { folder, name: name.unwrap_or_default().to_string_lossy().into_owned() };
    }

    /// The names of the folders, and then of the files that `task` can use. Each says whether it is a folder.
    pub fn entries(&self, task: Task) -> Vec<(String, bool)> {
        let suits = |name: &str| match task {
            Task::Open => name.ends_with(PROJECT_ENDING) || may_be_a_program(name),
            Task::Save => name.ends_with(PROJECT_ENDING),
            Task::OpenDrawing => name.to_lowercase().ends_with(".dxf"),
            Task::ExportSheet => name.ends_with(".html"),
            Task::OpenProfile | Task::BackUp | Task::Restore => {
                name.ends_with(".json") && !name.ends_with(PROJECT_ENDING)
            }
            Task::ExportProgram | Task::Compare | Task::OpenToolpath => may_be_a_program(name),
            Task::ExportGallery => false,
        };
        let mut entries: Vec<(String, bool)> = disk::entries(&self.folder)
            .into_iter()
            .filter_map(|path| Some((path.file_name()?.to_str()?.to_owned(), disk::is_folder(&path))))
            .filter(|(name, is_folder)| !name.starts_with('.') && (*is_folder || suits(name)))
            .collect();
        entries.sort_by_cached_key(|(name, is_folder)| (!is_folder, name.to_lowercase()));
        entries
    }

    /// Folders that are one tap away: the projects, the user's home, and memory sticks. Makes the first.
    pub fn places(settings: &Settings) -> Vec<(Message, PathBuf)> {
        let home = UserDirs::new().map(|user| user.home_dir().to_owned());
        let mut drives: Vec<PathBuf> = if cfg!(windows) {
            ('C'..='Z').map(|letter| PathBuf::from(format!("{letter}:\\"))).collect()
        } else {
            let user = home.as_deref().and_then(Path::file_name).unwrap_or_default();
            let mounts =
                [Path::new("/media").join(user), Path::new("/run/media").join(user), "/Volumes".into()];
            mounts.iter().flat_map(|folder| disk::entries(folder)).collect()
        };
        drives.sort();
        let named = |drive: PathBuf| {
            (Message::verbatim(drive.file_name().unwrap_or(drive.as_os_str()).display()), drive)
        };
        settings.projects_folder().map(disk::create_dir_all);
        let own =
            [(message!("Projects folder"), settings.projects_folder()), (message!("Home folder"), home)];
        let own = own.into_iter().filter_map(|(title, folder)| Some((title, folder?)));
        own.chain(drives.into_iter().map(named)).filter(|(_, folder)| disk::is_folder(folder)).collect()
    }
}

/// Controls give their programs any ending, or none.
fn may_be_a_program(name: &str) -> bool {
    let others = [".json", ".html", ".pdf", ".png", ".jpg", ".zip", ".exe", ".dxf", ".csv"];
    others.iter().all(|ending| !name.to_lowercase().ends_with(ending))
}
