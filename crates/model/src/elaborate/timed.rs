//! Whether a formula is a function of the time, judged by its text alone.
//!
//! This decides whether its generated function takes `t`. The algebra must have no say in that, or
//! a release that simplified more would take an argument away from its callers.

use relform_syntax::tree::{self, ExprKind, Keyword};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::{Elaborator, builtins};
use crate::Quantity;
use crate::files::Viewpoint;
use crate::library::DefinitionId;

/// The names of one definition.
struct Locals<'a> {
    viewpoint: Viewpoint,
    /// Each `let` that has not been looked at, with its value. The rest have none.
    names: FxHashMap<&'a str, Option<&'a tree::Expr>>,
    /// The variables of the sums and integrals around the place at hand.
    bound: Vec<&'a str>,
}

impl<'m> Elaborator<'m, '_> {
    /// Whether the time stands free in a definition, or in one that it uses.
    pub fn is_timed(&mut self, id: DefinitionId) -> bool {
        if let Some(&known) = self.cache.timed.get(&id) {
            return known;
        }
        // A cycle that is never run, as in an empty sum, is no error.
        self.cache.timed.insert(id, false);
        let written = self.files.definition(id);
        let parameters = written.signature.parameters.iter();
        let mut names: FxHashMap<_, _> = parameters.map(|one| (&*one.name.text, None)).collect();
        if written.keyword == Keyword::Block || names.contains_key("t") {
            return false;
        }
        for statement in &written.statements {
            let value = (!statement.is_part).then_some(&statement.value);
            names.extend(statement.names.iter().map(|name| (&*name.text, value)));
        }
        let mut locals = Locals {
            viewpoint: Viewpoint::File(id.file),
            names,
            bound: Vec::new(),
        };
        let conditions = written.signature.conditions.iter();
        let mut all = (conditions.flat_map(|one| [&one.left, &one.right])).chain([&written.result]);
        let is_timed = all.any(|expr| self.holds_time(expr, &mut locals));
        self.cache.timed.insert(id, is_timed);
        is_timed
    }

    fn holds_time(&mut self, expr: &'m tree::Expr, locals: &mut Locals<'m>) -> bool {
        with_stack(|| match &expr.kind {
            ExprKind::Name(name) => self.name_holds_time(name, expr, locals),
            ExprKind::Call(call) => self.call_holds_time(call, locals),
            _ => (expr.children().into_iter()).any(|inner| self.holds_time(inner, locals)),
        })
    }

    fn name_holds_time(&mut self, name: &str, at: &tree::Expr, locals: &mut Locals<'m>) -> bool {
        if locals.bound.contains(&name) {
            return false;
        }
        if let Some(value) = locals.names.get_mut(name).map(Option::take) {
            // Had it held the time at an earlier use, the search would have ended there.
            let around = std::mem::take(&mut locals.bound);
            let is_timed = value.is_some_and(|value| self.holds_time(value, locals));
            locals.bound = around;
            return is_timed;
        }
        let defined = self.definition(name, at.span, locals.viewpoint);
        let is_value = |id: &_| self.files.definition(*id).signature.parameters.is_empty();
        name == "t" || (defined.ok().flatten().filter(is_value)).is_some_and(|id| self.is_timed(id))
    }

    fn call_holds_time(&mut self, call: &'m tree::Call, locals: &mut Locals<'m>) -> bool {
        let all: Vec<_> = call.arguments.iter().map(|one| &one.value).collect();
        let (name, viewpoint) = (call.name.text.as_str(), locals.viewpoint);
        let mut any = |this: &mut Self, some: &[&'m tree::Expr]| {
            some.iter().any(|expr| this.holds_time(expr, locals))
        };
        if let Ok(Some(id)) = self.callee(&call.name, viewpoint) {
            return self.is_timed(id) || any(self, &all);
        }
        if Quantity::named(name).is_some_and(Quantity::is_curve) {
            return true;
        }
        if let ("average" | "long_run", [_, rest @ ..]) = (name, &all[..]) {
            return any(self, rest);
        }
        let mut given = call.arguments.iter().filter_map(|one| one.name.as_ref());
        if given.any(|name| name.text == "t") {
            return any(self, &all[1..]);
        }
        let binds = builtins::find(name).is_some_and(|one| one.takes_variable());
        match all[..] {
            [variable, low, high, body] if binds => {
                let ExprKind::Name(variable) = &variable.kind else {
                    return false;
                };
                any(self, &[low, high])
                    || variable != "t" && {
                        locals.bound.push(variable);
                        let is_timed = self.holds_time(body, locals);
                        locals.bound.pop();
                        is_timed
                    }
            }
            _ => any(self, &all),
        }
    }
}
