//! Whether the tool can cut the thread that its operation asks for. Lengths are in the project's units.

use crate::base::message::{Message, message};
use crate::base::number::decimal;
use crate::cycles::catalogue::{Role, ToolKind};
use crate::part::project::Form;
use crate::part::shop::{TapSize, is_same_pitch};

const TOOL_NAME: &str = "name";

/// The flank angles of standard threads: Acme, trapezoidal, BA, Whitworth, metric and conduit.
const PROFILES: [f64; 6] = [29.0, 30.0, 47.5, 55.0, 60.0, 80.0];
const SAME_ANGLE: f64 = 0.25;
/// An infeed up to 5° steeper than the flank lets the trailing edge cut a little too.
const MODIFIED_FLANK: f64 = 10.0;
/// In no standard profile is the groove half a pitch wide lower down than at this share of its height.
const PITCH_LINE: f64 = 0.4;
/// In pitches: how much wider a groove may be for the sake of backlash.
const BACKLASH: f64 = 0.02;

/// `comments` are the TOOLSET's and the cut's.
pub fn misfit(cut: &Form<'_>, tool: &Form<'_>, comments: [&str; 2]) -> Option<Message> {
    let kind = tool.tool_kind()?.near_kin();
    // A field that is only named so may be any pitch, unless its cycle asks for this kind of tool.
    let field = cut.field_with(Role::Pitch)?;
    let pitch =
        cut.value(&field.name).filter(|_| field.declares_role || !cut.cycle.equipment.tools.is_empty())?;
    let longest = if kind == ToolKind::Tap {
        tool.value("diameter").map(|size| size / 2.0)
    } else {
        cut.value_of(Role::Length)
    };
    if longest.is_some_and(|longest| pitch > longest.abs())
        && matches!(kind, ToolKind::Tap | ToolKind::ThreadingTool)
    {
        return Some(message!(
            "A pitch of {pitch} is too long for this thread. Enter the distance between two crests: for {pitch} threads per inch, that is {usual}.",
            pitch = decimal(pitch, 4),
            usual = decimal(25.4 / cut.units.millimetres() / pitch, 4)
        ));
    }
    match kind {
        ToolKind::ThreadingTool => wrong_angle(cut, tool)
            .or_else(|| wide_tip(cut, tool, pitch))
            .or_else(|| wrong_pitch(tool.given("pitch")?, pitch)),
        ToolKind::Tap if tool.given("pitch").is_none() => no_such_tap(tool, comments, pitch),
        ToolKind::Tap => wrong_pitch(tool.given("pitch")?, pitch),
        // One row of teeth cuts any pitch.
        ToolKind::ThreadMill if tool.value("rows")? > 1.0 => wrong_pitch(tool.given("pitch")?, pitch),
        _ => None,
    }
}

fn wrong_pitch(own: f64, asked: f64) -> Option<Message> {
    (!is_same_pitch(own, asked)).then(|| {
        message!(
            "The tool's pitch is {own}, but this cuts a pitch of {asked}. Enter {own}, or use another tool.",
            own = decimal(own, 4),
            asked = decimal(asked, 4)
        )
    })
}

fn no_such_tap(tool: &Form<'_>, comments: [&str; 2], pitch: f64) -> Option<Message> {
    let unit = tool.units.millimetres();
    let named =
        [tool.text(TOOL_NAME).unwrap_or_default()].into_iter().chain(comments).find_map(TapSize::named_in);
    let size = named.unwrap_or(TapSize { diameter: tool.value("diameter")? * unit, pitch: None });
    if let Some(own) = size.pitch {
        return wrong_pitch(own / unit, pitch);
    }
    let usual = size.usual_thread().filter(|_| !size.is_made_with(pitch * unit))?;
    Some(message!(
        "No standard tap of this size has a pitch of {asked}. Enter {usual} for {thread}. For a special tap, enter its pitch in the tool.",
        asked = decimal(pitch, 4),
        usual = decimal(usual.pitch / unit, 4),
        thread = usual.name
    ))
}

/// The cycles use the thread's angle only for the infeed, so a smaller one that is no thread's is taken as that.
fn wrong_angle(cut: &Form<'_>, tool: &Form<'_>) -> Option<Message> {
    let (asked, own) = (cut.value_of(Role::ProfileAngle)?, tool.value("thread_angle")?);
    let is_near = |angle: f64| (asked - angle).abs() < SAME_ANGLE;
    let is_infeed =
        is_near(0.0) || (own - MODIFIED_FLANK..own).contains(&asked) && !PROFILES.into_iter().any(is_near);
    (!is_near(own) && !is_infeed).then(|| {
        message!(
            "The insert cuts a thread of {own}°, but this one has {asked}°. Use an insert of {asked}°, or correct the profile angle.",
            own = decimal(own, 2),
            asked = decimal(asked, 2)
        )
    })
}

fn wide_tip(cut: &Form<'_>, tool: &Form<'_>, pitch: f64) -> Option<Message> {
    let flat = tool.given("tip_width").filter(|flat| *flat > 0.0)?;
    let slope = (tool.value("thread_angle")? / 2.0).to_radians().tan();
    let root = (0.5 + BACKLASH) * pitch - 2.0 * PITCH_LINE * cut.value_of(Role::ThreadHeight)? * slope;
    (flat > root).then(|| {
        message!(
            "The insert's tip is {flat} wide, which is more than this thread's root. Use the insert for a pitch of {pitch}.",
            flat = decimal(flat, 4),
            pitch = decimal(pitch, 4)
        )
    })
}
