//! The calls round each TOOLSET, which make every tool a place where the program can be started.
//!
//! ```text
//! ENDTOOL, M1          the tool before it leaves
//! N2 (== T2 … ==)      the header
//! WORKSET, MCODES      the project's own if they stand here, and otherwise a repeat
//! GALLERY
//! pattern and plane    repeated if this tool works in them
//! TOOLSET, FEEDSPEED, PRESELECT
//! ```

use super::PlannedCall;
use crate::base::units::Units;
use crate::cycles::catalogue::names::{
    ENDCYCLE, ENDTOOL, FEEDSPEED, GALLERY, MCODES, PRESELECT, SAMETOOL, TOOLSET, VERSION, WORKSET,
};
use crate::cycles::catalogue::{Catalogue, Cycle, Plain};
use crate::machine::Profile;
use crate::part::project::Project;

/// ENDTOOL's choices.
const LEAVES: f64 = 0.0;
const STAYS: f64 = 1.0;
const HALTS: f64 = 2.0;

/// What a TOOLSET changes.
#[derive(Clone, Copy, PartialEq)]
enum Change {
    Tool,
    /// The tool in use gets another offset, direction, size or the like.
    Settings,
    FeedAndSpeed,
}

struct Framer<'a, 'p> {
    catalogue: &'a Catalogue,
    profile: &'p Profile,
    framed: Vec<PlannedCall<'a>>,
}

/// `calls` are those of the project's own transitions, with VERSION, MCODES and ENDCYCLE.
pub(super) fn framed<'a>(
    calls: &[PlannedCall<'a>],
    catalogue: &'a Catalogue,
    profile: &Profile,
    project: &Project,
) -> Vec<PlannedCall<'a>> {
    let changes = changes(calls, catalogue, profile, project);
    let new_tools: Vec<usize> = (0..calls.len()).filter(|at| changes[*at] == Some(Change::Tool)).collect();
    let mut heads = new_tools.iter().map(|toolset| (head_start(calls, *toolset), *toolset)).peekable();
    let mut framer = Framer { catalogue, profile, framed: Vec::new() };
    let (mut in_force, mut was_interrupted, mut is_in_head) = (Vec::<&PlannedCall>::new(), false, false);
    for (at, call) in calls.iter().enumerate() {
        let mut header = None;
        if let Some((_, toolset)) = heads.next_if(|(start, _)| *start == at) {
            if at > 0 && calls[at - 1].leaves_a_tool {
                framer.add(ENDTOOL, vec![if is_at_rest(&calls[toolset]) { HALTS } else { LEAVES }], call);
            }
            (header, is_in_head) = (calls[toolset].transition, true);
            if call.cycle.name() != WORKSET {
                let served = &calls[at..heads.peek().map_or(calls.len(), |(start, _)| *start)];
                framer.repeat(&in_force, served, header.take());
            }
        }
        let starts_spindle = changes[at].is_some()
            || call.cycle.name() == FEEDSPEED
            || call.cycle.cuts() && call.cycle.plain.is_none();
        if starts_spindle && std::mem::take(&mut was_interrupted) && !is_in_head {
            framer.add(SAMETOOL, Vec::new(), call);
        }
        match changes[at] {
            Some(change) => {
                let next = new_tools.get(new_tools.partition_point(|toolset| *toolset <= at));
                framer.toolset(call, change, next.map(|next| &calls[*next]));
                is_in_head = false;
            }
            None => framer.framed.push(PlannedCall { header, ..call.clone() }),
        }
        match call.cycle.name() {
            // Nothing may move before the check, and a start at this WORKSET finds no tool.
            MCODES if call.leaves_a_tool && !is_in_head => framer.add(SAMETOOL, Vec::new(), call),
            MCODES => framer.check_gallery(call),
            VERSION if runs_lines_first(&calls[at + 1..]) => framer.check_gallery(call),
            _ => {}
        }
        was_interrupted |= is_free_to_switch(call.cycle) || call.cycle.plain == Some(Plain::Toolpath);
        set(&mut in_force, call);
    }
    framer.framed
}

/// A stop or puller has no speed, and meets a bar that stands still.
fn is_at_rest(toolset: &PlannedCall<'_>) -> bool {
    toolset.argument("speed") == Some(0.0)
}

/// The operator or a user's lines may then do anything, even change the tool.
fn is_free_to_switch(cycle: &Cycle) -> bool {
    matches!(cycle.plain, Some(Plain::Stop | Plain::OptionalStop | Plain::Lines))
}

