//! The closed forms of a birth-and-death chain, for any number of states.

use relform_algebra::{Binder, Expr, Obligations, Range};

use crate::{BirthDeath, NoForm, Reading};

/// A reading in the long run. The flow between two neighbours balances, so each state is as likely as the
/// one before it times a ratio of rates.
pub(super) fn long_run<'g>(
    chain: &BirthDeath<'g>,
    reading: Reading,
    obligations: &Obligations<'g>,
) -> Result<Expr<'g>, NoForm> {
    let graph = chain.up.graph();
    let (zero, one, last) = (graph.zero(), graph.one(), chain.last);
    let every_state = |stretch: &&_| chain.covers(stretch, [one, last]);
    let repair = chain
        .deaths
        .iter()
        .find(every_state)
        .ok_or(NoForm::SymbolicCounts)?;
    (repair
        .rate
        .factors()
        .into_iter()
        .filter(|factor| !factor.depends_on(chain.index)))
    .for_each(|factor| obligations.nonzero(factor));
    let weight = |state: Expr<'g>| {
        let i = graph.fresh("i", Range::COUNT.above(Range::POSITIVE, true));
        let ratio = chain.rate(&chain.births, i - 1, [zero, last - 1])
            / chain.rate(&chain.deaths, i, [one, last]);
        product(i, [one, state], ratio)
    };
    let total = |lower: Expr<'g>, upper: Expr<'g>| {
        let j = graph.fresh("j", Range::COUNT);
        Expr::bind(Binder::Sum, j, lower, upper, weight(j))
    };
    let edge = chain.up - 1;
    let part = match reading {
        Reading::Up => total(zero, edge),
        Reading::Down => total(chain.up, last),
        Reading::Failures => weight(edge) * chain.rate(&chain.births, edge, [edge; 2]),
    };
    Ok(part / total(zero, last))
}

/// The sum over the up states of the mean time from each to the next, returns to earlier ones included.
pub(super) fn mttf<'g>(chain: &BirthDeath<'g>) -> Expr<'g> {
    let graph = chain.up.graph();
    let (zero, one, edge) = (graph.zero(), graph.one(), chain.up - 1);
    let [j, i] = ["j", "i"].map(|name| graph.fresh(name, Range::COUNT));
    let m = graph.fresh("m", Range::COUNT.above(Range::POSITIVE, true));
    let birth = |state| chain.rate(&chain.births, state, [zero, edge]);
    let odds = chain.rate(&chain.deaths, m, [one, edge]) / birth(m);
    let wait = product(m, [i + 1, j], odds) / birth(i);
    Expr::bind(
        Binder::Sum,
        j,
        zero,
        edge,
        Expr::bind(Binder::Sum, i, zero, j, wait),
    )
}

/// A product whose upper end is at least the lower one less 1, with the factors that do not vary as one power.
fn product<'g>(index: Expr<'g>, [lower, upper]: [Expr<'g>; 2], term: Expr<'g>) -> Expr<'g> {
    let graph = index.graph();
    let (varying, fixed): (Vec<Expr>, Vec<Expr>) = term
        .factors()
        .into_iter()
        .partition(|factor| factor.depends_on(index));
    graph.product(fixed).pow(upper - lower + 1)
        * Expr::bind(Binder::Product, index, lower, upper, graph.product(varying))
}
