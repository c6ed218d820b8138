//! Short forms for generated code, each of which holds where a check at run time says so. Elsewhere
//! the code falls back on the general form, which stands in a branch and so costs nothing until then.
//!
//! Bounds over uncertain inputs use the general forms alone, whose ranges are known.

use relform_algebra::{Expr, factor};
use relform_model::Member;
use relform_tape::{Fold, Id, Kernel, Lemma, Loop, Op, Rule};

use super::Lowering;
use super::lifetime::Lifetime;
use crate::Unsupported;

/// The highest power in a sum that is written out.
const MOST_TERMS: usize = 24;

/// The same where its length is known only at run time, and so every call pays for all of them.
const FEW_TERMS: usize = 8;

/// The terms that are taken of an infinite series.
const TAIL_TERMS: usize = 18;

/// Up to here `exp(-x)` is a normal float, and no sum that it brings below 1 overflows.
const MAX_EXPONENT: f64 = 600.0;

/// The most by which a difference may be less than its terms. It then keeps all but four bits.
const MAX_CANCELLATION: f64 = 16.0;

/// The same for a form that is only differentiated, since a derivative has more roundings to spare.
const MAX_DERIVATIVE_CANCELLATION: f64 = 256.0;

/// The same for partial fractions, whose general form is some fifty times slower.
const MAX_FRACTION_CANCELLATION: f64 = 64.0;

/// Partial fractions of more units than this nearly always cancel.
const MAX_FRACTIONS: usize = 8;

/// The steps of algebra for comparing two rates.
const STEPS: usize = 1_000;

/// Builds the general form of a block at a time.
pub(super) type General<'a, 'g> = &'a dyn Fn(&mut Lowering<'g>, Id) -> Lifetime;

/// The check `a < b`.
type Check = [Id; 2];

impl<'g> Lowering<'g> {
    /// `short` where `check` holds. The limit at time 0 is that of `general`.
    pub(super) fn shortcut(&mut self, [a, b]: Check, short: Id, general: Id) -> Id {
        if self.tape.is(b, f64::NEG_INFINITY) {
            return general;
        }
        let either = self.tape.select(a, b, short, general);
        if either != general && either != short {
            self.premises.lemmas.insert(either, Lemma::Checked(general));
        }
        self.onsets
            .extend((either != general).then_some((either, general)));
        either
    }

    /// The curves `[p, q, f, h, log]`: those of `short` where `check` holds, and else the general ones.
    ///
    /// The general form is taken at time 0 where it is not needed, which makes it a run of its own:
    /// one that served two checks could stand in the branch of neither.
    fn shortcuts(
        &mut self,
        [a, b]: Check,
        short: [Option<Id>; 5],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let (zero, one) = (self.tape.zero(), self.tape.one());
        let needed = self.tape.select(a, b, zero, time);
        self.bound_gain(needed, 1.0, &[time]);
        let [plain, own] = [time, needed].map(|time| {
            let life = general(self, time);
            [life.p, life.q, life.f, life.h, life.log]
        });
        let [p, q, f, h, log] = std::array::from_fn(|i| {
            let either = short[i].map_or(plain[i], |short| self.shortcut([a, b], short, own[i]));
            if either != plain[i] {
                self.onsets.insert(either, plain[i]);
                // The derivatives of the other short curves cancel, early or late in life.
                if i >= 2 {
                    self.rule(either, Rule::Weighted(vec![(one, plain[i])]));
                }
            }
            either
        });
        Lifetime {
            p,
            q,
            f,
            h,
            log,
            is_pure: false,
            is_exponential: false,
        }
    }

    /// The highest power that is written for a sum up to the power `count`.
    fn most_terms(&self, count: Id) -> usize {
        self.tape.value(count).map_or(FEW_TERMS, |_| MOST_TERMS)
    }

    /// `limit` if a sum up to the power `count` is written in full, and else a limit that nothing is below.
    pub(super) fn limit_if_few(&mut self, count: Id, limit: f64) -> Id {
        let (limit, none) = (
            self.tape.constant(limit),
            self.tape.constant(f64::NEG_INFINITY),
        );
        let limit = self
            .tape
            .below(count, self.most_terms(count) as f64 + 0.5, limit, none);
        self.tape.below(count, -0.5, none, limit)
    }

    /// `(first + j*step)/(j + 1)`: the ratio of two terms of a negative binomial series.
    fn ratio(&mut self, [first, step]: [Id; 2], j: Id) -> Id {
        let tape = &mut self.tape;
        let (rise, next) = (tape.mul(j, step), tape.offset(j, 1.0));
        let top = tape.add(first, rise);
        match tape.value(next) {
            Some(next) => tape.scaled(1.0 / next, top),
            None => tape.div(top, next),
        }
    }

