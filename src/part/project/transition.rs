//! New transitions, and what a transition is by its cycle.

use super::form::Form;
use super::{END, Transition, rates};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::{ENDCYCLE, ENDTOOL, FEEDSPEED, WORKSET};
use crate::cycles::catalogue::{Catalogue, Cycle, Field, Plain, Role};
use crate::part::contour;

impl Field {
    /// What a new transition holds.
    pub(crate) fn stored_default(&self, units: Units) -> FieldValue {
        match self.kind.rows() {
            Some(kind) => FieldValue::Rows(contour::default_rows(kind, units)),
            None => self.stored(self.default_in(units)),
        }
    }

    /// `value` as a project stores it: an option's word, or the number. A text field gives its default.
    pub fn stored(&self, value: f64) -> FieldValue {
        if self.kind.is_text() {
            return FieldValue::Word(self.default_text.clone());
        }
        let option = self
            .kind
            .choice()
            .filter(|_| value >= 0.0 && value.fract() == 0.0)
            .and_then(|choice| choice.options.get(value as usize));
        option.map_or(FieldValue::Number(value), |option| FieldValue::Word(option.word.clone()))
    }
}

impl Catalogue {
    /// The field that describes what a transition of `cycle` stores under `key`: its own, or the one behind an end,
    /// a feed or a speed.
    pub(crate) fn field_for<'a>(&'a self, cycle: &'a Cycle, key: &str) -> Option<&'a Field> {
        match (key.strip_prefix(END), key.strip_prefix(rates::OWN)) {
            (Some(name), _) => cycle.field(name).filter(|field| cycle.origin_of(field).is_some()),
            _ if key == rates::PER_TOOTH => self.cycle(FEEDSPEED)?.field(rates::PER_REV),
            (_, Some(name)) => {
                self.cycle(FEEDSPEED)?.field(name).filter(|field| field.kind.choice().is_none())
            }
            _ => cycle.field(key),
        }
    }
}

impl Cycle {
    /// The field that a depth or a length is measured from.
    pub(crate) fn origin_of(&self, field: &Field) -> Option<&Field> {
        match (&field.measured_from, field.role) {
            (Some(name), _) => self.field(name),
            (None, Some(Role::Depth | Role::Length)) if self.own.is_none() => {
                self.field_with(Role::Start).or(self.field_with(Role::StartZ))
            }
            _ => None,
        }
    }
}

impl Transition {
    /// Enabled, without a comment, and with just these fields.
    pub(crate) fn with_fields<Name: Into<String>>(
        cycle: &str,
        fields: impl IntoIterator<Item = (Name, FieldValue)>,
    ) -> Transition {
        let fields = fields.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Transition {
            cycle: cycle.to_owned(),
            comment: String::new(),
            disabled: false,
            id: None,
            tool: None,
            unrolled_on: None,
            fields,
            links: Default::default(),
        }
    }

    /// A transition with the default of every field that applies.
    pub fn new(catalogue: &Catalogue, cycle: &Cycle, units: Units) -> Transition {
        let mut transition = Transition::with_fields(cycle.name(), Vec::<(String, _)>::new());
        transition.add_missing_fields(catalogue, units);
        transition
    }

    /// The transition that a call's numbers stand for. What the call does not carry gets its default, and
    /// a choice among those takes the first option under which the numbers are all in use and in range.
    pub fn from_call(catalogue: &Catalogue, cycle: &Cycle, arguments: &[f64], units: Units) -> Transition {
        let with = |chosen: Option<(&Field, usize)>| {
            let mut transition = Transition::new(catalogue, cycle, units);
            transition
                .fields
                .retain(|name, _| cycle.field(name).is_some_and(|field| field.position.is_none()));
            transition
                .fields
                .extend(chosen.map(|(field, option)| (field.name.clone(), field.stored(option as f64))));
            let carried =
                |field: &Field| Some((field.name.clone(), field.stored(*arguments.get(field.position?)?)));
            transition.fields.extend(
                cycle.fields().iter().filter(|field| field.kind.choice().is_some()).filter_map(carried),
            );
            for field in Form::new(catalogue, cycle, &transition, units).fields() {
                let kept_apart = || {
                    (field.position.is_none() && !field.is_optional)
                        .then(|| (field.name.clone(), field.stored_default(units)))
                };
                if let Some((name, value)) = carried(field).or_else(kept_apart) {
                    transition.fields.entry(name).or_insert(value);
                }
            }
            transition
        };
        let is_faithful = |transition: &Transition| {
            let form = Form::new(catalogue, cycle, transition, units);
            form.faults().is_empty() && form.arguments(units) == arguments
        };
        let kept_apart = cycle.fields().iter().filter(|field| field.position.is_none() && !field.is_optional);
        let options = kept_apart.flat_map(|field| {
            (0..field.kind.choice().map_or(0, |choice| choice.options.len()))
                .map(move |option| Some((field, option)))
        });
        options.map(with).find(is_faithful).unwrap_or_else(|| with(None))
    }

    /// Gives defaults to the fields that apply and have no value, as after a choice has changed.
    pub fn add_missing_fields(&mut self, catalogue: &Catalogue, units: Units) {
        let Some(form) = self.form(catalogue, units) else { return };
        for field in form.stored_fields().filter(|field| !field.is_optional) {
            self.fields.entry(field.name.clone()).or_insert_with(|| field.stored_default(units));
        }
    }

    pub(crate) fn number(&self, name: &str) -> Option<f64> {
        self.fields.get(name)?.number()
    }

    /// What is stored for a text field.
    pub(crate) fn stored_text(&self, name: &str) -> Option<&str> {
        if let FieldValue::Word(text) = self.fields.get(name)? { Some(text) } else { None }
    }

    /// Whether a TOOLSET after it has to call its tool anew.
    pub(crate) fn ends_tool_use(&self, catalogue: &Catalogue) -> bool {
        [WORKSET, ENDTOOL, ENDCYCLE].contains(&self.cycle.as_str())
            || matches!(self.plain(catalogue), Some(Plain::Stop | Plain::OptionalStop | Plain::Lines))
    }

    /// `None` for a transition that calls a macro.
    pub fn plain(&self, catalogue: &Catalogue) -> Option<Plain> {
        catalogue.cycle(&self.cycle)?.plain
    }

    /// `None` for a cycle that the catalogue lacks.
    pub fn form<'a>(&self, catalogue: &'a Catalogue, units: Units) -> Option<Form<'a>> {
        Some(Form::new(catalogue, catalogue.cycle(&self.cycle)?, self, units))
    }
}
