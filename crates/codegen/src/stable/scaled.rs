//! Overflow is not cancellation. In `exp(x)*gamma_q(a, x)` one factor overflows where the other
//! underflows, long before the product does. So the tail gives up its own `exp(-x)`, and the
//! exponents are added before any number is formed.

use relform_algebra::{Expr, Function, Kind, Range};
use relform_tape::Kernel;

use super::Stabiliser;
use super::complement::split_exponential;
use super::normal::is_same;

/// Up to this shape, a scaled tail is a modest power of its place.
const MODEST_SHAPE: f64 = 16.0;

impl<'g> Stabiliser<'g> {
    /// `product` with its upper gamma tails scaled, if they may meet an overflow or each other.
    pub(super) fn with_scaled_tails(&mut self, product: Expr<'g>) -> Expr<'g> {
        let (exponent, rest) = split_exponential(product);
        let (mut tails, mut others) = (Vec::new(), Vec::new());
        for factor in rest.factors() {
            let (base, power) = factor.as_power();
            match upper_tail(base) {
                Some((share, shape, x)) => {
                    tails.push((shape, x, power));
                    others.push(share.pow(power));
                }
                None => others.push(factor),
            }
        }
        let may_fall = |&(.., power): &(Expr, Expr, Expr)| !power.range().is_nonpositive();
        let may_rise = |&(.., power): &(Expr, Expr, Expr)| !power.range().is_nonnegative();
        let falls = tails.iter().any(may_fall) || !exponent.range().is_nonnegative();
        let rises = tails.iter().any(may_rise) || !exponent.range().is_nonpositive();
        if tails.len() + usize::from(!exponent.is_zero()) < 2 || !falls || !rises {
            return product;
        }
        let total = (tails.iter()).fold(exponent, |total, &(_, x, power)| total - power * x);
        // A scaled tail of a great shape overflows, but no sooner than the exponential that it replaces.
        let is_modest =
            |(shape, ..): &(Expr, Expr, Expr)| shape.range().upper.value <= MODEST_SHAPE;
        let cancels = !exponent.is_zero()
            && (total.is_zero() || total.written_size() < exponent.written_size());
        if !cancels && !tails.iter().all(is_modest) {
            return product;
        }
        for (shape, x, power) in tails {
            let arguments = [shape, x].map(|argument| self.plain(argument));
            let id = self.tape.call(Kernel::GammaQScaled, &arguments);
            others.push(self.sealed(id, Range::POSITIVE).pow(power));
        }
        self.improve(total).exp() * self.graph.product(others)
    }

    /// A sum whose terms all fall as one exponential, though each hides it in its own way, as that
    /// exponential times what is left. Its rounding is then not magnified where the terms cancel.
    pub(super) fn by_common_exponent(&mut self, sum: Expr<'g>) -> Option<Expr<'g>> {
        let (mut exponents, mut rests, mut places) = (Vec::new(), Vec::new(), Vec::new());
        for term in sum.terms() {
            let (mut exponent, rest) = split_exponential(term);
            let tail = rest.factors().into_iter().find_map(normal_tail);
            if let Some((_, _, z)) = tail {
                exponent = exponent - z.powi(2);
                places.extend((!z.range().is_nonnegative()).then_some(z));
            }
            exponents.push((!exponent.is_zero()).then_some(exponent)?);
            rests.push((rest, tail));
        }
        let first = *exponents.iter().min_by_key(|one| one.written_size())?;
        let is_hidden = rests.iter().any(|rest| rest.1.is_some());
        let is_same = |&other: &Expr<'g>| is_same(other, first);
        (is_hidden && exponents.iter().all(is_same)).then_some(())?;
        let scaled = |(rest, tail): (Expr<'g>, Option<NormalTail<'g>>)| {
            tail.map_or(rest, |(call, share, z)| {
                let z = self.improve(z);
                let z = self.plain(z);
                let id = self.tape.call(Kernel::ErfcScaled, &[z]);
                rest / call * share * self.sealed(id, Range::POSITIVE)
            })
        };
        let rests: Vec<Expr> = rests.into_iter().map(scaled).collect();
        let late = self.improve(first).exp() * self.improve(self.graph.sum(rests));
        let early = sum.map_children(|term| self.improve(term));
        let either = |late, z: Expr<'g>| z.if_less(self.graph.zero(), early, late);
        Some(places.into_iter().fold(late, either))
    }
}

/// A call, and `c` and `z` such that it is `c*erfc(z)`.
type NormalTail<'g> = (Expr<'g>, Expr<'g>, Expr<'g>);

fn normal_tail(call: Expr<'_>) -> Option<NormalTail<'_>> {
    let (one, half) = (call.graph().one(), call.graph().one() / 2);
    match call.kind() {
        Kind::Apply(Function::Erfc, x) => Some((call, one, x[0])),
        Kind::Apply(Function::NormalCdf, x) => Some((call, half, -x[0] * half.sqrt())),
        Kind::Apply(Function::GammaQ, x) if x[0] == half => Some((call, one, x[1].sqrt())),
        _ => None,
    }
}

/// `(c, a, x)`, if a function is `c*gamma_q(a, x)` all over its range, as `erfc` of a positive number is.
fn upper_tail<'g>(call: Expr<'g>) -> Option<(Expr<'g>, Expr<'g>, Expr<'g>)> {
    let Kind::Apply(function, arguments) = call.kind() else {
        return None;
    };
    let defined = match function {
        Function::GammaQ => call,
        _ => function.definition(arguments)?,
    };
    let tail = defined.split_coefficient().1;
    let &[shape, x] = tail.arguments_of(Function::GammaQ)? else {
        return None;
    };
    Some((defined / tail, shape, x))
}
