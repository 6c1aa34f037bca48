//! The pages of a list beside a form: a contour, and the project's dimensions.

use crate::base::message::Message;
use cyclewright_ui::{Card, Choice, Command, Glyph, Page, Tone};

use super::{Action, Content, Session};
use crate::app::editor::flow::DimensionCommand;
use crate::app::editor::model::{ContourForm, DimensionForm, Page as FormPage, RowCommand, solution};
use crate::base::message::message;
use crate::base::number::decimal;
use crate::cycles::catalogue::RowsKind;
use crate::part::project::Use;

impl Content {
    pub(super) fn contour(&mut self, session: &Session, form: &ContourForm) -> Page {
        let document = session.document();
        let (Some(held), index) = (document.held(), form.of.transition()) else { return Page::Editor };
        let (solution, page) = (solution(document, held), FormPage::of(document, &[], self.language));
        let own_fault = session.built().faults.iter().find(|fault| {
            fault.transition == document.opened()
                && (index.is_some() || fault.field.as_deref() == Some(held.field))
        });
        let state = match (solution.faults.first(), own_fault) {
            (Some(fault), _) => message!("Not finished. See row {number}.", number = fault.row + 1),
            (None, Some(fault)) => fault.cause.clone(),
            (None, None) if held.kind == RowsKind::Positions => {
                message!("Positions: {count}", count = held.rows.len())
            }
            (None, None) if solution.is_closed() || index.is_none() => message!("Closed contour"),
            (None, None) => message!("Open contour"),
        };
        let title = |at: usize| message!("Operation {number}, {title}", number = at + 1, title = page.title);
        self.set_head(index.map_or(message!("Blank"), title), state);
        self.add_undo_and_redo(session);
        self.add_button(Action::PickFromDrawing, Glyph::ImportFile, message!("From DXF"), Tone::Plain);
        self.add_button(Action::Back, Glyph::Tick, message!("Done"), Tone::Primary);

        for row in 0..held.rows.len() {
            let (glyph, title) = match held.element(row).as_str() {
                "line" => (Glyph::Line, message!("Element {number}", number = row + 1)),
                "arc" => (Glyph::Arc, message!("Element {number}", number = row + 1)),
                "start" => (Glyph::Point, message!("Element {number}", number = row + 1)),
                _ => (Glyph::Point, message!("Position {number}", number = row + 1)),
            };
            let mut card =
                self.card(Action::Row(RowCommand::Open(row)), glyph, title, &solution.summary(row));
            // The summary is what tells the rows apart.
            card.main.text = format!("{}  {}", row + 1, std::mem::take(&mut card.detail)).into();
            card.detail = solution.arc_summary(row).map(|facts| self.say(&facts)).unwrap_or_default();
            self.add_item(card, row == form.open, solution.faults.iter().any(|fault| fault.row == row));
        }
        let mut tools = vec![
            (RowCommand::MoveUp, Glyph::Up, message!("Move up")),
            (RowCommand::MoveDown, Glyph::Down, message!("Move down")),
            (RowCommand::Delete, Glyph::Delete, message!("Delete")),
        ];
        let mut adders =
            vec![("line", Glyph::Line, message!("Straight line")), ("arc", Glyph::Arc, message!("Arc"))];
        match held.kind {
            RowsKind::Positions => adders = vec![("", Glyph::Plus, message!("Add a position"))],
            RowsKind::MilledContour => {
                tools.insert(2, (RowCommand::Close, Glyph::Outline, message!("Close the contour")))
            }
            RowsKind::TurnedContour => {}
        }
        for (command, glyph, label) in tools {
            let tool = Choice {
                is_off: !form.can(command, held, &solution),
                ..self.icon(Action::Row(command), glyph, label)
            };
            self.item_tools.push(tool);
        }
        for (element, glyph, text) in adders {
            let adder = Choice {
                tone: Tone::Primary,
                ..self.choice(Action::Row(RowCommand::Add(element)), glyph, text)
            };
            self.adders.push(adder);
        }
        if form.open > 0 && held.kind != RowsKind::Positions {
            let text = if form.shows_all { message!("Fewer fields") } else { message!("More fields") };
            self.tools = vec![self.choice(Action::Row(RowCommand::ToggleAll), Glyph::Settings, text)];
        }
        let (rows, loose) = form.rows(document, &solution, self.language);
        self.remark = loose.first().map(|fault| self.say(fault)).unwrap_or_default();
        (self.rows, self.form) = (rows, format!("row {}", form.open));
        self.help = [page.title.into(), page.help.into()];
        self.caption =
            self.say(&solution.arc_summary(form.open).unwrap_or_else(|| solution.summary(form.open)));
        Page::Bench
    }

