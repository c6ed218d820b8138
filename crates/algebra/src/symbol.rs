//! Variables. Each carries its own range, so signs are known without a context.

use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashSet;

use crate::{Expr, Kind, Range};

/// A variable. For a list, the range is that of its items.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Symbol {
    name: String,
    range: Range,
    identity: Identity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
}

impl Expr {
    fn variable(name: &str, range: Range, identity: Identity) -> Expr {
        Expr::intern(Kind::Symbol(Symbol {
            name: name.to_owned(),
            range,
            identity,
        }))
    }

    /// The symbol of this name and range.
    pub fn symbol(name: &str, range: Range) -> Expr {
        Expr::variable(name, range, Identity::Named)
    }

    /// A symbol that differs from every other, whatever its name.
    pub fn fresh(name: &str, range: Range) -> Expr {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Expr::variable(
            name,
            range,
            Identity::Fresh(NEXT.fetch_add(1, Ordering::Relaxed)),
        )
    }

    pub(crate) fn bound_variable(level: u32, range: Range) -> Expr {
        Expr::variable(
            if range.whole { "i" } else { "u" },
            range,
            Identity::Bound(level),
        )
    }

    /// Whether `symbol` occurs in it.
    pub fn depends_on(self, symbol: Expr) -> bool {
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
        let is_bound = |node: &Expr| node.as_symbol().is_some_and(Symbol::is_bound);
        self.nodes().iter().any(is_bound)
    }

    /// Its free symbols, sorted by name.
    pub fn symbols(self) -> Vec<Expr> {
        let mut found = self.nodes();
        found.retain(|node| node.as_symbol().is_some_and(|symbol| !symbol.is_bound()));
        found.sort_by_key(|node| (node.as_symbol().map(Symbol::name), *node));
        found
    }
}
