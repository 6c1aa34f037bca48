//! The chuck, vice or table in the simulation, and the tools that meet it.

mod bench;
mod change;
mod chuck;
mod convex;
mod solid;
mod sweep;
mod tailstock;
mod watch;

use nalgebra::{Point3, Vector3};
pub use solid::{Member, Shape, Solid};
pub use watch::Watch;

use crate::base::message::{Message, message};
use crate::part::setup::holding::HoldingKind;
use crate::proof::check::Wording;

/// In the stock's coordinates. Before the first WORKSET it is empty.
#[derive(Clone, Default)]
pub struct Holding {
    solids: Vec<Solid>,
    /// The stock in these cannot move.
    held: Vec<Shape>,
    figures: Option<HoldingFigures>,
    /// A box round the stock as it was clamped.
    clamped: [Point3<f64>; 2],
    /// The WORKSET that it is of, counted among the enabled ones.
    workset: Option<usize>,
    /// From the holding towards the stock's free end.
    pub(crate) facing: Vector3<f64>,
    /// Of a chuck. A collet has none.
    pub(crate) jaw_count: usize,
}

/// What the setter needs, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HoldingFigures {
    pub kind: HoldingKind,
    /// The project does not give the holding, so these are no instructions.
    pub is_assumed: bool,
    pub grips_bore: bool,
    /// From the jaws, or from the table, to the stock's free end or top.
    pub stick_out: f64,
    /// The length over which the jaws touch the stock. 0 on a table.
    pub grip: f64,
    /// How much of the grip that the project gives lies in the air, as behind a shoulder.
    pub lost_grip: f64,
    /// The diameter, or the width between a vice's jaws. 0 on a table.
    pub gripped: f64,
    /// Of the jaws' faces or tops, or of the table, from the work zero.
    pub jaw_z: f64,
    /// `X` or `Y`, along which a vice closes.
    pub vice_axis: Option<char>,
    pub clamps: usize,
    pub has_tailstock: bool,
}

impl HoldingFigures {
    fn of(kind: HoldingKind, is_assumed: bool, stick_out: f64, jaw_z: f64) -> HoldingFigures {
        HoldingFigures {
            kind,
            is_assumed,
            grips_bore: false,
            stick_out,
            grip: 0.0,
            lost_grip: 0.0,
            gripped: 0.0,
            jaw_z,
            vice_axis: None,
            clamps: 0,
            has_tailstock: false,
        }
    }

    /// By rules of thumb, for stock that is `thickness` across. `is_supported` says that the tailstock comes up.
    fn weakness(&self, thickness: f64, is_supported: bool, words: &Wording) -> Option<Message> {
        let (grip, stick_out) = (words.length(self.grip), words.length(self.stick_out));
        let slenderest = match self.kind {
            _ if self.is_assumed => return None,
            HoldingKind::Table | HoldingKind::SpoilBoard => return None,
            HoldingKind::Vice => 6.0,
            _ if self.has_tailstock => f64::INFINITY,
            _ if is_supported => 12.0,
            _ => 8.0,
        };
        if self.lost_grip > self.grip {
            return Some(message!(
                "The jaws land on a shoulder of Ø{diameter}, and touch only {grip} of it. Grip less deep, so that they close on the diameter behind it.",
                diameter = words.length(self.gripped),
                grip = grip
            ));
        }
        let least_grip = (self.stick_out / 20.0).clamp(1.0, 8.0).min(self.stick_out);
        if self.grip < least_grip - 0.01 {
            return Some(message!(
                "A grip of {grip} is too little for {stick_out} of stick-out: the cuts may pull the stock out. Grip at least {least}.",
                grip = grip,
                stick_out = stick_out,
                least = words.length((self.stick_out / 6.0).clamp(2.0, 25.0).ceil())
            ));
        }
        (self.stick_out > slenderest * thickness).then(|| {
            message!(
                "The stock sticks out {stick_out}, and is only {thickness} thick. It will chatter or whip: hold it shorter, or support it.",
                stick_out = stick_out,
                thickness = words.length(thickness)
            )
        })
    }
}

/// The holding, or why it holds nothing.
type Clamped = Result<Holding, Message>;

impl Holding {
    /// `None` where nothing holds the stock, which has its own finding.
    pub fn figures(&self) -> Option<HoldingFigures> {
        self.figures
    }

    /// Whether this point of the stock is gripped, is under a clamp, or sticks to the table or board.
    pub fn holds(&self, point: Point3<f64>) -> bool {
        self.held.iter().any(|zone| zone.contains(point))
    }

    /// The zone of each jaw. None for other holdings.
    pub(crate) fn vice_jaws(&self) -> &[Shape] {
        if self.figures.is_some_and(|figures| figures.kind == HoldingKind::Vice) { &self.held } else { &[] }
    }

    pub(crate) fn solids(&self) -> &[Solid] {
        &self.solids
    }
}
