//! Turns the syntax tree into items and claims: it resolves names, and checks dimensions and domains.
//!
//! It is an interpreter whose numbers are exact expressions. A call runs the callee's body on the
//! actual arguments, so only what is used is ever elaborated. The one exception is a block whose body
//! is a formula: that runs once on symbols, and all its calls share the [`Law`](crate::Law).

mod any_block;
mod arguments;
mod arithmetic;
mod averages;
mod birth_death;
mod builtins;
mod calculus;
mod call;
mod claim;
mod commas;
mod dimension;
mod domain;
mod edges;
mod events;
mod fault;
mod free;
mod functions;
mod item;
mod law;
mod lifetimes;
mod lists;
mod lives;
mod loops;
mod names;
mod network;
mod provisos;
mod scope;
mod signature;
mod small_cases;
mod states;
mod structure;
mod substitute;
mod sums;
mod term;
mod timed;
mod uncertain;

use relform_algebra::{Expr, Graph, Kind};
use relform_syntax::tree::{self, ExprKind};
use relform_syntax::{Diagnostic, Sources, Span, Style, with_stack};
use rustc_hash::{FxHashMap, FxHashSet};

use self::domain::Need;
use self::fault::{Cause, Fault, Outcome};
use self::scope::Scope;
use self::term::{Number, Term};
use crate::{Block, Limits};
use claim::Case;
pub use claim::Stated;

use crate::files::Files;
use crate::library::DefinitionId;
use crate::limits::{MAX_DEPTH, MAX_NESTED_SUMS, MAX_NUMBER_DIGITS, MAX_WAITING};
pub use builtins::pure_function;
pub use dimension::hours;

/// What one elaboration leaves for the next.
#[derive(Default)]
pub(crate) struct Cache<'g> {
    results: Results<'g>,
    inputs: uncertain::Inputs<'g>,
    /// The left side of the claim that was last restated.
    left: Option<claim::LeftSide<'g>>,
    /// The definitions that take a limit, since a remembered call does not run again.
    limiting: FxHashSet<DefinitionId>,
    /// Whether each definition, as it is written, is a function of the time.
    timed: FxHashMap<DefinitionId, bool>,
}

impl Cache<'_> {
    pub fn has_inputs(&self) -> bool {
        !self.inputs.is_empty()
    }
}

/// What depends on the values of the `let`s, and is set aside while one is varied or forms are linearized.
#[derive(Default)]
struct Results<'g> {
    calls: FxHashMap<call::Key<'g>, call::Remembered<'g>>,
    laws: FxHashMap<call::Key<'g>, Option<law::Template<'g>>>,
    /// The units that have been built since `calls` was last thinned.
    new_units: usize,
}

