//! The finish that belongs to a roughing cut.

use crate::base::number::rounded;
use crate::base::value::FieldValue;
use crate::cycles::catalogue::{Catalogue, Field, FormSection, Role};
use crate::part::project::{END, Link, Project, Transition, rates};

/// In millimetres: what a roughing cut that went to size is to leave, once it has a finish.
fn usual_allowance(role: Role) -> f64 {
    match role {
        Role::AllowanceZ => 0.1,
        Role::ThreadAllowance => 0.05,
        _ => 0.2,
    }
}

/// The roughing cut at `index` as it is to become, and its finish, which follows its shape and goes to size.
/// `None` unless it is a roughing cut.
pub fn finish_for(catalogue: &Catalogue, project: &Project, index: usize) -> Option<[Transition; 2]> {
    let mut rough = project.transitions.get(index)?.clone();
    let form =
        rough.form(catalogue, project.units).filter(|form| form.word_of(Role::Class) == Some("rough"))?;
    let class = form
        .field_with(Role::Class)
        .filter(|field| field.kind.choice().is_some_and(|it| it.index_of("finish").is_some()))?;
    let id = *rough.id.get_or_insert_with(|| project.free_id());
    let mut finish = Transition { id: None, links: Default::default(), ..rough.without_formulas() };
    finish.fields.retain(|key, _| !key.starts_with(END) && !key.starts_with(rates::OWN));
    finish.fields.insert(class.name.clone(), FieldValue::Word("finish".to_owned()));

    let allowances: Vec<(&Field, Role)> = form
        .fields()
        .filter_map(|field| Some((field, field.role.filter(|role| Role::ALLOWANCES.contains(role))?)))
        .collect();
    let leaves_nothing =
        allowances.iter().all(|(field, _)| rough.fields.get(&field.name) == Some(&FieldValue::Number(0.0)));
    // Nor may the roughing cut be left with nothing to do.
    let sizes = [Role::Depth, Role::ThreadHeight].into_iter().filter_map(|role| form.value_of(role));
    let most = sizes.fold(f64::MAX, |most, size| most.min(size.abs() / 2.0));
    for (field, role) in allowances {
        finish.fields.insert(field.name.clone(), FieldValue::Number(0.0));
        let usual = (usual_allowance(role) / project.units.millimetres()).min(most);
        if leaves_nothing {
            rough.set(&field.name, FieldValue::Number(rounded(usual, 3)));
        }
    }
    for field in form.cycle.fields().iter().filter(|field| field.name != class.name) {
        match rough.links.get(&field.name) {
            // The finish may get another tool.
            Some(link @ Link::Tool(_)) => finish.links.insert(field.name.clone(), link.clone()),
            _ if field.section == FormSection::Cutting => None,
            _ => finish.links.insert(field.name.clone(), Link::Operation(id)),
        };
    }
    Some([rough, finish])
}

impl Project {
    /// An `id` that no transition has, and no link names.
    pub fn free_id(&self) -> u32 {
        let linked = self.transitions.iter().flat_map(|one| one.links.values()).filter_map(Link::operation);
        self.transitions
            .iter()
            .filter_map(|one| one.id)
            .chain(linked)
            .max()
            .map_or(1, |last| last.wrapping_add(1))
    }
}

impl Link {
    pub fn operation(&self) -> Option<u32> {
        if let Link::Operation(id) = self { Some(*id) } else { None }
    }
}
