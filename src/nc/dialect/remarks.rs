//! The comments that a program has for its operator: each tool's header, and above each call what it does and what its
//! numbers are. A user's text cannot pass for one, since it loses its stars and its doubled equals signs.

use super::comment::{self, WIDTH};
use crate::cycles::catalogue::Field;
use crate::machine::Dialect;
use crate::part::contour::Axes;
use crate::part::project::Form;

const REMARK: [&str; 2] = ["*-", "-*"];
const HEADER: &str = "==";
const REPEATED: &str = ", repeated. Change every copy";
const ROOM: usize = WIDTH - "*-  -*".len();
/// A call's first numbers place the cut, so they are named even while they are 0.
const ALWAYS_NAMED: usize = 5;

/// What a comment of ours tells a reader.
#[derive(Clone, Copy, PartialEq)]
pub enum Remark {
    Header,
    Repeat,
    Legend,
}

impl Remark {
    /// Blanks, points and case do not count, since a control may change them.
    pub fn of(text: &str) -> Option<Remark> {
        let squeezed = |text: &str| {
            text.replace(|sign: char| sign.is_whitespace() || sign == '.', "").to_ascii_uppercase()
        };
        let text = squeezed(text);
        if let Some(inside) = text.strip_prefix(REMARK[0]).and_then(|rest| rest.strip_suffix(REMARK[1])) {
            return Some(if inside.ends_with(&squeezed(REPEATED)) { Remark::Repeat } else { Remark::Legend });
        }
        let tool = text.strip_prefix(HEADER)?.strip_suffix(HEADER)?.strip_prefix('T')?;
        tool.starts_with(|sign: char| sign.is_ascii_digit()).then_some(Remark::Header)
    }
}

fn framed(line: &str) -> String {
    format!("{} {line} {}", REMARK[0], REMARK[1])
}

/// Its first line, in words where a comment lacks the sign.
fn one_line(text: &str, dialect: Dialect) -> String {
    let text =
        text.replace(['→', '…'], " to ").replace('°', " deg ").replace(" deg ,", " deg,").replace(';', ",");
    comment::wrapped(&text, dialect.has_lower_case(), ROOM, |_| true).into_iter().next().unwrap_or_default()
}

fn summary(form: &Form<'_>) -> String {
    form.as_written_summary()
}

/// The tool's number, kind and size, and the name that the user has given it.
pub fn tool_name(toolset: &Form<'_>, name: &str) -> String {
    if name.trim().is_empty() { summary(toolset) } else { format!("{} - {name}", summary(toolset)) }
}

/// `name` is harmless already.
pub fn header(name: &str) -> String {
    format!("{HEADER} {name} {HEADER}")
}

pub fn header_on(dialect: Dialect, name: &str) -> String {
    header(&one_line(name, dialect))
}

pub fn what_it_does(form: &Form<'_>, dialect: Dialect) -> String {
    let text = [form.cycle.title.clone(), summary(form)].join(" - ");
    framed(&one_line(text.trim_end_matches(" - "), dialect))
}

/// Above the F of a tool that cuts threads, where an operator would take it for the lead.
pub fn feed_is_unused(dialect: Dialect) -> String {
    framed(&one_line("A thread ignores this feed. Its pitch is in its own call", dialect))
}

/// Above a stop.
pub fn task(text: &str, dialect: Dialect) -> String {
    framed(&one_line(text, dialect))
}

pub fn repeat(form: &Form<'_>, dialect: Dialect) -> String {
    framed(&one_line(&format!("{}{REPEATED}", form.cycle.title), dialect))
}

/// The sizes and cutting values, each after its letter or place. `arguments` are the call's, and `axes` a pattern's.
pub fn legend(
    form: &Form<'_>,
    arguments: &[f64],
    dialect: Dialect,
    with_units: bool,
    axes: Option<Axes>,
) -> Vec<String> {
    let numbers = form.fields().filter(|field| field.kind.choice().is_none());
    let given = |field: &'_ Field| field.position.filter(|at| !field.or_zero || arguments[*at] != 0.0);
    let mut lines: Vec<String> = Vec::new();
    for (count, (position, field)) in numbers.filter_map(|field| Some((given(field)?, field))).enumerate() {
        if count >= ALWAYS_NAMED && arguments[position] == 0.0 {
            continue;
        }
        let unit = if with_units { field.kind.unit(form.units) } else { "" };
        // Round the cylinder the call has a length, which must not pass for a C angle.
        let label = match axes {
            Some(axes) if axes.degree_of(&field.symbol).is_some() => {
                format!("{} unrolled", axes.named(&field.label))
            }
            Some(axes) => axes.named(&field.label),
            None => field.label.clone(),
        };
        let item = one_line(
            &format!("{}={} {unit}", super::place_in_call(form.cycle, position, dialect), label),
            dialect,
        );
        match lines.last_mut() {
            Some(line) if line.len() + ", ".len() + item.len() <= ROOM => *line = format!("{line}, {item}"),
            _ => lines.push(item),
        }
    }
    lines.iter().map(|line| framed(line)).collect()
}
