//! The sum of lifetimes that have no closed form together, by quadrature.

use crate::Unsupported;
use relform_model::{Block, forms};
use relform_tape::{Id, Integrand, Kernel, Loop, Op, Rule, Switch};

use super::Lowering;
use super::lifetime::Lifetime;

impl<'g> Lowering<'g> {
    /// The sum of two halves' lifetimes. One of them ends by half the time, or neither does; so a
    /// density, which may have a pole, is integrated only up to there, where floats are finest.
    pub(super) fn convolved(
        &mut self,
        groups: &[Block<'g>],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        if let [only] = groups {
            return self.lifetime(only, time);
        }
        let may_jump = |group| {
            forms::reliability(group, &self.graph.small_budget()).is_ok_and(forms::may_jump)
        };
        if groups.iter().any(may_jump) {
            return Err(Unsupported::SteppedSpare);
        }
        self.has_redundancy = true;
        let (first, second) = groups.split_at(groups.len() / 2);
        let (zero, half) = (self.tape.zero(), self.tape.scaled(0.5, time));
        // Once neither half can last half the time, the integrands are 0 and the search for their scale is futile.
        let halfway = [self.convolved(first, half)?, self.convolved(second, half)?];
        let lasts = self.tape.add(halfway[0].p, halfway[1].p);
        let upper = self.tape.select(zero, lasts, half, zero);
        let (head, spare) = (self.convolved(first, time)?, self.convolved(second, time)?);
        // A unit may be found failed when its turn comes.
        let (head_dead, spare_dead) = (self.dead_on_arrival(first)?, self.dead_on_arrival(second)?);
        let sides = [
            (
                self.overlaps([first, second], time, upper)?,
                head_dead,
                spare,
            ),
            (
                self.overlaps([second, first], time, upper)?,
                spare_dead,
                head,
            ),
        ];
        let (mut sums, one) = ([zero; 3], self.tape.one());
        let mut changes = Vec::new();
        for ([p, q, f, change], dead, other) in sides {
            for (sum, (overlap, curve)) in
                sums.iter_mut()
                    .zip([(p, other.p), (q, other.q), (f, other.f)])
            {
                let at_once = self.tape.mul0(dead, curve);
                *sum = self.tape.sum(&[*sum, overlap, at_once]);
            }
            changes.extend([(one, change), (dead, other.q)]);
        }
        // Each side has the cases in which one half fails by half the time. Those in which both do are
        // counted twice, but make at most half of the sum.
        let neither = self.tape.mul(halfway[0].p, halfway[1].p);
        let both = self.tape.mul(halfway[0].q, halfway[1].q);
        let (p, q, f) = (
            self.tape.add(sums[0], neither),
            self.tape.sub(sums[1], both),
            sums[2],
        );
        let q = self.tape.below(lasts, f64::from_bits(1), one, q);
        let f = self.with_first_failures([p, q, f], [head, spare], time);
        self.rule(q, Rule::Weighted(changes));
        self.rule(p, Rule::Complement(q));
        Ok(self.unscaled([p, q, f]))
    }

    /// The density, ready for its limit at time 0, where the integral is empty though two poles give it a
    /// value. With unreliabilities that start as `t^a` and `t^b`, theirs is the product over `binomial(a + b, a)`.
    fn with_first_failures(
        &mut self,
        [p, q, f]: [Id; 3],
        [head, spare]: [Lifetime; 2],
        time: Id,
    ) -> Id {
        if !self.has_pole {
            return f;
        }
        let tape = &mut self.tape;
        let (both, unknown) = (tape.mul0(head.f, spare.f), tape.constant(f64::NAN));
        let at_pole = tape.below(time, f64::MIN_POSITIVE, unknown, f);
        let f = tape.below(both, f64::INFINITY, f, at_pole);
        let [a, b] = [head, spare].map(|life| {
            let rise = tape.mul(time, life.f);
            tape.div(rise, life.q)
        });
        let (all, one) = (tape.add(a, b), tape.one());
        let ways = tape.call(Kernel::Binomial, &[all, a]);
        let share = tape.div(one, ways);
        let terms = [tape.mul0(head.f, spare.q), tape.mul0(spare.f, head.q)];
        let curves = [tape.mul0(head.q, spare.q), tape.sum(&terms)];
        let [early_q, early_f] = curves.map(|curve| tape.mul0(curve, share));
        let early_p = tape.complement(early_q);
        self.onsets
            .extend([(p, early_p), (q, early_q), (f, early_f)]);
        f
    }

    /// The density of one half up to `upper`, against the reliability, the unreliability and the density
    /// of the other for the rest of the time. Then a step whose derivative is this side's share in that of
    /// the unreliability: each half's change against the other's density, which needs no derivative of a
    /// density, and so holds at a pole or a jump.
    fn overlaps(
        &mut self,
        halves: [&[Block<'g>]; 2],
        time: Id,
        upper: Id,
    ) -> Result<[Id; 4], Unsupported> {
        let (each, (a, b, bends)) = self.over_time(upper, |lowering, early| {
            let late = lowering.tape.sub(time, early);
            let mut bends = Vec::new();
            for (half, at) in halves.into_iter().zip([early, late]) {
                for block in half {
                    bends.extend(lowering.switches_of(block, at)?);
                }
            }
            let a = lowering.convolved(halves[0], early)?;
            Ok((a, lowering.convolved(halves[1], late)?, bends))
        })?;
        let [p, q, f] = [b.p, b.q, b.f].map(|curve| self.tape.mul0(a.f, curve));
        let mirrored = self.tape.mul0(b.f, a.q);
        // Its rule is no identity, so it must be a step that no sum sees through.
        let change = self.tape.push(Op::Add(q, mirrored));
        self.rule(change, Rule::Weighted(vec![(a.f, b.q), (b.f, a.q)]));
        // A density jumps where its reliability bends.
        let jump = |&bend: &Switch| Switch {
            may_jump: true,
            ..bend
        };
        let jumps: Vec<Switch> = bends.iter().map(jump).collect();
        Ok(
            [(p, &jumps), (q, &jumps), (f, &jumps), (change, &bends)].map(|(body, switches)| {
                self.tape
                    .integral(Loop { body, ..each }, Integrand::Folded, switches)
            }),
        )
    }

    fn dead_on_arrival(&mut self, groups: &[Block<'g>]) -> Result<Id, Unsupported> {
        let zero = self.tape.zero();
        let each: Vec<Id> = groups
            .iter()
            .map(|group| Ok(self.lifetime(group, zero)?.q))
            .collect::<Result<_, Unsupported>>()?;
        Ok(self.tape.product(&each))
    }
}
