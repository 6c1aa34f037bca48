//! What `check` reports, in the shop's words.

use nalgebra::Point3;
use serde::Serialize;

use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::nc::target::Built;
use crate::proof::stock::{Incident, IncidentKind};

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub transition: usize,
    pub kind: FindingKind,
    pub message: Message,
    /// An index into the run's moves.
    pub move_index: usize,
    /// On the part, in millimetres.
    pub place: Point3<f64>,
}

impl Finding {
    /// One that no move shows. It stands at the first move from its transition on.
    pub(super) fn before(built: &Built, transition: usize, kind: FindingKind, message: Message) -> Finding {
        let moves = &built.run.moves;
        let line = built.transitions.iter().position(|own| *own >= Some(transition)).unwrap_or(0);
        let move_index =
            moves.partition_point(|one| (one.line as usize) <= line).min(moves.len().saturating_sub(1));
        let place = moves.get(move_index).map(|one| one.to.on_part()).unwrap_or_default();
        Finding { transition, kind, message, move_index, place }
    }
}

/// The worst come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum FindingKind {
    RapidThroughStock,
    Holding,
    Regripped,
    ShortStock,
    PastBlank,
    ChangeCollision,
    LoosePiece,
    Catcher,
    WrongTool,
    ToolDirection,
    ThreadForm,
    NoRoom,
    ToolNumber,
    ToolAxis,
    ToolBack,
    BeyondReach,
    TooDeep,
    Overload,
    Power,
    Gouge,
    ThreadPhase,
    AfterPartOff,
    NotSimulated,
    SpindleAtRest,
    NoToolOffset,
    EndsEarly,
    GalleryVariable,
    FixedCode,
    Travel,
    Feed,
    Rpm,
    LeftInside,
    AssumedHolding,
    AssumedHolder,
    ChuckRpm,
    NotMoved,
    WeakHold,
    FreedRing,

    HeavyCut,
    Core,
    SlowPoint,
    MissedHole,
    StockLeft,
    SlotWalls,
    WrongSize,
    NotFitted,
    SharedOffset,
    ChangePoint,
    UnknownLine,
    Compensation,
    Table,
    CAxis,
    Unreached,
    IdleIsland,
    OnlyAir,
    FloatingTap,
    NotReadBack,
    Canned,
}

impl FindingKind {
    /// The others are warnings: the part comes out right, but perhaps not as was meant.
    pub fn is_error(self) -> bool {
        self < FindingKind::LeftInside
    }
}

/// Speaks in the project's units.
#[derive(Clone, Copy)]
pub struct Wording {
    pub units: Units,
    pub is_lathe: bool,
}

impl Wording {
    pub fn length(&self, millimetres: f64) -> String {
        decimal(millimetres / self.units.millimetres(), if self.units == Units::Mm { 2 } else { 3 })
    }

    /// A feed for a tooth or a revolution, which needs a digit more.
    pub fn feed(&self, millimetres: f64) -> String {
        decimal(millimetres / self.units.millimetres(), if self.units == Units::Mm { 3 } else { 4 })
    }

    pub fn allowance_left(&self, allowance: f64, place: Point3<f64>) -> Message {
        message!(
            "An allowance of {allowance} stays at {at}: no later operation takes it. Finish with an allowance of 0.",
            allowance = self.length(allowance),
            at = self.place(place)
        )
    }

    pub fn corner_left(&self, radius: f64, tool_radius: f64) -> Message {
        message!(
            "The tool leaves R{left} in a corner of R{radius}. Follow with a tool of Ø{most} or less, or enter the larger radius.",
            left = self.length(tool_radius),
            radius = self.length(radius),
            most = self.length(2.0 * radius)
        )
    }

    pub fn place(&self, point: Point3<f64>) -> String {
        let [x, y, z] = [point.x, point.y, point.z].map(|length| self.length(length));
        if self.is_lathe {
            format!("Ø{} Z{z}", self.length(2.0 * point.xy().coords.norm()))
        } else {
            format!("X{x} Y{y} Z{z}")
        }
    }

    pub fn finding(&self, incident: &Incident) -> Finding {
        let at = self.place(incident.place);
        let (kind, message) = match incident.kind {
            IncidentKind::Worded(kind, ref message) => (kind, message.clone()),
            IncidentKind::Rapid { only_as_dog_leg: false } => (
                FindingKind::RapidThroughStock,
                message!(
                    "A rapid runs through stock at {at}. Start at the stock's surface, remove that stock first, or move the safety planes out.",
                    at = at
                ),
            ),
            IncidentKind::Rapid { only_as_dog_leg: true } => (
                FindingKind::RapidThroughStock,
                message!(
                    "A rapid runs through stock at {at} if each axis moves at its own speed (a dogleg rapid). Move the safety planes out.",
                    at = at
                ),
            ),
            IncidentKind::ToolBack => (
                FindingKind::ToolBack,
                message!(
                    "The tool's back, shank or flank cuts at {at}. Use a slimmer tool, or make the slope flatter.",
                    at = at
                ),
            ),
            IncidentKind::BarShank => (
                FindingKind::ToolBack,
                message!(
                    "The bar's shank hits the bore at {at}. Use a thinner bar for a small bore, or cut a deep recess with a blade.",
                    at = at
                ),
            ),
            IncidentKind::BeyondReach => (
                FindingKind::BeyondReach,
                message!(
                    "The cut goes beyond the tool's reach: its holder hits stock at {at}. Use a longer tool.",
                    at = at
                ),
            ),
            IncidentKind::TooDeep { depth, asked } => (
                FindingKind::TooDeep,
                message!(
                    "A pass cuts {depth} deep at {at}, but you asked for {asked}. Start at the stock's surface, or rough before this.",
                    depth = self.length(depth),
                    asked = self.length(asked),
                    at = at
                ),
            ),
            IncidentKind::FinishInSolid => (
                FindingKind::TooDeep,
                message!("The finish cut runs into solid stock at {at}. Rough before this.", at = at),
            ),
            IncidentKind::TapInSolid => (
                FindingKind::TooDeep,
                message!(
                    "The tap runs into solid stock at {at}. Drill the hole first, or drill it deeper or larger.",
                    at = at
                ),
            ),
            IncidentKind::NoPilotHole => (
                FindingKind::TooDeep,
                message!(
                    "This tool can only enlarge a hole, but it runs into solid stock at {at}. Drill the hole first, or drill it deeper or larger.",
                    at = at
                ),
            ),
            IncidentKind::NotSimulated => (
                FindingKind::NotSimulated,
                message!(
                    "This is too much to simulate, so the stock is not checked from here on. Check the steps and counts, or split the project."
                ),
            ),
            IncidentKind::SpindleAtRest => (
                FindingKind::SpindleAtRest,
                message!(
                    "The tool feeds at {at} while the spindle may be stopped. Start the spindle before this, and again after each stop.",
                    at = at
                ),
            ),
            IncidentKind::OnlyAir => (
                FindingKind::OnlyAir,
                message!("This cuts only air. Check its position, its plus and minus signs, and the blank."),
            ),
            IncidentKind::AfterPartOff => (
                FindingKind::AfterPartOff,
                message!("The part has been parted off by now. Move this before the part-off."),
            ),
        };
        Finding {
            transition: incident.transition,
            kind,
            message,
            move_index: incident.move_index,
            place: incident.place,
        }
    }
}
