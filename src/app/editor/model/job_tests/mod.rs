//! A job entered as a user enters it, and the day's changes to it.

mod changes;
mod shuffling;
mod starting;
mod tools;

use std::path::Path;

use tempfile::TempDir;

use super::*;
use crate::base::units::Units;
use crate::cycles::catalogue::Catalogue;
use crate::machine::MachineKind;
use crate::machine::moves::Position;
use crate::part::project::{Blank, Project};
use crate::proof::check::{Finding, check};

const BAR: Blank = Blank::Bar { diameter: 50.0, length: 123.0, face_z: 1.5 };
const PLATE: Blank =
    Blank::Block { length: 125.0, width: 85.0, height: 25.0, corner_x: 0.0, corner_y: 0.0, face_z: 1.0 };

struct User {
    session: Session,
    habits: Habits,
    _folder: TempDir,
}

impl User {
    fn with(blank: Blank) -> User {
        let folder = tempfile::tempdir().unwrap();
        let (session, _) =
            Session::start(Catalogue::built_in(), Settings::read(&folder.path().join("settings.json")), None)
                .unwrap();
        let mut user = User { session, habits: Habits::default(), _folder: folder };
        user.begin(blank, Units::Mm);
        user
    }

    /// `blank` is in millimetres.
    fn begin(&mut self, blank: Blank, units: Units) {
        let kind = if blank.is_block() { MachineKind::Mill } else { MachineKind::Lathe };
        self.session
            .create(Project::new("Job", Units::Mm, blank).converted(&Catalogue::built_in(), units), kind);
    }

    fn project(&self) -> &Project {
        self.session.document().project()
    }

    fn offer(&self, question: &Question) -> Offer {
        Offer::of(question, &self.session, &self.habits).unwrap()
    }

    /// Adds a cycle at the end, and gives its index. Where it needs a tool or a pattern, it takes the one whose title
    /// starts with one of `picks`, or else the first.
    fn add(&mut self, cycle: &str, picks: &[&str]) -> usize {
        self.session.edit(|document| document.select(Selection::Part));
        let mut adding = Adding::of(Catalogue::built_in().cycle(cycle).unwrap(), &self.session);
        while adding.want().is_some() {
            let offer = self.offer(&Question::Need(adding));
            let named = offer.items().find(|item| picks.iter().any(|pick| item.title.starts_with(pick)));
            let Pick::Add(next) = named.or(offer.items().next()).unwrap().pick.clone() else {
                panic!("it adds nothing")
            };
            adding = next;
        }
        adding.finish(&mut self.session, &self.habits);
        self.project().transitions.len() - 1
    }

    /// `entries` is as in `length=-30; end.depth=25k6`. Each is typed key by key.
    fn enter(&mut self, index: impl Into<Option<usize>>, entries: &str) {
        self.session
            .edit(|document| document.select(index.into().map_or(Selection::Part, Selection::Transition)));
        for (key, text) in entries.split(';').map(|entry| entry.trim().split_once('=').unwrap()) {
            self.row(key);
            let ends = text.char_indices().map(|(at, _)| at).skip(1).chain([text.len()]);
            ends.for_each(|end| self.session.edit(|document| document.type_text(key, &text[..end])));
            self.session.edit(Document::end_typing);
        }
    }

    fn choose(&mut self, index: usize, key: &str, option: &str) {
        self.session.edit(|document| document.select(Selection::Transition(index)));
        let Input::Choice { options, .. } = self.row(key).input else { panic!("{key} is no choice") };
        self.session.choose(key, options.iter().position(|known| known.starts_with(option)).unwrap());
    }

    fn finish(&mut self, index: usize) -> usize {
        self.session.edit(|document| document.select(Selection::Transition(index)));
        self.session.edit(Document::add_finish);
        index + 1
    }

    #[track_caller]
    fn row(&self, key: &str) -> Row {
        Page::on_machine(&self.session)
            .rows
            .into_iter()
            .find(|row| row.key == key)
            .unwrap_or_else(|| panic!("no row for {key}"))
    }

    #[track_caller]
    fn number(&self, index: usize, key: &str) -> f64 {
        self.project().transitions[index].number(key).unwrap()
    }

    #[track_caller]
    fn findings(&mut self) -> Vec<Finding> {
        self.session.complete();
        assert_eq!(self.session.built().faults, []);
        check(self.session.target(), self.project(), self.session.built()).findings
    }

    /// Where the feeds of a transition end.
    fn cuts(&mut self, index: usize) -> Vec<Position> {
        self.session.complete();
        let built = self.session.built();
        let own = built
            .run
            .moves
            .iter()
            .filter(|one| one.is_cutting() && built.transition_at(one.line) == Some(index));
        own.map(|one| one.to).collect()
    }

    fn least(&mut self, index: usize, of: fn(Position) -> f64) -> f64 {
        (self.cuts(index).into_iter().map(of).fold(f64::MAX, f64::min) * 1e3).round() / 1e3
    }

    fn on(&mut self, machine: &str) {
        self.session.choose_machine(Path::new(machine)).unwrap();
    }
}
