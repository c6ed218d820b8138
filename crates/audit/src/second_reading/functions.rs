//! The built-in functions on concrete values.

use std::cmp::Ordering;
use std::rc::Rc;

use relform_algebra::{Expr, Function, Range, Rational, enclose};
use relform_model::pure_function;
use relform_syntax::tree::{self, ExprKind};

use super::ball::{Ball, Read, Stop};
use super::blocks::Block;
use super::reader::{Reader, Scope, Value, require};

/// A factorial or a binomial coefficient with more factors is not multiplied out.
const MAX_FACTORS: i64 = 64;

impl<'m, 'g> Reader<'m, 'g> {
    pub fn builtin(&mut self, call: &'m tree::Call, scope: &Scope<'m>) -> Read<Value<'m>> {
        let all: Vec<&tree::Expr> = call.arguments.iter().map(|one| &one.value).collect();
        let name = call.name.text.as_str();
        Ok(Value::Number(match (name, &all[..]) {
            ("if_less", &[a, b, then, otherwise]) => {
                let sign = (&self.number(a, scope)? - &self.number(b, scope)?).sign();
                let is_less = sign.ok_or(Stop::Unread)?.is_lt();
                self.choose(is_less.into());
                return self.value(if is_less { then } else { otherwise }, scope);
            }
            ("each", &[index, first, last, item]) => {
                return Ok(Value::List(
                    self.each([index, first, last, item], scope)?.into(),
                ));
            }
            ("sum", &[index, first, last, item]) if self.is_infinity(last, scope) => {
                let first = self.number(first, scope)?.whole()?;
                self.endless_sum(item, variable(index)?, first, scope)?
            }
            ("sum" | "product", &[index, first, last, item]) => {
                let items = self.each([index, first, last, item], scope)?;
                self.function(name, items)?
            }
            ("repeat", &[count, item]) => {
                let count = usize::try_from(self.number(count, scope)?.whole()?)
                    .map_err(|_| Stop::Unread)?;
                let items = self.value(item, scope)?.items();
                self.spend(count.saturating_mul(items.len().max(1)))?;
                return Ok(Value::List(vec![items; count].concat().into()));
            }
            ("len", &[list]) => {
                Ball::Exact(self.value(list, scope)?.items().len().into(), self.bits)
            }
            ("series" | "parallel" | "at_least" | "standby", _) => {
                let items = self.items(all, scope)?;
                return Ok(Value::Block(Rc::new(Block::joined(name, items)?)));
            }
            ("reliability" | "unreliability" | "density" | "hazard" | "mttf", &[block]) => {
                match self.value(block, scope)? {
                    Value::Block(block) if self.is_linearized && name != "mttf" => {
                        self.early(name, &block)?
                    }
                    Value::Block(block) => self.quantity(name, &block)?,
                    _ => return Err(Stop::Unread),
                }
            }
            _ if super::repair::NAMES.contains(&name) => {
                require(!self.is_linearized)?;
                return self.with_repair(name, &all, scope);
            }
            ("nominal", &[expr]) => self.nominal(expr, scope)?,
            ("at", &[expr, ..]) => self.at(expr, &call.arguments[1..], scope)?,
            ("diff", &[expr, by]) => self.diff(expr, variable(by)?, scope)?,
            ("limit", &[expr, point]) => {
                let name = call.arguments[1].name.as_ref().ok_or(Stop::Unread)?;
                let point = self.number(point, scope)?;
                self.limit(expr, &name.text, &point, scope)?
            }
            ("integral", &[name, low, high, body]) => {
                let ends = [self.number(low, scope)?, self.number(high, scope)?];
                self.integral(body, variable(name)?, ends, scope)?
            }
            ("root", &[name, low, high, body]) => {
                let ends = [self.number(low, scope)?, self.number(high, scope)?];
                self.root(body, variable(name)?, ends, scope)?
            }
            ("deviation", &[expr]) => self.deviation(expr, scope)?,
            ("linearized", &[expr]) => {
                let outer = std::mem::replace(&mut self.is_linearized, true);
                let value = self.anew(expr, scope);
                self.is_linearized = outer;
                value?
            }
            ("linearized", &[expr, ref names @ ..]) => {
                let names: Vec<&str> = names
                    .iter()
                    .map(|name| variable(name))
                    .collect::<Read<_>>()?;
                self.linearized(expr, &names, scope)?
            }
            ("mixture_weight", &[rates, counts, group, order]) => {
                let mut numbers = |list| {
                    self.value(list, scope)?
                        .items()
                        .into_iter()
                        .map(Value::number)
                        .collect::<Read<Vec<_>>>()
                };
                let (rates, counts) = (numbers(rates)?, numbers(counts)?);
                let [group, order] = [
                    self.number(group, scope)?.whole()?,
                    self.number(order, scope)?.whole()?,
                ];
                self.mixture_weight(&rates, &counts, group, order)?
            }
            _ => {
                let items = self.items(all, scope)?;
                self.function(name, items)?
            }
        }))
    }

    fn is_infinity(&mut self, expr: &'m tree::Expr, scope: &Scope<'m>) -> bool {
        (self.number(expr, scope))
            .is_ok_and(|end| end.bounds().is_positive() && !end.bounds().is_bounded())
    }

    fn each(
        &mut self,
        [index, first, last, item]: [&'m tree::Expr; 4],
        scope: &Scope<'m>,
    ) -> Read<Vec<Value<'m>>> {
        let (first, last) = (
            self.number(first, scope)?.whole()?,
            self.number(last, scope)?.whole()?,
        );
        require(last.saturating_sub(first) < self.budget.left() as i64 / 8)?;
        let mut items = Vec::new();
        for value in first..=last {
            let inner = scope.with(variable(index)?, self.exact(value.into()));
            items.extend(self.value(item, &inner)?.items());
        }
        Ok(items)
    }

    fn function(&mut self, name: &str, arguments: Vec<Value<'m>>) -> Read<Ball> {
        let all: Vec<Ball> = arguments
            .into_iter()
            .map(Value::number)
            .collect::<Read<_>>()?;
        let one = self.exact(Rational::ONE);
        let is_few = |count: &Ball| {
            count
                .whole()
                .is_ok_and(|count| (0..=MAX_FACTORS).contains(&count))
        };
        let value = match (name, &all[..]) {
            ("sum", _) => all.iter().fold(Ball::integer(0), |sum, item| &sum + item),
            ("product", _) => all.iter().fold(one, |product, item| &product * item),
            ("abs", [x]) => x.abs(),
            ("min" | "max", [first, rest @ ..]) => {
                rest.iter()
                    .fold(first.clone(), |best, rival| match (rival - &best).sign() {
                        Some(sign) if sign.is_lt() == (name == "min") => rival.clone(),
                        Some(_) => best,
                        None => best.hull(rival),
                    })
            }
            ("floor", [Ball::Exact(x, _)]) => self.exact(x.floor().into()),
            ("ceil", [Ball::Exact(x, _)]) => self.exact(x.ceil().into()),
            ("sqrt", [x]) => self.power(x, &one.over(&Ball::integer(2))?)?,
            ("ln", [x]) if x.sign() == Some(Ordering::Less) => return Err(Stop::Unreal),
            ("exp", [x]) if x.sign() == Some(Ordering::Equal) => one,
            ("exp", [x]) => {
                self.spend(self.bits / 4)?;
                Ball::Near(x.with_bits(self.bits).exp())
            }
            ("factorial", [n]) if is_few(n) => {
                (1..=n.whole()?).fold(one, |product, i| &product * &Ball::integer(i))
            }
            ("factorial", [n]) => self.applied(Function::Gamma, &[n + &one])?,
            ("binomial", [n, k]) if is_few(k) => (0..k.whole()?).try_fold(one, |product, i| {
                (&product * &(n - &Ball::integer(i))).over(&Ball::integer(i + 1))
            })?,
            ("matrix_exp", _) => self.applied(Function::MatrixExp, &all)?,
            _ => self.applied(pure_function(name).ok_or(Stop::Unread)?, &all)?,
        };
        let is_chosen = |one: &Ball| (one - &value).sign().is_none_or(Ordering::is_eq);
        match name {
            "floor" | "ceil" => self.choose(value.whole().unwrap_or(i64::MIN)),
            "abs" | "min" | "max" => self.choose(
                all.iter()
                    .position(is_chosen)
                    .map_or(-1, |place| place as i64),
            ),
            _ => {}
        }
        Ok(value)
    }

    /// A coefficient of the partial fractions of the Laplace transform. In `z = 1 + s/own`, each unit of another
    /// rate multiplies that by `rate/(rate - own + own*z)`.
    fn mixture_weight(
        &self,
        rates: &[Ball],
        counts: &[Ball],
        group: i64,
        order: i64,
    ) -> Read<Ball> {
        require(rates.len() == counts.len() && (1..=rates.len() as i64).contains(&group))?;
        let group = group as usize - 1;
        let (own, units) = (&rates[group], counts[group].whole()?);
        require((1..=units).contains(&order) && units <= MAX_FACTORS)?;
        let mut series = vec![Ball::integer(0); (units - order) as usize + 1];
        series[0] = self.exact(Rational::ONE);
        for (_, (rate, count)) in rates
            .iter()
            .zip(counts)
            .enumerate()
            .filter(|one| one.0 != group)
        {
            for _ in 0..count.whole()? {
                self.spend(4 * series.len())?;
                let mut before = Ball::integer(0);
                for term in &mut series {
                    *term = (&(&*term * rate) - &(own * &before)).over(&(rate - own))?;
                    before = term.clone();
                }
            }
        }
        series.pop().ok_or(Stop::Unread)
    }

    pub fn power(&self, base: &Ball, exponent: &Ball) -> Read<Ball> {
        if let Ok(exponent) = exponent.whole() {
            return base.powi(exponent);
        }
        match (base.sign(), exponent.exact()) {
            (Some(Ordering::Less), Some(exponent)) if !exponent.is_int() => Err(Stop::Unreal),
            _ => self.enclosed(
                self.operand(0).pow(self.operand(1)),
                &[base.clone(), exponent.clone()],
            ),
        }
    }

    /// A symbol of which nothing is known, so that no rule of the algebra applies to a function of it.
    fn operand(&self, place: usize) -> Expr<'g> {
        self.model
            .graph()
            .symbol(&format!("operand {place}"), Range::REAL)
    }

    pub fn applied(&self, function: Function, arguments: &[Ball]) -> Read<Ball> {
        let operands = (0..arguments.len()).map(|place| self.operand(place));
        self.enclosed(Expr::apply(function, operands.collect()), arguments)
    }

    /// Bounds on one operation of the [operands](Self::operand).
    pub fn enclosed(&self, operation: Expr<'g>, arguments: &[Ball]) -> Read<Ball> {
        let given =
            |(place, value): (usize, &Ball)| (self.operand(place), value.with_bits(self.bits));
        let given: Vec<_> = arguments.iter().enumerate().map(given).collect();
        let bounds =
            enclose(operation, &given, self.bits, &self.budget).map_err(|_| Stop::Unread)?;
        require(bounds.is_defined())?;
        Ok(
            match (bounds.accuracy() == i64::MAX)
                .then(|| bounds.ends())
                .flatten()
            {
                Some((value, _)) => self.exact(value),
                None => Ball::Near(bounds),
            },
        )
    }
}

fn variable(expr: &tree::Expr) -> Read<&str> {
    match &expr.kind {
        ExprKind::Name(name) => Ok(name),
        _ => Err(Stop::Unread),
    }
}
