//! Sizes that will not be on the part as the drawing gives them.

use super::{Finding, FindingKind};
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::cycles::catalogue::{Catalogue, Kind, Role};
use crate::nc::target::{Built, Target};
use crate::part::fits::read_size;
use crate::part::job::{Drift, angles, drifts};
use crate::part::project::{END, Link, Project, Transition};

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let follows_stock = |one: &Transition| one.links.values().any(|link| *link == Link::Stock);
    let has_end = |one: &Transition| one.fields.keys().any(|key| key.starts_with(END));
    let may_drift = project.transitions.iter().any(|one| follows_stock(one) || has_end(one));
    let drifted = may_drift.then(|| drifts(target.catalogue(), project)).into_iter().flatten();
    let fits = built.written().into_iter().filter_map(|index| {
        let message = fit_of_other_side(target.catalogue(), project, &project.transitions[index])?;
        Some((index, (FindingKind::WrongSize, message)))
    });
    let turned = angles::misplaced(target.catalogue(), &project.transitions).into_iter().map(|(index, diameter)| {
 let message = message!("Its positions were entered for Ø{diameter}, so on this diameter they lie at other C angles. Press Positions, and choose them again.", diameter = decimal(diameter, 4));
 (index, (FindingKind::WrongSize, message))
});
    let all = drifted.map(|(index, drift)| (index, in_words(drift))).chain(fits).chain(turned);
    all.map(|(index, (kind, message))| Finding::before(built, index, kind, message)).collect()
}

fn in_words(drift: Drift) -> (FindingKind, Message) {
    let message = match drift {
        Drift::ShortStock { face, end } => {
            let message = message!(
                "The stock ends at Z{face}, but this cut is to end at Z{end}. Check the blank's size, and Zero to zero in the Work setup.",
                face = decimal(face, 4),
                end = decimal(end, 4)
            );
            return (FindingKind::ShortStock, message);
        }
        Drift::Shallower(lost) => message!(
            "The depth counts from a surface that a later operation cuts {lost} lower, so it comes out that much less. Move this after that operation, or enter where it is to end.",
            lost = decimal(lost, 4)
        ),
        Drift::Recut { size, diameter } => message!(
            "A later operation cuts the size {size} to Ø{diameter}. Check both.",
            size = size,
            diameter = decimal(diameter, 4)
        ),
    };
    (FindingKind::WrongSize, message)
}

/// A slip of the Shift key moves the size to the other side of its nominal one.
fn fit_of_other_side(catalogue: &Catalogue, project: &Project, cut: &Transition) -> Option<Message> {
    let cycle = catalogue.cycle(&cut.cycle).filter(|cycle| cycle.own.is_none() && cycle.section.is_none())?;
    let is_hole = match cycle.field_with(Role::Side) {
        Some(side) => cut.stored_text(&side.name).filter(|side| *side != "face")? == "inside",
        None => cycle.has(Role::WallAllowance).then(|| !cycle.has(Role::BlankSize))?,
    };
    let is_cut_diameter = |key: &str| match key.strip_prefix(END) {
        Some(size) => cycle
            .field(size)
            .and_then(|size| cycle.origin_of(size))
            .is_some_and(|it| it.kind == Kind::Diameter),
        None => cycle.field(key).is_some_and(|field| field.kind == Kind::Diameter && field.follows.is_none()),
    };
    let sizes =
        cut.fields.iter().filter(|(key, _)| is_cut_diameter(key)).flat_map(|(_, value)| value.formulas());
    let is_wrong = |size: &&str| {
        let class = size
            .trim_start_matches(|it: char| !it.is_ascii_digit())
            .trim_start_matches(|it: char| !it.is_alphabetic());
        let is_lopsided =
            read_size(size, project.units).and_then(Result::ok).is_some_and(|it| it.upper != -it.lower);
        is_lopsided
            && class.contains(|it: char| it.is_ascii_digit())
            && class.starts_with(char::is_uppercase) != is_hole
    };
    let size = sizes.into_iter().find(is_wrong)?;
    Some(match is_hole {
        true => message!(
            "{size} is a fit for a shaft, but this cuts a hole. A hole's fit has a capital letter.",
            size = size
        ),
        false => message!(
            "{size} is a fit for a hole, but this cuts a shaft. A shaft's fit has a small letter.",
            size = size
        ),
    })
}
