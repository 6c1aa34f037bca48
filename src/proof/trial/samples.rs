//! The values that a cycle is tried on, and the project round each set of them.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::WORKSET;
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Kind, Layout};
use crate::cycles::syntax::{Comparison, Place, SourceError};
use crate::machine::Profile;
use crate::part::project::{Blank, Project, Transition};
use crate::part::shop::{Need, needs, pattern_for, suit_plane};

type Fields = IndexMap<String, FieldValue>;

/// A folder's `samples.json`. Its tool and setup serve every sample.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Samples {
    tool: Fields,
    setup: Fields,
    pub samples: Vec<Sample>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Sample {
    pub name: String,
    fields: Fields,
    tool: Fields,
    setup: Fields,
    /// The alarm that it has to raise.
    pub alarm: Option<u16>,
    /// Where the folder gives it.
    #[serde(skip)]
    pub place: Option<Place>,
    /// So it may take very long.
    #[serde(skip)]
    pub is_at_limit: bool,
    #[serde(skip)]
    on_circle: bool,
}

impl Samples {
    /// The defaults first, then each option, each limit, several positions, and the folder's own.
    pub fn of(cycle: &Cycle) -> Result<Samples, SourceError> {
        let file = cycle.own.as_ref().and_then(|own| own.samples.as_ref());
        let mut given: Samples = file.map(|file| file.json()).transpose()?.unwrap_or_default();
        for (index, sample) in given.samples.iter_mut().enumerate() {
            sample.place = file.map(|file| file.place_of(&sample.name));
            if sample.name.is_empty() {
                sample.name = format!("sample {}", index + 1);
            }
        }
        let mut samples = vec![Sample { name: "the defaults".to_owned(), ..Sample::default() }];
        for field in cycle.fields().iter().filter(|field| field.position.is_some()) {
            for value in values_of(field).into_iter().map(|value| field.stored(value)) {
                samples.push(Sample {
                    name: format!("{} = {value}", field.name),
                    fields: [(field.name.clone(), value)].into(),
                    is_at_limit: field.kind.choice().is_none(),
                    ..Sample::default()
                });
            }
        }
        if cycle.equipment.at_positions
            && Catalogue::built_in()
                .pattern(Layout::FullCircle)
                .is_some_and(|circle| cycle.equipment.takes_pattern(circle.name()))
        {
            let name = "a circle of positions".to_owned();
            samples.push(Sample { name, on_circle: true, is_at_limit: true, ..Sample::default() });
        }
        samples.append(&mut given.samples);
        Ok(Samples { samples, ..given })
    }

    /// A WORKSET, the TOOLSET and pattern that the cycle needs, and last the cycle.
    pub fn project(
        &self,
        sample: &Sample,
        catalogue: &Catalogue,
        cycle: &Cycle,
        profile: &Profile,
    ) -> Project {
        let new = |cycle: &Cycle| Transition::new(catalogue, cycle, Units::Mm);
        let with = |mut transition: Transition, changes: &[&Fields]| {
            changes.iter().for_each(|fields| transition.fields.extend((*fields).clone()));
            transition.add_missing_fields(catalogue, Units::Mm);
            transition
        };
        let mut project =
            Project::new("Trial", Units::Mm, Blank::Bar { diameter: 70.0, length: 100.0, face_z: 0.0 });
        let workset =
            catalogue.cycle(WORKSET).map(|workset| with(new(workset), &[&self.setup, &sample.setup]));
        project.transitions.extend(workset);
        for need in needs(catalogue, &project, project.transitions.len(), cycle) {
            project.transitions.extend(match need {
                Need::Tool(toolset) => Some(with(*toolset, &[&self.tool, &sample.tool])),
                Need::Pattern if sample.on_circle => catalogue.pattern(Layout::FullCircle).map(new),
                _ => pattern_for(catalogue, cycle).map(new),
            });
        }
        let mut transition = new(cycle);
        suit_plane(&mut transition, catalogue, profile);
        transition = with(transition, &[&sample.fields]);
        if sample.place.is_none() {
            transition = uncovering(sample, transition, catalogue, cycle);
        }
        project.transitions.push(transition);
        project
    }
}

/// With one choice changed, if it takes that for the sample's field to apply.
fn uncovering(sample: &Sample, transition: Transition, catalogue: &Catalogue, cycle: &Cycle) -> Transition {
    let applies = |one: &Transition| {
        let form = one.form(catalogue, Units::Mm);
        form.is_some_and(|form| sample.fields.keys().all(|name| form.value(name).is_some()))
    };
    let choices = cycle.fields().iter().filter(|field| field.kind.choice().is_some());
    let options = choices.flat_map(|field| values_of(field).into_iter().map(move |option| (field, option)));
    let changed =
        options.filter(|(field, _)| !sample.fields.contains_key(&field.name)).map(|(field, option)| {
            let mut changed = transition.clone();
            changed.fields.insert(field.name.clone(), field.stored(option));
            changed.add_missing_fields(catalogue, Units::Mm);
            changed
        });
    let found = std::iter::once(transition.clone()).chain(changed).find(applies);
    found.unwrap_or(transition)
}

/// The other options of a choice; or the ends of a number's range, and 0 where that is within it.
fn values_of(field: &Field) -> Vec<f64> {
    let step = if field.kind == Kind::Whole { 1.0 } else { 0.001 };
    let mut values: Vec<f64> = match field.kind.choice() {
        Some(choice) => (0..choice.options.len()).map(|index| index as f64).collect(),
        None => (field.limits.iter())
            .flat_map(|&(test, limit)| match test {
                Comparison::Greater => vec![limit + step],
                Comparison::Less => vec![limit - step],
                Comparison::NotEqual => vec![limit - step, limit + step],
                _ => vec![limit],
            })
            .chain([0.0])
            .collect(),
    };
    values.sort_by(f64::total_cmp);
    values.dedup();
    values.retain(|value| {
        *value != field.default && field.limits.iter().all(|(test, limit)| test.holds(*value, *limit))
    });
    values
}
