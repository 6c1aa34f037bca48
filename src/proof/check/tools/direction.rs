//! Whether the spindle turns the way that the tool cuts.

use crate::base::message::{Message, message};
use crate::part::project::Form;

/// A round tool is right-handed unless it says otherwise. Many lathes run their bars under M4, so a bar's hand counts
/// only if it is given. An outside tool's says nothing, since it can be mounted to point either way.
pub fn against_its_hand(tool: &Form<'_>) -> Option<Message> {
    let kind = tool.tool_kind()?;
    let is_known = kind.is_round() || kind.is_bar() && tool.given("hand").is_some();
    (is_known && !tool.turns_with_its_hand()).then(|| {
        message!(
            "The spindle turns against the tool's edges. A right-hand tool cuts with M3, and a left-hand one with M4. Change the spindle direction, or correct the tool's hand."
        )
    })
}
