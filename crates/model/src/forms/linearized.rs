//! Each quantity through its first varying term, as all rates go to 0 together.
//!
//! A block depends on its rates and scales only through their products and ratios with the time, so
//! it is the time that is made small. That also serves laws that have no rate, such as Weibull's.

use std::cell::Cell;

use crate::NoForm;
use relform_algebra::{
    Budget, Expr, Function, Kind, Layers, Range, Rational, factor, layered_series, prove_zero, tidy,
};
use relform_syntax::with_stack;
use rustc_hash::FxHashMap;

use super::early::EarlyLife;
use crate::{Block, Dimension, Item, ParameterType, Quantity, Value};

/// The steps that the search for the first dropped term may take.
const STEPS_TO_DROP: usize = 1_000_000;

/// A linearized form, and what it leaves out.
#[derive(Clone, Copy, Debug)]
pub struct Approximation<'g> {
    /// The linearized form.
    pub kept: Expr<'g>,
    /// Its first varying term: all of it but the constant. 0 if nothing varies.
    pub varying: Expr<'g>,
    /// The first term that is left out: 0 if the series ends, and `None` if it was not found.
    pub dropped: Option<Expr<'g>>,
}

/// The linearized form of a quantity of a block. What is no function of time stays as it is.
pub fn linearized<'g>(
    block: &Block<'g>,
    quantity: Quantity,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    match quantity.is_curve() {
        true => Ok(of_block(block, quantity, budget, |expansion| {
            expansion.first(1, budget)
        })?
        .kept),
        false => super::quantity(block, quantity, budget),
    }
}

/// `form` through its first varying term, as `small` goes to 0.
pub(crate) fn leading<'g>(
    form: Expr<'g>,
    small: Expr<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, NoForm> {
    Ok(Expansion::of_scaled(form, small).first(1, budget)?.kept)
}

/// The approximation of `form` as `symbols` alone go to 0 together. `None` if it holds none of them.
pub fn approximation_in<'g>(
    form: Expr<'g>,
    symbols: &[Expr<'g>],
    budget: &Budget<'g>,
) -> Result<Option<Approximation<'g>>, NoForm> {
    let small = form.graph().fresh("small", Range::POSITIVE);
    let pairs: Vec<_> = symbols.iter().map(|&one| (one, small * one)).collect();
    let scaled = Some(form.substitute(&pairs)).filter(|scaled| scaled.depends_on(small));
    scaled
        .map(|scaled| Expansion::of_scaled(scaled, small).with_dropped(budget))
        .transpose()
}

/// The linearized unreliability and density from one expansion, if the block surely works at first.
/// Its reliability is then 1 less the first, and its hazard the second.
pub fn linearized_failures<'g>(
    block: &Block<'g>,
    budget: &Budget<'g>,
) -> Result<Option<[Expr<'g>; 2]>, NoForm> {
    let density = Cell::new(None);
    let failures = of_block(block, Quantity::Unreliability, budget, |expansion| {
        let layers = varying_layers(expansion.scaled, expansion.small, 1, budget)?;
        density.set(Some(expansion.of_layers(&layers, true, budget)?.kept));
        expansion.of_layers(&layers, false, budget)
    })?;
    let density = density.get().filter(|_| failures.kept == failures.varying);
    Ok(density.map(|density| [failures.kept, density]))
}

/// Expands with the sums in arguments kept whole, and again without if that hid a cancellation.
fn of_block<'g>(
    block: &Block<'g>,
    quantity: Quantity,
    budget: &Budget<'g>,
    expand: impl Fn(&Expansion<'g>) -> Result<Approximation<'g>, NoForm>,
) -> Result<Approximation<'g>, NoForm> {
    let expansion = Expansion::of_block(block, quantity, true, budget)?;
    let found = expand(&expansion);
    match !expansion.sums.is_empty() && (found.is_err() || expansion.has_lost_a_term.get()) {
        true => expand(&Expansion::of_block(block, quantity, false, budget)?),
        false => found,
    }
}

