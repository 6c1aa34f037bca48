//! What to say when a part of the tool that does not cut meets the stock.

use nalgebra::Point3;

use super::pass::Pass;
use crate::base::message::message;
use crate::proof::check::FindingKind;

#[derive(Clone, Copy)]
pub enum ToolHit {
    /// Of a round tool, behind its flutes.
    Shank,
    /// Of a grooving or threading bar.
    Bar,
    /// The head or the square shank of an outside tool.
    Head,
    /// A knurl or a stop.
    Blunt,
    UsualHolder,
}

impl ToolHit {
    pub fn report(self, pass: &mut Pass<'_>, move_index: usize, place: Point3<f64>) {
        let at = pass.words.place(place);
        let (kind, message) = match self {
            ToolHit::Shank => (
                FindingKind::BeyondReach,
                message!(
                    "The tool goes in deeper than its flutes, at {at}. Use a tool with longer flutes.",
                    at = at
                ),
            ),
            ToolHit::Bar => (
                FindingKind::NoRoom,
                message!(
                    "The bar hits the bore at {at}. Use a bar with a smaller head, or one whose edge stands further out from its shank.",
                    at = at
                ),
            ),
            ToolHit::Head => (
                FindingKind::ToolBack,
                message!(
                    "The tool's head or shank hits stock at {at}. Use a slimmer tool or one of the other hand, or remove that stock first.",
                    at = at
                ),
            ),
            ToolHit::Blunt => (
                FindingKind::ToolBack,
                message!(
                    "This tool does not cut, but it runs into stock at {at}. End the move sooner.",
                    at = at
                ),
            ),
            ToolHit::UsualHolder => (
                FindingKind::AssumedHolder,
                message!(
                    "A holder of the usual size would hit stock at {at}. Measure the real one, and enter its size for this tool.",
                    at = at
                ),
            ),
        };
        pass.log.report(kind, message, move_index, place);
    }
}
