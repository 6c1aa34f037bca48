//! Whether each tool has a number and an offset of its own.

use std::collections::HashMap;

use crate::base::message::{Message, message};
use crate::cycles::catalogue::ToolKind;
use crate::machine::Profile;
use crate::part::project::Form;
use crate::proof::check::FindingKind;

/// What makes it another tool, and not the same one under another name or at another speed.
const SIZES: [&str; 13] = [
    "shape",
    "diameter",
    "width",
    "nose_radius",
    "point_angle",
    "tip_angle",
    "entering_angle",
    "thread_angle",
    "tip_width",
    "rows",
    "pitch",
    "flutes",
    "hand",
];
/// Sizes that were converted between units differ by this much.
const SAME_SIZE: f64 = 0.000_11;

/// `None` for one that does not apply or is left out.
type Sizes = [Option<f64>; SIZES.len()];

/// The tools so far. Each `usize` is the first TOOLSET with that key.
#[derive(Default)]
pub struct InUse {
    /// By tool number and offset, or edge.
    sizes: HashMap<(u16, u32), (usize, Sizes)>,
    /// By tool number. Not for live tools, whose holder may have two spindles.
    kinds: HashMap<u16, (usize, ToolKind)>,
    /// The tool number, by offset.
    owners: HashMap<u16, u16>,
}

impl InUse {
    pub fn add(&mut self, index: usize, form: &Form<'_>, profile: &Profile) -> Vec<(FindingKind, Message)> {
        let [tool, offset] = form.tool_and_offset();
        let has_edges = profile.dialect.has_edges();
        // Another offset is how a tool gets a second edge.
        let edge = if has_edges { profile.edge_of(tool, offset) } else { offset.into() };
        let other_kind = self.other_kind(index, form, profile);
        let clash = match self.other_sizes(index, (tool, edge), form) {
            Some(first) => Some(message!(
                "Operation {other} uses T{tool} and the same offset for a different tool. Give each tool its own number.",
                tool = tool,
                other = first + 1
            )),
            None => other_kind.map(|first| {
                message!(
                    "Operation {other} uses T{tool} for another kind of tool. Give each tool its own number.",
                    tool = tool,
                    other = first + 1
                )
            }),
        };
        let mut found: Vec<_> = clash.into_iter().map(|message| (FindingKind::ToolNumber, message)).collect();
        let owner = *self.owners.entry(offset).or_insert(tool);
        if owner != tool && !has_edges {
            let message = message!(
                "T{tool} uses offset {offset}, which holds the lengths of T{other}. Give each tool its own offset.",
                tool = tool,
                offset = offset,
                other = owner
            );
            found.push((FindingKind::SharedOffset, message));
        }
        found
    }

    fn other_sizes(&mut self, index: usize, key: (u16, u32), form: &Form<'_>) -> Option<usize> {
        let sizes = SIZES.map(|name| form.given(name));
        let (first, known) = self.sizes.entry(key).or_insert((index, sizes));
        let differs = |(one, other): (&Option<f64>, Option<f64>)| {
            one.zip(other).is_some_and(|(one, other)| (one - other).abs() > SAME_SIZE)
        };
        if known.iter().zip(sizes).any(differs) {
            return Some(*first);
        }
        known.iter_mut().zip(sizes).for_each(|(known, size)| *known = known.or(size));
        None
    }

    fn other_kind(&mut self, index: usize, form: &Form<'_>, profile: &Profile) -> Option<usize> {
        let is_live = profile.is_lathe() && form.word("work") == Some("milling");
        // An indexable drill also bores, with a second offset.
        let kind = match form.tool_kind().filter(|_| !is_live)? {
            ToolKind::BoringBar => ToolKind::Drill,
            kind => kind,
        };
        let (first, known) = *self.kinds.entry(form.tool_and_offset()[0]).or_insert((index, kind));
        (known != kind).then_some(first)
    }
}
