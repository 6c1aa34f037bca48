//! What a keystroke shows of a long program is what the whole build then gives.

use cyclewright::internals::*;

use crate::support::{LATHES, example, target};

fn cuts(built: &Built, index: usize) -> Vec<(Motion, Position)> {
    let own =
        built.run.moves.iter().filter(|one| one.is_cutting() && built.transition_at(one.line) == Some(index));
    own.map(|one| (one.motion, one.to)).collect()
}

#[test]
fn a_patched_program_is_the_one_that_is_written_anew_and_its_path_is_the_whole_run_s() {
    let (shaft, number) = (example("shaft"), FieldValue::Number);
    let edits = [
        (3, "step", number(1.25)),
        (9, "size_1", number(0.2)),
        (4, "step", FieldValue::Word("1,x".into())),
        (6, "feed_per_rev", number(0.07)),
    ];
    for machine in LATHES.map(target) {
        let built = machine.build(&shaft);
        for (index, field, value) in edits.clone() {
            let mut edited = shaft.clone();
            edited.transitions[index].set(field, value);
            let (patched, whole) =
                (machine.patched(&shaft, &built, &edited).expect(field), machine.build(&edited));
            assert_ne!(whole.text, built.text);
            assert_eq!(
                (&patched.text, &patched.transitions, &patched.faults),
                (&whole.text, &whole.transitions, &whole.faults)
            );
            assert_eq!(machine.patched(&edited, &patched, &shaft).unwrap().text, built.text);
            assert_eq!(machine.complete(&edited, patched).run.moves, whole.run.moves);
            match machine.run_alone(&edited, index) {
                Some(alone) => assert_eq!(
                    cuts(&alone, index.max(7 * usize::from(index == 6))),
                    cuts(&whole, index.max(7 * usize::from(index == 6)))
                ),
                None => assert_eq!(whole.faults.len(), 1),
            }
        }
    }
}
