//! A cycle as forms, projects and calls see it.

use std::sync::Arc;

use super::{Field, Sketch};
use crate::base::units::Units;
use crate::cycles::catalogue::Role;
use crate::cycles::catalogue::names::{ENDCYCLE, ENDTOOL, MCODES, WORKSET};
use crate::cycles::syntax::{Expr, Place, Sentence, Statement};
use crate::machine::Dialect;

/// Fanuc's letter for each position of a call, unless its field names another.
pub const LETTERS: [char; 21] =
    ['A', 'B', 'C', 'D', 'E', 'F', 'H', 'I', 'J', 'K', 'M', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z'];

/// Raised where a control lets a call carry more arguments than its macro has.
pub const TOO_MANY_ARGUMENTS: u16 = 100;

/// The alarm for the argument at `position`, counted from 0.
pub fn argument_alarm(position: usize) -> u16 {
    101 + position as u16
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Setup,
    Turning,
    Drilling,
    Milling,
    Positions,
}

impl Group {
    pub const ALL: [Group; 5] =
        [Group::Setup, Group::Turning, Group::Drilling, Group::Milling, Group::Positions];

    pub fn word(self) -> &'static str {
        ["setup", "turning", "drilling", "milling", "positions"][self as usize]
    }

    /// Whether its cycles leave state for later ones. The others cut.
    pub fn keeps_state(self) -> bool {
        matches!(self, Group::Setup | Group::Positions)
    }
}

/// What a transition is that goes into the program as the control's own lines, with no macro.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Plain {
    Move,
    Arc,
    /// A path from CAM.
    Toolpath,
    Stop,
    OptionalStop,
    Dwell,
    Comment,
    Lines,
    /// It only holds a contour for the drivers after it.
    Contour,
}

/// Where a driver's section comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionKind {
    Turned,
    Milled,
    Engraved,
    Positions,
}

impl SectionKind {
    /// It stands once in the program, which may cost a call level. The editor computes the others.
    pub fn is_shared(self) -> bool {
        matches!(self, SectionKind::Turned | SectionKind::Positions)
    }
}

/// The patterns that the editor and `cycle check` put in by themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// With its defaults, it is as if there were no pattern.
    OnePoint,
    /// The feature turns with each position.
    FullCircle,
}

/// The arguments and rules of a cycle, or of a group that several cycles start with.
#[derive(Clone, Debug)]
pub(crate) struct Arguments {
    pub name: String,
    pub place: Place,
    /// The group whose positions and fields come first in these.
    pub shared: Option<Arc<Arguments>>,
    /// The name by which the logic reads each position.
    pub positions: Vec<String>,
    pub fields: Vec<Field>,
    pub rules: Vec<Statement>,
}

impl Arguments {
    pub fn fields_at(&self, position: usize) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(move |field| field.position == Some(position))
    }

    pub fn letter(&self, position: usize) -> char {
        self.fields_at(position).find_map(|field| field.letter).unwrap_or(LETTERS[position])
    }

    /// The first position that is not the shared group's.
    pub fn first_own_position(&self) -> usize {
        self.shared.as_ref().map_or(0, |shared| shared.positions.len())
    }
}

/// What a cycle works with, so that the editor can offer it. Only the rules refuse anything.
#[derive(Clone, Debug)]
pub struct Equipment {
    /// The word of TOOLSET's `work`. `None` for a cycle that needs no tool.
    pub work: Option<&'static str>,
    /// Words of TOOLSET's `shape`, the usual one first. Any that cuts will do if there are none.
    pub tools: Vec<String>,
    pub at_positions: bool,
    /// Names of cycles. Any pattern will do if there are none.
    pub patterns: Vec<String>,
}

impl Equipment {
    pub(crate) fn takes_tool(&self, shape: &str) -> bool {
        let cuts = super::ToolKind::of(shape).is_none_or(super::ToolKind::cuts);
        self.tools.is_empty() && cuts || self.tools.iter().any(|tool| tool == shape)
    }

    pub fn takes_pattern(&self, cycle: &str) -> bool {
        self.patterns.is_empty() || self.patterns.iter().any(|pattern| pattern == cycle)
    }
}

