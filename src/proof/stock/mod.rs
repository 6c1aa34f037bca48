//! Cuts the blank along the moves of the virtual control, with each tool's own shape.
//!
//! What the part's own turning removes is exact, as a polygon in Z and radius. What a rotating tool removes is
//! kept on three grids of rays. The stock is what both leave.

mod blank;
mod clampings;
mod flaws;
mod groove;
pub mod holding;
mod jobs;
mod loose;
mod maker;
mod milled;
mod moving;
mod parting;
mod pass;
mod simulator;
mod tool;
mod tool_hits;
mod turned;

use std::sync::Arc;

use blank::Uncut;
use groove::Groove;
use holding::Holding;
use milled::Rays;
use nalgebra::Point3;
use parting::Kerf;
use turned::Strips;

use crate::base::breaks;
use crate::base::limits::{MOST_THREADS_DRAWN, MOST_TURNS_DRAWN, THREADED_VOLUMES};
use crate::base::message::Message;
use crate::part::project::Project;
use crate::part::setup::placing::Lie;
use crate::proof::check::FindingKind;
pub use clampings::Clamping;
pub use jobs::{Job, Setting, Side, jobs};
pub use maker::Search;
pub use milled::{Facet, Mesh, Probe, Slice};
pub use simulator::{Simulator, stocks_by_clamping};
pub use tool::{Tool, ToolShape};
pub(crate) use turned::hull;
pub use turned::{Polygon, Region, tool_outline};

const STEPS_TO_RESHAPE_A_RAY: u64 = 5;

/// Something that the simulation saw happen.
#[derive(Clone, Debug, PartialEq)]
pub struct Incident {
    pub kind: IncidentKind,
    pub transition: usize,
    /// An index into the run's moves.
    pub move_index: usize,
    /// On the part.
    pub place: Point3<f64>,
}

/// Lengths are millimetres.
#[derive(Clone, Debug, PartialEq)]
pub enum IncidentKind {
    /// One that is in words already.
    Worded(FindingKind, Message),
    Rapid {
        only_as_dog_leg: bool,
    },
    ToolBack,
    /// At a feed or at rapid.
    BarShank,
    BeyondReach,
    TooDeep {
        depth: f64,
        asked: f64,
    },
    /// A milling finish meets stock that roughing should have taken.
    FinishInSolid,
    /// The hole is too small or too short for the tap.
    TapInSolid,
    /// The hole is too small or too short for the reamer or boring head.
    NoPilotHole,
    /// A move or literal lines cut, and nothing has started the spindle since it last stopped.
    SpindleAtRest,
    OnlyAir,
    AfterPartOff,
    /// The simulation has used up its steps, and ends here.
    NotSimulated,
}

/// A cut counts as deeper than asked only well past what corners and rounding add.
fn allowed_depth(asked: f64) -> f64 {
    1.1 * asked + 0.02
}

/// A part at some point of the program, in millimetres and in the work coordinates of its clamping.
#[derive(Clone)]
pub struct Stock {
    /// As the project gives it, before the clamping's lie.
    uncut: Uncut,
    clamping: Clamping,
    /// What holds it now.
    pub holding: Holding,
    bounds: [Point3<f64>; 2],
    /// Of the blank, from the Z axis.
    outer_radius: f64,
    /// All that is left, spun about Z.
    turned: Strips,
    /// The same, as if each thread were turned away to its root.
    under_threads: Option<Strips>,
    /// What the part-off freed, while the rest of the bar is still in the chuck.
    freed: Option<Region>,
    /// The rays that hold it, once `rays` have gone on with the bar alone.
    freed_rays: Option<Arc<Rays>>,
    /// Of the section of what it left in the chuck.
    bar_area: f64,
    /// The stretch of Z from which parts have come off.
    gone: Option<[f64; 2]>,
    /// Those of part-offs that stopped short.
    kerfs: Vec<Kerf>,
    /// Whether a fixed tool has cut it.
    pub is_turned: bool,
    /// `None` until a tool rotates.
    rays: Option<Rays>,
    detail: milled::Detail,
    /// Whether `rays` still hold stock that has been turned away since.
    rays_lag: bool,
    smallest_tool_radius: f64,
    grooves: Vec<Groove>,
    /// The work done on it, apart from what `rays` have counted.
    steps: u64,
}

