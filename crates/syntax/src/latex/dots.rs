//! The terms that dots stand for, as in `\lambda_1 + \lambda_2 + \dots + \lambda_n`.

use super::build::Build;
use super::terms::{Guess, Read, Reader, refusal};
use crate::Span;
use crate::tree::{Expr, ExprKind, Operand};

/// What two terms of a sequence share, and the values of the index at which it gives each.
struct Pattern<'a> {
    index: &'a str,
    ends: Option<(i64, Expr)>,
}

fn same(a: &Expr, b: &Expr) -> bool {
    a.plain().text == b.plain().text
}

/// The name without the last part of its subscript, and that part.
fn parted(expr: &Expr) -> Option<(&str, &str)> {
    match &expr.kind {
        ExprKind::Name(name) => name.rsplit_once('_'),
        ExprKind::Call(call) => call.name.text.rsplit_once('_'),
        _ => None,
    }
}

impl Pattern<'_> {
    fn note(&mut self, early: i64, late: Expr) -> Option<()> {
        let (known, last) = self.ends.get_or_insert((early, late.clone()));
        (*known == early && same(last, &late)).then_some(())
    }

    /// The general term of which `early` and `late` are cases.
    fn between(&mut self, early: &Expr, late: &Expr) -> Option<Expr> {
        let build = Build(late.span);
        if same(early, late) {
            return Some(late.clone());
        }
        if let Some(value) = early.as_count() {
            let is_count = |node: &Expr| {
                matches!(node.kind, ExprKind::Name(_) | ExprKind::Sum(_))
                    || node.as_count().is_some()
            };
            late.nodes().all(is_count).then_some(())?;
            self.note(value, late.clone())?;
            return Some(build.name(self.index));
        }
        let mut general = late.clone();
        let mut index = None;
        if let (Some((base, first)), Some((other, last))) = (parted(early), parted(late))
            && base == other
            && first != last
        {
            let end = last
                .parse()
                .map_or(build.name(last), |count| build.integer(count));
            self.note(first.parse().ok()?, end)?;
            match &mut general.kind {
                ExprKind::Name(name) => *name = base.to_owned(),
                ExprKind::Call(call) => call.name.text = base.to_owned(),
                _ => {}
            }
            index = Some(build.name(self.index));
        } else {
            let signs =
                |operands: &[Operand]| operands.iter().map(|one| one.inverse).collect::<Vec<_>>();
            let is_alike = match (&early.kind, &late.kind) {
                (ExprKind::Sum(a), ExprKind::Sum(b))
                | (ExprKind::Product(a), ExprKind::Product(b)) => signs(a) == signs(b),
                (ExprKind::Call(a), ExprKind::Call(b)) => a.name.text == b.name.text,
                (ExprKind::Negative(_), ExprKind::Negative(_))
                | (ExprKind::Power(_), ExprKind::Power(_)) => true,
                _ => false,
            };
            is_alike.then_some(())?;
        }
        let (firsts, lasts) = (early.children(), late.children());
        (firsts.len() == lasts.len()).then_some(())?;
        for ((place, first), last) in general.operands_mut().into_iter().zip(firsts).zip(lasts) {
            *place = self.between(first, last)?;
        }
        Some(match index {
            Some(index) => build.node(ExprKind::Index(Box::new([general, index]))),
            None => general,
        })
    }
}

impl Reader<'_> {
    /// The operands with a `sum` or a `product` for those that run through the dots, which stand before
    /// the operand `at`.
    pub(super) fn fill_dots(
        &mut self,
        function: &str,
        mut operands: Vec<(bool, Expr)>,
        at: usize,
        span: Span,
    ) -> Read<Vec<(bool, Expr)>> {
        let unclear = || refusal("the dots do not say which terms are left out", span);
        let is_taken = |name: &&str| operands.iter().any(|(_, one)| one.mentions(name));
        let index = ["i", "j", "k", "r"]
            .into_iter()
            .find(|name| !is_taken(name));
        let (Some(index), Some((inverse, late))) = (index, operands.get(at).cloned()) else {
            return unclear();
        };
        let (mut first, mut found) = (at, None::<(Expr, i64, Expr)>);
        while first > 0 && operands[first - 1].0 == inverse && late.nodes().nth(200).is_none() {
            let mut pattern = Pattern { index, ends: None };
            let general = pattern.between(&operands[first - 1].1, &late);
            let Some((general, (start, end))) = general.zip(pattern.ends) else {
                break;
            };
            if found
                .as_ref()
                .is_some_and(|(known, next, _)| !same(known, &general) || start + 1 != *next)
            {
                return unclear();
            }
            (first, found) = (first - 1, Some((general, start, end)));
        }
        let Some((general, start, end)) = found.filter(|found| found.1 <= 2 || at - first > 1)
        else {
            return unclear();
        };
        if at - first == 1 && start != 1 {
            self.guesses.push(Guess::Dots);
        }
        let build = Build(operands[first].1.span.to(late.span));
        let whole = build.call(
            function,
            [build.name(index), build.integer(start), end, general],
        );
        operands.splice(first..=at, [(inverse, whole)]);
        Ok(operands)
    }
}
