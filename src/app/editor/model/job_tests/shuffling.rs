//! However the cuts are shuffled, each keeps its tool, its positions and its contour.

use std::collections::BTreeSet;

use crate::app::editor::model::{Document, Selection};
use crate::cycles::catalogue::Catalogue;
use crate::part::job::places::Place;
use crate::part::project::{Project, Walk};

/// For each cut, its index, and its comment with all that it takes from the transitions before it.
fn cuts(document: &Document) -> Vec<(usize, String)> {
    let (catalogue, transitions) = (document.catalogue(), &document.project().transitions);
    let walk = Walk::over(catalogue, transitions);
    let of_cut = |at: usize| {
        let cycle = catalogue.cycle(&transitions[at].cycle).filter(|cycle| cycle.cuts())?;
        let places = Place::used_by(cycle).flat_map(|place| place.all_in_force(walk.before(at)));
        // No pattern is the same as one position at the work zero.
        let is_zero =
            |held: usize| transitions[held].fields.values().all(|value| value.number() == Some(0.0));
        let places = places.filter(|held| !is_zero(*held));
        let taken: Vec<_> =
            places.chain(walk.before(at).tool).map(|held| &transitions[held].fields).collect();
        Some((at, format!("{} {taken:?}", transitions[at].comment)))
    };
    (0..transitions.len()).filter_map(of_cut).collect()
}

#[test]
fn no_move_copy_or_removal_changes_what_another_cut_takes() {
    let mut seed = 7_usize;
    let mut below = |count: usize| {
        seed = seed.wrapping_mul(1_103_515_245).wrapping_add(12_345);
        (seed >> 16) % count
    };
    for text in [
        include_str!("../../../../../examples/cover.cycles.json"),
        include_str!("../../../../../examples/plate.cycles.json"),
        include_str!("../../../../../examples/cradle.cycles.json"),
        include_str!("../../../../../examples/flange.cycles.json"),
        include_str!("../../../../../examples/handle.cycles.json"),
    ] {
        let mut project = Project::from_json(text).unwrap();
        let example = project.name.clone();
        project.transitions.iter_mut().enumerate().for_each(|(at, one)| one.comment = at.to_string());
        let mut document = Document::new(Catalogue::built_in(), project);
        let known: BTreeSet<String> = cuts(&document).into_iter().map(|(_, cut)| cut).collect();
        for step in 0..200 {
            let all = cuts(&document);
            let first = below(all.len());
            let last = (first + below(4) / 3).min(all.len() - 1);
            document.select(Selection::Transition(all[first].0));
            document.extend_to(all[last].0);
            let (kind, selected) = (below(8), last - first + 1);
            let mut count = all.len();
            match kind {
                0 if count < 20 => {
                    document.duplicate();
                    count += selected;
                }
                1 if count > 4 => {
                    document.delete();
                    count -= selected;
                }
                2 | 3 => document.move_up(),
                4 | 5 => document.move_down(),
                _ => document.move_to(1 + below(document.project().transitions.len())),
            }
            let now = cuts(&document);
            assert_eq!(now.len(), count, "{example}, step {step} of kind {kind}");
            for (_, cut) in now {
                assert!(known.contains(&cut), "{example}, step {step} of kind {kind}: {cut}");
            }
        }
    }
}
