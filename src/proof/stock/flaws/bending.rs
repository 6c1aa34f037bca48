//! A part that gives way under a turning tool, as a beam that is held at one end.

use std::f64::consts::{FRAC_PI_4, TAU};

use super::Bite;
use crate::base::message::message;
use crate::proof::check::FindingKind;
use crate::proof::stock::pass::Pass;

/// Of steel, in newtons for a square millimetre. Softer metals take less force and bend more easily, about alike.
const STIFFNESS: f64 = 210_000.0;
/// In millimetres. A part that bends so far climbs on the tool.
const MOST_BENDING: f64 = 0.25;
const STATIONS: usize = 200;

/// `cuts` are a transition's bites with their forces in steel, for a chip of the given area and thickness.
pub fn check<'a>(
    pass: &mut Pass<'_>,
    cuts: impl Iterator<Item = (&'a Bite, f64)>,
    newtons: impl Fn(f64, f64) -> f64,
) -> Option<()> {
    let held = pass.stock.holding.figures().filter(|held| !held.is_assumed && !held.has_tailstock)?;
    let outwards = pass.stock.holding.facing.z;
    let height = |z: f64| (z - held.jaw_z) * outwards;
    let force = |(bite, feed): (&'a Bite, f64)| {
        (bite, newtons(bite.section * feed / (TAU * bite.radius.max(0.1)), feed))
    };
    let cuts: Vec<(&Bite, f64)> = cuts.map(force).collect();
    // Only what lies behind all of these cuts was there for each of them.
    let corners = pass.log.cuts.turned_away.iter().flat_map(|piece| piece.corners());
    let behind = corners.map(|corner| height(corner.u)).reduce(f64::min)?;
    // Jaws yield a little, as if the part were held further in.
    let root = -held.grip.min(held.gripped);
    let (section, step) = (pass.stock.turned.whole(), (behind - root) / STATIONS as f64);
    let mut moments = [0.0; 3];
    for station in (0..STATIONS).filter(|_| step > 0.0) {
        let at = root + step * (station as f64 + 0.5);
        let radii = section.radii_at(held.jaw_z + at * outwards);
        let inertia: f64 =
            radii.chunks_exact(2).map(|wall| FRAC_PI_4 * (wall[1].powi(4) - wall[0].powi(4))).sum();
        if inertia > 0.0 {
            (0..3).for_each(|power| moments[power] += at.powi(power as i32) * step / (STIFFNESS * inertia));
        }
    }
    let bending = |(bite, force): (&'a Bite, f64)| {
        let lever = height(bite.place.z);
        (force * (lever * lever * moments[0] - 2.0 * lever * moments[1] + moments[2]), bite)
    };
    let (most, bite) = cuts.into_iter().map(bending).max_by(|one, other| one.0.total_cmp(&other.0))?;
    (most > MOST_BENDING).then(|| {
        let message = message!(
            "The part is too slender for this cut, and bends by about {bending} at {at}. Take a lighter cut, cut this before the thin place behind it, or use the tailstock.",
            bending = pass.words.length(most),
            at = pass.words.place(bite.place)
        );
        pass.log.report(FindingKind::WeakHold, message, bite.move_index, bite.place)
    })
}
