//! Which shared functions a cycle gets to.

use super::{Catalogue, Cycle};
use crate::cycles::syntax::Statement;

const BEGIN_CUT: &str = "begin_cut";

impl Catalogue {
    /// Whether it starts the spindle again after a stop, itself or through a function that it calls.
    pub(crate) fn starts_spindle(&self, cycle: &Cycle) -> bool {
        let mut called: Vec<&str> = Vec::new();
        let mut bodies: Vec<&[Statement]> = vec![&cycle.run];
        while let Some(body) = bodies.pop() {
            for statement in body {
                statement.visit(&mut |statement| {
                    for name in statement.calls() {
                        if !called.contains(&name) {
                            called.push(name);
                            bodies
                                .extend(self.library.functions.get(name).map(|function| &function.body[..]));
                        }
                    }
                });
            }
        }
        called.contains(&BEGIN_CUT)
    }
}
