//! `check` and `render`: a project cut from its blank.

use std::sync::Arc;

use super::building::{build, target_for, without_faults};
use super::family::PartArguments;
use super::options::AnyMachine;
use super::output::print;
use super::report;
use crate::app::files::Failure;
use crate::base::message::message;
use crate::cycles::catalogue::Catalogue;
use crate::proof::check::check;
use crate::proof::picture::{Scene, sheet};

pub fn check_project(
    catalogue: &Arc<Catalogue>,
    part: &PartArguments,
    machine: &AnyMachine,
    json: bool,
) -> Result<(), Failure> {
    let (path, project) = (&part.path, part.read(catalogue)?);
    let target = target_for(catalogue, machine, &project)?.writing(part.form.output());
    let built = target.build(&project);
    let checked = built.faults.is_empty().then(|| check(&target, &project, &built));
    print(|out| match &checked {
        _ if json => report::as_json(out, target.profile(), &built.faults, checked.as_ref()),
        Some(checked) => report::as_text(out, &project, target.profile(), checked),
        None => Ok(()),
    })?;
    without_faults(&built.faults, path)?;
    match checked.iter().flat_map(|checked| &checked.findings).find(|finding| finding.kind.is_error()) {
        Some(first) => Err(Failure::at(
            path,
            message!("operation {number}: {cause}", number = first.transition + 1, cause = first.message),
        )),
        None => Ok(()),
    }
}

/// As a PNG file.
pub fn render(
    catalogue: &Arc<Catalogue>,
    part: &PartArguments,
    machine: &AnyMachine,
) -> Result<Vec<u8>, Failure> {
    let (path, project) = (&part.path, part.read(catalogue)?);
    let target = target_for(catalogue, machine, &project)?.writing(part.form.output());
    let built = build(&target, &project, path)?;
    let (stock, mut scene) =
        (check(&target, &project, &built).stock, Scene::on(target.profile(), &project, &built));
    scene.show(stock.clamping());
    let png = sheet(&scene, &stock).and_then(|picture| picture.encode_png().ok());
    png.ok_or_else(|| Failure::at(path, message!("There is not enough memory for the picture.")))
}
