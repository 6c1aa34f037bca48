//! Whether a cut has the kind of tool that it needs.

use crate::base::message::{Message, message};
use crate::cycles::catalogue::Role;
use crate::part::project::Form;

pub fn misfit(cut: &Form<'_>, tool: &Form<'_>) -> Option<Message> {
    let (equipment, kind) = (&cut.cycle.equipment, tool.tool_kind()?);
    if !equipment.takes_tool(kind.word()) {
        return Some(match equipment.tools.first() {
            Some(suited) => message!(
                "The current tool is of the wrong kind: {tool}. Add a Tool operation before this one, with one of these: {suited}.",
                tool = label(tool, kind.word())?,
                suited = label(tool, suited)?
            ),
            None => message!("The current tool does not cut. Add a Tool operation before this one."),
        });
    }
    if kind.only_works_inside() && cut.word_of(Role::Side).is_some_and(|side| side != "inside") {
        return Some(message!(
            "The current tool only works in a bore. Choose the side Inside, or add a Tool operation with this kind: {suited}.",
            suited = label(tool, kind.near_kin().word())?
        ));
    }
    None
}

/// The call cannot tell a knurl or a stop from a tool that may rotate.
pub fn wrong_work(tool: &Form<'_>) -> Option<Message> {
    let rotates = !tool.tool_kind()?.cuts() && tool.word("work") == Some("milling");
    rotates.then(|| message!("A knurl or a stop stands still in a lathe's turret. Choose turning."))
}

/// The simulation takes the head for the widest of a bar.
pub fn thick_shank(tool: &Form<'_>) -> Option<Message> {
    let head = tool.value("head_width").filter(|_| tool.tool_kind().is_some_and(|kind| kind.is_bar()))?;
    let shank = tool.given("shank_diameter").filter(|shank| *shank > head)?;
    Some(message!(
        "A shank of Ø{shank} is wider than the head, which is {head}. Measure the head from the tip to the back of the bar.",
        shank = shank,
        head = head
    ))
}

fn label(tool: &Form<'_>, word: &str) -> Option<Message> {
    let options = &tool.cycle.field("shape")?.kind.choice()?.options;
    options.iter().find(|option| option.word == word).map(|option| Message::text(&option.label))
}