/// The linearized form of a block's quantity or of a formula, with its first dropped term. `None`
/// for an MTTF, and for a formula that holds neither a rate nor the time.
pub fn approximation<'g>(
    item: &Item<'g>,
    quantity: Option<Quantity>,
    budget: &Budget<'g>,
) -> Result<Option<Approximation<'g>>, NoForm> {
    let expand = |expansion: &Expansion<'g>| expansion.with_dropped(budget);
    match (&item.value, quantity.filter(|one| one.is_curve())) {
        (Value::Block(_), None) => Ok(None),
        (Value::Block(block), Some(quantity)) => {
            of_block(block, quantity, budget, expand).map(Some)
        }
        (Value::Number(formula, _), _) => Expansion::of_formula(*formula, item)
            .as_ref()
            .map(expand)
            .transpose(),
    }
}

/// An expression in which `small` multiplies whatever goes to 0.
struct Expansion<'g> {
    scaled: Expr<'g>,
    small: Expr<'g>,
    /// Whether the quantity is the derivative of the expression in time.
    is_derivative: bool,
    /// A factor that is 1, on each term after which the series of a part was cut off.
    mark: Expr<'g>,
    /// Symbols that stand for sums, each with its sum.
    sums: Vec<(Expr<'g>, Expr<'g>)>,
    /// Whether a term turned out to be 0 once the mark and the sums had their values.
    has_lost_a_term: Cell<bool>,
}

