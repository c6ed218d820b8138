//! What a name means: a local one, the time, a user's definition, a built-in, or the library's.

use relform_algebra::Graph;
use relform_syntax::tree::{self, ExprKind, Keyword, Unit};
use relform_syntax::{Diagnostic, Span, suggest, unit_meant};

use super::fault::{Cause, Fault, Outcome};
use super::scope::{Frame, Scope};
use super::term::{Number, Term};
use super::{Elaborator, builtins, dimension};
use crate::files::Viewpoint;
use crate::library::DefinitionId;

/// Names from other tools, each with the mend.
const FOREIGN: [(&[&str], &str); 9] = [
    (&["log", "lg", "log10"], "the natural logarithm is `ln`"),
    (&["e"], "write `exp(x)` for a power of e"),
    (&["pow"], "write a power with `^`"),
    (&["inf", "oo"], "did you mean `infinity`?"),
    (&["prod"], "did you mean `product`?"),
    (&["choose", "comb"], "did you mean `binomial`?"),
    (&["if"], "write `if_less(a, b, then, otherwise)`"),
    (&["Phi", "Φ"], "did you mean `normal_cdf`?"),
    (
        &["sin", "cos", "tan"],
        "there are no trigonometric functions",
    ),
];

/// The help for two names with no sign between them, as in a paper's `λt`.
fn run_together(name: &str, known: &[&str]) -> Option<String> {
    let mut cuts = name
        .char_indices()
        .take(40)
        .map(|(at, _)| name.split_at(at));
    let (first, second) = cuts.find(|(a, b)| known.contains(a) && known.contains(b))?;
    Some(format!("for a product, write `{first}*{second}`"))
}

/// A unit or a constant, which a user's name may hide.
pub(super) fn constant<'g>(graph: Graph<'g>, name: &str) -> Option<Number<'g>> {
    match name {
        "pi" | "π" => Some(Number::pure(graph.pi())),
        "infinity" => Some(Number::pure(graph.infinity())),
        _ => Unit::named(name).map(|unit| dimension::unit(graph, unit)),
    }
}