pub(crate) struct Elaborator<'m, 'g> {
    graph: Graph<'g>,
    limits: &'m Limits,
    files: &'m Files,
    sources: &'m Sources,
    cache: Cache<'g>,
    /// The `let`s that `at` or `diff` has given another value, innermost last.
    varied: Vec<(DefinitionId, Number<'g>)>,
    /// The calls under way, outermost first, and the same as a set.
    calls: Vec<(DefinitionId, Span)>,
    called: FxHashSet<DefinitionId>,
    /// The definitions through which a mistake has passed.
    faulty: FxHashSet<DefinitionId>,
    /// The parts whose braces are still open, each with its frame's level. Naming one again gives the same unit.
    parts: FxHashMap<Block<'g>, usize>,
    /// What must hold, and could not be settled.
    needs: Vec<Need<'g>>,
    /// The `where` of the claim at hand.
    assumed: Vec<Need<'g>>,
    /// The clashes of dimension in the claim at hand.
    clashes: Vec<Diagnostic>,
    /// Where a value last became undefined, and how often one has.
    undefined: (Span, usize),
    /// The calls that were undefined even with symbols for their arguments, each with the cause's place.
    hopeless: FxHashSet<(Span, Span)>,
    /// How often a `2/h` has been read with the user's own `h`, in the definition at hand.
    own_divisors: usize,
    naming: uncertain::Naming,
    /// Whether each quantity of a block stands for its linearized form.
    is_linearized: bool,
    /// What has been met within a `long_run`.
    late: Option<averages::Late<'g>>,
    /// Whether the claim at hand has taken a limit, an integral or an endless sum.
    takes_limit: bool,
    /// How the blocks of the claim at hand are stood in for; `None` outside a claim.
    stand_ins: Option<any_block::StandIns>,
    depth: usize,
    steps: usize,
    units: usize,
}

impl<'m, 'g> Elaborator<'m, 'g> {
    pub fn new(
        graph: Graph<'g>,
        limits: &'m Limits,
        files: &'m Files,
        sources: &'m Sources,
        cache: Cache<'g>,
    ) -> Self {
        Elaborator {
            graph,
            limits,
            files,
            sources,
            cache,
            varied: Vec::new(),
            calls: Vec::new(),
            called: FxHashSet::default(),
            parts: FxHashMap::default(),
            needs: Vec::new(),
            assumed: Vec::new(),
            clashes: Vec::new(),
            undefined: (Span::default(), 0),
            naming: uncertain::Naming::default(),
            is_linearized: false,
            late: None,
            takes_limit: false,
            stand_ins: None,
            own_divisors: 0,
            depth: 0,
            steps: 0,
            faulty: FxHashSet::default(),
            hopeless: FxHashSet::default(),
            units: 0,
        }
    }

    pub fn into_cache(self) -> Cache<'g> {
        self.cache
    }

    pub fn render(&self, diagnostic: &Diagnostic, style: Style) -> String {
        diagnostic.render(self.sources, style)
    }

    /// Starts on another item or claim, with the whole of each limit.
    fn start(&mut self) {
        self.cache.results.thin();
        self.needs.clear();
        self.assumed.clear();
        self.clashes.clear();
        self.takes_limit = false;
        self.stand_ins = None;
        (self.steps, self.units) = (0, 0);
    }

    /// Records that a result may hold only inside the ranges of its symbols.
    fn note_limit(&mut self) {
        self.takes_limit = true;
        (self.cache.limiting).extend(self.calls.iter().map(|call| call.0));
    }

    fn spend(&mut self, steps: usize, span: Span) -> Outcome<()> {
        self.steps = self.steps.saturating_add(steps);
        let most = self.limits.elaboration_steps + self.files.bytes;
        if self.steps <= most {
            return Ok(());
        }
        let message = format!("writing this out takes more than the limit of {most} steps");
        Err(Fault::new(
            Cause::Effort,
            Diagnostic::error(message).at(span),
        ))
    }

    /// The text at `span` on one line, shortened to fit in a message.
    fn quote(&self, span: Span) -> String {
        let words = self.sources.slice(span).split_whitespace().take(40);
        shortened(words.collect::<Vec<_>>().join(" "))
    }

    /// The value of an expression.
    fn term(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Term<'g>> {
        self.spend(1, expr.span)?;
        let undefined_before = self.undefined.1;
        if self.depth >= MAX_WAITING {
            let message = format!(
                "the chain of definitions here is longer than the limit of {MAX_WAITING} operations"
            );
            return Err(Fault::new(
                Cause::Effort,
                Diagnostic::error(message).at(expr.span),
            ));
        }
        self.depth += 1;
        let term = with_stack(|| self.read_either_way(expr, scope));
        self.depth -= 1;
        let term = term?;
        if let Term::Number(number) = &term {
            if number.value.is_undefined() && self.undefined.1 == undefined_before {
                self.undefined = (expr.span, undefined_before + 1);
            }
            if number.value.is_infinite() {
                self.note_limit();
            }
            if matches!(expr.kind, tree::ExprKind::Call(..)) {
                self.grant_finite(number.value, expr.span);
            }
            self.measure(number.value, expr.span)?;
        }
        Ok(term)
    }

