//! What is wrong with a transition's cuts as a whole, or beside those of earlier ones.

mod allowance;
mod bending;
mod corners;
mod facing;
mod holes;
mod intent;
mod load;
mod materials;
mod remains;
mod sizes;
mod spindle;
mod walls;

use std::sync::Arc;

use intent::Intent;
use nalgebra::Point3;
use remains::Remains;

use super::milled::{self, Mouthful, Piece};
use super::pass::{Log, Pass};
use super::{Incident, IncidentKind, Job, Region};
use crate::machine::moves::Move;
use crate::nc::target::{Built, Target};
use crate::part::project::{Material, Project};
use crate::part::setup::placing::{Placing, placing_at, placings};

/// Moves whose tips lie this close along the tool are on one level.
const SAME_LEVEL: f64 = 0.01;

/// What has been measured of the current transition's cuts.
#[derive(Clone, Default)]
pub struct Cuts {
    /// Those that removed stock, in order.
    moves: Vec<usize>,
    pub bites: Vec<Bite>,
    pub mouthful: Mouthful,
    pub turned_away: Vec<Region>,
}

/// A stretch of a cut over which its load is about even. Sizes are millimetres.
#[derive(Clone, Copy)]
pub struct Bite {
    pub move_index: usize,
    pub place: Point3<f64>,
    /// The volume that goes for each millimetre of travel.
    pub section: f64,
    /// How much of the edge is in the stock.
    pub depth: f64,
    /// At which the edge meets the stock, from the axis of whichever turns.
    pub radius: f64,
    /// Along a round tool, or across the part's axis.
    pub is_plunge: bool,
}

impl Log {
    pub fn note_cut(&mut self, move_index: usize) {
        self.has_cut = true;
        if self.cuts.moves.last() != Some(&move_index) {
            self.cuts.moves.push(move_index);
        }
    }

    /// The tool has met stock that it was not told of. Its load and its sizes then only repeat that.
    fn has_run_into_stock(&self) -> bool {
        use IncidentKind::*;
        (self.incidents.iter()).any(|(kind, ..)| {
            matches!(kind, TooDeep { .. } | FinishInSolid | TapInSolid | NoPilotHole | ToolBack)
        })
    }
}

#[derive(Clone)]
pub struct Inspector {
    /// For each transition that cuts.
    intents: Arc<[Option<Intent>]>,
    material: Option<Material>,
    placings: Arc<[Placing]>,
    /// For each part: the last transition that cuts it, and what its cuts have left so far. Empty for a program with
    /// faults, since the cut that takes what is left may be among those that did not run.
    parts: Vec<(usize, Remains)>,
}

impl Inspector {
    pub fn new(target: &Target, project: &Project, built: &Built, jobs: &[Job]) -> Inspector {
        let placings = placings(target.catalogue(), target.profile(), project);
        let is_whole = built.faults.is_empty() && built.run.stop.is_none();
        let feeds = |job: &&Job| {
            job.setting.is_some() && built.run.moves[job.moves.clone()].iter().any(Move::is_cutting)
        };
        let mut parts: Vec<(usize, Remains)> = Vec::new();
        for transition in jobs.iter().filter(|_| is_whole).filter(feeds).filter_map(|job| job.transition) {
            let part = placing_at(&placings, transition).map_or(0, |placing| placing.part);
            parts.resize(parts.len().max(part + 1), Default::default());
            parts[part].0 = transition;
        }
        Inspector {
            intents: intent::intents(target.catalogue(), project).into(),
            material: project.material,
            placings: placings.into(),
            parts,
        }
    }

    /// All of the transition's moves are done. After a part's last cut, this gives what earlier ones have left on it.
    pub fn close(&mut self, pass: &mut Pass<'_>, job: &Job) -> Vec<Incident> {
        let Some(transition) = job.transition else { return Vec::new() };
        let left = match &self.intents[transition] {
            Some(intent) if pass.log.has_cut => inspect(pass, job, intent, self.material),
            _ => Vec::new(),
        };
        let part = placing_at(&self.placings, transition).map_or(0, |placing| placing.part);
        let Some((last, remains)) = self.parts.get_mut(part) else { return Vec::new() };
        remains.add(transition, pass, left);
        if *last == transition {
            std::mem::take(remains).still_on(pass.stock, &pass.words)
        } else {
            Vec::new()
        }
    }
}

fn inspect(
    pass: &mut Pass<'_>,
    job: &Job,
    intent: &Intent,
    material: Option<Material>,
) -> Vec<remains::Remain> {
    spindle::check(pass, intent);
    if !pass.log.has_run_into_stock() {
        load::check(pass, intent, material);
    }
    match pass.setting.tool.rotates {
        _ if job.is_plain => Vec::new(),
        true => inspect_milled(pass, intent),
        false => inspect_turned(pass, intent),
    }
}

fn inspect_turned(pass: &mut Pass<'_>, intent: &Intent) -> Vec<remains::Remain> {
    if !pass.log.has_run_into_stock() {
        sizes::check_turned(pass, intent);
    }
    allowance::turned(pass, intent).into_iter().chain(facing::turned(pass)).collect()
}

fn inspect_milled(pass: &mut Pass<'_>, intent: &Intent) -> Vec<remains::Remain> {
    walls::check(pass, intent);
    // Following the path again takes time, which most shapes can be spared.
    let needs_path = intent.makes_holes
        || intent.is_facing
        || intent.wall_allowance + intent.floor_allowance > 0.0
        || corners::are_tight(pass, intent)
        || intent.visits_once && holes::has_idle_visit(pass);
    if !needs_path {
        return Vec::new();
    }
    let visits = milled::visits(pass);
    holes::check(pass, intent, &visits);
    if !milled::is_resolved(pass) {
        return Vec::new();
    }
    let floor = lowest_pieces(&visits);
    let others = [corners::milled(pass, intent, &floor), facing::milled(pass, intent, &floor)];
    allowance::milled(pass, intent, &floor).into_iter().chain(others.into_iter().flatten()).collect()
}

/// Those that travel sideways on the last level.
fn lowest_pieces(visits: &[Vec<Piece>]) -> Vec<Piece> {
    let level = |piece: &Piece| piece.to.coords.dot(&piece.axis);
    let lowest = visits.iter().flatten().map(level).fold(f64::MAX, f64::min);
    let is_on_floor = |piece: &&Piece| level(piece) < lowest + SAME_LEVEL && !piece.is_along_tool();
    visits.iter().flatten().filter(is_on_floor).copied().collect()
}
