//! Brings the right stock under the tool at each WORKSET, and keeps the others as they were left.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::parting::Core;
use super::{Holding, Stock};
use crate::nc::target::Target;
use crate::part::project::Project;
use crate::part::setup::placing::{Arrival, Lie, Placing, placings};

/// Of the list of transitions, in order.
type Stretches = Arc<[Range<usize>]>;

/// Where a stock lies. Its coordinates are the work coordinates of this clamping.
#[derive(Clone, Debug, PartialEq)]
pub struct Clamping {
    /// As [`Placing`] counts them.
    pub index: usize,
    /// From the blank as the project gives it, in millimetres.
    pub lie: Lie,
    /// The lowest and highest Z of stock that is only a piece parted off the blank.
    pub parted_ends: Option<[f64; 2]>,
    /// Those whose moves are made here. A WORKSET's own moves still leave the stock before it.
    transitions: Option<Stretches>,
}

impl Default for Clamping {
    /// That of a project with only one.
    fn default() -> Clamping {
        Clamping { index: 0, lie: Lie::AS_GIVEN, parted_ends: None, transitions: None }
    }
}

impl Clamping {
    /// `None` is the end of the program.
    pub fn has_moves_of(&self, transition: Option<usize>) -> bool {
        let transition = transition.unwrap_or(usize::MAX - 1);
        self.transitions.as_ref().is_none_or(|ranges| {
            let next = ranges.partition_point(|range| range.end <= transition);
            ranges.get(next).is_some_and(|range| range.contains(&transition))
        })
    }
}

/// A clamping that is not being worked on.
#[derive(Clone)]
enum Idle {
    Holds(Arc<Stock>),
    /// The other spindle has taken all of its stock, into the clamping `to`.
    Empty {
        to: usize,
        lie: Lie,
        holding: Box<Holding>,
    },
}

#[derive(Clone)]
pub(super) struct Clampings {
    placings: Arc<[Placing]>,
    /// For each clamping, its transitions, and the last WORKSET that needs its stock.
    uses: Arc<[(Stretches, usize)]>,
    is_lathe: bool,
    unit: f64,
    blank: Arc<Stock>,
    current: Option<Placing>,
    idle: BTreeMap<usize, Idle>,
    /// The clampings between which a parted piece was last handed over.
    handed: Option<[usize; 2]>,
    /// What short part-offs have left for good.
    pub cores: Vec<Core>,
    /// Each clamping's stock as it was last left, if that is asked for.
    pub history: Option<BTreeMap<usize, Stock>>,
}

impl Clampings {
    pub fn new(target: &Target, project: &Project, blank: &Stock) -> Clampings {
        let placings = placings(target.catalogue(), target.profile(), project);
        let mut uses = Vec::<(Vec<Range<usize>>, usize)>::new();
        for (at, placing) in placings.iter().enumerate() {
            uses.resize(uses.len().max(placing.clamping + 1), Default::default());
            let start = if at == 0 { 0 } else { placing.workset + 1 };
            let end = placings.get(at + 1).map_or(usize::MAX, |next| next.workset + 1);
            uses[placing.clamping].0.push(start..end);
            uses[placing.clamping].1 = placing.workset;
            if let Arrival::Turned { from, .. } | Arrival::HandedOver { from, .. } = placing.arrival {
                uses[from].1 = placing.workset;
            }
        }
        Clampings {
            placings: placings.into(),
            uses: uses.into_iter().map(|(transitions, last)| (transitions.into(), last)).collect(),
            is_lathe: target.profile().is_lathe(),
            unit: project.units.millimetres(),
            blank: Arc::new(blank.clone()),
            current: None,
            idle: BTreeMap::new(),
            handed: None,
            cores: Vec::new(),
            history: None,
        }
    }

    pub fn is_on_sub_spindle(&self) -> bool {
        self.current.is_some_and(|placing| placing.on_sub_spindle)
    }

