//! The rules that a profile's values must keep.

use super::{LinearAxis, MCodes, PROGRAM_SPAN, Post, Profile};
use crate::base::json_file::FileError;
use crate::base::limits::{LARGEST_BLANK, LONGEST_TEXT};
use crate::base::message::{Message, message, overlong};

/// M codes that mean the same on every control, so no function can take their number.
const STANDARD_M_CODES: [u16; 9] = [1, 2, 3, 4, 5, 6, 30, 98, 99];

const MOST_KILOWATTS: f64 = 1000.0;

/// Each with the path of its field, such as `axes.x.max`.
#[derive(Default)]
struct Faults(Vec<(String, Message)>);

impl Faults {
    fn require(&mut self, holds: bool, field: &str, cause: impl FnOnce() -> Message) {
        if !holds {
            self.0.push((field.to_owned(), cause()));
        }
    }

    fn within(&mut self, value: f64, field: &str, least: f64, most: f64) {
        self.require((least..=most).contains(&value), field, || {
            message!("Enter a number from {least} to {most}.", least = least, most = most)
        });
    }

    fn positive(&mut self, value: f64, field: &str) {
        self.require(value > 0.0, field, || message!("Enter a number above 0."));
    }
}

impl Profile {
    /// Gives the first of the faults.
    pub fn validate(&self) -> Result<(), FileError> {
        let first = self.faults().into_iter().next();
        first.map_or(Ok(()), |(field, cause)| Err(FileError::in_field(&field, cause)))
    }

    /// Every broken rule, after the path of its field.
    pub fn faults(&self) -> Vec<(String, Message)> {
        let mut faults = Faults::default();
        self.validate_axes(&mut faults);
        self.validate_spindles(&mut faults);
        self.validate_table(&mut faults);
        self.validate_options(&mut faults);
        self.validate_numbering(&mut faults);
        self.validate_texts(&mut faults);
        self.validate_serial_line(&mut faults);
        self.post.iter().for_each(|post| validate_post(post, &mut faults));
        faults.0
    }

    fn validate_serial_line(&self, faults: &mut Faults) {
        let line = &self.serial;
        for (value, field, least, most) in [
            (f64::from(line.baud), "serial.baud", 50.0, 921_600.0),
            (line.data_bits.into(), "serial.data_bits", 7.0, 8.0),
            (line.stop_bits.into(), "serial.stop_bits", 1.0, 2.0),
            (line.end_character.into(), "serial.end_character", 0.0, 31.0),
            (line.timeout_seconds, "serial.timeout_seconds", 0.1, 3600.0),
        ] {
            faults.within(value, field, least, most);
        }
    }

    fn validate_texts(&self, faults: &mut Faults) {
        let templates =
            self.templates.iter().map(|(name, lines)| (format!("templates.{name}"), lines.join("\n")));
        let titles = [("name", &self.name), ("title", &self.title)]
            .map(|(field, text)| (field.to_owned(), text.clone()));
        for (field, text) in titles.into_iter().chain(templates) {
            faults.0.extend(overlong(&text, LONGEST_TEXT).map(|cause| (field, cause)));
        }
    }

    fn validate_axes(&self, faults: &mut Faults) {
        validate_axis(&self.axes.x, "axes.x", faults);
        validate_axis(&self.axes.z, "axes.z", faults);
        match &self.axes.y {
            Some(y) => validate_axis(y, "axes.y", faults),
            None => faults.require(self.is_lathe(), "axes.y", || message!("A mill needs a Y axis. Add it.")),
        }
        if let Some(c) = &self.axes.c {
            faults.require(self.is_lathe(), "axes.c", || message!("Only a lathe can have this. Remove it."));
            faults.positive(c.rapid, "axes.c.rapid");
            faults.positive(c.max_feed, "axes.c.max_feed");
        }
    }

