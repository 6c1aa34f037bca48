//! The shop's tools, each kept as the fields of its TOOLSET.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::Filling;
use super::cutting::Limits;
use super::starter_tools::{Starter, starters};
use crate::base::json_file::{self, FileError, FileKind};
use crate::base::message::{Message, message};
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, ToolKind};
use crate::machine::Profile;
use crate::part::project::{Material, Transition};

/// The newest tool list format that this version reads and the one that it writes.
const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ToolList {
    format: u32,
    pub tools: Vec<ListedTool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ListedTool {
    pub name: String,
    pub units: Units,
    /// What it leaves out stays as it is in the TOOLSET that it fills, but for the optional fields.
    pub fields: IndexMap<String, FieldValue>,
}

impl Default for ToolList {
    fn default() -> ToolList {
        ToolList { format: FORMAT, tools: Vec::new() }
    }
}

impl ToolList {
    /// A wrong value does not stop the reading: it shows as a fault in the TOOLSET that gets it.
    pub fn from_json(text: &str) -> Result<ToolList, FileError> {
        let mut list: ToolList = json_file::read(text, FileKind::ToolList, FORMAT)?;
        list.tools.iter_mut().for_each(ListedTool::add_starter_pitch);
        Ok(list)
    }

    pub fn to_json(&self) -> String {
        json_file::write(self)
    }

    /// Common tools with cutting values for mild steel. They have no numbers, as only the shop knows those.
    pub fn starter(catalogue: &Catalogue) -> ToolList {
        let listed = |mut tool: ListedTool| {
            let form = tool.transition(catalogue, Units::Mm).form(catalogue, Units::Mm);
            let limits = Limits::of(None, None, false);
            let cutting = form.and_then(|form| Material::MildSteel.for_tool(&form, &[], &limits, 1.0));
            tool.fields.extend(cutting.into_iter().flat_map(|cutting| cutting.values));
            tool
        };
        ToolList { format: FORMAT, tools: ListedTool::starters().map(listed).collect() }
    }
}

impl ListedTool {
    /// Without cutting values.
    pub(super) fn starters() -> impl Iterator<Item = ListedTool> {
        let listed = |starter: &Starter| ListedTool {
            name: starter.english.clone(),
            units: Units::Mm,
            fields: starter.fields(),
        };
        starters().iter().map(listed)
    }

    /// Keeps all of a TOOLSET, its tool number too.
    pub fn of(name: &str, toolset: &Transition, units: Units) -> ListedTool {
        ListedTool { name: name.to_owned(), units, fields: toolset.without_formulas().fields }
    }

    /// Its name, which can be translated if it is a starter tool's.
    pub fn title(&self) -> Message {
        self.starter().map_or_else(|| Message::verbatim(&self.name), |starter| starter.name.clone())
    }

    /// Whether the machine can use it. A tool with a wrong kind is kept in sight, so that it can be removed.
    pub fn suits(&self, profile: &Profile) -> bool {
        let word = |name: &str| self.fields.get(name).map(ToString::to_string);
        match (word("shape").and_then(|shape| ToolKind::of(&shape)), word("work")) {
            (Some(kind), Some(work)) => kind.suits_for(&work, profile),
            (Some(kind), None) => kind.suits(profile),
            (None, _) => true,
        }
    }

    fn starter(&self) -> Option<&'static Starter> {
        starters().iter().find(|starter| starter.english == self.name)
    }

    /// The first release's starter taps had no pitch.
    fn add_starter_pitch(&mut self) {
        let Some(own) = self.starter().map(Starter::fields).filter(|_| self.units == Units::Mm) else {
            return;
        };
        let is_unchanged = ["shape", "diameter"].iter().all(|name| own.get(*name) == self.fields.get(*name));
        if let Some(pitch) = own.get("pitch").filter(|_| is_unchanged) {
            self.fields.entry("pitch".to_owned()).or_insert_with(|| pitch.clone());
        }
    }

    pub fn filling(&self, catalogue: &Catalogue, units: Units) -> Filling {
        Filling {
            values: self.stored(catalogue, units).fields.into_iter().collect(),
            note: message!("From the tool list. Check the tool number, speed and feed."),
        }
    }

    /// Its TOOLSET, with defaults for what the list leaves out.
    pub fn transition(&self, catalogue: &Catalogue, units: Units) -> Transition {
        let mut transition = self.stored(catalogue, units);
        transition.add_missing_fields(catalogue, units);
        transition
    }

    fn stored(&self, catalogue: &Catalogue, units: Units) -> Transition {
        Transition::with_fields(TOOLSET, self.fields.clone()).converted(catalogue, self.units, units)
    }
}
