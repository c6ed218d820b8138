//! The points over which a claim must hold.

use relform_algebra::{
    End, Expr, Function, Graph, Interval, Range, Rational, TooHard, by_continuity, enclose,
    is_seldom_zero, prove_zero,
};
use relform_model::{Claim, Comparison, Condition, Dimension, Input, Parameter};

use crate::Assignment;

/// A parameter, time, or an uncertain input.
#[derive(Clone, Debug)]
pub struct Variable<'g> {
    pub name: String,
    pub symbol: Expr<'g>,
    pub dimension: Dimension,
    pub is_list: bool,
    /// Its least value or the bound below it; its range and the conditions say which.
    pub lower: Option<Rational>,
    pub upper: Option<Rational>,
    /// What an equation among the conditions makes it, in terms of the variables that stay free.
    pub fixed: Option<Expr<'g>>,
}

/// A condition as `0 < margin`, `0 <= margin`, and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Constraint<'g> {
    pub margin: Expr<'g>,
    pub comparison: Comparison,
}

#[derive(Clone, Debug)]
pub struct Domain<'g> {
    pub graph: Graph<'g>,
    pub variables: Vec<Variable<'g>>,
    pub constraints: Vec<Constraint<'g>>,
}

/// For each variable its value, or the items of a list.
pub type Point = Vec<Vec<Rational>>;

impl<'g> Variable<'g> {
    fn new(name: &str, symbol: Expr<'g>, dimension: Dimension, is_list: bool) -> Variable<'g> {
        let exact = |end: End| Rational::try_from(end.value).ok();
        Variable {
            name: name.to_owned(),
            symbol,
            dimension,
            is_list,
            lower: exact(symbol.range().lower),
            upper: exact(symbol.range().upper),
            fixed: None,
        }
    }

    pub fn is_whole(&self) -> bool {
        self.symbol.range().whole
    }

    pub fn allows(&self, value: &Rational) -> bool {
        let range = self.symbol.range();
        let excluded =
            |end: End| end.open && Rational::try_from(end.value).is_ok_and(|end| end == *value);
        self.lower.as_ref().is_none_or(|lower| lower <= value)
            && self.upper.as_ref().is_none_or(|upper| value <= upper)
            && !excluded(range.lower)
            && !excluded(range.upper)
            && (value.is_int() || !range.whole)
    }
}

/// The coefficient of `symbol` in `expr` and the rest, if it is linear in it.
pub fn linear<'g>(expr: Expr<'g>, symbol: Expr<'g>) -> Option<(Expr<'g>, Expr<'g>)> {
    let graph = expr.graph();
    let (coefficient, rest) = (
        expr.diff(symbol),
        expr.substitute(&[(symbol, graph.zero())]),
    );
    let fits = !coefficient.is_zero() && !coefficient.depends_on(symbol) && !rest.is_undefined();
    (fits && prove_zero(coefficient * symbol + rest - expr, &graph.small_budget()) == Ok(true))
        .then_some((coefficient, rest))
}

/// `expr` with the values put in, by continuity where it divides by 0. Where that limit jumps as a continuous
/// parameter moves, `expr` has no such value, and the point is left out. A jump at a count or on a region is refused.
pub fn continued<'g>(expr: Expr<'g>, values: &[(Expr<'g>, Expr<'g>)]) -> Result<Expr<'g>, TooHard> {
    let (value, factors) = by_continuity(expr, values)?.into_parts();
    let graph = expr.graph();
    let is_harmless = |factor: Expr<'g>| {
        value.substitute(&[(factor, graph.zero())]).is_undefined()
            || is_seldom_zero(factor, &graph.small_budget())
    };
    factors
        .into_iter()
        .all(is_harmless)
        .then_some(value)
        .ok_or(TooHard::NoLimit)
}

