//! `aged`, `proof_tested` and `quantile`: what is made of the whole life of one block.

use relform_algebra::{Binder, Expr, Function, Range, neat, substitute_with_limits};
use relform_syntax::{Diagnostic, Span, tree};

use super::Elaborator;
use super::domain::Need;
use super::fault::Outcome;
use super::scope::Scope;
use super::term::{Built, Number, Term};
use crate::reduce::joint_graph;
use crate::{
    Block, Comparison, Granted, NoForm, ParameterType, Schedule, Shape, forms, tree as independent,
};

impl<'g> Elaborator<'_, 'g> {
    /// The block of a function that gives it a clock of its own.
    fn block_apart(
        &mut self,
        function: &str,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Built<'g>> {
        let built = self.block(expr, scope)?;
        if built.shares.is_none() {
            return Ok(built);
        }
        let error = Diagnostic::error(format!(
            "`{function}` cannot take a block that holds a shared part"
        ));
        let help = format!(
            "a part has one history wherever it is named; write `part p = {function}(...)`, or put the parts in a block of their own"
        );
        Err(error.at(expr.span).help(help).into())
    }

    fn fixed_time(
        &mut self,
        expr: &tree::Expr,
        what: &str,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        let (found, what) = ((self.number(expr, scope)?, expr.span), || what.to_owned());
        let time = self.typed(found, ParameterType::Time, &what, scope)?.value;
        self.steady(time, expr.span, &what)?;
        Ok(time)
    }

    pub(super) fn proof_tested(
        &mut self,
        all: &[&tree::Expr],
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let built = self.block_apart("proof_tested", all[0], scope)?;
        let schedule = Schedule {
            interval: self.fixed_time(all[1], "the interval of a proof test", scope)?,
            first: self.fixed_time(all[2], "the time of the first proof test", scope)?,
        };
        let sides = (self.graph.zero(), Comparison::Less, schedule.interval);
        let demand = "the interval of a proof test must be above 0".to_owned();
        self.require(Need::new(sides, self.graph.one(), demand, all[1].span))?;
        self.build(Shape::Tested(built.block.clone(), schedule), &[built], span)
    }

    pub(super) fn aged(
        &mut self,
        of: &tree::Expr,
        age: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        let (built, age) = (
            self.block_apart("aged", of, scope)?,
            self.fixed_time(age, "an age", scope)?,
        );
        if age.is_zero() && built.block.has_repair() {
            return Ok(Term::Block(built));
        }
        let block = aged(&built.block, age)
            .map_err(|why| self.hard("this block at that age", why, span))?;
        // It cannot be given to have lasted beyond the end of its life.
        if let Shape::Law(..) = block
            && let Ok(works) = forms::reliability(&built.block, &self.graph.small_budget())
        {
            self.grant_divisor(works.substitute(&[(self.graph.time(), age)]), span);
        }
        self.count_unit(span)?;
        Ok(Term::Block(Built::leaf(Block::named(
            self.graph,
            None,
            Some("aged".to_owned()),
            block,
        ))))
    }

    pub(super) fn quantile(
        &mut self,
        of: &tree::Expr,
        share: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let mark = self.needs.len();
        let block = self.block(of, scope)?.block;
        self.note_limit();
        self.grant_at_all_times(mark);
        let found = (self.number(share, scope)?, share.span);
        let share = self
            .typed(
                found,
                ParameterType::Probability,
                &|| "`q` of `quantile`".to_owned(),
                scope,
            )?
            .value;
        let (graph, budget) = (self.graph, self.graph.large_budget());
        let works = forms::reliability(&block, &budget)
            .map_err(|why| self.hard("this quantile", why, span))?;
        let (t, zero) = (graph.time(), graph.zero());
        // A cumulative hazard that is a power of the time can be turned round.
        if let Some(&[exponent]) = works
            .arguments_of(Function::Exp)
            .filter(|_| !forms::may_jump(works))
        {
            let (power, scale) = (
                neat(t * exponent.diff(t) / exponent, &budget),
                -exponent.substitute(&[(t, graph.one())]),
            );
            if !power.depends_on(t) && power.range().is_positive() && scale.range().is_nonnegative()
            {
                self.grant(Granted::Generic, scale, span);
                let level = if share.is_one() {
                    graph.infinity()
                } else {
                    -(1 - share).ln()
                };
                return Ok(Number::new(
                    neat(level.pow(1 / power) * scale.pow(-1 / power), &budget),
                    1,
                ));
            }
        }
        let u = graph.fresh("u", Range::NONNEGATIVE);
        let at_start = substitute_with_limits(1 - works, &[(t, zero)])
            .map_err(|why| self.hard("this quantile", why, span))?;
        let root = Expr::bind(
            Binder::Root,
            u,
            zero,
            graph.infinity(),
            (1 - works).substitute(&[(t, u)]) - share,
        );
        // Floats would find the end of a life that has none, where its reliability underflows.
        let may_end =
            (works.nodes().into_iter()).any(|node| node.is_switch() && node.depends_on(t));
        let may_be_all = share.as_number().is_none() && !(1 - share).range().is_positive();
        let root = match may_be_all && (works.range().is_positive() || !may_end) {
            true => share.if_less(graph.one(), root, graph.infinity()),
            false => root,
        };
        Ok(Number::new(at_start.if_less(share, root, zero), 1))
    }
}

/// A block that has a formula and no repair keeps a formula. Any other is a graph with new shares to start in.
fn aged<'g>(block: &Block<'g>, age: Expr<'g>) -> Result<Shape<'g>, NoForm> {
    let graph = block.graph();
    let (t, budget) = (graph.time(), graph.large_budget());
    let as_graph = || {
        Ok(Shape::States(forms::aged(
            &joint_graph(&independent(block)?, false)?,
            age,
            &budget,
        )?))
    };
    if block.has_repair() && block.is_coherent() {
        return as_graph();
    }
    let works = forms::reliability(block, &budget)?;
    if works.nodes().into_iter().any(Expr::is_chain)
        && let Ok(shape) = as_graph()
    {
        return Ok(shape);
    }
    let lasts = substitute_with_limits(works, &[(t, age)])?;
    let later = match forms::constant_rate(works) {
        Some(_) => works,
        None => works.substitute(&[(t, age + t)]) / lasts,
    };
    match later.is_undefined() {
        true => Err(NoForm::NeverSoOld),
        false => Ok(Built::of_law(later).block.shape().clone()),
    }
}
