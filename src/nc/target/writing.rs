//! Writes a project's planned calls as the text of a macro program.

use std::collections::HashMap;

use super::{Built, Header, Target};
use crate::base::value::FieldValue;
use crate::cycles::catalogue::Plain;
use crate::cycles::catalogue::names::{ENDCYCLE, ENDTOOL, FEEDSPEED, GALLERY, MCODES, NCLINES, TOOLSET};
use crate::cycles::syntax::SourceError;
use crate::machine::program_file_name;
use crate::nc::dialect::{self, ProgramWriter, remarks};
use crate::nc::direct_lines;
use crate::nc::import::Carrier;
use crate::nc::plan::{Plan, PlannedCall};
use crate::part::contour::Axes;
use crate::part::project::{Before, Form, Project, Transition};
use crate::part::sections::Section;
use crate::part::setup::placing::{Arrival, Placing, Turn, placing_at, placings};

impl Target {
    pub(super) fn write(&self, project: &Project, plan: &Plan<'_>) -> Result<Built, SourceError> {
        let mut writer =
            ProgramWriter::start(&self.catalogue, &self.profile, &project.name, project.number.unwrap_or(1))?;
        let mut carrier = Carrier::start(&self.catalogue, &self.profile, project, plan.first, &mut writer);
        let (mut built, mut labels) = (Built::default(), HashMap::new());
        let placings = placings(&self.catalogue, &self.profile, project);
        // A program that begins in a later clamping finds no such blank.
        let start = plan.first.and_then(|first| placing_at(&placings, first));
        let mut needs_blank = !has_own_blank_line(project) && start.is_none_or(|start| start.clamping == 0);
        // A program for one setup has no stop to say it.
        if let Some(setup) = start.filter(|start| start.is_by_hand && plan.first == Some(start.workset)) {
            let task = self.task(setup, &placings);
            built.clamping_stops.push((writer.line_count() as u32 + 1, task.clone()));
            writer.harmless_comments(vec![remarks::task(&task, self.profile.dialect)]);
        }
        for (at, call) in plan.calls.iter().enumerate() {
            let is_added_end = call.transition.is_none() && call.cycle.name() == ENDCYCLE;
            let index = call.transition.unwrap_or(if is_added_end { project.transitions.len() } else { 0 });
            carrier.pass_to(index, &mut writer);
            built.transitions.resize(writer.line_count(), None);
            if let Some(toolset) = call.header {
                let header = self.header(project, plan, toolset, writer.line_count() as u32 + 1);
                writer.header(header.number, &header.name);
                built.headers.push(header);
            }
            let mut positions = None;
            let own = call.transition.filter(|_| !call.is_added).map(|index| &project.transitions[index]);
            match own {
                None if call.stops_for_clamping() => {
                    let task =
                        placing_at(&placings, index).map(|it| self.task(it, &placings)).unwrap_or_default();
                    built.clamping_stops.push((writer.line_count() as u32 + 1, task.clone()));
                    writer.harmless_comments(vec![remarks::task(&task, self.profile.dialect)]);
                    self.stop_for_clamping(project, call, plan.calls[at - 1].is_added, &mut writer)?;
                }
                Some(_) if call.cycle.plain == Some(Plain::Contour) => carrier.contour(index, &mut writer),
                Some(own) if call.cycle.plain.is_some() => {
                    let form = Form::new(&self.catalogue, call.cycle, own, project.units);
                    carrier.plain(index, &form, &mut writer)?;
                }
                _ => {
                    if own.is_some() {
                        carrier.before_call(index, call.cycle, &mut writer);
                    }
                    writer.harmless_comments(self.remarks(project, plan, call, own));
                    if let Some(list) = call.list {
                        positions = Some(writer.at_positions(&self.catalogue, labels[&list])?);
                    }
                    writer.call(call.cycle, &call.arguments);
                }
            }
            if let Some(header) = built.headers.last_mut().filter(|_| call.header.is_some()) {
                header.first_call = writer.line_count() as u32;
            }
            if call.cycle.name() == ENDTOOL && call.arguments == [0.0] {
                writer.optional_stop();
            }
            // The blank counts from the work offset, so it follows the first one.
            let follows_setup = call.cycle.name() == GALLERY && plan.calls[at - 1].cycle.name() == MCODES;
            if follows_setup && std::mem::take(&mut needs_blank) {
                let first = writer.line_count() as u32 + 1;
                writer.add_lines(|templates, profile| dialect::blank_lines(templates, profile, project))?;
                built.blank_lines = first..writer.line_count() as u32 + 1;
            }
            match &call.section {
                Section::None => {}
                Section::Shared(steps) => {
                    let first = writer.line_count() as u32 + 1;
                    labels.insert(index, writer.shared_section(steps)?);
                    built.shared.push(first..writer.line_count() as u32 + 1);
                }
                Section::Runs(contour) => {
                    // A contour that could not be written has a fault of its own.
                    labels
                        .get(contour)
                        .map(|label| writer.shared_rounds(&self.catalogue, *label))
                        .transpose()?;
                }
                Section::Computed(steps) => writer.computed_rounds(&self.catalogue, steps)?,
            }
            positions.map(|open| writer.close_loop(open)).transpose()?;
            built.transitions.resize(writer.line_count(), call.transition);
        }
        carrier.finish(&mut writer);
        let start = plan.first.and_then(|first| plan.numbers.get(&first));
        // The start goes first, since a long name is cut short.
        let name = start.map_or(project.name.clone(), |number| format!("From N{number} {}", project.name));
        let file_name = program_file_name(&name, self.profile.dialect);
        Ok(Built { text: writer.finish()?, file_name, ..built })
    }

