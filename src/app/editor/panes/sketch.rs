//! The sketch beside a bench: a contour, or a drawing to pick from.

use std::cell::RefCell;
use std::rc::Rc;

use cyclewright_ui::{MainWindow, Sketch};
use slint::{ComponentHandle, Image};

use super::{Handle, Session, on};
use crate::app::editor::Editor;
use crate::app::editor::flow::Place;
use crate::app::editor::model::{RowCommand, Sitter, Spread};
use crate::app::platform::svg::rendered;
use crate::base::palette::Palette;
use crate::part::contour::{Sketch as RowsSketch, View};

#[derive(PartialEq)]
enum Subject {
    /// With the open row.
    Rows(Sitter, usize),
    Drawing(Spread),
}

#[derive(Default)]
struct Easel {
    subject: Option<Subject>,
    /// `None` until the user moves the picture. So long it follows the subject.
    chosen: Option<View>,
    /// What is on the screen, for a tap.
    shown: Option<(View, Option<RowsSketch>)>,
    /// Of the screen's pixels in one of the picture's.
    scale: f64,
}

/// The easel is apart from the editor, because the window draws whenever it likes.
pub struct SketchPane(Rc<RefCell<Easel>>);

impl SketchPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> SketchPane {
        let (sketch, easel) = (window.global::<Sketch>(), Rc::new(RefCell::new(Easel::default())));
        let (shared, weak) = (easel.clone(), window.as_weak());
        sketch.on_draw(move |width, height, is_dark, _| {
            let mut easel = shared.borrow_mut();
            easel.scale = weak.upgrade().map_or(1.0, |window| window.window().scale_factor().into());
            easel
                .draw([width, height], if is_dark { &Palette::DARK } else { &Palette::LIGHT })
                .unwrap_or_default()
        });
        sketch.on_tap(on!(handle, |editor, x, y| editor.tap_sketch([x, y])));
        sketch.on_drag(on!(handle, |editor, x, y| {
            editor.move_sketch(|view, scale| Some(view.dragged([x, y].map(|it| f64::from(it) / scale))))
        }));
        sketch.on_zoom_at(on!(handle, |editor, factor, x, y| {
            editor.move_sketch(|view, scale| {
                Some(view.zoomed(factor.into(), [x, y].map(|it| f64::from(it) / scale)))
            })
        }));
        sketch.on_fit(on!(handle, |editor| editor.move_sketch(|_, _| None)));
        SketchPane(easel)
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session, place: &Place) {
        let subject = match place {
            Place::Contour(form) => Sitter::of(session).map(|sitter| Subject::Rows(sitter, form.open)),
            Place::Drawing(picking) => picking.spread().map(Subject::Drawing),
            _ => None,
        };
        let mut easel = self.0.borrow_mut();
        if easel.subject == subject {
            return;
        }
        let is_alike = match (&easel.subject, &subject) {
            (Some(Subject::Rows(..)), Some(Subject::Rows(..))) => true,
            (Some(Subject::Drawing(old)), Some(Subject::Drawing(new))) => old.has_drawing_of(new),
            _ => false,
        };
        easel.chosen.take_if(|_| !is_alike);
        window.global::<Sketch>().set_exists(subject.is_some());
        easel.subject = subject;
        redraw(window);
    }
}

impl Easel {
    fn draw(&mut self, pixels: [i32; 2], palette: &Palette) -> Option<Image> {
        let size = pixels.map(|side| f64::from(side.max(1)) / self.scale);
        let chosen = self.chosen.map(|view| View { size, ..view });
        let svg = match self.subject.as_ref()? {
            Subject::Rows(sitter, open) => {
                let mut sketch = sitter.sketch(size);
                sketch.view = chosen.unwrap_or(sketch.view);
                let svg = sketch.svg(Some(*open), palette);
                self.shown = Some((sketch.view, Some(sketch)));
                svg
            }
            Subject::Drawing(spread) => {
                let view = chosen.unwrap_or_else(|| spread.view(size));
                self.shown = Some((view, None));
                spread.svg(view, palette)
            }
        };
        rendered(&scaled(&svg, size, pixels))
    }
}

/// `svg` is of `size`, and the result has `pixels`.
pub(super) fn scaled(svg: &str, [width, height]: [f64; 2], [across, down]: [i32; 2]) -> String {
    let head = r#"<svg xmlns="http://www.w3.org/2000/svg""#;
    format!(r#"{head} width="{across}" height="{down}" viewBox="0 0 {width} {height}">{svg}</svg>"#)
}

fn redraw(window: &MainWindow) {
    let sketch = window.global::<Sketch>();
    sketch.set_revision(sketch.get_revision().wrapping_add(1));
}

impl Editor {
    fn move_sketch(&mut self, moved: impl FnOnce(View, f64) -> Option<View>) {
        let mut easel = self.panes.sketch.0.borrow_mut();
        let view = easel.chosen.or(easel.shown.as_ref().map(|(view, _)| *view));
        easel.chosen = view.and_then(|view| moved(view, easel.scale));
        redraw(&self.window);
    }

    fn tap_sketch(&mut self, at: [f32; 2]) {
        let easel = self.panes.sketch.0.borrow();
        let pixel = at.map(|it| f64::from(it) / easel.scale);
        let Some((view, sketch)) = &easel.shown else { return };
        let (view, row) = (*view, sketch.as_ref().and_then(|sketch| sketch.row_at(pixel)));
        drop(easel);
        match (&mut self.place, row) {
            (Place::Drawing(picking), _) => picking.tap(view, pixel),
            (_, Some(row)) => self.run_on_rows(RowCommand::Open(row)),
            _ => {}
        }
    }
}
