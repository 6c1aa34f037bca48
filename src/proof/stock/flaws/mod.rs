//! What is wrong with a transition's cuts as a whole, or beside those of earlier ones.

mod allowance;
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
use super::{Incident, IncidentKind, Job, Region, Stock};
use crate::nc::target::{Built, Target};
use crate::part::project::{Material, Project};
use crate::proof::check::Wording;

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
    /// Otherwise the cut that would take what is left may be among those that did not run.
    is_whole: bool,
    remains: Remains,
}

impl Inspector {
    pub fn new(target: &Target, project: &Project, built: &Built, _jobs: &[Job]) -> Inspector {
        Inspector {
            intents: intent::intents(target.catalogue(), project).into(),
            material: project.material,
            is_whole: built.faults.is_empty() && built.run.stop.is_none(),
            remains: Remains::default(),
        }
    }

    /// All of the transition's moves are done.
    pub fn close(&mut self, pass: &mut Pass<'_>, job: &Job) {
        let Some((transition, intent)) =
            job.transition.and_then(|index| Some((index, self.intents.get(index)?.as_ref()?)))
        else {
            return;
        };
        if !pass.log.has_cut {
            return;
        }
        spindle::check(pass, intent);
        if !pass.log.has_run_into_stock() {
            load::check(pass, intent, self.material);
        }
        if job.is_plain {
            return;
        }
        let left = if pass.setting.tool.rotates {
            inspect_milled(pass, intent)
        } else {
            inspect_turned(pass, intent)
        };
        self.remains.add(transition, pass, left);
    }

    /// The program has ended: what earlier transitions left and no later one took.
    pub fn finish(&self, stock: &Stock, words: &Wording) -> Vec<Incident> {
        if self.is_whole { self.remains.still_on(stock, words) } else { Vec::new() }
    }
}

fn inspect_turned(pass: &mut Pass<'_>, intent: &Intent) -> Vec<remains::Remain> {
    if !pass.log.has_run_into_stock() {
        sizes::check_turned(pass, intent);
    }
    allowance::turned(pass, intent).into_iter().chain(facing::turned(pass)).collect()
}

fn inspect_milled(pass: &mut Pass<'_>, intent: &Intent) -> Vec<remains::Remain> {
    if !intent.needs_path() {
        return Vec::new();
    }
    let visits = milled::visits(pass);
    holes::check(pass, intent, &visits);
    walls::check(pass, intent);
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
