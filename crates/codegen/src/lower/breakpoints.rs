//! The switching functions of an integrand, from which the quadrature kernel finds its breakpoints.

use crate::Unsupported;
use relform_algebra::{Binder, Expr, Function, Kind, jump_of};
use relform_model::{Block, Member, Shape};
use relform_tape::{Id, Switch};
use rustc_hash::FxHashSet;

use super::Lowering;
use super::refined::Checks;
use crate::stable::with_normal_tails;

/// A power of at least this exponent changes so quickly around 1 that a rule could step over it.
const STEEP_POWER: i64 = 30;

impl<'g> Lowering<'g> {
    /// The switching functions of an integrand in `variable`, with those for its narrow peaks.
    pub(super) fn switches(
        &mut self,
        body: Expr<'g>,
        variable: Expr<'g>,
    ) -> Result<Vec<Switch>, Unsupported> {
        let mut all = of_form(body, variable);
        all.extend(peaks(body, variable));
        self.lower_switches(all, variable)
    }

    /// The switching functions of a block's curves at the step `at`.
    pub(super) fn switches_of(
        &mut self,
        block: &Block<'g>,
        at: Id,
    ) -> Result<Vec<Switch>, Unsupported> {
        let outer = std::mem::replace(&mut self.scope.time, at);
        let switches = self.lower_switches(of_block(block), block.graph().time());
        self.scope.time = outer;
        switches
    }

    fn lower_switches(
        &mut self,
        all: Vec<Switch<Expr<'g>>>,
        variable: Expr<'g>,
    ) -> Result<Vec<Switch>, Unsupported> {
        let mut seen = FxHashSet::default();
        let mut lowered = Vec::new();
        for switch in all {
            if switch.value.depends_on(variable) && seen.insert(switch) {
                // Where `1 - exp(-x)` and its like cancel, their noise would pass for thousands of breakpoints.
                let is_exponential = |node: &Expr<'g>| node.arguments_of(Function::Exp).is_some();
                let value =
                    match !switch.may_jump && switch.value.nodes().iter().any(is_exponential) {
                        true => {
                            self.with_checks(Checks::Off, |lowering| lowering.number(switch.value))?
                        }
                        false => self.as_written(switch.value)?,
                    };
                lowered.push(Switch {
                    is_stairs: switch.is_stairs,
                    may_jump: switch.may_jump,
                    value,
                });
            }
        }
        Ok(lowered)
    }
}

fn bend<'g>(value: Expr<'g>) -> Switch<Expr<'g>> {
    Switch {
        is_stairs: false,
        may_jump: false,
        value,
    }
}

fn of_block<'g>(block: &Block<'g>) -> Vec<Switch<Expr<'g>>> {
    let of_inner = |inner: &Block<'g>| relform_syntax::with_stack(|| of_block(inner));
    match block.shape() {
        Shape::Law(law, arguments) => {
            let given = law.parameters.iter().copied().zip(arguments.to_vec());
            let given: Vec<(Expr, Expr)> = given.collect();
            let with_arguments = |switch: Switch<Expr<'g>>| Switch {
                value: switch.value.substitute(&given),
                ..switch
            };
            let all = of_form(with_normal_tails(law.reliability), block.graph().time()).into_iter();
            all.map(with_arguments).collect()
        }
        Shape::Tested(unit, schedule) => {
            let (t, age) = (block.graph().time(), schedule.age_or_time());
            let own = of_form(age, t).into_iter().map(|switch| Switch {
                may_jump: true,
                ..switch
            });
            let since = |switch: Switch<Expr<'g>>| Switch {
                value: switch.value.substitute(&[(t, age)]),
                ..switch
            };
            own.chain(of_inner(unit).into_iter().map(since)).collect()
        }
        shape if shape.members().is_empty() => {
            shape.blocks().into_iter().flat_map(of_inner).collect()
        }
        shape => {
            let of_member = |member: &Member<'g>| {
                let mut all = of_inner(member.block());
                if let Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                } = *member
                {
                    all.iter_mut()
                        .for_each(|one| *one = counted(*one, [index, lower, upper]));
                }
                all
            };
            shape.members().iter().flat_map(of_member).collect()
        }
    }
}

