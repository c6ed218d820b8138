//! Expressions to steps: a template for the arithmetic, and loops for what the template leaves open.

use crate::Unsupported;
use relform_algebra::{Binder, Binding, Expr, Function, Kind, Range};

use relform_tape::{Fold, Id, Integrand, Layout, Loop, Op, Rule};

use super::Lowering;

use super::refined::{Checks, Trust};
use super::tails::without_loops;
use crate::stable::{Recheck, Template, with_normal_tails};

/// A formula with more symbols or nodes than these is differentiated along the tape only.
const MAX_SYMBOLS: usize = 12;
const MAX_NODES: usize = 600;

/// Loops may nest this deep.
const MAX_LEVEL: u32 = 24;

/// The most runs of an innermost body, at the least that its integrals and roots take.
const MAX_PASSES: u64 = 600_000_000;

impl<'g> Lowering<'g> {
    /// The stable form of an expression.
    pub(super) fn number(&mut self, expr: Expr<'g>) -> Result<Id, Unsupported> {
        match expr.kind() {
            Kind::Number(_) | Kind::Symbol(_) => self.leaf(expr),
            _ => {
                let expr = with_normal_tails(expr);
                let template = Template::number(without_loops(expr), &[], &[]);
                match self.checks {
                    Checks::Whole if template.needs_check() => self.result(expr, &[]),
                    Checks::Parts if template.needs_check() => {
                        Ok(self.refined_number(&template, expr, &[])?[0])
                    }
                    _ => Ok(self.copy(&template, &[])?[0]),
                }
            }
        }
    }

    /// An expression just as it stands.
    pub(super) fn as_written(&mut self, expr: Expr<'g>) -> Result<Id, Unsupported> {
        Ok(self.copy(&Template::as_written(expr), &[])?[0])
    }

    /// The stable form of an expression that is an output, with stable derivatives if they are wanted.
    pub(super) fn result(
        &mut self,
        expr: Expr<'g>,
        margins: &[Expr<'g>],
    ) -> Result<Id, Unsupported> {
        let exact = with_normal_tails(expr);
        let expr = without_loops(exact);
        let mut by: Vec<Expr> = expr
            .symbols()
            .into_iter()
            .filter(|symbol| self.varies(*symbol))
            .collect();
        let nodes = expr.nodes();
        let is_long = by.len() > MAX_SYMBOLS
            || nodes.len() > MAX_NODES
            || nodes.iter().any(|node| node.is_chain());
        // The formula for the derivative of an incomplete gamma or beta function overflows for large shapes.
        let is_root = |node: &Expr<'g>| matches!(node.kind(), Kind::Bind(inner) if inner.binder == Binder::Root);
        let is_incomplete = |node: &Expr<'g>| {
            matches!(
                node.kind(),
                Kind::Apply(Function::GammaP | Function::GammaQ | Function::BetaI, _)
            )
        };
        let is_quantile = nodes.iter().any(is_root) && nodes.iter().any(is_incomplete);
        // The algebra follows a moving jump only if it can name its place.
        let is_unplaced = !is_long
            && nodes
                .iter()
                .any(|node| node.is_switch() && node.has_bound_variable())
            && by.iter().any(|&symbol| expr.diff(symbol).is_undefined());
        let is_along_tape =
            (is_long || is_quantile || is_unplaced) && !std::mem::take(&mut by).is_empty();
        let template = Template::number(expr, &by, margins);
        let results = self.refined_number(&template, exact, &by)?;
        if is_along_tape && template.needs_check() {
            self.trust.insert(results[0], Trust::Suspect);
        }
        if !by.is_empty() {
            let pairs = results[1..]
                .iter()
                .zip(&by)
                .map(|(&derivative, symbol)| (derivative, self.scope.numbers[symbol]));
            self.rule(results[0], Rule::Weighted(pairs.collect()));
        }
        Ok(results[0])
    }

