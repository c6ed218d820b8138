//! Units in parallel. The hazard is a weighted mean of the units' hazards, and the weights come
//! from the logarithms of their reliabilities, so it outlasts their underflow.

use crate::Unsupported;
use relform_algebra::Expr;
use relform_model::Block;
use relform_tape::{Fold, Id, Kernel, Loop, Rule};

use super::Lowering;
use super::lifetime::Lifetime;

/// Up to this many equal units, the reliability is a polynomial that is written out.
const MAX_WRITTEN: f64 = 8.0;

/// Below this reliability, no two of any number of equal units work at once.
const NEGLIGIBLE: f64 = 1e-150;

impl<'g> Lowering<'g> {
    pub(super) fn parallel(&mut self, members: &[Lifetime]) -> Lifetime {
        let mut groups = Vec::new();
        for equals in members.chunk_by(|a, b| a == b) {
            let count = self.tape.constant(equals.len() as f64);
            groups.push(self.parallel_copies(count, equals[0]));
        }
        if groups.is_empty() {
            let (zero, one) = (self.tape.zero(), self.tape.one());
            return self.unscaled([zero, one, zero]);
        }
        self.in_pairs(&groups, Self::parallel_pair)
    }

    fn parallel_pair(&mut self, a: Lifetime, b: Lifetime) -> Lifetime {
        self.has_redundancy = true;
        let tape = &mut self.tape;
        // Beside `a.p`, its complement needs no digits of its own.
        let rest = tape.complement(a.p);
        let (q, later) = (tape.mul(a.q, b.q), tape.mul(rest, b.p));
        let (p, first, second) = (tape.add(a.p, later), tape.mul(a.f, b.q), tape.mul(b.f, a.q));
        let f = tape.add(first, second);

        // Each reliability over the greater of the two.
        let (least, top) = tape.sorted(a.log, b.log);
        let (gap, one) = (tape.sub(least, top), tape.one());
        let (lesser, zero) = (tape.exp(gap), tape.zero());
        let lesser = tape.below(least, f64::MIN, zero, lesser);
        let (share_a, share_b) = (
            tape.select(a.log, b.log, lesser, one),
            tape.select(a.log, b.log, one, lesser),
        );
        let (q_top, fails_a, fails_b) = (
            tape.select(a.log, b.log, b.q, a.q),
            tape.mul0(share_a, a.h),
            tape.mul0(share_b, b.h),
        );
        let (later, first, second) = (
            tape.mul(q_top, lesser),
            tape.mul(fails_a, b.q),
            tape.mul(fails_b, a.q),
        );
        let (total, fails) = (tape.add(one, later), tape.add(first, second));
        let (h, rest) = (tape.div(fails, total), tape.ln(total));
        let log = tape.add(top, rest);
        self.bound_gain(p, 2.0, &[a.p, b.p]);
        self.rule(p, Rule::Weighted(vec![(b.q, a.p), (a.q, b.p)]));
        let life = self.scaled([p, q, f, h, log]);
        self.unless_faded(life, &[a, b])
    }

    /// `count` equal units.
    pub(super) fn parallel_copies(&mut self, count: Id, unit: Lifetime) -> Lifetime {
        if self.tape.is(count, 1.0) {
            return unit;
        }
        self.has_redundancy = true;
        if let Some(n) = self
            .tape
            .value(count)
            .filter(|n| (2.0..=MAX_WRITTEN).contains(n))
        {
            return self.few_equal(1, n as u64, unit);
        }
        let (fewer, far) = (self.tape.offset(count, -1.0), self.tape.ln(unit.q));
        let log = self.exact_log(unit.p, far);
        let [q, others] = [count, fewer].map(|exponent| {
            let (small, product) = (
                self.tape.call(Kernel::Pow, &[unit.q, exponent]),
                self.tape.mul0(exponent, log),
            );
            let large = self.tape.exp(product);
            self.tape.below(unit.p, 0.5, large, small)
        });
        let product = self.tape.mul0(count, log);
        let p = self.tape.one_minus_exp(product);
        // The reliability over that of one unit.
        let ratio = self.tape.div(p, unit.p);
        let ratio = self.tape.below(unit.p, NEGLIGIBLE, count, ratio);
        let tape = &mut self.tape;
        let importance = tape.mul0(count, others);
        let (f, fails, rest) = (
            tape.mul(importance, unit.f),
            tape.mul(importance, unit.h),
            tape.ln(ratio),
        );
        let (h, log) = (tape.div(fails, ratio), tape.add(unit.log, rest));
        self.rule(p, Rule::Weighted(vec![(importance, unit.p)]));
        self.scaled([p, q, f, h, log])
    }

    /// One unit for each value of `index`, between limits that are not known yet.
    pub(super) fn parallel_each(
        &mut self,
        [index, lower, upper]: [Expr<'g>; 3],
        block: &Block<'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        self.has_redundancy = true;
        let (each, (unit, others)) = self.for_each(index, lower, upper, |outer| {
            let (unit, own) = (outer.lifetime(block, time)?, outer.scope.numbers[&index]);
            let (inner, other) =
                outer.for_each(index, lower, upper, |inner| inner.lifetime(block, time))?;
            let (gap, one) = (outer.tape.sub(inner.body, own), outer.tape.one());
            let distance = outer.tape.call(Kernel::Abs, &[gap]);
            let body = outer.tape.below(distance, 0.5, one, other.q);
            Ok((unit, outer.tape.fold(Fold::Product, Loop { body, ..inner })))
        })?;
        let far = self.tape.ln(unit.q);
        let (log, fails) = (self.exact_log(unit.p, far), self.tape.mul(unit.f, others));
        let [log, q, f] = [
            (Fold::Sum, log),
            (Fold::Product, unit.q),
            (Fold::Sum, fails),
        ]
        .map(|(fold, body)| self.tape.fold(fold, Loop { body, ..each }));
        let p = self.tape.one_minus_exp(log);
        Ok(self.unscaled([p, q, f]))
    }
}