    /// Makes `stock` that of the WORKSET at `transition`, and gives whether it is clamped anew. `None` for any other
    /// transition.
    pub fn arrive(&mut self, transition: usize, stock: &mut Stock) -> Option<bool> {
        let placing = self.placings[self.placings.binary_search_by_key(&transition, |it| it.workset).ok()?];
        let last = self.current.replace(placing);
        if last.is_some_and(|last| last.clamping == placing.clamping) {
            return Some(false);
        }
        // A sub-spindle that is returned to takes the bar's next part, if there is one by now.
        let arrival = match last.filter(|last| placing.on_sub_spindle && !last.on_sub_spindle) {
            Some(last) if placing.arrival == Arrival::Stays && stock.has_part_to_give() => {
                Arrival::HandedOver { from: last.clamping, zero_distance: None }
            }
            _ => placing.arrival,
        };
        let steps = stock.steps();
        if let Some(last) = last {
            self.remember(stock);
            let left = std::mem::replace(stock, Stock::clone(&self.blank));
            self.idle.insert(last.clamping, Idle::Holds(Arc::new(left)));
        }
        match arrival {
            Arrival::Blank => {}
            Arrival::Stays => *stock = self.fetch(placing.clamping),
            Arrival::Turned { from, .. } => {
                let mut held = self.fetch(from);
                self.cores.extend(held.cores());
                *stock = held.take_parted().unwrap_or(held);
            }
            Arrival::HandedOver { from, .. } => *stock = self.hand_over(from, placing.clamping),
        }
        stock.set_steps(steps);
        if !matches!(arrival, Arrival::Blank | Arrival::Stays) {
            stock.unclamp();
        }
        stock.move_by(&Placing { arrival, ..placing }.movement(self.is_lathe, stock.bounds, self.unit));
        stock.clamping.index = placing.clamping;
        stock.clamping.transitions = (self.uses.len() > 1).then(|| self.uses[placing.clamping].0.clone());
        if placing.is_by_hand {
            self.drop_unless(|last_use| last_use > transition);
        }
        Some(arrival != Arrival::Stays)
    }

    /// The program has ended. Where it ends on the rest of the bar, `stock` becomes the part that was handed over.
    pub fn finish(&mut self, stock: &mut Stock) {
        self.remember(stock);
        self.cores.extend(stock.cores());
        if let Some([from, to]) = self.handed
            && from == stock.clamping.index
            && stock.freed.is_none()
            && let Some(Idle::Holds(part)) = self.idle.get(&to)
        {
            let steps = stock.steps();
            *stock = Stock::clone(part);
            stock.set_steps(steps);
        }
        self.drop_unless(|_| false);
    }

    fn remember(&mut self, stock: &Stock) {
        self.history.iter_mut().for_each(|history| drop(history.insert(stock.clamping.index, stock.clone())));
    }

    /// `is_needed` gets the last WORKSET that needs a clamping's stock.
    fn drop_unless(&mut self, is_needed: impl Fn(usize) -> bool) {
        self.idle.retain(|clamping, idle| {
            let stays = is_needed(self.uses[*clamping].1);
            if let (false, Idle::Holds(stock)) = (stays, idle) {
                self.cores.extend(stock.cores());
            }
            stays
        });
    }

    /// Stock that the other spindle has taken whole comes back as it lay. A WORKSET with faults leaves only the blank.
    fn fetch(&mut self, clamping: usize) -> Stock {
        match self.idle.remove(&clamping) {
            Some(Idle::Holds(stock)) => Arc::unwrap_or_clone(stock),
            Some(Idle::Empty { to, lie, holding }) if matches!(self.idle.get(&to), Some(Idle::Holds(_))) => {
                let mut stock = self.fetch(to);
                self.idle.insert(to, stock.emptied_into(clamping));
                self.cores.extend(stock.cores());
                stock = stock.take_parted().unwrap_or(stock);
                stock.unclamp();
                stock.move_by(&stock.clamping.lie.undone().then(&lie));
                Stock { holding: *holding, ..stock }
            }
            _ => Stock::clone(&self.blank),
        }
    }

    fn hand_over(&mut self, from: usize, to: usize) -> Stock {
        let mut held = self.fetch(from);
        let Some(part) = held.take_parted() else {
            self.idle.insert(from, held.emptied_into(to));
            return held;
        };
        self.idle.insert(from, Idle::Holds(Arc::new(held)));
        self.handed = Some([from, to]);
        part
    }
}

impl Stock {
    fn emptied_into(&self, to: usize) -> Idle {
        Idle::Empty { to, lie: self.clamping.lie, holding: Box::new(self.holding.clone()) }
    }
}
