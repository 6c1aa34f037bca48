//! From a project to the calls of its program, with the checks that the macros would make.

mod cutting;
mod edges;
mod headers;
mod tools;
mod whole;

use std::collections::HashMap;

use whole::faults_of_whole;

use crate::base::limits::{LONGEST_TEXT, MOST_TRANSITIONS};
use crate::base::message::{message, overlong};
use crate::base::units::Units;
use crate::cycles::catalogue::names::{
    ENDCYCLE, ENDTOOL, LISTPOINT, MCODES, NEXTPOSITION, POSITIONS, TOOLSET, VERSION, WORKSET,
};
use crate::cycles::catalogue::{Catalogue, Cycle, Evaluator, Group, Halt, Plain, argument_alarm};
use crate::machine::Profile;
use crate::nc::direct_lines::{self, Situation};
use crate::part::project::{Before, Fault, Form, Project, Transition, Walk, missing_cycle};
use crate::part::sections::{Island, Section};

#[derive(Clone)]
pub struct PlannedCall<'a> {
    pub cycle: &'a Cycle,
    /// In the machine's units.
    pub arguments: Vec<f64>,
    /// The transition that it comes from or belongs to.
    pub transition: Option<usize>,
    /// It is not that transition's own call.
    pub is_added: bool,
    /// It states again what an earlier call has set, so that the program can start here.
    pub is_repeat: bool,
    /// The TOOLSET whose header stands above it.
    pub header: Option<usize>,
    /// A tool is in use after it.
    leaves_a_tool: bool,
    pub section: Section<'a>,
    /// The transition whose list of positions it runs at.
    pub list: Option<usize>,
}

impl<'a> PlannedCall<'a> {
    fn new(cycle: &'a Cycle, arguments: Vec<f64>, transition: Option<usize>) -> PlannedCall<'a> {
        PlannedCall {
            cycle,
            arguments,
            transition,
            is_added: false,
            is_repeat: false,
            header: None,
            leaves_a_tool: false,
            section: Section::None,
            list: None,
        }
    }

    fn argument(&self, name: &str) -> Option<f64> {
        self.arguments.get(self.cycle.positions().iter().position(|position| position == name)?).copied()
    }
}

pub struct Plan<'a> {
    /// They leave out each transition that has a fault.
    pub calls: Vec<PlannedCall<'a>>,
    pub faults: Vec<Fault>,
    /// The block number of each header, by the index of its TOOLSET.
    pub numbers: HashMap<usize, u32>,
    /// The TOOLSET at which the program begins, if that is not its first.
    pub first: Option<usize>,
}

pub fn plan<'a>(catalogue: &'a Catalogue, profile: &'a Profile, project: &Project) -> Plan<'a> {
    plan_from(catalogue, profile, project, None)
}

/// The faults and the block numbers are those of the whole project.
pub fn plan_from<'a>(
    catalogue: &'a Catalogue,
    profile: &'a Profile,
    project: &Project,
    first: Option<usize>,
) -> Plan<'a> {
    let (own, faults) = own_calls(catalogue, profile, project);
    let project = &*project.resolved();
    let mut calls = tools::framed(&own, catalogue, profile, project);
    let numbers = headers::numbers(&calls, project);
    if let Some(first) = first {
        calls = tools::framed(&headers::from_transition(&own, first), catalogue, profile, project);
    }
    Plan { calls, faults, numbers, first }
}

/// Without those that stand round each tool.
pub fn own_calls<'a>(
    catalogue: &'a Catalogue,
    profile: &'a Profile,
    project: &Project,
) -> (Vec<PlannedCall<'a>>, Vec<Fault>) {
    if project.transitions.len() > MOST_TRANSITIONS {
        let cause =
            message!("A project can have at most {most} operations. Split it.", most = MOST_TRANSITIONS);
        return (Vec::new(), vec![Fault::new(Some("transitions"), None, cause)]);
    }
    let (family, project) = (project, &*project.resolved());
    let mut planner = Planner {
        catalogue,
        profile,
        units: project.units,
        control: Evaluator::on(&catalogue.library, profile, project.units),
        in_doubt: Vec::new(),
        is_after_stop: false,
        list: None,
        rates: Default::default(),
        calls: Vec::new(),
        faults: faults_of_whole(project, profile),
    };
    planner.automatic(VERSION, None, None);
    let walk = Walk::over(catalogue, &project.transitions);
    for (index, transition) in
        project.transitions.iter().enumerate().filter(|(_, transition)| !transition.disabled)
    {
        let first = planner.calls.len();
        let mut faults = planner.transition(walk.before(index), transition);
        let has_tool = planner.has_tool();
        planner.calls[first..].iter_mut().for_each(|call| call.leaves_a_tool = has_tool);
        faults.extend(Island::at(catalogue, project, &walk, index).and_then(|island| island.fault()));
        faults.extend(
            overlong(&transition.comment, LONGEST_TEXT).map(|cause| Fault::new(Some("comment"), None, cause)),
        );
        planner.faults.extend(faults.into_iter().map(|fault| fault.of(index, &transition.cycle)));
    }
    let last =
        planner.calls.iter().map(|call| call.cycle.name()).rfind(|name| [WORKSET, ENDCYCLE].contains(name));
    if last == Some(WORKSET) {
        planner.automatic(ENDCYCLE, None, None);
    } else if last.is_none() && planner.faults.is_empty() {
        planner.faults.push(Fault::new(
            Some("transitions"),
            None,
            message!("There is nothing to do. Start the list with a Work setup operation."),
        ));
    }
    // A control wants definitions before any call.
    let defines = |call: &PlannedCall<'_>| {
        call.transition
            .is_some_and(|index| direct_lines::defines(&project.transitions[index], profile.dialect))
    };
    let opening = planner.calls.iter().skip(1).take_while(|call| call.cycle.plain.is_some());
    if let Some(last) = opening.map(defines).collect::<Vec<_>>().iter().rposition(|defines| *defines) {
        planner.calls[..last + 2].rotate_left(1);
    }
    planner.faults.extend(edges::faults(&planner.calls, profile));
    planner.faults.sort_by_key(|fault| fault.transition);
    planner.faults.iter_mut().for_each(|fault| family.name_formula(project, fault));
    (planner.calls, planner.faults)
}

