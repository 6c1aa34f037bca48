//! Finer rays round a tool that is too thin for those of a large blank.
//!
//! They cover only a patch, which follows the tool. Each new patch is cut again by all that has been cut so far.

use nalgebra::{Point3, Vector3};

use super::path::Piece;
use super::rays::Rays;
use super::sweep::Sweep;
use crate::base::breaks;
use crate::part::setup::placing::Lie;
use crate::proof::stock::Stock;
use crate::proof::stock::pass::Pass;

/// In pitches of the rays. Under this radius the middle of a tool can miss them all.
const THIN: f64 = 1.5;
/// Under this one the whole tool could slip between them.
const THINNEST: f64 = 0.75;
/// With this one it finds any wall beside what it has cut from them.
const NEAR: f64 = 2.0;
/// In radii of the tool: the longest piece, and the room round it in a new patch.
const LONGEST_PIECE: f64 = 60.0;
const ROOM: f64 = 40.0;
const MOST_PARTS_OF_A_PIECE: f64 = 64.0;
/// Of all patches together. After that the blank's own rays have to do.
const MOST_RAYS: usize = 60_000_000;
const STEPS_OF_A_NEW_RAY: u64 = 5;

#[derive(Clone, Default)]
pub struct Detail {
    /// Kept only in a job that has a thin tool.
    cut_so_far: Vec<Cut>,
    patch: Option<Patch>,
    rays_made: usize,
}

#[derive(Clone)]
struct Cut {
    sweep: Sweep,
    /// How the stock lay for it.
    lie: Lie,
    /// On the blank as the project gives it.
    bounds: [Point3<f64>; 2],
}

#[derive(Clone)]
struct Patch {
    rays: Rays,
    lie: Lie,
    bounds: [Point3<f64>; 2],
    tool_radius: f64,
}

impl Detail {
    /// The stock has changed in some other way than by a rotating tool.
    pub fn drop_patch(&mut self) {
        self.patch = None;
    }
}

pub fn is_thin(pass: &Pass<'_>) -> bool {
    pass.stock.rays.as_ref().is_some_and(|rays| pass.setting.tool.radius() < THIN * rays.pitch())
}

fn is_refined(pass: &Pass<'_>) -> bool {
    is_thin(pass) && pass.stock.detail.rays_made < MOST_RAYS
}

pub fn simulated_radius(pass: &mut Pass<'_>) -> f64 {
    let least = THINNEST * pass.stock.rays().pitch();
    pass.setting.tool.radius().max(if is_refined(pass) { 0.0 } else { least })
}

/// In parts that fit into a patch.
pub fn shortened(pass: &mut Pass<'_>, pieces: Vec<Piece>) -> Vec<Piece> {
    if !pieces.is_empty() {
        pass.stock.rays();
    }
    if !is_refined(pass) {
        return pieces;
    }
    let longest = LONGEST_PIECE * pass.setting.tool.radius();
    let parts = |piece: Piece| {
        let count = (piece.sideways().norm() / longest).ceil().clamp(1.0, MOST_PARTS_OF_A_PIECE);
        let at = move |part: usize| piece.at(part as f64 / count);
        (0..count as usize).map(move |part| Piece { from: at(part), to: at(part + 1), ..piece })
    };
    pieces.into_iter().flat_map(parts).collect()
}

/// A point of the stock inside a sweep of the tool in use.
pub fn meet(pass: &mut Pass<'_>, sweep: &Sweep) -> Option<Point3<f64>> {
    if is_refined(pass) {
        on_patch(pass, sweep, |rays| rays.meet(sweep))?
    } else {
        pass.stock.rays().meet(sweep)
    }
}

/// As [`Rays::cut`]. Gives the pitch of the rays that `removed` was shown.
pub fn cut(pass: &mut Pass<'_>, sweep: &Sweep, removed: impl FnMut(usize, [Point3<f64>; 2])) -> f64 {
    let coarse = pass.stock.rays().pitch();
    let pitch = if is_refined(pass) {
        let pitch = on_patch(pass, sweep, |rays| {
            rays.cut(sweep, removed);
            rays.pitch()
        });
        pass.stock.rays().cut(&sweep.at_least(THINNEST * coarse), |_, _| {});
        pitch
    } else {
        pass.stock.rays().cut(sweep, removed);
        pass.stock.detail.drop_patch();
        None
    };
    if let Some(bounds) = sweep.bounds().filter(|_| pass.stock.smallest_tool_radius < THIN * coarse) {
        let lie = pass.stock.clamping.lie;
        pass.stock.detail.cut_so_far.push(Cut {
            sweep: sweep.clone(),
            lie,
            bounds: lie.undone().bounds(bounds),
        });
    }
    pitch.unwrap_or(coarse)
}

/// `None` if no stock is near the sweep.
fn on_patch<T>(pass: &mut Pass<'_>, sweep: &Sweep, work: impl FnOnce(&mut Rays) -> T) -> Option<T> {
    let (stock, tool_radius) = (&mut *pass.stock, pass.setting.tool.radius());
    let [low, high] = shared(sweep.bounds()?, stock.bounds)?;
    // Only the blank's own rays know of scrap that was left behind in an earlier clamping.
    let near = NEAR * stock.rays().pitch();
    if stock.clamping.lie != Lie::AS_GIVEN && stock.rays().meet(&sweep.at_least(near)).is_none() {
        return None;
    }
    let serves = |patch: &Patch| {
        patch.lie == stock.clamping.lie
            && patch.tool_radius <= tool_radius
            && patch.bounds[0] <= low
            && high <= patch.bounds[1]
    };
    if !stock.detail.patch.as_ref().is_some_and(serves) {
        let room = Vector3::repeat(ROOM * tool_radius);
        let patch = Patch::of(stock, shared([low - room, high + room], stock.bounds)?, tool_radius);
        stock.steps += patch.rays.count() as u64 * STEPS_OF_A_NEW_RAY + stock.detail.cut_so_far.len() as u64;
        stock.detail.rays_made += patch.rays.count();
        stock.detail.patch = Some(patch);
    }
    let rays = &mut stock.detail.patch.as_mut()?.rays;
    let result = work(rays);
    stock.steps += std::mem::take(&mut rays.steps);
    Some(result)
}

impl Patch {
    fn of(stock: &Stock, bounds: [Point3<f64>; 2], tool_radius: f64) -> Patch {
        let (mut uncut, now) = (stock.uncut.clone(), stock.clamping.lie);
        uncut.bounds = now.undone().bounds(bounds);
        let (mut rays, mut lies) = (uncut.rays(tool_radius), Lie::AS_GIVEN);
        let mut lay = |rays: &mut Rays, lie: Lie| {
            if lie != lies {
                rays.move_by(&std::mem::replace(&mut lies, lie).undone().then(&lie));
            }
        };
        for cut in stock.detail.cut_so_far.iter().filter(|cut| shared(cut.bounds, uncut.bounds).is_some()) {
            lay(&mut rays, cut.lie);
            rays.cut(&cut.sweep, |_, _| {});
        }
        lay(&mut rays, now);
        breaks::at_once(rays.keep_within(&stock.turned.whole()));
        Patch { rays, lie: now, bounds, tool_radius }
    }
}

fn shared(one: [Point3<f64>; 2], other: [Point3<f64>; 2]) -> Option<[Point3<f64>; 2]> {
    let [low, high] = [one[0].sup(&other[0]), one[1].inf(&other[1])];
    (low < high).then_some([low, high])
}
