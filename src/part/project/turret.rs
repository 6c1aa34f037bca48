//! The turret list. A file has each tool once. In an open project every TOOLSET holds the fields of the tool that it
//! names, so that a transition can be read by itself, and an edit of one goes to all of them.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::rates::{self, Quantity};
use super::{KEPT_UNITS, Project, Transition, UNREAD};
use crate::base::json_file::FileError;
use crate::base::message::message;
use crate::base::units::Units;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::TOOLSET;

/// What a TOOLSET sets for one use of its tool. All its other fields are the tool's.
const SETTINGS: [&str; 7] = ["direction", "coolant", "conveyor", "catcher", "brake", UNREAD, KEPT_UNITS];

/// One entry of the turret list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Tool {
    /// What a TOOLSET names it by. It is not the station, which is the field `tool`.
    pub id: u32,
    pub fields: IndexMap<String, FieldValue>,
}

impl Tool {
    /// Without the settings for its use.
    pub fn toolset(&self) -> Transition {
        Transition { tool: Some(self.id), ..Transition::with_fields(TOOLSET, self.fields.clone()) }
    }
}

impl Transition {
    pub fn is_of_tool(key: &str) -> bool {
        !SETTINGS.contains(&key)
    }

    fn tool_fields(&self) -> impl Iterator<Item = (&String, &FieldValue)> {
        self.fields.iter().filter(|(key, _)| Transition::is_of_tool(key))
    }

    /// Makes this TOOLSET name the tool of another, and keeps its own settings.
    pub fn take_tool(&mut self, other: &Transition) {
        let mut fields = other.fields.clone();
        fields.retain(|key, _| Transition::is_of_tool(key) || self.fields.contains_key(key));
        fields.extend(self.fields.drain(..).filter(|(key, _)| !Transition::is_of_tool(key)));
        (self.fields, self.tool) = (fields, other.tool);
    }

    /// For the settings that another kind of work has uncovered.
    pub fn add_missing_settings(&mut self, catalogue: &Catalogue, units: Units) {
        let mut whole = self.clone();
        whole.add_missing_fields(catalogue, units);
        self.fields.extend(whole.fields.into_iter().filter(|(key, _)| !Transition::is_of_tool(key)));
    }

    /// What tells its tool from others: not the feed and speed, nor the sizes of other kinds of tool.
    fn likeness(&self, catalogue: &Catalogue) -> String {
        let form = self.form(catalogue, Default::default());
        let is_hidden = |key: &str| {
            form.as_ref().is_some_and(|form| form.cycle.field(key).is_some() && form.value(key).is_none())
        };
        let telling = self.tool_fields().filter(|(key, _)| Quantity::at(key).is_none() && !is_hidden(key));
        let mut pairs: Vec<String> = telling.map(|(key, value)| format!("{key}={value}")).collect();
        pairs.sort();
        pairs.join("\n")
    }
}

impl Project {
    /// The enabled and disabled TOOLSETs that name the same tool as the one at `index`, which is among them.
    pub fn calls_of_tool(&self, index: usize) -> Vec<usize> {
        let tool = self.transitions[index].tool;
        let names_it = |at: &usize| *at == index || tool.is_some() && self.transitions[*at].tool == tool;
        (0..self.transitions.len()).filter(names_it).collect()
    }

    /// The first TOOLSET of each tool that one names: an enabled one if there is any.
    pub fn first_calls(&self) -> Vec<usize> {
        let mut seen = std::collections::HashSet::new();
        let mut calls: Vec<usize> =
            (0..self.transitions.len()).filter(|at| self.transitions[*at].cycle == TOOLSET).collect();
        calls.sort_by_key(|at| self.transitions[*at].disabled);
        calls.retain(|at| self.transitions[*at].tool.is_none_or(|id| seen.insert(id)));
        calls
    }

    pub fn free_tool_id(&self) -> u32 {
        let ids =
            self.transitions.iter().filter_map(|one| one.tool).chain(self.tools.iter().map(|tool| tool.id));
        let taken: std::collections::HashSet<u32> = ids.collect();
        (1..).find(|id| !taken.contains(id)).unwrap_or(1)
    }