fn runs_lines_first(calls: &[PlannedCall<'_>]) -> bool {
    let mut first = calls.iter().take_while(|call| call.cycle.name() != WORKSET);
    first.any(|call| call.cycle.plain != Some(Plain::Comment))
}

/// For each call that is a TOOLSET.
fn changes(
    calls: &[PlannedCall<'_>],
    catalogue: &Catalogue,
    profile: &Profile,
    project: &Project,
) -> Vec<Option<Change>> {
    let cutting = catalogue.cycle(FEEDSPEED).map_or(&[][..], Cycle::positions);
    let settings = |call: &PlannedCall<'_>| {
        let positions = call.cycle.positions().iter().zip(&call.arguments);
        let mut values: Vec<f64> =
            positions.filter(|(name, _)| !cutting.contains(name)).map(|(_, value)| *value).collect();
        let form =
            call.transition.and_then(|index| project.transitions[index].form(catalogue, project.units));
        let info = |form: &crate::part::project::Form<'_>| {
            let fields = form.fields().filter(|field| field.position.is_none());
            fields.filter_map(|field| form.value(&field.name)).collect::<Vec<_>>()
        };
        values.extend(form.iter().flat_map(info));
        values
    };
    let form = |call: &PlannedCall<'_>| project.transitions[call.transition?].form(catalogue, project.units);
    let kind = |call: &PlannedCall<'_>| form(call).map(|form| (form.word("shape"), form.word("work")));
    // One station of a turret can hold two tools, each with its own offset.
    let is_twin = |before: &PlannedCall<'_>, call: &PlannedCall<'_>| {
        let is_live = kind(call).is_some_and(|(_, work)| work == Some("milling"));
        profile.is_lathe()
            && before.argument("offset") != call.argument("offset")
            && (is_live || kind(before) != kind(call))
    };
    let mut in_use: Option<&PlannedCall> = None;
    let change = |call| {
        let call: &PlannedCall<'_> = call;
        if [WORKSET, ENDTOOL, ENDCYCLE].contains(&call.cycle.name()) || is_free_to_switch(call.cycle) {
            in_use = None;
        }
        (call.cycle.name() == TOOLSET).then(|| match in_use.replace(call) {
            _ if is_at_rest(call) => Change::Tool,
            Some(before) if settings(before) == settings(call) => Change::FeedAndSpeed,
            Some(before) if before.argument("tool") == call.argument("tool") && !is_twin(before, call) => {
                Change::Settings
            }
            _ => Change::Tool,
        })
    };
    calls.iter().map(change).collect()
}

/// The setup calls straight before a TOOLSET go under its header, so that they need no repeat.
fn head_start(calls: &[PlannedCall<'_>], toolset: usize) -> usize {
    let first = calls[..toolset].iter().rposition(|call| !call.cycle.only_prepares()).map_or(0, |at| at + 1);
    let workset = (first..toolset).rfind(|at| calls[*at].cycle.name() == WORKSET);
    workset.or_else(|| (first..toolset).find(|at| calls[*at].cycle.is_placing())).unwrap_or(toolset)
}

/// Keeps the WORKSET, MCODES, pattern and plane in force, in their order.
pub(super) fn set<'c, 'a>(in_force: &mut Vec<&'c PlannedCall<'a>>, call: &'c PlannedCall<'a>) {
    in_force.retain(|earlier| !call.cycle.replaces(earlier.cycle));
    in_force
        .extend((call.cycle.is_placing() || [WORKSET, MCODES].contains(&call.cycle.name())).then_some(call));
}

impl<'a> Framer<'a, '_> {
    /// It belongs to the transition of `beside`.
    fn add(&mut self, name: &str, arguments: Vec<f64>, beside: &PlannedCall<'a>) {
        let call =
            |cycle| PlannedCall { is_added: true, ..PlannedCall::new(cycle, arguments, beside.transition) };
        self.framed.extend(self.catalogue.cycle(name).map(call));
    }

    fn check_gallery(&mut self, beside: &PlannedCall<'a>) {
        let unit = f64::from(self.profile.units == Units::Inch);
        self.add(GALLERY, vec![unit, self.profile.key().into()], beside);
    }

    /// `served` are the calls from here to the next header.
    fn repeat(
        &mut self,
        in_force: &[&PlannedCall<'a>],
        served: &[PlannedCall<'a>],
        mut header: Option<usize>,
    ) {
        let is_needed = |earlier: &PlannedCall<'_>| {
            let mut held = served.iter().take_while(|later| !later.cycle.replaces(earlier.cycle));
            !earlier.cycle.is_placing() || held.any(|later| later.cycle.may_use_positions())
        };
        for &earlier in in_force.iter().filter(|earlier| is_needed(earlier)) {
            self.framed.push(PlannedCall {
                transition: served[0].transition,
                is_added: true,
                is_repeat: true,
                header: header.take(),
                ..earlier.clone()
            });
            if earlier.cycle.name() == MCODES {
                self.check_gallery(&served[0]);
            }
        }
    }

    fn toolset(&mut self, call: &PlannedCall<'a>, change: Change, next: Option<&PlannedCall<'a>>) {
        let Some(cutting) = self.catalogue.cycle(FEEDSPEED) else { return self.framed.push(call.clone()) };
        if change == Change::Settings {
            self.add(ENDTOOL, vec![STAYS], call);
        }
        if change != Change::FeedAndSpeed {
            // With the numbers in both calls, an operator might change those that do not count.
            let mut toolset = call.clone();
            let later = call.cycle.fields().iter().filter(|field| field.or_zero);
            later.filter_map(|field| field.position).for_each(|position| toolset.arguments[position] = 0.0);
            self.framed.push(toolset);
        }
        if is_at_rest(call) {
            return;
        }
        let arguments = cutting.positions().iter().filter_map(|name| call.argument(name)).collect();
        self.framed.push(PlannedCall {
            is_added: change != Change::FeedAndSpeed,
            ..PlannedCall::new(cutting, arguments, call.transition)
        });
        let next =
            next.and_then(|next| next.argument("tool")).filter(|next| Some(*next) != call.argument("tool"));
        if let Some(next) = next.filter(|_| change == Change::Tool && self.profile.preselects()) {
            self.add(PRESELECT, vec![next], call);
        }
    }
}
