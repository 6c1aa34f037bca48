//! The fields of a machine profile. Lengths and feeds are in the profile's own units.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::{Dialect, Post, SerialLine, Table};
use crate::base::units::Units;
use crate::machine::moves::Motion;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Profile {
    /// Where a text editor finds this file's schema. It is kept, and never opened.
    #[serde(rename = "$schema", default, skip_serializing_if = "Option::is_none")]
    pub schema: Option<String>,
    pub format: u32,
    pub name: String,
    pub title: String,
    pub dialect: Dialect,
    /// Whether the control has its macro option. Without it, programs are always plain G-code.
    #[serde(default = "yes", skip_serializing_if = "Clone::clone")]
    pub macros: bool,
    pub kind: MachineKind,
    pub units: Units,
    pub axes: Axes,
    pub spindle: Spindle,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub live_tool: Option<LiveTool>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sub_spindle: Option<SubSpindle>,
    /// The M codes of a lathe's tailstock, by which the check knows when NC lines move it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tailstock: Option<Tailstock>,
    /// A mill's indexing A/C table, for toolpaths from CAM.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table: Option<Table>,
    pub tool_change_seconds: f64,
    /// What the control takes for one block of a macro.
    #[serde(default = "usual_block_milliseconds")]
    pub block_milliseconds: f64,
    /// How far a chord may deviate from its curve.
    pub chord_tolerance: f64,
    pub options: Options,
    pub numbering: Numbering,
    #[serde(default)]
    pub settings: Settings,
    /// The control's program memory, in units of 1024 bytes. 0 means that it is not known.
    #[serde(default)]
    pub memory_kb: u32,
    #[serde(default)]
    pub serial: SerialLine,
    /// The cutting edge (D) for an offset number, where the usual rule does not hold.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub edges: IndexMap<u16, u16>,
    /// Lines that replace the control's default template of the same name.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub templates: IndexMap<String, Vec<String>>,
    /// How plain G-code is written, if the dialect's default post does not suit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub post: Option<Box<Post>>,
}

fn usual_block_milliseconds() -> f64 {
    1.0
}

fn is_unknown(figure: &f64) -> bool {
    *figure == 0.0
}

