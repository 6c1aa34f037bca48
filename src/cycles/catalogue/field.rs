//! One field of a cycle's form.

use std::sync::Arc;

use super::Role;
use crate::base::number::{in_call, rounded};
use crate::base::units::Units;
use crate::cycles::syntax::{Choice, Comparison, Expr};

#[derive(Clone, Debug)]
pub struct Field {
    /// What a project stores it under.
    pub name: String,
    pub kind: Kind,
    pub label: String,
    pub help: String,
    /// Its name on a drawing, or nothing.
    pub symbol: String,
    pub section: FormSection,
    /// The form folds it away while it has its default.
    pub is_rare: bool,
    pub role: Option<Role>,
    /// Its source has `role`, if only to say `none`.
    pub(crate) declares_role: bool,
    /// Its place in the call, from 0. `None` for what only the project keeps.
    pub position: Option<usize>,
    /// Its Fanuc letter, where that is not the one of its position.
    pub(crate) letter: Option<char>,
    /// A call may have 0 for it, whatever its range: a later call then gives the value.
    pub(crate) or_zero: bool,
    /// A project may leave it out. A choice then has its default, and a size is worked out from the job.
    pub is_optional: bool,
    /// What a new transition links it to.
    pub(crate) follows: Option<Follows>,
    /// The field that it is measured from, where its end is a finished size: that stays put when the stock changes.
    pub(crate) measured_from: Option<String>,
    /// The field that a new transition keeps it equal to.
    pub(crate) like: Option<String>,
    /// In millimetres, or the index of an option.
    pub(crate) default: f64,
    /// For a text.
    pub(crate) default_text: String,
    /// What the value must be against each limit, in millimetres.
    pub(crate) limits: Vec<(Comparison, f64)>,
    pub(crate) when: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Length,
    Diameter,
    FeedPerRev,
    FeedPerMinute,
    SurfaceSpeed,
    Angle,
    Seconds,
    Rpm,
    Number,
    Whole,
    Choice(Arc<Choice>),
    /// Only the project keeps it: no call carries a text.
    Text {
        multiline: bool,
    },
    /// A contour or a list. Only the project keeps it.
    Rows(RowsKind),
}

/// What a field can take from the stock that its transition finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Follows {
    /// The first stock along a rotating tool.
    Surface,
    /// Outside or in the bore, where a turned cut lies.
    Diameter,
    /// The free end of turned stock.
    Face,
    /// A diameter at which a blade is through.
    Through,
    /// A diameter before the part can break off.
    Core,
    /// What covers the stock from the cut's position: along X, along Y, and all round.
    Length,
    Width,
    Swing,
    /// The most of a forging that lies on the contour.
    Allowance,
}

/// How a value changes between millimetres and inches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Length,
    SurfaceSpeed,
    Same,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowsKind {
    TurnedContour,
    MilledContour,
    Positions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FormSection {
    Choices,
    Geometry,
    Cutting,
}

impl Kind {
    pub(crate) const NAMED: [(&str, Kind); 14] = [
        ("length", Kind::Length),
        ("diameter", Kind::Diameter),
        ("feed_per_rev", Kind::FeedPerRev),
        ("feed_per_minute", Kind::FeedPerMinute),
        ("surface_speed", Kind::SurfaceSpeed),
        ("angle", Kind::Angle),
        ("seconds", Kind::Seconds),
        ("rpm", Kind::Rpm),
        ("number", Kind::Number),
        ("whole", Kind::Whole),
        ("text", Kind::Text { multiline: false }),
        ("turned_contour", Kind::Rows(RowsKind::TurnedContour)),
        ("milled_contour", Kind::Rows(RowsKind::MilledContour)),
        ("positions", Kind::Rows(RowsKind::Positions)),
    ];

    pub fn choice(&self) -> Option<&Choice> {
        if let Kind::Choice(choice) = self { Some(choice) } else { None }
    }

    pub fn is_text(&self) -> bool {
        matches!(self, Kind::Text { .. })
    }

    pub fn rows(&self) -> Option<RowsKind> {
        if let Kind::Rows(kind) = self { Some(*kind) } else { None }
    }

    /// No arm here takes the rest, so a new kind has to say what it measures.
    pub fn measure(&self) -> Measure {
        match self {
            Kind::Length | Kind::Diameter | Kind::FeedPerRev | Kind::FeedPerMinute => Measure::Length,
            Kind::SurfaceSpeed => Measure::SurfaceSpeed,
            Kind::Angle | Kind::Seconds | Kind::Rpm | Kind::Number | Kind::Whole => Measure::Same,
            Kind::Choice(_) | Kind::Text { .. } | Kind::Rows(_) => Measure::Same,
        }
    }

    pub(crate) fn convert(&self, value: f64, from: Units, to: Units) -> f64 {
        match self.measure() {
            _ if from == to => value,
            Measure::Length => value * from.millimetres() / to.millimetres(),
            Measure::SurfaceSpeed => value * from.metres_per_minute() / to.metres_per_minute(),
            Measure::Same => value,
        }
    }

    /// The unit as a form shows it; empty for counts and choices.
    pub fn unit(&self, units: Units) -> &'static str {
        let [metric, inch] = match self {
            Kind::Length | Kind::Diameter => ["mm", "in"],
            Kind::FeedPerRev => ["mm/rev", "in/rev"],
            Kind::FeedPerMinute => ["mm/min", "in/min"],
            Kind::SurfaceSpeed => ["m/min", "ft/min"],
            Kind::Angle => ["°"; 2],
            Kind::Seconds => ["s"; 2],
            Kind::Rpm => ["rpm"; 2],
            Kind::Number | Kind::Whole | Kind::Choice(_) | Kind::Text { .. } | Kind::Rows(_) => [""; 2],
        };
        if units == Units::Mm { metric } else { inch }
    }
}

impl Field {
    /// A number, or the index of an option.
    pub fn default_in(&self, units: Units) -> f64 {
        let converted = self.kind.convert(self.default, Units::Mm, units);
        if converted == self.default { converted } else { rounded(converted, 4) }
    }

    /// Rounded as the numbers of a call are, so that a value on a limit stays on it in either unit.
    pub fn limits_in(&self, units: Units) -> impl Iterator<Item = (Comparison, f64)> + '_ {
        self.limits
            .iter()
            .map(move |&(test, limit)| (test, in_call(self.kind.convert(limit, Units::Mm, units))))
    }

    /// The alarm for a value that is missing or out of range.
    pub fn alarm(&self) -> Option<u16> {
        self.position.map(super::argument_alarm)
    }
}
