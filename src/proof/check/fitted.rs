//! The tools that have to go into the machine first, where its standing turret is known.

use super::{Finding, FindingKind};
use crate::base::message::message;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::part::shop::{Fitting, fitting};

pub fn findings(target: &Target, project: &Project, built: &Built) -> Vec<Finding> {
    let finding = |index: usize| {
        let toolset = Some(&project.transitions[index])
            .filter(|toolset| !toolset.disabled && !target.turret().is_empty())?;
        let tool = toolset.number("tool")?;
        let message = match fitting(target.catalogue(), target.turret(), toolset, project.units)? {
            Fitting::InPlace => return None,
            Fitting::Missing => message!(
                "This tool is not in the machine's turret. Fit it as T{tool}, and touch it off.",
                tool = tool
            ),
            Fitting::Elsewhere([station, offset]) if f64::from(station) == tool => message!(
                "The machine has this tool with offset {offset}. Enter that number here, or touch it off under this one.",
                offset = offset
            ),
            Fitting::Elsewhere([station, offset]) => message!(
                "The machine has this tool as T{station} with offset {offset}. Enter those numbers here, or fit it as T{tool} and touch it off.",
                station = station,
                offset = offset,
                tool = tool
            ),
        };
        Some(Finding::before(built, index, FindingKind::NotFitted, message))
    };
    project.first_calls().into_iter().filter_map(finding).collect()
}
