//! What a source file says, with its names still unresolved.

use super::Place;
use super::operators::{BuiltIn, Comparison, Operator};

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub line: u32,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Number(f64),
    Millimetres(f64),
    Truth(bool),
    Name(String),
    /// `Side.outside`
    Option {
        choice: String,
        option: String,
    },
    /// `machine.lathe`
    Fact(String),
    Negative(Box<Expr>),
    Arithmetic(Operator, Box<[Expr; 2]>),
    Compare(Comparison, Box<[Expr; 2]>),
    Not(Box<Expr>),
    And(Box<[Expr; 2]>),
    Or(Box<[Expr; 2]>),
    /// The condition, then the value where it holds and the one where it fails.
    Choose(Box<[Expr; 3]>),
    BuiltIn(BuiltIn, Vec<Expr>),
    Call(String, Vec<Expr>),
}

impl Expr {
    /// Equal, but for the lines.
    pub fn is_written_as(&self, other: &Expr) -> bool {
        use ExprKind::*;
        let is_same_node = match (&self.kind, &other.kind) {
            (Arithmetic(one, _), Arithmetic(other, _)) => one == other,
            (Compare(one, _), Compare(other, _)) => one == other,
            (BuiltIn(one, _), BuiltIn(other, _)) => one == other,
            (Call(one, _), Call(other, _)) => one == other,
            (one, other) if self.operands().is_empty() => one == other,
            (one, other) => std::mem::discriminant(one) == std::mem::discriminant(other),
        };
        let (own, others) = (self.operands(), other.operands());
        is_same_node
            && own.len() == others.len()
            && own.iter().zip(others).all(|(one, other)| one.is_written_as(other))
    }

    pub fn operands(&self) -> &[Expr] {
        use ExprKind::*;
        match &self.kind {
            Number(_) | Millimetres(_) | Truth(_) | Name(_) | Option { .. } | Fact(_) => &[],
            Negative(inner) | Not(inner) => std::slice::from_ref(inner),
            Arithmetic(_, pair) | Compare(_, pair) | And(pair) | Or(pair) => &pair[..],
            Choose(parts) => &parts[..],
            BuiltIn(_, arguments) | Call(_, arguments) => arguments,
        }
    }

    /// Visits this expression and everything in it.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Expr)) {
        visitor(self);
        self.operands().iter().for_each(|operand| operand.visit(visitor));
    }

    pub fn names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        self.visit(&mut |expr| {
            if let ExprKind::Name(name) = &expr.kind {
                names.push(name.as_str());
            }
        });
        names
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub line: u32,
    pub kind: StatementKind,
}

impl Statement {
    /// Visits this statement and those in its blocks.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Statement)) {
        visitor(self);
        match &self.kind {
            StatementKind::If(_, holds, fails) => {
                holds.iter().chain(fails).for_each(|inner| inner.visit(visitor))
            }
            StatementKind::For { body, .. } => body.iter().for_each(|inner| inner.visit(visitor)),
            _ => {}
        }
    }

    /// Its own, without those of its blocks.
    pub fn expressions(&self) -> Vec<&Expr> {
        use StatementKind::*;
        match &self.kind {
            Stage(_) | Break | Return(None) => Vec::new(),
            Let(_, expr) | Assign(_, expr) | If(expr, ..) | Return(Some(expr)) | MCode(expr) => vec![expr],
            For { from, to, .. } => vec![from, to],
            Call(_, arguments) => arguments.iter().collect(),
            Move(_, words) => words.iter().map(|(_, expr)| expr).collect(),
            Require(rule) => vec![&rule.condition],
        }
    }

    /// The names of the functions and templates that it calls, without those of its blocks.
    pub fn calls(&self) -> Vec<&str> {
        let mut names = Vec::new();
        if let StatementKind::Call(name, _) = &self.kind {
            names.push(name.as_str());
        }
        for expr in self.expressions() {
            expr.visit(&mut |expr| {
                if let ExprKind::Call(name, _) = &expr.kind {
                    names.push(name.as_str());
                }
            });
        }
        names
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum StatementKind {
    /// A `///` comment.
    Stage(String),
    Let(String, Expr),
    Assign(String, Expr),
    If(Expr, Vec<Statement>, Vec<Statement>),
    For {
        counter: String,
        from: Expr,
        to: Expr,
        body: Vec<Statement>,
    },
    Break,
    Return(Option<Expr>),
    /// Of a function or a template.
    Call(String, Vec<Expr>),
    /// The words are capital letters, in the order in which a block holds them.
    Move(MoveKind, Vec<(char, Expr)>),
    MCode(Expr),
    Require(Requirement),
}

/// The value is the G number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveKind {
    Rapid = 0,
    Line = 1,
    Clockwise = 2,
    CounterClockwise = 3,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Requirement {
    pub condition: Expr,
    pub alarm: String,
    pub field: Option<String>,
    pub sentence: Sentence,
}

/// Text with expressions in braces.
#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    pub pattern: String,
    /// What stands in each pair of braces, as text and as read.
    pub values: Vec<(String, Expr)>,
}

