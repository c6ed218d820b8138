//! The table of the language's functions, and the check of their arguments' shape.

use relform_algebra::{Binder, Expr, Function};
use relform_syntax::{Diagnostic, Span, tree};

use super::Elaborator;
use super::arguments::counted;
use super::fault::{Fault, Outcome};
use super::scope::Scope;
use super::structure::Joint;
use super::term::{Number, Term};
use crate::{Quantity, QuantityKind};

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
    Quantile,
    Average,
    LongRun,
    Aged,
    ProofTested,
    MixtureWeight,
    Length,
    Repeat,
    Each,
    Join(Joint),
    Not,
    BasicEvent,
    HouseEvent,
}

const BUILTINS: &[(&str, &str, Does)] = &[
    ("sqrt", "x", Does::Sqrt),
    ("abs", "x", Does::Abs),
    ("min", "x, ...", Does::Extreme(Function::Min)),
    ("max", "x, ...", Does::Extreme(Function::Max)),
    ("if_less", "a, b, then, otherwise", Does::IfLess),
    ("factorial", "n", Does::Factorial),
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
    ("linearized", "expr, name, ...", Does::Linearized),
    ("quantile", "B, q", Does::Quantile),
    ("average", "expr, T", Does::Average),
    ("long_run", "expr", Does::LongRun),
    ("aged", "B, age", Does::Aged),
    ("proof_tested", "B, interval, first", Does::ProofTested),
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
    ("xor", "B, ...", Does::Join(Joint::Xor)),
    ("not", "B", Does::Not),
    ("basic_event", "q", Does::BasicEvent),
    ("house_event", "n", Does::HouseEvent),
];

/// The functions that need no rule of their own come from the algebra's table.
fn all() -> impl Iterator<Item = Builtin> {
    let pure = Function::ALL.iter().filter(|function| function.is_pure());
    let pure = pure.map(|&function| (function.name(), function.parameters(), Does::Pure(function)));
    // The language writes a mean in the long run with `long_run`.
    let quantities =
        Quantity::every().filter(|one| !matches!(one.kind(), QuantityKind::LongRun(_)));
    let quantities = quantities.map(|one| (one.name(), "B", Does::Quantity(one)));
    (pure.chain(quantities).chain(BUILTINS.iter().copied())).map(|(name, parameters, does)| {
        Builtin {
            name,
            parameters,
            does,
        }
    })
}

pub(super) fn find(name: &str) -> Option<Builtin> {
    all().find(|builtin| builtin.name == name)
}

/// The function of pure numbers that has this name in the language.
pub fn pure_function(name: &str) -> Option<Function> {
    match find(name)?.does {
        Does::Pure(function) => Some(function),
        _ => None,
    }
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    all().map(|builtin| builtin.name)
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
        !matches!(
            self.does,
            Does::Repeat
                | Does::Each
                | Does::Join(_)
                | Does::Aged
                | Does::ProofTested
                | Does::Not
                | Does::BasicEvent
                | Does::HouseEvent
        )
    }

    /// Whether its first argument names a variable of its last.
    pub fn takes_variable(self) -> bool {
        matches!(self.does, Does::Over(_) | Does::Each)
    }

    /// Whether it takes any number of numbers.
    pub fn is_open(self) -> bool {
        matches!(self.does, Does::Extreme(_) | Does::MatrixExp)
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

    pub fn check_arguments(self, arguments: &[tree::Argument], span: Span) -> Outcome<()> {
        let is_open = self.parameters.ends_with("...");
        let optional = usize::from(is_open) + usize::from(matches!(self.does, Does::Linearized));
        let wanted = self.parameters.split(',').count() - optional;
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

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        call: &tree::Call,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        builtin.check_arguments(&call.arguments, span)?;
        let all: Vec<&tree::Expr> = call.arguments.iter().map(|one| &one.value).collect();
        let name = builtin.name;
        if let Some(late) = &mut self.late {
            use Does::*;
            let varies_time = matches!(
                builtin.does,
                Diff | At | Limit | Average | LongRun | Linearized | Nominal | Deviation | Over(_)
            );
            late.is_spoiled |= varies_time;
        }
        Ok(Term::Number(match builtin.does {
            Does::Pure(function) => {
                let values = self.pure_numbers(&all, name, scope)?;
                Number::pure(self.function(function, values, span)?)
            }
            Does::Factorial => Number::pure((self.pure_numbers(&all, name, scope)?[0] + 1).gamma()),
            Does::Sqrt => {
                let Number { value, power } = self.number(all[0], scope)?;
                self.grant_power(value, self.graph.ratio(1, 2), span);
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
            Does::Linearized if all.len() > 1 => self.linearized_in(builtin, &all, span, scope)?,
            Does::Linearized => self.linearized(all[0], scope)?,
            Does::Quantile => self.quantile(all[0], all[1], span, scope)?,
            Does::Average => self.average(all[0], all[1], span, scope)?,
            Does::LongRun => self.long_run(all[0], span, scope)?,
            Does::Aged => return self.aged(all[0], all[1], span, scope),
            Does::ProofTested => return self.proof_tested(&all, span, scope),
            Does::Quantity(quantity) => self.quantity(quantity, all[0], span, scope)?,
            Does::MixtureWeight => self.mixture_weight(builtin, &all, span, scope)?,
            Does::Length => Number::pure(self.listed(all[0], scope)?.length(self.graph)),
            Does::Repeat => return self.repeat(all[0], all[1], scope),
            Does::Each => return self.each(builtin, &all, span, scope),
            Does::Not => return self.not(all[0], span, scope),
            Does::BasicEvent => return self.basic_event(all[0], span, scope),
            Does::HouseEvent => return self.house_event(all[0], span, scope),
            Does::Join(joint) => return self.join(joint, &all, span, scope),
        }))
    }
}
