//! Covering a domain with boxes, on each of which interval arithmetic shows a sign.

use relform_algebra::{Budget, Expr, Interval, enclose, enclose_all};

use crate::pieces::has_steps;

const MAX_BOXES: usize = 1500;
const MAX_VARIABLES: usize = 5;

/// The ends of each variable.
type Sides = Vec<[f64; 2]>;

/// Why the boxes did not cover the domain.
pub enum Gap {
    /// The expression is at or near its least here, and may be below 0.
    Near(Vec<f64>),
    /// The method does not apply.
    Unfit,
}

/// Whether `expr` is proved to be at least 0 over the ranges of its symbols, which must be bounded.
pub fn is_nonnegative<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> bool {
    let symbols = expr.symbols();
    if symbols.is_empty() {
        let settles = |bits| {
            enclose(expr, &[], bits, budget)
                .is_ok_and(|value| is_sure(&value) && value.is_defined())
        };
        return [128, 1024, 4096].into_iter().any(settles);
    }
    let sides = symbols
        .iter()
        .map(|symbol| [symbol.range().lower.value, symbol.range().upper.value]);
    cover(expr, &symbols, sides.collect(), budget).is_ok()
}

/// Whether `expr` is a constant whose bounds meet at 0, as those of a `floor` can.
pub fn is_zero<'g>(expr: Expr<'g>, budget: &Budget<'g>) -> bool {
    let is_exact = |value: Interval| value.is_zero() && value.is_defined() && !value.is_estimate();
    expr.symbols().is_empty()
        && has_steps(expr)
        && enclose(expr, &[], 64, budget).is_ok_and(is_exact)
}

fn is_sure(value: &Interval) -> bool {
    value.is_nonnegative() && !value.is_estimate()
}

/// Halves boxes, the least promising first, until `expr` is at least 0 on all.
pub fn cover<'g>(
    expr: Expr<'g>,
    symbols: &[Expr<'g>],
    whole: Sides,
    budget: &Budget<'g>,
) -> Result<(), Gap> {
    if symbols.len() > MAX_VARIABLES || whole.iter().flatten().any(|end| end.is_infinite()) {
        return Err(Gap::Unfit);
    }
    let given = |sides: &Sides| -> Vec<(Expr<'g>, Interval)> {
        symbols
            .iter()
            .zip(sides)
            .map(|(&symbol, side)| (symbol, Interval::from_f64s(side[0], side[1])))
            .collect()
    };
    // A count has no derivative, and neither has a step.
    let is_smooth = !has_steps(expr) && symbols.iter().all(|symbol| !symbol.range().whole);
    let derivatives = symbols
        .iter()
        .filter(|_| is_smooth)
        .map(|&symbol| expr.diff(symbol));
    let exprs: Vec<Expr> = [expr].into_iter().chain(derivatives).collect();
    let mut pending = vec![(0.0, whole.clone())];
    let mut middle = Vec::new();
    for _ in 0..MAX_BOXES {
        let Some(place) =
            (0..pending.len()).min_by(|&a, &b| f64::total_cmp(&pending[a].0, &pending[b].0))
        else {
            return Ok(());
        };
        let mut sides = pending.swap_remove(place).1;
        let bounds = enclose_all(&exprs, &given(&sides), 64, budget);
        let value = bounds[0]
            .as_ref()
            .ok()
            .filter(|value| !value.is_estimate())
            .ok_or(Gap::Unfit)?;
        if is_sure(value) {
            continue;
        }
        let usable = |derivative: &&Interval| {
            value.is_defined() && derivative.is_defined() && !derivative.is_estimate()
        };
        let derivatives: Option<Vec<&Interval>> = bounds[1..]
            .iter()
            .map(|derivative| derivative.as_ref().ok().filter(usable))
            .collect();
        let derivatives = derivatives.unwrap_or_default();
        // Where it is monotonic, it is least on a face.
        for (side, derivative) in sides
            .iter_mut()
            .zip(&derivatives)
            .filter(|(_, derivative)| derivative.is_nonnegative() || derivative.is_nonpositive())
        {
            *side = [side[usize::from(!derivative.is_nonnegative())]; 2];
        }
        let centre: Sides = sides
            .iter()
            .map(|side| [side[0] / 2.0 + side[1] / 2.0; 2])
            .collect();
        middle = centre.iter().map(|side| side[0]).collect();
        let mut lowest = value.lower();
        if let Ok(at_centre) = enclose(expr, &given(&centre), 128, budget) {
            if at_centre.is_negative() {
                break;
            }
            let offsets = sides.iter().zip(&middle).map(|(side, &middle)| {
                Interval::from_f64s(side[0], side[1]) - Interval::from_f64(middle)
            });
            let by_mean_value = offsets
                .zip(&derivatives)
                .fold(at_centre, |sum, (offset, derivative)| {
                    sum + offset * *derivative
                });
            if !derivatives.is_empty() && is_sure(&by_mean_value) {
                continue;
            }
            lowest = if derivatives.is_empty() {
                lowest
            } else {
                lowest.max(by_mean_value.lower())
            };
        }
        let share = |i: &usize| {
            (sides[*i][1] - sides[*i][0]) / (whole[*i][1] - whole[*i][0]).max(f64::MIN_POSITIVE)
        };
        let Some(widest) = (0..sides.len())
            .max_by(|a, b| share(a).total_cmp(&share(b)))
            .filter(|i| share(i) > 1e-13)
        else {
            break;
        };
        for end in [0, 1] {
            let mut half = sides.clone();
            half[widest][end] = middle[widest];
            pending.push((lowest, half));
        }
    }
    Err(Gap::Near(middle))
}
