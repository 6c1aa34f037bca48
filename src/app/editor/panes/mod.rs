//! One module for each pane in `ui/panes`: `connect` takes its events, `show` fills its global.

mod appearance;
mod bar;
mod detail;
mod dialogs;
mod drawing;
pub mod fields;
mod findings;
mod form;
mod keypad;
mod list;
mod pages;
mod picker;
mod pictures;
mod program;
mod sketch;
mod view;

use cyclewright_ui::{Keypad, MainWindow};
use slint::{ComponentHandle, Model, ModelRc, VecModel};

use super::Handle;
use super::flow::{Dialog, Place};
use super::model::{Checked, Session};

/// Makes a callback that changes the editor: `on!(handle, |editor, index| …)`.
macro_rules! on {
    ($handle:expr, |$editor:ident $(, $argument:ident)*| $body:expr) => {{
        let handle = $handle.clone();
        move |$($argument),*| handle.update(|$editor| $body)
    }};
}
use on;

pub struct Panes {
    pub form: form::FormPane,
    pub view: view::ViewPane,
    pub pages: pages::PagesPane,
    list: list::ListPane,
    pub picker: picker::PickerPane,
    keypad: keypad::KeypadPane,
    detail: detail::DetailPane,
    drawing: drawing::DrawingPane,
    program: program::ProgramPane,
    sketch: sketch::SketchPane,
    findings: findings::FindingsPane,
    dialogs: dialogs::DialogsPane,
}

impl Panes {
    pub fn connect(window: &MainWindow, handle: &Handle, session: &Session) -> Panes {
        appearance::connect(window);
        bar::connect(window, handle);
        Panes {
            form: form::FormPane::connect(window, handle),
            view: view::ViewPane::connect(window, handle, session),
            pages: pages::PagesPane::connect(window, handle),
            list: list::ListPane::connect(window, handle),
            picker: picker::PickerPane::connect(window, handle),
            keypad: keypad::KeypadPane::connect(window, handle),
            detail: detail::DetailPane::connect(window, handle),
            drawing: drawing::DrawingPane::connect(window),
            program: program::ProgramPane::connect(window, handle),
            sketch: sketch::SketchPane::connect(window, handle),
            findings: findings::FindingsPane::connect(window, handle),
            dialogs: dialogs::DialogsPane::connect(window, handle),
        }
    }

    /// The cycles have changed, and with them their texts and pictures.
    pub fn forget_cycles(&mut self) {
        self.list.forget_cycles();
        self.picker.forget_cycles();
    }

    pub fn show(
        &mut self,
        window: &MainWindow,
        session: &Session,
        checked: Option<&Checked>,
        place: &Place,
        dialog: Option<&Dialog>,
    ) {
        appearance::show(window, session);
        bar::show(window, session);
        self.keypad.show(window, session);
        self.picker.show(window, session);
        self.list.show(window, session, checked);
        self.program.show(window, session, place);
        self.findings.show(window, session, checked);
        self.view.show(window, session, checked, self.findings.mark(checked));
        self.pages.show(window, session, place, dialog.is_some());
        self.sketch.show(window, session, place);
        self.dialogs.show(window, session, place, dialog);
        let is_elsewhere = !matches!(place, Place::Editor);
        self.form.show(window, session, checked, is_elsewhere || dialog.is_some() || self.picker.is_open());
        self.drawing.show(window, session, self.form.focused());
        self.detail.show(window, session, self.form.focused().filter(|_| self.drawing.exists()));
    }
}

fn has_keypad(window: &MainWindow) -> bool {
    window.global::<Keypad>().get_enabled()
}

fn model<T: Clone + 'static>(rows: impl IntoIterator<Item = T>) -> ModelRc<T> {
    ModelRc::new(rows.into_iter().collect::<VecModel<T>>())
}

/// Touches only the rows that differ, so that a list keeps its place and the rest is not drawn again.
fn update_rows<T: Clone + PartialEq + 'static>(model: &VecModel<T>, rows: Vec<T>) {
    while model.row_count() > rows.len() {
        model.remove(model.row_count() - 1);
    }
    for (index, row) in rows.into_iter().enumerate() {
        match model.row_data(index) {
            Some(shown) if shown == row => {}
            Some(_) => model.set_row_data(index, row),
            None => model.push(row),
        }
    }
}

/// Slint has no optional numbers.
fn index_or_minus_one(index: Option<usize>) -> i32 {
    index.map_or(-1, |index| index as i32)
}
