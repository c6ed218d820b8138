//! The inverse Laplace transform of a polynomial over real poles, as steps that measure how much they cancel.

use relform_runtime::kernel::MOST_PREFIXES;
use relform_tape::{Id, Kernel, Op, Routine, Tape};

/// What is added to the magnitude of an exponential, which may have underflowed.
const LEAST_DECAY: f64 = 1e-290;

/// A rounding of an exponent counts as one of its exponential for each so much of that exponent times the
/// condition number of its rate.
const EXPONENT_SHARE: f64 = 16.0;

/// A number, and the sum of the magnitudes of its terms. Its error is a few roundings of that sum.
#[derive(Clone, Copy)]
pub(super) struct Sum {
    pub(super) value: Id,
    pub(super) size: Id,
}

impl Sum {
    /// One term that is not negative.
    pub(super) fn positive(value: Id) -> Sum {
        Sum { value, size: value }
    }

    /// One term of either sign.
    pub(super) fn signed(tape: &mut Tape, value: Id) -> Sum {
        let unsigned = match *tape.op(value) {
            Op::Neg(inner) => inner,
            _ => value,
        };
        let size = tape.call(Kernel::Abs, &[unsigned]);
        Sum { value, size }
    }

    fn constant(tape: &mut Tape, value: f64) -> Sum {
        Sum {
            value: tape.constant(value),
            size: tape.constant(value.abs()),
        }
    }

    pub(super) fn plus(self, tape: &mut Tape, other: Sum) -> Sum {
        Sum {
            value: tape.add(self.value, other.value),
            size: tape.add(self.size, other.size),
        }
    }

    pub(super) fn times(self, tape: &mut Tape, other: Sum) -> Sum {
        Sum {
            value: tape.mul(self.value, other.value),
            size: tape.mul(self.size, other.size),
        }
    }

    pub(super) fn negated(self, tape: &mut Tape) -> Sum {
        let value = tape.neg(self.value);
        Sum { value, ..self }
    }
}

/// Divides a polynomial, whose lowest power comes first, by `s + rate`, and gives the remainder.
pub(super) fn divide(tape: &mut Tape, polynomial: &mut Vec<Sum>, rate: Id) -> Sum {
    let (place, mut carried) = (Sum::positive(rate).negated(tape), Sum::constant(tape, 0.0));
    for coefficient in polynomial.iter_mut().rev() {
        carried = carried.times(tape, place).plus(tape, *coefficient);
        *coefficient = carried;
    }
    polynomial.drain(..polynomial.len().min(1));
    carried
}

/// A pole at `-rate`.
#[derive(Clone, Copy)]
pub(super) struct Pole {
    pub(super) rate: Id,
    /// How often it repeats.
    pub(super) order: usize,
    /// About how many roundings its exponent may be off.
    pub(super) condition: Id,
}

impl Pole {
    /// A simple pole whose rate is known but for rounding.
    pub(super) fn at(tape: &mut Tape, rate: Id) -> Pole {
        Pole {
            rate,
            order: 1,
            condition: tape.constant(2.0),
        }
    }

    fn exponent(self, tape: &mut Tape, time: Id) -> Id {
        let exposure = tape.mul(self.rate, time);
        tape.neg(exposure)
    }

    fn share(self, tape: &mut Tape) -> Id {
        tape.scaled(1.0 / EXPONENT_SHARE, self.condition)
    }

    /// `value`, of this `size`, which moves as its exponential does. That is about `decay`.
    fn with_error(self, tape: &mut Tape, [value, size, decay]: [Id; 3], time: Id) -> Sum {
        let share = self.share(tape);
        let moved = tape.product(&[share, self.rate, time, decay]);
        let size = tape.add(size, moved);
        Sum { value, size }
    }

    fn decay(self, tape: &mut Tape, time: Id) -> Sum {
        let exponent = self.exponent(tape, time);
        let decay = tape.exp(exponent);
        let size = tape.offset(decay, LEAST_DECAY);
        self.with_error(tape, [decay, size, size], time)
    }

    /// 1 less its exponential.
    fn rise(self, tape: &mut Tape, time: Id) -> Sum {
        let exponent = self.exponent(tape, time);
        let rise = tape.one_minus_exp(exponent);
        let decay = tape.complement(rise);
        self.with_error(tape, [rise, rise, decay], time)
    }
}

/// Partial fractions: for each pole, the coefficient of each power of time beside its exponential.
pub(super) struct Fractions(Vec<(Pole, Vec<Sum>)>);

impl Fractions {
    /// Of `numerator` over `poles`.
    pub(super) fn new(tape: &mut Tape, numerator: &[Sum], poles: &[Pole]) -> Fractions {
        let of_pole = |i| (poles[i], weights(tape, numerator, poles, i));
        Fractions((0..poles.len()).map(of_pole).collect())
    }

    /// Of the reliability of a lifetime whose transform is `failing` over `poles`.
    pub(super) fn of_lifetime(tape: &mut Tape, failing: &[Sum], poles: &[Pole]) -> Fractions {
        // The unreliability has one more pole, at 0, whose fraction is 1.
        let zero = tape.zero();
        let all = [poles, &[Pole::at(tape, zero)]].concat();
        let negated: Vec<Sum> = failing.iter().map(|own| own.negated(tape)).collect();
        let of_pole = |i| (poles[i], weights(tape, &negated, &all, i));
        Fractions((0..poles.len()).map(of_pole).collect())
    }

    /// Their sum at a time.
    pub(super) fn at(&self, tape: &mut Tape, time: Id) -> Sum {
        let mut sum = Sum::constant(tape, 0.0);
        for (pole, weights) in &self.0 {
            let (weight, decay) = (in_time(tape, weights, time), pole.decay(tape, time));
            sum = weight.times(tape, decay).plus(tape, sum);
        }
        sum
    }