struct Planner<'a> {
    catalogue: &'a Catalogue,
    profile: &'a Profile,
    /// The project's, so that a rule's sentence speaks in them.
    units: Units,
    control: Evaluator<'a>,
    /// Setup cycles whose last call had a fault. Rules that read their state would only echo it.
    in_doubt: Vec<&'a Cycle>,
    /// Nothing has started the spindle since a stop.
    is_after_stop: bool,
    /// The last POSITIONS: its index, and its positions in the project's units.
    list: Option<(usize, Vec<Vec<f64>>)>,
    rates: cutting::InForce,
    calls: Vec<PlannedCall<'a>>,
    faults: Vec<Fault>,
}
impl<'a> Planner<'a> {
    fn has_tool(&self) -> bool {
        self.control.state("tool_stage").is_some_and(|stage| stage > 0.0)
    }

    /// Without `arguments` the call carries its defaults.
    fn automatic(&mut self, name: &str, arguments: Option<Vec<f64>>, transition: Option<usize>) {
        let Some(cycle) = self.catalogue.cycle(name) else { return };
        let arguments = arguments
            .unwrap_or_else(|| cycle.fields().iter().map(|field| field.default_in(Units::Mm)).collect());
        self.control.begin_call(&cycle.arguments, &arguments);
        if self.control.run(&cycle.arguments.rules).and_then(|()| self.control.run(&cycle.run)).is_err() {
            self.in_doubt.push(cycle);
        }
        self.calls.push(PlannedCall { is_added: true, ..PlannedCall::new(cycle, arguments, transition) });
    }

    fn transition(&mut self, before: Before<'_>, transition: &Transition) -> Vec<Fault> {
        let index = before.index();
        let offered = || self.catalogue.cycles().iter().filter(|cycle| !cycle.automatic).map(Cycle::name);
        let form = match transition.form(self.catalogue, self.units) {
            None => {
                return vec![Fault::new(
                    Some("cycle"),
                    None,
                    missing_cycle(self.catalogue, &transition.cycle, offered()),
                )];
            }
            Some(form) if !form.cycle.may_be_listed() => {
                return vec![Fault::new(
                    Some("cycle"),
                    None,
                    message!("Cyclewright writes this call automatically. Remove the operation."),
                )];
            }
            Some(form) => form,
        };
        let cycle = form.cycle;
        if let Some(fault) = self.set_rates(before, transition, &form) {
            return [form.faults(), vec![fault]].concat();
        }
        if cycle.plain.is_some() {
            return self.plain(before, &form);
        }
        self.is_after_stop &= cycle.group.keeps_state() && cycle.name() != TOOLSET;
        let replaces = |earlier: &&Cycle| {
            earlier.name() == cycle.name()
                || cycle.name() == WORKSET
                || earlier.group == Group::Positions && cycle.group == Group::Positions
        };
        self.in_doubt.retain(|earlier| !replaces(earlier));
        let (list, stage) = (self.list_for(cycle), self.control.state("setup_stage"));
        let mut faults = match list {
            _ if !self.in_doubt.is_empty() => form.faults(),
            Some(_) => self.faults_at_positions(&form),
            None => self.faults_with_rules(&form),
        };
        if let Some(stage) = stage.filter(|_| cycle.name() == ENDTOOL) {
            // The next tool's header repeats the setup.
            self.control.set_state("setup_stage", stage);
        }
        let section = if self.in_doubt.is_empty() { self.section(before, &form, &mut faults) } else { None };
        if cycle.group.keeps_state() && !(faults.is_empty() && self.in_doubt.is_empty()) {
            self.in_doubt.push(cycle);
        }
        if let Some(section) = section {
            // The last cut of a contour is its finish, so that one decides.
            if let Section::Runs(contour) = section
                && let Some(call) = self.calls.iter_mut().rfind(|call| call.transition == Some(contour))
                && let Some(steps) = Section::along_feed(&form, before, self.profile.units)
            {
                call.section = steps;
            }
            let arguments = form.arguments(self.profile.units);
            self.calls.push(PlannedCall { section, list, ..PlannedCall::new(cycle, arguments, Some(index)) });
            if cycle.name() == POSITIONS
                && let Ok(Section::Shared(steps)) = Section::of(&form, before, self.units)
            {
                self.list = Some((index, steps.into_iter().map(|step| step.arguments).collect()));
            }
            if cycle.name() == TOOLSET {
                self.note_toolset(transition);
            }
            if cycle.name() == WORKSET {
                let codes = self.profile.m_codes_at(form.work_offset()).in_call_order();
                self.automatic(MCODES, Some(codes.map(f64::from).into()), Some(index));
            }
        }
        faults
    }

