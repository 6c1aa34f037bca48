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

use crate::base::message::Message;
use crate::part::setup::holding::HoldingKind;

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
            gripped: 0.0,
            jaw_z,
            vice_axis: None,
            clamps: 0,
            has_tailstock: false,
        }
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

    pub(crate) fn solids(&self) -> &[Solid] {
        &self.solids
    }
}
