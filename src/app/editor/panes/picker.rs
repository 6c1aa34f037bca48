//! The picker: it shows an offer as tiles, and does what is picked.

use crate::base::message::message;
use cyclewright_ui::{MainWindow, Picker, Tile, TileGroup};
use slint::ComponentHandle;

use super::pictures::Pictures;
use super::{Dialog, Handle, Session, index_or_minus_one, model, on};
use crate::app::editor::Editor;
use crate::app::editor::model::{Document, Look, Offer, Pick, Question, Selection, Task, tool_file};
use crate::app::files::Failure;
use crate::part::shop::ListedTool;

#[derive(Default)]
pub struct PickerPane {
    offer: Option<Offer>,
    is_shown: bool,
    /// The tile that the keys have led to, and the letters typed so far.
    current: Option<usize>,
    sought: String,
    pictures: Pictures,
}

impl PickerPane {
    pub fn connect(window: &MainWindow, handle: &Handle) -> PickerPane {
        let picker = window.global::<Picker>();
        let on_offer = |find: fn(&Offer, usize) -> Option<&Pick>| {
            on!(handle, |editor, index| {
                let offer = editor.panes.picker.offer.as_ref();
                let pick = offer
                    .zip(i32::try_into(index).ok())
                    .and_then(|(offer, index)| find(offer, index))
                    .cloned();
                pick.into_iter().for_each(|pick| editor.pick(pick));
            })
        };
        picker.on_pick(on_offer(|offer, id| Some(&offer.items().nth(id)?.pick)));
        picker.on_remove(on_offer(|offer, id| offer.items().nth(id)?.removal.as_ref()));
        picker.on_choose_tab(on_offer(|offer, tab| Some(&offer.tabs.get(tab)?.1)));
        picker.on_act(on_offer(|offer, action| Some(&offer.actions.get(action)?.1)));
        picker.on_move(on!(handle, |editor, tiles| editor.panes.picker.step(tiles)));
        picker.on_seek(on!(handle, |editor, letter| editor.panes.picker.seek(&letter)));
        picker.on_dismiss(on!(handle, |editor| editor.panes.picker.close()));
        PickerPane::default()
    }

    pub fn forget_cycles(&mut self) {
        self.pictures = Pictures::default();
    }

    pub fn close(&mut self) {
        self.offer = None;
    }

    pub fn is_open(&self) -> bool {
        self.offer.is_some()
    }

    pub fn show(&mut self, window: &MainWindow, session: &Session) {
        let picker = window.global::<Picker>();
        picker.set_open(self.is_open());
        picker.set_current(index_or_minus_one(self.current));
        let Some(offer) = self.offer.as_ref().filter(|_| !std::mem::replace(&mut self.is_shown, true)) else {
            return;
        };
        let mut ids = 0..;
        let groups = offer.groups.iter().map(|(title, items)| {
            let tiles = items.iter().zip(&mut ids).map(|(item, id)| Tile {
                id,
                picture: item
                    .picture
                    .as_ref()
                    .map(|shown| self.pictures.of(session, shown))
                    .unwrap_or_default(),
                title: item.title.as_str().into(),
                detail: item.detail.as_str().into(),
                marked: item.marked,
                removable: item.removal.is_some(),
            });
            TileGroup { title: title.into(), tiles: model(tiles) }
        });
        picker.set_groups(model(groups));
        picker.set_title(offer.title.as_str().into());
        picker.set_text(offer.text.as_str().into());
        picker.set_tabs(model(offer.tabs.iter().map(|(name, _)| name.into())));
        picker.set_tab(offer.tab as i32);
        picker.set_actions(model(offer.actions.iter().map(|(name, _)| name.into())));
        picker.set_upright(offer.look == Look::Pictures);
        picker.set_tile_width(match offer.look {
            Look::Pictures => 116.0,
            Look::Cards => 290.0,
            Look::SmallCards => 140.0,
        });
    }

    fn step(&mut self, tiles: i32) {
        let last = self.offer.iter().flat_map(Offer::items).count().checked_sub(1);
        let next = self.current.map_or(0, |current| current.saturating_add_signed(tiles as isize));
        self.current = last.map(|last| next.min(last));
        self.sought.clear();
    }

