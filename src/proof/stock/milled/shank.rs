//! What a rotating tool has behind its flutes, on its way through the stock.

use nalgebra::Point3;

use super::path::Piece;
use super::sweep::Sweep;
use super::{MARGIN, detail, stock_height};
use crate::proof::stock::pass::Pass;
use crate::proof::stock::tool::{CENTRE_SLOPE, Section};
use crate::proof::stock::tool_hits::ToolHit;

pub fn meets(pass: &mut Pass<'_>, piece: &Piece, section: Section) -> Option<Point3<f64>> {
    let heights = [section.heights[0] + MARGIN, section.heights[1].min(stock_height(pass, piece))];
    pass.stock.rays().meet(&Sweep::new(piece, section.radius, heights))
}

/// After the flutes have cut a piece: a centre drill's cone cuts too, and the shank goes through what is cleared.
pub fn follow(pass: &mut Pass<'_>, piece: &Piece) {
    let tool = pass.setting.tool;
    if let Some(cone) = tool.cone() {
        let apex = cone.heights[0] - tool.radius() / CENTRE_SLOPE;
        let sweep = Sweep::new(piece, cone.radius, cone.heights).pointed(CENTRE_SLOPE, apex);
        let mut has_cut = false;
        detail::cut(pass, &sweep, |_, _| has_cut = true);
        if has_cut {
            pass.log.note_cut(piece.move_index);
        }
    }
    check(pass, piece);
}

/// The shank, and the usual holder of a tool that does not give its own.
pub fn check(pass: &mut Pass<'_>, piece: &Piece) {
    let tool = pass.setting.tool;
    let usual = (!tool.is_holder_given).then(|| tool.holder_section());
    for (section, hit) in [(tool.rubbing_shank(), ToolHit::Shank), (usual, ToolHit::UsualHolder)] {
        if let Some(place) = section.and_then(|section| meets(pass, piece, section)) {
            hit.report(pass, piece.move_index, place);
        }
    }
}
