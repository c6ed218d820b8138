//! The exact, linearized and derivative forms of a block or a formula, ready to be shown.

mod abridge;
mod edges;
mod later;
mod rare;
mod samples;
mod sizes;
mod validity;

use relform_algebra::{Binder, Expr, Kind, TooHard, tidy};
use relform_model::forms::{self, GammaTerm};
use relform_model::{Item, NoForm, Quantity, Shape, StateGraph, Value};

pub use edges::Edge;
pub use validity::{TOLERANCE, Validity};

/// A form with more names and numbers than this is not given.
const MAX_SIZE: usize = 2_000;
/// A form with more than this does not fit on a line.
const LONG: usize = 36;
/// A form this long is not worth tidying.
const HOPELESS: usize = 6_000;
/// The derivatives of a longer form would be too long to read.
const MAX_DIFFERENTIATED: usize = 130;
/// Derivatives by more variables than this are left to `eval` and to generated code.
pub const MAX_VARIABLES: usize = 24;
const MAX_MIXTURE_TERMS: usize = 40;

/// Everything that is derived from one definition.
#[derive(Clone, Debug)]
pub struct Derivation<'g> {
    /// The block or formula.
    pub item: Item<'g>,
    /// The variables that alone go to 0 in each [`Derived::rare`].
    pub small: Vec<Expr<'g>>,
    /// The quantities of a block, or the value of a formula.
    pub quantities: Vec<Derived<'g>>,
    /// The continuous parameters and the uncertain inputs. With more than [`MAX_VARIABLES`], no
    /// derivative is formed.
    pub variables: Vec<Expr<'g>>,
    /// The limits of the first quantity where its form divides by zero.
    pub edges: Vec<Edge<'g>>,
    /// The gamma laws of which a cold standby is a mixture; empty for anything else.
    pub mixture: Vec<GammaTerm<'g>>,
    /// The graph, if the block is one.
    pub states: Option<StateGraph<'g>>,
    /// Short names for parts of the forms, each with its meaning, which may use those before it.
    /// Only an [abridged](Derivation::abridged) derivation has any.
    pub abbreviations: Vec<(Expr<'g>, Expr<'g>)>,
}

/// The forms of one quantity.
#[derive(Clone, Debug)]
pub struct Derived<'g> {
    /// `None` for the value of a formula.
    pub quantity: Option<Quantity>,
    /// Stands for it in the forms of other quantities.
    pub symbol: Expr<'g>,
    /// The exact form.
    pub exact: Form<'g>,
    /// `None` where there is nothing to linearize.
    pub linearized: Option<Result<Linearized<'g>, NoForm>>,
    /// The same as only [some variables](Derivation::small) go to 0, if it holds any of them.
    pub rare: Option<Result<Linearized<'g>, NoForm>>,
    /// One for each of [`Derivation::variables`].
    pub derivatives: Vec<Derivative<'g>>,
}

/// An expression for a value, or why there is none to show.
#[derive(Clone, Copy, Debug)]
pub enum Form<'g> {
    /// A closed form.
    Closed(Expr<'g>),
    /// It holds an integral, a root or the exponential of a matrix, and so is evaluated numerically.
    Implicit(Expr<'g>),
    /// It is evaluated numerically, since its form is too long or was not found.
    Numerical(Obstacle),
}

/// Why a form is not shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// It has a form, which would fill pages.
    TooLong,
    /// No closed form is known.
    NotClosed,
}

/// A quantity through its first varying term.
#[derive(Clone, Debug)]
pub struct Linearized<'g> {
    /// The form.
    pub kept: Form<'g>,
    /// Whether it is proved equal to the exact form.
    pub is_exact: bool,
    /// The first term that is left out, if it was found; 0 if the series ends.
    pub dropped: Option<Form<'g>>,
    /// Where the varying term is within the [`TOLERANCE`].
    pub validity: Option<Validity<'g>>,
    /// Both sides of each equation under which the varying term is 0 while later terms are not.
    pub vanishing: Vec<(Expr<'g>, Expr<'g>)>,
}

/// How a quantity changes with one variable.
#[derive(Clone, Copy, Debug)]
pub struct Derivative<'g> {
    /// The variable.
    pub by: Expr<'g>,
    /// The partial derivative.
    pub absolute: Form<'g>,
    /// That divided by the quantity.
    pub relative: Form<'g>,
}

impl Derived<'_> {
    /// The name of the quantity.
    pub fn name(&self) -> &'static str {
        self.quantity.map_or("value", Quantity::name)
    }
}

impl<'g> Form<'g> {
    /// The expression, if there is one to show.
    pub fn expr(self) -> Option<Expr<'g>> {
        match self {
            Form::Closed(expr) | Form::Implicit(expr) => Some(expr),
            Form::Numerical(_) => None,
        }
    }

    fn of(expr: Expr<'g>) -> Form<'g> {
        Form::as_written(if expr.written_size() <= HOPELESS {
            tidy(expr)
        } else {
            expr
        })
    }

    fn as_written(expr: Expr<'g>) -> Form<'g> {
        let nodes = expr.nodes();
        let is_matrix = |node: &Expr<'g>| node.is_chain();
        let is_solved_for = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(binding) if matches!(binding.binder, Binder::Integral | Binder::Root));
        let is_open = nodes.iter().any(is_solved_for);
        match expr.written_size() {
            _ if nodes
                .iter()
                .any(|node| is_matrix(node) || node.is_undefined()) =>
            {
                Form::Numerical(Obstacle::NotClosed)
            }
            size if is_open && size <= MAX_SIZE => Form::Implicit(expr),
            _ if is_open => Form::Numerical(Obstacle::NotClosed),
            size if size <= MAX_SIZE => Form::Closed(expr),
            _ => Form::Numerical(Obstacle::TooLong),
        }
    }
}