    fn validate_spindles(&self, faults: &mut Faults) {
        let lathe_only = || message!("Only a lathe can have this. Remove it.");
        faults.positive(self.spindle.max_rpm, "spindle.max_rpm");
        faults.within(self.spindle.power_kw, "spindle.power_kw", 0.0, MOST_KILOWATTS);
        self.validate_m_codes(&self.spindle.m_codes, "spindle.m_codes", faults);
        if let Some(live) = &self.live_tool {
            faults.require(self.is_lathe(), "live_tool", lathe_only);
            faults.require(self.axes.c.is_some(), "live_tool", || {
                message!("A live tool needs a C axis to hold the part. Add the axis.")
            });
            faults.positive(live.max_rpm, "live_tool.max_rpm");
            faults.within(live.power_kw, "live_tool.power_kw", 0.0, MOST_KILOWATTS);
        }
        if let Some(sub) = &self.sub_spindle {
            faults.require(self.is_lathe(), "sub_spindle", lathe_only);
            faults.positive(sub.max_rpm, "sub_spindle.max_rpm");
            faults.within(sub.power_kw, "sub_spindle.power_kw", 0.0, MOST_KILOWATTS);
            let offsets_exist = sub.work_offsets.iter().all(|offset| (54..=59).contains(offset));
            faults.require(offsets_exist && !sub.work_offsets.is_empty(), "sub_spindle.work_offsets", || {
                message!("List at least one work offset, each from 54 to 59.")
            });
            let selects = sub.select != 0 && sub.select_main != 0 && sub.select != sub.select_main;
            faults.require(selects || self.dialect.selects_spindle_by_number(), "sub_spindle.select", || {
                message!("Enter the two M codes that select the sub-spindle and the main spindle.")
            });
            self.validate_m_codes(&sub.m_codes, "sub_spindle.m_codes", faults);
        }
        faults.require((0.0..=1000.0).contains(&self.block_milliseconds), "block_milliseconds", || {
            message!("Enter a number from {least} to {most}.", least = 0, most = 1000)
        });
        faults.require(self.tool_change_seconds >= 0.0, "tool_change_seconds", || {
            message!("Enter {least} or more.", least = 0)
        })
    }

    fn validate_m_codes(&self, codes: &MCodes, field: &str, faults: &mut Faults) {
        let has_numbers = self.dialect.numbers_spindles();
        let codes = if has_numbers { codes.of_builder() } else { *codes }.in_call_order();
        for (index, &code) in codes.iter().enumerate().filter(|(_, code)| **code != 0) {
            let field = &format!("{field}.{}", MCodes::NAMES[index]);
            let taken = STANDARD_M_CODES.contains(&code) || self.dialect.fixed_m_codes().contains(&code);
            faults.require(!taken, field, || {
                message!(
                    "M{code} has a fixed meaning on this control. Enter the builder's code.",
                    code = code
                )
            });
            let taps = self.dialect.has_fanuc_parameters()
                && self.options.rigid_tapping
                && code == self.settings.rigid_tap_m_code;
            faults.require(!taps && codes.iter().filter(|other| **other == code).count() == 1, field, || {
                message!("M{code} is used for two functions. Give each its own code, or 0.", code = code)
            });
        }
    }

    fn validate_table(&self, faults: &mut Faults) {
        let Some(table) = &self.table else { return };
        faults.require(!self.is_lathe(), "table", || message!("Only a mill can have this. Remove it."));
        faults.positive(table.rapid, "table.rapid");
        // Cycles work with the table at 0.
        let [below, above] = [(-720.0, 0.0), (0.0, 720.0)];
        let largest = (LARGEST_BLANK / self.units.millimetres()).floor();
        for (value, field, (least, most)) in [
            (table.a_min, "table.a_min", below),
            (table.a_max, "table.a_max", above),
            (table.c_min, "table.c_min", below),
            (table.c_max, "table.c_max", above),
            (table.pivot_x, "table.pivot_x", (-largest, largest)),
            (table.pivot_y, "table.pivot_y", (-largest, largest)),
            (table.pivot_z, "table.pivot_z", (-largest, largest)),
        ] {
            faults.within(value, field, least, most);
        }
        let others = self.spindle.m_codes.in_call_order();
        for (codes, opposite, field) in
            [(&table.unclamp, &table.clamp, "table.unclamp"), (&table.clamp, &table.unclamp, "table.clamp")]
        {
            let is_fixed = |code: &u16| {
                STANDARD_M_CODES.contains(code)
                    || [0, 7, 8, 9, 17, 19, self.settings.rigid_tap_m_code].contains(code)
                    || others.contains(code)
            };
            let is_sound = codes.len() <= 4
                && codes.is_empty() == opposite.is_empty()
                && !codes.iter().any(|code| is_fixed(code) || opposite.contains(code));
            faults.require(is_sound, field, || {
                message!("List up to four M codes that have no other function. Fill in both the clamp and the unclamp codes, or neither.")
            });
        }
    }