    /// `1 + c*x*rest`
    fn horner(&mut self, c: Id, x: Id, rest: Id) -> Id {
        let (one, ratio) = (self.tape.one(), self.tape.mul(c, x));
        let later = self.tape.mul(ratio, rest);
        self.tape.add(one, later)
    }

    /// The terms of that series in `x` from the power 0 to `count`, as far as they are written.
    pub(super) fn series_head(&mut self, rise: [Id; 2], count: Id, x: Id) -> Id {
        let (zero, one) = (self.tape.zero(), self.tape.one());
        (0..self.most_terms(count)).rev().fold(one, |rest, j| {
            let place = self.tape.constant(j as f64);
            let c = self.ratio(rise, place);
            let c = self.tape.select(place, count, c, zero);
            self.horner(c, x, rest)
        })
    }

    /// Its term in `x^count`.
    pub(super) fn series_term(
        &mut self,
        rise: [Id; 2],
        count: Id,
        x: Id,
    ) -> Result<Id, Unsupported> {
        if let Some(count) = self.tape.value(count).filter(|&n| n <= MOST_TERMS as f64) {
            let factor = |j: usize| {
                let place = self.tape.constant(j as f64);
                let c = self.ratio(rise, place);
                self.tape.mul(c, x)
            };
            let factors: Vec<Id> = (0..count as usize).map(factor).collect();
            return Ok(self.tape.product(&factors));
        }
        // No check lets a longer one be used, and so it need not be worked out.
        let (zero, last) = (self.tape.zero(), self.tape.offset(count, -1.0));
        let last = self.tape.below(last, FEW_TERMS as f64, last, zero);
        let (each, body) = self.looped(zero, last, |lowering, j| {
            let c = lowering.ratio(rise, j);
            Ok(lowering.tape.mul(c, x))
        })?;
        Ok(self.tape.fold(Fold::Product, Loop { body, ..each }))
    }

    /// Standby units with the rates `least*(1 + j*gain)` for `j` from 0 to `spares`.
    ///
    /// The number that have failed is negative binomial, or Poisson for a gain of 0, so the
    /// reliability is a short sum of positive terms, and the unreliability the rest of that series.
    pub(super) fn progression(
        &mut self,
        [least, gain, spares]: [Id; 3],
        general: General<'_, 'g>,
        time: Id,
    ) -> Result<Lifetime, Unsupported> {
        let limit = self.limit_if_few(spares, MAX_EXPONENT);
        let tape = &mut self.tape;
        let (zero, one, infinity) = (tape.zero(), tape.one(), tape.constant(f64::INFINITY));
        // Outside these limits a ratio or its derivative could leave the range of floats.
        let limit = tape.below(gain, 1e6, limit, zero);
        let u = tape.mul(least, time);
        let size = tape.below(u, 1e-150, infinity, u);
        let (minus, rise) = (tape.neg(u), [one, gain]);
        let (decay, aging) = (tape.exp(minus), tape.mul(minus, gain));
        let slowing = tape.call(Kernel::Exprel, &[aging]);
        let x = tape.mul(u, slowing);

        let (head, term) = (
            self.series_head(rise, spares, x),
            self.series_term(rise, spares, x)?,
        );
        let tape = &mut self.tape;
        let extra = tape.mul(spares, gain);
        let speed = tape.add(one, extra);
        let greatest = tape.mul(least, speed);
        let (working, fails, log) = (
            tape.mul(decay, head),
            tape.mul(greatest, term),
            tape.ln(head),
        );
        let (f, h, log) = (
            tape.mul(decay, fails),
            tape.div(fails, head),
            tape.sub(log, u),
        );
        let p = tape.call(Kernel::Min, &[working, one]);
        let short = [Some(p), None, Some(f), Some(h), Some(log)];
        let life = self.shortcuts([size, limit], short, general, time);

        let ratios: Vec<Id> = (0..=TAIL_TERMS)
            .map(|j| {
                let place = self.tape.offset(spares, j as f64);
                self.ratio(rise, place)
            })
            .collect();
        let series = (ratios[1..].iter().rev()).fold(one, |rest, &c| self.horner(c, x, rest));
        let tape = &mut self.tape;
        let tail = tape.product(&[ratios[0], x, term, decay, series]);
        let (weight, power) = (tape.product(&ratios[1..]), tape.powi(x, TAIL_TERMS as u64));
        let (last, rest) = (tape.mul(weight, power), tape.complement(working));
        // It is 1 less the reliability from some size on, and before that the tail, if the rest of that is small.
        let [q, rough] = [
            (MAX_CANCELLATION, 4e-18),
            (MAX_DERIVATIVE_CANCELLATION, 3e-15),
        ]
        .map(|(cancellation, least)| {
            let tape = &mut self.tape;
            let [short, error] = [(rest, tail), (zero, last)]
                .map(|(late, early)| tape.below(working, 1.0 - 1.0 / cancellation, late, early));
            let check = [tape.select(size, limit, error, one), tape.constant(least)];
            self.shortcuts(check, [None, Some(short), None, None, None], general, time)
                .q
        });
        self.rule(life.p, Rule::Complement(rough));
        self.rule(q, Rule::Weighted(vec![(one, rough)]));
        Ok(Lifetime { q, ..life })
    }

