//! What the list says of each transition.

use super::{Document, Selection};
use crate::base::message::message;
use crate::base::translations::Language;
use crate::part::project::Walk;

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
    match transition.form(document.catalogue(), project.units) {
        Some(form) => (form.cycle.translate(language, &form.cycle.title).to_owned(), form.summary(language)),
        None => (transition.cycle.clone(), language.say(&message!("Unknown cycle"))),
    }
}
