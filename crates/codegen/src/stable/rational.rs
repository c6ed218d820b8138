//! Cancels exactly what would cancel in rounding: the expression becomes one factored fraction, and
//! each sum of exponentials in it is mended by itself.

use relform_algebra::{ExpTerm, Expr, Function, Graph, Range, Rational, expand, factor};
use relform_tape::Kernel;

use super::Stabiliser;
use super::divided::{Term, newton_terms};
use super::hidden::Hidden;

/// An expression with more nodes than this is not multiplied out.
const MAX_NODES: usize = 400;

/// A sum with more exponentials than this, counting repeats, gets no Newton form.
const MAX_ORDER: usize = 40;

/// The most terms that a polynomial in probabilities and their complements may have.
const MAX_BERNSTEIN_TERMS: i64 = 300;

/// What all `terms` have in common, and the sum of what is left of them.
pub(super) fn common_factor<'g>(graph: Graph<'g>, terms: &[Expr<'g>]) -> (Expr<'g>, Expr<'g>) {
    let powers: Vec<Vec<(Expr, Expr)>> = terms
        .iter()
        .map(|term| term.factors().into_iter().map(Expr::as_power).collect())
        .collect();
    let least = |&(base, first): &(Expr<'g>, Expr<'g>)| {
        let mut least = first;
        for others in &powers {
            let &(_, exponent) = others.iter().find(|(other, _)| *other == base)?;
            if (exponent - least).as_f64()? < 0.0 {
                least = exponent;
            }
        }
        base.as_number().is_none().then(|| base.pow(least))
    };
    let common = graph.product(powers.first().into_iter().flatten().filter_map(least));
    (common, graph.sum(terms.iter().map(|&term| term / common)))
}

impl<'g> Stabiliser<'g> {
    pub(super) fn by_fraction(&mut self, expr: Expr<'g>) -> Option<Expr<'g>> {
        self.by_fraction_within(expr, super::REWRITE_STEPS)
    }

    /// The same, if the fraction takes no more than so many steps to find.
    pub(super) fn by_fraction_within(&mut self, expr: Expr<'g>, steps: usize) -> Option<Expr<'g>> {
        if expr.nodes().len() > MAX_NODES {
            return None;
        }
        let (simple, hidden) = Hidden::new(expr);
        let whole = self
            .budget
            .attempt(steps, |budget| factor(simple, budget))
            .ok()?;
        let mut best = None;
        // The second round takes the largest exponential out of every sum, so that it cancels.
        for must_shift in [false, true] {
            let mended = |factor: Expr<'g>| {
                let (base, exponent) = factor.as_power();
                let key = (hidden.restore(base), must_shift);
                let known = self.mended_factors.get(&key).copied();
                let form = known.unwrap_or_else(|| self.mend_factor(base, &hidden, must_shift));
                if !self.is_spent() {
                    self.mended_factors.insert(key, form);
                }
                form.pow(exponent)
            };
            let candidate = whole
                .graph()
                .product(whole.factors().into_iter().map(mended));
            let winner = self.better(best.unwrap_or(candidate), candidate);
            best = Some(winner);
            if self.fault(winner) == 0.0 || !whole.factors().into_iter().any(is_sum_below) {
                break;
            }
        }
        best
    }

    /// The best form of one factor of a fraction, with its hidden parts restored.
    fn mend_factor(&mut self, factor: Expr<'g>, hidden: &Hidden<'g>, must_shift: bool) -> Expr<'g> {
        let whole = hidden.restore(factor);
        let exponents = exponents_of(factor);
        if factor.terms().len() < 2 || exponents.is_empty() {
            return self.improve(whole);
        }
        if !must_shift && self.fault(whole) == 0.0 {
            return whole;
        }
        let collected = self.collected_by_exponential(factor, hidden);
        if !must_shift && self.fault(collected) == 0.0 {
            return collected;
        }
        let mut best = (!must_shift).then_some(collected);
        for (clock, sum) in clocks(factor, &exponents) {
            for candidate in self.by_clock(sum, clock, hidden) {
                best = Some(match best {
                    Some(known) if self.fault(known) == 0.0 && self.fault(candidate) == 0.0 => {
                        self.cheaper(known, candidate)
                    }
                    Some(known) => self.better(known, candidate),
                    None => candidate,
                });
            }
            if best.is_some_and(|best| self.fault(best) == 0.0)
                || clock == self.graph.time()
                || self.is_spent()
            {
                break;
            }
        }
        if best.is_none_or(|best| self.fault(best) > 0.0)
            && let Some(candidate) = self.by_bernstein(factor, hidden)
        {
            best = Some(self.better(best.unwrap_or(candidate), candidate));
        }
        match best {
            Some(best) if must_shift || self.fault(best) == 0.0 => best,
            _ => {
                let other = self.improve(whole);
                self.better(best.unwrap_or(other), other)
            }
        }
    }

