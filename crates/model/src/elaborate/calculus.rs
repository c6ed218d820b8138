//! `diff`, `at`, `limit`, `integral` and `root`: the operations that vary a name.
//!
//! A name is varied by elaborating the expression again with another value for it. So any name can
//! be varied, even a `let` of a constant that only a callee uses.

use relform_algebra::{Binder, Expr, Range, TooHard, closed_sums, integrate, is_entire, limit};
use relform_syntax::tree::{self, Keyword};
use relform_syntax::{Diagnostic, Span};

use super::Elaborator;
use super::builtins::Builtin;
use super::domain::between;
use super::fault::{Cause, Fault, Outcome};
use super::scope::Scope;
use super::term::{Number, Term};
use crate::library::DefinitionId;
use crate::{Comparison, Granted, ParameterType, forms};

/// What a wrong guess at a dimension costs, with the making of its error.
const STEPS_TO_FAIL: usize = 2_000;

/// What the search for a closed form of an integral costs.
const STEPS_TO_INTEGRATE: usize = 1_000;

/// What a name is, as far as varying it goes.
#[derive(Clone, Copy)]
enum Target {
    Time,
    /// The variable of a sum or the like.
    Variable,
    /// A name that only `at` or `limit` defines, at this place.
    New(Span),
    /// A parameter, of this type, or a `let` in braces.
    Local(Option<ParameterType>),
    Global(DefinitionId),
}

impl Target {
    fn kind(self) -> Option<ParameterType> {
        match self {
            Target::Time => Some(ParameterType::Time),
            Target::Local(kind) => kind,
            _ => None,
        }
    }

    /// The values that it may take near `value`.
    fn range(self, value: Expr) -> Range {
        let range = match self.kind() {
            Some(kind) => kind.range(),
            None if value.range().is_positive() => Range::POSITIVE,
            None if value.range().is_nonnegative() => Range::NONNEGATIVE,
            None => Range::REAL,
        };
        Range {
            whole: false,
            ..range
        }
    }
}

/// The derivative by a count that is an end of a sum or a product: that of its closed form.
fn by_an_end<'g>(expr: Expr<'g>, symbol: Expr<'g>) -> Option<Expr<'g>> {
    let graph = expr.graph();
    let count = graph.fresh(
        "n",
        Range {
            whole: true,
            ..symbol.range()
        },
    );
    let closed = closed_sums(
        expr.substitute(&[(symbol, count)]),
        count,
        &graph.small_budget(),
    );
    let derivative =
        (closed.unconditional()?.substitute(&[(count, symbol)])).diff_from_above(symbol);
    (!derivative.is_undefined()).then_some(derivative)
}

/// A limit that is a multiple of `0^e` is infinite where `e` is below 0, though that power has no value there.
fn with_infinite_side<'g>(limit: Expr<'g>) -> Expr<'g> {
    let graph = limit.graph();
    let is_open =
        |&(base, exponent): &(Expr, Expr)| base.is_zero() && !exponent.range().is_nonnegative();
    let Some((zero, exponent)) = limit
        .factors()
        .into_iter()
        .map(Expr::as_power)
        .find(is_open)
    else {
        return limit;
    };
    let infinite = limit.substitute(&[(zero.pow(exponent), graph.infinity())]);
    exponent.if_less(zero, infinite, limit)
}

