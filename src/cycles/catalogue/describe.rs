//! Turns the properties in a cycle's source into its description.

use std::sync::Arc;

use super::properties::{Described, Properties};
use super::{
    Arguments, Cycle, Equipment, Field, FormSection, Group, Kind, LETTERS, Library, Plain, SectionKind,
};
use crate::base::message::{message, unknown_name};
use crate::cycles::catalogue::names::NEXTROUND;
use crate::cycles::catalogue::{Follows, Layout, Role};
use crate::cycles::syntax::*;
use crate::machine::Dialect;

const CYCLE_PROPERTIES: [&str; 18] = [
    "number",
    "group",
    "title",
    "help",
    "notes",
    "automatic",
    "unguarded",
    "work",
    "tools",
    "at_positions",
    "patterns",
    "plain",
    "step",
    "steps",
    "section",
    "layout",
    "in_loops",
    "renamed",
];
pub(super) const FIELD_PROPERTIES: [&str; 13] = [
    "label", "help", "symbol", "default", "min", "max", "above", "below", "nonzero", "when", "section",
    "role", "rare",
];
/// Only for the fields of built-in cycles.
pub(super) const CALL_PROPERTIES: [&str; 6] =
    ["letter", "or_zero", "optional", "follows", "measured_from", "like"];
const FOLLOWED: [(&str, Follows); 9] = [
    ("surface", Follows::Surface),
    ("diameter", Follows::Diameter),
    ("face", Follows::Face),
    ("through", Follows::Through),
    ("core", Follows::Core),
    ("length", Follows::Length),
    ("width", Follows::Width),
    ("swing", Follows::Swing),
    ("allowance", Follows::Allowance),
];
const TEXT_PROPERTIES: [&str; 7] = ["label", "help", "default", "multiline", "when", "section", "role"];
const PLAIN: [(&str, Plain); 9] = [
    ("move", Plain::Move),
    ("arc", Plain::Arc),
    ("toolpath", Plain::Toolpath),
    ("stop", Plain::Stop),
    ("optional_stop", Plain::OptionalStop),
    ("dwell", Plain::Dwell),
    ("comment", Plain::Comment),
    ("lines", Plain::Lines),
    ("contour", Plain::Contour),
];
const SECTION_KINDS: [(&str, SectionKind); 4] = [
    ("turned", SectionKind::Turned),
    ("milled", SectionKind::Milled),
    ("engraved", SectionKind::Engraved),
    ("positions", SectionKind::Positions),
];
const LAYOUTS: [(&str, Layout); 2] = [("one_point", Layout::OnePoint), ("full_circle", Layout::FullCircle)];
const LIMITS: [(&str, Comparison); 4] = [
    ("min", Comparison::AtLeast),
    ("above", Comparison::Greater),
    ("max", Comparison::AtMost),
    ("below", Comparison::Less),
];
const SECTIONS: [(&str, FormSection); 3] = [
    ("choices", FormSection::Choices),
    ("geometry", FormSection::Geometry),
    ("cutting", FormSection::Cutting),
];

