//! Short forms for generated code, each of which holds where a check at run time says so. Elsewhere
//! the code falls back on the general form, which stands in a branch and so costs nothing until then.
//!
//! Bounds over uncertain inputs use the general forms, whose ranges are known, except for a graph of two up states.

use relform_algebra::{Expr, factor};
use relform_model::Member;
use relform_runtime::kernel::MOST_TWICE;
use relform_tape::{Id, Kernel, Lemma, Op, Routine, Rule, Tape};

use super::Lowering;
use super::lifetime::Lifetime;
use crate::Unsupported;

/// The highest power in a short sum.
pub(super) const MOST_TERMS: f64 = 48.0;

/// Up to this power a sum of known length is written out, and beyond it a kernel adds it up.
const WRITTEN_TERMS: f64 = 12.0;

/// A binomial series is taken to its end while the ratio of its terms tends to less than this.
const GREATEST_RATIO: f64 = 0.8;

/// Up to here `exp(-x)` is a normal float, and no sum that it brings below 1 overflows.
const MAX_EXPONENT: f64 = 600.0;

/// The most by which a difference may be less than its terms. It then keeps all but four bits.
const MAX_CANCELLATION: f64 = 16.0;

/// The same for a form that is only differentiated, since a derivative has more roundings to spare.
pub(super) const MAX_DERIVATIVE_CANCELLATION: f64 = 256.0;

/// Below this, no product of the exposures of those units overflows, or leaves a difference to underflow.
const MAX_TOTAL_EXPOSURE: f64 = 1e12;

/// The steps of algebra for comparing two rates.
const STEPS: usize = 1_000;

/// Builds the general form of a block at a time.
pub(super) type General<'a, 'g> = &'a dyn Fn(&mut Lowering<'g>, Id) -> Lifetime;

/// The check `a < b`.
pub(super) type Check = [Id; 2];

