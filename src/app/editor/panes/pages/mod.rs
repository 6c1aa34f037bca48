//! The pages other than the editor. Each is described anew after every event, and the window gets what differs.

mod benches;
mod drawing;
mod forms;
mod machines;
mod review;
mod start;
mod transfer;

use std::rc::Rc;

use cyclewright_ui::{Card, Choice, FormNote, FormTab, Glyph, MainWindow, Page, Pages, Shelf, Sketch, Tone};
use slint::{ComponentHandle, Image, Model, SharedPixelBuffer, SharedString, VecModel};
use tiny_skia::Pixmap;

use super::fields::{Fields, faults};
use super::{Handle, Session, has_keypad, index_or_minus_one, on, update_rows};
use crate::app::editor::flow::{Action, Place};
use crate::app::editor::model::{Document, Example, Row};
use crate::base::message::{Message, message};
use crate::base::translations::Language;

#[derive(Default)]
pub struct PagesPane {
    /// The field that gets the focus once no dialog covers it.
    pub wanted: Option<String>,
    /// By the numbers that the window knows them by.
    actions: Vec<Action>,
    fields: Fields,
    /// The page, and the part of its form that is open.
    shown: (Page, String),
    shelves: Rc<VecModel<Shelf>>,
    buttons: Rc<VecModel<Choice>>,
    tabs: Rc<VecModel<FormTab>>,
    tools: Rc<VecModel<Choice>>,
    notes: Rc<VecModel<FormNote>>,
    items: Rc<VecModel<Card>>,
    item_tools: Rc<VecModel<Choice>>,
    adders: Rc<VecModel<Choice>>,
    pictures: Vec<Image>,
}

/// All that a page shows.
#[derive(Default)]
struct Content {
    language: Language,
    actions: Vec<Action>,
    title: SharedString,
    subtitle: SharedString,
    back: Choice,
    buttons: Vec<Choice>,
    shelves: Vec<(Shelf, Vec<Card>)>,
    /// Tells one form of the page from another.
    form: String,
    tabs: Vec<FormTab>,
    rows: Vec<Row>,
    read_only: bool,
    remark: SharedString,
    faults: Vec<SharedString>,
    tools: Vec<Choice>,
    /// The title and the text at the foot, while no field has the focus.
    help: [SharedString; 2],
    picture: (Image, SharedString),
    items: Vec<Card>,
    open_item: Option<usize>,
    item_tools: Vec<Choice>,
    adders: Vec<Choice>,
    /// Under the sketch.
    caption: SharedString,
    /// Where the program stands beside the form: what is under it, and whether that is a fault.
    output: Option<(SharedString, bool)>,
}

impl Content {
    fn say(&self, text: &Message) -> SharedString {
        self.language.say(text).into()
    }

    fn choice(&mut self, action: Action, glyph: Glyph, text: Message) -> Choice {
        self.actions.push(action);
        let (action, text) = (self.actions.len() as i32 - 1, self.say(&text));
        Choice { action, label: text.clone(), text, glyph, tone: Tone::Plain, is_off: false }
    }

    /// A button that shows only its icon.
    fn icon(&mut self, action: Action, glyph: Glyph, label: Message) -> Choice {
        Choice { text: SharedString::new(), ..self.choice(action, glyph, label) }
    }

    fn add_button(&mut self, action: Action, glyph: Glyph, text: Message, tone: Tone) {
        let button = Choice { tone, ..self.choice(action, glyph, text) };
        self.buttons.push(button);
    }

    fn set_head(&mut self, title: Message, subtitle: Message) {
        (self.title, self.subtitle) = (self.say(&title), self.say(&subtitle));
        self.back = self.icon(Action::Back, Glyph::Back, message!("Go back"));
    }

    fn card(&mut self, action: Action, glyph: Glyph, title: Message, detail: &Message) -> Card {
        Card { main: self.choice(action, glyph, title), detail: self.say(detail), ..Card::default() }
    }

    /// A card that a tap ticks, or clears.
    fn switch(&mut self, action: Action, is_on: bool, title: Message, detail: &Message) -> Card {
        let mut card = self.card(action, if is_on { Glyph::Tick } else { Glyph::Unticked }, title, detail);
        card.main.tone = if is_on { Tone::Chosen } else { Tone::Plain };
        card
    }

    /// A shelf without cards is left out.
    fn add_shelf(&mut self, title: Message, cards: Vec<Card>) {
        if !cards.is_empty() {
            self.shelves.push((Shelf { title: self.say(&title), ..Shelf::default() }, cards));
        }
    }
}