    /// It sets nothing that a cycle reads, so its faults leave nothing in doubt.
    fn plain(&mut self, before: Before<'_>, form: &Form<'a>) -> Vec<Fault> {
        let is_set = |name| self.control.state(name).is_some_and(|value| value > 0.0);
        let situation = Situation {
            before,
            has_setup: is_set("setup_stage") || !self.in_doubt.is_empty(),
            has_tool: self.has_tool() || !self.in_doubt.is_empty(),
            is_after_stop: self.is_after_stop,
        };
        self.is_after_stop |= matches!(form.cycle.plain, Some(Plain::Stop | Plain::OptionalStop));
        let mut faults = form.faults();
        if faults.is_empty() {
            faults.extend(direct_lines::fault(form, self.profile, &situation));
        }
        // A contour is written in any case, since its drivers may come after the doubt has ended.
        let is_written = self.in_doubt.is_empty() || form.cycle.plain == Some(Plain::Contour);
        if let Some(section) = self.section(before, form, &mut faults).filter(|_| is_written) {
            self.calls.push(PlannedCall {
                section,
                ..PlannedCall::new(form.cycle, Vec::new(), Some(before.index()))
            });
        }
        faults
    }

    /// `None` if the transition cannot be written.
    fn section(&self, before: Before<'_>, form: &Form<'a>, faults: &mut Vec<Fault>) -> Option<Section<'a>> {
        if !faults.is_empty() {
            return None;
        }
        Section::of(form, before, self.profile.units).map_err(|found| *faults = found).ok()
    }

    /// The index of the POSITIONS that is the cycle's pattern.
    fn list_for(&self, cycle: &Cycle) -> Option<usize> {
        let listed = self.catalogue.library.choices.get("Layout")?.index_of("list")?;
        let is_in_force = self.control.state("pattern_layout") == Some(listed as f64);
        Some(self.list.as_ref()?.0).filter(|_| is_in_force && cycle.equipment.at_positions)
    }

    /// The rules run at each position of the list, as they do on the control.
    fn faults_at_positions(&mut self, form: &Form<'a>) -> Vec<Fault> {
        let list = self.list.take();
        let faults_at = |position: &Vec<f64>| {
            for (name, arguments) in [(POSITIONS, &[][..]), (NEXTPOSITION, &[]), (LISTPOINT, position)] {
                let cycle = self.catalogue.cycle(name)?;
                self.control.begin_call(&cycle.arguments, arguments);
                self.control.run(&cycle.run).ok()?;
            }
            Some(self.faults_with_rules(form)).filter(|faults| !faults.is_empty())
        };
        let faults = list.iter().flat_map(|(_, positions)| positions).find_map(faults_at);
        self.list = list;
        faults.unwrap_or_default()
    }

    /// In the macro's order, so that the first fault is the alarm that the control would raise.
    fn faults_with_rules(&mut self, form: &Form<'a>) -> Vec<Fault> {
        let (arguments, values, mut faults) =
            (&form.cycle.arguments, form.arguments(self.units), form.faults());
        if let Some(shared) = &arguments.shared {
            let first_own = argument_alarm(shared.positions.len());
            if faults.first().is_none_or(|fault| fault.alarm.is_some_and(|alarm| alarm >= first_own)) {
                self.control.begin_call(shared, &values);
                faults.splice(0..0, self.control.run(&shared.rules).err().map(|halt| fault_from(halt, form)));
            }
        }
        if faults.is_empty() {
            self.control.begin_call(arguments, &values);
            let setup = if form.cycle.group.keeps_state() { &form.cycle.run[..] } else { &[] };
            faults.extend(
                self.control
                    .run(&arguments.rules)
                    .and_then(|()| self.control.run(setup))
                    .err()
                    .map(|halt| fault_from(halt, form)),
            );
        }
        faults
    }
}

fn fault_from(halt: Halt, form: &Form<'_>) -> Fault {
    match halt {
        Halt::Alarm { number, field, sentence } => Fault::new(
            field.and_then(|name| form.field_named_by(&name)),
            Some(number),
            form.cycle.with_texts(sentence),
        ),
        Halt::Incomputable => Fault::new(
            None,
            None,
            message!(
                "With these values, the cycle has an expression that cannot be worked out, such as a division by zero. Check the sizes and angles."
            ),
        ),
    }
}
