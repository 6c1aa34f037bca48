//! Works through a run, transition by transition.

use std::ops::Range;

use super::flaws::Inspector;
use super::holding::Watch;
use super::pass::{Log, Pass};
use super::{Incident, IncidentKind, Job, Setting, Stock, jobs, milled, turned};
use crate::base::limits::MOST_SIMULATION_STEPS;
use crate::control::Run;
use crate::cycles::catalogue::names::WORKSET;
use crate::machine::Profile;
use crate::machine::moves::Motion;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::proof::check::Wording;

/// The simulation can be called off after this many moves.
const BATCH: usize = 512;

#[derive(Clone)]
pub struct Simulator<'a> {
    profile: &'a Profile,
    run: &'a Run,
    words: Wording,
    watch: Watch,
    inspector: Inspector,
    /// The indices of the WORKSETs.
    worksets: Vec<usize>,
    jobs: Vec<Job>,
    job: usize,
    /// How many moves are done.
    done: usize,
    log: Log,
    stock: Stock,
    incidents: Vec<Incident>,
    most_steps: u64,
}

impl<'a> Simulator<'a> {
    pub fn new(target: &'a Target, project: &Project, built: &'a Built) -> Simulator<'a> {
        let jobs = jobs(target.catalogue(), project, built);
        let rotating = jobs.iter().filter_map(|job| job.setting).filter(|setting| setting.tool.rotates);
        let stock =
            Stock::new(project, rotating.map(|setting| setting.tool.radius()).fold(f64::INFINITY, f64::min));
        Simulator {
            profile: target.profile(),
            run: &built.run,
            words: Wording { units: project.units, is_lathe: target.profile().is_lathe() },
            watch: Watch::new(target, project, built, &jobs),
            inspector: Inspector::new(target, project, built, &jobs),
            worksets: built
                .written()
                .into_iter()
                .filter(|index| project.transitions[*index].cycle == WORKSET)
                .collect(),
            jobs,
            job: 0,
            done: 0,
            log: Log::default(),
            stock,
            incidents: Vec::new(),
            most_steps: MOST_SIMULATION_STEPS,
        }
    }

    /// With another limit on its work than the usual.
    pub fn within(self, most_steps: u64) -> Simulator<'a> {
        Simulator { most_steps, ..self }
    }

    pub fn stock(&self) -> &Stock {
        &self.stock
    }

    pub fn moves_done(&self) -> usize {
        self.done
    }

    /// Whether no transition is half done.
    pub fn is_between_transitions(&self) -> bool {
        self.jobs.get(self.job).is_none_or(|job| job.moves.start == self.done)
    }

    /// The stock once `share` (0 to 1) of the next move is done too.
    pub fn stock_during(&self, share: f64) -> Stock {
        let mut ahead = self.clone();
        if let Some(job) = self.jobs[self.job..].iter().find(|job| job.moves.contains(&self.done)) {
            ahead.work(job, self.done..self.done + 1, Some((self.done, share)));
        }
        ahead.stock
    }

    /// Of the transitions that are done.
    pub fn incidents(&self) -> &[Incident] {
        &self.incidents
    }

    pub(crate) fn into_stock(self) -> Stock {
        self.stock
    }

    /// Goes on until `count` moves are done. Returns false if `is_wanted` called it off before that.
    pub fn advance_to(&mut self, count: usize, is_wanted: &dyn Fn() -> bool) -> bool {
        while let Some(job) = self.jobs.get(self.job).cloned() {
            if !is_wanted() {
                return false;
            }
            let end = job.moves.end.min(count).min(self.done + BATCH).max(self.done);
            self.work(&job, self.done..end, None);
            self.done = end;
            if end == job.moves.end {
                self.close(&job);
            } else if end >= count {
                break;
            }
        }
        true
    }

    /// The part is gone from the chuck, and no longer in this simulation's way.
    fn is_after_part_off(&self, setting: &Setting) -> bool {
        self.stock.was_parted && !setting.on_sub_spindle && !self.log.has_freed_part
    }

    fn work(&mut self, job: &Job, moves: Range<usize>, begun: Option<(usize, f64)>) {
        let Some(setting) =
            job.setting.filter(|setting| !moves.is_empty() && !self.is_after_part_off(setting))
        else {
            return;
        };
        // After a change of spindle the old tool travels in the other spindle's coordinates.
        if self.run.conditions_of(&self.run.moves[moves.start]).on_sub_spindle != setting.on_sub_spindle {
            return;
        }
        if self.is_spent() {
            return;
        }
        if setting.on_sub_spindle && self.stock.sub_spindle_z.is_none() {
            self.stock.hand_over();
        }
        let mut pass = Pass {
            profile: self.profile,
            run: self.run,
            words: self.words,
            setting,
            all_moves: job.moves.clone(),
            begun,
            most_steps: self.most_steps,
            stock: &mut self.stock,
            log: &mut self.log,
        };
        let first = moves.start;
        self.watch.follow(&mut pass, job, moves.clone());
        if setting.tool.rotates {
            milled::work(&mut pass, moves)
        } else {
            turned::work(&mut pass, moves)
        }
        if self.is_spent() {
            self.log.note(IncidentKind::NotSimulated, first, self.run.moves[first].to.on_part());
        }
    }

    fn is_spent(&self) -> bool {
        self.stock.steps() > self.most_steps
    }

    /// M0 and M1 count as stopping the spindle, as they do on many controls.
    fn first_feed_at_rest(&self, job: &Job, setting: &Setting) -> Option<usize> {
        let is_live = setting.tool.rotates && self.profile.is_lathe();
        let (mut codes, mut is_stopped) = (self.run.m_codes.iter().peekable(), false);
        job.moves.clone().find(|&index| {
            let one = &self.run.moves[index];
            let conditions = self.run.conditions_of(one);
            let builders = self.profile.m_codes_at(conditions.work_offset);
            let starts = if is_live { [builders.live_cw, builders.live_ccw] } else { [3, 4] };
            while let Some(sent) = codes.next_if(|sent| sent.after_moves as usize <= index) {
                is_stopped = sent.code <= 1 || is_stopped && !starts.contains(&sent.code);
            }
            let rotation = if is_live { conditions.live_tool } else { conditions.spindle };
            one.is_cutting() && !matches!(one.motion, Motion::Tap(_)) && (is_stopped || rotation.is_none())
        })
    }

    fn close(&mut self, job: &Job) {
        if let Some(setting) = job.setting.filter(|_| !self.is_spent()) {
            let mut pass = Pass {
                profile: self.profile,
                run: self.run,
                words: self.words,
                setting,
                all_moves: job.moves.clone(),
                begun: None,
                most_steps: self.most_steps,
                stock: &mut self.stock,
                log: &mut self.log,
            };
            self.inspector.close(&mut pass, job);
        }
        if let Some(workset) = job.transition.filter(|index| self.worksets.contains(index)) {
            let faults = self.watch.clamp(workset, self.worksets[0] == workset, &mut self.stock);
            let first = job.moves.start.min(self.run.moves.len().saturating_sub(1));
            faults.into_iter().for_each(|(kind, cause, place)| self.log.report(kind, cause, first, place));
        }

        let first_cut = job.moves.clone().find(|&index| self.run.moves[index].is_cutting());
        if let (true, Some(index), Some(setting)) =
            (job.cuts && !self.log.has_cut && !self.is_spent(), first_cut, job.setting)
        {
            let kind = if self.is_after_part_off(&setting) {
                IncidentKind::AfterPartOff
            } else {
                IncidentKind::OnlyAir
            };
            self.log.note(kind, index, self.run.moves[index].to.on_part());
        }
        if let Some(setting) = job.setting.filter(|_| job.is_plain && self.log.has_cut)
            && let Some(index) = self.first_feed_at_rest(job, &setting)
        {
            self.log.note(IncidentKind::SpindleAtRest, index, self.run.moves[index].to.on_part());
        }
        // The way to the last change point belongs to the transition before it.
        let owner = self.jobs[..=self.job].iter().rev().find_map(|job| job.transition);
        for (kind, move_index, place) in std::mem::take(&mut self.log).incidents {
            self.incidents.extend(owner.map(|transition| Incident { kind, transition, move_index, place }));
        }
        self.job += 1;
    }
}
