//! Splitting the domain of a goal into parts that cover it.

use relform_algebra::{
    Binder, End, Expr, Function, Kind, Range, Sign, by_parity, expand, may_jump,
};
use relform_model::Comparison;

use super::Prover;
use super::calculus::opened;
use super::goal::{Goal, finite, primed, ranging, scalars};
use crate::domain::{closed, linear};
use crate::pieces::{has_value_with, sure_switches};
use crate::{Proof, Rule};

/// A count with no more values than this is proved for each in turn.
const FEW_VALUES: f64 = 100.0;

/// The same for a `floor` or a `ceil`.
const FEW_STEPS: f64 = 12.0;

/// What a `floor` takes away.
pub(super) const FRACTION: Range = Range {
    upper: End {
        value: 1.0,
        open: true,
    },
    ..Range::UNIT
};

/// A `floor` or a `ceil`, which of them it is, and its argument.
pub(super) fn rounding(node: Expr) -> Option<(Expr, Function, Expr)> {
    match node.kind() {
        Kind::Apply(function @ (Function::Floor | Function::Ceil), arguments) => {
            Some((node, *function, arguments[0]))
        }
        _ => None,
    }
}

/// What `node` is on one side of a breakpoint, if that is its own: where `switch` is below 0, or where it is not.
pub(super) fn chosen<'g>(node: Expr<'g>, switch: Expr<'g>, below: bool) -> Option<Expr<'g>> {
    let Kind::Apply(function, arguments) = node.kind() else {
        return None;
    };
    Some(match (function, &arguments[..]) {
        (Function::Abs, &[x]) if x == switch => {
            if below {
                -x
            } else {
                x
            }
        }
        (Function::IfLess, &[a, b, then, otherwise]) if a - b == switch => {
            if below {
                then
            } else {
                otherwise
            }
        }
        (Function::Min | Function::Max, _) => {
            let place = arguments
                .windows(2)
                .position(|pair| pair[0] - pair[1] == switch)?;
            let mut rest = arguments.clone();
            rest.remove(place + usize::from(below == (*function == Function::Min)));
            Expr::apply(*function, rest)
        }
        _ => return None,
    })
}

/// `expr` on one side of a breakpoint.
pub(super) fn branch<'g>(expr: Expr<'g>, switch: Expr<'g>, below: bool) -> Expr<'g> {
    let choose = |node| Some((node, chosen(node, switch, below)?));
    let choices: Vec<_> = expr.nodes().into_iter().filter_map(choose).collect();
    expr.substitute(&choices)
}