    /// A title's start comes before its later words. A letter that fits none starts a new search.
    fn seek(&mut self, letter: &str) {
        for sought in [self.sought.clone() + letter, letter.to_owned()].map(|sought| sought.to_lowercase()) {
            let titles = || self.offer.iter().flat_map(Offer::items).map(|item| item.title.to_lowercase());
            let within = || titles().position(|title| title.contains(&format!(" {sought}")));
            if let Some(found) = titles().position(|title| title.starts_with(&sought)).or_else(within) {
                (self.current, self.sought) = (Some(found), sought);
                return;
            }
        }
    }
}

impl Editor {
    pub fn pick(&mut self, pick: Pick) {
        self.panes.picker.close();
        // The field that had the focus is left for this.
        self.session.edit(Document::end_typing);
        self.habits.learn(&self.session);
        if let Err(failure) = self.try_to_pick(pick) {
            self.report(message!("The tool list cannot be used"), failure);
        }
    }

    fn try_to_pick(&mut self, pick: Pick) -> Result<(), Failure> {
        match pick {
            Pick::Toolpath => self.ask_for_path(Task::OpenToolpath, None),
            Pick::Nothing => {}
            Pick::Select(index) => {
                self.session.edit(|document| document.select(Selection::Transition(index)))
            }
            Pick::UseTool(toolset) => self.edit_form(|document| document.use_tool(&toolset)),
            Pick::KeepTurret => {
                self.session.keep_turret()?;
                self.ask_to_pick(&Question::Turret)?;
            }
            Pick::TakeFromTurret(tool) => {
                self.session.change_turret(|turret| turret.tools.retain(|other| *other != tool))?;
                self.ask_to_pick(&Question::Turret)?;
            }
            Pick::OwnCycles => self.explain_own_cycles(),
            Pick::Ask(question) => self.ask_to_pick(&question)?,
            Pick::Add(adding) if adding.want().is_some() => self.ask_to_pick(&Question::Need(adding))?,
            Pick::Add(adding) => {
                let to_draw = adding.finish(&mut self.session, &self.habits);
                self.habits.write();
                self.edit_place(to_draw);
            }
            Pick::Place(place, chosen) => {
                let has_new_rows = chosen.has_new_rows();
                self.session.edit(|document| document.set_place(place, chosen));
                if has_new_rows {
                    self.edit_place(Some(place));
                }
            }
            Pick::Fill(filling) => self.edit_form(|document| document.fill(&filling, None)),
            Pick::Suggest(material, filling) => {
                self.edit_form(|document| document.fill(&filling, Some(material)))
            }
            Pick::KeepTool(tool) => match tool_file::namesake(&self.session, &tool)? {
                Some(old) => self.dialog = Some(Dialog::SameTool(Box::new([old, tool]))),
                None => self.keep_tool(&tool, None),
            },
            Pick::RemoveTool(tool) => {
                tool_file::remove(&self.session, &tool)?;
                self.notify(message!("It is under Removed tools, at the foot of the list."));
                self.ask_to_pick(&Question::Tool)?;
            }
            Pick::BringToolBack(tool) => {
                tool_file::add(&self.session, &tool)?;
                self.ask_to_pick(&Question::Tool)?;
            }
        }
        Ok(())
    }

    pub fn keep_tool(&mut self, tool: &ListedTool, replaced: Option<&ListedTool>) {
        let removal = replaced.map_or(Ok(()), |old| tool_file::remove(&self.session, old));
        match removal.and_then(|()| tool_file::add(&self.session, tool)) {
            Ok(name) => self.notify(message!("{name} is in the tool list.", name = name)),
            Err(failure) => self.report(message!("The tool list cannot be used"), failure),
        }
    }

    fn ask_to_pick(&mut self, question: &Question) -> Result<(), Failure> {
        if *question == Question::Cycle {
            self.reread_cycles();
        }
        let picker = &mut self.panes.picker;
        picker.offer = Some(Offer::of(question, &self.session, &self.habits)?);
        (picker.is_shown, picker.sought) = (false, String::new());
        // Enter takes what is offered first for a need.
        picker.current = matches!(question, Question::Need(_)).then_some(0);
        Ok(())
    }
}
