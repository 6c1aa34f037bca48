//! What the picker offers: cycles, tools, patterns, threads and materials.

use super::equipment::can_run;
use super::{Adding, Chosen, Habits, Session, Want};
use crate::app::files::Failure;
use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::base::translations::Language;
use crate::cycles::catalogue::Cycle;
use crate::cycles::catalogue::{Group, Plain, Role};
use crate::part::job::places::Place;
use crate::part::project::{Material, Transition};
use crate::part::shop::{Filling, ListedTool, ThreadFamily, length_in};

#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    Cycle,
    Need(Adding),
    Tool,
    /// Of the selected cut.
    Place(Place),
    Thread(ThreadFamily),
    Material,
    /// The project's tools and the machine's.
    Turret,
}

/// What a tile, a tab or a button does.
#[derive(Clone, Debug)]
pub enum Pick {
    Ask(Question),
    Add(Adding),
    OwnCycles,
    /// It comes from a file, and not from a form.
    Toolpath,
    Fill(Filling),
    Suggest(Material, Filling),
    Place(Place, Chosen),
    KeepTool(ListedTool),
    RemoveTool(ListedTool),
    BringToolBack(ListedTool),
    /// For the selected TOOLSET.
    UseTool(Transition),
    Select(usize),
    KeepTurret,
    TakeFromTurret(ListedTool),
    /// Only closes the picker.
    Nothing,
}

#[derive(Default)]
pub struct Offer {
    pub title: String,
    pub text: String,
    pub tabs: Vec<(String, Pick)>,
    pub tab: usize,
    pub groups: Vec<(String, Vec<Item>)>,
    pub actions: Vec<(String, Pick)>,
    pub look: Look,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Look {
    #[default]
    Pictures,
    Cards,
    SmallCards,
}

pub struct Item {
    pub title: String,
    pub detail: String,
    pub picture: Option<Transition>,
    pub marked: bool,
    pub pick: Pick,
    pub removal: Option<Pick>,
}

impl Item {
    pub(super) fn new(title: impl Into<String>, pick: Pick) -> Item {
        Item { title: title.into(), detail: String::new(), picture: None, marked: false, pick, removal: None }
    }
}

impl Offer {
    pub fn of(question: &Question, session: &Session, habits: &Habits) -> Result<Offer, Failure> {
        let shop = Shop { session, habits, language: session.language() };
        Ok(match question {
            Question::Cycle => shop.cycles(),
            Question::Need(adding) => match adding.want() {
                Some(Want::Tool(new)) => shop.tools_for(adding, new),
                Some(Want::Place(place)) => shop.places_for_new(adding, *place),
                None => Offer::default(),
            },
            Question::Place(place) => shop.places_for_selection(*place).unwrap_or_default(),
            Question::Tool => shop.tools()?,
            Question::Thread(family) => shop.threads(*family),
            Question::Material => shop.materials(),
            Question::Turret => shop.turret()?,
        })
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.groups.iter().flat_map(|(_, items)| items)
    }
}

pub(super) struct Shop<'a> {
    pub session: &'a Session,
    pub habits: &'a Habits,
    pub language: Language,
}

