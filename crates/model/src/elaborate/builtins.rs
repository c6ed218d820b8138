//! The functions of the language, and those of them that only compute.

use relform_algebra::{Binder, Budget, Expr, Function, TooHard};
use relform_syntax::{Diagnostic, Span, tree};

use super::arguments::{counted, or_two_numbers};
use super::domain::Need;
use super::fault::{Fault, Outcome};
use super::lists::counted_numbers;
use super::scope::Scope;
use super::structure::Joint;
use super::term::{Number, Term};
use super::{Elaborator, arithmetic};
use crate::limits::MAX_NUMBER_DIGITS;
use crate::{Comparison, ParameterType, Quantity, forms};

#[derive(Clone, Copy)]
pub(super) struct Builtin {
    name: &'static str,
    /// Its parameters, as the manual writes them. After `...` any number may follow.
    parameters: &'static str,
    does: Does,
}

#[derive(Clone, Copy)]
enum Does {
    /// Takes pure numbers, and gives one.
    Pure(Function),
    Factorial,
    Sqrt,
    Abs,
    Extreme(Function),
    IfLess,
    MatrixExp,
    Over(Binder),
    Diff,
    At,
    Limit,
    Nominal,
    Deviation,
    Linearized,
    Quantity(Quantity),
    MixtureWeight,
    Length,
    Repeat,
    Each,
    Join(Joint),
}

const BUILTINS: &[(&str, &str, Does)] = &[
    ("exp", "x", Does::Pure(Function::Exp)),
    ("ln", "x", Does::Pure(Function::Ln)),
    ("sqrt", "x", Does::Sqrt),
    ("abs", "x", Does::Abs),
    ("min", "x, ...", Does::Extreme(Function::Min)),
    ("max", "x, ...", Does::Extreme(Function::Max)),
    ("floor", "x", Does::Pure(Function::Floor)),
    ("ceil", "x", Does::Pure(Function::Ceil)),
    ("if_less", "a, b, then, otherwise", Does::IfLess),
    ("factorial", "n", Does::Factorial),
    ("binomial", "n, k", Does::Pure(Function::Binomial)),
    ("gamma", "x", Does::Pure(Function::Gamma)),
    ("polygamma", "n, x", Does::Pure(Function::Polygamma)),
    ("gamma_p", "a, x", Does::Pure(Function::GammaP)),
    ("gamma_q", "a, x", Does::Pure(Function::GammaQ)),
    ("beta_i", "a, b, x", Does::Pure(Function::BetaI)),
    ("matrix_exp", "k, t, entry, ...", Does::MatrixExp),
    ("sum", "i, first, last, term", Does::Over(Binder::Sum)),
    (
        "product",
        "i, first, last, term",
        Does::Over(Binder::Product),
    ),
    (
        "integral",
        "variable, low, high, expr",
        Does::Over(Binder::Integral),
    ),
    (
        "root",
        "variable, low, high, expr",
        Does::Over(Binder::Root),
    ),
    ("diff", "expr, name", Does::Diff),
    ("at", "expr, name = value, ...", Does::At),
    ("limit", "expr, name = value", Does::Limit),
    ("nominal", "expr", Does::Nominal),
    ("deviation", "expr", Does::Deviation),
    ("linearized", "expr", Does::Linearized),
    ("reliability", "B", Does::Quantity(Quantity::Reliability)),
    (
        "unreliability",
        "B",
        Does::Quantity(Quantity::Unreliability),
    ),
    ("density", "B", Does::Quantity(Quantity::Density)),
    ("hazard", "B", Does::Quantity(Quantity::Hazard)),
    ("mttf", "B", Does::Quantity(Quantity::Mttf)),
    (
        "mixture_weight",
        "rates, counts, group, order",
        Does::MixtureWeight,
    ),
    ("len", "list", Does::Length),
    ("repeat", "n, item", Does::Repeat),
    ("each", "i, first, last, item", Does::Each),
    ("series", "B, ...", Does::Join(Joint::Series)),
    ("parallel", "B, ...", Does::Join(Joint::Parallel)),
    ("at_least", "k, B, ...", Does::Join(Joint::AtLeast)),
    ("standby", "B, ...", Does::Join(Joint::Standby)),
];

