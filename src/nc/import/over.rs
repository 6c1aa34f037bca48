//! A program imported over the project that it came from.

use super::Imported;
use super::arguments::Argument;
use super::computed::{self, Computed};
use super::fields::into_project;
use super::rates;
use super::reading::{Fields, Reading};
use super::records::Tag;
use super::slips::{self, Slip};
use super::texts::read_alike;
use crate::base::message::{Message, message};
use crate::base::number::in_call;
use crate::base::text_file::ImportNote;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{FEEDSPEED, ISLAND, MILLCONTOUR, PATH, TOOLPATH};
use crate::cycles::catalogue::{Catalogue, Plain};
use crate::machine::Profile;
use crate::nc::direct_lines::run_alike;
use crate::part::project::rates::Rate;
use crate::part::project::{Project, Transition, UNREAD, differences, merge, partners};

/// What the program said, as against what the import made up.
#[derive(Clone, Debug)]
pub struct Carried {
    /// Of the calls.
    pub units: Units,
    pub has_part: bool,
    pub has_units: bool,
    /// It was written from a later tool on.
    pub is_rest: bool,
    /// Neither its start nor its end is lost.
    pub is_whole: bool,
    pub has_name: bool,
    pub has_number: bool,
    /// A control that drops comments leaves none at all.
    pub has_comments: bool,
    /// For each transition whose info is a guess, its call.
    pub guessed: Vec<Option<Vec<Argument>>>,
    pub blank_note: Option<ImportNote>,
    pub tool_note: Option<ImportNote>,
    /// For each driver of a computed section; and the transitions in doubt because theirs is not what a build writes.
    pub sections: Vec<Option<Computed>>,
    pub section_doubts: Vec<(usize, ImportNote)>,
    pub slips: Vec<Slip>,
    /// The machine whose toolpaths the program has.
    pub path_origin: Option<Profile>,
}

impl Imported {
    /// The project becomes `old` with the program's changes. What the program does not carry stays as `old` has it:
    /// hidden fields, digits past a call's, and, where comments were lost, the blank, the tools' shapes and the texts.
    pub fn over(mut self, catalogue: &Catalogue, old: &Project) -> Imported {
        // `old` may have what the program has lost, so its sections are judged again at the end.
        for (at, doubt) in std::mem::take(&mut self.carried.section_doubts) {
            self.project.transitions.get_mut(at).and_then(|one| one.fields.shift_remove(UNREAD));
            self.notes.retain(|note| *note != doubt);
        }
        let (carried, read) = (&self.carried, &self.project);
        // A formula stays where it gives the program's number for the variant that the program names.
        let variant = &super::sizes::variant_of(old, read);
        let old = &*variant.resolved();
        let mut new = if carried.has_part { read.head() } else { old.head() };
        let is_renamed = carried.has_name && !read_alike(Tag::Name, &old.name, &read.name, self.dialect);
        new.name.clone_from(if is_renamed { &read.name } else { &old.name });
        new.number = if carried.has_number { read.number } else { old.number };
        if carried.has_part {
            new.dimensions.clear();
        }
        let converted = |one: &Transition| into_project(catalogue, one.clone(), read.units, new.units);
        new.transitions = read.transitions.iter().map(converted).collect();

        let mut is_any_guessed = false;
        let partners = partners(catalogue, old, &new);
        let in_new_units =
            |at: usize| into_project(catalogue, old.transitions[at].clone(), old.units, new.units);
        let partners: Vec<Option<Transition>> = partners.into_iter().map(|at| at.map(in_new_units)).collect();
        rates::spell_out(&mut new.transitions);
        let mut safe_z = 0.0;
        for ((transition, was), call) in new.transitions.iter_mut().zip(&partners).zip(&carried.guessed) {
            let informed = was.as_ref().zip(call.as_ref()).and_then(|(was, values)| {
                let cycle = catalogue.cycle(&was.cycle)?;
                let info: Fields = into_project(catalogue, was.clone(), new.units, carried.units).fields;
                Reading { catalogue, cycle, values, units: carried.units }.if_it_fits(&info)
            });
            is_any_guessed |= call.is_some() && informed.is_none();
            if let Some(informed) = informed {
                transition.fields.extend(into_project(catalogue, informed, carried.units, new.units).fields);
            }
            let plane = transition.fields.get("safe_plane_z").filter(|_| !transition.disabled);
            safe_z = plane.and_then(FieldValue::number).map_or(safe_z, |z| z * new.units.millimetres());
            if let Some(was) = was {
                self.keep_path(transition, was, safe_z);
                self.keep_what_reads_alike(catalogue, transition, was, new.units);
            }
        }
        slips::settle(&carried.slips, &mut new.transitions, &partners, &mut self.notes);
        let unseen = rates::unseen_toolsets(catalogue, old);
        let is_fixed =
            |toolset: &Transition| unseen.iter().any(|at| old.transitions[*at].tool == toolset.tool);
        let as_called = |rate: &Rate| {
            let kind = &catalogue.cycle(FEEDSPEED)?.field(rate.name)?.kind;
            Some((rate.name, in_call(kind.convert(rate.value.number()?, new.units, carried.units))))
        };
        rates::share_as_before(&mut new.transitions, &partners, &is_fixed, &|one, other| {
            one == other || as_called(one).is_some() && as_called(one) == as_called(other)
        });

        let is_carried = |one: &Transition| {
            (carried.has_part || !one.disabled && ![MILLCONTOUR, ISLAND].contains(&one.cycle.as_str()))
                && (carried.has_comments || one.plain(catalogue) != Some(Plain::Comment))
        };
        let mut changes = differences(catalogue, old, &new);
        changes.retain(|change| {
            change.removed().is_none_or(|at| is_carried(&old.transitions[at]) && !unseen.contains(&at))
        });
        let settled = [carried.blank_note.clone(), carried.tool_note.clone().filter(|_| !is_any_guessed)];
        self.notes.retain(|note| !settled.iter().flatten().any(|settled| settled == note));
        if let Some(note) = carried.blank_note.as_ref().filter(|_| !changes.is_empty() && !carried.has_units)
        {
            let cause = message!(
                "The program's PART comment is missing or damaged. Its numbers are read as {units}. Check that this is right.",
                units = Message::text(carried.units.name())
            );
            self.notes.insert(0, ImportNote::warning(note.line, cause));
        }
        self.project = merge(catalogue, variant, &changes);
        self.carried.section_doubts =
            computed::settle(catalogue, &mut self.project, &carried.sections, carried.units);
        self.notes.extend(self.carried.section_doubts.iter().map(|(_, note)| note.clone()));
        self.notes.sort_by_key(|note| note.line);
        self.carried.guessed = vec![None; self.project.transitions.len()];
        self
    }