impl PagesPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> PagesPane {
        let (pages, pane) = (window.global::<Pages>(), PagesPane::default());
        pages.set_rows(pane.fields.model());
        pages.set_shelves(pane.shelves.clone().into());
        pages.set_buttons(pane.buttons.clone().into());
        pages.set_tabs(pane.tabs.clone().into());
        pages.set_tools(pane.tools.clone().into());
        pages.set_notes(pane.notes.clone().into());
        pages.set_items(pane.items.clone().into());
        pages.set_item_tools(pane.item_tools.clone().into());
        pages.set_adders(pane.adders.clone().into());
        pages.on_step_item(on!(handle, |editor, items| editor.step_item(items as isize)));
        pages.on_act(on!(handle, |editor, action| {
            if let Some(action) = editor.panes.pages.actions.get(action as usize).cloned() {
                editor.act(action);
            }
        }));
        pages.on_edit(on!(handle, |editor, key, text| match &mut editor.place {
            Place::NewProject(form) => form.type_text(&key, &text),
            Place::Profile(form) => form.type_text(&key, &text),
            Place::Drawing(picking) => picking.type_text(&key, &text),
            Place::Contour(form) =>
                editor.session.edit(|document| document.type_in_row(form.open, &key, &text)),
            Place::Dimensions(form) => editor.session.edit(|document| form.type_text(&key, &text, document)),
            _ => {}
        }));
        pages.on_choose(on!(handle, |editor, key, option| match &mut editor.place {
            Place::NewProject(form) => form.choose(&key, option as usize),
            Place::Profile(form) => form.choose(&key, option as usize),
            Place::Drawing(picking) => picking.choose(&key, option as usize),
            Place::Contour(form) =>
                editor.session.edit(|document| form.choose(&key, option as usize, document)),
            Place::Dimensions(form) =>
                editor.session.edit(|document| form.choose_kind(option as usize, document)),
            _ => {}
        }));
        pages.on_focus_changed(on!(handle, |editor, key, has_focus| {
            editor.panes.pages.fields.focus_changed(&key, has_focus);
            editor.session.edit(Document::end_typing);
        }));
        pages.on_step(on!(handle, |editor, rows| editor
            .panes
            .pages
            .fields
            .step(rows, has_keypad(&editor.window))));
        pages.on_go_on(on!(
            handle,
            |editor| if !editor.panes.pages.fields.go_on(has_keypad(&editor.window)) {
                editor.panes.pages.fields.focused = None;
            }
        ));
        pane
    }

    pub fn focused(&self) -> Option<String> {
        self.fields.focused.clone()
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session, place: &Place, covered: bool) {
        let pages = window.global::<Pages>();
        let mut content = Content { language: session.language(), ..Content::default() };
        let page = match place {
            Place::Editor if self.shown.0 == Page::Editor => return,
            Place::Editor => Page::Editor,
            Place::Start(start) => content.start(session, start, self.example_pictures()),
            Place::NewProject(form) => content.new_project(form),
            Place::Machines(listed) => content.machines(session, listed),
            Place::Profile(form) => content.profile(session, form),
            Place::Transfer(transfer) => content.transfer(session, transfer),
            Place::Review(review) => content.review(session, review),
            Place::Contour(form) => content.contour(session, form),
            Place::Drawing(picking) => content.drawing(session, picking),
            Place::Dimensions(form) => content.dimensions(session, form),
        };
        if self.shown != (page, content.form.clone()) {
            self.shown = (page, content.form);
            self.fields.start_over();
            self.shelves.clear();
            pages.set_form(pages.get_form() + 1);
        }
        self.fields.show(&content.rows);
        if let Some(key) = self.fields.focused.take_if(|_| covered) {
            self.wanted.get_or_insert(key);
        }
        if let Some(key) = self.wanted.take_if(|_| !covered) {
            self.fields.focused = Some(key).filter(|key| content.rows.iter().any(|row| row.key == *key));
        }
        let focused = content.rows.iter().find(|row| self.fields.focused.as_ref() == Some(&row.key));
        let [help_title, help] =
            focused.map_or(content.help, |row| [(&row.label).into(), (&row.help).into()]);
        pages.set_page(page);
        pages.set_covered(covered);
        pages.set_focused(self.fields.focused_key());
        pages.set_title(content.title);
        pages.set_subtitle(content.subtitle);
        pages.set_back(content.back);
        pages.set_read_only(content.read_only);
        pages.set_help_title(help_title);
        pages.set_help(help);
        pages.set_picture(content.picture.0);
        pages.set_picture_title(content.picture.1);
        pages.set_has_output(content.output.is_some());
        let (about_output, output_has_fault) = content.output.unwrap_or_default();
        pages.set_about_output(about_output);
        pages.set_output_has_fault(output_has_fault);
        window.global::<Sketch>().set_caption(content.caption);
        update_rows(&self.items, content.items);
        pages.set_open_item(index_or_minus_one(content.open_item));
        update_rows(&self.item_tools, content.item_tools);
        update_rows(&self.adders, content.adders);
        update_rows(&self.buttons, content.buttons);
        update_rows(&self.tabs, content.tabs);
        update_rows(&self.tools, content.tools);
        let loose = content.faults.into_iter().map(|text| FormNote { text, is_warning: false });
        let remark =
            Some(FormNote { text: content.remark, is_warning: true }).filter(|note| !note.text.is_empty());
        let notes =
            faults(&content.rows, self.fields.focused.as_deref()).into_iter().chain(loose).chain(remark);
        update_rows(&self.notes, notes.collect());
        self.show_shelves(content.shelves);
        self.actions = content.actions;
    }

    /// A shelf keeps its model, so that a card stays under the finger when another event comes between.
    fn show_shelves(&self, shelves: Vec<(Shelf, Vec<Card>)>) {
        let filled = |(index, (shelf, cards)): (usize, (Shelf, Vec<Card>))| {
            let model = self.shelves.row_data(index).map_or_else(|| super::model([]), |shown| shown.cards);
            model
                .as_any()
                .downcast_ref()
                .into_iter()
                .zip([cards])
                .for_each(|(model, cards)| update_rows(model, cards));
            Shelf { cards: model, ..shelf }
        };
        update_rows(&self.shelves, shelves.into_iter().enumerate().map(filled).collect());
    }

    fn example_pictures(&mut self) -> &[Image] {
        if self.pictures.is_empty() {
            self.pictures = Example::all().map(|example| image(&example.picture())).collect();
        }
        &self.pictures
    }
}

fn image(picture: &Pixmap) -> Image {
    Image::from_rgba8_premultiplied(SharedPixelBuffer::clone_from_slice(
        picture.data(),
        picture.width(),
        picture.height(),
    ))
}
