//! Runs the logic that does not cut: conditions of fields, rules, and the setup that rules read.

use std::borrow::Cow;

use super::{Arguments, Field, Library};
use crate::base::limits::MOST_STATEMENTS;
use crate::base::message::{Inserted, Message};
use crate::base::number::decimal;
use crate::base::units::Units;
use crate::cycles::syntax::*;
use crate::machine::{Profile, facts};

/// Why the logic did not reach its end.
#[derive(Debug)]
pub enum Halt {
    Alarm {
        number: u16,
        field: Option<String>,
        sentence: Message,
    },
    /// A sum had no value, or a loop ran past the budget.
    Incomputable,
}

enum Flow {
    Next,
    Break,
    Return(f64),
}

pub struct Evaluator<'a> {
    library: &'a Library,
    profile: Option<&'a Profile>,
    units: Units,
    commons: Vec<f64>,
    locals: Vec<(&'a str, f64)>,
    /// Where the running function's locals start.
    frame: usize,
    budget: u32,
    /// The line of the last statement in the cycle's own file.
    pub line: u32,
    /// Whether it halted for running past the budget.
    pub is_tired: bool,
}

impl<'a> Evaluator<'a> {
    pub fn without_machine(library: &'a Library, units: Units) -> Evaluator<'a> {
        Evaluator {
            library,
            profile: None,
            units,
            commons: Vec::new(),
            locals: Vec::new(),
            frame: 0,
            budget: MOST_STATEMENTS,
            line: 0,
            is_tired: false,
        }
    }

    /// A control just switched on, which computes in `units`.
    pub fn on(library: &'a Library, profile: &'a Profile, units: Units) -> Evaluator<'a> {
        let commons = vec![0.0; library.variables.len()];
        Evaluator { profile: Some(profile), commons, ..Evaluator::without_machine(library, units) }
    }

