//! The words of fault trees: `not`, `basic_event` and `house_event`.

use std::sync::Arc;

use relform_algebra::{Expr, Range, Sign, sign};
use relform_syntax::{Diagnostic, Span, tree};

use super::Elaborator;
use super::fault::{Fault, Outcome};
use super::scope::Scope;
use super::term::{Built, Term};
use crate::{Block, Connective, Law, Member, NoForm, ParameterType, Shape, forms};

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn not(
        &mut self,
        of: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let built = self.block(of, scope)?;
        // The opposite of a constant is one too, and leaves a structure coherent.
        if let Shape::Connective(Connective::Constant(works), _) = *built.block.shape() {
            let shape = Shape::Connective(Connective::Constant(!works), Vec::new());
            return self.event(&self.quote(span), shape, span);
        }
        let members = vec![Member::One(built.block.clone())];
        self.build(Shape::Connective(Connective::Not, members), &[built], span)
    }

    pub(super) fn house_event(
        &mut self,
        occurs: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let value = self.count(occurs, "the argument of `house_event`", scope)?;
        let works = match value.as_integer() {
            Some(occurs @ 0..=1) => occurs == 0,
            _ if value.as_number().is_none() => {
                return Err(Fault::hard("this", NoForm::SymbolicCounts, span));
            }
            _ => {
                let error = Diagnostic::error("a house event is 0 or 1").at(occurs.span);
                return Err(error.help("for a probability, write `basic_event`").into());
            }
        };
        let shape = Shape::Connective(Connective::Constant(works), Vec::new());
        self.event("house_event", shape, span)
    }

    pub(super) fn basic_event(
        &mut self,
        probability: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (graph, place) = (self.graph, probability.span);
        let what = || "the probability of `basic_event`".to_owned();
        let (mark, found) = (self.needs.len(), (self.number(probability, scope)?, place));
        let q = self.typed(found, ParameterType::Probability, &what, scope)?;
        let q = q.value;
        self.defined(q)?;
        self.timeless_needs(mark);
        if let Some(late) = &mut self.late {
            late.is_spoiled |= late.stand_ins.iter().any(|one| q.depends_on(one.0));
        }
        if !q.depends_on(graph.time()) {
            let symbol = graph.symbol("q", Range::UNIT);
            let law = Law {
                parameters: vec![symbol],
                reliability: 1 - symbol,
            };
            return self.event("basic_event", Shape::Law(Arc::new(law), vec![q]), span);
        }
        let is_never_negative = |form: Expr<'g>| {
            let found = sign(form, &graph.small_budget());
            matches!(found, Sign::Zero | Sign::Positive | Sign::Nonnegative)
        };
        // Where it is no probability it has no value, or the structure around it would hide that.
        let mut works = 1 - q;
        for side in [q, 1 - q] {
            if !is_never_negative(side) {
                works = side.if_less(graph.zero(), graph.undefined(), works);
            }
        }
        let law = Built::of_law(works).block;
        let is_lifetime =
            works == 1 - q && !forms::may_jump(q) && is_never_negative(q.diff(graph.time()));
        let shape = match is_lifetime {
            true => law.shape().clone(),
            false => Shape::Connective(Connective::Momentary, vec![Member::One(law)]),
        };
        self.event("basic_event", shape, span)
    }

    fn event(&mut self, origin: &str, shape: Shape<'g>, span: Span) -> Outcome<Term<'g>> {
        self.count_unit(span)?;
        let block = Block::named(self.graph, None, Some(origin.to_owned()), shape);
        Ok(Term::Block(Built::leaf(block)))
    }
}
