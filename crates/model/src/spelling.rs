//! Writing an expression as text whose dimensions check.
//!
//! Inside, every number is in hours and has lost its unit. Since an hour is 1, a power of it can be
//! put back wherever a dimension would otherwise be wrong, and no value changes.

use std::collections::HashMap;

use relform_algebra::{Binder, Expr, Function, Graph, Kind, Range, Rational, expand};

/// Knows the dimension of each symbol.
pub struct Speller<'g> {
    hour: Expr<'g>,
    powers: HashMap<Expr<'g>, Rational>,
}

impl<'g> Speller<'g> {
    /// `hour` is how the unit is written: `h`, unless a user's name hides that.
    /// `known` gives each symbol its power of time.
    pub fn new(
        graph: Graph<'g>,
        known: impl Iterator<Item = (Expr<'g>, Rational)>,
        hour: &str,
    ) -> Speller<'g> {
        Speller {
            hour: graph.fresh(hour, Range::POSITIVE),
            powers: known.chain([(graph.time(), Rational::ONE)]).collect(),
        }
    }

    /// Whether `expr` has lost an hour that is no unit of a number: that of `t/h` in `exp(-(t/h)^shape)`.
    pub fn lacks_hours(&self, expr: Expr<'g>) -> bool {
        let graph = expr.graph();
        let has_fixed_power = |term: Expr<'g>| {
            let own =
                |(base, exponent): (Expr<'g>, Expr<'g>)| exponent * graph.number(self.power(base));
            let power = graph.sum(term.factors().into_iter().map(Expr::as_power).map(own));
            expand(power, &graph.small_budget()).is_ok_and(|power| power.as_number().is_some())
        };
        let exponents = expr
            .parts()
            .into_iter()
            .filter_map(|node| node.arguments_of(Function::Exp));
        !exponents.flat_map(|of| of[0].terms()).all(has_fixed_power)
    }

    /// `expr` as text of the dimension `time^power`.
    pub fn spell(&self, expr: Expr<'g>, power: &Rational) -> String {
        match expr.as_number().map(|_| expr.to_string()) {
            Some(number) if power.is_one() => match number.split_once('/') {
                Some((above, below)) => format!("{above} h/{below}"),
                None => format!("{number} h"),
            },
            _ => self.with_power(expr, power).to_string(),
        }
    }

    /// The power of time that `expr` has if as few of its numbers as may be carry a unit.
    pub fn power(&self, expr: Expr<'g>) -> Rational {
        let first = |operands: &[Expr<'g>]| {
            let powers = operands.iter().map(|&operand| self.power(operand));
            powers
                .max_by_key(|power| !power.is_zero())
                .unwrap_or_default()
        };
        match expr.kind() {
            Kind::Symbol(_) => self.powers.get(&expr).cloned().unwrap_or_default(),
            // `1 + 0.003*t` is a pure number, but `l + 0.003` is a rate.
            Kind::Add(terms)
                if terms[0]
                    .as_number()
                    .is_some_and(|number| (number * number).is_one()) =>
            {
                Rational::ZERO
            }
            Kind::Add(terms) => first(terms),
            Kind::Mul(factors) => factors
                .iter()
                .fold(Rational::ZERO, |sum, &factor| sum + self.power(factor)),
            Kind::Pow(base, exponent) => exponent
                .as_number()
                .map_or(Rational::ZERO, |exponent| exponent * self.power(*base)),
            Kind::Apply(Function::Abs | Function::Min | Function::Max, operands) => first(operands),
            Kind::Apply(Function::IfLess, operands) => first(&operands[2..]),
            Kind::Apply(Function::Item | Function::Least | Function::Greatest, operands) => {
                self.power(operands[0])
            }
            Kind::Bind(binding) if binding.binder == Binder::Sum => self.power(binding.body),
            _ => Rational::ZERO,
        }
    }

    fn with_power(&self, expr: Expr<'g>, wanted: &Rational) -> Expr<'g> {
        let own = self.power(expr);
        let written = match expr.kind() {
            Kind::Add(_) if own.is_zero() && !wanted.is_zero() && expr.symbols().is_empty() => expr,
            Kind::Add(terms) => {
                return expr
                    .graph()
                    .sum(terms.iter().map(|&term| self.with_power(term, wanted)));
            }
            Kind::Mul(_) => expr.map_children(|factor| self.natural(factor)),
            Kind::Pow(base, exponent) if exponent.as_number().is_some() => {
                self.natural(*base).pow(*exponent)
            }
            Kind::Apply(function, _) if function.takes_list() => expr,
            Kind::Apply(Function::IfLess, operands) => {
                let compared = self.power(operands[0] - operands[1]);
                let [a, b, then, otherwise] =
                    [(0, &compared), (1, &compared), (2, &own), (3, &own)]
                        .map(|(i, power)| self.with_power(operands[i], power));
                a.if_less(b, then, otherwise)
            }
            Kind::Apply(Function::Abs | Function::Min | Function::Max, _) => {
                expr.map_children(|operand| self.with_power(operand, &own))
            }
            Kind::Bind(binding) => {
                let (variable, body) = binding.open();
                let [lower, upper] = [binding.lower, binding.upper]
                    .map(|limit| self.with_power(limit, &Rational::ZERO));
                Expr::bind(
                    binding.binder,
                    variable,
                    lower,
                    upper,
                    self.with_power(body, &own),
                )
            }
            _ => expr.map_children(|operand| self.with_power(operand, &Rational::ZERO)),
        };
        written * self.hour.pow(expr.graph().number(wanted - own))
    }

    fn natural(&self, expr: Expr<'g>) -> Expr<'g> {
        let power = self.power(expr);
        self.with_power(expr, &power)
    }
}
