//! What a WORKSET may get wrong without an alarm.

use super::{Finding, FindingKind};
use crate::base::message::{Message, message};
use crate::cycles::catalogue::names::WORKSET;
use crate::nc::target::{Built, Target};
use crate::part::project::{Form, Project};

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let finding = |index: usize| {
        let workset = Some(&project.transitions[index]).filter(|one| one.cycle == WORKSET)?;
        let form = workset.form(target.catalogue(), project.units)?;
        target.profile().sub_spindle_at(form.work_offset())?;
        Some(Finding::before(built, index, FindingKind::ChangePoint, behind_sub_spindle_s_face(&form)?))
    };
    built.written().into_iter().filter_map(finding).collect()
}

/// On the main spindle a change point beside the part is usual, since a tailstock may stand in front of it.
fn behind_sub_spindle_s_face(workset: &Form<'_>) -> Option<Message> {
    let is_behind = workset.value("change_point_z")? > workset.value("safe_plane_z")?;
    (is_behind && workset.word("frame")? == "work").then(|| {
        message!(
            "The change point is behind safe Z, towards the sub-spindle's chuck. A part in the sub-spindle points towards -Z, so check the sign of the change point's Z."
        )
    })
}