    /// What the operator has to do before a WORKSET.
    fn task(&self, placing: &Placing, all: &[Placing]) -> String {
        let what = match placing.arrival {
            Arrival::Turned { .. } if self.profile.is_lathe() => "turn the part end for end",
            Arrival::Turned { turn: Turn::AboutX, .. } => "flip the part about X",
            Arrival::Turned { turn: Turn::AboutY, .. } => "flip the part about Y",
            Arrival::Turned { turn: Turn::AboutZ, .. } => "turn the part half a turn about Z",
            _ => "take a new blank",
        };
        let offset = placing.offset;

        let clamp = if placing.moves_its_zero(all) { "and set a new Z0 for" } else { "and clamp it at" };
        format!("Setup {} - {what} {clamp} G{offset}", placing.setup + 1)
    }

    /// Without the planner's ENDCYCLE before it, the stop itself has to switch everything off.
    fn stop_for_clamping(
        &self,
        project: &Project,
        call: &PlannedCall<'_>,
        is_switched_off: bool,
        writer: &mut ProgramWriter<'_>,
    ) -> Result<(), SourceError> {
        let spindle = FieldValue::Word(if is_switched_off { "leave" } else { "off" }.to_owned());
        let stop = Transition::with_fields(call.cycle.name(), [("spindle", spindle)]);
        let form = Form::new(&self.catalogue, call.cycle, &stop, project.units);
        let earlier = if is_switched_off { 0 } else { call.transition.unwrap_or(0) };
        let before = Before::next(&self.catalogue, &project.transitions[..earlier]);
        writer.add_lines(|templates, profile| direct_lines::lines(templates, profile, &form, before))
    }

    fn header(&self, project: &Project, plan: &Plan<'_>, toolset: usize, line: u32) -> Header {
        let own = &project.transitions[toolset];
        let own = own.converted(&self.catalogue, project.units, self.profile.units);
        let form = own.form(&self.catalogue, self.profile.units);
        let name = form
            .map(|form| {
                remarks::tool_name(
                    &form,
                    own.stored_text("name").filter(|name| !name.trim().is_empty()).unwrap_or(&own.comment),
                )
            })
            .unwrap_or_default();
        Header {
            transition: toolset,
            number: plan.numbers.get(&toolset).copied(),
            name,
            line,
            first_call: line,
        }
    }

    /// In the numbers of the call. `own` is its transition, unless the planner has added it.
    fn remarks(
        &self,
        project: &Project,
        plan: &Plan<'_>,
        call: &PlannedCall<'_>,
        own: Option<&Transition>,
    ) -> Vec<String> {
        let (catalogue, cycle) = (&*self.catalogue, call.cycle);
        let (units, dialect) = (self.profile.units, self.profile.dialect);
        let is_cutting = cycle.name() == FEEDSPEED;
        if cycle.automatic && !is_cutting {
            return Vec::new();
        }
        let transition = match own.filter(|_| !is_cutting) {
            Some(own) => own.as_called(catalogue, project.units, units, &call.arguments),
            None => Transition::from_call(catalogue, cycle, &call.arguments, units),
        };
        let form = Form::new(catalogue, cycle, &transition, units);
        if call.is_repeat {
            return vec![remarks::repeat(&form, dialect)];
        }
        let has_header =
            cycle.name() == TOOLSET && call.transition.is_some_and(|it| plan.numbers.contains_key(&it));
        let what = (!is_cutting && !has_header).then(|| remarks::what_it_does(&form, dialect));
        let tool = call.transition.filter(|_| is_cutting).and_then(|index| {
            project.transitions[..=index].iter().rfind(|one| one.cycle == TOOLSET && !one.disabled)
        });
        let shape = tool.and_then(|tool| tool.stored_text("shape"));
        let unused = (is_cutting && matches!(shape, Some("threading_tool" | "threading_bar" | "tap")))
            .then(|| remarks::feed_is_unused(dialect));
        let later = call
            .transition
            .filter(|_| cycle.is_pattern())
            .into_iter()
            .flat_map(|index| &project.transitions[index..]);
        let cut = later
            .filter(|one| !one.disabled)
            .filter_map(|one| one.form(catalogue, project.units))
            .find(|form| form.cycle.equipment.at_positions);
        let axes = cycle.is_pattern().then(|| cut.map_or(Axes::XY, |cut| cut.axes()));
        what.into_iter()
            .chain(remarks::legend(&form, &call.arguments, dialect, is_cutting, axes))
            .chain(unused)
            .collect()
    }
}

fn has_own_blank_line(project: &Project) -> bool {
    let own_lines = project.transitions.iter().filter(|one| one.cycle == NCLINES && !one.disabled);
    own_lines.filter_map(|one| one.stored_text("text")).any(|text| text.to_uppercase().contains("WORKPIECE"))
}
