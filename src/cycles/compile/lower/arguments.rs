//! The checks that a macro makes on its arguments: that each is there, and in its range.

use super::{Body, Lowered};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::catalogue::{Arguments, Field, Kind, TOO_MANY_ARGUMENTS, argument_alarm};
use crate::cycles::compile::{Cond, Step, Value, Var};
use crate::cycles::syntax::{BuiltIn, Comparison, Expr, ExprKind, Operator};
use crate::machine::{CallForm, Dialect};

/// What Fanuc shows of an alarm's text.
const ALARM_TEXT_LENGTH: usize = 26;

#[derive(Clone, Default, PartialEq)]
struct Demand {
    whole: bool,
    options: Option<usize>,
    limits: Vec<(Comparison, f64)>,
    or_zero: bool,
}

impl Demand {
    fn of(field: &Field, units: Units) -> Demand {
        let options = field.kind.choice().map(|choice| choice.options.len());
        Demand {
            whole: options.is_some() || field.kind == Kind::Whole,
            options,
            limits: field.limits_in(units).collect(),
            or_zero: field.or_zero,
        }
    }

    fn takes_zero(&self) -> bool {
        self.or_zero || self.limits.iter().all(|(test, limit)| test.holds(0.0, *limit))
    }

    fn is_never_negative(&self) -> bool {
        let is_floor = |&(test, limit): &(Comparison, f64)| {
            matches!(test, Comparison::AtLeast | Comparison::Greater) && limit >= 0.0
        };
        self.whole || self.limits.iter().any(is_floor)
    }

    /// The ways in which the argument can be wrong. Fanuc's also hold for one that is vacant.
    fn faults(&self, position: usize, dialect: Dialect) -> Vec<Cond> {
        let may_be_vacant = dialect.has_vacant_arguments();
        let argument = || Value::Var(Var::Local(position));
        let of = |function, value| Value::function(function, vec![value]);
        let differs_from = |value| Cond::compare(Comparison::NotEqual, argument(), value);
        let counted = || of(BuiltIn::Trunc, of(BuiltIn::Abs, argument()));
        // A vacant variable counts as 0 in a sum but differs from 0, so one block tests for both faults.
        let mut faults = match self.options {
            Some(2) if may_be_vacant => {
                vec![differs_from(Value::arithmetic(Operator::Multiply, argument(), argument()))]
            }
            Some(count) if may_be_vacant => {
                let past_last = of(
                    BuiltIn::Trunc,
                    Value::arithmetic(Operator::Divide, argument(), Value::Number(count as f64)),
                );
                vec![differs_from(Value::arithmetic(Operator::Add, counted(), past_last))]
            }
            Some(count) => vec![
                differs_from(counted()),
                Cond::compare(Comparison::AtLeast, argument(), Value::Number(count as f64)),
            ],
            None if self.whole => vec![differs_from(counted())],
            None => Vec::new(),
        };
        let mut refuses_vacant = self.whole;
        for &(test, limit) in &self.limits {
            faults.push(match test {
                Comparison::AtLeast if limit == 0.0 && self.whole => continue,
                Comparison::AtLeast if limit == 0.0 && may_be_vacant => {
                    differs_from(of(BuiltIn::Abs, argument()))
                }
                Comparison::NotEqual if may_be_vacant => {
                    Cond::compare(Comparison::Equal, of(BuiltIn::Abs, argument()), Value::Number(0.0))
                }
                _ => Cond::compare(test.opposite(), argument(), Value::Number(limit)),
            });
            refuses_vacant |= !test.holds(0.0, limit) || (test, limit) == (Comparison::AtLeast, 0.0);
        }
        if may_be_vacant && !refuses_vacant {
            faults.insert(0, Cond::Given(position, false));
        }
        if self.or_zero {
            return vec![Cond::all([differs_from(Value::Number(0.0)), Cond::any(faults)])];
        }
        faults
    }