#[derive(Clone, Debug, Default)]
pub struct SourceFile {
    pub cycle: Option<CycleSource>,
    pub groups: Vec<CycleSource>,
    pub choices: Vec<Choice>,
    pub constants: Vec<Constant>,
    pub alarms: Vec<Alarm>,
    pub variables: Vec<Variable>,
    pub templates: Vec<Template>,
    pub functions: Vec<Function>,
}

/// A cycle, or a group of `arguments`, which has only positions and rules.
#[derive(Clone, Debug)]
pub struct CycleSource {
    pub name: String,
    pub place: Place,
    pub properties: Vec<Property>,
    pub summaries: Vec<(Sentence, Option<Expr>)>,
    /// The group after `use`, and its line.
    pub uses: Option<(String, u32)>,
    pub positions: Vec<PositionSource>,
    pub rules: Vec<Statement>,
    pub run: Vec<Statement>,
}

/// An `arg` or an `info`.
#[derive(Clone, Debug)]
pub struct PositionSource {
    pub name: String,
    pub line: u32,
    pub in_call: bool,
    pub fields: Vec<FieldSource>,
}

#[derive(Clone, Debug)]
pub struct FieldSource {
    pub name: String,
    pub line: u32,
    pub kind: String,
    pub properties: Vec<Property>,
}

#[derive(Clone, Debug)]
pub struct Property {
    pub name: String,
    pub line: u32,
    pub value: PropertyValue,
}

#[derive(Clone, Debug)]
pub enum PropertyValue {
    Text(String),
    Texts(Vec<String>),
    Expr(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub name: String,
    pub place: Place,
    pub options: Vec<ChoiceOption>,
}

impl Choice {
    pub(crate) fn index_of(&self, word: &str) -> Option<usize> {
        self.options.iter().position(|option| option.word == word)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ChoiceOption {
    /// What a project stores.
    pub word: String,
    pub label: String,
}

#[derive(Clone, Debug)]
pub struct Constant {
    pub name: String,
    pub place: Place,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct Alarm {
    pub name: String,
    pub place: Place,
    pub number: u16,
    pub text: String,
}

/// A `state` or `scratch` variable.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub place: Place,
    pub is_state: bool,
    pub legend: String,
}

#[derive(Clone, Debug)]
pub struct Template {
    pub name: String,
    pub place: Place,
    pub parameters: Vec<TemplateParameter>,
}

#[derive(Clone, Debug)]
pub struct TemplateParameter {
    pub name: String,
    pub is_result: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub place: Place,
    pub inline: bool,
    pub header: Vec<String>,
    pub parameters: Vec<String>,
    pub body: Vec<Statement>,
}
