//! The ways into the contour editor and the dimensions, and what their buttons do.

use crate::base::message::message;

use super::{DimensionCommand, Place};
use crate::app::editor::Editor;
use crate::app::editor::model::{
    ContourForm, DIMENSION_NAME, DIMENSIONS, DimensionForm, Document, Pick, Question, RowCommand, TURRET,
};

impl Editor {
    /// A contour opens in its editor, and anything else at its first field.
    pub fn edit_selection(&mut self) {
        match ContourForm::new(self.session.document()) {
            Some(form) => self.place = Place::Contour(form),
            None => self.panes.form.focus_first(&self.session),
        }
    }

    /// The button in a row of the selection's form.
    pub fn press_in_form(&mut self, key: &str) {
        let document = self.session.document();
        if document.held().is_some_and(|held| held.field == key) {
            self.edit_selection();
        } else if key == TURRET {
            self.pick(Pick::Ask(Question::Turret));
        } else if document.selected().is_none() && key == DIMENSIONS {
            let faulty = document.project().dimension_values().iter().position(Result::is_err);
            self.place = Place::Dimensions(DimensionForm { open: faulty.unwrap_or(0) });
        } else {
            self.edit_form(|document| document.remove_field(key));
        }
    }

    pub fn run_on_rows(&mut self, command: RowCommand) {
        if let Place::Contour(form) = &mut self.place {
            self.session.edit(|document| self.panes.pages.wanted = form.run(command, document));
        }
    }

    pub(super) fn run_on_dimensions(&mut self, command: DimensionCommand) {
        let Place::Dimensions(form) = &mut self.place else { return };
        let mut outcome = Ok(());
        self.session.edit(|document| match command {
            DimensionCommand::Open(index) => form.show(index, document),
            DimensionCommand::Add => outcome = form.add(document),
            DimensionCommand::SwapWith(other) => form.swap(other, document),
            DimensionCommand::Delete => outcome = form.remove(document),
        });
        match outcome {
            Ok(()) if command == DimensionCommand::Add => {
                self.panes.pages.wanted = Some(DIMENSION_NAME.to_owned())
            }
            Ok(()) => {}
            Err(cause) => self.report(message!("Nothing is changed"), cause),
        }
    }

    /// Opens the item before or after the open one.
    pub fn step_item(&mut self, items: isize) {
        match &self.place {
            Place::Contour(form) => {
                self.run_on_rows(RowCommand::Open(form.open.saturating_add_signed(items)))
            }
            Place::Dimensions(form) => {
                self.run_on_dimensions(DimensionCommand::Open(form.open.saturating_add_signed(items)))
            }
            _ => {}
        }
    }

    /// An undo or a redo that leads elsewhere closes the page, so that its effect is in sight.
    pub(super) fn retrace(&mut self, step: fn(&mut Document)) {
        self.session.edit(step);
        let stays = match &mut self.place {
            Place::Contour(form) => form.follow(self.session.document()),
            Place::Dimensions(form) => form.follow(self.session.document()),
            _ => true,
        };
        if !stays {
            self.place = Place::Editor;
        }
    }
}