pub(super) fn find(name: &str) -> Option<Builtin> {
    let &(name, parameters, does) = BUILTINS.iter().find(|(known, ..)| *known == name)?;
    Some(Builtin {
        name,
        parameters,
        does,
    })
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    BUILTINS.iter().map(|(name, ..)| *name)
}

impl Builtin {
    pub fn usage(self) -> String {
        format!("{}({})", self.name, self.parameters)
    }

    /// The name of the parameter at a position.
    pub fn parameter(self, position: usize) -> &'static str {
        let names = self.parameters.split(", ").filter(|name| *name != "...");
        names.take(position + 1).last().unwrap_or("")
    }

    pub fn is_number(self) -> bool {
        !matches!(self.does, Does::Repeat | Does::Each | Does::Join(_))
    }

    pub fn misused(self, message: String, span: Span) -> Fault {
        let error = Diagnostic::error(message).at(span);
        error.help(format!("it is `{}`", self.usage())).into()
    }

    /// The name that an argument must be.
    pub fn variable(self, expr: &tree::Expr) -> Outcome<&str> {
        match &expr.kind {
            tree::ExprKind::Name(name) => Ok(name),
            _ => Err(self.misused(format!("`{}` needs a name here", self.name), expr.span)),
        }
    }

    fn check_arguments(self, arguments: &[tree::Argument], span: Span) -> Outcome<()> {
        let is_open = self.parameters.ends_with("...");
        let wanted = self.parameters.split(',').count() - usize::from(is_open);
        let given = arguments.len();
        let is_of_list =
            given == 1 && matches!(self.does, Does::Over(Binder::Sum | Binder::Product));
        if !is_of_list && (given < wanted || (given > wanted && !is_open)) {
            let wanted = counted(wanted, "argument") + if is_open { " or more" } else { "" };
            return Err(self.misused(format!("`{}` takes {wanted}, not {given}", self.name), span));
        }
        for (place, argument) in arguments.iter().enumerate() {
            match (&argument.name, place > 0 && self.parameters.contains('=')) {
                (Some(name), false) => {
                    let message = format!("this argument of `{}` takes no name", self.name);
                    return Err(self.misused(message, name.span));
                }
                (None, true) => {
                    let message = format!("`{}` needs `name = value` here", self.name);
                    return Err(self.misused(message, argument.value.span));
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl Elaborator<'_> {
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        call: &tree::Call,
        span: Span,
        scope: Scope<'_>,
    ) -> Outcome<Term> {
        builtin.check_arguments(&call.arguments, span)?;
        let all: Vec<&tree::Expr> = call.arguments.iter().map(|one| &one.value).collect();
        let name = builtin.name;
        Ok(Term::Number(match builtin.does {
            Does::Pure(function) => {
                let values = self.pure_numbers(&all, name, scope)?;
                Number::pure(self.function(function, values, span)?)
            }
            Does::Factorial => Number::pure((self.pure_numbers(&all, name, scope)?[0] + 1).gamma()),
            Does::Sqrt => {
                let Number { value, power } = self.number(all[0], scope)?;
                Number {
                    value: value.sqrt(),
                    power: power / 2,
                }
            }
            Does::Abs => self.number(all[0], scope)?.map(Expr::abs),
            Does::Extreme(function) => self.extreme(function, &all, span, scope)?,
            Does::IfLess => self.if_less(&all, scope)?,
            Does::MatrixExp => self.matrix_exp(builtin, &all, span, scope)?,
            Does::Over(binder) if all.len() == 1 => self.over_list(binder, all[0], scope)?,
            Does::Over(binder @ (Binder::Sum | Binder::Product)) => {
                let terms = self.each(builtin, &all, span, scope)?;
                self.over_entries(binder, terms.into_entries(), all[3].span, scope)?
            }
            Does::Over(binder) => self.over_interval(builtin, binder, &all, scope)?,
            Does::Diff => self.diff(builtin, all[0], all[1], span, scope)?,
            Does::At => self.at(all[0], &call.arguments[1..], span, scope)?,
            Does::Limit => self.limit(all[0], &call.arguments[1], span, scope)?,
            Does::Nominal => {
                let number = self.number(all[0], scope)?;
                self.nominal(number, span)?
            }
            Does::Deviation => {
                let number = self.number(all[0], scope)?;
                self.deviation(number, span)?
            }
            Does::Linearized => self.linearized(all[0], scope)?,
            Does::Quantity(quantity) => self.quantity(quantity, all[0], span, scope)?,
            Does::MixtureWeight => self.mixture_weight(builtin, &all, span, scope)?,
            Does::Length => Number::pure(self.listed(all[0], scope)?.length()),
            Does::Repeat => return self.repeat(all[0], all[1], scope),
            Does::Each => return self.each(builtin, &all, span, scope),
            Does::Join(joint) => return self.join(joint, &all, span, scope),
        }))
    }

    fn numbers(&mut self, all: &[&tree::Expr], scope: Scope<'_>) -> Outcome<Vec<(Number, Span)>> {
        let each = all.iter();
        each.map(|expr| Ok((self.number(expr, scope)?, expr.span)))
            .collect()
    }

    fn pure_numbers(
        &mut self,
        all: &[&tree::Expr],
        of: &str,
        scope: Scope<'_>,
    ) -> Outcome<Vec<Expr>> {
        let place = || format!("the argument of `{of}`");
        (self.numbers(all, scope)?.into_iter())
            .map(|found| Ok(self.expect(found, Expr::zero(), place, scope)?.value))
            .collect()
    }

    fn function(&mut self, function: Function, values: Vec<Expr>, span: Span) -> Outcome<Expr> {
        match (function, &values[..]) {
            (Function::Polygamma, &[order, _]) => {
                let what = || "the order of `polygamma`".to_owned();
                self.require_type((Number::pure(order), span), ParameterType::Count, what)?;
            }
            // The exact product would be worked out before its size could be seen.
            (Function::Binomial, &[n, k]) => {
                let factors = [k, n - k].into_iter().filter_map(Expr::as_integer);
                let factors = factors
                    .filter_map(|count| usize::try_from(count).ok())
                    .min();
                let each = n.as_number().map_or(0, arithmetic::digits);
                if factors.is_some_and(|n| n <= 10_000 && n * each > MAX_NUMBER_DIGITS) {
                    return Err(arithmetic::too_many_digits(span));
                }
            }
            _ => {}
        }
        Ok(Expr::apply(function, values))
    }

    fn extreme(
        &mut self,
        function: Function,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_>,
    ) -> Outcome<Number> {
        if let Some(error) = all.iter().find_map(|expr| self.comma_after(expr)) {
            return Err(or_two_numbers(error));
        }
        let mut numbers = Vec::new();
        for expr in all {
            match self.term(expr, scope)? {
                Term::Number(number) => numbers.push((number, expr.span)),
                term @ Term::List(_) if !term.holds_blocks() => {
                    let items = counted_numbers(&term, expr.span)?;
                    numbers.extend(items.into_iter().map(|number| (number, expr.span)));
                }
                other => return Err(self.not_a_number(&other, expr.span)),
            }
        }
        if numbers.is_empty() {
            return Err(
                Diagnostic::error("an empty list has no least or greatest item")
                    .at(span)
                    .into(),
            );
        }
        let power = self.agree_all(&numbers, "be compared", scope)?;
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        Ok(Number {
            value: Expr::apply(function, values),
            power,
        })
    }

    fn if_less(&mut self, all: &[&tree::Expr], scope: Scope<'_>) -> Outcome<Number> {
        let mut numbers = self.numbers(&all[..2], scope)?;
        self.agree([numbers[0], numbers[1]], "be compared", scope)?;
        let (a, b) = (numbers[0].0.value, numbers[1].0.value);
        // A branch counts only where it is taken.
        if let Some(is_less) = super::domain::settle(Comparison::Less, b - a) {
            return self.number(all[if is_less { 2 } else { 3 }], scope);
        }
        for (branch, is_then) in [(all[2], true), (all[3], false)] {
            let mark = self.needs.len();
            numbers.push((self.number(branch, scope)?, branch.span));
            for need in &mut self.needs[mark..] {
                let met = match need.comparison {
                    Comparison::Less | Comparison::Unequal => need.left + 1,
                    Comparison::AtMost | Comparison::Equal => need.left,
                };
                let (then, otherwise) = if is_then {
                    (need.right, met)
                } else {
                    (met, need.right)
                };
                (need.right, need.text) = (a.if_less(b, then, otherwise), None);
            }
        }
        Ok(Number {
            power: self.agree(
                [numbers[2], numbers[3]],
                "be the branches of one value",
                scope,
            )?,
            value: a.if_less(b, numbers[2].0.value, numbers[3].0.value),
        })
    }

    fn matrix_exp(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_>,
    ) -> Outcome<Number> {
        let numbers = self.numbers(all, scope)?;
        let entries = numbers.len() - 2;
        let order = numbers[0].0.value;
        if entries.isqrt().pow(2) != entries || !matches!(order.as_integer(), Some(0..=100)) {
            let message =
                "`matrix_exp` takes a whole `k` from 0 to 100, and a square matrix by rows";
            return Err(builtin.misused(message.to_owned(), span));
        }
        let values = numbers.iter().map(|(number, _)| number.value).collect();
        Ok(Number {
            value: Expr::apply(Function::MatrixExp, values),
            power: -order * numbers[1].0.power,
        })
    }

    fn mixture_weight(
        &mut self,
        builtin: Builtin,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_>,
    ) -> Outcome<Number> {
        let mut lists = Vec::new();
        for (expr, kind) in [
            (all[0], ParameterType::Rate),
            (all[1], ParameterType::Count),
        ] {
            let list = Term::List(self.listed(expr, scope)?);
            let what = || format!("each {} of `mixture_weight`", kind.name());
            let typed = |number| Ok(self.typed((number, expr.span), kind, &what, scope)?.value);
            let items = counted_numbers(&list, expr.span)?;
            lists.push(
                items
                    .into_iter()
                    .map(typed)
                    .collect::<Outcome<Vec<Expr>>>()?,
            );
        }
        let (rates, places) = (
            &lists[0],
            self.pure_numbers(&all[2..], builtin.name, scope)?,
        );
        let size = |count: &Expr| match count.as_number() {
            Some(_) => Ok(count
                .as_integer()
                .and_then(|n| n.try_into().ok())
                .unwrap_or(0)),
            None => Err(Fault::hard(
                "this",
                TooHard::Outside("its counts must be numbers"),
                span,
            )),
        };
        let counts: Vec<usize> = lists[1].iter().map(size).collect::<Outcome<_>>()?;
        let (group, order) = (size(&places[0])?, size(&places[1])?);
        let units = counts.get(group.wrapping_sub(1));
        if counts.len() != rates.len() || units.is_none_or(|&units| !(1..=units).contains(&order)) {
            let message = "`mixture_weight` takes a count for each rate, a group from 1 to their \
                           number, and an order from 1 to that group's count";
            return Err(builtin.misused(message.to_owned(), span));
        }
        self.spend(rates.len().saturating_pow(2), span)?;
        for (place, &rate) in rates.iter().enumerate() {
            for &other in &rates[..place] {
                let demand = "the rates of `mixture_weight` must all differ".to_owned();
                let sides = (other, Comparison::Unequal, rate);
                self.require(Need::new(sides, -Expr::one(), demand, all[0].span))?;
            }
        }
        let groups: Vec<(Expr, usize)> = rates.iter().copied().zip(counts).collect();
        let weight = forms::mixture_weight(&groups, group, order, &Budget::large());
        Ok(Number::pure(
            weight.map_err(|why| self.hard("this weight", why, span))?,
        ))
    }
}
