//! The tools that the picker offers: the project's, the machine's, and those of the tool list.

use super::offer::{Item, Shop};
use super::{Adding, Look, Offer, Pick, Session, tool_file};
use crate::app::files::Failure;
use crate::app::turrets;
use crate::base::message::{Message, message};
use crate::base::number::rounded;
use crate::base::value::FieldValue;
use crate::part::project::Transition;
use crate::part::shop::{Fitting, ListedTool, fitting};

impl Shop<'_> {
    pub(super) fn tools_for(&self, adding: &Adding, new: &Transition) -> Offer {
        let item = |toolset: Transition, is_new: bool| {
            let pick = || Pick::Add(adding.with_tool(toolset.clone(), is_new));
            adding.is_served_by(&toolset, self.session).then(|| self.tool_item(&toolset, pick()))
        };
        let new = self.numbered(new.clone());
        let new = Item {
            title: self.say(message!("New tool")),
            detail: self.summary(&new),
            ..self.tool_item(&new, Pick::Add(adding.with_tool(new.clone(), true)))
        };
        // A broken list is reported where it is opened for itself.
        let list = tool_file::read(self.session).unwrap_or_default().tools;
        let listed = list.iter().filter(|tool| self.suits_machine(tool)).filter_map(|tool| {
            match tool.fields.contains_key("tool") {
                true => item(self.named(tool), false),
                false => item(self.numbered(self.named(tool)), true),
            }
        });
        let groups = [
            (
                Some(message!("In the machine")),
                self.standing().filter_map(|toolset| item(toolset, false)).collect(),
            ),
            (None, vec![new]),
            (
                Some(message!("In this project")),
                self.in_project().into_iter().filter_map(|toolset| item(toolset, false)).collect(),
            ),
            (Some(message!("Tool list")), listed.collect()),
        ];
        Offer {
            title: self.say(message!("{cycle}: which tool?", cycle = self.title(adding.cycle(self.session)))),
            text: self.say(message!(
                "There is no suitable tool for this cycle here. The tool that you choose is added before it."
            )),
            actions: vec![(self.say(message!("Add without a tool")), Pick::Add(adding.passed_over()))],
            ..self.in_groups(groups)
        }
    }

    pub(super) fn tools(&self) -> Result<Offer, Failure> {
        let (document, units) = (self.session.document(), self.session.document().project().units);
        let selected = document.selected();
        let is_shared = document
            .selection()
            .transition()
            .is_some_and(|index| document.project().calls_of_tool(index).len() > 1);
        let item = |toolset: Transition| self.tool_item(&toolset, Pick::UseTool(toolset.clone()));
        let list = tool_file::read(self.session)?.tools.into_iter().filter(|tool| self.suits_machine(tool));
        let listed = list.map(|tool| {
            let mut toolset = self.named(&tool);
            if !tool.fields.contains_key("tool") {
                toolset = self.numbered(toolset);
            }
            // What the list leaves out stays: the settings, and the station unless other calls need that.
            let stays = |key: &str| {
                !tool.fields.contains_key(key)
                    && (!Transition::is_of_tool(key) || !is_shared && ["tool", "offset"].contains(&key))
            };
            toolset.fields.extend(
                selected
                    .iter()
                    .flat_map(|own| own.fields.clone())
                    .filter(|(key, _)| stays(key) && key != "direction"),
            );
            Item { removal: Some(Pick::RemoveTool(tool)), ..item(toolset) }
        });
        let others = self
            .in_project()
            .into_iter()
            .filter(|toolset| selected.is_none_or(|own| own.tool != toolset.tool));
        let removed = tool_file::removed(self.session)?.tools;
        let to_bring_back = |tool: &ListedTool| Item {
            title: self.say(message!("Bring back {name}", name = self.name_of(tool))),
            ..self.tool_item(&self.named(tool), Pick::BringToolBack(tool.clone()))
        };
        let groups = [
            (Some(message!("In this project")), others.map(item).collect()),
            (Some(message!("In the machine")), self.standing().map(item).collect()),
            (Some(message!("Tool list")), listed.collect()),
            (Some(message!("Removed tools")), removed.iter().map(to_bring_back).collect()),
        ];
        let apart = selected.filter(|_| is_shared).map(|own| {
            (
                self.say(message!("Make it a separate tool")),
                Pick::UseTool(self.numbered(Transition { tool: None, ..own.clone() })),
            )
        });
        let keep = selected.map(|toolset| {
            let names = [toolset.comment.trim(), toolset.stored_text("name").unwrap_or_default().trim()];
            let name = names
                .into_iter()
                .find(|name| !name.is_empty())
                .map_or_else(|| self.summary(toolset), str::to_owned);
            (
                self.say(message!("Keep this tool in the list")),
                Pick::KeepTool(ListedTool::of(&name, toolset, units)),
            )
        });
        Ok(Offer {
            title: self.say(message!("Tool list")),
            text: self.say(message!("Choose the tool that this operation calls. A tool that you keep in the list is named after its comment, or else its name.")),
            actions: apart.into_iter().chain(keep).collect(),
            ..self.in_groups(groups)
        })
    }

    pub(super) fn turret(&self) -> Result<Offer, Failure> {
        let (target, project) = (self.session.target(), self.session.document().project());
        let turret = turrets::read(self.session.settings().folder(), target.profile())?.tools;
        let (mut ready, mut to_fit) = (Vec::new(), Vec::new());
        let mut calls = project.first_calls();
        calls.sort_by_key(|at| project.transitions[*at].number("tool").map(|station| station as u32));
        for at in calls {
            let toolset = &project.transitions[at];
            let is_ready = turret.is_empty()
                || fitting(target.catalogue(), &turret, toolset, project.units) == Some(Fitting::InPlace);
            if is_ready { &mut ready } else { &mut to_fit }.push(self.tool_item(toolset, Pick::Select(at)));
        }
        let standing = turret.iter().map(|tool| Item {
            removal: Some(Pick::TakeFromTurret(tool.clone())),
            ..self.tool_item(&self.named(tool), Pick::Nothing)
        });
        let groups = [
            (Some(message!("To be fitted")), to_fit),
            (Some(message!("In this project")), ready),
            (Some(message!("In the machine")), standing.collect()),
        ];
        Ok(Offer {
            title: self.say(list_title(self.session)),
            text: self.say(message!("Tools that you keep in the machine are offered first in every project, and the check names those that still have to be fitted.")),
            actions: vec![(self.say(message!("Keep these tools in the machine")), Pick::KeepTurret)],
            ..self.in_groups(groups)
        })
    }

    /// The last call of each tool first, and then the tools that nothing calls.
    fn in_project(&self) -> Vec<Transition> {
        let (catalogue, project) = (self.session.document().catalogue(), self.session.document().project());
        let called = project.first_calls().into_iter().rev().map(|at| project.transitions[at].clone());
        let whole = |mut toolset: Transition| {
            toolset.add_missing_fields(catalogue, project.units);
            Transition { disabled: false, ..toolset }
        };
        called.chain(project.tools.iter().map(|tool| tool.toolset())).map(whole).collect()
    }

    /// Those whose station and offset the project has not taken.
    fn standing(&self) -> impl Iterator<Item = Transition> {
        let place = |toolset: &Transition| ["tool", "offset"].map(|name| toolset.number(name));
        let taken: Vec<_> = self.in_project().iter().map(place).collect();
        self.session
            .target()
            .turret()
            .iter()
            .map(|tool| self.named(tool))
            .filter(move |toolset| !taken.contains(&place(toolset)))
    }

    fn suits_machine(&self, tool: &ListedTool) -> bool {
        tool.suits(self.session.target().profile())
    }

    fn name_of(&self, tool: &ListedTool) -> String {
        self.language.say(&tool.title())
    }

    fn named(&self, tool: &ListedTool) -> Transition {
        let document = self.session.document();
        let mut toolset = tool.transition(document.catalogue(), document.project().units);
        // A converted feed or speed is no more exact for its many digits.
        for name in ["feed_per_rev", "feed_per_minute", "surface_speed"]
            .into_iter()
            .filter(|_| tool.units != document.project().units)
        {
            if let Some(FieldValue::Number(rate @ 1e-6..)) = toolset.fields.get_mut(name) {
                *rate = rounded(*rate, (2.0 - rate.log10().floor()).max(0.0) as _);
            }
        }
        toolset.fields.extend(
            (!tool.name.is_empty()).then(|| ("name".to_owned(), FieldValue::Word(self.name_of(tool)))),
        );
        toolset
    }

    fn numbered(&self, mut toolset: Transition) -> Transition {
        self.session.number_tool(&mut toolset, self.session.document().project());
        toolset
    }

    fn tool_item(&self, toolset: &Transition, pick: Pick) -> Item {
        let (title, detail) = match toolset.stored_text("name").filter(|name| !name.is_empty()) {
            Some(name) => (name.to_owned(), self.summary(toolset)),
            None => (self.summary(toolset), toolset.comment.clone()),
        };
        Item { detail, picture: Some(toolset.clone()), ..Item::new(title, pick) }
    }

    pub(super) fn in_groups(&self, groups: impl IntoIterator<Item = (Option<Message>, Vec<Item>)>) -> Offer {
        let filled = groups.into_iter().filter(|(_, items)| !items.is_empty());
        let groups = filled
            .map(|(title, items)| (title.map(|title| self.say(title)).unwrap_or_default(), items))
            .collect();
        Offer { groups, look: Look::Cards, ..Offer::default() }
    }
}

pub(super) fn list_title(session: &Session) -> Message {
    if session.target().profile().is_lathe() { message!("Turret list") } else { message!("Magazine list") }
}
