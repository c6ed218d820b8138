//! A form of the reliability that is made for its series in time.
//!
//! The closed forms of a standby, a vote, a state graph or a diagram are sums whose first terms cancel, which
//! takes long with many symbols and cannot be seen at all in a sum over a list. Here each gets a
//! stand-in with the same first two varying terms, in which nothing cancels.

use crate::NoForm;
use relform_algebra::{Binder, Budget, Expr, Function, Range, TooHard};
use relform_syntax::with_stack;
use rustc_hash::FxHashSet;

use super::linearized::varying_layers;
use super::{Forms, STEPS_PER_DECISION, flattened, shallow, states, with_arguments};
use crate::{Block, Diagram, Law, Member, Shape, reduce};

/// Finds the stand-ins of one reduced tree.
pub(super) struct EarlyLife<'a, 'g> {
    forms: Forms<'a, 'g>,
    seen: FxHashSet<Block<'g>>,
    mark: Expr<'g>,
    /// The symbol that stands for each sum in the arguments of laws; `None` if sums stay as they are.
    sums: Option<Vec<(Expr<'g>, Expr<'g>)>>,
}

impl<'g> EarlyLife<'_, 'g> {
    /// The reliability, with the factor `mark` on the last term of each series that was cut off. With
    /// `hide_sums`, a symbol stands for each sum such as `1 - k` in the arguments of laws, which keeps it
    /// from being multiplied out; each such symbol is given with its sum.
    pub(super) fn reliability(
        block: &Block<'g>,
        mark: Expr<'g>,
        hide_sums: bool,
        budget: &Budget<'g>,
    ) -> Result<(Expr<'g>, Vec<(Expr<'g>, Expr<'g>)>), NoForm> {
        let (block, forms) = (reduce(block)?, Forms::new(budget));
        let mut early = EarlyLife {
            forms,
            seen: FxHashSet::default(),
            mark,
            sums: hide_sums.then(Vec::new),
        };
        early.replace_within(&block, true)?;
        Ok((
            early.forms.reliability(&block)?,
            early.sums.unwrap_or_default(),
        ))
    }

    /// `None` if no sum is hidden.
    fn with_hidden_sums(&mut self, law: &Law<'g>, arguments: &[Expr<'g>]) -> Option<Vec<Expr<'g>>> {
        let sums = self.sums.as_mut()?;
        let mut hidden = |factor: Expr<'g>| {
            if factor.terms().len() == 1 || factor.range().whole || !factor.range().is_nonnegative()
            {
                return factor;
            }
            let place = sums
                .iter()
                .position(|pair| pair.1 == factor)
                .unwrap_or_else(|| {
                    sums.push((
                        law.reliability
                            .graph()
                            .fresh(&format!("sum{}", sums.len()), factor.range()),
                        factor,
                    ));
                    sums.len() - 1
                });
            sums[place].0
        };
        // The order of exponents must stay in sight.
        let nodes = law.reliability.nodes();
        let is_exponent = |parameter: Expr<'g>| {
            nodes
                .iter()
                .any(|node| node.as_power().1.depends_on(parameter))
        };
        let changed = law
            .parameters
            .iter()
            .zip(arguments)
            .map(|(&parameter, &argument)| match is_exponent(parameter) {
                true => argument,
                false => law
                    .reliability
                    .graph()
                    .product(argument.factors().into_iter().map(&mut hidden)),
            });
        Some(changed.collect::<Vec<_>>()).filter(|changed| changed != arguments)
    }

    /// A block is `settled` unless it lies within an `each`.
    fn replace_within(&mut self, block: &Block<'g>, settled: bool) -> Result<(), NoForm> {
        if !self.seen.insert(block.clone()) {
            return Ok(());
        }
        let has_each = block
            .shape()
            .members()
            .iter()
            .any(|member| matches!(member, Member::Each { .. }));
        for inner in block.shape().blocks() {
            with_stack(|| self.replace_within(inner, settled && !has_each))?;
        }
        let stand_in = match block.shape() {
            Shape::Law(law, arguments) if settled => match self.with_hidden_sums(law, arguments) {
                Some(arguments) => with_arguments(law.reliability, law, &arguments)?,
                None => return Ok(()),
            },
            Shape::AtLeast(needed, members) if needed.as_integer() > Some(1) => {
                let Some(&[alike]) = self.forms.alike(members)?.as_deref() else {
                    return Ok(());
                };
                match alike.count - *needed + 1 {
                    fatal if fatal.range().is_positive() => {
                        1 - Expr::apply(Function::BetaI, vec![fatal, *needed, 1 - alike.works])
                    }
                    _ => return Ok(()),
                }
            }
            Shape::States(graph) => states::unsolved(graph, self.forms.budget)?,
            Shape::Diagram(diagram, variables) => {
                1 - self.failure_of_diagram(diagram, variables)?
            }
            Shape::Standby(members) => match self.failure_of_standby(&flattened(members)) {
                Ok(fails) => 1 - fails,
                Err(why) if why != NoForm::Algebra(TooHard::Budget) && !has_each => {
                    return Ok(());
                }
                Err(why) => return Err(why),
            },
            _ => return Ok(()),
        };
        self.forms.reliabilities.insert(block.clone(), stand_in);
        Ok(())
    }

    fn failure_of_diagram(
        &mut self,
        diagram: &Diagram,
        variables: &[Block<'g>],
    ) -> Result<Expr<'g>, NoForm> {
        let graph = self.mark.graph();
        self.forms
            .budget
            .spend(diagram.nodes.len().saturating_mul(STEPS_PER_DECISION))?;
        let mut fails = vec![graph.one(), graph.zero()];
        for &[variable, if_failed, if_working] in &diagram.nodes[2..] {
            let works = self.forms.reliability(&variables[variable as usize])?;
            fails.push(shallow(
                works * fails[if_working as usize] + (1 - works) * fails[if_failed as usize],
            )?);
        }
        Ok(fails[fails.len() - 1])
    }

    /// Lifetimes add, so their Laplace transforms multiply. With `z = 1/s`, the term `t^e` of an
    /// unreliability is the term `e!*z^e` of the transform.
    fn failure_of_standby(&mut self, members: &[Member<'g>]) -> Result<Expr<'g>, NoForm> {
        let graph = self.mark.graph();
        let (t, z, mut transforms) = (graph.time(), graph.fresh("z", Range::POSITIVE), Vec::new());
        for member in members {
            let fails = 1 - self.forms.reliability(member.block())?;
            let transform = self.termwise(fails, t, |e| (e + 1).gamma() * z.pow(e))?;
            transforms.push(match *member {
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } => Expr::bind(Binder::Product, index, lower, upper, transform),
                _ => transform.pow(member.count()),
            });
        }
        self.termwise(graph.product(transforms), z, |e| t.pow(e) / (e + 1).gamma())
    }

    /// The first terms of the series in `x`, with `image(e)` in place of each `x^e`.
    fn termwise(
        &self,
        expr: Expr<'g>,
        x: Expr<'g>,
        image: impl Fn(Expr<'g>) -> Expr<'g>,
    ) -> Result<Expr<'g>, NoForm> {
        let graph = expr.graph();
        let has_breakpoint = |node: &Expr<'g>| {
            node.arguments_of(Function::Max)
                .or(node.arguments_of(Function::Min))
                .is_some()
        };
        let series = varying_layers(expr, x, 2, self.forms.budget)?;
        let mut terms = Vec::new();
        for (place, layer) in (1..).zip(&series.layers) {
            let is_cut = !series.exact && place == series.layers.len();
            for &(coefficient, exponent) in layer {
                terms.push(
                    coefficient * image(exponent) * if is_cut { self.mark } else { graph.one() },
                );
            }
        }
        let mut coefficients = series.layers.iter().flatten().map(|term| term.0);
        match coefficients.any(|c| c.depends_on(x))
            || expr
                .nodes()
                .iter()
                .any(|n| has_breakpoint(n) && n.depends_on(x))
        {
            true => Err(NoForm::NoSeriesInTime),
            false => Ok(graph.sum(terms)),
        }
    }
}
