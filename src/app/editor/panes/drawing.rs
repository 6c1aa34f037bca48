//! The help drawing of the selection, or its contour.

use std::cell::RefCell;
use std::rc::Rc;

use cyclewright_ui::{Drawing, Form, MainWindow};
use slint::{ComponentHandle, Model};

use super::Session;
use super::sketch::scaled;
use crate::app::editor::model::Sitter;
use crate::app::platform::svg::rendered;
use crate::base::palette::Palette;
use crate::part::contour::Sketch;
use crate::part::help_drawing::Figure;

/// The size that a contour is laid out for.
const SKETCH: [f64; 2] = [360.0, 270.0];

enum Sheet {
    /// With its lit field.
    Help(Figure, String),
    Contour(Sketch),
}

impl Sheet {
    fn svg(&self, width: i32, palette: &Palette) -> String {
        match self {
            Sheet::Help(figure, lit) => figure.svg_of_width(width.into(), Some(lit), palette),
            Sheet::Contour(sketch) => scaled(&sketch.svg(None, palette), SKETCH, [width, width * 3 / 4]),
        }
    }
}

pub struct DrawingPane {
    /// Apart from the editor, because the window draws whenever it likes.
    sheet: Rc<RefCell<Option<Sheet>>>,
    /// The build, the selection and the focused field that were looked at last.
    shown: (u64, Option<usize>, String),
    /// Most keystrokes leave the drawing as it is, and this tells.
    svg: Option<String>,
}

impl DrawingPane {
    pub fn connect(window: &MainWindow) -> DrawingPane {
        let sheet: Rc<RefCell<Option<Sheet>>> = Rc::default();
        let shared = sheet.clone();
        window.global::<Drawing>().on_draw(move |width, is_dark, _| {
            let (sheet, palette) = (shared.borrow(), if is_dark { Palette::DARK } else { Palette::LIGHT });
            sheet.as_ref().and_then(|sheet| rendered(&sheet.svg(width, &palette))).unwrap_or_default()
        });
        DrawingPane { sheet, shown: Default::default(), svg: None }
    }

    pub fn exists(&self) -> bool {
        self.svg.is_some()
    }

    /// Follows the form, which is to be shown first.
    pub fn show(&mut self, window: &MainWindow, session: &Session, focused: Option<&str>) {
        let (drawing, form) = (window.global::<Drawing>(), window.global::<Form>());
        let (selected, focused) = (session.document().selection().transition(), focused.unwrap_or_default());
        let shown = (session.builds(), selected, focused.to_owned());
        if self.shown == shown {
            return;
        }
        self.shown = shown;
        let key = focused;
        // A field of a cut's pattern is drawn with that pattern.
        let (subject, focused) =
            session.document().subject(key).map_or((selected, key), |(index, name)| (Some(index), name));
        let figure = figure(session, subject);
        let symbol = figure.iter().flat_map(Figure::dimensions).find(|(field, _)| *field == focused);
        let row = form.get_rows().iter().find(|row| symbol.is_some() && row.key == key);
        drawing.set_symbol(symbol.map_or("", |(_, symbol)| symbol).into());
        drawing.set_caption(row.map_or_else(|| form.get_title(), |row| row.label));
        let contour = Sitter::of(session).map(|sitter| Sheet::Contour(sitter.sketch(SKETCH)));
        let sheet = contour.or(figure.map(|figure| Sheet::Help(figure, focused.into())));
        drawing.set_exists(sheet.is_some());
        let svg = sheet.as_ref().map(|sheet| sheet.svg(SKETCH[0] as i32, &Palette::LIGHT));
        if svg != self.svg {
            self.svg = svg;
            self.sheet.replace(sheet);
            drawing.set_revision(drawing.get_revision().wrapping_add(1));
        }
    }
}

fn figure(session: &Session, selected: Option<usize>) -> Option<Figure> {
    let (project, catalogue) = (session.document().project(), session.document().catalogue());
    let Some(index) = selected else { return Some(Figure::of_blank(&project.blank)) };
    let form = project.transitions[index].form(catalogue, project.units)?;
    let mut figure = Figure::of(&form, session.target().profile().is_lathe()).ok()??;
    let axes = session.document().axes();
    figure.reword(|text| if form.cycle.is_pattern() { axes.named(text) } else { axes.along_tool(text) });
    Some(figure)
}
