//! What the form shows for the selection: rows from the cycle's description, each with its fault.

use super::place_rows::is_of_pattern;
use super::typing::COMMENT;
use super::{Document, Selection, Session, part, summary};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::translations::Language;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Field, FormSection, Kind, Measure};
use crate::part::contour::Axes;
use crate::part::project::Fault;
use crate::part::project::{Transition, UNREAD};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    pub title: String,
    /// The cycle's name in the program.
    pub code: String,
    pub help: String,
    pub rows: Vec<Row>,
    /// Those that belong to none of the rows.
    pub faults: Vec<String>,
    /// Where filled values came from.
    pub note: Option<String>,
    /// What follows from the values, under the help.
    pub remark: String,
}

/// One line of any form. Its texts are in the user's language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// The name that edits and faults use for the field.
    pub key: String,
    pub section: String,
    pub label: String,
    pub symbol: String,
    /// Its letter or place in the call, on the chosen control.
    pub place: String,
    pub unit: String,
    pub help: String,
    pub input: Input,
    pub value: String,
    /// Stands in for an empty value.
    pub hint: String,
    pub suggested: bool,
    /// Its value follows something, until it is typed over.
    pub linked: bool,
    pub fault: Option<String>,
    /// It is seldom needed, and holds nothing unusual.
    pub is_rare: bool,
    /// Three such rows fit side by side.
    pub is_narrow: bool,
    /// What follows from the values of its section.
    pub result: String,
    /// Where some options are left out, the number that each of the others has among all.
    pub option_numbers: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Input {
    #[default]
    Number,
    /// A number that may carry a unit of length.
    Length,
    Whole,
    Text,
    /// NC code.
    Lines,
    Choice {
        options: Vec<String>,
        chosen: Option<usize>,
    },
    /// Its text is the value.
    Button,
}

impl Row {
    /// An empty row from its section, label and help.
    pub fn new(key: &str, texts: [Message; 3], input: Input, language: Language) -> Row {
        let [section, label, help] = texts.map(|text| language.say(&text));
        Row { key: key.to_owned(), section, label, help, input, ..Row::default() }
    }

    pub fn holding(self, value: impl ToString) -> Row {
        Row { value: value.to_string(), ..self }
    }

    /// What was typed stays letter for letter. A sum or a formula shows its result in place of the unit.
    pub fn show_number(&mut self, stored: Option<&FieldValue>, typed: Option<&str>) {
        self.value = typed.map(str::to_owned).or(stored.map(FieldValue::entry_text)).unwrap_or_default();
        let is_plain = self.value.trim().replace(',', ".").parse::<f64>().is_ok();
        if let Some(number) = stored.and_then(FieldValue::number).filter(|_| !is_plain) {
            self.unit = format!("= {}", decimal(number, 4));
        }
    }

    /// For a field of a pattern or a milled contour, once it shows its number.
    pub fn name_axes(&mut self, axes: &Axes, language: Language) {
        if axes.degree_of(&self.symbol).is_some() {
            self.input = Input::Number;
            self.help = language.say(&message!("Round the spindle's axis, in degrees. The call has the length that this unrolls at the start diameter."));
            if !self.unit.starts_with('=') {
                self.unit = "°".to_owned();
            }
        }
        (self.label, self.symbol) = (axes.named(&self.label), axes.named(&self.symbol));
    }

    pub fn choice(
        key: &str,
        texts: [Message; 3],
        options: &[Message],
        chosen: usize,
        language: Language,
    ) -> Row {
        let options: Vec<String> = options.iter().map(|option| language.say(option)).collect();
        let value = options[chosen].clone();
        Row::new(key, texts, Input::Choice { options, chosen: Some(chosen) }, language).holding(value)
    }
}

impl Session {
    /// A fault of the selection, with its place in the form's own words.
    pub fn describe(&self, fault: &Fault) -> Message {
        let page = Page::on_machine(self);
        let field = page.rows.iter().find(|row| fault.field.as_ref() == Some(&row.key));
        let title = match fault.transition {
            Some(index) => message!("Operation {number}, {title}", number = index + 1, title = page.title),
            None => Message::verbatim(&page.title),
        };
        let place = match field {
            Some(field) => message!("{transition}, {field}", transition = title, field = field.label),
            None => title,
        };
        message!("{place}: {cause}", place = place, cause = fault.cause)
    }
}

impl Page {
    pub fn of(document: &Document, faults: &[Fault], language: Language) -> Page {
        Page::bare(document, language).filled(document, faults, language)
    }

    /// With all that the job and the machine add to the selection's own fields.
    pub fn on_machine(session: &Session) -> Page {
        let (document, language) = (session.document(), session.language());
        let faults = &session.built().faults;
        Page::bare(document, language)
            .with_job(session)
            .with_places(document, faults, language)
            .filled(document, faults, language)
            .with_axes(document, language)
            .for_equipment(session)
            .with_arguments(session)
    }

