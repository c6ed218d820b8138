//! The series of each function, from those of its arguments.

use super::Expander;
use super::truncated::Truncated;
use crate::calculus::edges::substitute_regular;
use crate::calculus::sign::sign_inside;
use crate::enclose::bernoulli;
use crate::graph::rising;
use crate::normal::Form;
use crate::{Expr, Function, Graph, Range, Rational, Sign, TooHard};

/// How far left of 0 a pole of the gamma function is followed.
const MAX_POLE: i64 = 64;

fn factorial(graph: Graph, n: i64) -> Expr {
    graph.integer(n + 1).gamma()
}

impl<'g> Expander<'_, 'g> {
    /// A choice needs its condition to keep one strict sign near 0, and a step needs an argument that tends to a number.
    pub(super) fn of_function(
        &mut self,
        whole: Expr<'g>,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = whole.graph();
        match (function, arguments) {
            (Function::Exp, &[z]) => {
                let exponent = self.of(z)?;
                self.exp(exponent)
            }
            (Function::Ln, &[z]) => {
                let argument = self.of(z)?;
                self.ln(&argument)
            }
            (Function::Abs, &[z]) => {
                let series = self.of(z)?;
                if series.is_zero() {
                    return Ok(series);
                }
                let lead = self.steady_lead(&series)?;
                let size = self.ring.abs(&lead)?;
                let direction = self.ring.over(&size, &lead)?;
                self.combine(&[(direction, series)], Vec::new())
            }
            (Function::Min | Function::Max, &[first, ref rest @ ..]) => {
                let best = rest.iter().try_fold(first, |best, &rival| {
                    let is_less = self.sign_near_zero(rival - best)? == Sign::Negative;
                    Ok(if is_less == (function == Function::Min) {
                        rival
                    } else {
                        best
                    })
                })?;
                self.of(best)
            }
            (Function::IfLess, &[a, b, then, otherwise]) => match self.sign_near_zero(a - b)? {
                Sign::Negative => self.of(then),
                _ => self.of(otherwise),
            },
            (Function::Floor | Function::Ceil, &[z]) => {
                let at = self
                    .value_at_zero(z)?
                    .filter(|at| at.as_number().is_some())
                    .ok_or(TooHard::NoSeries)?;
                let nudge = match at
                    .range()
                    .whole
                    .then(|| self.sign_near_zero(z - at))
                    .transpose()?
                {
                    Some(Sign::Positive) => graph.ratio(1, 2),
                    Some(Sign::Negative) => graph.ratio(-1, 2),
                    _ => graph.zero(),
                };
                self.of(Expr::apply(function, vec![at + nudge]))
            }
            (Function::Gamma, &[z]) => {
                match self
                    .value_at_zero(z)?
                    .ok_or(TooHard::EssentialSingularity)?
                    .as_integer()
                {
                    Some(pole) if (-MAX_POLE..=0).contains(&pole) => {
                        self.of((z + 1 - pole).gamma() / rising(z, 1 - pole))
                    }
                    _ => self.taylor(function, arguments),
                }
            }
            (Function::Binomial, &[n, k]) => {
                match k.as_integer().filter(|k| (0..=MAX_POLE).contains(k)) {
                    Some(k) => self.of(rising(n - k + 1, k) / factorial(graph, k)),
                    None => self.of((n + 1).gamma() / ((k + 1).gamma() * (n - k + 1).gamma())),
                }
            }
            (Function::GammaP | Function::GammaQ, &[a, z]) if !self.varies(a) => {
                match self
                    .value_at_zero(z)?
                    .ok_or(TooHard::EssentialSingularity)?
                {
                    at if !at.is_zero() => {
                        self.keep_from_zero(z)?;
                        self.taylor(function, arguments)
                    }
                    _ if function == Function::GammaQ => {
                        self.of(1 - Expr::apply(Function::GammaP, arguments.to_vec()))
                    }
                    // DLMF 8.7.1
                    _ => self.times_power_series(z.pow(a) / (a + 1).gamma(), z, |j| {
                        graph.integer(-1).powi(j) * a / ((a + j) * factorial(graph, j))
                    }),
                }
            }
            (Function::BetaI, &[a, b, z]) if !self.varies(a) && !self.varies(b) => {
                match self.value_at_zero(z)?.ok_or(TooHard::NoSeries)? {
                    at if at.is_one() => self.of(1 - Expr::apply(function, vec![b, a, 1 - z])),
                    at if !at.is_zero() => {
                        self.keep_from_zero(z)?;
                        self.keep_from_zero(1 - z)?;
                        self.taylor(function, arguments)
                    }
                    // DLMF 8.17.7
                    _ => {
                        let front = match a.range().whole && b.range().whole {
                            true => Expr::apply(Function::Binomial, vec![a + b - 1, a]),
                            false => (a + b).gamma() / ((a + 1).gamma() * b.gamma()),
                        };
                        self.times_power_series(front * z.pow(a), z, |j| {
                            rising(1 - b, j) * a / ((a + j) * factorial(graph, j))
                        })
                    }
                }
            }
            (Function::MatrixExp, &[k, t, ref entries @ ..]) => match k.as_integer() {
                Some(k) if self.is_small_matrix(t, entries)? => self.matrix_exp(k, t, entries),
                Some(k) if !self.varies(t) && !entries.iter().any(|entry| entry.is_infinite()) => {
                    match self.perturbed(k, t, entries) {
                        Err(TooHard::NoSeries) => self.taylor(function, arguments),
                        found => found,
                    }
                }
                _ => self.taylor(function, arguments),
            },
            (Function::Markov, _) => {
                self.of(crate::graph::as_matrix(arguments).ok_or(TooHard::LargeChain)?)
            }
            (Function::Polygamma, &[order, z]) => match order.as_integer() {
                Some(order @ 0..=MAX_POLE)
                    if self.value_at_zero(z)?.is_none()
                        && self.value_at_zero(1 / z)? == Some(graph.zero())
                        && self.sign_near_zero(z)? == Sign::Positive =>
                {
                    self.far_polygamma(order, z)
                }
                _ => self.taylor(function, arguments),
            },
            (_, &[z]) if function.has_definition() => match self.value_at_zero(z)? {
                Some(_) => self.taylor(function, arguments),
                None => Err(TooHard::EssentialSingularity),
            },
            _ => match crate::factor(whole, self.ring.budget)? {
                simpler
                    if !simpler
                        .nodes()
                        .iter()
                        .any(|node| node.arguments_of(function).is_some()) =>
                {
                    self.of(simpler)
                }
                _ => Err(TooHard::NoSeries),
            },
        }
    }

    /// The exponent must tend to a value, but for a multiple of the logarithm.
    pub(super) fn exp(&mut self, exponent: Truncated<'g>) -> Result<Truncated<'g>, TooHard> {
        let graph = self.x.graph();
        let (mut constant, small) = self
            .split_constant(exponent)?
            .ok_or(TooHard::EssentialSingularity)?;
        let mut power = self.x.graph().zero();
        if self.holds_logarithm(&constant) {
            let written = self.ring.write(&constant)?;
            power = crate::expand(written.diff(self.log), self.ring.budget)?;
            if power.depends_on(self.log) {
                return Err(TooHard::EssentialSingularity);
            }
            constant = self.ring.form(written - power * self.log)?;
        }
        let front = Truncated::monomial(power, self.ring.exp(&constant)?);
        let tail = self.compose(&small, |this, order| {
            this.ring.form(1 / factorial(graph, order))
        })?;
        self.times(&front, &tail)
    }

    pub(super) fn ln(&mut self, argument: &Truncated<'g>) -> Result<Truncated<'g>, TooHard> {
        let (exponent, lead, small) = self.factor_lead(argument)?;
        let parts = vec![self.ring.ln(&lead)?, self.ring.form(exponent * self.log)?];
        let constant = self.ring.sum(parts)?;
        self.compose(&small, |_, order| {
            Ok(match order {
                0 => constant.clone(),
                _ => Form::number(Rational::from(order % 2 * 2 - 1) / Rational::from(order)),
            })
        })
    }

    /// Something with the sign of a series other than 0, for all small `x`: its leading coefficient, or if
    /// that holds the logarithm, the sign that it ends with.
    fn steady_lead(&mut self, series: &Truncated<'g>) -> Result<Form, TooHard> {
        let (lead, budget) = (self.factor_lead(series)?.1, self.ring.budget);
        self.take_nonzero(&lead);
        if !self.holds_logarithm(&lead) {
            return Ok(lead);
        }
        let written = self.ring.write(&lead)?;
        let sign = match sign_inside(written, budget) {
            sign if sign.is_strict() => sign,
            _ => {
                let end = crate::limit(written, self.log, -self.x.graph().infinity(), budget)?;
                Sign::of_range(end.assumed(&self.obligations).range())
            }
        };
        match sign {
            Sign::Positive => Ok(Form::ONE),
            Sign::Negative => Ok(Form::ONE.negated()),
            _ => Err(TooHard::EitherBranch),
        }
    }

    /// `Positive`, `Negative` or `Zero`, for all small `x`.
    fn sign_near_zero(&mut self, expr: Expr<'g>) -> Result<Sign, TooHard> {
        let series = self.of(expr)?;
        if series.is_zero() {
            return Ok(Sign::Zero);
        }
        let lead = self.steady_lead(&series)?;
        let sign = sign_inside(self.ring.write(&lead)?, self.ring.budget);
        if sign.is_strict() {
            Ok(sign)
        } else {
            Err(TooHard::EitherBranch)
        }
    }

    /// `None` if it grows.
    fn value_at_zero(&mut self, expr: Expr<'g>) -> Result<Option<Expr<'g>>, TooHard> {
        let series = self.of(expr)?;
        match self.split_constant(series)? {
            Some((constant, _)) if !self.holds_logarithm(&constant) => {
                self.ring.write(&constant).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// `front * (1 + c(1)*z + c(2)*z^2 + ...)`, for a `z` that goes to 0.
    fn times_power_series(
        &mut self,
        front: Expr<'g>,
        z: Expr<'g>,
        c: impl Fn(i64) -> Expr<'g>,
    ) -> Result<Truncated<'g>, TooHard> {
        let (front, small) = (self.of(front)?, self.of(z)?);
        let tail = self.compose(&small, |this, j| {
            if j == 0 {
                Ok(Form::ONE)
            } else {
                this.ring.form(c(j))
            }
        })?;
        self.times(&front, &tail)
    }

    /// For a `z` that grows: DLMF 5.11.2, and its derivatives.
    fn far_polygamma(&mut self, order: i64, z: Expr<'g>) -> Result<Truncated<'g>, TooHard> {
        let graph = z.graph();
        let sign = graph.integer(-1).powi(order + 1);
        let front = sign * factorial(graph, order) / (2 * z.powi(order + 1));
        let tail = self.times_power_series(front, 1 / z, |j| match j % 2 {
            0 => graph.zero(),
            _ => {
                let number = graph.number(bernoulli((j as usize).div_ceil(2)));
                2 * number * factorial(graph, j + order)
                    / (factorial(graph, j + 1) * factorial(graph, order))
            }
        })?;
        let main = self.of(match order {
            0 => z.ln(),
            _ => sign * factorial(graph, order - 1) / z.powi(order),
        })?;
        self.combine(&[(Form::ONE, main), (Form::ONE, tail)], Vec::new())
    }

    /// For an argument at whose zero its function is not analytic.
    fn keep_from_zero(&mut self, argument: Expr<'g>) -> Result<(), TooHard> {
        let series = self.of(argument)?;
        self.factor_lead(&series).map(drop)
    }

    /// Taylor's series in the one argument that varies, where the function must be analytic. The poles of the
    /// gamma functions cannot be listed, so their argument must tend to a number or to something positive.
    fn taylor(
        &mut self,
        function: Function,
        arguments: &[Expr<'g>],
    ) -> Result<Truncated<'g>, TooHard> {
        let varying: Vec<usize> = (0..arguments.len())
            .filter(|&i| self.varies(arguments[i]))
            .collect();
        let [place] = varying[..] else {
            return Err(TooHard::NoSeries);
        };
        let at = self
            .value_at_zero(arguments[place])?
            .ok_or(TooHard::NoSeries)?;
        if matches!(function, Function::Gamma | Function::Polygamma) && at.as_number().is_none() {
            if sign_inside(at, self.ring.budget) != Sign::Positive {
                return Err(TooHard::NoSeries);
            }
            self.keep_from_zero(arguments[place])?;
        }
        let (small, z) = (
            self.of(arguments[place] - at)?,
            self.x.graph().fresh("z", Range::REAL),
        );
        let mut general = arguments.to_vec();
        general[place] = z;
        let mut derivative = Expr::apply(function, general);
        self.compose(&small, |this, order| {
            if order > 0 {
                this.ring.budget.spend(10 * derivative.nodes().len())?;
                derivative = derivative.diff(z) / order;
            }
            this.ring.form(substitute_regular(derivative, &[(z, at)]))
        })
    }

    fn is_small_matrix(&mut self, t: Expr<'g>, entries: &[Expr<'g>]) -> Result<bool, TooHard> {
        for &entry in entries.iter().filter(|entry| !entry.is_zero()) {
            if self.value_at_zero(entry * t)? != Some(t.graph().zero()) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The sum of `A^(k + j) * t^j/j!`, one row at a time.
    fn matrix_exp(
        &mut self,
        k: i64,
        t: Expr<'g>,
        entries: &[Expr<'g>],
    ) -> Result<Truncated<'g>, TooHard> {
        let graph = t.graph();
        let size = entries.len().isqrt();
        let matrix: Vec<Truncated> = entries
            .iter()
            .map(|&entry| self.of(entry))
            .collect::<Result<_, _>>()?;
        let (time, mut row) = (self.of(t)?, vec![Truncated::default(); size]);
        row[0] = Truncated::constant(graph, Form::ONE);
        let (mut parts, mut weight, mut found) =
            (Vec::new(), Truncated::constant(graph, Form::ONE), 0);
        for power in 0.. {
            if power >= k {
                // The first terms are 0 until a path reaches the last state.
                if power - k > (size + self.width) as i64 {
                    break;
                }
                found += usize::from(found > 0 || !row[size - 1].is_zero());
                parts.push((
                    self.ring.form(1 / factorial(graph, power - k))?,
                    self.times(&row[size - 1], &weight)?,
                ));
                weight = self.times(&weight, &time)?;
                if found == self.width {
                    let mut steps = Vec::new();
                    for lead in self.least(matrix.iter().flat_map(Truncated::exponents)) {
                        let rest = row
                            .iter()
                            .flat_map(Truncated::exponents)
                            .map(|e| e + lead)
                            .collect();
                        steps.push(Truncated {
                            terms: Vec::new(),
                            rest,
                        });
                    }
                    row = steps;
                    break;
                }
            }
            let mut next = Vec::with_capacity(size);
            for column in 0..size {
                let mut products = Vec::new();
                for (i, from) in row
                    .iter()
                    .enumerate()
                    .filter(|(i, from)| !from.is_zero() && !matrix[i * size + column].is_zero())
                {
                    products.push((Form::ONE, self.times(from, &matrix[i * size + column])?));
                }
                next.push(self.combine(&products, Vec::new())?);
            }
            row = next;
        }
        let rest = Truncated {
            terms: Vec::new(),
            rest: self.least(row.iter().flat_map(Truncated::exponents)),
        };
        let rest = self.times(&rest, &weight)?.rest;
        self.combine(&parts, rest)
    }
}
