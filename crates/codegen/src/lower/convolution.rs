//! The sum of lifetimes that have no closed form together, by quadrature.

use relform_algebra::TooHard;
use relform_model::{Block, forms};
use relform_tape::{Id, Kernel, Op, Rule};

use super::Lowering;
use super::corners::{MAX_CORNERS, corners_of_sum};
use super::lifetime::Lifetime;

impl<'g> Lowering<'g> {
    /// The sum of two halves' lifetimes. The integral is folded at half the time, so that both ends,
    /// where a density may have a pole, are at 0 and so are resolved finely.
    pub(super) fn convolved(
        &mut self,
        groups: &[Block<'g>],
        time: Id,
    ) -> Result<Lifetime, TooHard> {
        if let [only] = groups {
            return self.lifetime(only, time);
        }
        let may_jump = |group| {
            forms::reliability(group, &self.graph.small_budget()).is_ok_and(forms::may_jump)
        };
        if groups.iter().any(may_jump) {
            return Err(TooHard::Outside(
                "a unit whose reliability falls in steps has no density to convolve in a standby",
            ));
        }
        self.has_redundancy = true;
        let (first, second) = groups.split_at(groups.len() / 2);
        let (zero, half) = (self.tape.zero(), self.tape.scaled(0.5, time));
        // Once neither half can last half the time, the integrands are 0 and the search for their scale is futile.
        let lasts = [
            self.convolved(first, half)?.p,
            self.convolved(second, half)?.p,
        ];
        let lasts = self.tape.sum(&lasts);
        let upper = self.tape.select(zero, lasts, half, zero);
        let corners = self.corners_of_halves([first, second])?;
        let [p, q, f, change] = self.overlaps([first, second], &corners, time, upper)?;

        let (head, spare) = (self.convolved(first, time)?, self.convolved(second, time)?);
        // A unit may be found failed when its turn comes.
        let (head_dead, spare_dead) = (self.dead_on_arrival(first)?, self.dead_on_arrival(second)?);
        let [p, q, f] = [(p, spare.p), (q, spare.q), (f, spare.f)].map(|(overlap, curve)| {
            let at_once = self.tape.mul0(head_dead, curve);
            self.tape.add(overlap, at_once)
        });
        let one = self.tape.one();
        let q = self.tape.below(lasts, f64::from_bits(1), one, q);
        let with_head = self.tape.mul0(head.f, spare_dead);
        let (p, f) = (self.tape.add(head.p, p), self.tape.add(f, with_head));
        let f = self.with_first_failures([p, q, f], [head, spare], time);
        let changes = vec![(one, change), (spare_dead, head.q), (head_dead, spare.q)];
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

    fn corners_of_halves(&mut self, halves: [&[Block<'g>]; 2]) -> Result<Vec<Id>, TooHard> {
        let mut corners = self.corner_steps(&halves.map(corners_of_sum).concat())?;
        corners.sort_unstable();
        corners.dedup();
        match corners.len() {
            0..=MAX_CORNERS => Ok(corners),
            _ => Err(TooHard::Outside(
                "the laws in a standby may have at most 32 corners together",
            )),
        }
    }

    /// The density of the first half against the reliability, the unreliability and the density of the
    /// second. Then a step whose derivative is that of the unreliability: each half's change against the
    /// other's density, which needs no derivative of a density, and so holds at a pole or a jump.
    fn overlaps(
        &mut self,
        [first, second]: [&[Block<'g>]; 2],
        corners: &[Id],
        time: Id,
        upper: Id,
    ) -> Result<[Id; 4], TooHard> {
        let (mut cuts, mut coarse) = (Vec::new(), Vec::new());
        for &corner in corners {
            let rest = self.tape.sub(time, corner);
            cuts.push(self.tape.sorted(corner, rest).0);
            coarse.push((rest, time));
        }
        let supports = [self.support_of_sum(first)?, self.support_of_sum(second)?];
        let (pieces, (sides, middle)) =
            self.in_pieces(upper, &cuts, &coarse, |lowering, early, middle| {
                let late = lowering.tape.sub(time, early);
                let mut at = |a, b| {
                    Ok::<_, TooHard>([
                        lowering.convolved(first, a)?,
                        lowering.convolved(second, b)?,
                    ])
                };
                Ok(([at(early, late)?, at(late, early)?], middle))
            })?;
        let (zero, one) = (self.tape.zero(), self.tape.one());
        let opposite = self.tape.sub(time, middle);
        let [mut bodies, mut counts] = [[zero; 4]; 2];
        for ([a, b], places) in sides
            .into_iter()
            .zip([[middle, opposite], [opposite, middle]])
        {
            let [p, q, f] = [b.p, b.q, b.f].map(|curve| self.tape.mul0(a.f, curve));
            let mirrored = self.tape.mul0(b.f, a.q);
            // Its rule is no identity, so it must be a step that no sum sees through.
            let change = self.tape.push(Op::Add(q, mirrored));
            self.rule(change, Rule::Weighted(vec![(a.f, b.q), (b.f, a.q)]));
            let ([start, end], place) = (supports[0], places[0]);
            let lasts = self.tape.select(place, end, one, zero);
            let fails = self.tape.select(start, place, lasts, zero);
            let ([start, end], place) = (supports[1], places[1]);
            let lasts = self.tape.select(place, end, fails, zero);
            let [begun, both] = [fails, lasts].map(|one| self.tape.select(start, place, one, zero));
            for (i, (body, count)) in [(p, lasts), (q, begun), (f, both), (change, both)]
                .into_iter()
                .enumerate()
            {
                bodies[i] = self.tape.add(bodies[i], body);
                counts[i] = if cuts.is_empty() {
                    one
                } else {
                    self.tape.add(counts[i], count)
                };
            }
        }
        let integrals = std::array::from_fn(|i| self.integral(&pieces, bodies[i], counts[i]));
        // Where a density jumps or has a pole, its derivative is no function that quadrature could take.
        self.lacks_slopes(integrals[2], corners, "the density and the hazard");
        Ok(integrals)
    }

    fn support_of_sum(&mut self, groups: &[Block<'g>]) -> Result<[Id; 2], TooHard> {
        let mut total = [self.tape.zero(); 2];
        for group in groups {
            let support = self.support(group)?;
            total = std::array::from_fn(|i| self.tape.add(total[i], support[i]));
        }
        Ok(total)
    }

    fn dead_on_arrival(&mut self, groups: &[Block<'g>]) -> Result<Id, TooHard> {
        let zero = self.tape.zero();
        let each: Vec<Id> = groups
            .iter()
            .map(|group| Ok(self.lifetime(group, zero)?.q))
            .collect::<Result<_, TooHard>>()?;
        Ok(self.tape.product(&each))
    }
}
