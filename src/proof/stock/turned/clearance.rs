//! Whether a fixed tool's shank and holder clear the stock.

use super::outline::{Outline, ToolPart};
use super::polygon::Point;
use super::region::rectangle;
use super::{SLIVER, collision, on_part};
use crate::base::message::message;
use crate::cycles::catalogue::ToolKind;
use crate::machine::moves::Move;
use crate::proof::check::FindingKind;
use crate::proof::stock::pass::Pass;
use crate::proof::stock::tool_hits::ToolHit;
use crate::proof::stock::{IncidentKind, Side};

/// After the edge has cut along the move.
pub fn check_feed(pass: &mut Pass<'_>, outline: &Outline, index: usize, one: &Move) {
    let kind = pass.setting.tool.kind;
    if !kind.cuts() {
        check(pass, outline, &[ToolPart::Edge], index, one);
    }
    check(pass, outline, &[ToolPart::Shank, ToolPart::Holder, ToolPart::Assumed], index, one);
    if pass.setting.side == Side::Inside && matches!(kind, ToolKind::Blade | ToolKind::ThreadingTool) {
        check_slimmest_bar(pass, outline, index, one);
    }
}

pub fn check(pass: &mut Pass<'_>, outline: &Outline, roles: &[ToolPart], index: usize, one: &Move) {
    for &role in roles {
        let Some(place) = collision(pass, outline, role, one) else { continue };
        match (role, pass.setting.tool.kind) {
            (ToolPart::Assumed, _) => ToolHit::UsualHolder.report(pass, index, place),
            (_, ToolKind::Knurl | ToolKind::Stop) => ToolHit::Blunt.report(pass, index, place),
            (ToolPart::Shank, ToolKind::BoringBar) => pass.log.note(IncidentKind::BarShank, index, place),
            (ToolPart::Shank, kind) if kind.is_bar() => ToolHit::Bar.report(pass, index, place),
            (ToolPart::Shank, _) => ToolHit::Shank.report(pass, index, place),
            (_, ToolKind::TurningTool | ToolKind::ThreadingTool) => ToolHit::Head.report(pass, index, place),
            _ => pass.log.note(IncidentKind::BeyondReach, index, place),
        }
    }
}

/// An outside tool in a bore stands for a bar of unknown size. That bar's edge must reach from the narrowest bore on
/// its way to the bottom of the cut, and no bar is thinner than its edge is long. Both must pass that bore.
fn check_slimmest_bar(pass: &mut Pass<'_>, outline: &Outline, index: usize, one: &Move) {
    let backward = -pass.setting.forward;
    let behind_edge = outline.edge.iter().map(|corner| corner.u * backward).fold(0.0, f64::max);
    let [from, to] = [behind_edge + SLIVER, 1e4].map(|back| one.to.z + backward * back);
    // Only a bore of less than half the cut's diameter is too narrow.
    let way = rectangle(Point::new(from.min(to), 0.0), Point::new(from.max(to), one.to.x / 2.0 - SLIVER));
    if one.to.x <= 4.0 * SLIVER {
        return;
    }
    let narrowest = pass.stock.turned.within(&[way]).corners().min_by(|a, b| a.v.total_cmp(&b.v));
    // Without any bore the rapid into it is the finding.
    let Some(bore) = narrowest.filter(|corner| corner.v > SLIVER) else { return };
    let message = message!(
        "No bar that fits the bore of Ø{bore} can cut beyond Ø{most}. Make the bore larger first, or cut less deep.",
        bore = pass.words.length(2.0 * bore.v),
        most = pass.words.length(4.0 * bore.v)
    );
    pass.log.report(FindingKind::NoRoom, message, index, on_part(Point::new(one.to.z, one.to.x)));
}
