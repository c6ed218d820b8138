//! Gamma and beta functions in forms. Those whose arguments differ by whole numbers are written
//! through one of them, by the recurrences of DLMF 5.5, 8.8 and 8.17.

use super::form::Form;
use super::ring::{Purpose, Ring};
use crate::graph::rising;
use crate::{Expr, Function, Graph, Rational, TooHard};

/// Arguments that are further apart than this are treated as unrelated.
const MAX_OFFSET: i64 = 256;

/// `F(offset) - F(0)`, given the steps `F(j + 1) - F(j)`.
fn climb<'g>(graph: Graph<'g>, offset: i64, step: impl Fn(i64) -> Expr<'g>) -> Expr<'g> {
    graph.sum((0..offset).map(&step)) - graph.sum((offset..0).map(&step))
}

fn small_count(expr: Expr) -> Option<i64> {
    expr.as_integer().filter(|n| (1..=MAX_OFFSET).contains(n))
}

/// `I_x(a, b)` for a whole `b`.
fn finite_beta<'g>(a: Expr<'g>, b: i64, x: Expr<'g>) -> Expr<'g> {
    let term = |j: i64| rising(a, j) / a.graph().integer(j + 1).gamma() * (1 - x).powi(j);
    x.pow(a) * a.graph().sum((0..b).map(term))
}

