//! The ways into the contour editor and the dimensions, and what their buttons do.

use crate::base::message::message;
use crate::cycles::catalogue::names::ISLAND;
use crate::part::job::places;

use cyclewright_ui::Keypad;
use slint::ComponentHandle;

use super::{DimensionCommand, Place};
use crate::app::editor::Editor;
use crate::app::editor::model::{
    ContourForm, DIMENSION_NAME, DIMENSIONS, DimensionForm, Document, Pick, PlaceButton, Question,
    RowCommand, TURRET,
};

impl Editor {
    /// A contour opens in its editor, and anything else at its first field.
    pub fn edit_selection(&mut self) {
        match ContourForm::new(self.session.document()) {
            Some(form) => self.place = Place::Contour(form),
            None => self.panes.form.focus_first(&self.session),
        }
    }

    /// The rows of one of the selected cut's places, or else the selection itself.
    pub fn edit_place(&mut self, place: Option<places::Place>) {
        self.edit_holder(place.and_then(|place| self.session.document().holders(place).pop()));
    }

    fn edit_holder(&mut self, holder: Option<usize>) {
        self.session.edit(|document| document.open(holder));
        self.edit_selection();
    }

    fn add_island(&mut self) {
        let document = self.session.document();
        let Some(cycle) = document.catalogue().cycle(ISLAND) else { return };
        let lead_up = document.project().up_to(document.span().start);
        let island = self.habits.fresh(&self.session, cycle, &lead_up);
        self.session.edit(|document| document.add_island(island));
        self.edit_place(Some(places::Place::MilledContour));
    }

    /// The button in a row of the selection's form.
    pub fn press_in_form(&mut self, key: &str) {
        let document = self.session.document();
        if let Some(button) = PlaceButton::at(key, document) {
            match button {
                PlaceButton::Choose(place) => self.pick(Pick::Ask(Question::Place(place))),
                PlaceButton::Edit(holder) => self.edit_holder(Some(holder)),
                PlaceButton::AddIsland => self.add_island(),
            }
        } else if document.held().is_some_and(|held| held.field == key) {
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
        self.habits.note(&self.session);
        let keypad = self.window.global::<Keypad>();
        keypad.set_fresh_starts(keypad.get_fresh_starts().wrapping_add(1));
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