    fn validate_options(&self, faults: &mut Faults) {
        let tolerance = self.chord_tolerance * self.units.millimetres();
        faults.require((0.0005..=0.1).contains(&tolerance), "chord_tolerance", || {
            message!("Enter a tolerance from 0.0005 to 0.1 mm.")
        });
        let transforms = self.axes.c.is_some() && self.dialect.has_transforms();
        for (on, field) in
            [(self.options.polar, "options.polar"), (self.options.cylindrical, "options.cylindrical")]
        {
            faults.require(!on || transforms, field, || {
                message!("Only a Fanuc or Siemens lathe with a C axis has this mode. Switch it off.")
            });
        }
    }

    fn validate_numbering(&self, faults: &mut Faults) {
        let numbering = &self.numbering;
        let (lowest, highest) = self.dialect.variable_numbers().into_inner();
        let (first, last) = (numbering.first_variable, numbering.last_variable);
        faults.require(
            lowest <= first && first <= last && last <= highest,
            "numbering.first_variable",
            || {
                message!(
                    "Choose a range of variables within {lowest} to {highest}.",
                    lowest = lowest,
                    highest = highest
                )
            },
        );
        let last_start = 9999 - PROGRAM_SPAN;
        faults.require(
            (2..=last_start).contains(&numbering.first_program),
            "numbering.first_program",
            || message!("Enter a number from {least} to {most}.", least = 2, most = last_start),
        );
        let prefix = &numbering.name_prefix;
        let is_name = prefix.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '_');
        faults.require(is_name && prefix.len() <= 4, "numbering.name_prefix", || {
            message!("Use at most four Latin letters or underscores, such as U_.")
        })
    }
}

/// Only its ranges. What needs its templates is checked where they are filled.
fn validate_post(post: &Post, faults: &mut Faults) {
    let mut within = |value: f64, field: &str, least: f64, most: f64| {
        faults.within(value, &format!("post.{field}"), least, most);
    };
    for (name, word) in post.words.named() {
        within(word.digits.into(), &format!("words.{name}.digits"), 1.0, 9.0);
        within(word.decimals.into(), &format!("words.{name}.decimals"), 0.0, 8.0);
    }
    let blocks = &post.blocks;
    within(post.file.longest_line.into(), "file.longest_line", 30.0, 1000.0);
    within(blocks.last_number.into(), "blocks.last_number", blocks.first_number.into(), 999_999_999.0);
    within(post.arcs.largest_radius, "arcs.largest_radius", 0.01, 1e7);
    within(post.file.name_digits.into(), "file.name_digits", 0.0, 9.0);
    within(post.transforms.c_feed_diameter, "transforms.c_feed_diameter", 0.0, 10_000.0);
    let ending = &post.file.ending;
    faults.require(
        ending.len() <= 8 && ending.chars().all(|letter| letter.is_ascii_alphanumeric()),
        "post.file.ending",
        || message!("Use at most eight Latin letters or digits, such as nc."),
    );
    faults.require(
        post.file.signs.chars().all(|sign| sign.is_ascii_punctuation()),
        "post.file.signs",
        || message!("List only ASCII punctuation characters, with nothing between them."),
    );
    let codes = post.codes.iter().map(|(name, text)| (format!("post.codes.{name}"), text.clone()));
    let templates =
        post.templates.iter().map(|(name, lines)| (format!("post.templates.{name}"), lines.join("\n")));
    let cycles = post.cycles.iter().flat_map(|(name, cycle)| {
        [("when", &cycle.when), ("lines", &cycle.lines)]
            .map(|(field, lines)| (format!("post.cycles.{name}.{field}"), lines.join("\n")))
    });
    for (field, text) in
        codes.chain(templates).chain(cycles).chain([("post.blocks.layout".to_owned(), blocks.layout.clone())])
    {
        faults.0.extend(overlong(&text, LONGEST_TEXT).map(|cause| (field, cause)));
    }
}

fn validate_axis(axis: &LinearAxis, field: &str, faults: &mut Faults) {
    faults.require(axis.min < axis.max, &format!("{field}.max"), || {
        message!("Enter a number above {least}.", least = axis.min)
    });
    faults.positive(axis.rapid, &format!("{field}.rapid"));
    faults.positive(axis.max_feed, &format!("{field}.max_feed"))
}
