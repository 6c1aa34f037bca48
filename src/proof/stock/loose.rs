//! Pieces that a cut parts from what is held.

use super::pass::Pass;
use super::turned::Strips;
use super::{Region, Side, ToolShape};

/// Smaller pieces that come loose are chips, in square millimetres of section.
const CHIP: f64 = 1.0;

/// Only what the chuck holds stays. What a blade cuts loose from outside is the part.
pub fn drop_loose_pieces(pass: &mut Pass<'_>, _move_index: usize) {
    let mut pieces: Vec<Region> = pass.stock.turned.whole().pieces().collect();
    if pieces.len() < 2 {
        return;
    }
    let nearness_to_chuck = |piece: &Region| match piece.bounds() {
        Some([low, high]) if piece.area() > CHIP => {
            if pass.setting.on_sub_spindle {
                high.u
            } else {
                -low.u
            }
        }
        _ => f64::MIN,
    };
    pieces.sort_by(|a, b| {
        nearness_to_chuck(a).total_cmp(&nearness_to_chuck(b)).then(a.area().total_cmp(&b.area()))
    });
    pass.stock.turned = Strips::of(pieces.pop().unwrap_or_default());
    let parts_off = matches!(pass.setting.tool.shape, ToolShape::Blade { .. })
        && pass.setting.side == Side::Outside
        && !pass.setting.on_sub_spindle;
    if let Some(part) = pieces
        .into_iter()
        .filter(|piece| parts_off && piece.area() > CHIP)
        .max_by(|a, b| a.area().total_cmp(&b.area()))
    {
        (pass.stock.freed, pass.stock.was_parted, pass.log.has_freed_part) = (Some(part), true, true);
    }
}