    fn in_words(&self) -> String {
        use Comparison::*;
        let shown = |limit: f64| decimal(limit, 5);
        let range = match (self.options, &self.limits[..]) {
            (Some(2), _) => return "0 OR 1".to_owned(),
            (Some(count), _) => return format!("0 TO {}", count - 1),
            (_, []) if self.whole => return "WHOLE".to_owned(),
            (_, []) => return "GIVEN".to_owned(),
            (_, [(NotEqual, _)]) => "NONZERO".to_owned(),
            (_, [(Greater, limit)]) => format!("OVER {}", shown(*limit)),
            (_, [(Less, limit)]) => format!("UNDER {}", shown(*limit)),
            (_, [(AtLeast, limit)]) => format!("MIN {}", shown(*limit)),
            (_, [(AtMost, limit)]) => format!("MAX {}", shown(*limit)),
            (_, [(AtLeast, least), (AtMost, most)]) => format!("{} TO {}", shown(*least), shown(*most)),
            _ => "IN RANGE".to_owned(),
        };
        if self.whole { format!("WHOLE {range}") } else { range }
    }
}

impl<'a> Body<'_, 'a> {
    /// All that a cycle checks before its own rules.
    pub fn check_call(&mut self, arguments: &'a Arguments) -> Lowered<()> {
        let count = arguments.positions.len();
        if count > 0 {
            self.steps.push(Step::Stage("Check the arguments".to_owned()));
        }
        if self.compiler.profile.dialect.takes_extra_arguments() {
            let alarm = Step::Alarm { number: TOO_MANY_ARGUMENTS, text: "TOO MANY ARGUMENTS".to_owned() };
            self.steps.push(Step::when(Cond::ArgumentCount(Comparison::Greater, count), vec![alarm]));
        }
        if let Some(shared) = &arguments.shared {
            let positions = 0..shared.positions.len();
            positions.clone().for_each(|position| {
                self.check(arguments, position, &Demand::default(), [self.missing(position)])
            });
            let callee = self.compiler.group(shared)?;
            self.emit_call(callee, &positions.map(|local| Value::Var(Var::Local(local))).collect::<Vec<_>>());
        }
        self.check_ranges(arguments, true)
    }

    /// Only the macro that the part program calls can count its arguments: `is_cycle`.
    pub fn check_ranges(&mut self, arguments: &'a Arguments, is_cycle: bool) -> Lowered<()> {
        let (profile, library) = (self.compiler.profile, self.compiler.library);
        let declared = self.scope.len();
        for field in arguments.fields.iter().filter(|field| field.kind.choice().is_some()) {
            self.scope
                .extend(field.position.map(|local| (field.name.as_str(), Value::Var(Var::Local(local)))));
        }
        for position in arguments.first_own_position()..arguments.positions.len() {
            let missing = if is_cycle { self.missing(position) } else { Cond::Fixed(false) };
            let fields: Vec<&Field> = arguments.fields_at(position).collect();
            let demands: Vec<Demand> = fields.iter().map(|field| Demand::of(field, profile.units)).collect();
            let is_one_demand = demands.iter().all(|demand| *demand == demands[0]);
            // A call carries 0 where no field applies. If that passes, a choice that the call lacks need not be asked.
            let known =
                beside_shared_info(&fields, arguments).filter(|_| demands.iter().all(Demand::takes_zero));
            let whens =
                known.clone().unwrap_or_else(|| fields.iter().map(|field| field.when.as_ref()).collect());
            let whatever_applies = if is_one_demand
                && (whens.iter().any(Option::is_none)
                    || arguments.applying_counts(&fields, library).all(|count| count > 0))
            {
                Some(demands[0].clone())
            } else if known.is_none() && fields.iter().any(|field| hangs_on_info(field, arguments)) {
                let floor =
                    demands.iter().all(Demand::is_never_negative).then_some((Comparison::AtLeast, 0.0));
                Some(Demand { limits: floor.into_iter().collect(), ..Demand::default() })
            } else {
                None
            };
            if let Some(demand) = whatever_applies {
                self.check(
                    arguments,
                    position,
                    &demand,
                    [missing].into_iter().chain(demand.faults(position, profile.dialect)),
                );
                continue;
            }
            self.check(arguments, position, &Demand::default(), [missing]);
            for (index, demand) in
                demands.iter().enumerate().filter(|(index, demand)| !demands[..*index].contains(demand))
            {
                let alike =
                    whens[index..].iter().zip(&demands[index..]).filter(|(_, other)| *other == demand);
                let conditions = alike.filter_map(|(when, _)| *when).map(|when| self.condition(when));
                let applies = Cond::any(conditions.collect::<Lowered<Vec<_>>>()?);
                let is_wrong = Cond::all([applies, Cond::any(demand.faults(position, profile.dialect))]);
                self.check(arguments, position, demand, [is_wrong]);
            }
        }
        self.scope.truncate(declared);
        Ok(())
    }

    /// A vacant argument is found along with its range.
    fn missing(&self, position: usize) -> Cond {
        if self.compiler.profile.dialect.must_ask_for_arguments() {
            Cond::Given(position, false)
        } else {
            Cond::Fixed(false)
        }
    }

    fn check(
        &mut self,
        arguments: &Arguments,
        position: usize,
        demand: &Demand,
        faults: impl IntoIterator<Item = Cond>,
    ) {
        let mut name = arguments.positions[position].to_uppercase().replace('_', " ");
        if self.compiler.profile.dialect.call_form() == CallForm::Lettered {
            name = format!("{} {name}", arguments.letter(position));
        }
        let demand = demand.in_words();
        let mut text =
            if demand == "GIVEN" { format!("{name} MISSING") } else { format!("{name} MUST BE {demand}") };
        if text.len() > ALARM_TEXT_LENGTH {
            text = format!("BAD {name}");
            text.truncate(ALARM_TEXT_LENGTH);
        }
        self.steps.push(Step::when(
            Cond::any(faults),
            vec![Step::Alarm { number: argument_alarm(position), text }],
        ));
    }
}

