//! What there is to draw, in millimetres in the frame of one clamping, whatever the camera.

use nalgebra::Point3;

use super::blank::Outline;
use super::{Camera, Projection, Style, ToolBodies};
use crate::base::limits::MOST_PATH_CHORDS;
use crate::machine::Profile;
use crate::machine::moves::{Motion, Move, Position};
use crate::nc::target::Built;
use crate::part::project::Project;
use crate::proof::check::Moment;
use crate::proof::picture::Backdrop;
use crate::proof::stock::{Clamping, Job};

/// Half a pixel when a part of 10 mm fills the picture.
const CHORD_TOLERANCE: f64 = 0.005;

pub struct Scene {
    pub(super) traces: Vec<Trace>,
    /// As the project gives it.
    pub(super) blank: Outline,
    /// The one on show.
    clamping: Clamping,
}

/// Moves of one kind and one transition that follow each other.
pub(super) struct Trace {
    pub points: Vec<Point3<f64>>,
    /// When the tool passes each point.
    pub moments: Vec<Moment>,
    pub rapid: bool,
    pub transition: Option<usize>,
}

impl Scene {
    /// Stands in for the part until it is simulated. `None` for a camera without width or height.
    pub fn uncut(&self, camera: &Camera, style: &Style) -> Option<Backdrop> {
        self.blank.filled(&self.blank_camera(camera), style)
    }

    /// Every feed is drawn as a cut.
    pub fn new(project: &Project, built: &Built) -> Scene {
        Scene::with_rapids(project, built, |step| !step.is_cutting())
    }

    /// A feed that only links two cuts, at the machine's top speed, is drawn as a rapid.
    pub fn on(profile: &Profile, project: &Project, built: &Built) -> Scene {
        Scene::with_rapids(project, built, |step| profile.is_travel(step.motion))
    }

    fn with_rapids(project: &Project, built: &Built, is_rapid: impl Fn(&Move) -> bool) -> Scene {
        let blank = Outline::new(&project.blank, project.units);
        let mut scene = Scene { traces: Vec::new(), blank, clamping: Clamping::default() };
        let mut traces: Vec<Trace> = Vec::new();
        let wanted: usize = built.run.moves.iter().map(|step| step.chord_count(CHORD_TOLERANCE)).sum();
        let thinning = wanted.div_ceil(MOST_PATH_CHORDS).max(1);
        for (index, step) in built.run.moves.iter().enumerate() {
            if matches!(step.motion, Motion::Dwell(_)) {
                continue;
            }
            let table = built.run.conditions_of(step).table;
            let point = |share: f64| table.to_part(scene.position(built, index, share).on_part());
            let (start, rapid, transition) = (point(0.0), is_rapid(step), built.transition_at(step.line));
            let goes_on = |trace: &Trace| {
                (trace.rapid, trace.transition) == (rapid, transition)
                    && trace.points.last().is_some_and(|end| (end - start).norm() < CHORD_TOLERANCE)
            };
            let mut trace = traces.pop_if(|trace| goes_on(trace)).unwrap_or_else(|| Trace {
                points: vec![start],
                moments: vec![Moment::after(index)],
                rapid,
                transition,
            });
            let chords = step.chord_count(CHORD_TOLERANCE).div_ceil(thinning);
            for share in (1..=chords).map(|chord| chord as f64 / chords as f64) {
                trace.points.push(point(share));
                trace.moments.push(if share < 1.0 {
                    Moment { moves: index, share }
                } else {
                    Moment::after(index + 1)
                });
            }
            traces.push(trace);
        }
        scene.traces = traces;
        scene
    }

    fn position(&self, built: &Built, index: usize, share: f64) -> Position {
        let step = &built.run.moves[index];
        let (conditions, mut position) = (built.run.conditions_of(step), step.at(share));
        // A spinning part has no angle, wherever milling has left C.
        if self.blank.is_round() && !conditions.c_axis_engaged {
            position.c = 0.0;
        }
        position
    }

    /// Draws the first cut of `other` as that has it, until the whole program has run again.
    pub fn redraw_cuts(&mut self, other: Scene) {
        let Some(first) = other.traces.iter().find(|trace| !trace.rapid).map(|trace| trace.transition) else {
            return;
        };
        self.traces.retain(|trace| trace.transition != first);
        let place =
            self.traces.iter().position(|trace| trace.transition > first).unwrap_or(self.traces.len());
        self.traces.splice(place..place, other.traces.into_iter().filter(|trace| trace.transition == first));
    }

    /// Where the programmed point is at `moment`, and the tool if `jobs` know it. `None` after the last move.
    pub fn tool_at(
        &self,
        built: &Built,
        jobs: &[Job],
        moment: Moment,
    ) -> Option<(Point3<f64>, Option<ToolBodies>)> {
        let job = jobs.iter().find(|job| job.moves.contains(&moment.moves))?;
        let position = self.position(built, moment.moves, moment.share);
        let table = built.run.conditions_of(&built.run.moves[moment.moves]).table;
        Some((
            table.to_part(position.on_part()),
            job.setting.map(|setting| ToolBodies::new(setting, position, table)),
        ))
    }

    /// From now on only that clamping's path is drawn, and the blank as it lies there.
    pub fn show(&mut self, clamping: &Clamping) {
        self.clamping = clamping.clone();
    }

    pub fn clamping(&self) -> &Clamping {
        &self.clamping
    }

    pub(super) fn shown_traces(&self) -> impl Iterator<Item = &Trace> {
        self.traces.iter().filter(|trace| self.clamping.has_moves_of(trace.transition))
    }

    /// It shows the blank as given where `camera` would show the blank as it lies.
    pub(super) fn blank_camera(&self, camera: &Camera) -> Camera {
        camera.moved(&self.clamping.lie.undone())
    }

    /// Of the blank as it lies.
    pub fn middle(&self) -> Point3<f64> {
        let corners: Vec<Point3<f64>> = self.blank.corners().collect();
        let [low, high] = [Point3::inf, Point3::sup]
            .map(|end| corners.iter().fold(corners[0], |known, corner| end(&known, corner)));
        self.clamping.lie.point(nalgebra::center(&low, &high))
    }

    pub fn is_round(&self) -> bool {
        self.blank.is_round()
    }

    /// The view that shows most: from the side for a round blank, from above for a block.
    pub(crate) fn usual_projection(&self) -> Projection {
        if self.blank.is_round() { Projection::Zx } else { Projection::Xy }
    }

    /// A camera that shows the blank and every cut.
    pub fn camera(&self, projection: Projection, size: [u32; 2]) -> Camera {
        let mut camera = Camera::new(projection, !self.blank.is_round(), size);
        self.fit(&mut camera, None);
        camera
    }

    /// Leaves out the rapids: the way to the change point would dwarf the part.
    pub fn fit(&self, camera: &mut Camera, also: Option<Point3<f64>>) {
        let cuts = self.shown_traces().filter(|trace| !trace.rapid).flat_map(|trace| &trace.points);
        let [low, high] = self.clamping.parted_ends.unwrap_or([f64::MIN, f64::MAX]);
        let corners = self.blank.corners().map(|corner| self.clamping.lie.point(corner));
        let corners = corners.map(|corner| Point3::new(corner.x, corner.y, corner.z.max(low).min(high)));
        camera.fit(corners.chain(cuts.copied()).chain(also));
    }
}
