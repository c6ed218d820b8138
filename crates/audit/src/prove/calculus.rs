//! Proofs by derivatives: what holds at one end of a range, and cannot be lost on the way, holds throughout.

use relform_algebra::{
    Binder, End, Expr, Function, Kind, Range, Sign, expand, factor, is_seldom_zero, limit, may_jump,
};
use relform_model::Comparison;

use super::Prover;
use super::goal::{Goal, finite, ranging, scalars};
use crate::domain::linear;
use crate::pieces::has_value_with;
use crate::{Proof, Rule};

pub(super) fn opened(range: Range) -> Range {
    let open = |end: End| End { open: true, ..end };
    Range {
        lower: open(range.lower),
        upper: open(range.upper),
        whole: false,
    }
}

/// The goal without the edges of its ranges, where it follows by continuity. `None` if nothing changes.
pub(super) fn interior<'g>(goal: &Goal<'g>) -> Option<Goal<'g>> {
    let has_edge = |symbol: &Expr<'g>| {
        let range = symbol.range();
        !range.whole && range.lower.value < range.upper.value && opened(range) != range
    };
    let open = |symbol: Expr<'g>| (symbol, ranging(symbol, opened(symbol.range())));
    let pairs: Vec<_> = scalars(goal.expr)
        .into_iter()
        .filter(has_edge)
        .map(open)
        .collect();
    (!pairs.is_empty() && !may_jump(goal.expr)).then(|| goal.substitute(&pairs))
}