    fn bare(document: &Document, language: Language) -> Page {
        match document.selected() {
            Some(transition) => Page::of_transition(document, transition, language),
            None => Page::of_part(document, language),
        }
    }

    fn filled(self, document: &Document, faults: &[Fault], language: Language) -> Page {
        let mut page = self;
        for row in &mut page.rows {
            if matches!(row.input, Input::Number | Input::Length | Input::Whole) {
                let typed = document.typed(&row.key).or_else(|| blank_formula(document, &row.key));
                // A row that the job has added may show a number that is not stored under its key.
                let stored = stored_number(document, &row.key)
                    .or_else(|| row.value.parse().ok().filter(|_| row.linked).map(FieldValue::Number));
                let in_plane = |stored| {
                    if is_of_pattern(document, &row.key) {
                        document.axes().shown(&row.symbol, &stored)
                    } else {
                        stored
                    }
                };
                row.show_number(stored.map(in_plane).as_ref(), typed);
            } else if let Some(typed) = document.typed(&row.key) {
                typed.clone_into(&mut row.value);
            }
            row.suggested = document.scratch.suggested.contains(&row.key);
        }
        for fault in faults.iter().filter(|fault| fault.transition == document.selection().transition()) {
            let is_named = |row: &&mut Row| fault.field.as_ref() == Some(&row.key) && row.fault.is_none();
            match page.rows.iter_mut().find(is_named) {
                Some(row) => row.fault = Some(language.say(&fault.cause)),
                None => page.faults.push(language.say(&fault.cause)),
            }
        }
        page.note = document.scratch.note.as_ref().map(|note| language.say(note)).or(page.note);
        page
    }

    /// Tells each field where the operator finds it in the machine's program.
    fn with_arguments(mut self, session: &Session) -> Page {
        let (document, language) = (session.document(), session.language());
        let form =
            document.selected().and_then(|one| one.form(document.catalogue(), document.project().units));
        for (form, field) in form.iter().flat_map(|form| form.fields().map(move |field| (form, field))) {
            let row = self.rows.iter_mut().find(|row| row.key == field.name);
            let Some((row, place)) = row.zip(session.target().place_of(form.cycle, field)) else { continue };
            row.help = format!(
                "{} {}",
                row.help,
                language.say(&message!("At the control: argument {place}.", place = place))
            );
            row.place = place;
        }
        self
    }

    pub(super) fn of_transition(document: &Document, transition: &Transition, language: Language) -> Page {
        let units = document.project().units;
        let mut page = Page { title: transition.cycle.clone(), ..Page::default() };
        if let Some(form) = transition.form(document.catalogue(), units) {
            let translate = |text: &str| form.cycle.translate(language, text).to_owned();
            (page.title, page.help) = (translate(&form.cycle.title), translate(&form.cycle.help));
            page.code.clone_from(&transition.cycle);
            let strays = transition
                .fields
                .iter()
                .filter(|(key, _)| document.catalogue().field_for(form.cycle, key).is_none());
            page.rows.extend(strays.map(|(key, value)| Row {
                key: key.clone(),
                section: language.say(&message!("Unknown fields")),
                // Its fault quotes the line.
                label: if key == UNREAD {
                    language.say(&message!("Line to check"))
                } else {
                    format!("{key} = {value}")
                },
                input: Input::Button,
                value: language.say(&message!("Remove")),
                ..Row::default()
            }));
            let (sizes, cutting) =
                ((FormSection::Geometry, message!("Sizes")), (FormSection::Cutting, message!("Cutting")));
            // The choices of a tool or a setup say which sizes it has.
            let sections = match form.cycle.cuts() {
                true => [sizes, (FormSection::Choices, cutting.1.clone()), cutting],
                false => [(FormSection::Choices, message!("Choices")), sizes, cutting],
            };
            for (section, name) in sections {
                page.rows.extend(form.fields().filter(|field| field.section == section).map(|field| {
                    let stored = transition.fields.get(&field.name);
                    let is_usual = transition.is_linked(&field.name) && field.kind.choice().is_none()
                        || stored.is_none_or(|stored| *stored == field.stored_default(units));
                    Row {
                        section: language.say(&name),
                        unit: language.text(field.kind.unit(units)).to_owned(),
                        is_rare: field.is_rare && is_usual,
                        ..row_of(field, stored, language, &translate)
                    }
                }));
            }
        }
        // A size would make no sense without the choice that it belongs to.
        let cycle = document.catalogue().cycle(&transition.cycle);
        for at in 1..page.rows.len() {
            let label = |at: usize| Some(&cycle?.field(&page.rows[at].key)?.label);
            let is_its_size =
                label(at).zip(label(at - 1)).is_some_and(|(size, choice)| size.starts_with(choice));
            page.rows[at - 1].is_rare &= !is_its_size || page.rows[at].is_rare;
        }
        let texts =
            [message!("Comment"), message!("Comment"), message!("Goes into the program, above the call.")];
        let comment = Row::new(COMMENT, texts, Input::Text, language).holding(&transition.comment);
        let section = page.rows.last().map_or(comment.section.clone(), |last| last.section.clone());
        page.rows.push(Row {
            section,
            is_rare: transition.comment.is_empty() && !page.rows.is_empty(),
            ..comment
        });
        page
    }