/// Whether the macro cannot tell if the field applies, since the call lacks a choice that decides it.
fn hangs_on_info(field: &Field, arguments: &Arguments) -> bool {
    field.when.as_ref().is_some_and(|when| reads_info(when, arguments))
}

fn reads_info(when: &Expr, arguments: &Arguments) -> bool {
    let is_info =
        |name: &&str| arguments.fields.iter().any(|other| other.name == *name && other.position.is_none());
    when.names().iter().any(is_info)
}

/// Where each `when` begins with the same test of such a choice: the rest of each, which the macro can tell.
fn beside_shared_info<'a>(fields: &[&'a Field], arguments: &Arguments) -> Option<Vec<Option<&'a Expr>>> {
    let split = |field: &&'a Field| {
        let when = field.when.as_ref()?;
        let (first, rest) = match &when.kind {
            ExprKind::And(pair) if !reads_info(&pair[1], arguments) => (&pair[0], Some(&pair[1])),
            _ => (when, None),
        };
        reads_info(first, arguments).then_some((first, rest))
    };
    let parts = fields.iter().map(split).collect::<Option<Vec<_>>>()?;
    parts
        .iter()
        .all(|(first, _)| first.is_written_as(parts[0].0))
        .then(|| parts.iter().map(|(_, rest)| *rest).collect())
}

/// What a macro's header says of a position: its labels, and a choice's options by number.
pub fn legend(arguments: &Arguments, position: usize) -> String {
    let mut labels: Vec<String> = Vec::new();
    for field in arguments.fields_at(position) {
        let options = field.kind.choice().into_iter().flat_map(|choice| choice.options.iter().enumerate());
        let label = options
            .fold(field.label.clone(), |label, (index, option)| format!("{label}, {index} {}", option.word));
        if !labels.contains(&label) {
            labels.push(label);
        }
    }
    labels.join(" / ")
}