impl<'g> Prover<'g> {
    /// Whether `expr` is the integral of its derivative by `symbol`, between any two points of its range.
    pub(super) fn is_smooth(&self, expr: Expr<'g>, symbol: Expr<'g>) -> bool {
        let positive = |values: &[Expr<'g>]| {
            values
                .iter()
                .all(|&value| self.sign(value) == Sign::Positive)
        };
        let is_fine = |node: Expr<'g>| match node.kind() {
            Kind::Pow(_, exponent) if Range::COUNT.contains(exponent.range()) => true,
            Kind::Pow(base, exponent) if exponent.range().whole => {
                matches!(self.sign(*base), Sign::Positive | Sign::Negative)
            }
            Kind::Pow(base, _) => positive(&[*base]),
            Kind::Apply(function, arguments) => match (function, &arguments[..]) {
                (
                    Function::Exp
                    | Function::Abs
                    | Function::Min
                    | Function::Max
                    | Function::MatrixExp,
                    _,
                ) => true,
                _ if function.definition(arguments).is_some() => true,
                (Function::Ln | Function::Gamma | Function::Polygamma, &[.., x]) => positive(&[x]),
                (Function::GammaP | Function::GammaQ, both) => positive(both),
                (Function::BetaI, &[a, b, x]) => positive(&[a, b, x, 1 - x]),
                (Function::Binomial, &[n, k]) => positive(&[n + 1, k + 1, n - k + 1]),
                _ => false,
            },
            Kind::Bind(binding) => match binding.binder {
                Binder::Sum | Binder::Product => {
                    !(binding.upper.is_infinite()
                        || binding.upper.depends_on(symbol)
                        || binding.lower.depends_on(symbol))
                }
                Binder::Integral => !binding.body.depends_on(symbol) && !may_jump(node),
                Binder::Root => false,
            },
            _ => true,
        };
        expr.nodes()
            .into_iter()
            .filter(|node| node.depends_on(symbol))
            .all(is_fine)
    }

    /// The goal in the limit at one end of the range of `symbol`. A limit is taken for the other variables
    /// in general, so its exceptions must fill no region, and nothing may jump. What then follows for all
    /// of them is the goal as it is, and no strict inequality.
    pub(super) fn at_end(
        &self,
        goal: &Goal<'g>,
        symbol: Expr<'g>,
        upper: bool,
    ) -> Option<Goal<'g>> {
        let graph = symbol.graph();
        let range = symbol.range();
        let endless = graph.infinity() * if upper { 1 } else { -1 };
        let end = finite(graph, if upper { range.upper } else { range.lower }).unwrap_or(endless);
        let found = self.algebra(|budget| limit(goal.expr, symbol, end, budget))?;
        let (value, factors) = found.into_parts();
        let is_rare =
            |factor| self.algebra(|budget| Ok(is_seldom_zero(factor, budget))) == Some(true);
        // A limit that is infinite, or of a power that may be, has no value, and a goal says nothing there.
        let is_power_of_zero = |node: &Expr<'g>| match node.kind() {
            Kind::Pow(base, exponent) => base.is_zero() && !exponent.range().is_nonnegative(),
            _ => false,
        };
        let is_sure = !value.nodes().iter().any(is_power_of_zero);
        (is_sure && !may_jump(goal.expr) && factors.into_iter().all(is_rare))
            .then(|| goal.about(value))
    }

    /// The goal for each variable by which it has a derivative. A count is let run over the reals.
    pub(super) fn smooth_ways(&self, goal: &Goal<'g>) -> Vec<(Goal<'g>, Expr<'g>)> {
        let mut symbols = scalars(goal.expr);
        // A derivative by an exponent brings in logarithms, and seldom helps.
        let exponents: Vec<Expr> = goal
            .expr
            .nodes()
            .iter()
            .map(|node| node.as_power().1)
            .collect();
        symbols.sort_by_key(|&symbol| {
            let is_exponent = exponents.iter().any(|exponent| exponent.depends_on(symbol));
            (
                symbol.range().whole,
                is_exponent,
                symbol.range().upper.value.is_finite(),
            )
        });
        let way = |symbol: Expr<'g>| {
            let real = ranging(
                symbol,
                Range {
                    whole: false,
                    ..symbol.range()
                },
            );
            let goal = goal.substitute(&[(symbol, real)]);
            (!goal.expr.is_undefined() && self.is_smooth(goal.expr, real)).then_some((goal, real))
        };
        symbols.into_iter().filter_map(way).collect()
    }

    /// An expression whose derivative is 0 has everywhere the value that it has at one place.
    pub(super) fn by_constancy(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        self.smooth_ways(goal)
            .into_iter()
            .find_map(|(goal, symbol)| {
                let derivative = goal.expr.diff(symbol);
                if !self.is_zero(derivative) {
                    return None;
                }
                let inner = [0, 1]
                    .map(|value| goal.expr.graph().integer(value))
                    .into_iter()
                    .filter(|place| symbol.range().contains(place.range()));
                let inner = inner.map(|place| goal.substitute(&[(symbol, place)]));
                let ends = [false, true]
                    .into_iter()
                    .filter_map(|upper| self.at_end(&goal, symbol, upper));
                let starts: Vec<Goal> = inner.chain(ends).collect();
                starts
                    .into_iter()
                    .find_map(|start| self.all(Rule::Constancy(symbol), [start]))
            })
    }

    /// By the sign of a derivative, also after a division by something positive. The goal must be smooth.
    pub(super) fn by_monotony(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        self.smooth_ways(goal)
            .into_iter()
            .find_map(|(goal, symbol)| {
                self.by_isolation(&goal, symbol)
                    .or_else(|| self.rising_or_falling(&goal, symbol))
                    .or_else(|| self.by_concavity(&goal, symbol))
                    .or_else(|| {
                        // Dividing by an exponential makes its term a polynomial, which derivatives wear away.
                        let is_exponential = |node: &Expr<'g>| {
                            node.arguments_of(Function::Exp).is_some() && node.depends_on(symbol)
                        };
                        let divisors: Vec<Expr> = goal
                            .expr
                            .terms()
                            .into_iter()
                            .filter_map(|term| term.factors().into_iter().find(is_exponential))
                            .collect();
                        divisors.into_iter().take(3).find_map(|divisor| {
                            let quotient =
                                self.algebra(|budget| expand(goal.expr / divisor, budget))?;
                            self.after_division(&goal.about(quotient), divisor, symbol)
                        })
                    })
            })
    }

    /// Divides by the coefficient of a logarithm or an incomplete function, which the derivative then takes
    /// away. That coefficient must be positive or negative throughout.
    fn by_isolation(&mut self, goal: &Goal<'g>, symbol: Expr<'g>) -> Option<Proof<'g>> {
        let coefficient = |node: Expr<'g>| {
            let is_special =
                matches!(node.kind(), Kind::Apply(function, _) if *function != Function::Exp);
            let weight = (is_special && node.depends_on(symbol))
                .then(|| self.linear_in(goal.expr, node))??
                .0;
            match self.sign(weight) {
                _ if !weight.depends_on(symbol) => None,
                Sign::Positive => Some(weight),
                Sign::Negative => Some(-weight),
                _ => None,
            }
        };
        let divisor = goal.expr.parts().into_iter().find_map(coefficient)?;
        let terms = goal.expr.terms().into_iter().map(|term| term / divisor);
        self.after_division(&goal.about(symbol.graph().sum(terms)), divisor, symbol)
    }

    /// For a goal that has been divided by something positive.
    fn after_division(
        &mut self,
        quotient: &Goal<'g>,
        divisor: Expr<'g>,
        symbol: Expr<'g>,
    ) -> Option<Proof<'g>> {
        self.is_smooth(quotient.expr, symbol).then_some(())?;
        let proof = self.rising_or_falling(quotient, symbol)?;
        Some(Proof::new(
            Rule::Division(divisor),
            vec![proof.of(quotient.statement(Comparison::AtMost))],
        ))
    }

    /// The goal must hold in the limit at the end from which it rises.
    fn rising_or_falling(&mut self, goal: &Goal<'g>, symbol: Expr<'g>) -> Option<Proof<'g>> {
        let derivative = goal.expr.diff(symbol);
        let falling = [derivative, -derivative]
            .iter()
            .position(|&derivative| goal.about(derivative).is_plausible(&self.budget))?
            == 1;
        let start = self.at_end(goal, symbol, falling)?;
        self.all(
            Rule::Monotony(symbol),
            [
                start,
                goal.about(if falling { -derivative } else { derivative }),
            ],
        )
    }

    /// A concave function is least at an end.
    fn by_concavity(&mut self, goal: &Goal<'g>, symbol: Expr<'g>) -> Option<Proof<'g>> {
        let derivative = goal.expr.diff(symbol);
        let bend = goal.about(-derivative.diff(symbol));
        if !bend.is_plausible(&self.budget) || !self.is_smooth(derivative, symbol) {
            return None;
        }
        let ends = [
            self.at_end(goal, symbol, false)?,
            self.at_end(goal, symbol, true)?,
        ];
        self.all(Rule::Concavity(symbol), ends.into_iter().chain([bend]))
    }

    /// A function that falls up to a place and rises after it is least there. The place must lie in the
    /// range, on which the function is smooth.
    pub(super) fn by_minimum(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let graph = goal.expr.graph();
        for (goal, x) in self.smooth_ways(goal) {
            let Some(derivative) = self.algebra(|budget| factor(goal.expr.diff(x), budget)) else {
                continue;
            };
            let turns = derivative.factors().into_iter().filter_map(|part| {
                let (slope, rest) = linear(part, x)?;
                (self.sign(slope).is_strict()).then(|| (part, -rest / slope, slope))
            });
            let is_inside = |place: Expr<'g>| {
                [(x.range().lower, 1), (x.range().upper, -1)]
                    .iter()
                    .all(|&(end, inward)| {
                        finite(graph, end)
                            .is_none_or(|end| self.sign((place - end) * inward) == Sign::Positive)
                    })
            };
            if let [(part, place, slope)] =
                turns.filter(|turn| is_inside(turn.1)).collect::<Vec<_>>()[..]
            {
                let goals = [
                    goal.about(derivative / part * slope),
                    goal.substitute(&[(x, place)]),
                ];
                if let proof @ Some(_) = self.all(Rule::Minimum(x, place), goals) {
                    return proof;
                }
            }
        }
        None
    }

    /// Splits the domain where the derivative changes its sign, or where the two sides touch.
    pub(super) fn by_turning_point(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let symbols = scalars(goal.expr);
        let mut cuts = Vec::new();
        for &symbol in symbols.iter().filter(|symbol| !symbol.range().whole) {
            let derivative = self.algebra(|budget| factor(goal.expr.diff(symbol), budget));
            let bases = derivative
                .into_iter()
                .flat_map(Expr::factors)
                .map(|factor| factor.as_power().0);
            cuts.extend(bases.filter(|&base| linear(base, symbol).is_some()));
            let others = symbols.iter().copied().filter(|other| *other < symbol);
            for place in others.chain(
                [(0, 1), (1, 1), (1, 2), (2, 1)]
                    .map(|(above, below)| goal.expr.graph().ratio(above, below)),
            ) {
                if self.is_zero(goal.expr.substitute(&[(symbol, place)])) {
                    cuts.push(symbol - place);
                }
            }
        }
        let is_crossed = |cut: &Expr<'g>| {
            has_value_with(*cut, goal.expr)
                && [*cut, -*cut]
                    .iter()
                    .all(|&side| !goal.about(side).is_plausible(&self.budget))
        };
        let cuts: Vec<Expr> = cuts.into_iter().filter(is_crossed).take(2).collect();
        cuts.into_iter().find_map(|cut| {
            let sides = [cut, -cut].map(|side| goal.assuming(side, Comparison::AtMost));
            self.all(Rule::Cases, sides)
        })
    }
}