    /// The same for a reliability, with a cruder size that takes fewer steps: every exponential counts as the slowest,
    /// which is among the first so many `candidates`. Where that underflows, so does the reliability.
    pub(super) fn surviving(&self, tape: &mut Tape, candidates: usize, time: Id) -> Sum {
        let (mut sizes, mut moved) = (Vec::new(), Vec::new());
        for (pole, weights) in &self.0 {
            let (size, share) = (in_time(tape, weights, time).size, pole.share(tape));
            sizes.push(size);
            moved.push(tape.mul(share, size));
        }
        let mut slowest = [self.0[0].0.rate, self.0[0].0.decay(tape, time).value];
        for (pole, _) in &self.0[1..candidates] {
            let decay = pole.decay(tape, time).value;
            slowest = [
                tape.sorted(slowest[0], pole.rate).0,
                tape.sorted(decay, slowest[1]).1,
            ];
        }
        // A faster exponential times its exponent is at most the slowest times its own and 1/e.
        let moved = tape.sum(&moved);
        sizes.push(tape.scaled(0.375, moved));
        let (start, pace) = (tape.sum(&sizes), tape.mul(moved, slowest[0]));
        let growth = tape.mul(pace, time);
        let weight = tape.add(start, growth);
        Sum {
            size: tape.mul(weight, slowest[1]),
            ..self.at(tape, time)
        }
    }

    /// By how much their sum has fallen since time 0.
    pub(super) fn fall(&self, tape: &mut Tape, time: Id) -> Sum {
        let mut sum = Sum::constant(tape, 0.0);
        for (pole, weights) in &self.0 {
            let (rise, decay) = (pole.rise(tape, time), pole.decay(tape, time));
            let later = in_time(tape, &weights[1..], time).times(tape, Sum::positive(time));
            let gained = later.times(tape, decay).negated(tape);
            let lost = weights[0].times(tape, rise);
            sum = lost.plus(tape, gained).plus(tape, sum);
        }
        sum
    }
}

fn in_time(tape: &mut Tape, coefficients: &[Sum], time: Id) -> Sum {
    let zero = Sum::constant(tape, 0.0);
    coefficients.iter().rev().fold(zero, |later, &own| {
        later.times(tape, Sum::positive(time)).plus(tape, own)
    })
}

/// The coefficients of the pole at `position`, from the Taylor series there of all else in the transform.
fn weights(tape: &mut Tape, numerator: &[Sum], poles: &[Pole], position: usize) -> Vec<Sum> {
    let (pole, one) = (poles[position], tape.one());
    let mut rest = numerator.to_vec();
    let taylor: Vec<Sum> = (0..pole.order)
        .map(|_| divide(tape, &mut rest, pole.rate))
        .collect();
    // Each pair of poles shares one difference.
    let others = poles.iter().enumerate().filter(|other| other.0 != position);
    let gap = |(i, other): (usize, &Pole)| {
        let gap = tape.sub(poles[i.max(position)].rate, poles[i.min(position)].rate);
        vec![[tape.neg(gap), gap][usize::from(i > position)]; other.order]
    };
    let gaps: Vec<Id> = others.flat_map(gap).collect();
    if let [only] = taylor[..] {
        let product = tape.product(&gaps);
        let inverse = tape.div(one, product);
        return vec![Sum::signed(tape, inverse).times(tape, only)];
    }
    let mut series = vec![Sum::constant(tape, 0.0); pole.order];
    series[0] = Sum::positive(one);
    for gap in gaps {
        let inverse = tape.div(one, gap);
        let (inverse, mut carried) = (Sum::signed(tape, inverse), Sum::constant(tape, 0.0));
        for term in &mut series {
            carried = carried.negated(tape).plus(tape, *term).times(tape, inverse);
            *term = carried;
        }
    }
    let of_power = |power: usize| {
        let (last, zero) = (pole.order - 1 - power, Sum::constant(tape, 0.0));
        let product = (0..=last).fold(zero, |sum, k| {
            taylor[k].times(tape, series[last - k]).plus(tape, sum)
        });
        let factorial: f64 = (1..=power).map(|k| k as f64).product();
        Sum::constant(tape, 1.0 / factorial).times(tape, product)
    };
    (0..pole.order).map(of_power).collect()
}

/// The inverse transform of `numerator` over `s` plus each of `rates`, which are more than its degree, by divided
/// differences of `exp`. Unlike partial fractions, they keep their digits early in life and where rates meet.
pub(super) fn in_newton_form(tape: &mut Tape, numerator: &[Sum], rates: &[Id], time: Id) -> Sum {
    let exposures: Vec<Id> = rates.iter().map(|&rate| tape.mul(rate, time)).collect();
    let nodes: Vec<Id> = exposures.iter().map(|&x| tape.neg(x)).collect();
    let (mut rest, mut terms) = (numerator.to_vec(), Vec::new());
    let is_joint = numerator.len() > 1 && nodes.len() <= MOST_PREFIXES;
    let run = is_joint.then(|| tape.push(Op::Run(Routine::DividedPrefixes, nodes.clone())));
    for last in (0..rates.len()).rev() {
        let weight = divide(tape, &mut rest, rates[last]);
        let divided = match run {
            Some(run) => tape.push(Op::Pick(run, last)),
            None => tape.call(Kernel::ExpDivided, &nodes[..=last]),
        };
        terms.push(weight.times(tape, Sum::positive(divided)));
    }
    terms.reverse();
    in_time(tape, &terms, time)
}
