//! Works through a run, transition by transition.

use std::ops::Range;

use super::clampings::Clampings;
use super::flaws::Inspector;
use super::holding::Watch;
use super::pass::{Log, Pass};
use super::{Incident, IncidentKind, Job, Setting, Stock, jobs, loose, milled, parting, turned};
use crate::base::limits::MOST_SIMULATION_STEPS;
use crate::control::Run;
use crate::machine::Profile;
use crate::machine::moves::Motion;
use crate::nc::target::{Built, Target};
use crate::part::project::Project;
use crate::proof::check::Wording;

/// The simulation can be called off after this many moves.
const BATCH: usize = 64;

#[derive(Clone)]
pub struct Simulator<'a> {
    profile: &'a Profile,
    run: &'a Run,
    words: Wording,
    watch: Watch,
    inspector: Inspector,
    clampings: Clampings,
    jobs: Vec<Job>,
    job: usize,
    /// How many moves are done.
    done: usize,
    log: Log,
    stock: Stock,
    incidents: Vec<Incident>,
    most_steps: u64,
}

/// The stock as each clamping leaves it, with its holding, in the order of [`Stock::clamping`].
pub fn stocks_by_clamping(target: &Target, project: &Project, built: &Built) -> Vec<Stock> {
    let mut simulator = Simulator::new(target, project, built);
    simulator.clampings.history = Some(Default::default());
    simulator.advance_to(usize::MAX, &|| true);
    simulator.clampings.history.unwrap_or_default().into_values().collect()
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
            clampings: Clampings::new(target, project, &stock),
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

    /// The one that is being worked on, and at the end the finished part.
    pub fn stock(&self) -> &Stock {
        &self.stock
    }

    pub fn moves_done(&self) -> usize {
        self.done
    }

    /// Each transition that may cut, with the count of moves at its end.
    pub fn cuts(&self) -> Vec<(Option<usize>, usize)> {
        self.jobs.iter().filter(|job| job.cuts).map(|job| (job.transition, job.moves.end)).collect()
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

    /// `None` unless the tool is known, and works at the spindle that holds the stock.
    fn setting_of(&self, job: &Job) -> Option<Setting> {
        job.setting.filter(|setting| {
            setting.on_sub_spindle == self.clampings.is_on_sub_spindle() && !self.is_spent()
        })
    }

    fn work(&mut self, job: &Job, moves: Range<usize>, begun: Option<(usize, f64)>) {
        let Some(setting) = self.setting_of(job) else { return };
        // After a change of spindle the old tool travels in the other spindle's coordinates.
        let is_elsewhere = |index: &usize| {
            self.run.conditions_of(&self.run.moves[*index]).on_sub_spindle != setting.on_sub_spindle
        };
        let moves = moves.start..moves.clone().find(is_elsewhere).unwrap_or(moves.end);
        if moves.is_empty() {
            return;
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
        if first == job.moves.start {
            parting::open(&mut pass, job);
        }
        self.watch.follow(&mut pass, job, moves.clone());
        if setting.tool.rotates {
            milled::work(&mut pass, moves.clone());
            loose::report_cuts_into_loose(&mut pass, moves);
        } else {
            turned::work(&mut pass, moves);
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
        if let Some(setting) = self.setting_of(job) {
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
            self.incidents.extend(self.inspector.close(&mut pass, job));
            parting::close(&mut pass, job);
            loose::mark_loose_pieces(&mut pass, job);
        }
        let first_cut = job.moves.clone().find(|&index| self.run.moves[index].is_cutting());
        if let Some(index) = first_cut.filter(|_| job.cuts && job.setting.is_some() && !self.is_spent()) {
            let (place, moves) = (self.run.moves[index].to.on_part(), &self.run.moves[job.moves.clone()]);
            if !self.log.has_freed_part && parting::is_where_part_was(&self.stock, moves) {
                self.log.note(IncidentKind::AfterPartOff, index, place);
            } else if !self.log.has_cut {
                self.log.note(IncidentKind::OnlyAir, index, place);
            }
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
        self.change_stock(job);
        self.job += 1;
    }

    fn change_stock(&mut self, job: &Job) {
        match job.transition {
            _ if self.is_spent() => {}
            Some(transition) => {
                let stays = self.watch.changes_at(transition).then_some(false);
                let Some(is_new) = self.clampings.arrive(transition, &mut self.stock).or(stays) else {
                    return;
                };
                let faults = self.watch.clamp(transition, is_new, &mut self.stock);
                let faults =
                    faults.into_iter().map(|(kind, cause, place)| (IncidentKind::Worded(kind, cause), place));
                let spent = self.is_spent().then(|| (IncidentKind::NotSimulated, Default::default()));
                // The first move that is made on this stock.
                let move_index = job.moves.end.min(self.run.moves.len().saturating_sub(1));
                let incident = |(kind, place)| Incident { kind, transition, move_index, place };
                self.incidents.extend(faults.chain(spent).map(incident));
            }
            None => self.clampings.finish(&mut self.stock),
        }
        self.incidents.extend(self.clampings.cores.drain(..).map(|core| core.incident(self.words)));
    }
}