    pub(super) fn dimensions(&mut self, session: &Session, form: &DimensionForm) -> Page {
        let project = session.document().project();
        self.set_head(message!("Dimensions"), Message::verbatim(&project.name));
        self.add_undo_and_redo(session);
        self.add_button(Action::Back, Glyph::Tick, message!("Done"), Tone::Primary);
        for (index, (dimension, value)) in
            project.dimensions.iter().zip(project.dimension_values()).enumerate()
        {
            let (open, name) =
                (Action::Dimension(DimensionCommand::Open(index)), Message::verbatim(&dimension.name));
            let mut card = self.card(open, Glyph::None, name, &Message::verbatim(&dimension.comment));
            let unit = self.language.text(dimension.kind.field_kind().unit(project.units));
            let shown = value.as_ref().map_or("?".to_owned(), |value| decimal(*value, 4));
            card.main.text = format!("{} = {shown} {unit}", dimension.name).into();
            self.add_item(card, index == form.open, value.is_err());
        }
        let count = project.dimensions.len();
        for (command, glyph, label, can) in [
            (
                DimensionCommand::SwapWith(form.open.saturating_sub(1)),
                Glyph::Up,
                message!("Move up"),
                form.open > 0,
            ),
            (
                DimensionCommand::SwapWith(form.open + 1),
                Glyph::Down,
                message!("Move down"),
                form.open + 1 < count,
            ),
            (DimensionCommand::Delete, Glyph::Delete, message!("Delete"), count > 0),
        ] {
            let tool = Choice { is_off: !can, ..self.icon(Action::Dimension(command), glyph, label) };
            self.item_tools.push(tool);
        }
        let add =
            self.choice(Action::Dimension(DimensionCommand::Add), Glyph::Plus, message!("Add a dimension"));
        self.adders.push(Choice { tone: Tone::Primary, ..add });
        self.rows = form.rows(session.document(), self.language);
        self.form = format!("dimension {}", form.open);
        let help = match project.dimensions.get(form.open) {
            None => message!(
                "Name a size once, and use the name in any field. When you change the size, all those fields change with it."
            ),
            Some(open) => self.uses(&project.uses_of(&open.name), session),
        };
        self.help = [self.title.clone(), self.say(&help)];
        Page::Bench
    }

    fn uses(&self, uses: &[Use], session: &Session) -> Message {
        let dimensions = &session.document().project().dimensions;
        let place = |one: &Use| match one {
            Use::Dimension(index) => dimensions[*index].name.clone(),
            Use::Blank(_) => self.language.say(&message!("Blank")),
            Use::Field(index, _) => self.language.say(&message!("Operation {number}", number = index + 1)),
        };
        let mut places: Vec<String> = uses.iter().map(place).collect();
        places.dedup();
        match places.len() {
            0 => message!("No field uses it yet."),
            1..=12 => message!("Used in: {places}", places = places.join(", ")),
            _ => message!("Used in: {places}", places = places[..12].join(", ") + ", …"),
        }
    }

    fn add_undo_and_redo(&mut self, session: &Session) {
        for (command, glyph, label, can) in [
            (Command::Undo, Glyph::Undo, message!("Undo"), session.document().can_undo()),
            (Command::Redo, Glyph::Redo, message!("Redo"), session.document().can_redo()),
        ] {
            let button = Choice { is_off: !can, ..self.icon(Action::Run(command), glyph, label) };
            self.buttons.push(button);
        }
    }

    pub(super) fn add_item(&mut self, mut card: Card, is_open: bool, has_fault: bool) {
        if is_open {
            (card.main.tone, self.open_item) = (Tone::Chosen, Some(self.items.len()));
        }
        if has_fault {
            card.side = Choice { glyph: Glyph::Fault, tone: Tone::Fault, ..Choice::default() };
        }
        self.items.push(card);
    }
}
