//! The form for a new project.

use std::sync::Arc;

use super::{Document, Page, Row, Session, part};
use crate::base::message::{Message, message};
use crate::base::translations::Language;
use crate::base::units::Units;

use crate::machine::MachineKind;
use crate::nc::target::Target;
use crate::part::project::{Blank, Fault, Project};

const KIND: &str = "the kind";
const UNITS: &str = "units";
const KINDS: [MachineKind; 2] = [MachineKind::Lathe, MachineKind::Mill];
const ALL_UNITS: [Units; 2] = [Units::Mm, Units::Inch];

pub struct NewProject {
    pub kind: MachineKind,
    /// Without transitions. It takes the name and the blank just as the editor's own form does.
    document: Document,
    /// Judges the blank.
    target: Arc<Target>,
    /// The title of the machine that each of `KINDS` would get.
    machines: [String; 2],
}

impl NewProject {
    pub fn for_session(session: &Session) -> NewProject {
        let (target, name) = (session.target().clone(), session.language().say(&message!("New part")));
        let (kind, units) = (target.profile().kind, target.profile().units);
        let document =
            Document::new(target.catalogue().clone(), Project::new(&name, units, usual_blank(kind, units)));
        let title =
            |kind| session.machines_of_kind(kind).into_iter().next().map(|(_, profile)| profile.title);
        NewProject { kind, document, target, machines: KINDS.map(|kind| title(kind).unwrap_or_default()) }
    }

    pub fn project(&self) -> &Project {
        self.document.project()
    }

    pub fn type_text(&mut self, key: &str, text: &str) {
        self.document.type_text(key, text);
    }

    pub fn choose(&mut self, key: &str, option: usize) {
        let mut project = self.project().clone();
        match key {
            KIND if KINDS[option] != self.kind => {
                self.kind = KINDS[option];
                project.blank = usual_blank(self.kind, project.units);
            }
            UNITS if ALL_UNITS[option] != project.units => {
                let (before, units) = (project.units, ALL_UNITS[option]);
                if project.blank == usual_blank(self.kind, before) {
                    project.blank = usual_blank(self.kind, units);
                } else if project.blank.rows().is_some() {
                    project = project.converted(self.document.catalogue(), units);
                } else {
                    for size in part::sizes(&mut project.blank) {
                        *size.value = crate::base::number::rounded(
                            *size.value * before.millimetres() / units.millimetres(),
                            4,
                        );
                    }
                }
                project.units = units;
            }
            _ => return self.document.choose(key, option),
        }
        self.document = Document::new(self.document.catalogue().clone(), project);
    }

    pub fn faults(&self) -> Vec<Fault> {
        let mut faults = self.target.faults(self.project());
        faults.retain(|fault| fault.field.as_ref().is_some_and(|field| field.starts_with("blank.")));
        self.document.explain(&mut faults);
        if self.project().name.trim().is_empty() {
            faults.insert(0, Fault::new(Some(part::NAME), None, message!("Enter a name.")));
        }
        faults
    }

    pub fn machine(&self) -> Message {
        Message::text(&self.machines[usize::from(self.kind == MachineKind::Mill)])
    }

    pub fn rows(&self, language: Language) -> Vec<Row> {
        let mut rows = Page::of(&self.document, &self.faults(), language).rows;
        rows.retain(|row| row.key == part::NAME || row.key.starts_with("blank.") && row.key != part::OUTLINE);
        let section = || message!("Program");
        let kind = [
            section(),
            message!("Kind of machine"),
            message!("The machine itself can be changed at any time."),
        ];
        let units = [
            section(),
            message!("Units"),
            message!("The units of everything that you type. The program is written in the machine's units."),
        ];
        let (is_mill, is_inch) = (self.kind == MachineKind::Mill, self.project().units == Units::Inch);
        let own = [
            Row::choice(KIND, kind, &[message!("Lathe"), message!("Mill")], is_mill.into(), language),
            Row::choice(UNITS, units, &["mm", "in"].map(Message::text), is_inch.into(), language),
        ];
        rows.splice(1..1, own);
        rows
    }
}

fn usual_blank(kind: MachineKind, units: Units) -> Blank {
    let side = if units == Units::Mm { 50.0 } else { 2.0 };
    match kind {
        MachineKind::Lathe => Blank::Bar { diameter: side, length: 2.0 * side, face_z: 0.0 },
        MachineKind::Mill => Blank::Block {
            length: 2.0 * side,
            width: side,
            height: side / 2.0,
            corner_x: 0.0,
            corner_y: 0.0,
            face_z: 0.0,
        },
    }
}