    /// Gives each TOOLSET a tool, and makes all that name one tool agree. One without a tool takes one that is just
    /// like it. One that differs from its tool only in feed and speed hands those to its cuts, and one that differs in
    /// more gets a new tool. The tool stays as the TOOLSETs have it that `is_settled`, or else as the first has it.
    pub fn gather_tools(&mut self, is_settled: &dyn Fn(usize) -> bool) {
        let catalogue = Catalogue::built_in();
        let mut toolsets: Vec<usize> =
            (0..self.transitions.len()).filter(|at| self.transitions[*at].cycle == TOOLSET).collect();
        toolsets.sort_by_key(|at| (!is_settled(*at), self.transitions[*at].disabled));
        let mut firsts: IndexMap<u32, (usize, String)> = IndexMap::new();
        for at in toolsets {
            let (likeness, named) = (self.transitions[at].likeness(&catalogue), self.transitions[at].tool);
            let is_new = named.is_some_and(|id| !firsts.contains_key(&id));
            let alike = firsts.iter().filter(|(_, (_, known))| *known == likeness && !is_new);
            let first = alike.min_by_key(|(id, _)| Some(**id) != named).map(|(_, (first, _))| *first);
            if !first.is_some_and(|first| self.join(at, first)) {
                let id = named.filter(|_| is_new).unwrap_or_else(|| self.free_tool_id());
                self.transitions[at].tool = Some(id);
                firsts.insert(id, (at, likeness));
            }
        }
        self.tools.retain(|tool| !firsts.contains_key(&tool.id));
        self.transitions.iter_mut().filter(|one| one.cycle != TOOLSET).for_each(|one| one.tool = None);
    }

    /// Makes the TOOLSET at `at` name the tool of the one at `first`, unless its own feed or speed would be lost.
    fn join(&mut self, at: usize, first: usize) -> bool {
        let first = self.transitions[first].clone();
        let served = rates::served(&mut self.transitions, at);
        let differing: Vec<Quantity> =
            rates::BOTH.into_iter().filter(|one| one.usual(&first) != one.usual(&served[0])).collect();
        let runners = rates::runners(served);
        let is_whole = |one: &Quantity| one.usual(&first).is_some() && one.usual(&served[0]).is_some();
        if !differing.is_empty()
            && (served[0].disabled || runners.is_empty() || !differing.iter().all(is_whole))
        {
            return false;
        }
        for quantity in differing {
            quantity.spell_out(served);
            for &at in &runners {
                if quantity.own(&served[at]) == quantity.usual(&first) {
                    quantity.set_own(&mut served[at], None);
                }
            }
        }
        served[0].take_tool(&first);
        true
    }

    /// From a file to an open project. A field in a TOOLSET itself goes before the tool's.
    pub(super) fn take_out_tools(&mut self) -> Result<(), FileError> {
        let mut listed = IndexMap::new();
        if let Some(twin) = self.tools.iter().find(|tool| listed.insert(tool.id, &tool.fields).is_some()) {
            return Err(FileError::in_field(
                "tools",
                message!("Two tools have the id {id}. Give each its own.", id = twin.id),
            ));
        }
        for (index, toolset) in
            self.transitions.iter_mut().enumerate().filter(|(_, one)| one.cycle == TOOLSET)
        {
            let Some(id) = toolset.tool else { continue };
            let Some(&fields) = listed.get(&id) else {
                let cause = message!(
                    "Operation {number} names the tool with the id {id}, which is not listed. Add it, or name another.",
                    number = index + 1,
                    id = id
                );
                return Err(FileError::in_field("tools", cause));
            };
            let own = std::mem::replace(&mut toolset.fields, fields.clone());
            toolset.fields.extend(own);
        }
        Ok(())
    }

    /// From an open project to its file.
    pub(super) fn with_tools_listed(&self) -> Project {
        let mut project = self.clone();
        project.gather_tools(&|_| false);
        let listed = |at: usize| {
            let toolset = &project.transitions[at];
            Some(Tool {
                id: toolset.tool?,
                fields: toolset.tool_fields().map(|(key, value)| (key.clone(), value.clone())).collect(),
            })
        };
        let named: Vec<Tool> = project.first_calls().into_iter().filter_map(listed).collect();
        project.tools.splice(0..0, named);
        for toolset in project.transitions.iter_mut().filter(|one| one.cycle == TOOLSET) {
            toolset.fields.retain(|key, _| !Transition::is_of_tool(key));
        }
        project
    }
}