impl Shop<'_> {
    fn cycles(&self) -> Offer {
        let groups = [
            (Group::Turning, message!("Turning")),
            (Group::Drilling, message!("Drilling")),
            (Group::Milling, message!("Milling")),
            (Group::Setup, message!("Setup")),
        ];
        let groups = groups.map(|(group, title)| {
            let item = |cycle: &Cycle| {
                let item = self.cycle_item(cycle, Adding::of(cycle, self.session));
                if cycle.plain == Some(Plain::Toolpath) {
                    Item { pick: Pick::Toolpath, ..item }
                } else {
                    item
                }
            };
            // Positions and contours come with their cuts.
            let suits = |cycle: &&Cycle| {
                can_run(self.session.target().profile(), cycle) && Place::held_by(cycle).is_none()
            };
            // The cycle for a forging comes first on one, and is of no use on a bar.
            let is_forged = self.session.document().project().blank.is_forged();
            let mut cycles: Vec<&Cycle> = self
                .cycles_in(group)
                .filter(suits)
                .filter(|cycle| is_forged || !cycle.has(Role::StockAllowance))
                .collect();
            cycles.sort_by_key(|cycle| !cycle.has(Role::StockAllowance));
            (self.say(title), cycles.into_iter().map(item).collect())
        });
        let mistakes = self.session.cycle_problems().len();
        let own = match mistakes {
            0 => message!("Your own cycles"),
            _ => message!("Errors in your own cycles: {count}", count = mistakes),
        };
        Offer {
            title: self.say(message!("Add an operation")),
            groups: groups.into_iter().filter(|(_, items): &(_, Vec<Item>)| !items.is_empty()).collect(),
            actions: vec![(self.say(own), Pick::OwnCycles)],
            ..Offer::default()
        }
    }

    fn threads(&self, family: ThreadFamily) -> Offer {
        let document = self.session.document();
        let project = document.project();
        let items = family.threads().iter().filter_map(|thread| {
            let filling =
                thread.filling(project, document.catalogue(), document.selection().transition()?)?;
            let detail = message!(
                "Drill Ø{diameter}",
                diameter = decimal(length_in(project.units, thread.tap_drill(project.units)), 4)
            );
            Some(Item { detail: self.say(detail), ..Item::new(&thread.name, Pick::Fill(filling)) })
        });
        let items: Vec<Item> = items.collect();
        let none = message!("This cycle cannot cut a thread of this kind.");
        Offer {
            title: self.say(message!("Thread table")),
            text: if items.is_empty() { self.say(none) } else { String::new() },
            tabs: ThreadFamily::ALL
                .map(|family| (self.say(family.title()), Pick::Ask(Question::Thread(family))))
                .into(),
            tab: ThreadFamily::ALL.iter().position(|other| *other == family).unwrap_or(0),
            groups: vec![(String::new(), items)],
            look: Look::SmallCards,
            ..Offer::default()
        }
    }

    fn materials(&self) -> Offer {
        let document = self.session.document();
        let (catalogue, project) = (document.catalogue(), document.project());
        let items = Material::ALL.into_iter().filter_map(|material| {
            let index = document.selection().transition()?;
            let filling = material.suggestion(project, catalogue, index, self.session.target().profile())?;
            let cycle = catalogue.cycle(&project.transitions[index].cycle)?;
            let values = filling.values.iter().filter_map(|(name, value)| {
                let field = cycle.field(name).filter(|field| field.kind.choice().is_none())?;
                Some(format!(
                    "{} {value} {}",
                    field.symbol,
                    self.language.text(field.kind.unit(project.units))
                ))
            });
            Some(Item {
                detail: values.collect::<Vec<_>>().join(", "),
                marked: project.material == Some(material),
                ..Item::new(self.say(material.title()), Pick::Suggest(material, filling))
            })
        });
        Offer {
            title: self.say(message!("Starting values by material")),
            text: self.say(message!("These are suggestions. The tool maker's figures come first.")),
            groups: vec![(String::new(), items.collect())],
            look: Look::Cards,
            ..Offer::default()
        }
    }

    fn cycles_in(&self, group: Group) -> impl Iterator<Item = &Cycle> {
        let group_of =
            |cycle: &Cycle| if cycle.group == Group::Positions { Group::Setup } else { cycle.group };
        self.session
            .document()
            .catalogue()
            .cycles()
            .iter()
            .filter(move |cycle| group_of(cycle) == group && !cycle.automatic)
    }

    fn cycle_item(&self, cycle: &Cycle, adding: Adding) -> Item {
        let document = self.session.document();
        let picture = Some(Transition::new(document.catalogue(), cycle, document.project().units));
        Item { picture, ..Item::new(self.title(cycle), Pick::Add(adding)) }
    }

    pub(super) fn summary(&self, transition: &Transition) -> String {
        let document = self.session.document();
        let form = transition.form(document.catalogue(), document.project().units);
        form.map(|form| form.summary(self.language)).unwrap_or_default()
    }

    pub(super) fn title(&self, cycle: &Cycle) -> String {
        cycle.translate(self.language, &cycle.title).to_owned()
    }

    pub(super) fn say(&self, message: Message) -> String {
        self.language.say(&message)
    }
}
