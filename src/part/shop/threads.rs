//! A standard thread's sizes, as values for the transition that cuts it or for its tool.

use super::thread_tables::PIPE_TAPER;
use super::{Filler, Filling, Thread, form_at, length_in, metric_of, setup_at, starts};
use crate::base::message::{Message, message};
use crate::base::number::{in_call, rounded};
use crate::cycles::catalogue::names::TOOLSET;
use crate::cycles::catalogue::{Catalogue, Role};
use crate::part::project::{Form, Project};

/// Turns of air in which the axis gets up to speed.
const RUN_IN: f64 = 3.0;

/// Whether the thread tables have values for the transition at `index`.
pub fn takes_thread(project: &Project, catalogue: &Catalogue, index: usize) -> bool {
    form_at(catalogue, project, index).is_some_and(|form| match form.cycle.name() {
        TOOLSET => matches!(
            form.word("shape"),
            Some("drill" | "tap" | "threading_tool" | "threading_bar" | "thread_mill")
        ),
        // A field that is only named so may be any pitch, such as a chain's.
        _ => form.field_with(Role::Pitch).is_some_and(|field| field.declares_role),
    })
}

impl Thread {
    /// `None` where the transition takes no thread, or cannot cut this one's taper.
    pub fn filling(&self, project: &Project, catalogue: &Catalogue, index: usize) -> Option<Filling> {
        let form = form_at(catalogue, project, index).filter(|_| takes_thread(project, catalogue, index))?;
        let mut filler = Filler::new(form.cycle, project.units);
        if form.cycle.name() == TOOLSET {
            let note = self.fill_tool(&form, &mut filler);
            return filler.finish(note);
        }
        // An error in the pitch adds up along the thread, so it keeps every digit.
        filler.number(filler.named(Role::Pitch), in_call(self.pitch / project.units.millimetres()));
        if form.value_of(Role::ThreadHeight).is_none() {
            let drill = length_in(project.units, self.tap_drill(project.units));
            return filler.finish(message!(
                "{thread}: tap drill Ø{drill}.",
                thread = self.name,
                drill = drill
            ));
        }
        if self.is_tapered() && !form.cycle.has(Role::Taper) {
            return None;
        }
        let inside = form.word_of(Role::Side) == Some("inside");
        filler.length(filler.named(Role::ThreadHeight), self.height(inside));
        filler.length(filler.named(Role::NominalDiameter), self.major);
        filler.number(filler.named(Role::ProfileAngle), self.angle());
        filler.word(filler.named(Role::Base), if self.is_tapered() { "cone" } else { "cylinder" });
        // A part points towards its safety plane, which is -Z on a sub-spindle.
        let safe_z = setup_at(catalogue, project, index).and_then(|setup| setup.value("safe_plane_z"));
        let free_end = if safe_z.is_some_and(|z| z < 0.0) { -1.0 } else { 1.0 };
        let note = self.fill_path(&form, &mut filler, inside, free_end);
        filler.finish(note)
    }

    fn fill_tool(&self, form: &Form<'_>, filler: &mut Filler<'_>) -> Message {
        let drill = self.tap_drill(form.units);
        let pitch = in_call(self.pitch / form.units.millimetres());
        match form.word("shape") {
            Some("drill") => {
                filler.length("diameter", drill);
                message!("The tap drill for {thread}.", thread = self.name)
            }
            Some("tap") => {
                filler.length("diameter", self.crest(false));
                filler.number("pitch", pitch);
                message!(
                    "{thread}: tap drill Ø{drill}.",
                    thread = self.name,
                    drill = length_in(form.units, drill)
                )
            }
            _ => {
                filler.number("thread_angle", self.angle());
                if form.given("pitch").is_some() || form.value("rows").is_some_and(|rows| rows > 1.0) {
                    filler.number("pitch", pitch);
                }
                if form.given("tip_width").is_some() {
                    filler.number("tip_width", 0.0);
                }
                message!("The flank angle of {thread}.", thread = self.name)
            }
        }
    }

    /// The diameter, the run-in and the taper of a turned thread. Its far end stays where it is.
    fn fill_path(&self, form: &Form<'_>, filler: &mut Filler<'_>, inside: bool, free_end: f64) -> Message {
        let shown = |millimetres| length_in(form.units, millimetres);
        let crest = self.crest(inside);
        let (Some(start), Some(length)) = (metric_of(form, Role::StartZ), metric_of(form, Role::Length))
        else {
            filler.length(filler.named(Role::StartX), crest);
            return message!(
                "{thread}, basic size: crest Ø{crest}.",
                thread = self.name,
                crest = shown(crest)
            );
        };
        // These count from the work zero into the part.
        let (mut first, last) = (-start * free_end, -(start + length) * free_end);
        let (run_in, runs_inward) = (RUN_IN * self.pitch * starts(form), last > first);
        let face = match runs_inward {
            _ if first * last <= 0.0 => 0.0,
            true => first + run_in,
            false => last,
        };
        // The start only ever moves away from the part: where the stock really begins is not known here.
        if runs_inward && first <= 0.0 && last >= 0.0 && first > -run_in {
            first = -run_in;
            let (start, end) = (shown(run_in * free_end), start + length);
            filler.number(filler.named(Role::StartZ), start);
            filler.number(filler.named(Role::Length), in_call(end / form.units.millimetres() - start));
        }
        if !self.is_tapered() {
            filler.length(filler.named(Role::StartX), crest);
            return message!(
                "{thread}, basic size: crest Ø{crest}. It needs a run-in of {run_in}.",
                thread = self.name,
                crest = shown(crest),
                run_in = shown(run_in)
            );
        }
        let growth = if inside { -PIPE_TAPER } else { PIPE_TAPER };
        filler.length(filler.named(Role::StartX), crest + growth * (first - face));
        filler.word(filler.named(Role::TaperGivenBy), "angle");
        let taper = rounded((growth / 2.0).atan().to_degrees(), 4);
        filler.number(filler.named(Role::Taper), if runs_inward { taper } else { -taper });
        message!(
            "{thread}, basic size: crest Ø{crest} at the face, which is assumed to be at Z{face}.",
            thread = self.name,
            crest = shown(crest),
            face = shown(-face * free_end)
        )
    }
}
