//! The form of a machine profile: one line here for each field of the file.

use serde_json::{Value, json};

use super::kind::Kind;
use super::kind::Kind::*;
use crate::base::message::{Message, message, translatable};
use crate::machine::{MCodes, Profile};

/// A page of the form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    General,
    Axes,
    Spindles,
    Codes,
    Options,
    Numbering,
    Templates,
    Post,
    Words,
    PostTexts,
    Canned,
}

impl Tab {
    pub fn all() -> [(Tab, Message); 11] {
        [
            (Tab::General, message!("General")),
            (Tab::Axes, message!("Axes and travel")),
            (Tab::Spindles, message!("Spindles")),
            (Tab::Codes, message!("M codes")),
            (Tab::Options, message!("Control options")),
            (Tab::Numbering, message!("Numbering")),
            (Tab::Templates, message!("Templates")),
            (Tab::Post, message!("Post")),
            (Tab::Words, message!("Post: words")),
            (Tab::PostTexts, message!("Post: templates")),
            (Tab::Canned, message!("Post: canned cycles")),
        ]
    }

    pub fn is_about_the_post(self) -> bool {
        matches!(self, Tab::Post | Tab::Words | Tab::PostTexts | Tab::Canned)
    }

    /// It shows one of several things, each with an inner tab.
    pub fn has_inner_tabs(self) -> bool {
        self == Tab::Words || self.has_lines()
    }

    pub fn has_lines(self) -> bool {
        matches!(self, Tab::Templates | Tab::PostTexts | Tab::Canned)
    }
}

pub struct FieldGroup {
    pub tab: Tab,
    pub title: Message,
    pub fields: Vec<Field>,
}

pub struct Field {
    /// The path in the file, such as `axes.x.min`.
    pub key: String,
    pub kind: Kind,
    pub label: Message,
    pub help: Message,
    /// A field that does not apply is hidden, unless it has a fault.
    pub applies: fn(&Profile) -> bool,
}

pub fn field(key: &str, kind: Kind, label: Message, help: Message) -> Field {
    Field { key: key.to_owned(), kind, label, help, applies: |_| true }
}

impl Field {
    pub fn when(self, applies: fn(&Profile) -> bool) -> Field {
        Field { applies, ..self }
    }
}

pub fn sections() -> Vec<FieldGroup> {
    machine_sections().into_iter().chain(super::post_table::sections()).collect()
}

