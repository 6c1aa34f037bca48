//! A cut's positions and contour in its own form, and the machine's letters for their axes.

use super::placing::AT;
use super::typing::COMMENT;
use super::{Document, Input, Page, Row, Selection, summary};
use crate::base::message::{Message, message};
use crate::base::translations::Language;
use crate::cycles::catalogue::Role;
use crate::part::job::places::{Place, users};
use crate::part::project::Fault;

/// What a button of these rows does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlaceButton {
    Choose(Place),
    /// The rows of the transition at this index.
    Edit(usize),
    AddIsland,
}

impl PlaceButton {
    fn key(self) -> String {
        format!("the {self:?}")
    }

    pub fn at(key: &str, document: &Document) -> Option<PlaceButton> {
        let of_place = |place| {
            document.holders(place).into_iter().map(PlaceButton::Edit).chain([PlaceButton::Choose(place)])
        };
        document
            .places()
            .into_iter()
            .flat_map(of_place)
            .chain([PlaceButton::AddIsland])
            .find(|button| button.key() == key)
    }

    fn row(self, [label, help]: [Message; 2], value: String, language: Language) -> Row {
        Row::new(&self.key(), [message!("Sizes"), label, help], Input::Button, language).holding(value)
    }
}

impl Page {
    pub(super) fn with_places(mut self, document: &Document, faults: &[Fault], language: Language) -> Page {
        for place in document.places() {
            let mut rows = match place {
                Place::Pattern => pattern_rows(document, language),
                _ => contour_rows(document, place, language),
            };
            for holder in document.holders(place) {
                for fault in faults.iter().filter(|fault| fault.transition == Some(holder)) {
                    let keys = [
                        format!("{AT}{}", fault.field.as_deref().unwrap_or_default()),
                        PlaceButton::Edit(holder).key(),
                    ];
                    let at = rows.iter().position(|row| keys.contains(&row.key)).unwrap_or(0);
                    rows[at].fault.get_or_insert_with(|| language.say(&fault.cause));
                }
            }
            if let Some(others) = document.holder(place).and_then(|holder| other_users(document, holder)) {
                let shared = language.say(&message!(
                    "A change here also applies in these operations: {numbers}.",
                    numbers = others
                ));
                rows.iter_mut().skip(1).for_each(|row| row.help = format!("{shared} {}", row.help));
                let also = language.say(&message!("Also in: {numbers}", numbers = others));
                *if place == Place::Pattern { &mut rows[0].result } else { &mut rows[0].value } = also;
            }
            let sizes = language.say(&message!("Sizes"));
            let at = match place {
                Place::Pattern => {
                    self.rows.iter().rposition(|row| row.section == sizes).map_or(0, |last| last + 1)
                }
                _ => self.rows.iter().position(|row| row.section == sizes).unwrap_or(0),
            };
            self.rows.splice(at..at, rows);
        }
        let index = document.selection().transition();
        if let Some(others) = index.and_then(|index| other_users(document, index)) {
            self.remark = language.say(&message!(
                "It is part of these operations: {numbers}. It moves and goes with them.",
                numbers = others
            ));
        }
        self
    }

    pub(super) fn with_axes(mut self, document: &Document, language: Language) -> Page {
        let is_cut = !document.places().is_empty();
        if is_cut || self.rows.iter().any(|row| is_of_pattern(document, &row.key)) {
            let axes = document.axes();
            for row in &mut self.rows {
                match is_of_pattern(document, &row.key) {
                    true => row.name_axes(&axes, language),
                    false => row.symbol = axes.along_tool(&row.symbol),
                }
            }
        }
        self
    }
}

pub(super) fn is_of_pattern(document: &Document, key: &str) -> bool {
    let cycle = document.selected().and_then(|one| document.catalogue().cycle(&one.cycle));
    key.starts_with(AT) || key != COMMENT && cycle.is_some_and(|cycle| cycle.is_pattern())
}

/// The numbers of the cuts that use it, but for the selection.
fn other_users(document: &Document, holder: usize) -> Option<String> {
    let all = users(document.catalogue(), &document.project().transitions, holder);
    let others = all.into_iter().filter(|at| Some(*at) != document.selection().transition());
    let mut numbers: Vec<String> = others.take(7).map(|at| (at + 1).to_string()).collect();
    numbers.iter_mut().skip(6).for_each(|number| *number = "…".to_owned());
    (!numbers.is_empty()).then(|| numbers.join(", "))
}

fn pattern_rows(document: &Document, language: Language) -> Vec<Row> {
    let holder = document.holder(Place::Pattern);
    let page = holder.map(|at| Page::of_transition(document, &document.project().transitions[at], language));
    let title =
        page.as_ref().map_or_else(|| language.say(&message!("At the work zero")), |page| page.title.clone());
    let texts =
        [message!("Positions"), message!("Choose other positions, or those of an earlier operation.")];
    let own =
        page.into_iter().flat_map(|page| page.rows).filter(|row| row.key != COMMENT).map(
            |row| match holder {
                Some(holder) if row.input == Input::Button => Row {
                    key: PlaceButton::Edit(holder).key(),
                    label: language.say(&message!("Edit the list")),
                    value: summary(document, Selection::Transition(holder), language).1,
                    ..row
                },
                _ => Row { key: format!("{AT}{}", row.key), ..row },
            },
        );
    let rows = [PlaceButton::Choose(Place::Pattern).row(texts, title, language)].into_iter().chain(own);
    rows.map(|row| Row { section: language.say(&message!("Positions")), is_narrow: true, ..row }).collect()
}

fn contour_rows(document: &Document, place: Place, language: Language) -> Vec<Row> {
    let (holders, choose) =
        (document.holders(place), message!("Draw a new contour, or take that of an earlier operation."));
    let mut rows = vec![PlaceButton::Choose(place).row(
        [message!("Which contour"), choose],
        language.say(&message!("Choose")),
        language,
    )];
    rows.extend(holders.iter().enumerate().map(|(count, &holder)| {
        let label = if count == 0 {
            message!("Edit the contour")
        } else {
            message!("Edit island {number}", number = count)
        };
        let value = summary(document, Selection::Transition(holder), language).1;
        PlaceButton::Edit(holder).row([label, Message::verbatim("")], value, language)
    }));
    let clears = document
        .selected()
        .and_then(|one| document.catalogue().cycle(&one.cycle))
        .is_some_and(|cycle| cycle.has(Role::Stepover));
    if place == Place::MilledContour && clears && !holders.is_empty() {
        let texts = [message!("Islands"), Message::verbatim("")];
        rows.push(PlaceButton::AddIsland.row(texts, language.say(&message!("Add an island")), language));
    }
    rows
}
