//! The form.

use std::rc::Rc;

use cyclewright_ui::{Aid, AidButton, Detail, Form, FormNote, MainWindow, View};
use slint::{ComponentHandle, VecModel};

use super::fields::{Fields, faults};
use super::{Handle, Session, has_keypad, on, update_rows};
use crate::app::editor::Editor;
use crate::app::editor::model::{Checked, Document, Fold, Input, Page, Pick, Question, Selection, summary};
use crate::base::message::message;
use crate::cycles::catalogue::Role;
use crate::cycles::catalogue::names::TOOLSET;
use crate::nc::direct_lines::arc_summary;
use crate::part::job::finish_for;
use crate::part::job::tool_calls::takes_tool;
use crate::part::project::{Before, Material};
use crate::part::shop::{ThreadFamily, takes_thread};
use crate::part::toolpath::toolpath_summary;

#[derive(Default)]
pub struct FormPane {
    fields: Fields,
    fold: Fold,
    notes: Rc<VecModel<FormNote>>,
    aids: Rc<VecModel<AidButton>>,
    /// The selection that the rows belong to, and its cycle.
    shown: Option<(Selection, String)>,
    /// The field that gets the focus once no dialog covers it.
    wanted: Option<String>,
    /// The focus is to go to the list, unless a field wants it.
    is_left: bool,
    /// With the build and the selection that they are of, since finding them reads a whole toolpath.
    facts: Option<((u64, Selection), Option<String>)>,
}

impl FormPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> FormPane {
        let (form, pane) = (window.global::<Form>(), FormPane::default());
        form.set_rows(pane.fields.model());
        form.set_notes(pane.notes.clone().into());
        form.on_edit(
            on!(handle, |editor, key, text| editor.edit_form(|document| document.type_text(&key, &text)))
        );
        form.on_choose(on!(handle, |editor, key, option| {
            editor.session.choose(&key, option as usize);
            editor.habits.note(&editor.session);
        }));
        form.on_press(on!(handle, |editor, key| editor.press_in_form(&key)));
        form.on_focus_changed(on!(handle, |editor, key, has_focus| {
            editor.panes.form.fields.focus_changed(&key, has_focus);
            editor.session.edit(Document::end_typing);
        }));
        form.on_toggle_more(on!(handle, |editor| editor.panes.form.fold.is_open ^= true));
        form.on_step(on!(handle, |editor, rows| editor
            .panes
            .form
            .fields
            .step(rows, has_keypad(&editor.window))));
        form.on_go_on(on!(handle, |editor| if !editor.panes.form.fields.go_on(has_keypad(&editor.window)) {
            editor.panes.form.leave();
        }));
        form.on_leave(on!(handle, |editor| editor.panes.form.leave()));
        form.set_aids(pane.aids.clone().into());
        form.on_open(on!(handle, |editor, aid| match aid {
            Aid::Tools => editor.pick(Pick::Ask(Question::Tool)),
            Aid::Threads => editor.pick(Pick::Ask(Question::Thread(ThreadFamily::ALL[0]))),
            Aid::Speeds => editor.pick(Pick::Ask(Question::Material)),
            Aid::Finish => editor.session.edit(Document::add_finish),
        }));
        pane
    }

    pub fn focused(&self) -> Option<&str> {
        self.fields.focused.as_deref()
    }

    pub fn focus_soon(&mut self, field: Option<String>) {
        self.wanted = field;
    }

    pub fn focus_first(&mut self, session: &Session) {
        let rows = Page::on_machine(session)
            .rows
            .into_iter()
            .filter(|row| row.input != Input::Button && !row.is_rare);
        let is_choice = |input: &Input| matches!(input, Input::Choice { .. });
        self.wanted = rows.min_by_key(|row| (is_choice(&row.input), row.linked)).map(|row| row.key);
    }

    /// Another project is open.
    pub fn start_over(&mut self) {
        (self.shown, self.wanted) = (None, None);
        self.leave();
    }

    fn leave(&mut self) {
        (self.fields.focused, self.is_left) = (None, true);
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session, checked: Option<&Checked>, covered: bool) {
        let form = window.global::<Form>();
        let mut page = Page::on_machine(session);
        let shown = Some((session.document().selection(), page.code.clone()));
        let had_focus = self.focused().is_some();
        if self.shown != shown {
            self.shown = shown;
            self.fields.start_over();
            self.fold = Fold::default();
            form.set_page(form.get_page().wrapping_add(1));
        }
        let has_more;
        (page.rows, has_more) = self.fold.arranged(page.rows, self.wanted.as_deref(), session.language());
        self.fields.is_grid = page.rows.iter().all(|row| row.input != Input::Lines);
        form.set_is_grid(self.fields.is_grid);
        form.set_has_more(has_more);
        form.set_shows_more(self.fold.is_open);
        self.fields.show(&page.rows);
        if let Some(key) = self.fields.focused.take_if(|_| covered) {
            self.wanted.get_or_insert(key);
        }
        // Keys reach the window only while something in it has the focus.
        let focus_is_lost = self.is_left || had_focus && self.focused().is_none();
        if focus_is_lost && !covered {
            window.invoke_focus_list();
        }
        self.is_left = covered;
        if let Some(key) = self.wanted.take_if(|_| !covered) {
            window.global::<View>().set_enlarged(false);
            window.global::<Detail>().set_enlarged(false);
            self.fields.focused = Some(key)
                .filter(|key| page.rows.iter().any(|row| row.key == *key && row.input != Input::Button));
        }
        let focused = page.rows.iter().find(|row| self.focused() == Some(&row.key));
        form.set_focused(self.fields.focused_key());
        form.set_help_title(focused.map_or(&page.title, |row| &row.label).into());
        form.set_help(
            format!("{} {}", focused.map_or(&page.help, |row| &row.help), page.remark).trim_end().into(),
        );
        form.set_title(page.title.into());
        update_rows(&self.aids, aids(session));
        form.set_code(page.code.into());
        form.set_tool(tool(session).unwrap_or_default().into());
        let loose = page.faults.iter().map(|text| FormNote { text: text.into(), is_warning: false });
        let faults = faults(&page.rows, self.focused()).into_iter().chain(loose);
        let selected = session.document().selection().transition();
        let is_in_step =
            |checked: &&Checked| checked.times.len() == session.document().project().transitions.len();
        let findings = checked.filter(is_in_step).into_iter().flat_map(|checked| &checked.findings);
        // The worst comes first, and the rest are in the list of findings.
        let findings =
            findings.filter(|finding| Some(finding.transition) == selected).take(1).map(|finding| FormNote {
                text: session.language().say(&finding.message).into(),
                is_warning: !finding.kind.is_error(),
            });
        let now = (session.builds(), session.document().selection());
        self.facts.take_if(|(of, _)| *of != now);
        let facts = self.facts.get_or_insert_with(|| (now, facts(session))).1.clone();
        let note =
            page.note.into_iter().chain(facts).map(|text| FormNote { text: text.into(), is_warning: true });
        update_rows(&self.notes, faults.chain(findings).chain(note).collect());
    }
}

