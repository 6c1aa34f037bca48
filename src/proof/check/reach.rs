//! Walls of a milled contour that the tool is too large to reach.

use super::{Finding, FindingKind, Wording};
use crate::base::message::Message;
use crate::cycles::catalogue::{Role, SectionKind};
use crate::nc::target::{Built, Target};
use crate::part::contour::Outline;
use crate::part::project::{Form, Project, Walk};
use crate::part::sections::{Earlier, milled};

/// Millimetres that may stay in a corner without a word.
const SLIGHT: f64 = 0.05;

pub(super) fn findings(target: &Target, project: &Project, built: &Built, words: &Wording) -> Vec<Finding> {
    let (mut findings, mut reached) = (Vec::new(), Vec::new());
    let walk = Walk::over(target.catalogue(), &project.transitions);
    // From the last, since a later tool may take what an earlier one left.
    for transition in built.written().into_iter().rev() {
        let form = project.transitions[transition].form(target.catalogue(), project.units);
        let Some(form) = form.filter(|form| form.cycle.section == Some(SectionKind::Milled)) else {
            continue;
        };
        let before = walk.before(transition);
        let earlier = Earlier::of(target.catalogue(), before, project.units);
        // A pocket without islands has only the wall that a path inside its contour has.
        let side = form.word_of(Role::ToolSide).or(earlier.islands.is_empty().then_some("inside"));
        let wall = (before.milled_contour, side);
        let depth = form.value_of(Role::Depth).unwrap_or(0.0);
        let floor = form.value_of(Role::Start).unwrap_or(0.0) + depth;
        let goes_as_deep = |later: f64| (later - floor) * depth.signum() > -1e-6;
        if reached.iter().any(|(other, later)| *other == wall && goes_as_deep(*later)) {
            continue;
        }

        let Some(message) =
            milled::unreached(&form, &earlier).or_else(|| tight_corner(&form, &earlier, words))
        else {
            reached.push((wall, floor));
            continue;
        };
        let mut moves = built.run.moves.iter().enumerate();
        let first =
            moves.find(|(_, one)| one.is_cutting() && built.transition_at(one.line) == Some(transition));
        findings.extend(first.map(|(move_index, one)| Finding {
            transition,
            kind: FindingKind::Unreached,
            message,
            move_index,
            place: one.to.on_part(),
        }));
    }
    findings
}

/// The smallest inside radius of the walls, if the tool's is larger. A sharp corner leaves its radius to the tool.
fn tight_corner(form: &Form<'_>, earlier: &Earlier<'_>, words: &Wording) -> Option<Message> {
    let unit = form.units.millimetres();
    let tool_radius = earlier.tool.as_ref()?.value("diameter")? * unit / 2.0;
    let contour = earlier.milled.as_ref()?;
    let turning = |outline: &Outline| outline.path().area().signum();
    // 1 where the tool is on the left of a wall as it is drawn. An arc that bends that way is an inside corner.
    let (hand, islands) = match form.word_of(Role::ToolSide) {
        None => (turning(contour), &earlier.islands[..]),
        Some("inside") => (turning(contour), &[][..]),
        Some("outside") => (-turning(contour), &[][..]),
        Some("left") => (1.0, &[][..]),
        Some("right") => (-1.0, &[][..]),
        Some(_) => return None,
    };
    let walls = islands.iter().map(|island| (island, -turning(island))).chain([(contour, hand)]);
    let radii = walls.flat_map(|(outline, hand)| {
        let pieces: Vec<_> = outline.path().pieces().collect();
        pieces.into_iter().filter_map(move |piece| {
            let radius = piece.radius().filter(|_| piece.arc.is_some_and(|arc| arc.sense() == hand))? * unit;
            let half_turn = (piece.sweep().abs() / 2.0).min(1.0);
            ((tool_radius - radius) * (1.0 / half_turn.cos() - 1.0) > SLIGHT).then_some(radius)
        })
    });
    Some(words.corner_left(radii.reduce(f64::min)?, tool_radius))
}