    /// Starts a call with these values in scope. The common variables stay.
    pub fn begin(&mut self, values: impl IntoIterator<Item = (&'a str, f64)>) {
        self.locals.clear();
        self.locals.extend(values);
        (self.frame, self.budget) = (0, MOST_STATEMENTS);
    }

    pub fn begin_call(&mut self, arguments: &'a Arguments, values: &[f64]) {
        self.begin(arguments.positions.iter().map(String::as_str).zip(values.iter().copied()));
    }

    /// A state variable, as the calls so far have left it.
    pub fn state(&self, name: &str) -> Option<f64> {
        self.commons.get(self.library.variables.get_index_of(name)?).copied()
    }

    pub fn set_state(&mut self, name: &str, value: f64) {
        self.library.variables.get_index_of(name).into_iter().for_each(|index| self.commons[index] = value);
    }

    pub fn applies(&mut self, field: &'a Field) -> bool {
        field.when.as_ref().is_none_or(|when| self.holds(when).unwrap_or(false))
    }

    /// Runs `rules` or `run`. What they declare at their top level stays in scope.
    pub fn run(&mut self, statements: &'a [Statement]) -> Result<(), Halt> {
        self.statements(statements).map(drop)
    }

    pub fn holds(&mut self, condition: &'a Expr) -> Result<bool, Halt> {
        Ok(self.value(condition)? != 0.0)
    }

    /// A condition is 1 or 0.
    pub fn value(&mut self, expr: &'a Expr) -> Result<f64, Halt> {
        let value = match &expr.kind {
            ExprKind::Number(value) => *value,
            ExprKind::Millimetres(value) => value / self.units.millimetres(),
            ExprKind::Truth(truth) => f64::from(*truth),
            ExprKind::Name(name) => self.named(name)?,
            ExprKind::Option { choice, option } => self.library.option_index(choice, option),
            ExprKind::Fact(name) => self.fact(name).unwrap_or(f64::NAN),
            ExprKind::Negative(inner) => -self.value(inner)?,
            ExprKind::Arithmetic(operator, pair) => {
                operator.apply(self.value(&pair[0])?, self.value(&pair[1])?)
            }
            ExprKind::Compare(test, pair) => {
                f64::from(test.holds(self.value(&pair[0])?, self.value(&pair[1])?))
            }
            ExprKind::Not(inner) => f64::from(!self.holds(inner)?),
            ExprKind::And(pair) => f64::from(self.holds(&pair[0])? && self.holds(&pair[1])?),
            ExprKind::Or(pair) => f64::from(self.holds(&pair[0])? || self.holds(&pair[1])?),
            ExprKind::Choose(parts) => {
                let chosen = if self.holds(&parts[0])? { &parts[1] } else { &parts[2] };
                self.value(chosen)?
            }
            ExprKind::BuiltIn(BuiltIn::MappedEdge, arguments) => {
                let offset = self.value(&arguments[0])? as u16;
                self.profile
                    .and_then(|profile| profile.edges.get(&offset))
                    .map_or(0.0, |edge| f64::from(*edge))
            }
            ExprKind::BuiltIn(function, arguments) => {
                let first = self.value(&arguments[0])?;
                function.apply(first, arguments.get(1).map_or(Ok(0.0), |second| self.value(second))?)
            }
            ExprKind::Call(name, arguments) => self.call(name, arguments)?,
        };
        if value.is_finite() { Ok(value) } else { Err(Halt::Incomputable) }
    }

    fn named(&mut self, name: &str) -> Result<f64, Halt> {
        if let Some(value) = self.variable(name) {
            return Ok(*value);
        }
        let constant = self.library.constants.get(name).ok_or(Halt::Incomputable)?;
        let outer = std::mem::replace(&mut self.frame, self.locals.len());
        let value = self.value(&constant.value);
        self.frame = outer;
        value
    }

    fn variable(&mut self, name: &str) -> Option<&mut f64> {
        match self.locals[self.frame..].iter_mut().rev().find(|(local, _)| *local == name) {
            Some((_, value)) => Some(value),
            None => self.commons.get_mut(self.library.variables.get_index_of(name)?),
        }
    }

    fn fact(&self, name: &str) -> Option<f64> {
        let profile = self.profile?;
        let number = facts::number(name).map(|fact| fact(profile, self.units));
        number.or_else(|| facts::holds(name, profile).map(f64::from))
    }

    /// A template does nothing here, and leaves its results as they are.
    fn call(&mut self, name: &str, arguments: &'a [Expr]) -> Result<f64, Halt> {
        if !self.library.functions.contains_key(name) {
            return Ok(0.0);
        }
        let values = arguments.iter().map(|argument| self.value(argument)).collect::<Result<Vec<_>, _>>()?;
        self.call_with(name, values)
    }

    pub fn call_with(&mut self, name: &str, values: Vec<f64>) -> Result<f64, Halt> {
        let function = self.library.functions.get(name).ok_or(Halt::Incomputable)?;
        let outer = std::mem::replace(&mut self.frame, self.locals.len());
        self.locals.extend(function.parameters.iter().map(String::as_str).zip(values));
        let line = self.line;
        let flow = self.statements(&function.body);
        // Only a user's function, `CYCLE.name`, is sure to stand in the cycle's file.
        if flow.is_ok() || !name.contains('.') {
            self.line = line;
        }
        self.locals.truncate(self.frame);
        self.frame = outer;
        Ok(if let Flow::Return(value) = flow? { value } else { 0.0 })
    }

    fn block(&mut self, statements: &'a [Statement]) -> Result<Flow, Halt> {
        let declared = self.locals.len();
        let flow = self.statements(statements);
        self.locals.truncate(declared);
        flow
    }

    fn statements(&mut self, statements: &'a [Statement]) -> Result<Flow, Halt> {
        let left = self.budget.checked_sub(statements.len() as u32 + 1);
        self.is_tired = left.is_none();
        self.budget = left.ok_or(Halt::Incomputable)?;
        for statement in statements {
            self.line = statement.line;
            match self.statement(statement)? {
                Flow::Next => {}
                leaving => return Ok(leaving),
            }
        }
        Ok(Flow::Next)
    }

    fn statement(&mut self, statement: &'a Statement) -> Result<Flow, Halt> {
        match &statement.kind {
            StatementKind::Stage(_) | StatementKind::Move(..) | StatementKind::MCode(_) => {}
            StatementKind::Let(name, expr) => {
                let value = self.value(expr)?;
                self.locals.push((name, value));
            }
            StatementKind::Assign(name, expr) => {
                let value = self.value(expr)?;
                *self.variable(name).ok_or(Halt::Incomputable)? = value;
            }
            StatementKind::If(condition, holds, fails) => {
                let chosen = if self.holds(condition)? { holds } else { fails };
                return self.block(chosen);
            }
            StatementKind::For { counter, from, to, body } => {
                let (mut count, end) = (self.value(from)?, self.value(to)?);
                while count < end {
                    self.locals.push((counter, count));
                    let flow = self.block(body);
                    self.locals.pop();
                    match flow? {
                        Flow::Next => count += 1.0,
                        Flow::Break => break,
                        leaving => return Ok(leaving),
                    }
                }
            }
            StatementKind::Break => return Ok(Flow::Break),
            StatementKind::Return(value) => {
                return Ok(Flow::Return(value.as_ref().map_or(Ok(0.0), |value| self.value(value))?));
            }
            StatementKind::Call(name, arguments) => drop(self.call(name, arguments)?),
            StatementKind::Require(rule) => self.require(rule)?,
        }
        Ok(Flow::Next)
    }

    fn require(&mut self, rule: &'a Requirement) -> Result<(), Halt> {
        if self.holds(&rule.condition)? {
            return Ok(());
        }
        let places = if self.units == Units::Mm { 3 } else { 4 };
        let mut values = Vec::new();
        for (source, expr) in &rule.sentence.values {
            let shown = self.value(expr).map_or_else(|_| "?".to_owned(), |value| decimal(value, places));
            values.push((Cow::Owned(source.clone()), Inserted::Verbatim(shown)));
        }
        Err(Halt::Alarm {
            number: self.library.alarms[&rule.alarm].number,
            field: rule.field.clone(),
            sentence: Message { values: values.into(), ..Message::text(&rule.sentence.pattern) },
        })
    }
}