impl<'g> Expansion<'g> {
    fn of_block(
        block: &Block<'g>,
        quantity: Quantity,
        hide_sums: bool,
        budget: &Budget<'g>,
    ) -> Result<Expansion<'g>, NoForm> {
        let graph = budget.graph();
        let (small, mark) = (
            graph.fresh("small", Range::POSITIVE),
            graph.fresh("mark", Range::POSITIVE),
        );
        let (form, sums) = match quantity.counts_repair() {
            true => (super::quantity(block, quantity, budget)?, Vec::new()),
            false => EarlyLife::reliability(block, mark, hide_sums, budget)?,
        };
        let form = match quantity {
            Quantity::Hazard => cumulative_hazard(form),
            Quantity::Unreliability | Quantity::Density => 1 - form,
            Quantity::Reliability | Quantity::Mttf | crate::repair_quantities!() => form,
        };
        // An age such as `max(t - delay, 0)` shrinks as a whole, or nothing would vary.
        let mut scaled: Vec<_> = form
            .nodes()
            .into_iter()
            .filter(|node| is_age(*node))
            .collect();
        scaled.push(graph.time());
        let pairs: Vec<_> = scaled
            .into_iter()
            .map(|part| (part, small * part))
            .collect();
        Ok(Expansion {
            scaled: form.substitute(&pairs),
            small,
            is_derivative: quantity.dimension() < 0 && !quantity.counts_repair(),
            mark,
            sums,
            has_lost_a_term: Cell::new(false),
        })
    }

    fn of_formula(formula: Expr<'g>, item: &Item<'g>) -> Option<Expansion<'g>> {
        let graph = formula.graph();
        let small = graph.fresh("small", Range::POSITIVE);
        let parameters = item
            .parameters
            .iter()
            .filter(|one| one.kind == ParameterType::Rate);
        let inputs = item
            .inputs
            .iter()
            .filter(|one| one.dimension == Dimension(Rational::NEG_ONE));
        let rates: Vec<Expr> = parameters
            .map(|one| one.symbol)
            .chain(inputs.map(|one| one.symbol))
            .collect();
        let is_list = |rate: &Expr<'g>| {
            item.parameters
                .iter()
                .any(|one| one.symbol == *rate && one.is_list)
        };
        let (lists, rates): (Vec<Expr>, Vec<Expr>) = rates.into_iter().partition(is_list);
        let pairs: Vec<_> = rates.into_iter().map(|rate| (rate, small * rate)).collect();
        let mut scaled =
            scale_items(formula, &lists, small, &mut FxHashMap::default()).substitute(&pairs);
        if !scaled.depends_on(small) {
            scaled = formula.substitute(&[(graph.time(), small * graph.time())]);
        }
        (scaled.depends_on(small)).then(|| Expansion::of_scaled(scaled, small))
    }

    fn of_scaled(scaled: Expr<'g>, small: Expr<'g>) -> Expansion<'g> {
        Expansion {
            scaled,
            small,
            is_derivative: false,
            mark: small,
            sums: Vec::new(),
            has_lost_a_term: Cell::new(false),
        }
    }

    /// With the first dropped term, if that is found in time.
    fn with_dropped(&self, budget: &Budget<'g>) -> Result<Approximation<'g>, NoForm> {
        let alone = self.first(1, budget)?;
        Ok((budget.attempt(STEPS_TO_DROP, |budget| self.first(2, budget))).unwrap_or(alone))
    }

    /// With one varying term, or with two, of which the second is the dropped one.
    fn first(&self, count: usize, budget: &Budget<'g>) -> Result<Approximation<'g>, NoForm> {
        let layers = varying_layers(self.scaled, self.small, count, budget)?;
        self.of_layers(&layers, self.is_derivative, budget)
    }

    fn of_layers(
        &self,
        &Layers { ref layers, exact }: &Layers<'g>,
        is_derivative: bool,
        budget: &Budget<'g>,
    ) -> Result<Approximation<'g>, NoForm> {
        let graph = budget.graph();
        let is_constant =
            |layer: &Vec<(Expr<'g>, Expr<'g>)>| layer.iter().all(|term| term.1.is_zero());
        let has_constant = layers.first().is_some_and(is_constant);
        let mut sums = Vec::new();
        for layer in layers {
            let terms = layer.iter().map(|&(coefficient, _)| {
                let term =
                    coefficient.substitute(&[(self.small, graph.one()), (self.mark, graph.one())]);
                let term = if is_derivative {
                    term.diff(graph.time())
                } else {
                    term
                };
                let term = tidy(factor(term, budget).unwrap_or(term));
                match term.substitute(&self.sums) {
                    same if same == term => term,
                    whole if whole.is_undefined() || prove_zero(whole, budget) == Ok(true) => {
                        graph.zero()
                    }
                    whole => tidy(whole),
                }
            });
            let terms: Vec<Expr> = terms.collect();
            // What would come in place of a lost term was cut off.
            let is_lost = terms.iter().any(|term| term.is_zero());
            self.has_lost_a_term
                .set(self.has_lost_a_term.get() || (is_lost && !is_constant(layer)));
            sums.push((!is_lost).then(|| graph.sum(terms)));
        }
        let constant = if has_constant { sums.remove(0) } else { None };
        let is_cut = self.mark != self.small && self.scaled.depends_on(self.mark);
        let ended = (exact && !is_cut).then(|| graph.zero());
        let varying = sums
            .first()
            .copied()
            .unwrap_or(ended)
            .ok_or(NoForm::FirstTermsCancel)?;
        Ok(Approximation {
            kept: constant.unwrap_or_else(|| graph.zero()) + varying,
            varying,
            dropped: sums.get(1).copied().unwrap_or(ended),
        })
    }
}