impl<'g> Lowering<'g> {
    /// `short` where `check` holds. The limit at time 0 is that of `general`.
    pub(super) fn shortcut(&mut self, [a, b]: Check, short: Id, general: Id) -> Id {
        if self.tape.is(b, f64::NEG_INFINITY) {
            return general;
        }
        let either = self.tape.select(a, b, short, general);
        self.tape.expect_less(a, b);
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
    pub(super) fn shortcuts(
        &mut self,
        [a, b]: Check,
        short: [Option<Id>; 5],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let (zero, one) = (self.tape.zero(), self.tape.one());
        let needed = self.tape.select(a, b, zero, time);
        self.bound_gain(needed, 1.0, &[time]);
        let [plain, own] = [time, needed].map(|time| general(self, time).curves());
        Lifetime::of(std::array::from_fn(|i| {
            let either = short[i].map_or(plain[i], |short| self.shortcut([a, b], short, own[i]));
            if either != plain[i] {
                self.onsets.insert(either, plain[i]);
                // The derivatives of the other short curves cancel, early or late in life.
                if i >= 2 {
                    self.rule(either, Rule::Weighted(vec![(one, plain[i])]));
                }
            }
            either
        }))
    }

    /// `limit` if a sum up to the power `count` is short, and else a limit that nothing is below.
    pub(super) fn limit_if_few(&mut self, count: Id, limit: f64) -> Id {
        let [limit, none] = [limit, f64::NEG_INFINITY].map(|x| self.tape.constant(x));
        let limit = self.tape.below(count, MOST_TERMS + 0.5, limit, none);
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

    /// The ratios of that series up to the power `count`, if they are few enough to write out.
    fn written_ratios(&mut self, rise: [Id; 2], count: Id) -> Option<Vec<Id>> {
        let count = self.tape.value(count).filter(|&n| n <= WRITTEN_TERMS)?;
        let ratio = |j: usize| {
            let place = self.tape.constant(j as f64);
            self.ratio(rise, place)
        };
        Some((0..count as usize).map(ratio).collect())
    }

    /// The terms of that series in `x` from one power to another.
    fn series_part(&mut self, [first, step]: [Id; 2], [from, to]: [Id; 2], x: Id) -> Id {
        (self.tape).call(Kernel::BinomialSeries, &[first, step, from, to, x])
    }

    /// Its terms up to `x^count`.
    pub(super) fn series_head(&mut self, rise: [Id; 2], count: Id, x: Id) -> Id {
        let (zero, one) = (self.tape.zero(), self.tape.one());
        let Some(ratios) = self.written_ratios(rise, count) else {
            return self.series_part(rise, [zero, count], x);
        };
        let mut coefficients = vec![one];
        for ratio in ratios {
            coefficients.push(self.tape.mul(coefficients[coefficients.len() - 1], ratio));
        }
        coefficients.into_iter().rev().fold(zero, |rest, own| {
            let later = self.tape.mul(x, rest);
            self.tape.add(own, later)
        })
    }

    /// Its term in `x^count`.
    pub(super) fn series_term(&mut self, rise: [Id; 2], count: Id, x: Id) -> Id {
        let Some(mut factors) = self.written_ratios(rise, count) else {
            return self.series_part(rise, [count, count], x);
        };
        factors.iter_mut().for_each(|c| *c = self.tape.mul(*c, x));
        self.tape.product(&factors)
    }

    /// 1 less `working`, which is `scale` times the head of that series, or where that would cancel,
    /// `scale` times the rest. It holds where the check that comes with it does.
    pub(super) fn series_rest(
        &mut self,
        rise: [Id; 2],
        [count, x]: [Id; 2],
        [scale, working]: [Id; 2],
    ) -> (Id, Check) {
        let tape = &mut self.tape;
        let [zero, infinity, greatest] =
            [0.0, f64::INFINITY, GREATEST_RATIO].map(|x| tape.constant(x));
        // Where the rest is not wanted it is made short, since a vector waits for its slowest lane.
        let early = tape.below(working, 1.0 - 1.0 / MAX_CANCELLATION, zero, x);
        let (next, ratio) = (tape.offset(count, 1.0), tape.mul(rise[1], early));
        let early = tape.select(ratio, greatest, early, zero);
        let rest = self.series_part(rise, [next, infinity], early);
        let tape = &mut self.tape;
        let (tail, late) = (tape.mul(scale, rest), tape.complement(working));
        let either = tape.below(working, 1.0 - 1.0 / MAX_CANCELLATION, late, tail);
        (either, [ratio, greatest])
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
    ) -> Lifetime {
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
            self.series_term(rise, spares, x),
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

        let (rest, [ratio, greatest]) = self.series_rest(rise, [spares, x], [decay, working]);
        let tape = &mut self.tape;
        let check = [tape.select(size, limit, ratio, one), greatest];
        // The gain moves the series, and `x` within it. Late in life the head is differentiated.
        let bend = tape.divided_from_zero(&[aging, aging]);
        let (fall, next) = (tape.mul(minus, bend), tape.offset(spares, 1.0));
        let (pace, late) = (
            tape.div(fall, slowing),
            1.0 - 1.0 / MAX_DERIVATIVE_CANCELLATION,
        );
        let [head, tail] = [
            [zero, spares, tape.below(working, late, x, zero)],
            [next, infinity, tape.below(working, late, zero, x)],
        ]
        .map(|[from, to, x]| {
            tape.call(Kernel::BinomialSeriesDerivative, &[gain, from, to, x, pace])
        });
        let head = tape.neg(head);
        let either = tape.below(working, late, head, tail);
        let (by_gain, by_exposure) = (tape.mul(decay, either), tape.product(&[speed, term, decay]));
        self.rule(
            rest,
            Rule::Weighted(vec![(by_exposure, u), (by_gain, gain)]),
        );
        let short = [None, Some(rest), None, None, None];
        let q = self.shortcuts(check, short, general, time).q;
        self.rule(life.p, Rule::Complement(q));
        Lifetime { q, ..life }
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
            _ if count.as_f64().is_some_and(|count| count > MOST_TERMS + 1.0) => None,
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

    /// The rule for the reliability of standby units of these rates. By each rate it is one term.
    pub(super) fn chain_rule(&mut self, rates: &[Id], density: Id, time: Id) -> Rule {
        let tape = &mut self.tape;
        let exposures: Vec<Id> = rates.iter().map(|&rate| tape.mul0(rate, time)).collect();
        let nodes: Vec<Id> = exposures.iter().map(|&x| tape.neg(x)).collect();
        let mut weights = vec![(tape.neg(density), time)];
        let differences: Vec<Id> = match *rates {
            [a, b] if a != b => either_twice(tape, [a, b], time).to_vec(),
            _ => each_twice(tape, &nodes),
        };
        for (i, (&rate, divided)) in rates.iter().zip(differences).enumerate() {
            let others = tape.product(&[&exposures[..i], &exposures[i + 1..], &[time]].concat());
            let fall = tape.mul0(others, divided);
            weights.push((tape.neg(fall), rate));
        }
        Rule::Weighted(weights)
    }

    /// Standby units of unequal rates. The unreliability is one divided difference, and gives the reliability until late.
    pub(super) fn by_divided(
        &mut self,
        rates: &[Id],
        general: General<'_, 'g>,
        time: Id,
    ) -> Lifetime {
        let tape = &mut self.tape;
        let exposures: Vec<Id> = rates.iter().map(|&rate| tape.mul0(rate, time)).collect();
        let nodes: Vec<Id> = exposures.iter().map(|&x| tape.neg(x)).collect();
        let (scale, divided) = (tape.product(&exposures), tape.divided_from_zero(&nodes));
        let (failed, one) = (tape.mul(scale, divided), tape.one());
        let (q, p) = (
            tape.call(Kernel::Min, &[failed, one]),
            tape.complement(failed),
        );
        let [limit, infinity] = [MAX_TOTAL_EXPOSURE, f64::INFINITY].map(|x| tape.constant(x));
        let total = tape.sum(&exposures);
        let early = tape.below(failed, 1.0 - 1.0 / MAX_CANCELLATION, total, infinity);
        let density = tape.call(Kernel::ExpDivided, &nodes);
        let density = tape.product(&[&exposures[1..], &[rates[0], density]].concat());
        let rule = self.chain_rule(rates, density, time);
        self.rule(p, rule);
        self.rule(q, Rule::Complement(p));
        let [life, of_q] = [
            (early, [Some(p), None, None, None, None]),
            (total, [None, Some(q), None, None, None]),
        ]
        .map(|(size, short)| self.shortcuts([size, limit], short, general, time));
        Lifetime { q: of_q.q, ..life }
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
        // Once the nodes are apart, a derivative by one is a difference of what is at hand.
        let by_nodes = [(x, tape.neg(z)), (y, z)].map(|(node, distance)| {
            let [own, close] =
                [&[node, node][..], &[x, y, node]].map(|all| tape.divided_from_zero(all));
            let difference = tape.sub(own, divided);
            let apart = tape.div(difference, distance);
            (tape.below(z, -1.0, apart, close), node)
        });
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
        self.rule(divided, Rule::Weighted(by_nodes.to_vec()));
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

/// For each of `nodes`, the divided difference of `exp` at all of them and at that one again.
fn each_twice(tape: &mut Tape, nodes: &[Id]) -> Vec<Id> {
    let is_joint = (3..=MOST_TWICE).contains(&nodes.len());
    let run = is_joint.then(|| tape.push(Op::Run(Routine::DividedTwice, nodes.to_vec())));
    let twice = |i: usize| match run {
        Some(run) => tape.push(Op::Pick(run, i)),
        None => tape.call(Kernel::ExpDivided, &[nodes, &nodes[i..=i]].concat()),
    };
    (0..nodes.len()).map(twice).collect()
}

/// For two rates, the divided differences of `exp` at both of their exponents and each one again.
fn either_twice(tape: &mut Tape, [a, b]: [Id; 2], time: Id) -> [Id; 2] {
    let (slow, fast) = tape.sorted(a, b);
    let gap = tape.sub(fast, slow);
    let [x, z] = [slow, gap].map(|rate| {
        let exposure = tape.mul0(rate, time);
        tape.neg(exposure)
    });
    let (decay, zero) = (tape.exp(x), tape.zero());
    let [once, of_slow, of_fast] =
        [&[z][..], &[zero, z], &[z, z]].map(|z| tape.divided_from_zero(z));
    // The two add up to the difference of the order below, and for close rates are about equal.
    let rest = tape.sub(once, of_slow);
    let of_fast = tape.below(z, -2.0, of_fast, rest);
    [(of_slow, of_fast), (of_fast, of_slow)].map(|(if_slower, if_faster)| {
        let difference = tape.select(a, b, if_slower, if_faster);
        tape.mul(decay, difference)
    })
}