pub fn cycle(source: CycleSource, groups: &[Arc<Arguments>], library: &Library) -> Described<Cycle> {
    let properties = Properties::new(&source.properties, &CYCLE_PROPERTIES, source.place.clone(), library)?;
    if !(2..=20).contains(&source.name.len())
        || !source.name.bytes().all(|letter| letter.is_ascii_uppercase())
    {
        return Err(source.place.error(message!("Name a cycle with 2 to 20 capital letters.")));
    }
    let plain = properties.word("plain", &PLAIN)?;
    let has_logic = !source.rules.is_empty() || !source.run.is_empty() || source.uses.is_some();
    let has_call = properties.number("number")?.is_some() || source.positions.iter().any(|one| one.in_call);
    if plain.is_some() && (has_logic || has_call) {
        return Err(source.place.error(message!(
            "A plain operation has no macro. Remove its number, arguments, rules and run."
        )));
    }
    let number =
        if plain.is_some() { 0.0 } else { properties.needed("number", properties.number("number")?)? };
    if plain.is_none() && (!(6000.0..=6099.0).contains(&number) || number.fract() != 0.0) {
        return Err(source.place.error(message!("Number a cycle from 6000 to 6099.")));
    }
    let shared = match &source.uses {
        Some((name, line)) => {
            Some(groups.iter().find(|group| group.name == *name).cloned().ok_or_else(|| {
                source
                    .place
                    .at(*line)
                    .error(unknown_name(name, groups.iter().map(|group| group.name.as_str())))
            })?)
        }
        None => None,
    };
    let group = properties
        .needed("group", properties.word("group", &Group::ALL.map(|group| (group.word(), group)))?)?;
    let (is_step, mut steps) = (properties.flag("step")?, properties.texts("steps")?);
    let section = properties.word("section", &SECTION_KINDS)?;
    if section.is_some() == steps.is_empty() {
        return Err(source.place.error(message!(
            "Give a driver both `steps` and `section`, which is turned, milled or engraved."
        )));
    } else if section.is_some_and(|kind| kind != SectionKind::Positions) {
        steps.push(NEXTROUND.to_owned());
    }
    Ok(Cycle {
        is_step,
        is_guarded: !properties.flag("unguarded")?,
        section,
        steps,
        layout: properties.word("layout", &LAYOUTS)?,
        cuts_in_loops: properties.flag("in_loops")?,
        renamed: renamed(&properties)?,
        sketch: None,
        own: None,
        number: number as u32,
        plain,
        group,
        equipment: equipment(&properties, group)?,
        title: properties.needed("title", properties.text("title")?)?,
        help: properties.needed("help", properties.text("help")?)?,
        notes: properties.texts("notes")?,
        automatic: is_step || properties.flag("automatic")?,
        arguments: arguments(&source, shared, library)?,
        summaries: source.summaries,
        run: source.run,
    })
}

/// Each is a control's word, and the call's name there.
fn renamed(properties: &Properties<'_>) -> Described<Vec<(Dialect, String)>> {
    let read = |text: String| {
        let (word, name) = text.split_once(' ').unwrap_or(("", &text));
        let dialect = Dialect::ALL.into_iter().find(|dialect| dialect.word() == word);
        let unknown = || properties.place.error(unknown_name(word, Dialect::ALL.map(Dialect::word)));
        Ok((dialect.ok_or_else(unknown)?, name.to_owned()))
    };
    properties.texts("renamed")?.into_iter().map(read).collect()
}

fn equipment(properties: &Properties<'_>, group: Group) -> Described<Equipment> {
    let tools = properties.texts("tools")?;
    let shapes = || properties.library.choices.get("Shape").into_iter().flat_map(|choice| &choice.options);
    if let Some(unknown) = tools.iter().find(|tool| shapes().all(|shape| shape.word != **tool)) {
        return Err(properties.place.error(unknown_name(unknown, shapes().map(|shape| shape.word.as_str()))));
    }
    let usual_work = match group {
        _ if properties.word("plain", &PLAIN)?.is_some() => None,
        Group::Setup | Group::Positions => None,
        Group::Turning => Some("turning"),
        Group::Drilling | Group::Milling => Some("milling"),
    };
    Ok(Equipment {
        work: properties.word("work", &["turning", "milling"].map(|work| (work, work)))?.or(usual_work),
        tools,
        at_positions: properties.flag("at_positions")?,
        patterns: properties.texts("patterns")?,
    })
}

pub fn arguments(
    source: &CycleSource,
    shared: Option<Arc<Arguments>>,
    library: &Library,
) -> Described<Arguments> {
    let (mut positions, mut fields) =
        shared.as_ref().map(|shared| (shared.positions.clone(), shared.fields.clone())).unwrap_or_default();
    for declared in &source.positions {
        let place = source.place.at(declared.line);
        if positions.contains(&declared.name) {
            return Err(place.error(message!("`{name}` appears twice. Keep one.", name = declared.name)));
        }
        let position = declared.in_call.then_some(positions.len());
        if position == Some(LETTERS.len()) {
            return Err(place.error(message!("A call has at most 21 arguments. Remove one.")));
        }
        positions.extend(position.map(|_| declared.name.clone()));
        for declared in &declared.fields {
            fields.push(field(declared, position, source.place.at(declared.line), library)?);
        }
    }
    let (name, place) = (source.name.clone(), source.place.clone());
    let arguments = Arguments { name, place, shared, positions, fields, rules: source.rules.clone() };
    let letters: Vec<char> =
        (0..arguments.positions.len()).map(|position| arguments.letter(position)).collect();
    let repeats = (0..letters.len()).any(|position| letters[..position].contains(&letters[position]));
    if repeats || !letters.iter().filter(|letter| "IJK".contains(**letter)).is_sorted() {
        return Err(source
            .place
            .error(message!("Give each argument its own letter, with I, J and K in their order.")));
    }
    Ok(arguments)
}

