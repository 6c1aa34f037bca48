//! What the operations' own numbers show to be wrong with the part that they make.

use super::{Finding, Wording};
use crate::nc::target::{Built, Target};
use crate::part::project::Project;

pub fn findings(_target: &Target, _project: &Project, _built: &Built, _words: &Wording) -> Vec<Finding> {
    Vec::new()
}
