//! The line that gives the blank to the control's own graphics.

use serde_json::json;

use crate::base::number::decimal;
use crate::cycles::compile::TemplateSet;
use crate::cycles::syntax::SourceError;
use crate::machine::Profile;
use crate::part::project::Project;

const TEMPLATE: &str = "blank";

/// None where the control has no such line, or its graphics lack the shape.
pub fn blank_lines(
    templates: &TemplateSet<'_>,
    profile: &Profile,
    project: &Project,
) -> Result<Vec<String>, SourceError> {
    // The record of the part alone has to give the same line. Any shape along Z is given as the tube round it.
    let (extent, is_block) = (project.blank.unfollowed().extent(), project.blank.is_block());
    let ([corner_x, corner_y, back], [far_x, far_y, face]) = (extent.low, extent.high);
    let sizes = match is_block {
        true => vec![("corner_x", corner_x), ("corner_y", corner_y), ("far_x", far_x), ("far_y", far_y)],
        false => vec![("diameter", extent.swing), ("bore", extent.bore)],
    };
    if !profile.macros || !templates.has(TEMPLATE) || is_block == profile.is_lathe() {
        return Ok(Vec::new());
    }
    let scale = project.units.length_in(profile.units);
    let sizes = sizes.into_iter().chain([("face", face), ("back", back)]);
    let shape = [("is_block", is_block), ("is_tube", extent.bore > 0.0)];
    let values = sizes.map(|(name, size)| (name, json!(decimal(size * scale, 4))));
    templates.lines_with(TEMPLATE, values.chain(shape.map(|(name, holds)| (name, json!(holds)))), None)
}
