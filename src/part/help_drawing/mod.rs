//! The cycles' help drawings: from a `help.drawing` and a transition's choices to SVG.

mod blank;
mod commands;
mod dimensions;
mod figure;
mod geometry;
mod interpreter;
mod labels;
mod svg;
mod value;

pub use figure::Figure;
use interpreter::Subject;

use crate::base::palette::Palette;
use crate::base::units::Units;
use crate::cycles::catalogue::{Catalogue, Cycle};
use crate::cycles::syntax::{Expr, SourceError};
use crate::part::project::{Form, Transition};

/// Keeps the check of a cycle with very many choices short.
const MOST_VARIANTS: usize = 4096;

/// A square SVG of the cycle with its default choices, without dimensions and texts.
pub fn icon(cycle: &Cycle, palette: &Palette) -> Option<String> {
    let fields = cycle.fields().iter().map(|field| (field.default, true)).collect();
    Some(interpreter::run(&Subject { cycle, fields, is_lathe: true, is_icon: true }).ok()??.icon(palette))
}

/// As [`icon`], with a transition's own choices, such as its kind of tool.
pub fn icon_of(form: &Form<'_>, is_lathe: bool, palette: &Palette) -> Option<String> {
    Some(interpreter::run(&subject(form, is_lathe, true)).ok()??.icon(palette))
}

fn subject<'a>(form: &Form<'a>, is_lathe: bool, is_icon: bool) -> Subject<'a> {
    let fields = form.entries.iter().map(|entry| (entry.value, entry.applies)).collect();
    Subject { cycle: form.cycle, fields, is_lathe, is_icon }
}

impl Figure {
    /// `None` if the cycle has no drawing.
    pub fn of(form: &Form<'_>, is_lathe: bool) -> Result<Option<Figure>, SourceError> {
        let mut figure = interpreter::run(&subject(form, is_lathe, false))?;
        figure.iter_mut().for_each(labels::place);
        Ok(figure)
    }
}

/// Runs every variant of every drawing, so that a fault shows at the start and not as a missing picture.
pub fn check_drawings(catalogue: &Catalogue) -> Result<(), SourceError> {
    for cycle in catalogue.cycles() {
        for transition in drawing_variants(catalogue, cycle) {
            check_variant(&Form::new(catalogue, cycle, &transition, Units::Mm))?;
        }
    }
    Ok(())
}

pub(crate) fn check_variant(form: &Form<'_>) -> Result<(), SourceError> {
    for (is_lathe, is_icon) in [(true, false), (false, false), (true, true)] {
        interpreter::run(&subject(form, is_lathe, is_icon))?;
    }
    Ok(())
}

/// A transition for each combination of the choices that the drawing or a field's condition reads.
pub fn drawing_variants(catalogue: &Catalogue, cycle: &Cycle) -> Vec<Transition> {
    let mut read: Vec<&str> =
        cycle.fields().iter().flat_map(|field| &field.when).flat_map(Expr::names).collect();
    let mut functions: Vec<_> = cycle.sketch.iter().map(|sketch| sketch.start()).collect();
    let mut done = 0;
    while let Some(&function) = functions.get(done) {
        done += 1;
        let mut called = Vec::new();
        for statement in &function.body {
            statement.visit(&mut |statement| {
                called.extend(statement.calls());
                read.extend(statement.expressions().into_iter().flat_map(Expr::names));
            });
        }
        for other in called.into_iter().filter_map(|name| cycle.sketch.as_ref()?.function(name)) {
            if functions.iter().all(|known| known.name != other.name) {
                functions.push(other);
            }
        }
    }
    let mut variants = vec![Transition::new(catalogue, cycle, Units::Mm)];
    for field in cycle.fields().iter().filter(|field| read.contains(&field.name.as_str())) {
        let Some(choice) = field.kind.choice() else { continue };
        let with = |(transition, option): (&Transition, usize)| {
            let mut transition = transition.clone();
            transition.fields.insert(field.name.clone(), field.stored(option as f64));
            transition
        };
        // An optional choice that does not apply says nothing.
        let options = |variant: &Transition| {
            let is_idle = field.is_optional
                && Form::new(catalogue, cycle, variant, Units::Mm).value(&field.name).is_none();
            0..if is_idle { 1 } else { choice.options.len() }
        };
        let pairs = variants.iter().flat_map(|variant| options(variant).map(move |option| (variant, option)));
        variants = pairs.take(MOST_VARIANTS).map(with).collect();
    }
    variants
}
