//! The graph that holds expressions, and the arena that owns graphs.

use std::any::{Any, TypeId};
use std::hash::Hash;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use elsa::sync::FrozenVec;
use rustc_hash::FxHashMap;

use super::expr::Node;
use crate::{Budget, Expr, ExprId, Function, Kind, Meter, Range, Rational};

/// The owner of graphs. Dropping it frees every node and all that was remembered about them.
#[derive(Default)]
pub struct Arena<'g> {
    graphs: FrozenVec<Box<Tables<'g>>>,
}

impl<'g> Arena<'g> {
    /// A new, empty graph.
    pub fn graph(&'g self) -> Graph<'g> {
        Graph(self.graphs.push_get(Box::default()))
    }
}

/// A set of expressions in which equal ones are one node.
///
/// Expressions of different graphs must not be mixed. A graph has one [`Meter`], so work whose steps are
/// counted needs a graph for each thread.
#[derive(Clone, Copy)]
pub struct Graph<'g>(&'g Tables<'g>);

#[derive(Default)]
struct Tables<'g> {
    nodes: FrozenVec<Box<Node<'g>>>,
    by_kind: Mutex<FxHashMap<&'g Kind<'g>, Expr<'g>>>,
    /// The whole numbers from -16 to 15, which are asked for too often to look them up.
    small_integers: [OnceLock<Expr<'g>>; 32],
    time: OnceLock<Expr<'g>>,
    fresh_symbols: AtomicU64,
    meter: Meter,
    remembered: Mutex<FxHashMap<TypeId, Box<dyn Any + Send>>>,
}

/// No update of a table can be left half done, so one whose last user panicked is still sound.
fn lock<T>(table: &Mutex<T>) -> MutexGuard<'_, T> {
    table.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'g> Graph<'g> {
    /// The node of this kind, which the caller has made canonical.
    pub(crate) fn intern(self, kind: Kind<'g>) -> Expr<'g> {
        let mut by_kind = lock(&self.0.by_kind);
        if let Some(&known) = by_kind.get(&kind) {
            return known;
        }
        let node = Node::new(self, ExprId(by_kind.len()), kind);
        let expr = Expr(self.0.nodes.push_get(Box::new(node)));
        by_kind.insert(expr.kind(), expr);
        expr
    }

    /// The expression that has this [`Expr::id`].
    pub fn expr(self, id: ExprId) -> Expr<'g> {
        Expr(self.0.nodes.get(id.0).expect("the id is of this graph"))
    }

    pub(crate) fn next_fresh_symbol(self) -> u64 {
        self.0.fresh_symbols.fetch_add(1, Ordering::Relaxed)
    }

    /// The count of the work that is done in this graph.
    pub fn meter(self) -> &'g Meter {
        &self.0.meter
    }

    /// A budget of so many steps.
    pub fn budget(self, steps: usize) -> Budget<'g> {
        Budget::new(self, steps)
    }

    /// For an attempt that has a fallback: enough for any formula that fits on a page.
    pub fn small_budget(self) -> Budget<'g> {
        self.budget(50_000)
    }

    /// For an answer that the user asked for: about a second's work.
    pub fn large_budget(self) -> Budget<'g> {
        self.budget(3_000_000)
    }

    /// The value of `make`, which must depend on `key` alone. It is kept as long as the graph, and its
    /// work is [not charged](Meter::exempt).
    pub fn remember<K, V>(self, key: K, make: impl FnOnce() -> V) -> Arc<V>
    where
        K: Hash + Eq + Send + 'static,
        V: Send + Sync + 'static,
    {
        let known = self.with_table(|table: &mut FxHashMap<K, Arc<V>>| table.get(&key).cloned());
        known.unwrap_or_else(|| {
            let value = Arc::new(self.meter().exempt(make));
            self.with_table(|table: &mut FxHashMap<K, Arc<V>>| table.insert(key, value.clone()));
            value
        })
    }

    fn with_table<T: Default + Send + 'static, R>(self, work: impl FnOnce(&mut T) -> R) -> R {
        let mut tables = lock(&self.0.remembered);
        let table = tables.entry(TypeId::of::<T>());
        let table = table.or_insert_with(|| Box::new(T::default()));
        work(table.downcast_mut().expect("a table is kept by its type"))
    }

    /// An exact number.
    pub fn number(self, value: Rational) -> Expr<'g> {
        self.intern(Kind::Number(value))
    }

    /// A whole number.
    pub fn integer(self, value: i64) -> Expr<'g> {
        let look_up = || self.number(value.into());
        match value {
            -16..16 => *self.0.small_integers[(value + 16) as usize].get_or_init(look_up),
            _ => look_up(),
        }
    }

    /// The fraction `numerator/denominator`.
    pub fn ratio(self, numerator: i64, denominator: i64) -> Expr<'g> {
        self.integer(numerator) / denominator
    }

    /// Zero.
    pub fn zero(self) -> Expr<'g> {
        self.integer(0)
    }

    /// One.
    pub fn one(self) -> Expr<'g> {
        self.integer(1)
    }

    /// `n!`
    pub fn factorial(self, n: usize) -> Expr<'g> {
        self.integer(n as i64 + 1).gamma()
    }

    /// The constant pi.
    pub fn pi(self) -> Expr<'g> {
        self.intern(Kind::Apply(Function::Pi, Vec::new()))
    }

    /// Positive infinity.
    pub fn infinity(self) -> Expr<'g> {
        self.intern(Kind::Infinity)
    }

    /// The result of an operation that has none.
    pub fn undefined(self) -> Expr<'g> {
        self.intern(Kind::Undefined)
    }

    /// The symbol `t`.
    pub fn time(self) -> Expr<'g> {
        *(self.0.time).get_or_init(|| self.symbol("t", Range::NONNEGATIVE))
    }
}

impl PartialEq for Graph<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl std::fmt::Debug for Graph<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Graph").finish_non_exhaustive()
    }
}
