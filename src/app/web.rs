//! How the editor starts in a web page, and what that page can do for it.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::app::editor::{self, Chooser, Device, Launch, Settings};
use crate::app::files::Failure;
use crate::app::own_cycles::Cycles;
use crate::app::platform::browser::{disk, files as device_files, fonts, page};
use crate::base::limits::LARGEST_FILE;
use crate::nc::dialect::GalleryFile;

/// The dot hides it in the editor's list of files.
const USER_FOLDER: &str = "/.cyclewright";
const PROJECTS_FOLDER: &str = "/Projects";

pub fn main() {
    std::panic::set_hook(Box::new(|panic| page::stop(&panic.to_string())));
    if let Err(failure) = run() {
        page::stop(&failure.to_string());
    }
}

fn run() -> Result<(), Failure> {
    editor::connect_to_display()?;
    fonts::install();
    page::govern_keyboard();
    let editor = Rc::new(editor::open(Launch {
        cycles: Cycles::under(None, None)?,
        settings: Settings::in_folders(Some(USER_FOLDER.into()), Some(PROJECTS_FOLDER.into())),
        project: None,
        chooser: Chooser::Browser(Rc::new(Page)),
        has_stopped_before: page::has_stopped_before(),
    })?);
    let [leaving, stepping, storing] = [(); 3].map(|()| editor.clone());
    page::on_leaving(move || leaving.keep_work());
    page::on_back(move || stepping.step_back());
    page::on_storage_news(move || storing.refresh());
    editor.run()
}

struct Page;

impl Device for Page {
    fn pick(&self, then: Box<dyn FnOnce(Result<PathBuf, Failure>)>) -> Result<(), Failure> {
        // With one byte more, so that the reader can tell that it is too large.
        let opened = device_files::pick(LARGEST_FILE + 1, |path, read| {
            then(read.map_err(|error| Failure::reading(&path, error)).map(|()| path));
        });
        opened.map_err(|error| Failure::reading(Path::new(""), error))
    }

    fn download(&self, name: &str, content: &[u8]) -> Result<(), Failure> {
        device_files::download(name, content).map_err(|error| Failure::writing(Path::new(name), error))
    }

    fn download_archive(&self, name: &str, files: &[&GalleryFile]) -> Result<(), Failure> {
        let archive = device_files::zipped(files.iter().map(|file| (&*file.name, file.text.as_bytes())));
        self.download(name, &archive.map_err(|error| Failure::writing(Path::new(name), error))?)
    }

    fn want_keyboard(&self, is_wanted: bool) {
        page::want_keyboard(is_wanted);
    }

    fn is_store_failing(&self) -> bool {
        disk::is_failing()
    }
}