#[rustfmt::skip]
fn machine_sections() -> Vec<FieldGroup> {
    let section = |tab, title, fields| FieldGroup { tab, title, fields };
    let lathe = Profile::is_lathe;
    let power = |key| field(key, Number(translatable("kW")), message!("Power"), message!("A cut that needs more is an error. Enter 0 if you do not know it."));
    let dialects = ["fanuc", "siemens", "axioma", "linuxcnc"].into_iter().zip(["Fanuc", "SINUMERIK", "AxiOMA", "LinuxCNC"].map(Message::verbatim));
    let systems = ["A", "B", "C"].map(|letter| (letter, Message::verbatim(letter)));
    vec![
        section(Tab::General, message!("Machine"), vec![
            field("title", Text, message!("Title"), message!("How the editor shows the machine.")),
            field("name", Text, message!("Short name"), message!("The name of the profile's file, and of the machine on the command line.")),
            field("dialect", Choice(dialects.collect()), message!("Control"), message!("The language of the program and the gallery. It is quicker to copy a machine with the right control.")),
            field("macros", Switch, message!("Has the macro option"), message!("Without it, programs are always plain G-code, written by the post.")),
            field("kind", Choice(vec![("lathe", message!("Lathe")), ("mill", message!("Mill"))]), message!("Kind of machine"), message!("On a lathe, X is a diameter.")),
            field("units", Choice(vec![("mm", message!("Millimetres")), ("inch", message!("Inches"))]), message!("Units"), message!("The units of the programs, the gallery and this profile. Changing them converts the profile's lengths and feeds.")),
        ]),
        section(Tab::General, message!("Time and accuracy"), vec![
            field("tool_change_seconds", Number("s"), message!("Tool change time"), message!("Counts towards the cycle time.")),
            field("block_milliseconds", Number(translatable("ms")), message!("Macro block time"), message!("The time that the control needs for one macro block. It counts towards the cycle time.")),
            field("chord_tolerance", Length, message!("Chord tolerance"), message!("How far a computed chord may deviate from its curve.")),
        ]),
        section(Tab::Axes, message!("X axis"), linear_axis("axes.x", None)),
        section(Tab::Axes, message!("Y axis"), linear_axis("axes.y", Some(
            field("axes.y", Part(y_axis), message!("Has a Y axis"), message!("Without one, a lathe mills in the planes XC and ZC.")).when(lathe),
        ))),
        section(Tab::Axes, message!("Z axis"), linear_axis("axes.z", None)),
        section(Tab::Axes, message!("C axis"), vec![
            field("axes.c", Part(c_axis), message!("Has a C axis"), message!("The spindle can be positioned and fed like an axis.")).when(lathe),
            field("axes.c.rapid", Number(translatable("°/min")), message!("Rapid speed"), message!("The speed of G0. It counts towards the cycle time.")),
            field("axes.c.max_feed", Number(translatable("°/min")), message!("Highest feed"), message!("A faster cut is reported under Findings.")),
            field("axes.c.wraps", Switch, message!("Rolls over at 360°"), message!("The axis then takes the shorter way to an absolute angle.")),
        ]),
        section(Tab::Axes, message!("A/C table"), vec![
            field("table", Part(tilting_table), message!("Has an A/C table"), message!("A toolpath from CAM indexes the table to match its tool vectors.")).when(|profile| !profile.is_lathe()),
            field("table.a_min", Number("°"), message!("A from"), message!("The limit of travel, as the control shows it.")),
            field("table.a_max", Number("°"), message!("A to"), message!("The limit of travel, as the control shows it.")),
            field("table.c_min", Number("°"), message!("C from"), message!("The limit of travel, as the control shows it.")),
            field("table.c_max", Number("°"), message!("C to"), message!("The limit of travel, as the control shows it.")),
            field("table.reverse_a", Switch, message!("A is reversed"), message!("Yes if a positive A tilts the table's top towards +Y.")),
            field("table.reverse_c", Switch, message!("C is reversed"), message!("Yes if a positive C turns the table counter-clockwise, seen from above.")),
            field("table.pivot_x", Length, message!("Pivot X"), message!("Where the two axes cross, from the work zero. Measure it for each setup.")),
            field("table.pivot_y", Length, message!("Pivot Y"), message!("Where the two axes cross, from the work zero. Measure it for each setup.")),
            field("table.pivot_z", Length, message!("Pivot Z"), message!("Where the two axes cross, from the work zero. Measure it for each setup.")),
            field("table.rapid", Number(translatable("°/min")), message!("Rapid speed"), message!("The speed of G0. It counts towards the cycle time.")),
            field("table.unclamp", List, message!("Unclamp codes"), message!("The M codes before the table turns, such as 11, 13.")),
            field("table.clamp", List, message!("Clamp codes"), message!("The M codes after the table turns, such as 10, 12.")),
        ]),
        section(Tab::Spindles, message!("Main spindle"), vec![
            field("spindle.max_rpm", Number("rpm"), message!("Highest speed"), message!("The top speed of this spindle.")),
            power("spindle.power_kw"),
        ]),
        section(Tab::Spindles, message!("Live tools"), vec![
            field("live_tool", Part(live_tool), message!("Has live tools"), message!("Driven tools in the turret, for milling and for holes off the axis.")).when(lathe),
            field("live_tool.max_rpm", Number("rpm"), message!("Highest speed"), message!("The top speed of this spindle.")),
            power("live_tool.power_kw"),
            field("live_tool.number", Whole, message!("Spindle number"), message!("On controls that number their spindles.")),
        ]),
        section(Tab::Spindles, message!("Tailstock"), vec![
            field("tailstock", Part(|_| json!({ "advance": 0, "retract": 0 })), message!("Has M codes for it"), message!("The check then knows when your NC lines move the tailstock.")).when(lathe),
            field("tailstock.advance", MCode, message!("Tailstock forward"), message!("The check then knows when your NC lines move the tailstock.")),
            field("tailstock.retract", MCode, message!("Tailstock back"), message!("The check then knows when your NC lines move the tailstock.")),
        ]),
        section(Tab::Spindles, message!("Sub-spindle"), vec![
            field("sub_spindle", Part(sub_spindle), message!("Has a sub-spindle"), message!("A second spindle that faces the main one.")).when(lathe),
            field("sub_spindle.work_offsets", List, message!("Its work offsets"), message!("From 54 to 59, such as 58, 59. A Work setup with one of these offsets uses the sub-spindle.")),
            field("sub_spindle.max_rpm", Number("rpm"), message!("Highest speed"), message!("The top speed of this spindle.")),
            power("sub_spindle.power_kw"),
            field("sub_spindle.number", Whole, message!("Spindle number"), message!("On controls that number their spindles.")),
            field("sub_spindle.select", MCode, message!("Select the sub-spindle"), message!("After this M code, S, M3 and C apply to the sub-spindle. Enter 0 if the control selects it by spindle number.")),
            field("sub_spindle.select_main", MCode, message!("Select the main spindle"), message!("This M code switches back to the main spindle. Enter 0 if the control selects it by spindle number.")),
            field("sub_spindle.c_axis", Switch, message!("Has its own C axis"), message!("Yes if the C word moves the sub-spindle once that is selected.")),
            field("sub_spindle.work_zero_z", Length, message!("Work zero Z"), message!("The position of the work zero that the simulation assumes, in machine coordinates.")),
        ]),
        section(Tab::Codes, message!("Main spindle"), m_codes("spindle.m_codes")),
        section(Tab::Codes, message!("Sub-spindle"), m_codes("sub_spindle.m_codes")),
        section(Tab::Options, message!("What the control does by itself"), vec![
            field("options.polar", Switch, message!("Polar interpolation"), message!("G12.1 or TRANSMIT. Without it, the macros compute the path on the face.")).when(transforms),
            field("options.cylindrical", Switch, message!("Cylindrical interpolation"), message!("G7.1 or TRACYL. Without it, the macros compute the path on the cylinder.")).when(transforms),
            field("options.helix", Switch, message!("Helical interpolation"), message!("An arc with a third axis. Without it, the macros cut a helix in chords.")),
            field("options.rigid_tapping", Switch, message!("Rigid tapping"), message!("Without it, a tap needs a floating holder.")),
            field("options.constant_surface_speed", Switch, message!("Constant surface speed"), message!("G96. Without it, the macros set a fixed rpm.")),
            field("options.inverse_time", Switch, message!("Inverse-time feed"), message!("G93. Without it, the feed F of a block with C treats degrees as units of length.")),
            field("options.preselect", Switch, message!("Preselect the next tool"), message!("The magazine gets the next tool ready while the current one cuts. Use this only with an arm-type changer: a carousel must stay at the current tool's pocket.")).when(|profile| !profile.is_lathe()),
            field("options.oriented_stop", Switch, message!("Oriented spindle stop"), message!("M19 or SPOS. Boring needs it to lift the edge off the wall.")).when(|profile| !profile.is_lathe()),
        ]),
        section(Tab::Options, message!("Parameters of the control"), vec![
            field("settings.g_code_system", Choice(systems.into()), message!("G-code system"), message!("Parameter 3401. System A feeds with G98 and G99, B and C with G94 and G95.")).when(fanuc_lathe),
            field("settings.cylinder_in_g19", Switch, message!("G7.1 works in G19"), message!("Yes where parameter 1022 is 6 for the C axis.")).when(fanuc_lathe),
            field("settings.rigid_tap_m_code", MCode, message!("Rigid tapping code"), message!("Parameter 5210: the M code before a rigid tapping cycle.")).when(fanuc),
            field("settings.cycles_follow_plane", Switch, message!("Canned cycles follow the plane"), message!("Parameter 5101 bit 0. The mill can then tap along X and Y.")).when(|profile| fanuc(profile) && !profile.is_lathe()),
            field("settings.signed_atan", Switch, message!("ATAN gives -180° to 180°"), message!("Parameter 6004 bit 0. Only the simulation needs it: the gallery works either way.")).when(fanuc),
            field("settings.radians", Switch, message!("Angles in radians"), message!("For the trigonometric functions. Only the simulation needs it: the gallery works either way.")).when(|profile| profile.dialect.may_use_radians()),
            field("edges", Pairs, message!("Cutting edges"), message!("Pairs of offset number and edge D, such as 21=3, 22=4. If an offset is not listed, 1 and the tool's own number select edge 1, and any other number selects edge 2.")).when(|profile| profile.dialect.has_edges()),
        ]),
        section(Tab::Options, message!("Serial line"), vec![
            field("serial.port", Text, message!("Port"), message!("On this computer, such as COM3 or /dev/ttyUSB0.")),
            field("serial.baud", Large, message!("Baud rate"), message!("As set on the control.")),
            field("serial.data_bits", Small, message!("Data bits"), message!("As set on the control.")),
            field("serial.parity", Choice(vec![("none", message!("No parity")), ("even", message!("Even parity")), ("odd", message!("Odd parity"))]), message!("Parity"), message!("As set on the control.")),
            field("serial.stop_bits", Small, message!("Stop bits"), message!("As set on the control.")),
            field("serial.flow_control", Choice(vec![("xon_xoff", Message::verbatim("XON/XOFF")), ("rts_cts", Message::verbatim("RTS/CTS")), ("none", message!("No flow control"))]), message!("Flow control"), message!("How the control makes the computer wait. RTS/CTS needs its wires in the cable.")),
            field("serial.line_end", Choice([("lf", "LF"), ("cr_lf", "CR LF"), ("cr", "CR")].map(|(word, label)| (word, Message::verbatim(label))).into()), message!("Line end"), message!("As set on the control.")),
            field("serial.end_character", Small, message!("End character"), message!("The code of a character that is sent after the file, such as 3 or 26. 0 is none.")),
            field("serial.timeout_seconds", Number("s"), message!("Time-out"), message!("A transfer is stopped when no data has moved for this long.")),
        ]),
        section(Tab::Numbering, message!("What the gallery may use"), vec![
            field("memory_kb", Large, message!("Program memory, KB"), message!("The gallery's size is checked against it. 0 means that it is not known.")),
            field("numbering.first_variable", Whole, message!("First variable"), message!("The gallery writes common variables in this range. Nothing else on the machine may use them.")),
            field("numbering.last_variable", Whole, message!("Last variable"), message!("The gallery uses variables from this one downwards.")),
            field("numbering.first_program", Whole, message!("First program number"), message!("The macros use up to 300 program numbers, starting at this one.")).when(fanuc),
            field("numbering.name_prefix", Text, message!("Name prefix"), message!("Goes before every macro's name, such as U_, to avoid clashes with the control's own cycles.")).when(|profile| !fanuc(profile)),
        ]),
    ]
}