    fn dispatch(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Term<'g>> {
        let span = expr.span;
        Ok(Term::Number(match &expr.kind {
            ExprKind::Number(written) => Number::pure(arithmetic::literal(self.graph, written)),
            ExprKind::Percent(written) => {
                Number::pure(arithmetic::literal(self.graph, written) / 100)
            }
            ExprKind::Unit(unit) => dimension::unit(self.graph, *unit),
            ExprKind::Infinity => Number::pure(self.graph.infinity()),
            ExprKind::Negative(inner) => self.number(inner, scope)?.map(|value| -value),
            ExprKind::Sum(terms) => self.sum(terms, scope)?,
            ExprKind::Product(factors) => self.product(factors, scope)?,
            ExprKind::Power(pair) => self.power(&pair[0], &pair[1], scope)?,
            ExprKind::Range(pair) => self.range(pair, span, scope)?,
            ExprKind::Tolerance(pair) => self.tolerance(pair, span, scope)?,
            ExprKind::Name(name) => return self.name(name, span, scope),
            ExprKind::Call(call) => return self.call(call, span, scope),
            ExprKind::List(items) => return self.list(items, span, scope),
            ExprKind::Index(pair) => return self.index(&pair[0], &pair[1], scope),
            ExprKind::Network(network) => return self.network(network, span, scope),
            ExprKind::States(states) => return self.states(states, span, scope),
        }))
    }

    /// Charges for the size of a new value, and refuses one that later stages could not bear.
    fn measure(&mut self, value: Expr<'g>, span: Span) -> Outcome<()> {
        let (width, first) = match value.kind() {
            Kind::Add(operands) | Kind::Mul(operands) => (operands.len(), operands[0]),
            _ => (0, value),
        };
        let digits = first.as_number().map_or(0, arithmetic::digits);
        if digits > MAX_NUMBER_DIGITS {
            return Err(arithmetic::too_many_digits(span));
        }
        if value.binder_depth() > MAX_NESTED_SUMS {
            let message = format!(
                "more sums, products and integrals lie inside one another here than the limit of {MAX_NESTED_SUMS}"
            );
            return Err(Fault::new(
                Cause::Effort,
                Diagnostic::error(message).at(span),
            ));
        }
        if value.depth() > MAX_DEPTH {
            return Err(too_deep("formula", span));
        }
        self.spend(
            width.min(3) + width / 4 + digits / 64 + (digits / 1000).pow(2),
            span,
        )
    }

    /// The value of an expression that must be a number.
    fn number(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Number<'g>> {
        match self.term(expr, scope)? {
            Term::Number(number) => Ok(number),
            other => Err(self.not_a_number(&other, expr.span)),
        }
    }

    fn not_a_number(&self, found: &Term<'g>, span: Span) -> Fault {
        let text = self.quote(span);
        let error = Diagnostic::error(format!("a number belongs here, not {}", found.noun()));
        match found {
            Term::Block(_) => error.at(span).help(format!(
                "take one of its quantities, such as `reliability({text})`, \
                 or join blocks with `series` or `parallel`"
            )),
            _ => (error.at(span)).help("take one item of it, as in `rates[1]`"),
        }
        .into()
    }

    /// Refuses a value that is undefined, at the place where it became so.
    fn defined(&self, value: Expr<'g>) -> Outcome<()> {
        if !value.is_undefined() {
            return Ok(());
        }
        let span = self.undefined.0;
        let error = Diagnostic::error(format!("`{}` has no value", self.quote(span)))
            .at(span)
            .help("it divides by 0, or gives a function a number outside its domain");
        Err(Fault::new(Cause::Undefined, error))
    }
}

fn too_deep(what: &str, span: Span) -> Fault {
    let message = format!("written out, this {what} nests deeper than the limit of {MAX_DEPTH}");
    Fault::new(Cause::Effort, Diagnostic::error(message).at(span))
}

fn shortened(mut text: String) -> String {
    if let Some((cut, _)) = text.char_indices().nth(60) {
        text.replace_range(cut.., "...");
    }
    text
}
