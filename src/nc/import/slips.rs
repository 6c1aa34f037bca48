//! A Fanuc number that was typed without its point. The project that it came from can show what was meant.

use super::rates;
use crate::base::message::message;
use crate::base::text_file::ImportNote;
use crate::part::project::{Transition, UNREAD};

/// A number that was meant in thousandths is a thousand times off, and this is half way there.
const MOST_FACTOR: f64 = 30.0;
/// In thousandths, a smaller number would not be worth typing over a 0.
const MOST_FROM_ZERO: f64 = 10.0;

#[derive(Clone, Debug)]
pub struct Slip {
    pub line: u32,
    pub text: String,
    /// Those without a point.
    pub words: Vec<String>,
}

/// Takes the numbers as whole units where that leaves them near the old ones. `new` has its rates spelled out.
pub(super) fn settle(
    slips: &[Slip],
    new: &mut [Transition],
    was: &[Option<Transition>],
    notes: &mut Vec<ImportNote>,
) {
    if slips.is_empty() {
        return;
    }
    let mut old: Vec<Transition> = was.iter().flatten().cloned().collect();
    rates::spell_out(&mut old);
    let partnered = new.iter_mut().zip(was).filter(|(_, was)| was.is_some());
    for ((transition, _), old) in partnered.zip(&old) {
        let is_error_of = |note: &ImportNote, slip: &Slip| note.is_error && note.line == slip.line;
        let is_only_doubt = |slip: &&Slip| {
            transition.stored_text(UNREAD) == Some(&slip.text)
                && notes.iter().filter(|note| is_error_of(note, slip)).count() == slip.words.len()
        };
        let Some(slip) = slips.iter().find(is_only_doubt).filter(|_| is_near(transition, old)) else {
            continue;
        };
        transition.fields.shift_remove(UNREAD);
        notes.retain(|note| !is_error_of(note, slip));
        let cause = message!(
            "The decimal point is missing in {words}. It is read as whole units here, but the control may take it as thousandths. Send the program to the control again before you run it.",
            words = slip.words.join(", ")
        );
        notes.push(ImportNote::warning(slip.line, cause));
    }
}

fn is_near(new: &Transition, old: &Transition) -> bool {
    new.fields.iter().filter_map(|(name, value)| Some((name, value.number()?))).all(
        |(name, number)| match old.fields.get(name).and_then(|value| value.number()) {
            Some(before) if before != 0.0 => number.abs() < MOST_FACTOR * before.abs(),
            _ => number.abs() < MOST_FROM_ZERO,
        },
    )
}
