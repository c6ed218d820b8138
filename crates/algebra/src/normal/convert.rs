//! From an expression to its form.

use super::form::Form;
use super::ring::{AtomInfo, Meaning, Purpose, Ring};
use crate::{Expr, Function, Kind, TooHard, deeper};

/// The most steps that one sign, or one closed form of a sum or an integral, may take.
const SIDE_STEPS: usize = 100_000;

impl<'g> Ring<'_, 'g> {
    pub(crate) fn form(&mut self, expr: Expr<'g>) -> Result<Form, TooHard> {
        if let Kind::Number(value) = expr.kind() {
            return Ok(Form::number(value.clone()));
        }
        if let Some(known) = self.converted.get(&expr) {
            return Ok(known.clone());
        }
        self.budget.spend(2)?;
        let form = deeper(|| self.convert(expr))?;
        self.converted.insert(expr, form.clone());
        Ok(form)
    }

    fn convert(&mut self, expr: Expr<'g>) -> Result<Form, TooHard> {
        let graph = self.graph();
        match expr.kind() {
            Kind::Number(_) | Kind::Symbol(_) => Ok(self.opaque(expr)),
            Kind::Add(terms) => {
                let forms = terms.iter().map(|&term| self.form(term));
                let forms = forms.collect::<Result<_, _>>()?;
                self.sum(forms)
            }
            Kind::Mul(factors) => factors.iter().try_fold(Form::ONE, |product, &factor| {
                let factor = self.form(factor)?;
                self.times(&product, &factor)
            }),
            Kind::Pow(base, exponent) => {
                let (base, exponent) = (self.form(*base)?, self.form(*exponent)?);
                self.pow(&base, &exponent)
            }
            // Term by term, so that unlike denominators are not brought together.
            Kind::Apply(Function::Exp, arguments) => {
                arguments[0]
                    .terms()
                    .into_iter()
                    .try_fold(Form::ONE, |product, term| {
                        let exponent = self.form(term)?;
                        let factor = self.exp(&exponent)?;
                        self.times(&product, &factor)
                    })
            }
            Kind::Apply(function @ (Function::Ln | Function::Abs), arguments) => {
                let argument = self.form(arguments[0])?;
                match function {
                    Function::Ln => self.ln(&argument),
                    _ => self.abs(&argument),
                }
            }
            Kind::Apply(function @ (Function::Min | Function::Max), arguments) => {
                self.extreme(*function, arguments)
            }
            Kind::Apply(Function::IfLess, arguments) => {
                let (gap, then, otherwise) =
                    (arguments[0] - arguments[1], arguments[2], arguments[3]);
                match self.side_sign(gap) {
                    crate::Sign::Negative => self.form(then),
                    sign if sign.is_nonnegative() => self.form(otherwise),
                    _ if then.is_undefined() || otherwise.is_undefined() => Ok(self.opaque(expr)),
                    _ => {
                        // One step function serves every choice on the same condition.
                        let step =
                            self.canonical(gap)?
                                .if_less(graph.zero(), graph.one(), graph.zero());
                        let step = self.opaque_or_simpler(step, Function::IfLess)?;
                        self.choose(&step, expr, then, otherwise)
                    }
                }
            }
            Kind::Apply(function, arguments) => self.special(*function, arguments),
            Kind::Bind(binding) => {
                let steps = SIDE_STEPS.min(self.budget.left() / 2);
                let attempt = |budget: &_| self.calculus.simpler(binding, self.purpose, budget);
                let simpler = self.budget.attempt(steps, attempt);
                match simpler.and_then(|simpler| match &self.obligations {
                    Some(obligations) => Some(simpler.assumed(obligations)),
                    None => simpler.unconditional(),
                }) {
                    Some(simpler) if simpler != expr => {
                        // What is left of a sum must not be taken apart again and again.
                        for node in simpler.parts() {
                            if matches!(node.kind(), Kind::Bind(left) if left.binder == binding.binder)
                                && node.binder_depth() == expr.binder_depth()
                                && !self.converted.contains_key(&node)
                            {
                                let atom = self.opaque(node);
                                self.converted.insert(node, atom);
                            }
                        }
                        self.form(simpler)
                    }
                    _ => Ok(self.opaque(expr)),
                }
            }
            Kind::Infinity => Err(TooHard::Infinite),
            Kind::Undefined => Err(TooHard::Undefined),
        }
    }

    /// A choice between two branches. A branch need have no value where it is not taken, so only
    /// one between numbers becomes arithmetic.
    fn choose(
        &mut self,
        step: &Form,
        whole: Expr<'g>,
        then: Expr<'g>,
        otherwise: Expr<'g>,
    ) -> Result<Form, TooHard> {
        if let (Some(then), Some(otherwise)) = (then.as_number(), otherwise.as_number()) {
            return self.sum(vec![
                step.scaled(&(then - otherwise)),
                Form::number(otherwise.clone()),
            ]);
        }
        let Some(&[a, b, ..]) = whole.arguments_of(Function::IfLess) else {
            return Ok(self.opaque(whole));
        };
        let mut branch = |expr: Expr<'g>| match self.canonical(expr) {
            Err(why) if why != TooHard::Budget => Ok(expr),
            other => other,
        };
        let (then, otherwise) = (branch(then)?, branch(otherwise)?);
        let choice = self
            .canonical(a - b)?
            .if_less(self.graph().zero(), then, otherwise);
        self.opaque_or_simpler(choice, Function::IfLess)
    }

    /// An argument is dropped if another is proved to be as good.
    fn extreme(&mut self, function: Function, arguments: &[Expr<'g>]) -> Result<Form, TooHard> {
        let direction = if function == Function::Max { 1 } else { -1 };
        let mut kept: Vec<Expr> = Vec::new();
        for &argument in arguments {
            let entrant = self.canonical(argument)?;
            let leads = kept
                .iter()
                .map(|&rival| self.side_sign((entrant - rival) * direction));
            let leads: Vec<_> = leads.collect();
            if !leads.iter().any(|lead| lead.is_nonpositive()) {
                let mut leads = leads.into_iter();
                kept.retain(|_| !leads.next().is_some_and(|lead| lead.is_nonnegative()));
                kept.push(entrant);
            }
        }
        match kept[..] {
            [a, b] if self.purpose == Purpose::Proof => {
                self.form((a + b + (a - b).abs() * direction) / 2)
            }
            _ => self.opaque_or_simpler(Expr::apply(function, kept), function),
        }
    }

    /// The sign of an argument, found with a share of the budget.
    pub(super) fn side_sign(&self, expr: Expr<'g>) -> crate::Sign {
        let steps = SIDE_STEPS.min(self.budget.left() / 4);
        self.budget
            .attempt(steps, |budget| self.calculus.sign(expr, budget))
    }

    /// The one spelling that equal arguments of a function share.
    pub(crate) fn canonical(&mut self, expr: Expr<'g>) -> Result<Expr<'g>, TooHard> {
        if matches!(
            expr.kind(),
            Kind::Number(_) | Kind::Symbol(_) | Kind::Infinity
        ) {
            return Ok(expr);
        }
        let form = self.form(expr)?;
        let form = self.factored(&form)?;
        self.write(&form)
    }

    pub(super) fn opaque(&mut self, expr: Expr<'g>) -> Form {
        Form::atom(self.atom(AtomInfo {
            base: expr,
            exponent: self.graph().one(),
            meaning: Meaning::Opaque,
            cycle: None,
        }))
    }

    /// An atom for `expr`, unless its new arguments have turned it into something else than `function`.
    pub(super) fn opaque_or_simpler(
        &mut self,
        expr: Expr<'g>,
        function: Function,
    ) -> Result<Form, TooHard> {
        match expr.arguments_of(function) {
            Some(_) => Ok(self.opaque(expr)),
            None => self.form(expr),
        }
    }
}