/// One for each choice in `form`, whether or not it depends on `variable`.
fn of_form<'g>(form: Expr<'g>, variable: Expr<'g>) -> Vec<Switch<Expr<'g>>> {
    let (mut all, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![form]);
    while let Some(node) = pending.pop() {
        if !seen.insert(node) {
            continue;
        }
        let Kind::Bind(binding) = node.kind() else {
            all.extend(of_choice(node, variable));
            node.kind().for_each_child(|child| pending.push(child));
            continue;
        };
        let (index, body) = binding.open();
        let ends = [binding.lower, binding.upper];
        pending.extend(ends);
        for switch in relform_syntax::with_stack(|| of_form(body, variable)) {
            let at = |place: Expr<'g>| switch.value.substitute(&[(index, place)]);
            match binding.binder {
                _ if !switch.value.depends_on(index) => all.push(switch),
                Binder::Sum | Binder::Product => {
                    all.push(counted(switch, [index, ends[0], ends[1]]))
                }
                Binder::Root => all.push(Switch {
                    value: at(node),
                    ..switch
                }),
                // An inner integral bends where one of its breakpoints passes one of its limits.
                Binder::Integral => {
                    let finite = ends.into_iter().filter(|end| !end.is_infinite());
                    all.extend(finite.map(|end| Switch {
                        value: at(end),
                        may_jump: false,
                        ..switch
                    }));
                }
            }
        }
    }
    all
}

fn of_choice<'g>(node: Expr<'g>, variable: Expr<'g>) -> Vec<Switch<Expr<'g>>> {
    let Kind::Apply(function, arguments) = node.kind() else {
        return Vec::new();
    };
    let step = |is_stairs, value| Switch {
        is_stairs,
        may_jump: jump_of(node, variable).is_some(),
        value,
    };
    match (function, &arguments[..]) {
        (Function::Abs, &[x]) => vec![bend(x)],
        (Function::IfLess, &[a, b, ..]) => vec![step(false, a - b)],
        (Function::Floor, &[x]) => vec![step(true, x)],
        (Function::Ceil, &[x]) => vec![step(true, -x)],
        (Function::Min | Function::Max, all) => {
            let against_earlier = |i: usize| match i {
                1 => bend(all[1] - all[0]),
                _ => bend(all[i] - Expr::apply(*function, all[..i].to_vec())),
            };
            (1..all.len()).map(against_earlier).collect()
        }
        _ => Vec::new(),
    }
}

/// One staircase for the switching functions of all terms of a loop. Each has a weight of its own, so
/// that no two steps cancel.
fn counted<'g>(switch: Switch<Expr<'g>>, [index, lower, upper]: [Expr<'g>; 3]) -> Switch<Expr<'g>> {
    if !switch.value.depends_on(index) {
        return switch;
    }
    let graph = index.graph();
    let side = match switch.is_stairs {
        true => Expr::apply(Function::Floor, vec![switch.value]),
        false => switch
            .value
            .if_less(graph.zero(), graph.zero(), graph.one()),
    };
    Switch {
        is_stairs: true,
        value: Expr::bind(Binder::Sum, index, lower, upper, side * (index - lower + 1)),
        ..switch
    }
}

/// Functions that change sign where a smooth integrand may have a narrow peak, a steep flank or a
/// pole: the base of a power, an exponent, and the exponent's derivative.
fn peaks<'g>(body: Expr<'g>, variable: Expr<'g>) -> Vec<Switch<Expr<'g>>> {
    let (graph, mut all) = (body.graph(), Vec::new());
    for node in body.nodes() {
        if !node.depends_on(variable) || node.has_bound_variable() {
            continue;
        }
        match node.kind() {
            Kind::Apply(Function::Exp, exponent) => {
                all.extend([exponent[0], exponent[0].diff(variable)])
            }
            &Kind::Pow(base, exponent) if !exponent.depends_on(variable) => {
                let steep = graph.integer(STEEP_POWER);
                all.extend([base, exponent.abs().if_less(steep, graph.one(), base - 1)]);
            }
            _ => {}
        }
    }
    all.retain(|value| !value.range().is_nonnegative() && !value.range().is_nonpositive());
    all.into_iter().map(bend).collect()
}
