//! Where a form may break down far from any probe, in ways that a bound on rounding does not cover:
//! an overflow, a 0/0 inside the domain, or a loop whose steps the template does not hold.

use relform_algebra::{Binder, Expr, Function, Kind};

use relform_tape::{Id, Kernel, Op};
use rustc_hash::FxHashSet;

use super::Stabiliser;
use super::plain::is_pole;

/// What may be singular in the expressions of a template.
#[derive(Clone, Copy)]
pub(super) struct Singularities {
    /// A divisor that changes sign inside the domain.
    inner_pole: bool,
    /// A power by a count that can pass 1.
    growing_power: bool,
    /// A square that is 0 inside the domain, under a root or in an incomplete gamma function.
    inner_cusp: bool,
}

impl Singularities {
    pub(super) fn of<'g>(exprs: &[Expr<'g>]) -> Singularities {
        let nodes: Vec<Expr<'g>> = exprs.iter().flat_map(|expr| expr.nodes()).collect();
        let any = |is: fn(Expr<'g>) -> bool| nodes.iter().copied().any(is);
        Singularities {
            inner_pole: any(is_inner_pole),
            inner_cusp: any(has_cusp),
            growing_power: any(is_growing_power),
        }
    }
}

impl Stabiliser<'_> {
    /// Whether a step holds a loop that may cancel, a divisor that may pass through 0, or a part
    /// that may overflow long before the whole does.
    pub(super) fn may_break_down(&mut self, id: Id) -> bool {
        // The steps that hold a count, a difference, and something that may overflow.
        let [mut counts, mut differences, mut huge] = [(); 3].map(|()| FxHashSet::<Id>::default());
        for step in self.tape.reach(&[id], &|_| false) {
            let op = self.tape.op(step).clone();
            let mut operands = Vec::new();
            op.for_each_operand(|operand, _| operands.push(operand));
            for set in [&mut counts, &mut differences, &mut huge] {
                if operands.iter().any(|operand| set.contains(operand)) {
                    set.insert(step);
                }
            }
            let is_lost = match op {
                Op::Parameter(position) => {
                    let leaf = self.leaves[position];
                    counts.extend(leaf.range().whole.then_some(step));
                    is_open(leaf) && (leaf.depends_on(self.graph.time()) || !cannot_cancel(leaf))
                }
                Op::Add(..) | Op::Sub(..) => {
                    if self.singularities.inner_pole && self.changes_sign(step) {
                        differences.insert(step);
                    }
                    false
                }
                Op::Div(_, divisor) => differences.contains(&divisor) || huge.contains(&divisor),
                Op::Call(kernel, _) => {
                    let is_exponential =
                        matches!(kernel, Kernel::Exp | Kernel::ExpM1 | Kernel::Exprel);
                    let shrinks = matches!(
                        kernel,
                        Kernel::Ln
                            | Kernel::Ln1p
                            | Kernel::LnRemainder
                            | Kernel::Sqrt
                            | Kernel::Pow
                    );
                    let is_gamma = matches!(
                        kernel,
                        Kernel::GammaP
                            | Kernel::GammaQ
                            | Kernel::GammaQScaled
                            | Kernel::GammaDensity
                            | Kernel::GammaHazard
                    );
                    // What may overflow may underflow too.
                    let is_lost =
                        (shrinks || is_gamma) && huge.contains(&operands[usize::from(is_gamma)]);
                    let by_count = match kernel {
                        Kernel::Gamma | Kernel::Binomial | Kernel::GammaQScaled => {
                            counts.contains(&step)
                        }
                        Kernel::Pow => {
                            self.singularities.growing_power && counts.contains(&operands[1])
                        }
                        _ => {
                            is_exponential
                                && self.singularities.growing_power
                                && counts.contains(&step)
                        }
                    };
                    // What a kernel makes of a difference has no zero there.
                    differences.remove(&step);
                    let may_overflow = match kernel {
                        Kernel::Gamma | Kernel::Pow | Kernel::GammaQScaled => true,
                        _ if is_exponential => {
                            self.values(operands[0]).iter().any(|x| x.value > 30.0)
                        }
                        _ => huge.contains(&step),
                    };
                    if may_overflow {
                        huge.insert(step)
                    } else {
                        huge.remove(&step)
                    };
                    let is_steep = matches!(
                        kernel,
                        Kernel::GammaDensity | Kernel::GammaHazard | Kernel::Sqrt | Kernel::Pow
                    );
                    is_lost
                        || by_count
                        || (is_steep && self.singularities.inner_cusp && self.changes(step))
                }
                _ => false,
            };
            if is_lost {
                return true;
            }
        }
        false
    }

    fn changes(&mut self, id: Id) -> bool {
        let values = self.values(id);
        values.iter().any(|x| x.value != values[0].value)
    }

    fn changes_sign(&mut self, id: Id) -> bool {
        let values = self.values(id);
        values.iter().any(|x| x.value < 0.0) && values.iter().any(|x| x.value > 0.0)
    }
}

