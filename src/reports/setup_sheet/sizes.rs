//! The sizes that have a fit or limits, each with the operation that cuts it last.

use std::ops::Range;

use serde_json::{Value as Json, json};

use super::Sheet;
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::SectionKind;
use crate::cycles::catalogue::names::{ISLAND, MILLCONTOUR, TURNCONTOUR};
use crate::part::fits::read_size;
use crate::part::project::{Link, Walk};

impl Sheet<'_> {
    pub(super) fn sizes(&self, span: &Range<usize>) -> Json {
        let (typed, walk) = (self.typed, Walk::over(self.target.catalogue(), &self.typed.transitions));
        let scale = typed.units.length_in(self.project.units);
        let limit = |size: f64| decimal(size * scale, if self.project.units == Units::Mm { 4 } else { 5 });
        let mut rows: Vec<Json> = Vec::new();
        for index in span.clone().filter(|index| !typed.transitions[*index].disabled) {
            for formula in typed.transitions[index].fields.values().flat_map(|value| value.formulas()) {
                // A dimension may hold the fit.
                let named = typed.dimensions.iter().find(|dimension| dimension.name == formula.trim());
                let text = named.and_then(|dimension| dimension.value.formulas().pop()).unwrap_or(formula);
                let Some(Ok(limits)) = read_size(text, typed.units) else { continue };
                let last = self.last_cut_of(index, &walk);
                let row = json!({
                    "size": text,
                    "least": limit(limits.nominal + limits.lower),
                    "most": limit(limits.nominal + limits.upper),
                    "middle": limit(limits.middle()),
                    "operation": format!("{} {}", last + 1, self.title(last)),
                    "tool": walk.before(last).tool.and_then(|toolset| self.form(toolset)).map(|tool| format!("T{}", tool.tool_and_offset()[0])),
                });
                // Both ends of a cylinder have its size.
                if rows.last() != Some(&row) {
                    rows.push(row);
                }
            }
        }
        rows.into()
    }

    /// The transition itself, its finish, or the last cut of its contour.
    fn last_cut_of(&self, index: usize, walk: &Walk<'_>) -> usize {
        let (transitions, own) = (&self.typed.transitions, walk.after(index));
        let cuts_it = |later: &usize| {
            let (cut, before) = (&transitions[*later], walk.before(*later));
            let section = self.target.catalogue().cycle(&cut.cycle).and_then(|cycle| cycle.section);
            !cut.disabled
                && match transitions[index].cycle.as_str() {
                    TURNCONTOUR => {
                        section == Some(SectionKind::Turned) && before.turned_contour == own.turned_contour
                    }
                    MILLCONTOUR | ISLAND => {
                        section == Some(SectionKind::Milled) && before.milled_contour == own.milled_contour
                    }
                    _ => transitions[index]
                        .id
                        .is_some_and(|id| cut.links.values().any(|link| *link == Link::Operation(id))),
                }
        };
        (index + 1..transitions.len()).rfind(cuts_it).unwrap_or(index)
    }
}