    fn of_part(document: &Document, language: Language) -> Page {
        let project = document.project();
        let (program, blank) = (|| message!("Program"), || message!("Blank"));
        let name = [
            program(),
            message!("Name"),
            message!("Is written at the top of the program, and names its file."),
        ];
        let number = [
            program(),
            message!("Program number"),
            message!("For controls that number their programs. If you leave it empty, it is 1."),
        ];
        let shape = [
            blank(),
            message!("Shape"),
            message!("All but a block lie along Z. A casting counts as a forging."),
        ];
        let units = [
            program(),
            message!("Units"),
            message!("Changing them converts every length, feed and surface speed."),
        ];
        let count = message!("Named dimensions: {count}", count = project.dimensions.len());
        let dimensions = [program(), count, Message::verbatim("")];
        let unit_names = [Units::Mm, Units::Inch].map(|units| Message::text(Kind::Length.unit(units)));
        let mut rows = vec![
            Row::new(part::NAME, name, Input::Text, language).holding(&project.name),
            Row::new(part::NUMBER, number, Input::Whole, language),
            Row::choice(part::UNITS, units, &unit_names, (project.units == Units::Inch).into(), language),
            Row::new(part::DIMENSIONS, dimensions, Input::Button, language)
                .holding(language.say(&message!("Edit"))),
            Row::choice(
                part::SHAPE,
                shape,
                &part::shapes(&project.blank),
                part::shape(&project.blank),
                language,
            ),
        ];
        rows.extend(part::sizes(&mut project.blank.clone()).into_iter().map(|size| Row {
            symbol: size.symbol.to_owned(),
            unit: language.text(Kind::Length.unit(project.units)).to_owned(),
            ..Row::new(&size.key, [blank(), size.label, size.help], Input::Length, language)
        }));
        rows.extend(project.blank.rows().map(|_| {
            let help = message!("Half of the blank's section. A straight line closes it.");
            Row::new(part::OUTLINE, [blank(), message!("Contour"), help], Input::Button, language)
                .holding(language.say(&message!("Edit")))
        }));
        Page {
            title: summary(document, Selection::Part, language).0,
            help: language
                .say(&message!("The program's name and number, and the stock before the first cut.")),
            rows,
            ..Page::default()
        }
    }
}

/// `None` for a text that the part cannot hold, where the project still has the number from before.
fn stored_number(document: &Document, key: &str) -> Option<FieldValue> {
    let project = document.project();
    match document.subject(key) {
        Some((index, name)) => project.transitions[index].fields.get(name).cloned(),
        None if document.unreadable().contains_key(key) => None,
        None if key == part::NUMBER => project.number.map(|number| FieldValue::Number(number.into())),
        None => {
            let mut blank = project.blank.clone();
            part::sizes(&mut blank)
                .iter()
                .find(|size| size.key == key)
                .map(|size| FieldValue::Number(*size.value))
        }
    }
}

fn blank_formula<'a>(document: &'a Document, key: &str) -> Option<&'a str> {
    let formula = document.project().blank_formulas.get(part::key_in_file(key));
    formula.filter(|_| document.selected().is_none()).map(String::as_str)
}

fn row_of(
    field: &Field,
    stored: Option<&FieldValue>,
    language: Language,
    translate: &dyn Fn(&str) -> String,
) -> Row {
    let mut value =
        stored.filter(|_| field.kind.rows().is_none()).map(FieldValue::to_string).unwrap_or_default();
    let input = match &field.kind {
        Kind::Choice(choice) => {
            let options: Vec<String> = choice.options.iter().map(|option| translate(&option.label)).collect();
            let usual = (stored.is_none() && field.is_optional).then_some(field.default as usize);
            let chosen = choice.options.iter().position(|option| option.word == value).or(usual);
            if let Some(index) = chosen {
                value.clone_from(&options[index]);
            }
            Input::Choice { options, chosen }
        }
        Kind::Rows(_) => {
            value = language.say(&message!("Edit"));
            Input::Button
        }
        Kind::Whole => Input::Whole,
        Kind::Text { multiline: false } => Input::Text,
        Kind::Text { multiline: true } => Input::Lines,
        _ if field.kind.measure() == Measure::Length => Input::Length,
        _ => Input::Number,
    };
    Row {
        key: field.name.clone(),
        label: translate(&field.label),
        symbol: field.symbol.clone(),
        help: translate(&field.help),
        input,
        value,
        ..Row::default()
    }
}
