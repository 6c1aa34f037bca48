//! A part-off: whether it gets through, whether it slows down in time, and the work that comes after it.

use nalgebra::Point3;

use super::pass::Pass;
use super::{Incident, IncidentKind, Job, Region, Stock, ToolShape};
use crate::base::message::message;
use crate::base::point::Point;
use crate::machine::moves::Move;
use crate::proof::check::{FindingKind, Wording};

/// In millimetres: what the rounding of a call may add to a radius or a Z.
const PLAY: f64 = 0.005;
/// Into how many stretches a kerf or a move is divided.
const STATIONS: u32 = 16;
/// In millimetres. A bar that has lost more than such a slice has not just been faced.
const FACING: f64 = 2.0;

/// The groove that a part-off cuts.
#[derive(Clone, Copy)]
pub(super) struct Kerf {
    /// In Z, the lower first.
    sides: [f64; 2],
    on_sub_spindle: bool,
    transition: usize,
    /// The one that goes deepest.
    move_index: usize,
}

/// What holds a part on its bar after the part-off.
#[derive(Clone)]
pub(super) struct Core {
    kerf: Kerf,
    radius: f64,
}

impl Kerf {
    fn of(pass: &Pass<'_>, job: &Job) -> Option<Kerf> {
        let ToolShape::Blade { width, .. } = pass.setting.tool.shape else { return None };
        let move_index =
            job.moves.clone().rfind(|index| job.parts_off && pass.run.moves[*index].is_cutting())?;
        // A blade's programmed corner is its lower one.
        let z = pass.run.moves[move_index].to.z;
        let on_sub_spindle = pass.setting.on_sub_spindle;
        Some(Kerf { sides: [z, z + width], on_sub_spindle, transition: job.transition?, move_index })
    }

    /// Where the wall across it is thinnest: the largest bore and the least outside radius. `None` if there is a gap.
    fn wall(&self, section: &Region) -> Option<[f64; 2]> {
        let [from, to] = [self.sides[0] - PLAY, self.sides[1] + PLAY];
        (0..=STATIONS).try_fold([0.0, f64::INFINITY], |[bore, outside]: [f64; 2], station| {
            let radii = section.radii_at(from + (to - from) * f64::from(station) / f64::from(STATIONS));
            Some([bore.max(*radii.first()?), outside.min(*radii.last()?)])
        })
    }
}

impl Core {
    pub fn incident(&self, words: Wording) -> Incident {
        let Kerf { sides, transition, move_index, .. } = self.kerf;
        let message = message!(
            "The blade stops short and leaves a core of Ø{diameter}, so the part stays on the bar. To part it off, end past the centreline or inside the bore.",
            diameter = words.length(2.0 * self.radius)
        );
        let place = Point3::new(self.radius, 0.0, (sides[0] + sides[1]) / 2.0);
        Incident { kind: IncidentKind::Worded(FindingKind::Core, message), transition, move_index, place }
    }
}

impl Stock {
    /// Those that no later cut has gone through.
    pub(super) fn cores(&self) -> Vec<Core> {
        let core = |kerf: &Kerf| {
            let [_, radius] = kerf.wall(&self.turned.whole()).or_else(|| kerf.wall(self.freed.as_ref()?))?;
            Some(Core { kerf: *kerf, radius })
        };
        self.kerfs.iter().filter_map(core).collect()
    }

    /// The part and the bar, once the last core between them is broken or sawn through.
    pub(super) fn split_at_core(&self) -> Option<[Region; 2]> {
        let kerf = self.kerfs.last().filter(|kerf| !kerf.on_sub_spindle)?;
        let section = Some(self.turned.whole()).filter(|section| kerf.wall(section).is_some())?;
        let [low, high] = section.bounds()?;
        Some([[kerf.sides[1], high.u], [low.u, kerf.sides[0]]].map(|[from, to]| {
            let slice = Region::rectangle(Point::new(from, low.v), Point::new(to, high.v));
            section.within(&slice.contours().cloned().collect::<Vec<_>>())
        }))
    }

