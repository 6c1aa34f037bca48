//! The list of transitions.

use std::rc::Rc;

use cyclewright_ui::{Level, List, ListCommand, ListRow, MainWindow, Mark};
use slint::{ComponentHandle, VecModel};

use super::pictures::Pictures;
use super::{Handle, Session, index_or_minus_one, on, update_rows};
use crate::app::editor::Editor;
use crate::app::editor::model::{
    self, Checked, Document, Pick, Question, Selection, in_degrees, levels, summary,
};
use crate::base::message::message;
use crate::base::translations::Language;
use crate::base::units::Units;
use crate::nc::target::is_written_alike;
use crate::part::project::Transition;
use crate::proof::check::clock;

#[derive(Default)]
pub struct ListPane {
    rows: Rc<VecModel<ListRow>>,
    pictures: Pictures,
    /// Each transition with what it alone decides of its row, so that a keystroke words one row and not a thousand.
    described: Vec<(Transition, ListRow)>,
    described_as: (Language, bool),
    /// The build and the check that the rows were made for.
    shown: (u64, Option<u64>),
    /// It outlasts the project, so it keeps its units.
    clipboard: (Vec<Transition>, Units),
    /// What the clipboard holds was cut out, and has not been pasted yet.
    is_moving: bool,
}

impl ListPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> ListPane {
        let (list, pane) = (window.global::<List>(), ListPane::default());
        list.set_rows(pane.rows.clone().into());
        list.on_select(on!(handle, |editor, index| select(editor, index)));
        list.on_extend(on!(handle, |editor, index| editor
            .session
            .edit(|document| document.extend_to(index as usize))));
        list.on_drop(on!(handle, |editor, gap| editor
            .session
            .edit(|document| document.move_to(gap as usize))));
        list.on_run(on!(handle, |editor, command| run(editor, command)));
        pane
    }

    pub fn forget_cycles(&mut self) {
        (self.pictures, self.described) = Default::default();
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session, checked: Option<&Checked>) {
        let (list, document) = (window.global::<List>(), session.document());
        let (span, movable) = (document.span(), document.movable());
        list.set_selected(index_or_minus_one(document.selection().transition()));
        list.set_first(index_or_minus_one(span.clone().next()));
        list.set_last(index_or_minus_one(span.clone().next_back()));
        list.set_first_gap(document.first_free_place() as i32);
        list.set_can_move_up(document.can_move_to(document.gap_above()));
        list.set_can_move_down(document.can_move_to(document.gap_below()));
        list.set_can_remove(!movable.is_empty());
        list.set_can_paste(!self.clipboard.0.is_empty());
        let shown = (session.builds(), checked.map(|checked| checked.build));
        if std::mem::replace(&mut self.shown, shown) == shown {
            return;
        }
        self.describe(session);
        let language = session.language();
        let (title, summary) = summary(document, Selection::Part, language);
        let mut part = ListRow {
            label: (&title).into(),
            title: title.into(),
            summary: summary.into(),
            ..ListRow::default()
        };
        let levels = levels(document);
        let mut rows: Vec<ListRow> = (self.described.iter().zip(levels).zip(1..))
            .map(|(((_, row), level), number): (_, usize)| ListRow {
                label: language.say(&message!("Operation {number}", number = number)).into(),
                number: number as i32,
                level: match level {
                    model::Level::Alone => Level::Alone,
                    model::Level::Tool => Level::Tool,
                    model::Level::UnderTool => Level::UnderTool,
                },
                ..row.clone()
            })
            .collect();
        // These depend on another transition too.
        for index in (0..rows.len()).filter(|index| in_degrees(document, *index).is_some()) {
            rows[index].summary = model::summary(document, Selection::Transition(index), language).1.into();
        }
        // Until the next check the last one stands, unless transitions have come or gone.
        if let Some(checked) = checked.filter(|checked| checked.times.len() == rows.len()) {
            part.time = clock(checked.total).into();
            for (row, seconds) in rows.iter_mut().zip(&checked.times).filter(|(_, seconds)| **seconds > 0.0) {
                row.time = clock(seconds.max(1.0)).into();
            }
            for finding in checked.findings.iter().rev() {
                let row = &mut rows[finding.transition];
                row.mark = if finding.kind.is_error() || row.mark == Mark::Error {
                    Mark::Error
                } else {
                    Mark::Warning
                };
            }
        }
        // A summary would show a default in place of a value that has a fault.
        for fault in session.built().faults.iter().rev() {
            let row = fault.transition.map_or(&mut part, |index| &mut rows[index]);
            (row.mark, row.summary) = (Mark::Error, language.say(&fault.cause).into());
        }
        list.set_part(part);
        update_rows(&self.rows, rows);
    }

    /// Words anew only what lies between the unchanged start and the unchanged end.
    fn describe(&mut self, session: &Session) {
        let (document, language) = (session.document(), session.language());
        let transitions = &document.project().transitions;
        if std::mem::replace(&mut self.described_as, (language, session.is_dark()))
            != (language, session.is_dark())
        {
            self.described.clear();
        }
        let is_known =
            |((known, _), now): &(&(Transition, ListRow), &Transition)| is_written_alike(known, now);
        let start = self.described.iter().zip(transitions).take_while(is_known).count();
        let end = self.described[start..]
            .iter()
            .rev()
            .zip(transitions[start..].iter().rev())
            .take_while(is_known)
            .count();
        let pictures = &mut self.pictures;
        let described = (start..transitions.len() - end).map(|index| {
            let (transition, (title, summary)) =
                (&transitions[index], summary(document, Selection::Transition(index), language));
            let comment = if transition.disabled {
                language.say(&message!("Disabled"))
            } else {
                transition.comment.clone()
            };
            let row = ListRow {
                picture: pictures.of(session, transition),
                title: title.into(),
                summary: summary.into(),
                comment: comment.into(),
                disabled: transition.disabled,
                ..ListRow::default()
            };
            (transition.clone(), row)
        });
        self.described.splice(start..self.described.len() - end, described);
    }
}

