//! Edits of which tool a TOOLSET names, and the machine's standing turret.

use super::document::Scratch;
use super::{Document, Session, tool_file};
use crate::app::files::Failure;
use crate::app::turrets;
use crate::base::value::FieldValue;
use crate::part::project::{Project, Transition};
use crate::part::shop::{ListedTool, ToolList, free_tool_number_beside};

impl Document {
    /// The selected TOOLSET names the tool of `toolset` from now on. Other calls of its old tool stay as they are.
    pub fn use_tool(&mut self, toolset: &Transition) {
        let Some(index) = self.selection().transition() else { return };
        let (catalogue, units) = (self.catalogue().clone(), self.project().units);
        self.rework(self.selection(), |project| {
            let tool = toolset.tool.unwrap_or_else(|| project.free_tool_id());
            let own = &mut project.transitions[index];
            (own.fields, own.tool) = (toolset.fields.clone(), Some(tool));
            own.add_missing_fields(&catalogue, units);
            project.gather_tools(&|at| at != index);
        });
        self.scratch = Scratch::default();
    }
}

impl Session {
    /// Gives a TOOLSET a station and an offset that neither the project nor the machine's turret uses.
    pub fn number_tool(&self, toolset: &mut Transition, project: &Project) {
        let number = FieldValue::Number(free_tool_number_beside(project, self.target().turret()).into());
        toolset.fields.extend(["tool", "offset"].map(|name| (name.to_owned(), number.clone())));
    }

    /// The project's tools take their stations in the machine's turret. The other stations keep their tools.
    pub fn keep_turret(&mut self) -> Result<(), Failure> {
        let project = self.document().project();
        let calls = project
            .first_calls()
            .into_iter()
            .map(|at| &project.transitions[at])
            .filter(|toolset| !toolset.disabled);
        let tools: Vec<ListedTool> = calls
            .map(|toolset| {
                ListedTool::of(toolset.stored_text("name").unwrap_or_default(), toolset, project.units)
            })
            .collect();
        let station = |tool: &ListedTool| tool.fields.get("tool").and_then(FieldValue::number).unwrap_or(0.0);
        self.change_turret(|turret| {
            turret.tools.retain(|standing| tools.iter().all(|tool| station(tool) != station(standing)));
            turret.tools.extend(tools);
            turret.tools.sort_by(|one, other| station(one).total_cmp(&station(other)));
        })
    }

    pub fn change_turret(&mut self, change: impl FnOnce(&mut ToolList)) -> Result<(), Failure> {
        let (folder, profile) = (self.settings().folder(), self.target().profile());
        let mut turret = turrets::read(folder, profile)?;
        let mut gone = turret.tools.clone();
        change(&mut turret);
        gone.retain(|tool| !turret.tools.contains(tool));
        tool_file::set_aside(self, &gone)?;
        turrets::change(folder, profile, |old| *old = turret)?;
        let machine = self.machine().to_owned();
        self.choose_machine(&machine)
    }
}