/// The series through so many layers, not counting a constant at its start.
pub(super) fn varying_layers<'g>(
    expr: Expr<'g>,
    x: Expr<'g>,
    count: usize,
    budget: &Budget<'g>,
) -> Result<Layers<'g>, NoForm> {
    let (expr, back) = with_positive_shapes(expr);
    let layers =
        |expr, count| Ok::<_, NoForm>(layered_series(expr, x, count, budget)?.in_general());
    let start = layers(expr, 1)?;
    let first = start.layers.concat();
    let mut series = match first.iter().find(|term| term.1.is_zero()) {
        // A term whose exponent is not known to be positive has come first beside the constant, and
        // would take the place of those that surely follow it.
        Some(&constant) if first.len() > 1 => {
            let mut rest = layers(expr - constant.0, count)?;
            rest.layers.insert(0, vec![constant]);
            rest
        }
        Some(_) => layers(expr, count + 1)?,
        None if count == 1 || first.is_empty() => start,
        None => layers(expr, count)?,
    };
    for term in series.layers.iter_mut().flatten() {
        for &pair in back.iter().rev() {
            *term = (term.0.substitute(&[pair]), term.1.substitute(&[pair]));
        }
    }
    Ok(series)
}

/// `-ln(reliability)`, factor by factor.
fn cumulative_hazard<'g>(reliability: Expr<'g>) -> Expr<'g> {
    let graph = reliability.graph();
    let part = |factor: Expr<'g>| match factor.as_power() {
        _ if !factor.depends_on(graph.time()) => graph.zero(),
        (base, power) => -power * base.ln(),
    };
    graph.sum(reliability.factors().into_iter().map(part))
}

/// Whether it is the time before or since a fixed moment.
fn is_age<'g>(node: Expr<'g>) -> bool {
    let graph = node.graph();
    let Kind::Apply(Function::Min | Function::Max, arguments) = node.kind() else {
        return false;
    };
    let is_time =
        |argument: &Expr<'g>| matches!(argument.diff(graph.time()).as_integer(), Some(0 | 1));
    node.depends_on(graph.time())
        && arguments.iter().all(is_time)
        && !arguments.iter().any(|one| one.is_one())
}

/// Multiplies each item of the lists by `small`.
fn scale_items<'g>(
    expr: Expr<'g>,
    lists: &[Expr<'g>],
    small: Expr<'g>,
    done: &mut FxHashMap<Expr<'g>, Expr<'g>>,
) -> Expr<'g> {
    let scaled = match (done.get(&expr), expr.arguments_of(Function::Item)) {
        (Some(&known), _) => known,
        (_, Some(arguments)) if lists.contains(&arguments[0]) => small * expr,
        _ if !lists.iter().any(|&list| expr.depends_on(list)) => expr,
        _ => with_stack(|| expr.map_children(|child| scale_items(child, lists, small, done))),
    };
    *done.entry(expr).or_insert(scaled)
}

/// The shape of a gamma or beta function is positive, though the ranges may not show it, as with
/// `n - k + 1`. Each such shape becomes a symbol. Also gives the substitutions that undo this, last first.
fn with_positive_shapes(mut expr: Expr) -> (Expr, Vec<(Expr, Expr)>) {
    let mut back = Vec::new();
    loop {
        let shapes = expr.nodes().into_iter().flat_map(|node| match node.kind() {
            Kind::Apply(Function::BetaI, arguments) => &arguments[..2],
            Kind::Apply(Function::GammaP | Function::GammaQ, arguments) => &arguments[..1],
            _ => &[],
        });
        let mut open = shapes.filter(|shape| !shape.range().is_nonnegative());
        let solvable = open.find_map(|&shape| {
            let is_free = !shape.has_bound_variable();
            let symbol = shape
                .symbols()
                .into_iter()
                .find(|&symbol| is_free && shape.diff(symbol).is_one())?;
            Some((shape, symbol))
        });
        let Some((shape, symbol)) = solvable.filter(|_| back.len() < 16) else {
            return (expr, back);
        };
        let range = Range {
            whole: shape.range().whole,
            ..Range::REAL
        }
        .above(Range::POSITIVE, true);
        let own = expr.graph().fresh("shape", range);
        expr = expr.substitute(&[(symbol, own - shape + symbol)]);
        back.push((own, shape));
    }
}
