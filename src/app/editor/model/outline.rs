//! What the list says of each transition.

use super::{Document, Selection};
use crate::base::message::message;
use crate::base::translations::Language;
use crate::part::job::angles::axes_of;
use crate::part::project::{Transition, Walk};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Alone,
    Tool,
    UnderTool,
}

/// A tool heads all up to the next tool or work setup. A disabled one heads nothing.
pub fn levels(document: &Document) -> Vec<Level> {
    let transitions = &document.project().transitions;
    let walk = Walk::over(document.catalogue(), transitions);
    let level = |index: usize| match walk.after(index) {
        now if now.tool == Some(index) => Level::Tool,
        now if now.tool > now.setup => Level::UnderTool,
        _ => Level::Alone,
    };
    (0..transitions.len()).map(level).collect()
}

/// The title and the line under it.
pub fn summary(document: &Document, of: Selection, language: Language) -> (String, String) {
    let project = document.project();
    let Some(transition) = of.transition().map(|index| &project.transitions[index]) else {
        return (
            language.say(&message!("Part and blank")),
            language.say(&project.blank.summary(project.units)),
        );
    };
    let in_degrees = of.transition().and_then(|index| in_degrees(document, index));
    match in_degrees.as_ref().unwrap_or(transition).form(document.catalogue(), project.units) {
        Some(form) => (form.cycle.translate(language, &form.cycle.title).to_owned(), form.summary(language)),
        None => (transition.cycle.clone(), language.say(&message!("Unknown cycle"))),
    }
}

/// A pattern that lies round the cylinder, with the numbers that its form shows.
pub fn in_degrees(document: &Document, index: usize) -> Option<Transition> {
    let (catalogue, transitions) = (document.catalogue(), &document.project().transitions);
    let cycle = catalogue.cycle(&transitions[index].cycle).filter(|cycle| cycle.is_pattern())?;
    let is_next = |one: &Transition| {
        catalogue.cycle(&one.cycle).is_some_and(|it| it.equipment.at_positions || it.is_pattern())
    };
    let next = index + 1 + transitions[index + 1..].iter().position(is_next)?;
    let axes = Some(document.form_at(next)?.axes()).filter(|axes| axes.degree.is_some())?;
    let mut pattern = transitions[index].clone();
    let axes = axes_of(&pattern, axes);
    for field in cycle.fields() {
        pattern
            .fields
            .entry(field.name.clone())
            .and_modify(|value| *value = axes.shown(&field.symbol, value));
    }
    Some(pattern)
}
