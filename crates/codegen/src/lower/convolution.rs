//! The sum of lifetimes that have no closed form together. Two are convolved by quadrature at each
//! time; more get a table of their sum, which costs one convolution for each unit or each doubling.

use relform_algebra::Expr;
use relform_model::{Block, forms};
use relform_tape::{Id, Integrand, Kernel, Loop, Op, Routine, Rule, Switch};

use super::Lowering;
use super::lifetime::Lifetime;
use crate::Unsupported;
use crate::stable::with_normal_tails;

/// One of the two lifetimes of a convolution.
#[derive(Clone, Copy)]
enum Summand<'a, 'g> {
    Unit(&'a Block<'g>),
    /// The table of some units, which is held still while derivatives are taken.
    Table(Id),
}

impl<'g> Lowering<'g> {
    /// The sum of the lifetimes of so many copies of each block.
    pub(super) fn convolved(
        &mut self,
        units: &[(Block<'g>, Expr<'g>)],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        if let [(only, count)] = units
            && count.is_one()
        {
            return self.lifetime(only, time);
        }
        let may_jump = |(block, _): &(Block<'g>, Expr<'g>)| {
            // A normal tail may be spelled as a choice, and is smooth all the same.
            let reliability = forms::reliability(block, &self.graph.small_budget());
            reliability.is_ok_and(|curve| forms::may_jump(with_normal_tails(curve)))
        };
        if units.iter().any(may_jump) {
            return Err(Unsupported::SteppedSpare);
        }
        self.has_redundancy = true;
        match units {
            [(a, count)] if count.as_integer() == Some(2) => {
                self.pair([a, a].map(Summand::Unit), time)
            }
            [(a, m), (b, n)] if m.is_one() && n.is_one() => {
                self.pair([a, b].map(Summand::Unit), time)
            }
            _ => self.by_tables(units, time),
        }
    }