    /// A sum with one term for each exponential, whose coefficient is factored.
    fn collected_by_exponential(&mut self, sum: Expr<'g>, hidden: &Hidden<'g>) -> Expr<'g> {
        let exponentials: Vec<Expr> = exponents_of(sum).into_iter().map(Expr::exp).collect();
        let term = |(exponential, coefficient): (Expr<'g>, Expr<'g>)| {
            let factored = self.attempt(|budget| factor(coefficient, budget));
            hidden.restore(factored.unwrap_or(coefficient) * exponential)
        };
        let (common, rest) = common_factor(
            self.graph,
            &collected(sum, &exponentials)
                .into_iter()
                .map(term)
                .collect::<Vec<Expr>>(),
        );
        common * rest
    }

    fn cheaper(&mut self, first: Expr<'g>, second: Expr<'g>) -> Expr<'g> {
        let [a, b] = [first, second].map(|expr| self.plain(expr));
        if self.tape.cost(b) < self.tape.cost(a) {
            second
        } else {
            first
        }
    }

    /// Forms of a sum of exponentials in `clock`: term by term, and if that cancels, Newton's in several orders.
    fn by_clock(&mut self, sum: Expr<'g>, clock: Expr<'g>, hidden: &Hidden<'g>) -> Vec<Expr<'g>> {
        let Some(terms) = self.attempt(|budget| ExpTerm::all_of(sum, clock, budget)) else {
            return Vec::new();
        };
        let alone = |term: &ExpTerm<'g>| Term {
            coefficient: term.coefficient * clock.powi(term.power.into()),
            rates: vec![term.rate],
        };
        let mut forms = vec![self.spell_hidden(
            &terms.iter().map(alone).collect::<Vec<Term>>(),
            clock,
            hidden,
        )];
        let mut nodes: Vec<(Expr, usize)> = Vec::new();
        for term in &terms {
            match nodes.iter_mut().find(|(rate, _)| *rate == term.rate) {
                Some((_, count)) => *count = (term.power as usize + 1).max(*count),
                None => nodes.push((term.rate, term.power as usize + 1)),
            }
        }
        if self.fault(forms[0]) == 0.0
            || nodes.iter().map(|(_, count)| count).sum::<usize>() > MAX_ORDER
        {
            return forms;
        }
        let mut keyed: Vec<(f64, (Expr, usize))> = nodes
            .into_iter()
            .map(|node| (self.ordinary_value(hidden.restore(node.0)), node))
            .collect();
        keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
        for order in orders(keyed.len()) {
            let rates: Vec<Expr> = order
                .iter()
                .map(|&i| keyed[i].1)
                .flat_map(|(rate, count)| std::iter::repeat_n(rate, count))
                .collect();
            let Some(form) = self.attempt(|budget| newton_terms(&terms, &rates, budget)) else {
                break;
            };
            let spelled = self.spell_hidden(&form, clock, hidden);
            forms.push(spelled);
            // Only for a short sum can another order be much cheaper to run.
            if form.len() == 1 || self.is_spent() || (rates.len() > 2 && self.fault(spelled) == 0.0)
            {
                break;
            }
        }
        forms
    }

    fn spell_hidden(
        &mut self,
        form: &[Term<'g>],
        clock: Expr<'g>,
        hidden: &Hidden<'g>,
    ) -> Expr<'g> {
        let mut restore = |expr: Expr<'g>| {
            self.improve(
                hidden.restore(expr.substitute(&[(formal_clock(self.graph), self.graph.one())])),
            )
        };
        let clock = restore(clock);
        let term = |term: &Term<'g>| Term {
            coefficient: restore(term.coefficient),
            rates: term
                .rates
                .iter()
                .map(|&rate| hidden.restore(rate))
                .collect(),
        };
        let terms: Vec<Term> = form.iter().map(term).collect();
        self.spell(&terms, clock)
    }

    /// The value in the ordinary setting, in the middle of the sweep.
    fn ordinary_value(&mut self, expr: Expr<'g>) -> f64 {
        let id = self.plain(expr);
        self.values(id)[self.trial.middle()].value
    }

    /// A polynomial in decaying exponentials as one in each and its complement, of equal degree in
    /// every term. For a system that no repair makes worse, no coefficient is then negative.
    fn by_bernstein(&mut self, sum: Expr<'g>, hidden: &Hidden<'g>) -> Option<Expr<'g>> {
        let mut terms: Vec<(Expr, Vec<(Expr, Rational)>)> = Vec::new();
        for term in self.attempt(|budget| expand(sum, budget))?.terms() {
            let (exponent, coefficient) = super::complement::split_exponential(term);
            let parts = self
                .attempt(|budget| expand(exponent, budget))?
                .terms()
                .into_iter()
                .filter(|part| !part.is_zero());
            terms.push((
                coefficient,
                parts
                    .map(|part| (part.split_coefficient().1, -part.split_coefficient().0))
                    .collect(),
            ));
        }
        let mut units: Vec<Expr> = terms
            .iter()
            .flat_map(|(_, parts)| parts.iter().map(|part| part.0))
            .collect();
        units.sort();
        units.dedup();
        let mut products: Vec<Expr> = terms.iter().map(|term| term.0).collect();
        let (mut meanings, mut scale, mut size) = (Vec::new(), self.graph.one(), 1i64);
        for (position, &unit) in units.iter().enumerate() {
            let weight = |(_, parts): &(Expr<'g>, Vec<(Expr<'g>, Rational)>)| {
                parts
                    .iter()
                    .find(|part| part.0 == unit)
                    .map_or(Rational::ZERO, |part| part.1.clone())
            };
            let weights: Vec<Rational> = terms.iter().map(weight).collect();
            let least = weights.iter().min()?;
            let step = weights
                .iter()
                .map(|weight| weight - least)
                .filter(|gap| !gap.is_zero())
                .min()
                .unwrap_or(Rational::ONE);
            let degree_of =
                |weight: &Rational| self.graph.number((weight - least) / &step).as_integer();
            let degrees: Vec<i64> = weights.iter().map(degree_of).collect::<Option<_>>()?;
            let top = *degrees.iter().max()?;
            size = size
                .checked_mul(top + 1)
                .filter(|size| *size <= MAX_BERNSTEIN_TERMS)?;
            let [p, q] = ["p", "q"].map(|name| {
                self.graph
                    .symbol(&format!("${name}{position}"), Range::UNIT)
            });
            for (product, degree) in products.iter_mut().zip(degrees) {
                *product = *product * p.powi(degree) * (p + q).powi(top - degree);
            }
            let unit = self.improve(hidden.restore(unit));
            let exponent = -self.graph.number(step) * unit;
            meanings.extend([
                (p, exponent.exp()),
                (q, -self.factored(Kernel::ExpM1, exponent)),
            ]);
            scale = scale * (-self.graph.number(least.clone()) * unit).exp();
        }
        let polynomial = self.attempt(|budget| expand(self.graph.sum(products), budget))?;
        let symbols: Vec<Expr> = meanings.iter().map(|meaning| meaning.0).collect();
        let mut terms = Vec::new();
        for (monomial, coefficient) in collected(polynomial, &symbols) {
            let coefficient = self.attempt(|budget| factor(coefficient, budget))?;
            terms.push(self.improve(hidden.restore(coefficient)) * monomial.substitute(&meanings));
        }
        let (common, rest) = common_factor(self.graph, &terms);
        Some(scale * common * rest)
    }
}