    /// The least rate, the gain and the spares of [`Lowering::progression`], if `rates` form one.
    pub(super) fn as_progression(
        &mut self,
        members: &[Member<'g>],
        rates: &[Expr<'g>],
        count: Expr<'g>,
    ) -> Result<Option<[Id; 3]>, Unsupported> {
        let tidy = |expr: Expr<'g>| factor(expr, &expr.graph().budget(STEPS)).ok();
        let ends = match (members, rates) {
            _ if count
                .as_f64()
                .is_some_and(|count| count > MOST_TERMS as f64 + 1.0) =>
            {
                None
            }
            (
                &[
                    Member::Each {
                        index,
                        lower,
                        upper,
                        ..
                    },
                ],
                &[rate],
            ) => {
                let at = |place| rate.substitute(&[(index, place)]);
                let step = tidy(at(index + 1) - rate).filter(|step| !step.depends_on(index));
                step.map(|step| (at(lower), at(upper), step))
            }
            _ if members.iter().any(|one| matches!(one, Member::Each { .. })) => None,
            (_, &[first, ..]) if rates.iter().all(|&rate| rate == first) => {
                Some((first, first, first.graph().zero()))
            }
            (_, &[first, .., last]) if members.iter().all(|one| one.count().is_one()) => {
                let mut steps = rates.windows(2).map(|pair| tidy(pair[1] - pair[0]));
                let step = steps
                    .next()
                    .flatten()
                    .filter(|&step| steps.all(|other| other == Some(step)));
                step.map(|step| (first, last, step))
            }
            _ => None,
        };
        let (least, step) = match ends {
            Some((first, _, step)) if step.range().is_nonnegative() => (first, step),
            Some((_, last, step)) if (-step).range().is_nonnegative() => (last, -step),
            _ => return Ok(None),
        };
        let Some(gain) = tidy(step / least).filter(|gain| !gain.is_undefined()) else {
            return Ok(None);
        };
        Ok(Some([
            self.number(least)?,
            self.number(gain)?,
            self.number(count - 1)?,
        ]))
    }

    /// Standby units of unequal rates: partial fractions give the reliability where they do not cancel.
    pub(super) fn by_fractions(
        &mut self,
        rates: &[Id],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let life = general(self, time);
        if rates.len() > MAX_FRACTIONS {
            return life;
        }
        let tape = &mut self.tape;
        let exposures: Vec<Id> = rates.iter().map(|&rate| tape.mul(rate, time)).collect();
        let nodes: Vec<Id> = exposures.iter().map(|&x| tape.neg(x)).collect();
        let (mut terms, mut sizes, mut derivatives) = (Vec::new(), Vec::new(), Vec::new());
        for (i, &rate) in rates.iter().enumerate() {
            let others = |all: &[Id]| [&all[..i], &all[i + 1..]].concat();
            let share = |other: Id| {
                let gap = tape.sub(other, rate);
                tape.div(other, gap)
            };
            let shares: Vec<Id> = others(rates).into_iter().map(share).collect();
            let (weight, decay) = (tape.product(&shares), tape.exp(nodes[i]));
            let size = tape.call(Kernel::Abs, &[weight]);
            terms.push(tape.mul(weight, decay));
            sizes.push(tape.mul(size, decay));
            // A derivative of the fractions would cancel; as a divided difference it is one term.
            let divided = tape.call(Kernel::ExpDivided, &[&nodes[..], &nodes[i..=i]].concat());
            let fall = tape.product(&[others(&exposures), vec![time, divided]].concat());
            derivatives.push((tape.neg(fall), rate));
        }
        let (sum, size, one) = (tape.sum(&terms), tape.sum(&sizes), tape.one());
        let (short, allowed) = (
            tape.call(Kernel::Min, &[sum, one]),
            tape.scaled(MAX_FRACTION_CANCELLATION, sum),
        );
        let (total, infinity) = (tape.sum(&exposures), tape.constant(f64::INFINITY));
        let size = tape.below(total, MAX_EXPONENT, size, infinity);
        derivatives.push((life.f, tape.neg(time)));
        self.rule(short, Rule::Weighted(derivatives));
        self.shortcuts(
            [size, allowed],
            [Some(short), None, None, None, None],
            general,
            time,
        )
    }

    /// A graph of two up states, from its matrix `[_, on, fail, back, _, fail]`. Its lifetime is that
    /// of a fast stage and then, unless that ends it, a slow one; their rates are the eigenvalues.
    pub(super) fn two_states(
        &mut self,
        matrix: [Id; 6],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let [_, on, early, back, _, late] = matrix;
        let tape = &mut self.tape;
        let (zero, out, second_out) = (tape.zero(), tape.add(on, early), tape.add(back, late));
        let (lead, cycle) = (tape.sub(out, second_out), tape.mul(on, back));
        let parts = [tape.mul(lead, lead), tape.scaled(4.0, cycle)];
        let square = tape.sum(&parts);
        let gap = tape.call(Kernel::Sqrt, &[square]);
        // By how much the fast rate is above the outflow of the first state.
        let (wide, narrow) = (tape.sub(gap, lead), tape.add(gap, lead));
        let (half, quotient) = (tape.scaled(0.5, wide), tape.div(cycle, narrow));
        let double = tape.scaled(2.0, quotient);
        let excess = tape.below(lead, 0.0, half, double);
        let (fast, onward) = (tape.add(out, excess), tape.add(on, excess));
        let parts = [tape.mul(early, second_out), tape.mul(on, late)];
        let determinant = tape.sum(&parts);
        let (slow, weight) = (tape.div(determinant, fast), tape.div(onward, gap));
        let (ends, goes_on) = (tape.div(early, fast), tape.div(onward, fast));
        let rest = tape.complement(ends);
        let goes_on = tape.below(ends, 0.5, rest, goes_on);

        let [x, y, z] = [slow, fast, gap].map(|rate| {
            let exposure = tape.mul(rate, time);
            tape.neg(exposure)
        });
        let (decay, unsettled, settled) = (tape.exp(x), tape.exp(z), tape.one_minus_exp(z));
        let roughly_settled = tape.complement(unsettled);
        let later = tape.mul(weight, roughly_settled);
        let (total, one) = (tape.add(unsettled, later), tape.one());
        let p = tape.mul(decay, total);
        let divided = tape.divided_from_zero(&[x, y]);
        let parts = [tape.mul(early, time), tape.call(Kernel::Exprel, &[y])];
        let (at_once, area) = (tape.product(&parts), tape.mul(time, divided));
        let (rate, area) = (tape.mul(determinant, goes_on), tape.mul(time, area));
        let in_turn = tape.mul(rate, area);
        let (few, many) = (tape.add(at_once, in_turn), tape.complement(p));
        let q = tape.below(p, 0.5, many, few);
        // `q` is differentiated through `p`, so the result needs a step of its own for its rule.
        let p = tape.call(Kernel::Min, &[p, one]);
        let parts = [
            tape.mul(early, unsettled),
            tape.product(&[weight, slow, settled]),
        ];
        let (fails, log) = (tape.sum(&parts), tape.ln(total));
        let (f, h, log) = (
            tape.mul(decay, fails),
            tape.div(fails, total),
            tape.add(x, log),
        );

        // The eigenvalues must be well apart, and no product of two rates may leave the range of floats.
        let (limit, apart) = (
            tape.constant(1e100),
            tape.scaled(MAX_CANCELLATION / 2.0, gap),
        );
        let limit = tape.select(fast, apart, limit, zero);
        let limit = tape.below(fast, 1e50, limit, zero);
        let limit = [slow, onward].into_iter().fold(limit, |limit, rate| {
            let least = tape.constant(1e-50);
            tape.select(least, rate, limit, zero)
        });
        let is_rate = |limit, rate| tape.below(rate, 0.0, zero, limit);
        let limit = [on, early, back, late].into_iter().fold(limit, is_rate);
        self.rule(p, Rule::Complement(q));
        let life = self.shortcuts([time, limit], [p, q, f, h, log].map(Some), general, time);
        // Where the first state can fail, the derivatives of the two stages cancel each other.
        if !self.tape.is(early, 0.0) {
            let plain = general(self, time);
            self.rule(life.p, Rule::Weighted(vec![(one, plain.p)]));
            self.rule(life.q, Rule::Weighted(vec![(one, plain.q)]));
        }
        life
    }

    /// The numbers of an array that has no loops.
    pub(super) fn items(&self, array: Id) -> Option<Vec<Id>> {
        let op @ Op::Array(_) = self.tape.op(array) else {
            return None;
        };
        let mut items = Vec::new();
        op.for_each_operand(|item, _| items.push(item));
        op.loops().is_empty().then_some(items)
    }
}