fn yes() -> bool {
    true
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum MachineKind {
    Lathe,
    Mill,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Axes {
    pub x: LinearAxis,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub y: Option<LinearAxis>,
    pub z: LinearAxis,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub c: Option<RotaryAxis>,
}

/// Positions are machine coordinates, and diameters on a lathe's X. Speeds are true lengths a minute.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct LinearAxis {
    pub min: f64,
    pub max: f64,
    /// The position of the work zero that the simulation assumes.
    pub work_zero: f64,
    pub rapid: f64,
    pub max_feed: f64,
}

/// Speeds are degrees a minute.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RotaryAxis {
    pub rapid: f64,
    pub max_feed: f64,
    /// The axis rolls over at 360 and takes the shorter way to an absolute angle.
    pub wraps: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Spindle {
    pub max_rpm: f64,
    /// What it gives in a cut, in kilowatts. 0 means that it is not known.
    #[serde(default, skip_serializing_if = "is_unknown")]
    pub power_kw: f64,
    pub m_codes: MCodes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct LiveTool {
    pub max_rpm: f64,
    /// What it gives in a cut, in kilowatts. 0 means that it is not known.
    #[serde(default, skip_serializing_if = "is_unknown")]
    pub power_kw: f64,
    /// Its spindle number, on controls that number their spindles.
    pub number: u16,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SubSpindle {
    /// The work offsets that belong to it: 54 to 59.
    pub work_offsets: Vec<u16>,
    pub max_rpm: f64,
    /// What it gives in a cut, in kilowatts. 0 means that it is not known.
    #[serde(default, skip_serializing_if = "is_unknown")]
    pub power_kw: f64,
    /// Its spindle number, on controls that number their spindles.
    pub number: u16,
    /// The M code after which S, M3 and C address the sub-spindle; 0 where the number does that.
    pub select: u16,
    /// The M code that goes back to the main spindle; 0 where the number does that.
    pub select_main: u16,
    /// Whether the C word moves it once it is selected.
    pub c_axis: bool,
    /// The position of its work zero that the simulation assumes, in machine Z.
    pub work_zero_z: f64,
    pub m_codes: MCodes,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Tailstock {
    pub advance: u16,
    pub retract: u16,
}

impl Tailstock {
    pub fn is_moved_by(self, code: u16) -> bool {
        code != 0 && [self.advance, self.retract].contains(&code)
    }
}

/// In the order of the MCODES call. 0 means that the machine lacks the function.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct MCodes {
    pub coolant_on: u16,
    pub coolant_off: u16,
    pub conveyor_on: u16,
    pub conveyor_off: u16,
    pub catcher_out: u16,
    pub catcher_in: u16,
    pub brake_on: u16,
    pub brake_off: u16,
    pub c_axis_on: u16,
    pub c_axis_off: u16,
    pub live_cw: u16,
    pub live_ccw: u16,
    pub live_stop: u16,
}

impl MCodes {
    /// As a profile spells them, in the order of the call.
    pub const NAMES: [&str; 13] = [
        "coolant_on",
        "coolant_off",
        "conveyor_on",
        "conveyor_off",
        "catcher_out",
        "catcher_in",
        "brake_on",
        "brake_off",
        "c_axis_on",
        "c_axis_off",
        "live_cw",
        "live_ccw",
        "live_stop",
    ];

    /// The live tool takes M3, M4 and M5 with its spindle number, as in `M2=3`, and has no codes of the builder's.
    pub fn is_live_by_number(&self) -> bool {
        [self.live_cw, self.live_ccw, self.live_stop] == [3, 4, 5]
    }

    /// Those that mean their function by themselves.
    pub(crate) fn of_builder(self) -> MCodes {
        if self.is_live_by_number() { MCodes { live_cw: 0, live_ccw: 0, live_stop: 0, ..self } } else { self }
    }

    pub fn in_call_order(&self) -> [u16; 13] {
        [
            self.coolant_on,
            self.coolant_off,
            self.conveyor_on,
            self.conveyor_off,
            self.catcher_out,
            self.catcher_in,
            self.brake_on,
            self.brake_off,
            self.c_axis_on,
            self.c_axis_off,
            self.live_cw,
            self.live_ccw,
            self.live_stop,
        ]
    }
}

/// What the control can do by itself. The macros compute whatever it cannot.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Options {
    /// G12.1 or TRANSMIT.
    pub polar: bool,
    /// G7.1 or TRACYL.
    pub cylindrical: bool,
    pub helix: bool,
    pub rigid_tapping: bool,
    pub constant_surface_speed: bool,
    /// G93. Without it, F in a block with C counts degrees as lengths, along with the other axes.
    pub inverse_time: bool,
    /// A mill's spindle can stop at a fixed angle, by M19 or SPOS.
    #[serde(default)]
    pub oriented_stop: bool,
    /// A mill's magazine can bring up the next tool while one cuts.
    #[serde(default)]
    pub preselect: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Numbering {
    /// The common variables that the gallery may write.
    pub first_variable: u32,
    pub last_variable: u32,
    /// The Fanuc program number that is used in place of 6000.
    #[serde(default = "catalogue_first_program")]
    pub first_program: u32,
    /// Goes before every macro's name, on controls that call by name.
    #[serde(default)]
    pub name_prefix: String,
}

/// The lowest Fanuc number in the catalogue.
pub const FIRST_PROGRAM: u32 = 6000;
/// How far past its first Fanuc number a gallery may reach.
pub const PROGRAM_SPAN: u32 = 300;

fn catalogue_first_program() -> u32 {
    FIRST_PROGRAM
}

/// Parameters of the control that change what a block means.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct Settings {
    /// Fanuc lathes, parameter 3401.
    pub g_code_system: GCodeSystem,
    /// Fanuc 6004#0: ATAN gives -180 to 180, not 0 to 360. The gallery works with both.
    pub signed_atan: bool,
    /// Fanuc 1022: the plane of G7.1 is G19 (C, Z), not G18 (Z, C).
    pub cylinder_in_g19: bool,
    /// Fanuc 5210: the M code before a rigid tapping cycle.
    pub rigid_tap_m_code: u16,
    /// Fanuc mills, 5101#0: canned cycles work square to the selected plane, not always along Z.
    pub cycles_follow_plane: bool,
    /// AxiOMA: trigonometry takes radians. The gallery works with both.
    pub radians: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            g_code_system: GCodeSystem::A,
            signed_atan: false,
            cylinder_in_g19: false,
            rigid_tap_m_code: 29,
            cycles_follow_plane: false,
            radians: true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
pub enum GCodeSystem {
    A,
    B,
    C,
}

impl Profile {
    pub fn is_lathe(&self) -> bool {
        self.kind == MachineKind::Lathe
    }

    /// A feed as fast as the axes can go stands in for a rapid that has to be straight.
    pub(crate) fn is_travel(&self, motion: Motion) -> bool {
        let fastest = self.link_feed() * self.units.millimetres();
        motion == Motion::Rapid || matches!(motion, Motion::FeedPerMinute(feed) if feed >= fastest * 0.999)
    }

    /// The sub-spindle, if the work offset (54 to 59) belongs to it.
    pub fn sub_spindle_at(&self, work_offset: u16) -> Option<&SubSpindle> {
        self.sub_spindle.as_ref().filter(|sub| sub.work_offsets.contains(&work_offset))
    }

    /// The G-code system, on a machine that has them.
    pub(crate) fn g_code_system(&self) -> Option<GCodeSystem> {
        (self.dialect.has_g_code_systems() && self.is_lathe()).then_some(self.settings.g_code_system)
    }

    /// The cutting edge that TOOLSET takes, on a control whose D is one.
    pub(crate) fn edge_of(&self, tool: u16, offset: u16) -> u32 {
        self.edges.get(&offset).map_or(1 + u32::from(offset != tool && offset != 1), |edge| (*edge).into())
    }

    pub(crate) fn preselects(&self) -> bool {
        self.options.preselect && !self.is_lathe()
    }

    /// The one variable that a Fanuc gallery takes outside its range, if a reset clears none within it.
    pub(crate) fn variable_apart(&self) -> Option<u32> {
        self.dialect.last_cleared_variable().filter(|last| self.numbering.last_variable > *last)
    }

    /// The M codes that hold under a work offset (54 to 59).
    pub fn m_codes_at(&self, work_offset: u16) -> &MCodes {
        self.sub_spindle_at(work_offset).map_or(&self.spindle.m_codes, |sub| &sub.m_codes)
    }

    /// Of X, Y, Z and C, in millimetres and degrees a minute. An axis that the machine lacks has no limit.
    pub(crate) fn rapid_speeds(&self) -> [f64; 4] {
        self.speeds(|axis| axis.rapid, |axis| axis.rapid)
    }

    /// As [`Profile::rapid_speeds`].
    pub(crate) fn feed_limits(&self) -> [f64; 4] {
        self.speeds(|axis| axis.max_feed, |axis| axis.max_feed)
    }

    fn speeds(&self, linear: fn(LinearAxis) -> f64, rotary: fn(RotaryAxis) -> f64) -> [f64; 4] {
        let axes = [Some(self.axes.x), self.axes.y, Some(self.axes.z)];
        let [x, y, z] = axes.map(|axis| axis.map_or(f64::INFINITY, linear) * self.units.millimetres());
        [x, y, z, self.axes.c.map_or(f64::INFINITY, rotary)]
    }

    /// The feed that stands in for a rapid inside polar and cylindrical interpolation, which forbid G0.
    pub(crate) fn link_feed(&self) -> f64 {
        self.axes.x.max_feed.min(self.axes.z.max_feed)
    }
}
