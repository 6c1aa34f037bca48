//! Differences in the words and units of the forms.

use crate::base::message::{Message, excerpt, message};
use crate::base::number::{decimal, in_call};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Kind};
use crate::part::contour::{self, Row, RowsKind};
use crate::part::project::{Transition, UNREAD, rates};

pub struct Wording<'a> {
    pub catalogue: &'a Catalogue,
    pub units: Units,
}

impl Wording<'_> {
    pub fn transition(&self, index: usize, transition: &Transition) -> Message {
        let title = self
            .catalogue
            .cycle(&transition.cycle)
            .map(|cycle| cycle.with_texts(Message::text(&cycle.title)));
        let cycle = title.unwrap_or_else(|| Message::verbatim(&transition.cycle));
        message!("operation {number} ({cycle})", number = index + 1, cycle = cycle)
    }

    /// Its comment, its text, or else the numbers of its call.
    pub fn summary(&self, transition: &Transition) -> Message {
        let numbers = || {
            let values = transition.fields.values().map(FieldValue::to_string);
            format!("{}({})", transition.cycle, values.collect::<Vec<_>>().join(", "))
        };
        let summary =
            transition.form(self.catalogue, self.units).and_then(|form| form.summary_to_translate());
        // A summary has only the first of several lines, and any of them may move the machine.
        let summary = transition.stored_text("text").map(text).or(summary);
        let summary = summary.unwrap_or_else(|| Message::verbatim(numbers()));
        if transition.comment.is_empty() {
            return summary;
        }
        message!("{place}: {cause}", place = transition.comment, cause = summary)
    }

    fn text_of(&self, transition: &Transition, text: &str) -> Message {
        self.catalogue
            .cycle(&transition.cycle)
            .into_iter()
            .fold(Message::text(text), |text, cycle| cycle.with_texts(text))
    }

    pub fn label(&self, transition: &Transition, name: &str) -> Message {
        let form = transition.form(self.catalogue, self.units);
        let field = form.as_ref().and_then(|form| {
            form.fields().find(|field| field.name == name).or(self.catalogue.field_for(form.cycle, name))
        });
        match field {
            Some(field) => self.text_of(transition, &field.label),
            None if name == UNREAD => message!("Line to check"),
            None => Message::verbatim(name),
        }
    }

    pub fn value(&self, transition: &Transition, name: &str, value: Option<&FieldValue>) -> Message {
        let kind = self
            .catalogue
            .cycle(&transition.cycle)
            .and_then(|cycle| self.catalogue.field_for(cycle, name))
            .map(|field| &field.kind);
        let option = |word: &str| kind?.choice()?.options.iter().find(|option| option.word == word);
        match value {
            None if name.starts_with(rates::OWN) => message!("the tool's"),
            None => message!("none"),
            Some(FieldValue::Number(number)) => measure(*number, kind.unwrap_or(&Kind::Number), self.units),
            Some(FieldValue::Word(word)) => {
                option(word).map_or_else(|| text(word), |option| self.text_of(transition, &option.label))
            }
            Some(other) => Message::verbatim(other),
        }
    }
}

/// Where two toolpaths part, since they are too long to be shown whole.
pub fn first_other_lines([one, other]: [&str; 2]) -> [Message; 2] {
    // A program's rounding is seldom the change that matters.
    let is_near = |(one, other): (&str, &str)| match (one.parse::<f64>(), other.parse::<f64>()) {
        (Ok(one), Ok(other)) => (one - other).abs() < 0.002,
        _ => one == other,
    };
    let pairs = || one.lines().zip(other.lines());
    let parted =
        pairs().position(|(one, other)| !one.split(['/', ',']).zip(other.split(['/', ','])).all(is_near));
    let alike = parted.unwrap_or_else(|| pairs().take_while(|(one, other)| one == other).count());
    [one, other].map(|text| {
        Message::verbatim(format!("… {} …", excerpt(text.lines().nth(alike).unwrap_or_default())))
    })
}

/// Says that taking the new value replaces formulas.
pub fn in_place_of(formulas: &[&str], [old, new]: [Message; 2]) -> [Message; 2] {
    if formulas.is_empty() {
        return [old, new];
    }
    let formula = excerpt(&formulas.join("; "));
    [old, message!("{value}, in place of the formula {formula}", value = new, formula = formula)]
}

pub fn measure(number: f64, kind: &Kind, units: Units) -> Message {
    let number = decimal(in_call(number), 6);
    match kind.unit(units) {
        "" => Message::verbatim(number),
        "°" => Message::verbatim(number + "°"),
        unit => message!("{value} {unit}", value = number, unit = Message::text(unit)),
    }
}

pub fn length(number: f64, units: Units) -> Message {
    measure(number, &Kind::Length, units)
}

pub fn text(text: &str) -> Message {
    if text.is_empty() { message!("none") } else { Message::verbatim(text) }
}

pub fn switch(is_on: bool) -> Message {
    if is_on { message!("yes") } else { message!("no") }
}

/// The first element in which two contours of a forging differ: its number, and how each has it.
pub fn blank_element(both: [&[Row]; 2], units: Units) -> Option<(usize, [Message; 2])> {
    let solved = both.map(|rows| (rows.len(), contour::solve(rows, RowsKind::TurnedContour, units)));
    let element = |row: usize| {
        solved.each_ref().map(|(count, solution)| match solution.arc_summary(row) {
            _ if row >= *count => message!("none"),
            Some(arc) => message!("{place}: {cause}", place = solution.summary(row), cause = arc),
            None => solution.summary(row),
        })
    };
    let rows = 0..both[0].len().max(both[1].len());
    rows.map(|row| (row + 1, element(row))).find(|(_, [old, new])| old != new)
}