pub fn select(editor: &mut Editor, index: i32) {
    let selection = usize::try_from(index).map_or(Selection::Part, Selection::Transition);
    editor.session.edit(|document| document.select(selection));
}

fn run(editor: &mut Editor, command: ListCommand) {
    use ListCommand::{Cut, Delete, MoveDown, MoveUp, Toggle};
    if [Cut, Delete, MoveDown, MoveUp, Toggle].contains(&command)
        && editor.session.document().is_tool_of_cuts()
    {
        editor.notify(message!(
            "Cuts take the Tool operation above them, so some may now have another tool. Check them, or undo."
        ));
    }
    let (session, ListPane { clipboard, is_moving, .. }) = (&mut editor.session, &mut editor.panes.list);
    let document = session.document();
    let (selected, count) =
        (document.selection().transition().unwrap_or(0), document.project().transitions.len());
    let (catalogue, units) = (document.catalogue().clone(), document.project().units);
    let copies = [ListCommand::Copy, ListCommand::Cut].contains(&command);
    let copied = if copies { document.copied() } else { Vec::new() };
    match command {
        ListCommand::Add => editor.pick(Pick::Ask(Question::Cycle)),
        ListCommand::Edit => editor.edit_selection(),
        ListCommand::MoveUp => session.edit(Document::move_up),
        ListCommand::MoveDown => session.edit(Document::move_down),
        ListCommand::Toggle => session.edit(Document::toggle_disabled),
        ListCommand::Delete => session.edit(Document::delete),
        ListCommand::Copy | ListCommand::Cut if copied.is_empty() => {}
        ListCommand::Copy => (*clipboard, *is_moving) = ((copied, units), false),
        ListCommand::Cut => {
            (*clipboard, *is_moving) = ((copied, units), true);
            session.edit(Document::delete);
        }
        ListCommand::Paste => {
            let converted = clipboard.0.iter().map(|one| one.converted(&catalogue, clipboard.1, units));
            let insert = if std::mem::take(is_moving) { Document::put_back } else { Document::insert };
            session
                .edit(|document| insert(document, converted.collect(), clipboard.0.len().saturating_sub(1)));
        }
        ListCommand::Duplicate => session.edit(Document::duplicate),
        ListCommand::SelectPrevious => session.edit(Document::select_previous),
        ListCommand::SelectNext => session.edit(Document::select_next),
        ListCommand::ExtendUp => session.edit(|document| document.extend_to(selected.saturating_sub(1))),
        ListCommand::ExtendDown => session.edit(|document| document.extend_to(selected + 1)),
        ListCommand::SelectFirst => select(editor, 0),
        ListCommand::SelectLast => select(editor, count as i32 - 1),
    }
}
