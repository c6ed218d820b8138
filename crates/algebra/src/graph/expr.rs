//! The nodes of the graph. Equal expressions are one node, so a handle is `Copy` and compares at once.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet, FxHasher};

use crate::{Function, Graph, Integer, Range, Rational, Symbol};

/// An exact expression. Its constructors keep it canonical: sums and products are flat, sorted,
/// and have their like terms collected. Nothing is multiplied out.
#[derive(Clone, Copy)]
pub struct Expr<'g>(pub(crate) &'g Node<'g>);

/// The place of an expression in its graph, for what [is remembered](Graph::remember) about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExprId(pub(crate) usize);

pub(crate) struct Node<'g> {
    graph: Graph<'g>,
    kind: Kind<'g>,
    /// Depends on the structure alone, so the order of terms is the same in every run.
    fingerprint: u64,
    id: ExprId,
    /// One bit for each symbol inside; a clear bit proves that the symbol is absent.
    symbols: u64,
    /// One bit for the level of each bound variable whose binder lies outside this node.
    loose: u64,
    binder_depth: u32,
    depth: u32,
    range: Range,
}

/// What an expression is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind<'g> {
    /// An exact number.
    Number(Rational),
    /// A variable.
    Symbol(Symbol),
    /// A sum of two or more terms. A number among them comes first.
    Add(Vec<Expr<'g>>),
    /// A product of two or more factors. A number among them comes first.
    Mul(Vec<Expr<'g>>),
    /// A base and its exponent. A quotient is a power of -1, a square root one of 1/2.
    Pow(Expr<'g>, Expr<'g>),
    /// A function of its arguments.
    Apply(Function, Vec<Expr<'g>>),
    /// A sum, product, integral, root or list over a variable of its own.
    Bind(Binding<'g>),
    /// Positive infinity.
    Infinity,
    /// What division by zero gives. Whatever holds it is undefined too.
    Undefined,
}

/// What a [`Binding`] does with its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    /// Adds it over the whole numbers between the limits, both included.
    Sum,
    /// Multiplies it likewise.
    Product,
    /// Integrates it.
    Integral,
    /// Finds where it is zero between the limits.
    Root,
}

/// A body over a variable that runs between two limits. See [`Expr::bind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Binding<'g> {
    /// What is done with the body.
    pub binder: Binder,
    /// The symbol that runs. Use [`Binding::open`] to build anything new from the body.
    pub variable: Expr<'g>,
    /// The lower limit.
    pub lower: Expr<'g>,
    /// The upper limit.
    pub upper: Expr<'g>,
    /// The expression in `variable`.
    pub body: Expr<'g>,
}

impl<'g> Node<'g> {
    pub(crate) fn new(graph: Graph<'g>, id: ExprId, kind: Kind<'g>) -> Self {
        let mut hasher = FxHasher::default();
        std::mem::discriminant(&kind).hash(&mut hasher);
        let mut loose = 0;
        let (mut symbols, mut binder_depth, mut depth) = (0, 0, 0);
        match &kind {
            Kind::Number(value) => (value.numerator(), value.denominator()).hash(&mut hasher),
            Kind::Symbol(symbol) => {
                symbol.name().hash(&mut hasher);
                loose = symbol.level_bit();
                // From the name alone, so that a walk takes the same steps in every run.
                symbols = 1 << (hasher.finish().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 58);
            }
            Kind::Apply(function, _) => function.hash(&mut hasher),
            Kind::Bind(binding) => binding.binder.hash(&mut hasher),
            _ => {}
        }
        kind.for_each_child(|child| {
            debug_assert!(child.0.graph == graph, "two graphs are mixed");
            child.0.fingerprint.hash(&mut hasher);
            symbols |= child.0.symbols;
            loose |= child.0.loose;
            binder_depth = binder_depth.max(child.0.binder_depth);
            depth = depth.max(child.0.depth);
        });
        if let Kind::Bind(binding) = &kind {
            let inside = binding.body.0.loose & !binding.variable.0.loose;
            loose = binding.lower.0.loose | binding.upper.0.loose | inside;
        }
        Node {
            graph,
            id,
            loose,
            fingerprint: FxBuildHasher.hash_one(hasher.finish()),
            symbols,
            binder_depth: binder_depth + u32::from(matches!(kind, Kind::Bind(_))),
            depth: depth + 1,
            range: Range::of(&kind),
            kind,
        }
    }
}

impl<'g> Expr<'g> {
    /// The graph that holds it.
    pub fn graph(self) -> Graph<'g> {
        self.0.graph
    }

    /// Its place in that graph.
    pub fn id(self) -> ExprId {
        self.0.id
    }

    /// What this expression is.
    pub fn kind(self) -> &'g Kind<'g> {
        &self.0.kind
    }

    /// Bounds on its value wherever it is defined, from the ranges of its symbols.
    pub fn range(self) -> Range {
        self.0.range
    }

    /// How deeply it nests. Operations recurse this deep.
    pub fn depth(self) -> u32 {
        self.0.depth
    }

    /// How many sums, products, integrals and roots lie inside one another in it.
    pub fn binder_depth(self) -> u32 {
        self.0.binder_depth
    }

    /// Whether it holds a bound variable but not its binder. Only the inside of a [`Binding`] may.
    pub fn is_open(self) -> bool {
        self.0.loose != 0
    }

    pub(crate) fn loose_levels(self) -> u64 {
        self.0.loose
    }

    pub(crate) fn symbol_bits(self) -> u64 {
        self.0.symbols
    }

    /// Its value, if it is a number.
    pub fn as_number(self) -> Option<&'g Rational> {
        match self.kind() {
            Kind::Number(value) => Some(value),
            _ => None,
        }
    }

    /// Its value, if it is a whole number that fits.
    pub fn as_integer(self) -> Option<i64> {
        let whole: &Integer = self.as_number().filter(|value| value.is_int())?.numerator();
        whole.try_into().ok()
    }

    /// The nearest float, if it is a number.
    pub fn as_f64(self) -> Option<f64> {
        self.as_number().map(|value| value.to_f64().value())
    }

    /// The symbol, if it is one.
    pub fn as_symbol(self) -> Option<&'g Symbol> {
        match self.kind() {
            Kind::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// Its arguments, if it applies `function`.
    pub fn arguments_of(self, function: Function) -> Option<&'g [Expr<'g>]> {
        match self.kind() {
            Kind::Apply(applied, arguments) if *applied == function => Some(arguments),
            _ => None,
        }
    }

    /// Whether it is the number 0 as it stands.
    pub fn is_zero(self) -> bool {
        self.as_number().is_some_and(Rational::is_zero)
    }

    /// Whether it is the number 1 as it stands.
    pub fn is_one(self) -> bool {
        self.as_number().is_some_and(Rational::is_one)
    }

    /// Whether it is undefined.
    pub fn is_undefined(self) -> bool {
        matches!(self.kind(), Kind::Undefined)
    }

    /// Whether it is positive infinity.
    pub fn is_infinity(self) -> bool {
        matches!(self.kind(), Kind::Infinity)
    }

    /// Whether it is infinity, or a multiple of it.
    pub fn is_infinite(self) -> bool {
        match self.kind() {
            Kind::Mul(factors) => factors.iter().any(|f| matches!(f.kind(), Kind::Infinity)),
            kind => matches!(kind, Kind::Infinity),
        }
    }

    /// The terms of a sum, or the expression alone.
    pub fn terms(self) -> Vec<Expr<'g>> {
        match self.kind() {
            Kind::Add(terms) => terms.clone(),
            _ => vec![self],
        }
    }

    /// The factors of a product, or the expression alone.
    pub fn factors(self) -> Vec<Expr<'g>> {
        match self.kind() {
            Kind::Mul(factors) => factors.clone(),
            _ => vec![self],
        }
    }

    /// Its base and exponent; the exponent is 1 unless it is a power.
    pub fn as_power(self) -> (Expr<'g>, Expr<'g>) {
        match self.kind() {
            Kind::Pow(base, exponent) => (*base, *exponent),
            _ => (self, self.graph().one()),
        }
    }

    /// The [nodes](Expr::nodes) that have a meaning by themselves, and so may be built into a new expression.
    pub fn parts(self) -> Vec<Expr<'g>> {
        let mut nodes = self.nodes();
        nodes.retain(|node| !node.is_open());
        nodes
    }

    /// Every distinct node inside, each after its children, and so this one last. Those of a binding's
    /// body are for looking at: to build with them, take [`Expr::parts`] or [`Binding::open`].
    pub fn nodes(self) -> Vec<Expr<'g>> {
        let (mut seen, mut order) = (FxHashSet::default(), Vec::new());
        let (mut stack, mut visits) = (vec![(self, false)], 0);
        while let Some((expr, children_done)) = stack.pop() {
            visits += 1;
            if children_done {
                order.push(expr);
            } else if seen.insert(expr) {
                stack.push((expr, true));
                expr.kind()
                    .for_each_child(|child| stack.push((child, false)));
            }
        }
        self.graph().meter().tick(visits);
        order
    }

    /// How many names, numbers and functions it has when written out; saturates.
    pub fn written_size(self) -> usize {
        let mut sizes: FxHashMap<Expr, usize> = FxHashMap::default();
        for node in self.nodes() {
            let mut size = match node.kind() {
                Kind::Add(_) | Kind::Mul(_) | Kind::Pow(..) => 0usize,
                Kind::Number(_) if node.as_integer() == Some(-1) => 0,
                _ => 1,
            };
            node.kind()
                .for_each_child(|child| size = size.saturating_add(sizes[&child]));
            sizes.insert(node, size);
        }
        sizes[&self]
    }
}

