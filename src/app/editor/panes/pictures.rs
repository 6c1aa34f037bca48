//! The small pictures of cycles, each drawn once.

use std::collections::HashMap;

use slint::Image;

use super::Session;
use crate::base::palette::Palette;
use crate::cycles::catalogue::names::WORKSET;
use crate::part::help_drawing::icon_of;
use crate::part::project::Transition;

#[derive(Default)]
pub struct Pictures {
    /// By the theme, the kind of machine, the cycle and its choices, which are all that a picture follows.
    drawn: HashMap<([bool; 2], String, Vec<String>), Image>,
}

impl Pictures {
    /// Empty for a cycle without a drawing.
    pub fn of(&mut self, session: &Session, transition: &Transition) -> Image {
        let (document, dark) = (session.document(), session.is_dark());
        let Some(form) = transition.form(document.catalogue(), document.project().units) else {
            return Image::default();
        };
        let choices = form.fields().filter_map(|field| form.word(&field.name)).map(str::to_owned).collect();
        let is_lathe = session.target().profile().is_lathe() || transition.cycle != WORKSET;
        let draw = || {
            let svg = icon_of(&form, is_lathe, if dark { &Palette::DARK } else { &Palette::LIGHT });
            svg.and_then(|svg| Image::load_from_svg_data(svg.as_bytes()).ok()).unwrap_or_default()
        };
        self.drawn.entry(([dark, is_lathe], transition.cycle.clone(), choices)).or_insert_with(draw).clone()
    }
}
