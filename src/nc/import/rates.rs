//! A program says what each cut runs at. Which of that is the tool's usual feed and speed, only its project knows.

use crate::cycles::catalogue::Catalogue;
use crate::cycles::catalogue::names::TOOLSET;
use crate::part::project::rates::{self, BOTH, Quantity, Rate};
use crate::part::project::{Project, Transition};

fn toolsets(transitions: &[Transition]) -> Vec<usize> {
    (0..transitions.len())
        .filter(|at| transitions[*at].cycle == TOOLSET && !transitions[*at].disabled)
        .collect()
}

/// Stores in every cut the feed and speed that it runs at.
pub fn spell_out(transitions: &mut [Transition]) {
    for toolset in toolsets(transitions) {
        BOTH.into_iter().for_each(|quantity| quantity.spell_out(rates::served(transitions, toolset)));
    }
}

/// The TOOLSETs of `old` that a program shows at most as the FEEDSPEED of the next cut, and an import does not bring back.
pub fn unseen_toolsets(catalogue: &Catalogue, old: &Project) -> Vec<usize> {
    let is_unseen = |pair: &&[usize]| {
        let [earlier, own] = [pair[0], pair[1]].map(|at| &old.transitions[at]);
        let goes_on = old.transitions[pair[0] + 1..pair[1]]
            .iter()
            .all(|one| one.disabled || !one.ends_tool_use(catalogue));
        let leads_to_cut =
            old.transitions.get(pair[1] + 1).is_some_and(|next| rates::is_cut(catalogue, next));
        own.comment.is_empty() && own.fields == earlier.fields && goes_on && leads_to_cut
    };
    toolsets(&old.transitions).windows(2).filter(is_unseen).map(|pair| pair[1]).collect()
}

/// Undoes `spell_out` as `old` would have it. A tool's usual value changes only if all cuts that ran at it have changed
/// alike. `was` has each transition's partner in the same units, and `is_alike` compares as the program's calls would.
pub fn share_as_before(
    transitions: &mut [Transition],
    was: &[Option<Transition>],
    is_fixed: &dyn Fn(&Transition) -> bool,
    is_alike: &dyn Fn(&Rate, &Rate) -> bool,
) {
    for (toolset, quantity) in
        toolsets(transitions).into_iter().flat_map(|at| BOTH.map(|quantity| (at, quantity)))
    {
        let (served, was) = (rates::served(transitions, toolset), &was[toolset..]);
        let had = |at: usize| was[at].as_ref().and_then(|was| quantity.own(was));
        let (off, on): (Vec<usize>, Vec<usize>) =
            rates::runners(served).into_iter().partition(|at| served[*at].disabled);
        let sharing: Vec<usize> = on.iter().copied().filter(|at| had(*at).is_none()).collect();
        let before = was[0].as_ref().and_then(|was| quantity.usual(was));
        let common = if on.is_empty() {
            quantity.usual(&served[0])
        } else {
            common_rate(quantity, served, &sharing, is_alike)
        };
        let keeps = |before: &Rate| {
            was[0].as_ref().is_some_and(is_fixed)
                || common.as_ref().is_none_or(|common| is_alike(common, before))
        };
        let Some(usual) = before.filter(keeps).or(common).or(quantity.usual(&served[0])) else { continue };
        for at in on {
            let own = quantity.own(&served[at]);
            let kept = match had(at) {
                Some(had) if own.as_ref().is_some_and(|own| is_alike(own, &had)) => Some(had),
                Some(_) => own,
                None => own.filter(|own| !is_alike(own, &usual)),
            };
            quantity.set_own(&mut served[at], kept);
        }
        off.into_iter().for_each(|at| quantity.set_own(&mut served[at], None));
        quantity.set_usual(&mut served[0], usual);
    }
}

fn common_rate(
    quantity: Quantity,
    served: &[Transition],
    cuts: &[usize],
    is_alike: &dyn Fn(&Rate, &Rate) -> bool,
) -> Option<Rate> {
    let first = quantity.own(&served[*cuts.first()?])?;
    cuts.iter()
        .all(|at| quantity.own(&served[*at]).is_some_and(|own| is_alike(&own, &first)))
        .then_some(first)
}
