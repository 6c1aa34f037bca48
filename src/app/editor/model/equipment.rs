//! What the machine in use cannot do is left out of the forms and the palette.

use super::{Input, Page, Row, Session};
use crate::cycles::catalogue::names::{TOOLSET, WORKSET};
use crate::cycles::catalogue::{Cycle, Field, Group, Plain, Role, ToolKind};
use crate::machine::Profile;
use crate::part::project::Blank;

pub fn can_run(profile: &Profile, cycle: &Cycle) -> bool {
    let can_mill = !profile.is_lathe() || profile.live_tool.is_some();
    match cycle.equipment.work {
        _ if cycle.plain == Some(Plain::Toolpath) => !profile.is_lathe(),
        _ if cycle.sets_plane() => {
            profile.axes.y.is_some() && (!profile.is_lathe() || cycle.has(Role::TurnBack))
        }
        Some("turning") => profile.is_lathe(),
        Some(_) => can_mill,
        None => cycle.group != Group::Positions || can_mill,
    }
}

fn has_field(profile: &Profile, cycle: &str, field: &str) -> bool {
    let (is_lathe, codes) = (profile.is_lathe(), &profile.spindle.m_codes);
    match (cycle, field) {
        (WORKSET, "safe_plane_x_inside" | "tailstock") => is_lathe,
        (WORKSET, "safe_plane_y" | "change_point_y") => profile.axes.y.is_some(),
        (TOOLSET, "work") => is_lathe && profile.live_tool.is_some(),
        (TOOLSET, "brake") => is_lathe && codes.brake_on != 0,
        (TOOLSET, "catcher") => is_lathe && codes.catcher_out != 0,
        (TOOLSET, "conveyor") => codes.conveyor_on != 0,
        _ => true,
    }
}

fn has_option(profile: &Profile, blank: &Blank, cycle: &str, field: &Field, option: &str) -> bool {
    let is_lathe = profile.is_lathe();
    match (cycle, field.name.as_str(), option) {
        (_, _, "XC" | "ZC") if field.role == Some(Role::Plane) => is_lathe && profile.axes.c.is_some(),
        _ if field.role == Some(Role::Plane) => profile.axes.y.is_some(),
        (TOOLSET, "shape", shape) => ToolKind::of(shape).is_none_or(|kind| kind.suits(profile)),
        // Round stock stands in a chuck on a mill's table too.
        (WORKSET, "holding", "chuck" | "collet") => is_lathe || !blank.is_block(),
        (WORKSET, "holding", "vice" | "table" | "spoil_board")
        | (WORKSET, "stock", "flipped_x" | "flipped_y") => !is_lathe,
        (WORKSET, "stock", "turned_round") => is_lathe,
        _ => true,
    }
}

impl Page {
    /// A field with a fault stays, and so does an option that is chosen.
    pub(super) fn for_equipment(mut self, session: &Session) -> Page {
        let (document, profile) = (session.document(), session.target().profile());
        let Some(form) = document.selection().transition().and_then(|index| document.form_at(index)) else {
            return self;
        };
        let (cycle, blank) = (form.cycle.name(), &document.project().blank);
        self.rows.retain(|row| row.fault.is_some() || has_field(profile, cycle, &row.key));
        for row in &mut self.rows {
            // On a mill only an angle head works from the side.
            row.is_rare |= !profile.is_lathe()
                && cycle == WORKSET
                && ["safe_plane_x", "safe_plane_y"].contains(&&*row.key);
            let field = form.fields().find(|field| field.name == row.key);
            if let Some((field, choice)) = field.and_then(|field| Some((field, field.kind.choice()?))) {
                row.keep_options(|option| {
                    has_option(profile, blank, cycle, field, &choice.options[option].word)
                });
            }
        }
        self
    }
}

impl Row {
    fn keep_options(&mut self, is_kept: impl Fn(usize) -> bool) {
        let Input::Choice { options, chosen } = &mut self.input else { return };
        self.option_numbers =
            (0..options.len()).filter(|option| Some(*option) == *chosen || is_kept(*option)).collect();
        *options = self.option_numbers.iter().map(|option| options[*option].clone()).collect();
        *chosen = self.option_numbers.iter().position(|option| Some(*option) == *chosen);
    }
}

impl Session {
    /// `shown` counts among the options that the form has for this machine.
    pub fn choose(&mut self, key: &str, shown: usize) {
        if key == super::job_rows::EDGE {
            return self.choose_edge(shown);
        }
        let row = Page::on_machine(self).rows.into_iter().find(|row| row.key == key);
        let option = row.and_then(|row| row.option_numbers.get(shown).copied()).unwrap_or(shown);
        self.edit(|document| document.choose(key, option));
    }
}