    /// Whether a derivative may be wanted by this symbol.
    pub(super) fn varies(&self, symbol: Expr<'g>) -> bool {
        self.wants_derivatives && !symbol.range().whole && self.scope.numbers.contains_key(&symbol)
    }

    /// Keeps the first rule for a step: it comes from the innermost structure, and so is the shortest.
    pub(super) fn rule(&mut self, id: Id, rule: Rule) {
        if self.wants_derivatives {
            self.rules.entry(id).or_insert(rule);
        }
    }

    /// A new step with the value of `id`. Its derivative is the sum of each weight times that of its step.
    pub(super) fn with_rule(&mut self, id: Id, terms: Vec<(Id, Id)>) -> Id {
        let zero = self.tape.zero();
        let copy = self.tape.push(relform_tape::Op::Add(id, zero));
        self.rule(copy, Rule::Weighted(terms));
        copy
    }

    /// The results of a template in the present scope. `complements` gives 1 minus some of its symbols.
    pub(super) fn copy(
        &mut self,
        template: &Template,
        complements: &[(Expr<'g>, Id)],
    ) -> Result<Vec<Id>, Unsupported> {
        let mut arguments = Vec::new();
        for &leaf in &template.leaves {
            let leaf = self.graph.expr(leaf);
            let complement = complements.iter().find(|(symbol, _)| *symbol == leaf);
            arguments.push((self.leaf(leaf)?, complement.map(|&(_, id)| id)));
        }
        super::within_limit(&self.tape)?;
        let mut results = self.tape.inline(
            &template.tape,
            &[&template.results[..], &template.excesses].concat(),
            &arguments,
            self.scope.time,
        );
        let pairs = results.split_off(template.results.len());
        (self.premises.excesses).extend(pairs.chunks(2).map(|pair| (pair[0], pair[1])));
        for (&id, &recheck) in results.iter().zip(&template.rechecks) {
            if recheck == Recheck::Always {
                self.trust.insert(id, Trust::Suspect);
            }
        }
        Ok(results)
    }

    fn leaf(&mut self, expr: Expr<'g>) -> Result<Id, Unsupported> {
        let unknown = Unsupported::UnknownName;
        match expr.kind() {
            Kind::Symbol(_) if expr == self.graph.time() => Ok(self.scope.time),
            Kind::Symbol(_) => self.scope.numbers.get(&expr).copied().ok_or(unknown),
            Kind::Bind(binding) => relform_syntax::with_stack(|| self.binding(binding)),
            Kind::Apply(Function::MatrixExp, arguments) => self.matrix_exponential(arguments),
            Kind::Apply(Function::Markov, arguments) => self.chain_node(arguments),
            Kind::Apply(_, arguments) => {
                let list = *self.scope.lists.get(&arguments[0]).ok_or(unknown)?;
                let op = match arguments.get(1) {
                    Some(&index) => Op::Item(list, self.number(index)?),
                    None => Op::Length(list),
                };
                Ok(self.tape.push(op))
            }
            _ => Ok(crate::stable::number(&mut self.tape, expr)),
        }
    }

    fn binding(&mut self, binding: &Binding<'g>) -> Result<Id, Unsupported> {
        let (variable, body) = binding.open();
        let fold = match binding.binder {
            Binder::Sum => Fold::Sum,
            Binder::Product => Fold::Product,
            Binder::Integral => Fold::Integral(Layout::PLAIN),
            Binder::Root => Fold::Root,
        };
        let inside = |lowering: &mut Self| {
            Ok(match fold {
                Fold::Root => (lowering.equation(body, variable)?, Vec::new()),
                Fold::Integral(_) => (lowering.number(body)?, lowering.switches(body, variable)?),
                Fold::Sum | Fold::Product => (lowering.number(body)?, Vec::new()),
            })
        };
        let (each, (body, switches)) = self.searched(fold, |lowering| {
            lowering.for_each(variable, binding.lower, binding.upper, inside)
        })?;
        let each = Loop { body, ..each };
        Ok(match fold {
            Fold::Integral(_) => self.tape.integral(each, Integrand::Any, &switches),
            _ => self.tape.fold(fold, each),
        })
    }

    /// Lowers the inside of an integral over time from 0 to `upper`.
    pub(super) fn over_time<T>(
        &mut self,
        upper: Id,
        inside: impl FnOnce(&mut Self, Id) -> Result<T, Unsupported>,
    ) -> Result<(Loop, T), Unsupported> {
        let zero = self.tape.zero();
        self.searched(Fold::Integral(Layout::PLAIN), |lowering| {
            lowering.looped(zero, upper, inside)
        })
    }

    /// Lowers a fold, unless it would make the integrals and roots around it run for minutes.
    fn searched<T>(
        &mut self,
        fold: Fold,
        inside: impl FnOnce(&mut Self) -> Result<T, Unsupported>,
    ) -> Result<T, Unsupported> {
        let outer = self.passes;
        let passes = outer
            * match fold {
                Fold::Integral(_) => 300,
                Fold::Root => 20,
                Fold::Sum | Fold::Product => 1,
            };
        if passes > MAX_PASSES {
            return Err(Unsupported::NestedIntegrals);
        }
        self.passes = passes;
        let result = inside(self);
        self.passes = outer;
        result
    }

    /// What must be 0 at a root. A probability that is to equal one near 1 is compared by its complement.
    fn equation(&mut self, body: Expr<'g>, variable: Expr<'g>) -> Result<Id, Unsupported> {
        let (moving, fixed): (Vec<Expr>, Vec<Expr>) = body
            .terms()
            .into_iter()
            .partition(|term| term.depends_on(variable));
        let (moving, fixed) = (self.graph.sum(moving), self.graph.sum(fixed));
        let is_probability = |expr: Expr<'g>| Range::UNIT.contains(expr.range());
        let sides = [(moving, -fixed), (-moving, fixed)]
            .into_iter()
            .find(|&(left, right)| is_probability(left) && is_probability(right));
        let Some((left, right)) = sides else {
            return self.number(body);
        };
        let (left, right, left_rest, right_rest) = (
            self.number(left)?,
            self.number(right)?,
            self.number(1 - left)?,
            self.number(1 - right)?,
        );
        let (direct, by_complements) = (
            self.tape.sub(left, right),
            self.tape.sub(right_rest, left_rest),
        );
        Ok(self.tape.below(right, 0.5, direct, by_complements))
    }

    /// Lowers the inside of a loop. The loop's body is left as its variable, for the caller to set.
    pub(super) fn looped<T>(
        &mut self,
        lower: Id,
        upper: Id,
        inside: impl FnOnce(&mut Self, Id) -> Result<T, Unsupported>,
    ) -> Result<(Loop, T), Unsupported> {
        let level = self.level;
        if level >= MAX_LEVEL {
            return Err(Unsupported::NestedLoops);
        }
        let running = self.tape.push(Op::Running(level));
        self.level += 1;
        let result = inside(self, running);
        self.level = level;
        Ok((
            Loop {
                level,
                lower,
                upper,
                body: running,
            },
            result?,
        ))
    }

    /// The same, for a loop whose variable is a symbol.
    pub(super) fn for_each<T>(
        &mut self,
        index: Expr<'g>,
        lower: Expr<'g>,
        upper: Expr<'g>,
        inside: impl FnOnce(&mut Self) -> Result<T, Unsupported>,
    ) -> Result<(Loop, T), Unsupported> {
        let (lower, upper) = (self.number(lower)?, self.number(upper)?);
        self.looped(lower, upper, |lowering, running| {
            lowering.with_number(index, running, inside)
        })
    }

    /// Runs `inside` where a symbol stands for the step `value`.
    pub(super) fn with_number<T>(
        &mut self,
        symbol: Expr<'g>,
        value: Id,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.scope.numbers.insert(symbol, value);
        let result = inside(self);
        match outer {
            Some(outer) => self.scope.numbers.insert(symbol, outer),
            None => self.scope.numbers.remove(&symbol),
        };
        result
    }
}
