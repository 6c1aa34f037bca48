//! The positions and the contour of a cut are transitions of their own, which stand before it in the list.
//! Here they are treated as part of that cut.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::{angles, tool_calls};
use crate::base::units::Units;
use crate::cycles::catalogue::names::{ISLAND, MILLCONTOUR, TURNCONTOUR, WORKSET};
use crate::cycles::catalogue::{Catalogue, Cycle, Layout, SectionKind};
use crate::part::project::{Before, Link, Transition, Walk};

/// What a cut takes from a transition before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Pattern,
    TurnedContour,
    /// With its islands.
    MilledContour,
}

impl Place {
    pub fn held_by(cycle: &Cycle) -> Option<Place> {
        match cycle.name() {
            TURNCONTOUR => Some(Place::TurnedContour),
            MILLCONTOUR | ISLAND => Some(Place::MilledContour),
            _ => cycle.is_pattern().then_some(Place::Pattern),
        }
    }

    pub fn used_by(cycle: &Cycle) -> impl Iterator<Item = Place> + use<> {
        let contour = match cycle.section {
            Some(SectionKind::Turned) => Some(Place::TurnedContour),
            Some(SectionKind::Milled) => Some(Place::MilledContour),
            _ => None,
        };
        let is_placed =
            cycle.equipment.at_positions || cycle.own.is_some() && cycle.equipment.work == Some("milling");
        is_placed.then_some(Place::Pattern).into_iter().chain(contour)
    }

    pub fn in_force(self, before: Before<'_>) -> Option<usize> {
        match self {
            Place::Pattern => before.pattern,
            Place::TurnedContour => before.turned_contour,
            Place::MilledContour => before.milled_contour,
        }
    }

    /// The same, and then any islands.
    pub fn all_in_force(self, before: Before<'_>) -> Vec<usize> {
        let Some(first) = self.in_force(before) else { return Vec::new() };
        let is_island =
            |at: &usize| before.transitions[*at].cycle == ISLAND && !before.transitions[*at].disabled;
        let later = first..if self == Place::MilledContour { before.index() } else { first };
        [first].into_iter().chain(later.filter(is_island)).collect()
    }
}

pub fn is_place(catalogue: &Catalogue, transition: &Transition) -> bool {
    catalogue.cycle(&transition.cycle).and_then(Place::held_by).is_some()
}

/// The transition that the one at `index` is a copy of, where all its fields follow that. Otherwise itself.
pub fn original(transitions: &[Transition], index: usize) -> usize {
    let copy = &transitions[index];
    let id = copy.links.values().find_map(Link::operation);
    let is_whole = copy.fields.keys().all(|name| copy.links.get(name).and_then(Link::operation) == id);
    let is_it = |one: &Transition| one.id == id && one.cycle == copy.cycle;
    id.filter(|_| is_whole)
        .and_then(|_| transitions[..index].iter().rposition(is_it))
        .map_or(index, |at| original(transitions, at))
}

/// The cuts that use the transition at `index`, or a copy of it.
pub fn users(catalogue: &Catalogue, transitions: &[Transition], index: usize) -> Vec<usize> {
    let Some(place) = catalogue.cycle(&transitions[index].cycle).and_then(Place::held_by) else {
        return Vec::new();
    };
    let (walk, own) = (Walk::over(catalogue, transitions), original(transitions, index));
    let uses = |at: &usize| {
        catalogue
            .cycle(&transitions[*at].cycle)
            .is_some_and(|cycle| Place::used_by(cycle).any(|used| used == place))
            && place.all_in_force(walk.before(*at)).into_iter().any(|held| original(transitions, held) == own)
    };
    (own..transitions.len()).filter(uses).collect()
}

/// A pattern, contour or island. All copies of it have the same number.
#[derive(Clone, Debug)]
pub struct Held {
    transition: Transition,
    number: usize,
}

/// One transition while the list is rearranged.
#[derive(Clone, Debug)]
pub struct Entry {
    pub transition: Transition,
    /// For the caller to find it again.
    pub mark: Option<usize>,
    number: usize,
    /// Of a cut.
    places: Vec<(Place, Vec<Held>)>,
    /// It goes with the last cut that uses it.
    was_used: bool,
    /// The TOOLSET that was in use before it.
    pub(super) tool: Option<Rc<Transition>>,
    /// Of a TOOLSET.
    pub(super) had_cut: bool,
}