#[rustfmt::skip]
fn linear_axis(axis: &str, switch: Option<Field>) -> Vec<Field> {
    let field = |name, kind, label, help| field(&format!("{axis}.{name}"), kind, label, help);
    switch.into_iter().chain([
        field("min", Length, message!("Travel from"), message!("The lowest machine coordinate. A diameter on a lathe's X.")),
        field("max", Length, message!("Travel to"), message!("The highest machine coordinate. A diameter on a lathe's X.")),
        field("work_zero", Length, message!("Work zero"), message!("The position of the work zero that the simulation assumes, in machine coordinates.")),
        field("rapid", Feed, message!("Rapid speed"), message!("The speed of G0. It counts towards the cycle time.")),
        field("max_feed", Feed, message!("Highest feed"), message!("A faster cut is reported under Findings.")),
    ]).collect()
}

fn m_codes(spindle: &str) -> Vec<Field> {
    let labels = [
        message!("Coolant on"),
        message!("Coolant off"),
        message!("Chip conveyor on"),
        message!("Chip conveyor off"),
        message!("Parts catcher out"),
        message!("Parts catcher in"),
        message!("Spindle brake on"),
        message!("Spindle brake off"),
        message!("C axis on"),
        message!("C axis off"),
        message!("Live tool clockwise"),
        message!("Live tool anticlockwise"),
        message!("Live tool stop"),
    ];
    let help = message!("From the builder's manual. 0 means that the machine lacks the function.");
    let code = |(name, label): (&str, Message)| {
        let field = field(&format!("{spindle}.{name}"), MCode, label, help.clone());
        if name.starts_with("co") { field } else { field.when(Profile::is_lathe) }
    };
    MCodes::NAMES.into_iter().zip(labels).map(code).collect()
}