impl<'g> Kind<'g> {
    /// Orders two that print alike, by the first symbol in which they differ. The order in which nodes
    /// were made would depend on what the graph was used for before.
    fn break_tie(&self, other: &Self) -> Ordering {
        let parts = |kind: &Self| {
            let mut parts = Vec::new();
            kind.for_each_child(|child| parts.push(child));
            parts
        };
        let by_parts = match (self, other) {
            (Kind::Symbol(a), Kind::Symbol(b)) => a.cmp_identity(b),
            _ => crate::deeper(|| parts(self).cmp(&parts(other))),
        };
        // Only fingerprints that collide by chance come this far.
        by_parts.then_with(|| format!("{self:?}").cmp(&format!("{other:?}")))
    }

    /// Visits the operands in order.
    pub fn for_each_child(&self, mut visit: impl FnMut(Expr<'g>)) {
        match self {
            Kind::Add(children) | Kind::Mul(children) | Kind::Apply(_, children) => {
                children.iter().copied().for_each(visit);
            }
            Kind::Pow(base, exponent) => {
                visit(*base);
                visit(*exponent);
            }
            Kind::Bind(binding) => [binding.lower, binding.upper, binding.body]
                .into_iter()
                .for_each(visit),
            Kind::Number(_) | Kind::Symbol(_) | Kind::Infinity | Kind::Undefined => {}
        }
    }
}

impl<'g> PartialEq for Expr<'g> {
    fn eq(&self, other: &Expr<'g>) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Expr<'_> {}

impl Hash for Expr<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.0.id.0);
    }
}

/// An arbitrary order that is the same in every run. It says nothing of values.
impl<'g> Ord for Expr<'g> {
    fn cmp(&self, other: &Expr<'g>) -> Ordering {
        let by_structure = self.0.fingerprint.cmp(&other.0.fingerprint);
        match by_structure {
            Ordering::Equal if self != other => self.kind().break_tie(other.kind()),
            order => order,
        }
    }
}

impl<'g> PartialOrd for Expr<'g> {
    fn partial_cmp(&self, other: &Expr<'g>) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl std::fmt::Debug for Expr<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}
