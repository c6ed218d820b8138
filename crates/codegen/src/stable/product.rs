//! Puts a product on the tape, with care for where one factor is 0 and another is not finite.
//!
//! Such a product is taken to be 0 only where that is its limit. Elsewhere it is left as NaN, which
//! the trial sees and mends.

use relform_algebra::{Expr, Function, Kind};

use relform_tape::{Id, Kernel};

use super::Stabiliser;

/// The steps for the factors above or below the line.
#[derive(Default)]
struct Factors {
    fixed: Vec<Id>,
    varying: Vec<Id>,
}

impl<'g> Stabiliser<'g> {
    pub(super) fn plain_product(&mut self, product: Expr<'g>) -> Id {
        if product.is_infinite() {
            let finite = self.graph.product(
                product
                    .factors()
                    .into_iter()
                    .filter(|factor| !factor.is_infinite()),
            );
            let (finite, infinity) = (self.plain(finite), self.plain(self.graph.infinity()));
            return self.tape.mul0(finite, infinity);
        }
        // The derivative of `max(0, x)` is a gate: where it is shut, what stands beside it does not count.
        let is_gate = |factor: &Expr<'g>| {
            factor
                .arguments_of(Function::IfLess)
                .is_some_and(|parts| parts[2].is_zero() || parts[3].is_zero())
        };
        if let Some(gate) = product.factors().into_iter().find(is_gate) {
            let rest = self.graph.product(
                product
                    .factors()
                    .into_iter()
                    .filter(|factor| *factor != gate),
            );
            let (gate, rest) = (self.plain(gate), self.plain(rest));
            return self.tape.mul0(gate, rest);
        }
        let product = self.with_scaled_tails(product);
        let may_overflow = product
            .factors()
            .into_iter()
            .any(|factor| self.may_be_infinite(factor));
        let (product, mut steps) = self.fuse_quotients(absorbed(product));
        let (mut factors, mut exponential) = (product.factors(), self.tape.one());
        while let Some(factor) = factors.pop() {
            let (base, exponent) = factor.as_power();
            match exponent.as_integer() {
                Some(n) if n < 0 => steps.push((self.plain(base.pow(-exponent)), false)),
                _ if factor.arguments_of(Function::Exp).is_some() => {
                    exponential = self.plain(factor)
                }
                // A power of x outruns any polynomial in ln(x).
                None => {
                    let logs: Vec<Expr> = factors
                        .extract_if(.., |other| is_polynomial_in_log(*other, base))
                        .collect();
                    let (power, logs) = (self.plain(factor), self.plain(self.graph.product(logs)));
                    steps.push((self.tape.mul0(power, logs), true));
                }
                Some(_)
                    if factors.iter().any(|other| {
                        other.as_power().1.as_integer().is_none()
                            && is_polynomial_in_log(factor, other.as_power().0)
                    }) =>
                {
                    factors.insert(0, factor)
                }
                Some(_) => steps.push((self.plain(factor), true)),
            }
        }
        let (mut above, mut below) = (Factors::default(), Factors::default());
        for (id, is_above) in steps.into_iter().rev() {
            let side = if is_above { &mut above } else { &mut below };
            if self.tape.is_fixed(id) {
                side.fixed.push(id)
            } else {
                side.varying.push(id)
            }
        }
        let tape = &mut self.tape;
        let [fixed_above, fixed_below, above, below] =
            [above.fixed, below.fixed, above.varying, below.varying].map(|ids| tape.product(&ids));
        // An exponential outruns the powers of time beside it.
        let whole = if may_overflow {
            // A factor that is 0 for all time makes the product 0 for all time.
            let varying = tape.mul0(exponential, above);
            let whole = tape.mul0(fixed_above, varying);
            tape.div(whole, fixed_below)
        } else {
            let fixed = tape.div(fixed_above, fixed_below);
            let rest = tape.mul(fixed, above);
            if tape.is_fixed(rest) {
                tape.mul(rest, exponential)
            } else {
                tape.mul0(exponential, rest)
            }
        };
        tape.div(whole, below)
    }

    /// Takes `z*(exp(z) - 1)/z` and its like out of a product, as single calls above or below the line.
    fn fuse_quotients(&mut self, mut product: Expr<'g>) -> (Expr<'g>, Vec<(Id, bool)>) {
        let mut steps = Vec::new();
        for factor in product.factors() {
            let (base, power) = factor.as_power();
            if let Some(&(kernel, z)) = self.quotients.get(&base)
                && let Some(times) = power.as_integer()
                && let rest = product / z.pow(power) / factor
                && rest.written_size() + z.written_size() <= product.written_size()
            {
                product = rest;
                let z = self.plain(z);
                let whole = self.tape.call(kernel, &[z]);
                steps.push((self.tape.powi(whole, times.unsigned_abs()), times > 0));
            }
        }
        (product, steps)
    }

    /// Whether a factor may have a pole at time 0, or overflow.
    fn may_be_infinite(&self, factor: Expr<'g>) -> bool {
        // An exponent that holds a sealed rate has been shifted, and so is never positive.
        let is_shifted = |z: Expr<'g>| {
            z.symbols()
                .iter()
                .any(|symbol| *symbol != self.graph.time() && !self.leaves.contains(symbol))
        };
        let grows = |z: Expr<'g>| {
            !z.range().is_nonpositive() && (z.range().is_nonnegative() || !is_shifted(z))
        };
        match factor.kind() {
            Kind::Apply(Function::Exp, arguments) => grows(arguments[0]),
            Kind::Apply(Function::Ln, arguments) => !arguments[0].range().is_positive(),
            Kind::Pow(base, exponent) if exponent.as_integer().is_none() => {
                !exponent.range().is_nonnegative() && !base.range().is_nonzero()
            }
            _ => self
                .quotients
                .get(&factor)
                .is_some_and(|&(kernel, z)| kernel == Kernel::ExpM1 && grows(z)),
        }
    }
}

