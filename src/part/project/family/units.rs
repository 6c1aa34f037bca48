//! Formulas written anew for other units, so that they give the same part: `D/2 + 3` becomes `D/2 + 3mm`.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Dimension, DimensionKind};
use crate::base::message::Message;
use crate::base::number::rounded;
use crate::base::units::Units;
use crate::base::value::{FieldValue, Formula};
use crate::cycles::catalogue::{Kind, Measure};
use crate::part::entry::{Worked, read_formula};
use crate::part::fits::moved_size;
use crate::part::project::{Project, Transition};

pub struct Mover<'a> {
    pub dimensions: &'a [Dimension],
    pub from: Units,
    pub to: Units,
}

impl Mover<'_> {
    /// The dimensions and the blank's formulas.
    pub fn head(&self, project: &mut Project) {
        for Dimension { kind, value, .. } in &mut project.dimensions {
            match value {
                FieldValue::Number(size) if *kind == DimensionKind::Length => *size = self.length(*size),
                _ => self.value(&kind.field_kind(), value),
            }
        }
        project
            .blank_formulas
            .retain(|_, text| self.text(&Kind::Length, text).map(|new| *text = new).is_some());
    }

    /// With more digits than a call has, since formulas multiply it, and yet 10 mm comes back from inches as 10.
    fn length(&self, size: f64) -> f64 {
        let exact = Kind::Length.convert(size, self.from, self.to);
        let is_near = |short: &f64| (short - exact).abs() * self.to.millimetres() < 5e-10;
        if self.from == self.to {
            size
        } else {
            (0..12).map(|places| rounded(exact, places)).find(is_near).unwrap_or(size)
        }
    }

    /// A formula too long to take its units becomes its number.
    pub fn value(&self, kind: &Kind, value: &mut FieldValue) {
        let FieldValue::Formula(formula) = value else { return };
        *value = match (self.text(kind, &formula.text), formula.value()) {
            (Some(text), _) => FieldValue::Formula(Formula::new(&text)),
            (None, Ok(number)) => FieldValue::Number(kind.convert(number, self.from, self.to)),
            (None, Err(_)) => FieldValue::Word(formula.text.clone()),
        };
    }

    /// The engraved figures stay as they are.
    pub fn marking(&self, transition: &mut Transition) {
        transition.rewrite_marking(&|formula| Some(format!("{{{}}}", self.text(&Kind::Number, formula)?)));
    }

    fn text(&self, kind: &Kind, text: &str) -> Option<String> {
        if let Some(size) = moved_size(text, self.from, self.to) {
            return Some(size);
        }
        if self.from == self.to || self.read(kind, text, self.from).is_err() {
            return Some(text.to_owned());
        }
        // What an earlier move added goes again, so that there and back gives what was typed.
        let (unit, back) = (Kind::Length.unit(self.to), Mover { from: self.to, to: self.from, ..*self });
        let mut bare = text.replace(&format!(" {unit}"), "");
        for end in "0123456789.,)".chars() {
            bare = bare.replace(&format!("{end}{unit}"), &end.to_string());
        }
        let unscaled = text.strip_prefix('(').and_then(|text| text.strip_suffix(&back.factor(kind)));
        let is_origin = |old: &&str| back.rewritten(kind, old).as_deref() == Some(text);
        let origin = [bare.as_str()].into_iter().chain(unscaled).find(is_origin);
        origin.map(str::to_owned).or_else(|| self.rewritten(kind, text))
    }

    /// The plainest text that gives the same in the new units, whatever the dimensions are.
    fn rewritten(&self, kind: &Kind, text: &str) -> Option<String> {
        let (old, unit) = (self.read(kind, text, self.from).ok()?, Kind::Length.unit(self.from));
        let (mut with_units, mut ends) = (text.to_owned(), old.bare);
        ends.sort_unstable();
        for end in ends.into_iter().rev() {
            let before = text[..end].trim_end_matches(|sign: char| sign.is_ascii_digit());
            let gap =
                if before.ends_with(|sign: char| sign.is_alphabetic() || sign == '_') { " " } else { "" };
            with_units.insert_str(end, &format!("{gap}{unit}"));
        }
        let mut plain = text.to_owned();
        for length in old.lengths.into_iter().rev() {
            plain.replace_range(length.clone(), &format!("({}/1{unit})", &text[length]));
        }
        let scaled = format!("({plain}{}", self.factor(kind));
        let wanted = kind.convert(old.value, self.from, self.to);
        let is_right = |new: &String| {
            let gives = |new: Worked| (new.value - wanted).abs() <= 1e-9 * (1.0 + wanted.abs());
            self.read(kind, new, self.to).is_ok_and(gives)
        };
        [text.to_owned(), with_units, plain, scaled].into_iter().find(is_right)
    }

    /// Closes a bracket round a number in the old units, and makes it one in the new.
    fn factor(&self, kind: &Kind) -> String {
        match (kind.measure(), self.from) {
            (Measure::SurfaceSpeed, Units::Mm) => ")/0.3048".to_owned(),
            (Measure::SurfaceSpeed, Units::Inch) => ")*0.3048".to_owned(),
            (Measure::Length | Measure::Same, _) => format!(")*1{}", Kind::Length.unit(self.from)),
        }
    }

    /// With odd values for the names, so that no text is right by chance. An unknown name counts as a length.
    pub fn read(&self, kind: &Kind, text: &str, units: Units) -> Result<Worked, Message> {
        read_formula(text, kind, units, &|name| {
            let mut hasher = DefaultHasher::new();
            name.hash(&mut hasher);
            let odd = 10.0 + (hasher.finish() % 1_000_003) as f64 / 100_003.0;
            let known = self.dimensions.iter().find(|one| one.name == name);
            let is_length = known.is_none_or(|one| one.kind == DimensionKind::Length);
            Ok((if is_length { odd / units.millimetres() } else { odd }, is_length))
        })
    }
}
