//! The tables of a cycle's fields.

use super::table;
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::{Catalogue, Cycle, Evaluator, Field, Kind};
use crate::cycles::syntax::{Comparison, Expr, ExprKind};

pub fn tables(catalogue: &Catalogue, cycle: &Cycle) -> Vec<String> {
    let described = |field: &Field| {
        [
            format!("`{}`", field.name),
            field.symbol.clone(),
            format!("**{}.** {}", field.label, field.help),
            field.kind.unit(Units::Mm).to_owned(),
            if field.is_optional { format!("{}<br>optional", values(field)) } else { values(field) },
            field.when.as_ref().map_or_else(String::new, |when| condition(catalogue, cycle, when)),
        ]
    };
    let argument = |field: &Field| {
        let (position, [name, symbol, meaning, unit, values, when]) = (field.position?, described(field));
        Some([
            (position + 1).to_string(),
            cycle.letter(position).to_string(),
            name,
            symbol,
            meaning,
            unit,
            values,
            when,
        ])
    };
    let arguments: Vec<_> = cycle.fields().iter().filter_map(argument).collect();
    let infos: Vec<_> =
        cycle.fields().iter().filter(|field| field.position.is_none()).map(described).collect();
    if cycle.plain.is_some() {
        return vec![table(["Field", "Symbol", "Meaning", "Unit", "Values", "Only when"], infos)];
    }
    let mut paragraphs = vec![if arguments.is_empty() {
        "It has no arguments.".to_owned()
    } else {
        table(["No.", "Fanuc", "Field", "Symbol", "Meaning", "Unit", "Values", "Only when"], arguments)
    }];
    if !infos.is_empty() {
        paragraphs.push("The project also keeps these fields, which the call does not carry.".to_owned());
        paragraphs.push(table(["Field", "Symbol", "Meaning", "Unit", "Values", "Only when"], infos));
    }
    paragraphs
}

fn values(field: &Field) -> String {
    if let Some(choice) = field.kind.choice() {
        let options = choice.options.iter().enumerate().map(|(index, option)| match field.position {
            Some(_) => format!("{index}&nbsp;{}", option.word),
            None => option.word.clone(),
        });
        return options.collect::<Vec<_>>().join("<br>");
    }
    let limits: Vec<_> = field.limits_in(Units::Mm).map(|(test, limit)| (test, decimal(limit, 6))).collect();
    let limit = |wanted: Comparison| limits.iter().find(|(test, _)| *test == wanted).map(|(_, limit)| limit);
    let mut parts = vec![
        field.kind.is_text().then(|| "text".to_owned()),
        field.kind.rows().map(|_| "[rows](../contours.md#rows)".to_owned()),
        (field.kind == Kind::Whole).then(|| "whole".to_owned()),
        match (limit(Comparison::AtLeast), limit(Comparison::AtMost)) {
            (Some(least), Some(most)) => Some(format!("{least} to {most}")),
            (Some(least), None) => Some(format!("{least} or more")),
            (None, most) => most.map(|most| format!("{most} or less")),
        },
    ];
    for (test, word) in
        [(Comparison::Greater, "above"), (Comparison::Less, "below"), (Comparison::NotEqual, "not")]
    {
        parts.push(limit(test).map(|limit| format!("{word} {limit}")));
    }
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// A field's condition in words. A part that reads one choice becomes the options under which it holds.
fn condition(catalogue: &Catalogue, cycle: &Cycle, when: &Expr) -> String {
    let names = when.names();
    let only = names.first().filter(|first| names.iter().all(|name| name == *first));
    if let Some((name, choice)) = only.and_then(|name| Some((*name, cycle.field(name)?.kind.choice()?))) {
        let mut evaluator = Evaluator::without_machine(&catalogue.library, Units::Mm);
        let holding = choice.options.iter().enumerate().filter(|(index, _)| {
            evaluator.begin([(name, *index as f64)]);
            evaluator.holds(when).unwrap_or(false)
        });
        let words: Vec<&str> = holding.map(|(_, option)| option.word.as_str()).collect();
        return match words.split_last() {
            None => "never".to_owned(),
            Some((last, [])) => format!("`{name}` is {last}"),
            Some((last, others)) => format!("`{name}` is {} or {last}", others.join(", ")),
        };
    }
    let part = |part: &Expr| match (&when.kind, &part.kind) {
        (ExprKind::And(_), ExprKind::Or(_)) => format!("({})", condition(catalogue, cycle, part)),
        _ => condition(catalogue, cycle, part),
    };
    match &when.kind {
        ExprKind::And(pair) => format!("{} and {}", part(&pair[0]), part(&pair[1])),
        ExprKind::Or(pair) => format!("{}, or {}", part(&pair[0]), part(&pair[1])),
        ExprKind::Not(inner) => format!("not ({})", part(inner)),
        _ => format!("depends on `{}`", names.join("`, `")),
    }
}
