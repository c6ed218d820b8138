//! One graph for each test, in which expressions of several models can be compared.

use relform_algebra::{Arena, Expr, Graph, Kind};

/// The graph of the running test, which has a thread to itself.
pub fn graph() -> Graph<'static> {
    thread_local! {
        static GRAPH: Graph<'static> = Box::leak(Box::<Arena>::default()).graph();
    }
    GRAPH.with(|graph| *graph)
}

/// The same expression in that graph.
pub fn copied(expr: Expr<'static>) -> Expr<'static> {
    copy(expr, &[])
}

fn copy(expr: Expr<'static>, bound: &[(Expr<'static>, Expr<'static>)]) -> Expr<'static> {
    let all = |operands: &[Expr<'static>]| -> Vec<_> {
        operands.iter().map(|&one| copy(one, bound)).collect()
    };
    match expr.kind() {
        Kind::Number(value) => graph().number(value.clone()),
        Kind::Symbol(symbol) => match bound.iter().rfind(|pair| pair.0 == expr) {
            Some(pair) => pair.1,
            None => graph().symbol(symbol.name(), symbol.range()),
        },
        Kind::Add(terms) => graph().sum(all(terms)),
        Kind::Mul(factors) => graph().product(all(factors)),
        Kind::Pow(base, exponent) => copy(*base, bound).pow(copy(*exponent, bound)),

        Kind::Apply(function, arguments) => graph().apply(*function, all(arguments)),
        Kind::Bind(binding) => {
            let variable = graph().fresh("i", binding.variable.range());
            let body = copy(
                binding.body,
                &[bound, &[(binding.variable, variable)]].concat(),
            );
            let limits = all(&[binding.lower, binding.upper]);
            Expr::bind(binding.binder, variable, limits[0], limits[1], body)
        }
        Kind::Infinity => graph().infinity(),
        Kind::Undefined => graph().undefined(),
    }
}