impl<'g> Ring<'_, 'g> {
    /// Any function that has no rules of its own elsewhere.
    pub(super) fn special(
        &mut self,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Result<Form, TooHard> {
        let arguments = arguments.iter().map(|&argument| self.canonical(argument));
        let arguments: Vec<Expr> = arguments.collect::<Result<_, _>>()?;
        let whole = self.graph().apply(function, arguments.clone());
        if whole.arguments_of(function) != Some(&arguments) {
            return self.form(whole);
        }
        match self.rewritten(function, &arguments)? {
            Some(simpler) => self.form(simpler),
            None => Ok(self.opaque(whole)),
        }
    }

    /// A call through simpler ones. Each identity is one of meromorphic functions, so it holds by continuity
    /// where both sides have a value. A binomial coefficient needs a top above -1 to be written in gamma functions.
    fn rewritten(
        &mut self,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Result<Option<Expr<'g>>, TooHard> {
        let graph = self.graph();
        let is_proof = self.purpose == Purpose::Proof;
        Ok(match (function, arguments) {
            // The recurrence divides by the argument.
            (Function::Gamma, &[x]) if x.may_stay_zero() => None,
            (Function::Gamma, &[x]) => self.reference(function, &[x], &[])?.map(|from| {
                let (start, offset) = from[0];
                start.gamma() * rising(start, offset) / rising(start + offset, -offset)
            }),
            (Function::Polygamma, &[n, x]) => self.reference(function, &[x], &[n])?.map(|from| {
                let (start, offset) = from[0];
                let scale = graph.integer(-1).pow(n) * (n + 1).gamma();
                Expr::apply(function, vec![n, start])
                    + climb(graph, offset, |j| scale * (start + j).pow(-n - 1))
            }),
            (Function::Binomial, &[n, k]) => {
                let is_count = crate::Range::COUNT.contains(n.range());
                match small_count(k).or(small_count(n - k).filter(|_| is_count)) {
                    Some(k) => Some(rising(n - k + 1, k) / graph.integer(k + 1).gamma()),
                    None => (is_proof && (n + 1).range().is_positive())
                        .then(|| (n + 1).gamma() / ((k + 1).gamma() * (n - k + 1).gamma()))
                        .filter(|ratio| !ratio.is_undefined()),
                }
            }
            (Function::GammaP, &[a, x]) if is_proof || small_count(a).is_some() => {
                Some(1 - Expr::apply(Function::GammaQ, vec![a, x]))
            }
            (Function::GammaQ, &[a, x]) => {
                let step = |a: Expr<'g>| x.pow(a) * (-x).exp() / (a + 1).gamma();
                match small_count(a) {
                    Some(count) => Some(climb(graph, count, |j| step(graph.integer(j)))),
                    None => self.reference(function, &[a], &[x])?.map(|from| {
                        let (start, offset) = from[0];
                        Expr::apply(function, vec![start, x])
                            + climb(graph, offset, |j| step(start + j))
                    }),
                }
            }
            (Function::BetaI, &[a, b, x]) => match (small_count(a), small_count(b)) {
                (first, Some(count)) if first.is_none_or(|first| count <= first) => {
                    Some(finite_beta(a, count, x))
                }
                (Some(count), _) => Some(1 - finite_beta(b, count, 1 - x)),
                _ if !is_proof => None,
                _ => self.shifted_beta(a, b, x)?,
            },
            (Function::Ceil, &[x]) if is_proof => Some(-Function::Floor.of([-x])),
            (Function::Floor, &[x]) if is_proof => {
                let form = self.form(x)?;
                let (terms, reciprocal) = self.write_expanded(&form)?;
                let whole_part = |term: Expr<'g>| match (term * reciprocal).split_coefficient() {
                    (multiple, unit) if unit.range().whole => {
                        unit * graph.number(multiple.floor().into())
                    }
                    _ => graph.zero(),
                };
                let whole = graph.sum(terms.into_iter().map(whole_part));
                (!whole.is_zero()).then(|| whole + function.of([x - whole]))
            }
            (Function::Erfc, &[x]) if is_proof => Some(1 - Function::Erf.of([x])),
            (Function::NormalCdf, &[x]) if is_proof => {
                Some((1 + Function::Erf.of([x / graph.integer(2).sqrt()])) / 2)
            }
            (Function::Erf, &[x]) if is_proof => {
                let (sign, opposite) = (self.side_sign(x), self.canonical(-x)?);
                let size = Function::GammaP.of([graph.ratio(1, 2), x.powi(2)]);
                match (sign.is_nonnegative(), sign.is_nonpositive()) {
                    (true, _) => Some(size),
                    (_, true) => Some(-size),
                    _ => (opposite < x).then(|| -function.of([opposite])),
                }
            }
            _ => None,
        })
    }

    fn shifted_beta(
        &mut self,
        a: Expr<'g>,
        b: Expr<'g>,
        x: Expr<'g>,
    ) -> Result<Option<Expr<'g>>, TooHard> {
        let graph = self.graph();
        let complement = self.canonical(1 - x)?;
        if (complement, b) < (x, a) {
            return Ok(Some(
                1 - Expr::apply(Function::BetaI, vec![b, a, complement]),
            ));
        }
        Ok(self.reference(Function::BetaI, &[a, b], &[x])?.map(|from| {
            let ((first, up_a), (second, up_b)) = (from[0], from[1]);
            let kernel = |a: Expr<'g>, b: Expr<'g>| x.pow(a) * complement.pow(b) * (a + b).gamma();
            Expr::apply(Function::BetaI, vec![first, second, x])
                - climb(graph, up_a, |j| {
                    kernel(first + j, second) / ((first + j + 1).gamma() * second.gamma())
                })
                + climb(graph, up_b, |j| {
                    kernel(a, second + j) / (a.gamma() * (second + j + 1).gamma())
                })
        }))
    }

    /// The arguments of the family's representative, each with the whole number that leads from it
    /// to the one in `shifting`. `None` if this member is the representative, or must stay as it is.
    fn reference(
        &mut self,
        function: Function,
        shifting: &[Expr<'g>],
        fixed: &[Expr<'g>],
    ) -> Result<Option<Vec<(Expr<'g>, i64)>>, TooHard> {
        let graph = self.graph();
        if self.purpose == Purpose::Rewriting && !shifting.iter().all(|x| x.range().is_positive()) {
            return Ok(None);
        }
        let (mut family, mut constants) = (fixed.to_vec(), Vec::new());
        for &argument in shifting {
            let form = self.form(argument)?;
            let (above, below) = self.lowest_terms(&form)?.split_denominator();
            let (above, below) = (self.numerator(&above)?, self.powi(&below, -1)?);
            let whole = above.reduce(&self.numerator(&below)?, self.budget)?.0;
            let constant = whole.0.into_iter().find(|term| term.0.is_one());
            let constant = constant.map_or(Rational::ZERO, |term| term.1.floor().into());
            family.push(self.canonical(argument - graph.number(constant.clone()))?);
            constants.push(graph.number(constant));
        }
        let residues = family[fixed.len()..].to_vec();
        // A number is brought to the first interval, where `gamma(1/2)` is known.
        let first = match residues[..] {
            [only] if function == Function::Gamma && only.as_number().is_some() => {
                vec![graph.zero()]
            }
            _ => constants.clone(),
        };
        let starts = self
            .references
            .entry((function, family))
            .or_insert(first)
            .clone();
        let mut from = Vec::new();
        for ((residue, start), constant) in residues.into_iter().zip(starts).zip(constants) {
            match (constant - start)
                .as_integer()
                .filter(|n| n.abs() <= MAX_OFFSET)
            {
                Some(offset) if !(residue + start).is_zero() => {
                    from.push((residue + start, offset))
                }
                _ => return Ok(None),
            }
        }
        Ok(from.iter().any(|entry| entry.1 != 0).then_some(from))
    }
}
