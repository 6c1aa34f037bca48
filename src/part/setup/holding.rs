//! What holds the stock in a setup.

use crate::cycles::catalogue::Catalogue;
use crate::machine::Profile;
use crate::part::project::Project;

/// What the optional fields of the WORKSET at `index` come to while they are left out, in the project's units.
pub fn usual_sizes(
    _catalogue: &Catalogue,
    _profile: &Profile,
    _project: &Project,
    _index: usize,
) -> Vec<(&'static str, f64)> {
    Vec::new()
}
