//! The faults that belong to no transition: in the blank, the dimensions, the name and the number.

use crate::base::limits::LONGEST_TEXT;
use crate::base::message::{message, overlong};
use crate::machine::{PROGRAM_SPAN, Profile};
use crate::part::project::{Fault, Project};

pub fn faults_of_whole(project: &Project, profile: &Profile) -> Vec<Fault> {
    let mut faults = project.family_faults();
    faults.extend(project.blank.faults(project.units));
    faults.extend(overlong(&project.name, LONGEST_TEXT).map(|cause| Fault::new(Some("name"), None, cause)));
    let (first, number) = (profile.numbering.first_program, u32::from(project.number.unwrap_or(1)));
    if !(1..=9999).contains(&number) {
        faults.push(Fault::new(
            Some("number"),
            None,
            message!("Enter a number from {least} to {most}.", least = 1, most = 9999),
        ));
    } else if profile.dialect.numbers_programs() && (first..=first + PROGRAM_SPAN).contains(&number) {
        let cause = message!(
            "The gallery uses the program numbers {first} to {last}. Choose another.",
            first = first,
            last = first + PROGRAM_SPAN
        );
        faults.push(Fault::new(Some("number"), None, cause));
    }
    faults
}
