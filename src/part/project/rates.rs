//! Feeds and speeds. A tool has its usual ones, and a cut stores its own only where they differ.

use super::Transition;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Plain};

/// Before the name of one of the tool's fields, the key of a cut's own value for it.
pub const OWN: &str = "cutting.";
pub const PER_REV: &str = "feed_per_rev";
/// In a TOOLSET or a cut. The feed per revolution then follows it and the flutes.
pub const PER_TOOTH: &str = "cutting.feed_per_tooth";

/// The feed or the speed: the choice of its unit, and each option with the field that it uncovers.
#[derive(Clone, Copy, PartialEq)]
pub struct Quantity {
    unit: &'static str,
    ways: [(&'static str, &'static str); 2],
}

pub const FEED: Quantity =
    Quantity { unit: "feed_unit", ways: [("per_rev", PER_REV), ("per_minute", "feed_per_minute")] };
pub const SPEED: Quantity =
    Quantity { unit: "speed_unit", ways: [("surface", "surface_speed"), ("rpm", "rpm")] };
pub const BOTH: [Quantity; 2] = [FEED, SPEED];

/// A feed or a speed: the name of its field, and the value.
#[derive(Clone, Debug, PartialEq)]
pub struct Rate {
    pub name: &'static str,
    pub value: FieldValue,
}

impl Quantity {
    /// The one that a key of a TOOLSET or of a cut belongs to.
    pub fn at(key: &str) -> Option<Quantity> {
        let name = if key == PER_TOOTH { PER_REV } else { key.trim_start_matches(OWN) };
        BOTH.into_iter().find(|one| one.unit == name || one.ways.iter().any(|(_, field)| *field == name))
    }

    pub fn usual(self, toolset: &Transition) -> Option<Rate> {
        let (_, name) =
            self.ways.into_iter().find(|(word, _)| toolset.stored_text(self.unit) == Some(word))?;
        Some(Rate { name, value: toolset.fields.get(name)?.clone() })
    }

    pub fn set_usual(self, toolset: &mut Transition, rate: Rate) {
        let word = self.ways.iter().find(|(_, name)| *name == rate.name).map_or("", |(word, _)| word);
        toolset.fields.insert(self.unit.to_owned(), FieldValue::Word(word.to_owned()));
        toolset.fields.insert(rate.name.to_owned(), rate.value);
    }

    pub fn own(self, cut: &Transition) -> Option<Rate> {
        cut.fields.iter().find_map(|(key, value)| {
            let own = key.strip_prefix(OWN)?;
            let (_, name) = self.ways.into_iter().find(|(_, name)| *name == own)?;
            Some(Rate { name, value: value.clone() })
        })
    }

    /// With `None` the cut takes the tool's.
    pub fn set_own(self, cut: &mut Transition, rate: Option<Rate>) {
        cut.fields.retain(|key, _| !key.starts_with(OWN) || Quantity::at(key) != Some(self));
        cut.fields.extend(rate.map(|rate| (format!("{OWN}{}", rate.name), rate.value)));
    }

    /// Stores in each transition under the TOOLSET at the start of `served` the rate that it runs at.
    pub fn spell_out(self, served: &mut [Transition]) {
        let Some(usual) = served.first().and_then(|toolset| self.usual(toolset)) else { return };
        for at in runners(served) {
            if self.own(&served[at]).is_none() {
                self.set_own(&mut served[at], Some(usual.clone()));
            }
        }
    }
}

/// A feed or speed that is given in one way is no longer given in another.
pub(super) fn make_way(transition: &mut Transition, key: &str) {
    let Some(quantity) = Quantity::at(key) else { return };
    let is_other_way =
        |other: &str| other != key && other.starts_with(OWN) && Quantity::at(other) == Some(quantity);
    transition.fields.retain(|other, _| !is_other_way(other));
}

pub fn has_own(cut: &Transition) -> bool {
    cut.cycle != TOOLSET && cut.fields.keys().any(|key| key.starts_with(OWN))
}

/// The TOOLSET as `cut` runs it.
pub fn running(toolset: &Transition, cut: &Transition) -> Transition {
    let mut running = toolset.clone();
    for quantity in BOTH {
        quantity.own(cut).into_iter().for_each(|rate| quantity.set_usual(&mut running, rate));
    }
    running
}

/// The TOOLSET at `toolset` and all up to the next one.
pub fn served(transitions: &mut [Transition], toolset: usize) -> &mut [Transition] {
    let later =
        transitions[toolset + 1..].iter().take_while(|one| one.cycle != TOOLSET || one.disabled).count();
    &mut transitions[toolset..=toolset + later]
}

/// Whether a transition is a cycle that cuts. A user's cycle is taken for one.
pub fn is_cut(catalogue: &Catalogue, transition: &Transition) -> bool {
    catalogue.cycle(&transition.cycle).is_none_or(|cycle| cycle.cuts())
}

/// Moves and lines of NC run at whatever is in force, so they set a feed and speed only if they have their own.
pub fn may_move(catalogue: &Catalogue, transition: &Transition) -> bool {
    matches!(transition.plain(catalogue), Some(Plain::Move | Plain::Arc | Plain::Toolpath | Plain::Lines))
}

/// The transitions that take their feed and speed from the TOOLSET at the start of `served`: its cuts, and a
/// move that comes before them all.
pub fn runners(served: &[Transition]) -> Vec<usize> {
    let (catalogue, mut found, mut has_run) = (Catalogue::built_in(), Vec::new(), false);
    for (at, one) in served.iter().enumerate().skip(1) {
        if is_cut(&catalogue, one) || !has_run && may_move(&catalogue, one) {
            has_run |= !one.disabled;
            found.push(at);
        }
    }
    found
}