#[derive(Clone, Debug)]
pub struct Cycle {
    /// The Fanuc program; 0 for a plain transition.
    pub number: u32,
    pub plain: Option<Plain>,
    pub group: Group,
    pub title: String,
    pub help: String,
    /// What the cycle does where the catalogue leaves a choice.
    pub notes: Vec<String>,
    /// The generator writes it, and no project holds it.
    pub automatic: bool,
    /// It raises an alarm when a program is started at it.
    pub(crate) is_guarded: bool,
    /// It stands only in a section, and so is automatic too.
    pub is_step: bool,
    /// For a driver.
    pub section: Option<SectionKind>,
    /// The names of the cycles that its section calls.
    pub steps: Vec<String>,
    pub equipment: Equipment,
    pub(crate) layout: Option<Layout>,
    /// It takes a thin chip along much of the flute.
    pub(crate) cuts_in_loops: bool,
    /// Its name on the controls that have the usual one as a word of their own.
    pub(crate) renamed: Vec<(Dialect, String)>,
    /// `None` for a built-in cycle.
    pub own: Option<super::Own>,
    pub(crate) arguments: Arguments,
    pub(crate) summaries: Vec<(Sentence, Option<Expr>)>,
    pub(crate) run: Vec<Statement>,
    pub(crate) sketch: Option<Sketch>,
}

impl Cycle {
    pub fn name(&self) -> &str {
        &self.arguments.name
    }

    /// Whether it may cut, and so works with the tool in force.
    pub fn cuts(&self) -> bool {
        !self.group.keeps_state() && self.plain != Some(Plain::Contour)
    }

    /// In the order of the source. A name can stand twice, under conditions that exclude each other.
    pub fn fields(&self) -> &[Field] {
        &self.arguments.fields
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields().iter().find(|field| field.name == name)
    }

    /// The first, whether or not it applies.
    pub fn field_with(&self, role: Role) -> Option<&Field> {
        self.arguments.fields_with(role).next()
    }

    pub(crate) fn has(&self, role: Role) -> bool {
        self.field_with(role).is_some()
    }

    pub(crate) fn name_on(&self, dialect: Dialect) -> &str {
        self.renamed.iter().find(|(on, _)| *on == dialect).map_or(self.name(), |(_, name)| name)
    }

    /// Whether it sets the working plane. It then replaces another such cycle, and leaves the pattern alone.
    pub(crate) fn sets_plane(&self) -> bool {
        self.group == Group::Positions && (self.has(Role::Turn) || self.has(Role::TurnBack))
    }

    pub fn is_pattern(&self) -> bool {
        self.group == Group::Positions && !self.automatic && !self.sets_plane()
    }

    /// A pattern or plane that one call sets. A list is not among them: each cycle's own loop states it again.
    pub(crate) fn is_placing(&self) -> bool {
        self.group == Group::Positions && self.section.is_none()
    }

    /// A plane replaces a plane, a pattern a pattern, and a WORKSET all.
    pub(crate) fn replaces(&self, earlier: &Cycle) -> bool {
        let are_alike = [self, earlier].iter().all(|cycle| cycle.group == Group::Positions)
            && self.sets_plane() == earlier.sets_plane();
        self.name() == WORKSET || are_alike
    }

    /// A user's cycle need not say so.
    pub(crate) fn may_use_positions(&self) -> bool {
        self.own.is_some() || self.equipment.work == Some("milling")
    }

    /// Whether it may stand between a tool's header and its TOOLSET.
    pub(crate) fn only_prepares(&self) -> bool {
        matches!(self.plain, Some(Plain::Comment | Plain::Contour))
            || self.group == Group::Positions
            || [WORKSET, MCODES].contains(&self.name())
    }

    /// ENDCYCLE and ENDTOOL stand in a project where lines have to run after them.
    pub(crate) fn may_be_listed(&self) -> bool {
        !self.automatic || [ENDCYCLE, ENDTOOL].contains(&self.name())
    }

    /// On a Fanuc.
    pub fn letter(&self, position: usize) -> char {
        self.arguments.letter(position)
    }

    /// Whether it has fields that no call carries and that cannot be left out, other than rows.
    pub(crate) fn has_info(&self) -> bool {
        self.fields()
            .iter()
            .any(|field| field.position.is_none() && field.kind.rows().is_none() && !field.is_optional)
    }

    /// Whether the field has a position to itself, so that the call carries it even while it is hidden.
    pub(crate) fn is_alone(&self, field: &Field) -> bool {
        field.position.is_some_and(|position| self.arguments.fields_at(position).count() == 1)
    }

    /// A step's arguments in other units, each by the first field of its position.
    pub(crate) fn converted(&self, arguments: &[f64], from: Units, to: Units) -> Vec<f64> {
        let converted = |(position, &value): (usize, &f64)| {
            self.arguments
                .fields_at(position)
                .next()
                .map_or(value, |field| field.kind.convert(value, from, to))
        };
        arguments.iter().enumerate().map(converted).collect()
    }

    /// The names of the call's positions.
    pub fn positions(&self) -> &[String] {
        &self.arguments.positions
    }
}