impl<'g> Elaborator<'_, 'g> {
    /// What `name` is, and its value unless it is new.
    fn target(
        &mut self,
        name: &str,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<(Target, Option<Number<'g>>)> {
        let target = if scope.variable(name).is_some() {
            Target::Variable
        } else if let Some(slot) = scope.frame.slot(name) {
            Target::Local(slot.kind)
        } else if name == "t" {
            Target::Time
        } else {
            let found = self.definition(name, span, scope.frame.viewpoint)?;
            let is_value = |id: &DefinitionId| {
                let definition = self.files.definition(*id);
                definition.keyword != Keyword::Block && definition.signature.parameters.is_empty()
            };
            match found.filter(is_value) {
                Some(id) => Target::Global(id),
                None => return Ok((Target::New(span), None)),
            }
        };
        match self.name(name, span, scope)? {
            Term::Number(number) if name == "t" && number.value == self.graph.time() => {
                Ok((Target::Time, Some(number)))
            }
            Term::Number(number) => Ok((target, Some(number))),
            other => {
                let message = format!(
                    "only a number can be varied, and `{name}` is {}",
                    other.noun()
                );
                Err(Diagnostic::error(message).at(span).into())
            }
        }
    }

    /// Runs `work` in a scope where `name` has another value.
    fn varying(
        &mut self,
        (name, target): (&str, Target),
        value: Number<'g>,
        span: Span,
        scope: Scope<'_, 'g>,
        work: &mut dyn FnMut(&mut Self, Scope<'_, 'g>) -> Outcome<Number<'g>>,
    ) -> Outcome<Number<'g>> {
        let mut afresh = |this: &mut Self, local: &str| {
            this.spend(scope.frame.slots().len(), span)?;
            let frame = &scope.frame.varied(local, value);
            let result = work(this, Scope { frame, ..scope });
            this.close(frame);
            result
        };
        match target {
            Target::Local(_) => afresh(self, name),
            Target::Global(id) => {
                self.varied.push((id, value));
                let result = self.aside(|this| afresh(this, ""));
                self.varied.pop();
                result
            }
            Target::Variable => scope.with(name, value, |scope| work(self, scope)),
            Target::New(place) => scope.with(name, value, |inner| {
                let number = work(self, inner)?;
                match inner.bound.is_some_and(|bound| bound.is_used.get()) {
                    true => Ok(number),
                    false => {
                        let mut fault = self.unknown(name, place, scope);
                        fault.diagnostic.message =
                            format!("there is no `{name}` to give a value to");
                        Err(fault)
                    }
                }
            }),
            Target::Time => {
                let (mark, pairs) = (self.needs.len(), [(self.graph.time(), value.value)]);
                let number = work(self, scope)?;
                self.needs_at(mark, &pairs)?;
                self.number_at(number, &pairs, span)
            }
        }
    }

    /// Runs `work` without the remembered results, and forgets those that it gets.
    pub(super) fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let results = std::mem::take(&mut self.cache.results);
        let outcome = work(self);
        self.cache.results = results;
        outcome
    }

    pub(super) fn diff(
        &mut self,
        builtin: Builtin,
        expr: &tree::Expr,
        by: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        self.outside_expectations(span)?;
        let name = builtin.variable(by)?;
        let (target, Some(now)) = self.target(name, by.span, scope)? else {
            return Err(self.unknown(name, by.span, scope));
        };
        let derivative =
            |this: &mut Self, of: Number<'g>, symbol: Expr<'g>| -> Outcome<Number<'g>> {
                this.spend(8 * of.value.nodes().len(), span)?;
                // By the time, it must agree with the density of a block at each breakpoint.
                let mut value = match target {
                    Target::Time => of.value.diff(symbol),
                    _ => of.value.diff_from_above(symbol),
                };
                if value.is_undefined() && !of.value.is_undefined() && now.value.range().whole {
                    let refusal =
                        || Fault::hard("this derivative", TooHard::Undefined.into(), span);
                    value = by_an_end(of.value, symbol).ok_or_else(refusal)?;
                }
                Ok(Number {
                    value,
                    power: of.power - now.power,
                })
            };
        if let Target::Time = target {
            let number = self.number(expr, scope)?;
            return derivative(self, number, self.graph.time());
        }
        let range = match now.value.as_symbol() {
            Some(_) => between(now.value, now.value),
            None => target.range(now.value),
        };
        let (symbol, mark) = (self.graph.fresh(name, range), self.needs.len());
        let work = &mut |this: &mut Self, scope: Scope<'_, 'g>| this.number(expr, scope);
        let number = self.varying((name, target), now.map(|_| symbol), span, scope, work)?;
        let (derivative, back) = (derivative(self, number, symbol)?, [(symbol, now.value)]);
        self.needs_at(mark, &back)?;
        self.number_at(derivative, &back, span)
    }

    /// `linearized(expr, name, ...)`: each name is multiplied by one factor, which goes to 0.
    pub(super) fn linearized_in(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let (small, mark) = (self.graph.fresh("small", Range::POSITIVE), self.needs.len());
        let mut names: Vec<(&str, Span)> = Vec::new();
        for expr in &all[1..] {
            let name = builtin.variable(expr)?;
            if names.iter().any(|known| known.0 == name) {
                return Err(Diagnostic::error(format!("`{name}` is given twice"))
                    .at(expr.span)
                    .into());
            }
            names.push((name, expr.span));
        }
        let mut meanings = Vec::new();
        let number = self.scaled(&names, small, &mut meanings, all[0], scope)?;
        let kept = forms::leading(number.value, small, &self.graph.large_budget());
        let kept = kept.map_err(|why| self.hard("this linearized form", why, span))?;
        meanings.push((small, self.graph.one()));
        self.needs_at(mark, &meanings)?;
        self.number_at(number.map(|_| kept), &meanings, span)
    }

    /// The value of `expr` with `small` times a new symbol for each name. `meanings` gets what those stand for.
    fn scaled(
        &mut self,
        names: &[(&str, Span)],
        small: Expr<'g>,
        meanings: &mut Vec<(Expr<'g>, Expr<'g>)>,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let Some((&(name, span), rest)) = names.split_first() else {
            return self.number(expr, scope);
        };
        let (target, Some(now)) = self.target(name, span, scope)? else {
            return Err(self.unknown(name, span, scope));
        };
        if target.kind() == Some(ParameterType::Count) {
            let error =
                Diagnostic::error(format!("`{name}` is a count, and cannot be small")).at(span);
            return Err(error
                .help("name the rates, times or fractions that go to 0")
                .into());
        }
        let symbol = self.graph.fresh(name, target.range(now.value));
        meanings.push((symbol, now.value));
        let work = &mut |this: &mut Self, scope: Scope<'_, 'g>| {
            this.scaled(rest, small, meanings, expr, scope)
        };
        self.varying(
            (name, target),
            now.map(|_| small * symbol),
            span,
            scope,
            work,
        )
    }

    /// A `name = value`: what the name is, and the value in its dimension and domain.
    fn assignment<'a>(
        &mut self,
        argument: &'a tree::Argument,
        is_limit: bool,
        scope: Scope<'_, 'g>,
    ) -> Outcome<(&'a str, Target, Number<'g>, bool)> {
        let name = argument
            .name
            .as_ref()
            .expect("the arguments have been checked");
        let (target, now) = self.target(&name.text, name.span, scope)?;
        let found = (self.number(&argument.value, scope)?, argument.value.span);
        let what = || format!("`{}`", name.text);
        let value = match (target.kind(), now) {
            (Some(kind), _) if !is_limit => self.typed(found, kind, &what, scope)?,
            (_, Some(now)) if !now.is_flexible() => self.expect(found, now.power, what, scope)?,
            _ => found.0,
        };
        let is_open = now.is_none_or(Number::is_flexible) && target.kind().is_none();
        Ok((&name.text, target, value, is_open && value.is_flexible()))
    }

    pub(super) fn at(
        &mut self,
        expr: &tree::Expr,
        arguments: &[tree::Argument],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mut assignments: Vec<(&str, Target, Number, bool)> = Vec::new();
        for argument in arguments {
            let (name, target, value, is_open) = self.assignment(argument, false, scope)?;
            if assignments.iter().any(|&(known, ..)| known == name) {
                let error = Diagnostic::error(format!("`{name}` is given twice"));
                return Err(error.at(argument.value.span).into());
            }
            assignments.push((name, target, value, is_open));
        }
        // The time goes in last, since the other values may bring their own.
        assignments.sort_by_key(|(_, target, ..)| !matches!(target, Target::Time));
        self.assigning(&assignments, expr, span, scope)
    }

    fn assigning(
        &mut self,
        assignments: &[(&str, Target, Number<'g>, bool)],
        expr: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let Some((&(name, target, value, is_open), rest)) = assignments.split_first() else {
            return self.number(expr, scope);
        };
        let moves = !matches!(
            target,
            Target::Time | Target::Local(Some(ParameterType::Count))
        );
        let ranges = [moves.then(|| target.range(value.value))];
        self.in_some_dimension(value, is_open, span, |this, value| {
            let term =
                this.with_limits(&[Term::Number(value)], &ranges, span, |this, values| {
                    let work = &mut |this: &mut Self, scope: Scope<'_, 'g>| {
                        relform_syntax::with_stack(|| this.assigning(rest, expr, span, scope))
                    };
                    let value = values[0].as_number().unwrap_or(value);
                    this.varying((name, target), value, span, scope, work)
                        .map(Term::Number)
                })?;
            Ok(term.as_number().unwrap_or(value))
        })
    }

    pub(super) fn limit(
        &mut self,
        expr: &tree::Expr,
        argument: &tree::Argument,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        self.outside_expectations(span)?;
        self.note_limit();
        let (name, target, point, is_open) = self.assignment(argument, true, scope)?;
        self.in_some_dimension(point, is_open, span, |this, point| {
            let range = match target.kind() {
                Some(ParameterType::Count) if point.value.is_infinity() => Range::COUNT,
                _ if point.value.is_zero() => {
                    target.range(point.value).above(Range::NONNEGATIVE, false)
                }
                _ => target.range(point.value),
            };
            let symbol = this.graph.fresh(name, range);
            let mark = this.needs.len();
            let number = this.around((name, target), point.map(|_| symbol), expr, scope)?;
            this.grant_near(mark, symbol, point.value);
            this.defined(number.value)?;
            let budget = this.graph.large_budget();
            let of = |body| limit(body, symbol, point.value, &budget);
            let found = of(number.value).or_else(|why| {
                let (ordered, back) = this.in_gaps(number.value).ok_or(why)?;
                of(ordered).map(|found| found.substitute(&back))
            });
            if scope.lenient && matches!(found, Err(TooHard::Alternates)) {
                // The side of the claim has no value, as under the root of a negative number.
                this.grant(Granted::NotNegative, -this.graph.one(), span);
                return Ok(number.map(|_| this.graph.zero()));
            }
            let found = found.map_err(|why| this.hard("this limit", why, span))?;
            let (value, factors) = found.into_parts();
            let mut value = with_infinite_side(value);
            this.grant_limit(&[number.value, point.value], factors, span);
            let budget = this.graph.small_budget();
            let anew = |there: &dyn Fn(Expr<'g>) -> Expr<'g>| {
                limit(there(number.value), symbol, point.value, &budget)
            };
            let mut edges = this.edges(&[number.value], scope);
            edges.retain(|edge| edge.0 != symbol && !point.value.depends_on(edge.0));
            for edge in edges {
                value = (this.with_edge(value, &[number.value], edge, anew, span)).unwrap_or(value);
            }
            Ok(Number { value, ..number })
        })
    }

    /// Where the claim assumes `a < b`: `value` with `a + gap` for `b`, so that the algebra sees which
    /// is the greater, and what each gap stands for. A callee's result must hold without the claim.
    fn in_gaps(&self, mut value: Expr<'g>) -> Option<(Expr<'g>, Vec<(Expr<'g>, Expr<'g>)>)> {
        let (mut back, mut replaced) = (Vec::new(), Vec::new());
        for need in self.assumed.iter().filter(|_| self.calls.is_empty()) {
            let lesser = replaced
                .iter()
                .fold(need.left, |side, &pair| side.substitute(&[pair]));
            let greater = need.right;
            if need.comparison == Comparison::Less
                && greater.as_symbol().is_some()
                && ![need.left, greater]
                    .iter()
                    .any(|side| side.depends_on(self.graph.time()))
                && value.depends_on(greater)
                && !lesser.depends_on(greater)
                && lesser.as_number().is_none()
            {
                let gap = self.graph.fresh("gap", Range::POSITIVE);
                replaced.push((greater, lesser + gap));
                value = value.substitute(&[(greater, lesser + gap)]);
                back.push((gap, need.gap()));
            }
        }
        (!back.is_empty()).then_some((value, back))
    }

    /// The value of `expr` with a symbol for a name. The conditions on that symbol are not kept.
    fn around(
        &mut self,
        varied: (&str, Target),
        symbol: Number<'g>,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mark = self.needs.len();
        let work = &mut |this: &mut Self, scope: Scope<'_, 'g>| this.number(expr, scope);
        let number = self.varying(varied, symbol, expr.span, scope, work)?;
        let bound = |need: &mut super::Need<'g>| {
            matches!(
                need.granted,
                None | Some(Granted::Generic | Granted::LongRun | Granted::Finite)
            ) && need.gap().depends_on(symbol.value)
        };
        self.needs.extract_if(mark.., bound).for_each(drop);
        Ok(number)
    }

    /// An integral or a root.
    pub(super) fn over_interval(
        &mut self,
        builtin: Builtin,
        binder: Binder,
        all: &[&tree::Expr],
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let name = builtin.variable(all[0])?;
        let (low, high) = (self.number(all[1], scope)?, self.number(all[2], scope)?);
        let ends = [(low, all[1].span), (high, all[2].span)];
        let mut power = self.agree(ends, "be the ends of one interval", scope)?;
        let target = match name == "t"
            && self
                .target(name, all[0].span, scope)?
                .1
                .is_some_and(|t| t.value == self.graph.time())
        {
            true => Target::Time,
            false => Target::Variable,
        };
        if let Target::Time = target {
            for end in ends {
                power = self
                    .typed(end, ParameterType::Time, &|| "`t`".to_owned(), scope)?
                    .power;
            }
        }
        let is_open = low.is_flexible() && high.is_flexible() && power.is_zero();
        let (low, high) = (low.value, high.value);
        let variable = Number {
            value: self.graph.fresh(name, between(low, high)),
            power,
        };
        self.in_some_dimension(variable, is_open, all[3].span, |this, variable| {
            let mark = this.needs.len();
            let body = this.around((name, target), variable, all[3], scope)?;
            let bound = || Expr::bind(binder, variable.value, low, high, body.value);
            if binder == Binder::Root {
                // A root needs its body to have a value at one place only.
                let bound_here = |need: &mut super::Need<'g>| need.gap().depends_on(variable.value);
                this.needs.extract_if(mark.., bound_here).for_each(drop);
                let ends = [low, high].map(|end| body.value.substitute(&[(variable.value, end)]));
                this.grant_sign_change(ends, all[3].span);
                return Ok(variable.map(|_| bound()));
            }
            this.note_limit();
            this.spend(STEPS_TO_INTEGRATE, all[3].span)?;
            this.grant_between(mark, variable.value, [low, high]);
            let budget = this.graph.small_budget();
            let closed = (!this.is_about_lifetimes())
                .then(|| integrate(body.value, variable.value, low, high, &budget));
            let value = match closed {
                Some(Ok(closed)) => {
                    let (area, mut factors) = closed.into_parts();
                    factors.retain(|factor| !factor.depends_on(variable.value));
                    let parts = [body.value, low, high];
                    let anew = |there: &dyn Fn(Expr<'g>) -> Expr<'g>| {
                        integrate(
                            there(body.value),
                            variable.value,
                            there(low),
                            there(high),
                            &budget,
                        )
                    };
                    match parts.into_iter().all(is_entire) {
                        true => area,
                        false => {
                            this.grant_limit(&parts, factors, all[3].span);
                            let mut edges = this.edges(&parts, scope);
                            edges.retain(|edge| edge.0 != variable.value);
                            let at_edge =
                                |area, edge| this.with_edge(area, &parts, edge, anew, all[3].span);
                            (edges.into_iter().try_fold(area, at_edge)).unwrap_or_else(|_| bound())
                        }
                    }
                }
                _ => bound(),
            };
            Ok(Number {
                value,
                power: body.power + variable.power,
            })
        })
    }

    /// Runs `work` on a value. If nothing says what its dimension is, as of the variable of an
    /// integral from 0 to infinity, the first is taken in which the expression makes sense.
    fn in_some_dimension(
        &mut self,
        value: Number<'g>,
        is_open: bool,
        span: Span,
        mut work: impl FnMut(&mut Self, Number<'g>) -> Outcome<Number<'g>>,
    ) -> Outcome<Number<'g>> {
        let marks = (self.needs.len(), self.clashes.len());
        for power in [0, 1, -1].into_iter().filter(|_| is_open) {
            match work(self, Number::new(value.value, power)) {
                Ok(number) if self.clashes.len() == marks.1 => return Ok(number),
                Err(fault) if fault.cause != Cause::Mistake => return Err(fault),
                _ => {}
            }
            self.needs.truncate(marks.0);
            self.clashes.truncate(marks.1);
            self.spend(STEPS_TO_FAIL, span)?;
        }
        work(self, value)
    }
}