    /// `part` has come off, and `turned` is what the chuck still holds.
    pub(super) fn set_freed(&mut self, part: Region) {
        if let Some([low, high]) = part.bounds() {
            self.gone = Some([low.u, self.gone.map_or(high.u, |[_, front]| front.max(high.u))]);
        }
        (self.freed, self.freed_rays, self.rays_lag) = (Some(part), None, true);
        self.bar_area = self.turned.whole().area();
    }
}

/// Before the transition's first move.
pub fn open(pass: &mut Pass<'_>, job: &Job) {
    let wall = Kerf::of(pass, job).and_then(|kerf| kerf.wall(&pass.stock.turned.whole()));
    pass.log.breaks_at = wall.map(|[bore, _]| bore);
}

/// After its last.
pub fn close(pass: &mut Pass<'_>, job: &Job) {
    if let Some((kerf, breaks_at)) = Kerf::of(pass, job).zip(pass.log.breaks_at) {
        pass.stock.kerfs.retain(|earlier| (earlier.sides[0] - kerf.sides[0]).abs() > PLAY);
        if kerf.wall(&pass.stock.turned.whole()).is_some() {
            pass.stock.kerfs.push(kerf);
        } else {
            judge_slow_point(pass, &kerf, breaks_at);
        }
    }
    // Once the bar is being made into a part, what came off it is an end piece, or the part before.
    let stock = &mut *pass.stock;
    if let Some(freed) = stock.freed.as_ref().filter(|_| pass.log.has_cut)
        && stock.bar_area - stock.turned.whole().area() > freed.area().max(FACING * stock.outer_radius)
    {
        (stock.freed, stock.freed_rays, stock.rays_lag) = (None, None, true);
    }
}

/// The slow point is as deep as the blade gets at another speed or feed than its last, or without the catcher.
fn judge_slow_point(pass: &mut Pass<'_>, kerf: &Kerf, breaks_at: f64) {
    let (run, last) = (pass.run, &pass.run.moves[kerf.move_index]);
    let manner =
        |one: &Move| (one.motion, run.conditions_of(one).spindle, run.conditions_of(one).catcher_out);
    let fast = pass.all_moves.clone().filter(|index| {
        let one = &run.moves[*index];
        one.is_cutting() && manner(one) != manner(last) && one.to.x <= breaks_at + PLAY
    });
    let Some(index) = fast.min() else { return };
    let diameter = pass.words.length(2.0 * breaks_at);
    let (kind, message) = if run.conditions_of(last).catcher_out {
        let message = message!(
            "The part breaks off at Ø{diameter}, at full speed and before the catcher is out. Put the slow point at a larger diameter.",
            diameter = diameter
        );
        (FindingKind::Catcher, message)
    } else {
        let message = message!(
            "The part breaks off at Ø{diameter}, still at full speed. Put the slow point at a larger diameter.",
            diameter = diameter
        );
        (FindingKind::SlowPoint, message)
    };
    pass.log.report(kind, message, index, Point3::new(breaks_at, 0.0, kerf.sides[0]));
}

/// Whether most of the feeds run where parts have come off. A cut on the bar behind them may start there.
pub fn is_where_part_was(stock: &Stock, moves: &[Move]) -> bool {
    let Some([back, front]) = stock.gone else { return false };
    let (mut inside, mut all) = (0.0, 0.0);
    for one in moves.iter().filter(|one| one.is_cutting()) {
        let at = |station: u32| one.at(f64::from(station) / f64::from(STATIONS)).on_part();
        for station in 0..STATIONS {
            let (from, to) = (at(station), at(station + 1));
            all += (to - from).norm();
            if (back + PLAY..=front + PLAY).contains(&((from.z + to.z) / 2.0)) {
                inside += (to - from).norm();
            }
        }
    }
    inside > all / 2.0
}