impl<'g> Constraint<'g> {
    /// Whether it surely holds for these values of its symbols.
    pub fn holds(&self, values: &[(Expr<'g>, Rational)]) -> bool {
        let graph = self.margin.graph();
        let by_sign = |margin: &Interval| match self.comparison {
            Comparison::Less => margin.is_positive(),
            Comparison::AtMost => margin.is_nonnegative(),
            Comparison::Equal => margin.is_zero(),
            Comparison::Unequal => !margin.contains_zero(),
        };
        let bounds = |margin, values| enclose(margin, values, 128, &graph.small_budget()).ok();
        let near = intervals(values, 128);
        let margin = match bounds(self.margin, &near) {
            Some(margin) if margin.contains_zero() && !margin.is_zero() => {
                bounds(exactly(self.margin, values), &[])
            }
            margin => margin,
        };
        margin.is_some_and(|margin| margin.is_defined() && by_sign(&margin))
    }
}

pub fn intervals<'g>(values: &[(Expr<'g>, Rational)], bits: usize) -> Vec<(Expr<'g>, Interval)> {
    let near =
        |(symbol, value): &(Expr<'g>, Rational)| (*symbol, Interval::from_rational(value, bits));
    values.iter().map(near).collect()
}

/// `expr` with the values put in. The items of a list appear only once its length is in.
pub fn exactly<'g>(expr: Expr<'g>, values: &[(Expr<'g>, Rational)]) -> Expr<'g> {
    let number =
        |(symbol, value): &(Expr<'g>, Rational)| (*symbol, expr.graph().number(value.clone()));
    let pairs: Vec<_> = values.iter().map(number).collect();
    expr.substitute(&pairs).substitute(&pairs)
}

impl<'g> Domain<'g> {
    pub fn of(claim: &Claim<'g>) -> Domain<'g> {
        let sides = [claim.left.0, claim.right.0];
        Domain::new(
            claim.graph(),
            &claim.parameters,
            &claim.conditions,
            &claim.inputs,
            &sides,
            claim.moving(),
        )
    }

    /// The values that the types and the conditions allow. Time is a variable if a condition or one of `exprs` holds it.
    /// No equation is solved for one of `moving`, which go to a limit.
    pub fn new(
        graph: Graph<'g>,
        parameters: &[Parameter<'g>],
        conditions: &[Condition<'g>],
        inputs: &[Input<'g>],
        exprs: &[Expr<'g>],
        moving: &[Expr<'g>],
    ) -> Domain<'g> {
        let mut variables = Vec::new();
        for parameter in parameters {
            let dimension = Dimension(parameter.kind.time_power().into());
            variables.push(Variable::new(
                &parameter.name,
                parameter.symbol,
                dimension,
                parameter.is_list,
            ));
        }
        let mut constraints: Vec<Constraint> = Vec::new();
        let mut require = |margin, comparison| constraints.push(Constraint { margin, comparison });
        for condition in conditions {
            require(condition.right - condition.left, condition.comparison);
        }
        for input in inputs {
            variables.push(Variable::new(
                &input.name,
                input.symbol,
                input.dimension.clone(),
                false,
            ));
            require(input.symbol - input.lower, Comparison::AtMost);
            require(input.upper - input.symbol, Comparison::AtMost);
        }
        let margins = constraints.iter().map(|constraint| constraint.margin);
        let timed = margins
            .chain(exprs.iter().copied())
            .any(|expr| expr.depends_on(graph.time()));
        if timed
            && variables
                .iter()
                .all(|variable| variable.symbol != graph.time())
        {
            variables.push(Variable::new(
                "t",
                graph.time(),
                Dimension(Rational::ONE),
                false,
            ));
        }
        let mut domain = Domain {
            graph,
            variables,
            constraints,
        };
        domain.solve_equations(moving);
        domain.tighten();
        domain
    }

    /// The ranges of `symbols`, cut by `constraints`.
    pub fn over(
        graph: Graph<'g>,
        symbols: &[Expr<'g>],
        constraints: &[Constraint<'g>],
    ) -> Domain<'g> {
        let variable = |&symbol| Variable::new("", symbol, Dimension(Rational::ZERO), false);
        Domain {
            graph,
            variables: symbols.iter().map(variable).collect(),
            constraints: constraints.to_vec(),
        }
    }

    /// Adds a variable for each symbol of `expr` that has none.
    pub fn include(&mut self, expr: Expr<'g>) {
        for symbol in expr.symbols() {
            if self.variables.iter().all(|known| known.symbol != symbol) {
                let name = symbol.to_string();
                let dimension = Dimension(i64::from(name == "t").into());
                (self.variables).push(Variable::new(&name, symbol, dimension, false));
            }
        }
    }

    /// Fixes a variable by each equation that is linear in one.
    fn solve_equations(&mut self, moving: &[Expr<'g>]) {
        for place in 0..self.constraints.len() {
            let Constraint {
                margin,
                comparison: Comparison::Equal,
            } = self.constraints[place]
            else {
                continue;
            };
            let solve = |(index, variable): (usize, &Variable<'g>)| {
                let (coefficient, rest) = linear(margin, variable.symbol)
                    .filter(|_| !variable.is_list && !moving.contains(&variable.symbol))?;
                // Where the coefficient is 0 the variable is free, unless the equation then fails.
                (coefficient.range().is_nonzero() || rest.range().is_nonzero())
                    .then(|| (index, -rest / coefficient))
            };
            let solutions = self.variables.iter().enumerate().filter_map(solve);
            let Some((index, value)) =
                solutions.max_by_key(|(index, _)| !self.variables[*index].is_whole())
            else {
                continue;
            };
            let pair = [(self.variables[index].symbol, value)];
            for constraint in &mut self.constraints {
                constraint.margin = constraint.margin.substitute(&pair);
            }
            self.constraints[place].margin = self.graph.zero();
            for fixed in self
                .variables
                .iter_mut()
                .filter_map(|variable| variable.fixed.as_mut())
            {
                *fixed = fixed.substitute(&pair);
            }
            let variable = &mut self.variables[index];
            variable.fixed = Some(value);
            let above = variable
                .lower
                .clone()
                .map(|lower| value - self.graph.number(lower));
            let below = variable
                .upper
                .clone()
                .map(|upper| self.graph.number(upper) - value);
            let comparison = Comparison::AtMost;
            self.constraints.extend(
                above
                    .into_iter()
                    .chain(below)
                    .map(|margin| Constraint { margin, comparison }),
            );
        }
    }

    /// Whether an equation ties continuous variables, so that few points of the domain can be found.
    pub fn has_unsolved_equation(&self) -> bool {
        let is_continuous =
            |margin: Expr<'g>| margin.symbols().iter().any(|symbol| !symbol.range().whole);
        self.constraints.iter().any(|constraint| {
            constraint.comparison == Comparison::Equal && is_continuous(constraint.margin)
        })
    }

    /// Takes exact bounds from the conditions that compare one variable with a number.
    fn tighten(&mut self) {
        for constraint in &self.constraints {
            let (&[symbol], Comparison::Less | Comparison::AtMost) =
                (&constraint.margin.symbols()[..], constraint.comparison)
            else {
                continue;
            };
            let variable = self
                .variables
                .iter_mut()
                .find(|variable| variable.symbol == symbol);
            if let Some(variable) = variable.filter(|variable| !variable.is_list)
                && let Some((coefficient, rest)) = linear(constraint.margin, symbol)
                && let Some(bound) = (-rest / coefficient).as_number()
            {
                match coefficient.range().is_positive() {
                    true => variable.lower = variable.lower.take().max(Some(bound.clone())),
                    false => {
                        variable.upper = Some(
                            variable
                                .upper
                                .as_ref()
                                .map_or(bound, |old| old.min(bound))
                                .clone(),
                        )
                    }
                }
            }
        }
    }

    /// `expr` in terms of the variables that no equation fixes.
    pub fn reduced(&self, expr: Expr<'g>) -> Expr<'g> {
        let fixed = |variable: &Variable<'g>| Some((variable.symbol, variable.fixed?));
        let pairs: Vec<_> = self.variables.iter().filter_map(fixed).collect();
        match pairs.is_empty() {
            true => expr,
            false => continued(expr, &pairs).unwrap_or_else(|_| self.graph.undefined()),
        }
    }

    /// The value of each symbol at `point`. A list is its length and its items.
    pub fn values(&self, point: &Point) -> Vec<(Expr<'g>, Rational)> {
        let mut values = Vec::new();
        for (variable, items) in self.variables.iter().zip(point) {
            if variable.is_list {
                values.push((
                    Expr::apply(Function::Length, vec![variable.symbol]),
                    items.len().into(),
                ));
                let item =
                    |i| Expr::apply(Function::Item, vec![variable.symbol, self.graph.integer(i)]);
                values.extend((1..).map(item).zip(items.iter().cloned()));
                let extremes = [
                    (Function::Least, items.iter().min()),
                    (Function::Greatest, items.iter().max()),
                ];
                for (function, extreme) in extremes {
                    values
                        .extend(extreme.map(|item| (function.of([variable.symbol]), item.clone())));
                }
            } else {
                values.push((variable.symbol, items[0].clone()));
            }
        }
        values
    }

    /// `point` with its fixed variables worked out, if it is surely in the domain.
    pub fn admit(&self, mut point: Point) -> Option<Point> {
        let values = self.values(&point);
        for (variable, items) in self.variables.iter().zip(&mut point) {
            if let Some(fixed) = variable.fixed {
                // An irrational value is only shown, since nothing that is judged holds its symbol.
                let value = exactly(fixed, &values);
                items[0] = match value.as_number() {
                    Some(value) => value.clone(),
                    None if variable.is_whole() => return None,
                    None => {
                        enclose(value, &[], 64, &self.graph.small_budget())
                            .ok()?
                            .ends()?
                            .0
                    }
                };
            }
            if !items.iter().all(|value| variable.allows(value)) {
                return None;
            }
        }
        self.constraints
            .iter()
            .all(|constraint| constraint.holds(&values))
            .then_some(point)
    }

    pub fn describe(&self, point: &Point) -> Vec<Assignment<'g>> {
        let describe = |(variable, values): (&Variable<'g>, &Vec<Rational>)| Assignment {
            name: variable.name.clone(),
            symbol: variable.symbol,
            dimension: variable.dimension.clone(),
            is_list: variable.is_list,
            values: values.clone(),
        };
        self.variables.iter().zip(point).map(describe).collect()
    }

    /// Changes of variable after which the ranges alone know what the conditions order: `a < b` makes
    /// `b` into `a + gap`. Each is a pair for the way there, and a pair for the way back.
    pub fn orderings(&self) -> Vec<[(Expr<'g>, Expr<'g>); 2]> {
        let mut changes: Vec<[(Expr, Expr); 2]> = Vec::new();
        for constraint in &self.constraints {
            let margin = changes.iter().fold(constraint.margin, |margin, change| {
                margin.substitute(&change[..1])
            });
            let range = match constraint.comparison {
                _ if margin.range().is_nonnegative() || margin.symbols().len() < 2 => continue,
                Comparison::Less => Range::POSITIVE,
                Comparison::AtMost => Range::NONNEGATIVE,
                _ => continue,
            };
            let change = |symbol: Expr<'g>| {
                let (coefficient, rest) = linear(margin, symbol).filter(|(coefficient, _)| {
                    coefficient.range().is_positive() && !symbol.range().whole
                })?;
                let gap = self.graph.fresh("gap", range);
                Some([(symbol, (gap - rest) / coefficient), (gap, margin)])
            };
            changes.extend(margin.symbols().into_iter().find_map(change));
        }
        changes
    }

    /// The part of the domain in which one more condition holds.
    pub fn assuming(&self, margin: Expr<'g>, comparison: Comparison) -> Domain<'g> {
        let mut domain = self.clone();
        domain.constraints.push(Constraint { margin, comparison });
        domain.solve_equations(&[]);
        domain.tighten();
        domain
    }

    /// The same domain without the conditions on `symbol`, for what does not depend on it.
    pub fn ignoring(&self, symbol: Expr<'g>) -> Domain<'g> {
        let mut domain = self.clone();
        domain
            .constraints
            .retain(|constraint| !constraint.margin.depends_on(symbol));
        domain
    }
}

/// The range from `lower` to `upper`, both included.
pub fn closed(lower: f64, upper: f64) -> Range {
    let end = |value: f64| End {
        value,
        open: value.is_infinite(),
    };
    Range {
        lower: end(lower),
        upper: end(upper),
        whole: false,
    }
}