/// Whether a factor divides by a sum of exponentials.
fn is_sum_below(factor: Expr) -> bool {
    factor.as_power().1.range().is_negative() && !exponents_of(factor).is_empty()
}

/// Each monomial in `symbols` of an expanded polynomial, with its coefficient.
fn collected<'g>(polynomial: Expr<'g>, symbols: &[Expr<'g>]) -> Vec<(Expr<'g>, Expr<'g>)> {
    let mut groups: Vec<(Expr, Expr)> = Vec::new();
    for term in polynomial.terms() {
        let monomial = polynomial.graph().product(
            term.factors()
                .into_iter()
                .filter(|factor| symbols.contains(&factor.as_power().0)),
        );
        match groups.iter_mut().find(|group| group.0 == monomial) {
            Some(group) => group.1 = group.1 + term / monomial,
            None => groups.push((monomial, term / monomial)),
        }
    }
    groups
}

fn exponents_of(expr: Expr) -> Vec<Expr> {
    expr.nodes()
        .into_iter()
        .filter_map(|node| Some(node.arguments_of(Function::Exp)?[0]))
        .collect()
}

/// A factor of every exponent that is set to 1 in the end.
fn formal_clock(graph: Graph) -> Expr {
    graph.symbol("$clock", Range::POSITIVE)
}

