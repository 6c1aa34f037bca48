//! The sheet's first part: the blank, the safety planes and the transitions.

use serde_json::{Value as Json, json};

use super::Sheet;
use crate::base::message::message;
use crate::base::number::decimal;
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Field, Kind};
use crate::part::project::Form;
use crate::proof::check::clock;

impl Sheet<'_> {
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

    pub(super) fn named(&self, form: &Form<'_>, name: &str) -> Option<String> {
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

    pub(super) fn workset(&self, index: usize) -> Option<Json> {
        let profile = self.target.profile();
        let has_y = profile.axes.y.is_some();
        let form = self.form(index)?;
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
        Some(json!({ "number": index + 1, "offset": self.named(&form, "work_offset"),
            "spindle": profile.sub_spindle_at(offset).map(|_| self.say(message!("Sub-spindle"))),
            "stick_out": form.given("stick_out").map(|size| format!("{} {}", self.say(message!("Stick-out")), decimal(size, 4))),
            "planes": point("safe_plane"),
            "inside": profile.is_lathe().then(|| self.say(inside)),
            "change": form.value("change_point_z").map_or(String::new(), |_| point("change_point")),
            "frame": self.named(&form, "frame"),
            "limit": self.named(&form, "max_rpm"),
        }))
    }

    pub(super) fn transitions(
        &self,
        span: &std::ops::Range<usize>,
        calls: &[super::calls::Call<'_>],
    ) -> Json {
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
        lines.into_iter().enumerate().filter(|(index, _)| span.contains(index)).map(row).collect()
    }
}