impl<'g> Prover<'g> {
    /// Takes each value of a bounded count. One at which the goal has no value needs no proof.
    pub(super) fn by_few_values(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let is_short = |symbol: &Expr<'g>| {
            let range = symbol.range();
            range.whole
                && range.upper.value - range.lower.value <= FEW_VALUES
                && range.upper.value.abs() < 1e15
        };
        let count = scalars(goal.expr).into_iter().find(is_short)?;
        let values =
            count.range().lower.value.ceil() as i64..=count.range().upper.value.floor() as i64;
        let pairs = values.map(|value| [(count, goal.expr.graph().integer(value))]);
        let cases = pairs.filter(|pair| !goal.expr.substitute(pair).is_undefined());
        let cases = cases.map(|pair| self.at(goal, &pair));
        Some(Proof::new(Rule::Cases, cases.collect::<Option<_>>()?))
    }

    /// The least value of a count is often an exception to the argument that serves the others.
    pub(super) fn by_first_count(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let is_small = |symbol: &Expr<'g>| {
            symbol.range().whole && (0.0..2.0).contains(&symbol.range().lower.value)
        };
        let count = scalars(goal.expr).into_iter().find(is_small)?;
        self.with_least_apart(goal, count)
    }

    /// Takes the lower end of the range of `symbol`, and the rest of that range.
    pub(super) fn with_least_apart(
        &mut self,
        goal: &Goal<'g>,
        symbol: Expr<'g>,
    ) -> Option<Proof<'g>> {
        let least = finite(symbol.graph(), symbol.range().lower)?;
        let mut cases = Vec::new();
        if !goal.expr.substitute(&[(symbol, least)]).is_undefined() {
            cases.push(self.at(goal, &[(symbol, least)])?);
        }
        let above = ranging(symbol, symbol.range().above(least.range(), true));
        if symbol.range().upper.value > symbol.range().lower.value {
            cases.push(self.prove(goal.substitute(&[(symbol, above)]))?);
        }
        Some(Proof::new(Rule::Cases, cases))
    }

    /// The closed form of an integral that may jump holds inside the ranges, so an end of one is a case of its own.
    pub(super) fn by_ends(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let jumps = |node: &Expr<'g>| {
            matches!(node.kind(), Kind::Bind(of) if of.binder == Binder::Integral)
                && may_jump(*node)
        };
        let mut symbols = goal
            .expr
            .parts()
            .into_iter()
            .filter(jumps)
            .flat_map(scalars);
        let symbol = symbols
            .find(|symbol| !symbol.range().whole && symbol.range().closed_ends().count() > 0)?;
        let ends = symbol
            .range()
            .closed_ends()
            .map(|end| symbol.graph().number(end));
        let values = ends.chain([ranging(symbol, opened(symbol.range()))]);
        let cases = values.map(|value| goal.substitute(&[(symbol, value)]));
        self.all(Rule::Cases, cases.filter(|case| !case.expr.is_undefined()))
    }

    /// A variable that may be any large number, and is only divided by, gives way to its reciprocal, which is bounded.
    pub(super) fn by_reciprocal(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let is_only_divisor = |symbol: &Expr<'g>| {
            let range = symbol.range();
            let without = goal.expr.substitute(&[(1 / *symbol, symbol.graph().pi())]);
            range.lower.value > 0.0
                && range.upper.value.is_infinite()
                && !without.depends_on(*symbol)
        };
        let symbol = scalars(goal.expr).into_iter().find(is_only_divisor)?;
        self.at(goal, &[(symbol, 1 / primed(symbol, (1 / symbol).range()))])
    }

    /// `floor(n/2)` is `m` whether `n` is `2*m` or `2*m + 1`.
    pub(super) fn by_remainders(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let divided = |(.., argument): (Expr<'g>, Function, Expr<'g>)| {
            let mut counts = scalars(argument).into_iter();
            counts.find_map(|count| {
                let slope = linear(argument, count)?.0.as_number()?;
                let divisor = i64::try_from(slope.denominator()).ok()?;
                (count.range().whole && (2..=12).contains(&divisor)).then_some((count, divisor))
            })
        };
        let mut steps = goal.expr.parts().into_iter().filter_map(rounding);
        let (count, divisor) = steps.find_map(divided)?;
        let mut cases = Vec::new();
        for remainder in 0..divisor {
            let whole = Range {
                whole: true,
                ..Range::REAL
            };
            let values = ((count - remainder) / divisor).range();
            let quotient = primed(count, whole.above(values, false).below(values, false));
            let pair = [(count, quotient * divisor + remainder)];
            let case = self.whole_parts_apart(&goal.substitute(&pair));
            cases.push(self.all(Rule::Change, [case])?.putting(&pair));
        }
        Some(Proof::new(Rule::Cases, cases))
    }

    /// Takes each side of a pole, at which there is nothing to prove.
    pub(super) fn by_poles(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let powers = goal.expr.parts().into_iter().map(Expr::as_power);
        let mut divisors =
            powers.filter(|power| power.1.as_integer().is_some_and(|power| power < 0));
        let is_crossed = |divisor: Expr<'g>| {
            let range = divisor.range();
            let is_linear = scalars(divisor)
                .into_iter()
                .any(|symbol| linear(divisor, symbol).is_some());
            !range.is_nonnegative() && !range.is_nonpositive() && is_linear
        };
        // Only one that is always reached takes the value away.
        let is_plain =
            goal.expr.binder_depth() == 0 && !goal.expr.nodes().into_iter().any(Expr::is_switch);
        let divisor = divisors.find(|power| is_plain && is_crossed(power.0))?.0;
        self.all(
            Rule::Cases,
            [divisor, -divisor].map(|side| goal.assuming(side, Comparison::Less)),
        )
    }

    /// Takes the even and the odd values of a count in the exponent of a base that may be negative.
    pub(super) fn by_parity(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let mut counts = scalars(goal.expr)
            .into_iter()
            .filter(|symbol| symbol.range().whole);
        let cases = counts.find_map(|count| by_parity(goal.expr, count))?;
        self.all(Rule::Cases, cases.map(|case| goal.about(case)))
    }

    /// Takes each side of a breakpoint, with the condition under which it applies.
    pub(super) fn by_branches(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let switch = sure_switches(goal.expr).next()?;
        let side = |below| goal.about(branch(goal.expr, switch, below));
        let sides = [
            side(true).assuming(-switch, Comparison::Less),
            side(false).assuming(switch, Comparison::AtMost),
        ];
        self.all(Rule::Cases, sides)
    }

    /// A `floor` or `ceil` with few values takes each in turn. Otherwise a continuous variable in which its
    /// argument is linear is changed, so that the argument is a whole number and a fraction.
    pub(super) fn by_whole_parts(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let graph = goal.expr.graph();
        let mut steps = goal.expr.parts().into_iter().filter_map(rounding);
        let (node, function, argument) = steps.find(|step| has_value_with(step.2, goal.expr))?;
        // That of a ceiling is counted downwards.
        let way = if function == Function::Floor { 1 } else { -1 };
        let apart = self.whole_parts_apart(goal);
        if apart != *goal {
            return self.all(Rule::Rewriting, [apart]);
        }
        let Range { lower, upper, .. } = node.range();
        if upper.value - lower.value <= FEW_STEPS && upper.value.abs() < 1e15 {
            let case = |value: i64| {
                let fraction = (argument - value) * way;
                (goal.substitute(&[(node, graph.integer(value))]))
                    .assuming(1 - fraction, Comparison::Less)
                    .assuming(fraction, Comparison::AtMost)
            };
            return self.all(
                Rule::Cases,
                (lower.value as i64..=upper.value as i64).map(case),
            );
        }
        let solved = |x: Expr<'g>| {
            let (slope, rest) = linear(argument, x).filter(|_| !x.range().whole)?;
            let is_wide = x.range().upper.value - x.range().lower.value > 1.0;
            (is_wide && matches!(self.sign(slope), Sign::Positive | Sign::Negative))
                .then_some((x, slope, rest))
        };
        let (x, slope, rest) = scalars(argument).into_iter().find_map(solved)?;
        let whole = goal.new_symbol("m", node.range());
        let pair = [(x, (whole + primed(x, FRACTION) * way - rest) / slope)];
        self.at(&goal.substitute(&[(node, whole)]), &pair)
    }

    /// The goal with the whole terms taken out of each `floor` and `ceil`.
    fn whole_parts_apart(&self, goal: &Goal<'g>) -> Goal<'g> {
        let graph = goal.expr.graph();
        let split = |node: Expr<'g>| {
            let (_, function, argument) = rounding(node)?;
            let terms = self.algebra(|budget| expand(argument, budget))?.terms();
            let (whole, rest): (Vec<Expr>, Vec<Expr>) =
                terms.into_iter().partition(|term| term.range().whole);
            let apart = graph.sum(whole.clone()) + function.of([graph.sum(rest)]);
            (!whole.is_empty() || rounding(apart).is_none()).then_some(apart)
        };
        goal.about(goal.expr.map_nodes(&mut |node| split(node).unwrap_or(node)))
    }

    /// Cuts a long range into a start, a middle and a tail, which yield to different arguments.
    pub(super) fn by_stretches(&mut self, goal: &Goal<'g>) -> Option<Proof<'g>> {
        let symbols = scalars(goal.expr);
        let cuts = |symbol: &Expr<'g>| {
            let Range {
                lower,
                upper,
                whole,
            } = symbol.range();
            let (lower, upper) = (lower.value, upper.value);
            let inner = match (lower.is_finite(), upper.is_finite()) {
                _ if whole && lower < 8.0 && upper > 1e3 => vec![64.0],
                (false, _) if upper > 0.0 => vec![0.0],
                (false, true) if upper == 0.0 => vec![-64.0, -0.0625],
                (true, false) if lower.abs() < 32.0 => {
                    vec![lower.floor() + 0.0625, lower.floor() + 64.0]
                }
                (true, true) if upper - lower >= 0.5 && upper - lower < 32.0 => {
                    vec![lower + 0.0625, upper - 0.0625]
                }
                _ => return None,
            };
            let inner = inner.into_iter().filter(|cut| lower < *cut && *cut < upper);
            Some((
                *symbol,
                [lower]
                    .into_iter()
                    .chain(inner)
                    .chain([upper])
                    .collect::<Vec<f64>>(),
            ))
        };
        let (symbol, cuts) = symbols
            .iter()
            .filter(|_| symbols.len() <= 2)
            .filter_map(cuts)
            .max_by_key(|(symbol, _)| symbol.range().upper.value.is_infinite())?;
        let stretch = |ends: &[f64]| {
            let ends = closed(ends[0], ends[1]);
            goal.substitute(&[(
                symbol,
                ranging(symbol, symbol.range().above(ends, false).below(ends, false)),
            )])
        };
        self.all(Rule::Cases, cuts.windows(2).map(stretch))
    }
}