impl Stock {
    fn new(project: &Project, smallest_tool_radius: f64) -> Stock {
        let uncut = Uncut::of(project);
        Stock {
            bounds: uncut.bounds,
            outer_radius: uncut.outer_radius,
            turned: Strips::of(uncut.section.clone()),
            uncut,
            clamping: Clamping::default(),
            holding: Holding::default(),
            under_threads: None,
            freed: None,
            freed_rays: None,
            bar_area: 0.0,
            gone: None,
            kerfs: Vec::new(),
            is_turned: false,
            rays: None,
            detail: Default::default(),
            rays_lag: true,
            smallest_tool_radius,
            grooves: Vec::new(),
            steps: 0,
        }
    }

    /// How much work its simulation has been so far. Unlike time, that is the same on every computer.
    pub fn steps(&self) -> u64 {
        self.steps + self.rays.as_ref().map_or(0, |rays| rays.steps)
    }

    pub fn clamping(&self) -> &Clamping {
        &self.clamping
    }

    /// The corners of a box round the blank. Along Z it ends where the stock did as it was clamped.
    pub fn bounds(&self) -> [Point3<f64>; 2] {
        self.bounds
    }

    /// The turned part, without its threads. After a part-off that is the piece which came off.
    pub fn part(&self) -> Region {
        self.freed.clone().unwrap_or_else(|| self.turned.whole())
    }

    /// What a part-off has left in the chuck.
    pub fn remnant(&self) -> Option<Region> {
        self.freed.as_ref().map(|_| self.turned.whole())
    }

    /// Half of the turned part's section, with the teeth of its threads.
    pub fn section(&self) -> Region {
        let notches = self.grooves.iter().take(MOST_THREADS_DRAWN).flat_map(Groove::section);
        let teeth: Vec<Polygon> = notches.take(MOST_TURNS_DRAWN).collect();
        self.part().without(&teeth)
    }

    /// The surface of the part.
    pub fn mesh(&self) -> Mesh {
        breaks::at_once(self.surface(None))
    }

    pub(crate) async fn surface(&self, slice: Option<Slice>) -> Mesh {
        Mesh::of(&self.shown_rays(slice).await).await
    }

    async fn shown_rays(&self, slice: Option<Slice>) -> Rays {
        let own = self.freed_rays.as_deref().or(self.rays.as_ref());
        let mut rays = own.cloned().unwrap_or_else(|| self.uncut_rays());
        if self.rays_lag || self.freed.is_some() {
            rays.keep_within(&self.part()).await;
        }
        // Threads that lie over each other would each be carved from the same rays again.
        let [low, high] = self.bounds;
        let mut volume_left = THREADED_VOLUMES * (high - low).product();
        for groove in self.grooves.iter().take(MOST_THREADS_DRAWN) {
            let [from, to] = groove.bounds();
            volume_left -= (to.inf(&high) - from.sup(&low)).map(|size| size.max(0.0)).product();
            if volume_left < 0.0 {
                break;
            }
            rays.carve([from, to], groove.pitch.abs() / 5.0, groove.depth_in()).await;
        }
        slice.into_iter().for_each(|slice| rays.slice(slice));
        rays
    }

    fn uncut_rays(&self) -> Rays {
        let mut rays = self.uncut.rays(self.smallest_tool_radius);
        if self.clamping.lie != Lie::AS_GIVEN {
            rays.move_by(&self.clamping.lie);
        }
        rays
    }

    fn rays(&mut self) -> &mut Rays {
        if self.rays.is_none() {
            self.rays = Some(self.uncut_rays());
        }
        let rays = self.rays.as_mut().expect("they have just been made");
        if std::mem::take(&mut self.rays_lag) {
            if self.freed.is_some() && self.freed_rays.is_none() {
                self.freed_rays = Some(Arc::new(rays.clone()));
            }
            breaks::at_once(rays.keep_within(&self.turned.whole()));
            self.steps += rays.count() as u64 * STEPS_TO_RESHAPE_A_RAY;
        }
        rays
    }

    /// Adds a groove, or puts it in the place of the one that `slot` already names.
    fn set_groove(&mut self, slot: &mut Option<usize>, groove: Groove) {
        let index = *slot.get_or_insert(self.grooves.len());
        self.grooves.truncate(index);
        self.grooves.push(groove);
    }
}