/// Whether a factor holds `ln(x)`, and depends on time through nothing else.
fn is_polynomial_in_log<'g>(factor: Expr<'g>, x: Expr<'g>) -> bool {
    let graph = factor.graph();
    let log = x.ln();
    let is_arithmetic = matches!(factor.kind(), Kind::Add(_)) || factor.as_power().0 == log;
    is_arithmetic
        && factor.nodes().contains(&log)
        && !factor
            .substitute(&[(log, graph.symbol("#log", log.range()))])
            .depends_on(graph.time())
}

/// Moves whole powers of a symbol into a power that holds it: `t*(t/s)^(k - 2)` is NaN at 0, where
/// `s*(t/s)^(k - 1)` is right.
fn absorbed<'g>(product: Expr<'g>) -> Expr<'g> {
    let factors = product.factors();
    for (base, exponent) in factors.iter().map(|factor| factor.as_power()) {
        if exponent.as_integer().is_some() || !matches!(base.kind(), Kind::Mul(_)) {
            continue;
        }
        let may_vanish: Vec<Expr> = base
            .factors()
            .into_iter()
            .filter(|part| !part.range().is_nonzero())
            .collect();
        let times = |part: &Expr<'g>| {
            factors
                .iter()
                .find(|factor| factor.as_power().0 == *part)
                .and_then(|factor| factor.as_power().1.as_integer())
        };
        if let Some(n) = may_vanish
            .iter()
            .map(times)
            .min()
            .flatten()
            .filter(|n| *n > 0 || may_vanish.len() == 1)
        {
            let others = product.graph().product(
                factors
                    .iter()
                    .copied()
                    .filter(|factor| *factor != base.pow(exponent)),
            );
            return others / base.powi(n) * base.pow(exponent + n);
        }
    }
    product
}