/// The continuous parameters and the uncertain inputs, each with its name.
pub fn variables<'a, 'g>(item: &'a Item<'g>) -> Vec<(&'a str, Expr<'g>)> {
    let continuous = item.parameters.iter().filter(|one| one.is_continuous());
    let inputs = item.inputs.iter().map(|input| (&*input.name, input.symbol));
    continuous
        .map(|one| (&*one.name, one.symbol))
        .chain(inputs)
        .collect()
}

/// Derives the forms of `item`. A block with repair is also linearized in its failure rates alone.
pub fn derive<'g>(item: &Item<'g>) -> Derivation<'g> {
    derive_with(item, rare::failure_rates(item), true)
}

/// The same, linearized in these variables alone.
pub fn derive_in<'g>(item: &Item<'g>, small: Vec<Expr<'g>>) -> Derivation<'g> {
    derive_with(item, small, false)
}

fn derive_with<'g>(item: &Item<'g>, small: Vec<Expr<'g>>, in_all_rates: bool) -> Derivation<'g> {
    let variables: Vec<Expr> = variables(item).into_iter().map(|one| one.1).collect();
    let wanted = if variables.len() <= MAX_VARIABLES {
        &variables[..]
    } else {
        &[]
    };
    let (mut mixture, mut states) = (Vec::new(), None);
    let derived = |quantity, exact: Result<Expr<'g>, NoForm>| {
        let approximation = in_all_rates
            .then(|| forms::approximation(item, quantity, &item.graph().large_budget()));
        let linearized = approximation.and_then(Result::transpose);
        Derived {
            linearized: linearized.map(|found| Ok(validity::examine(found?, exact.ok(), item))),
            rare: exact.ok().and_then(|exact| rare::linearized(exact, &small)),
            ..derived(item, quantity, exact, wanted)
        }
    };
    let quantities = match &item.value {
        Value::Number(formula, _) => vec![derived(None, Ok(*formula))],
        Value::Block(block) => {
            mixture = forms::mixture(block, &item.graph().large_budget())
                .ok()
                .flatten()
                .unwrap_or_default();
            if let Shape::States(graph) = block.shape() {
                states = Some(graph.clone());
            }
            let exact = |quantity| forms::quantity(block, quantity, &item.graph().large_budget());
            (Quantity::of(block)
                .into_iter()
                .map(|one| derived(Some(one), exact(one))))
            .collect()
        }
    };
    let is_short = |term: &GammaTerm<'g>| term.weight.written_size() <= MAX_DIFFERENTIATED;
    if mixture.len() > MAX_MIXTURE_TERMS
        || mixture.iter().all(|term| term.group == 1)
        || !mixture.iter().all(is_short)
    {
        mixture.clear();
    }
    mixture
        .iter_mut()
        .for_each(|term| term.weight = tidy(term.weight));
    let edges = quantities[0]
        .exact
        .expr()
        .map_or(Vec::new(), |form| edges::of(form, item));
    Derivation {
        item: item.clone(),
        small,
        quantities,
        variables,
        edges,
        mixture,
        states,
        abbreviations: Vec::new(),
    }
}

fn derived<'g>(
    item: &Item<'g>,
    quantity: Option<Quantity>,
    exact: Result<Expr<'g>, NoForm>,
    variables: &[Expr<'g>],
) -> Derived<'g> {
    let graph = item.graph();
    let shown = match exact {
        Ok(exact) => Form::of(exact),
        Err(NoForm::Algebra(TooHard::Budget)) => Form::Numerical(Obstacle::TooLong),
        Err(_) => Form::Numerical(Obstacle::NotClosed),
    };
    let short = shown
        .expr()
        .filter(|form| form.written_size() <= MAX_DIFFERENTIATED);
    let unshown = match shown {
        Form::Closed(_) => Form::Numerical(Obstacle::TooLong),
        Form::Implicit(_) => Form::Numerical(Obstacle::NotClosed),
        Form::Numerical(_) => shown,
    };
    let derivative = |&by: &Expr<'g>| match short {
        // An infinite mean has no derivative.
        Some(form)
            if form.is_infinite()
                || form
                    .chosen_infinity()
                    .is_some_and(|(node, choice)| node == form && choice[3].is_zero()) =>
        {
            None
        }
        Some(form) => {
            let absolute = Form::of(form.diff(by));
            let relative = if form.is_zero() {
                absolute
            } else {
                Form::of(log_derivative(form, by))
            };
            Some(Derivative {
                by,
                absolute,
                relative,
            })
        }
        None => Some(Derivative {
            by,
            absolute: unshown,
            relative: unshown,
        }),
    };
    Derived {
        quantity,
        symbol: graph.fresh(
            quantity.map_or("value", Quantity::name),
            relform_algebra::Range::REAL,
        ),
        exact: shown,
        linearized: None,
        rare: None,
        derivatives: variables.iter().filter_map(derivative).collect(),
    }
}

/// The derivative of `ln(form)`, factor by factor, so that a product gives a sum.
fn log_derivative<'g>(form: Expr<'g>, by: Expr<'g>) -> Expr<'g> {
    let part = |factor: Expr<'g>| match factor.as_power() {
        (base, power) if !power.depends_on(by) => power * base.diff(by) / base,
        (base, power) => (power * base.ln()).diff(by),
    };
    form.graph().sum(form.factors().into_iter().map(part))
}
