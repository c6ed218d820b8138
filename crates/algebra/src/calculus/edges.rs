//! Substitution that notices a division by zero, and takes the limit there.

use rustc_hash::FxHashMap;

use crate::{
    Binder, Conditional, Expr, Function, Kind, Obligations, TooHard, deeper, limit, prove_zero,
};

const SUBSTITUTION_STEPS: usize = 1_000_000;
const HIDDEN_ZERO_STEPS: usize = 5_000;

/// Substitutes, and gives an undefined result wherever it divides by something that has become 0,
/// even if that is not plain to see or is multiplied by 0.
pub(crate) fn substitute_regular<'g>(expr: Expr<'g>, values: &[(Expr<'g>, Expr<'g>)]) -> Expr<'g> {
    let constant = values.iter().any(|pair| pair.0.symbol_bits() == 0);
    let touched = values
        .iter()
        .fold(0, |bits, pair| bits | pair.0.symbol_bits());
    Regular {
        touched: (!constant).then_some(touched),
        done: values.iter().copied().collect(),
        indices: Vec::new(),
    }
    .of(expr)
}

struct Regular<'g> {
    touched: Option<u64>,
    done: FxHashMap<Expr<'g>, Expr<'g>>,
    /// The indices of the sums and products around the node at hand, each with its ends.
    indices: Vec<(Expr<'g>, [Expr<'g>; 2])>,
}

impl<'g> Regular<'g> {
    /// By its range, or at the worse end of an index, as for `n - i` in a sum up to `n`.
    fn is_nonnegative(&self, exponent: Expr<'g>) -> bool {
        let at_an_end = |&(index, [lower, upper]): &(Expr<'g>, [Expr<'g>; 2])| {
            [index - lower, upper - index]
                .into_iter()
                .any(|room| !room.is_infinite() && (exponent - room).range().is_nonnegative())
        };
        exponent.range().is_nonnegative()
            || (exponent.as_number().is_none() && self.indices.iter().any(at_an_end))
    }

    fn of(&mut self, expr: Expr<'g>) -> Expr<'g> {
        if self
            .touched
            .is_some_and(|bits| expr.symbol_bits() & bits == 0)
        {
            return expr;
        }
        if let Some(&known) = self.done.get(&expr) {
            return known;
        }
        let mut result = deeper(|| match expr.kind() {
            Kind::Bind(of) if matches!(of.binder, Binder::Sum | Binder::Product) => {
                let ((index, body), ends) =
                    (of.open(), [of.lower, of.upper].map(|end| self.of(end)));
                self.indices.push((index, ends));
                let changed = self.of(body);
                self.indices.pop();
                match (changed, ends) == (body, [of.lower, of.upper]) {
                    true => expr,
                    false => Expr::bind(of.binder, index, ends[0], ends[1], changed),
                }
            }
            _ => expr.map_children(|child| self.of(child)),
        });
        let must_not_vanish = match expr.kind() {
            Kind::Pow(base, exponent) => {
                let exponent = self.of(*exponent);
                (!self.is_nonnegative(exponent)).then_some(*base)
            }
            Kind::Apply(Function::Ln, arguments) => Some(arguments[0]),
            _ => None,
        };
        if must_not_vanish.is_some_and(|old| self.of(old) != old && vanishes(self.of(old))) {
            result = expr.graph().undefined();
        }
        self.done.insert(expr, result);
        result
    }
}

fn vanishes(expr: Expr) -> bool {
    if expr.range().is_nonzero() || expr.as_symbol().is_some() {
        return false;
    }
    let budget = expr.graph().budget(HIDDEN_ZERO_STEPS);
    crate::sample::seen_signs(expr, &budget) == (false, false)
        && prove_zero(expr, &budget) == Ok(true)
}

