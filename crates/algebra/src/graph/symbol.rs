//! Variables. Each carries its own range, so signs are known without a context.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use crate::{Expr, Graph, Kind, Range};

/// A variable. For a list, the range is that of its items.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Symbol {
    name: String,
    range: Range,
    identity: Identity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Identity {
    Named,
    Fresh(u64),
    /// The variable of a binding that has so many bindings nested inside it.
    Bound(u32),
}

impl Symbol {
    /// The name under which it prints.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The values that it may take.
    pub fn range(&self) -> Range {
        self.range
    }

    /// Whether it is the variable of a [`Binding`](crate::Binding).
    pub fn is_bound(&self) -> bool {
        matches!(self.identity, Identity::Bound(_))
    }

    /// The bit of its level, if it is bound. Levels past 63 share the last.
    pub(crate) fn level_bit(&self) -> u64 {
        match self.identity {
            Identity::Bound(level) => 1 << level.min(63),
            _ => 0,
        }
    }

    /// Orders two symbols of one name.
    pub(crate) fn cmp_identity(&self, other: &Symbol) -> Ordering {
        let key = |symbol: &Symbol| {
            let Range {
                lower,
                upper,
                whole,
            } = symbol.range;
            let ends = [lower, upper].map(|end| ((end.value + 0.0).to_bits(), end.open));
            (symbol.identity, ends, whole)
        };
        key(self).cmp(&key(other))
    }
}

impl<'g> Graph<'g> {
    fn variable(self, name: &str, range: Range, identity: Identity) -> Expr<'g> {
        self.intern(Kind::Symbol(Symbol {
            name: name.to_owned(),
            range,
            identity,
        }))
    }

    /// The symbol of this name and range.
    pub fn symbol(self, name: &str, range: Range) -> Expr<'g> {
        self.variable(name, range, Identity::Named)
    }

    /// A symbol that differs from every other, whatever its name.
    pub fn fresh(self, name: &str, range: Range) -> Expr<'g> {
        self.variable(name, range, Identity::Fresh(self.next_fresh_symbol()))
    }

    pub(crate) fn bound_variable(self, level: u32, range: Range) -> Expr<'g> {
        let name = if range.whole { "i" } else { "u" };
        self.variable(name, range, Identity::Bound(level))
    }
}

impl<'g> Expr<'g> {
    /// Whether `symbol` occurs in it.
    pub fn depends_on(self, symbol: Expr<'g>) -> bool {
        if self == symbol || self.symbol_bits() & symbol.symbol_bits() == 0 {
            return self == symbol;
        }
        let (mut seen, mut stack) = (FxHashSet::default(), vec![self]);
        while let Some(expr) = stack.pop() {
            if expr == symbol {
                return true;
            }
            expr.kind().for_each_child(|child| {
                if child.symbol_bits() & symbol.symbol_bits() != 0 && seen.insert(child) {
                    stack.push(child);
                }
            });
        }
        false
    }

    /// Whether it holds the variable of a sum, a product, an integral or a root.
    pub fn has_bound_variable(self) -> bool {
        let is_bound = |node: &Expr<'g>| node.as_symbol().is_some_and(Symbol::is_bound);
        self.nodes().iter().any(is_bound)
    }

    /// Its free symbols, sorted by name.
    pub fn symbols(self) -> Vec<Expr<'g>> {
        let mut found = self.nodes();
        found.retain(|node| node.as_symbol().is_some_and(|symbol| !symbol.is_bound()));
        found.sort_by_key(|node| (node.as_symbol().map(Symbol::name), *node));
        found
    }
}
