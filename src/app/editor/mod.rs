//! The editor. `model` holds the work and knows no window; each of the `panes` shows one side of it.

mod flow;
mod launch;
mod model;
mod panes;
mod simulation;
#[cfg(all(test, feature = "editor-tests"))]
mod tests;
mod worker;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use cyclewright_ui::MainWindow;
use flow::{Dialog, Place, Safekeeping, Transmission};
use model::{Arrival, Checked, Habits, Picking};
use panes::Panes;
use simulation::Simulation;
use slint::{CloseRequestResponse, ComponentHandle};

pub use flow::{Chooser, CycleFolder, Device, Evidence, Wish};
pub use launch::{Launch, Running, connect_to_display, open};
pub use model::{Session, Settings, Task};

pub struct Editor {
    window: MainWindow,
    handle: Handle,
    session: Session,
    habits: Habits,
    cycle_folder: CycleFolder,
    panes: Panes,
    simulation: Simulation,
    /// The last that the simulation gave, which may be of an earlier build.
    checked: Option<Checked>,
    /// That of the list which `checked` is about.
    arrangement: u64,
    place: Place,
    /// What the open project was last picked from.
    last_drawing: Option<Box<Picking>>,
    /// Whether the machines and the form for a new project lead back to the start page, and not to the editor.
    came_from_start: bool,
    dialog: Option<Dialog>,
    safekeeping: Safekeeping,
    transmission: Option<Transmission>,
    chooser: Chooser,
}

/// How a callback reaches the editor.
#[derive(Clone)]
struct Handle(Weak<RefCell<Editor>>);

impl Handle {
    /// Every event goes this way: it changes the editor, and then the window follows.
    fn update(&self, event: impl FnOnce(&mut Editor)) {
        if let Some(editor) = self.0.upgrade() {
            let mut editor = editor.borrow_mut();
            event(&mut editor);
            editor.show();
        }
    }
}

impl Editor {
    pub fn attach(
        window: &MainWindow,
        session: Session,
        arrival: Arrival,
        cycle_folder: CycleFolder,
        chooser: Chooser,
    ) -> Rc<RefCell<Editor>> {
        let editor = Rc::new_cyclic(|editor| {
            let handle = Handle(editor.clone());
            let panes = Panes::connect(window, &handle, &session);
            let simulation = Simulation::start(window, &handle);
            let window = window.clone_strong();
            RefCell::new(Editor {
                window,
                handle,
                safekeeping: Safekeeping::new(session.settings()),
                habits: Habits::read(session.settings().folder()),
                session,
                cycle_folder,
                panes,
                simulation,
                checked: None,
                arrangement: 0,
                place: Place::Editor,
                last_drawing: None,
                came_from_start: false,
                dialog: None,
                transmission: None,
                chooser,
            })
        });
        let handle = editor.borrow().handle.clone();
        handle.update(|editor| editor.arrive(arrival));
        if editor.borrow().dialog.is_none() && matches!(editor.borrow().place, Place::Editor) {
            window.invoke_focus_list();
        }
        // The editor hides the window itself, once the work is safe.
        window.window().on_close_requested(move || {
            handle.update(Editor::ask_to_close);
            CloseRequestResponse::KeepWindowShown
        });
        editor
    }

    fn show(&mut self) {
        let arrangement = self.session.document().arrangement();
        if self.panes.view.is_starting_over()
            | (std::mem::replace(&mut self.arrangement, arrangement) != arrangement)
        {
            self.forget_simulation();
        }
        if matches!(self.place, Place::Editor) {
            self.session.edit(|document| document.open(None));
        }
        self.habits.learn(&self.session);
        self.panes.show(
            &self.window,
            &self.session,
            self.checked.as_ref(),
            &self.place,
            self.dialog.as_ref(),
        );
        self.simulation.ask(&self.session, self.panes.view.wanted());
        self.keep_work_soon();
        if let Some(device) = self.device() {
            device.want_keyboard(self.session.settings().keypad == Some(false));
        }
    }
}