fn field(source: &FieldSource, position: Option<usize>, place: Place, library: &Library) -> Described<Field> {
    let kind = match Kind::NAMED.into_iter().find(|(name, _)| *name == source.kind) {
        Some((_, kind)) => kind,
        None => Kind::Choice(library.choices.get(&source.kind).cloned().ok_or_else(|| {
            let known = Kind::NAMED
                .map(|(name, _)| name)
                .into_iter()
                .chain(library.choices.keys().map(String::as_str));
            place.error(unknown_name(&source.kind, known))
        })?),
    };
    let is_text = kind.is_text();
    if is_text && position.is_some() {
        return Err(place.error(message!("A call cannot carry a text. Declare it with `info`.")));
    }
    let is_rows = kind.rows().is_some();
    if is_rows && position.is_some() {
        return Err(place.error(message!("A call cannot carry rows. Declare them with `info`.")));
    }
    let known = match kind {
        Kind::Text { .. } => &[&TEXT_PROPERTIES[..], &["optional", "rare"]].concat()[..],
        Kind::Rows(_) => &["label", "help", "section", "when", "optional"],
        _ => &[&FIELD_PROPERTIES[..], &CALL_PROPERTIES].concat(),
    };
    let properties = Properties::new(&source.properties, known, place.clone(), library)?;
    let kind = if is_text { Kind::Text { multiline: properties.flag("multiline")? } } else { kind };
    let mut limits = Vec::new();
    for (name, test) in LIMITS {
        limits.extend(properties.number(name)?.map(|limit| (test, limit)));
    }
    if properties.flag("nonzero")? {
        limits.push((Comparison::NotEqual, 0.0));
    }
    let (default, default_text) = match is_text || is_rows {
        true => (0.0, properties.text("default")?.unwrap_or_default()),
        false => (properties.needed("default", properties.number("default")?)?, String::new()),
    };
    let is_index = default >= 0.0 && default.fract() == 0.0;
    let is_of_kind = match &kind {
        Kind::Choice(choice) => is_index && default < choice.options.len() as f64,
        Kind::Whole => is_index,
        _ => true,
    };
    if !is_of_kind || limits.iter().any(|(test, limit)| !test.holds(default, *limit)) {
        return Err(
            place.error(message!("The default is outside the field's own range. Change one of them."))
        );
    }
    let roles =
        Role::NAMED.iter().filter(|(_, role)| role.suits(&kind)).map(|&(word, role)| (word, Some(role)));
    let role = properties.word("role", &roles.chain([("none", None)]).collect::<Vec<_>>())?;
    let letters = LETTERS.map(String::from);
    let letters: Vec<(&str, char)> = letters.iter().map(String::as_str).zip(LETTERS).collect();
    let usual_section =
        if kind.choice().is_some() || is_text { FormSection::Choices } else { FormSection::Geometry };
    Ok(Field {
        name: source.name.clone(),
        label: properties.needed("label", properties.text("label")?)?,
        help: properties.needed("help", properties.text("help")?)?,
        symbol: properties.text("symbol")?.unwrap_or_default(),
        section: properties.word("section", &SECTIONS)?.unwrap_or(usual_section),
        is_rare: properties.flag("rare")?,
        role: role.flatten(),
        declares_role: role.is_some(),
        letter: properties.word("letter", &letters)?,
        or_zero: properties.flag("or_zero")?,
        is_optional: properties.flag("optional")?,
        follows: properties.word("follows", &FOLLOWED)?,
        measured_from: properties.text("measured_from")?,
        like: properties.text("like")?,
        when: properties.expression("when")?.cloned(),
        kind,
        position,
        default,
        default_text,
        limits,
    })
}