fn fanuc(profile: &Profile) -> bool {
    profile.dialect.has_fanuc_parameters()
}

fn fanuc_lathe(profile: &Profile) -> bool {
    fanuc(profile) && profile.is_lathe()
}

fn transforms(profile: &Profile) -> bool {
    profile.axes.c.is_some() && profile.dialect.has_transforms()
}

// What a part starts with when it is switched on.

fn y_axis(profile: &Profile) -> Value {
    let (reach, x) = ((50.0 / profile.units.millimetres()).round(), profile.axes.x);
    json!({ "min": -reach, "max": reach, "work_zero": 0, "rapid": x.rapid, "max_feed": x.max_feed })
}

fn c_axis(_: &Profile) -> Value {
    json!({ "rapid": 72000, "max_feed": 36000, "wraps": true })
}

/// Without clamp codes: only the builder's manual has them.
fn tilting_table(_: &Profile) -> Value {
    json!({
        "a_min": -30, "a_max": 120, "c_min": -360, "c_max": 360, "reverse_a": false, "reverse_c": false,
        "pivot_x": 0, "pivot_y": 0, "pivot_z": 0, "rapid": 7200, "unclamp": [], "clamp": [],
    })
}

fn live_tool(profile: &Profile) -> Value {
    json!({ "max_rpm": profile.spindle.max_rpm, "number": profile.dialect.usual_live_tool_number() })
}

/// The codes that address it are left at 0: only the builder's manual has them.
fn sub_spindle(profile: &Profile) -> Value {
    let codes = MCodes { brake_on: 0, brake_off: 0, c_axis_on: 0, c_axis_off: 0, ..profile.spindle.m_codes };
    json!({
        "work_offsets": [59], "max_rpm": profile.spindle.max_rpm, "number": 3, "select": 0, "select_main": 0,
        "c_axis": false, "work_zero_z": profile.axes.z.work_zero / 2.0, "m_codes": codes,
    })
}
