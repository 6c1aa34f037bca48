//! The sheet's first part: the blank, the setups, the tools and the transitions.

use serde_json::{Value as Json, json};

use super::Sheet;
use crate::base::message::message;
use crate::base::number::decimal;
use crate::cycles::catalogue::names::{TOOLSET, WORKSET};
use crate::cycles::catalogue::{Field, FormSection, Kind};
use crate::part::project::Form;
use crate::proof::check::clock;

impl Sheet<'_> {
    fn enabled<'s>(&'s self, cycle: &'s str) -> impl Iterator<Item = (usize, Form<'s>)> {
        let transitions = self.project.transitions.iter().enumerate();
        transitions
            .filter(move |(_, one)| one.cycle == cycle && !one.disabled)
            .filter_map(|(index, _)| Some((index, self.form(index)?)))
    }

    /// An option's label, or a number with its unit.
    pub(super) fn shown(&self, form: &Form<'_>, field: &Field) -> String {
        let value = form.value(&field.name).unwrap_or_default();
        match field.kind.choice() {
            Some(choice) => {
                form.cycle.translate(self.language, &choice.options[value as usize].label).to_owned()
            }
            None => self.with_unit(value, &field.kind),
        }
    }

    fn with_unit(&self, value: f64, kind: &Kind) -> String {
        let unit = self.language.text(kind.unit(self.project.units));
        let gap = if unit.is_empty() || *kind == Kind::Angle { "" } else { "\u{a0}" };
        format!("{}{gap}{unit}", decimal(value, 4))
    }

    fn named(&self, form: &Form<'_>, name: &str) -> Option<String> {
        Some(self.shown(form, form.fields().find(|field| field.name == name)?))
    }

    pub(super) fn blank(&self) -> Json {
        let blank = &self.project.blank;
        let sizes = blank.main_sizes().into_iter().map(|(key, value)| {
            let (label, symbol) = blank.size_name(key);
            json!({ "label": self.say(label), "symbol": symbol, "value": self.with_unit(value, &Kind::Length) })
        });
        json!({
            "shape": self.say(blank.title()),
            "material": self.project.material.map(|material| self.say(material.title())),
            "sizes": sizes.collect::<Json>(),
        })
    }

    pub(super) fn setups(&self) -> Json {
        let profile = self.target.profile();
        let has_y = profile.axes.y.is_some();
        let setup = |(index, form): (usize, Form<'_>)| {
            let word = |letter: &str, name: &str| {
                format!("{letter}{}", decimal(form.value(name).unwrap_or_default(), 4))
            };
            let point = |prefix: &str| {
                let axes = ["x", "y", "z"].into_iter().filter(|axis| has_y || *axis != "y");
                axes.map(|axis| word(&axis.to_uppercase(), &format!("{prefix}_{axis}")))
                    .collect::<Vec<_>>()
                    .join(" ")
            };
            let offset = form.work_offset();
            let inside = message!("in a bore {place}", place = word("X", "safe_plane_x_inside"));
            json!({
                "number": index + 1,
                "offset": self.named(&form, "work_offset"),
                "spindle": profile.sub_spindle_at(offset).map(|_| self.say(message!("Sub-spindle"))),
                "planes": point("safe_plane"),
                "inside": profile.is_lathe().then(|| self.say(inside)),
                "change": form.value("change_point_z").map_or(String::new(), |_| point("change_point")),
                "frame": self.named(&form, "frame"),
                "limit": self.named(&form, "max_rpm"),
            })
        };
        self.enabled(WORKSET).map(setup).collect()
    }

    pub(super) fn tools(&self) -> Json {
        let profile = self.target.profile();
        let starts: Vec<usize> = self.enabled(TOOLSET).map(|(index, _)| index).collect();
        let tool = |(index, form): (usize, Form<'_>)| {
            let end =
                starts.iter().copied().find(|start| *start > index).unwrap_or(self.project.transitions.len());
            let last =
                (index..end).rfind(|later| !self.project.transitions[*later].disabled).unwrap_or(index);
            let labelled = |field: &Field| json!({ "label": form.cycle.translate(self.language, &field.label), "value": self.shown(&form, field) });
            let [tool, offset] = form.tool_and_offset();
            let speed_and_feed = ["surface_speed", "rpm", "feed_per_rev", "feed_per_minute"];
            let mut switches =
                vec![if form.word("direction") == Some("cw") { "M3" } else { "M4" }.to_owned()];
            if profile.is_lathe() && form.word("work") == Some("milling") {
                let way = self.named(&form, "direction").unwrap_or_default();
                // The label names the main spindle's code, and a live tool has another.
                switches = vec![
                    self.say(message!("Live tool")),
                    way.split(" (").next().unwrap_or_default().to_owned(),
                ];
            }
            let on = form.fields().filter(|field| form.word(&field.name) == Some("on"));
            switches.extend(on.map(|field| form.cycle.translate(self.language, &field.label).to_owned()));
            json!({
                "tool": tool,
                "offset": if profile.dialect.has_edges() { format!("D{}", profile.edge_of(tool, offset)) } else { offset.to_string() },
                "kind": self.named(&form, "shape"),
                "comment": self.project.transitions[index].comment,
                "sizes": form.fields().filter(|field| field.section == FormSection::Geometry).map(labelled).collect::<Json>(),
                "cutting": speed_and_feed.iter().filter_map(|name| self.named(&form, name)).collect::<Vec<_>>().join(", "),
                "switches": switches.join(", "),
                "transitions": if last > index { format!("{}–{}", index + 1, last + 1) } else { (index + 1).to_string() },
                "time": clock(self.report.times.seconds[index..end].iter().sum()),
            })
        };
        self.enabled(TOOLSET).map(tool).collect()
    }

    pub(super) fn transitions(&self, calls: &[super::calls::Call<'_>]) -> Json {
        let mut lines = vec![None; self.project.transitions.len()];
        calls.iter().rev().for_each(|call| lines[call.transition] = call.lines.first().copied());
        let row = |(index, line): (usize, Option<usize>)| {
            let (transition, seconds) = (&self.project.transitions[index], self.report.times.seconds[index]);
            json!({
                "number": index + 1,
                "title": self.title(index),
                "summary": self.form(index).map(|form| form.summary(self.language)),
                "comment": transition.comment,
                "line": line,
                "is_tool": transition.cycle == TOOLSET && !transition.disabled,
                "is_off": transition.disabled,
                "time": match transition.disabled {
                    true => Some(self.say(message!("disabled"))),
                    false => (seconds > 0.0).then(|| clock(seconds.max(1.0))),
                },
            })
        };
        lines.into_iter().enumerate().map(row).collect()
    }
}
