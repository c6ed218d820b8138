//! The probes that a form's own parts call for, besides the [samples](relform_algebra::sample) of its ranges.

use relform_algebra::sample::{MAX_SINGLES, ordinary};
use relform_algebra::{Binder, Expr, Function, Graph, Kind, Range, Rational};

const MAX_POLES: usize = 4;

/// The value for a loop that depends on time, and is not run. An integral from 0 grows from 0.
pub(super) fn stand_in(leaf: Expr, position: usize, t: f64) -> f64 {
    let value = ordinary(leaf.range(), position);
    match leaf.kind() {
        Kind::Bind(inner)
            if inner.binder == Binder::Integral
                && inner.lower.is_zero()
                && inner.upper.depends_on(leaf.graph().time()) =>
        {
            value * t
        }
        _ => value,
    }
}

/// Settings on and beside the zeros of divisors such as `2*a - b`, which no edge and no meeting reaches.
pub(super) fn at_poles<'g>(
    graph: Graph<'g>,
    symbols: &[Expr<'g>],
    exprs: &[Expr<'g>],
    ordinary: &[f64],
) -> Vec<Vec<f64>> {
    let number = |&value: &f64| {
        Rational::try_from(value).map_or(graph.undefined(), |value| graph.number(value))
    };
    let values: Vec<(Expr, Expr)> = symbols
        .iter()
        .copied()
        .zip(ordinary.iter().map(number))
        .collect();
    let solved = |divisor: Expr<'g>| {
        symbols.iter().enumerate().find_map(|(position, &symbol)| {
            let (derivative, range) = (divisor.diff(symbol), symbol.range());
            let step =
                (!range.whole && !derivative.depends_on(symbol)).then(|| divisor / derivative)?;
            let zero = (symbol - step).substitute(&values).as_f64()?;
            let is_new = !ordinary.contains(&zero) && zero != 0.0;
            (is_new && range.lower.value < zero && zero < range.upper.value)
                .then_some((position, zero))
        })
    };
    let mut all = Vec::new();
    for (position, zero) in super::breakdown::inner_poles(exprs)
        .into_iter()
        .filter_map(solved)
        .take(MAX_POLES)
    {
        for gap in [0.0, 1e-7] {
            let mut setting = ordinary.to_vec();
            setting[position] = zero * (1.0 + gap);
            all.push(setting);
        }
    }
    all
}

/// Whether a symbol stands in the exponent of a power, or in a gamma function.
pub(super) fn is_shape<'g>(symbol: Expr<'g>, exprs: &[Expr<'g>]) -> bool {
    let holds = |node: Expr<'g>| match node.kind() {
        Kind::Pow(_, exponent) => exponent.depends_on(symbol),
        Kind::Apply(Function::Gamma, _) => node.depends_on(symbol),
        _ => false,
    };
    exprs.iter().flat_map(|expr| expr.nodes()).any(holds)
}

/// Settings in which a positive weight is tiny or huge. A weight stands in no exponent and in no
/// function, so neither the sweep of time nor an overflow takes the place of these.
pub(super) fn far_weights<'g>(
    symbols: &[Expr<'g>],
    exprs: &[Expr<'g>],
    ordinary: &[f64],
) -> Vec<Vec<f64>> {
    let is_inner = |node: &Expr<'g>| {
        matches!(node.kind(), Kind::Apply(..)) || node.as_power().1.as_integer().is_none()
    };
    let is_positive = |(_, symbol): &(usize, &Expr<'g>)| {
        symbol.range() == Range::POSITIVE && symbols.len() <= MAX_SINGLES
    };
    let mut all = Vec::new();
    for (position, &symbol) in symbols.iter().enumerate().filter(is_positive) {
        if exprs
            .iter()
            .flat_map(|expr| expr.nodes())
            .filter(is_inner)
            .any(|node| node.depends_on(symbol))
        {
            continue;
        }
        for factor in [1e-8, 1e8] {
            let mut setting = ordinary.to_vec();
            setting[position] *= factor;
            all.push(setting);
        }
    }
    all
}

/// Settings in which an exponential that is fixed in time overflows, as no sweep makes it do.
pub(super) fn far_exponents<'g>(
    symbols: &[Expr<'g>],
    exprs: &[Expr<'g>],
    ordinary: &[f64],
) -> Vec<Vec<f64>> {
    let nodes = exprs.iter().flat_map(|expr| expr.nodes());
    let mut growing: Vec<Expr> = nodes
        .filter(|node| node.arguments_of(Function::Exp).is_some())
        .collect();
    growing
        .retain(|exp| exp.range().upper.value.is_infinite() && !exp.depends_on(exp.graph().time()));
    let far = |(position, &symbol): (usize, &Expr<'g>)| {
        let is_exponent = symbol.range().upper.value.is_infinite()
            && !symbol.range().whole
            && !is_shape(symbol, exprs)
            && growing.iter().any(|exp| exp.depends_on(symbol));
        let mut setting = is_exponent.then(|| ordinary.to_vec())?;
        setting[position] *= 1e3;
        Some(setting)
    };
    let uses_time = exprs
        .iter()
        .any(|expr| expr.depends_on(expr.graph().time()));
    symbols
        .iter()
        .enumerate()
        .filter(|_| uses_time)
        .filter_map(far)
        .collect()
}
