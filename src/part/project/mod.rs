//! Projects: a blank, its tools and a list of transitions that belongs to no control.

mod blank;
mod convert;
mod diff;
mod family;
mod fault;
mod form;
mod links;
mod material;
mod missing;
pub mod rates;
mod summary;
mod transition;
mod turret;
mod upgrade;
mod walk;

pub use blank::Blank;
pub(crate) use diff::partners;
pub use diff::{Difference, differences, merge};
pub use family::{Dimension, DimensionKind, Use};
pub use fault::Fault;
pub use form::{Form, UNREAD};
use indexmap::IndexMap;
pub use links::{END, Link};
pub use material::Material;
pub use missing::KEPT_UNITS;
pub(crate) use missing::missing_cycle;
use serde::{Deserialize, Serialize};
pub use turret::Tool;
pub use walk::{Before, Walk};

use crate::base::json_file::{self, FileError, FileKind};
use crate::base::units::Units;
use crate::base::value::FieldValue;

/// The newest project format that this version reads and the one that it writes.
pub(crate) const PROJECT_FORMAT: u32 = 2;

/// A part: its blank, and the operations that cut it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Project {
    /// Where a text editor finds this file's schema. It is kept, and never opened.
    #[serde(rename = "$schema", default, skip_serializing_if = "Option::is_none")]
    pub schema: Option<String>,
    format: u32,
    pub name: String,
    /// The program's number, on controls that number programs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<u16>,
    pub units: Units,
    /// Only for suggesting cutting values.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub material: Option<Material>,
    /// Format 1 had a switch for restart points, which every program now has.
    #[serde(default, skip_serializing)]
    safe_restarts: upgrade::Dropped,
    /// Named sizes that formulas use. Each may use those before it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub dimensions: Vec<Dimension>,
    pub blank: Blank,
    /// Formulas for sizes of the blank, by their keys. They override its numbers.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub blank_formulas: IndexMap<String, String>,
    /// The turret list. In an open project each TOOLSET holds its tool's fields, and only the tools that none names are here.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tools: Vec<Tool>,
    pub transitions: Vec<Transition>,
}

impl Project {
    /// Reads a `.cycles.json` file. Faults in a transition's values do not stop that, so that they can be mended.
    pub fn from_json(text: &str) -> Result<Project, FileError> {
        let mut project: Project = json_file::read(text, FileKind::Project, PROJECT_FORMAT)?;
        project.take_out_tools()?;
        project.upgrade();
        Ok(project)
    }

    /// The text of its `.cycles.json` file.
    pub fn to_json(&self) -> String {
        json_file::write(&self.with_tools_listed())
    }

    /// As far as the transition at `index`, which is left out.
    pub fn up_to(&self, index: usize) -> Project {
        Project { transitions: self.transitions[..index].to_vec(), ..self.head() }
    }

    /// All but the transitions.
    pub fn head(&self) -> Project {
        Project {
            schema: self.schema.clone(),
            name: self.name.clone(),
            dimensions: self.dimensions.clone(),
            blank: self.blank.clone(),
            blank_formulas: self.blank_formulas.clone(),
            tools: self.tools.clone(),
            transitions: Vec::new(),
            ..*self
        }
    }

    pub fn new(name: &str, units: Units, blank: Blank) -> Project {
        Project {
            schema: None,
            format: PROJECT_FORMAT,
            name: name.to_owned(),
            number: None,
            units,
            material: None,
            safe_restarts: upgrade::Dropped,
            dimensions: Vec::new(),
            blank,
            blank_formulas: IndexMap::new(),
            tools: Vec::new(),
            transitions: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Transition {
    pub cycle: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub comment: String,
    /// Kept in the project, and left out of the program.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub disabled: bool,
    /// What the links of later operations call it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<u32>,
    /// For a TOOLSET, the `id` of its tool in the turret list.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tool: Option<u32>,
    /// For a pattern round the cylinder, the diameter on which its lengths are measured. They keep their angles when that changes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unrolled_on: Option<f64>,
    pub fields: IndexMap<String, FieldValue>,
    /// What some of the fields follow. Each such field holds its last number.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub links: IndexMap<String, Link>,
}