/// The symbols in which `sum` may be a sum of exponentials, time first, each with the sum to use.
fn clocks<'g>(sum: Expr<'g>, exponents: &[Expr<'g>]) -> Vec<(Expr<'g>, Expr<'g>)> {
    let graph = sum.graph();
    let mut symbols: Vec<Expr> = exponents
        .iter()
        .flat_map(|exponent| exponent.symbols())
        .collect();
    symbols.sort_by_key(|&symbol| {
        (
            symbol != graph.time(),
            std::cmp::Reverse(exponents.iter().filter(|e| e.depends_on(symbol)).count()),
            symbol,
        )
    });
    symbols.dedup();
    let is_linear = |&symbol: &Expr<'g>| {
        exponents
            .iter()
            .all(|exponent| !exponent.diff(symbol).depends_on(symbol))
    };
    let timed: Vec<(Expr, Expr)> = exponents
        .iter()
        .map(|&z| (z.exp(), (z * formal_clock(graph)).exp()))
        .collect();
    let own = symbols.into_iter().filter(is_linear).take(3);
    let mut clocks: Vec<(Expr, Expr)> = own.map(|symbol| (symbol, sum)).collect();
    let after_time = clocks
        .iter()
        .take_while(|(symbol, _)| *symbol == graph.time())
        .count();
    clocks.insert(after_time, (formal_clock(graph), sum.substitute(&timed)));
    clocks
}

/// Orders in which to take so many rates, which are sorted from the fastest decay to the slowest.
/// Fastest first gives positive coefficients for a chain of stages; slowest first is often cheaper.
fn orders(count: usize) -> Vec<Vec<usize>> {
    let forward: Vec<usize> = (0..count).collect();
    let mut all = vec![forward.clone(), forward.iter().rev().copied().collect()];
    if count == 3 {
        all.push(vec![1, 0, 2]);
    }
    all.dedup();
    all
}
