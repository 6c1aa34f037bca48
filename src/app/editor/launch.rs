//! How each platform starts the editor.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use cyclewright_ui::MainWindow;
use slint::{ComponentHandle, PlatformError, Timer};

use super::{Chooser, CycleFolder, Editor, Session, Settings};
use crate::app::files::Failure;
use crate::app::own_cycles::Cycles;
use crate::base::message::message;

/// A window manager ignores what is asked for a window that it has not yet shown.
const TIME_TO_SHOW: Duration = Duration::from_millis(500);

pub struct Launch {
    pub cycles: Cycles,
    pub settings: Settings,
    pub project: Option<PathBuf>,
    pub chooser: Chooser,
    /// The work of the last run may be what stopped it, so none opens by itself.
    pub has_stopped_before: bool,
}

pub struct Running {
    pub(super) window: MainWindow,
    pub(super) editor: Rc<RefCell<Editor>>,
}

/// Comes before anything that asks Slint about fonts.
pub fn connect_to_display() -> Result<(), Failure> {
    slint::BackendSelector::new().select().map_err(no_window)
}

pub fn open(
    Launch { cycles, mut settings, project, chooser, has_stopped_before }: Launch,
) -> Result<Running, Failure> {
    settings.is_in_browser = matches!(chooser, Chooser::Browser(_));
    settings.starts_afresh = has_stopped_before;
    let cycle_folder = CycleFolder::watch(cycles.clone());
    let (session, arrival) = Session::start(cycles.load()?, settings, project)?;
    let window = MainWindow::new().map_err(no_window)?;
    let editor = Editor::attach(&window, session, arrival, cycle_folder, chooser);
    Ok(Running { window, editor })
}

impl Running {
    pub fn run(&self) -> Result<(), Failure> {
        // Its usual size is higher than the screen of many a shop's PC.
        let window = self.window.as_weak();
        Timer::single_shot(TIME_TO_SHOW, move || {
            window.upgrade().inspect(|window| window.window().set_maximized(true));
        });
        self.window.run().map_err(no_window)
    }

    /// Returns whether there was a page to go back to.
    pub fn step_back(&self) -> bool {
        let (handle, mut has_stepped) = (self.editor.borrow().handle.clone(), false);
        handle.update(|editor| has_stepped = editor.step_back());
        has_stepped
    }

    /// Shows what has changed outside the editor.
    pub fn refresh(&self) {
        let handle = self.editor.borrow().handle.clone();
        handle.update(|_| {});
    }

    /// Returns once the copy of the unsaved work is stored.
    pub fn keep_work(&self) {
        if let Ok(mut editor) = self.editor.try_borrow_mut() {
            editor.keep_work_now();
        }
    }
}

fn no_window(error: PlatformError) -> Failure {
    // The cause comes after a place in the window library's sources, which helps no user.
    let error = error.to_string();
    let cause = error
        .split_once(".rs:")
        .and_then(|(_, rest)| rest.split_once(": "))
        .map_or(&*error, |(_, cause)| cause);
    Failure(message!(
        "The window cannot be opened: {error}. `--help` lists the commands that work without a window.",
        error = cause.trim_end_matches('.')
    ))
}