/// A list in which each cut remembers its places, so that its entries can be moved, added and removed freely.
pub struct Lineup<'a> {
    catalogue: &'a Catalogue,
    units: Units,
    pub entries: Vec<Entry>,
    numbers: usize,
}

impl<'a> Lineup<'a> {
    pub fn of(catalogue: &'a Catalogue, units: Units, transitions: &[Transition]) -> Lineup<'a> {
        let mut lineup = Lineup { catalogue, units, entries: Vec::new(), numbers: 0 };
        lineup.entries = lineup.entries_for(transitions);
        lineup
    }

    /// For transitions that are to be put in. They share no place with the others.
    pub fn entries_for(&mut self, transitions: &[Transition]) -> Vec<Entry> {
        let (walk, first) = (Walk::over(self.catalogue, transitions), self.numbers);
        self.numbers += transitions.len();
        let number = |at: usize| first + original(transitions, at);
        // A copy holds only numbers, and may come to take its original's place.
        let in_full = |at: usize| {
            let source =
                if is_place(self.catalogue, &transitions[at]) { original(transitions, at) } else { at };
            let source = &transitions[source];
            Transition {
                fields: source.fields.clone(),
                unrolled_on: source.unrolled_on,
                ..transitions[at].clone()
            }
        };
        let mut used = HashSet::new();
        let (mut entries, mut tool) = (Vec::<Entry>::new(), None);
        for (index, transition) in transitions.iter().enumerate() {
            let places =
                self.catalogue.cycle(&transition.cycle).into_iter().flat_map(Place::used_by).map(|place| {
                    let held = place.all_in_force(walk.before(index));
                    used.extend(held.clone());
                    (
                        place,
                        held.into_iter()
                            .map(|at| Held { transition: in_full(at), number: number(at) })
                            .collect(),
                    )
                });
            let places = places.collect();
            entries.push(Entry {
                number: number(index),
                places,
                tool: tool.clone(),
                ..Entry::apart(in_full(index))
            });
            match walk.after(index).tool {
                Some(call) if call == index => tool = Some(Rc::new(transition.clone())),
                Some(call) => entries[call].had_cut |= tool_calls::takes_tool(self.catalogue, transition),
                None => {}
            }
        }
        used.into_iter().for_each(|at: usize| entries[at].was_used = true);
        entries
    }

    pub fn new_place(&mut self, transition: Transition) -> Held {
        self.numbers += 1;
        Held { transition, number: self.numbers - 1 }
    }

    /// The entry at `index`, and the islands that its cuts know.
    pub fn place_at(&self, index: usize) -> Vec<Held> {
        let Entry { transition, number, .. } = &self.entries[index];
        let of_cuts = self.entries.iter().flat_map(|entry| &entry.places).map(|(_, held)| held);
        let known = of_cuts.rev().find(|held| held.first().is_some_and(|first| first.number == *number));
        known.cloned().unwrap_or_else(|| vec![Held { transition: transition.clone(), number: *number }])
    }

    /// `new` were cut out of this list, and share their places with the cuts that stayed again.
    pub fn rejoin(&self, new: &mut [Entry]) {
        let number_of = |own: &Transition| {
            let is_it = |entry: &&Entry| {
                entry.was_used
                    && (&entry.transition.cycle, &entry.transition.fields) == (&own.cycle, &own.fields)
            };
            self.entries.iter().find(is_it).map(|entry| entry.number)
        };
        for entry in new {
            entry.number = number_of(&entry.transition).unwrap_or(entry.number);
            for held in entry.places.iter_mut().flat_map(|(_, held)| held) {
                held.number = number_of(&held.transition).unwrap_or(held.number);
            }
        }
    }

    /// Gives an island to every cut that has the contour of the one at `cut`.
    pub fn add_island(&mut self, cut: usize, island: Transition) {
        let contour = |(place, held): &(Place, Vec<Held>)| {
            Some(held.first()?.number).filter(|_| *place == Place::MilledContour)
        };
        let (own, island) = (self.entries[cut].places.iter().find_map(contour), self.new_place(island));
        for place in self.entries.iter_mut().flat_map(|entry| &mut entry.places) {
            if own.is_some() && contour(place) == own {
                place.1.push(island.clone());
            }
        }
    }

    /// The list in which each cut has its places again. `free_id` is the first that the project does not use.
    pub fn settled(mut self, free_id: u32) -> Vec<Entry> {
        let (mut list, mut used) = (Vec::<Entry>::new(), HashSet::new());
        let mut in_force: [Vec<usize>; 3] = Default::default();
        // What a cut without a pattern gets, once it stands behind one.
        let origin = self
            .catalogue
            .pattern(Layout::OnePoint)
            .map(|cycle| Transition::new(self.catalogue, cycle, self.units));
        let origin = origin.map(|origin| self.new_place(origin));
        for entry in std::mem::take(&mut self.entries) {
            for (place, wanted) in &entry.places {
                let now = &mut in_force[*place as usize];
                let needs_origin = *place == Place::Pattern && wanted.is_empty() && !now.is_empty();
                let wanted: Vec<&Held> =
                    wanted.iter().chain(origin.iter().filter(|_| needs_origin)).collect();
                // Round the cylinder each cut has a copy, for its own diameter.
                let is_taken = angles::is_on_cylinder(self.catalogue, &entry.transition)
                    && now.iter().any(|at| used.contains(at) && list[*at].transition.unrolled_on.is_some());
                let is_in_force =
                    now.iter().map(|at| list[*at].number).eq(wanted.iter().map(|held| held.number));
                if !wanted.is_empty() && (is_taken || !is_in_force) {
                    *now = (list.len()..list.len() + wanted.len()).collect();
                    list.extend(wanted.into_iter().map(|held| Entry {
                        number: held.number,
                        was_used: true,
                        ..Entry::apart(held.transition.clone())
                    }));
                }
                used.extend(now.iter().copied());
            }
            let cycle = self.catalogue.cycle(&entry.transition.cycle).filter(|_| !entry.transition.disabled);
            match cycle.map(|cycle| (cycle.name(), Place::held_by(cycle))) {
                Some((WORKSET, _)) => in_force = Default::default(),
                Some((ISLAND, Some(place))) => in_force[place as usize].push(list.len()),
                Some((_, Some(place))) => in_force[place as usize] = vec![list.len()],
                _ => {}
            }
            list.push(entry);
        }
        let is_kept = |(at, entry): &(usize, Entry)| !entry.was_used || used.contains(at);
        let mut list: Vec<Entry> =
            list.into_iter().enumerate().filter(is_kept).map(|(_, entry)| entry).collect();
        self.drop_repeats(&mut list);
        self.link_copies(&mut list, free_id);
        list
    }

    /// A copy is needless where the same place is still in force.
    fn drop_repeats(&self, list: &mut Vec<Entry>) {
        let mut last = [None; 3];
        list.retain(|entry| {
            let cycle = self.catalogue.cycle(&entry.transition.cycle).filter(|_| !entry.transition.disabled);
            if entry.transition.cycle == WORKSET {
                last = [None; 3];
            }
            let Some(place) = cycle.and_then(Place::held_by) else { return true };
            last[place as usize].replace(entry.number) != Some(entry.number)
                || entry.mark.is_some()
                || entry.transition.unrolled_on.is_some()
        });
    }

    /// The first copy is the original, and the later ones follow it.
    fn link_copies(&self, list: &mut [Entry], mut free_id: u32) {
        let mut firsts: HashMap<usize, usize> = HashMap::new();
        for at in 0..list.len() {
            if !is_place(self.catalogue, &list[at].transition) {
                continue;
            }
            let first = *firsts.entry(list[at].number).or_insert(at);
            if first == at {
                let is_earlier = |id: u32| list[..at].iter().any(|entry| entry.transition.id == Some(id));
                let mut links = list[at].transition.links.clone();
                links.retain(|_, link| link.operation().is_none_or(is_earlier));
                list[at].transition.links = links;
                continue;
            }
            let id = *list[first].transition.id.get_or_insert_with(|| {
                free_id = free_id.wrapping_add(1);
                free_id.wrapping_sub(1)
            });
            let copy = &mut list[at].transition;
            copy.id = None;
            copy.links = copy.fields.keys().map(|name| (name.clone(), Link::Operation(id))).collect();
        }
    }
}

impl Entry {
    pub(super) fn apart(transition: Transition) -> Entry {
        Entry {
            transition,
            mark: None,
            number: usize::MAX,
            places: Vec::new(),
            was_used: false,
            tool: None,
            had_cut: false,
        }
    }

    pub fn give(&mut self, place: Place, held: Vec<Held>) {
        self.places.retain(|(known, _)| *known != place);
        self.places.push((place, held));
    }

    /// A cut that comes without a place of some kind takes the one that is in force where it is put.
    pub fn without_missing_places(mut self) -> Entry {
        self.places.retain(|(_, held)| !held.is_empty());
        self
    }
}
