//! What is wrong with a profile in the form, and at which field.

use std::sync::Arc;

use super::Draft;
use super::table::sections;
use crate::base::message::{Message, message};
use crate::cycles::catalogue::Catalogue;
use crate::machine::Profile;
use crate::nc::post::post_faults;
use crate::nc::target::{Target, TargetError};
use crate::part::project::{Blank, Project};
use crate::part::setup::first_workset;

const LONGEST_NAME: usize = 40;

/// Each after the path of its field, which is empty where no field is to blame. `taken` are other machines' names.
pub fn of(draft: &Draft, catalogue: &Arc<Catalogue>, taken: &[String]) -> Vec<(String, Message)> {
    let profile = &draft.profile;
    let mut faults = unreadable(draft);
    faults.extend(name_fault(&profile.name, taken).map(|cause| ("name".to_owned(), cause)));
    if profile.title.trim().is_empty() {
        faults.push(("title".to_owned(), message!("Enter a title.")));
    }
    let broken_rules = profile.faults();
    if broken_rules.is_empty() {
        let in_post = post_faults(profile);
        // The trial of a machine without macros would meet the same mistakes.
        faults.extend(gallery_fault(catalogue, profile).filter(|_| in_post.is_empty() || profile.macros));
        faults.extend(in_post);
    }
    faults.extend(broken_rules);
    faults
}

pub fn unreadable(draft: &Draft) -> Vec<(String, Message)> {
    let fields = sections().into_iter().flat_map(|section| section.fields);
    fields
        .filter_map(|field| {
            let cure = field.kind.read(draft.typed.get(&field.key)?, draft.profile.units).err()?;
            Some((field.key, cure))
        })
        .collect()
}

pub fn suits_a_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '-' || letter == '_'
}

fn name_fault(name: &str, taken: &[String]) -> Option<Message> {
    let is_plain = name.starts_with(char::is_alphanumeric) && name.chars().all(suits_a_name);
    if !is_plain || name.chars().count() > LONGEST_NAME {
        return Some(message!(
            "Use up to {most} letters, digits and hyphens, such as lathe-2.",
            most = LONGEST_NAME
        ));
    }
    // Some disks do not tell capitals from small letters.
    let is_taken = taken.iter().any(|other| other.to_lowercase() == name.to_lowercase());
    is_taken.then(|| message!("Another machine has this name. Choose a new one."))
}

/// The control names the line of a macro that it refuses, so the template behind it is found by trying each.
fn gallery_fault(catalogue: &Arc<Catalogue>, profile: &Profile) -> Option<(String, Message)> {
    let (field, cause) = trial(catalogue, profile).err()?;
    if !field.is_empty() {
        return Some((field, cause));
    }
    let with_only = |kept: &str| {
        let mut profile = profile.clone();
        profile.templates.retain(|name, _| name == kept);
        trial(catalogue, &profile).err().map(|(_, cause)| cause)
    };
    let blamed = |name: &String| Some((format!("templates.{name}"), with_only(name)?));
    let templates_matter = !profile.templates.is_empty() && with_only("").is_none();
    profile.templates.keys().filter(|_| templates_matter).find_map(blamed).or(Some((field, cause)))
}

/// Makes the gallery, and a program with it: only a program uses the templates for its start and end.
fn trial(catalogue: &Arc<Catalogue>, profile: &Profile) -> Result<(), (String, Message)> {
    let target = Target::new(catalogue.clone(), profile.clone()).map_err(|error| {
        let TargetError::Source(source) = &error else { return (String::new(), error.message()) };
        match source.place.file.strip_prefix(&format!("{}, ", profile.name)) {
            Some("numbering") => ("numbering.first_variable".to_owned(), source.cause.clone()),
            Some(field) => (field.to_owned(), source.cause.clone()),
            None => (String::new(), source.cause.clone()),
        }
    })?;
    let mut project =
        Project::new("Trial", profile.units, Blank::Bar { diameter: 1.0, length: 1.0, face_z: 0.0 });
    project.transitions.extend(first_workset(catalogue, &project, profile));
    let fault = target.build(&project).faults.into_iter().next();
    fault.map_or(Ok(()), |fault| Err((String::new(), fault.cause)))
}