    /// A program has a toolpath rounded, with some arcs as chords, and of a disabled one only the name.
    fn keep_path(&self, transition: &mut Transition, was: &Transition, safe_z: f64) {
        let (TOOLPATH, Some(old), Some(new)) =
            (transition.cycle.as_str(), was.stored_text(PATH), transition.stored_text(PATH))
        else {
            return;
        };
        if new.is_empty()
            || self.carried.path_origin.iter().any(|origin| run_alike([old, new], origin, safe_z))
        {
            transition.fields.insert(PATH.to_owned(), FieldValue::Word(old.to_owned()));
        }
    }

    fn keep_what_reads_alike(
        &self,
        catalogue: &Catalogue,
        transition: &mut Transition,
        was: &Transition,
        units: Units,
    ) {
        if !self.carried.has_comments
            || read_alike(Tag::Text, &was.comment, &transition.comment, self.dialect)
        {
            transition.comment.clone_from(&was.comment);
        }
        let Some(cycle) = catalogue.cycle(&transition.cycle) else { return };
        for (name, value) in &mut transition.fields {
            let (Some(field), Some(before)) = (cycle.field(name), was.fields.get(name)) else { continue };
            let in_a_call = |number: f64| in_call(field.kind.convert(number, units, self.carried.units));
            let is_alike = match (before, &*value, cycle.plain) {
                (FieldValue::Number(one), FieldValue::Number(other), _) => {
                    in_a_call(*one) == in_a_call(*other)
                }
                (_, _, Some(Plain::Toolpath)) => false,
                (FieldValue::Word(one), FieldValue::Word(other), Some(plain)) if field.kind.is_text() => {
                    read_alike(
                        if plain == Plain::Lines { Tag::Code } else { Tag::Note },
                        one,
                        other,
                        self.dialect,
                    )
                }
                _ => false,
            };
            if is_alike {
                value.clone_from(before);
            }
        }
    }
}