impl Editor {
    pub fn edit_form(&mut self, edit: impl FnOnce(&mut Document)) {
        self.session.edit(edit);
        self.habits.note(&self.session);
    }
}

/// That of the selected cut.
fn tool(session: &Session) -> Option<String> {
    let document = session.document();
    let (catalogue, index) = (document.catalogue(), document.selection().transition()?);
    let call = Before::next(catalogue, &document.project().transitions[..index]).tool?;
    takes_tool(catalogue, document.selected()?)
        .then(|| summary(document, Selection::Transition(call), session.language()).1)
}

/// What follows from the values of an arc or a toolpath.
fn facts(session: &Session) -> Option<String> {
    let document = session.document();
    let form = document.selected()?.form(document.catalogue(), document.project().units)?;
    let facts =
        arc_summary(&form, session.target().profile().is_lathe()).or_else(|| toolpath_summary(&form))?;
    Some(session.language().say(&facts))
}

/// The shop's tables that can fill the selection.
fn aids(session: &Session) -> Vec<AidButton> {
    let document = session.document();
    let (catalogue, project) = (document.catalogue(), document.project());
    let Some(index) = document.selection().transition() else { return Vec::new() };
    let speeds = Material::MildSteel.suggestion(project, catalogue, index, session.target().profile());
    let Some(cycle) = catalogue.cycle(&project.transitions[index].cycle) else { return Vec::new() };
    let (is_tool, has_finish) = (cycle.name() == TOOLSET, finish_for(catalogue, project, index).is_some());
    // They line up from the right, so the one that comes and goes is the first.
    let aids = [
        (Aid::Threads, message!("Threads"), takes_thread(project, catalogue, index), true),
        (Aid::Finish, message!("Add finish"), cycle.has(Role::Class), has_finish),
        (Aid::Speeds, message!("Speeds"), is_tool || cycle.equipment.work.is_some(), speeds.is_some()),
        (Aid::Tools, message!("Tools"), is_tool, true),
    ];
    let offered = aids.into_iter().filter(|(_, _, is_there, _)| *is_there);
    offered
        .map(|(aid, text, _, applies)| AidButton {
            aid,
            text: session.language().say(&text).into(),
            is_off: !applies,
        })
        .collect()
}
