//! Symbols with an index: the items of a list, or the cases of a definition for every index.

use relform_syntax::latex::{Build, subscripted};
use relform_syntax::tree::{Expr, ExprKind};

use super::{Binder, Gap, MAX_WAITING, Scope, Work};
use crate::paper::meaning::names::{moved, substituted};

/// The most terms of a sum over indexed symbols that are written out.
const MAX_WRITTEN_OUT: i64 = 12;

/// The letters that make `P_k` the definition of every `P` with a subscript.
const INDICES: [&str; 6] = ["i", "j", "k", "n", "m", "r"];

impl Binder<'_> {
    /// `base_index`, where the paper defines `base_i` for every `i`.
    pub(super) fn general(
        &mut self,
        base: &str,
        arguments: Option<&[&Expr]>,
        index: &Expr,
        scope: &Scope<'_>,
        work: &mut Work,
    ) -> Option<Result<Expr, Gap>> {
        let candidates = INDICES.iter().filter_map(|letter| {
            Some((
                self.definition(&subscripted(base, letter), arguments.is_some(), scope)?,
                *letter,
            ))
        });
        let (definition, letter) = candidates.max()?;
        let written = &self.definitions.all[definition];
        let statement = &self.document.statements[written.statement];
        let mut body = statement.member(written.members.first()?.0)?.clone();
        let (build, suffix) = (Build(index.span), subscripted("", letter));
        let mut is_general = body.mentions(letter);
        body = substituted(&body, letter, index)?.replaced(&mut |node| {
            let mut base = node.clone();
            let name = match &mut base.kind {
                ExprKind::Name(name) => name,
                ExprKind::Call(call) => &mut call.name.text,
                _ => return None,
            };
            *name = name.strip_suffix(&suffix)?.to_owned();
            is_general = true;
            Some(build.node(ExprKind::Index(Box::new([base, index.clone()]))))
        });
        for (formal, argument) in written
            .formals
            .iter()
            .flatten()
            .zip(arguments.unwrap_or_default())
        {
            body = substituted(&body, formal, argument)?;
        }
        if !is_general || scope.waiting.len() >= MAX_WAITING {
            return None;
        }
        let mut inner = scope.clone();
        inner.waiting.push(definition);
        work.uses.definitions.insert(definition);
        // The body stands elsewhere in the paper, and a finding must point at the symbol.
        Some(self.bind(&moved(&body, build.0), &inner, work))
    }

    /// `base_index`, with the index of a sum in its subscript.
    pub(super) fn item(
        &mut self,
        whole: &Expr,
        base: &Expr,
        index: &Expr,
        scope: &Scope<'_>,
        work: &mut Work,
    ) -> Result<Expr, Gap> {
        let build = Build(whole.span);
        let (name, arguments) = match (base.as_name(), base.as_call()) {
            (Some(name), _) => (name, None),
            (_, Some((name, arguments))) => (name, Some(arguments)),
            _ => return Err(Gap::Unread),
        };
        if let Some(count) = index.as_count() {
            let own = subscripted(name, &count.to_string());
            if !self.types.is_known(&own) {
                self.types.set(&own, self.types.of(name));
            }
            let symbol = arguments.map_or(build.name(&own), |all| {
                build.call(&own, all.into_iter().cloned())
            });
            return self.bind(&symbol, scope, work);
        }
        let placed = Expr {
            span: whole.span,
            ..index.clone()
        };
        if let Some(general) = self.general(name, arguments.as_deref(), &placed, scope, work) {
            return general;
        }
        let text = base.plain().text;
        let known = self
            .inventions
            .iter()
            .find(|(list, meaning)| self.types.is_list(list) && meaning.plain().text == text);
        let list = known.map(|(list, _)| list.clone()).unwrap_or_else(|| {
            let list = self.new_name(&subscripted(name, "list"));
            self.types.add_list(&list, self.types.of(name));
            self.inventions.insert(list.clone(), base.clone());
            list
        });
        if arguments.is_some() {
            work.uses.unknowns.insert(list.clone());
        }
        Ok(build.node(ExprKind::Index(Box::new([
            build.name(&list),
            self.bind(index, scope, work)?,
        ]))))
    }
}

/// The terms of a short sum or product over indexed symbols, so that `\lambda_i` meets `\lambda_1`.
pub(super) fn written_out(expr: &Expr) -> Option<Expr> {
    let (function @ ("sum" | "product"), parts) = expr.as_call()? else {
        return None;
    };
    let (index, first, last) = (
        parts.first()?.as_name()?,
        parts.get(1)?.as_count()?,
        parts.get(2)?.as_count()?,
    );
    let is_indexed = parts[3]
        .nodes()
        .any(|node| matches!(node.kind, ExprKind::Index(_)));
    (is_indexed && (0..MAX_WRITTEN_OUT).contains(&(last - first))).then_some(())?;
    let build = Build(expr.span);
    let terms: Vec<(bool, Expr)> = (first..=last)
        .map(|at| Some((false, substituted(parts[3], index, &build.integer(at))?)))
        .collect::<Option<_>>()?;
    Some(if function == "sum" {
        build.sum(terms)
    } else {
        build.product(terms)
    })
}