impl<'g> Elaborator<'_, 'g> {
    /// The definition that a name means outside any file.
    pub fn named(&mut self, name: &str) -> Result<DefinitionId, Vec<Diagnostic>> {
        let frame = Frame::new(Viewpoint::Outside, 0);
        let found = self.definition(name, Span::default(), frame.viewpoint);
        let fault = match found {
            Ok(Some(id)) => return Ok(id),
            Ok(None) => self.unknown(name, Span::default(), Scope::of(&frame)),
            Err(fault) => fault,
        };
        let mut error = *fault.diagnostic;
        error.labels.remove(0);
        Err(vec![error])
    }

    pub(super) fn definition(
        &self,
        name: &str,
        span: Span,
        from: Viewpoint,
    ) -> Outcome<Option<DefinitionId>> {
        match self.files.find(from, name) {
            Ok(own) => Ok(own.or_else(|| self.files.library.names.get(name).copied())),
            Err([first, second]) => Err(Diagnostic::error(format!(
                "`{name}` is defined in two files"
            ))
            .at(span)
            .label(self.files.definition(first).name.span, "here")
            .label(self.files.definition(second).name.span, "and here")
            .help("rename one of them")
            .into()),
        }
    }

    /// One use of a name. Each use of a block that is no part is a new unit.
    pub(super) fn name(
        &mut self,
        name: &str,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        if let Some(number) = scope.variable(name) {
            return Ok(Term::Number(number));
        }
        if let Some(slot) = scope.frame.slot(name) {
            let term = self.slot(slot, span, scope.frame)?;
            return self.copy(&term, span);
        }
        if name == "t" {
            return Ok(Term::Number(Number::new(self.graph.time(), 1)));
        }
        let defined = self.definition(name, span, scope.frame.viewpoint)?;
        let takes_nothing = |id: &DefinitionId| {
            let signature = &self.files.definition(*id).signature;
            signature.parameters.is_empty()
        };
        // A function `h(x)` leaves the unit `h` alone, as the function `min` does the minute.
        if let (None, Some(number)) = (defined.filter(takes_nothing), constant(self.graph, name)) {
            return Ok(Term::Number(number));
        }
        match defined {
            Some(id) => self.call_definition(id, &[], span, scope),
            None => Err(self.unknown(name, span, scope)),
        }
    }

    /// The divisor of `1/h` or `2/h^2` as the user's own `h`, if there is one. After a number with an
    /// exponent, as in `2e-3/h`, it is always the unit.
    pub(super) fn own_divisor(
        &mut self,
        number: &tree::Expr,
        divisor: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Option<tree::Expr> {
        let unit = match &divisor.kind {
            ExprKind::Power(pair) => &pair[0],
            _ => divisor,
        };
        if scope.prefers_units || !matches!(unit.kind, ExprKind::Unit(_)) {
            return None;
        }
        let name = self.sources.slice(unit.span);
        let defined = self.files.find(scope.frame.viewpoint, name).ok().flatten();
        let is_value = |id| self.files.definition(id).signature.parameters.is_empty();
        let is_own = scope.holds(name) || defined.is_some_and(is_value);
        if !is_own || self.sources.slice(number.span).contains(['e', 'E']) {
            return None;
        }
        self.own_divisors += 1;
        let mut own = divisor.clone();
        match &mut own.kind {
            ExprKind::Power(pair) => pair[0].kind = ExprKind::Name(name.to_owned()),
            kind => *kind = ExprKind::Name(name.to_owned()),
        }
        Some(own)
    }

    /// The value of an expression. If the user's own `h` makes no sense in a `2/h`, that is the unit.
    pub(super) fn read_either_way(
        &mut self,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (divisors, needs, clashes) = (self.own_divisors, self.needs.len(), self.clashes.len());
        let first = self.dispatch(expr, scope);
        let is_wrong = |this: &Self, outcome: &Outcome<Term<'g>>| match outcome {
            Ok(_) => this.clashes.len() > clashes,
            Err(fault) => fault.cause == Cause::Mistake,
        };
        if self.own_divisors == divisors || !is_wrong(self, &first) {
            return first;
        }
        let aside = (self.needs.split_off(needs), self.clashes.split_off(clashes));
        let prefers_units = true;
        let second = self.dispatch(
            expr,
            Scope {
                prefers_units,
                ..scope
            },
        );
        if !is_wrong(self, &second) {
            return second;
        }
        self.needs.splice(needs.., aside.0);
        self.clashes.splice(clashes.., aside.1);
        first
    }

    /// A value that is only looked at, so that the blocks of a local list need no copies.
    pub(super) fn peek(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Term<'g>> {
        if let ExprKind::Name(name) = &expr.kind
            && let (None, Some(slot)) = (scope.variable(name), scope.frame.slot(name))
        {
            return self.slot(slot, expr.span, scope.frame);
        }
        self.term(expr, scope)
    }

    /// The definition that a call means, unless it is a built-in. A `let` is never called, so
    /// `let gamma = 0.9` leaves the function alone.
    pub(super) fn callee(
        &self,
        name: &tree::Name,
        from: Viewpoint,
    ) -> Outcome<Option<DefinitionId>> {
        let found = self.definition(&name.text, name.span, from)?;
        Ok(match found {
            Some(id) if self.files.definition(id).keyword == Keyword::Let => {
                let shipped = self.files.library.names.get(name.text.as_str()).copied();
                shipped.filter(|id| self.files.definition(*id).keyword != Keyword::Let)
            }
            found => found,
        })
    }

    pub(super) fn call(
        &mut self,
        call: &tree::Call,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let tree::Name { text, span: at } = &call.name;
        let from = scope.frame.viewpoint;
        let outcome = match (self.callee(&call.name, from)?, builtins::find(text)) {
            (Some(id), _) => self.call_definition(id, &call.arguments, span, scope),
            (None, Some(builtin)) => self.builtin(builtin, call, span, scope),
            _ if text == "t"
                || scope.holds(text)
                || self.definition(text, *at, from)?.is_some() =>
            {
                let error = Diagnostic::error(format!("`{text}` takes no arguments")).at(span);
                let help = format!("for a product, write `{text}*(...)`; for an item, `{text}[1]`");
                return Err(error.help(help).into());
            }
            _ => return Err(self.unknown(text, *at, scope)),
        };
        outcome.map_err(|fault| {
            let values = call.arguments.iter().map(|argument| &argument.value);
            self.blame_comma(fault, values, span)
        })
    }

    pub(super) fn unknown(&self, name: &str, span: Span, scope: Scope<'_, 'g>) -> Fault {
        if let Some(builtin) = builtins::find(name) {
            let error = Diagnostic::error(format!("`{name}` needs arguments")).at(span);
            return error.help(format!("write `{}`", builtin.usage())).into();
        }
        let locals = scope.frame.slots().iter().map(|slot| &*slot.name.text);
        let known = (scope.variables().map(|bound| bound.name).chain(locals))
            .chain(["t", "pi", "infinity"])
            .chain(Unit::ALL.map(|(name, _)| name))
            .chain(builtins::names().map(|name| -> &str { name }));
        let mut known: Vec<&str> = known.collect();
        let near = known.len();
        known.extend(self.files.visible_names(scope.frame.viewpoint));
        known[near..].sort_unstable();
        let foreign = FOREIGN.iter().find(|(names, _)| names.contains(&name));
        let is_divisor = self.sources.text(span.file)[..span.start as usize].ends_with('/');
        let help = (foreign.map(|(_, mend)| (*mend).to_owned()))
            .or_else(|| unit_meant(name).filter(|_| is_divisor || name.chars().count() > 1))
            .or_else(|| suggest(name, known.iter().copied()))
            .or_else(|| run_together(name, &known[..near]));
        let error = Diagnostic::error(format!("`{name}` is not defined")).at(span);
        help.into_iter().fold(error, Diagnostic::help).into()
    }
}