fn is_open(leaf: Expr) -> bool {
    matches!(
        leaf.kind(),
        Kind::Bind(_) | Kind::Apply(Function::MatrixExp | Function::Markov, _)
    )
}

/// The divisors that can have either sign.
pub(super) fn inner_poles<'g>(exprs: &[Expr<'g>]) -> Vec<Expr<'g>> {
    let nodes = exprs.iter().flat_map(|expr| expr.nodes());
    let poles = nodes.filter(|&node| is_inner_pole(node));
    poles.map(|pole| pole.as_power().0).collect()
}

fn is_inner_pole(node: Expr) -> bool {
    is_pole(node) && straddles(&node.as_power().0)
}

fn straddles(expr: &Expr) -> bool {
    expr.range().lower.value < 0.0 && expr.range().upper.value > 0.0
}

fn has_cusp(node: Expr) -> bool {
    let inner = match node.kind() {
        Kind::Apply(Function::GammaP | Function::GammaQ, arguments) => arguments[1],
        Kind::Pow(base, exponent) if exponent.as_integer().is_none() => *base,
        _ => return false,
    };
    inner
        .factors()
        .into_iter()
        .any(|factor| match factor.kind() {
            Kind::Pow(base, exponent) => exponent.as_integer().is_some() && straddles(base),
            _ => factor.arguments_of(Function::Abs).is_some(),
        })
}

fn is_growing_power(node: Expr) -> bool {
    let (range, exponent) = (node.range(), node.as_power().1);
    matches!(node.kind(), Kind::Pow(..))
        && exponent.symbols().iter().any(|symbol| symbol.range().whole)
        && (range.upper.value > 1.0 || range.lower.value < -1.0)
}

/// Whether an expression only multiplies, and adds what has one sign.
pub(super) fn cannot_cancel<'g>(expr: Expr<'g>) -> bool {
    expr.nodes().iter().all(|node| match node.kind() {
        Kind::Add(terms) => {
            let is_exact = |term: &Expr<'g>| {
                term.as_integer().is_some()
                    || term.split_coefficient().1.as_symbol().is_some() && term.written_size() == 1
            };
            terms.iter().all(|term| term.range().is_nonnegative())
                || terms.iter().all(|term| term.range().is_nonpositive())
                || (terms.len() == 2 && terms.iter().all(is_exact))
                || node.range().whole
        }
        Kind::Pow(base, exponent) => {
            (exponent.range().is_nonnegative() || base.range().is_nonzero())
                && (exponent.as_number().is_some() || base.range().upper.value <= 1.0)
        }
        Kind::Apply(function, _) => matches!(function, Function::Item | Function::Length),
        Kind::Bind(binding) => {
            binding.binder == Binder::Sum && binding.body.range().is_nonnegative()
        }
        _ => true,
    })
}
