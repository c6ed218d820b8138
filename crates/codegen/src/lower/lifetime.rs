//! The curves of a block, side by side, and how they combine in series.

use relform_tape::interval::Interval;
use relform_tape::{Id, Kernel, Lemma, Op, Rule};

use super::Lowering;

/// The steps for a block at one time. None is ever found by subtracting another from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Lifetime {
    pub(super) p: Id,
    pub(super) q: Id,
    pub(super) f: Id,
    pub(super) h: Id,
    /// The logarithm of `p`, which outlasts its underflow. Its error is small beside 1, not beside itself.
    pub(super) log: Id,
    /// Whether `p` is `exp(log)`, so that `log` has all its digits.
    pub(super) is_pure: bool,
    /// Whether moreover `log` is `-h*t`.
    pub(super) is_exponential: bool,
}

impl Lifetime {
    /// Of the curves `[p, q, f, h, log]`, of which nothing more is known.
    pub(super) fn of([p, q, f, h, log]: [Id; 5]) -> Lifetime {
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

    /// Its curves, in that order.
    pub(super) fn curves(self) -> [Id; 5] {
        [self.p, self.q, self.f, self.h, self.log]
    }
}

impl Lowering<'_> {
    /// A lifetime from the logarithm of its reliability.
    pub(super) fn pure(&mut self, log: Id, h: Id) -> Lifetime {
        let (p, q) = (self.tape.exp(log), self.tape.one_minus_exp(log));
        self.rule(q, Rule::Complement(p));
        self.premises.ranges.extend([
            (p, Interval::UNIT),
            (q, Interval::UNIT),
            (h, Interval::NONNEGATIVE),
        ]);
        Lifetime {
            p,
            q,
            f: self.tape.mul0(p, h),
            h,
            log,
            is_pure: true,
            is_exponential: false,
        }
    }

    pub(super) fn exponential(&mut self, rate: Id, time: Id) -> Lifetime {
        let exposure = self.tape.mul0(rate, time);
        let log = self.tape.neg(exposure);
        let life = self.pure(log, rate);
        Lifetime {
            f: self.tape.mul(life.p, rate),
            is_exponential: true,
            ..life
        }
    }

    /// A lifetime whose hazard and logarithm are known past the underflow of its reliability.
    pub(super) fn scaled(&mut self, [p, q, f, h, log]: [Id; 5]) -> Lifetime {
        self.premises.ranges.insert(f, Interval::NONNEGATIVE);
        self.rule(p, Rule::Lesser(q));
        self.rule(q, Rule::Complement(p));
        self.premises.ranges.extend([
            (p, Interval::UNIT),
            (q, Interval::UNIT),
            (h, Interval::NONNEGATIVE),
        ]);
        Lifetime::of([p, q, f, h, log])
    }

    /// `ln(x)` with all its digits, given `1 - x` and a form that is good for small `x`.
    pub(super) fn exact_log(&mut self, complement: Id, far: Id) -> Id {
        let minus = self.tape.neg(complement);
        let near = self.tape.call(Kernel::Ln1p, &[minus]);
        let log = self.tape.below(complement, 0.5, near, far);
        let below_half = Interval::new(f64::NEG_INFINITY, -std::f64::consts::LN_2);
        self.premises.logarithms.insert(log, below_half);
        log
    }

    /// Tells the analysis of errors that `id` magnifies those of `inputs` at most `gain` times.
    pub(super) fn bound_gain(&mut self, id: Id, gain: f64, inputs: &[Id]) {
        let varies = |id: &Id| self.tape.value(*id).is_none();
        // The tape moves signs outwards, so a negation may be no step of the result.
        let unsigned = |&input: &Id| match *self.tape.op(input) {
            Op::Neg(inner) => inner,
            _ => input,
        };
        let inputs: Vec<Id> = inputs.iter().map(unsigned).filter(varies).collect();
        if varies(&id) && inputs.iter().all(|&input| input < id) {
            self.premises.lemmas.insert(id, Lemma::Gain(gain, inputs));
        }
    }

    /// The logarithm of the reliability, with all its digits.
    pub(super) fn log_of(&mut self, life: Lifetime) -> Id {
        if life.is_pure {
            life.log
        } else {
            self.exact_log(life.q, life.log)
        }
    }

    /// Rates add first, then other exponents; the rest combine in pairs.
    pub(super) fn series(&mut self, members: Vec<Lifetime>, time: Id) -> Lifetime {
        let (exponential, others): (Vec<Lifetime>, Vec<Lifetime>) =
            members.into_iter().partition(|life| life.is_exponential);
        let (mut pure, mut rest): (Vec<Lifetime>, Vec<Lifetime>) =
            others.into_iter().partition(|life| life.is_pure);
        if !exponential.is_empty() || (pure.is_empty() && rest.is_empty()) {
            let rate = self
                .tape
                .sum(&exponential.iter().map(|life| life.h).collect::<Vec<Id>>());
            pure.push(self.exponential(rate, time));
        }
        if pure.len() > 1 {
            let (logs, hazards): (Vec<Id>, Vec<Id>) =
                pure.iter().map(|life| (life.log, life.h)).unzip();
            let (log, h) = (self.tape.sum(&logs), self.tape.sum(&hazards));
            pure = vec![self.pure(log, h)];
        }
        rest.extend(pure);
        self.in_pairs(&rest, Self::series_pair)
    }

    /// Combines one or more lifetimes by halves.
    pub(super) fn in_pairs(
        &mut self,
        members: &[Lifetime],
        pair: fn(&mut Self, Lifetime, Lifetime) -> Lifetime,
    ) -> Lifetime {
        if let [only] = members {
            return *only;
        }
        let (left, right) = members.split_at(members.len() / 2);
        let (left, right) = (self.in_pairs(left, pair), self.in_pairs(right, pair));
        pair(self, left, right)
    }

    fn series_pair(&mut self, a: Lifetime, b: Lifetime) -> Lifetime {
        let (p, later) = (self.tape.mul(a.p, b.p), self.tape.mul(a.p, b.q));
        let (q, h, log) = (
            self.tape.add(a.q, later),
            self.tape.add(a.h, b.h),
            self.tape.add(a.log, b.log),
        );
        let (first, second) = (self.tape.mul(a.f, b.p), self.tape.mul(b.f, a.p));
        let f = self.tape.add(first, second);
        self.rule(p, Rule::Weighted(vec![(b.p, a.p), (a.p, b.p)]));
        self.scaled([p, q, f, h, log])
    }

    /// `count` units in series.
    pub(super) fn series_copies(&mut self, count: Id, unit: Lifetime, time: Id) -> Lifetime {
        let h = self.tape.mul0(count, unit.h);
        if unit.is_exponential {
            return self.exponential(h, time);
        }
        if self.tape.is(count, 2.0) && !unit.is_pure {
            return self.series_pair(unit, unit);
        }
        let of_unit = self.log_of(unit);
        let log = self.tape.mul0(count, of_unit);
        let all = self.pure(log, h);
        // A unit that has surely failed has no logarithm to differentiate.
        let fewer = self.tape.offset(count, -1.0);
        let log = self.tape.mul0(fewer, of_unit);
        let others = self.tape.exp(log);
        let weight = self.tape.mul0(count, others);
        self.rule(all.p, Rule::Weighted(vec![(weight, unit.p)]));
        all
    }
}
