//! A setup's tools as a setter needs them: which way each points, how far it must reach, and what to touch off.

use std::ops::Range;

use indexmap::IndexMap;
use serde_json::{Value as Json, json};

use super::Sheet;
use crate::base::message::{Message, message};
use crate::cycles::catalogue::{Field, FormSection, Role};
use crate::machine::moves::Move;
use crate::part::job::Ahead;
use crate::part::project::{Form, Walk};
use crate::proof::check::clock;
use crate::proof::stock::{Job, Setting, Side, ToolShape};

impl Sheet<'_> {
    /// Each tool once, in the order of its first cut.
    pub(super) fn tools(&self, span: &Range<usize>, jobs: &[Job], ahead: &[Ahead]) -> Json {
        let walk = Walk::over(self.target.catalogue(), &self.project.transitions);
        let mut uses: IndexMap<Result<u32, usize>, (usize, Vec<&Job>)> = IndexMap::new();
        for (index, job) in jobs
            .iter()
            .filter_map(|job| Some((job.transition?, job)))
            .filter(|(index, _)| span.contains(index))
        {
            let toolset =
                walk.after(index).tool.filter(|toolset| *toolset == index || job.cuts || job.is_plain);
            if let Some(toolset) = toolset {
                uses.entry(self.project.transitions[toolset].tool.ok_or(toolset))
                    .or_insert((toolset, Vec::new()))
                    .1
                    .push(job);
            }
        }
        uses.values()
            .filter_map(|(toolset, jobs)| Some(self.tool(&self.form(*toolset)?, *toolset, jobs, ahead)))
            .collect()
    }

    fn tool(&self, form: &Form<'_>, toolset: usize, jobs: &[&Job], ahead: &[Ahead]) -> Json {
        let (profile, own) = (self.target.profile(), &self.project.transitions[toolset]);
        let [tool, offset] = form.tool_and_offset();
        let cuts: Vec<(&Job, Setting)> =
            jobs.iter().filter_map(|job| Some((*job, job.setting.filter(|_| job.cuts)?))).collect();
        let labelled = |field: &Field| json!({ "label": form.cycle.translate(self.language, &field.label), "value": self.shown(form, field) });
        let is_size =
            |field: &&Field| field.section == FormSection::Geometry && form.given(&field.name).is_some();
        let each = |word: fn(&Setting) -> Message| {
            let words: indexmap::IndexSet<String> =
                cuts.iter().map(|(_, setting)| self.say(word(setting))).collect();
            Vec::from_iter(words).join("; ")
        };
        let rotation = match self.named(form, "direction") {
            // The label names the main spindle's code, and a live tool has another.
            Some(way) if profile.is_lathe() && form.word("work") == Some("milling") => {
                format!("{}, {}", self.say(message!("Live tool")), way.split(" (").next().unwrap_or_default())
            }
            way => way.unwrap_or_default(),
        };
        let reach = cuts.iter().filter_map(|(job, setting)| self.reach(job, setting, ahead)).reduce(f64::max);
        let indices = || jobs.iter().filter_map(|job| job.transition);
        json!({
            "tool": tool,
            "offset": if profile.dialect.has_edges() { format!("D{}", profile.edge_of(tool, offset)) } else { offset.to_string() },
            "kind": self.named(form, "shape"),
            "name": own.stored_text("name").filter(|name| !name.trim().is_empty()).unwrap_or(&own.comment),
            "sizes": form.fields().filter(is_size).map(labelled).collect::<Json>(),
            "direction": each(direction),
            "rotation": rotation,
            "reach": reach.map(|reach| self.length((reach * 10.0 - 1e-6).ceil() / 10.0)),
            "corner": each(corner),
            "time": clock(indices().map(|index| self.report.times.seconds[index]).sum()),
        })
    }

    /// In millimetres, how far a cut takes the tip past the first stock that the holder could meet.
    fn reach(&self, job: &Job, setting: &Setting, ahead: &[Ahead]) -> Option<f64> {
        let (index, unit) = (job.transition?, self.project.units.millimetres());
        let (cut, stock) = (self.form(index)?, ahead.get(index)?);
        let tips = || {
            self.built.run.moves[job.moves.clone()]
                .iter()
                .filter(|one| Move::is_cutting(one))
                .map(|one| one.to)
        };
        let behind_face = || tips().map(|tip| (stock.face * unit - tip.z) * stock.free_end).reduce(f64::max);
        let reach = match setting.tool.shape {
            _ if setting.tool.rotates && setting.axis.z.abs() > 0.999 => behind_face(),
            _ if setting.tool.rotates => {
                let along = || {
                    tips().map(|tip| tip.x * setting.axis.x + tip.y * setting.axis.y + tip.z * setting.axis.z)
                };
                Some(along().reduce(f64::max)? - along().reduce(f64::min)?)
            }
            ToolShape::Blade { .. } if setting.side == Side::Outside => {
                Some(cut.value_of(Role::StartX)? * unit / 2.0 - tips().map(|tip| tip.x).reduce(f64::min)?)
            }
            ToolShape::Insert { head_width: None, .. } | ToolShape::ThreadInsert { .. }
                if setting.side != Side::Inside =>
            {
                None
            }
            _ => behind_face(),
        };
        reach.filter(|reach| *reach > 0.0)
    }
}

fn direction(setting: &Setting) -> Message {
    let towards = |axis: &str, sense: f64| {
        message!("Points towards {way}", way = format!("{}{axis}", if sense < 0.0 { "−" } else { "+" }))
    };
    let axis = setting.axis.iamax();
    match setting.tool.shape {
        _ if setting.tool.rotates && setting.axis[axis].abs() < 0.999 => message!("Tilted"),
        _ if setting.tool.rotates => towards(["X", "Y", "Z"][axis], -setting.axis[axis]),
        ToolShape::Insert { head_width: None, .. } => {
            message!("Outside, cuts towards {way}", way = if setting.forward < 0.0 { "−Z" } else { "+Z" })
        }
        ToolShape::Blade { .. } | ToolShape::ThreadInsert { .. } if setting.side == Side::Outside => {
            towards("X", -1.0)
        }
        _ => towards("Z", if setting.on_sub_spindle { 1.0 } else { -1.0 }),
    }
}

/// The point that the program moves.
fn corner(setting: &Setting) -> Message {
    let way = if setting.forward < 0.0 { "−Z" } else { "+Z" };
    match setting.tool.shape {
        ToolShape::Insert { .. } => {
            let position = match (setting.side == Side::Inside, setting.forward < 0.0) {
                (true, false) => 1,
                (true, true) => 2,
                (false, true) => 3,
                (false, false) => 4,
            };
            message!("The nose, on its {way} side (tip position {position})", way = way, position = position)
        }
        ToolShape::Blade { .. } if setting.side == Side::Face => message!("The corner nearer to the axis"),
        ToolShape::Blade { .. } => message!("The corner on the −Z side"),
        ToolShape::ThreadInsert { .. } => message!("The middle of the tooth's tip"),
        _ => message!("The tip, on the tool's axis"),
    }
}
