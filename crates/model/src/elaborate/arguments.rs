//! Matches the arguments of a call to its parameters, and checks each against its type.

use relform_algebra::Expr;
use relform_syntax::tree::{self, ExprKind, Keyword};
use relform_syntax::{Diagnostic, Span, suggest};

use super::Elaborator;
use super::fault::{Fault, Outcome};
use super::scope::Scope;
use super::signature::type_of;
use super::term::{Entry, Number, Run, Term};
use crate::ParameterType;

/// How a definition is called, such as `weibull(shape: positive, scale: time)`.
fn usage(callee: &tree::Definition) -> String {
    let written = |one: &tree::Parameter| match one.is_list {
        true => format!("{}: [{}]", one.name.text, one.type_name.text),
        false => format!("{}: {}", one.name.text, one.type_name.text),
    };
    let parameters: Vec<String> = callee.signature.parameters.iter().map(written).collect();
    match parameters.is_empty() {
        true => callee.name.text.clone(),
        false => format!("{}({})", callee.name.text, parameters.join(", ")),
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// The argument for each parameter, in the order of the parameters.
pub(super) fn in_order<'a>(
    callee: &tree::Definition,
    arguments: &'a [tree::Argument],
    span: Span,
) -> Outcome<Vec<&'a tree::Expr>> {
    let (name, parameters) = (&callee.name.text, &callee.signature.parameters);
    let wrong = |message: String, span| -> Fault {
        let error = Diagnostic::error(message).at(span);
        error.help(format!("it is `{}`", usage(callee))).into()
    };
    if arguments.len() != parameters.len() {
        let (wanted, given) = (counted(parameters.len(), "argument"), arguments.len());
        return Err(wrong(format!("`{name}` takes {wanted}, not {given}"), span));
    }
    let mut ordered = vec![None; parameters.len()];
    for (position, argument) in arguments.iter().enumerate() {
        let place = match &argument.name {
            None => position,
            Some(given) => {
                let names = || parameters.iter().map(|one| one.name.text.as_str());
                names().position(|one| one == given.text).ok_or_else(|| {
                    let message = format!("`{name}` has no parameter `{}`", given.text);
                    let mut fault = wrong(message, given.span);
                    fault.diagnostic.help.extend(suggest(&given.text, names()));
                    fault
                })?
            }
        };
        if ordered[place].replace(&argument.value).is_some() {
            let message = format!("`{}` is given twice", parameters[place].name.text);
            return Err(wrong(message, argument.value.span));
        }
    }
    Ok(ordered.into_iter().flatten().collect())
}

impl<'g> Elaborator<'_, 'g> {
    /// The value of one argument, in the type and domain of its parameter.
    pub(super) fn argument(
        &mut self,
        expr: &tree::Expr,
        parameter: &tree::Parameter,
        callee: &tree::Definition,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (kind, span) = (type_of(parameter)?, expr.span);
        let outer = self.naming.parameter.replace(parameter.name.span);
        let term = self.term(expr, scope);
        self.naming.parameter = outer;
        let what = || format!("`{}` of `{}`", parameter.name.text, callee.name.text);
        let for_block = callee.keyword == Keyword::Block;
        let list = match term? {
            Term::List(list) if parameter.is_list => list,
            found if parameter.is_list => {
                let message = format!("{} must be a list, not {}", what(), found.noun());
                let help = format!("write a list in square brackets: `[{}]`", self.quote(span));
                return Err(Diagnostic::error(message).at(span).help(help).into());
            }
            item => return self.item_of_type((item, span), kind, for_block, &what, scope),
        };
        self.spend(list.entries.len() / 2, span)?;
        let written = match &expr.kind {
            ExprKind::List(items) if items.len() == list.entries.len() => &items[..],
            _ => &[],
        };
        let mut entries = Vec::with_capacity(list.entries.len());
        for (place, Entry { item, run }) in list.entries.iter().enumerate() {
            let found = (item.clone(), written.get(place).map_or(span, |e| e.span));
            let what = || format!("each of {}", what());
            let mark = self.needs.len();
            let item = self.item_of_type(found, kind, for_block, &what, scope)?;
            if let Run::Each {
                index,
                lower,
                upper,
            } = *run
            {
                self.needs_for_each(mark, index, [lower, upper])?;
            }
            entries.push(Entry { item, run: *run });
        }
        Ok(Term::list(entries))
    }

    fn item_of_type(
        &mut self,
        (term, span): (Term<'g>, Span),
        kind: Option<ParameterType>,
        for_block: bool,
        what: &dyn Fn() -> String,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        match (kind, &term) {
            (None, Term::Block(_)) => Ok(term),
            (None, _) => Err(self.not_a_block(&term, span)),
            (Some(kind), Term::Number(number)) => {
                let number = self.typed((*number, span), kind, what, scope)?;
                if for_block {
                    self.steady(number.value, span, what)?;
                }
                Ok(Term::Number(number))
            }
            (Some(_), _) => Err(self.not_a_number(&term, span)),
        }
    }

    /// A value in the dimension and domain of a type.
    pub(super) fn typed(
        &mut self,
        (number, span): (Number<'g>, Span),
        kind: ParameterType,
        what: &dyn Fn() -> String,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let power = kind.number(number.value).power;
        let number = self.expect((number, span), power, what, scope)?;
        self.require_type((number, span), kind, what)?;
        Ok(number)
    }

    /// Checks a number that describes a block, and so is fixed for the block's whole life.
    pub(super) fn steady(
        &self,
        value: Expr<'g>,
        span: Span,
        what: &dyn Fn() -> String,
    ) -> Outcome<()> {
        self.defined(value)?;
        let error = if value.is_infinite() {
            Diagnostic::error(format!("{} must be finite", what()))
        } else if value.depends_on(self.graph.time()) {
            Diagnostic::error(format!("{} cannot depend on the time `t`", what())).help(
                "for a rate that varies, write the reliability itself, \
                 as in `block wear(a: rate) = exp(-(a*t)^2)`",
            )
        } else {
            return Ok(());
        };
        Err(error.at(span).into())
    }
}