/// The value [`by_continuity`] for the other parameters in general position. No proof may rest on it.
pub fn substitute_with_limits<'g>(
    expr: Expr<'g>,
    values: &[(Expr<'g>, Expr<'g>)],
) -> Result<Expr<'g>, TooHard> {
    by_continuity(expr, values).map(Conditional::in_general)
}

/// Whether infinity may take the place of `symbol`: it reaches no step and no body of a sum or an integral,
/// and no product or power in which 0 could meet infinity.
fn takes_infinity<'g>(expr: Expr<'g>, symbol: Expr<'g>) -> bool {
    let varies = |part: &Expr<'g>| part.depends_on(symbol);
    let is_bounded = |part: &Expr<'g>| part.abs().range().upper.value.is_finite();
    expr.nodes()
        .iter()
        .filter(|node| varies(node))
        .all(|node| match node.kind() {
            Kind::Mul(factors) => {
                let varying = || factors.iter().filter(|factor| varies(factor));
                varying().count() == 1 || varying().all(is_bounded)
            }
            Kind::Pow(base, exponent) => !(varies(base) && varies(exponent)),
            Kind::Apply(Function::Floor | Function::Ceil | Function::IfLess, _) => false,
            Kind::Apply(Function::Min | Function::Max, _) => true,
            Kind::Apply(_, arguments) => arguments.iter().filter(|one| varies(one)).count() == 1,
            Kind::Bind(of) => !varies(&of.body),
            _ => true,
        })
}

/// Substitutes each value for its symbol, all at once, and takes the limit where that alone is undefined.
pub fn by_continuity<'g>(
    expr: Expr<'g>,
    values: &[(Expr<'g>, Expr<'g>)],
) -> Result<Conditional<'g>, TooHard> {
    let obligations = Obligations::default();
    let regular = |expr: Expr<'g>, values: &[(Expr<'g>, Expr<'g>)]| {
        let result = substitute_regular(expr, values);
        (!result.is_undefined() && !values.iter().any(|pair| pair.1.is_infinite()))
            .then_some(result)
    };
    if let Some(result) = regular(expr, values) {
        return Ok(obligations.attach(result));
    }
    if expr.is_undefined() || values.iter().any(|pair| pair.1.is_undefined()) {
        return Err(TooHard::Undefined);
    }
    // A value may hold the name of another of the symbols.
    let stand_ins: Vec<_> = values
        .iter()
        .map(|pair| {
            (
                pair.0,
                crate::calculus::sign::renamed(pair.0, pair.0.range()),
            )
        })
        .collect();
    let mut pending: Vec<_> = stand_ins
        .iter()
        .zip(values)
        .map(|(name, pair)| (name.1, pair.1))
        .collect();
    let (mut result, budget) = (
        expr.substitute(&stand_ins),
        expr.graph().budget(SUBSTITUTION_STEPS),
    );
    let back = pending.clone();
    // Zeros go last, so that a limit at 0 sees the exponents and coefficients as they will be.
    pending.sort_by_key(|pair| pair.1.is_zero());
    while !pending.is_empty() {
        let before = pending.len();
        budget.spend(before * result.nodes().len() / 4)?;
        pending.retain(|&pair| regular(result, &[pair]).map(|next| result = next).is_none());
        if pending.len() == before {
            let (symbol, value) = pending.remove(0);
            result = match limit(result, symbol, value, &budget) {
                Err(why) if value.is_infinite() && takes_infinity(result, symbol) => {
                    Some(result.substitute(&[(symbol, value)]))
                        .filter(|r| !r.is_undefined())
                        .ok_or(why)?
                }
                limit => limit?.assumed(&obligations),
            };
        }
    }
    // A factor that the later values make 0 has been passed in the order of these limits.
    let factors = obligations
        .into_factors()
        .into_iter()
        .map(|factor| factor.substitute(&back));
    let obligations = Obligations::default();
    factors
        .filter(|factor| !factor.symbols().is_empty() && !factor.is_infinite())
        .for_each(|factor| obligations.nonzero(factor));
    Ok(obligations.attach(result))
}