    fn by_tables(
        &mut self,
        units: &[(Block<'g>, Expr<'g>)],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let (mut blocks, mut laws): (Vec<&Block<'g>>, Vec<(Id, Id)>) = (Vec::new(), Vec::new());
        for (block, count) in units {
            let infinity = self.tape.constant(f64::INFINITY);
            let (each, (life, switches)) = self.over_time(infinity, |lowering, time| {
                Ok((
                    lowering.lifetime(block, time)?,
                    lowering.switches_of(block, time)?,
                ))
            })?;
            let table = self
                .tape
                .tabulate(each, [life.f, life.p, life.q], &switches);
            let count = self.number(*count)?;
            match laws.iter_mut().find(|law| law.0 == table) {
                Some(law) => law.1 = self.tape.add(law.1, count),
                None => {
                    laws.push((table, count));
                    blocks.push(block);
                }
            }
        }
        let whole = self.table_of_sum(&laws);
        let [p, q, f, _] = self.table_curves(whole, time);
        // The sum changes with each unit as the pair of that unit and all the others does.
        let (mut of_q, mut of_f) = (Vec::new(), Vec::new());
        blocks.retain(|_| self.wants_derivatives);
        for (i, block) in blocks.into_iter().enumerate() {
            let (mut others, zero) = (laws.clone(), self.tape.zero());
            let fewer = self.tape.offset(laws[i].1, -1.0);
            others[i].1 = self.tape.select(zero, fewer, fewer, zero);
            let rest = Summand::Table(self.table_of_sum(&others));
            let pair = self.pair([Summand::Unit(block), rest], time)?;
            of_q.push((laws[i].1, pair.q));
            of_f.push((laws[i].1, pair.f));
        }
        self.rule(q, Rule::Weighted(of_q));
        self.rule(f, Rule::Weighted(of_f));
        self.rule(p, Rule::Complement(q));
        Ok(self.unscaled([p, q, f]))
    }

    /// The table of the sum of so many copies of each law. Sums that lack different units share halves.
    fn table_of_sum(&mut self, laws: &[(Id, Id)]) -> Id {
        if let [(table, count)] = *laws {
            return match self.tape.is(count, 1.0) {
                true => table,
                false => self
                    .tape
                    .push(Op::Run(Routine::ConvolveCopies, vec![table, count])),
            };
        }
        let (first, second) = laws.split_at(laws.len() / 2);
        let is_empty = |half: &[(Id, Id)]| half.iter().all(|law| self.tape.is(law.1, 0.0));
        match (is_empty(first), is_empty(second)) {
            (true, _) => self.table_of_sum(second),
            (_, true) => self.table_of_sum(first),
            _ => {
                let halves = vec![self.table_of_sum(first), self.table_of_sum(second)];
                self.tape.push(Op::Run(Routine::Convolve, halves))
            }
        }
    }

    fn table_curves(&mut self, table: Id, time: Id) -> [Id; 4] {
        let run = self
            .tape
            .push(Op::Run(Routine::TableCurves, vec![table, time]));
        std::array::from_fn(|i| self.tape.push(Op::Pick(run, i)))
    }

    fn summand(&mut self, summand: Summand<'_, 'g>, time: Id) -> Result<Lifetime, Unsupported> {
        let table = match summand {
            Summand::Unit(block) => return self.lifetime(block, time),
            Summand::Table(table) => table,
        };
        // The same table may be a whole standby elsewhere, so what is held still is a step of its own.
        let [p, q, f, _] = self
            .table_curves(table, time)
            .map(|curve| self.with_rule(curve, Vec::new()));
        Ok(self.unscaled([p, q, f]))
    }

    /// The sum of two lifetimes. One of them ends by half the time, or neither does; so a density,
    /// which may have a pole, is integrated only up to there, where floats are finest.
    fn pair(
        &mut self,
        [first, second]: [Summand<'_, 'g>; 2],
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let (zero, half) = (self.tape.zero(), self.tape.scaled(0.5, time));
        // Once neither can last half the time, the integrands are 0 and the search for their scale is futile.
        let halfway = [self.summand(first, half)?, self.summand(second, half)?];
        let lasts = self.tape.add(halfway[0].p, halfway[1].p);
        let upper = self.tape.select(zero, lasts, half, zero);
        let (head, spare) = (self.summand(first, time)?, self.summand(second, time)?);
        // A unit may be found failed when its turn comes.
        let (head_dead, spare_dead) = (self.summand(first, zero)?.q, self.summand(second, zero)?.q);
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
        // Each side has the cases in which one unit fails by half the time. Those in which both do are
        // counted twice, but make at most half of the sum.
        let neither = self.tape.mul(halfway[0].p, halfway[1].p);
        let both = self.tape.mul(halfway[0].q, halfway[1].q);
        let (p, q, f) = (
            self.tape.add(sums[0], neither),
            self.tape.sub(sums[1], both),
            sums[2],
        );
        self.bound_gain(q, 2.0, &[sums[1], both]);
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

    /// The density of one unit up to `upper`, against the reliability, the unreliability and the density
    /// of the other for the rest of the time. Then a step whose derivative is this side's share in that of
    /// the unreliability: each unit's change against the other's density, which needs no derivative of a
    /// density, and so holds at a pole or a jump.
    fn overlaps(
        &mut self,
        halves: [Summand<'_, 'g>; 2],
        time: Id,
        upper: Id,
    ) -> Result<[Id; 4], Unsupported> {
        let (mut bends, mut still) = (Vec::new(), Vec::new());
        let (each, (a, b)) = self.over_time(upper, |lowering, early| {
            let late = lowering.tape.sub(time, early);
            for (half, at) in halves.into_iter().zip([early, late]) {
                match half {
                    Summand::Unit(block) => bends.extend(lowering.switches_of(block, at)?),
                    Summand::Table(table) => still.push(Switch {
                        is_stairs: true,
                        may_jump: false,
                        value: lowering.table_curves(table, at)[3],
                    }),
                }
            }
            Ok((
                lowering.summand(halves[0], early)?,
                lowering.summand(halves[1], late)?,
            ))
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
        let jumps: Vec<Switch> = bends.iter().map(jump).chain(still.clone()).collect();
        bends.extend(still);
        Ok(
            [(p, &jumps), (q, &jumps), (f, &jumps), (change, &bends)].map(|(body, switches)| {
                self.tape
                    .integral(Loop { body, ..each }, Integrand::Folded, switches)
            }),
        )
    }
}
